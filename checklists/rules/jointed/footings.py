"""The plan of the footing, and the piles or shafts under it."""

import math
import re
from dataclasses import dataclass
from functools import cached_property
from statistics import median

from ...reading import notation
from ...reading.abutments import Abutment
from ...reading.geometry import Box, Lines, X, Y, distinct
from ...reading.views import Callout, View
from ..rule import Verdict, fault, flag
from ..shared.features import FOOTING_PLAN, SECTION, level_of, piles_in, shows
from ..shared.measuring import Measure, alike, called, dimensioned, drawn, labelled, views, written
from ..shared.notes import PILE_NAME, pile_names
from ..shared.strings import located
from ..shared.views import QUARTER, no_smaller
from ..stem.features import stem_sections
from ..stem.layout import footing_length, footing_width, spanning
from .layout import from_baseline

_BATTERS = (3.0, 4.0)  # in 12
_SLOPE = 0.1  # in 12: how far a batter may be from its callout
_BATTER = r"batter\w*\D{0,4}(\d+(?:\.\d+)?) ?(?::|in|on) ?12"
_STEEL_IN, _CONCRETE_IN = 12.0, 6.0
_PILE_EDGE, _SHAFT_EDGE = 9.0, 12.0
_NOMINAL = 1.0  # how far an H-pile's flange is from its nominal size
_WIDEST_BARS = 24.0  # a wider run of spaces is one of piles
_COUNT = r"^(\d+) (?:plumb |battered )?(?:piles|shafts)"


@dataclass(frozen=True)
class FootingPlan:
    view: View

    @cached_property
    def length(self) -> Measure:
        level = level_of(self.view, "layout_line")
        return spanning(self.view, "the footing's length", X, (self._middle, level))

    @cached_property
    def _middle(self) -> float:
        return median(x for x, _ in drawn(self.view, "rebar:AF").points)

    @cached_property
    def width(self) -> Measure:
        return footing_width(self.view, self.length.point[X])

    def ends(self, level: float) -> tuple[float, float]:
        found = spanning(self.view, "the footing's length", X, (self.length.point[X], level))
        return found.low, found.high

    @cached_property
    def rows(self) -> dict[float, list[Box]]:
        """The piles under the abutment's own footing, by their centrelines from the toe to the heel."""
        levels = distinct((each.middle[Y] for each in drawn(self.view, "centreline").parallel(0)), 1)
        rows: dict[float, list[Box]] = {level: [] for level in levels}
        for pile in piles_in(self.view) if rows else ():
            x, y = pile.centre
            if self.width.low < y < self.width.high and (ends := self.ends(y))[0] < x < ends[1]:
                rows[min(levels, key=lambda level, y=y: abs(level - y))].append(pile)
        if not rows or not all(rows.values()):
            raise fault(self.view, "no piles are drawn on the centerline of a row")
        return rows

    def callout(self, level: float) -> Callout:
        """The one that counts a row."""
        piles = self.rows[level]
        for each in self.view.callouts(_COUNT):
            if any(pile.distance(each.tip) < 1 for pile in piles):
                return each
        raise fault(self.view, "no callout counts a row of piles", piles[0].centre)


def _plan(abutment: Abutment) -> FootingPlan:
    return FootingPlan(views(abutment, FOOTING_PLAN, "footing plan")[0])


def spread_footing(abutment: Abutment) -> Verdict | None:
    """Not applicable, if neither the title of the footing's plan nor any view shows a pile or a shaft."""
    view = _plan(abutment).view
    if shows(abutment, "pile") or re.search("PILE|SHAFT", view.title):
        return None
    drawn(view, "footing")
    return Verdict(f"{view.title} is of a spread footing, and no view shows a pile.", view.at(), "n/a")


