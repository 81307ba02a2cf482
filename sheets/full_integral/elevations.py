"""The views from the span: the concrete, and the bars of each face."""

from itertools import pairwise

from ...details.geometry import Vec2
from ...details.lengths import elevation
from ...details.model import BarSet, Kind, Part
from ..backwall.elevations import counted_run, crown_and_edges, short_bars, superstructure
from ..callouts import by_mark, counted, elevation_of, on_line, varies
from ..cutter import FROM_SPAN, along_girder
from ..dimensions import Side, Span, chain, gathered
from ..general import located
from ..graphics import Figure
from ..row.common import piles_in_elevation
from ..row.end import End
from ..shared.common import DOWN, UP, finish_long, long_view
from ..shared.end import Piece
from ..view import View


def _reach(end: End) -> tuple[float, float]:
    return min(map(end.bottom, end.ends)), max(z for _, z in end.deck.points)


def _walls(end: End) -> list[Part]:
    return end.abutment.of(Kind.FOOTING, Kind.BACKWALL, Kind.WING)


def _on_face(view: View, end: End, s: float, z: float) -> Vec2:
    return view.at(end.axes.at(s, end.front, z))


def _end_elevations(view: View, end: End) -> None:
    """At each end: the heights and elevations of footing and wing."""
    points = end.abutment.points
    for side, s, way in zip(end.sides, end.footing_ends, (Side.LEFT, Side.RIGHT), strict=True):
        tip, under = (view.at(end.wing_point(side, name)) for name in ("front", "bottom"))
        root = [] if end.u_backs else [view.at(end.wing_point(side, "root"))]
        foot, hinge = _on_face(view, end, s, end.bottom(s)), _on_face(view, end, s, end.hinge(s))
        view.dimension(way, chain([foot, under, tip, *root], 1))
        view.callout(
            elevation_of("Top of wing" * end.u_backs, tip[1]), tip, toward=(way.outward * (end.u_backs or -1), 1)
        )
        if not end.wings_on_footing:
            along = on_line([under, (foot[0], under[1])], (0.15, 0.3))
            view.callout(elevation_of("", under[1]), *along, toward=(way.outward * end.u_backs, -1))
        view.callout(elevation_of("Bottom of footing", foot[1]), foot, toward=(way.outward, -1))
        toward = (-way.outward if end.u_backs else way.outward, 1)
        view.callout(elevation_of("Top of footing", hinge[1]), hinge, toward=toward, inside=True)
    if crown := points.get("footing.crown"):
        view.callout(elevation_of("Bottom of footing", crown[2]), view.at(crown), toward=DOWN)


