"""The three views from above: concrete, piles and footing bars, and backwall bars."""

from collections.abc import Sequence
from itertools import pairwise

from ...details import lengths
from ...details.model import Kind, Model, Part
from ..backwall.plans import SPREAD, in_bays, stirrup_string, stirrups_and_ties
from ..callouts import counted, elevation_of, on_line, on_lines
from ..cutter import FROM_ABOVE
from ..dimensions import Side, Span, chain, gathered
from ..general import located
from ..graphics import Figure
from ..linework import CUT_WEIGHT
from ..row.common import halves, name_references, reference_lines
from ..row.end import End
from ..row.points import footing_points, wing_points
from ..shared.baseline import skew_words, tie_label
from ..shared.common import DOWN, UP, finish_long, girders_in_plan, long_view
from ..shared.end import Piece
from ..shared.plans import north_arrow, tied
from ..shared.tables import pile_name
from ..view import View

_U_BACK_SHOWN = 20.0


def _widths(view: View, end: End) -> None:
    corners = [end.plan(end.footing_ends[0], y) for y in (end.front, end.centre, 0, end.back)]
    view.dimension(Side.LEFT, chain(corners, 1))
    view.dimension(Side.LEFT, [Span(corners[0], corners[-1])])


def _plan_dimensions(view: View, end: End) -> None:
    edges, tips, skew = [(s, 0.0) for s in end.ends], [(s, 0.0) for s in end.tips], end.axes.skew
    view.dimension(Side.TOP, tied(end, [*edges, *((girder.s, 0.0) for girder in end.girders)], gather=False), datum=0)
    wings = [Span(tip, edge, suffix="wing") for tip, edge in zip(tips, edges, strict=True)]
    view.dimension(Side.TOP, [wings[0], *halves(edges), wings[1]], datum=0)
    view.dimension(Side.TOP, chain(tips, 0), datum=0)
    dowels, spans = [end.s_of(dowel) for dowel in end.abutment.of(Kind.DOWEL)], list[Span]()
    typical = end.even_bays and end.even_overhangs
    stops = [end.ends[0], end.girders[0].s, end.girders[1].s if typical else end.ends[1]]
    for start, stop in pairwise(stops):
        row = chain([end.plan(s, end.centre) for s in (start, *(s for s in dowels if start < s < stop), stop)], 0)
        spans += [row[0], *gathered(row[1:-1], 0), *row[1:][-1:]]
    view.dimension(
        Side.BOTTOM,
        spans,
        "Dowel spacing" + ", typical\nof each end and bay" * typical,
        datum=end.plan(end.girders[0].s, end.centre)[0],
    )
    _widths(view, end)
    if end.u_backs:
        corners = [end.wing_point(end.sides[1], name)[:2] for name in ("front", "back")]
        view.dimension(Side.RIGHT, chain([*corners, end.plan(end.tips[1], 0)], 1))
    else:
        view.dimension(Side.RIGHT, [Span(end.plan(end.tips[1], end.wing_front), end.plan(end.tips[1], end.back))])
    view.angle((end.tie, 0), 90, 90 + (skew or -90), end.behind / view.scale + 0.5, skew_words(end.abutment))


def _name_wings(view: View, end: End) -> None:
    for side, root, tip in zip(end.sides, end.ends, end.tips, strict=True):
        inward = -1 if root < tip else 1
        view.callout(
            elevation_of("", end.abutment.points[f"edge.{side}"][2]), (root, 0.0), toward=(inward * end.u_backs, 1)
        )
        name = f"{side.capitalize()} wing,\nsee sheet {end.sheet(f'{side} WING')}"
        if end.u_backs:
            corner = end.wing_point(side, "inside.back")
            view.callout(
                name, *on_line([end.plan(root, end.behind), corner[:2]], (0.6, 0.45, 0.75)), toward=(inward, 0)
            )
            view.callout(elevation_of("Top of wing", corner[2]), corner[:2], toward=(inward, 0))
        else:
            view.callout(name, *on_line([end.plan(s, end.wing_front) for s in (root, tip)]), toward=DOWN)
    for name, corner in wing_points(end).items():
        view.callout(name, corner[:2], toward=(1 if corner[0] > sum(end.ends) / 2 else -1, 1))


