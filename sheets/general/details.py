"""The views of drainage, a utility blockout, a vertical joint, a treatment, and an MSE wall."""

from collections.abc import Sequence

from ...details.geometry import Vec2, Vec3, grade_through
from ...details.lengths import inches
from ...details.model import Kind, Part
from ..callouts import on_line
from ..cutter import FROM_ABOVE, Camera, along_abutment, along_girder, cut
from ..dimensions import Side, Span, chain
from ..graphics import Dash, Pen
from ..shared.common import CENTRE, DOWN, LEFT, RIGHT, UP, Detail
from ..shared.end import AnyEnd
from ..shared.marking import count_bars, cut_within, phantom
from ..shared.topics import HALF, ONE, THREE_QUARTERS
from ..view import View
from .joints import joints_of, membrane
from .located import JOINT, sleeve_name

_BEHIND = 1.0  # a bar so near another in a view lies behind it, and has no dimension of its own
_SHOWN = 40.0  # of a wall's height, above its drain's foot


def _walls(end: AnyEnd) -> list[Part]:
    return [end.abutment.part("footing"), *end.abutment.under("stem"), *end.abutment.under("backwall")]


def _berm(end: AnyEnd, s: float) -> float:
    line = end.abutment.lines.get("berm")
    return grade_through(line, end.axes)(s) if line else end.abutment.points["berm"][2]


def drainage(end: AnyEnd) -> Detail:
    abutment, sheet = end.abutment, end.abutment.part("wall_drain.abutment")
    s, holes = (end.girders[0].s + end.girders[1].s) / 2 + 0.01, abutment.of(Kind.WEEPHOLE)
    view = View(THREE_QUARTERS, along_abutment(end.axes), name=end.named("DRAINAGE"))
    (ring,) = cut(sheet.solid, view.camera, s)
    (left, foot), (back, _), head = min(ring), max(ring), max(z for _, z in ring)
    wall = cut(abutment.part("stem" if abutment.of(Kind.STEM) else "footing").solid, view.camera, s)[0]
    front, berm = max(wall)[0], _berm(end, s)
    top = max(foot + _SHOWN, berm + 26) if head > berm + 30 else head + 14
    lowest = max(min(z for _, z in wall) - 8, foot - 24) if abutment.of(Kind.STEM) else -1e6
    cut_within(view, [*_walls(end), *abutment.of(Kind.EPS)], s, (left - 22, lowest, front + 14, top))
    with view.within(top=top):
        view.hatch(ring, (), 0.0, "wall_drain")
        view.line(ring, Pen("wall_drain"))
    view.callout(
        "Geocomposite\nwall drain", *((left, foot + k * (min(head, top) - foot)) for k in (0.8, 0.65)), toward=LEFT
    )
    view.ground([(front, berm), (front + 22, berm)])
    view.callout("Finished grade", (front + 18, berm), toward=(1, -1))
    for pipe in abutment.under("pipe")[:1]:
        radius = pipe.rod.diameter / 2
        view.circle((left - radius, foot + radius), radius, Pen("drain"))
        view.line(
            [(left, foot + 12), (left - 12, foot + 12), (left - 12, foot), (left, foot)], Pen("backfill", Dash.HIDDEN)
        )
        view.callout(
            f"{pipe.designation} perforated\npipe underdrain", (left - 1.7 * radius, foot + 1.7 * radius), toward=LEFT
        )
        view.callout('No. 57 stone, 12" x 12",\nin geotextile', (left - 9, foot + 12), toward=(-1, 1))
    for pipe in abutment.under("underdrain") if abutment.type == "stub" else ():
        (outline,) = cut(pipe.solid, view.camera, s)
        view.line(outline, Pen("drain"))
        view.callout("Underdrain on the\nburied approach slab", min(outline), toward=LEFT)
    for hole in holes[:1]:
        near, far, radius = view.at(hole.rod.start), view.at(hole.rod.end), hole.rod.diameter / 2
        for side in (-radius, radius):
            view.line([(u, z + side) for u, z in (near, far)], Pen("weephole"))
        view.callout(f"{hole.designation} weephole,\nfalling to the face", (front, near[1]), toward=(1, 1))
    view.dimension(Side.TOP, [Span((back, top), (front, top))] if head > top else [])
    return Detail(view, "ABUTMENT DRAINAGE DETAIL", ("The bars and any piles are not shown.",))


