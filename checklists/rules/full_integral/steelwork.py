"""The girder ends and their temporary supports."""

from itertools import pairwise

from ...reading.abutments import Abutment
from ...reading.contents import Circle
from ...reading.geometry import Lines, Transform, X, Y, unit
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
    dimensioned_places,
    drawn,
    says_count,
    says_sizes,
    views,
    written,
    written_range,
)
from ..shared.plan import plan_of
from .features import SUPPORT, SUPPORT_PLAN, Elevation, girder_lines, level_at, level_of, sections

_CLEARANCE = 4.0
_GAPS = (9.0, 24.0)
_HOLE, _FIRST_HOLE, _HOLE_SPACING = 1.5, (3.0, 6.0), 12.0
_VENT = 2.5  # a hole larger than this is the vent of 17.03-31
_BOLT, _EMBEDMENT = 0.875, 12.0
_PLATE, _PLATE_A_WIDTH, _PLATE_B = 0.5, 5.0, (3.0, 5.0)


def clearance(abutment: Abutment) -> Verdict:
    name, measures = "the clearance at the girder's end", list[Measure]()
    for cut in sections(abutment, "girder"):
        girder = cut.view.lines("girder").box
        measures.append(Measure(cut.view, name, X, cut.end_of_slab, girder.left, girder.top))
    for view in (*abutment.views(SUPPORT_PLAN), plan_of(abutment)):
        x, y = max(drawn(view, "girder").points, key=lambda point: point[Y])
        if y > level_of(view, "centreline"):  # a plan need not show what the concrete hides
            measures.append(Measure(view, name, Y, y, level_of(view, "reference"), x))
    found = alike([each.within(_CLEARANCE) for each in measures])
    dimensioned(measures)
    evidence = f"The girder's end is {written(found)} from the end of slab in {len(measures)} views, as dimensioned."
    return Verdict(evidence, measures[0].view.at(measures[0].point))


def _holes(view: View, slack: float = DRAWN) -> tuple[list[Circle], float, float]:
    """From the bottom up, with the first one's height over the bottom flange, and the widest space."""
    holes = sorted((each for each in view.circles("hole") if each.diameter < _VENT), key=lambda each: each.centre[Y])
    if not holes:
        raise fault(view, "the web has no holes")
    for (x, y), size, _ in holes:
        Measure(view, "a hole", X, x - size / 2, x + size / 2, y).within(_HOLE, _HOLE, SIZED)
    x, lowest = holes[0].centre
    flange = [y for y in level_at(view, drawn(view, "girder"), x, "the girder") if y < lowest]
    if not flange:
        raise fault(view, "a hole is below the girder", (x, lowest))
    first = Measure(view, "the first hole's height over the flange", Y, flange[-1], lowest, x).within(
        *_FIRST_HOLE, slack=slack
    )
    spaces = [Measure(view, "a space between holes", Y, a.centre[Y], b.centre[Y], x) for a, b in pairwise(holes)]
    for callout in view.callouts(r'^(?=.*\bholes?\b)(?=.*\d")(?!.*vent)'):
        says_sizes(view, callout, _HOLE)
        says_count(view, callout, "holes", len(holes))
    return holes, first.length, max((each.within(0, _HOLE_SPACING).length for each in spaces), default=0)


def web_holes(abutment: Abutment) -> Verdict:
    details = views(abutment, r".*GIRDER END", "GIRDER END detail")
    for view in details:
        called(view, r'^(?=.*\bholes?\b)(?=.*\d")(?!.*vent)', "the size of the holes")
        located = dimensioned_places(view, Y)
        for hole in _holes(view)[0]:
            if all(abs(hole.centre[Y] - each) > WRITTEN for each in located):
                raise fault(view, "a hole is not where a dimension puts it", hole.centre)
    holes, first, widest = _holes(details[0])
    room = 0.0
    for cut in sections(abutment, "girder"):
        shown = _holes(cut.view, DRAWN + Elevation(abutment).tilt)[0]
        if len(shown) != len(holes):
            raise fault(cut.view, f"the web has {len(shown)} holes, but {len(holes)} in {details[0].title}")
        room = drawn(cut.view, "rebar:SV").box.top - shown[-1].centre[Y]
        if room < _HOLE / 4:
            raise fault(cut.view, "the top hole is not inside the stirrups", shown[-1].centre)
    evidence = (
        f"{len(holes)} holes, {written(_HOLE)} ø, start {written(first)} over the bottom flange and are at up to "
        f"{written(widest)}. The top one is {written(room)} under the top of the stirrups."
    )
    return Verdict(evidence, details[0].at(holes[0].centre))


def gap(abutment: Abutment) -> Verdict:
    name, elevation, shown = "the gap under the girder", Elevation(abutment), list[Measure]()
    for cut in sections(abutment, "girder"):
        x = cut.footing.centre[X]
        shown.append(Measure(cut.view, name, Y, cut.footing.top, cut.underside(x), x))
    for view in abutment.views(SUPPORT):
        girder = drawn(view, "girder").box
        hinge = level_at(view, drawn(view, "footing"), girder.centre[X], "the footing")[-1]
        shown.append(Measure(view, name, Y, hinge, girder.bottom, girder.centre[X]))
    dimensioned([each.within(*_GAPS, slack=DRAWN + elevation.tilt) for each in shown])
    gaps = [elevation.gap(girder).within(*_GAPS, slack=WRITTEN) for girder in elevation.girders]
    for each in shown:
        each.among(gaps, WRITTEN + elevation.tilt)
    evidence = f"The {len(gaps)} girders are {written_range(each.length for each in gaps)} over the footing."
    return Verdict(evidence, elevation.view.at(min(gaps, key=lambda each: each.length).point))


