"""The annotation placer: knows what is on the paper, and finds room for text and leaders."""

import copy
import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import pairwise

import numpy as np
import shapely
from numpy.typing import NDArray

from ..details.geometry import Vec2
from .graphics import (
    TEXT,
    Block,
    Box,
    Circle,
    Dimension,
    Hatch,
    Item,
    Leader,
    Stroke,
    Symbol,
    Text,
    bounds,
    grown,
    text_size,
)

Array = NDArray[np.float64]

_CLEAR = 0.035  # kept free around text; descenders hang into it
_LANDING = 0.12
_PLAY = (0.0, *(side * step / 12 for step in range(1, 10) for side in (1, -1)))
_ANGLES = np.radians([a for base in (60, 45, 72, 30, 15) for a in (base, 180 - base, -base, base - 180)])
_RINGS = (
    (0.3, 0.42, 0.55),
    (0.7, 0.85, 1.0, 1.2),
    (1.4, 1.6, 1.8, 2.05, 2.3),
    (2.6, 3.0, 3.5, 4.0),
    (5.0, 6.5, 8.0, 11.0),
)

# What it costs, in inches of leader, for a leader to cross each kind of thing. Text may touch none of them.
OBJECT, DIMENSION, LEADER, WORDS, FILL = range(5)
_CROSSING = np.array([0.035, 0.1, 6.0, 1000.0, 0.02])
_IN_CONCRETE = 1.2
_CRAMPED = 0.45  # for text that has another line or word within _ELBOW_ROOM
_ELBOW_ROOM = 0.1
_APART = (0.18, 0.1)  # between two texts, along and across their lines
_ALONGSIDE = 0.9  # for a leader that runs along a line, where it would be taken for part of it
_WAY_OUT = 0.17  # kept free of text round a point that a leader must yet reach
_POOR, _ATTEMPTS = 4.5, 4  # a callout that costs this much is worth another try in a different order
_FINALISTS = 24
_BEYOND_VIEW = 0.6  # for each inch by which text would make the view larger


@dataclass(frozen=True)
class Callout:
    """Text with a leader. Each choice is a point that its arrow could end on."""

    text: str
    choices: Sequence[Vec2]
    toward: Vec2 = (0.0, 0.0)  # the side on which the text would rather be
    inside: bool = False  # whether the text may as well stand on the concrete


