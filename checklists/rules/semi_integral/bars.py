"""The bars of a semi-integral backwall, as its sections show them."""

import math
from itertools import pairwise

from ...reading.abutments import Abutment
from ...reading.geometry import Lines, Point, Segment, X, Y, between, distinct
from ..rule import Fault, Verdict, fault
from ..shared.bars import SPACING
from ..shared.measuring import DRAWN, Measure, across, dimensioned, drawn, written, written_range
from .features import WallSection, on_beams, wall_elevation, wall_sections

_LAPPED = 1.6  # bars closer than this are a lapped pair
_JOINED = 0.01
_DEEP_BEAM = 53.0
_FIELD_CUT = r"field[- ]cut|cut in the field"
_EMBEDMENT = 12.0
_HOOKED = 75.0  # degrees through which a tie turns, at the least


def _spaces(cut: WallSection, side: int) -> list[Measure]:
    """Of the bars in the back face or the front, below the seat."""
    dots = (each.centre for each in cut.view.circles("rebar:SH"))
    face = [(x, y) for x, y in dots if side * (x - cut.foot.centre[X]) > 0 and y < cut.seat]
    if len(levels := distinct((y for _, y in face), _LAPPED)) < 2:
        raise fault(cut.view, f"the {'front' if side > 0 else 'back'} face has fewer than two SH bars below the seat")
    return [Measure(cut.view, "a space between SH bars", Y, a, b, face[0][X]) for a, b in pairwise(levels)]


def horizontal(abutment: Abutment) -> Verdict:
    """The spaces between the cut bars of each face, in the section between girders."""
    cuts = [cut for cut in wall_sections(abutment) if not cut.view.lines("girder") and not cut.thickened]
    if not cuts:
        raise Fault("No section cuts the backwall between the girders.", abutment.place)
    back, front = ([each.within(0, SPACING) for cut in cuts for each in _spaces(cut, side)] for side in (-1, 1))
    evidence = (
        f"Between girders, SH bars are {written_range(each.length for each in back)} apart in the back face and "
        f"{written_range(each.length for each in front)} in the front."
    )
    return Verdict(evidence, cuts[0].view.at(back[0].point))


def _on_steel(abutment: Abutment) -> Verdict:
    view = wall_elevation(abutment)
    return Verdict(f"{view.title} shows steel girders.", view.at(drawn(view, "girder").box.centre), "n/a")


def at_beams(abutment: Abutment) -> Verdict:
    """The beam's depth, and the stirrups against its end, in the section at a beam."""
    if not on_beams(abutment):
        return _on_steel(abutment)
    view = wall_sections(abutment, "girder")[0].view
    beam = drawn(view, "girder")
    depth = across(view, "the beam's depth", beam, Y, beam.box.centre[X])
    if depth.length >= _DEEP_BEAM - DRAWN:
        return Verdict(f"The beam is {written(depth.length)} deep.", view.at(depth.point), "n/a")
    end = beam.edge(beam.box.left)
    if not (met := drawn(view, "rebar:SV").only(lambda e: e.box.right > end.left and e.box.top > end.bottom)):
        clear = end.left - max(x for x, y in view.lines("rebar:SV").points if y > end.bottom)
        evidence = f"The beam is {written(depth.length)} deep, and the stirrups stop {written(clear)} behind it."
        return Verdict(evidence, view.at(end.centre))
    if not view.saying(_FIELD_CUT) and not abutment.notes(_FIELD_CUT):
        raise fault(view, "a stirrup runs into the beam, and no note lets it be cut in the field", met.box.centre)
    return Verdict(
        f"The beam is {written(depth.length)} deep, and a note lets the stirrups be cut.", view.at(end.centre)
    )


def _followed(lines: Lines, start: Point) -> list[Segment]:
    """The bar that has an end at `start`, from there to its other end."""
    left, path = list(lines), list[Segment]()
    while found := next((each for each in left if min(math.dist(start, end) for end in each[:2]) < _JOINED), None):
        left.remove(found)
        path.append(Segment(start, max(found.start, found.end, key=lambda end, near=start: math.dist(near, end))))
        start = path[-1].end
    return path


def slab_ties(abutment: Abutment) -> Verdict:
    """The tie's path in the sections, and its depth below the seat against its dimension."""
    if not on_beams(abutment):
        return _on_steel(abutment)
    if none := abutment.notes(r"\bno approach slab"):
        return Verdict(f"A note says '{none[0].text.words}'", none[0].place, "n/a")
    depths: list[Measure] = []
    for cut in (cut for cut in wall_sections(abutment, "approach_slab") if not cut.thickened):
        ties = drawn(cut.view, "rebar:ST")
        if (start := min(ties.points))[X] > cut.wall.left:
            raise fault(cut.view, "no ST bar runs into the approach slab")
        path = _followed(ties, start)
        first, last = path[0], path[-1]
        if between(first.heading, last.heading) < _HOOKED or not cut.foot.left < last.end[X] < cut.foot.right:
            raise fault(cut.view, "the approach slab's tie does not turn down into the backwall", last.end)
        name = "the tie's embedment below the seat"
        depths.append(Measure(cut.view, name, Y, last.end[Y], cut.seat, last.end[X]).within(_EMBEDMENT))
    if not depths:
        raise Fault("No section shows the approach slab's ties.", abutment.place)
    dimensioned(depths)
    evidence = (
        f"The ties turn down, and end {written_range(each.length for each in depths)} below the seat, as dimensioned."
    )
    return Verdict(evidence, depths[0].view.at(depths[0].point))
