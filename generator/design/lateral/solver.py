"""A pile as an elastic beam-column on nonlinear springs, whose head is pushed aside by a given distance.

Cubic finite elements, closer toward the head. The springs' secant stiffness is iterated until the shape settles.
"""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise

import numpy as np

from .curves import Array, Curves

_ELEMENTS = 48
_ROUNDS, _SETTLED = 300, 1e-5
_STRAIGHT = 1e-4  # a curve is a straight line below this deflection, since that of clay starts upright
_AT, _WEIGHTS = (np.array(each) for each in ((0.1127016654, 0.5, 0.8872983346), (5 / 18, 8 / 18, 5 / 18)))
_SHAPES = np.array([1 - 3 * _AT**2 + 2 * _AT**3, _AT * (1 - _AT) ** 2, 3 * _AT**2 - 2 * _AT**3, _AT**2 * (_AT - 1)]).T
_BENDING = np.array([[12, 6, -12, 6], [6, 4, -6, 2], [-12, -6, 12, -6], [6, 2, -6, 4]])
_GEOMETRIC = np.array([[36, 3, -36, 3], [3, 4, -3, -1], [-36, -3, 36, -3], [3, -1, -3, 4]]) / 30


@dataclass(frozen=True, eq=False)
class Response:
    """Depths are below the head. A moment is positive as that in the ground under a pinned head is."""

    depths: Array
    deflections: Array
    moments: Array
    shear: float  # at the head

    @property
    def moment(self) -> float:
        return float(np.abs(self.moments).max())

    def zeros(self, values: Array) -> list[float]:
        """The depths, below the head's own element, at which these change sign."""
        points = zip(self.depths[1:-1].tolist(), values[1:-1].tolist(), strict=True)
        return [x + (x_2 - x) * a / (a - b) for (x, a), (x_2, b) in pairwise(points) if a * b < 0]


@dataclass(frozen=True, eq=False)
class Pile:
    rigidity: float
    length: float
    springs: Callable[[Array], Curves]  # at these depths below the head
    breaks: tuple[float, ...] = ()  # where the soil changes

    @cached_property
    def _depths(self) -> Array:
        depths = self.length * np.linspace(0, 1, _ELEMENTS + 1) ** 1.6
        for each in self.breaks:
            if 0 < (nearest := np.abs(depths - each).argmin()) < _ELEMENTS:
                depths[nearest] = each
        return depths

    @cached_property
    def _curves(self) -> Curves:
        return self.springs((self._depths[:-1, None] + np.diff(self._depths)[:, None] * _AT).ravel())

    def pushed(self, deflection: float, axial: float, head_moment: float | None = 0.0) -> Response | None:
        """`head_moment` holds the head back, and is None where that cannot turn at all. None if the pile buckles."""
        h, size = np.diff(self._depths)[:, None], 2 * _ELEMENTS + 2
        scale, h_3 = h ** np.array([0, 1, 0, 1]), h[:, :, None]
        beam = (self.rigidity * _BENDING / h_3**3 - axial * _GEOMETRIC / h_3) * scale[:, :, None] * scale[:, None, :]
        shapes, places = _SHAPES * scale[:, None, :], 2 * np.arange(_ELEMENTS)[:, None] + np.arange(4)
        cells, held = (places[:, :, None] * size + places[:, None, :]).ravel(), 2 if head_moment is None else 1
        shape, loads, y = np.zeros(size), np.zeros(size), np.full(3 * _ELEMENTS, _STRAIGHT)
        shape[0], loads[1] = deflection, head_moment or 0
        for _ in range(_ROUNDS):
            secant = (self._curves(y) / y).reshape(-1, 3) * _WEIGHTS * h
            elements = beam + (shapes * secant[:, :, None]).transpose(0, 2, 1) @ shapes
            whole = np.bincount(cells, elements.ravel(), size * size).astype(float).reshape(size, size)
            shape[held:] = np.linalg.solve(whole[held:, held:], loads[held:] - whole[held:, 0] * deflection)
            before, y = y, np.maximum(np.abs(shapes @ shape[places][:, :, None]).ravel(), _STRAIGHT)
            if np.abs(y - before).max() <= _SETTLED * deflection:
                forces = (elements @ shape[places][:, :, None])[:, :, 0]
                found = Response(self._depths, shape[::2], np.append(-forces[:, 1], 0), float(forces[0, 0]))
                return found if _stable(whole[held:, held:]) else None
        return None

    def pushed_until(
        self, most: float, axial: float, head_moment: float | None, excess: Callable[[Response], float]
    ) -> Response | None:
        """At the deflection `most`; or short of that, where `excess` rises to zero."""
        low, high, best = 0.0, most, None
        for trial in range(14):
            tried = (low + high) / 2 if trial else most
            if (found := self.pushed(tried, axial, head_moment)) and excess(found) <= 0:
                low, best = tried, found
            else:
                high = tried
            if high - low <= 1e-3 * low:
                break
        return best


def _stable(stiffness: Array) -> bool:
    try:
        np.linalg.cholesky(stiffness)
    except np.linalg.LinAlgError:
        return False
    return True
