"""The baseline in plan: tangents, circular curves and clothoid spirals."""

import math
from bisect import bisect_right
from dataclasses import dataclass, replace
from functools import cache

import numpy as np

from .geometry import Axes, Vec2, Vec3

SURVEY_FOOT, INTERNATIONAL_FOOT = 1200 / 3937, 0.3048  # in metres
_CLOSE = 1e-6
_MOST_STEPS = 60


@cache
def _gauss() -> list[tuple[float, float]]:
    """Points and weights for integrating from 0 to 1. Their module is slow to load, and a tangent needs none."""
    points, weights = np.polynomial.legendre.leggauss(12)
    return [((1 + float(x)) / 2, float(weight) / 2) for x, weight in zip(points, weights, strict=True)]


def stepped(start: Vec2, azimuth: float, ahead: float, right: float) -> Vec2:
    """The northing and easting that lie so far ahead of `start`, and so far to its right."""
    cos, sin = math.cos(math.radians(azimuth)), math.sin(math.radians(azimuth))
    return start[0] + ahead * cos - right * sin, start[1] + ahead * sin + right * cos


def seen_from(start: Vec2, azimuth: float, point: Vec2) -> Vec2:
    """How far ahead of `start` a point is, and how far to its right."""
    return stepped((0.0, 0.0), -azimuth, point[0] - start[0], point[1] - start[1])


def azimuth_between(start: Vec2, end: Vec2) -> float:
    return math.degrees(math.atan2(end[1] - start[1], end[0] - start[0])) % 360


def turn_between(first: float, second: float) -> float:
    """From one azimuth to another, clockwise, the short way."""
    return (second - first + 180) % 360 - 180


@dataclass(frozen=True)
class Element:
    """A stretch of baseline from `station` on. Its curvature is positive to the right, and changes at a steady rate."""

    station: float
    start: Vec2  # northing and easting
    azimuth: float
    curvature: float = 0.0
    rate: float = 0.0

    @property
    def straight(self) -> bool:
        return not (self.curvature or self.rate)

    def _turned(self, run: float) -> float:
        return self.curvature * run + self.rate * run**2 / 2

    def carried(self, station: float) -> "Element":
        """The same line, begun at another station."""
        run = station - self.station
        if self.straight:
            return replace(self, station=station, start=stepped(self.start, self.azimuth, run, 0))
        turns = [(self._turned(run * share), weight * run) for share, weight in _gauss()]
        ahead, right = (sum(of(turn) * length for turn, length in turns) for of in (math.cos, math.sin))
        azimuth = (self.azimuth + math.degrees(self._turned(run))) % 360
        start = stepped(self.start, self.azimuth, ahead, right)
        return Element(station, start, azimuth, self.curvature + self.rate * run, self.rate)


@dataclass(frozen=True)
class Alignment:
    """Each element runs to the start of the next, and the first and last run on without end."""

    elements: tuple[Element, ...]
    crs: str | None = None
    foot: float = SURVEY_FOOT  # that of the coordinates

    def _index(self, station: float) -> int:
        return max(bisect_right(self.elements, station, key=lambda element: element.station) - 1, 0)

    def at(self, station: float) -> Element:
        return self.elements[self._index(station)].carried(station)

    def between(self, first: float, last: float) -> tuple[Element, ...]:
        return self.elements[self._index(first + _CLOSE) : self._index(last - _CLOSE) + 1]

    def locate(self, station: float, offset: float) -> Vec2:
        """Northing and easting."""
        here = self.at(station)
        return stepped(here.start, here.azimuth, 0, offset)

    def station_offset(self, point: Vec2, near: float) -> Vec2:
        """Of a northing and easting that lie beside the station `near`."""
        station, right = near, 0.0
        for _ in range(_MOST_STEPS):
            here = self.at(station)
            ahead, right = seen_from(here.start, here.azimuth, point)
            if abs(ahead) < _CLOSE:
                break
            station += ahead / max(1 - right * here.curvature, 0.25)
        return station, right

    def heading(self, axes: Axes) -> float:
        """The azimuth of an abutment's girders, looking up-station."""
        return (self.at(axes.station).azimuth + axes.turn) % 360

    def place(self, axes: Axes, point: Vec3) -> Vec2:
        """The northing and easting of a point of an abutment."""
        station, offset = axes.station_offset(point)
        return stepped(self.locate(axes.station, axes.aside), self.heading(axes), station - axes.station, offset)

    def survey(self, axes: Axes, point: Vec3) -> Vec2:
        """The station and offset of a point of an abutment, on the baseline however it curves."""
        station, offset = axes.station_offset(point)
        reach = abs(station - axes.station) + 1
        beside = self.between(axes.station - reach, axes.station + reach)
        if not axes.turn and len(beside) == 1 and beside[0].straight:
            return station, offset
        return self.station_offset(self.place(axes, point), station)
