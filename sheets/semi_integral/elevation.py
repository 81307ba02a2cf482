"""The backwall from the span, with the bars of its near face."""

from itertools import pairwise

from ...details import lengths
from ...details.geometry import Vec2
from ...details.model import BarSet
from ..backwall.elevations import counted_run, crown_and_edges, short_bars, superstructure
from ..callouts import by_mark, counted, elevation_of, on_line, on_lines
from ..cutter import FROM_SPAN
from ..dimensions import Side, Span
from ..graphics import Figure
from ..shared.common import DOWN, UP, finish_long, long_view
from ..shared.end import Piece
from ..view import View
from .end import End


def _on_face(view: View, end: End, s: float, z: float) -> Vec2:
    return view.at(end.axes.at(s, end.front, z))


def _located(view: View, end: End, bar_set: BarSet) -> Span:
    """From the girder or the end before it, on the face, to the start of a bar that does not run the whole way."""
    start = min(view.at((x, y, z)) for x, y, z in bar_set.bars[0].polyline.tolist())
    feet = [_on_face(view, end, girder.s, end.underside(girder, end.front)) for girder in end.girders]
    corner = _on_face(view, end, end.ends[0], end.base(end.ends[0]))
    before = max((foot for foot in feet if foot[0] < start[0] - 3), default=corner)
    return Span(before, start, suffix=f"to {bar_set.mark}")


def _stopped(view: View, end: End) -> None:
    """Between the bottom flanges. Each mark is counted once, and says which bays have it."""
    located: list[Span] = []
    for sets in by_mark(end.abutment.sets("backwall.stopped")).values():
        lines = [min(view.bars(bar_set), key=lambda line: line[0][1]) for bar_set in sets]
        counts, bays = {len(each.bars) for each in sets}, [each.zone.startswith("bay") for each in sets]
        located += (_located(view, end, each) for each in sets if "part" in each.zone)
        if (
            len(counts) == 1
            and all(bays)
            and len({each.zone for each in sets if "part" not in each.zone}) == len(end.girders) - 1
        ):
            where = f"{len(sets[0].bars)} N.F. in each bay"
        elif len(counts) == 1 and [each.zone for each in sets] == ["end 1", "end 2"]:
            where = f"{len(sets[0].bars)} N.F. in each overhang"
        else:
            where = "N.F., where drawn"
        view.callout(f"{counted(sets)} in all:\n{where}", *on_lines(lines, (0.5, 0.25, 0.75)), toward=DOWN, once=True)
    view.dimension(Side.BOTTOM, located)


def _bars(view: View, end: End) -> None:
    view.dimension(Side.TOP, counted_run(view, end.abutment.sets("backwall.front"), "N.F.", Side.TOP))
    short_bars(view, end, "backwall.upper", "1 E.F.", UP)
    _stopped(view, end)
    infills: dict[str, list[BarSet]] = {}
    for bar_set in end.abutment.sets("backwall.back"):
        if bar_set.zone.startswith("infill"):
            infills.setdefault(bar_set.zone.partition("piece")[0], []).append(bar_set)
    for sets in infills.values():
        laps = counted_run(view, sets, "F.F., extra", Side.BOTTOM, far=True)
        view.dimension(Side.BOTTOM, [_located(view, end, sets[0]), *laps])


def elevation(end: End, piece: Piece) -> Figure:
    name, slab = "BACKWALL ELEVATION", end.deck.raised(end.rise(end.front))
    view = long_view(end, name, piece, FROM_SPAN, {Side.LEFT: 0.3, Side.RIGHT: 0.3, Side.TOP: 0.35})
    view.project([end.backwall])
    superstructure(view, end, end.front - 0.01)
    _bars(view, end)
    for s, side in zip(end.ends, (Side.LEFT, Side.RIGHT), strict=True):
        foot, top = _on_face(view, end, s, end.base(s)), _on_face(view, end, s, slab(s))
        view.dimension(side, [Span(foot, top)])
        view.callout(elevation_of("Bottom of backwall", foot[1]), foot, toward=DOWN)
        view.callout(elevation_of("Top of slab at face", top[1]), top, toward=UP)
    for s in end.base.breaks(*end.ends)[1:-1]:
        view.callout(elevation_of("Bottom of backwall", end.base(s)), _on_face(view, end, s, end.base(s)), toward=DOWN)
    bays = [b.s + share * (a.s - b.s) for b, a in pairwise(end.girders[::-1]) for share in (0.5, 0.3, 0.7)]
    for (a, low), (b, high) in pairwise((s, slab(s)) for s in crown_and_edges(end)):
        places = (_on_face(view, end, s, slab(s)) for s in bays if a < s < b)
        view.callout(f"Slope {abs(high - low) / (b - a):.2%} along backwall", *places, toward=UP)
    if corner := end.corner:
        foot = view.at(end.axes.at(corner.girder.s, corner.front, corner.underside(corner.girder.s)))
        edge = view.at(end.axes.at(corner.edge, corner.front, corner.underside(corner.edge)))
        levels = f"Elev. {lengths.elevation(edge[1])} at the edge,\n{lengths.elevation(foot[1])} at the {end.member}"
        view.callout(f"Bottom of thickening\n{levels}", *on_line([foot, edge], (0.5, 0.7, 0.35)), toward=DOWN)
    reach = (min(map(end.base, end.ends)), max(z for _, z in end.deck.points))
    remark = "The stem is not shown. Stirrups, ties and the far face's continuous bars are in the reinforcement plan."
    return finish_long(view, end, name, piece, reach, remark)
