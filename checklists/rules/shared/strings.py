"""Follows strings of dimensions from the point that a view is laid out from."""

from bisect import bisect_left
from collections.abc import Iterable, Iterator

from ...reading import notation
from ...reading.geometry import Point, X
from ...reading.views import View
from ..rule import fault, flag
from .measuring import WRITTEN, steps_of

_MEETS = 2 * WRITTEN


def _has(places: Iterable[float], at: float) -> bool:
    return any(abs(at - each) <= _MEETS for each in places)


def _written_runs(view: View) -> set[tuple[float, int]]:
    """The length and the number of spaces of each that crosses a match line or a break."""
    words = (text.words for text in view.texts if text.layer == "dimension")
    return {(length, notation.spaces(each)[0]) for each in words if (length := notation.length(each))}


def _over_seams(view: View, start: float, runs: Iterable[tuple[float, int]]) -> Iterator[list[float]]:
    for length, count in runs:
        for span in (length, -length):
            low, high = sorted((start, start + span))
            if any(low < frame.until < high for frame in view.frames):
                yield [start + span * i / count for i in range(count + 1)]


def _reached(view: View, axis: int, origin: float) -> list[float]:
    left = [steps_of(each) for each in view.contents.dimensions if each.axis == axis and each.stated is not None]
    written = _written_runs(view) if axis == X else set()
    ends = [origin, *(end for run in left for end in (run[0], run[-1]))]
    left += (run for end in ends for run in _over_seams(view, end, written) if len(run) > 2 or _has(ends, run[-1]))
    found = [origin]
    steps = sorted((step, index) for index, run in enumerate(left) for step in run)
    for at in found:
        for _, index in steps[bisect_left(steps, (at - _MEETS, 0)) : bisect_left(steps, (at + _MEETS, len(left)))]:
            found += left[index]
            left[index] = []
    return [*found, *(run[-1] for at in found for run in _over_seams(view, at, written))]


def located(view: View, name: str, points: Iterable[Point], axis: int, origin: float, source: str) -> None:
    """An unbroken string of dimensions along `axis` leads from the origin to each point."""
    places = _reached(view, axis, origin)
    for point in points:
        if not _has(places, point[axis]):
            flag(fault(view, f"no string of dimensions leads from {source} to {name}", point))


def is_broken(view: View, tie: Point, end: float) -> bool:
    """Whether the baseline is drawn nearer than it is to this end of the work, with its distance written out."""
    low, high = sorted((tie[X], end))
    broken = any(low < x < high for x, _ in view.lines("break").points)
    return broken and any(length > high - low for length, _ in _written_runs(view))
