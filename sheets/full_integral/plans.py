"""The three views from above: concrete, piles and footing bars, and backwall bars."""

from ...details import lengths
from ...details.model import Kind, Model
from ..callouts import by_mark, counted, elevation_of, on_line, on_lines
from ..cutter import FROM_ABOVE
from ..dimensions import Side, Span, chain, gathered
from ..graphics import Figure, Pen, Symbol, sheet_of
from ..symbols import NORTH_ARROW
from ..view import View
from .common import finish_long, girders_in_plan, long_view, reference_lines, stirrup_string, tied
from .data import working_points
from .end import End, Piece

_SPREAD = (0.3, 0.42, 0.58, 0.7, 0.18, 0.82)


def _along(end: End, y: float, reach: tuple[float, float] | None = None) -> list[tuple[float, float]]:
    """Places for a leader on a line along the abutment: a few in each bay."""
    if reach:
        return on_line([end.plan(s, y) for s in reach])
    bay = end.girders[1].s - end.girders[0].s
    return [end.plan(girder.s + share * bay, y) for girder in end.girders[:-1] for share in (0.3, 0.7)]


def _name_references(view: View, model: Model, end: End, tie: str, baseline_top: float) -> None:
    baseline = f"{model.titles.route} baseline\n{lengths.bearing(model.alignment.azimuth)}"
    view.callout(tie, (end.tie, 0.0))
    view.callout(baseline, *(end.plan(end.tie, baseline_top - drop) for drop in (2, 7, 12)), toward=(0, 1))
    view.callout("End of slab", *_along(end, 0), toward=(0, 1))
    view.callout("℄ integral abutment", *_along(end, end.centre)[::-1], toward=(0, -1))


def _widths(view: View, end: End) -> None:
    corners = [end.plan(end.ends[0], y) for y in (end.front, end.centre, 0, end.back)]
    view.dimension(Side.LEFT, chain(corners, 1))
    view.dimension(Side.LEFT, [Span(corners[0], corners[-1])])


def _north_arrow(view: View, model: Model, end: End, piece: Piece, top: float) -> None:
    up_station = 90 + end.axes.skew + (0 if end.axes.fill_side > 0 else 180)
    at = view.paper((min(end.tips[1], piece.window[2]) - 36, top + view.inches(0.9)))
    view.symbol(Symbol(NORTH_ARROW, at, rotation=(up_station + model.alignment.azimuth - 90) % 360), (0, 1))


