"""The sections through the backwall and the top of the stem, the view of its end, and its drip."""

from collections.abc import Sequence

from ...details.geometry import Vec2
from ...details.lengths import inches
from ...details.model import Kind, Part
from ..backwall.cut import SQUARE, Cut
from ..backwall.end import GIRDER_DETAIL, SEAT_DETAIL
from ..backwall.sections import SLAB_SHOWN, beam_bars, call_bent, call_dots, embedded_girder, name_slabs
from ..callouts import on_line
from ..cutter import Camera
from ..dimensions import Side, Span, chain, gathered
from ..graphics import Figure, Pen
from ..shared.common import (
    DOWN,
    LEFT,
    REFERENCE,
    RIGHT,
    UP,
    Detail,
)
from ..view import View
from .end import DRIP_DETAIL, End

_STEM_SHOWN = 12.0
_DRIP_SCALE = 4


def _stem(cut: Cut, end: End, parts: Sequence[Part]) -> Vec2:
    """Its top, with these parts on it. Returns the foot of its back."""
    view, stop = cut.view, cut.at(0, cut.base - _STEM_SHOWN)[1]
    with view.within(bottom=stop):
        corners = view.cut([end.abutment.part("stem"), *parts], cut.s)
    foot = (-end.back_of_stem, stop)
    view.break_line(foot, (max(corners)[0], stop))
    view.callout("Back of stem", (foot[0], stop + 3), (foot[0], stop + 5), toward=LEFT)
    return foot


def _section(
    end: End, letter: str, s: float, scale: float, seated: Sequence[Part] = ()
) -> tuple[Cut, list[Vec2], Vec2]:
    """What every section shows. Returns the cut, the two ends of the break in the deck, and the stem's foot."""
    cut = Cut.of(end, f"SECTION {letter}", s, scale)
    view, at, abutment = cut.view, cut.at, end.abutment
    view.room.update({Side.LEFT: 0.3, Side.RIGHT: 0.4, Side.TOP: 0.5, Side.BOTTOM: 0.3})
    view.cut([end.backwall, abutment.part("filler.stem"), *abutment.of(Kind.EPS)], s)
    foot, breaks = _stem(cut, end, seated), cut.slabs(SLAB_SHOWN, end.span_end)
    view.line([at(0, cut.top), at(0, cut.top + 6)], REFERENCE)
    view.callout("End of slab", at(0, cut.top + 4), toward=UP)
    name_slabs(cut, breaks)
    for part in abutment.of(Kind.EPS):
        places = on_line([at(end.behind, cut.base), at(end.behind, cut.seat)])
        view.callout(f"{part.designation} EPS, in\ngeotextile fabric", *places, toward=LEFT)
    return cut, breaks[Kind.DECK], foot


def _long_bars(cut: Cut) -> tuple[list[Vec2], list[Vec2]]:
    """Returns the dots in the back face and in the front."""
    front = [dot for role in ("backwall.front", "backwall.stopped") for dot in call_dots(cut, role, "N.F.", RIGHT)]
    return call_dots(cut, "backwall.back", "F.F.", LEFT), front


def at_girder(end: End, scale: float) -> Figure:
    girder, abutment = end.typical_girder, end.abutment
    seated = [
        *(part for part in abutment.parts if part.key == f"seat.{girder.number}"),
        *abutment.bearing(girder.number),
    ]
    cut, _, foot = _section(end, "G", girder.s, scale, seated)
    view, at = cut.view, cut.at
    embedded_girder(cut, girder)
    if end.prestressed:
        beam_bars(cut, girder)
    elif studs := [part for part in abutment.under(f"girder.{girder.number}.stud") if end.s_of(part) < girder.s]:
        heads = [view.at(stud.rod.start) for stud in studs[::-1]]
        for head in heads:
            view.circle(head, studs[0].rod.diameter / 2, Pen("stud"))
        view.callout(f"{studs[0].designation} studs", *heads, toward=RIGHT)
    view.detail_mark(GIRDER_DETAIL, end.named("GIRDER END"), view.at(girder.part.holes[-1].middle), 4, (1, 1))
    _long_bars(cut)
    call_bent(cut, "backwall.stirrup.at_girder", "backwall.tie.over_girder", "backwall.tie.slab", laps=True)

    top, heel = at(0, cut.top), at(end.back, cut.base)
    girder_top = at(end.girder_end, end.underside(girder, end.girder_end) + end.girder_depth)
    view.dimension(Side.TOP, chain([at(end.back, cut.seat), top, girder_top, (-end.front, girder_top[1])], 0))
    view.dimension(Side.LEFT, chain([heel, at(end.back, cut.seat), top], 1))
    view.dimension(Side.LEFT, [Span(heel, top)])
    face = at(end.front, cut.base)
    view.dimension(Side.BOTTOM, chain([heel, foot, face], 0))
    view.dimension(Side.BOTTOM, [Span(heel, face)])
    for part in seated[1:2]:
        (_, low), (right, high) = view.bounds(cut.plumb(part))
        view.callout("Bearing", (right, (low + high) / 2), toward=(1, 1))
    return view.finish("SECTION G-G", f"Backwall at a {end.member}.", f"{SQUARE}.")


