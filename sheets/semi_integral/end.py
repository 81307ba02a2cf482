"""The backwall of a semi-integral abutment of the Model, as the views look things up in it."""

from dataclasses import dataclass
from functools import cached_property
from typing import ClassVar

from ...details.geometry import Grade, grade_through
from ...details.model import Kind, Part
from ..backwall.end import WallEnd
from ..graphics import Dash, Pen
from ..shared.end import Girder

CORNER_DETAIL, DRIP_DETAIL = 1, 3
LAYOUT_LINE = Pen("layout_line", Dash.CENTRE)


@dataclass(frozen=True)
class Corner:
    """The thickened one."""

    outward: int
    girder: Girder
    edge: float
    front: float
    underside: Grade


@dataclass(frozen=True, eq=False)
class End(WallEnd):
    """The wings are no part of these views."""

    wall: ClassVar[str] = "backwall"

    @cached_property
    def tips(self) -> tuple[float, float]:
        return self.ends

    @property
    def u_backs(self) -> bool:
        return False

    @property
    def backwall(self) -> Part:
        return self.abutment.part("backwall")

    @property
    def front(self) -> float:
        return self.abutment.lines["backwall.bottom"][0][1]

    @property
    def back_of_stem(self) -> float:
        return self.abutment.lines["reference"][0][1]

    @cached_property
    def base(self) -> Grade:
        return grade_through(self.abutment.lines["backwall.bottom"], self.axes)

    @cached_property
    def span_end(self) -> float:
        """Just past the front of the stem."""
        return float(self.abutment.part("stem").solid.vertices[:, 1].min()) - 3

    @cached_property
    def corner(self) -> Corner | None:
        if not (line := self.abutment.lines.get("backwall.corner")):
            return None
        outward = 1 if line[1][0] > line[0][0] else -1
        girder = self.girders[-1 if outward > 0 else 0]
        return Corner(outward, girder, self.ends[outward > 0], line[0][1], grade_through(line, self.axes))

    @property
    def rub_plates(self) -> list[Part]:
        """The one in the backwall, if there is one."""
        return [part for part in self.abutment.under("rub_plate.backwall") if part.kind is Kind.RUB_PLATE]

    @cached_property
    def corner_section(self) -> float:
        """The s of one of the corner's U bars, midway along its straight bars if there is one there."""
        assert self.corner
        middle = (self.corner.girder.s + 2 * self.corner.edge) / 3
        return self.s_of(self.nearest_bar(self.abutment.sets("backwall.corner.u")[0], middle))

    def rise(self, y: float) -> float:
        """Of the deck, from the end of slab."""
        return self.underside(self.girders[0], y) - self.underside(self.girders[0], 0)
