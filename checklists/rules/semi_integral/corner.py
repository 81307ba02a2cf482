"""The acute corner of a semi-integral backwall: its thickening, and the rub plate on it."""

from ...reading.abutments import Abutment
from ...reading.geometry import Box, Lines, X, Y, distinct
from ...reading.views import View
from ..rule import Verdict, fault
from ..shared.features import girder_lines, level_at
from ..shared.measuring import DRAWN, WRITTEN, Measure, alike, dimensioned, drawn, written
from ..stem.features import PlateFace, acute_side, inside_face
from ..stem.haunches import filler_round_plate, no_plates
from .features import on_beams, wall_elevation, wall_plan, wall_sections

_BELOW_DECK, _CLEAR = 3.0, 2.0
_SHORT = 1.0  # by which a plate of a round height may stop short of where it could
_THICKENING, _ABOVE_BEAM = 10.0, 1.0
_ON_GRADE = 0.75  # how far the girder may rise or fall across the thickening, whose underside is level


def rub_plates(abutment: Abutment) -> Verdict:
    """The plate against the deck and the thickening in both views of it, its dimensions, and the filler.

    Item 15 ends the thickening on the flange, or 1 in up a beam; so 2 in above that serves for both.
    """
    if not acute_side(abutment):
        return no_plates(abutment)
    face = inside_face(abutment)
    faces = [face, *(PlateFace(view, "backwall") for view in abutment.views("BACKWALL END VIEW"))]
    dimensioned([each.above.within(_BELOW_DECK, _BELOW_DECK, WRITTEN) for each in faces])
    below = [each.below.within(_CLEAR, _CLEAR + _SHORT, WRITTEN) for each in faces]
    name = "the rub plate's height"
    heights = [Measure(e.view, name, Y, e.plate.bottom, e.plate.top, e.plate.left) for e in faces]
    dimensioned(heights + below)
    filler_round_plate(face)
    evidence = (
        f"The plate is {written(alike(heights))} high, from {written(_BELOW_DECK)} below the top of deck to "
        f"{written(below[0].length)} above the foot of the thickening, with filler round it."
    )
    return Verdict(evidence, face.view.at(face.plate.centre))


def _in_front(plan: View) -> tuple[Lines, float]:
    """The faces that stand in front of the backwall's own, and the y of that."""
    faces = drawn(plan, "backwall").parallel(0)
    levels = distinct((each.middle[Y] for each in faces), DRAWN)
    lengths = {y: sum(each.length for each in faces if abs(each.middle[Y] - y) <= DRAWN) for y in levels}
    level = min(y for y in levels if lengths[y] > max(lengths.values()) / 2)
    return faces.only(lambda each: each.middle[Y] < level - DRAWN), level


def _in_plan(plan: View, side: int) -> Measure:
    (faces, level), girders = _in_front(plan), girder_lines(plan).segments
    if not faces:
        raise fault(plan, "the backwall is not thickened at the acute corner")
    girder, box = girders[-1 if side > 0 else 0], faces.box
    inner, outer = (box.left, box.right)[::side]
    if side * (inner - girder.where(Y, box.bottom)) < -WRITTEN:
        raise fault(plan, "the backwall is thickened elsewhere than outside the girder at the acute corner", box.centre)
    wall = drawn(plan, "backwall")
    back = Box.around(point for point in wall.points if point[Y] > wall.box.top - DRAWN)
    edge = (back.right if side > 0 else back.left) - girder.where(Y, back.top) + girder.where(Y, box.bottom)
    if abs(outer - edge) > WRITTEN:
        raise fault(plan, "the thickening stops short of the edge of the deck", box.centre)
    return Measure(plan, "the thickening", Y, box.bottom, level, box.centre[X])


def _foot(abutment: Abutment, side: int) -> str:
    """Holds it to the exterior girder, in the elevation. Returns where it is."""
    view = wall_elevation(abutment)
    wall, girder = drawn(view, "backwall"), drawn(view, "girder").groups()[-1 if side > 0 else 0]
    x, middle = girder.box.centre
    corners = [(u, z) for u, z in wall.points if level_at(view, wall, u, "the backwall")[0] + DRAWN < z < middle]
    if not corners:
        raise fault(view, "the bottom of the thickening is not drawn", (x, girder.box.bottom))
    u, z = min(corners, key=lambda point: abs(point[X] - x))
    foot = Measure(
        view, "the height of the thickening's foot over the bottom of the girder", Y, girder.box.bottom, z, u
    )
    if on_beams(abutment):
        wanted, where = _ABOVE_BEAM, f"{written(_ABOVE_BEAM)} above the bottom of the beam"
    else:
        flange = min(y for _, y in girder.points if y > girder.box.bottom + DRAWN)
        wanted, where = flange - girder.box.bottom, "on the top of the bottom flange"
    foot.within(wanted, wanted, _ON_GRADE)
    return where


def thickening(abutment: Abutment) -> Verdict:
    """Its side, ends and depth in the backwall's plan and sections, and its foot in the elevation."""
    plan, side = wall_plan(abutment), acute_side(abutment)
    if not side:
        if faces := _in_front(plan)[0]:
            raise fault(plan, "the backwall is thickened, but the bridge has no skew", faces.box.centre)
        return Verdict("The PLAN shows no skew, and the backwall is not thickened.", plan.at(), "n/a")
    measures = [_in_plan(plan, side)]
    cuts = (cut for cut in wall_sections(abutment) if cut.thickened)
    measures += (Measure(c.view, "the thickening", X, c.foot.right, c.wall.right, c.seat) for c in cuts)
    dimensioned([each.equals(_THICKENING) for each in measures])
    where = _foot(abutment, side)
    evidence = (
        f"At the acute corner alone, the backwall is {written(_THICKENING)} thicker from the girder to the edge, as "
        f"dimensioned in {len(measures)} views. That ends {where}."
    )
    return Verdict(evidence, plan.at(measures[0].point))