def plan(model: Model, end: End, piece: Piece) -> Figure:
    abutment, top = end.abutment, end.behind + 30
    view = long_view(end, "PLAN", piece, FROM_ABOVE, dict.fromkeys(Side, 0.3) | {Side.TOP: 0.35})
    concrete, dowels = abutment.of(Kind.BACKWALL, Kind.WING), end.along(abutment.of(Kind.DOWEL))
    view.project([*concrete, *abutment.of(Kind.FOOTING)] if end.wings_on_footing else concrete)
    girders_in_plan(view, end, concrete)
    view.project(abutment.of(Kind.PEDESTAL), concrete, hidden=True)
    view.project([*dowels, *abutment.of(Kind.BOLT)])
    for eps in abutment.of(Kind.EPS):
        view.outline(eps)
        view.callout(f"{eps.designation} EPS", *in_bays(end, end.behind)[::-1], toward=UP)
    reference_lines(view, end, end.tips, (end.span_end - 6, top))
    beside = end.typical_girder.s - end.flange_width(end.typical_girder) / 2 - (2 if end.prestressed else 14)
    for letter, s in (("A", beside), ("B", end.typical_bay)):
        cutting = (end.plan(s, end.front - 3), end.plan(s, end.behind + 3))
        view.section_marks(letter, end.named(f"SECTION {letter}"), cutting, 0)
    north_arrow(view, model, end, piece, end.back, top)
    _plan_dimensions(view, end)

    tie = elevation_of(tie_label(model, end.abutment), abutment.points["tie"][2])
    name_references(view, model, end, tie, top, [x for x, _ in in_bays(end, 0)])
    _name_wings(view, end)
    located.in_plan(view, end, 0)
    view.callout("Approach slab seat", *in_bays(end, end.back / 2)[::-1], toward=UP)
    row = [view.at(dowel.centre) for dowel in dowels[::-3]]
    view.callout(f"{len(dowels)} dowels,\n{dowels[0].designation}", *row[1:] or row, toward=DOWN, once=True)
    bolts = [view.at(each.centre) for each in end.along(abutment.of(Kind.BOLT))[::-1]]
    for block in end.along(abutment.of(Kind.PEDESTAL))[::-1]:
        bolts.append(end.plan(end.s_of(block) + 0.3 * end.bottom_width(end.girders[0]), view.bounds(block)[0][1]))
    view.callout(f"Temporary support (typ.),\nsee sheet {end.sheet('TEMPORARY SUPPORT')}", *bolts, toward=DOWN)
    return finish_long(view, end, "PLAN", piece, (end.span_end, end.behind), "Lengths above are along the end of slab.")