def plan(model: Model, end: End, piece: Piece) -> Figure:
    abutment, skew = end.abutment, end.axes.skew
    view = long_view(
        end, "PLAN", piece, FROM_ABOVE, {Side.TOP: 0.25, Side.BOTTOM: 0.3, Side.LEFT: 0.3, Side.RIGHT: 0.3}
    )
    concrete, eps, dowels = (
        abutment.of(Kind.BACKWALL, Kind.WING),
        abutment.of(Kind.EPS),
        end.along(abutment.of(Kind.DOWEL)),
    )
    view.project([*concrete, *eps])
    girders_in_plan(view, end, concrete)
    view.project([*dowels, *abutment.of(Kind.BOLT)])
    behind = end.back + sum(part.thickness for part in eps)
    top = behind + 26
    reference_lines(view, end, end.tips, (end.span_end - 6, top))
    for letter, s in (
        ("A", end.typical_girder.s - end.flange_width(end.typical_girder) / 2 - 5),
        ("B", end.typical_bay),
    ):
        view.section_marks(
            letter, end.named(f"SECTION {letter}"), (end.plan(s, end.front - 3), end.plan(s, behind + 3)), 0
        )
    _north_arrow(view, model, end, piece, top)

    edges, tips = [(s, 0.0) for s in end.ends], [(s, 0.0) for s in end.tips]
    view.dimension(Side.TOP, tied(end, [*edges, *((girder.s, 0.0) for girder in end.girders)]), "Girders", datum=0)
    view.dimension(
        Side.TOP,
        [*(Span(a, b, suffix="wing") for a, b in zip(tips, edges, strict=True)), *_halves(end, edges)],
        datum=0,
    )
    view.dimension(Side.TOP, [Span(*tips)], datum=0)
    first = [
        end.ends[0],
        *(girder.s for girder in end.girders[:2]),
        *(s for s in map(end.s_of, dowels) if s < end.girders[1].s),
    ]
    view.dimension(
        Side.BOTTOM,
        gathered(chain([end.plan(s, end.centre) for s in first], 0), 0),
        "Dowel spacing, typical of each end and bay",
    )
    _widths(view, end)
    view.dimension(Side.RIGHT, [Span(end.plan(end.tips[1], end.wing_front), end.plan(end.tips[1], end.back))])
    view.angle((end.tie, 0), 90, 90 + (skew or -90), 1.05 if skew else 0.45, "skew" if skew else "(no skew)")

    tie = elevation_of(f"Tie point, Sta. {lengths.station(end.axes.station)}", abutment.points["tie"][2])
    _name_references(view, model, end, tie, top)
    for side, edge, reach in zip(end.sides, edges, zip(end.tips, end.ends, strict=True), strict=True):
        view.callout(elevation_of("", abutment.points[f"edge.{side}"][2]), edge, toward=(0, 1))
        view.callout(f"{side.capitalize()} wing", *_along(end, end.wing_front, reach), toward=(0, -1))
    for part in eps:
        view.callout(f"{part.designation} EPS", *_along(end, behind)[::-1], toward=(0, 1))
    view.callout("Approach slab seat", *_along(end, end.back / 2)[::-1], toward=(0, 1))
    view.callout(
        f"{len(dowels)} dowels, {dowels[0].designation}",
        *(view.at(dowel.centre) for dowel in dowels[3::5] or dowels),
        toward=(0, -1),
        once=True,
    )
    bolts = [view.at(bolt.centre) for bolt in end.along(abutment.of(Kind.BOLT))]
    view.callout(
        f"Temporary support (typ.),\nsee sheet {sheet_of(end.named('TEMPORARY SUPPORT'))}", *bolts[::-1], toward=(0, -1)
    )
    return finish_long(view, end, "PLAN", piece, (end.span_end, behind))


def _halves(end: End, edges: list[tuple[float, float]]) -> list[Span]:
    """Edge to tie point to edge; or edge to edge, where the baseline is off the deck."""
    return chain([*edges, (0.0, 0.0)] if edges[0][0] < 0 < edges[1][0] else edges, 0)


def footing_plan(model: Model, end: End, piece: Piece) -> Figure:
    name, abutment, skew = "PILE AND FOOTING REINFORCEMENT PLAN", end.abutment, end.axes.skew
    view = long_view(end, name, piece, FROM_ABOVE, {Side.TOP: 0.3, Side.BOTTOM: 0.85, Side.LEFT: 0.55})
    piles = end.along(abutment.of(Kind.PILE))
    view.project(abutment.of(Kind.FOOTING))
    view.project(piles)
    reference_lines(view, end, end.ends, (end.front - 6, end.back + 24))
    stirrups = {bar_set: view.bars(bar_set) for bar_set in abutment.sets("footing.stirrup")}
    long_bars = {bar_set: view.bars(bar_set) for bar_set in abutment.sets("footing.top")}

    edges = [end.plan(s, end.centre) for s in end.ends]
    view.dimension(Side.TOP, tied(end, [*edges, *(view.at(pile.centre) for pile in piles)]), "Piles", datum=0)
    view.dimension(Side.TOP, _halves(end, edges), datum=0)
    if edges[0][0] < 0 < edges[1][0]:
        view.dimension(Side.TOP, [Span(*edges)], datum=0)
    stirrup_string(view, end, list(stirrups), end.front, "Stirrups")
    _widths(view, end)
    view.angle(
        view.at(piles[-1].centre),
        0,
        skew or 90,
        1.25 if skew else 0.38,
        "pile web skew (typ.)" if skew else "flange to ℄, no pile skew",
    )
    for pile in piles:
        view.label(f"P{pile.key.split('.')[1]}", end.plan(end.s_of(pile), end.front - 1), (0, -1))

    for point_name, corner in working_points(end).items():
        view.callout(point_name, view.at(corner), toward=(0, 1 if corner[1] > 0 else -1))
    _name_references(view, model, end, "Tie point", end.back + 24)
    view.callout(
        f"{len(piles)} plumb piles, {piles[0].designation}",
        *(view.at(pile.centre) for pile in piles),
        toward=(0, 1),
        once=True,
    )
    for bar_set, lines in stirrups.items():
        where = "over the piles" if bar_set.role.endswith("pile") else "between the piles"
        view.callout(
            f"{counted([bar_set])} {where}",
            *(min(line, key=lambda point: point[1]) for line in lines[1:-1][::-2] or lines),
            toward=(0, -1),
            once=True,
        )
    for bar_set, lines in long_bars.items():
        view.callout(
            f"{bar_set.mark} top and bottom", *on_line(min(lines, key=lambda line: line[0][1]), _SPREAD), toward=(0, -1)
        )
    return finish_long(view, end, name, piece, (end.front, end.back))


