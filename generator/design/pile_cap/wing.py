"""The outline of a wing that is cast with the cap, at any angle to it."""

import math
from dataclasses import dataclass
from functools import cached_property

import shapely

from ....details.geometry import Axes, Vec2, Vec3
from ....details.placement import Placement
from ..formula import cos, sin

_SHORT_OF_FRONT = 4.0


@dataclass(frozen=True, eq=False)
class Wing:
    """In its own axes: x runs along it from where its fill face leaves the abutment, and y from that face inward."""

    axes: Axes
    outward: int
    end: float  # the s of the cap's end
    turn: float  # from the line of the abutment toward the fill, in degrees
    thickness: float
    width: float  # of the abutment
    length: float = 0.0
    top: float = 0.0
    fall: float = 0.0
    bottom: float = 0.0
    taper: float = 0.0  # the rise of its underside, for each inch past the knee
    chamfer: float = 0.0
    pile: float | None = None  # the x of one under it

    @property
    def side(self) -> str:
        return self.axes.side(self.outward)

    @cached_property
    def across_road(self) -> float:
        """How far it moves away from the road for each inch of its length."""
        return round(cos(self.turn - self.outward * self.axes.skew), 9)

    @property
    def in_line(self) -> bool:
        return not self.turn

    @property
    def u_back(self) -> bool:
        return not self.across_road

    @cached_property
    def placement(self) -> Placement:
        """Its fill face runs to the back corner, unless its other face would then miss the end of the cap."""
        way, t, (dx, dy, _) = self.outward, self.thickness, self.axes.rearward
        along, inward = (way * cos(self.turn), sin(self.turn)), (-way * sin(self.turn), cos(self.turn))
        if self.in_line:
            return Placement((self.end, 0.0), along, inward)
        forward = 0 if self.u_back else min(t / self.across_road, (self.width - _SHORT_OF_FRONT) / self.axes.cos)
        x, y = self.end - forward * dx + t * inward[0], t * inward[1] - forward * dy
        return Placement((x - y * along[0] / along[1], 0.0), along, inward)

    def at(self, x: float, y: float, z: float = 0.0) -> Vec3:
        return self.placement.point((x, y, z))

    def s_at(self, x: float, y: float) -> float:
        return self.axes.s_of(self.at(x, y))

    def x_at(self, y: float, level: float) -> float:
        """Where its line `y` has this y of the abutment."""
        return (level - self.at(0, y)[1]) / sin(self.turn)

    def root(self, y: float) -> float:
        """The x at which that line leaves the abutment."""
        by_end = [] if self.u_back else [(self.end - self.s_at(0, y)) * self.outward * self.axes.cos / self.across_road]
        return min(*by_end, math.inf, math.inf if self.in_line else self.x_at(y, 0))

    @cached_property
    def section(self) -> float:
        """The x at which it is checked."""
        return self.chamfer or min(0, self.root(-self.thickness) * self.in_line)

    @cached_property
    def knee(self) -> float:
        return max(self.chamfer, self.root(-self.thickness), 0)

    def top_at(self, x: float) -> float:
        return self.top - self.fall * max(x, -math.inf if self.u_back else 0)

    def bottom_at(self, x: float) -> float:
        return self.bottom + self.taper * max(x - self.knee, 0)

    def height_at(self, x: float) -> float:
        return self.top_at(x) - self.bottom_at(x)

    def profile(self, start: float) -> list[Vec2]:
        under = dict.fromkeys((start, *[self.knee] * bool(self.taper and self.knee > start), self.length))
        over = dict.fromkeys((self.length, *[0.0] * (start < 0 and not self.u_back and bool(self.fall)), start))
        return [*((x, self.bottom_at(x)) for x in under), *((x, self.top_at(x)) for x in over)]

    @cached_property
    def face(self) -> shapely.Polygon:
        """Of its fill side."""
        return shapely.Polygon(self.profile(0))