def blockout(end: AnyEnd, key: str) -> Detail:
    abutment, sleeve = end.abutment, end.abutment.part(key)
    view, (near, far) = View(HALF, along_girder(end.axes), name=end.named(sleeve_name(sleeve))), abutment.lines[key]
    (ring,) = cut(sleeve.solid, view.camera, near[1] + 0.01)
    (u, z), own = view.at(near), [each for each in abutment.bar_sets if f".{key}." in each.role]
    view.line(ring, Pen("sleeve"))
    half, radius = max(ring)[0] - u, max(v for _, v in ring) - z
    view.line([(u - half - 4, z), (u + half + 4, z)], CENTRE)
    view.line([(u, z - radius - 4), (u, z + radius + 4)], CENTRE)
    view.callout(f"Steel sleeve,\n{sleeve.designation}", *on_line(ring, (0.62, 0.38)), toward=(1, -1))
    for role, words, toward, shares in (
        ("level.near", "N.F.", RIGHT, (0.95, 0.9)),
        ("level.far", "F.F.", LEFT, (0.05, 0.1)),
        ("upright.near", "N.F.", DOWN, (0.05, 0.1)),
        ("upright.far", "F.F.", DOWN, (0.08, 0.15)),
        ("cut", "cut bars", UP, (0.9, 0.7)),
    ):
        count_bars(view, [each for each in own if each.role.endswith(role)], words, toward, shares=shares)
    for side, role, axis in ((Side.LEFT, "level.near", 1), (Side.BOTTOM, "upright.near", 0)):
        places = [(u, z)]
        for bar in (bar for each in own if each.role.endswith(role) for bar in each.bars):
            a, b = view.camera.transform(bar.polyline)[:, :2].mean(axis=0).tolist()
            if all(abs((a, b)[axis] - place[axis]) > _BEHIND for place in places):
                places.append((a, b))
        view.dimension(side, chain(places, axis))
    remarks = (
        f"For the {sleeve.name.removeprefix('sleeve for the ')}, in a wall {inches(abs(far[1] - near[1]))} thick.",
        f"Seen along the {end.member}s.",
        "The bars shown lie inside those of the wall, which stop or move to clear the sleeve.",
    )
    wall = ", DIAPHRAGM" * (bool(abutment.under("diaphragm")) and all(each.series.startswith("S") for each in own))
    return Detail(view, f"UTILITY BLOCKOUT DETAIL{wall}", remarks)


def _keyed(end: AnyEnd, name: str, stop: Part, line: Sequence[Vec3], key: Sequence[Vec3]) -> View:
    """A joint in plan, with its key and its waterstop."""
    abutment, (front, _, back), bends = end.abutment, line, [point[:2] for point in key]
    view = View(THREE_QUARTERS if back[1] - front[1] < 60 else HALF, FROM_ABOVE, name=end.named(name))
    wall = abutment.part("stem" if abutment.of(Kind.STEM) else "footing")
    left, right = min(front[0], back[0]) - 20, max(front[0], back[0]) + 20
    cut_within(view, [wall], -front[2] - 6, (left, -1e6, right, 1e6))
    view.line([front[:2], *bends, back[:2]], JOINT)
    view.cut([stop], -stop.centre[2])
    view.callout(
        f"{stop.designation} waterstop,\nfor the full height", (stop.centre[0] + 2, stop.centre[1]), toward=(1, 1)
    )
    depth = inches(abs(bends[1][0] - bends[0][0]))
    view.callout(f"Shear key, {depth} deep,\nfor the full height", *on_line(bends[1:3], (0.5, 0.3)), toward=LEFT)
    view.dimension(Side.RIGHT, chain([front[:2], bends[0], bends[-1], back[:2]], 1))
    return view


def vertical_joint(end: AnyEnd) -> Detail:
    line, key = end.abutment.lines["joint.wall"], end.abutment.lines["joint.key"]
    view, (front, _, back) = _keyed(end, "VERTICAL JOINT", end.abutment.part("waterstop"), line, key), line
    view.callout("Construction joint", front[:2], toward=DOWN)
    first = 1 if key[1][0] > key[0][0] else -1
    for number, way in enumerate((first, -first), start=1):
        view.label(f"Stage {number}", (back[0] + way * 13, back[1] + 1), UP)
    return Detail(
        view,
        "TYPICAL VERTICAL CONSTRUCTION JOINT DETAIL",
        ("In plan, with the fill at the top. The coupled bars are not shown.",),
    )


