"""The views from the span: the concrete, and the bars of the stem."""

from collections.abc import Sequence
from itertools import pairwise

from ...details import lengths
from ...details.geometry import Vec2
from ...details.lengths import round_up
from ...details.model import BarSet, Kind
from ...details.spacing import widest
from ..callouts import elevation_of
from ..cutter import FROM_SPAN, along_girder, cut
from ..dimensions import Side, Span, chain, gathered
from ..general import located
from ..graphics import Figure
from ..shared.common import DOWN, GIRDER_LINE, UP, finish_long, lap_spans, long_view
from ..shared.end import Piece
from ..shared.marking import count_bars, crossings, phantom
from ..view import View
from .common import (
    PILE_STUB,
    batter_text,
    break_wings,
    enough,
    level,
    pile_stubs,
    pile_text,
    poured_together,
    silhouette,
    subgrade,
)
from .end import End


def _reach(end: End) -> tuple[float, float]:
    return end.bottom, max(wing.top for wing in end.wings)


def _between_seats(end: End) -> list[float]:
    gaps = ((end.seat_ends(a)[1], end.seat_ends(b)[0]) for a, b in pairwise(end.girders))
    return [a + share * (b - a) for a, b in gaps for share in (0.5, 0.25, 0.75)]


def _girder_lines(view: View, end: End, y: float, top: float) -> None:
    for girder in end.girders:
        foot, head = (view.at(end.axes.at(girder.s, y, end.seat_level(girder) + rise)) for rise in (0, top))
        view.line([foot, head], GIRDER_LINE)
        view.label(f"℄ {end.member.capitalize()} {girder.number}", head, UP)


def _ends(view: View, end: End) -> None:
    for wing, way in zip(end.wings, (Side.LEFT, Side.RIGHT), strict=True):
        corner, tip = view.at(wing.ring("top")[0]), view.at(wing.wing_point("front"))
        whole = not end.u_backs and end.drawn(wing.wing_point("front"))
        foot = view.at(end.point(f"footing.{wing.side}.front"))
        view.dimension(way, chain([foot, (foot[0], end.base), *[tip] * whole, corner], 1))
        view.callout(
            elevation_of("Top of haunch", corner[1]), corner, view.at(wing.ring("top")[3]), toward=(wing.outward, 1)
        )
        if whole:
            view.callout(elevation_of("", tip[1]), tip, toward=(wing.outward, 1))
    foot = view.at(end.point(f"footing.{end.sides[0]}.front"))
    view.callout(
        elevation_of("Bottom of footing", end.bottom), *((foot[0] + u, end.bottom) for u in (4, 10)), toward=DOWN
    )


def _parapets(view: View, end: End) -> None:
    """Phantom, at the end of slab; and the crown of the backwall between them."""
    tops = [max(phantom(view, [each], -0.01), key=lambda point: point[1]) for each in end.abutment.of(Kind.PARAPET)]
    view.callout("Parapet (typ.),\nsee the deck sheets", min(tops), toward=(1, 1))
    for point in end.abutment.lines["backwall.top"][1:-1]:
        if abs(end.axes.s_of(point)) < 0.01:
            view.callout(elevation_of("Top of backwall", point[2]), view.at(point), toward=UP)


def _behind_a_seat(end: End, point: Vec2) -> bool:
    """On a great skew, or over a deep wash, the last seat hides the top of the stem behind it."""
    s = sum(end.stem_ends) / 2
    may_hide = abs(end.axes.skew) > 45 or end.top(s) - _face_top(end, end.plan(s, end.front)[0]) > 1.5
    seats = (each.solid.vertices for each in end.abutment.of(Kind.PEDESTAL) if may_hide)
    return any(v[:, 0].min() < point[0] < v[:, 0].max() and v[:, 2].max() > point[1] + 1.5 for v in seats)


def _face_top(end: End, u: float) -> float:
    """Of the stem, at this place along the elevation."""
    rings = cut(end.abutment.part("stem").solid, FROM_SPAN, end.front + 0.01)
    return max((z for ring in rings for _, z in crossings(ring, 0, u)), default=end.base)


