"""Text against other text, as it falls on the paper."""

from collections.abc import Iterator

import shapely

from ...reading.abutments import Abutment
from ...reading.geometry import Box
from ...reading.lettering import Corners
from ...reading.sheets import Sheet
from ..rule import Fault, Verdict, raise_any

_TOUCHING = 0.01  # on paper: an overlap no deeper than this is only the side bearing of a letter


def _lines(sheet: Sheet) -> list[tuple[str, Corners]]:
    texts = [*sheet.paper.texts, *sheet.paper.lettering]
    for view in sheet.views:
        texts += (text.moved(view.frames[0].paper) for text in (*view.contents.texts, *view.contents.lettering))
    return [(line, outline) for text in texts for line, outline in zip(text.lines, text.outlines, strict=True) if line]


def _collisions(sheet: Sheet, lines: list[tuple[str, Corners]]) -> Iterator[Fault]:
    areas = shapely.polygons([outline for _, outline in lines])
    first, second = shapely.STRtree(areas).query(areas, predicate="intersects").tolist()
    for i, j in sorted(zip(first, second, strict=True)):
        if i < j and not (both := shapely.Polygon(lines[i][1]) & shapely.Polygon(lines[j][1])).is_empty:
            overlap = Box(*both.bounds)
            if min(overlap.width, overlap.height) > _TOUCHING:
                evidence = f"'{lines[i][0]}' lies on '{lines[j][0]}' on sheet {sheet.number}."
                yield Fault(evidence, sheet.at(overlap.centre))


def no_collisions(abutment: Abutment) -> Verdict:
    sheets = {sheet: _lines(sheet) for sheet in abutment.sheets}
    raise_any([each for sheet, lines in sheets.items() for each in _collisions(sheet, lines)])
    count = sum(map(len, sheets.values()))
    return Verdict(f"{count} lines of text on {len(sheets)} sheets are clear of each other.", abutment.place)
