"""A beam continuous over equal spans under a uniform load, with a like cantilever at each end."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

# A beam of four equal spans (AISC table 3-23): what the manuals use for any number of supports.
FOUR_SPAN_HOGGING, FOUR_SPAN_SAGGING, FOUR_SPAN_SHEAR, FOUR_SPAN_REACTION = 0.107, 0.0772, 0.607, 1.14


@dataclass(frozen=True)
class Beam:
    """Moments are positive when they hog. `end_moment` and `end_shear` are what each cantilever puts on its support."""

    supports: int
    span: float
    load: float
    end_moment: float = 0.0
    end_shear: float = 0.0

    @cached_property
    def support_moments(self) -> list[float]:
        """By the three-moment equation: M(i-1) + 4 M(i) + M(i+1) = w L² / 2."""
        n = self.supports
        matrix = 4 * np.eye(n) + np.eye(n, k=1) + np.eye(n, k=-1)
        loads = np.full(n, self.load * self.span**2 / 2)
        matrix[[0, -1]] = np.eye(n)[[0, -1]]
        loads[[0, -1]] = self.end_moment
        return [float(moment) for moment in np.linalg.solve(matrix, loads)]

    @cached_property
    def shears(self) -> list[tuple[float, float]]:
        """For each span, the force on its first support and on its second."""
        half, moments = self.load * self.span / 2, self.support_moments
        shifts = ((moments[i] - moments[i + 1]) / self.span for i in range(self.supports - 1))
        return [(half + shift, half - shift) for shift in shifts]

    @cached_property
    def reactions(self) -> list[float]:
        before = [self.end_shear, *(second for _, second in self.shears)]
        after = [*(first for first, _ in self.shears), self.end_shear]
        return [a + b for a, b in zip(before, after, strict=True)]

    def moment(self, x: float) -> float:
        """At `x` from the first support."""
        span = min(int(x // self.span), self.supports - 2)
        x -= span * self.span
        return self.support_moments[span] - self.shears[span][0] * x + self.load * x * x / 2

    @property
    def sagging(self) -> float:
        """The greatest sagging moment, as a positive number; zero if the beam hogs throughout."""
        peaks = (i * self.span + min(max(v / self.load, 0), self.span) for i, (v, _) in enumerate(self.shears))
        return max(0.0, *(-self.moment(x) for x in peaks))

    @property
    def interior_hogging(self) -> float:
        return max([0.0, *self.support_moments[1:-1]])

    @property
    def shear(self) -> float:
        return max(self.end_shear, *(abs(force) for pair in self.shears for force in pair))

    def falls_to(self, moment: float) -> float:
        """How far from the first support the hogging moment first drops to `moment`; the span if it does not."""
        shear, drop = self.shears[0][0], self.end_moment - moment
        if drop <= 0:
            return 0.0
        root = shear * shear - 2 * self.load * drop
        return min((shear - root**0.5) / self.load, self.span) if root >= 0 else self.span