def elevation_view(end: End, piece: Piece) -> Figure:
    abutment, footings = end.abutment, end.abutment.of(Kind.FOOTING)
    view = long_view(end, "ELEVATION", piece, FROM_SPAN, {Side.LEFT: 0.3, Side.RIGHT: 0.3})
    stem = poured_together(abutment.of(Kind.STEM, Kind.HAUNCH))
    with view.within(end.from_span[0], right=end.from_span[1]):
        view.project([stem, *(p for p in end.standing if p.kind not in (Kind.STEM, Kind.HAUNCH)), *footings])
    break_wings(view, end, abutment.of(Kind.FOOTING, Kind.WING))
    y = end.front if abutment.type == "stub" else min(end.back, 0) - 0.01
    if end.jointed:
        _parapets(view, end)
    else:
        phantom(view, abutment.of(Kind.DECK), y)
        phantom(view, abutment.of(Kind.GIRDER) if abutment.type == "stub" else (), y)
    pile_stubs(view, end, end.rows[0], footings)
    berm = end.point("berm")[2]
    view.ground([view.at(end.axes.at(s, end.front, berm)) for s in end.stem_ends])
    _girder_lines(view, end, end.front, 26)
    _ends(view, end)
    located.in_elevation(view, end)

    def on_face(z: float) -> list[Vec2]:
        return [view.at(end.axes.at(s, end.front, z)) for s in _between_seats(end)]

    for girder in end.girders:
        (first, last), z = end.seat_ends(girder), end.seat_level(girder)
        places = (view.at(end.axes.at(s, end.front, z)) for s in (last - 5, first + 5))
        places = [view.at(end.axes.at(girder.s, end.front, z))] if end.abutment.type == "stub" else places
        view.callout(elevation_of("", z), *places, toward=UP, inside=True)
    for s, wing in zip(end.stem_ends, end.wings, strict=True):
        s -= wing.outward * (
            3 + (end.seat_line - end.front) * abs(end.axes.sin / end.axes.cos) * (wing.outward * end.axes.skew < 0)
        )
        top, name = view.at(end.axes.at(s, end.seat_line, end.top(s))), "Top of stem"
        if _behind_a_seat(end, top):
            x = end.plan(s, end.front)[0]
            top, name = (x, _face_top(end, x)), "Top of stem, at its face"
        elif (face := _face_top(end, top[0])) > top[1] + 0.25:  # which hides the other
            top, name = (top[0], face), "Top of stem, at its face"
        view.callout(elevation_of(name, top[1]), top, toward=(-wing.outward, 1), inside=True)
        if end.jointed:
            top = view.at(end.axes.at(s, end.reference, end.backwall_top(s)))
            view.callout(elevation_of("Top of backwall", top[1]), top, toward=(-wing.outward, -1), inside=True)
        elif end.has_backwall:
            corners = abutment.part("backwall").solid.vertices
            x, y, z = max(
                (p for p in corners.tolist() if abs(end.axes.s_of((p[0], p[1], 0)) - wing.inner) < 0.01),
                key=lambda p: (round(p[2], 3), -p[1]),
            )
            view.callout(
                elevation_of("Top of backwall", z), view.at((x, y, z)), toward=(-wing.outward, -1), inside=True
            )
    view.callout(elevation_of("Top of footing", end.base), *on_face(end.base), toward=DOWN, inside=True)
    view.callout(elevation_of("Finished grade", berm), *on_face(berm)[::-1], toward=UP, inside=True)
    slab = [view.at(end.axes.at(s, y, end.deck(s))) for s in _between_seats(end)]
    name = "Deck joint" if end.jointed else f"Deck and {end.deck_end_name}"
    sheet = end.sheet("GIRDER END") if end.jointed else end.deck_end_sheet
    view.callout(f"{name},\nsee sheet {sheet}", *slab, toward=UP)
    remark = "The top of stem is given behind the seats."
    if end.support:
        stubs = [(view.bounds(pile)[1][0], end.bottom - PILE_STUB / 2) for pile in end.rows[0][1:-1] or end.rows[0]]
        view.callout(f"{pile_text(end.rows[0][0])},\n{batter_text(end)}", *stubs, toward=DOWN)
        remark += f" Only the front row of {end.support}s is shown."
    subgrade(view, end, *(end.plan(s, end.toe)[0] for s in end.footing_ends))
    return finish_long(view, end, "ELEVATION", piece, _reach(end), remark)


def _runs(view: View, sets: list[BarSet], words: str, toward: Vec2) -> list[Span]:
    """Draws and counts level bars, and returns the dimensions of the laps in those that run from end to end."""
    drawn = count_bars(
        view, sets, words, toward, enough(sets, level), (0.55, 0.62, 0.7, 0.45, 0.78, 0.85, 0.3, 0.93), inside=True
    )
    return lap_spans([each for each in sets if "stepped" not in each.zone], drawn, Side.TOP)


