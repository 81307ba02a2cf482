"""The concrete end diaphragm: its plan and elevation, and sections at a girder and between two."""

from ...details.geometry import grade_through
from ...details.lengths import inches
from ...details.model import Kind
from ..callouts import elevation_of
from ..cutter import FROM_ABOVE, along_abutment, along_girder
from ..dimensions import Side, Span, chain, gathered
from ..general.located import among_bars, closure_in_plan
from ..graphics import Figure, Pen
from ..shared.common import DOWN, GIRDER_LINE, LEFT, REFERENCE, RIGHT, UP, finish_long, lap_spans, long_view
from ..shared.end import Piece
from ..shared.marking import break_across, call_dots, call_nearest, count_bars, phantom
from ..stem.end import End
from ..view import View

_SPAN_SHOWN = 16.0


def _front(end: End) -> float:
    return end.abutment.lines["diaphragm.bottom"][0][1]


def _cuts(end: End) -> dict[str, float]:
    """The s of the section at a girder, and of that between two."""
    girder, bay = end.typical_girder, end.girders[1].s - end.girders[0].s
    return {"G": girder.s + 0.01, "H": girder.s + (-0.45 if girder is not end.girders[0] else 0.45) * bay}


def plan(end: End, piece: Piece) -> Figure:
    name, front = "DIAPHRAGM PLAN", _front(end)
    view, stop = long_view(end, name, piece, FROM_ABOVE, {Side.TOP: 0.6, Side.BOTTOM: 0.7}), front - _SPAN_SHOWN
    view.project([end.deck_end])
    with view.within(bottom=stop):
        view.project([girder.part for girder in end.girders], [end.deck_end], hidden=True)
    for girder in end.girders:
        half, foot = end.flange_width(girder) / 2, end.plan(girder.s, stop - 5)
        view.break_line(end.plan(girder.s - half, stop), end.plan(girder.s + half, stop))
        view.line([foot, end.plan(girder.s, 4)], GIRDER_LINE)
        view.label(f"℄ {end.member.capitalize()} {girder.number}", foot, DOWN)
    for letter, s in _cuts(end).items():
        view.section_marks(letter, end.named(f"SECTION {letter}"), (end.plan(s, stop - 16), end.plan(s, 6)), 0)
    view.callout(
        "End of slab",
        *(end.plan((a.s + 3 * b.s) / 4, 0) for a, b in zip(end.girders, end.girders[1:], strict=False)),
        toward=UP,
    )
    view.dimension(Side.TOP, gathered(chain([end.plan(s, 0) for s in (*end.ends, *(g.s for g in end.girders))], 0), 0))
    view.dimension(Side.TOP, chain([end.plan(s, 0) for s in end.ends], 0))
    view.dimension(Side.LEFT, chain([end.plan(end.ends[0], y) for y in (front, 0)], 1))
    closure_in_plan(view, end)
    return finish_long(view, end, name, piece, (stop, 0), "The deck is not shown.")