def elevation_view(end: End, piece: Piece) -> Figure:
    abutment, points = end.abutment, end.abutment.points
    view = long_view(end, "ELEVATION", piece, FROM_SPAN, {Side.LEFT: 0.3, Side.RIGHT: 0.3})
    piles = end.along(abutment.of(Kind.PILE))
    dowels = [
        part for part in end.along(abutment.of(Kind.DOWEL)) if end.girders[0].s < end.s_of(part) < end.girders[1].s
    ]
    view.project(_walls(end), hidden=True)
    superstructure(view, end, end.front - 0.01, bars=False)
    view.project(abutment.of(Kind.PEDESTAL), _walls(end), hidden=True)
    piles_in_elevation(view, end, piles, hidden=True)
    view.project(dowels, _walls(end), hidden=True)
    view.ground([_on_face(view, end, s, end.berm(s)) for s in end.berm.breaks(*end.footing_ends)])

    _end_elevations(view, end)
    located.in_elevation(view, end)
    for girder in end.girders:
        (u, z), reach = _on_face(view, end, girder.s, end.underside(girder, end.front)), 0.35 * end.bottom_width(girder)
        text = f"Elev. {elevation(points[f'girder.{girder.number}.bottom'][2])}*"
        view.callout(text, (u + reach, z), (u - reach, z), toward=UP, inside=True)
    bays = [b.s + share * (a.s - b.s) for b, a in pairwise(end.girders[::-1]) for share in (0.5, 0.3, 0.7)]
    slab = end.deck.raised(end.underside(end.girders[0], end.front) - end.underside(end.girders[0], 0))
    hinge = f"Hinge, see sheet {end.sheet('HINGE DETAIL')}"
    for words, line, y, toward in (
        ("Top of slab", slab, end.front, UP),
        (hinge, end.hinge, end.front, UP),
        ("Top of berm", end.berm, end.front, DOWN),
        ("Approach slab seat, beyond", end.seat, end.back, DOWN),
    ):
        view.callout(
            words, *(view.at(end.axes.at(s, y, line(s))) for s in bays), toward=toward, inside=line is not slab
        )
    view.callout("Dowels (typ.)", *(view.at(dowel.rod.end) for dowel in dowels[::-1]), toward=UP, inside=True)
    stubs = [(view.bounds(pile)[1][0], end.bottom(end.s_of(pile)) - 8) for pile in piles[1:-1] or piles]
    view.callout(f"{piles[0].designation} (typ.)", *stubs, toward=DOWN)
    for (a, low), (b, high) in pairwise((s, slab(s)) for s in crown_and_edges(end)):
        places = (view.at(end.axes.at(s, end.front, slab(s))) for s in bays if a < s < b)
        view.callout(f"Slope {abs(high - low) / (b - a):.2%} along abutment", *places, toward=UP)
    where = "at the face" if end.prestressed else "on the ℄"
    remark = f"* At the bottom of the {end.member}, {where} of the integral abutment"
    return finish_long(view, end, "ELEVATION", piece, _reach(end), remark)


def _face(end: End, name: str, piece: Piece) -> View:
    view = long_view(end, name, piece, along_girder(end.axes), {Side.TOP: 0.35, Side.BOTTOM: 0.8})
    view.project(_walls(end))
    view.project(end.abutment.of(Kind.PEDESTAL))
    superstructure(view, end, end.centre)
    return view


def _face_bars(view: View, end: End, role: str, face: str) -> None:
    """The continuous bars; and each extra one where the wall is taller, located from a girder."""
    runs: dict[str, list[BarSet]] = {}
    for bar_set in end.abutment.sets(role):
        runs.setdefault(bar_set.zone.partition("piece")[0], []).append(bar_set)
    view.dimension(Side.TOP, counted_run(view, runs.pop(""), face, Side.TOP))
    for sets in runs.values():
        laps = counted_run(view, sets, f"{face}, under the {end.member}s", Side.BOTTOM)
        start = min(view.at((x, y, z)) for x, y, z in sets[0].bars[0].polyline.tolist())
        before = max((girder.s for girder in end.girders if girder.s < start[0] - 3), default=end.ends[0])
        view.dimension(Side.BOTTOM, [Span((before, start[1]), start, suffix=f"to {sets[0].mark}"), *laps])


def _first_bay_stirrups(view: View, end: End) -> None:
    """Drawn between the first two girders only, so that the horizontal bars can still be read."""
    reach = end.bottom_width(end.girders[0]) / 2
    for role, toward in (("backwall.stirrup.between", UP), ("footing.stirrup", DOWN)):
        for mark, sets in by_mark(end.abutment.sets(role)).items():
            within = (
                [b for b in each.bars if end.girders[0].s + reach < end.s_of(b) < end.girders[1].s - reach]
                for each in sets
            )
            lines = [view.bars(each, bars) for each, bars in zip(sets, within, strict=True)][-1]
            ends = (sorted(line, key=lambda point: toward[1] * point[1]) for line in lines)
            view.callout(f"{mark} (typ.)", *(on_line(line, (0.88,))[0] for line in ends), toward=toward)


