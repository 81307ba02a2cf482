"""The views themselves, and the line and angle from which an abutment with a stem is set out."""

from statistics import median

from ....details.lengths import feet_inches
from ...reading.abutments import Abutment
from ...reading.geometry import Point, X, Y
from ...reading.views import View
from ..rule import Verdict, fault
from ..shared.features import FOOTING_PLAN, level_of
from ..shared.measuring import DRAWN, WRITTEN, Measure, alike, dimensioned, drawn, labelled, overall
from ..shared.plan import plan_of, skew_label, tie_point
from ..shared.views import long_views
from .features import skew_of

WALLS = ("stem", "haunch")


def _between_flared_tips(plan: View, name: str, middle: float, level: float) -> list[Measure]:
    """The corner of each wing that lies furthest back."""
    sides = [[point for point in plan.lines("wing").points if way * (point[X] - middle) > 0] for way in (-1, 1)]
    if not all(sides):
        return []
    left, right = (max(points, key=lambda point: point[Y])[X] for points in sides)
    return [Measure(plan, name, X, left, right, level)]


def overall_length(plan: View) -> Measure:
    """Over the wings, which if flared end on their fill faces; or where they are broken off, over the haunches."""
    level, name = level_of(plan, "layout_line"), "the overall length"
    boxes = (plan.lines(*WALLS, "wing").box, plan.lines(*WALLS).box)
    measures = [Measure(plan, name, X, box.left, box.right, level) for box in boxes]
    measures += (each for y in (level, boxes[1].top - DRAWN) for each in overall(plan, name, plan.lines(*WALLS), y))
    measures += _between_flared_tips(plan, name, boxes[1].centre[X], level)
    if found := next((each for each in measures if each.is_dimensioned()), None):
        return found
    raise measures[0].fault("but no dimension spans it")


def spanning(view: View, name: str, axis: int, point: Point) -> Measure:
    """Between the edges of the footing on either side of a point, whatever wing footings lie beyond them."""
    edges = drawn(view, "footing").cut(1 - axis, point[1 - axis])
    before, after = [each for each in edges if each < point[axis]], [each for each in edges if each > point[axis]]
    if not before or not after:
        raise fault(view, f"{name} cannot be measured, because its outline is not whole", point)
    return Measure(view, name, axis, before[-1], after[0], point[1 - axis])


def footing_width(view: View, x: float) -> Measure:
    return spanning(view, "the footing's width", Y, (x, level_of(view, "layout_line")))


def footing_length(piles: View) -> Measure:
    """Its ends are parallel, so a dimension may give its length on any line along it."""
    level, middle = level_of(piles, "layout_line"), median(x for x, _ in drawn(piles, "rebar:AF").points)
    length = spanning(piles, "the footing's length", X, (middle, level))
    like = (d for d in piles.contents.dimensions if d.axis == X and abs(d.measured - length.length) <= WRITTEN)
    dimensioned([length, *(Measure(piles, length.name, X, *each.span, level) for each in like)])
    return length


def main_views(abutment: Abutment) -> Verdict:
    """The three viewports' scales, the ends of PLAN and ELEVATION on the paper, and the overall dimensions."""
    plan, _, piles = long_views(abutment, WALLS, FOOTING_PLAN)
    whole, footing = overall_length(plan), footing_length(piles)
    if plan.lines("footing"):  # it may leave the footing to the pile plan
        alike([footing_width(plan, drawn(plan, "stem").box.centre[X]), footing_width(piles, footing.point[X])])
    evidence = (
        f'The three views are at 3/8" = 1\'-0", the ELEVATION in line under the PLAN. They dimension '
        f"{feet_inches(whole.length)} overall and a footing of {feet_inches(footing.length)}."
    )
    return Verdict(evidence, plan.at())


def _laid_out(abutment: Abutment, plan: View, name: str) -> tuple[str | None, Verdict]:
    labelled(plan, f"^{name}", "layout_line", f"the {name}")
    station, tie = tie_point(abutment, plan, level_of(plan, "layout_line"), f"the {name}")
    return station, Verdict(f"The {name} is labelled, and Sta. {station} is on it.", plan.at(tie))


def reference_line(abutment: Abutment, name: str, wall: str, *, back: bool) -> Verdict:
    """The line against the wall, its label and station against the line, and that station wherever it is given."""
    plan = plan_of(abutment)
    (station, verdict), level = _laid_out(abutment, plan, name), level_of(plan, "layout_line")
    faces = drawn(plan, wall).solid.parallel(0)
    levels = [each.middle[Y] for each in faces if each.length > faces.longest.length / 4]
    if not levels or abs((max if back else min)(levels) - level) > DRAWN:
        raise fault(plan, f"the reference line is not on the {name}", (drawn(plan, wall).box.centre[X], level))
    for view in (view for view in abutment.views(".+ PLAN") if view.callouts(r"\bsta\b.*\d\+\d")):
        if (other := _laid_out(abutment, view, name)[0]) != station:
            raise fault(view, f"the tie point is at {other}, but at {station} in the PLAN")
    return verdict


def skew(abutment: Abutment) -> Verdict:
    """The angle of the baseline in the PLAN, against the label in each plan."""
    plan = plan_of(abutment)
    skew_label(plan, "the abutment", "", drawn_at := skew_of(plan))
    others = [
        view for view in abutment.views(".+ PLAN") if any("SKEW" in a.words.upper() for a in view.contents.angles)
    ]
    for view in others:
        skew_label(view, "the abutment", "", drawn_at)
    return Verdict(f"As labelled in {len(others) + 1} views, the abutment is skewed {drawn_at:.2f}°.", plan.at())
