"""The views from above: the concrete, and the piles with the footing's bars."""

import math
from collections.abc import Sequence
from itertools import pairwise

from ...details.geometry import Vec2
from ...details.model import Kind, Model
from ..callouts import elevation_of, on_line
from ..cutter import FROM_ABOVE
from ..dimensions import Side, Span, chain, gathered
from ..general import located
from ..graphics import Dash, Figure, Pen, Symbol
from ..shared.baseline import baseline_label, baseline_name, skew_words, tie_label
from ..shared.common import CENTRE, DOWN, GIRDER_LINE, UP, finish_long, lap_spans, long_view
from ..shared.end import Piece
from ..shared.marking import PHANTOM_WEIGHT, count_bars
from ..shared.plans import north_arrow, tied
from ..shared.tables import pile_name
from ..symbols import TIE_POINT
from ..view import View
from .common import HAUNCH_DETAILS, LAYOUT_LINE, at_changes, batter_text, break_wings, inner_layers, poured_together
from .end import End

_SHOWN = 5  # cross bars, of each layer


def _in_bays(end: End, y: float, shares: Sequence[float] = (0.5, 0.4, 0.6)) -> list[Vec2]:
    return [end.plan(a.s + share * (b.s - a.s), y) for a, b in pairwise(end.girders) for share in shares]


def _break_to_tie(view: View, end: End, y: float) -> None:
    """On a line along the abutment, where the baseline is drawn closer than it is."""
    if end.tie:
        x = end.plan(end.tie, y)[0] + (24 if end.tie < end.ends[0] else -24)
        view.break_line((x, y - 8), (x, y + 8))


def _references(view: View, model: Model, end: End, tie_text: str) -> None:
    """The line that the abutment is laid out from, the baseline, and the tie point where they cross."""
    y, top, tie = end.reference, end.across[1] + 22, end.plan(end.tie, end.reference)
    first, last = min(end.footing_ends[0], end.tie) - 8, max(end.footing_ends[1], end.tie) + 8
    view.line([end.plan(first, y), end.plan(last, y)], LAYOUT_LINE)
    view.line([end.plan(end.tie, end.across[0] - 6), end.plan(end.tie, top)], Pen("baseline", Dash.CENTRE))
    if view.shows(tie):
        view.add(Symbol(TIE_POINT, view.paper(tie)))
    _break_to_tie(view, end, y)
    baseline = baseline_label(model, end.abutment)
    view.callout(tie_text, tie, toward=UP, inside=True)
    view.callout(baseline, *(end.plan(end.tie, top - drop) for drop in (2, 7, 12)), toward=UP)
    view.callout(end.reference_name, *_in_bays(end, y, (0.5, 0.3, 0.7)), toward=UP, inside=True)


def _widths(view: View, end: End, side: Side, ys: Sequence[float]) -> None:
    s = end.footing_ends[side.outward > 0]
    view.dimension(side, chain([end.plan(s, y) for y in (end.toe, *ys, end.heel)], 1))


def _plan_dimensions(view: View, end: End) -> None:
    y, skew, datum = end.reference, end.axes.skew, end.plan(0, end.reference)[0]
    places = [end.plan(s, y) for s in (*end.stem_ends, *(girder.s for girder in end.girders))]
    view.dimension(Side.TOP, tied(end, places, gather=False, y=y), datum=datum)
    outer = [wing.ring("base")[1][:2] for wing in end.wings]
    if end.u_backs:
        outer = [end.plan(end.axes.s_of((*corner, 0)), y) for corner in outer]
    halves = chain([*outer, end.plan(0, y)] if outer[0][0] < datum < outer[1][0] else outer, 0)
    tips = [] if end.u_backs or end.shortened else [wing.wing_point("back")[:2] for wing in end.wings]
    words = "wing and joint" if end.abutment.under("filler.wing") else "wing"
    wings = [Span(tip, corner, suffix=words) for tip, corner in zip(tips, outer, strict=False)]
    view.dimension(Side.TOP, [*wings[:1], *halves, *wings[1:]], datum=datum)
    if tips or len(halves) > 1:
        view.dimension(Side.TOP, chain(tips or outer, 0), datum=datum)
    edges = [s for girder in end.girders for s in end.seat_ends(girder)]
    seats = chain([end.plan(s, end.front) for s in (*end.stem_ends, *edges)], 0)
    view.dimension(Side.BOTTOM, seats, "Seats", datum=end.plan(0, end.front)[0])
    if end.bare:
        corners = [corner[:2] for corner in end.wings[0].ring("base")[:2]]
        view.dimension(Side.LEFT, chain([*corners, end.plan(end.stem_ends[0], end.front)], 1))
    else:
        _widths(view, end, Side.LEFT, (end.front, end.back))
        _widths(view, end, Side.LEFT, ())
    s = end.stem_ends[1]
    across = [end.plan(s, y) for y in (end.front, end.bearing_line, end.seat_line, end.reference, end.back)]
    view.dimension(Side.RIGHT, chain(across, 1) * (not end.bare))
    radius = (end.across[1] - y) / view.scale + 0.35
    view.angle(end.plan(end.tie, y), 90, 90 + (skew or -90), radius, skew_words(end.abutment))


