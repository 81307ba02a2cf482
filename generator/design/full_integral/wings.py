"""The outlines of the three kinds of wing."""

from dataclasses import dataclass

from ....details.geometry import Axes, Grade, Vec3, moved, scaled


@dataclass(frozen=True)
class Wing:
    """It leaves the backwall's end at `root`, on the side that `outward` (+1 or -1 in s) leads to."""

    side: str
    root: float
    outward: int
    girder: float  # the s of the exterior girder beside it
    length: float
    thickness: float
    top: float  # elevation at the root
    bottom: float
    fall: float  # of its top, for each inch of its length

    def out(self, distance: float) -> float:
        """The s at a distance out from the root."""
        return self.root + self.outward * distance

    @property
    def projection(self) -> float:
        """How far it stands out along the abutment."""
        return self.length

    @property
    def tip(self) -> float:
        return self.out(self.projection)

    def top_at(self, distance: float) -> float:
        return self.top - distance * self.fall

    def bottom_at(self, distance: float) -> float:
        return self.bottom

    @property
    def heights(self) -> tuple[float, float]:
        """At its root, and at its free end."""
        return self.top - self.bottom, self.top_at(self.length) - self.bottom_at(self.length)

    @property
    def steepness(self) -> float:
        """The height of a band along the top, for each inch of its width."""
        return (1 + self.fall**2) ** 0.5


@dataclass(frozen=True)
class Ear(Wing):
    """In line with the abutment, and hung from the backwall. Its top follows the fill down."""

    def reach(self, line: Grade, below_top: float, from_tip: float) -> float:
        """How far from the root a bar on `line` can run, staying `below_top` under the top (square to it)."""
        closing = self.fall + line(self.out(1)) - line(self.root)
        room = self.top - below_top * self.steepness - line(self.root)
        return min(room / closing, self.length - from_tip) if closing > 0 else self.length - from_tip


@dataclass(frozen=True)
class StandingEar(Ear):
    """The alternate wing of 17.04-40: it stands on the footing, which runs on under it, and is free of the backwall."""

    base: Grade

    def bottom_at(self, distance: float) -> float:
        return self.base(self.out(distance))


@dataclass(frozen=True)
class UBack(Wing):
    """Along the road, outside the edge of the deck. It covers the backwall's end, and runs on `length` behind it,
    where its bottom climbs with the fill outside.

    A place in it is given by `u`, toward the fill from the back of the backwall, and `v`, out from its inside face.
    """

    axes: Axes
    front: float
    back: float
    climb: float  # of its bottom, for each inch behind the backwall

    def bottom_at(self, distance: float) -> float:
        return self.bottom + max(distance, 0) * self.climb

    def reach(self, z: float, above_bottom: float, from_tip: float) -> float:
        """The u to which a level bar can run, staying `above_bottom` over the slope (square to it)."""
        room = z - self.bottom - above_bottom * (1 + self.climb**2) ** 0.5
        return min(room / self.climb, self.length - from_tip) if self.climb else self.length - from_tip

    @property
    def projection(self) -> float:
        return self.thickness / self.axes.cos

    @property
    def across(self) -> Vec3:
        """The way that v grows."""
        return scaled(self.axes.sideways, self.outward)

    def at(self, u: float, v: float, z: float) -> Vec3:
        return moved(moved(self.axes.at(self.root, self.back, z), self.axes.rearward, u), self.across, v)

    def u_at(self, y: float, v: float) -> float:
        return (y - self.back - self.outward * v * self.axes.sin) / self.axes.cos

    def nose(self, cover: float, inner: float, outer: float) -> float:
        """The least u for something square to the wing, from one v to another, with this cover on the front face."""
        return max(self.u_at(self.front + cover, v) for v in (inner, outer))

    @property
    def beside_backwall(self) -> float:
        """Its length there, on its centreline."""
        return -self.u_at(self.front, self.thickness / 2)
