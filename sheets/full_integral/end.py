"""One full integral abutment of the Model, as the views look things up in it."""

from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise

from ...details.geometry import Grade, grade_through
from ...details.model import Kind
from ..shared.end import AnyEnd, Girder


@dataclass(frozen=True, eq=False)
class End(AnyEnd):
    @cached_property
    def footing_ends(self) -> tuple[float, float]:
        return self._s("footing.{}.back")

    @property
    def wings_on_footing(self) -> bool:
        return self.abutment.part("wing.left").designation == "alternate"

    @property
    def back(self) -> float:
        return self.abutment.points["footing.left.back"][1]

    @property
    def front(self) -> float:
        return self.abutment.points["footing.left.front"][1]

    @property
    def centre(self) -> float:
        return self.abutment.lines["centreline"][0][1]

    @property
    def wing_front(self) -> float:
        return self.abutment.points["wing.left.front"][1]

    @cached_property
    def behind(self) -> float:
        """The y of the back of the EPS, or of the abutment where there is none."""
        return self.back + sum(part.thickness for part in self.abutment.of(Kind.EPS))

    @cached_property
    def hinge(self) -> Grade:
        return grade_through(self.abutment.lines["centreline"], self.axes)

    @cached_property
    def bottom(self) -> Grade:
        corner = self.abutment.points[f"footing.{self.sides[0]}.front"]
        return self.hinge.raised(corner[2] - self.hinge(self.footing_ends[0]))

    @cached_property
    def seat(self) -> Grade:
        return self.deck.raised(self.abutment.points["seat.left"][2] - self.abutment.points["edge.left"][2])

    @cached_property
    def berm(self) -> Grade:
        return grade_through(self.abutment.lines["berm"], self.axes)

    @cached_property
    def typical_bay(self) -> float:
        """The s of a stirrup near the middle of a bay, away from the other section and from the baseline."""
        middles = [(a.s + b.s) / 2 for a, b in pairwise(self.girders)]
        clear = (s for s in [*middles[1:], middles[0]] if abs(s) > 40 and not 0 < self.typical_girder.s - s < 70)
        s = next(clear, middles[0] - 0.2 * (self.girders[1].s - self.girders[0].s))
        return self.s_of(self.nearest_bar(self.abutment.sets("backwall.stirrup.between")[0], s))

    @cached_property
    def lowest_girder(self) -> Girder:
        """The one nearest the footing."""
        return min(
            self.girders, key=lambda girder: round(self.underside(girder, self.centre) - self.hinge(girder.s), 3)
        )
