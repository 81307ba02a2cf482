"""Where the text of a string's narrow dimensions goes: in rows outside the line, each tied to it by a pointer.

Positions here are the string's own: x along it, and y outward from its line.
"""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import cache
from itertools import product

import numpy as np
import shapely

from ..details.geometry import Vec2
from .graphics import TEXT
from .obstacles import APART, DIMENSION, EXTENSION, LEADER, WORDS, Array, Flags, Obstacles, overlapping, rectangles

_ROWS = 0.3 + 0.25 * np.arange(12)  # to the middle of the text
_LEANS = (0.45, 0.2, 0.8, 1.2)  # of a pointer: how far along for each inch outward
_LANDINGS = (0.08, 0.3, 0.6)
_USUAL_ROWS = 4  # beyond these, a pointer is always a step of a stair
_TO_TEXT = 0.05
_BETWEEN = (0.25, 0.09)
_KEPT = (12, 60)  # arrangements, as the search goes along the string: at first, and if that leaves a clash
_CLASH = 800
_REACH = 6.0  # two dimensions further apart than this cannot get in each other's way


@dataclass(frozen=True)
class Moved:
    centre: Vec2  # of the text
    pointer: Sequence[Vec2]


def _ways(width: float) -> Iterator[tuple[float, float, float, float, float, float]]:
    """From the middle of a dimension: the cost, the text's centre, the pointer's elbow, and the x of its end."""
    for row, y in enumerate(_ROWS.tolist()):
        under, play, usual = y - TEXT / 2 - _TO_TEXT, max(width / 2 - 0.1, 0), row < _USUAL_ROWS
        if usual:
            yield from ((0.45 * row + 0.35 * abs(sense), sense * play / 2, y, 0, under, 0) for sense in (0, 1, -1))
        for sense, lean, landing in product((1, -1), _LEANS[: None if usual else 1], _LANDINGS[: None if usual else 1]):
            end = sense * (lean * y + landing)
            cost = 0.45 * row + 0.12 + 0.4 * abs(lean - _LEANS[0]) + 0.9 * landing
            yield cost, end + sense * (_TO_TEXT + width / 2), y, sense * lean * y, y, end


class _Choices:
    """The ways to move one text, with what each costs against the drawing and the string's other dimensions."""

    def __init__(self, middle: float, width: float) -> None:
        cost, x, y, elbow_x, elbow_y, end = np.array(sorted(_ways(width), key=lambda way: round(way[0], 6))).T
        self.cost = cost
        self.stair = np.sign(x) * (
            np.isclose(abs(elbow_x), _LEANS[0] * y) & np.isclose(abs(end - elbow_x), _LANDINGS[0])
        )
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
            [kinds == WORDS, kinds == LEADER, (kinds == DIMENSION) | (kinds == EXTENSION)], [500.0, 60.0, 0.25], 0.05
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


def fan_out(
    paper: Obstacles, texts: Sequence[Vec2], to_paper: Callable[[Array], Array], lines: Sequence[float]
) -> list[Moved]:
    """`texts` gives the middle of each dimension and the width of its text, in order along the string."""
    middles, choices = np.array([middle for middle, _ in texts]), [_Choices(*text) for text in texts]
    for index, each in enumerate(choices):
        each.weigh(paper, to_paper, np.unique(lines), np.delete(middles, index))

    @cache
    def clashes(index: int, before: int, way: int) -> Flags:
        return choices[index].clashes(choices[before], way)

    def search(order: Sequence[int], most: int, stair: int = 0) -> tuple[float, dict[int, int]]:
        """With `stair`, every pointer leans that way in parallel, which cannot tangle however close they are."""
        kept: list[tuple[float, tuple[int, ...]]] = [(0.0, ())]
        for step, index in enumerate(order):
            near = [(i, other) for i, other in enumerate(order[:step]) if abs(middles[index] - middles[other]) < _REACH]
            if step and abs(middles[index] - middles[order[step - 1]]) > texts[index][1] + texts[order[step - 1]][1]:
                kept = kept[:1]
            longer: list[tuple[float, tuple[int, ...]]] = []
            for so_far, ways in kept:
                fees = sum(_CLASH * clashes(index, other, ways[i]) for i, other in near)
                fees += _CLASH * (choices[index].stair != stair) if stair else 0
                total = np.round(so_far + choices[index].cost + fees, 6)
                longer += (
                    (float(total[way]), (*ways, way)) for way in np.argsort(total, kind="stable")[:most].tolist()
                )
            kept = sorted(longer)[:most]
        return kept[0][0], dict(zip(order, kept[0][1], strict=True))

    forward = range(len(texts))
    tried = [search(forward, _KEPT[0])]
    if tried[0][0] > _CLASH / 20:
        tried += (search(order, _KEPT[1]) for order in (forward, forward[::-1]))
        tried += [search(forward, 1, -1), search(forward[::-1], 1, 1)]
    ways = min(tried, key=lambda each: each[0])[1]
    return [each.moved(ways[index], to_paper) for index, each in enumerate(choices)]
