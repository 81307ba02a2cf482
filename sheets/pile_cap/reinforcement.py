"""The bars of the cap and of each face of the backwall, seen from the span."""

from dataclasses import replace

from ...details.geometry import Grade, Vec2
from ...details.model import Kind
from ..backwall.elevations import counted_run, superstructure
from ..callouts import by_mark, counted, greatest_pitch, on_line, varies
from ..cutter import along_girder
from ..dimensions import Side, chain, gathered
from ..general.located import among_bars, sleeves_beyond
from ..graphics import Figure
from ..row.common import piles_in_elevation
from ..shared.common import DOWN, GIRDER_LINE, UP, finish_long, long_view
from ..shared.end import Piece
from ..shared.marking import count_bars
from ..view import View
from .end import End

CAP_BARS = "CAP REINFORCEMENT"


def _places(end: End, *roles: str) -> list[float]:
    return sorted(end.s_of(bar) for each in end.abutment.sets(*roles) for bar in each.bars)


def _uprights(view: View, end: End, role: str, words: str, toward: Vec2, above: Grade | None = None) -> None:
    """Bars that are seen edge on, counted by mark. Only what is `above` a line is drawn."""
    for sets in by_mark(end.abutment.sets(role)).values():
        lines = list[list[Vec2]]()
        for owner, bar in ((each, bar) for each in sets for bar in each.bars):
            with view.within(bottom=above(end.s_of(bar)) if above else -1e6):
                lines += (sorted(line, key=lambda at: toward[1] * at[1]) for line in view.bars(owner, [bar]))
        tips = [on_line(line, (0.9,))[0] for line in lines]
        view.callout(f"{counted(sets)} {words}{varies(sets[0])}", *tips[len(tips) // 5 :], toward=toward, once=True)


def _string(view: View, end: End, side: Side, level: Grade, ends: Vec2, caption: str, *roles: str) -> None:
    if places := _places(end, *roles):
        view.dimension(side, gathered(chain([(s, level(s)) for s in (*ends, *places)], 0), 0), caption)


def _pitch(end: End, role: str) -> str:
    """Between the exterior girders, and short of the wings, whose bars displace some."""
    roots = [end.axes.s_of(end.wing_point(side, "root.back")) for side in end.sides]
    first, last = max(end.girders[0].s - 12, roots[0] + 9), min(end.girders[-1].s + 12, roots[1] - 9)
    places = [s for s in _places(end, role) if first < s < last]
    return f"{greatest_pitch(places)}, clear of the wings' bars" if len(places) > 1 else ""


def _girder_lines(view: View, end: End) -> None:
    tops = [(each.s, end.deck(each.s) + 4) for each in end.girders]
    for s, z in tops:
        view.line([(s, end.hinge(s) - 3), (s, z)], GIRDER_LINE)
    view.callout(f"℄ {end.member.capitalize()} (typ.)", *tops, toward=UP)


def cap_bars(end: End, piece: Piece) -> Figure:
    abutment = end.abutment
    view = long_view(end, CAP_BARS, piece, along_girder(end.axes), {Side.TOP: 0.5, Side.BOTTOM: 0.6})
    view.cut(abutment.of(Kind.FOOTING), end.centre)
    piles_in_elevation(view, end, end.row, hidden=False)
    for role, words, side in (
        ("top", "top", Side.TOP),
        ("side", "sides, E.F.", Side.BOTTOM),
        ("bottom", "bottom", Side.BOTTOM),
    ):
        view.dimension(side, counted_run(view, abutment.sets(f"footing.{role}"), words, side))
    _uprights(view, end, "footing.stirrup.closed", "stirrups", DOWN)
    _uprights(view, end, "footing.stirrup.over_pile", "open stirrups,\nat the piles", DOWN)
    if ties := abutment.sets("footing.pile_tie"):
        count_bars(view, ties, f"ties,\n{len(ties[0].bars) // len(end.row)} around each pile", DOWN, shares=(0.2, 0.8))
    _string(view, end, Side.BOTTOM, end.bottom, end.footing_ends, "Stirrups", "footing.stirrup")
    for role, words in (
        (
            "backwall.upright.back",
            "F.F.,\n" + ("at the {}s" if abutment.sets("tie.whole") else "1 beside each stirrup").format(end.member),
        ),
        ("tie.whole", f"F.F. into the deck, beside the\nstirrups between the {end.member}s"),
        ("backwall.upright.front", f"N.F., beside the stirrups\nbetween the {end.member}s"),
        ("seat.dowel", f"dowels on the ℄, beside the\nstirrups between the {end.member}s"),
    ):
        _uprights(view, end, role, words, UP, end.hinge)
    if abutment.sets("tie.whole", "seat.dowel"):  # which stop at the girders
        _girder_lines(view, end)
    among_bars(view, end, abutment.part("footing").material.paid_with)
    if end.rigid:
        sleeves_beyond(view, end)
    reach = min(map(end.bottom, end.ends)), max(map(end.hinge, end.ends))
    remarks = (
        f"Seen along the {end.member}s. Bars into the backwall are shown above the cap only.",
        f"The wings' bars are on sheet {end.sheet('left WING')}.",
    )
    return finish_long(view, end, CAP_BARS, piece, reach, *remarks)


def _face(end: End, name: str, piece: Piece) -> View:
    view = long_view(end, name, piece, along_girder(end.axes), {Side.TOP: 0.35, Side.BOTTOM: 0.5})
    view.cut([replace(end.abutment.part("backwall"), slots=())], end.centre)
    superstructure(view, end, end.centre)
    return view


def _finish(view: View, end: End, name: str, piece: Piece, remark: str) -> Figure:
    return finish_long(view, end, name, piece, (min(map(end.hinge, end.ends)), max(map(end.deck, end.ends))), remark)


def near_face(end: End, piece: Piece) -> Figure:
    name, abutment = "BACKWALL REINFORCEMENT, NEAR FACE", end.abutment
    view = _face(end, name, piece)
    view.dimension(Side.TOP, counted_run(view, abutment.sets("backwall.top"), "top", Side.TOP))
    through = counted_run(view, abutment.sets("backwall.front"), "N.F., through the webs", Side.BOTTOM)
    view.dimension(Side.BOTTOM, through)
    for sets in by_mark(abutment.sets("backwall.stopped")).values():
        where = "between the flanges" if sets[0].zone.startswith("bay") else "in the overhangs"
        count_bars(view, sets, f"N.F., {where}", DOWN)
    _uprights(view, end, "backwall.stirrup", "stirrups", DOWN)
    _string(view, end, Side.BOTTOM, end.hinge, end.ends, "Stirrups", "backwall.stirrup")
    return _finish(view, end, name, piece, f"Seen along the {end.member}s. Bars from the cap are not shown.")


def far_face(end: End, piece: Piece) -> Figure:
    name, abutment = "BACKWALL REINFORCEMENT, FAR FACE", end.abutment
    view = _face(end, name, piece)
    view.dimension(Side.BOTTOM, counted_run(view, abutment.sets("backwall.back"), "F.F.", Side.BOTTOM))
    if corbel := abutment.sets("backwall.corbel.long"):
        view.dimension(Side.TOP, counted_run(view, corbel, "in the corbel", Side.TOP))
    beside = "1 lapped to each bar from the cap" if abutment.sets("tie.whole") else _pitch(end, "tie.deck")
    _uprights(view, end, "tie.deck", f"into the deck,\n{beside}", DOWN)
    _uprights(view, end, "backwall.corbel.tie", f"corbel ties,\n{_pitch(end, 'backwall.corbel.tie')}", UP)
    _uprights(view, end, "tie.slab", "into the approach slab,\n1 beside each corbel tie", UP)
    return _finish(view, end, name, piece, f"Seen along the {end.member}s, through the wall.")
