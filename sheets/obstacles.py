"""What is already on the paper of a view, and what a new line or word would run into."""

import copy
import math
from collections.abc import Iterable, Sequence
from itertools import pairwise
from typing import Self

import numpy as np
import shapely
from numpy.typing import NDArray

from ..details.geometry import Vec2
from .graphics import (
    Block,
    Box,
    Circle,
    Dimension,
    Extension,
    Hatch,
    Item,
    Leader,
    Pointer,
    Stroke,
    Symbol,
    Text,
    bounds,
    grown,
)

Array = NDArray[np.float64]
Flags = NDArray[np.bool_]
Shapes = NDArray[np.object_]

OBJECT, DIMENSION, LEADER, WORDS, FILL, EXTENSION = range(6)
CLEAR = 0.045  # kept free around text; descenders hang into it
APART = (0.28, 0.09)  # between two texts, along their lines and across them, so that they are not read as one
OUTWARD = np.array([-1, -1, 1, 1])


def rectangles(boxes: Array, margin: float = 0.0) -> Shapes:
    return np.asarray(shapely.box(*(boxes + OUTWARD * margin).T))


def overlapping(boxes: Array, others: Array, gap: Vec2 = (0.0, 0.0)) -> Flags:
    """For each box and each of the others, whether they are within `gap` of each other."""
    (left, bottom, right, top), (x0, y0, x1, y1) = boxes.T[:, :, None], others.T
    return (left < x1 + gap[0]) & (right > x0 - gap[0]) & (bottom < y1 + gap[1]) & (top > y0 - gap[1])


class Obstacles:
    def __init__(self) -> None:
        self.items: list[Item] = []
        self.box: Box = (math.inf, math.inf, -math.inf, -math.inf)
        self._shapes: list[shapely.Geometry] = []
        self._kinds: list[int] = []
        self._segments: list[tuple[Vec2, Vec2]] = []  # not yet made into shapes
        self._segment_kinds: list[int] = []
        self._words: list[Box] = []
        self._concrete: list[shapely.Geometry] = []
        self._index: tuple[shapely.STRtree, NDArray[np.intp]] | None = None

    def copy(self) -> Self:
        self._settle()
        twin = copy.copy(self)
        vars(twin).update({name: [*value] for name, value in vars(self).items() if isinstance(value, list)})
        return twin

    def add(self, item: Item) -> None:
        self.items.append(item)
        self.expect(bounds([point for line in item.outlines() for point in line]))
        match item:
            case Pointer():
                self.reserve_lines([item.points], LEADER)
            case Extension():
                self.reserve_lines([item.points], EXTENSION)
            case Stroke():
                self.reserve_lines([item.points], OBJECT)
            case Dimension():
                self.reserve_lines([*item.lines, *(arrow.points for arrow in item.arrows)], DIMENSION)
                self.reserve_lines([item.pointer], LEADER)
                self.reserve_lines(item.extensions, EXTENSION)
                self._reserve_words(item.text.box)
            case Leader():
                self.reserve_lines([item.path], LEADER)
                self._reserve_words(item.text.box)
            case Circle() | Hatch() | Symbol(block=Block(name="TIE_POINT")):
                self._reserve([shapely.polygons(line) for line in item.outlines()], FILL)  # pyright: ignore
            case Text():
                self._reserve_words(item.box)
            case Symbol():
                self._reserve([shapely.Polygon(line) for line in item.outlines()], WORDS)

    def expect(self, box: Box) -> None:
        """Keeps the dimensions outside a place where something is yet to go."""
        (left, bottom, right, top), (x0, y0, x1, y1) = self.box, box
        self.box = min(left, x0), min(bottom, y0), max(right, x1), max(top, y1)

    def _reserve(self, shapes: Iterable[shapely.Geometry], kind: int) -> None:
        for shape in shapes:
            self._shapes.append(shape)
            self._kinds.append(kind)
        self._index = None

    def _reserve_words(self, box: Box) -> None:
        self._reserve([shapely.box(*grown(box, 0.03))], WORDS)
        self._words.append(box)

    def reserve_lines(self, lines: Sequence[Sequence[Vec2]], kind: int) -> None:
        if segments := [pair for line in lines for pair in pairwise(line)]:
            self._segments += segments
            self._segment_kinds += [kind] * len(segments)
            self._index = None

    def mark_concrete(self, outline: Sequence[Vec2]) -> None:
        """Text stays out of this area unless there is no better place."""
        self._concrete.append(shapely.make_valid(shapely.Polygon(outline)))
        shapely.prepare(self._concrete[-1])

    def _settle(self) -> None:
        if self._segments:
            self._shapes += np.atleast_1d(shapely.linestrings(self._segments)).tolist()
            self._kinds += self._segment_kinds
            self._segments, self._segment_kinds = [], []

    def hits(self, shapes: Shapes) -> tuple[NDArray[np.intp], NDArray[np.intp], NDArray[np.intp]]:
        """For each meeting: which of `shapes`, the number of the obstacle, and its kind."""
        if self._index is None:
            self._settle()
            self._index = shapely.STRtree(self._shapes), np.array(self._kinds, dtype=np.intp)
        which, obstacle = self._index[0].query(shapes, predicate="intersects")
        return which, obstacle, self._index[1][obstacle]

    def free(self, boxes: Array, margin: float = CLEAR) -> Flags:
        """Which of these boxes of text would touch nothing."""
        free = np.ones(len(boxes), dtype=bool)
        free[self.hits(rectangles(boxes, margin))[0]] = False
        return free

    def gaps_needed(self, boxes: Array, margin: float = CLEAR) -> Array:
        """About how many extension lines must be broken for each box; infinity if it touches anything else."""
        which, _, kinds = self.hits(rectangles(boxes, margin))
        times_reserved = 3  # before its string is stacked, before its text is placed, and with its dimension
        return np.ceil(np.bincount(which, np.where(kinds == EXTENSION, 1.0, np.inf), len(boxes)) / times_reserved)

    def beside_words(self, boxes: Array, gap: Vec2 = APART) -> Flags:
        return np.count_nonzero(overlapping(boxes, np.array(self._words).reshape(-1, 4), gap), axis=1) > 0

    def on_concrete(self, boxes: Array) -> Flags:
        inside = np.zeros(len(boxes), dtype=bool)
        for area in self._concrete:
            inside |= shapely.contains_xy(area, (boxes[:, 0] + boxes[:, 2]) / 2, (boxes[:, 1] + boxes[:, 3]) / 2)
        return inside

    @property
    def top_of_concrete(self) -> float:
        """Of the piece that reaches least far up the paper: in a plan, the wall between its wings."""
        return min((float(shapely.bounds(area)[3]) for area in self._concrete), default=-math.inf)

    def blocks(self, lines: Sequence[Sequence[Vec2]]) -> bool:
        """Whether these lines would cross words or a leader."""
        shapes = np.array([shapely.LineString(line) for line in lines], dtype=object)
        return bool(lines) and bool({WORDS, LEADER} & set(self.hits(shapes)[2].tolist()))