def bolts(abutment: Abutment) -> Verdict:
    view, plan = views(abutment, SUPPORT)[0], plan_of(abutment)
    sizes, depths = list[Measure](), list[Measure]()
    for box in (lines.box for lines in drawn(view, "bolt").groups()):
        hinge = level_at(view, drawn(view, "footing"), box.centre[X], "the footing")[-1]
        sizes.append(Measure(view, "a bolt's diameter", X, box.left, box.right, hinge))
        depths.append(Measure(view, "a bolt's embedment", Y, box.bottom, hinge, box.centre[X]))
    for cut in sections(abutment, "girder"):
        if lines := cut.view.lines("bolt"):
            depths.append(Measure(cut.view, "a bolt's embedment", Y, lines.box.bottom, cut.footing.top, lines.box.left))
    circles = plan.circles("bolt")
    sizes += (Measure(plan, "a bolt's diameter", X, x - d / 2, x + d / 2, y) for (x, y), d, _ in circles)
    diameter = alike([each.within(_BOLT, slack=SIZED) for each in sizes])
    depth = written(alike([each.within(_EMBEDMENT) for each in depths]))
    dimensioned(depths)
    for callout in called(view, r'^(?=.*\bbolts?\b)(?=.*\d")', "the size of the bolts"):
        says_sizes(view, callout, diameter)
    for line in girder_lines(plan):
        if sum(line.distance(each.centre) < 2 * _EMBEDMENT for each in circles) < 2:
            raise fault(plan, "a girder does not have two support bolts", line.middle)
    evidence = f"{len(circles)} bolts are {written(diameter)} ø as called out, and {depth} into the footing."
    return Verdict(evidence, view.at(depths[0].point))


def _plates(view: View, side: int) -> list[Lines]:
    """Over the bottom flange (1) or under it (-1)."""
    underside = drawn(view, "girder").box.bottom
    plates = drawn(view, "plate").only(lambda each: (each.middle[Y] > underside + DRAWN) == (side > 0)).groups()
    if not plates:
        raise fault(view, f"no plate is drawn {'over' if side > 0 else 'under'} the flange")
    return plates


def _thickness(view: View, name: str, plate: Lines) -> Measure:
    return across(view, f"the thickness of {name}", plate, Y, plate.box.centre[X])


def _bolts_in(plan: View) -> list[Circle]:
    if len(found := plan.circles("bolt")) < 2:
        raise fault(plan, "two bolts are not drawn")
    return found


def plate_a(abutment: Abutment) -> Verdict:
    view, plan = views(abutment, SUPPORT)[0], views(abutment, SUPPORT_PLAN)[0]
    plate, found = _plates(view, -1)[0], _bolts_in(plan)
    thickness = _thickness(view, "Plate A", plate).within(_PLATE, slack=SIZED)
    middle = (found[0].centre[X] + found[-1].centre[X]) / 2
    width = across(plan, "the width of Plate A", drawn(plan, "plate").parallel(0), Y, middle).within(_PLATE_A_WIDTH)
    sizes = (thickness.length, width.length, plate.box.width)
    for callout in called(view, r"plate a\b.*\d", "the size of Plate A"):
        says_sizes(view, callout, *sizes)
    return Verdict(f"Plate A is {' x '.join(map(written, sizes))}, as called out.", view.at(thickness.point))


def _around(plan: View, bolt: Circle) -> tuple[float, ...]:
    """The width and length of the visible rectangle round a bolt, with its sides along the girder and across it."""
    (cos, sin), (x, y) = unit(girder_lines(plan).longest.heading), bolt.centre
    lines = plan.lines("plate").solid.moved(Transform(origin=(-x, -y))).moved(Transform((cos, -sin), (sin, cos)))
    sizes: list[float] = []
    for axis, heading in ((X, 0), (Y, 90)):
        sides = lines.parallel(heading).cut(axis, 0)
        if not sides or not sides[0] < 0 < sides[-1]:
            return ()
        sizes.append(min(each for each in sides if each > 0) - max(each for each in sides if each <= 0))
    return tuple(sorted(sizes))


def plate_b(abutment: Abutment) -> Verdict:
    view, plan = views(abutment, SUPPORT)[0], views(abutment, SUPPORT_PLAN)[0]
    thicknesses = [_thickness(view, "Plate B", plate).within(_PLATE, _PLATE, SIZED) for plate in _plates(view, 1)]
    outlines = [(sizes, bolt) for bolt in _bolts_in(plan) if (sizes := _around(plan, bolt))]
    if not outlines:
        raise fault(plan, "no Plate B is drawn round a bolt")
    sizes, bolt = min(outlines)
    if any(size < least - DRAWN for size, least in zip(sizes, _PLATE_B, strict=True)):
        found, least = (" x ".join(map(written, each)) for each in (sizes, _PLATE_B))
        raise fault(plan, f"Plate B measures {found}, less than {least}", bolt.centre)
    sizes = (thicknesses[0].length, *sizes)
    for callout in called(view, r"plate b\b.*\d", "the size of Plate B"):
        says_sizes(view, callout, *sizes)
    return Verdict(f"Plate B is {' x '.join(map(written, sizes))}, as called out.", view.at(thicknesses[0].point))
