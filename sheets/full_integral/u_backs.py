"""U-back wings: an elevation of each, a section through the first, and a section through each corner."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ...details.geometry import UP as VERTICAL
from ...details.geometry import Vec2, Vec3, dot, scaled
from ...details.model import BarSet
from ..callouts import by_mark, counted, elevation_of, on_line, on_lines, varies
from ..cutter import FROM_ABOVE, Camera
from ..dimensions import Side, Span, chain, gathered
from ..graphics import Dash, Figure, Pen
from ..row.end import End
from ..shared.common import DOWN, one_pour
from ..view import View

_FAR = "F.F."
_FACES = {"wing.front": "N.F.", "wing.back": _FAR, "wing.loop": _FAR, "wing.top": "(1 E.F.)", "wing.bottom": "(1 E.F.)"}
_CORNERS = "DE"
_CORNER_SCALE = 16
_SHOWN = 26.0  # of the wing behind the backwall, and of the backwall beside the wing, in a corner section


@dataclass(frozen=True, eq=False)
class _Wing:
    end: End
    index: int

    @property
    def side(self) -> str:
        return self.end.sides[self.index]

    @property
    def outward(self) -> int:
        return 2 * self.index - 1

    @property
    def root(self) -> float:
        return self.end.ends[self.index]

    def point(self, name: str) -> Vec3:
        return self.end.wing_point(self.side, name)

    def sets(self, role: str) -> list[BarSet]:
        return self.end.wing_sets(self.side, role)

    @cached_property
    def section_along(self) -> float:
        """Toward the fill, the place of the vertical section: just behind the backwall, where every main bar shows."""
        return dot(self.point("knee"), self.end.axes.rearward) + 6

    @cached_property
    def section_level(self) -> float:
        """Just above the middle one of the main bars."""
        loops = self.sets("wing.loop")[0].bars
        return float(loops[len(loops) // 2].polyline[:, 2].max()) + 1


def _elevation(wing: _Wing, scale: float) -> Figure:
    """From outside the bridge."""
    end, abutment, axes, outward = wing.end, wing.end.abutment, wing.end.axes, wing.outward
    camera = Camera(scaled(axes.rearward, outward), VERTICAL, scaled(axes.sideways, -outward))
    span_side, fill_side = (Side.LEFT, Side.RIGHT)[::outward]
    view = View(scale, camera, name=end.named(f"{wing.side} WING"), room={Side.BOTTOM: 0.35, Side.TOP: 0.5})
    part, filler = abutment.part(f"wing.{wing.side}"), abutment.part(f"filler.wing.{wing.side}")
    view.project([part])
    nose, tail, under = (view.at(wing.point(name)) for name in ("front", "back", "bottom"))
    footing = [view.at(axes.at(wing.root, y, z)) for y, z in _footing_corners(end, wing.root, under[1])]
    view.line(footing[:4], Pen("footing"))
    view.line(footing[3:] + footing[:1], Pen("footing", Dash.HIDDEN, 18))
    drawn = {
        each: view.bars(each, far=_FACES.get(role) == _FAR)
        for role in ("wing.stirrup", *_FACES)
        for each in wing.sets(role)
    }

    u, z = outward * wing.section_along, wing.section_level
    if wing.index == 0:
        view.section_marks("C", end.named("SECTION C"), ((u, under[1] - 2), (u, tail[1] + 2)), 90 - 90 * outward)
    letter, inside = _CORNERS[wing.index], view.at(wing.point("inside.front"))
    ends = (outward * min(outward * nose[0], outward * inside[0]) - 2 * outward, z), (tail[0] + 2 * outward, z)
    view.section_marks(letter, end.named(f"SECTION {letter}"), ends, -90)

    ties = wing.sets("wing.stirrup")[0]
    knee, heel = view.at(wing.point("knee")), view.at(wing.point("back.bottom"))
    view.dimension(
        Side.TOP,
        gathered(chain([nose, *(max(line, key=lambda p: p[1]) for line in drawn[ties]), tail], 0), 0),
        "Stirrups",
    )
    view.dimension(Side.BOTTOM, chain([under, knee, heel], 0))
    inside_bars = (bar for role in ("wing.back", "wing.loop") for each in wing.sets(role) for bar in each.bars)
    view.dimension(
        span_side, gathered(chain([under, *(view.at(bar.origin) for bar in inside_bars), nose], 1), 1), "F.F. bars"
    )
    view.dimension(span_side, [Span(under, nose)])
    view.dimension(span_side, [Span(under, (footing[0][0], end.hinge(wing.root)), suffix="to top of footing")])
    view.dimension(fill_side, chain([knee, heel, tail], 1))

    view.callout(elevation_of("", nose[1]), nose, toward=(-outward, 1))
    view.callout(elevation_of("", tail[1]), tail, toward=(outward, 1))
    view.callout(elevation_of("", under[1]), under, toward=(-outward, -1))
    view.callout("Footing, beyond", *on_line(footing[2:4], (0.5, 0.3)), toward=(outward, 0))
    feet = (on_line(sorted(line, key=lambda p: p[1]), (0.02,))[0] for line in drawn[ties][len(ties.bars) // 2 :])
    view.callout(f"{counted([ties])}{varies(ties)}", *feet, toward=DOWN)
    for role, face in _FACES.items():
        for sets in by_mark(wing.sets(role)).values():
            lines = [sorted(line, reverse=outward > 0) for bar_set in sets for line in drawn[bar_set]]
            bent = ",\nhooked at front" * (role == "wing.loop")
            view.callout(f"{counted(sets)} {face}{varies(sets[0])}{bent}", *on_lines(lines, (0.15, 0.45, 0.7), 3))
    remarks = (
        "Seen from outside. F.F. (inside) bars are dashed where N.F. bars do not hide them.",
        "Each N.F. bar is level with a F.F. bar, or tied under its hook.",
        f"Let {filler.designation} preformed joint filler into the wing where it meets the footing.",
    )
    return view.finish(f"{wing.side.upper()} WING ELEVATION", *remarks)


def _footing_corners(end: End, s: float, below: float) -> list[Vec2]:
    """Round the end of the footing, from where its front face comes out below the wing."""
    bottom, hinge = end.bottom(s), end.hinge(s)
    return [
        (end.front, below),
        (end.front, bottom),
        (end.back, bottom),
        (end.back, below),
        (end.back, hinge),
        (end.front, hinge),
    ]


def _section(wing: _Wing, scale: float) -> Figure:
    """Looking toward the fill."""
    end, axes, outward = wing.end, wing.end.axes, wing.outward
    view = View(
        scale,
        Camera(axes.sideways, VERTICAL, axes.rearward),
        name=end.named("SECTION C"),
    )
    corners, ties = view.cut([end.abutment.part(f"wing.{wing.side}")], wing.section_along), wing.sets("wing.stirrup")[0]
    nearest = min(ties.bars, key=lambda bar: abs(dot(bar.origin, axes.rearward) - wing.section_along))
    stirrup = view.bars(ties, [nearest])[0]
    view.callout(ties.mark, *on_line(stirrup, (0.6, 0.7, 0.8, 0.2, 0.3)))
    (left, bottom), (right, _) = np.min(corners, axis=0).tolist(), max(corners)
    for role, face in _FACES.items():
        for mark, sets in by_mark(wing.sets(role)).items():
            found = [each for bar_set in sets for each in view.cut_bars(bar_set, wing.section_along)]
            view.callout(
                f"{mark} {face.strip('(1 )')}",
                *found,
                toward=(outward * (-1 if face == _FAR else 1), 0),
            )
    legs = [(pick(u for u, _ in stirrup), bottom) for pick in (min, max)]
    view.dimension(Side.BOTTOM, chain([(left, bottom), *legs, (right, bottom)], 0))
    view.dimension(Side.BOTTOM, [Span((left, bottom), (right, bottom))])
    return view.finish(
        "SECTION C-C", f"{wing.side.capitalize()} wing; the {end.sides[1]} is similar.", "The fill is on the right."
    )


def _corner(wing: _Wing, scale: float) -> Figure:
    end, abutment, outward, z = wing.end, wing.end.abutment, wing.outward, wing.section_level
    letter, part = _CORNERS[wing.index], abutment.part(f"wing.{wing.side}")
    view = View(scale, FROM_ABOVE, name=end.named(f"SECTION {letter}"), room={Side.TOP: 0.3})
    inboard = [end.plan(wing.root - outward * _SHOWN / 2, y)[0] for y in (end.front, end.back + _SHOWN)]
    stop = -outward * max(-outward * x for x in inboard)
    top = min(end.back + _SHOWN, min(wing.point(name)[1] for name in ("back", "inside.back")) - 5)
    with view.within(**{"left" if wing.index else "right": stop}, top=top):
        view.cut([one_pour(part, abutment.part("backwall"))], -z)
        for sets, words, toward in (
            (wing.sets("overhang"), "", DOWN),
            (wing.sets("wing.loop"), " F.F.", (-outward, 1)),
            (wing.sets("wing.front"), " N.F.", (outward, 0)),
            ([abutment.sets("backwall.front")[0 if wing.index == 0 else _last_piece(end)]], "", DOWN),
        ):
            bar_set, bar = min(
                ((each, bar) for each in sets for bar in each.bars), key=lambda pair: abs(pair[1].origin[2] + 3 - z)
            )
            line = view.bars(bar_set, [bar])[0]
            shown = [point for point in on_line(line, [i / 200 for i in range(201)]) if view.shows(point)]
            far_first = sorted(shown, key=lambda point: -point[1] if words else outward * point[0])
            view.callout(bar_set.mark + words, *far_first[1:8:2] or far_first, toward=toward)
        ties = wing.sets("wing.stirrup")[0]
        lines = [line for line in view.bars(ties) if all(map(view.shows, line))]
        view.callout(
            ties.mark, *(max(line, key=lambda point: outward * point[0]) for line in lines), toward=(outward, 0)
        )
    tip = end.tips[wing.index]
    view.break_line((stop, end.front), (stop, end.back))
    view.break_line(end.plan(wing.root, top), end.plan(tip, top))
    view.dimension(Side.TOP, chain([end.plan(s, top) for s in (wing.root, tip)], 0))
    view.dimension(Side.LEFT if wing.index else Side.RIGHT, [Span((stop, end.front), (stop, end.back))])
    return view.finish(
        f"SECTION {letter}-{letter}", f"{wing.side.capitalize()} corner. Backwall stirrups are not shown."
    )


def _last_piece(end: End) -> int:
    return sum(not each.zone.startswith("infill") for each in end.abutment.sets("backwall.front")) - 1


def u_back_views(end: End, scale: float) -> list[Figure]:
    wings = [_Wing(end, index) for index in (0, 1)]
    return [
        *(_elevation(each, scale) for each in wings),
        _section(wings[0], scale),
        *(_corner(each, min(scale, _CORNER_SCALE)) for each in wings),
    ]
