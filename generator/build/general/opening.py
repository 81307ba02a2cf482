"""The hole that a sleeve needs in a wall, and which bars are in its way."""

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ....details.bars import Bar, Form
from ....details.clearance import segment_distances
from ....details.cutting import corners, stations
from ....details.geometry import Vec3, moved
from ....details.model import BarSet, Part
from ....details.solids import Points, Rod


@dataclass(frozen=True)
class Opening:
    """Through one wall, parallel to the girders. `bore` is the outside of its sleeve."""

    index: int  # among the utilities
    name: str
    wall: Part
    bore: Rod
    clear: float  # from its axis to any bar

    def holds(self, bar_set: BarSet) -> bool:
        """Whether these bars could be in its wall."""
        return bar_set.steel.paid_with == self.wall.material.paid_with

    @cached_property
    def _axis(self) -> tuple[Points, Points]:
        bore = self.bore
        return np.array(moved(bore.start, bore.direction, -6)), np.array(moved(bore.end, bore.direction, 6))

    @cached_property
    def _box(self) -> list[tuple[float, float]]:
        """Along each axis, between what a bar must come to be in the way."""
        return [(min(ends) - self.clear - 2, max(ends) + self.clear + 2) for ends in np.transpose(self._axis).tolist()]

    @cached_property
    def _ball(self) -> tuple[Vec3, float]:
        """The middle and the radius of one that holds that box."""
        return self.bore.middle, math.hypot(*(high - low for low, high in self._box)) / 2

    def gaps(self, points: Points) -> Points:
        return segment_distances(points, points, *self._axis) - self.clear

    def stretch(self, bar: Bar) -> tuple[float, float] | None:
        """How far along the bar it is in the way."""
        middle, radius = self._ball
        if math.dist(bar.origin, middle) > radius + bar.shape.reach:
            return None
        path = corners(bar)
        for values, (low, high) in zip(path.T.tolist(), self._box, strict=True):
            if min(values) > high or max(values) < low:
                return None
        along = stations(bar)
        steps = np.arange(0, along[-1] + 0.25, 0.25)
        points = np.column_stack([np.interp(steps, along, path[:, axis]) for axis in range(3)])
        inside = steps[self.gaps(points) < bar.size.radius]
        return (float(inside[0]) - 0.25, float(inside[-1]) + 0.25) if len(inside) else None


def can_be_cut(bar_set: BarSet, bar: Bar) -> bool:
    return (
        bar.shape.form is Form.STRAIGHT
        or bar_set.role.startswith("footing.")
        or (max(bar.shape.dimensions) > 96 and float(np.ptp(bar.polyline[:, 2])) < 48)
    )