def plan(model: Model, end: End, piece: Piece) -> Figure:
    abutment, footings = end.abutment, [] if end.bare else end.abutment.of(Kind.FOOTING)
    view = long_view(end, "PLAN", piece, FROM_ABOVE, dict.fromkeys(Side, 0.3))
    stem = poured_together([*abutment.of(Kind.STEM), *abutment.of(Kind.HAUNCH)])
    others = [part for part in end.standing if part.kind not in (Kind.STEM, Kind.HAUNCH)]
    with view.within(*end.limits):
        view.project([*abutment.of(Kind.HAUNCH), *others], [stem])
        view.project([stem, *footings], others)
        for seat in abutment.of(Kind.PEDESTAL) if abutment.type == "stub" else ():
            view.project([seat])  # so thin that the stem would hide some of its edges
    break_wings(view, end, [*footings, *abutment.of(Kind.WING)])
    view.project(abutment.of(Kind.BOLT))
    for girder in end.girders:
        foot = end.plan(girder.s, end.across[0] - (10 if end.bare else 4))
        view.line([foot, end.plan(girder.s, end.reference)], GIRDER_LINE)
        view.label(f"℄ {end.member.capitalize()} {girder.number}", foot, DOWN)
    view.line([end.plan(s, end.bearing_line) for s in end.stem_ends], CENTRE)
    view.callout("℄ bearings", *_in_bays(end, end.bearing_line)[::-1], toward=DOWN, inside=True)
    if "trough.floor" in abutment.lines:
        text = f"Trough, see sheet {end.sheet('SECTION ALONG TROUGH')}"
        view.callout(text, *_in_bays(end, (end.seat_line + end.reference) / 2, (0.3, 0.7)), toward=UP, inside=True)
    if end.moving:
        face = abutment.lines["backwall.bottom"][0][1]
        view.line([end.plan(s, face) for s in end.ends], Pen("backwall", Dash.PHANTOM, PHANTOM_WEIGHT))
        text = f"Face of integral backwall,\nsee sheet {end.deck_end_sheet}"
        view.callout(text, *_in_bays(end, face)[::-1], toward=UP, inside=True)
    tie = elevation_of(tie_label(model, end.abutment), end.point("tie")[2])
    _references(view, model, end, tie)
    s = end.section_line
    view.section_marks("A", end.named("SECTION A"), (end.plan(s, end.front - 3), end.plan(s, end.back + 6)), 0)
    north_arrow(view, model, end, piece, end.back, end.across[1] + 24)
    located.in_plan(view, end, end.reference)
    _plan_dimensions(view, end)
    for wing in end.wings:
        xs, ys, _ = zip(*wing.ring("top"), strict=True)
        centre, name = (sum(xs) / 4, sum(ys) / 4), f"{wing.side} HAUNCH PLAN"
        view.detail_mark(
            HAUNCH_DETAILS[wing.side],
            end.named(name),
            centre,
            0.5 * math.hypot(max(xs) - min(xs), max(ys) - min(ys)) + 4,
            (wing.outward, -1),
        )
        face = "back" if end.u_backs else "front"
        edge = [wing.wing_point(f"root.{face}")[:2], wing.wing_point(face)[:2]]
        places = on_line(edge, (0.12, 0.08) if end.shortened else (0.7, 0.85, 0.5))
        places = [each for each in places if end.drawn((*each, 0))] or on_line(edge, (6 / math.dist(*edge),))
        text = f"{wing.side.capitalize()} wing,\nsee sheet {end.sheet(f'{wing.side} WING')}"
        view.callout(text, *places, toward=(-wing.outward, 0) if end.u_backs else DOWN)
    for name, corner in end.working_points.items():
        if corner[2] > end.base and end.drawn(corner):
            view.callout(name, corner[:2], toward=UP)
    bolts = [view.at(bolt.centre) for bolt in end.along(abutment.of(Kind.BOLT))[1:-1]]
    view.callout(f"Anchor bolts (typ.),\nsee sheet {end.sheet('ANCHOR BOLTS')}", *bolts, toward=DOWN, inside=True)
    remark = (
        f"Lengths above are along the {end.reference_name.lower()}. The tie point's elevation is at the top of slab."
    )
    return finish_long(view, end, "PLAN", piece, (end.across[0], end.across[1]), remark)


