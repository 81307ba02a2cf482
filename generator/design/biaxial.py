"""The strength of a concrete section of any convex outline, bent in any direction, by strain compatibility."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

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
    for i in range(len(outline)):
        j = i + 1 - len(outline)
        a, b, p, q = outline[i], outline[j], heights[i], heights[j]
        if p >= level:
            ring.append(a)
        if (p >= level) != (q >= level):
            share = (level - p) / (q - p)
            ring.append((a[0] + (b[0] - a[0]) * share, a[1] + (b[1] - a[1]) * share))
    area = about_y = about_x = 0.0
    for (x0, y0), (x1, y1) in pairwise(ring + ring[:1]):
        cross = x0 * y1 - x1 * y0
        area, about_y, about_x = area + cross / 2, about_y + cross * (x0 + x1) / 6, about_x + cross * (y0 + y1) / 6
    sign = math.copysign(1, area)
    return sign * area, sign * about_y, sign * about_x


@dataclass(frozen=True)
class AnySection:
    outline: Sequence[Vec2]
    bars: Sequence[tuple[Vec2, float]]  # each one's place and area
    fc: float
    fy: float
    modulus: float

    def _balanced(self, turn: float) -> tuple[float, Vec2, float]:
        """With the compression toward `turn`: the neutral axis's depth, the couple, and the greatest strain."""
        cos, sin, fy, stress = math.cos(turn), math.sin(turn), self.fy, 0.85 * self.fc
        heights = [x * cos + y * sin for x, y in self.outline]
        top, share = max(heights), max(0.65, min(0.85, 1.05 - 0.05 * self.fc))
        bars = [(top - x * cos - y * sin, area) for (x, y), area in self.bars]

        def in_bars(depth: float) -> list[float]:
            rate, block = self.modulus * _CRUSHING / depth, depth * share
            return [
                area * ((-fy if (f := rate * (depth - below)) < -fy else min(f, fy)) - stress * (below < block))
                for below, area in bars
            ]

        low, high = 0.0, max(math.dist(a, b) for a in self.outline for b in self.outline)
        for _ in range(_STEPS):
            depth = (low + high) / 2
            thrust = stress * _above(self.outline, heights, top - depth * share)[0] + sum(in_bars(depth))
            low, high = (low, depth) if thrust > 0 else (depth, high)
        depth = (low + high) / 2
        _, about_y, about_x = (stress * each for each in _above(self.outline, heights, top - depth * share))
        for force, ((x, y), _) in zip(in_bars(depth), self.bars, strict=True):
            about_y, about_x = about_y + force * x, about_x + force * y
        return depth, (about_y, about_x), max(_CRUSHING * (max(bars)[0] - depth) / depth, 0.0)

    def strength(self, toward: Vec2) -> Strength:
        """With no axial load, under a moment that puts the side `toward` in compression."""
        aim = math.atan2(toward[1], toward[0])
        low, high = aim - 1.2, aim + 1.2
        for _ in range(_STEPS - 4):
            _, (x, y), _ = self._balanced(middle := (low + high) / 2)
            low, high = (low, middle) if toward[0] * y - toward[1] * x > 0 else (middle, high)
        depth, couple, strain = self._balanced((low + high) / 2)
        return Strength(math.hypot(*couple), strain, depth)