def _footing(abutment: Abutment, plan: FootingPlan) -> str:
    view, section = plan.view, stem_sections(abutment)[0]
    scale, length, cut = no_smaller(view, QUARTER), footing_length(view), drawn(section, "footing").box
    dimensioned([plan.width])
    alike([Measure(section, "the footing's width", X, cut.left, cut.right, cut.bottom), plan.width])
    bars = drawn(view, "rebar:AF")
    if not bars.parallel(0).only(lambda each: each.length > plan.width.length / 2):
        flag(fault(view, "no bars are drawn along the footing"))
    for mat in ("top", "bottom"):
        called(view, rf"\bAF\d+,? {mat}", f"the bars of the {mat} mat")
    runs = [each.words for each in view.contents.dimensions if each.axis == X]
    runs += (text.words for text in view.texts if text.layer == "dimension")
    pitches = [(notation.length(each) or 0) / count for each in runs if (count := notation.spaces(each)[0]) > 1]
    if not (close := [each for each in pitches if 0 < each < _WIDEST_BARS]):
        raise fault(view, "no dimension spaces the bars across the footing")
    return (
        f"{view.title} is at {scale}. It dimensions a footing of {written(length.length)} x "
        f"{written(plan.width.length)}, as in the section, with two mats of bars at up to {written(max(close))}."
    )


def lean_of(pile: Lines) -> float:
    """In 12, toward the right of a section as it goes down."""
    side = pile.parallel(90, 45).longest
    return 12 * (side.start[X] - side.end[X]) / (side.end[Y] - side.start[Y])


def _toe_pile(section: View) -> Lines:
    return drawn(section, "pile").groups()[-1]


def says_batter(view: View, callout: Callout, lean: float) -> None:
    found = callout.text.says(_BATTER)
    stated = float(found[1]) if found else 0.0 if callout.text.says("plumb|vertical") else None
    if stated is None or abs(stated - abs(lean)) > _SLOPE:
        flag(fault(view, f"'{callout.text.words}' does not give the batter drawn, {abs(lean):.1f}:12", callout.tip))


def _pile_layout(abutment: Abutment, plan: FootingPlan) -> str:
    for level, piles in plan.rows.items():
        text, tip = plan.callout(level)
        if (found := text.says(_COUNT)) and int(found[1]) != len(piles):
            flag(fault(plan.view, f"the callout counts {found[1]} in a row, but {len(piles)} are drawn", tip))
    toe, lean = plan.callout(min(plan.rows)), abs(lean_of(_toe_pile(stem_sections(abutment)[0])))
    if lean > _SLOPE and not toe.text.says(r"batter.*towards? (?:the )?(?:span|toe|front)"):
        flag(fault(plan.view, "nothing says that the toe piles are battered toward the span", toe.tip))
    counts = " and ".join(str(len(piles)) for piles in plan.rows.values())
    return (
        f"Its rows have {counts}, as counted; the front is {'battered toward the span' if lean > _SLOPE else 'plumb'}."
    )


def footing_plan(abutment: Abutment) -> Verdict:
    """The scale; the footing against its dimensions and the section; both mats; and any piles' count and batter."""
    plan = _plan(abutment)
    footing = _footing(abutment, plan)
    return Verdict(footing if spread_footing(abutment) else f"{footing} {_pile_layout(abutment, plan)}", plan.view.at())


def pile_plan(abutment: Abutment) -> Verdict:
    """The scale; the footing against its dimensions and the section; both mats; and the piles' count and batter."""
    return spread_footing(abutment) or footing_plan(abutment)


def spread_plan(abutment: Abutment) -> Verdict:
    """The scale; the footing against its dimensions and the section; both mats; and its place from the tie point."""
    plan = _plan(abutment)
    if not spread_footing(abutment):
        count = sum(map(len, plan.rows.values()))
        return Verdict(f"{plan.view.title} shows {count} piles or shafts under the footing.", plan.view.at(), "n/a")
    view, level, ends = plan.view, plan.length.across, (plan.length.low, plan.length.high)
    from_baseline(view, "an end of the footing", [(x, level) for x in ends], ends)
    sides = [(plan.width.across, y) for y in (plan.width.low, plan.width.high)]
    located(view, "a side of the footing", sides, Y, level, "the face of backwall")
    return footing_plan(abutment)


def piles_located(abutment: Abutment) -> Verdict:
    """A string of dimensions from the baseline to each pile along its row, and from the face of backwall to the row."""
    if spread := spread_footing(abutment):
        return spread
    plan = _plan(abutment)
    view, level = plan.view, level_of(plan.view, "layout_line")
    labelled(view, "^face of backwall", "layout_line", "the face of backwall")
    tie = labelled(view, "^tie point", "baseline", "the tie point")
    for row, piles in plan.rows.items():
        from_baseline(view, "a pile", [(pile.centre[X], row) for pile in piles], plan.ends(row))
        located(view, "a pile", [pile.centre for pile in piles], Y, level, "the face of backwall")
    offsets = " and ".join(written(abs(row - level)) for row in plan.rows)
    count = sum(map(len, plan.rows.values()))
    evidence = f"Dimensions lead from the tie point to {count} piles, in rows {offsets} from the face of backwall."
    return Verdict(evidence, view.at(tie.tip))


