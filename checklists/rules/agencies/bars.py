"""The least bars of walls and wings, the cage of a cap, and the cover to the bars."""

import re
from collections.abc import Sequence

from ...reading import notation
from ...reading.abutments import Abutment
from ...reading.geometry import X, Y
from ...reading.views import View
from ..rule import Verdict, fault, flag
from ..shared.measuring import DRAWN, Measure, alike, dimensioned, drawn, views, written
from .features import (
    body_sections,
    least,
    levels,
)
from .wings import wing_elevations, wing_sections

_WALLS = "STEM REINFORCEMENT|FAR FACE OF STEM|CAP REINFORCEMENT|BACKWALL REINFORCEMENT, .* FACE"
_WIDEST = 36.0  # a wider run of spaces is not one of bars
_IN_A_LAYER = 2.0
_MAIN_BARS = 4
_TWO_TIERS = 5.75  # beside wide piles the bottom bars lie one over another


def _sizes(view: View, smallest: int) -> list[int]:
    marks = [(mark, tip) for text, tip in view.leaders for mark, _ in notation.marks(text.words)]
    if not marks:
        raise fault(view, "no callout gives a bar")
    for mark, tip in marks:
        if (size := int(mark[2:4])) < smallest:
            flag(fault(view, f"{mark} is a #{size} bar, smaller than #{smallest}", tip))
    return [int(mark[2:4]) for mark, _ in marks]


def _pitch(words: str) -> float:
    """Of `8 spa. = 8'-0"`, `8'-0" (9 bars)` or `AW0501 @ 12"`. Zero for any other text."""
    bars = re.search(r"\((\d{1,4}) bars", words, re.IGNORECASE)
    if (count := int(bars[1]) - 1 if bars else notation.spaces(words)[0]) > 1:
        return (notation.length(words) or 0) / count
    return notation.length(words.partition("@")[2]) or 0


def _pitches(view: View, axis: int, widest: float) -> list[float]:
    """Of each run of close spaces along this axis. One that crosses a match line is plain text."""
    runs = [(each.words, each.through) for each in view.contents.dimensions if each.axis == axis]
    runs += ((text.words, text.box.centre) for text in view.texts if text.layer == "dimension" and axis == X)
    runs += ((text.words, tip) for text, tip in view.callouts("@") if axis == X)
    found = list[float]()
    for words, at in runs:
        if 0 < (pitch := _pitch(words)) < _WIDEST:
            found.append(pitch)
            if pitch > widest + DRAWN:
                flag(fault(view, f"{words} puts the bars {written(pitch)} apart, more than {written(widest)}", at))
    return found


def _least_bars(uprights: Sequence[View], level: Sequence[View], smallest: int, widest: float) -> Verdict:
    """`uprights` are the views that space the upright bars, and `level` those that space the level ones."""
    sizes, pitches = [size for view in uprights for size in _sizes(view, smallest)], list[float]()
    for found, axis, name in ((uprights, X, "upright"), (level, Y, "level")):
        if not (own := [pitch for view in found for pitch in _pitches(view, axis, widest)]):
            raise fault(found[0], f"no dimension spaces the {name} bars")
        pitches += own
    return Verdict(f"The bars are #{min(sizes)} or larger, at up to {written(max(pitches))}.", uprights[0].at())


def in_wings(abutment: Abutment, smallest: int, widest: float) -> Verdict:
    """The size in each bar's mark, and each run of spaces, in the wings' elevations; and both faces in the sections."""
    found = wing_elevations(abutment)
    for view in wing_sections(abutment):
        middle = drawn(view, "wing").box.centre[X]
        uprights = [each.middle for each in view.lines("rebar:AW").parallel(90, 5)]
        for name, places in (("upright", uprights), ("level", [each.centre for each in view.circles("rebar:AW")])):
            if len({x < middle for x, _ in places}) < 2:
                flag(fault(view, f"the wing lacks {name} bars in one face", view.lines("wing").box.centre))
    return _least_bars(found, [*found, *wing_sections(abutment)], smallest, widest)


def in_walls(abutment: Abutment, smallest: int, widest: float) -> Verdict:
    """The size in each bar's mark, and each run of spaces, in the wall's and wings' elevations and the sections."""
    found = views(abutment, _WALLS, "elevation of the wall's bars")
    walls = _least_bars(found, [*body_sections(abutment), *found], smallest, widest)
    return Verdict(f"Wall: {walls.evidence} Wings: {in_wings(abutment, smallest, widest).evidence}", walls.place)


def cap_cage(abutment: Abutment) -> Verdict:
    """In each section: the cap against its dimensions, the bars of its top and bottom layers, and a stirrup."""
    found, widths, heights = body_sections(abutment), list[Measure](), list[Measure]()
    for view in found:
        cap, bars = drawn(view, "footing"), [each.centre for each in view.circles("rebar:AF")]
        widths.append(Measure(view, "the cap's width", X, cap.box.left, cap.box.right, cap.box.bottom))
        back = cap.edge(cap.box.left)  # where it is dimensioned: on a grade its front is not as high
        heights.append(Measure(view, "the cap's height", Y, back.bottom, back.top, cap.box.left))
        for name, pick, within in (("top", max, _IN_A_LAYER), ("bottom", min, _TWO_TIERS)):
            level = pick((y for _, y in bars), default=cap.box.centre[Y])
            if (count := sum(abs(y - level) < within for _, y in bars)) < _MAIN_BARS:
                flag(fault(view, f"the {name} of the cap has {count} long bars", (cap.box.centre[X], level)))
        if len(drawn(view, "rebar:AF").parallel(90, 5)) < 2:
            flag(fault(view, "the cap has no stirrup", cap.box.centre))
    dimensioned(widths)
    dimensioned(heights)
    pitches = _pitches(elevation := views(abutment, "CAP REINFORCEMENT")[0], X, _WIDEST)
    if not pitches:
        raise fault(elevation, "no dimension spaces the stirrups")
    evidence = (
        f"The cap is {written(alike(widths))} wide and {written(least(heights).length)} high, with "
        f"{_MAIN_BARS} or more bars in its top and bottom, and stirrups at up to {written(max(pitches))}."
    )
    return Verdict(evidence, found[0].at())


def cover(abutment: Abutment, bottom: float, top: float) -> Verdict:
    """In each section, from the bottom and the top of the footing or cap to the edge of its nearest long bar."""
    found: dict[str, list[Measure]] = {"bottom": [], "top": []}
    for view in body_sections(abutment):
        concrete = drawn(view, "footing")
        if not (bars := view.circles("rebar:AF")):
            raise fault(view, "no long bars are drawn in the footing or cap", concrete.box.centre)
        for (x, y), size, _ in bars:
            low, high = levels(view, concrete, x, "the cover")
            found["bottom"].append(Measure(view, "the cover under a bar", Y, low, y - size / 2, x))
            found["top"].append(Measure(view, "the cover over a bar", Y, y + size / 2, high, x))
    under, over = least(found["bottom"]).within(bottom), least(found["top"]).within(top)
    evidence = f"The long bars have {written(under.length)} under them and {written(over.length)} over them, or more."
    return Verdict(evidence, under.view.at(under.point))
