"""Finds the parts of a semi-integral backwall in its views."""

from dataclasses import dataclass
from functools import cached_property

from ...reading.abutments import Abutment
from ...reading.geometry import Box, Y
from ...reading.views import View
from ..rule import Fault
from ..shared.features import SECTION, Section, has_concrete_beams
from ..shared.measuring import DRAWN, drawn, name_of, views

_ELEVATION = "BACKWALL ELEVATION"


@dataclass(frozen=True)
class WallSection(Section):
    """A cut through the backwall and the top of the stem."""

    @cached_property
    def foot(self) -> Box:
        """The underside, which no thickening reaches."""
        return Box.around(point for point in self.view.lines("backwall").points if point[Y] < self.wall.bottom + DRAWN)

    @cached_property
    def stem(self) -> Box:
        return drawn(self.view, "stem").box

    @property
    def thickened(self) -> bool:
        return self.wall.right > self.foot.right + 1


def wall_sections(abutment: Abutment, showing: str = "backwall") -> list[WallSection]:
    """Those of the backwall's own that show a layer. At least one."""
    found = (view for view in abutment.views(SECTION) if view.lines("backwall") and not view.lines("footing"))
    if cuts := [WallSection(view) for view in found if view.lines(showing)]:
        return sorted(cuts, key=lambda cut: cut.view.title)
    raise Fault(f"No section through the backwall shows the {name_of(showing)}.", abutment.place)


def wall_plan(abutment: Abutment) -> View:
    return views(abutment, "BACKWALL PLAN")[0]


def wall_elevation(abutment: Abutment) -> View:
    return views(abutment, _ELEVATION)[0]


def on_beams(abutment: Abutment) -> bool:
    return has_concrete_beams(abutment, _ELEVATION)
