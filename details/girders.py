"""The end of a girder, as far as the abutment needs it."""

from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise

from .geometry import Axes, Vec2, between
from .solids import Solid

Haunch = tuple[Vec2, ...]  # the steps from a flange's edge to the web: each one's run, and its rise

# Virginia's prestressed bulb-tees (PCBT) differ only in the height of the web.
BULB_TEE_HAUNCHES: tuple[Haunch, Haunch] = (((18.0, 1.5), (2.0, 2.0)), ((9.0, 3.0), (3.5, 3.5)))


@dataclass(frozen=True)
class IGirder:
    """A plate girder, or with haunches a concrete beam. A flange's thickness is that of its edge."""

    depth: float
    web: float
    top_width: float
    top_flange: float
    bottom_width: float
    bottom_flange: float
    top_haunch: Haunch = ()
    bottom_haunch: Haunch = ()

    @property
    def web_bottom(self) -> float:
        return self.bottom_flange + sum(rise for _, rise in self.bottom_haunch)

    @property
    def web_top(self) -> float:
        return self.depth - self.top_flange - sum(rise for _, rise in self.top_haunch)

    @property
    def web_depth(self) -> float:
        return self.web_top - self.web_bottom

    @property
    def widest(self) -> float:
        return max(self.top_width, self.bottom_width)

    def _flange(self, width: float, thickness: float, haunch: Haunch) -> list[Vec2]:
        points = [(width / 2, 0.0), (width / 2, thickness)]
        for run, rise in haunch or (((width - self.web) / 2, 0.0),):
            points.append((points[-1][0] - run, points[-1][1] + rise))
        return points

    @cached_property
    def _half(self) -> list[Vec2]:
        top = self._flange(self.top_width, self.top_flange, self.top_haunch)
        bottom = self._flange(self.bottom_width, self.bottom_flange, self.bottom_haunch)
        return bottom + [(x, self.depth - z) for x, z in reversed(top)]

    @property
    def area(self) -> float:
        return sum((x0 + x1) * (z1 - z0) for (x0, z0), (x1, z1) in pairwise(self._half))

    def half_width(self, low: float, high: float) -> float:
        """The greatest, between two heights above the underside."""
        found = [x for x, z in self._half if low <= z <= high]
        for (x0, z0), (x1, z1) in pairwise(self._half):
            found += (x0 + (x1 - x0) * (z - z0) / (z1 - z0) for z in (low, high) if z0 < z < z1)
        return max(found, default=0.0)

    def outline(self) -> list[Vec2]:
        """The I, from the middle of its underside."""
        return self._half + [(-x, z) for x, z in reversed(self._half)]

    def solid(self, axes: Axes, s: float, end: Vec2, far: Vec2) -> Solid:
        """The length between two cuts parallel to the abutment, each given as y and the elevation of the underside."""
        face = [axes.at(s + x / axes.cos, end[0], end[1] + z) for x, z in self.outline()]
        return Solid.prism(face, between(axes.at(s, *end), axes.at(s, *far)))
