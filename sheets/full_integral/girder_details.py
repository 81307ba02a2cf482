"""The temporary supports of steel girders."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial

import numpy as np

from ...details.geometry import moved
from ...details.lengths import inches
from ...details.model import Part
from ...details.solids import Solid
from ..backwall.girder_ends import girder_end
from ..callouts import on_line
from ..cutter import FROM_ABOVE, along_girder
from ..dimensions import Side, Span, chain
from ..row.common import SUPPORT_DETAIL
from ..row.end import End
from ..shared.common import CENTRE, DOWN, GIRDER_LINE, REFERENCE, RIGHT, UP, Detail
from ..shared.end import Girder
from ..view import View

_SUPPORT_SCALE = 4


def _support(end: End, girder: Girder) -> dict[str, list[Part]]:
    parts = end.along(end.abutment.under(f"support.{girder.number}"))
    return {kind: [part for part in parts if part.key.endswith(kind)] for kind in ("plate_a", "plate_b", "bolt", "nut")}


def support_elevation(end: End) -> Detail:
    girder = end.lowest_girder
    view, parts = (
        View(_SUPPORT_SCALE, along_girder(end.axes), name=end.named("TEMPORARY SUPPORT")),
        _support(end, girder),
    )
    plate, washer, bolts, hinge = parts["plate_a"][0], parts["plate_b"][1], parts["bolt"], end.hinge(girder.s)
    feet, under, diameter = (
        [view.at(bolt.rod.start) for bolt in bolts],
        end.underside(girder, end.centre),
        bolts[0].rod.diameter,
    )
    top, half = view.at(bolts[0].rod.end)[1] + 2.5, end.flange_width(girder) / 2
    with view.within(girder.s - half - 2, feet[0][1] - 2, girder.s + half + 2, top):
        view.cut([girder.part, end.abutment.part("footing"), parts["plate_b"][0]], end.centre)
        plate_corner, washer_corner = (max(view.cut([part], end.centre), key=sum) for part in (plate, washer))
    view.project([*parts["nut"], *bolts], [plate, *parts["plate_b"]], hidden=True)
    view.break_line((girder.s - 1.5, top), (girder.s + 1.5, top))
    view.line([(girder.s, feet[0][1] - 1), (girder.s, top + 1.5)], GIRDER_LINE)
    view.label("℄ girder", (girder.s, top + 1.5), UP)
    gap = Span((girder.s - half, hinge), (girder.s - half, under), suffix="min. at ℄")
    view.dimension(Side.LEFT, [Span(feet[0], (feet[0][0], end.hinge(feet[0][0]))), gap])
    view.dimension(Side.BOTTOM, chain([*feet, (girder.s, feet[0][1] - 1)], 0))
    view.callout(f"Plate B,\n{washer.designation}", washer_corner, toward=(1, 1))
    view.callout(f"Plate A,\n{plate.designation}", (plate_corner[0], under - plate.thickness / 2), toward=RIGHT)
    view.callout(
        "Heavy hex\nnut (typ.)", (feet[1][0] + 0.7 * diameter, under - plate.thickness - diameter), toward=(1, -1)
    )
    view.callout(
        f"{inches(diameter)} ø bolt (typ.).\nLengths are in the\ntable of girders.",
        (feet[1][0] + diameter / 2, hinge - 7),
        toward=RIGHT,
        inside=True,
    )
    view.callout("Top of footing", (girder.s + half + 1, end.hinge(girder.s + half + 1)), toward=(1, -1), inside=True)
    return Detail(view, "TEMPORARY SUPPORT DETAIL", ("Cut along the ℄ of the integral abutment.",), SUPPORT_DETAIL)


def support_plan(end: End) -> Detail:
    girder, axes = end.lowest_girder, end.axes
    view, parts = View(_SUPPORT_SCALE, FROM_ABOVE, name=end.named("TEMPORARY SUPPORT PLAN")), _support(end, girder)
    bolts, stop, half = parts["bolt"], end.centre - 8, end.flange_width(girder) / 2
    below_web_top = girder.part.drilled.manifold.trim_by_plane((0, 0, -1), -bolts[0].rod.end[2])
    flange = replace(girder.part, body=Solid.of(below_web_top), holes=(), slots=())
    with view.within(bottom=stop):
        view.project([parts["plate_b"][1], flange, *parts["plate_a"], *bolts], hidden=True)
    view.break_line(end.plan(girder.s - half, stop), end.plan(girder.s + half, stop), 0.25)
    view.line([end.plan(girder.s, stop - 2), end.plan(girder.s, 1.5)], GIRDER_LINE)
    for y, pen, words in ((0.0, REFERENCE, "End of slab"), (end.centre, CENTRE, "℄ integral\nabutment")):
        line = [end.plan(girder.s + side * (half + 2.5), y) for side in (-1, 1)]
        view.line(line, pen)
        view.callout(words, *on_line(line, (0.97,)))
    view.dimension(Side.LEFT, chain([end.plan(girder.s - half, y) for y in (end.centre, end.girder_end, 0)], 1))
    view.dimension(Side.BOTTOM, chain([view.at(bolt.centre) for bolt in bolts], 0))
    length, width = (float(np.ptp(girder.part.slots[0].vertices @ way)) for way in (axes.rearward, axes.sideways))
    slot_end = view.at(moved(bolts[0].centre, axes.rearward, length / 2))
    view.callout(f"{inches(width)} x {inches(length)} slot\nin flange (typ.)", slot_end, toward=UP)
    hole, edge = (
        parts["plate_a"][0].holes[0].diameter,
        moved(bolts[1].centre, (0.7, -0.7, 0), bolts[1].rod.diameter / 2),
    )
    view.callout(f"{inches(hole)} ø holes in\nPlates A and B", view.at(edge), toward=(1, -1))
    cut_end = on_line([end.plan(girder.s + side * half, end.girder_end) for side in (-1, 1)], (0.7, 0.85, 0.3))
    view.callout("Cut the girder end\nparallel to end of slab", *cut_end, toward=UP)
    view.callout("℄ girder", end.plan(girder.s, stop - 1.5), toward=DOWN)
    return Detail(view, "TEMPORARY SUPPORT PLAN", ("Nuts and one Plate B are not shown.",))


def recipes(end: End) -> list[Callable[[End], Detail]]:
    ends = [("EXTERIOR", 0), *[("INTERIOR", 1)] * (len(end.girders) > 2)]
    return [support_elevation, support_plan, *(partial(girder_end, index=index, which=which) for which, index in ends)]
