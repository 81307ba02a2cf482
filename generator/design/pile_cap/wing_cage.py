"""Where the bars of a wing lie, and how they thread those of the abutment."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import cache, cached_property, lru_cache
from itertools import pairwise, product, zip_longest

from ....details.bar_sizes import BarSize
from ....details.geometry import Grade, Vec2, Vec3
from ....details.lengths import round_to, round_up
from ....details.spacing import at_most, evenly
from ..code.concrete import least_clear_spacing
from ..formula import sin
from ..members import Anchorage
from ..stem.walls import least_size
from .cage import STIRRUP_STEP, Cage
from .wing import Wing

_NUDGES = sorted((0.25 * step for step in range(-8, 9)), key=abs)
_CLEAR = 0.15
_NEAR = 12.0  # what is further than this above or below a bar cannot be in its way
_UNDER_EDGE = 3.2  # from a bar along the top or the bottom to the end of a level one
_SHORTEST = 12.0
_SHORT_OF_FRONT = 1.5
_Thing = tuple[Grade, float]  # a line along the abutment, and half its thickness


@dataclass(frozen=True)
class WingBars:
    main: BarSize  # in the fill face
    pitch: float
    corner: BarSize  # that carry its moment on into the abutment
    every: int = 1  # one of those at each so many main bars
    hooked: bool = False  # the main bars, where they end in the abutment


@dataclass(frozen=True)
class Level:
    """A bar along the wing, from one x to another. It is at `z` where x is zero, and rises by `tilt`."""

    z: float
    tilt: float
    start: float
    end: float

    def above(self, other: "Level") -> float:
        """At the most, along the wing."""
        return self.z - other.z + max((self.tilt - other.tilt) * min(self.end, other.end), 0)


@dataclass(frozen=True)
class Corner:
    """A bar along the back face, which turns along the outside of the wing. It rises by `tilt` with s."""

    z: float  # at its bend
    tilt: float


@lru_cache(maxsize=8)
def _light(cage: Cage, wing: Wing) -> BarSize:
    """The abutment's own, unless a thick wing needs more for shrinkage."""
    return max(cage.bars.skin, least_size(cage.layout.agency, wing.thickness, wing.height_at(0), cage.greatest))


@lru_cache(maxsize=256)  # most levels meet the same things
def _reach(wing: Wing, lines: tuple[float, ...], front: float, blocks: tuple[Vec2, ...]) -> float:
    """The least x on those lines. Each block fills all that is inboard of its s and in front of its y."""
    found = [-math.inf if wing.in_line else wing.x_at(y, front) for y in lines]
    for y, (s, level) in product(lines, blocks):
        outside = wing.outward * (wing.s_at(0, y) - s) * wing.axes.cos
        by_side = -outside / wing.across_road if wing.across_road else -math.inf if outside > 0 else math.inf
        by_back = (-math.inf if y > level else math.inf) if wing.in_line else wing.x_at(y, level)
        found.append(min(by_side, by_back))
    return max(found)


