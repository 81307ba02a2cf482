"""The section through a wall and its footing: that of the abutment, and what a wing's shares with it."""

import math
from collections.abc import Sequence

import numpy as np

from ...details.geometry import Vec2, grade_through
from ...details.model import BarSet, Kind, Part
from ..callouts import on_line
from ..cutter import along_abutment
from ..dimensions import Side, Span, chain, gathered
from ..graphics import Figure
from ..shared.common import CENTRE, DOWN, LEFT, RIGHT, UP
from ..shared.marking import break_across, call_dots, call_nearest, phantom
from ..view import View
from .common import LAYOUT_LINE, PILE_STUB, batter_text, pile_stubs, pile_text, subgrade
from .end import End

_SLAB_SHOWN = 42.0


def _piles(view: View, end: End, hairpins: Sequence[BarSet], piles: Sequence[Part], toe: float) -> list[Vec2]:
    """A front one and a back one. Returns their places."""
    places, bottom = [view.at(end.pile_place(pile)) for pile in piles], end.bottom
    pile_stubs(view, end, piles)
    for (u, _), pile, lean in zip(places, piles, (end.abutment.slopes["batter"], 0), strict=True):
        head = view.bounds(pile)[1][1] - bottom
        view.line([(u - lean * head, bottom + head), (u + lean * (PILE_STUB + 4), bottom - PILE_STUB - 4)], CENTRE)
    top = piles[0].solid.vertices[piles[0].solid.vertices[:, 2] > bottom]
    half = float(np.ptp(view.camera.transform(top)[:, 0])) / 2 + end.abutment.slopes["batter"] * PILE_STUB / 2
    text = f"{pile_text(piles[0])},\n{batter_text(end)}"
    view.callout(text, (places[0][0] + half, bottom - PILE_STUB / 2), toward=RIGHT)
    depth = float(view.camera.transform(np.array(end.pile_place(piles[0])))[2])
    call_nearest(view, hairpins, depth, (0.1, 0.9, 0.2, 0.8), DOWN)
    for each in end.abutment.sets("pile.dowel"):
        near = [bar for bar in each.bars if math.dist(bar.origin[:2], piles[1].centre[:2]) < 1.5 * half]
        with view.within(bottom=bottom - PILE_STUB):
            lines = view.bars(each, sorted(near, key=lambda bar: view.at(bar.origin))[:: len(near) - 1])
        text = f"{each.mark} (typ.),\nsee sheet {end.sheet('PILE DETAIL')}"
        view.callout(text, *((line[0][0], bottom - PILE_STUB / 2) for line in lines), toward=LEFT)
    view.dimension(Side.RIGHT, chain([(toe, bottom), (places[0][0], view.bounds(piles[0])[1][1])], 1))
    return places


def footing_section(
    view: View,
    end: End,
    sets: dict[str, list[BarSet]],
    piles: Sequence[Part],
    distance: float,
    corners: Sequence[Vec2],
    *,
    jogged: bool = False,
) -> None:
    """Piles, bars and their dimensions, with the fill on the left. `piles` are a front one and a back one, or none."""
    (heel, _), (toe, _), bottom = min(corners), max(corners), end.bottom
    places = _piles(view, end, sets["hairpin"], piles, toe) if piles else []
    subgrade(view, end, heel, toe)
    call_nearest(view, sets["cross.bottom"], distance, (0.45, 0.55, 0.35, 0.65), DOWN)
    call_nearest(view, sets["cross.top"], distance, (0.2, 0.8, 0.25, 0.75, 0.7), UP)
    call_nearest(view, sets["inner.bottom"], distance, (0.3, 0.4, 0.6), UP)
    call_nearest(view, sets["inner.top"], distance, (0.3, 0.4, 0.6), DOWN)
    lanes = call_dots(view, sets["long.bottom"], distance, DOWN, jogged=jogged)
    call_dots(view, sets["long.top"], distance, UP, jogged=jogged)
    mat = min(float(bar.polyline[:, 2].min()) - bar.size.radius for bar in sets["cross.bottom"][0].bars[:1])
    view.dimension(Side.LEFT, [Span((heel, bottom), (heel + 8, mat), suffix="clear")])
    view.dimension(Side.BOTTOM, gathered(chain([(heel, bottom), *lanes, (toe, bottom)], 0), 0), "Long bars")
    view.dimension(
        Side.BOTTOM, chain([(heel, bottom), *places, (toe, bottom)], 0) * bool(places), f"{end.support.title()}s"
    )
    view.dimension(Side.BOTTOM, [Span((heel, bottom), (toe, bottom))])


FOOTING_ROLES = ("cross.bottom", "cross.top", "inner.bottom", "inner.top", "hairpin", "long.bottom", "long.top")


def _superstructure(view: View, end: End, s: float) -> None:
    """Phantom, since other sheets detail it."""
    abutment, girder, stop = end.abutment, end.typical_girder, -end.front + 8
    start = -_SLAB_SHOWN
    with view.within(left=start, right=stop):
        deck = phantom(view, abutment.of(Kind.DECK), s)
        slab = phantom(view, abutment.of(Kind.APPROACH_SLAB), s)
        side = phantom(view, [girder.part], girder.s)
        body = {Kind.DECK: deck, Kind.GIRDER: side}.get(end.deck_end.kind) or phantom(view, [end.deck_end], s)
        phantom(view, abutment.of(Kind.EPS), s)
    view.cut(abutment.under("joint"), s)
    view.cut(abutment.bearing(girder.number), girder.s)
    view.project(abutment.under(f"bearing.{girder.number}.bolt")[:1])
    for outline, u in ((deck, stop), (side, stop), (slab, start)):
        break_across(view, outline, 0, u)
    (u, top), low = max(deck, key=lambda point: -point[0] + point[1] / 100), min(z for _, z in body)
    text = f"{end.deck_end_name.capitalize()},\nsee sheet {end.deck_end_sheet}"
    places = ((min(body)[0], low + share * (top - low)) for share in (0.5, 0.35, 0.65))
    view.callout(text, *places, toward=RIGHT if end.jointed else LEFT)
    view.callout("End of slab", (u, top), toward=UP)


