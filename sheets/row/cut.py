"""A cut across an abutment on a row of piles."""

from dataclasses import dataclass

from ...details.geometry import Vec2
from ...details.model import Kind
from ..backwall.cut import Cut as WallCut
from .end import End


@dataclass(frozen=True, eq=False)
class Cut(WallCut):
    end: End

    @property
    def hinge(self) -> float:
        return self.end.hinge(self.s)

    @property
    def bottom(self) -> float:
        return self.end.bottom(self.s)

    def concrete(self) -> None:
        abutment = self.end.abutment
        self.view.cut(
            [*abutment.of(Kind.FOOTING, Kind.BACKWALL), *abutment.under("filler.hinge"), *abutment.of(Kind.EPS)], self.s
        )

    def ground(self) -> Vec2:
        """Draws the berm and the top of the slope below it, and returns the edge between them."""
        end, at = self.end, self.at
        edge, berm = end.abutment.lines["berm"][0][1], end.berm(self.s)
        self.view.ground([at(end.front, berm), at(edge, berm), at(edge - 6, berm - 6 / end.abutment.slopes["fill"])])
        return at(edge, berm)
