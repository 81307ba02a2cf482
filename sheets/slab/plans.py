"""The plans of an approach slab and its sleeper slab. Every bar of theirs is counted here."""

from collections.abc import Sequence

from ...details.geometry import Vec2
from ...details.lengths import elevation
from ...details.model import BarSet, Model, Part
from ..callouts import on_line
from ..cutter import FROM_ABOVE
from ..dimensions import Side, Span, chain
from ..graphics import Dash, Figure, Pen
from ..shared.baseline import baseline_name
from ..shared.common import DOWN, REFERENCE, UP, lap_spans
from ..shared.marking import count_bars
from ..shared.plans import north_arrow_at
from ..view import View
from .end import LETTER, PLAN, SECTION, SLEEPER_PLAN, End

_EDGE, _HIDDEN = Pen("approach_slab", weight=50), Pen("approach_slab", Dash.HIDDEN, 18)
_TYPICAL = 3  # bars drawn of each set


def _ys(part: Part) -> Vec2:
    return float(part.solid.vertices[:, 1].min()), float(part.solid.vertices[:, 1].max())


def _outline(end: End, near: float, far: float) -> list[Vec2]:
    first, last = end.limits
    return [end.plan(s, y) for s, y in ((first, near), (last, near), (last, far), (first, far), (first, near))]


def _lengthwise(view: View, end: End, sets: Sequence[BarSet], words: str, share: float, toward: Vec2) -> None:
    """A few, at this `share` of the width."""
    s = end.across(share)
    shown = {each: sorted(each.bars, key=lambda bar: round(abs(end.s_of(bar) - s), 2))[:_TYPICAL] for each in sets}
    shares = (0.93, 0.85, 0.97) if toward == UP else (0.07, 0.15, 0.03)
    count_bars(view, sets, words, toward, shown, shares, inside=True)


def _crosswise(
    view: View, end: End, sets: Sequence[BarSet], words: str, y: float, toward: Vec2, most: int = _TYPICAL
) -> list[Span]:
    """A few, near `y`. Returns a span over each lap."""
    shown = {each: sorted(each.bars, key=lambda bar: round(abs(bar.origin[1] - y), 2))[:most] for each in sets}
    drawn = count_bars(view, sets, words, toward, shown, (0.45, 0.55, 0.35, 0.65), inside=True)
    return lap_spans(sets, drawn, Side.TOP) if end.joint is None else []


def _set_out(view: View, end: End, bar_set: BarSet, side: Side, words: str = "") -> None:
    """The string along the abutment for bars that are parallel to the girders, and the bars at which it ends."""
    bars, (first, last), spans = sorted(bar_set.bars, key=end.s_of), end.limits, list[Span]()
    y = float(bars[0].polyline[:, 1].max() - 1 if side is Side.TOP else bars[0].polyline[:, 1].min() + 1)
    for low, high in [(first, last)] if end.joint is None else [(first, end.joint), (end.joint, last)]:
        own = [bar for bar in bars if low < end.s_of(bar) < high]
        view.bars(bar_set, [own[0], own[-1]])
        a, b, c, d = (end.plan(s, y) for s in (low, end.s_of(own[0]), end.s_of(own[-1]), high))
        spans += [Span(a, b), Span(b, c, len(own) - 1, f"for {bar_set.mark}{words}"), Span(c, d)]
    view.dimension(side, spans)


def _set_out_across(view: View, end: End, sets: Sequence[BarSet]) -> None:
    """Likewise, for the bars that are parallel to the abutment."""
    for each in sets:
        view.bars(each, [pick(each.bars, key=lambda bar: bar.origin[1]) for pick in (min, max)])
    first = min(sets, key=lambda each: end.s_of(each.bars[0]))
    low, *_, high = sorted((bar.origin[:2] for bar in first.bars), key=lambda at: at[1])
    near, far = (end.plan(end.limits[0], y) for y in (end.near, end.far))
    view.dimension(Side.LEFT, [Span(near, low), Span(low, high, len(first.bars) - 1, "cross bars"), Span(high, far)])


def _stage_joint(view: View, end: End, near: float, far: float) -> None:
    if end.joint is None:
        return
    line = [end.plan(end.joint, y) for y in (near, far)]
    view.line(line, Pen("joint"))
    view.callout("Stage construction joint;\ncouple each cross bar", *on_line(line, (0.9, 0.8)), toward=UP, inside=True)


def _breaks(view: View, end: End) -> None:
    """Where the slope across it changes, and the baseline."""
    (first, last), places = end.limits, [end.axes.s_of(point) for point in end.edges[0]]
    lines = [[end.plan(s, y) for y in (end.near, end.far)] for s in places[1:-1] if abs(s) > 0.5]
    for line in lines:
        view.line(line, _HIDDEN)
    for line in lines[:1]:
        view.callout("Break in the cross slope (typ.)", *on_line(line, (0.85, 0.7)), toward=UP)
    if len(spans := chain([end.plan(s, end.near) for s in (*places, *[0.0] * (first < 0 < last))], 0)) > 1:
        view.dimension(Side.BOTTOM, spans)


