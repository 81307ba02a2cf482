"""The outline of a wing haunch: a column that rises from the footing at an end of the stem."""

from dataclasses import dataclass
from functools import cached_property

import shapely

from ....details.geometry import Axes, Vec2


@dataclass(frozen=True)
class Haunch:
    """Its inner face is parallel to the girders. Its outer face is square for an ear, and parallel for a U-back."""

    axes: Axes
    outward: int  # +1 or -1 in s
    edge: float  # the s of the deck's edge beside it
    inner: float  # the s of its inner face
    length: float  # along the abutment, where that is least
    square: bool
    back: float
    front: float  # of its upper part
    stem_front: float
    base: float  # the top of the footing
    shoulder: float  # the top of the stem
    top: float
    buttress: bool  # whether the deck bears on it

    @property
    def side(self) -> str:
        return self.axes.side(self.outward)

    @property
    def acute(self) -> bool:
        return self.outward * self.axes.skew < 0

    @property
    def depth(self) -> float:
        return self.back - self.front

    @property
    def stepped(self) -> bool:
        return self.front > self.stem_front + 1e-6

    def inner_x(self, y: float, inset: float = 0.0) -> float:
        """`inset` is square to the face, and into the haunch."""
        return self.axes.at(self.inner + self.outward * inset / self.axes.cos, y, 0)[0]

    def outer_x(self, y: float, inset: float = 0.0) -> float:
        if self.square:
            return self.inner_x(self.back if self.acute else self.stem_front) + self.outward * (self.length - inset)
        return self.inner_x(y, -inset) + self.outward * self.length

    def ring(self, back: float, front: float, inset: float = 0.0) -> list[Vec2]:
        """Between two values of y, `inset` from both end faces. It starts at the outer front corner."""
        outer = [(self.outer_x(y, inset), y) for y in (front, back)]
        return [*outer, *((self.inner_x(y, inset), y) for y in (back, front))]

    @cached_property
    def upper(self) -> list[Vec2]:
        return self.ring(self.back, self.front)

    @property
    def lower(self) -> list[Vec2]:
        return self.ring(self.back, self.stem_front)

    @cached_property
    def area(self) -> float:
        return shapely.Polygon(self.upper).area

    @property
    def mean_length(self) -> float:
        return self.area / self.depth

    @property
    def centroid(self) -> Vec2:
        point = shapely.Polygon(self.upper).centroid
        return point.x, point.y

    @property
    def reach(self) -> float:
        """The s of its outermost corner."""
        return self.outward * max(self.outward * self.axes.s_of((x, y, 0)) for x, y in self.lower)

    def on_face(self, distance: float) -> Vec2:
        """The point of its inner face that is this far from the back."""
        y = self.back - distance * self.axes.cos
        return self.inner_x(y), y

    def along_face(self, point: Vec2) -> float:
        """From the back of the inner face to the foot of the square from a point."""
        (x, y), (dx, dy, _) = self.on_face(0), self.axes.rearward
        return (x - point[0]) * dx + (y - point[1]) * dy
