"""A view being drawn: a recipe says what to cut, project, dimension and call out, and the view finds the room."""

import math
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from fractions import Fraction

import numpy as np
import shapely

from ..details.bars import Bar
from ..details.geometry import Vec2, Vec3
from ..details.lengths import inches
from ..details.model import BarSet, Kind, Part
from ..details.solids import Rod
from . import symbols
from .cutter import Camera, Linework, Screen, cut, project, sorted_edges
from .dimensions import Measure, Side, Span, Tier, place_angle, place_tiers, wording
from .graphics import (
    TEXT,
    TITLE,
    Box,
    Circle,
    Dash,
    Figure,
    Hatch,
    Item,
    Pen,
    Stroke,
    Symbol,
    Text,
    extent,
    sheet_of,
    text_size,
)
from .placer import Callout, Placer

_CUT_WEIGHT, _HIDDEN_WEIGHT = 70, 18
_SMALLEST_DOT = 0.022
_FAR = 1e7
EVERYWHERE: Box = (-_FAR, -_FAR, _FAR, _FAR)
_PATTERNS = {Kind.EPS: ((45.0, 135.0), 0.14), Kind.FILLER: ((), 0.0)}


def scale_text(scale: float) -> str:
    return f"Scale: {inches(float(Fraction(12) / Fraction(scale)), 1 / 32)} = 1'-0\""


def is_ours(part: Part) -> bool:
    """Whether it is the abutment's own concrete."""
    return part.material.category == "concrete" and not part.by_others


def pen_for(part: Part) -> Pen:
    """Concrete by others is phantom."""
    phantom = part.by_others and part.material.category == "concrete"
    return Pen(part.kind.name.lower(), Dash.PHANTOM if phantom else Dash.SOLID)


