"""The piles under a cap or a footing: their spacing, embedment, batter and distance from the edges."""

import math
from collections.abc import Sequence
from itertools import pairwise
from statistics import median

from ...reading import notation
from ...reading.abutments import Abutment
from ...reading.geometry import Box, Lines, X, Y
from ...reading.views import View
from ..jointed.footings import FootingPlan, edge_distance, lean_of, says_batter, spread_footing
from ..rule import Verdict, fault, flag
from ..shared.features import FOOTING_PLAN, SECTION, girder_lines, piles_in
from ..shared.measuring import (
    Measure,
    called,
    dimensioned,
    drawn,
    views,
    written,
    written_range,
)
from ..shared.notes import PILE_NAME, geotechnical_data, pile_names, required_notes
from ..shared.plan import plan_of
from ..stem.features import is_stub
from ..stem.layout import spanning
from .features import (
    CAP_PLAN,
    body_sections,
    cap_only,
    is_cap,
    least,
    not_for_it,
)

_LEAST_SPACING, _IN_SIZES, _EDGE, _SHAFT_EDGE = 30.0, 2.5, 9.0, 12.0
_CONCRETE_IN = 6.0
_ONE_PILE = 3.0  # lines in a section that are nearer are of one pile
_SLOPE = 0.1  # in 12
_NOTES = {
    "the pile's size, grade and points": (r"\bHP ?\d", r"grade \d", "points"),
    "the greatest factored loads": (r"[\d.]+ tons? \(strength", r"[\d.]+ tons? \(service"),
    "the resistance factor": ("resistance factor",),
    "the estimated length and splices": ("estimated", "length", "splice"),
    "the number of piles and test piles": ("test piles?", r"\d"),
}
_OF_STEEL = ("the pile's size, grade and points", "the estimated length and splices")


def _no_piles(abutment: Abutment) -> Verdict | None:
    return None if is_cap(abutment) else spread_footing(abutment)


def _plan(abutment: Abutment) -> View:
    return views(abutment, CAP_PLAN if is_cap(abutment) else FOOTING_PLAN, "plan of the piles")[0]


def _rows(abutment: Abutment) -> list[list[Box]]:
    """Each from left to right."""
    view = _plan(abutment)
    if not is_cap(abutment):
        return [sorted(row) for row in FootingPlan(view).rows.values()]
    drawn(view, "pile")
    return [sorted(piles_in(view))]


def _sections(abutment: Abutment) -> list[View]:
    """The abutment's own that show a pile, and then those of its wings."""
    own = body_sections(abutment)
    if not (found := [view for view in own if view.lines("pile")]):
        raise fault(own[0], "no pile is drawn")
    return found + [v for v in abutment.views(SECTION) if v.lines("pile") and v.lines("wing") and v not in own]


def _piles(section: View) -> list[Lines]:
    """The edge of a turned pile's flange may stand just clear of the rest of it."""
    found = list[Lines]()
    for each in drawn(section, "pile").groups():
        apart = not found or each.box.left - found[-1].box.right > _ONE_PILE
        found.append(each if apart else Lines((*found.pop(), *each)))
    return found


def _name(abutment: Abutment) -> str:
    for view in (*_sections(abutment), _plan(abutment), *abutment.views("ELEVATION")):
        for text in view.saying(PILE_NAME):
            return min(pile_names(text.words))
    raise fault(_sections(abutment)[0], "no callout gives the type of pile")


def spacing(abutment: Abutment, greatest: float | None = None) -> Verdict:
    """Each space along each row of the plan, against the size that a callout gives; and the rows' distance apart."""
    if spread := _no_piles(abutment):
        return spread
    view, rows, name = _plan(abutment), _rows(abutment), _name(abutment)
    closest = max(_LEAST_SPACING, _IN_SIZES * (notation.number(name) or 0))
    greatest = None if "SHAFT" in view.title else greatest  # the limit is for driven piles
    spaces = [
        Measure(view, "a space between piles", X, a.centre[X], b.centre[X], a.centre[Y]).within(closest, greatest)
        for row in rows
        for a, b in pairwise(row)
    ]
    if not spaces:
        raise fault(view, "no row has two piles", rows[0][0].centre)
    for front, back in pairwise(rows):
        a, b = min(((a.centre, b.centre) for a in front for b in back), key=lambda pair: math.dist(*pair))
        Measure(view, "the space between two rows' piles", Y, a[Y], a[Y] + math.dist(a, b), a[X]).within(closest)
    found = written_range(each.length for each in spaces)
    return Verdict(f"{sum(map(len, rows))} piles, {name}, are {found} apart along their rows.", view.at())


def _heads(view: View) -> list[Measure]:
    footing = drawn(view, "footing")
    boxes = (each.box for each in _piles(view))
    return [Measure(view, "a pile's embedment", Y, footing.box.bottom, box.top, box.centre[X]) for box in boxes]