def wall_joint(end: AnyEnd, kind: str) -> Detail:
    abutment, joint = end.abutment, next(each for each in joints_of(end.abutment) if each.kind == kind)
    stop, key = abutment.part(f"wall_joint.{joint.number}"), abutment.lines[f"wall_key.{joint.number}"]
    view, filled = _keyed(end, joint.detail, stop, joint.line, key), ",\nwith preformed filler" * (kind == "expansion")
    view.callout(joint.name + filled, joint.line[0][:2], toward=DOWN)
    membrane(view, end, joint)
    bars = "The level bars run through it." if kind == "construction" else "No bar crosses it."
    return Detail(view, f"WALL {joint.detail} DETAIL", ("In plan, with the fill at the top.", bars))


def treatment(end: AnyEnd) -> Detail:
    """Square to the largest panel, at its top."""
    panel = max(end.abutment.of(Kind.TREATMENT), key=lambda part: part.solid.volume)
    assert panel.solid.extrusion
    x, y, _ = (each / panel.thickness for each in panel.solid.extrusion.vector)
    camera = Camera((x, y, 0), (0, 0, 1), (-y, x, 0))
    view, middle = (
        View(ONE, camera, name=end.named("TREATMENT")),
        float(camera.transform(panel.solid.vertices)[:, 2].mean()) + 0.01,
    )
    host = end.abutment.part(panel.key.split(".", 1)[1].rsplit(".", 2)[0])
    (ring,), wall = cut(panel.solid, camera, middle), cut(host.solid, camera, middle)[0]
    (face, _), (outer, _), top = min(ring), max(ring), max(z for _, z in ring)
    stop = max(top - 16, min(z for _, z in ring) + 0.5)
    coping: Vec2 = max(((u, z) for u, z in wall if u > face - 0.01), key=lambda point: point[1])
    cut_within(view, [host], middle, (face - 14, stop, 1e6, 1e6))
    with view.within(bottom=stop):
        view.line(ring, Pen("treatment"))
        view.hatch(ring, (45.0,), 0.06)
    view.dimension(Side.RIGHT, [Span((outer, top), coping, suffix="coping")])
    view.dimension(Side.BOTTOM, [Span((face, stop), (outer, stop), suffix="max. relief")])
    view.callout(f"Architectural treatment,\n{panel.designation}", (outer, (top + stop) / 2), toward=RIGHT)
    view.callout("Structural face; cover\nis measured from here", (face, top - 3), toward=(-1, 1))
    return Detail(view, "ARCHITECTURAL TREATMENT DETAIL", (f"At the top of the {host.name}.",))


def mse_wall(end: AnyEnd) -> Detail:
    abutment, s = end.abutment, sum(end.ends) / 2 + 0.01
    view = View(HALF, along_abutment(end.axes), name=end.named("MSE WALL"))
    footing, panels = (
        cut(abutment.part("footing").solid, view.camera, s)[0],
        phantom(view, [abutment.part("mse_wall")], s),
    )
    (toe, _), bottom, (back, low) = max(footing), min(z for _, z in footing), min(panels)
    cut_within(view, _walls(end), s, (toe - 72, -1e6, 1e6, max(z for _, z in panels) + 14))
    points = [(toe, bottom), (back, low)]
    for pile in sorted(abutment.of(Kind.PILE), key=lambda each: round(float(each.solid.vertices[:, 1].min()), 3))[:1]:
        (left, _), (right, _) = view.bounds(pile)
        with view.within(bottom=low):
            view.project([pile])
        view.break_line((left, low), (right, low))
        view.dimension(Side.BOTTOM, [Span((right, low), (back, low), suffix="clear")])
    view.dimension(Side.BOTTOM, chain(points, 0))
    view.break_line((back, low), (max(panels)[0], low))
    view.callout("MSE wall,\nsee its own plans", (max(panels)[0], bottom - 12), toward=RIGHT)
    return Detail(view, "CLEARANCE TO THE MSE WALL", ("Widths are square to the abutment.",))