def between_girders(end: End, scale: float) -> Figure:
    cut, deck, foot = _section(end, "H", end.typical_bay, scale)
    view, at, filler = cut.view, cut.at, end.abutment.part("filler.stem")
    view.detail_mark(SEAT_DETAIL, end.named("SEAT DETAIL"), at(end.back / 2, cut.seat + 2), 7, (-1, 1))
    view.detail_mark(DRIP_DETAIL, end.named("DRIP DETAIL"), at(end.back - 1.5, cut.base), 2.5, (-1, -1))
    (back, front), upper = _long_bars(cut), call_dots(cut, "backwall.upper", "E.F.", RIGHT)
    call_bent(cut, "backwall.stirrup.between", "backwall.tie.deck", "backwall.tie.slab", laps=True)

    heel, face, seat = at(end.back, cut.base), at(end.front, cut.base), at(end.back, cut.seat)
    view.dimension(Side.LEFT, gathered(chain([heel, *back, seat], 1), 1))
    for bar_set in end.abutment.sets("backwall.tie.slab"):
        x, y, z = min(end.nearest_bar(bar_set, cut.s).polyline.tolist(), key=lambda point: point[2])
        view.dimension(Side.LEFT, [Span(view.at((x, y, z)), seat, suffix=f"{bar_set.mark} embed.")])
    view.dimension(Side.RIGHT, gathered(chain([face, *front, *upper[-1:]], 1), 1))
    view.dimension(Side.RIGHT, chain(deck, 1), at=deck[0][0] + view.inches(0.4))
    view.dimension(Side.TOP, chain([seat, at(0, cut.top), (-end.front, deck[0][1])], 0))
    view.dimension(Side.BOTTOM, chain([heel, foot, face], 0))
    view.callout(
        f"{filler.designation} expanded\nrubber joint filler", (face[0], face[1] - filler.thickness / 2), toward=(1, 1)
    )
    under = [(u, z - deck[1][1] + deck[0][1]) for u, z in on_line([at(0, cut.top), deck[1]], (0.12, 0.18))]
    view.callout("Construction\njoint", *under, toward=UP)
    view.callout("Face of integral\nbackwall", *on_line([face, (face[0], seat[1])], (0.7, 0.55, 0.85)), toward=RIGHT)
    remarks = (f"Backwall between {end.member}s. {SQUARE}.", "Bar spacing is at this section, and follows the deck.")
    return view.finish("SECTION H-H", *remarks)


def through_corner(end: End, scale: float) -> Figure:
    corner = end.corner
    assert corner
    cut, deck, _ = _section(end, "J", end.corner_section, scale)
    view, at = cut.view, cut.at
    for role in ("backwall.back", "backwall.front", "backwall.stopped", "backwall.upper"):
        cut.dots(role)
    dots = call_dots(cut, "backwall.corner.straight", "", RIGHT)
    lines = {}
    for index, bar_set in enumerate(end.abutment.sets("backwall.corner.u")):
        lines[bar_set] = view.bars(bar_set, [end.nearest_bar(bar_set, cut.s)], far=index > 0)[0]
        shares = (0.04, 0.1) if index else (0.5, 0.4, 0.6, 0.3)
        view.callout(bar_set.mark + " under\nthe flange" * index, *on_line(lines[bar_set], shares), toward=RIGHT)
    foot, heel = at(corner.front, corner.underside(cut.s)), at(end.back, cut.base)
    view.dimension(Side.RIGHT, gathered(chain([foot, *dots], 1), 1))
    line = next(iter(lines.values()))
    low, high = (pick(line, key=lambda point: point[1]) for pick in (min, max))
    view.dimension(Side.LEFT, chain([heel, low, high, at(0, cut.top)], 1))
    view.dimension(Side.TOP, chain([at(end.back, cut.seat), (-end.front, deck[0][1]), (-corner.front, deck[0][1])], 0))
    above = corner.underside(corner.girder.s) - end.underside(corner.girder, (corner.front + end.back_of_stem) / 2)
    text = f"Thickening starts {inches(above)}\nabove the bottom of\nthe exterior {end.member}"
    view.callout(text, (foot[0] - 2, foot[1]), foot, toward=(1, 1))
    remarks = (f"Backwall at its thickened corner. {SQUARE}.", "For the wall's own bars, see Section H-H.")
    return view.finish("SECTION J-J", *remarks)