def near_face(end: End, piece: Piece) -> Figure:
    name, abutment = "NEAR FACE REINFORCEMENT", end.abutment
    view = _face(end, name, piece)
    _face_bars(view, end, "backwall.front", "N.F.")
    short_bars(view, end, "backwall.upper", "1 E.F.", UP)
    short_bars(view, end, "backwall.stopped", "{} N.F.", DOWN)
    for bar_set in () if end.u_backs else abutment.sets("wing.front", "wing.top", "wing.stirrup"):
        view.bars(bar_set)
    _first_bay_stirrups(view, end)
    sides = "side bars, N.F." if end.wings_on_footing else "side bars, both faces"
    for role, words in (("footing.bottom", "bottom"), ("footing.top", "top"), ("footing.side", sides)):
        view.dimension(Side.BOTTOM, counted_run(view, abutment.sets(role), words, Side.BOTTOM))
    for side, root, tip in zip(end.sides, end.ends, end.tips, strict=True):
        z, sheet = abutment.points[f"wing.{side}.bottom"][2], end.sheet(f"{side} WING")
        view.callout(
            f"{side.capitalize()} wing bars,\nsee sheet {sheet}",
            *on_line([(tip, z), (root, z)], (0.15, 0.85, 0.5)),
            toward=DOWN,
        )
    remark = f"Seen along the {end.member}s. Stirrups are shown in the first bay only. Ties are not shown."
    return finish_long(view, end, name, piece, _reach(end), remark)


def _level(line: list[Vec2], u: float) -> float:
    """Where the nearest long straight of a bar passes `u`."""
    (u0, z0), (u1, z1) = min(
        (pair for pair in pairwise(line) if abs(pair[1][0] - pair[0][0]) > 18),
        key=lambda pair: min(abs(x - u) for x, _ in pair),
    )
    return z0 + (z1 - z0) * (u - u0) / (u1 - u0)


def far_face(end: End, piece: Piece) -> Figure:
    name, abutment = "FAR FACE REINFORCEMENT", end.abutment
    view = _face(end, name, piece)
    _face_bars(view, end, "backwall.back", "F.F.")
    view.dimension(Side.BOTTOM, counted_run(view, abutment.sets("footing.back"), "F.F.", Side.BOTTOM))
    for bar_set in () if end.u_backs else abutment.sets("wing.back", "wing.top"):
        view.bars(bar_set)
    for bar_set in abutment.sets("overhang"):
        lines, toward = view.bars(bar_set), DOWN if bar_set.role.endswith("full") else UP
        outer = sorted(
            max(lines, key=lambda line: toward[1] * min(line)[1]), reverse=not bar_set.zone.startswith(end.sides[0])
        )
        text = f"{counted([bar_set])} F.F.{varies(bar_set)}"
        view.callout(text, *on_line(outer, (0.04, 0.1, 0.2, 0.3)), toward=toward, once=True)
        if end.u_backs and bar_set.zone in end.sides:  # an ear's own elevation gives their levels
            index = end.sides.index(bar_set.zone)
            root = end.ends[index]
            levels = [(root, end.hinge(root)), *((root, _level(line, root)) for line in lines)]
            view.dimension((Side.LEFT, Side.RIGHT)[index], gathered(chain(levels, 1), 1))
    inboard: list[Span] = []
    for side, girder, pick in zip(end.sides, (end.girders[0], end.girders[-1]), (max, min), strict=True):
        highest = max(end.wing_sets(side, "overhang"), key=lambda each: each.bars[-1].origin[2])
        inner = pick(view.at((x, y, z)) for x, y, z in highest.bars[-1].polyline.tolist())
        inboard.append(Span((girder.s, end.deck(girder.s)), inner, suffix="to end of bars"))
    view.dimension(Side.TOP, inboard)
    remarks = (
        f"Seen along the {end.member}s, through the wall.",
        "At each end, a shorter bar is tied under each continuous one.",
    )
    return finish_long(view, end, name, piece, _reach(end), " ".join(remarks))