@dataclass(eq=False)
class View:
    """Positions are given in the camera's true inches. Whatever lies outside `window` is left out."""

    name: str
    scale: float
    camera: Camera
    window: Box = EVERYWHERE
    room: dict[Side, float] = field(default_factory=dict[Side, float])  # for callouts, inside the dimensions
    _placer: Placer = field(default_factory=Placer)
    _linework: Linework = field(default_factory=Linework)
    _tiers: list[Tier] = field(default_factory=list[Tier])
    _angles: list[tuple[Vec2, float, float, float, str]] = field(default_factory=list)
    _floating: list[tuple[Text | Symbol, Vec2]] = field(default_factory=list)
    _callouts: list[Callout] = field(default_factory=list[Callout])

    def at(self, point: Vec3) -> Vec2:
        return self.camera.flat(point)

    def paper(self, point: Vec2) -> Vec2:
        return point[0] / self.scale, point[1] / self.scale

    def inches(self, on_paper: float) -> float:
        return on_paper * self.scale

    def shows(self, point: Vec2) -> bool:
        left, bottom, right, top = self.window
        return left - 1e-6 <= point[0] <= right + 1e-6 and bottom - 1e-6 <= point[1] <= top + 1e-6

    @contextmanager
    def within(
        self, left: float = -_FAR, bottom: float = -_FAR, right: float = _FAR, top: float = _FAR
    ) -> Iterator[None]:
        """Narrows the window for a while, to stop something short at a break line."""
        whole = self.window
        self.window = (max(left, whole[0]), max(bottom, whole[1]), min(right, whole[2]), min(top, whole[3]))
        yield
        self.window = whole

    def add(self, item: Item) -> None:
        """Something already in paper inches."""
        self._placer.add(item)

    # Line work.

    def line(self, points: Sequence[Vec2], pen: Pen) -> None:
        pieces = [points]
        if not all(map(self.shows, points)):
            pieces = [
                piece.coords
                for piece in shapely.get_parts(shapely.clip_by_rect(shapely.LineString(points), *self.window))
            ]
        for piece in pieces:
            self.add(Stroke([self.paper((x, y)) for x, y in piece], pen))

    def circle(self, centre: Vec2, radius: float, pen: Pen, *, filled: bool = False) -> None:
        if self.shows(centre):
            self.add(Circle(self.paper(centre), max(radius / self.scale, _SMALLEST_DOT * filled), pen, filled))

    def _areas(self, outline: Sequence[Vec2]) -> list[list[Vec2]]:
        """What the window leaves of an area, on the paper."""
        clipped = shapely.get_parts(shapely.intersection(shapely.Polygon(outline), shapely.box(*self.window)))
        return [[self.paper((x, y)) for x, y in area.exterior.coords] for area in clipped if area.area > 0]

    def hatch(self, outline: Sequence[Vec2], angles: tuple[float, ...], pitch: float, layer: str = "pattern") -> None:
        for area in self._areas(outline):
            self.add(Hatch(area, angles, pitch, layer))

    def cut(self, parts: Iterable[Part], distance: float) -> list[Vec2]:
        """Draws the parts where the plane at `distance` cuts them, and returns the corners of what it drew."""
        found: list[Vec2] = []
        for part in parts:
            ours = is_ours(part)
            for outline in cut(part.solid, self.camera, distance):
                found += outline[:-1]
                for line in self._linework.new(list(zip(outline, outline[1:], strict=False)), over=not part.by_others):
                    self.line(line, replace(pen_for(part), weight=_CUT_WEIGHT if ours else None))
                if part.kind in _PATTERNS:
                    self.hatch(outline, *_PATTERNS[part.kind])
                for area in self._areas(outline) if ours else ():
                    self._placer.mark_concrete(area)
        return found

    def project(
        self, parts: Sequence[Part], behind: Sequence[Part] = (), *, hidden: bool = False, drilled: bool = False
    ) -> None:
        """Draws the parts as they and those they are `behind` leave them visible; with `hidden`, the rest dashed."""
        solids = {part: part.drilled if drilled else part.solid for part in (*parts, *behind)}
        screen = Screen(
            [solid for part, solid in solids.items() if part in behind or not isinstance(part.body, Rod)], self.camera
        )
        dashed: list[tuple[Pen, list[tuple[Vec2, Vec2]]]] = []
        for part in parts:
            pen = pen_for(part)
            if isinstance(part.body, Rod) and self.end_on(part.body):
                self.circle(self.at(part.body.start), part.body.diameter / 2, pen)
                continue
            shown, covered = (
                self._rod(part.body, screen)
                if isinstance(part.body, Rod)
                else project(solids[part], self.camera, screen, far_side=is_ours(part))
            )
            for line in self._linework.new(shown, over=not part.by_others):
                self.line(line, pen)
            dashed.append((Pen(pen.layer, Dash.HIDDEN, _HIDDEN_WEIGHT), covered))
            if is_ours(part):
                hull = shapely.MultiPoint(self.camera.transform(part.solid.vertices)[:, :2]).convex_hull
                for area in self._areas([(x, y) for x, y in shapely.get_coordinates(hull)]):
                    self._placer.mark_concrete(area)
        for pen, covered in dashed if hidden else ():
            for line in self._linework.new(covered):
                self.line(line, pen)

    def holes(self, part: Part) -> list[Vec2]:
        """Draws the holes that face the camera, and returns their centres."""
        facing = [hole for hole in part.holes if self.end_on(hole)]
        for hole in facing:
            self.circle(
                self.at(hole.middle),
                hole.diameter / 2,
                Pen("hole" if part.kind is Kind.GIRDER else pen_for(part).layer),
            )
        return [self.at(hole.middle) for hole in facing]

    def bounds(self, part: Part) -> tuple[Vec2, Vec2]:
        """The lower left and upper right corners of a part, as the camera sees it."""
        seen = self.camera.transform(part.solid.vertices)
        (left, bottom, _), (right, top, _) = seen.min(axis=0).tolist(), seen.max(axis=0).tolist()
        return (left, bottom), (right, top)

    def end_on(self, rod: Rod) -> bool:
        return math.dist(self.at(rod.start), self.at(rod.end)) < 0.6 * rod.length

    def _rod(self, rod: Rod, screen: Screen) -> tuple[list[tuple[Vec2, Vec2]], list[tuple[Vec2, Vec2]]]:
        """Seen from the side: its outline, or one line where the scale is too small to part the two sides."""
        start, end = self.camera.transform(np.array([rod.start, rod.end]))
        if rod.diameter / self.scale < 0.04:
            return sorted_edges(np.array([[start, end]]), screen)
        dx, dy = (end - start)[:2] / np.linalg.norm((end - start)[:2]) * rod.diameter / 2
        side = np.array([-dy, dx, 0])
        ring = [start + side, end + side, end - side, start - side]
        return sorted_edges(np.array([[ring[i - 1], ring[i]] for i in range(4)]), screen)

    def bars(self, bar_set: BarSet, bars: Iterable[Bar] | None = None) -> list[list[Vec2]]:
        """Draws bars on their centrelines, each line once however many bars lie behind it, and returns those lines."""
        lines: dict[tuple[float, ...], list[Vec2]] = {}
        for bar in bar_set.bars if bars is None else bars:
            line = shapely.LineString(self.camera.transform(bar.polyline)[:, :2]).simplify(0.002 * self.scale)
            key = tuple(round(edge / self.scale / 0.004) for edge in line.bounds)
            lines.setdefault(key, [(x, y) for x, y in line.coords])
        for line in lines.values():
            self.line(line, Pen(f"rebar:{bar_set.series}"))
        return list(lines.values())

    def cut_bars(self, bar_set: BarSet, distance: float) -> list[Vec2]:
        """A dot for each bar that crosses the plane at `distance`. Returns them, lowest first."""
        dots: list[Vec2] = []
        for bar in bar_set.bars:
            u, v, away = self.camera.transform(bar.polyline).T
            if away.min() < distance < away.max():
                order = np.argsort(away)
                dots.append(
                    (
                        float(np.interp(distance, away[order], u[order])),
                        float(np.interp(distance, away[order], v[order])),
                    )
                )
                self.circle(dots[-1], bar.size.radius, Pen(f"rebar:{bar_set.series}"), filled=True)
        return sorted(dots, key=lambda dot: (round(dot[1], 1), dot[0]))

    def break_line(self, start: Vec2, end: Vec2) -> None:
        if self.shows(start) and self.shows(end):
            self.add(symbols.break_line(self.paper(start), self.paper(end)))

    def ground(self, points: Sequence[Vec2]) -> None:
        self.line(points, Pen("ground"))
        for tick in symbols.ground_ticks([self.paper(point) for point in sorted(points)]):
            if self.shows((self.inches(tick.points[0][0]), self.inches(tick.points[0][1]))):
                self.add(tick)

    # Annotation. It is placed when the view is finished: dimensions, then symbols and labels, then callouts.

    def dimension(
        self, side: Side, spans: Sequence[Span], caption: str = "", datum: float | None = None, at: float | None = None
    ) -> None:
        """One string. It is rounded from `datum`, or from its own start; with `at`, its line lies there."""
        axis, measures = side.axis, list[Measure]()
        low, high = self.window[axis], self.window[axis + 2]
        for span in spans:
            start, end = sorted((span.start, span.end), key=lambda point: point[axis])
            text = wording(span, axis, spans[0].start[axis] if datum is None else datum)
            broken = (start[axis] < low - 1e-6, end[axis] > high + 1e-6)
            ends = [side.point(min(max(point[axis], low), high), point[1 - axis]) for point in (start, end)]
            if ends[1][axis] - ends[0][axis] > 0.06 and all(map(self.shows, ends)):
                measures.append(
                    Measure(
                        self.paper(ends[0]),
                        self.paper(ends[1]),
                        text + " total" * any(broken),
                        broken,
                        span.shortened is not None,
                    )
                )
        if measures:
            self._tiers.append(Tier(side, measures, caption, None if at is None else at / self.scale))

    def angle(self, vertex: Vec2, first: float, second: float, radius: float, suffix: str = "") -> None:
        if self.shows(vertex):
            self._angles.append((self.paper(vertex), first, second, radius, suffix))

    def label(self, text: str, point: Vec2, direction: Vec2) -> None:
        """Text with no leader, just off `point` on the side that `direction` leads to."""
        if self.shows(point):
            (x, y), (width, depth) = self.paper(point), text_size(text)
            at = (x + direction[0] * (width / 2 + 0.06), y + direction[1] * (depth / 2 + 0.06) + depth / 2)
            self._floating.append((Text(text, at, align=0.5), direction))

    def symbol(self, symbol: Symbol, direction: Vec2) -> None:
        """A symbol, in paper inches, that moves along `direction` until it is clear."""
        self._floating.append((symbol, direction))

    def section_marks(self, letter: str, view: str, ends: tuple[Vec2, Vec2], looking: float) -> None:
        """At both ends of a cutting plane, with the sheet that holds the section. It looks `looking` degrees from the x axis."""
        if not all(map(self.shows, ends)):
            return
        for (x, y), (x0, y0) in ((self.paper(ends[i]), self.paper(ends[1 - i])) for i in (0, 1)):
            dx, dy = ((a - b) / math.hypot(x - x0, y - y0) for a, b in ((x, x0), (y, y0)))
            centre = (x + dx * (0.25 + symbols.MARK_RADIUS), y + dy * (0.25 + symbols.MARK_RADIUS))
            self.add(Stroke([(x, y), (x + 0.25 * dx, y + 0.25 * dy)], Pen("symbol", weight=_CUT_WEIGHT)))
            self.add(Symbol(symbols.SECTION_MARK, centre, {"SECTION": letter, "SHEET": sheet_of(view)}))
            self.add(Symbol(symbols.SECTION_ARROW, centre, rotation=looking))

    def callout(
        self,
        text: str,
        *choices: Vec2 | Sequence[Vec2],
        toward: Vec2 = (0, 0),
        once: bool = False,
        inside: bool = False,
    ) -> None:
        """A leader to whichever of `choices` has the most room. A choice of several points has an arrow to each.

        Of a view in parts, each part that shows a choice gets the callout; with `once`, only that with the first.
        """
        groups = [[choice] if np.ndim(choice) == 1 else choice for choice in choices]
        shown = [[self.paper(point) for point in group] for group in groups if all(map(self.shows, group))]  # pyright: ignore
        if shown and not (once and not self.shows(groups[0][0])):  # pyright: ignore
            self._callouts.append(Callout(text, shown, toward, inside))

    def words(self) -> list[str]:
        """All that its dimensions and callouts say."""
        return sorted(
            [*(m.text for tier in self._tiers for m in tier.measures), *(each.text for each in self._callouts)]
        )

    def finish(self, title: str, *remarks: str, also: Sequence[str] = ()) -> Figure:
        """Places the annotation and the title. `also` names other views that this one stands for."""
        placer, centre = self._placer, (self._placer.box[0] + self._placer.box[2]) / 2
        place_tiers(placer, self._tiers, self.room)
        for angle in self._angles:
            place_angle(placer, *angle)
        for item, direction in self._floating:
            dx, dy = placer.near(extent([item]), direction)
            placer.add(replace(item, at=(item.at[0] + dx, item.at[1] + dy)))
        for callout in self._callouts:
            placer.add(placer.best_leader(callout))
        heading = Text(title, (centre, placer.box[1] - 0.2), TITLE, 0.5, layer="title")
        left, bottom, right, _ = heading.box
        below = Text("\n".join((scale_text(self.scale), *remarks)), (centre, bottom - 0.16), TEXT, 0.5)
        underline = Stroke([(left, bottom - 0.07), (right, bottom - 0.07)], Pen("title"))
        return Figure(self.name, [*placer.items, heading, underline, below], self.scale, tuple(also))
