"""Phantom outlines, break lines and counted bars, as the views of any type draw them."""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from itertools import pairwise

from ...details.bars import Bar
from ...details.geometry import Vec2
from ...details.model import BarSet, Part
from ..callouts import by_mark, counted, on_line, on_lines, varies
from ..cutter import cut
from ..graphics import Dash
from ..linework import pen_for
from ..view import View

PHANTOM_WEIGHT = 25
_LAPPED = 1.6  # bars closer than this are a lapped pair


def phantom(view: View, parts: Iterable[Part], distance: float) -> list[Vec2]:
    """Where a plane cuts what other sheets detail. Returns the corners."""
    found: list[Vec2] = []
    for part in parts:
        for outline in cut(part.solid, view.camera, distance):
            view.line(outline, replace(pen_for(part), dash=Dash.PHANTOM, weight=PHANTOM_WEIGHT))
            found += outline
    return found


def crossings(outline: Sequence[Vec2], axis: int, at: float) -> list[Vec2]:
    """Where the ring through these corners crosses a line of constant u (axis 0) or v, in order."""
    edges = (edge for edge in pairwise([*outline, *outline[:1]]) if (edge[0][axis] < at) != (edge[1][axis] < at))
    shares = ((a, b, (at - a[axis]) / (b[axis] - a[axis])) for a, b in edges)
    found = ((a[0] + (b[0] - a[0]) * k, a[1] + (b[1] - a[1]) * k) for a, b, k in shares)
    return sorted(found, key=lambda point: point[1 - axis])


def break_across(view: View, outline: Sequence[Vec2], axis: int, at: float) -> None:
    if len(ends := crossings(outline, axis, at)) > 1:
        view.break_line(ends[0], ends[-1])


def count_bars(
    view: View,
    sets: Sequence[BarSet],
    words: str,
    toward: Vec2,
    shown: dict[BarSet, list[Bar]] | None = None,
    shares: Sequence[float] = (0.5, 0.3, 0.7, 0.15, 0.85),
    *,
    inside: bool = False,
) -> dict[BarSet, list[list[Vec2]]]:
    """Draws the sets, or those of their bars that are `shown`, and calls out each mark once with its whole count."""
    drawn = {each: view.bars(each, shown[each] if shown else None) for each in sets}
    for group in by_mark(sets).values():
        lines = [line for each in group for line in drawn[each]]
        text = f"{counted(group)} {words}".strip() + varies(group[0])
        view.callout(text, *on_lines(lines, shares), toward=toward, once=True, inside=inside)
    return drawn


def cut_within(view: View, parts: Sequence[Part], distance: float, box: tuple[float, float, float, float]) -> None:
    """Broken off wherever they leave the box."""
    with view.within(*box):
        view.cut(parts, distance)
        for outline in (ring for part in parts for ring in cut(part.solid, view.camera, distance)):
            for index, at in enumerate(box):
                break_across(view, outline, index % 2, at)


def call_nearest(
    view: View, sets: Sequence[BarSet], distance: float, shares: Sequence[float], toward: Vec2 = (0, 0)
) -> None:
    """Draws and names the bar of each mark that is nearest the cut."""
    for mark, group in by_mark(sets).items():
        bars = ((each, bar) for each in group for bar in each.bars)
        each, bar = min(
            bars, key=lambda pair: round(abs(view.camera.transform(pair[1].polyline)[:, 2].mean() - distance), 3)
        )
        view.callout(mark, *on_line(view.bars(each, [bar])[0], shares), toward=toward)


def call_dots(
    view: View, sets: Sequence[BarSet], distance: float, toward: Vec2, words: str = "", *, jogged: bool = False
) -> list[Vec2]:
    """Draws and names the bars that the cut crosses. Of a lapped pair it returns one."""
    found: list[Vec2] = []
    for mark, group in by_mark(sets).items():
        dots = [dot for each in group for dot in view.cut_bars(each, distance, jogged=jogged)]
        view.callout(f"{mark} {words}".strip(), *dots, toward=toward)
        found += (dot for dot in dots if all(abs(dot[0] - u) + abs(dot[1] - v) > _LAPPED for u, v in found))
    return found