def footing_plan(model: Model, end: End, piece: Piece) -> Figure:
    name, abutment, skew = "PILE AND FOOTING REINFORCEMENT PLAN", end.abutment, end.axes.skew
    view = long_view(end, name, piece, FROM_ABOVE, {Side.TOP: 0.4, Side.BOTTOM: 0.75, Side.LEFT: 0.55})
    piles = end.along(abutment.of(Kind.PILE))
    view.project(abutment.of(Kind.FOOTING))
    for pile in piles:
        view.cut([pile], -pile.centre[2], CUT_WEIGHT)
        view.label(pile_name(pile), end.plan(end.s_of(pile), end.front - 1), DOWN)
    reference_lines(view, end, end.footing_ends, (end.front - 2, end.back + 28))
    stirrups = {bar_set: view.bars(bar_set) for bar_set in abutment.sets("footing.stirrup")}
    long_bars = {bar_set: view.bars(bar_set) for bar_set in abutment.sets("footing.top")}

    edges, centres = [end.plan(s, end.centre) for s in end.footing_ends], [view.at(pile.centre) for pile in piles]
    view.dimension(Side.TOP, tied(end, [*edges, *centres], gather=True), "Piles", datum=0)
    if len(both := halves(edges)) > 1:
        view.dimension(Side.TOP, both, datum=0)
    view.dimension(Side.TOP, chain(edges, 0), datum=0)
    stirrup_string(view, end, list(stirrups), end.footing_ends, Side.BOTTOM)
    _widths(view, end)
    if skew:
        view.angle(centres[-1], 0, skew, 1.2, "pile\nweb skew (typ.)")
    else:
        view.angle(centres[-1], 0, 90, 0.75, "flange to ℄,\nno pile skew")

    for point_name, corner in footing_points(end).items():
        view.callout(point_name, view.at(corner), toward=UP if corner[1] > 0 else DOWN)
    between = [a + share * (b - a) for a, b in pairwise(map(end.s_of, piles)) for share in (0.4, 0.6)]
    name_references(view, model, end, "Tie point", end.back + 28, between)
    view.callout(f"{len(piles)} plumb piles, {piles[0].designation}", *centres[1:-1] or centres, toward=UP, once=True)
    for bar_set, lines in stirrups.items():
        reach = (
            max(abs(end.s_of(bar) - end.s_of(end.nearest(piles, end.s_of(bar)))) for bar in bar_set.bars)
            if bar_set.role.endswith("pile")
            else None
        )
        where = (
            "between the piles"
            if reach is None
            else f"where within {lengths.inches(lengths.round_up(reach + 0.01, 0.125))}\nof a pile's center"
        )
        tips = [on_line(sorted(line, key=lambda point: point[1]), (0.88,))[0] for line in lines[-2:0:-1] or lines]
        view.callout(f"{counted([bar_set])} {where}", *tips, toward=UP, once=True)
    for bar_set in abutment.sets("footing.support"):
        view.callout(
            f"{counted([bar_set])} hairpins,\n1 in each support",
            *on_lines(view.bars(bar_set), (0.5,)),
            toward=UP,
            once=True,
        )
    for bar_set, lines in long_bars.items():
        nearest = min(lines, key=lambda line: line[0][1])
        view.callout(f"{bar_set.mark} top and bottom", *on_line(nearest, SPREAD), toward=DOWN)
    remark = "Lengths above are along the ℄ of the abutment, from the point on it square to the tie point."
    located.in_footing_plan(view, end, end.ends[0])
    return finish_long(view, end, name, piece, (end.front, end.back), *[remark] * bool(skew))


def _wings_broken_off(view: View, end: End, concrete: Sequence[Part]) -> None:
    stop = end.back + _U_BACK_SHOWN
    with view.within(top=stop):
        view.project(concrete)
    for root, tip in zip(end.ends, end.tips, strict=True):
        view.break_line(end.plan(root, stop), end.plan(tip, stop))


def backwall_plan(end: End, piece: Piece) -> Figure:
    name, abutment = "BACKWALL REINFORCEMENT PLAN", end.abutment
    view = long_view(end, name, piece, FROM_ABOVE, {Side.TOP: 0.75, Side.BOTTOM: 0.45})
    concrete = abutment.of(Kind.BACKWALL, Kind.WING)
    if end.u_backs and min(end.wing_point(side, "back")[1] for side in end.sides) > end.back + _U_BACK_SHOWN + 6:
        _wings_broken_off(view, end, concrete)
    else:
        view.project(concrete)
    girders_in_plan(view, end, concrete)
    stirrups_and_ties(view, end)
    for role, face, toward in (("backwall.back", "F.F.", UP), ("backwall.front", "N.F.", DOWN)):
        for bar_set in (each for each in abutment.sets(role) if not each.zone.startswith("infill")):
            view.callout(
                f"{bar_set.mark} {face}", *on_lines(view.bars(bar_set, bar_set.bars[:1]), SPREAD), toward=toward
            )
    for side, girder, tip, pick in zip(end.sides, (end.girders[0], end.girders[-1]), end.tips, (max, min), strict=True):
        sets = end.wing_sets(side, "overhang")
        line = view.bars(sets[0], sets[0].bars[:1])[0]
        inner = pick(line)
        crossing, outer = (end.plan(s, inner[1]) for s in (girder.s, tip))
        marks = " and ".join(each.mark for each in sets)
        view.callout(
            f"{marks} F.F.", *on_line([outer, crossing], (0.9, 0.8) if end.wings_on_footing else (0.3, 0.5)), toward=UP
        )
    return finish_long(view, end, name, piece, (end.span_end, end.back + 24))