def end_view(end: End, scale: float) -> Figure:
    """From outside the acute corner, or either end where there is none; square to the end face."""
    corner, axes, abutment, name = end.corner, end.axes, end.abutment, "BACKWALL END VIEW"
    out = corner.outward if corner else -1
    s, (x, y, _) = end.ends[out > 0], axes.rearward
    camera = Camera((out * x, out * y, 0), (0, 0, 1), (-out * axes.cos, -out * axes.sin, 0))
    view, distance = (
        View(scale, camera, name=end.named(name), room=dict.fromkeys(Side, 0.5)),
        -out * s * axes.cos + 0.01,
    )

    def at(y: float, z: float) -> Vec2:
        return view.at(axes.at(s, y, z))

    front = corner.front if corner else end.front
    stop, top = at(front - 8, end.deck(s) + end.rise(front - 8)), at(0, end.deck(s))
    view.cut([end.backwall, *abutment.of(Kind.EPS)], distance, 50)
    with view.within(**{"left" if out > 0 else "right": stop[0]}):
        corners = view.cut(abutment.of(Kind.DECK), distance)
    depth = top[1] - min(z for u, z in corners if abs(u - top[0]) < 0.1)
    view.break_line((stop[0], stop[1] - depth), stop)
    heel, seat, face = at(end.back, end.base(s)), at(end.back, end.seat(s)), at(end.front, end.base(s))
    fill, span = (Side.RIGHT, Side.LEFT)[::out]
    view.dimension(fill, chain([heel, seat, top], 1))
    edges = [heel, face, *([at(front, corner.underside(s))] if corner else [])]
    view.dimension(Side.BOTTOM, chain(edges, 0))
    for plate in end.rub_plates:
        view.project([plate])
        (left, low), (right, high) = view.bounds(plate)
        u = left if out > 0 else right
        levels = [edges[-1], (u, low), (u, high), at(plate.centre[1], end.deck(s) + end.rise(plate.centre[1]))]
        view.dimension(span, chain(levels, 1))
        view.dimension(Side.TOP, chain([seat, ((left + right) / 2, high), at(front, high)], 0))
        view.callout("Rub plate, set\nin the form", *on_line([(u, low), (u, high)]), toward=(-out, 0))
    view.callout("Approach\nslab seat", at(end.back / 2, end.seat(s)), toward=(out, 1))
    view.callout("Bottom of\nbackwall", *on_line([heel, face]), toward=DOWN)
    for eps in abutment.of(Kind.EPS):
        side = on_line([at(end.behind, end.base(s)), at(end.behind, end.seat(s))])
        text = f"Limit of {eps.designation} EPS. Wrap\nthe geotextile fabric\nround its ends."
        view.callout(text, *side, toward=(out, 0))
    where = (
        f"The {axes.side(out)} end, at the acute corner"
        if corner
        else f"The {axes.side(out)} end; the other is like it"
    )
    return view.finish(name, f"{where}.", "Widths are along the end face.")


def drip(end: End) -> Detail:
    cut = Cut.of(end, "DRIP DETAIL", end.typical_bay, _DRIP_SCALE)
    view, (u, z) = cut.view, cut.at(end.back, cut.base)
    with view.within(right=u + 6, top=z + 4):
        corners = view.cut([end.backwall], cut.s)
    groove = sorted(corner for corner in corners if u + 0.1 < corner[0] < u + 6 and corner[1] < z + 2)
    view.break_line((u, z + 4), (u + 6, z + 4))
    view.break_line((u + 6, z), (u + 6, z + 4))
    view.dimension(Side.BOTTOM, chain([(u, z), groove[0], groove[-1]], 0))
    view.dimension(Side.LEFT, [Span((u, z), groove[1])])
    view.callout("Back of\nbackwall", (u, z + 3), toward=LEFT)
    view.callout("V-groove, the whole\nlength of the backwall", *on_line(groove[1:], (0.5,)), toward=(1, -1))
    return Detail(view, "DRIP DETAIL", (f"{SQUARE}.",), DRIP_DETAIL)