def _layout(view: View, model: Model, end: End, back: float) -> None:
    """Where it lies, and how high. `back` is the y of the furthest thing drawn."""
    axes, (first, last), near, far = end.axes, end.limits, end.near, end.far
    for edge, toward in zip(end.edges, (-1, 1), strict=True):
        for point in edge:
            sideways = -1 if point is edge[0] else 1
            view.callout(f"Elev. {elevation(point[2])}", point[:2], toward=(sideways, toward))
    origins = [0.0] * (first < 0 < last)
    for s in origins:
        line = [end.plan(s, near - view.inches(0.3)), end.plan(s, back + view.inches(0.3))]
        view.line(line, REFERENCE)
        view.callout(baseline_name(model.titles.route, end.abutment), line[1], toward=(-1, 1))
    breaks = [point[:2] for point in end.edges[0]]
    view.dimension(Side.BOTTOM, [Span(breaks[0], breaks[-1], suffix="along the abutment")])
    if abs(axes.skew) > 1:
        corner = end.plan(first if axes.skew < 0 else last, near)
        view.line([corner, (corner[0], near + view.inches(1.3))], Pen("centreline"))
        view.angle(corner, 90, 90 + axes.skew, 1.1, "skew")
    view.dimension(Side.RIGHT, chain([end.plan(last, y) for y in (near, far, back)], 1))
    marks = (end.plan(end.cut_at, near - view.inches(0.2)), end.plan(end.cut_at, back + view.inches(0.2)))
    view.section_marks(LETTER, end.named(SECTION), marks, 0)
    north_arrow_at(view, model, end, end.plan(last, back + view.inches(1.2)), back)


def slab_plan(model: Model, end: End, scale: float) -> Figure:
    view = View(scale, FROM_ABOVE, name=end.named(PLAN), room={Side.TOP: 0.7, Side.BOTTOM: 0.7, Side.RIGHT: 0.9})
    sets, near, far, (first, last) = end.abutment.sets, end.near, end.far, end.limits
    view.line(_outline(end, near, far), _EDGE)
    back = far
    if end.sleeper:
        under, back = _ys(end.sleeper)
        view.line([end.plan(s, y) for s, y in ((first, far), (first, back), (last, back), (last, far))], _EDGE)
        view.line([end.plan(s, under) for s in end.limits], _HIDDEN)
        view.callout("Sleeper slab", *(end.plan(end.across(k), back) for k in (0.3, 0.25, 0.35)), toward=UP)
    view.callout("End at the abutment", *(end.plan(end.across(k), near) for k in (0.35, 0.3, 0.65)), toward=DOWN)
    _stage_joint(view, end, near, far)
    main, top = sets("slab.main"), sets("slab.top.long")
    _lengthwise(view, end, main, "bottom", 0.2, DOWN)
    view.dimension(Side.BOTTOM, _crosswise(view, end, sets("slab.cross"), "bottom", near + 0.3 * (far - near), DOWN))
    _breaks(view, end)
    _set_out(view, end, main[0], Side.BOTTOM)
    if top:
        _lengthwise(view, end, top, "top", 0.82, DOWN)
        view.dimension(Side.TOP, _crosswise(view, end, sets("slab.top.cross"), "top", near + 0.65 * (far - near), UP))
        _set_out(view, end, top[0], Side.TOP)
    _set_out_across(view, end, sets("slab.cross"))
    _layout(view, model, end, back)
    return view.finish(PLAN, "Only a few bars of each set are drawn. Elevations are of the top of the slab.")


def sleeper_plan(end: End, sleeper: Part, scale: float) -> Figure:
    view = View(scale, FROM_ABOVE, name=end.named(SLEEPER_PLAN), room={Side.TOP: 0.6, Side.BOTTOM: 0.6})
    sets, (near, far) = end.abutment.sets, _ys(sleeper)
    view.line(outline := _outline(end, near, far), _EDGE)
    _stage_joint(view, end, near, far)
    for face, share, y, side in (("bottom", 0.2, near, Side.BOTTOM), ("top", 0.82, far, Side.TOP)):
        toward = UP if side is Side.TOP else DOWN
        _lengthwise(view, end, sets(f"slab.sleeper.cross.{face}"), face, share, toward)
        view.dimension(side, _crosswise(view, end, sets(f"slab.sleeper.long.{face}"), face, y, toward, 2))
    _set_out(view, end, sets("slab.sleeper.cross")[0], Side.BOTTOM, ", top and bottom")
    view.dimension(Side.LEFT, [Span(outline[0], outline[3])])
    return view.finish(SLEEPER_PLAN, "Only a few bars of each set are drawn.")
