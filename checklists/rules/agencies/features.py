"""Tells whose manual a set of sheets follows, and finds the parts of a stem or a pile cap in its views."""

import re
from collections.abc import Sequence
from itertools import combinations

from ....details.lengths import find_lengths
from ...reading.abutments import Abutment
from ...reading.geometry import Lines, X, Y, distinct
from ...reading.views import Callout, View
from ..rule import Fault, Verdict, fault
from ..shared.features import SECTION, shows
from ..shared.measuring import Measure, drawn, views
from ..stem.features import is_semi_integral, stem_sections

CAP_PLAN = "(?:PILE AND )?CAP PLAN"
_AGENCIES = {"nhdot": r"\bNHDOT\b|New Hampshire", "wisdot": r"\bWisDOT\b|Wisconsin", "fhwa": r"\bFHWA\b"}


def agency_of(abutment: Abutment) -> str:
    """By the note that names the manual, or else by the owner in the title block. Empty for any other."""
    noted = [note.text.words for note in abutment.notes(r"\bdesign follows\b")]
    for words in (*noted, *(sheet.field("TITLE_BLOCK", "OWNER") for sheet in abutment.sheets)):
        for name, pattern in _AGENCIES.items():
            if re.search(pattern, words, re.IGNORECASE):
                return name
    return ""


def is_cap(abutment: Abutment) -> bool:
    """Whether its girders sit on a cap, with no stem."""
    return shows(abutment, "footing") and not shows(abutment, "stem")


def is_jointless(abutment: Abutment) -> bool:
    return is_cap(abutment) or is_semi_integral(abutment) or bool(abutment.views("END OF SLAB UNITS.*"))


def body_sections(abutment: Abutment) -> list[View]:
    """Those through the stem or the cap. At least one."""
    if not is_cap(abutment):
        return stem_sections(abutment)
    if found := [view for view in abutment.views(SECTION) if view.lines("footing") and view.lines("backwall")]:
        return found
    raise Fault("No section through the cap and its backwall is drawn.", abutment.place)


def girder_section(abutment: Abutment) -> View:
    """Of those, the one that shows how a girder is held up."""
    for view in body_sections(abutment):
        if view.lines("girder") and view.lines("bearing", "bolt"):
            return view
    raise Fault("No section shows a girder on its pad, bearing or bolts.", body_sections(abutment)[0].at())


def support_callout(abutment: Abutment, pattern: str, name: str) -> tuple[View, Callout]:
    """One that gives a size, in a section or a detail."""
    for view in abutment.viewports:
        for callout in view.callouts(pattern):
            if find_lengths(callout.text.words):
                return view, callout
    raise fault(girder_section(abutment), f"no callout gives the size of {name}, here or in a detail")


def not_for_it(abutment: Abutment, reason: str) -> Verdict:
    """Not applicable, on the evidence of a section."""
    view = body_sections(abutment)[0]
    return Verdict(f"{view.title} shows {reason}.", view.at(), "n/a")


def cap_only(abutment: Abutment) -> Verdict | None:
    return None if is_cap(abutment) else not_for_it(abutment, "a stem on a footing, not a cap on one row of piles")


def elevation_of(abutment: Abutment) -> View:
    return views(abutment, "ELEVATION")[0]


def berm_level(view: View, x: float) -> float:
    """The ground nearest this x. In a section it is drawn only in front of the wall."""
    ground = drawn(view, "ground")
    return ground.cut(X, min(max(x, ground.box.left), ground.box.right))[0] if ground.box.width else ground.box.bottom


def levels(view: View, lines: Lines, x: float, name: str) -> tuple[float, float]:
    """Its bottom and its top at this x."""
    if len(found := lines.cut(X, x)) < 2:
        raise fault(view, f"{name} cannot be measured, because its outline is not whole", lines.box.centre)
    return found[0], found[-1]


def body_length(abutment: Abutment) -> Measure:
    """Of the exposed face in the ELEVATION, which may also show a skewed end. A plan tells the two apart."""
    view, cap = elevation_of(abutment), is_cap(abutment)
    plan = views(abutment, CAP_PLAN, "plan of the cap")[0] if cap else views(abutment, "PLAN")[0]
    wall, outline = (drawn(each, "footing" if cap else "stem") for each in (view, plan))
    front = outline.parallel(0).only(lambda each: each.middle[Y] < outline.box.bottom + 1)
    faces = [*combinations(distinct(each.start[X] for each in wall.parallel(90)), 2), wall.box[::2]]
    low, high = min(faces, key=lambda face: abs(face[1] - face[0] - (front or outline).box.width))
    return Measure(view, "the body's length", X, low, high, wall.box.centre[Y] if cap else wall.box.bottom + 1)


def least(measures: Sequence[Measure]) -> Measure:
    return min(measures, key=lambda each: each.length)
