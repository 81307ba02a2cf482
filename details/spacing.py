"""Laying things out along a line: even runs, and runs that must miss something."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import lru_cache
from itertools import accumulate, pairwise

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view
from numpy.typing import NDArray

from .lengths import round_down, spaces

Array = NDArray[np.float64]

_SAME = 0.02
_NOISE = 1e-6
_GRID = 0.25  # on which bars step round an obstacle


def evenly(start: float, end: float, count: int) -> list[float]:
    """`count` positions from `start` to `end`; one alone stands midway."""
    if count == 1:
        return [(start + end) / 2]
    return [start + (end - start) * i / (count - 1) for i in range(count)]


def at_most(start: float, end: float, greatest: float) -> list[float]:
    """The fewest even positions from `start` to `end` with no space over `greatest`."""
    return evenly(start, end, spaces(abs(end - start), greatest) + 1)


def at_pitch(start: float, end: float, pitch: float, least: float = 0.0) -> list[float]:
    """Positions at `pitch` from `start` to `end`, closing with a shorter space at each end.

    Where those would be under `least`, more spaces at each end share what is left over.
    """
    count = spaces(end - start, pitch)
    for closers in range(1, (count + 1) // 2):
        closing = (end - start - (count - 2 * closers) * pitch) / (2 * closers)
        if closing >= least - _NOISE or pitch <= least:
            steps = [closing] * closers + [pitch] * (count - 2 * closers) + [closing] * (closers - 1)
            return [*accumulate(steps, initial=start), end]
    return evenly(start, end, count + 1)


def thinned(positions: Sequence[float], greatest: float) -> list[float]:
    """The fewest of these rising positions, the two ends among them, that open no space wider than `greatest`."""
    kept = [positions[0]]
    for position, after in pairwise(positions[1:]):
        if after - kept[-1] > greatest + _NOISE:
            kept.append(position)
    return [*kept, positions[-1]] if len(positions) > 1 else kept


def divided(positions: Sequence[float], count: int) -> list[float]:
    """These positions, with more set in the spaces between them to make `count`, shared out as evenly as can be."""
    indices = [round(index) for index in evenly(0, count - 1, len(positions))]
    stretches = zip(pairwise(positions), pairwise(indices), strict=True)
    return [positions[0], *(s for (a, b), (i, j) in stretches for s in evenly(a, b, j - i + 1)[1:])]


def widest(positions: Sequence[float]) -> float:
    return max((b - a for a, b in pairwise(sorted(positions))), default=0.0)


@dataclass(frozen=True)
class Run:
    """Equal spaces from `start` to `end`."""

    start: float
    end: float
    count: int

    @property
    def pitch(self) -> float:
        return (self.end - self.start) / self.count


def runs(positions: Sequence[float]) -> list[Run]:
    """Positions as a detailer dimensions them: neighbouring equal spaces gathered into one run."""
    found: list[Run] = []
    for start, end in pairwise(sorted(positions)):
        if found and abs(found[-1].pitch - (end - start)) < _SAME:
            found[-1] = Run(found[-1].start, end, found[-1].count + 1)
        else:
            found.append(Run(start, end, 1))
    return found


@dataclass(frozen=True)
class Obstacles:
    """Things on the line, each with how far from its centre a bar's centre must stay."""

    places: tuple[tuple[float, float], ...]

    def missed_by(self, positions: Sequence[float]) -> bool:
        return all(map(self.free_at, positions))

    def free_at(self, position: float) -> bool:
        for place, reach in self.places:  # noqa: SIM110 (three times as fast as a generator)
            if abs(position - place) < reach:
                return False
        return True

    def nearest(self, position: float, low: float, high: float) -> float | None:
        """The free place between `low` and `high` that is closest to `position`."""
        edges = (place + side * (reach + _NOISE) for place, reach in self.places for side in (-1, 1))
        free = (each for each in (position, *edges) if low <= each <= high and self.free_at(each))
        return min(free, key=lambda each: round(abs(each - position), 6), default=None)

    def nudged(self, positions: Sequence[float], play: float) -> list[float]:
        """Each moved aside as little as it must be. One with no free place within `play` stays where it is."""
        found = ((each, self.nearest(each, each - play, each + play)) for each in positions)
        return [each if moved is None else moved for each, moved in found]