# Each role, its face, what its callout says, and from which side.
_LEVEL_BARS = (
    ("stem.top.stem", "near", "top", UP),
    ("stem.level.front", "near", "N.F.", DOWN),
    ("stem.level.back", "far", "F.F.", DOWN),
    ("stem.level.backwall.front", "near", "N.F.", UP),
    ("stem.level.backwall.back", "far", "F.F., over the seat", UP),
    ("stem.level.trough", "far", "behind the seats", DOWN),
    ("stem.top.ledge", "far", "F.F., along the seat", UP),
    ("stem.top.backwall", "near", "top, half E.F.", UP),
)
_UPRIGHTS = (
    ("footing.upright.back", "far", "F.F.", DOWN),
    ("footing.upright.front", "near", "N.F.", DOWN),
    ("stem.cap", "near", "U bars", UP),
    ("stem.backwall.front", "near", "N.F.", UP),
    ("stem.backwall.back", "far", "F.F.", UP),
    ("stem.backwall.seat", "far", "F.F., under the seat", UP),
    ("stem.backwall.trough", "far", "behind the seats", DOWN),
)
BOTH_FACES = ("near", "far")


def _uprights(view: View, end: End, faces: Sequence[str]) -> None:
    """Those of the first bay, and the two that end the row."""
    first, last = end.seat_ends(end.girders[0])[1], end.seat_ends(end.girders[1])[0]
    spaced = "footing.upright.back" if "far" in faces else "footing.upright.front"
    first, last = (first, last) if last - first > 24 else (end.girders[0].s, end.girders[1].s)
    for role, _, words, toward in (each for each in _UPRIGHTS if each[1] in faces):
        sets = end.abutment.sets(role)
        shown = {
            each: [bar for bar in each.bars if first < end.s_of(bar) < last] or list(each.bars[:2]) for each in sets
        }
        for each in sets if role == spaced else ():
            shown[each] += each.bars[0], each.bars[-1]
        count_bars(view, sets, words, toward, shown, (0.1, 0.2, 0.3) if toward == DOWN else (0.9, 0.8, 0.1))
    (uprights,) = end.abutment.sets(spaced)
    places = [*end.stem_ends, *(end.axes.s_of(tuple(bar.polyline[-1])) for bar in uprights.bars)]
    view.dimension(Side.BOTTOM, gathered(chain([(s, end.base) for s in places], 0), 0), "Upright bars")


def _seat_bars(view: View, end: End) -> None:
    view.project(end.abutment.of(Kind.PEDESTAL))
    seat = end.seat_ends(end.girders[-1 if len(end.girders) < 3 else 1])
    for each in end.abutment.sets("seat.tie"):
        shown = [bar for bar in each.bars if seat[0] < end.s_of(bar) < seat[1]]
        most = lengths.inches(round_up(widest([end.s_of(bar) for bar in shown]) - 0.01))
        count_bars(view, [each], f"@ {most} max.", UP, {each: shown}, inside=True)
    count_bars(view, end.abutment.sets("seat.along"), "along the seats shown, 2 in each", UP, inside=True)
    for wing in end.wings:
        text = f"Haunch bars,\nsee sheet {end.sheet(f'{wing.side} HAUNCH PLAN')}"
        view.callout(text, (wing.inner, wing.top - 14), toward=(-wing.outward, 0))


def stem_bars(end: End, piece: Piece, faces: Sequence[str] = BOTH_FACES) -> Figure:
    name, abutment = "STEM REINFORCEMENT" if "near" in faces else "FAR FACE OF STEM", end.abutment
    view = long_view(end, name, piece, along_girder(end.axes), {Side.TOP: 0.5, Side.BOTTOM: 0.45})
    silhouette(view, [part for part in end.standing if part.kind not in (Kind.WING, Kind.PEDESTAL)])
    view.cut([abutment.part("footing")], end.back)
    if "near" in faces:
        _seat_bars(view, end)
        _girder_lines(
            view, end, end.front, 14 if not end.has_backwall else _reach(end)[1] - end.seat_level(end.girders[0])
        )
    laps: list[Span] = []
    for role, _, words, toward in (each for each in _LEVEL_BARS if each[1] in faces):
        found = _runs(view, abutment.sets(role), words, toward)
        view.dimension(Side.TOP, found if role == "stem.top.stem" or not laps else [])
        laps += found * (role != "stem.top.stem")
    _uprights(view, end, faces)
    located.among_bars(view, end, abutment.part("stem").material.paid_with)
    which = "" if len(faces) > 1 else "The near face, seen" if "near" in faces else "Seen through the wall,"
    remark = f"{which or 'Seen'} along the {end.member}s. Only some of the bars are shown."
    return finish_long(view, end, name, piece, _reach(end), remark)
