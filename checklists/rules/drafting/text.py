"""Text against other text, as it falls on the paper."""

from collections.abc import Iterator
from itertools import islice
from typing import Any, NamedTuple

import shapely

from ...reading.abutments import Abutment
from ...reading.geometry import Box
from ...reading.lettering import Corners
from ...reading.paragraphs import lines_of
from ...reading.sheets import Sheet
from ..rule import Fault, Verdict, flag, remembered

_TOUCHING = 0.08  # in text heights: an overlap no deeper than this is only the side bearing of a letter
_PLAIN = 0.3  # of the smaller text: so much of it is not covered by a difference of fonts alone
_MOST, _AT_ONCE = 100, 50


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


def _overlapping(areas: Any) -> Iterator[tuple[int, int]]:
    """By their boxes, a few at a time, since a heap of text has a great many pairs."""
    tree = shapely.STRtree(areas)
    for start in range(0, len(areas), _AT_ONCE):
        first, second = tree.query(areas[start : start + _AT_ONCE]).tolist()
        yield from sorted((start + i, j) for i, j in zip(first, second, strict=True) if start + i < j)


def _collisions(sheet: Sheet, lines: list[_Line]) -> Iterator[Fault]:
    areas: Any = shapely.polygons([line.core for line in lines]) if lines else []
    for i, j in _overlapping(areas):
        if not (both := areas[i] & areas[j]).is_empty:
            overlap = Box(*both.bounds)
            if min(overlap.width, overlap.height) > _TOUCHING * lines[i].height:
                evidence = f"'{lines[i].words}' lies on '{lines[j].words}' on {sheet.called}."
                certain = both.area > _PLAIN * min(areas[i].area, areas[j].area)
                yield Fault(evidence, sheet.at(overlap.centre), certain=certain)


@remembered
def _on_sheet(sheet: Sheet) -> tuple[int, list[Fault]]:
    lines = _lines(sheet)
    return len(lines), list(islice(_collisions(sheet, lines), _MOST))


def no_collisions(abutment: Abutment) -> Verdict:
    """The outline of each line of text against every other, on the paper. Each letter counts in its narrower case."""
    found = [_on_sheet(sheet) for sheet in abutment.sheets]
    flag(*(each for _, faults in found for each in faults))
    if (count := sum(lines for lines, _ in found)) < 2:
        raise Fault("The sheets have no text to compare.", abutment.place)
    return Verdict(f"{count} lines of text on {len(found)} sheets are clear of each other.", abutment.place)