def section(end: End, scale: float) -> Figure:
    abutment, girder = end.abutment, end.typical_girder
    s, seat = end.section_line, end.seat_level(girder)
    view = View(scale, along_abutment(end.axes), name=end.named("SECTION A"), room={Side.BOTTOM: 0.3, Side.RIGHT: 0.7})
    view.cut([abutment.part("stem"), end.seat(girder), *([] if end.moving else abutment.of(Kind.BACKWALL))], s)
    corners = view.cut([abutment.part("footing")], s)
    view.cut(abutment.under("filler.stem") + abutment.under("filler.backwall"), s)
    _superstructure(view, end, s)
    piles = [min(row, key=lambda pile: abs(end.axes.s_of(end.pile_place(pile)) - s)) for row in end.rows if row]
    footing_section(view, end, {role: abutment.sets(f"footing.{role}") for role in FOOTING_ROLES}, piles, s, corners)
    call_nearest(view, abutment.sets("footing.upright.back"), s, (0.6, 0.7, 0.5), LEFT)
    call_nearest(view, abutment.sets("footing.upright.front"), s, (0.6, 0.7, 0.5), RIGHT)
    call_nearest(view, abutment.sets("stem.cap"), s, (0.05, 0.12, 0.2), LEFT)
    call_nearest(view, abutment.sets("seat.tie"), s, (0.75, 0.68, 0.85), RIGHT)
    for role, toward in (("front", RIGHT), ("back", LEFT), ("seat", LEFT), ("trough", LEFT)):
        call_nearest(view, abutment.sets(f"stem.backwall.{role}"), s, (0.6, 0.7, 0.5, 0.8), toward)
    top = call_dots(view, abutment.sets("stem.top.stem"), s, (0, 0))
    call_dots(view, abutment.sets("seat.along", "stem.top.backwall"), s, RIGHT)
    call_dots(view, abutment.sets("stem.level.front", "stem.level.backwall.front"), s, RIGHT)
    levels = call_dots(view, abutment.sets("stem.level.back", "stem.level.backwall.back"), s, LEFT)
    call_dots(view, abutment.sets("stem.top.ledge", "stem.level.trough"), s, LEFT)
    call_dots(view, abutment.sets("trough.long"), s, DOWN)
    call_nearest(view, abutment.sets("trough.cross.floor"), s, (0.5, 0.3, 0.7), DOWN)
    if floor := abutment.lines.get("trough.floor"):
        at = (-(end.seat_line + end.reference) / 2, grade_through(floor, end.axes)(s))
        view.callout(f"Trough, see\nsheet {end.sheet('SECTION ALONG TROUGH')}", at, toward=LEFT)

    back, front, berm, stem_top = -end.back, -end.front, end.point("berm")[2], end.top(s)
    line = [(-end.reference, end.base - 6), (-end.reference, stem_top + 4)]
    view.line(line, LAYOUT_LINE)
    view.callout(
        end.reference_name,
        *on_line(line, (0.99,) if end.has_backwall else (0.3, 0.45)),
        toward=RIGHT if end.has_backwall else LEFT,
    )
    view.ground([(front, berm), (-end.toe + 6, berm)])
    view.callout("Construction joint", (front, end.base), (back, end.base), toward=(0, 0))
    view.callout("Finished grade", (-end.toe, berm), toward=UP)
    heel, toe = (-end.heel, end.base), (-end.toe, end.base)
    view.dimension(Side.LEFT, gathered(chain([heel, *levels], 1), 1), "Level bars")
    wall = (
        []
        if not end.has_backwall
        else [(u, z) for u, z in view.camera.transform(abutment.part("backwall").solid.vertices)[:, :2].tolist()]
    )
    view.dimension(Side.LEFT, chain([(heel[0], end.bottom), heel, (back, stem_top)], 1))
    view.dimension(
        Side.RIGHT, chain([toe, (front, seat), (-end.bearing_line, end.underside(girder, end.bearing_line))], 1)
    )
    view.dimension(
        Side.TOP, gathered(chain([(back, stem_top), *top, (front, seat)], 0), 0) * (not end.has_backwall), "Top bars"
    )
    steps = {round(u, 2): (u, end.deck(s) - 20) for u, _ in wall}.values()
    view.dimension(
        Side.TOP, chain([(back, stem_top), *steps, (-end.seat_line, seat), (-end.bearing_line, seat), (front, seat)], 0)
    )
    view.dimension(Side.TOP, chain([heel, (back, stem_top), (front, seat), toe], 0))
    remarks = [f"Through the seat of {end.member.capitalize()} {girder.number}. Widths are square to the abutment."]
    remarks += ["Space the stem's top bars as shown, clear of the anchor bolts."] * end.has_backwall
    return view.finish("SECTION A-A", *remarks)