def elevation(end: End, piece: Piece) -> Figure:
    name, abutment, front = "DIAPHRAGM ELEVATION", end.abutment, _front(end)
    view = long_view(end, name, piece, along_girder(end.axes), {Side.TOP: 0.6, Side.BOTTOM: 0.6})
    under = grade_through(abutment.lines["diaphragm.bottom"], end.axes)
    view.cut([end.deck_end], front + 0.01)
    phantom(view, abutment.of(Kind.DECK), front + 0.01)
    view.cut([girder.part for girder in end.girders], front + 0.01)
    for role, words, toward in (("front", "N.F., through the webs", UP), ("back", "F.F.", DOWN)):
        sets = abutment.sets(f"diaphragm.{role}")
        shown = {each: list(each.bars if role == "front" else each.bars[:1]) for each in sets}
        drawn = count_bars(view, sets, words, toward, shown, (0.55, 0.62, 0.7, 0.45, 0.78, 0.85))
        view.dimension(Side.TOP, lap_spans(sets, drawn, Side.TOP))
    for role, toward in (("low", DOWN), ("high", UP)):
        sets = abutment.sets(f"diaphragm.stopped.{role}")
        count_bars(view, sets, f"N.F., {role}", toward)
    every = sorted((bar for each in abutment.sets("diaphragm.stirrup") for bar in each.bars), key=end.s_of)
    typical, past = end.even_bays and end.even_overhangs, end.girders[1].s + end.flange_width(end.girders[1]) / 2 + 8
    first = [bar for bar in every if end.s_of(bar) < past or not typical]
    for role, words in (("between", ""), ("at_girder", f"behind the {end.member}s")):
        for each in abutment.sets(f"diaphragm.stirrup.{role}"):
            count_bars(
                view, [each], words, UP, {each: [b for b in each.bars if b in first] or list(each.bars[:1])}, (0.9, 0.8)
            )
    places = [(s, under(s)) for s in (end.ends[0], *map(end.s_of, first), *end.ends[1:] * (not typical))]
    view.dimension(
        Side.BOTTOM,
        gathered(chain(places, 0), 0),
        "Stirrups" + ("; the other bays are alike" + ",\nbut at a sleeve" * bool(abutment.of(Kind.SLEEVE))) * typical,
    )
    among_bars(view, end, end.deck_end.material.paid_with)
    for s, way in zip(end.ends, (-1, 1), strict=True):
        view.callout(elevation_of("", under(s)), (s, under(s)), toward=(way, -1))
    remark = f"Seen along the {end.member}s, from the span. The underside is parallel to the deck."
    return finish_long(view, end, name, piece, (under(end.ends[0]), end.deck(0)), remark)


def section(end: End, scale: float, *, at_girder: bool) -> Figure:
    letter, abutment, girder, front = "G" if at_girder else "H", end.abutment, end.typical_girder, -_front(end)
    s, stop = _cuts(end)[letter], front + _SPAN_SHOWN
    view = View(scale, along_abutment(end.axes), name=end.named(f"SECTION {letter}"))
    under = min(z for _, z in view.cut([end.deck_end], s))
    with view.within(right=stop):
        deck = phantom(view, abutment.of(Kind.DECK), s)
        if at_girder:
            view.project([girder.part])
    break_across(view, deck, 0, stop)
    view.line([(0, under - 4), (0, end.deck(s) + 5)], REFERENCE)
    view.callout("End of slab", (0, end.deck(s) + 4), toward=UP)
    stirrups = abutment.sets(f"diaphragm.stirrup.{'at_girder' if at_girder else 'between'}")
    call_nearest(view, stirrups, s, (0.3, 0.25, 0.35), LEFT)
    back = call_dots(view, abutment.sets("diaphragm.back"), s, LEFT)
    near = call_dots(view, abutment.sets("diaphragm.front", "diaphragm.stopped"), s, RIGHT)
    points = [(0.0, under), (front, under)]
    if at_girder:
        low = end.underside(girder, -stop)
        view.break_line((stop, low), (stop, low + end.girder_depth))
        holes = [view.at(hole.middle) for hole in girder.part.holes]
        for at in holes:
            view.circle(at, girder.part.holes[0].diameter / 2, Pen("hole"))
        foot = (-end.girder_end, end.underside(girder, end.girder_end))
        view.callout(f"{len(holes)} holes, {inches(girder.part.holes[0].diameter)} ø", *holes[::-1], toward=RIGHT)
        view.dimension(Side.RIGHT, gathered(chain([(holes[0][0], end.underside(girder, -holes[0][0])), *holes], 1), 1))
        view.dimension(Side.BOTTOM, chain([*points, foot, near[0]], 0))
    else:
        view.dimension(Side.LEFT, gathered(chain([(0, under), *back, (0, end.deck(s))], 1), 1))
    view.dimension(Side.BOTTOM, [Span(points[0], points[1])])
    view.dimension(Side.LEFT, [Span((0, under), (0, end.deck(s)))])
    where = f"At {end.member} {girder.number}" if at_girder else f"Between {end.member}s"
    return view.finish(f"SECTION {letter}-{letter}", f"{where}. Widths are square to the abutment.")