def centred_runs(length: float, least_edge: float, most_edge: float, greatest: float) -> Iterator[list[float]]:
    """Even runs centred in `length`, best first: the fewest bars, and among those a pitch in whole or half inches."""
    fewest = spaces(length - 2 * most_edge, greatest)
    for count in range(fewest, fewest + fewest // 2 + 2):
        top = min(greatest, (length - 2 * least_edge) / count)
        bottom = max((length - 2 * most_edge) / count, 1.0)
        steps = [round_down(top, 0.5) - 0.5 * i for i in range(int(2 * (top - bottom)) + 1)]
        for pitch in [*steps, *evenly(top, bottom, 24)]:
            if bottom - 1e-9 <= pitch <= top + 1e-9:
                edge = (length - count * pitch) / 2
                yield evenly(edge, length - edge, count + 1)


def evenly_past(start: float, end: float, greatest: float, least: float, obstacles: Obstacles) -> list[float] | None:
    """Even positions from `start` to `end` that miss the obstacles, with at most one more than `greatest` calls for."""
    fewest = spaces(end - start, greatest)
    options = (evenly(start, end, count + 1) for count in (fewest, fewest + 1) if (end - start) / count >= least)
    return next((positions for positions in options if obstacles.missed_by(positions)), None)


def threaded(start: float, end: float, pitch: float, least: float, obstacles: Obstacles) -> list[float] | None:
    """Positions from `start` to `end` at `pitch`, with a shorter space wherever one is needed to miss an obstacle.

    Of all such rows it is the one with the least crowding below `least`, then the fewest bars and short spaces.
    """
    obstacles = Obstacles(tuple((at, reach) for at, reach in obstacles.places if start - reach < at < end + reach))
    if not obstacles.missed_by([start, end]):
        return None

    step = pitch / spaces(pitch, _GRID)
    grid = start + step * np.arange(1, spaces(end - start, step))
    for at, reach in obstacles.places:
        grid = grid[np.abs(grid - at) >= reach]
    places = [start, *grid.tolist(), end]
    costs = _costs_back(np.array(places), spaces(pitch, _GRID) + 2, pitch, least)
    return _cheapest_row(places, costs) if np.isfinite(costs[1:, -1]).all() else None


def _windows(values: Array, width: int, before: float) -> tuple[Array, Array]:
    """A copy of `values`, and a view that gives each of those the `width` values before it."""
    padded = np.concatenate([np.full(width, before), values])
    return padded[width:], sliding_window_view(padded[:-1], width)


def _costs_back(places: Array, most: int, pitch: float, least: float) -> Array:
    """For each place, the cost of the space back to each of the `most` before it. Beyond the pitch it is infinite."""
    space = places[:, None] - _windows(places, most, -np.inf)[1]
    short = 1 - space / pitch
    cost = 1 + 10 * np.maximum(least - space, 0) ** 2 + np.where(short > _NOISE, 0.2 + 0.5 * short**2, 0)
    cost[space > pitch + _NOISE] = np.inf
    return cost


def _cheapest_row(places: Sequence[float], costs: Array) -> list[float]:
    """From the first place to the last. Of rows that cost the same, it is the one whose positions come earliest."""
    count, most = costs.shape
    totals, earlier = _windows(np.full(count, np.inf), most, np.inf)  # of the cheapest row up to each place
    totals[0], changed = 0.0, np.array([0])
    while len(changed):  # each round allows one more space
        reach = slice(changed[0] + 1, changed[-1] + most + 1)
        found = (earlier[reach] + costs[reach]).min(axis=1)
        changed = np.flatnonzero(found < totals[reach]) + reach.start
        totals[reach] = found
    ways, wanted = dict[int, list[int]](), {count - 1}
    while index := max(wanted):
        ways[index] = (np.flatnonzero(earlier[index] + costs[index] == totals[index]) + index - most).tolist()
        wanted = (wanted - {index}) | set(ways[index])
    rows = {0: [places[0]]}
    for index in reversed(ways):
        rows[index] = [*min(rows[each] for each in ways[index]), places[index]]
    return rows[count - 1]


def roomily(start: float, end: float, pitch: float, least: float, obstacles: Obstacles) -> list[float]:
    """As `threaded`, with no space under `least`: the pitch gives way instead. If it cannot, they are evenly spaced."""
    return list(_roomily(start, end, pitch, least, obstacles))


@lru_cache(maxsize=512)  # sizing asks for the same row again and again
def _roomily(start: float, end: float, pitch: float, least: float, obstacles: Obstacles) -> list[float]:
    found = (threaded(start, end, pitch + more, least + 0.5, obstacles) for more in (0, 1, 2, 4, 6, 9, 12, 24, 48))
    roomy = (row for row in found if row and min(b - a for a, b in pairwise(row)) >= least)
    return next(roomy, None) or at_most(start, end, pitch)
