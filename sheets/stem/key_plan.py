"""The whole of an abutment from above, at a small scale, to lay out its flared wings."""

import math

from ...details.lengths import feet_inches
from ...details.model import Kind, Model
from ..callouts import on_line
from ..cutter import FROM_ABOVE
from ..dimensions import Side, Span, chain
from ..graphics import Dash, Figure, Pen
from ..shared.baseline import baseline_label
from ..shared.common import DOWN, UP
from ..shared.topics import EIGHTH
from ..view import View
from .common import LAYOUT_LINE, poured_together
from .end import End, WingSide

_WIDEST = 22.0  # on paper


def _wing(view: View, end: End, wing: WingSide) -> None:
    root, tip = (wing.wing_point(name)[:2] for name in ("root.back", "back"))
    along = math.degrees(math.atan2(tip[1] - root[1], tip[0] - root[0]))
    if abs(along - (in_line := 90 - 90 * wing.outward)) > 0.01:
        view.angle(root, in_line, along, max(0.7 * math.dist(root, tip) / view.scale, 0.6))
    length = feet_inches(math.dist(root, tip))
    text = f"{wing.side.capitalize()} wing, {length} on its\nfill face; see sheet {end.sheet(f'{wing.side} WING')}"
    view.callout(text, *on_line([root, tip], (0.5, 0.65, 0.35)), toward=(-wing.outward, 1))
    for filler in end.abutment.under(f"filler.wing.{wing.side}"):
        at = wing.wing_point("root.front")[:2]
        view.callout(f"Expansion joint,\n{filler.designation} filler", at, toward=(wing.outward, -1))


def key_plan(model: Model, end: End) -> Figure:
    abutment, footings = end.abutment, end.abutment.of(Kind.FOOTING)
    scale = next((each for each in (EIGHTH, 2 * EIGHTH) if (end.tips[1] - end.tips[0]) / each < _WIDEST), 4 * EIGHTH)
    view = View(scale, FROM_ABOVE, name=end.named("WING LAYOUT"))
    walls = [poured_together(abutment.of(Kind.STEM, Kind.HAUNCH)), *abutment.of(Kind.WING)]
    view.project(walls)
    view.project(footings, walls)
    line = [end.plan(s, end.reference) for s in end.stem_ends]
    view.line(line, LAYOUT_LINE)
    view.callout(end.reference_name, *on_line(line, (0.3, 0.7)), toward=UP)
    corners = [wing.ring("base")[1][:2] for wing in end.wings]
    if not end.tie:
        baseline = [end.plan(0, end.toe - 24), end.plan(0, end.heel + 48)]
        view.line(baseline, Pen("baseline", Dash.CENTRE))
        view.callout(baseline_label(model, abutment), baseline[1], toward=UP)
        view.callout("Tie point", end.plan(0, end.reference), toward=DOWN)
        view.dimension(Side.BOTTOM, chain([*corners, end.plan(0, end.reference)], 0))
    view.dimension(Side.BOTTOM, [Span(corners[0], corners[1])])
    for wing in end.wings:
        _wing(view, end, wing)
    for name, corner in end.working_points.items():
        view.callout(name, corner[:2])
    return view.finish("WING LAYOUT", "The angles are from the back of the stem to the fill face of each wing.")
