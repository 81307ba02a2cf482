"""Reinforcing bars: a bent shape, and where it lies."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from enum import Enum
from functools import cache, cached_property, lru_cache
from itertools import pairwise

import numpy as np
import shapely

from .bar_sizes import BarSize
from .geometry import Vec2, Vec3, between, cross, dot, moved, scaled, square_to, unit
from .lengths import round_down, round_to
from .solids import Points

FABRICATION_STEP = 0.25
_SPRUNG_RADIUS = 60.0  # rounds the kink of a straight bar that is pushed to follow a crown
_ARC_STEP = math.radians(22.5)
_SAG = 0.125  # the most by which a chord leaves its arc


class Form(Enum):
    """A bending diagram: its name on the schedule, and the letters of its out-to-out dimensions."""

    STRAIGHT = ("Str.", "A")
    L = ("1", "AB")
    U = ("2", "ABC")
    CLOSED = ("3", "ABG")
    CRANKED = ("4", "ABCHK")
    SHARP_U = ("5", "ABCHK")  # its base leans, so that the bend at the long leg is the sharper of the two
    BLUNT_U = ("6", "ABCHK")
    TAPERED_HOOP = ("7", "ABCGHK")  # one end is square and the other leans
    SKEWED_HOOP = ("8", "ABGHK")
    RING = ("9", "AG")  # its outside diameter, and its lap
    OBTUSE = ("10", "ABHK")  # two legs, of which the second is B long
    ACUTE = ("11", "ABHK")

    def __init__(self, label: str, letters: str) -> None:
        self.label = label
        self.letters = letters


@dataclass(frozen=True)
class Line:
    start: Vec3
    end: Vec3

    @property
    def length(self) -> float:
        return math.dist(self.start, self.end)


@dataclass(frozen=True)
class Arc:
    """Counter-clockwise about `normal`, from `start` through `sweep` radians to `end`."""

    start: Vec3
    end: Vec3
    centre: Vec3
    normal: Vec3
    radius: float
    sweep: float

    @property
    def length(self) -> float:
        return self.radius * self.sweep

    def point(self, turn: float) -> Vec3:
        spoke = between(self.centre, self.start)
        return moved(moved(self.centre, spoke, math.cos(turn)), cross(self.normal, spoke), math.sin(turn))


@dataclass(frozen=True)
class Shape:
    """A bar as it leaves the shop, in its own axes. `corners` are where the straight parts of its centreline meet."""

    size: BarSize
    form: Form
    dimensions: tuple[float, ...]
    corners: tuple[Vec3, ...]
    pin: float = 0.0  # inside diameter of the bends

    @cached_property
    def pieces(self) -> tuple[Line | Arc, ...]:
        """The centreline, as lines and the arcs tangent to them."""
        pieces: list[Line | Arc] = []
        here = self.corners[0]
        for before, corner, after in zip(self.corners, self.corners[1:], self.corners[2:], strict=False):
            arc = self._bend(before, corner, after)
            pieces += [Line(here, arc.start), arc]
            here = arc.end
        return (*pieces, Line(here, self.corners[-1]))

    def _bend(self, before: Vec3, corner: Vec3, after: Vec3) -> Arc:
        arriving, leaving = unit(between(before, corner)), unit(between(corner, after))
        sweep = math.acos(max(-1.0, min(1.0, dot(arriving, leaving))))
        shortest = min(math.dist(before, corner), math.dist(corner, after))
        sprung = min(_SPRUNG_RADIUS, 0.4 * shortest / math.tan(sweep / 2))
        radius = self.pin / 2 + self.size.radius if self.pin else sprung
        tangent = radius * math.tan(sweep / 2)
        normal = unit(cross(arriving, leaving))
        start = moved(corner, arriving, -tangent)
        centre = moved(start, cross(normal, arriving), radius)
        return Arc(start, moved(corner, leaving, tangent), centre, normal, radius, sweep)

    @cached_property
    def length(self) -> float:
        """The cut length: along the centreline, so that the bends are deducted."""
        return round_to(sum(piece.length for piece in self.pieces), FABRICATION_STEP)

    @property
    def reach(self) -> float:
        """From its origin to its furthest corner."""
        return max(math.hypot(*corner) for corner in self.corners)

    @property
    def pounds(self) -> float:
        return self.length / 12 * self.size.pounds_per_foot

    @cached_property
    def polyline(self) -> Points:
        """The centreline, with each arc as a few chords."""
        points = [self.corners[0]]
        for piece in self.pieces:
            if isinstance(piece, Arc):
                steps = math.ceil(piece.sweep / min(_ARC_STEP, math.sqrt(8 * _SAG / piece.radius)) - 1e-3)
                points += [piece.point(piece.sweep * i / steps) for i in range(1, steps)]
            points.append(piece.end)
        return np.array(points)

    def placed(self, origin: Vec3, x_axis: Vec3, y_axis: Vec3) -> "Bar":
        return Bar(self, origin, x_axis, y_axis)


@dataclass(frozen=True)
class Bar:
    shape: Shape
    origin: Vec3
    x_axis: Vec3
    y_axis: Vec3

    @property
    def z_axis(self) -> Vec3:
        return cross(self.x_axis, self.y_axis)

    @property
    def size(self) -> BarSize:
        return self.shape.size

    @cached_property
    def polyline(self) -> Points:
        return self.shape.polyline @ np.array([self.x_axis, self.y_axis, self.z_axis]) + self.origin


def straight(size: BarSize, path: Sequence[Vec3], length: float | None = None) -> Bar:
    """A straight bar on `path`, cut back equally at both ends to `length`, or else to a whole inch.

    Where the path has slight kinks the bar is sprung to follow them in the forms: the shop still sends it straight.
    """
    full = sum(math.dist(a, b) for a, b in pairwise(path))
    length = round_down(full) if length is None else length
    spare = (full - length) / 2
    start = moved(path[0], unit(between(path[0], path[1])), spare)
    end = moved(path[-1], unit(between(path[-1], path[-2])), spare)
    x_axis = unit(between(start, end))
    y_axis, z_axis = square_to(x_axis)
    corners: list[Vec3] = [(0.0, 0.0, 0.0)]
    for point in path[1:-1]:
        x, y, z = (round(dot(between(start, point), axis), 4) + 0.0 for axis in (x_axis, y_axis, z_axis))
        corners.append((x, y, z))
    corners.append((round(dot(between(start, end), x_axis), 4), 0.0, 0.0))
    return Bar(_straight_shape(size, length, tuple(corners)), start, x_axis, y_axis)


@lru_cache(maxsize=4096, typed=True)  # bars alike then share what is worked out from their shape
def _straight_shape(size: BarSize, length: float, corners: tuple[Vec3, ...]) -> Shape:
    return Shape(size, Form.STRAIGHT, (length,), tuple(_without_idle(list(corners))))


def _without_idle(corners: list[Vec3]) -> list[Vec3]:
    kept = corners[:1]
    for corner, after in pairwise(corners[1:]):
        if math.hypot(*cross(unit(between(kept[-1], corner)), unit(between(corner, after)))) > 2e-4:
            kept.append(corner)
    return [*kept, corners[-1]]


# The bent shapes lie in their own x-y plane, with the origin at an outside corner and the bar in the first quadrant.


@cache
def l_bar(size: BarSize, along: float, up: float) -> Shape:
    r = size.radius
    return Shape(size, Form.L, (along, up), ((along, r, 0), (r, r, 0), (r, up, 0)), size.pin(stirrup=False))


@cache
def angled_bar(size: BarSize, along: float, other: float, angle: float, sprung: float = 0.0) -> Shape:
    """Two legs with this `angle` between them, and its origin at the corner of its centreline.
    In the forms they are pushed `sprung` degrees further apart, to follow a grade.
    """
    cos, sin, beyond = (
        math.cos(math.radians(angle)),
        math.sin(math.radians(angle)),
        size.radius / math.tan(math.radians(angle / 2)),
    )
    turn, leg = math.radians(angle + sprung), other - beyond
    corners = ((along - beyond, 0.0, 0.0), (0.0, 0.0, 0.0), (leg * math.cos(turn), leg * math.sin(turn), 0.0))
    if abs(other * cos) < FABRICATION_STEP:
        return Shape(size, Form.L, (along, other), corners, size.pin(stirrup=False))
    offsets = (round_to(abs(other * each), FABRICATION_STEP) for each in (sin, cos))
    return Shape(
        size, Form.ACUTE if cos > 0 else Form.OBTUSE, (along, other, *offsets), corners, size.pin(stirrup=False)
    )


def angled(size: BarSize, corner: Vec3, legs: tuple[Vec3, Vec3], lengths: Vec2, angle: float = 90.0) -> Bar:
    """With its legs along these unit vectors, though it leaves the shop bent to `angle`."""
    true = math.degrees(math.acos(dot(*legs)))
    shape = angled_bar(size, *lengths, angle, round(true - angle, 2))
    return shape.placed(corner, legs[0], unit(moved(legs[1], legs[0], -dot(*legs))))


@cache
def u_bar(size: BarSize, width: float, leg: float, other: float | None = None, *, stirrup: bool = True) -> Shape:
    r, other = size.radius, leg if other is None else other
    corners = ((r, leg, 0), (r, r, 0), (width - r, r, 0), (width - r, other, 0))
    return Shape(size, Form.U, (leg, width, other), corners, size.pin(stirrup=stirrup))


@cache
def leaning_u(size: BarSize, width: float, leg: float, other: float, lean: float) -> Shape:
    """A U whose base rises `lean` for each inch from the first leg. Its legs are measured as in `u_bar`."""
    if abs(lean * width) < FABRICATION_STEP:
        return u_bar(size, width, leg, other, stirrup=False)
    r, turn = size.radius, math.pi / 2 + math.atan(lean)
    first, second = r * math.tan(turn / 2), r / math.tan(turn / 2)  # from each corner to where its outer faces meet
    far = first + lean * (width - 2 * r)
    corners = ((r, leg, 0), (r, first, 0), (width - r, far, 0), (width - r, far - second + other, 0))
    base, offset = (round_to(each, FABRICATION_STEP) for each in (width * math.hypot(1, lean), width * abs(lean)))
    form = Form.SHARP_U if lean > 0 else Form.BLUNT_U
    return Shape(size, form, (leg, base, other, width, offset), corners, size.pin(stirrup=False))


def sprung_leg(shape: Shape, kinks: Sequence[tuple[float, float]]) -> Shape:
    """With its first leg pushed out of its plane to follow a crown: to a z at each y, the last at the leg's end."""
    x, reached, _ = root = shape.corners[1]
    points = [root]
    for y, z in kinks:
        points.append(
            (x, round(points[-1][1] + math.sqrt((y - reached) ** 2 - (z - points[-1][2]) ** 2), 4), round(z, 4))
        )
        reached = y
    return replace(shape, corners=(*reversed(_without_idle(points)), *shape.corners[2:]))