def embedment(abutment: Abutment, cap: float, stub: float = 12.0, footing: float = 12.0) -> Verdict:
    """Each pile's head above the bottom of the concrete, in each section. A concrete pile or a shaft needs 6 in."""
    if spread := _no_piles(abutment):
        return spread
    own, found = body_sections(abutment), list[Measure]()
    steel, needed = (
        _name(abutment).startswith("HP"),
        cap if is_cap(abutment) else stub if is_stub(abutment) else footing,
    )
    for view in _sections(abutment):
        deep = _CONCRETE_IN if not steel else needed if view in own else footing
        found += (each.within(deep) for each in _heads(view))
    dimensioned([each for each in found if each.view in own])
    evidence = f"The piles are {written_range(each.length for each in found)} into the concrete, as dimensioned."
    return Verdict(evidence, found[0].view.at(found[0].point))


def _ends(abutment: Abutment, row: Sequence[Box]) -> tuple[float, float]:
    view, (x, y) = _plan(abutment), row[len(row) // 2].centre
    span = spanning(view, "the length of the concrete", X, (x, y))
    return span.low, span.high


def edges(abutment: Abutment, to_ends: tuple[float, float] | None = None) -> Verdict:
    """From the side of each pile to the faces in the sections, and from each end pile to the end in the plan."""
    if spread := _no_piles(abutment):
        return spread
    view, centres = _plan(abutment), list[float]()
    clear = _SHAFT_EDGE if "SHAFT" in view.title else _EDGE
    found = [edge_distance(each, pile, clear) for each in _sections(abutment) for pile in _piles(each)]
    for row in _rows(abutment):
        (low, high), first, last, y = _ends(abutment, row), row[0], row[-1], row[0].centre[Y]
        for span in ((low, first.left), (last.right, high)):
            found.append(Measure(view, "the distance from a pile to the end", X, *span, y).within(clear))
        for span in ((low, first.centre[X]), (last.centre[X], high)) if to_ends else ():
            measure = Measure(view, "the distance from an end pile's centre to the end", X, *span, y)
            centres.append(measure.within(*to_ends or ()).length)
    ends = f" The end piles are centred {written_range(centres)} from the ends." if centres else ""
    return Verdict(f"The piles are {written(least(found).length)} or more from every edge.{ends}", view.at())


def set_in(abutment: Abutment, **depths: float) -> Verdict:
    """Each pile's head and sides against the concrete in each section, and the end piles in the plan."""
    deep = embedment(abutment, **depths)
    return deep if deep.status == "n/a" else Verdict(f"{deep.evidence} {edges(abutment).evidence}", deep.place)


def one_row(abutment: Abutment, *, per_girder: bool = False) -> Verdict:
    """The piles' centres across the cap's plan, their lean in the sections, and their number against the girders'."""
    if other := cap_only(abutment):
        return other
    view, (row,) = _plan(abutment), _rows(abutment)
    level = median(each.centre[Y] for each in row)
    for pile in row:
        if (off := abs(pile.centre[Y] - level)) > 0.5:
            flag(fault(view, f"a pile is {written(off)} out of the row", pile.centre))
    for section in _sections(abutment):
        for pile in _piles(section):
            if abs(lean := lean_of(pile)) > _SLOPE:
                flag(fault(section, f"a pile is battered {abs(lean):.1f}:12", pile.box.centre))
    girders, name = len(girder_lines(plan_of(abutment))), _name(abutment)
    if per_girder and len(row) < girders:
        flag(fault(view, f"{len(row)} piles are drawn under {girders} girders"))
    if per_girder and not name.startswith("HP"):
        flag(fault(view, f"the piles are {name}, not H-piles"))
    return Verdict(f"{len(row)} plumb piles, {name}, stand in one row under {girders} girders.", view.at())


def batter(abutment: Abutment, standard: float) -> Verdict:
    """The lean of each pile in the sections of the footings, and the callout of the front one."""
    if spread := _no_piles(abutment):
        return spread
    if is_cap(abutment):
        return not_for_it(abutment, "a cap on one row of piles, with no front row to batter")
    leans = list[float]()
    for view in _sections(abutment):
        for pile in (piles := _piles(view)):
            leans.append(lean := lean_of(pile))
            if lean < -_SLOPE:
                flag(fault(view, "a pile is battered toward the fill", pile.box.centre))
        says_batter(view, called(view, PILE_NAME, "the type of pile")[0], lean_of(piles[-1]))
    if odd := [lean for lean in leans if min(abs(lean), abs(lean - standard)) > _SLOPE]:
        evidence = f"Piles are battered {odd[0]:.1f}:12, not the standard {standard:g}:12. Confirm that it is approved."
        return Verdict(evidence, _sections(abutment)[0].at(), "manual")
    how = f"battered {max(leans):.1f}:12" if max(leans) > _SLOPE else "plumb"
    return Verdict(f"The front piles are {how}, as drawn and as called out.", _sections(abutment)[0].at())


def pile_notes(abutment: Abutment) -> Verdict:
    """One note with the key words of each subject; and the table's load against its resistance."""
    table = geotechnical_data(abutment)
    if _no_piles(abutment):
        return table
    steel = _name(abutment).startswith("HP")
    notes = required_notes(abutment, {name: words for name, words in _NOTES.items() if steel or name not in _OF_STEEL})
    return Verdict(f"{notes.evidence} {table.evidence}", notes.place)
