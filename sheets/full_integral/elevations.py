"""The views from the span: the concrete, and the bars of each face."""

from ...details.geometry import Vec2
from ...details.lengths import elevation
from ...details.model import BarSet, Kind
from ..callouts import by_mark, counted, elevation_of, on_line, on_lines, varies
from ..cutter import FROM_SPAN, along_girder
from ..dimensions import Side, Span, chain
from ..graphics import Figure, sheet_of
from ..view import View
from .common import CENTRE, GIRDER_LINE, finish_long, lap_spans, long_view, piles_in_elevation
from .end import End, Piece

_ALONG_GIRDERS = "Seen along the girders"


def _reach(end: End) -> tuple[float, float]:
    return min(map(end.bottom, end.ends)), max(z for _, z in end.deck.points)


def _superstructure(view: View, end: End, y: float) -> None:
    """The girders and the deck, where the plane `y` cuts them."""
    view.cut([*(girder.part for girder in end.girders), *end.abutment.of(Kind.DECK)], y)


def elevation_view(end: End, piece: Piece) -> Figure:
    abutment, points, axes = end.abutment, end.abutment.points, end.axes
    view = long_view(end, "ELEVATION", piece, FROM_SPAN, {Side.LEFT: 0.3, Side.RIGHT: 0.3})
    piles = end.along(abutment.of(Kind.PILE))
    view.project(abutment.concrete, hidden=True)
    _superstructure(view, end, end.front - 0.01)
    piles_in_elevation(view, end, piles, hidden=True)
    in_hinge = [
        *abutment.of(Kind.DOWEL, Kind.BOLT),
        *(part for part in abutment.of(Kind.PLATE) if part.key.endswith("plate_a")),
    ]
    view.project(
        [part for part in in_hinge if part.kind is Kind.DOWEL and end.s_of(part) < end.girders[1].s],
        abutment.concrete,
        hidden=True,
    )

    def front(s: float, z: float) -> Vec2:
        return view.at(axes.at(s, end.front, z))

    berm = [front(s, end.berm(s)) for s in end.berm.breaks(*end.ends)]
    view.ground(berm)
    for girder in end.girders:
        bottom, top = points[f"girder.{girder.number}.bottom"], front(girder.s, end.deck(girder.s) + 9)
        view.line([front(girder.s, end.deck(girder.s) - 11), top], GIRDER_LINE)
        view.label(f"℄ Girder {girder.number}", top, (0, 1))
        underside = front(
            girder.s,
            float(abutment.lines[girder.part.key][1][2])
            + (bottom[2] - abutment.lines[girder.part.key][1][2]) * end.front / end.centre,
        )
        half = end.flange_width(girder) / 2
        view.callout(
            f"Elev. {elevation(bottom[2])}*",
            *((underside[0] + side * half * 0.8, underside[1]) for side in (1, -1)),
            toward=(0, 1),
            inside=True,
        )

    for side, s, way, outward in zip(end.sides, end.ends, (Side.LEFT, Side.RIGHT), (-1, 1), strict=True):
        tip, under = points[f"wing.{side}.front"], points[f"wing.{side}.bottom"]
        view.dimension(
            way, chain([front(s, end.bottom(s)), view.at(under), view.at(tip), view.at(points[f"edge.{side}"])], 1)
        )
        view.callout(elevation_of("", tip[2]), view.at(tip), toward=(-outward, 1))
        view.callout(
            elevation_of("", under[2]), *on_line([view.at(under), front(s, under[2])], (0.2, 0.35)), toward=(0, -1)
        )
        view.callout(elevation_of("Bottom of footing", end.bottom(s)), front(s, end.bottom(s)), toward=(outward, -1))
        view.callout(
            elevation_of("Top of footing", end.hinge(s)), front(s, end.hinge(s)), toward=(outward, 1), inside=True
        )
    if crown := points.get("footing.crown"):
        view.callout(elevation_of("Bottom of footing", crown[2]), view.at(crown), toward=(0, -1))
    bays = [
        girder.s + share * (end.girders[1].s - end.girders[0].s)
        for girder in end.girders[:0:-1]
        for share in (-0.5, -0.3, -0.7)
    ]
    view.callout("Top of slab", *(front(s, end.deck(s)) for s in bays), toward=(0, 1))
    view.callout(
        f"Hinge, see sheet {sheet_of(end.named('HINGE DETAIL'))}",
        *(front(s, end.hinge(s)) for s in bays),
        toward=(0, 1),
        inside=True,
    )
    view.callout("Top of berm", *(front(s, end.berm(s)) for s in bays), toward=(0, -1), inside=True)
    seat = points["seat.left"][2] - points["edge.left"][2]
    view.callout(
        "Approach slab seat, beyond",
        *(view.at(axes.at(s, end.back, end.deck(s) + seat)) for s in bays),
        toward=(0, -1),
        inside=True,
    )
    dowels = [
        part for part in end.along(abutment.of(Kind.DOWEL)) if end.girders[0].s < end.s_of(part) < end.girders[1].s
    ]
    view.callout("Dowels, in every bay", *(view.at(dowel.rod.end) for dowel in dowels), toward=(0, 1), inside=True)
    stubs = [(view.bounds(pile)[1][0], end.bottom(end.s_of(pile)) - 12) for pile in piles[1:-1] or piles]
    view.callout(f"{piles[0].designation} (typ.)", *stubs, toward=(0, -1))
    return finish_long(
        view, end, "ELEVATION", piece, _reach(end), "* At the bottom of the girder, on the ℄ of the integral abutment"
    )


