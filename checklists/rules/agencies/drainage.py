"""How the fill drains, and how high it may stand before the superstructure is on."""

from itertools import pairwise, product

from ....details.lengths import FOOT
from ...reading import notation
from ...reading.abutments import Abutment
from ...reading.geometry import X, Y
from ...reading.views import Callout, View
from ..rule import Fault, Verdict, fault, flag
from ..shared.features import level_at
from ..shared.measuring import DRAWN, WRITTEN, Measure, called, drawn, says_count, says_sizes, written
from ..shared.notes import required_notes
from .features import berm_level, body_length, elevation_of, is_jointless

_WEEPHOLE, _APART, _ABOVE = 4.0, 120.0, 12.0
_ABOUT = 1.1  # the manual's spacing is "about" so much, and a hole moves to clear the bars and the joints
_TO_END = 1.5  # none can pass square through a skewed end, or through a haunch
_SHIFT = 6.0  # as it does up or down
_PIPE, _FALL = 6.0, 0.5


def _pipe(abutment: Abutment) -> tuple[View, Callout, float]:
    """The detail that shows it in section, its callout, and its diameter as drawn."""
    for view in abutment.viewports:
        for callout, pipe in product(view.callouts("underdrain"), view.circles("drain")):
            return view, callout, pipe.diameter
    raise Fault("No detail shows an underdrain and calls it out.", abutment.place)


def underdrain(abutment: Abutment) -> Verdict:
    """The pipe in the detail against its callout; and a note that it is wrapped, with the slope that it gives."""
    view, callout, size = _pipe(abutment)
    says_sizes(view, callout, size)
    if size < _PIPE - DRAWN:
        flag(fault(view, f"the underdrain is drawn {written(size)} across, less than {written(_PIPE)}", callout.tip))
    if not (notes := abutment.notes(r"^(?=.*underdrain)(?=.*wrapped).*\d ?%")):
        raise Fault("No note says that the underdrain is wrapped, and gives its slope.", view.at(callout.tip))
    found = notes[0].text.says(r"(\d*\.?\d+) ?%")
    if (slope := float(found[1]) if found else 0) < _FALL:
        flag(Fault(f"The note slopes the underdrain {slope:g}%, less than {_FALL:g}%.", notes[0].place))
    return Verdict(f"A wrapped underdrain of {written(size)} falls {slope:g}% or more.", view.at(callout.tip))


def drained(abutment: Abutment) -> Verdict:
    """The size, spacing and height of the weepholes in the ELEVATION; or else the underdrain in its detail."""
    view = elevation_of(abutment)
    if is_jointless(abutment) or not (holes := view.circles("weephole")):
        detail, callout, size = _pipe(abutment)
        says_sizes(detail, callout, size)
        return Verdict(f"An underdrain of {written(size)} drains the fill.", detail.at(callout.tip))
    for callout in called(view, "weep", "the weepholes"):
        says_count(view, callout, "weepholes", len(holes))
    body, places = body_length(abutment), [each.centre[X] for each in holes]
    for (x, y), size, _ in holes:
        if abs(size - _WEEPHOLE) > DRAWN:
            flag(fault(view, f"a weephole is drawn {written(size)} across, not {written(_WEEPHOLE)}", (x, y)))
        base = max(level_at(view, drawn(view, "footing"), x, "the footing")[-1], berm_level(view, x))
        Measure(view, "a weephole's height above the footing or ground", Y, base, y, x).within(
            _ABOVE - _SHIFT, _ABOVE + _SHIFT
        )
    spans = pairwise((body.low, *places, body.high))
    spaces = [Measure(view, "a length with no weephole", X, *span, holes[0].centre[Y]) for span in spans]
    for each in spaces:
        each.within(0, (_TO_END if each in (spaces[0], spaces[-1]) else _ABOUT) * _APART)
    widest = max(each.length for each in spaces[1:-1] or spaces)
    evidence = f"{len(holes)} weepholes of {written(_WEEPHOLE)} are up to {written(widest)} apart."
    return Verdict(evidence, view.at(holes[0].centre))


def held_back(abutment: Abutment) -> Verdict:
    """The notes that name the backfill and hold it down; and any elevation that they give, against the seats'."""
    subjects = {
        "the backfill's material": ("backfill structure",),
        "when to fill above the seats": (r"fill", "seats?", "superstructure"),
    }
    verdict = required_notes(abutment, subjects)
    for text, place in abutment.notes(r"\bfill\b.*\bel(?:ev)?\.? ?-?\d.*superstructure"):
        view, limit = elevation_of(abutment), notation.elevation(text.words) or 0
        seats = [notation.elevation(each.words) or 0 for each, _ in view.callouts(r"^(?:seat )?el(?:ev)?\.? ?-?\d")]
        if seats and limit > max(seats) + WRITTEN:
            evidence = f"A note lets the fill rise to {limit / FOOT:.2f}, above every seat, with no superstructure."
            flag(Fault(evidence, place))
    return verdict
