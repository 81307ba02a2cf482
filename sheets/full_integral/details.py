"""The enlarged details: hinge, approach slab seat, temporary support, girder ends and backfill limits."""

from dataclasses import replace

from ...details.geometry import Vec2
from ...details.lengths import feet_inches, inches
from ...details.model import Kind, Part
from ...details.solids import Solid
from ..callouts import on_line
from ..cutter import FROM_ABOVE, across_girder, along_girder
from ..dimensions import Side, Span, chain, gathered
from ..graphics import Pen
from ..view import View
from .common import CENTRE, GIRDER_LINE, REFERENCE, piles_in_elevation
from .end import End, Girder
from .sections import SQUARE, Cut

Detail = tuple[View, str, str]  # with its title and a remark; the caller adds which abutments it serves


def hinge(end: End) -> Detail:
    dowel = end.nearest(end.abutment.of(Kind.DOWEL), end.typical_bay)
    cut = Cut.of(end, "HINGE DETAIL", end.s_of(dowel), 8)
    view, at, (foot, head) = cut.view, cut.at, (cut.view.at(dowel.rod.start), cut.view.at(dowel.rod.end))
    fillers = end.abutment.under("filler.hinge")
    with view.within(bottom=foot[1] - 4, top=head[1] + 4):
        view.cut(end.abutment.of(Kind.FOOTING, Kind.BACKWALL), cut.s)
        strips = [view.cut([filler], cut.s) for filler in fillers]
    view.project([dowel])
    for z in (foot[1] - 4, head[1] + 4):
        view.break_line((-end.back, z), (-end.front, z))
    view.line([(foot[0], foot[1] - 2.5), (head[0], head[1] + 2.5)], CENTRE)
    level = at(0, cut.hinge)[1]
    view.dimension(Side.BOTTOM, chain([(u, level) for strip in strips for u, _ in strip], 0))
    view.dimension(Side.LEFT, chain([foot, at(end.back, cut.hinge), head], 1))
    view.callout(
        f"{dowel.designation}\nplain dowel",
        *((head[0] + dowel.rod.diameter / 2, head[1] - drop) for drop in (2, 4)),
        toward=(1, 1),
    )
    view.callout(
        f"{fillers[0].designation} preformed\njoint filler, each side", (-end.front - 2, level), toward=(1, -1)
    )
    view.callout("Concrete bears\non this strip", (foot[0] + 3, level), toward=(1, -1), inside=True)
    view.callout("℄ integral\nabutment", (head[0], head[1] + 2), toward=(-1, 0), inside=True)
    return view, "HINGE DETAIL", f"{SQUARE}."


def seat(end: End) -> Detail:
    cut = Cut.of(end, "SEAT DETAIL", end.typical_bay, 12)
    view, at, abutment = cut.view, cut.at, end.abutment
    stop = at(0, cut.seat - 30)[1] if cut.seat - 30 > cut.hinge + 2 else at(0, cut.hinge + 2)[1]
    with view.within(bottom=stop):
        view.cut(abutment.of(Kind.BACKWALL, Kind.EPS), cut.s)
        ties = cut.bent("backwall.tie.deck") | cut.bent("backwall.tie.slab")
    breaks = cut.slabs(end.back + 32, end.front - 8)
    view.break_line((-cut.behind, stop), (-end.front, stop))
    view.line([at(0, cut.top), at(0, cut.top + 5)], REFERENCE)
    view.dimension(Side.TOP, [Span(at(end.back, cut.seat), at(0, cut.top), suffix="seat")])
    view.dimension(Side.LEFT, [Span(at(end.back, cut.seat), at(0, cut.top))])
    view.room[Side.TOP] = 0.5
    view.callout("End of slab", at(0, cut.top + 3), toward=(1, 1))
    for bar_set, line in ties.items():
        highest = max(line, key=lambda point: point[1])
        view.callout(
            bar_set.mark,
            *(point for point in on_line(line, (0.1, 0.2, 0.45, 0.55, 0.7)) if point[1] > stop),
            toward=(0, 1),
        )
        if bar_set.role.endswith("deck"):
            view.dimension(Side.RIGHT, chain([highest, at(0, cut.top)], 1), at=-end.front + 13)
    if slab := breaks.get(Kind.APPROACH_SLAB):
        corners = view.camera.transform(abutment.part("approach_slab").solid.vertices)
        heel = sorted({round(float(u), 3) for u in corners[:, 0]})[-2]
        view.dimension(Side.TOP, [Span((heel, at(0, cut.seat)[1]), at(0, cut.top), suffix="slab seat")])
        view.callout("Approach slab,\nby others", *on_line([at(0, cut.top), slab[1]], (0.7, 0.85)), toward=(0, 1))
    for part in abutment.of(Kind.EPS):
        view.callout(f"{part.designation} EPS", (-cut.behind, (stop + at(0, cut.seat)[1]) / 2), toward=(-1, 0))
    return view, "APPROACH SLAB SEAT DETAIL", f"{SQUARE}."


