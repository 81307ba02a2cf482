"""Setting bars in a skewed member: stirrups parallel to the girders, and runs along the abutment."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

from .bar_sizes import BarSize
from .bars import FABRICATION_STEP, Bar, Shape, closed_stirrup, straight, u_bar
from .geometry import DOWN, UP, Axes, Grade, Vec3, moved, scaled
from .lengths import round_down, round_up

_CRANK = 12.0  # the length over which a lapped bar is sprung aside
_LEAD = 3.0  # from the end of the lap to that crank


@dataclass(frozen=True)
class StirrupFit:
    """A stirrup that starts from one face of a cage and spans toward the other, parallel to the girders.

    `start` and `end` are the y of the outside of its legs, were it bent to the exact width.
    """

    axes: Axes
    size: BarSize
    start: float
    end: float

    @property
    def width(self) -> float:
        """Out to out, as it is bent."""
        centres = abs(self.end - self.start) - self.size.diameter
        return round_down(centres / self.axes.cos + self.size.diameter, FABRICATION_STEP)

    @property
    def slack(self) -> float:
        """How far short of `end` the bent width leaves the far leg."""
        return abs(self.end - self.start) - self.size.diameter - (self.width - self.size.diameter) * self.axes.cos

    def place(self, shape: Shape, s: float, z: float, up: Vec3 = UP, aside: float = 0.0) -> Bar:
        """The shape with its outside corner at elevation `z`, `aside` from the line `s` and square to the girders."""
        sense = 1 if self.end > self.start else -1
        across = scaled(self.axes.rearward, sense)
        first_leg = self.axes.at(s + aside / self.axes.cos, self.start + sense * self.size.radius, z)
        return shape.placed(moved(first_leg, across, -self.size.radius), across, up)

    def closed(self, s: float, bottom: float, top: float) -> Bar:
        """Any slack from the bent height is left at the bottom."""
        height = round_down(top - bottom, FABRICATION_STEP)
        return self.place(closed_stirrup(self.size, self.width, height, self.axes.sin / self.axes.cos), s, top - height)

    def upright_u(self, s: float, bottom: float, leg: float) -> Bar:
        return self.place(u_bar(self.size, self.width, leg), s, bottom)

    def inverted_u(self, s: float, top: float, leg: float, aside: float = 0.0) -> Bar:
        return self.place(u_bar(self.size, self.width, leg), s, top, DOWN, aside)


def end_cover(axes: Axes, cover: float, size: BarSize) -> float:
    """From an end face that is parallel to the girders to the end of a bar, along the bar."""
    return round_up((cover + size.radius * abs(axes.sin)) / axes.cos, FABRICATION_STEP)


def along(axes: Axes, size: BarSize, line: Grade, y: float, start: float, end: float) -> Bar:
    """A straight bar along the abutment, sprung to follow `line`. Its length is its level length, in whole inches."""
    start, end = sorted((start, end))
    return straight(size, [axes.at(s, y, line(s)) for s in line.breaks(start, end)], round_down(end - start))


@dataclass(frozen=True)
class LappedRun:
    """Bars from `start` to `end`, in as many pieces as the stock length calls for.

    Each lap, with the crank that follows it, is centred on one of `places`. `slope` is the steepest that a bar climbs.
    """

    axes: Axes
    size: BarSize
    start: float
    end: float
    stock: float
    lap: float
    places: Sequence[float]
    slope: float = 0.0
    joint: tuple[float, float] | None = None  # between these it will be cut and coupled, and so may need no lap
    breaks: Sequence[float] = ()  # joints that no bar crosses; there are then no laps
    cover: float = 0.0  # from each of those, along the bar

    @property
    def _overlap(self) -> float:
        """A piece is cut to its level length in whole inches, so on a slope its ends fall short."""
        stepping_aside = self.size.diameter * abs(self.axes.sin) / self.axes.cos
        return self.lap + 1 + self.stock * (math.hypot(1, self.slope) - 1) + stepping_aside

    @property
    def room(self) -> float:
        """The length that a lap and its crank take up."""
        return self._overlap + _LEAD + _CRANK

    @property
    def spans(self) -> list[tuple[float, float]]:
        length, (near, far) = self.end - self.start, self.joint or (self.start, self.end)
        if max(far - self.start, self.end - near) <= self.stock:
            return [(self.start, self.end)]
        for count in range(math.ceil(length / self.stock - 1e-9), len(self.places) + 2):
            ideal = (self.start + length * i / count for i in range(1, count))
            laps = sorted({min(self.places, key=lambda place, s=s: round(abs(place - s), 3)) for s in ideal})
            starts = [s - self.room / 2 for s in laps]
            spans = list(zip([self.start, *starts], [*(s + self._overlap for s in starts), self.end], strict=True))
            if all(end - start <= self.stock for start, end in spans):
                return spans
        return [(self.start, self.end)]

    def within(self, start: float, end: float) -> "LappedRun":
        start, end = max(start, self.start), min(end, self.end)
        places = [s for s in self.places if start + self.room < s < end - self.room]
        return replace(self, start=start, end=end, places=places)

    def pieces(self, line: Grade, y: float, aside: tuple[float, float]) -> list[Bar]:
        """Each piece after the first is sprung one bar diameter toward `aside` (in y and z) to pass the one before."""
        if self.breaks:
            inside = [s for s in self.breaks if self.start < s < self.end]
            starts, ends = (
                [self.start, *(s + self.cover for s in inside)],
                [*(s - self.cover for s in inside), self.end],
            )
            spans = ((start, end) for start, end in zip(starts, ends, strict=True) if end - start > _CRANK)
            return [along(self.axes, self.size, line, y, *span) for span in spans]
        first, *others = self.spans
        bars = [along(self.axes, self.size, line, y, *first)]
        for start, end in others:
            clear = start + self._overlap + _LEAD
            shift = Grade(((start, 1.0), (clear, 1.0), (clear + _CRANK, 0.0), (max(end, clear) + 2 * _CRANK, 0.0)))
            stations = sorted({*shift.breaks(start, end), *line.breaks(start, end)})
            stations = [s for i, s in enumerate(stations) if i == 0 or s - stations[i - 1] > 0.25]
            offsets = [shift(s) * self.size.diameter for s in stations]
            path = [
                self.axes.at(s, y + aside[0] * d, line(s) + aside[1] * d)
                for s, d in zip(stations, offsets, strict=True)
            ]
            bars.append(straight(self.size, path, round_down(end - start)))
        return bars
