"""What is printed on a page, free of DXF and of PDF. A point is a complex number."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from .graphics import Box

Colour = tuple[float, float, float]
BLACK: Colour = (0.0, 0.0, 0.0)
_BEZIER = 0.5523  # of the radius: the handles of a quarter circle
_CIRCLE = [1, *(way * each for way in (1, 1j, -1, -1j) for each in (1 + _BEZIER * 1j, _BEZIER + 1j, 1j))]


class Affine(NamedTuple):
    """Where the two unit vectors and the origin go."""

    x: complex = 1
    y: complex = 1j
    origin: complex = 0

    def __call__(self, point: complex) -> complex:
        return point.real * self.x + point.imag * self.y + self.origin

    def then(self, outer: "Affine") -> "Affine":
        return Affine(outer(self.x) - outer.origin, outer(self.y) - outer.origin, outer(self.origin))


def turned(degrees: float) -> complex:
    return complex(math.cos(math.radians(degrees)), math.sin(math.radians(degrees)))


class Run(NamedTuple):
    """Points joined by lines; or if it is `curved`, by Bézier curves of three points each."""

    points: Sequence[complex]
    closed: bool = False
    curved: bool = False


def circle(centre: complex, radius: float) -> Run:
    return Run([centre + radius * each for each in _CIRCLE], closed=True, curved=True)


def box_of(points: Iterable[complex]) -> Box:
    xs, ys = zip(*((each.real, each.imag) for each in points), strict=True)
    return min(xs), min(ys), max(xs), max(ys)


class Ink(NamedTuple):
    """Runs that are stroked at a `weight` in points, or with none are filled."""

    runs: Sequence[Run]
    weight: float | None = None
    dashes: Sequence[float] = ()
    layer: str = ""
    colour: Colour = BLACK

    @property
    def box(self) -> Box:
        return box_of(point for run in self.runs for point in run.points)

    def moved(self, by: Affine, dash_scale: float | None = None) -> "Ink":
        runs = [Run([*map(by, points)], closed, curved) for points, closed, curved in self.runs]
        dashes = [each * (dash_scale or abs(by.x)) for each in self.dashes]
        return Ink(runs, self.weight, dashes, self.layer, self.colour)


class Words(NamedTuple):
    """One line. `place` takes text whose capitals are 1 high from the origin to the page; it is then `width` wide."""

    text: str
    place: Affine
    width: float
    layer: str = ""
    colour: Colour = BLACK

    @property
    def box(self) -> Box:
        return box_of(map(self.place, (0j, complex(self.width, 1))))

    def moved(self, by: Affine, dash_scale: float | None = None) -> "Words":
        return self._replace(place=self.place.then(by))


Mark = Ink | Words


class Window(NamedTuple):
    """Marks that show only within a box, if it has one."""

    marks: Sequence[Mark]
    within: Box | None = None


@dataclass(frozen=True)
class Plot:
    """A page, in points. `place` takes a point of the layout on to it. `left_out` entities could not be drawn."""

    size: tuple[float, float]
    place: Affine
    windows: Sequence[Window]
    left_out: int = 0
