"""Stirrups, ties and dowels: their direction and their spacing."""

from collections.abc import Sequence
from itertools import pairwise
from math import radians, sin

from ...reading.abutments import Abutment
from ...reading.contents import Circle
from ...reading.geometry import Lines, X, Y, between, distinct
from ...reading.views import View
from ..rule import Verdict, fault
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
from .features import PILE_PLAN, Elevation, girder_lines, level_of

_SPACING = 12.0
_PARALLEL = 0.5  # degrees
_LENGTHWISE = 10.0  # a bar within so many degrees of the abutment's axis runs along it
_SHORTEST = 3.0  # anything shorter is a bend or a hook
_DOWEL, _FROM_FLANGE, _EMBEDMENT = 0.875, 6.0, 12.0
_PLACED = 0.25


def _crosswise(view: View, series: str, girders: float) -> Lines:
    """The bars of a series that cross the abutment, each parallel to the girders' heading."""
    bars = drawn(view, f"rebar:{series}").only(lambda e: e.length > _SHORTEST and between(e.heading, 0) > _LENGTHWISE)
    if not bars:
        raise fault(view, f"no {series} bar is drawn across the abutment")
    for each in bars:
        if (off := between(each.heading, girders)) > _PARALLEL:
            raise fault(view, f"an {series} bar is {off:.1f}° out of parallel with the girders", each.middle)
    return bars


def _places(bars: Lines, level: float) -> list[float]:
    return distinct(each.where(Y, level) for each in bars)


def _spacing(view: View, name: str, bars: Lines, level: float, ends: Sequence[float]) -> str:
    """Along the abutment, out to `ends`. Returns what was found."""
    if not bars:
        raise fault(view, f"no {name} are drawn")
    places = _places(bars, level)
    spaces = [Measure(view, f"a space between {name}", X, a, b, level) for a, b in pairwise(places)]
    widest = max((each.within(0, _SPACING).length for each in spaces), default=0)
    for low, high in ((ends[0], places[0]), (places[-1], ends[-1])):
        if high > low:
            Measure(view, f"the length beyond the last of the {name}", X, low, high, level).within(0, _SPACING)
    return f"{len(places)} {name} at up to {written(widest)}"


def _wall_ends(view: View, level: float) -> list[float]:
    """The faces nearest its middle, since one that it shares with a wing may be drawn as the wing's."""
    middle, faces = drawn(view, "backwall").box.centre[X], view.lines("backwall", "wing").cut(Y, level)
    if not faces or not faces[0] < middle < faces[-1]:
        raise fault(view, "the ends of the backwall are not drawn")
    return [max(x for x in faces if x < middle), min(x for x in faces if x > middle)]


def backwall_bars(abutment: Abutment) -> Verdict:
    view = views(abutment, "BACKWALL REINFORCEMENT PLAN")[0]
    girders, back = girder_lines(view), drawn(view, "backwall").box.top
    level, heading = back - 1, girders.longest.heading
    stirrups, ties, ends = _crosswise(view, "SV", heading), _crosswise(view, "ST", heading), _wall_ends(view, level)
    found = [
        _spacing(view, "SV stirrups", stirrups, level, ends),
        _spacing(view, "ST deck ties", ties.only(lambda each: each.box.top <= back), level, ends),
    ]
    to_slab = ties.only(lambda each: each.box.top > back)
    if to_slab or not abutment.notes(r"\bno approach slab"):
        found.append(_spacing(view, "ST approach slab ties", to_slab, level, _places(girders, level)))
    spaced_as_dimensioned(
        view, "stirrups", _SPACING, lambda y: [*_places(stirrups, y), *_places(ties, y), *_wall_ends(view, y)]
    )
    return Verdict(f"Parallel to the girders: {', '.join(found)}.", view.at(stirrups.longest.middle))


def footing_bars(abutment: Abutment) -> Verdict:
    view = views(abutment, PILE_PLAN)[0]
    stirrups, footing = _crosswise(view, "AF", girder_lines(plan_of(abutment)).longest.heading), drawn(view, "footing")
    length = across(view, "the footing", footing, X, footing.box.centre[Y])
    found = _spacing(view, "AF stirrups", stirrups, length.across, (length.low, length.high))
    spaced_as_dimensioned(view, "stirrups", _SPACING, lambda y: _places(stirrups, y) + footing.cut(Y, y))
    return Verdict(f"Parallel to the girders: {found}.", view.at(stirrups.longest.middle))


