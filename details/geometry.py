"""Points, and the skewed axes in which an abutment is laid out."""

import math
from bisect import bisect_left
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise

Vec2 = tuple[float, float]
Vec3 = tuple[float, float, float]

UP: Vec3 = (0.0, 0.0, 1.0)
DOWN: Vec3 = (0.0, 0.0, -1.0)


def moved(point: Vec3, direction: Vec3, distance: float = 1.0) -> Vec3:
    return (point[0] + direction[0] * distance, point[1] + direction[1] * distance, point[2] + direction[2] * distance)


def between(start: Vec3, end: Vec3) -> Vec3:
    return (end[0] - start[0], end[1] - start[1], end[2] - start[2])


def scaled(vector: Vec3, factor: float) -> Vec3:
    return (vector[0] * factor, vector[1] * factor, vector[2] * factor)


def unit(vector: Vec3) -> Vec3:
    return scaled(vector, 1 / math.hypot(*vector))


def dot(a: Vec3, b: Vec3) -> float:
    return a[0] * b[0] + a[1] * b[1] + a[2] * b[2]


def cross(a: Vec3, b: Vec3) -> Vec3:
    return (a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0])


def square_to(direction: Vec3) -> tuple[Vec3, Vec3]:
    """Two unit vectors that make a right-handed set with the unit vector `direction`; the first points up if it can."""
    hint: Vec3 = UP if abs(direction[2]) < 0.99 else (1.0, 0.0, 0.0)
    first = unit(moved(hint, direction, -dot(hint, direction)))
    return first, cross(direction, first)


@dataclass(frozen=True)
class Axes:
    """An abutment's own axes, as someone standing in the span sees it.

    The origin is the tie point, at elevation zero. x runs along the abutment to the viewer's right, y is square to it
    and points into the fill, and z is the true elevation. Parts are placed by `s` in place of x: the x at which a line
    parallel to the girders crosses the reference line. So a girder, a stirrup or a deck edge has one s.
    """

    station: float
    skew: float  # to the girders, in degrees; positive when the left end is further up-station
    fill_side: int  # -1 where the fill is down-station (Abutment A), +1 where it is up-station
    turn: float = 0.0  # on a curve: from the baseline to the girders, which follow a chord; degrees clockwise
    aside: float = 0.0  # and the offset of that chord at `station`

    @cached_property
    def cos(self) -> float:
        return math.cos(math.radians(self.skew))

    @cached_property
    def sin(self) -> float:
        return math.sin(math.radians(self.skew))

    @property
    def rearward(self) -> Vec3:
        """The level unit vector parallel to the girders, toward the fill."""
        return (-self.sin, self.cos, 0.0)

    @property
    def sideways(self) -> Vec3:
        """The level unit vector square to the girders, toward greater s."""
        return (self.cos, self.sin, 0.0)

    def at(self, s: float, y: float, z: float) -> Vec3:
        return (s - y * self.sin / self.cos, y, z)

    def s_of(self, point: Vec3) -> float:
        return point[0] + point[1] * self.sin / self.cos

    def s_at_offset(self, offset: float) -> float:
        return self.fill_side * offset / self.cos

    def station_offset(self, point: Vec3) -> Vec2:
        """Measured along the girders, and to their right. On a curve, `Alignment.survey` gives the true ones."""
        return self.station + self.fill_side * dot(point, self.rearward), self.fill_side * dot(point, self.sideways)

    def side(self, s: float) -> str:
        """Which side of the bridge, looking up-station, the direction of `s` leads to."""
        return "right" if s * self.fill_side > 0 else "left"


@dataclass(frozen=True)
class Grade:
    """An elevation that varies along the abutment: straight between its points, and straight on beyond them."""

    points: tuple[Vec2, ...]  # (s, z), s rising

    def __call__(self, s: float) -> float:
        index = bisect_left(self.points, (s,), 1, len(self.points) - 1)
        (s0, z0), (s1, z1) = self.points[index - 1], self.points[index]
        return z0 + (z1 - z0) * (s - s0) / (s1 - s0)

    @property
    def steepest(self) -> float:
        return max(abs((z1 - z0) / (s1 - s0)) for (s0, z0), (s1, z1) in pairwise(self.points))

    def raised(self, height: float) -> "Grade":
        return Grade(tuple((s, z + height) for s, z in self.points))

    def toward(self, other: "Grade", share: float) -> "Grade":
        """The line that keeps `share` of the way from this one to `other`."""
        breaks = sorted({s for s, _ in self.points + other.points})
        return Grade(tuple((s, self(s) + share * (other(s) - self(s))) for s in breaks))

    def breaks(self, start: float, end: float) -> list[float]:
        """`start`, `end`, and between them each s at which the slope really changes, in order from `start`."""
        low, high = sorted((start, end))
        return [start, *sorted((s for s in self._kinks if low + 0.5 < s < high - 0.5), reverse=start > end), end]

    @cached_property
    def _kinks(self) -> list[float]:
        slopes = [(z1 - z0) / (s1 - s0) for (s0, z0), (s1, z1) in pairwise(self.points)]
        return [s for (s, _), (a, b) in zip(self.points[1:-1], pairwise(slopes), strict=True) if abs(b - a) > 1e-6]


def grade_through(points: Sequence[Vec3], axes: Axes) -> Grade:
    return Grade(tuple(sorted((axes.s_of(point), point[2]) for point in points)))
