"""Where the text of a string's narrow dimensions goes: in rows outside the line, each tied to it by a pointer.

Positions here are the string's own: x along it, and y outward from its line.
"""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import cache
from itertools import product
from statistics import fmean

import numpy as np
import shapely

from ..details.geometry import Vec2
from .graphics import TEXT
from .obstacles import APART, DIMENSION, EXTENSION, LEADER, WORDS, Array, Flags, Obstacles, overlapping, rectangles

_ROWS = 0.3 + 0.25 * np.arange(4)  # to the middle of the text
_LEANS = (0.45, 0.2, 0.8)  # of a pointer: how far along for each inch outward
_LANDINGS = (0.08, 0.3, 0.6)
_TO_TEXT = 0.05
_BETWEEN = (0.25, 0.09)
_KEPT, _LOOK_AHEAD = 14, 3  # arrangements, as the search goes along the string; and dimensions
_TANGLED, _CLASH = 60.0, 800.0
_TOOTH = 0.23  # from one text to the next, where they are turned square to the string


@dataclass(frozen=True)
class Moved:
    centre: Vec2  # of the text
    pointer: Sequence[Vec2]
    turned: bool = False


def _ways(width: float) -> Iterator[tuple[float, float, float, float, float, float]]:
    """From the middle of a dimension: the cost, the text's centre, the pointer's elbow, and the x of its end."""
    for row, y in enumerate(_ROWS.tolist()):
        under, play = y - TEXT / 2 - _TO_TEXT, max(width / 2 - 0.1, 0)
        yield from ((0.45 * row + 0.35 * abs(sense), sense * play / 2, y, 0, under, 0) for sense in (0, 1, -1))
        for sense, lean, landing in product((1, -1), _LEANS, _LANDINGS):
            end = sense * (lean * y + landing)
            cost = 0.45 * row + 0.12 + 0.4 * abs(lean - _LEANS[0]) + 0.9 * landing
            yield cost, end + sense * (_TO_TEXT + width / 2), y, sense * lean * y, y, end


class _Choices:
    """The ways to move one text, with what each costs against the drawing and the string's other dimensions."""

    def __init__(self, middle: float, width: float) -> None:
        cost, x, y, elbow_x, elbow_y, end = np.array(sorted(_ways(width), key=lambda way: round(way[0], 6))).T
        self.cost, self.width, self.reach = cost, width, abs(x).max() + width / 2 + _BETWEEN[0]
        self.boxes = np.column_stack([middle + x - width / 2, y - TEXT / 2, middle + x + width / 2, y + TEXT / 2])
        corners = [np.full_like(x, middle), np.zeros_like(x), middle + elbow_x, elbow_y, middle + end, elbow_y]
        self.points = np.column_stack(corners).reshape(-1, 3, 2)
        self.paths, self.texts = np.asarray(shapely.linestrings(self.points)), rectangles(self.boxes, 0.06)

    def weigh(self, paper: Obstacles, to_paper: Callable[[Array], Array], lines: Array, others: Array) -> None:
        """`lines` are the x of extension lines yet to come, and `others` of the other pointers' feet."""
        ends = to_paper(self.boxes.reshape(-1, 2, 2))
        boxes = np.hstack([ends.min(axis=1), ends.max(axis=1)])
        upright = bool(to_paper(np.array([1.0, 0.0]))[0] == to_paper(np.zeros(2))[0])
        touching = ~paper.free(boxes) | paper.beside_words(boxes, (APART[1], APART[0]) if upright else APART)
        left, right = self.boxes[:, :1], self.boxes[:, 2:3]
        touching |= ((left - 0.06 < lines) & (lines < right + 0.06)).any(axis=1)
        path = self.points.copy()
        path[:, 0] += (path[:, 1] - path[:, 0]) * 0.03 / path[:, 1, 1:]
        which, _, kinds = paper.hits(np.asarray(shapely.linestrings(to_paper(path))))
        fees = np.select(
            [kinds == WORDS, kinds == LEADER, (kinds == DIMENSION) | (kinds == EXTENSION)],
            [_CLASH, _TANGLED, 0.25],
            0.05,
        )
        crossed = ((path[:, 0, :1] < lines) != (path[:, 2, :1] < lines)).sum(axis=1)
        covered = ((left - 0.1 < others) & (others < right + 0.1)).sum(axis=1)
        self.cost = self.cost + 1000 * touching + np.bincount(which, fees, len(path)) + 0.5 * crossed
        self.cost += 0.3 * covered + 2.0 * np.maximum(covered - np.searchsorted(_ROWS, self.boxes[:, 1]), 0)

    def clashes(self, other: "_Choices", way: int) -> Flags:
        found = overlapping(self.boxes, other.boxes[way : way + 1], _BETWEEN)[:, 0]
        found |= shapely.intersects(other.texts[way], self.paths) | shapely.intersects(other.paths[way], self.texts)
        return found | shapely.intersects(other.paths[way], self.paths)

    def moved(self, way: int, to_paper: Callable[[Array], Array]) -> Moved:
        x, y = to_paper(self.boxes[way].reshape(2, 2).mean(axis=0)).tolist()
        return Moved((x, y), list(dict.fromkeys((x, y) for x, y in to_paper(self.points[way]).tolist())))


