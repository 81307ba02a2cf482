"""The details of prestressed beams: their ends, for the beam sheet to take up, and their temporary supports."""

from collections.abc import Callable

import numpy as np

from ...details.bars import Bar
from ...details.geometry import Vec2
from ...details.lengths import feet_inches, inches
from ...details.model import BarSet, Kind, Part
from ..callouts import on_line, on_lines
from ..cutter import FROM_ABOVE, Camera, across_girder, along_girder
from ..dimensions import Side, Span, chain, gathered
from ..graphics import Dash, Pen
from ..shared.common import CENTRE, DOWN, GIRDER_LINE, LEFT, REFERENCE, RIGHT, UP, Detail
from ..shared.end import Girder
from ..view import View
from .common import GIRDER_DETAIL, SUPPORT_DETAIL
from .cut import SQUARE, Cut
from .end import End

_SUPPORT_SCALE = 8
_FACE = Pen("centreline", Dash.PHANTOM)
_ROLES = {"beam.top": "top", "beam.bottom": "bottom", "beam.flange": ""}


def bars_of(end: End, bar_set: BarSet, girder: Girder) -> list[Bar]:
    return [bar for bar in bar_set.bars if abs(end.s_of(bar) - girder.s) < end.bottom_width(girder) / 2]


def _projecting(end: End, girder: Girder) -> list[tuple[str, BarSet, list[Bar]]]:
    """What each kind of projecting bar is called, its set, and those of this beam."""
    sets = ((end.abutment.sets(role)[0], where) for role, where in _ROLES.items())
    return [(f"{each.mark} {where}".strip(), each, bars_of(end, each, girder)) for each, where in sets]


def _scale(end: End) -> float:
    return 12 if end.girder_depth < 70 else 16


def beam_end(end: End) -> Detail:
    girder, axes = end.lowest_girder, end.axes
    view = View(_scale(end), across_girder(axes), name=end.named("GIRDER END"), room={Side.TOP: 0.55, Side.LEFT: 0.9})

    def on_web(y: float, height: float = 0.0) -> Vec2:
        return view.at(axes.at(girder.s, y, end.underside(girder, y) + height))

    start, stop, depth = on_web(end.girder_end), on_web(end.front - 10), end.girder_depth
    tips: list[Vec2] = []
    with view.within(right=stop[0]):
        view.cut([girder.part], girder.s * axes.cos)
        for name, bar_set, bars in _projecting(end, girder):
            # Each is drawn as if it were on the centreline, so that it projects from the end as it does from its own.
            for height in sorted({round(bar.origin[2] - end.underside(girder, bar.origin[1]), 2) for bar in bars}):
                tip, root = on_web(bars[0].origin[1], height), on_web(end.girder_end, height)
                view.line([tip, root], Pen(f"rebar:{bar_set.series}"))
                view.line([root, on_web(end.front - 10, height)], Pen(f"rebar:{bar_set.series}", Dash.HIDDEN, 25))
                tips.append(tip)
            view.callout(name, *on_line([tips[-1], (start[0], tips[-1][1])], (0.1, 0.35)), toward=LEFT)
    view.break_line(stop, (stop[0], stop[1] + depth))
    view.line([on_web(end.front, -2), on_web(end.front, depth + 2)], _FACE)
    holes = view.holes(girder.part)
    under = on_web(girder.part.holes[0].middle[1])
    view.dimension(Side.RIGHT, gathered(chain([under, *holes, (under[0], under[1] + depth)], 1), 1), "Holes")
    view.dimension(Side.TOP, chain([tips[0], on_web(end.girder_end, depth), on_web(end.front, depth + 2)], 0))
    view.dimension(Side.BOTTOM, chain([tips[-1], start, holes[0]], 0))
    view.callout("Face of\nabutment", on_web(end.front, depth + 1), toward=(1, 1))
    count = f"{len(holes)} hole{'s' * (len(holes) > 1)}"
    view.callout(f"{count},\n{inches(girder.part.holes[0].diameter)} ø", *holes[::-1], toward=LEFT, inside=True)
    return Detail(
        view, "BEAM END", ("Dimensions are on the ℄ of the beam.", "The end is plumb after erection."), GIRDER_DETAIL
    )