def _rows(view: View, end: End) -> None:
    ends = end.footing_ends
    for row, side, name in zip(end.rows, (Side.BOTTOM, Side.TOP), ("Front", "Back"), strict=True):
        if not row:
            continue
        places = [end.pile_place(pile)[:2] for pile in row]
        y = places[0][1]
        reach = (*ends, end.tie) if end.tie else ends
        view.line([end.plan(min(reach) - 8, y), end.plan(max(reach) + 8, y)], CENTRE)
        _break_to_tie(view, end, y)
        for pile, (x, _) in zip(row, places, strict=True):
            view.label(pile_name(pile), (x, end.toe if side is Side.BOTTOM else end.heel), (0, side.outward))
        spans = tied(end, [*(end.plan(s, y) for s in ends), *places], gather=True, y=y)
        view.dimension(side, spans, f"{name} {end.support}s", datum=end.plan(0, y)[0])
        how = (
            batter_text(end) + " toward the span" * bool(end.abutment.slopes["batter"])
            if side is Side.BOTTOM
            else "plumb"
        )
        how += f", {name.lower()} row" * (not end.abutment.slopes["batter"])
        text = f"{len(row)} {end.support}s, {row[0].designation},\n{how}"
        view.callout(text, *places[1:-1] or places, toward=(0, side.outward), once=True)
    if not end.support:
        spans = tied(end, [end.plan(s, end.reference) for s in ends], gather=False, y=end.reference)
        view.dimension(Side.TOP, spans, datum=end.plan(0, end.reference)[0])
    view.dimension(Side.TOP, chain([end.plan(s, end.heel) for s in ends], 0))
    _widths(view, end, Side.LEFT, [end.pile_place(row[0])[1] for row in end.rows if row] + [end.reference])
    _widths(view, end, Side.LEFT, ())


def _footing_bars(view: View, end: End) -> None:
    abutment, first = end.abutment, end.girders[0].s
    for role, words, start in (
        ("bottom", "bottom", first + 12),
        ("top", "top, 1 beside\neach bottom bar", first + 100),
    ):
        (bar_set,) = abutment.sets(f"footing.cross.{role}")
        shown = [bar for bar in bar_set.bars if end.s_of(bar) > start][:_SHOWN] or list(bar_set.bars[:_SHOWN])
        shown += at_changes(bar_set.bars, end.s_of) * (role == "bottom")
        count_bars(view, [bar_set], words, UP, {bar_set: shown}, (0.5, 0.6, 0.4, 0.7))
    inner_layers(view, abutment.sets("footing.inner"))
    (bottom,) = abutment.sets("footing.cross.bottom")
    places = [end.plan(s, end.toe) for s in (*end.footing_ends, *map(end.s_of, bottom.bars))]
    view.dimension(Side.BOTTOM, gathered(chain(places, 0), 0), bottom.mark)
    for role, index, toward in (("bottom", 0, DOWN), ("top", -1, UP)):
        sets = abutment.sets(f"footing.long.{role}")
        drawn = count_bars(
            view, sets, role, toward, {each: [each.bars[index]] for each in sets}, (0.62, 0.38, 0.7, 0.3, 0.8)
        )
        view.dimension(Side.TOP, lap_spans(sets, drawn, Side.TOP) if role == "top" else [])
    count_bars(view, abutment.sets("footing.hairpin"), "hairpins,\n1 at each front pile", DOWN, shares=(0.5, 0.4, 0.6))


def footing_plan(model: Model, end: End, piece: Piece) -> Figure:
    name, abutment = end.footing_plan, end.abutment
    view = long_view(end, name, piece, FROM_ABOVE, {Side.TOP: 0.65, Side.BOTTOM: 0.8, Side.LEFT: 0.45})
    with view.within(*end.limits):
        view.project(abutment.of(Kind.FOOTING))
    break_wings(view, end, abutment.of(Kind.FOOTING))
    for pile in [*end.rows[0], *end.rows[1]] if end.shortened else abutment.of(Kind.PILE):
        end.draw_pile(view, pile)
    _references(view, model, end, "Tie point")
    _rows(view, end)
    _footing_bars(view, end)
    located.in_footing_plan(view, end, end.footing_ends[0])
    middle = sum(end.tips) / 2
    for point_name, corner in end.working_points.items():
        if corner[2] < end.base and end.drawn(corner):
            view.callout(
                point_name, corner[:2], toward=(1 if corner[0] > middle else -1, 1 if corner[1] > end.back else -1)
            )
    for wing in end.wings:
        if wing.footing:
            text = f"{wing.side.capitalize()} wing footing,\nsee sheet {end.sheet(f'{wing.side} WING FOOTING')}"
            corners = [end.point(f"wing_footing.{wing.side}.{at}.back")[:2] for at in ("first", "last")]
            places = on_line(corners, (0.08, 0.04) if end.shortened else (0.5, 0.3))
            if end.flared and end.shortened:  # its back may lie beyond the break
                places = [end.plan(end.footing_ends[wing.outward > 0] + wing.outward * 10, end.back)]
            view.callout(text, *places, toward=(-wing.outward, 0) if end.u_backs else UP)
    line = baseline_name("the", end.abutment)
    placed = f"{end.support.title()}s are located along their rows from {line}. " * bool(end.support)
    remark = f"{placed}A few of each set of bars are shown."
    return finish_long(view, end, name, piece, (end.toe, end.heel), remark)
