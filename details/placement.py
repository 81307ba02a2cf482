"""Moves what was laid out in its own axes to its place in the abutment."""

from dataclasses import dataclass, replace

import numpy as np

from .bars import Bar
from .geometry import Vec2, Vec3, moved
from .solids import Extrusion, Solid


@dataclass(frozen=True)
class Placement:
    """Turns, or mirrors, about the vertical. Elevations stay as they are. Only flat bars can be mirrored."""

    origin: Vec2 = (0.0, 0.0)
    x_axis: Vec2 = (1.0, 0.0)
    y_axis: Vec2 = (0.0, 1.0)

    def direction(self, vector: Vec3) -> Vec3:
        (x, y, z), (a, b), (c, d) = vector, self.x_axis, self.y_axis
        return (x * a + y * c, x * b + y * d, z)

    def point(self, point: Vec3) -> Vec3:
        return moved(self.direction(point), (*self.origin, 0.0))

    def bar(self, bar: Bar) -> Bar:
        axes = self.direction(bar.x_axis), self.direction(bar.y_axis)
        return replace(bar, origin=self.point(bar.origin), x_axis=axes[0], y_axis=axes[1])

    def solid(self, solid: Solid) -> Solid:
        turn = np.array([(*self.x_axis, 0), (*self.y_axis, 0), (0, 0, 1)])
        triangles = solid.triangles[:, ::-1] if np.linalg.det(turn) < 0 else solid.triangles
        was = solid.extrusion
        extrusion = was and Extrusion(tuple(map(self.point, was.outline)), self.direction(was.vector))
        return Solid(solid.vertices @ turn + (*self.origin, 0), triangles, extrusion)