def beam_section(end: End) -> Detail:
    """Square to the beam, just inside its end."""
    girder, axes = end.lowest_girder, end.axes
    y = end.front - 12
    rise = end.underside(girder, y + 1) - end.underside(girder, y)  # the Model's flanges are level along the abutment
    view = View(_scale(end), Camera(axes.sideways, (0, -rise, 1), axes.rearward), name=end.named("BEAM BARS"))
    distance = float(view.camera.transform(np.array(axes.at(girder.s, y, 0)))[2])
    corners = view.cut([girder.part], distance)
    middle, bottom = view.at(axes.at(girder.s, y, end.underside(girder, y)))
    top, dots = bottom + end.girder_depth, list[Vec2]()
    view.line([(middle, bottom - 2), (middle, top + 3)], GIRDER_LINE)
    view.label("℄ beam", (middle, top + 3), UP)
    for name, bar_set, bars in _projecting(end, girder):
        found = [
            (view.at(bar.origin)[0], bottom + bar.origin[2] - end.underside(girder, bar.origin[1])) for bar in bars
        ]
        for dot in found:
            view.circle(dot, bars[0].size.radius, Pen(f"rebar:{bar_set.series}"), filled=True)
        text = f"{name},\n{len(bars)} bars {feet_inches(bars[0].shape.length)} long"
        view.callout(text, *sorted(found, reverse=True)[:2], toward=RIGHT)
        dots += found
    low, high = ([corner for corner in corners if abs(corner[1] - z) < 1.5] for z in (bottom, top))
    view.dimension(Side.LEFT, chain([(min(low)[0], bottom), *sorted(dots, reverse=True), (min(high)[0], top)], 1))
    view.dimension(Side.BOTTOM, chain([min(low), *(dot for dot in dots if dot[1] < top - 6), max(low)], 0))
    name = girder.part.designation or f"Beam, {feet_inches(end.girder_depth)} deep"
    view.callout(name, *on_line([(middle, top), (max(high)[0], top)], (0.7, 0.5)), toward=(1, 1))
    return Detail(view, "BARS IN BEAM END", ("Square to the beam.",))


def beam_plan(end: End) -> Detail:
    girder = end.lowest_girder
    view, stop, half = (
        View(_scale(end), FROM_ABOVE, name=end.named("BEAM END PLAN")),
        end.front - 6,
        end.flange_width(girder) / 2,
    )
    with view.within(bottom=stop):
        view.project([girder.part])
    hole = girder.part.holes[0]
    view.break_line(end.plan(girder.s - half, stop), end.plan(girder.s + half, stop), 0.25)
    view.line([end.plan(girder.s, stop - 3), end.plan(girder.s, end.back)], GIRDER_LINE)
    view.label("℄ beam", end.plan(girder.s, stop - 3), DOWN)
    for y, pen, words in (
        (0.0, REFERENCE, "End of slab"),
        (end.front, _FACE, "Face of\nabutment"),
        (hole.middle[1], CENTRE, "℄ holes, on the slope\ngiven in the elevation"),
    ):
        line = [end.plan(girder.s + side * (half + 4), y) for side in (-1, 1)]
        view.line(line, pen)
        view.callout(words, *on_line(line, (0.98,)), toward=RIGHT)
    _, bar_set, bars = _projecting(end, girder)[-1]
    with view.within(bottom=end.girder_end):
        view.callout(bar_set.mark, *on_lines(view.bars(bar_set, bars), (0.02, 0.06)), toward=UP)
    view.dimension(Side.LEFT, chain([end.plan(girder.s - half, y) for y in (end.front, end.girder_end, 0)], 1))
    if end.axes.skew:
        view.angle(end.plan(girder.s, stop + 2), 90, 90 + end.axes.skew, 0.9, "skew")
    cut_end = on_line([end.plan(girder.s + side * half, end.girder_end) for side in (-1, 1)], (0.85, 0.15))
    view.callout("Cast the end parallel\nto end of slab", *cut_end, toward=UP)
    return Detail(view, "BEAM END PLAN", ("Dimensions are square to the abutment.",))


def _support(end: End) -> tuple[Girder, Part, Part, BarSet]:
    girder = end.lowest_girder
    block, pad = (end.abutment.part(f"support.{girder.number}.{name}") for name in ("block", "pad"))
    return girder, block, pad, end.abutment.sets("footing.support")[0]


