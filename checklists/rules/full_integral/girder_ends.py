"""What the ends of steel girders and of concrete beams have alike: clearances, and holes through the web."""

from collections.abc import Sequence

from ...reading.abutments import Abutment
from ...reading.geometry import X, Y
from ..rule import Verdict, fault
from ..shared.features import Section, level_at, level_of
from ..shared.holes import HOLE, Holes, holes_in
from ..shared.measuring import (
    DRAWN,
    WRITTEN,
    Measure,
    alike,
    dimensioned,
    drawn,
    written,
    written_range,
)
from ..shared.plan import plan_of
from .features import SUPPORT, Elevation, sections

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
    """Under each girder in the ELEVATION, against the sections and the support detail."""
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


def holes_in_sections(abutment: Abutment, detail: Holes) -> list[Holes]:
    """As many in each as the detail has."""
    found = [holes_in(cut.view) for cut in sections(abutment, "girder")]
    for each in found:
        if (count := len(each.circles)) != len(detail.circles):
            raise fault(each.view, f"the web has {count} holes, but {len(detail.circles)} in {detail.view.title}")
    return found


def inside_stirrups(abutment: Abutment, shown: Sequence[Holes]) -> str:
    """Under their tops, and behind the front legs of those between the girders. Returns what was found."""
    cover = min(cut.wall.right - cut.view.lines("rebar:SV").box.right for cut in sections(abutment, "rebar:SV"))
    room = 0.0
    for holes in shown:
        view, top = holes.view, holes.circles[-1].centre
        room = drawn(view, "rebar:SV").box.top - top[Y]
        if room < HOLE / 4:
            raise fault(view, "the top hole is not inside the stirrups", top)
        foremost = max(each.centre for each in holes.circles)
        if Section(view).wall.right - foremost[X] - cover < HOLE / 4:
            raise fault(view, "a hole is in front of the stirrups", foremost)
    return f"The top one is {written(room)} under the top of the stirrups."
