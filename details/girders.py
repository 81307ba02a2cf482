"""The end of a girder, as far as the abutment needs it."""

from dataclasses import dataclass

from .geometry import Axes, Vec2, between
from .solids import Solid


@dataclass(frozen=True)
class PlateGirder:
    depth: float
    web: float
    top_width: float
    top_flange: float
    bottom_width: float
    bottom_flange: float

    @property
    def web_depth(self) -> float:
        return self.depth - self.top_flange - self.bottom_flange

    @property
    def area(self) -> float:
        return self.web * self.web_depth + self.top_width * self.top_flange + self.bottom_width * self.bottom_flange

    @property
    def widest(self) -> float:
        return max(self.top_width, self.bottom_width)

    def outline(self) -> list[Vec2]:
        """The I, from the middle of its underside."""
        low, high = self.bottom_flange, self.depth - self.top_flange
        bottom, web, top = self.bottom_width / 2, self.web / 2, self.top_width / 2
        half = [(bottom, 0.0), (bottom, low), (web, low), (web, high), (top, high), (top, self.depth)]
        return half + [(-x, z) for x, z in reversed(half)]

    def solid(self, axes: Axes, s: float, end: Vec2, far: Vec2) -> Solid:
        """The length between two cuts parallel to the abutment, each given as y and the elevation of the underside."""
        face = [axes.at(s + x / axes.cos, end[0], end[1] + z) for x, z in self.outline()]
        return Solid.prism(face, between(axes.at(s, *end), axes.at(s, *far)))
