"""A wing that is cast with the cap: its plan over its elevation, and its section."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import pairwise

import numpy as np

from ...details.geometry import Vec2, Vec3, between, dot, scaled, unit
from ...details.model import BarSet, Kind, Part
from ..callouts import elevation_of, greatest_pitch, on_line, on_lines
from ..cutter import Camera, cut
from ..dimensions import Side, Span, chain
from ..graphics import Figure
from ..layout import Stack
from ..linework import pen_for
from ..row.common import pile_stub
from ..shared.common import DOWN, LEFT, RIGHT, UP
from ..shared.marking import call_dots, count_bars, cut_within
from ..shared.tables import pile_name
from ..view import View
from .end import End

_MARGIN = 9.0


@dataclass(frozen=True, eq=False)
class _Wing:
    end: End
    side: str

    @property
    def part(self) -> Part:
        return self.end.abutment.part(f"wing.{self.side}")

    def point(self, name: str) -> Vec3:
        return self.end.wing_point(self.side, name)

    def sets(self, *roles: str) -> list[BarSet]:
        return self.end.wing_sets(self.side, *(f"wing.{role}" for role in roles))

    @cached_property
    def inward(self) -> Vec3:
        """From its exposed face toward the fill."""
        return unit((*between(self.point("front"), self.point("back"))[:2], 0))

    @property
    def right(self) -> Vec3:
        """As its exposed face is seen."""
        return self.inward[1], -self.inward[0], 0

    @property
    def way(self) -> int:
        """Toward its tip, in that view."""
        return 1 if dot(between(self.point("root.back"), self.point("back")), self.right) > 0 else -1

    @property
    def cut_at(self) -> float:
        """How far along `right` it is sectioned: near its root, where it is whole."""
        roots = (self.way * dot(self.point(f"root.{face}"), self.right) for face in ("back", "front"))
        return self.way * (max(roots) + 20)

    @property
    def remarks(self) -> list[str]:
        levels = sorted(bar.origin[2] for each in self.sets("main") for bar in each.bars)
        gaps = [b - a for a, b in pairwise(levels)]
        return ["Some bars are further apart, to pass those of the abutment."] * (
            max(gaps, default=0) > 1.9 * min(gaps, default=0)
        )

    @property
    def letter(self) -> str:
        return "C" if self.side == "left" else "D"

    def reach(self, view: View) -> Vec2:
        """From left to right: past the wing, the corner of the cap and its main bars."""
        corners = [self.end.abutment.points[f"footing.{self.side}.{face}"] for face in ("back", "front")]
        points = [
            self.part.solid.vertices,
            np.array(corners),
            *(bar.polyline for each in self.sets("main") for bar in each.bars),
        ]
        seen = view.camera.transform(np.concatenate(points))[:, 0]
        return float(seen.min()) - _MARGIN, float(seen.max()) + _MARGIN


def _plan(wing: _Wing, scale: float) -> Figure:
    end, abutment, name = wing.end, wing.end.abutment, f"{wing.side} WING PLAN"
    view = View(scale, Camera(wing.right, wing.inward, (0, 0, -1)), name=end.named(name))
    view.project([wing.part, *abutment.under(f"chamfer.{wing.side}")])
    corners, outward = wing.sets("corner"), 1 if wing.side == end.sides[1] else -1
    places = [
        end.axes.s_of((x, y, z)) for each in wing.sets("main", "corner") for x, y, z in each.bars[0].polyline.tolist()
    ]
    edge = end.footing_ends[outward > 0]
    stop = outward * min(outward * s for s in (*places, edge - outward * 36)) - outward * _MARGIN
    cap = [view.at(end.axes.at(s, y, 0)) for s, y in ((stop, 0), (edge, 0), (edge, end.front), (stop, end.front))]
    view.line(cap, pen_for(abutment.part("footing")))
    view.break_line(cap[0], cap[-1])
    for role, words, toward in (("main", "F.F.", UP), ("outer", "N.F.", DOWN)):
        for each in wing.sets(role)[:1]:
            line = view.bars(each, [max(each.bars, key=lambda bar: bar.shape.length)])[0]
            view.callout(f"{each.mark} {words}", *on_line(line, (0.5, 0.35, 0.65)), toward=toward)
    words = "corner bars,\ntied to the wing's F.F. bars"
    count_bars(view, corners, words, (wing.way, 0), {each: list(each.bars[:1]) for each in corners}, (0.15, 0.3))
    back, front = (view.at(wing.point(name)) for name in ("back", "front"))
    view.dimension(Side.RIGHT if wing.way > 0 else Side.LEFT, chain([front, back], 1))
    for pile in end.wing_piles(wing.side):
        view.project([pile], [wing.part], hidden=True)
        view.callout(
            f"Pile {pile_name(pile)}, {pile.designation}, plumb,\non the ℄ of the wing", view.at(pile.centre), toward=UP
        )
        view.dimension(Side.BOTTOM, chain([view.at(pile.centre), front], 0))
    view.dimension(Side.BOTTOM, chain([view.at(wing.point("root.front")), front], 0))
    return view.finish(name.upper(), "One bar of each kind is shown. The cap's own bars are not.")


def _pile(view: View, wing: _Wing, pile: Part, heel: Vec2) -> None:
    (left, _), (right, head) = view.bounds(pile)
    pile_stub(view, pile, [wing.part], heel[1])
    edge, side = (right, Side.RIGHT) if wing.way > 0 else (left, Side.LEFT)
    view.dimension(side, [Span(heel, (edge, head), suffix="pile")])
    view.callout(f"Pile {pile_name(pile)}", (edge, heel[1] - 12), toward=(wing.way, -1))


def _elevation(wing: _Wing, scale: float) -> Figure:
    end, abutment = wing.end, wing.end.abutment
    view = View(scale, Camera(wing.right, (0, 0, 1), wing.inward), name=end.named(f"{wing.side} WING"))
    middle = dot(wing.point("back"), wing.inward) - wing.part.thickness / 2
    (left, right), (outline,) = wing.reach(view), cut(wing.part.solid, view.camera, middle)
    body = [abutment.part("footing"), replace(abutment.part("backwall"), slots=()), *abutment.of(Kind.DECK)]
    view.project([wing.part], body[:2] * end.u_backs, hidden=True)
    cut_within(view, body, dot(wing.point("front"), wing.inward) + 0.05, (left, -1e6, right, 1e6))
    inner = (0.5, 0.62, 0.38, 0.75)
    for role, words, toward in (
        ("main", "F.F.", DOWN),
        ("upper", "F.F.", UP),
        ("outer", "N.F.", UP),
        ("edge.top", "along the top, 1 E.F.", UP),
        ("edge.bottom", "along the bottom, 1 E.F.", DOWN),
    ):
        count_bars(view, wing.sets(role), words, toward, shares=inner)
    places = sorted({round(dot(bar.origin, wing.right), 2) for each in wing.sets("upright") for bar in each.bars})
    pitch = f" {greatest_pitch(places)}" if len(places) > 1 else ""
    count_bars(view, wing.sets("upright"), f"E.F.{pitch}", DOWN, shares=(0.93, 0.85))
    tip, root = (view.at(wing.point(name)) for name in ("back", "root.back"))
    heel = min((point for point in outline if abs(point[0] - tip[0]) < 0.01), key=lambda point: point[1])
    lowest = min(z for _, z in outline)
    knee = max((point for point in outline if point[1] < lowest + 0.01), key=lambda point: wing.way * point[0])
    for pile in end.wing_piles(wing.side):
        _pile(view, wing, pile, heel)
    view.dimension(Side.RIGHT if wing.way > 0 else Side.LEFT, chain([knee, heel, tip], 1))
    view.dimension(Side.BOTTOM, chain([knee, heel], 0))
    view.dimension(Side.TOP, chain([root, tip], 0))
    for point, toward in ((tip, (wing.way, 1)), (root, (-wing.way, 1)), (knee, (wing.way, -1))):
        view.callout(elevation_of("", point[1]), point, toward=toward)
    ends = ((wing.cut_at, lowest - 4), (wing.cut_at, max(z for _, z in outline) + 4))
    view.section_marks(wing.letter, end.named(f"SECTION {wing.letter}"), ends, 0)
    return view.finish(
        f"{wing.side.upper()} WING ELEVATION",
        "Seen from the exposed face. Lengths are on the fill face.",
        *wing.remarks,
    )


def _levels(foot: Vec2, runs: Sequence[Sequence[Vec2]], head: Vec2) -> list[Span]:
    """A string up a face, with one span for each run of bars."""
    spans, last = list[Span](), foot
    for levels in (sorted(run, key=lambda point: point[1]) for run in runs if run):
        spans.append(Span(last, levels[0]))
        if len(levels) > 1:
            spans.append(Span(levels[0], levels[-1], suffix=greatest_pitch([z for _, z in levels], 0.5)))
        last = levels[-1]
    return [*spans, Span(last, head)]


def _section(wing: _Wing, scale: float) -> Figure:
    name, at = f"SECTION {wing.letter}", wing.cut_at
    view = View(scale, Camera(scaled(wing.inward, -1), (0, 0, 1), wing.right), name=wing.end.named(name))
    corners = view.cut([wing.part], at)
    (left, _), (right, _), low, high = (
        min(corners),
        max(corners),
        min(z for _, z in corners),
        max(z for _, z in corners),
    )
    for each in wing.sets("upright"):
        nearest = min((dot(bar.origin, wing.right) for bar in each.bars), key=lambda u: round(abs(u - at), 2))
        bars = [bar for bar in each.bars if abs(dot(bar.origin, wing.right) - nearest) < 0.01]
        view.callout(f"{each.mark} E.F.", *on_lines(view.bars(each, bars[:2]), (0.5, 0.3, 0.7)), toward=RIGHT)
    far = [call_dots(view, wing.sets(role), at, LEFT, "F.F.") for role in ("main", "upper")]
    near = call_dots(view, wing.sets("outer"), at, RIGHT, "N.F.")
    call_dots(view, wing.sets("edge.top"), at, UP)
    call_dots(view, wing.sets("edge.bottom"), at, DOWN)
    view.dimension(Side.LEFT, _levels((left, low), far, (left, high)))
    view.dimension(Side.RIGHT, _levels((right, low), [near], (right, high)))
    view.dimension(Side.BOTTOM, [Span((left, low), (right, low))])
    return view.finish(
        f"{name}-{wing.letter}", f"{wing.side.capitalize()} wing, with the fill on the left.", *wing.remarks
    )


def wing_views(end: End, scale: float) -> list[Figure | Stack]:
    wings = [_Wing(end, side) for side in end.sides]
    return [
        view
        for wing in wings
        for view in (Stack([_plan(wing, scale), _elevation(wing, scale)], projected=True), _section(wing, scale))
    ]
