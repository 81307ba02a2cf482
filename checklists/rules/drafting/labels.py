"""What is left behind when a label, a note or the thing that it names is erased."""

import re
from collections.abc import Iterator
from itertools import pairwise

from ...reading import notation
from ...reading.abutments import Abutment
from ...reading.geometry import Box, Point
from ...reading.lettering import Text
from ...reading.sheets import Sheet
from ...reading.views import View
from ..rule import Fault, Verdict, fault, flag
from ..shared.measuring import ON_LINE

_INDENT = 4  # text heights: the furthest that a note starts from its number


def _on_bar(view: View, series: str, tip: Point) -> bool:
    """Bars that all but coincide are drawn as one line, so the tip may be a little off it."""
    reach, layer = 2 * ON_LINE * view.scale, f"rebar:{series}"
    dots = (Box(*each.centre, *each.centre).distance(tip) - each.diameter for each in view.circles(layer))
    return view.lines(layer).distance(tip) <= reach or min(dots, default=2 * reach) <= reach


def _leader_faults(view: View) -> Iterator[Fault]:
    tips = {each.tip for each in view.leaders}
    yield from (fault(view, "a leader has no text", e.tail) for e in view.contents.leaders if e.tip not in tips)
    for text, tip in view.leaders:
        series = {mark[:2] for mark, _ in notation.marks(text.words)}
        if series and not any(_on_bar(view, each, tip) for each in series):
            yield fault(view, f"the leader of '{text.words}' does not end on a bar of series {min(series)}", tip)


def leaders(abutment: Abutment) -> Verdict:
    """Text at the tail of every leader; and at the tip of one that names a bar, linework on that series' layer."""
    flag(*(each for view in abutment.viewports for each in _leader_faults(view)))
    if not (found := [each for view in abutment.viewports for each in view.leaders]):
        raise Fault("No view has a callout.", abutment.place)
    bars = sum(any(notation.marks(each.text.words)) for each in found)
    return Verdict(f"{len(found)} leaders have text, and the {bars} that name bars end on them.", abutment.place)


def _numbered(sheet: Sheet) -> list[tuple[int, Text]]:
    """From the top down."""
    return [(int(found[1]), text) for text in sheet.notes if (found := re.match(r"(\d{1,3})\.(?: |$)", text.words))]


def _note_faults(sheet: Sheet) -> Iterator[Fault]:
    numbered = _numbered(sheet)
    for number, text in numbered:
        box, height = text.box, text.height
        beside = (t for t in sheet.notes if abs(t.box.top - box.top) < height / 2)
        if " " not in text.words and not any(0 < t.box.left - box.left < _INDENT * height for t in beside):
            yield Fault(f"Note {number} on {sheet.called} has no text.", sheet.at(box.centre))
    for left in dict.fromkeys(round(text.box.left, 1) for _, text in numbered):
        column = [(number, text) for number, text in numbered if abs(text.box.left - left) < text.height]
        for (before, _), (number, text) in pairwise(column):
            if number not in (1, before + 1):
                yield Fault(f"Note {number} follows note {before} on {sheet.called}.", sheet.at(text.box.centre))


def numbered_notes(abutment: Abutment) -> Verdict:
    """The numbers down each column of notes, and the text beside each number."""
    flag(*(each for sheet in abutment.sheets for each in _note_faults(sheet)))
    if not (found := [(sheet, text) for sheet in abutment.sheets for _, text in _numbered(sheet)]):
        raise Fault("The sheets have no numbered notes.", abutment.place)
    return Verdict(f"{len(found)} notes are numbered in order.", found[0][0].at(found[0][1].box.centre))