def _dowel_row(plan: View, row: Sequence[float], flanges: Sequence[float], level: float, square: float) -> None:
    """Between the flange edges on either side of it. The 6 in is along the abutment, or square to the flange."""
    for a, b in pairwise(row):
        Measure(plan, "a space between dowels", X, a, b, level).within(0, _SPACING)
    for edge in flanges:
        low, high = sorted((edge, min(row, key=lambda x, edge=edge: abs(x - edge))))
        if not _FROM_FLANGE - _PLACED <= high - low <= _FROM_FLANGE / square + _PLACED:
            name = "the distance from a bottom flange to the first dowel"
            raise Measure(plan, name, X, low, high, level).fault(f"not {written(_FROM_FLANGE)}")


def _dowel_layout(abutment: Abutment, plan: View, dowels: Sequence[Circle], level: float) -> float:
    """Returns the widest space."""
    lines, places = girder_lines(plan), [each.centre[X] for each in dowels]
    girders, square = _places(lines, level), abs(sin(radians(lines.longest.heading)))
    half = Elevation(abutment).girders[0].flange / 2
    ends, widest = _wall_ends(plan, level), 0.0
    for left, right in pairwise([ends[0], *girders, ends[1]]):
        row = [x for x in places if left < x < right]
        flanges = [edge for at, edge in ((left, left + half), (right, right - half)) if at in girders]
        if row:
            _dowel_row(plan, row, flanges, level, square)
            widest = max([widest, *(b - a for a, b in pairwise(row))])
        elif len(flanges) == 2 or right - left - half > _FROM_FLANGE + _SPACING:
            raise fault(plan, "a bay or an overhang has no dowels", ((left + right) / 2, level))
    for low, high in ((ends[0], places[0]), (places[-1], ends[1])):
        if not any(low < x < high for x in girders):
            name = "the length beyond the last dowel"
            Measure(plan, name, X, low, high, level).within(0, _SPACING + _FROM_FLANGE / square)
    name, reach = "the first dowel's distance from a girder", half + _FROM_FLANGE / square + _PLACED
    firsts = [(min(at, x), max(at, x)) for at in girders for x in places if abs(x - at) <= reach]
    dimensioned([Measure(plan, name, X, low, high, level) for low, high in firsts])
    spaced_as_dimensioned(plan, "dowels", _SPACING, lambda _: places + girders)
    return widest


def _embedments(abutment: Abutment, diameter: float) -> list[Measure]:
    measures: list[Measure] = []
    for view in abutment.views(r"HINGE DETAIL|.*\bSECTION\b.*"):
        if (lines := view.lines("dowel")) and view.lines("footing"):
            box, name = lines.box, "the dowel's embedment"
            measures.append(Measure(view, name, Y, box.bottom, view.lines("footing").box.top, box.centre[X]))
            if box.width > WRITTEN:
                Measure(view, "the dowel", X, box.left, box.right, box.top).equals(diameter, "but in the PLAN it is")
            for callout in view.callouts(r'^(?=.*dowel)(?=.*\d")'):
                says_sizes(view, callout, diameter, *[box.height] * bool(callout.text.says(r"\bx ?\d")))
    return measures


def dowels(abutment: Abutment) -> Verdict:
    plan = plan_of(abutment)
    found, level = plan.circles("dowel"), level_of(plan, "centreline")
    if not found:
        raise fault(plan, "no dowels are drawn")
    for (x, y), size, _ in found:
        if abs(y - level) > DRAWN:
            raise fault(plan, f"a dowel is {written(abs(y - level))} off the centerline", (x, y))
        Measure(plan, "a dowel's diameter", X, x - size / 2, x + size / 2, y).within(_DOWEL, slack=SIZED)
    diameter, widest = found[0].diameter, _dowel_layout(abutment, plan, found, level)
    for callout in called(plan, r'^(?=.*dowel)(?=.*\d")', "the size of the dowels"):
        says_sizes(plan, callout, diameter)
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
