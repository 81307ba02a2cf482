"""The notes of a semi-integral backwall that depend on the rest of the bridge."""

from ...reading.abutments import Abutment
from ..rule import Fault, Verdict
from ..shared.features import shows
from .features import wall_plan

_SINGLE = r"\b(?:single|one|1)[- ]span\b"
_SEVERAL = r"\b(?:[2-9]|\d\d+|two|three|four|five|six|multi(?:ple)?)[- ]spans?\b"
_BLOCKING = r"temporary blocking"


def sheet_order(abutment: Abutment) -> Verdict:
    """Which sheet holds the backwall's plan, and the note. The deck plan is not among the abutment's sheets."""
    place = wall_plan(abutment).at()
    sheet = next(each for each in abutment.plan_set if each.name == place.sheet)
    if any(all(view in sheet.views for view in abutment.copies(plan)) for plan in abutment.parts("PLAN")):
        raise Fault(f"The backwall shares sheet {sheet.number} with the abutment's PLAN.", place)
    if not (notes := abutment.notes(r"^(?=.*\b(?:after|follow))(?=.*deck (?:slab )?plan)")):
        raise Fault("No note places the backwall's sheets after the deck plan.", place)
    return Verdict(
        f"The backwall starts on sheet {sheet.number}, and a note says '{notes[0].text.words}'", notes[0].place
    )


def blocking(abutment: Abutment) -> Verdict:
    """The note, against the spans: known from a note, or from EPS at both ends, which no single span has."""
    notes, ends = abutment.notes(_BLOCKING), [abutment, *abutment.others]
    single, several = ([note for end in ends for note in end.notes(words)] for words in (_SINGLE, _SEVERAL))
    if single and several:
        raise Fault(f"'{single[0].text.words}' contradicts '{several[0].text.words}'", single[0].place)
    if single and not notes:
        raise Fault(f"No note calls for temporary blocking, though one says '{single[0].text.words}'", single[0].place)
    if single:
        return Verdict("A note says that the bridge is a single span, and one calls for blocking.", notes[0].place)
    if not several and not (abutment.others and all(shows(end, "eps") for end in ends)):
        evidence = "The sheets do not say how many spans there are. Only a single span needs temporary blocking."
        return Verdict(evidence, abutment.place, "manual")
    why = f"a note says '{several[0].text.words}'" if several else "both ends have EPS."
    if notes:
        raise Fault(f"A note calls for temporary blocking, but the bridge is not a single span: {why}", notes[0].place)
    return Verdict(f"No note calls for blocking, and the bridge is not a single span: {why}", abutment.place)
