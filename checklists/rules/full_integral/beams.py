"""The ends of prestressed beams, and what the sheets pass on to the beam sheet."""

from math import radians, sin

from ....details.lengths import find_lengths
from ...reading.abutments import Abutment
from ...reading.geometry import Lines, Segment, X, Y
from ...reading.views import View
from ..rule import Fault, Verdict, fault
from ..shared.features import girder_lines
from ..shared.holes import HOLE, Holes, detailed_holes
from ..shared.measuring import DRAWN, ON_LINE, WRITTEN, Measure, across, dimensioned, drawn, views, written
from ..shared.plan import plan_of
from .features import Elevation, sections
from .girder_ends import end_clearances, holes_in_sections, inside_stirrups

BEAM_SHEET = r"beam (?:standard|sheet)"
_END, _END_PLAN, _CROSS_SECTION = "BEAM END", "BEAM END PLAN", "BARS IN BEAM END"
_CLEARANCE = 6.0
_PITCH = 8.0
_PCBT, _PCBT_HOLES = 53, 4  # there is one hole more for each step in depth, which is the pitch
_BARS = "rebar:BC"
_TOP, _BOTTOM = 3.0, 10.0
_CALLED = (("BC05", _TOP), ("BC05", _BOTTOM), ("BC06", _BOTTOM))
_PLATE, _OMITTED = "insert plate", r"\b(?:omit|eliminat|delet|remov|leave o|no insert)"


def clearance(abutment: Abutment) -> Verdict:
    """From the beam's end to the end of slab in the sections and plans, against the note."""
    measures = end_clearances(abutment, _CLEARANCE, _END_PLAN)
    found, notes = measures[0].length, abutment.notes(rf"^(?=.*{BEAM_SHEET})(?=.*clear(?:ance|.*end of slab))")
    if not notes:
        raise measures[0].fault("but no note passes it on to the beam sheet")
    for text, place in notes:
        if all(abs(each - found) > WRITTEN for each in find_lengths(text.words)):
            raise Fault(f"The note '{text.words}' does not give the {written(found)} that is drawn.", place)
    evidence = (
        f"The beam's end is {written(found)} from the end of slab in {len(measures)} views, as dimensioned, and a note "
        "passes that on to the beam sheet."
    )
    return Verdict(evidence, measures[0].view.at(measures[0].point))


def _shape(abutment: Abutment) -> tuple[Measure, float, float]:
    """The beam's depth, and the heights of the foot and the head of its web."""
    view = views(abutment, _CROSS_SECTION)[0]
    beam = drawn(view, "girder")
    x, y = beam.box.centre
    depth = across(view, "the beam's depth", beam, Y, x)
    faces = beam.parallel(90).only(lambda each: each.box.bottom < y < each.box.top)
    if len(faces) < 2:
        raise fault(view, "the beam has no web", (x, y))
    foot, head = (sum(pick(each.start[Y], each.end[Y]) for each in faces) / len(faces) for pick in (min, max))
    return depth, foot - depth.low, head - depth.low


def _within_web(holes: Holes, foot: float, head: float, slack: float) -> None:
    underside = holes.lines_below[0]
    for (x, y), size, _ in holes.circles:
        if not foot - slack <= y - underside - size / 2 <= head + slack - size:
            web = f"which runs from {written(foot)} to {written(head)}"
            raise fault(holes.view, f"a hole at {written(y - underside)} is not within the web, {web}", (x, y))


def _standard_count(abutment: Abutment, depth: Measure, holes: Holes) -> str:
    """Returns what was found: nothing, unless the sheets name a PCBT."""
    pattern = r"\bPCBT[- ]?(\d+)"
    named = {int(found[1]) for view in abutment.viewports for text in view.texts if (found := text.says(pattern))}
    for size in sorted(named):
        depth.equals(size, f"but a PCBT-{size} is")
        wanted = _PCBT_HOLES + round((size - _PCBT) / _PITCH)
        if len(holes.circles) != wanted:
            evidence = f"the web has {len(holes.circles)} holes, but a PCBT-{size} takes {wanted}"
            raise fault(holes.view, evidence, holes.circles[0].centre)
    return f", as a PCBT-{min(named)} takes" if named else ""


