"""Finds the parts that any type has. The span is at the foot of a plan, and on the right of a section."""

import math
from dataclasses import dataclass
from functools import cached_property
from statistics import median

from ...reading.abutments import Abutment
from ...reading.geometry import Box, Lines, X, Y
from ...reading.views import View
from ..rule import fault
from .measuring import drawn

PILE_PLAN = "PILE AND FOOTING REINFORCEMENT PLAN"
FOOTING_PLAN = "(?:(?:PILE|(?:DRILLED )?SHAFT) AND )?FOOTING REINFORCEMENT PLAN"
SECTION = r"(?!APPROACH SLAB |BEARING ).*\bSECTION\b.*"  # of the abutment itself
_CONCRETE_WEB = 3.0  # no steel web is as thick, and no concrete one thinner
_ONE_PILE = 20.0  # outlines whose centres are nearer are pieces of one


def shows(abutment: Abutment, layer: str) -> bool:
    return any(view.lines(layer) for view in abutment.viewports)


def has_concrete_beams(abutment: Abutment, elevation: str = "ELEVATION") -> bool:
    """By the thickness of the webs in the view of this title; where it shows none, by what the sheets say."""
    girders = (lines for view in abutment.parts(elevation) for lines in view.lines("girder").groups())
    if webs := [faces[-1] - faces[0] for lines in girders if (faces := lines.cut(Y, lines.box.centre[Y]))]:
        return median(webs) > _CONCRETE_WEB
    words = r"prestressed|\bPCBT"
    return bool(abutment.notes(words)) or any(view.saying(words) for view in abutment.viewports)


def level_of(view: View, layer: str) -> float:
    """The y of a line that runs along the abutment in a plan."""
    lines = drawn(view, layer).parallel(0)
    if not lines:
        raise fault(view, "a reference line does not run along the sheet", drawn(view, layer).longest.middle)
    return lines.longest.middle[Y]


def girder_lines(view: View) -> Lines:
    """From left to right, one for each girder."""
    lines = drawn(view, "girder_line").only(lambda each: each.box.height > 1)
    level = lines.longest.middle[Y]
    ordered = sorted(lines, key=lambda each: (round(each.where(Y, level)), -each.length))
    kept = [
        each for i, each in enumerate(ordered) if not i or each.where(Y, level) - ordered[i - 1].where(Y, level) > 2
    ]
    return Lines(tuple(kept))


def piles_in(plan: View) -> list[Box]:
    """Each once, though it is drawn in pieces or on both sides of a match line."""
    found = [each.box for each in plan.lines("pile").figures()]
    found += (Box(x - d / 2, y - d / 2, x + d / 2, y + d / 2) for (x, y), d, _ in plan.circles("pile"))
    found.sort(key=lambda box: -box.width * box.height)
    return [a for i, a in enumerate(found) if all(math.dist(a.centre, b.centre) > _ONE_PILE for b in found[:i])]


def level_at(view: View, lines: Lines, x: float, name: str) -> list[float]:
    """Where they cross this x, from the bottom up."""
    if found := lines.cut(X, x):
        return found
    raise fault(view, f"{name} is not drawn where it has to be measured", (x, lines.box.centre[Y]) if lines else None)


@dataclass(frozen=True)
class Section:
    """A cut through the backwall."""

    view: View

    @cached_property
    def wall(self) -> Box:
        return drawn(self.view, "backwall").box

    @cached_property
    def footing(self) -> Box:
        return drawn(self.view, "footing").box

    @cached_property
    def seat(self) -> float:
        """The level of the approach slab seat."""
        return self.view.lines("backwall").edge(self.wall.left).top

    @cached_property
    def end_of_slab(self) -> float:
        """The face that rises from the seat."""
        lines = self.view.lines("backwall")
        above = lines.cut(Y, self.seat + 1)
        if not above:
            raise fault(self.view, "the backwall has no approach slab seat", (self.wall.left, self.seat))
        return above[0]

    def underside(self, x: float) -> float:
        """Of the girder, carried on to this x."""
        girder = drawn(self.view, "girder").parallel(0, 15)
        return min(each.where(X, x) for each in girder if each.length > girder.longest.length / 2)
