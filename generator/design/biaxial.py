"""The strength of a concrete section of any convex outline, bent in any direction, by strain compatibility."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

from ...details.geometry import Vec2

_CRUSHING = 0.003
_STEPS = 14


@dataclass(frozen=True)
class Strength:
    moment: float  # nominal
    strain: float  # in the furthest bar
    depth: float  # of the neutral axis


def _above(outline: Sequence[Vec2], heights: Sequence[float], level: float) -> tuple[float, float, float]:
    """The area of the part above a level, and its first moments."""
    ring: list[Vec2] = []
    for (a, p), (b, q) in zip(
        zip(outline, heights, strict=True),
        zip([*outline[1:], outline[0]], [*heights[1:], heights[0]], strict=True),
        strict=True,
    ):
        ring += [a] if p >= level else []
        if (p >= level) != (q >= level):
            share = (level - p) / (q - p)
            ring.append((a[0] + (b[0] - a[0]) * share, a[1] + (b[1] - a[1]) * share))
    sums = [0.0, 0.0, 0.0]
    for (x0, y0), (x1, y1) in zip(ring, ring[1:] + ring[:1], strict=True):
        cross = x0 * y1 - x1 * y0
        sums = [sums[0] + cross / 2, sums[1] + cross * (x0 + x1) / 6, sums[2] + cross * (y0 + y1) / 6]
    sign = math.copysign(1, sums[0])
    return sign * sums[0], sign * sums[1], sign * sums[2]


@dataclass(frozen=True)
class AnySection:
    outline: Sequence[Vec2]
    bars: Sequence[tuple[Vec2, float]]  # each one's place and area
    fc: float
    fy: float
    modulus: float

    def _forces(self, turn: float, depth: float) -> tuple[float, float, float, float]:
        """With the compression toward `turn`: the net thrust, its two first moments, and the greatest strain."""
        cos, sin = math.cos(turn), math.sin(turn)
        heights = [x * cos + y * sin for x, y in self.outline]
        top, block = max(heights), depth * max(0.65, min(0.85, 1.05 - 0.05 * self.fc))
        thrust, about_y, about_x = (0.85 * self.fc * each for each in _above(self.outline, heights, top - block))
        furthest = 0.0
        for (x, y), area in self.bars:
            below = top - x * cos - y * sin
            strain = _CRUSHING * (depth - below) / depth
            force = area * (max(-self.fy, min(self.fy, self.modulus * strain)) - 0.85 * self.fc * (below < block))
            thrust, about_y, about_x = thrust + force, about_y + force * x, about_x + force * y
            furthest = max(furthest, -strain)
        return thrust, about_y, about_x, furthest

    def _balanced(self, turn: float) -> tuple[float, Vec2, float]:
        low, high = 0.0, max(math.dist(a, b) for a in self.outline for b in self.outline)
        for _ in range(_STEPS):
            middle = (low + high) / 2
            low, high = (low, middle) if self._forces(turn, middle)[0] > 0 else (middle, high)
        _, x, y, strain = self._forces(turn, (low + high) / 2)
        return (low + high) / 2, (x, y), strain

    def strength(self, toward: Vec2) -> Strength:
        """With no axial load, under a moment that puts the side `toward` in compression."""
        aim = math.atan2(toward[1], toward[0])
        low, high = aim - 1.2, aim + 1.2
        for _ in range(_STEPS - 4):
            _, (x, y), _ = self._balanced(middle := (low + high) / 2)
            low, high = (low, middle) if toward[0] * y - toward[1] * x > 0 else (middle, high)
        depth, couple, strain = self._balanced((low + high) / 2)
        return Strength(math.hypot(*couple), strain, depth)
