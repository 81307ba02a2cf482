"""The section along an approach slab, and its two ends drawn larger."""

from ...details.geometry import Vec2
from ...details.lengths import feet_inches
from ...details.model import Kind, Part
from ..callouts import on_line
from ..cutter import along_abutment, cut
from ..dimensions import Side, Span, chain
from ..graphics import Figure
from ..shared.common import DOWN, UP
from ..shared.marking import break_across, crossings, phantom
from ..view import View
from .end import LETTER, SEAT, SECTION, SLEEPER, End

SQUARE = "Lengths are square to the abutment."
_SUPPORTS = (Kind.BACKWALL, Kind.STEM, Kind.FOOTING, Kind.EXTENSION, Kind.DIAPHRAGM, Kind.DECK)
_SHOWN = 14.0  # of the abutment, beyond the end of the slab
_END = 42.0  # of the slab, in a view of one end


def _view(end: End, name: str, scale: float) -> View:
    return View(scale, along_abutment(end.axes), name=end.named(name), room={Side.TOP: 0.6, Side.BOTTOM: 0.6})


def _ring(view: View, end: End, part: Part) -> list[Vec2]:
    return cut(part.solid, view.camera, end.cut_at)[0]


def _face(ring: list[Vec2], u: float) -> list[Vec2]:
    """The bottom and the top of a slab, at `u` or just inside an end that is there."""
    low, high = min(ring)[0] + 0.002, max(ring)[0] - 0.002
    return sorted((u, z) for _, z in crossings(ring, 0, min(max(u, low), high)))


def _abutment(view: View, end: End, ring: list[Vec2]) -> None:
    """What the slab rests on and meets, with the nearest of any ties."""
    (u, low), (_, high) = _face(ring, -end.near)
    right, bottom = u + _SHOWN, low - _SHOWN
    with view.within(right=right, bottom=bottom, top=high + _SHOWN):
        outlines = [phantom(view, [part], end.cut_at) for part in end.abutment.of(*_SUPPORTS)]
    for outline in outlines:
        if (ends := crossings(outline, 1, bottom)) and ends[0][0] < right - 4:
            view.break_line(ends[0], (min(ends[-1][0], right), bottom))
    if shown := [at for outline in outlines for at in crossings(outline, 1, bottom + 3) if at[0] < right]:
        view.callout("Abutment", min(shown), toward=(-1, -1))
    for ties in end.abutment.sets("tie.slab", "backwall.tie.slab")[:1]:
        with view.within(bottom=bottom):
            (line,) = view.bars(ties, [end.nearest_bar(ties, end.cut_at)], far=True)
        view.callout(f"{ties.mark}, from\nthe abutment", *on_line(line, (0.5, 0.4, 0.6)), toward=(1, 1))


def _bars(view: View, end: End, long: str, cross: str, toward: Vec2, near: float) -> list[Vec2]:
    """One mat: the bar along the cut, and those that cross it, called out near this u. Returns the dots."""
    found = list[Vec2]()
    for each in end.abutment.sets(long):
        (line,) = view.bars(each, [end.nearest_bar(each, end.cut_at)])
        places = sorted(on_line(line, [i / 60 for i in range(1, 60)]), key=lambda at: round(abs(at[0] - near - 9), 2))
        view.callout(each.mark, *places[:4], toward=toward)
    for each in end.abutment.sets(cross):
        dots = view.cut_bars(each, end.cut_at)
        view.callout(each.mark, *sorted(dots, key=lambda at: round(abs(at[0] - near + 9), 2))[:2], toward=toward)
        found += dots
    return sorted(found)


def _slab(view: View, end: End, near: float) -> list[Vec2]:
    view.cut([end.slab], end.cut_at)
    _bars(view, end, "slab.main", "slab.cross", DOWN, near)
    _bars(view, end, "slab.top.long", "slab.top.cross", UP, near)
    return _ring(view, end, end.slab)


def section(end: End, scale: float) -> Figure:
    view, middle = _view(end, SECTION, scale), -(end.near + end.far) / 2
    ring = _slab(view, end, middle)
    _abutment(view, end, ring)
    (low, high), (seat, top) = _face(ring, -end.far), _face(ring, -end.near)
    view.dimension(Side.TOP, [Span(high, top)])
    view.dimension(Side.RIGHT, [Span(seat, top)])
    if end.sleeper:
        corners = view.cut([end.sleeper], end.cut_at)
        under = _face(sleeper := _ring(view, end, end.sleeper), min(corners)[0])[0]
        view.dimension(Side.BOTTOM, chain([under, low, _face(sleeper, max(corners)[0])[0]], 0))
        view.callout("Sleeper slab,\nsee its detail", _face(sleeper, under[0] + 8)[1], toward=(-1, 1))
    view.dimension(Side.LEFT, [Span(low, high)])
    length = f"The slab is {feet_inches((end.far - end.near) / end.axes.cos)} long, parallel to the girders."
    return view.finish(f"{SECTION} {LETTER}-{LETTER}", length, *[SQUARE] * bool(end.axes.skew))


def seat(end: End, scale: float) -> Figure:
    view, stop = _view(end, SEAT, scale), -end.near - _END
    view.window = (stop, *view.window[1:])
    ring = _slab(view, end, stop + 16)
    _abutment(view, end, ring)
    break_across(view, ring, 0, stop)
    (bottom, top), (low, high) = _face(ring, -end.near), _face(ring, stop)
    steps = [(u, z) for u, z in ring if u > stop and z < _face(ring, u)[1][1] - 1]
    haunched = top[1] - bottom[1] > end.slab.thickness + 0.5
    heel = [at for at in steps if haunched and at[0] < bottom[0] - 1]
    view.dimension(Side.BOTTOM, chain([*heel, bottom], 0))
    view.dimension(Side.RIGHT, [Span(bottom, top)])
    view.dimension(Side.LEFT, [Span(low, high)])
    return view.finish(SEAT, *[SQUARE] * bool(end.axes.skew))


def sleeper(end: End, part: Part, scale: float) -> Figure:
    view, stop = _view(end, SLEEPER, scale), -end.far + _END
    with view.within(right=stop):
        view.cut([end.slab], end.cut_at)
    break_across(view, slab := _ring(view, end, end.slab), 0, stop)
    view.cut([part], end.cut_at)
    ring = _ring(view, end, part)
    (left, _), (right, _), high = min(ring), max(ring), _face(slab, -end.far)[1]
    dots = _bars(view, end, "slab.sleeper.cross.bottom", "slab.sleeper.long.bottom", DOWN, -end.far)
    _bars(view, end, "slab.sleeper.cross.top", "slab.sleeper.long.top", UP, left + 15)
    first, last = _face(ring, left), _face(ring, right)
    spaced = [Span(first[0], dots[0]), Span(dots[0], dots[-1], len(dots) - 1), Span(dots[-1], last[0])]
    view.dimension(Side.BOTTOM, spaced)
    view.dimension(Side.BOTTOM, [Span(first[0], last[0])])
    view.dimension(Side.TOP, [Span(high, last[1])])
    view.dimension(Side.LEFT, [Span(first[0], first[1])])
    view.callout("Approach slab; its\nbars are not shown", _face(slab, -end.far + 22)[1], toward=UP, inside=True)
    return view.finish(SLEEPER, *[SQUARE] * bool(end.axes.skew))
