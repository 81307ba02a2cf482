"""The ends of girders and beams, for their own sheets to take up."""

import numpy as np

from ...details.bars import Bar
from ...details.geometry import Vec2
from ...details.lengths import feet_inches, inches
from ...details.model import BarSet
from ..callouts import on_line, on_lines
from ..cutter import FROM_ABOVE, Camera, across_girder
from ..dimensions import Side, chain, gathered
from ..graphics import Dash, Pen
from ..shared.common import CENTRE, DOWN, GIRDER_LINE, LEFT, REFERENCE, RIGHT, UP, Detail
from ..shared.end import Girder
from ..view import View
from .end import GIRDER_DETAIL, WallEnd

_FACE = Pen("centreline", Dash.PHANTOM)
_ROLES = {"beam.top": "top", "beam.bottom": "bottom", "beam.flange": ""}


def bars_of(end: WallEnd, bar_set: BarSet, girder: Girder) -> list[Bar]:
    return [bar for bar in bar_set.bars if abs(end.s_of(bar) - girder.s) < end.bottom_width(girder) / 2]


def _projecting(end: WallEnd, girder: Girder) -> list[tuple[str, BarSet, list[Bar]]]:
    """What each kind of projecting bar is called, its set, and those of this beam."""
    sets = ((end.abutment.sets(role)[0], where) for role, where in _ROLES.items())
    return [(f"{each.mark} {where}".strip(), each, bars_of(end, each, girder)) for each, where in sets]


def _scale(end: WallEnd) -> float:
    return 8 if not end.prestressed else 12 if end.girder_depth < 70 else 16


def beam_end(end: WallEnd) -> Detail:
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
    view.callout(f"Face of\n{end.wall}", on_web(end.front, depth + 1), toward=(1, 1))
    count = f"{len(holes)} hole{'s' * (len(holes) > 1)}"
    view.callout(f"{count},\n{inches(girder.part.holes[0].diameter)} ø", *holes[::-1], toward=LEFT, inside=True)
    return Detail(
        view, "BEAM END", ("Dimensions are on the ℄ of the beam.", "The end is plumb after erection."), GIRDER_DETAIL
    )


def beam_section(end: WallEnd) -> Detail:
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


def end_plan(end: WallEnd) -> Detail:
    girder = end.lowest_girder
    view, stop, half = (
        View(_scale(end), FROM_ABOVE, name=end.named(f"{end.member.upper()} END PLAN")),
        end.front - 6,
        end.flange_width(girder) / 2,
    )
    with view.within(bottom=stop):
        view.project([girder.part])
    hole = girder.part.holes[0]
    view.break_line(end.plan(girder.s - half, stop), end.plan(girder.s + half, stop), 0.25)
    view.line([end.plan(girder.s, stop - 3), end.plan(girder.s, end.back)], GIRDER_LINE)
    view.label(f"℄ {end.member}", end.plan(girder.s, stop - 3), DOWN)
    holes = "℄ holes, on the slope\ngiven in the elevation" if end.prestressed else "℄ bars through\nthe web"
    for y, pen, words in (
        (0.0, REFERENCE, "End of slab"),
        (end.front, _FACE, f"Face of\n{end.wall}"),
        (hole.middle[1], CENTRE, holes),
    ):
        line = [end.plan(girder.s + side * (half + 4), y) for side in (-1, 1)]
        view.line(line, pen)
        view.callout(words, *on_line(line, (0.98,)), toward=RIGHT)
    if end.prestressed:
        _, bar_set, bars = _projecting(end, girder)[-1]
        with view.within(bottom=end.girder_end):
            view.callout(bar_set.mark, *on_lines(view.bars(bar_set, bars), (0.02, 0.06)), toward=UP)
    view.dimension(Side.LEFT, chain([end.plan(girder.s - half, y) for y in (end.front, end.girder_end, 0)], 1))
    if end.axes.skew:
        view.angle(end.plan(girder.s, stop + 2), 90, 90 + end.axes.skew, 0.9, "skew")
    cut_end = on_line([end.plan(girder.s + side * half, end.girder_end) for side in (-1, 1)], (0.85, 0.15))
    view.callout(f"{'Cast' if end.prestressed else 'Cut'} the end parallel\nto end of slab", *cut_end, toward=UP)
    return Detail(view, f"{end.member.upper()} END PLAN", ("Dimensions are square to the abutment.",))


def girder_end(end: WallEnd, index: int, which: str) -> Detail:
    girder, in_section = end.girders[index], index == 1 or len(end.girders) == 2
    scale = 8 if end.girder_depth < 46 else 12 if end.girder_depth < 76 else 16
    view = View(
        scale,
        across_girder(end.axes),
        name=end.named("GIRDER END" if in_section else f"{which} GIRDER END"),
        room={Side.BOTTOM: 0.45},
    )
    start, stop = (
        view.at(end.axes.at(girder.s, y, end.underside(girder, y))) for y in (end.girder_end, end.front - 12)
    )

    def below(point: Vec2) -> Vec2:
        return point[0], start[1] + (stop[1] - start[1]) * (point[0] - start[0]) / (stop[0] - start[0])

    with view.within(right=stop[0]):
        view.project([girder.part])
    view.break_line(stop, (stop[0], stop[1] + end.girder_depth))
    holes = view.holes(girder.part)
    studs = [part for part in end.abutment.under(f"girder.{girder.number}.stud") if end.s_of(part) < girder.s]
    view.project(studs)
    heads = [view.at(stud.rod.start) for stud in studs]
    column = [head for head in heads if head[0] < min(heads)[0] + 0.1]
    view.dimension(Side.LEFT, gathered(chain([below(column[0]), *column], 1), 1), "Studs")
    view.dimension(Side.RIGHT, gathered(chain([below(holes[0]), *holes], 1), 1), "Holes")
    view.dimension(Side.BOTTOM, chain([start, *heads, holes[0]], 0))
    view.callout(f"{len(holes)} holes, {inches(girder.part.holes[0].diameter)} ø", holes[-1], toward=(1, 1))
    view.callout(f"{2 * len(studs)} studs, {studs[0].designation},\nhalf each side", column[-1], toward=UP)
    return Detail(view, f"{which} GIRDER END", ("Dimensions are on the ℄ of the web.",), GIRDER_DETAIL * in_section)
