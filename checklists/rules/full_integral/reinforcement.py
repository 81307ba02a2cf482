"""The footing's stirrups, and the dowels: their direction and their spacing."""

from collections.abc import Sequence
from itertools import pairwise
from math import radians, sin

from ...reading.abutments import Abutment
from ...reading.contents import Circle
from ...reading.geometry import X, Y
from ...reading.views import View
from ..rule import Verdict, fault, flag
from ..shared.bars import SPACING, crosswise, places_of, spaced, wall_ends
from ..shared.features import PILE_PLAN, girder_lines, level_of
from ..shared.measuring import (
    DRAWN,
    SIZED,
    WRITTEN,
    Measure,
    across,
    alike,
    called,
    dimensioned,
    drawn,
    says_count,
    says_sizes,
    spaced_as_dimensioned,
    views,
    written,
)
from ..shared.plan import plan_of
from .features import Elevation

_DOWEL, _FROM_FLANGE, _EMBEDMENT = 0.875, 6.0, 12.0
_PLACED = 0.25
_CUT = r"HINGE DETAIL|.*\bSECTION\b.*"


def footing_bars(abutment: Abutment) -> Verdict:
    """In the pile plan, each stirrup's heading, each space, and each step of the dimensions."""
    view = views(abutment, PILE_PLAN)[0]
    stirrups, footing = crosswise(view, "AF", girder_lines(plan_of(abutment)).longest.heading), drawn(view, "footing")
    length = across(view, "the footing", footing, X, footing.box.centre[Y])
    found = spaced(view, "AF stirrups", stirrups, length.across, (length.low, length.high))
    spaced_as_dimensioned(view, "stirrups", SPACING, lambda y: places_of(stirrups, y) + footing.cut(Y, y))
    return Verdict(f"Parallel to the girders: {found}.", view.at(stirrups.longest.middle))


def _dowel_row(plan: View, row: Sequence[float], flanges: Sequence[float], level: float, square: float) -> None:
    """Between the flange edges on either side of it. The 6 in is along the abutment, or square to the flange."""
    for a, b in pairwise(row):
        Measure(plan, "a space between dowels", X, a, b, level).within(0, SPACING)
    for edge in flanges:
        low, high = sorted((edge, min(row, key=lambda x, edge=edge: abs(x - edge))))
        if not _FROM_FLANGE - _PLACED <= high - low <= _FROM_FLANGE / square + _PLACED:
            name = "the distance from a bottom flange to the first dowel"
            raise Measure(plan, name, X, low, high, level).fault(f"not {written(_FROM_FLANGE)}")


def _dowel_layout(abutment: Abutment, plan: View, dowels: Sequence[Circle], level: float) -> float:
    """Returns the widest space."""
    lines, places = girder_lines(plan), [each.centre[X] for each in dowels]
    girders, square = places_of(lines, level), abs(sin(radians(lines.longest.heading)))
    half = Elevation(abutment).girders[0].flange / 2
    ends, widest = wall_ends(plan, level), 0.0
    for left, right in pairwise([ends[0], *girders, ends[1]]):
        row = [x for x in places if left < x < right]
        flanges = [edge for at, edge in ((left, left + half), (right, right - half)) if at in girders]
        if row:
            _dowel_row(plan, row, flanges, level, square)
            widest = max([widest, *(b - a for a, b in pairwise(row))])
        elif len(flanges) == 2 or right - left - half > _FROM_FLANGE + SPACING:
            flag(fault(plan, "a bay or an overhang has no dowels", ((left + right) / 2, level)))
    for low, high in ((ends[0], places[0]), (places[-1], ends[1])):
        if not any(low < x < high for x in girders):
            name = "the length beyond the last dowel"
            Measure(plan, name, X, low, high, level).within(0, SPACING + _FROM_FLANGE / square)
    name, reach = "the first dowel's distance from a girder", half + _FROM_FLANGE / square + _PLACED
    firsts = [(min(at, x), max(at, x)) for at in girders for x in places if abs(x - at) <= reach]
    dimensioned([Measure(plan, name, X, low, high, level) for low, high in firsts])
    spaced_as_dimensioned(plan, "dowels", SPACING, lambda _: places + girders)
    return widest


def _embedments(abutment: Abutment, diameter: float) -> list[Measure]:
    measures: list[Measure] = []
    for view in abutment.views(_CUT):
        if (lines := view.lines("dowel")) and view.lines("footing"):
            box, name = lines.box, "the dowel's embedment"
            measures.append(Measure(view, name, Y, box.bottom, view.lines("footing").box.top, box.centre[X]))
            if box.width > WRITTEN:
                Measure(view, "the dowel", X, box.left, box.right, box.top).equals(diameter, "but in the PLAN it is")
            for callout in view.callouts(r'^(?=.*dowel)(?=.*\d")'):
                says_sizes(view, callout, diameter, *[box.height] * bool(callout.text.says(r"\bx ?\d")))
    return measures


def dowels(abutment: Abutment) -> Verdict:
    """Each dowel's size, place and spacing in the PLAN, their count, and their depth in the detail and sections."""
    plan = plan_of(abutment)
    found, level = plan.circles("dowel"), level_of(plan, "centreline")
    if not found:
        raise fault(plan, "no dowels are drawn")
    for (x, y), size, _ in found:
        if abs(y - level) > DRAWN:
            flag(fault(plan, f"a dowel is {written(abs(y - level))} off the centerline", (x, y)))
        Measure(plan, "a dowel's diameter", X, x - size / 2, x + size / 2, y).within(_DOWEL, slack=SIZED)
    diameter, widest = found[0].diameter, _dowel_layout(abutment, plan, found, level)
    lengths = [lines.box.height for view in abutment.views(_CUT) if (lines := view.lines("dowel"))]
    for callout in called(plan, r'^(?=.*dowel)(?=.*\d")', "the size of the dowels"):
        says_sizes(plan, callout, diameter, *[max(lengths)] if lengths and callout.text.says(r"\bx ?\d") else [])
        says_count(plan, callout, "dowels", len(found))
    embedments = _embedments(abutment, diameter)
    if not embedments:
        raise fault(plan, "no detail or section shows the dowels in the footing")
    depth = alike([each.within(_EMBEDMENT) for each in embedments])
    dimensioned(embedments)
    evidence = (
        f"{len(found)} dowels, {written(diameter)} ø, are on the centerline at up to {written(widest)}, starting "
        f"{written(_FROM_FLANGE)} from each flange, and {written(depth)} into the footing."
    )
    return Verdict(evidence, plan.at(found[0].centre))