def _lowest(end: End) -> Girder:
    """The girder nearest the footing."""
    return min(
        end.girders, key=lambda g: round(end.abutment.points[f"girder.{g.number}.bottom"][2] - end.hinge(g.s), 3)
    )


def _support(end: End, girder: Girder) -> dict[str, list[Part]]:
    parts = end.along(end.abutment.under(f"support.{girder.number}"))
    return {
        ending: [part for part in parts if part.key.endswith(ending)]
        for ending in ("plate_a", "plate_b", "bolt", "nut")
    }


def support_elevation(end: End) -> Detail:
    girder, abutment = _lowest(end), end.abutment
    view, parts = View(end.named("TEMPORARY SUPPORT"), 4, along_girder(end.axes)), _support(end, girder)
    plate, bolts, hinge_z = parts["plate_a"][0], parts["bolt"], end.hinge(girder.s)
    under = abutment.points[f"girder.{girder.number}.bottom"][2]
    foot, top, half = view.at(bolts[0].rod.start), view.at(bolts[0].rod.end)[1] + 2.5, end.flange_width(girder) / 2 + 2
    with view.within(girder.s - half, foot[1] - 2, girder.s + half, top):
        view.cut([girder.part, abutment.part("footing")], end.centre)
        view.cut([plate, *parts["plate_b"]], end.centre)
    view.project([*parts["nut"], *bolts], [plate, *parts["plate_b"]], hidden=True)
    view.break_line((girder.s - 1.5, top), (girder.s + 1.5, top))
    view.line([(girder.s, foot[1] - 1), (girder.s, top + 1.5)], GIRDER_LINE)
    view.label("℄ girder", (girder.s, top + 1.5), (0, 1))
    left = girder.s - half + 2
    view.dimension(
        Side.LEFT, [Span(foot, (foot[0], end.hinge(foot[0]))), Span((left, hinge_z), (left, under), suffix="min.")]
    )
    view.dimension(Side.BOTTOM, chain([foot, (girder.s, foot[1]), view.at(bolts[1].rod.start)], 0))
    right = view.at(bolts[1].rod.start)[0] + bolts[1].rod.diameter / 2
    view.callout(f"Plate B,\n{parts['plate_b'][0].designation}", view.bounds(parts["plate_b"][1])[1], toward=(1, 1))
    view.callout(
        f"Plate A,\n{plate.designation}", (view.bounds(plate)[1][0], under - plate.thickness / 2), toward=(1, -1)
    )
    view.callout(
        "Heavy hex\nnut (typ.)",
        (view.bounds(parts["nut"][-1])[1][0], under - plate.thickness - bolts[0].rod.diameter / 2),
        toward=(1, -1),
    )
    view.callout(
        f"{inches(bolts[0].rod.diameter)} ø bolt (typ.).\nSee table for length.",
        (right, hinge_z - 7),
        toward=(1, 0),
        inside=True,
    )
    view.callout("Top of footing", (girder.s + half - 1, end.hinge(girder.s + half - 1)), toward=(1, -1), inside=True)
    return view, "TEMPORARY SUPPORT DETAIL", "Cut along the ℄ of the integral abutment."


def support_plan(end: End) -> Detail:
    girder, axes = _lowest(end), end.axes
    view, parts = View(end.named("TEMPORARY SUPPORT PLAN"), 4, FROM_ABOVE), _support(end, girder)
    level = view.camera.transform(parts["bolt"][0].solid.vertices)[:, 2].min()
    lower = replace(
        girder.part,
        body=Solid.of(girder.part.drilled.manifold.trim_by_plane((0, 0, -1), float(level))),
        holes=(),
        slots=(),
    )
    stop, half = end.centre - 8, end.flange_width(girder) / 2
    with view.within(bottom=stop):
        view.project([parts["plate_b"][1], lower, *parts["plate_a"], *parts["bolt"]], hidden=True)
    view.break_line(end.plan(girder.s - half, stop), end.plan(girder.s + half, stop))
    view.line([end.plan(girder.s, stop - 2), end.plan(girder.s, 1.5)], GIRDER_LINE)
    for y, pen, words in ((0.0, REFERENCE, "End of slab"), (end.centre, CENTRE, "℄ integral\nabutment")):
        line = [end.plan(girder.s + side * (half + 2.5), y) for side in (-1, 1)]
        view.line(line, pen)
        view.callout(words, on_line(line, (0.97,))[0])
    corner = end.plan(girder.s - half, end.girder_end)
    view.dimension(Side.LEFT, chain([end.plan(girder.s - half, y) for y in (end.centre, end.girder_end, 0)], 1))
    bolts = [view.at(bolt.centre) for bolt in parts["bolt"]]
    view.dimension(Side.BOTTOM, [Span(*bolts)])
    slot = girder.part.slots[0].vertices
    length, width = (float((slot @ way).max() - (slot @ way).min()) for way in (axes.rearward, axes.sideways))
    radius = parts["bolt"][0].rod.diameter / 2
    view.callout(
        f"{inches(width)} x {inches(length)} slot\nin flange (typ.)",
        (bolts[0][0] + axes.rearward[0] * length / 2, bolts[0][1] + axes.rearward[1] * length / 2),
        toward=(0, 1),
    )
    hole = inches(parts["plate_a"][0].holes[0].diameter)
    view.callout(
        f"{hole} ø holes in\nPlates A and B", (bolts[1][0] + radius * 0.7, bolts[1][1] - radius * 0.7), toward=(1, -1)
    )
    view.callout(
        "Cut the girder end\nparallel to end of slab",
        *on_line([corner, end.plan(girder.s + half, end.girder_end)], (0.6, 0.8, 0.3)),
        toward=(0, 1),
    )
    view.callout("℄ girder", end.plan(girder.s, stop - 1.5), toward=(0, -1))
    return view, "TEMPORARY SUPPORT PLAN", "Nuts and one Plate B are not shown."