def _pile_sections(abutment: Abutment) -> list[View]:
    """The abutment's, and then those of its wings."""
    own = stem_sections(abutment)
    return own + [v for v in abutment.views(SECTION) if v.lines("pile") and v.lines("wing") and v not in own]


def _named(view: View) -> Callout:
    return called(view, PILE_NAME, "the type of pile")[0]


def pile_type(abutment: Abutment) -> Verdict:
    """The size and batter of the toe pile in each section and in the plan, against the callouts and 3:12 to 4:12."""
    if spread := spread_footing(abutment):
        return spread
    sections, plan = _pile_sections(abutment), _plan(abutment)
    for view in sections:
        pile, callout = _toe_pile(view), _named(view)
        says_batter(view, callout, lean := lean_of(pile))
        if lean < -_SLOPE:
            flag(fault(view, "the toe pile is battered toward the fill", pile.box.centre))
        elif lean > _SLOPE and not _BATTERS[0] - _SLOPE <= lean <= _BATTERS[1] + _SLOPE:
            flag(fault(view, f"the toe pile is battered {lean:.1f}:12, outside 3:12 to 4:12", pile.box.centre))
    callout, lean = _named(sections[0]), lean_of(_toe_pile(sections[0]))
    name = min(pile_names(callout.text.words))
    says_batter(plan.view, plan.callout(min(plan.rows)), lean)
    size, heel = notation.number(name) or 0, plan.rows[max(plan.rows)][0]
    if abs(min(heel.width, heel.height) - size) > _NOMINAL:
        flag(fault(plan.view, f"a pile is drawn {written(heel.width)} wide, but is called {name}", heel.centre))
    how = f"battered {lean:.1f}:12" if lean > _SLOPE else "plumb"
    return Verdict(f"The toe piles are {name} and {how}, as drawn and as called out.", sections[0].at(callout.tip))


def edge_distance(view: View, pile: Lines, least: float) -> Measure:
    """At the bottom of the footing. A battered pile counts at its true size, not that of its slanting cut."""
    footing, name = drawn(view, "footing").box, "the distance from a pile to the footing's edge"
    if len(sides := pile.cut(Y, footing.bottom)) < 2:
        raise fault(view, "a pile does not reach the footing", pile.box.centre)
    middle, half = (sides[0] + sides[-1]) / 2, (sides[-1] - sides[0]) / 2 / math.hypot(1, lean_of(pile) / 12)
    spans = ((footing.left, middle - half), (middle + half, footing.right))
    return Measure(view, name, X, *min(spans, key=lambda span: span[1] - span[0]), footing.bottom).within(least)


def pile_details(abutment: Abutment) -> Verdict:
    """The toe pile's size and batter against its callouts; and the embedment and edge distance in sections and plan."""
    named = pile_type(abutment)
    if named.status == "n/a":
        return named
    plan, depths, edges = _plan(abutment), list[Measure](), list[Measure]()
    least = _SHAFT_EDGE if "SHAFT" in plan.view.title else _PILE_EDGE
    for view in _pile_sections(abutment):
        bottom, piles = drawn(view, "footing").box.bottom, drawn(view, "pile").groups()
        deep = _STEEL_IN if _named(view).text.says(r"\bHP") else _CONCRETE_IN
        own = [Measure(view, "a pile's embedment", Y, bottom, each.box.top, each.box.centre[X]) for each in piles]
        dimensioned([each.within(deep) for each in own])
        depths += own
        edges += (edge_distance(view, each, least) for each in piles)
    for level, piles in plan.rows.items():
        (low, high), name = plan.ends(level), "the distance from a pile to the footing's end"
        spans = ((low, min(each.left for each in piles)), (max(each.right for each in piles), high))
        edges += (Measure(plan.view, name, X, *span, level).within(least) for span in spans)
    evidence = (
        f"They are {written(min(each.length for each in depths))} or more into the footing, as dimensioned, and "
        f"{written(min(each.length for each in edges))} or more from its edges."
    )
    return Verdict(f"{named.evidence} {evidence}", named.place)