def _in_rows(choices: Sequence[_Choices], middles: Sequence[float]) -> list[int] | None:
    """A way for each text, by a search that keeps the best few as it goes along; None if it finds no clear ones."""

    @cache
    def fees(index: int, before: int, way: int) -> Array:
        return np.where(choices[index].clashes(choices[before], way), _CLASH, 0.0)

    def costs(index: int, ways: Sequence[int]) -> Array:
        near = (
            i for i in range(len(ways)) if abs(middles[index] - middles[i]) < choices[i].reach + choices[index].reach
        )
        return np.round(choices[index].cost + sum(fees(index, i, ways[i]) for i in near), 6)

    kept: list[tuple[float, tuple[int, ...]]] = [(0.0, ())]
    for index in range(len(choices)):
        ahead = [
            i
            for i in range(index + 1, len(choices))[:_LOOK_AHEAD]
            if abs(middles[i] - middles[index]) < choices[i].width + choices[index].width
        ]
        longer: dict[tuple[int, ...], tuple[float, tuple[int, ...]]] = {}
        for so_far, ways in kept:
            total = costs(index, ways)
            for way in np.argsort(total, kind="stable")[: _KEPT if ahead else 1].tolist():
                if total[way] < _TANGLED:
                    trial = (so_far + float(total[way]), (*ways, way))
                    longer[trial[1][-3:]] = min(trial, longer.get(trial[1][-3:], trial))
        outlooks = (
            (cost + sum(float(costs(i, ways).min()) for i in ahead), cost, ways)
            for cost, ways in sorted(longer.values())[: 4 * _KEPT]
        )
        kept = [(cost, ways) for _, cost, ways in sorted(outlooks)[: _KEPT if ahead else 2]]
        if not kept:
            return None
    return list(min(kept)[1])


def _spaced(places: Sequence[float], pitch: float) -> list[float]:
    """As near to these rising places as can be, with no two closer than `pitch`."""
    runs: list[list[float]] = []
    for index, place in enumerate(places):
        runs.append([place - index * pitch])
        while len(runs) > 1 and fmean(runs[-2]) > fmean(runs[-1]):
            runs[-2:] = [runs[-2] + runs[-1]]
    return [start + index * pitch for index, start in enumerate(fmean(run) for run in runs for _ in run)]


def _turned(paper: Obstacles, texts: Sequence[Vec2], to_paper: Callable[[Array], Array]) -> list[Moved]:
    """Side by side, square to the string. They keep their order, so no two pointers can cross."""
    middles, widths = np.array(texts).T
    x = np.array(_spaced(middles.tolist(), _TOOTH))
    near = 0.22 + abs(x - middles).max()
    for y in near + 0.1 * np.arange(30):
        ends = to_paper(np.column_stack([x - TEXT / 2, 0 * x + y, x + TEXT / 2, y + widths]).reshape(-1, 2, 2))
        if np.isfinite(paper.gaps_needed(np.hstack([ends.min(axis=1), ends.max(axis=1)]))).all():
            near = y
            break
    rows = np.column_stack([x, near + widths / 2, middles, 0 * x, x, 0 * x + near - 0.11, x, 0 * x + near - _TO_TEXT])
    points = ([(x, y) for x, y in row] for row in to_paper(rows.reshape(-1, 4, 2)).tolist())
    return [Moved(centre, pointer, turned=True) for centre, *pointer in points]


def fan_out(
    paper: Obstacles, texts: Sequence[Vec2], to_paper: Callable[[Array], Array], lines: Sequence[float]
) -> list[Moved]:
    """`texts` gives the middle of each dimension and the width of its text, in order along the string.

    Where there are too many to lie in rows, all are turned square to the string.
    """
    middles, choices = [middle for middle, _ in texts], [_Choices(*text) for text in texts]
    for index, each in enumerate(choices):
        each.weigh(paper, to_paper, np.unique(lines), np.delete(middles, index))
    for step in (1, -1):
        if (ways := _in_rows(choices[::step], middles[::step])) is not None:
            return [each.moved(way, to_paper) for each, way in zip(choices, ways[::step], strict=True)]
    return _turned(paper, texts, to_paper)
