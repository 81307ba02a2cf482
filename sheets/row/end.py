"""One abutment of the Model on a row of piles, as the views look things up in it."""

from dataclasses import dataclass
from functools import cached_property

from ...details.geometry import Grade, grade_through
from ..backwall.end import WallEnd


@dataclass(frozen=True, eq=False)
class End(WallEnd):
    @cached_property
    def footing_ends(self) -> tuple[float, float]:
        return self._s("footing.{}.back")

    @property
    def wings_on_footing(self) -> bool:
        return self.abutment.part("wing.left").designation == "alternate"

    @property
    def front(self) -> float:
        return self.abutment.points["footing.left.front"][1]

    @property
    def wing_front(self) -> float:
        return self.abutment.points["wing.left.front"][1]

    @cached_property
    def hinge(self) -> Grade:
        return grade_through(self.abutment.lines["centreline"], self.axes)

    @cached_property
    def base(self) -> Grade:
        return self.hinge

    @cached_property
    def bottom(self) -> Grade:
        corner = self.abutment.points[f"footing.{self.sides[0]}.front"]
        return self.hinge.raised(corner[2] - self.hinge(self.footing_ends[0]))

    @cached_property
    def berm(self) -> Grade:
        return grade_through(self.abutment.lines["berm"], self.axes)