def girder_end(end: End, girder: Girder, which: str) -> Detail:
    abutment, axes = end.abutment, end.axes
    depth = float(girder.part.solid.vertices[:, 2].max() - girder.part.solid.vertices[:, 2].min())
    view = View(end.named(f"{which} GIRDER END"), 8 if depth < 52 else 12 if depth < 80 else 16, across_girder(axes))
    far, near = abutment.lines[girder.part.key]

    def underside(y: float) -> Vec2:
        return view.at(axes.at(girder.s, y, near[2] + (far[2] - near[2]) * y / far[1]))

    stop = underside(end.front - 8)
    with view.within(right=stop[0]):
        view.project([girder.part])
    top = view.bounds(girder.part)[1][1]
    view.break_line(stop, (stop[0], top))
    holes = view.holes(girder.part)
    studs = [part for part in abutment.under(f"girder.{girder.number}.stud") if end.s_of(part) < girder.s]
    view.project(studs)
    heads: list[Vec2] = [view.at(stud.rod.start) for stud in studs]
    first = min(u for u, _ in heads)
    column, web_end = [head for head in heads if head[0] < first + 0.1], underside(end.girder_end)

    def below(point: Vec2) -> Vec2:
        return point[0], web_end[1] + (stop[1] - web_end[1]) * (point[0] - web_end[0]) / (stop[0] - web_end[0])

    view.dimension(Side.LEFT, gathered(chain([below(column[0]), *column], 1), 1), "Studs")
    view.dimension(Side.RIGHT, gathered(chain([below(holes[0]), *holes], 1), 1), "Holes")
    view.dimension(Side.BOTTOM, chain([web_end, *{round(u, 2): (u, z) for u, z in heads[::-1]}.values(), holes[0]], 0))
    view.callout(f"{len(holes)} holes, {inches(girder.part.holes[0].diameter)} ø", *holes[::-1], toward=(0, 1))
    view.callout(f"{2 * len(studs)} studs, {studs[0].designation},\nhalf each side", *heads[::-1], toward=(0, 1))
    return view, f"{which} GIRDER END", "Dimensions are on the ℄ of the web."


def backfill(end: End) -> Detail:
    abutment = end.abutment
    limits = abutment.lines["backfill"]
    cut = Cut.of(end, "BACKFILL", end.axes.s_of(limits[0]), 48)
    view, at = cut.view, cut.at
    cut.concrete()
    cut.slabs(end.back + 50, end.span_end)
    piles_in_elevation(view, end, [end.nearest(abutment.of(Kind.PILE), cut.s)], hidden=False)
    toe, heel, crest, top = (view.at(point) for point in limits)
    view.line([toe, heel, crest, top], Pen("backfill"))
    view.hatch([(-cut.behind, toe[1]), heel, crest, (-cut.behind, top[1])], (45.0,), 0.16)
    edge = abutment.lines["berm"][0][1]
    view.ground([at(end.front, end.berm(cut.s)), at(edge, end.berm(cut.s))])
    view.dimension(Side.BOTTOM, chain([crest, heel, toe], 0))
    view.dimension(Side.LEFT, [Span(heel, crest)])
    view.dimension(Side.RIGHT, [Span(at(end.front, cut.bottom), at(0, cut.top))])
    view.callout("Select backfill", *on_line([crest, top], (0.4, 0.55, 0.25)), toward=(0, 1))
    view.callout(f"Slope {abutment.slopes['backfill']:g}:1", *on_line([heel, crest], (0.35, 0.5)), toward=(-1, -1))
    view.callout(
        f"{feet_inches(at(0, cut.top)[1] - top[1])} below\nfinished grade",
        *on_line([crest, top], (0.05, 0.12)),
        toward=(0, 1),
    )
    return view, "LIMITS OF SELECT BACKFILL", f"{SQUARE}."
