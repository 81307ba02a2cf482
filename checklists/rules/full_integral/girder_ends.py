"""What the ends of steel girders and of concrete beams have alike: clearances, and holes through the web."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

from ...reading.abutments import Abutment
from ...reading.contents import Circle
from ...reading.geometry import X, Y
from ...reading.views import Place, View
from ..rule import Verdict, fault
from ..shared.measuring import (
    DRAWN,
    SIZED,
    WRITTEN,
    Measure,
    alike,
    called,
    dimensioned,
    dimensioned_places,
    drawn,
    says_count,
    says_sizes,
    written,
    written_range,
)
from ..shared.plan import plan_of
from .features import SUPPORT, Elevation, Section, level_at, level_of, sections

HOLE = 1.5
_HOLE_CALLOUT = r'^(?=.*\bholes?\b)(?=.*\d")(?!.*vent)'
_VENT = 2.5  # a hole larger than this is the vent of 17.03-31
_GAPS = (9.0, 24.0)


def end_clearances(abutment: Abutment, least: float, detail: str) -> list[Measure]:
    """To the end of slab, alike in the sections, the PLAN and the plan of this title."""
    name, measures = "the clearance at the girder's end", list[Measure]()
    for cut in sections(abutment, "girder"):
        girder = cut.view.lines("girder").box
        measures.append(Measure(cut.view, name, X, cut.end_of_slab, girder.left, girder.top))
    for view in (*abutment.views(detail), plan_of(abutment)):
        x, y = max(drawn(view, "girder").points, key=lambda point: point[Y])
        if y > level_of(view, "centreline"):  # a plan need not show what the concrete hides
            measures.append(Measure(view, name, Y, y, level_of(view, "reference"), x))
    alike([each.within(least) for each in measures])
    dimensioned(measures)
    return measures


def gap(abutment: Abutment) -> Verdict:
    name, elevation, shown = "the gap under the girder", Elevation(abutment), list[Measure]()
    for cut in sections(abutment, "girder"):
        x = cut.footing.centre[X]
        shown.append(Measure(cut.view, name, Y, cut.footing.top, cut.underside(x), x))
    for view in abutment.views(SUPPORT):
        girder = drawn(view, "girder").box
        hinge = level_at(view, drawn(view, "footing"), girder.centre[X], "the footing")[-1]
        shown.append(Measure(view, name, Y, hinge, girder.bottom, girder.centre[X]))
    dimensioned([each.within(*_GAPS, slack=DRAWN + elevation.tilt) for each in shown])
    gaps = [elevation.gap(girder).within(*_GAPS, slack=WRITTEN) for girder in elevation.girders]
    for each in shown:
        each.among(gaps, WRITTEN + elevation.tilt)
    evidence = f"The {len(gaps)} girders are {written_range(each.length for each in gaps)} over the footing."
    return Verdict(evidence, elevation.view.at(min(gaps, key=lambda each: each.length).point))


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


def _holes(view: View) -> Holes:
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
    holes, located = _holes(view), dimensioned_places(view, Y)
    for hole in holes.circles:
        if all(abs(hole.centre[Y] - each) > WRITTEN for each in located):
            raise fault(view, "a hole is not where a dimension puts it", hole.centre)
    return holes


def holes_in_sections(abutment: Abutment, detail: Holes) -> list[Holes]:
    """As many in each as the detail has."""
    found = [_holes(cut.view) for cut in sections(abutment, "girder")]
    for each in found:
        if (count := len(each.circles)) != len(detail.circles):
            raise fault(each.view, f"the web has {count} holes, but {len(detail.circles)} in {detail.view.title}")
    return found


def inside_stirrups(abutment: Abutment, shown: Sequence[Holes]) -> str:
    """Under their tops, and behind the front legs of those between the girders. Returns what was found."""
    cover = min(cut.footing.right - cut.view.lines("rebar:SV").box.right for cut in sections(abutment, "rebar:SV"))
    room = 0.0
    for holes in shown:
        view, top = holes.view, holes.circles[-1].centre
        room = drawn(view, "rebar:SV").box.top - top[Y]
        if room < HOLE / 4:
            raise fault(view, "the top hole is not inside the stirrups", top)
        foremost = max(each.centre for each in holes.circles)
        if Section(view).footing.right - foremost[X] - cover < HOLE / 4:
            raise fault(view, "a hole is in front of the stirrups", foremost)
    return f"The top one is {written(room)} under the top of the stirrups."