def _face(end: End, name: str, piece: Piece) -> View:
    view = long_view(end, name, piece, along_girder(end.axes), {Side.TOP: 0.7, Side.BOTTOM: 0.7})
    view.project(end.abutment.concrete)
    _superstructure(view, end, end.centre)
    for girder in end.girders:
        view.line([(girder.s, end.deck(girder.s) - 11), (girder.s, end.deck(girder.s) + 6)], CENTRE)
    return view


def _run(view: View, sets: list[BarSet], words: str, side: Side) -> list[Span]:
    """Draws and counts the pieces of one run of bars, and returns the dimensions of their laps."""
    drawn = {bar_set: view.bars(bar_set) for bar_set in sets}
    for bar_set, lines in drawn.items():
        outer = sorted(lines, key=lambda line: -side.outward * line[0][1])[:2]
        choices = [point for line in outer for point in on_line(line, (0.5, 0.4, 0.6, 0.3, 0.7, 0.22, 0.78))]
        view.callout(f"{counted([bar_set])} {words}", *choices, toward=(0, side.outward), once=True)
    return lap_spans(sets, drawn, side)


def near_face(end: End, piece: Piece) -> Figure:
    name, abutment = "NEAR FACE REINFORCEMENT", end.abutment
    view = _face(end, name, piece)
    view.dimension(Side.TOP, _run(view, abutment.sets("backwall.front"), "N.F.", Side.TOP))
    for sets in by_mark(abutment.sets("backwall.upper")).values():
        lines = [view.bars(bar_set, bar_set.bars[:1])[0] for bar_set in sets]
        where = "bay" if sets[0].zone.startswith("bay") else "overhang"
        view.callout(
            f"{counted(sets)}, 1 E.F. in each {where}", *on_lines(lines, (0.5, 0.25, 0.75)), toward=(0, 1), once=True
        )
    for bar_set in abutment.sets("wing.front", "wing.top", "wing.stirrup"):
        view.bars(bar_set)
    first_bay = (end.ends[0], end.girders[1].s - 14)
    for bar_set in abutment.sets(
        "backwall.stirrup", "backwall.tie.deck", "backwall.tie.over_girder", "footing.stirrup"
    ):
        bars = [
            bar
            for bar in bar_set.bars
            if first_bay[0] < end.s_of(bar) < first_bay[1] and abs(end.s_of(bar) - end.girders[0].s) > 4
        ]
        lines = view.bars(bar_set, bars)
        if lines and bar_set.role.endswith(("between.lower", "between.closed", "deck", "stirrup.closed")):
            tips = [(min if "stirrup" in bar_set.role else max)(line, key=lambda point: point[1]) for line in lines]
            way = -1 if "stirrup" in bar_set.role else 1
            view.callout(f"{bar_set.mark} (typ.)", *((x, y - way * 2.5) for x, y in tips), toward=(0, way))
    for role, words in (("footing.bottom", "bottom"), ("footing.top", "top"), ("footing.side", "side bars, half E.F.")):
        view.dimension(Side.BOTTOM, _run(view, abutment.sets(role), words, Side.BOTTOM))
    for side, reach in zip(end.sides, zip(end.tips, end.ends, strict=True), strict=True):
        z = abutment.points[f"wing.{side}.bottom"][2]
        view.callout(
            f"{side.capitalize()} wing bars,\nsee sheet {sheet_of(end.named(f'{side} WING'))}",
            *on_line([(s, z) for s in reach]),
            toward=(0, -1),
        )
    return finish_long(
        view, end, name, piece, _reach(end), f"{_ALONG_GIRDERS}. Stirrups and ties are drawn in the first bay only."
    )


def far_face(end: End, piece: Piece) -> Figure:
    name, abutment = "FAR FACE REINFORCEMENT", end.abutment
    view = _face(end, name, piece)
    view.dimension(Side.TOP, _run(view, abutment.sets("backwall.back"), "F.F.", Side.TOP))
    for bar_set in abutment.sets("wing.back", "wing.top"):
        view.bars(bar_set)
    for bar_set in abutment.sets("overhang"):
        lines, way = view.bars(bar_set), -1 if bar_set.role.endswith("full") else 1
        outer = sorted(lines, key=lambda line: -way * line[0][1])[0]
        shares = (0.12, 0.2, 0.3, 0.05) if bar_set.zone == end.sides[0] else (0.88, 0.8, 0.7, 0.95)
        view.callout(f"{counted([bar_set])} F.F.{varies(bar_set)}", *on_line(outer, shares), toward=(0, way), once=True)
    return finish_long(view, end, name, piece, _reach(end), f"{_ALONG_GIRDERS}, through the wall")
