"""A cut across the abutment, from which the sections and several details are drawn."""

from dataclasses import dataclass, replace
from typing import Self

from ...details.geometry import Vec2
from ...details.model import BarSet, Kind, Part
from ...details.solids import Solid
from ..callouts import by_mark
from ..cutter import along_abutment
from ..shared.marking import crossings
from ..view import View
from .end import WallEnd

SQUARE = "Widths are square to the abutment"


@dataclass(frozen=True, eq=False)
class Cut:
    """The abutment cut at `s`, with the fill on the left. It finds its own corners on the cut."""

    end: WallEnd
    s: float
    view: View

    @classmethod
    def of(cls, end: WallEnd, name: str, s: float, scale: float) -> Self:
        camera = along_abutment(end.axes, end.base(s + 0.5) - end.base(s - 0.5))
        return cls(end, s, View(scale, camera, name=end.named(name)))

    def at(self, y: float, z: float) -> Vec2:
        return self.view.at(self.end.axes.at(self.s, y, z))

    @property
    def base(self) -> float:
        return self.end.base(self.s)

    @property
    def top(self) -> float:
        return self.end.deck(self.s)

    @property
    def seat(self) -> float:
        return self.end.seat(self.s)

    def plumb(self, part: Part, s: float | None = None) -> Part:
        """A level part on the cut or at `s`, tilted against the camera so that it does not lean with the wall."""
        corners, slope = part.solid.vertices.copy(), -self.view.camera.up[0]
        corners[:, 2] += slope * (self.view.camera.transform(corners)[:, 2] - (self.s if s is None else s))
        return replace(part, body=Solid(corners, part.solid.triangles))

    def slabs(self, fill_side: float, span_side: float) -> dict[Kind, list[Vec2]]:
        """The deck and the approach slab, broken off at these two y. Returns the two ends of each break."""
        breaks: dict[Kind, list[Vec2]] = {}
        for part in self.end.abutment.of(Kind.DECK, Kind.APPROACH_SLAB):
            u = -span_side if part.kind is Kind.DECK else -fill_side
            with self.view.within(left=-fill_side, right=-span_side):
                corners = self.view.cut([part], self.s)
            breaks[part.kind] = crossings(corners, 0, u)
            self.view.break_line(breaks[part.kind][0], breaks[part.kind][-1])
        return breaks

    def bent(self, role: str) -> dict[BarSet, list[Vec2]]:
        """Draws the nearest bar of each set."""
        return {
            each: self.view.bars(each, [self.end.nearest_bar(each, self.s)])[0] for each in self.end.abutment.sets(role)
        }

    def dots(self, role: str) -> dict[str, list[Vec2]]:
        """Draws the bars that the cut crosses, and returns them by mark."""
        groups = by_mark(self.end.abutment.sets(role))
        found = {
            mark: [dot for each in sets for dot in self.view.cut_bars(each, self.s)] for mark, sets in groups.items()
        }
        return {mark: dots for mark, dots in found.items() if dots}
