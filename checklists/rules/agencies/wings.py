"""The length and thickness of the wings, and the chamfer in the corner of a U-wing."""

import math

from ...reading.abutments import Abutment
from ...reading.geometry import Lines, Segment, X, Y, between
from ...reading.views import View
from ..rule import Fault, Verdict, fault, flag
from ..shared.features import SECTION, level_at
from ..shared.measuring import (
    DRAWN,
    WRITTEN,
    Measure,
    across,
    dimensioned,
    drawn,
    views,
    written,
    written_range,
)
from ..shared.plan import baseline_of, plan_of
from .features import (
    berm_level,
    body_sections,
    elevation_of,
    is_cap,
)

_THICKNESS, _HUNG, _STEP = 15.0, 120.0, 6.0
_SLOPE, _PAST_SLOPE = 2.0, 24.0
_CHAMFER = 12.0
_FILLER = 1.5  # the widest that is taken for a joint
_PARALLEL = 0.5  # degrees
_GRADE = 0.05


def wing_elevations(abutment: Abutment) -> list[View]:
    return [views(abutment, f"{side} WING ELEVATION")[0] for side in ("LEFT", "RIGHT")]


def wing_sections(abutment: Abutment) -> list[View]:
    """At least one."""
    cuts = abutment.views(SECTION)
    if found := [view for view in cuts if view.lines("wing") and not view.lines("stem", "backwall")]:
        return found
    raise Fault("No section cuts a wing.", abutment.place)


def _fill_face(plan: View) -> Segment:
    """In the plan of one wing, which has the fill at the top."""
    wing = drawn(plan, "wing")
    if not (faces := wing.parallel(0).only(lambda each: each.length > wing.box.width / 3)):
        raise fault(plan, "the wing does not run along the sheet")
    return max(faces, key=lambda each: each.middle[Y])


def _wing_plans(abutment: Abutment) -> list[View]:
    return [views(abutment, f"{side} WING PLAN")[0] for side in ("LEFT", "RIGHT")]


def _lengths(abutment: Abutment) -> list[Measure]:
    """On the fill face."""
    if is_cap(abutment):
        found = [(view, _fill_face(view).box) for view in _wing_plans(abutment)]
    else:
        found = [(view, drawn(view, "wing").box) for view in wing_elevations(abutment)]
    return [Measure(view, "the wing's length", X, box.left, box.right, box.bottom) for view, box in found]


def _joint(length: Measure) -> float:
    """The width of any filler between the wing and its haunch, which counts toward the step."""
    gaps = (max(length.low - x, x - length.high) for x, _ in length.view.lines("haunch").points)
    return min((gap for gap in gaps if 0 < gap < _FILLER), default=0)


def _in_steps(abutment: Abutment, step: float) -> list[Measure]:
    found = _lengths(abutment)
    for each, elevation in zip(found, wing_elevations(abutment), strict=True):
        stated = (own.stated or 0 for own in elevation.contents.dimensions if own.axis == X and is_cap(abutment))
        if all(abs(each.length - length) > WRITTEN for length in stated):
            dimensioned([each])
        if min(abs(math.remainder(each.length + gap, step)) for gap in (0, _joint(each))) > WRITTEN:
            flag(each.fault(f"which is not a multiple of {written(step)}"))
    return found


def stepped(abutment: Abutment, step: float) -> Verdict:
    """Each wing's length on its fill face, against its dimension and the step."""
    found = _in_steps(abutment, step)
    return Verdict(f"The wings are {' and '.join(written(each.length) for each in found)} long.", found[0].view.at())


def proportions(abutment: Abutment) -> Verdict:
    """Each wing's length on its fill face, against its dimension; and its thickness at the top of its section."""
    found, thick = _in_steps(abutment, _STEP), list[float]()
    for each in found if is_cap(abutment) else ():
        each.within(0, _HUNG)
    for view in wing_sections(abutment):
        wing = view.lines("wing")
        thick.append(across(view, "the wing's thickness", wing, X, wing.box.top - 6).within(_THICKNESS).length)
    evidence = f"The wings are {written_range(each.length for each in found)} long and {written_range(thick)} thick."
    return Verdict(evidence, found[0].view.at())


def _along_road(plan: View) -> Lines:
    """The faces of any U-wings. One that runs on from the abutment has no edge as long in that direction."""
    behind = plan.lines("stem", "backwall").box.top + 2 * _CHAMFER
    return drawn(plan, "wing").parallel(baseline_of(plan).heading, _PARALLEL).only(lambda each: each.box.top > behind)


def _not_u_wings(plan: View) -> Verdict:
    return Verdict("The PLAN shows wings that are not parallel to the roadway.", plan.at(), "n/a")


def long_enough(abutment: Abutment) -> Verdict:
    """The wings' lengths against the rise from the berm to the lower end of the wall, the skew and the body's width."""
    plan, view = plan_of(abutment), elevation_of(abutment)
    if not _along_road(plan):
        return _not_u_wings(plan)
    wall, tops = drawn(view, "backwall").box, view.lines("backwall", "deck")
    ends = (wall.left + 1, wall.right - 1)
    rise = min(level_at(view, tops, x, "the top of the wall")[-1] - berm_level(view, x) for x in ends)
    cos = math.cos(math.radians(90 - between(baseline_of(plan).heading, 0)))
    width = drawn(body_sections(abutment)[0], "footing" if is_cap(abutment) else "stem").box.width / cos
    needed = [_SLOPE * rise / each - width + _PAST_SLOPE for each in (1, cos)]
    found = sorted(_lengths(abutment), key=lambda each: each.length)
    for each, length in zip(found, needed, strict=True):
        each.within(length, slack=1 + _SLOPE * _GRADE * width)  # the rise is seen at the front, and counts at the back
    evidence = (
        f"A rise of {written(rise)} needs wings of {written_range(needed)}; "
        f"they are {written_range(each.length for each in found)}."
    )
    return Verdict(evidence, found[0].view.at())


def chamfers(abutment: Abutment) -> Verdict:
    """In each wing's plan, from the corner along the fill face to the line that crosses that corner."""
    if not _along_road(plan := plan_of(abutment)):
        return _not_u_wings(plan)
    found = list[Measure]()
    for view in _wing_plans(abutment):
        face, cap = _fill_face(view).box, drawn(view, "footing").box
        root = min(face.left, face.right, key=lambda x, cap=cap: abs(x - cap.centre[X]))
        rising = view.lines("wing").only(lambda e, face=face: abs(e.box.bottom - face.top) < DRAWN < e.box.height)
        foot = max((each.where(Y, face.top) for each in rising), key=lambda x, root=root: abs(x - root), default=root)
        found.append(Measure(view, "the chamfer", X, min(root, foot), max(root, foot), face.top).within(_CHAMFER))
    sizes = written_range(each.length for each in found)
    return Verdict(f"Both U-wings meet the wall with a chamfer of {sizes}.", found[0].view.at(found[0].point))
