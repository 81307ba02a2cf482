"""Points, segments and the ways of measuring a bundle of them."""

import math
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from typing import NamedTuple

Point = tuple[float, float]
X, Y = 0, 1
_SAME = 0.01


class Box(NamedTuple):
    left: float
    bottom: float
    right: float
    top: float

    @staticmethod
    def around(points: Iterable[Point]) -> "Box":
        xs, ys = zip(*points, strict=True)
        return Box(min(xs), min(ys), max(xs), max(ys))

    @property
    def width(self) -> float:
        return self.right - self.left

    @property
    def height(self) -> float:
        return self.top - self.bottom

    @property
    def centre(self) -> Point:
        return (self.left + self.right) / 2, (self.bottom + self.top) / 2

    def holds(self, point: Point) -> bool:
        return self.left <= point[X] <= self.right and self.bottom <= point[Y] <= self.top

    def distance(self, point: Point) -> float:
        x, y = point
        return math.hypot(max(self.left - x, 0, x - self.right), max(self.bottom - y, 0, y - self.top))


class Transform(NamedTuple):
    """Where the unit vectors and the origin go."""

    x: Point = (1.0, 0.0)
    y: Point = (0.0, 1.0)
    origin: Point = (0.0, 0.0)

    def turn(self, vector: Point) -> Point:
        return vector[X] * self.x[X] + vector[Y] * self.y[X], vector[X] * self.x[Y] + vector[Y] * self.y[Y]

    def __call__(self, point: Point) -> Point:
        x, y = self.turn(point)
        return x + self.origin[X], y + self.origin[Y]

    @property
    def size(self) -> float:
        return math.hypot(*self.x)


def heading(start: Point, end: Point) -> float:
    """Degrees counter-clockwise from the x axis."""
    return math.degrees(math.atan2(end[Y] - start[Y], end[X] - start[X]))


def unit(degrees: float) -> Point:
    return math.cos(math.radians(degrees)), math.sin(math.radians(degrees))


def between(first: float, second: float) -> float:
    """The acute angle between two lines, from their headings."""
    return abs((first - second + 90) % 180 - 90)


class Segment(NamedTuple):
    start: Point
    end: Point
    layer: str = ""
    dashed: bool = False

    @property
    def length(self) -> float:
        return math.dist(self.start, self.end)

    @property
    def heading(self) -> float:
        return heading(self.start, self.end)

    @property
    def middle(self) -> Point:
        return (self.start[X] + self.end[X]) / 2, (self.start[Y] + self.end[Y]) / 2

    @property
    def box(self) -> Box:
        return Box.around((self.start, self.end))

    def where(self, axis: int, value: float) -> float:
        """The other coordinate of the point on its line, extended, at which `axis` has this value."""
        share = (value - self.start[axis]) / (self.end[axis] - self.start[axis])
        return self.start[1 - axis] + share * (self.end[1 - axis] - self.start[1 - axis])

    def distance(self, point: Point) -> float:
        (x, y), dx, dy = self.start, self.end[X] - self.start[X], self.end[Y] - self.start[Y]
        share = min(max(((point[X] - x) * dx + (point[Y] - y) * dy) / (dx * dx + dy * dy), 0), 1)
        return math.dist(point, (x + share * dx, y + share * dy))

    def moved(self, by: Transform) -> "Segment":
        return Segment(by(self.start), by(self.end), self.layer, self.dashed)


def distinct(values: Iterable[float], within: float = _SAME) -> list[float]:
    """In order, with values that all but coincide as one."""
    kept: list[float] = []
    for value in sorted(values):
        if not kept or value - kept[-1] > within:
            kept.append(value)
    return kept


@dataclass(frozen=True)
class Lines:
    """Linework, whether it was drawn as lines or as polylines."""

    segments: tuple[Segment, ...]

    def __iter__(self) -> Iterator[Segment]:
        return iter(self.segments)

    def __len__(self) -> int:
        return len(self.segments)

    @property
    def points(self) -> list[Point]:
        return [point for each in self for point in (each.start, each.end)]

    @property
    def box(self) -> Box:
        return Box.around(self.points)

    @property
    def longest(self) -> Segment:
        return max(self, key=lambda each: each.length)

    @property
    def solid(self) -> "Lines":
        return self.only(lambda each: not each.dashed)

    def only(self, test: Callable[[Segment], bool]) -> "Lines":
        return Lines(tuple(filter(test, self)))

    def parallel(self, degrees: float, within: float = 0.1) -> "Lines":
        return self.only(lambda each: between(each.heading, degrees) <= within)

    def moved(self, by: Transform) -> "Lines":
        return Lines(tuple(each.moved(by) for each in self))

    def distance(self, point: Point) -> float:
        return min((each.distance(point) for each in self), default=math.inf)

    def cut(self, axis: int, value: float) -> list[float]:
        """Where the line on which `axis` has this value crosses them, in order along it."""
        return distinct(
            each.where(axis, value)
            for each in self
            if abs(each.start[axis] - each.end[axis]) > _SAME
            and min(each.start[axis], each.end[axis]) - 1e-4 <= value <= max(each.start[axis], each.end[axis]) + 1e-4
        )

    def edge(self, x: float) -> Box:
        """Around the vertices at this x, which must be that of one of them."""
        return Box.around(point for point in self.points if abs(point[X] - x) < 5 * _SAME)

    def figures(self) -> list["Lines"]:
        """Each is made of segments that meet end to end."""
        at: dict[Point, list[Segment]] = {}
        for each in self:
            ends = [(round(x, 2), round(y, 2)) for x, y in each[:2]]
            first, second = sorted((at.setdefault(end, []) for end in ends), key=len, reverse=True)
            if first is not second:
                first += second
                at |= {(round(x, 2), round(y, 2)): first for other in second for x, y in other[:2]}
            first.append(each)
            at |= dict.fromkeys(ends, first)
        return [Lines(tuple(figure)) for figure in {id(each): each for each in at.values()}.values()]

    def groups(self) -> list["Lines"]:
        """Things that stand side by side, from left to right."""
        found: list[list[Segment]] = []
        reach = -math.inf
        for each in sorted(self, key=lambda each: min(each.start[X], each.end[X])):
            if min(each.start[X], each.end[X]) > reach + _SAME:
                found.append([])
            found[-1].append(each)
            reach = max(reach, each.start[X], each.end[X])
        return [Lines(tuple(group)) for group in found]
