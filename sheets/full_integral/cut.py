"""A cut across a full integral abutment."""

from dataclasses import dataclass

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
