"""The annotation placer: knows what is on the paper, and finds room for text and leaders."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import pairwise

import numpy as np
import shapely
from numpy.typing import NDArray

from ..details.geometry import Vec2
from .graphics import TEXT, Box, Circle, Dimension, Hatch, Item, Leader, Stroke, Text, bounds, grown, text_size

Array = NDArray[np.float64]

_CLEAR = 0.035  # kept free around text; descenders hang into it
_LANDING = 0.12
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
_CROSSING = np.array([0.035, 0.22, 6.0, 1000.0, 0.02])
_IN_CONCRETE = 1.2
_BEYOND_VIEW = 0.7  # for each inch by which text would make the view larger


@dataclass(frozen=True)
class Callout:
    """Text with a leader. Each choice is the point, or the several points, that its arrows could end on."""

    text: str
    choices: Sequence[Sequence[Vec2]]
    toward: Vec2 = (0.0, 0.0)  # the side on which the text would rather be
    inside: bool = False  # whether the text may as well stand on the concrete


class Placer:
    def __init__(self) -> None:
        self.items: list[Item] = []
        self._shapes: list[shapely.Geometry] = []
        self._kinds: list[int] = []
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
                self.reserve_lines(item.paths, LEADER)
            case Circle() | Hatch():
                self._reserve([shapely.Polygon(line) for line in item.outlines()], FILL)
            case _:
                self._reserve([shapely.Polygon(line) for line in item.outlines()], WORDS)
        if isinstance(item, Dimension | Leader):
            self._reserve([shapely.box(*grown(item.text.box, 0.02))], WORDS)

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

    def free(self, boxes: Array) -> NDArray[np.bool_]:
        """Which of these boxes of text would touch nothing."""
        padded = boxes + np.array([-_CLEAR, -_CLEAR, _CLEAR, _CLEAR])
        free = np.ones(len(boxes), dtype=bool)
        free[self._hits(shapely.box(*padded.T))[0]] = False
        return free

    def _position_costs(self, boxes: Array, shun_concrete: bool) -> Array:
        beyond = np.maximum((boxes - np.array(self.box)) * np.array([-1, -1, 1, 1]), 0).sum(axis=1)
        inside = np.zeros(len(boxes), dtype=bool)
        for area in self._concrete if shun_concrete else ():
            inside |= shapely.contains_xy(area, (boxes[:, 0] + boxes[:, 2]) / 2, (boxes[:, 1] + boxes[:, 3]) / 2)
        return _BEYOND_VIEW * beyond + _IN_CONCRETE * inside

    def near(self, box: Box, direction: Vec2) -> Vec2:
        """The least move that frees a box: along `direction`, with a little play to either side."""
        steps = np.array([(a, b) for a in np.arange(0, 12, 0.06) for b in (0, 0.1, -0.1, 0.25, -0.25, 0.5, -0.5)])
        steps = steps[np.argsort(steps[:, 0] + 2.5 * abs(steps[:, 1]), kind="stable")]
        moves = steps @ np.array([direction, (-direction[1], direction[0])])
        for batch in np.split(moves, (8, 80)):
            if len(found := np.flatnonzero(self.free(np.array(box) + np.tile(batch, 2)))):
                return float(batch[found[0], 0]), float(batch[found[0], 1])
        return float(moves[-1, 0]), float(moves[-1, 1])

    def crosses_words(self, lines: Sequence[Sequence[Vec2]]) -> bool:
        shapes = np.array([shapely.LineString(line) for line in lines], dtype=object)
        return bool(lines) and any(self._kinds[hit] == WORDS for hit in self._hits(shapes)[1])

    def best_leader(self, callout: Callout) -> Leader:
        """Tries ever longer leaders until no longer one could be better. The text is never dropped or shrunk."""
        best: tuple[float, Leader] | None = None
        for ring in _RINGS:
            if best and best[0] <= ring[0] + 0.25:
                break
            found = self._best_in(callout, ring)
            best = min((each for each in (best, found) if each), key=lambda each: each[0], default=None)
        if best is None:
            targets = callout.choices[0]
            best = (
                0.0,
                _leader(
                    callout.text, targets, (targets[0][0] + 0.5, self.box[3] + 0.2 + text_size(callout.text)[1]), 1
                ),
            )
        return best[1]

    def _best_in(self, callout: Callout, ring: Sequence[float]) -> tuple[float, Leader] | None:
        width, depth = text_size(callout.text)
        targets = np.array(callout.choices)  # choice, arrow, xy
        choice, angle, length = (
            a.ravel() for a in np.meshgrid(np.arange(len(targets)), np.arange(len(_ANGLES)), ring, indexing="ij")
        )
        heading = np.column_stack([np.cos(_ANGLES[angle]), np.sin(_ANGLES[angle])])
        elbow = targets.mean(axis=1)[choice] + heading * length[:, None]
        side = np.sign(heading[:, 0])
        left = elbow[:, 0] + side * (_LANDING + 0.05) - (side < 0) * width
        top = elbow[:, 1] + TEXT / 2
        boxes = np.column_stack([left, top - depth, left + width, top])
        keep = np.flatnonzero(self.free(boxes))
        if not len(keep):
            return None
        choice, angle, heading, elbow, side, boxes = (a[keep] for a in (choice, angle, heading, elbow, side, boxes))
        cost = (
            length[keep] + 0.012 * (angle // 4) ** 2 + 0.01 * choice + self._position_costs(boxes, not callout.inside)
        )
        cost += 0.4 * (math.hypot(*callout.toward) - np.sign(heading) @ np.array(callout.toward))
        landing = elbow + np.column_stack([side * _LANDING, np.zeros(len(keep))])
        for arrow in range(targets.shape[1]):
            tip = targets[choice, arrow]
            shaft = elbow - tip
            start = tip + shaft * (0.05 / np.maximum(np.linalg.norm(shaft, axis=1, keepdims=True), 0.05))
            paths = shapely.linestrings(np.stack([start, elbow, landing], axis=1))
            which, hit = self._hits(np.asarray(paths))
            cost += np.bincount(which, _CROSSING[np.array(self._kinds)[hit]], len(keep))
            cost += _CROSSING[WORDS] * shapely.intersects(
                paths, shapely.box(*(boxes + np.array([-1, -1, 1, 1]) * 0.02).T)
            )
            cost += 2.0 * (np.linalg.norm(shaft, axis=1) < 0.25) + 0.5 * (np.abs(shaft).min(axis=1) < 0.04)
        i = int(np.argmin(np.round(cost, 6)))
        if cost[i] >= _CROSSING[WORDS] and ring is not _RINGS[-1]:
            return None
        return float(cost[i]), _leader(
            callout.text, callout.choices[choice[i]], (float(elbow[i, 0]), float(elbow[i, 1])), float(side[i])
        )


def _leader(text: str, targets: Sequence[Vec2], elbow: Vec2, side: float) -> Leader:
    landing = (elbow[0] + side * _LANDING, elbow[1])
    at = (landing[0] + side * 0.05, elbow[1] + TEXT / 2)
    return Leader([(target, elbow, landing) for target in targets], Text(text, at, align=0.0 if side > 0 else 1.0))