class Placer:
    def __init__(self) -> None:
        self.items: list[Item] = []
        self._shapes: list[shapely.Geometry] = []
        self._kinds: list[int] = []
        self._words: list[Box] = []
        self._concrete: list[shapely.Geometry] = []
        self._tree: shapely.STRtree | None = None
        self.box: Box = (math.inf, math.inf, -math.inf, -math.inf)

    def add(self, item: Item) -> None:
        self.items.append(item)
        self.box = bounds([*(point for line in item.outlines() for point in line), *self._corners()])
        match item:
            case Stroke():
                self.reserve_lines([item.points], OBJECT)
            case Dimension():
                self.reserve_lines(item.lines, DIMENSION)
                self._reserve([shapely.Polygon(arrow.points) for arrow in item.arrows], DIMENSION)
            case Leader():
                self.reserve_lines([item.path], LEADER)
            case Circle() | Hatch() | Symbol(block=Block(name="TIE_POINT")):
                self._reserve([shapely.Polygon(line) for line in item.outlines()], FILL)
            case _:
                self._reserve([shapely.Polygon(line) for line in item.outlines()], WORDS)
        if isinstance(item, Dimension | Leader):
            left, bottom, right, top = grown(item.text.box, 0.03)
            self._reserve([shapely.box(left - 0.03, bottom, right + 0.03, top)], WORDS)
            self._words.append(item.text.box)

    def expect(self, box: Box) -> None:
        """Keeps the dimensions outside a place where something is yet to go."""
        self.box = bounds([box[:2], box[2:], *self._corners()])

    def _corners(self) -> list[Vec2]:
        return [self.box[:2], self.box[2:]] if self.box[0] < math.inf else []

    def _reserve(self, shapes: Iterable[shapely.Geometry], kind: int) -> None:
        for shape in shapes:
            self._shapes.append(shape)
            self._kinds.append(kind)
        self._tree = None

    def reserve_lines(self, lines: Sequence[Sequence[Vec2]], kind: int) -> None:
        if segments := [pair for line in lines for pair in pairwise(line)]:
            self._reserve(np.atleast_1d(shapely.linestrings(segments)), kind)

    def mark_concrete(self, outline: Sequence[Vec2]) -> None:
        """Text stays out of this area unless there is no better place."""
        self._concrete.append(shapely.make_valid(shapely.Polygon(outline)))

    def _hits(self, shapes: NDArray[np.object_]) -> NDArray[np.intp]:
        self._tree = self._tree or shapely.STRtree(self._shapes)
        return self._tree.query(shapes, predicate="intersects")

    def free(self, boxes: Array, margin: float = _CLEAR) -> NDArray[np.bool_]:
        """Which of these boxes of text would touch nothing."""
        padded = boxes + np.array([-1, -1, 1, 1]) * margin
        free = np.ones(len(boxes), dtype=bool)
        free[self._hits(shapely.box(*padded.T))[0]] = False
        return free

    def beside_words(self, boxes: Array) -> NDArray[np.bool_]:
        """Which of these boxes of text are so near other words that the two would be read as one."""
        words = np.array(self._words).reshape(1, -1, 4) + np.array([-1, -1, 1, 1]) * np.tile(_APART, 2)
        overlaps = (boxes[:, None, :2] < words[..., 2:]) & (boxes[:, None, 2:] > words[..., :2])
        return np.count_nonzero(overlaps[..., 0] & overlaps[..., 1], axis=1) > 0

    def _position_costs(self, boxes: Array, shun_concrete: bool) -> Array:
        beyond = np.maximum((boxes - np.array(self.box)) * np.array([-1, -1, 1, 1]), 0).sum(axis=1)
        inside = np.zeros(len(boxes), dtype=bool)
        for area in self._concrete if shun_concrete else ():
            inside |= shapely.contains_xy(area, (boxes[:, 0] + boxes[:, 2]) / 2, (boxes[:, 1] + boxes[:, 3]) / 2)
        return _BEYOND_VIEW * beyond + _IN_CONCRETE * inside

    def near(self, box: Box, direction: Vec2, play: Sequence[float] = _PLAY) -> Vec2:
        """The least move that frees a box: along `direction`, with a little play to either side."""
        steps = np.array([(a, b) for a in np.arange(0, 12, 0.06) for b in play])
        steps = steps[np.argsort(steps[:, 0] + 0.9 * abs(steps[:, 1]), kind="stable")]
        moves = steps @ np.array([direction, (-direction[1], direction[0])])
        for batch in np.split(moves, (8, 120)):
            if len(found := np.flatnonzero(self.free(np.array(box) + np.tile(batch, 2)))):
                return float(batch[found[0], 0]), float(batch[found[0], 1])
        return float(moves[-1, 0]), float(moves[-1, 1])

    def blocks(self, lines: Sequence[Sequence[Vec2]]) -> bool:
        """Whether these lines would cross words or a leader."""
        shapes = np.array([shapely.LineString(line) for line in lines], dtype=object)
        return bool(lines) and any(self._kinds[hit] in (WORDS, LEADER) for hit in self._hits(shapes)[1])

    def with_callouts(self, callouts: Sequence[Callout]) -> "Placer":
        """A copy with the callouts placed, those with least choice first. One shut in goes first next time."""
        order, tried = sorted(callouts, key=lambda each: min(len(each.choices), 4)), list[tuple[float, Placer]]()
        for _ in range(_ATTEMPTS):
            trial = copy.copy(self)
            trial.items, trial._shapes = [*self.items], [*self._shapes]
            trial._kinds, trial._words = [*self._kinds], [*self._words]
            tips = (each.choices[0] for each in callouts if len(each.choices) == 1)
            trial._reserve([shapely.box(*grown((*tip, *tip), _WAY_OUT)) for tip in tips], FILL)
            costs: list[float] = []
            for callout in order:
                cost, leader = trial._cheapest(callout)
                trial.add(leader)
                costs.append(cost)
            tried.append((sum(costs), trial))
            if max(costs, default=0) < _POOR:
                break
            order = [callout for _, callout in sorted(zip(costs, order, strict=True), key=lambda pair: pair[0] < _POOR)]
        return min(tried, key=lambda pair: pair[0])[1]

    def best_leader(self, callout: Callout) -> Leader:
        return self._cheapest(callout)[1]

    def _cheapest(self, callout: Callout) -> tuple[float, Leader]:
        """Tries ever longer leaders until no longer one could be better. The text is never dropped or shrunk."""
        best: tuple[float, Leader] | None = None
        for ring in _RINGS:
            if best and best[0] <= ring[0] + 0.25:
                break
            found = self._best_in(callout, ring)
            best = min((each for each in (best, found) if each), key=lambda each: each[0], default=None)
        above = (callout.choices[0][0] + 0.5, self.box[3] + 0.2 + text_size(callout.text)[1])
        return best or (float(_CROSSING[WORDS]), _leader(callout.text, callout.choices[0], above, 1))

    def _best_in(self, callout: Callout, ring: Sequence[float]) -> tuple[float, Leader] | None:
        width, depth = text_size(callout.text)
        targets = np.array(callout.choices)
        grid = np.meshgrid(np.arange(len(targets)), np.arange(len(_ANGLES)), ring, indexing="ij")
        choice, angle, length = (axis.ravel() for axis in grid)
        heading = np.column_stack([np.cos(_ANGLES[angle]), np.sin(_ANGLES[angle])])
        elbow, side = targets[choice] + heading * length[:, None], np.sign(heading[:, 0])
        left, top = elbow[:, 0] + side * (_LANDING + 0.05) - (side < 0) * width, elbow[:, 1] + TEXT / 2
        boxes = np.column_stack([left, top - depth, left + width, top])
        cost = length + 0.012 * (angle // 4) ** 2 + 0.01 * choice + self._position_costs(boxes, not callout.inside)
        cost += 0.4 * (math.hypot(*callout.toward) - np.sign(heading) @ np.array(callout.toward))
        keep = np.flatnonzero(self.free(boxes))
        best: tuple[float, int] | None = None
        # The dear tests go to the cheapest places first, a few at a time.
        for batch in np.array_split(
            keep[np.argsort(np.round(cost[keep], 6), kind="stable")], len(keep) // _FINALISTS + 1
        ):
            if not len(batch) or (best and best[0] <= cost[batch[0]]):
                break
            total = (
                cost[batch]
                + _CRAMPED * ~self.free(boxes[batch], _ELBOW_ROOM)
                + _CRAMPED * self.beside_words(boxes[batch])
            )
            total += self._path_costs(targets[choice[batch]], elbow[batch], side[batch], boxes[batch])
            cheapest = int(np.argmin(np.round(total, 6)))
            best = min(each for each in (best, (float(total[cheapest]), int(batch[cheapest]))) if each)
        if best is None or (best[0] >= _CROSSING[WORDS] and ring is not _RINGS[-1]):
            return None
        (x, y), i = elbow[best[1]].tolist(), best[1]
        return best[0], _leader(callout.text, callout.choices[choice[i]], (x, y), float(side[i]))

    def _path_costs(self, tip: Array, elbow: Array, side: Array, boxes: Array) -> Array:
        shaft = elbow - tip
        length = np.linalg.norm(shaft, axis=1, keepdims=True)
        landing = elbow + np.column_stack([side * _LANDING, np.zeros(len(tip))])
        paths = np.asarray(
            shapely.linestrings(np.stack([tip + shaft * 0.05 / np.maximum(length, 0.05), elbow, landing], axis=1))
        )
        kinds, (which, hit) = np.array(self._kinds), self._hits(paths)
        cost = np.bincount(which, _CROSSING[kinds[hit]], len(tip))
        cost = cost + _CROSSING[WORDS] * shapely.intersects(
            paths, shapely.box(*(boxes + np.array([-1, -1, 1, 1]) * 0.02).T)
        )
        probes = tip[:, None] + shaft[:, None] * np.array([0.15, 0.45, 0.75])[None, :, None]
        probe, line = self._hits(shapely.box(*np.hstack([probes.reshape(-1, 2) + d for d in (-0.035, 0.035)]).T))
        pairs, count = np.unique((probe // 3 * len(kinds) + line)[kinds[line] != FILL], return_counts=True)
        cost[np.unique(pairs[count > 1] // len(kinds))] += _ALONGSIDE
        return cost + 2.0 * (length[:, 0] < 0.25) + 0.5 * (np.abs(shaft).min(axis=1) < 0.04)


def _leader(text: str, target: Vec2, elbow: Vec2, side: float) -> Leader:
    landing = (elbow[0] + side * _LANDING, elbow[1])
    at = (landing[0] + side * 0.05, elbow[1] + TEXT / 2)
    return Leader((target, elbow, landing), Text(text, at, align=0.0 if side > 0 else 1.0))