def web_holes(abutment: Abutment) -> Verdict:
    """The holes' size, count and pitch in the detail and sections, against the web and the stirrups."""
    detail, (depth, foot, head) = detailed_holes(views(abutment, _END)[0]), _shape(abutment)
    standard, shown = _standard_count(abutment, depth, detail), holes_in_sections(abutment, detail)
    for holes, slack in ((detail, DRAWN), *((each, DRAWN + Elevation(abutment).tilt) for each in shown)):
        _within_web(holes, foot, head, slack)
        for space in holes.spaces:
            space.equals(_PITCH)
    count = len(detail.circles)
    found = f"{count} holes, {written(_PITCH)} apart" if count > 1 else "1 hole"
    evidence = (
        f"The web, from {written(foot)} to {written(head)} up the beam, holds {found}, of {written(HOLE)} ø{standard}. "
        f"{inside_stirrups(abutment, shown)}"
    )
    return Verdict(evidence, detail.place)


def _projections(view: View) -> list[tuple[Segment, Measure, float]]:
    """In a view with the fill on the left: each bar that stands out, how far it does, and how far it should."""
    beam = drawn(view, "girder")
    end, found = beam.edge(beam.box.left), list[tuple[Segment, Measure, float]]()
    for bar in drawn(view, _BARS).only(lambda each: each.box.left < end.left - DRAWN):
        x, y = min(bar.start, bar.end)
        where, wanted = ("top", _TOP) if y > end.centre[Y] else ("bottom", _BOTTOM)
        found.append((bar, Measure(view, f"the projection of a {where} BC bar", X, x, end.left, y), wanted))
    return found


def projecting_bars(abutment: Abutment) -> Verdict:
    """Each bar that stands out, in the detail and the sections, against its callout and dimension."""
    view = views(abutment, _END)[0]
    bars = [(bar, measure.equals(wanted), wanted) for bar, measure, wanted in _projections(view)]
    for series, projection in _CALLED:
        lines = Lines(tuple(bar for bar, _, wanted in bars if wanted == projection))
        if all(lines.distance(each.tip) > ON_LINE * view.scale for each in view.callouts(rf"\b{series}")):
            raise fault(view, f"no {series} bar is called out that projects {written(projection)}")
    for projection in (_TOP, _BOTTOM):
        dimensioned([measure for _, measure, wanted in bars if wanted == projection])
    square = abs(sin(radians(girder_lines(plan_of(abutment)).longest.heading)))
    for cut in sections(abutment, "girder"):
        for _, measure, wanted in _projections(cut.view):
            measure.equals(wanted * square, f"but {written(wanted)} along the beam would show as")
    evidence = (
        f"The top BC05 bars project {written(_TOP)}, and the bottom BC05 and the BC06 bars {written(_BOTTOM)}, "
        "as dimensioned."
    )
    return Verdict(evidence, view.at(bars[0][1].point))


def insert_plate(abutment: Abutment) -> Verdict:
    """The note's words, and any plate drawn in the beam's end."""
    notes = abutment.notes(_PLATE)
    if not notes:
        raise Fault("No note takes the insert plate off the beam sheet.", abutment.place)
    called_out = [(text, view.at(text.box.centre)) for view in abutment.viewports for text in view.saying(_PLATE)]
    for text, place in (*notes, *called_out):
        if not text.says(_OMITTED) or text.says(rf"\b(?:not|never) (?:be )?{_OMITTED}"):
            raise Fault(f"'{text.words}' leaves the insert plate in the beam.", place)
    for view in abutment.views(f"{_END}|{_END_PLAN}|{_CROSS_SECTION}"):
        if plate := view.lines("plate"):
            raise fault(view, "a plate is drawn in the beam's end", plate.box.centre)
    return Verdict(f"A note says '{notes[0].text.words}'", notes[0].place)