@cache
def closed_stirrup(size: BarSize, width: float, height: float, lean: float = 0.0) -> Shape:
    """Two 90 degree hooks meet at the top corner on the y axis, passing one another half a bar each side.

    They step aside along the abutment, so that the cover holds: `lean` is the tangent of the skew.
    """
    r, hook = size.radius, round_to(size.stirrup_hook, FABRICATION_STEP)
    top, far = height - r, width - r
    corners = (
        (hook, top, -r),
        (r, top, -r),
        (r, r, -r),
        (far, r, r),
        (far, top, r),
        (r, top, r),
        (r, height - hook, r),
    )
    return Shape(
        size,
        Form.CLOSED,
        (width, height, hook),
        tuple((x - z * lean, y, z) for x, y, z in corners),
        size.pin(stirrup=True),
    )


def hoop(size: BarSize, ring: Sequence[Vec2]) -> Shape:
    """Round four corners of its centreline, whose second and fourth sides lie along x. The hooks are at the first."""
    r, hook = size.radius, round_to(size.stirrup_hook, FABRICATION_STEP)
    outside = shapely.Polygon(ring).buffer(r, join_style="mitre")
    left, bottom, right, top = outside.bounds
    ends = [[x for x, y in outside.exterior.coords if abs(y - level) < 1e-6] for level in (bottom, top)]
    short, long = sorted(max(xs) - min(xs) for xs in ends)
    depth, offset = top - bottom, right - left - short
    if offset < FABRICATION_STEP:
        form, sizes = Form.CLOSED, (short, depth, hook)
    elif long - short < FABRICATION_STEP:
        form, sizes = Form.SKEWED_HOOP, (short, math.hypot(depth, offset), hook, depth, offset)
    else:
        form, sizes = Form.TAPERED_HOOP, (short, math.hypot(depth, offset), long, hook, depth, offset)
    first, second, third, fourth = ((x, y, 0.0) for x, y in ring)
    tails = [moved(first, unit(between(first, toward)), hook - r) for toward in (fourth, second)]
    path = zip((tails[0], first, second, third, fourth, first, tails[1]), (-r, -r, -r, r, r, r, r), strict=True)
    corners = tuple((round(x, 4), round(y, 4), z) for (x, y, _), z in path)
    return Shape(size, form, tuple(round_to(each, FABRICATION_STEP) for each in sizes), corners, size.pin(stirrup=True))