@dataclass(frozen=True, eq=False)
class WingCage:
    cage: Cage
    wing: Wing
    bars: WingBars
    like: "WingCage | None" = None  # one with the same main bars, which are then not threaded again

    @cached_property
    def light(self) -> BarSize:
        return _light(self.cage, self.wing)

    @property
    def _thickest(self) -> BarSize:
        """Of the level bars in the fill face."""
        return max(self.bars.main, self.light)

    @cached_property
    def main_y(self) -> float:
        """Those of a wing in line with the abutment run on inside its other bars."""
        return -(self.cage.inner_layer if self.wing.in_line else self.cage.cover) - self._thickest.radius

    @property
    def outer_y(self) -> float:
        return self.cage.cover + self.light.radius - self.wing.thickness

    @property
    def upright_ys(self) -> Vec2:
        """In the fill face and in the other."""
        inner = self.main_y + (self._thickest.radius + self.light.radius) * (1 if self.wing.in_line else -1)
        return inner, self.outer_y + self.light.diameter

    @property
    def turned_y(self) -> float:
        """Of the corner bars' legs in the wing."""
        return self.upright_ys[1] + self.light.radius + self.bars.corner.radius + _CLEAR

    @cached_property
    def bend(self) -> Vec3:
        level = -self.cage.inner_layer - self.bars.corner.radius
        return self.wing.at(self.wing.x_at(self.turned_y, level), self.turned_y)

    @property
    def crossings(self) -> list[Vec2]:
        """Of the abutment's upright bars in the back face."""
        if self.wing.in_line:
            return []
        wing, cage, found = self.wing, self.cage, list[Vec2]()
        bent = wing.x_at(self.main_y, -cage.inner_layer) - self.bars.main.narrowest_u / 2 / wing.axes.cos
        shallow = self.bars.hooked and any(each.start > bent for each in self.main)  # a hook turns in that face
        mains = ((y, self.bars.main) for y in (self._hook_lines if shallow else self._main_lines))
        for y, size in (*mains, (self.outer_y, self.light), (self.turned_y, self.bars.corner)):
            near, far = (wing.s_at(wing.x_at(y, -level), y) for level in (cage.cover, cage.cover + cage.ring))
            clear = (size.radius + 0.4) / sin(wing.turn)
            low, high = min(near, far) - clear, max(near, far) + clear
            if y == self.turned_y:  # its bend cuts the corner
                radius = size.pin(stirrup=False) / 2 + size.radius
                inboard = (
                    radius * math.tan(math.radians(wing.turn / 2)) - math.sqrt(2 * radius - 1) + size.diameter + 0.4
                )
                reached = wing.axes.s_of(self.bend) - wing.outward * inboard
                low, high = min(low, reached), max(high, reached)
            found.append(((low + high) / 2, (high - low) / 2))
        return found

    @cached_property
    def _rungs(self) -> list[_Thing]:
        """The long bars of the back face that the wing is cast with, from the lowest up."""
        cage, skin, main = self.cage, self.cage.bars.skin.radius, self.cage.bars.main.radius
        found = [(line, main) for line in dict.fromkeys(line for line, _ in cage.bottom)]
        found += [*((line, skin) for line in cage.sides), (cage.top[0][0], main)]
        upper = [*((line, skin) for line in cage.back), (cage.crown[0][0], cage.top_size.radius)]
        return found + upper * cage.layout.rigid

    def _things(self, *, ties: bool) -> list[_Thing]:
        cage, deck, radius = self.cage, self.cage.layout.site.deck, self.cage.bars.stirrups.size.radius
        legs = [
            (cage.ceiling.raised(-radius), radius + 0.25),
            (cage.floor.raised(radius + STIRRUP_STEP / 2), radius + STIRRUP_STEP / 2),
        ]
        return [*self._rungs, *legs, *((deck.raised(-depth), half) for depth, half in cage.ties if ties)]

    @staticmethod
    def _misses(things: Sequence[_Thing], z: Callable[[float], float], span: Vec2, radius: float) -> bool:
        """Whether a bar whose elevation at each s is `z` passes them all, between two values of s."""
        for line, half in things:
            gaps = [z(s) - line(s) for s in line.breaks(*span)]
            if min(gaps) < half + radius + _CLEAR and max(gaps) > -half - radius - _CLEAR:
                return False
        return True

    @cached_property
    def held_by(self) -> float:
        """The s of the support that takes the wing's moment: the exterior girder, or about the end pile."""
        layout, way = self.cage.layout, self.wing.outward
        return layout.site.girder_lines[-1 if way > 0 else 0] if layout.rigid else self.wing.end - way * 30

    @cached_property
    def inboard(self) -> float:
        """The s to which the bars along the back face run: developed past that support, and most of a bay on.

        They stop short of a sleeve.
        """
        layout, way = self.cage.layout, self.wing.outward
        held = self.cage.anchorage(
            self.bars.main if self.wing.in_line else self.bars.corner, top=True, spacing=self.bars.pitch
        )
        past = max(held.development() + 2, 0.7 * layout.site.bays[-1 if way > 0 else 0])
        sleeves = (way * (self.held_by - s) - reach for s, reach in layout.sleeves if way * (self.held_by - s) > 0)
        return self.held_by - way * min(past, abs(self.held_by - sum(layout.ends) / 2) - 2, *sleeves)

    @cached_property
    def _exterior(self) -> tuple[float, float, float]:
        """The s of the girder beside it, the elevation of its underside, and the y that the front bars leave free."""
        layout = self.cage.layout
        girder = layout.site.girder_lines[-1 if self.wing.outward > 0 else 0]
        return girder, layout.girder_bottom(girder, layout.centre), self.cage.faces(self.cage.bars.main, 1)[1]

    def _start(self, lines: Sequence[float], z: float, radius: float) -> float:
        """The least x to which a bar on these lines, each a y, can run into the abutment."""
        wing, layout = self.wing, self.cage.layout
        girder, underside, front = self._exterior
        height, room, section = z - underside, radius + 1, layout.site.girder
        flange = section.half_width(height - 4, height + 4) if height > -4 - layout.gap else 0
        half = max(flange, section.bottom_width / 3 * bool(layout.bolts) + 2)
        blocks = [(girder + wing.outward * (half + room) / wing.axes.cos, layout.girder_end + room)]
        if z < layout.bottom(wing.end) + layout.pile_embedment + room + 2:
            edge = wing.end - wing.outward * (layout.pile_end - layout.head_reach[0] - room / wing.axes.cos)
            blocks.append((edge, layout.centre + layout.head_reach[1] + room))
        return _reach(wing, tuple(lines), front + _SHORT_OF_FRONT + radius, tuple(blocks))

    @cached_property
    def _main_lines(self) -> list[float]:
        """The y of the main bars, and of the tails of their hooks, which turn toward the wing's other face."""
        return [self.main_y, *[self.main_y - self.bars.main.narrowest_u + self.bars.main.diameter] * self.bars.hooked]

    @property
    def has_room(self) -> bool:
        """For those hooks, inside the bars of the other face."""
        clear = self._main_lines[-1] - self.bars.main.radius - self.outer_y - self.light.radius
        return not self.bars.hooked or (clear >= 1.5 and not self.wing.in_line)

    @cached_property
    def _hook_lines(self) -> list[float]:
        """And some between those, which the bend crosses."""
        return evenly(self.main_y, self._main_lines[-1], 5) if self.bars.hooked else [self.main_y]

    @cached_property
    def _margins(self) -> Vec2:
        """From the wing's top, and from its bottom, to the end of a level bar."""
        wing, rules, more = self.wing, self.cage.layout.agency.reinforcement, self.light.radius + _UNDER_EDGE
        return (rules.cover + more) * math.hypot(1, wing.fall), (rules.cover_on_earth + more) * math.hypot(
            1, wing.taper
        )

    def _end(self, z: float, tilt: float = 0.0) -> float:
        """The greatest x at which a bar is clear of those along the wing's top and bottom."""
        wing, cage, (over, under) = self.wing, self.cage, self._margins
        found = [wing.length - cage.cover - 0.25]
        for room, closing, x in (
            (wing.top - over - z, wing.fall + tilt, 0),
            (z + tilt * wing.knee - wing.bottom - under, wing.taper - tilt, wing.knee),
        ):
            found.append(x + room / closing if closing > 1e-6 else math.inf if room >= 0 else -math.inf)
        return min(found)

    @cached_property
    def _ladder(self) -> list[tuple[float, float]]:
        """Between the rungs: each elevation where the wing's fill face meets them, and their slope along s."""
        s, found = self.wing.s_at(0, self.main_y), list[Vec2]()
        for (low, _), (high, _) in pairwise(self._rungs):
            count = round((high(s) - low(s)) / self.bars.pitch + 0.25)
            slope = sum((line(self.inboard) - line(s)) / (self.inboard - s) for line in (low, high)) / 2
            found += ((low(s) + (high(s) - low(s)) * (index + 0.5) / count, slope) for index in range(count))
        return found

    @cached_property
    def main(self) -> list[Level]:
        """Those of the fill face that run into the abutment."""
        if self.like:
            return self.like.main
        wing, size, y, found = self.wing, self.bars.main, self.main_y, list[Level]()
        things, s0 = self._things(ties=wing.in_line), wing.s_at(0, y)
        apart = size.diameter + least_clear_spacing(size.diameter, self.cage.layout.agency.materials.aggregate)
        levels = [line(s0) for line, _ in things]

        @cache
        def passed(start: float) -> Vec2:
            found = [wing.s_at(x, each) for x in (start, max(wing.root(y), start)) for each in self._main_lines]
            return min(found), max(found)

        for wanted, slope in self._ladder:
            slope *= wing.in_line
            start = (
                wing.outward * (self.inboard - s0)
                if wing.in_line
                else self._start(self._hook_lines, wanted, size.radius)
            )
            span, tilt = passed(start), slope * wing.outward
            near = [each for each, level in zip(things, levels, strict=True) if abs(level - wanted) < _NEAR]
            for z in (round_to(wanted + nudge, 0.25) for nudge in _NUDGES):
                end, last = self._end(z, tilt), found[-1] if found else None
                roomy = not last or all(z - last.z + (tilt - last.tilt) * x >= apart for x in (start, end))
                if roomy and self._misses(near, lambda s, z=z, slope=slope: z + slope * (s - s0), span, size.radius):
                    found += [Level(z, tilt, start, end)] * (end >= wing.section + _SHORTEST)
                    break
        return found

    @property
    def most_moment(self) -> float:
        """More than its main bars could resist, were every one placed, and developed as far as the abutment allows."""
        s, fy = self.wing.s_at(0, self.main_y), self.cage.layout.agency.materials.bar_yield
        count = sum(
            round((high - low) / self.bars.pitch + 0.25) for low, high in pairwise(line(s) for line, _ in self._rungs)
        )
        within = (
            math.inf if self.wing.in_line else self.wing.section - self.wing.x_at(self.main_y, self.cage.layout.front)
        )
        share = max(self.anchorage.share(within), min(within / self.anchorage.hook(), 1) * self.bars.hooked)
        return count * self.bars.main.area * share * fy * (self.wing.thickness + self.main_y)

    @property
    def widest_gap(self) -> float:
        """Between those, which the abutment's own bars may have pushed apart."""
        return max((b.above(a) for a, b in pairwise(self.main)), default=self.wing.height_at(0))

    def first(self, y: float) -> float:
        """The least x of a bar that stays in the wing. Under a sloping cap, its root is against the earth."""
        wing, on_earth = self.wing, self.cage.layout.agency.reinforcement.cover_on_earth
        lean = wing.axes.cos if wing.u_back else min(wing.across_road, 1 if wing.in_line else sin(wing.turn))
        return wing.root(y) + max(self.cage.cover + self.light.diameter, on_earth + self.light.radius) / lean

    def _free(self, y: float) -> list[Level]:
        """Above a seat that parts the wing from the backwall."""
        wing, layout = self.wing, self.cage.layout
        if layout.rigid:
            return []
        low = self.main[-1].z if self.main else layout.top(wing.end)
        start = self.first(y)
        levels = at_most(low, wing.top - self.cage.cover - self.light.radius, self.cage.greatest - 0.25)[1:-1]
        return [Level(z, 0, start, self._end(z)) for z in levels if self._end(z) >= max(start, 0) + _SHORTEST]

    @cached_property
    def upper(self) -> list[Level]:
        return self._free(self.main_y)

    @cached_property
    def outer(self) -> list[Level]:
        """In the other face. Those of a U-back run on along the end of the abutment."""
        wing, y, things = self.wing, self.outer_y, self._things(ties=self.wing.in_line)
        kept, found = self.main[:1], list[Level]()
        for each, after in zip_longest(self.main[1:], self.main[2:]):
            kept += [each] * (not after or after.above(kept[-1]) > self.cage.greatest + 1e-6)
        for each in kept:
            start = max(self._start([y], each.z, self.light.radius), -math.inf if wing.u_back else wing.root(y) - 18)
            span, s0 = (wing.s_at(start, y), wing.s_at(max(wing.root(y), start), y)), wing.s_at(0, self.main_y)
            if not self._misses(
                things, lambda s, e=each, s0=s0: e.z + e.tilt * wing.outward * (s - s0), span, self.light.radius
            ):
                start = wing.root(y) + 1
            found.append(replace(each, start=start))
        return found + self._free(y)

    @property
    def corner_anchorage(self) -> Anchorage:
        return self.cage.anchorage(self.bars.corner, top=True, spacing=self.bars.pitch * self.bars.every)

    @property
    def corner_leg(self) -> float:
        """Long enough to develop it at the wing's fill face, and at the support."""
        within = min(abs(self.wing.axes.s_of(self.bend) - s) for s in (self.wing.s_at(0, 0), self.held_by))
        return round_up(max(self.corner_anchorage.development() + 6 - within, self.bars.corner.hook_leg), 3)

    @cached_property
    def corners(self) -> list[Corner]:
        """Each lies on a main bar, or under it."""
        if self.wing.in_line:
            return []
        wing, size, things, found = self.wing, self.bars.corner, self._things(ties=True), list[Corner]()
        s0, turned = wing.s_at(wing.x_at(self.main_y, self.bend[1]), self.main_y), wing.axes.s_of(self.bend)
        reach = wing.x_at(self.turned_y, self.bend[1]) + self.corner_leg
        apart = size.diameter + least_clear_spacing(size.diameter, self.cage.layout.agency.materials.aggregate)
        for each in self.main[:: self.bars.every]:
            slope = min(self._ladder, key=lambda rung, z=each.z: abs(rung[0] - z))[1]
            step = self.bars.main.radius + size.radius + _CLEAR + abs(slope) * (3 + self.main_y - self._main_lines[-1])
            for z in (each.z + step, each.z - step):
                bend, level = z + slope * (turned - s0), lambda s, z=z, slope=slope: z + slope * (s - s0)
                others = all(abs(z - other.z) >= step - 1e-6 for other in self.main)
                roomy = not found or all(
                    bend - found[-1].z + (slope - found[-1].tilt) * ds >= apart for ds in (0, self.inboard - turned)
                )
                if (
                    others
                    and roomy
                    and self._end(bend) >= reach
                    and self._misses(things, level, (turned, self.inboard), size.radius)
                ):
                    found.append(Corner(bend, slope))
                    break
        return found

    @cached_property
    def anchorage(self) -> Anchorage:
        return self.cage.anchorage(self.bars.main, top=True, spacing=self.bars.pitch)

    def steel(self, x: float, above: float = -math.inf) -> float:
        """Of the main bars over an elevation, as far as each is developed on both sides of this x."""
        levels = (each for each in self.main if each.z > above)
        share, hook = self.anchorage.share, self.anchorage.hook() if self.bars.hooked else math.inf
        within = (
            (max(share(x - each.start - 1.5), (x - each.start - 1.5) / hook), each.end - x - 1.5) for each in levels
        )
        return sum(self.bars.main.area * min(held, share(beyond)) for held, beyond in within)
