"""Finds room among the steel that is already placed."""

from collections.abc import Iterable, Iterator, Sequence
from copy import copy
from itertools import compress, pairwise
from typing import Any

import numpy as np

from ...details.bars import Bar
from ...details.clearance import Pieces, segment_distances
from ...details.model import Kind, Part
from ...details.solids import Points

_NEAR = 4.0
_THICKEST = 1.0  # radius
_AT_FIRST, _AT_ONCE = 6, 32


class Steel:
    """Bars, studs and bolts, as things to keep clear of."""

    def __init__(self, pieces: Pieces) -> None:
        self._keep(np.column_stack([pieces.start, pieces.end, pieces.radius]))

    def _keep(self, rows: Points) -> None:
        """Each row is a straight piece: its start, its end and its radius."""
        self._rows = rows
        self._low, self._high = (pick(rows[:, :3], rows[:, 3:6]).T.copy() for pick in (np.minimum, np.maximum))

    @staticmethod
    def of(bars: Iterable[Bar], parts: Iterable[Part] = ()) -> "Steel":
        paths = [(bar.polyline, bar.size.radius) for bar in bars]
        rods = (part.rod for part in parts if part.kind in (Kind.STUD, Kind.BOLT, Kind.DOWEL))
        paths += ((np.array([rod.start, rod.end]), rod.diameter / 2) for rod in rods)
        return Steel(Pieces.of([path for path, _ in paths], [radius for _, radius in paths]))

    def _near(self, points: Points, reach: float) -> Points:
        low, high = points.min(axis=0) - reach, points.max(axis=0) + reach
        return self._rows[((self._low < high[:, None]) & (self._high > low[:, None])).all(axis=0)]

    def around(self, low: Points, high: Points) -> "Steel":
        """As much of it as matters inside a box."""
        (part := copy(self))._keep(self._near(np.array([low, high]), _NEAR))
        return part

    def clear(self, path: Points, radius: float) -> float:
        """The least gap between a bar on this path and any of them. A wide one reads less than it is."""
        return float(self.clear_of_each(path[None], radius)[0])

    def clear_of_each(self, paths: Points, radius: float, most: float = _NEAR - _THICKEST) -> Points:
        """The same, for many paths of as many points. No gap reads more than `most`."""
        near = self._near(paths.reshape(-1, 3), radius + most + _THICKEST)
        gaps = segment_distances(paths[:, :-1, None], paths[:, 1:, None], near[:, :3], near[:, 3:6])
        return (gaps - near[:, 6] - radius).min(axis=(1, 2), initial=most)

    def passed(self, lines: Sequence[Any] | Points, radius: float, gap: float) -> Iterator[Any]:
        """Those of these straight bars, each a pair of points, that keep this gap, in their order."""
        for start, end in pairwise((0, *range(_AT_FIRST, len(lines), _AT_ONCE), None)):
            if len(some := lines[start:end]):
                yield from compress(some, self.clear_of_each(np.array(some), radius, max(gap, 0) + 0.25) >= gap)

    def add(self, bar: Bar) -> None:
        self._keep(np.vstack([self._rows, Steel.of([bar])._rows]))
