"""One abutment of the Model that is a cap on a row of piles, as the views look things up in it."""

from dataclasses import dataclass
from functools import cached_property

from ...details.geometry import Grade, Vec2, grade_through
from ...details.model import Kind, Part
from ..row.end import End as RowEnd


@dataclass(frozen=True, eq=False)
class End(RowEnd):
    """Its `hinge` is the joint on top of the cap."""

    @cached_property
    def bottom(self) -> Grade:
        return grade_through(self.abutment.lines["bottom"], self.axes)

    def joint(self, s: float, y: float) -> float:
        """The top of the cap, which has the girders' grade."""
        return self.hinge(s) + self.underside(self.girders[0], y) - self.underside(self.girders[0], self.centre)

    @property
    def rigid(self) -> bool:
        return not self.abutment.under("filler.seat")

    @cached_property
    def row(self) -> list[Part]:
        """The piles under the cap, the least s first."""
        return self.along([part for part in self.abutment.of(Kind.PILE) if ".wing." not in part.key])

    def wing_piles(self, *sides: str) -> list[Part]:
        return [part for part in self.abutment.of(Kind.PILE) if part.key.endswith(sides or self.sides)]

    @property
    def concrete(self) -> list[Part]:
        return self.abutment.of(Kind.FOOTING, Kind.BACKWALL, Kind.WING)

    @cached_property
    def behind(self) -> float:
        """The y of the corbel's face, or of the back of the abutment where there is none."""
        return float(self.abutment.part("backwall").solid.vertices[:, 1].max())

    @cached_property
    def reach(self) -> Vec2:
        """Of the concrete and the tie point, in the x of the plan."""
        xs = [self.tie, *(x for part in self.concrete for x in part.solid.vertices[:, 0].tolist())]
        return min(xs), max(xs)

    @cached_property
    def typical_bay(self) -> float:
        """The s of a closed stirrup near the middle of a bay, away from the other section and the baseline."""
        middles = [(a.s + b.s) / 2 for a, b in self.plain_bays]
        s = next(filter(self.is_clear, middles), middles[0])
        bars = (bar for each in self.abutment.sets("footing.stirrup.closed") for bar in each.bars)
        return min(map(self.s_of, bars), key=lambda at: round(abs(at - s), 3))
