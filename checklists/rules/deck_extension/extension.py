"""The deck extension, as the abutment's views show it."""

from ...reading.abutments import Abutment
from ...reading.geometry import Y
from ..rule import Verdict, fault
from ..shared.measuring import dimensioned, drawn, written
from ..shared.views import dimensioned_sections
from ..stem.features import CENTRED, acute_side, inside_face, stem_sections
from ..stem.haunches import centred_across, filler_round_plate, no_plates

_CLEAR = 1.5


def typical_section(abutment: Abutment) -> Verdict:
    """The scale of the section, the backwall and extension in it, and a dimension each way."""
    for view in (found := stem_sections(abutment)):
        drawn(view, "backwall")
        drawn(view, "extension")
    return dimensioned_sections(found)


def rub_plates(abutment: Abutment) -> Verdict:
    """The plate against the extension's top, underside and contact, its dimensions, and the filler."""
    if not acute_side(abutment):
        return no_plates(abutment)
    face = inside_face(abutment)
    above, below = face.above.within(_CLEAR), face.below.within(_CLEAR)
    if (off := abs(face.plate.centre[Y] - (above.high + below.low) / 2)) > CENTRED:
        raise fault(face.view, f"the rub plate is {written(off)} off the middle of the depth", face.plate.centre)
    dimensioned([above, below])
    contact = centred_across(face)
    filler_round_plate(face)
    evidence = (
        f"The plate is {written(above.length)} below the top of deck and {written(below.length)} above the underside, "
        f"in the middle of {written(contact.length)} of contact, with filler round it."
    )
    return Verdict(evidence, face.view.at(face.plate.centre))
