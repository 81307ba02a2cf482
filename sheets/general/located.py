"""Sleeves, weepholes, stage joints and treatment, where the PLAN, the ELEVATION and the footing's plan show them."""

from ...details.geometry import Vec2
from ...details.model import Kind, Part
from ..callouts import elevation_of, on_line
from ..cutter import FROM_ABOVE, cut
from ..dimensions import Side, Span, chain
from ..graphics import Dash, Pen
from ..shared.common import CENTRE, DOWN, UP
from ..shared.end import AnyEnd
from ..view import View
from . import joints
from .joints import JOINT

_HIDDEN = 18
_OVER_WEEPHOLES = 0.6  # the room on paper that their string needs, under the seats


def sleeve_name(sleeve: Part) -> str:
    return f"BLOCKOUT {sleeve.key}"


def _located(view: View, end: AnyEnd, side: Side, point: Vec2, words: str, other: float | None = None) -> None:
    """Along the abutment from the baseline. If that is drawn out of its place, from `other` or the first girder."""
    origin = end.plan(0 if not end.tie else end.girders[0].s if other is None else other, point[1])
    if abs(origin[0] - point[0]) > 1:
        view.dimension(side, [Span(min(origin, point), max(origin, point), suffix=f"to {words}")], datum=origin[0])


def in_plan(view: View, end: AnyEnd, reference: float) -> None:
    """`reference` is the y of the line that the abutment is laid out from."""
    abutment, lines = end.abutment, end.abutment.lines
    for sleeve in abutment.of(Kind.SLEEVE):
        (near, far), s = lines[sleeve.key], end.axes.s_of(lines[sleeve.key][0])
        for ring in cut(sleeve.solid, view.camera, -sleeve.centre[2]):
            view.line(ring, Pen("sleeve", Dash.HIDDEN, _HIDDEN))
        axis = [end.plan(s, min(near[1], reference) - 8), end.plan(s, max(far[1], reference) + 8)]
        if sleeve.key.endswith("a"):
            view.line(axis, CENTRE)
            view.callout(
                f"℄ {sleeve.name},\nsee sheet {end.sheet(sleeve_name(sleeve))}", axis[1], toward=UP, inside=True
            )
            _located(view, end, Side.TOP, end.plan(s, reference), "℄ sleeve")
    holes = abutment.of(Kind.WEEPHOLE)
    for hole in holes:
        view.line([hole.rod.start[:2], hole.rod.end[:2]], Pen("weephole", Dash.HIDDEN))
    joints.in_plan(view, end, reference)
    view.callout("Weephole (typ.)", *(hole.rod.end[:2] for hole in holes), toward=UP, inside=True)
    if "joint.wall" in lines and abutment.of(Kind.STEM):
        joint = [point[:2] for point in lines["joint.wall"][::2]]
        view.line(joint, JOINT)
        view.callout(
            f"Stage construction joint,\nsee sheet {end.sheet('VERTICAL JOINT')}", *joint[::-1], toward=UP, inside=True
        )
        (x0, y0), (x1, y1) = joint
        _located(view, end, Side.TOP, (x0 + (x1 - x0) * (reference - y0) / (y1 - y0), reference), "joint")
    elif "closure.first" in lines:
        closure_in_plan(view, end)


def closure_in_plan(view: View, end: AnyEnd) -> None:
    """In what is cast with the deck."""
    if "closure.first" not in end.abutment.lines:
        return
    edges = [[point[:2] for point in end.abutment.lines[f"closure.{name}"]] for name in ("first", "last")]
    for edge in edges:
        view.line(edge, JOINT)
    view.callout("Stage construction joint,\nand closure beside it", *on_line(edges[0], (1, 0)), toward=UP, inside=True)
    first, last = (end.plan(end.axes.s_of((*edge[0], 0)), 0) for edge in edges)
    view.dimension(Side.TOP, [Span(min(first, last), max(first, last), suffix="closure")])
    _located(view, end, Side.TOP, first, "joint")


def in_footing_plan(view: View, end: AnyEnd, first: float) -> None:
    """`first` is the s of the footing's first end."""
    if joint := [point[:2] for point in end.abutment.lines.get("joint.footing", ())]:
        view.line(joint, JOINT)
        view.callout("Stage construction joint;\ncouple the long bars", *on_line(joint, (0.9, 0.75, 0.5)), toward=UP)
        _located(view, end, Side.TOP, joint[1], "joint", first)


def _treated(view: View, end: AnyEnd) -> None:
    panels = [part for part in end.abutment.of(Kind.TREATMENT) if ".front." in part.key]
    rings = [ring for part in panels for ring in cut(part.solid, view.camera, part.centre[1])]
    for ring in rings:
        view.line(ring, Pen("treatment", Dash.HIDDEN, 25))
    if rings:
        ring = max(rings, key=lambda each: max(each)[0] - min(each)[0])
        top = [
            point
            for point in on_line(ring, [i / 24 for i in range(24)])
            if point[1] > sum(v for _, v in ring) / len(ring)
        ]
        text = f"Limits of architectural\ntreatment, see sheet {end.sheet('TREATMENT')}"
        view.callout(text, *top, toward=DOWN, inside=True)


