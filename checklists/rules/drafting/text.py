"""Text against other text, as it falls on the paper."""

from collections.abc import Iterator
from itertools import islice
from typing import NamedTuple

import shapely

from ...reading.abutments import Abutment
from ...reading.geometry import Box
from ...reading.lettering import Corners
from ...reading.paragraphs import lines_of
from ...reading.sheets import Sheet
from ..rule import Fault, Verdict, flag

_TOUCHING = 0.08  # in text heights: an overlap no deeper than this is only the side bearing of a letter
_PLAIN = 0.3  # of the smaller text: so much of it is not covered by a difference of fonts alone
_MOST = 100


class _Line(NamedTuple):
    words: str
    core: Corners
    height: float


def _lines(sheet: Sheet) -> list[_Line]:
    texts = [*lines_of(sheet.paper.texts), *lines_of(sheet.paper.lettering)]
    for view in sheet.views:
        shown = (*view.contents.texts, *lines_of(view.contents.lettering))
        texts += (text.moved(view.frames[0].paper) for text in shown)
    return [_Line(line, core, t.height) for t in texts for line, core in zip(t.lines, t.cores, strict=True) if line]


def _collisions(sheet: Sheet, lines: list[_Line]) -> Iterator[Fault]:
    areas = [shapely.Polygon(line.core) for line in lines]
    tree = shapely.STRtree(areas)
    for i, (line, area) in enumerate(zip(lines, areas, strict=True)):
        for j in sorted(tree.query(area).tolist()):
            if i < j and not (both := area & areas[j]).is_empty:
                overlap = Box(*both.bounds)
                if min(overlap.width, overlap.height) > _TOUCHING * line.height:
                    evidence = f"'{line.words}' lies on '{lines[j].words}' on {sheet.called}."
                    certain = both.area > _PLAIN * min(area.area, areas[j].area)
                    yield Fault(evidence, sheet.at(overlap.centre), certain=certain)


def no_collisions(abutment: Abutment) -> Verdict:
    """The outline of each line of text against every other, on the paper. Each letter counts in its narrower case."""
    sheets = {sheet: _lines(sheet) for sheet in abutment.sheets}
    flag(*(each for sheet, lines in sheets.items() for each in islice(_collisions(sheet, lines), _MOST)))
    if (count := sum(map(len, sheets.values()))) < 2:
        raise Fault("The sheets have no text to compare.", abutment.place)
    return Verdict(f"{count} lines of text on {len(sheets)} sheets are clear of each other.", abutment.place)
