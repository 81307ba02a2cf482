"""The holes through the web of a girder or beam."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

from ...reading.contents import Circle
from ...reading.geometry import X, Y
from ...reading.views import Place, View
from ..rule import fault, flag
from .features import level_at
from .measuring import SIZED, WRITTEN, Measure, called, dimensioned_places, drawn, says_count, says_sizes

HOLE = 1.5
_HOLE_CALLOUT = r'^(?=.*\bholes?\b)(?=.*\d")(?!.*vent)'
_VENT = 2.5  # a hole larger than this is the vent of 17.03-31


@dataclass(frozen=True)
class Holes:
    """Those in one view of a web, from the bottom up."""

    view: View
    circles: Sequence[Circle]

    @property
    def place(self) -> Place:
        return self.view.at(self.circles[0].centre)

    @property
    def spaces(self) -> list[Measure]:
        centres = (each.centre for each in self.circles)
        return [Measure(self.view, "a space between holes", Y, a[Y], b[Y], a[X]) for a, b in pairwise(centres)]

    @property
    def lines_below(self) -> list[float]:
        """The girder's, from its underside up to the first hole."""
        x, lowest = self.circles[0].centre
        if found := [y for y in level_at(self.view, drawn(self.view, "girder"), x, "the girder") if y < lowest]:
            return found
        raise fault(self.view, "a hole is below the girder", (x, lowest))


def holes_in(view: View) -> Holes:
    holes = sorted((each for each in view.circles("hole") if each.diameter < _VENT), key=lambda each: each.centre[Y])
    if not holes:
        raise fault(view, "the web has no holes")
    for (x, y), size, _ in holes:
        Measure(view, "a hole", X, x - size / 2, x + size / 2, y).within(HOLE, HOLE, SIZED)
    for callout in view.callouts(_HOLE_CALLOUT):
        says_sizes(view, callout, HOLE)
        says_count(view, callout, "holes", len(holes))
    return Holes(view, holes)


def detailed_holes(view: View) -> Holes:
    """Of the right size, called out, and each located by a dimension."""
    called(view, _HOLE_CALLOUT, "the size of the holes")
    holes, located = holes_in(view), dimensioned_places(view, Y)
    for hole in holes.circles:
        if all(abs(hole.centre[Y] - each) > WRITTEN for each in located):
            flag(fault(view, "a hole is not where a dimension puts it", hole.centre))
    return holes