_WORDS = {
    "backwall.stirrup.between": "stirrups",
    "backwall.stirrup.at_girder": "behind the girders",
    "backwall.tie.deck": "into the deck",
    "backwall.tie.over_girder": "over the girders",
    "backwall.tie.slab": "into the approach slab",
}


def backwall_plan(end: End, piece: Piece) -> Figure:
    name, abutment = "BACKWALL REINFORCEMENT PLAN", end.abutment
    view = long_view(end, name, piece, FROM_ABOVE, {Side.TOP: 0.75, Side.BOTTOM: 0.5})
    concrete = abutment.of(Kind.BACKWALL, Kind.WING)
    view.project(concrete)
    girders_in_plan(view, end, concrete)
    spaced = []
    for role, words in _WORDS.items():
        for sets in by_mark(abutment.sets(role)).values():
            lines = view.bars(sets[0])
            spaced += sets[:1] if "stirrup" in role else []
            pairs = f"\nin {len(sets[0].bars)} lapped pairs" if len(sets) > 1 else ""
            behind = "at_girder" in role or "slab" in role
            ends = [
                on_line(sorted(line, key=lambda point: point[1])[:: len(line) - 1], (0.85 if behind else 0.1,))[0]
                for line in lines
            ]
            view.callout(
                f"{counted(sets)} {words}{pairs}",
                *ends[len(ends) // 3 :: max(len(ends) // 12, 1)],
                toward=(0, 1 if behind else -1),
                once=True,
            )
    for role, words, toward in (("backwall.back", "F.F.", 1), ("backwall.front", "N.F.", -1)):
        for bar_set in abutment.sets(role):
            view.callout(
                f"{bar_set.mark} {words}", *on_lines(view.bars(bar_set, bar_set.bars[:1]), _SPREAD), toward=(0, toward)
            )
    inboard: list[Span] = []
    for side, girder, index in zip(end.sides, (end.girders[0], end.girders[-1]), (-1, 0), strict=True):
        sets = [bar_set for bar_set in abutment.sets("overhang") if bar_set.zone == side]
        line = view.bars(sets[0], sets[0].bars[:1])[0]
        view.callout(
            f"{' and '.join(each.mark for each in sets)} F.F.",
            *on_line(line, (0.1, 0.25) if index else (0.9, 0.75)),
            toward=(0, 1),
        )
        view.line([end.plan(girder.s, 0), end.plan(girder.s, line[index][1])], Pen("girder_line"))
        inboard.append(Span(end.plan(girder.s, line[index][1]), line[index], suffix="past ℄ girder"))
    view.dimension(Side.TOP, inboard)
    stirrup_string(view, end, spaced, end.front, "Stirrups\nand ties")
    return finish_long(view, end, name, piece, (end.span_end, end.back + 24))
