"""The ends of steel girders, and their temporary supports."""

from ...reading.abutments import Abutment
from ...reading.contents import Circle
from ...reading.geometry import Lines, Transform, X, Y, unit
from ...reading.views import View
from ..rule import Verdict, fault, flag
from ..shared.features import girder_lines, level_at
from ..shared.holes import HOLE, Holes, detailed_holes
from ..shared.measuring import (
    DRAWN,
    SIZED,
    Measure,
    across,
    alike,
    called,
    dimensioned,
    drawn,
    says_sizes,
    views,
    written,
)
from ..shared.plan import plan_of
from .features import SUPPORT, SUPPORT_PLAN, Elevation, sections
from .girder_ends import end_clearances, holes_in_sections, inside_stirrups

_CLEARANCE = 4.0
_FIRST_HOLE, _HOLE_SPACING = (3.0, 6.0), 12.0
_BOLT, _EMBEDMENT = 0.875, 12.0
_PLATE, _PLATE_A_WIDTH, _PLATE_B = 0.5, 5.0, (3.0, 5.0)


def clearance(abutment: Abutment) -> Verdict:
    """From the girder's end to the end of slab, in the sections and plans."""
    measures = end_clearances(abutment, _CLEARANCE, SUPPORT_PLAN)
    found = written(measures[0].length)
    evidence = f"The girder's end is {found} from the end of slab in {len(measures)} views, as dimensioned."
    return Verdict(evidence, measures[0].view.at(measures[0].point))


def _first_hole(holes: Holes, slack: float = DRAWN) -> Measure:
    x, lowest = holes.circles[0].centre
    name = "the first hole's height over the flange"
    return Measure(holes.view, name, Y, holes.lines_below[-1], lowest, x).within(*_FIRST_HOLE, slack=slack)


def web_holes(abutment: Abutment) -> Verdict:
    """The holes' size, count and spacing in the details and sections, and the stirrups round them."""
    details = [detailed_holes(view) for view in views(abutment, r".*GIRDER END", "GIRDER END detail")]
    firsts = [_first_hole(each) for each in details]
    shown = holes_in_sections(abutment, details[0])
    for each in shown:
        _first_hole(each, DRAWN + Elevation(abutment).tilt)
    spaces = [space.within(0, _HOLE_SPACING).length for each in (*details, *shown) for space in each.spaces]
    evidence = (
        f"{len(details[0].circles)} holes, {written(HOLE)} ø, start {written(firsts[0].length)} over the bottom flange "
        f"and are at up to {written(max(spaces, default=0))}. {inside_stirrups(abutment, shown)}"
    )
    return Verdict(evidence, details[0].place)


def bolts(abutment: Abutment) -> Verdict:
    """Their diameter and depth in the detail, sections and PLAN, their callout, and two at each girder."""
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
            flag(fault(plan, "a girder does not have two support bolts", line.middle))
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
    """The plate in the support's detail and plan, against its callout."""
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
    """The plates in the support's detail and plan, against their callout."""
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
