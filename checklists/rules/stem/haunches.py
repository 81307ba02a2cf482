"""The wing haunches, and the rub plates and filler between them and the end of the deck."""

import math
import re
from collections.abc import Sequence

from ...reading.abutments import Abutment
from ...reading.geometry import X, Y
from ...reading.views import View
from ..rule import Verdict, fault, flag
from ..shared.features import level_at
from ..shared.measuring import DRAWN, Measure, called, dimensioned, drawn, says_sizes, views, written, written_range
from ..shared.plan import plan_of
from .features import CENTRED, HaunchPlan, PlateFace, acute_side, haunch_plans, inside_face

_FILLER, _ABOVE_GRADE = 1.0, 6.0
_FILLER_CALLOUT = r'^(?=.*filler)(?=.*\d")'
_UPRIGHTS, _HOOPS = "rebar:AV", "rebar:AH"
_IN_FACE = 6.0  # the furthest that a bar of a face lies from it


def no_plates(abutment: Abutment) -> Verdict:
    """For a square bridge."""
    for view in abutment.viewports:
        if plates := view.lines("rub_plate"):
            raise fault(view, "a rub plate is drawn, but the bridge has no skew", plates.box.centre)
    return Verdict("The PLAN shows no skew, and no view a rub plate.", plan_of(abutment).at(), "n/a")


def _in_gap(plan: HaunchPlan) -> float:
    """Two plates, face to face, fill it. Returns their width."""
    faces = plan.faces("rub_plate")
    places, lengths = ([measure(point) for point in faces.points] for measure in (plan.outward, plan.along))
    x, y = faces.box.centre
    pair = Measure(plan.view, "the pair of rub plates", X, x, x + max(places) - min(places), y)
    pair.equals(plan.gap.length, "but the gap is")
    if abs(max(places) - min(plan.outward(each.middle) for each in plan.faces("haunch"))) > DRAWN:
        raise fault(plan.view, "the rub plates are not in the gap beside the haunch", (x, y))
    called(plan.view, "rub plate", "the rub plates")
    return max(lengths) - min(lengths)


def _face_steel(plan: HaunchPlan) -> float:
    """The area of the upright bars along the inner face, which the force puts in tension."""
    face = min(plan.outward(each.middle) for each in plan.faces("haunch"))
    bars = (bar for bar in plan.view.circles(_UPRIGHTS) if 0 < plan.outward(bar.centre) - face < _IN_FACE)
    return sum(math.pi * bar.diameter**2 / 4 for bar in bars)


def centred_across(face: PlateFace) -> Measure:
    """Returns the contact that the plate is in the middle of."""
    contact, plate = face.contact, face.plate
    if plate.width > contact.length + DRAWN:
        raise contact.fault(f"but the rub plate is {written(plate.width)} wide")
    if (off := abs(plate.centre[X] - contact.point[X])) > CENTRED:
        raise fault(face.view, f"the rub plate is {written(off)} off the middle of the contact", plate.centre)
    return contact


def _at_one_corner(abutment: Abutment, side: int, details: Sequence[View]) -> None:
    """The long views show plates on this side alone, and the details of the plates are named for it."""
    for view in abutment.views("(?:BACKWALL |EXTENSION )?(?:PLAN|ELEVATION)"):
        middle = view.lines("stem", "backwall", "extension").box.centre[X]
        if wrong := view.lines("rub_plate").only(lambda each, middle=middle: side * (each.middle[X] - middle) < 0):
            flag(fault(view, "rub plates are drawn at the obtuse corner", wrong.box.centre))
    if len(wings := plan_of(abutment).callouts(r"^(?:left|right) wing")) == 2:
        hand = wings[side > 0].text.words.split()[0].upper()
        for view in (view for view in details if re.match("LEFT|RIGHT", view.title) and hand not in view.title):
            flag(fault(view, f"it has the rub plates, but in the PLAN the acute corner is on the {hand.lower()}"))