def _ring(view: View, end: AnyEnd, sleeve: Part) -> list[Vec2]:
    (ring,) = cut(sleeve.solid, view.camera, end.abutment.lines[sleeve.key][0][1] + 0.01)
    view.line(ring, Pen("sleeve"))
    return ring


def sleeves_beyond(view: View, end: AnyEnd) -> None:
    """In a view of bars that run on into a wall with sleeves, and stop short of those."""
    for sleeve in end.abutment.of(Kind.SLEEVE):
        if sleeve.material.paid_with != end.abutment.part("footing").material.paid_with:
            ring = cut(sleeve.solid, view.camera, sleeve.centre[1])[0]
            view.line(ring, Pen("sleeve", Dash.HIDDEN, _HIDDEN))
            view.callout(f"Sleeve, see sheet {end.sheet(sleeve_name(sleeve))}", *on_line(ring), toward=UP)


def among_bars(view: View, end: AnyEnd, paid_with: str) -> None:
    """The sleeves and the stage joint, in a view of the bars of the concrete that is paid so."""
    lines, from_above = end.abutment.lines, view.camera is FROM_ABOVE
    for sleeve in (each for each in end.abutment.of(Kind.SLEEVE) if each.material.paid_with == paid_with):
        ring = cut(sleeve.solid, view.camera, -sleeve.centre[2])[0] if from_above else _ring(view, end, sleeve)
        if from_above:
            view.line(ring, Pen("sleeve", Dash.HIDDEN, _HIDDEN))
        text = f"Sleeve, see sheet {end.sheet(sleeve_name(sleeve))}"
        view.callout(text, *on_line(ring, (0.2, 0.3, 0.7, 0.8)), toward=DOWN, inside=True)
    if not from_above and end.abutment.part("footing").material.paid_with == paid_with:
        joints.among_bars(view, end)
    couplers = [each for each in end.abutment.of(Kind.COUPLER) if each.material.paid_with == paid_with]
    if couplers and not from_above:
        places = sorted((view.at(each.centre) for each in couplers), key=lambda at: at[1])
        above = [at for at in places if at[1] > lines["joint.wall"][0][2] + 1] or places
        u = sorted(u for u, _ in above)[len(above) // 2]
        view.line([(u, above[0][1] - 3), (u, above[-1][1] + 3)], JOINT)
        view.callout(
            "Stage joint, with a\ncoupler on each bar",
            *on_line([(u, above[0][1]), (u, above[-1][1])], (0.9, 0.5, 0.2)),
            toward=UP,
            inside=True,
        )


def in_elevation(view: View, end: AnyEnd) -> None:
    abutment, lines = end.abutment, end.abutment.lines
    for sleeve in abutment.of(Kind.SLEEVE):
        if _is_seen(end, sleeve):
            near = lines[sleeve.key][0]
            (u, z), ring = view.at(near), _ring(view, end, sleeve)
            view.line([(min(ring)[0] - 3, z), (max(ring)[0] + 3, z)], CENTRE)
            view.line([(u, z - sleeve.holes[0].diameter / 2 - 3), (u, z + sleeve.holes[0].diameter / 2 + 3)], CENTRE)
            view.callout(
                elevation_of(f"℄ {sleeve.name},\n{sleeve.designation}", z), (u, z), toward=(1, -1), inside=True
            )
    holes = sorted(abutment.of(Kind.WEEPHOLE), key=lambda hole: hole.rod.start[0])
    places = [view.at(hole.rod.start) for hole in holes]
    for hole, at in zip(holes, places, strict=True):
        view.circle(at, hole.rod.diameter / 2, Pen("weephole"))
    if holes:
        text = f"{len(holes)} weepholes, {holes[0].designation},\nsee sheet {end.sheet('DRAINAGE')}"
        view.callout(text, *places[1:] or places, toward=DOWN, inside=True)
        corner = view.at(abutment.points["stem.front"])
        level = max(z for _, z in places)
        spans = chain([(corner[0], level), *places], 0)
        if min(z for _, _, z in lines["stem.top"]) - level < view.inches(_OVER_WEEPHOLES):
            view.dimension(Side.BOTTOM, spans, "Weepholes")
        else:
            view.dimension(Side.TOP, spans, at=level + view.inches(0.3))
    if "joint.wall" in lines:
        (low, high, top), (foot, _) = (view.at(point) for point in lines["joint.wall"]), lines["joint.footing"]
        if abutment.of(Kind.STEM):
            view.line([view.at(foot), (foot[0], low[1])], JOINT)
        else:
            for name in ("first", "last"):
                x, _, z = lines[f"closure.{name}"][0]
                view.line([(x, high[1]), (x, z)], JOINT)
        view.line([low, high, *[top] * (abs(top[0] - high[0]) < 0.01)], JOINT)
        view.callout("Stage construction joint", *on_line([low, high], (0.6, 0.45, 0.75)), toward=(1, 0), inside=True)
    joints.in_elevation(view, end)
    _treated(view, end)


def _is_seen(end: AnyEnd, sleeve: Part) -> bool:
    """Of one utility's sleeves, the last is in the wall that holds the fill."""
    return sleeve.key == max(each.key for each in end.abutment.of(Kind.SLEEVE) if each.key[:-1] == sleeve.key[:-1])