@cache
def ring(size: BarSize, diameter: float, lap: float) -> Shape:
    """About the origin. It climbs a little more than one bar in a turn, so that its ends pass one another."""
    radius, sides = diameter / 2 - size.radius, 8
    count = sides + math.ceil(lap / (2 * math.pi * radius / sides))
    corners: list[Vec3] = []
    for step in (0, *(i + 0.5 for i in range(count)), count):
        turn, reach = 2 * math.pi * step / sides, radius / math.cos(math.pi / sides) if step % 1 else radius
        corners.append((reach * math.cos(turn), reach * math.sin(turn), 1.05 * size.diameter * (step / sides - 0.5)))
    lap = round_down((count - sides) * 2 * math.pi * radius / sides, FABRICATION_STEP)
    return Shape(size, Form.RING, (diameter, lap), tuple(corners), diameter - 2 * size.diameter - FABRICATION_STEP)


def hooked(bar: Bar, tail: float, *, at_start: bool) -> Bar:
    """A straight bar that lies about level, with one end turned down. Its outside stays where that end was."""
    size, r, (length,) = bar.size, bar.size.radius, bar.shape.dimensions
    way = 1 if at_start else -1
    # In the new axes x points down and y runs along the bar, so that a lap is measured as on any bent bar.
    corners = [(-y, way * x, way * z) for x, y, z in bar.shape.corners][::way]
    x, y, z = moved(corners[0], unit(between(corners[0], corners[1])), r)
    shape = Shape(
        size, Form.L, (length, tail), ((x + tail - r, y, z), (x, y, z), *corners[1:]), size.pin(stirrup=False)
    )
    return shape.placed(bar.origin, scaled(bar.y_axis, -1), scaled(bar.x_axis, way))


@cache
def cranked_bar(size: BarSize, along: float, run: float, rise: float, up: float) -> Shape:
    """An L with its corner cut off by a slope. Its origin is where the centrelines of the two legs would meet."""
    slope = math.atan2(rise, run)
    outside = (size.radius * math.tan(slope / 2), size.radius * math.tan((math.pi / 2 - slope) / 2))
    sloping = round_to(math.hypot(run, rise) + sum(outside), FABRICATION_STEP)
    corners = ((run + along - outside[0], 0, 0), (run, 0, 0), (0, rise, 0), (0, rise + up - outside[1], 0))
    height, width = (round_to(a + b, FABRICATION_STEP) for a, b in zip((rise, run), outside[::-1], strict=True))
    return Shape(size, Form.CRANKED, (along, sloping, up, height, width), corners, size.pin(stirrup=False))