def support_elevation(end: End) -> Detail:
    girder, block, pad, hairpins = _support(end)
    view, y = View(_SUPPORT_SCALE, along_girder(end.axes), name=end.named("TEMPORARY SUPPORT")), block.centre[1]
    hairpin = view.bars(hairpins, [end.nearest_bar(hairpins, girder.s - 1 - end.bottom_width(girder) / 3)])[0]
    half, under, foot = end.bottom_width(girder) / 2, end.underside(girder, y), min(z for _, z in hairpin)
    top = under + 16
    with view.within(girder.s - half - 4, foot - 2, girder.s + half + 4, top):
        view.cut([end.abutment.part("footing"), block, girder.part], y)
        edges = view.cut([pad], y)
    view.break_line((girder.s - 7, top), (girder.s + 7, top), 0.2)
    view.line([(girder.s, foot - 1), (girder.s, top + 2)], GIRDER_LINE)
    view.label("℄ beam", (girder.s, top + 2), UP)
    left, right = girder.s - half, girder.s + half
    view.dimension(Side.LEFT, [Span((left, end.hinge(girder.s)), (left, under), suffix="min. at ℄")])
    view.dimension(Side.BOTTOM, chain([(left, end.hinge(left)), hairpin[0], hairpin[-1], (right, end.hinge(right))], 0))
    view.dimension(Side.BOTTOM, [Span((left, end.hinge(left)), (right, end.hinge(right)))])
    inset = inches(right - max(edges)[0])
    view.callout(
        f"{pad.designation} preformed joint\nfiller, held {inset} back\nfrom each edge", max(edges), toward=(1, 1)
    )
    view.callout("Concrete\nsupport", (right, under - 4), toward=RIGHT)
    view.callout(
        f"{hairpins.mark} hairpin", *on_line(sorted(hairpin)[-2:], (0.3, 0.5, 0.7)), toward=(-1, -1), inside=True
    )
    view.callout("Top of footing", (right + 2.5, end.hinge(right + 2.5)), toward=(1, -1), inside=True)
    return Detail(
        view,
        "TEMPORARY SUPPORT DETAIL",
        ("Cut along the abutment. Elevations are in the table of beams.",),
        SUPPORT_DETAIL,
    )


def support_section(end: End) -> Detail:
    girder, block, pad, hairpins = _support(end)
    cut = Cut.of(end, "TEMPORARY SUPPORT SECTION", girder.s, _SUPPORT_SCALE)
    view, at, under = cut.view, cut.at, end.underside(girder, block.centre[1])
    hairpin = end.nearest_bar(hairpins, girder.s - 1 - end.bottom_width(girder) / 3)
    bar_top, bar_foot = (at(hairpin.origin[1], z) for z in (hairpin.origin[2], float(hairpin.polyline[:, 2].min())))
    low, high = bar_foot[1] - 2, at(0, under + 9)[1]
    with view.within(bottom=low, right=-end.front + 3, top=high):
        view.cut([*end.abutment.of(Kind.FOOTING), *end.abutment.under("filler.hinge"), pad, girder.part], cut.s)
        corners = view.cut([block], cut.s)
    view.line([bar_top, bar_foot], Pen(f"rebar:{hairpins.series}"))
    view.break_line((-end.back, low), (-end.front, low), 0.2)
    view.break_line((-end.girder_end, high), (-end.front + 3, high))
    level = at(0, cut.hinge)[1]
    view.dimension(
        Side.BOTTOM, chain([(-end.back, low), (min(corners)[0], level), (max(corners)[0], level), (-end.front, low)], 0)
    )
    view.dimension(Side.LEFT, [Span(bar_top, at(hairpin.origin[1], under - pad.thickness))])
    view.callout("End of beam", (-end.girder_end, high - 3), toward=LEFT)
    view.callout(
        f"{hairpins.mark}, in the\nmiddle of the support",
        *on_line([bar_top, bar_foot], (0.6, 0.75)),
        toward=RIGHT,
        inside=True,
    )
    return Detail(view, "TEMPORARY SUPPORT, SIDE VIEW", (f"{SQUARE}.",))


def recipes() -> list[Callable[[End], Detail]]:
    return [beam_end, beam_section, beam_plan, support_elevation, support_section]
