"""Laying things out along a line: even runs, and runs that must miss something."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise

from .lengths import round_down, spaces

_SAME = 0.02


def evenly(start: float, end: float, count: int) -> list[float]:
    """`count` positions from `start` to `end`; one alone stands midway."""
    if count == 1:
        return [(start + end) / 2]
    return [start + (end - start) * i / (count - 1) for i in range(count)]


def at_most(start: float, end: float, greatest: float) -> list[float]:
    """The fewest even positions from `start` to `end` with no space over `greatest`."""
    return evenly(start, end, spaces(abs(end - start), greatest) + 1)


def at_pitch(start: float, end: float, pitch: float) -> list[float]:
    """Positions at `pitch` from `start` to `end`. What is left over is shared by the two end spaces."""
    count = spaces(end - start, pitch)
    if count <= 2:
        return evenly(start, end, count + 1)
    closing = (end - start - (count - 2) * pitch) / 2
    return [start, *(start + closing + i * pitch for i in range(count - 1)), end]


def subset(positions: Sequence[float], count: int) -> list[float]:
    """`count` of `positions`, the two ends among them, as evenly as they allow."""
    return [positions[round(index)] for index in evenly(0, len(positions) - 1, count)]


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
        return all(abs(position - place) >= reach for position in positions for place, reach in self.places)


def centred_runs(length: float, least_edge: float, most_edge: float, greatest: float) -> Iterator[list[float]]:
    """Even runs centred in `length`, best first: the fewest bars, and among those a pitch in whole or half inches."""
    fewest = spaces(length - 2 * most_edge, greatest)
    for count in range(fewest, 3 * fewest + 4):
        top = min(greatest, (length - 2 * least_edge) / count)
        bottom = max((length - 2 * most_edge) / count, 1.0)
        steps = [round_down(top, 0.5) - 0.5 * i for i in range(int(2 * (top - bottom)) + 1)]
        for pitch in [*steps, *evenly(top, bottom, 24)]:
            if bottom - 1e-9 <= pitch <= top + 1e-9:
                edge = (length - count * pitch) / 2
                yield evenly(edge, length - edge, count + 1)


def threaded(start: float, end: float, greatest: float, obstacles: Obstacles) -> list[float] | None:
    """Positions after `start` up to `end` that miss the obstacles, with no space over `greatest`.

    Even spaces are tried first; failing that, each bar goes as far on as it can.
    """
    fewest = spaces(abs(end - start), greatest)
    for count in (fewest, fewest + 1):
        if obstacles.missed_by(even := evenly(start, end, count + 1)[1:]):
            return even
    sense = 1 if end > start else -1
    found = [start]
    while abs(end - found[-1]) > greatest:
        farthest = round_down(min(greatest, abs(end - found[-1]) - 3), 0.25)
        steps = (found[-1] + sense * (farthest - i / 4) for i in range(int(4 * (farthest - 2))))
        step = next((position for position in steps if obstacles.missed_by([position])), None)
        if step is None:
            return None
        found.append(step)
    return [*found[1:], end] if obstacles.missed_by([end]) else None
