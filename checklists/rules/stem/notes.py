"""The notes of an abutment with wing haunches."""

from ....details.lengths import find_lengths
from ...reading.abutments import Abutment
from ..rule import Fault, Verdict

# Each subject of the sample sheets' notes, and the words by which a note on it is known.
SUBJECTS = {"what the joint filler and any rub plates are paid with": ("rub plates?", "filler", r"paid|cost|price")}

_SLIP_FORMED = r"slip[- ]?form|extruded"
_RULED_OUT = (
    rf"\b(?:has|have|with|carries) (?:\w+ )?railings|\brailings are\b|(?:{_SLIP_FORMED})[^.]*\bnot (?:allow|permit)"
)
_WIDENING = 1.0


def slip_forming(abutment: Abutment) -> Verdict:
    """The note and its figure, and any note that rules slip forming out."""
    notes = abutment.notes(rf"^(?=.*(?:{_SLIP_FORMED}))(?=.*widen)")
    against = [each for each in abutment.notes(_RULED_OUT) if not each.text.says("widen")]
    if notes and against:
        raise Fault(
            f"The note on slip formed parapets remains, but another says '{against[0].text.words}'", notes[0].place
        )
    if against:
        return Verdict(f"A note says '{against[0].text.words}'", against[0].place, "n/a")
    if not notes:
        raise Fault("No note allows for slip formed parapets, and none rules them out.", abutment.place)
    for text, place in notes:
        if find_lengths(text.words)[:1] != [_WIDENING]:
            raise Fault(f"The note '{text.words}' does not widen the substructure by 1\".", place)
    return Verdict('A note widens it 1" for slip formed parapets, and no other note rules them out.', notes[0].place)
