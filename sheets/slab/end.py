"""An approach slab of the Model, as its views look things up in it."""

from dataclasses import dataclass
from functools import cached_property

from ...details.geometry import Vec3
from ...details.model import Part
from ..shared.end import AnyEnd

PLAN, SLEEPER_PLAN = "APPROACH SLAB PLAN", "SLEEPER SLAB PLAN"
SECTION, SEAT, SLEEPER = "APPROACH SLAB SECTION", "SLAB AT ITS SEAT", "SLEEPER SLAB DETAIL"
LETTER = "S"


@dataclass(frozen=True, eq=False)
class End(AnyEnd):
    @property
    def slab(self) -> Part:
        return self.abutment.part("approach_slab")

    @property
    def sleeper(self) -> Part | None:
        return next(iter(self.abutment.under("sleeper_slab")), None)

    @property
    def edges(self) -> tuple[tuple[Vec3, ...], tuple[Vec3, ...]]:
        """Of its top: at the abutment, and at the far end."""
        return self.abutment.lines["slab.near"], self.abutment.lines["slab.far"]

    @property
    def near(self) -> float:
        return self.edges[0][0][1]

    @property
    def far(self) -> float:
        return self.edges[1][0][1]

    @cached_property
    def limits(self) -> tuple[float, float]:
        """The s of each side."""
        return self.axes.s_of(self.edges[0][0]), self.axes.s_of(self.edges[0][-1])

    @property
    def joint(self) -> float | None:
        """The s of the joint between two stages."""
        line = self.abutment.lines.get("slab.joint")
        return self.axes.s_of(line[0]) if line else None

    def across(self, share: float) -> float:
        """The s at this part of its width."""
        return self.limits[0] + share * (self.limits[1] - self.limits[0])

    @cached_property
    def cut_at(self) -> float:
        """The s of the section, which is on a main bar."""
        return self.s_of(self.nearest_bar(self.abutment.sets("slab.main")[0], self.across(0.09)))