def acute_corner(abutment: Abutment) -> Verdict:
    """Which side has plates, against the skew; the plates against gap and contact; and the haunch's hoops and bars."""
    if not (side := acute_side(abutment)):
        return no_plates(abutment)
    acute, obtuse = (haunch_plans(abutment)[way] for way in (side, -side))
    if plates := obtuse.view.lines("rub_plate"):
        raise fault(obtuse.view, "rub plates are drawn at the obtuse corner", plates.box.centre)
    width, face = _in_gap(acute), inside_face(abutment)
    _at_one_corner(abutment, side, (acute.view, face.view))
    plate = Measure(face.view, "the rub plate's width", X, face.plate.left, face.plate.right, face.plate.top)
    plate.equals(width, f"but in {acute.view.title} it is")
    contact, steel = centred_across(face), _face_steel(acute)
    if not steel or not acute.view.lines(_HOOPS):
        raise fault(acute.view, "the haunch lacks hoops, or upright bars in the face that the rub plate bears on")
    evidence = (
        f"Only {acute.view.title} has rub plates: {written(width)} wide, in the middle of {written(contact.length)} of "
        f"contact. That haunch has hoops, and {steel:.1f} sq in of upright bars behind the plates."
    )
    return Verdict(evidence, face.view.at(face.plate.centre))


def filler(abutment: Abutment) -> Verdict:
    """The gap in the haunch's plan, against the callout. Without skew, at both corners."""
    acute = acute_side(abutment)
    plans = [plan for side, plan in haunch_plans(abutment).items() if side != acute]
    for plan in plans:
        gap, view = plan.gap.within(_FILLER), plan.view
        drawn(view, "filler")
        callouts = called(view, _FILLER_CALLOUT, "the thickness of the filler")
        middle = plan.outward(drawn(view, "haunch").box.centre)
        # one on the far side of the haunch is of the joint to a wing
        for callout in [each for each in callouts if plan.outward(each.tip) < middle] or callouts:
            says_sizes(view, callout, gap.length)
    evidence = (
        f"In {' and '.join(plan.view.title for plan in plans)} the filler is "
        f"{written_range(plan.gap.length for plan in plans)} thick, as called out."
    )
    return Verdict(evidence, plans[0].view.at(plans[0].gap.point))


def filler_round_plate(face: PlateFace) -> None:
    around, plate = drawn(face.view, "filler").box, face.plate
    called(face.view, _FILLER_CALLOUT, "the filler round the rub plate")
    if not around.holds(plate[:2]) or not around.holds(plate[2:]):
        raise fault(face.view, "the filler does not run round the rub plate", plate.centre)


def _over_deck(face: PlateFace, name: str) -> Measure:
    """Over the middle of the contact."""
    x = face.contact.point[X]
    deck, top = (level_at(face.view, drawn(face.view, layer), x, f"the {layer}")[-1] for layer in ("deck", "haunch"))
    return Measure(face.view, name, Y, deck, top, x)


def above_grade(abutment: Abutment) -> Verdict:
    """The top of each haunch over the deck's edge in the ELEVATION, and its dimension at the inside face."""
    if not acute_side(abutment):
        return Verdict("The PLAN shows no skew.", plan_of(abutment).at(), "n/a")
    if notes := abutment.notes(r"terminal walls? [^.]*\bon the (?:substructure|wings?|abutment)"):
        return Verdict(f"A note says '{notes[0].text.words}'", notes[0].place, "n/a")
    view, name, face = views(abutment, "ELEVATION")[0], "the wing's height above the deck", inside_face(abutment)
    deck, walls, heights = drawn(view, "deck"), view.lines("stem", "haunch").points, list[Measure]()
    for side, x in ((-1, deck.box.left), (1, deck.box.right)):
        top = max((z for at, z in walls if side * (at - deck.box.centre[X]) > 0), default=deck.box.bottom)
        heights.append(Measure(view, name, Y, deck.edge(x).top, top, x).within(_ABOVE_GRADE))
    dimensioned([_over_deck(face, name).within(_ABOVE_GRADE)])
    evidence = f"The haunches stand {written_range(each.length for each in heights)} above the edges of the deck."
    return Verdict(evidence, view.at(heights[0].point))
