"""The lines of a view: parts and bars of the Model, cut or projected by a camera."""

import math
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from itertools import pairwise

import numpy as np
import shapely

from ..details.bars import Bar
from ..details.geometry import Vec2, Vec3
from ..details.model import BarSet, Kind, Part
from ..details.solids import Rod
from . import symbols
from .cutter import Camera, Ledger, Screen, cut, project, sorted_edges
from .graphics import Box, Circle, Dash, Hatch, Item, Pen, Stroke
from .placer import Placer

CUT_WEIGHT, _HIDDEN_WEIGHT, _FAR_BAR_WEIGHT = 70, 18, 25
_SMALLEST_DOT = 0.026
_ONE_LINE = 0.045  # two lines closer than this on paper print as one thick one
_FAR = 1e7
EVERYWHERE: Box = (-_FAR, -_FAR, _FAR, _FAR)
_PATTERNS = {Kind.EPS: ((45.0, 135.0), 0.16), Kind.FILLER: ((), 0.0)}


def is_ours(part: Part) -> bool:
    """Whether it is the abutment's own concrete."""
    return part.material.category == "concrete" and not part.by_others


def pen_for(part: Part) -> Pen:
    """Slabs by others are phantom."""
    phantom = part.by_others and part.kind in (Kind.DECK, Kind.APPROACH_SLAB, Kind.PARAPET)
    return Pen(part.kind.name.lower(), Dash.PHANTOM if phantom else Dash.SOLID)


@dataclass(eq=False)
class Linework:
    """Positions are given in the camera's true inches. Whatever lies outside `window` is left out."""

    scale: float
    camera: Camera
    window: Box = EVERYWHERE
    _placer: Placer = field(default_factory=Placer)
    _ledger: Ledger = field(default_factory=Ledger)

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

    def cut(self, parts: Iterable[Part], distance: float, weight: int | None = None) -> list[Vec2]:
        """Draws the parts where the plane at `distance` cuts them, and returns the corners of what it drew."""
        found: list[Vec2] = []
        for part in parts:
            ours = is_ours(part)
            for outline in cut(part.solid, self.camera, distance):
                found += outline[:-1]
                for line in self._ledger.new(list(pairwise(outline)), over=not part.by_others):
                    self.line(line, replace(pen_for(part), weight=CUT_WEIGHT if ours else weight))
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
            for line in self._ledger.new(shown, over=not part.by_others):
                self.line(line, pen)
            dashed.append((Pen(pen.layer, Dash.HIDDEN, _HIDDEN_WEIGHT), covered))
            if is_ours(part):
                for area in self._areas(self._hull(part)):
                    self._placer.mark_concrete(area)
        for pen, covered in dashed if hidden else ():
            for line in self._ledger.new(covered):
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
        if rod.diameter / self.scale < _ONE_LINE:
            return sorted_edges(np.array([[start, end]]), screen)
        dx, dy = (end - start)[:2] / np.linalg.norm((end - start)[:2]) * rod.diameter / 2
        side = np.array([-dy, dx, 0])
        ring = [start + side, end + side, end - side, start - side]
        return sorted_edges(np.array([[ring[i - 1], ring[i]] for i in range(4)]), screen)

    def outline(self, part: Part) -> None:
        """A part's convex outline alone, with its pattern."""
        hull = self._hull(part)
        self.line(hull, pen_for(part))
        if part.kind in _PATTERNS:
            self.hatch(hull, *_PATTERNS[part.kind])

    def _hull(self, part: Part) -> list[Vec2]:
        hull = shapely.convex_hull(shapely.multipoints(self.camera.transform(part.solid.vertices)[:, :2]))
        return [(x, y) for x, y in shapely.get_coordinates(shapely.simplify(hull, 1e-3)).tolist()]

    def bars(self, bar_set: BarSet, bars: Iterable[Bar] | None = None, *, far: bool = False) -> list[list[Vec2]]:
        """Draws bars on their centrelines, each line once however many bars lie behind it, and returns those lines.

        A bent bar seen edge on is one straight line. Bars of a `far` face are dashed.
        """
        lines: dict[tuple[float, ...], list[Vec2]] = {}
        for bar in bar_set.bars if bars is None else bars:
            points = self.camera.transform(bar.polyline)[:, :2]
            plane = self.camera.transform(np.array([bar.x_axis, bar.y_axis]))[:, :2]
            if bar.shape.pin and abs(np.linalg.det(plane)) < 0.01:
                way, origin = max(plane, key=lambda axis: float(np.linalg.norm(axis))), np.array(self.at(bar.origin))
                reach = (points - origin) @ way / (way @ way)
                points = origin + np.outer([reach.min(), reach.max()], way)
            line = shapely.simplify(shapely.linestrings(points), 0.002 * self.scale)
            key = tuple(round(edge / self.scale / 0.004) for edge in shapely.bounds(line).tolist())
            lines.setdefault(key, [(x, y) for x, y in shapely.get_coordinates(line).tolist()])
        layer = f"rebar:{bar_set.series}"
        for line in lines.values():
            self.line(line, Pen(layer, Dash.HIDDEN, _FAR_BAR_WEIGHT) if far else Pen(layer))
        return list(lines.values())

    def cut_bars(self, bar_set: BarSet, distance: float, *, jogged: bool = False) -> list[Vec2]:
        """A dot where a bar crosses the plane at `distance`; if `jogged`, at its middle. Returns them, lowest first."""
        dots: list[Vec2] = []
        for bar in bar_set.bars:
            seen = self.camera.transform(bar.polyline)
            distance = float(seen[:, 2].min() + seen[:, 2].max()) / 2 if jogged else distance
            for (u0, v0, near), (u1, v1, far) in pairwise(seen.tolist()):
                if (near < distance) == (far < distance):
                    continue
                share = (distance - near) / (far - near)
                dots.append((u0 + share * (u1 - u0), v0 + share * (v1 - v0)))
                self.circle(dots[-1], bar.size.radius, Pen(f"rebar:{bar_set.series}"), filled=True)
        return sorted(dots, key=lambda dot: (round(dot[1], 1), dot[0]))

    def break_line(self, start: Vec2, end: Vec2, share: float = 0.5) -> None:
        if self.shows(start) and self.shows(end):
            self.add(symbols.break_line(self.paper(start), self.paper(end), share))

    def ground(self, points: Sequence[Vec2], *, line: bool = True) -> None:
        if line:
            self.line(points, Pen("ground"))
        for tick in symbols.ground_ticks([self.paper(point) for point in sorted(points)]):
            if self.shows((self.inches(tick.points[0][0]), self.inches(tick.points[0][1]))):
                self.add(tick)
