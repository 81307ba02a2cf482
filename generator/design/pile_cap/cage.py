"""Where the bars of the cap and the backwall lie. The checks and the model both read this."""

from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise

from ....details.bar_sizes import BarSize, BarSpacing
from ....details.bars import FABRICATION_STEP
from ....details.geometry import Grade, Vec2
from ....details.lengths import EIGHTH, round_down, round_up, spaces
from ....details.spacing import Obstacles, at_most, evenly, roomily, thinned, widest
from ..code.concrete import least_clear_spacing
from ..members import Anchorage
from .layout import Layout

Place = tuple[Grade, float]  # of a long bar: its elevation, and its y
STIRRUP_STEP = 1.0  # to which their heights are rounded
_UNDER_HOOK = 0.75
_FROM_FLANGE = 2.5
_CLOSEST_LINES = 3.5


def _free(start: float, end: float, things: Iterable[Vec2]) -> list[Vec2]:
    """The stretches between things, each of which has a place and a reach to either side."""
    found = list[Vec2]()
    for near, far in sorted((at - reach, at + reach) for at, reach in things):
        found += [(start, min(near, end))] * (min(near, end) >= start)
        start = max(start, far)
    return [*found, *[(start, end)] * (end >= start)]


@dataclass(frozen=True)
class Bars:
    main: BarSize  # four in the top of the cap and four in its bottom
    stirrups: BarSpacing
    skin: BarSize  # along both faces
    upright: BarSize  # through the joint, and into the deck


@dataclass(frozen=True, eq=False)
class Cage:
    layout: Layout
    bars: Bars
    crossings: tuple[Vec2, ...] = ()  # where a wing's bars pass through the back face: an s, and how far each way

    @property
    def cover(self) -> float:
        return self.layout.agency.reinforcement.cover

    @property
    def greatest(self) -> float:
        return self.layout.agency.reinforcement.greatest_spacing

    @property
    def tie(self) -> BarSize:
        """Of the corbel, and into the approach slab."""
        return min(self.layout.rules.sizes)

    @property
    def ring(self) -> float:
        """The thickness of the upright bars, which are outermost."""
        return max(self.bars.stirrups.size, self.bars.upright).diameter

    def faces(self, size: BarSize, more: float = 0.0) -> Vec2:
        """The y of a long bar in the back, and in the front, where a stirrup may fall short."""
        inset = self.cover + self.ring + size.radius + more
        return -inset, self.layout.front + inset + FABRICATION_STEP

    @property
    def inner_layer(self) -> float:
        """From the back face to where a wing's bars can pass along inside the others."""
        return self.cover + self.ring + self.bars.skin.diameter + 0.25

    @cached_property
    def floor(self) -> Grade:
        """The lowest that a stirrup may reach."""
        return self.layout.bottom.raised(self.layout.agency.reinforcement.cover_on_earth + EIGHTH)

    @cached_property
    def ceiling(self) -> Grade:
        """The outside of the cap's stirrups."""
        layout, deck = self.layout, self.layout.site.deck
        lowest = min(layout.top(s) - deck(s) for s in (*layout.stations, *deck.breaks(*layout.ends)))
        return deck.raised(lowest - self.cover - abs(layout.site.rise) * layout.width / 2 - EIGHTH)

    @property
    def _in_bend(self) -> float:
        """By which a corner bar stands off each leg of a stirrup, to clear its bend."""
        return 0.3 * (self.bars.stirrups.size.pin(stirrup=True) / 2 - self.bars.main.radius) + 0.2

    @property
    def _in_stirrup(self) -> float:
        return self.bars.stirrups.size.diameter + self.bars.main.radius + self._in_bend

    def _apart(self, size: BarSize) -> float:
        return size.diameter + least_clear_spacing(size.diameter, self.layout.agency.materials.aggregate) + EIGHTH

    @property
    def room_at_piles(self) -> float:
        """Between a pile and the long bars beside it."""
        return self.layout.width / 2 - self.layout.head_reach[1] - self.inner_layer - max(self.bars.main.diameter, 1.2)

    @cached_property
    def bottom(self) -> list[Place]:
        """Two on each side of the piles: side by side if there is room, and else one over the other."""
        layout, size, line = self.layout, self.bars.main, self.floor.raised(STIRRUP_STEP + self._in_stirrup)
        (back, front), apart = self.faces(size, self._in_bend), self._apart(size)
        clear = layout.centre - front - apart - size.radius - layout.head_reach[1]
        if clear >= layout.agency.reinforcement.clear_of_steel:
            return [(line, y) for y in (back, back - apart, front + apart, front)]
        return [(each, y) for each in (line, line.raised(apart + size.diameter)) for y in (back, front)]

    @cached_property
    def top(self) -> list[Place]:
        return [
            (self.ceiling.raised(-self._in_stirrup), y) for y in evenly(*self.faces(self.bars.main, self._in_bend), 4)
        ]

    @cached_property
    def sides(self) -> list[Grade]:
        """In each face of the cap."""
        low, high = self.bottom[-1][0], self.top[0][0]
        count = spaces(max(high(s) - low(s) for s in self.layout.stations), self.greatest)
        return [low.toward(high, index / count) for index in range(1, count)]

    @property
    def top_size(self) -> BarSize:
        return self.bars.main if self.layout.rigid else self.bars.skin

    @cached_property
    def roof(self) -> Grade:
        """The outside of the bars that turn into the deck, where the deck is lowest."""
        layout = self.layout
        return layout.site.deck.raised(min(0, layout.site.rise * layout.front) - self.cover - EIGHTH)

    @cached_property
    def crown(self) -> list[Place]:
        """In the top of the backwall, under those."""
        size, bend = self.top_size, self.bars.upright.pin(stirrup=False) / 2
        inside = max(_UNDER_HOOK, 0.3 * (bend - size.radius) + EIGHTH / 2)
        (back, front), line = self.faces(size, inside), self.roof.raised(-self.ring - size.radius - inside)
        return [(line, y) for y in evenly(back, front + size.diameter, 4 if self.layout.rigid else 3)]

    def _depth(self, line: Grade) -> float:
        """Below the road, of a line that follows it."""
        return self.layout.site.deck(0) - line(0)

    @cached_property
    def sole(self) -> Grade:
        """The lowest that a stirrup of the backwall may reach."""
        layout, deck = self.layout, self.layout.site.deck
        highest = max(layout.top(s) - deck(s) for s in (*layout.stations, *deck.breaks(*layout.ends)))
        return deck.raised(highest + layout.filler + self.cover + abs(layout.site.rise) * layout.width / 2 + EIGHTH)

    @property
    def slab_tie_depth(self) -> float:
        site = self.layout.site
        under = self._depth(self.crown[0][0]) + self.top_size.radius + self.tie.radius + 0.25 + abs(site.rise) * 15
        return max(site.slab_thickness / 2, under)

    @property
    def corbel_tie(self) -> Vec2:
        """The depths of its outside."""
        (_, top), _, (_, bottom), _ = self.layout.corbel
        return top + self.cover + EIGHTH, top + self.cover + EIGHTH + round_down(
            bottom - top - 2 * self.cover - 0.25, 0.25
        )

    @property
    def ties(self) -> list[Vec2]:
        """What crosses the back face of the backwall: its depth, and half its thickness."""
        if not self.layout.site.given.approach_slab:
            return []
        radius, (top, bottom) = self.tie.radius + 0.25 + abs(self.layout.site.rise) * 8, self.corbel_tie
        return [(depth, radius) for depth in (self.slab_tie_depth, top + self.tie.radius, bottom - self.tie.radius)]

    @property
    def _lowest(self) -> float:
        """The depth of the lowest long bar in the backwall."""
        inside = (
            0
            if self.layout.rigid
            else self.bars.stirrups.size.diameter + FABRICATION_STEP + self.bars.stirrups.size.pin(stirrup=True) / 2
        )
        return self._depth(self.sole) - inside - self.bars.skin.radius

    @cached_property
    def back(self) -> list[Grade]:
        """From the lowest up. Each leaves room for its lap to be sprung upward."""
        size, first = self.bars.skin, self._depth(self.crown[0][0])
        reach = 2 * size.radius + EIGHTH
        obstacles = Obstacles(
            tuple((depth + size.radius, half + reach) for depth, half in self.ties if depth > first + 4)
        )
        last = obstacles.nearest(self._lowest, self._lowest - 6, self._lowest) or self._lowest
        depths = roomily(first, last, self.greatest, self._apart(size) + size.diameter, obstacles)
        return [self.layout.site.deck.raised(-depth) for depth in depths[:0:-1]]

    @cached_property
    def _front_heights(self) -> tuple[list[float], list[float]]:
        """Above the underside of the girders: of the bars through the webs, and of those that stop at the flanges."""
        site, girder, y = self.layout.site, self.layout.site.girder, self.faces(self.bars.skin)[1]
        base = site.structure_depth - site.rise * y
        lowest, crown = base - self._lowest, base - self._depth(self.crown[0][0])
        first = max(girder.web_bottom + _FROM_FLANGE, lowest)
        last = min(girder.web_top - _FROM_FLANGE - self.bars.skin.diameter, crown - 4)
        through = at_most(first, last, self.greatest) if last - first > 4 else [(first + last) / 2]
        below = at_most(lowest, through[0], self.greatest)[:-1] if through[0] - lowest > 4 else []
        return through, [*below, *at_most(through[-1], crown, self.greatest)[1:-1]]

    def _along_front(self, height: float) -> Grade:
        site = self.layout.site
        return site.deck_at(self.faces(self.bars.skin)[1]).raised(height - site.structure_depth)

    @property
    def through(self) -> list[Grade]:
        return [*map(self._along_front, self._front_heights[0])]

    @property
    def stopped(self) -> list[tuple[Grade, float]]:
        """Each with how far it keeps from a girder's centreline, in s."""
        girder, axes = self.layout.site.girder, self.layout.axes
        return [
            (self._along_front(height), round_up((girder.half_width(height - 4, height + 4) + 1.5) / axes.cos))
            for height in self._front_heights[1]
        ]

    @property
    def beside(self) -> Vec2:
        """From a stirrup, in s: to the upright that is tied to it, and to the bar into the deck that laps that."""
        first = -(self.bars.stirrups.size.diameter + self.bars.upright.radius + 0.03) / self.layout.axes.cos
        return first, first - self.bars.upright.diameter / self.layout.axes.cos * self.layout.rigid

    @cached_property
    def _runs(self) -> list[list[float]]:
        """Of the cap's stirrups: one for each stretch that no bar of a wing crosses."""
        layout, cos, pitch = self.layout, self.layout.axes.cos, self.bars.stirrups.spacing
        low, high = self.beside[1] - self.bars.upright.radius / cos, self.bars.stirrups.size.diameter / cos
        least = min(_CLOSEST_LINES + high - low, pitch - 0.5)

        def widened(things: Iterable[Vec2]) -> tuple[Vec2, ...]:
            return tuple((s - (low + high) / 2, reach + (high - low) / 2) for s, reach in things)

        def evenly_in(start: float, end: float) -> list[float]:
            return at_most(start, end, pitch) if end - start >= least else [(start + end) / 2]

        reach = (0.8 * layout.bolts.diameter + EIGHTH) / cos + high if layout.bolts else 0
        bolts = tuple((s, reach) for s in layout.bolt_places)  # only the stirrups' tops pass these
        first, last = (round_up((self.cover + EIGHTH) / cos + each, 0.5) for each in (-low, high))
        found = list[list[float]]()
        for start, end in _free(layout.ends[0] + first, layout.ends[1] - last, widened(self.crossings)):
            if not (between := _free(start, end, bolts)):
                continue
            start, end = between[0][0], between[-1][1]
            row = roomily(start, end, pitch, least, Obstacles(bolts)) if end - start >= 2 * pitch else []
            fits = (
                row
                and widest(row) <= pitch + 0.01
                and all(any(a - 0.01 <= s <= b + 0.01 for a, b in between) for s in row)
            )
            found.append(row if fits else [s for each in between for s in evenly_in(*each)])
        return found

    @cached_property
    def lines(self) -> list[float]:
        """The s of each stirrup of the cap."""
        return [s for run in self._runs for s in run]

    @property
    def pitch(self) -> float:
        """Of the stirrups between the wings. It is more than was asked where they must pass a girder's bolts."""
        return max(self.bars.stirrups.spacing, round_up(widest(max(self._runs, key=len)) - 0.01, 0.25))

    @cached_property
    def wall_lines(self) -> list[float]:
        """Those that the backwall's bars go with."""
        layout, inset = self.layout, (self.cover + self.ring + EIGHTH) / self.layout.axes.cos
        within = [
            s
            for s in self.lines
            if layout.site.ends[0] + inset - self.beside[1] - 0.5 <= s <= layout.site.ends[1] - inset
        ]
        return within if layout.rigid else thinned(within, self.greatest)

    def clear_of_girders(self, places: Iterable[float]) -> list[float]:
        site = self.layout.site
        reach = (site.girder.widest / 2 + 1 + 2 * self.ring) / site.axes.cos
        return [s for s in places if all(abs(s - girder) > reach for girder in site.girder_lines)]

    @cached_property
    def open_lines(self) -> list[float]:
        """Those of them that are clear of the girders."""
        return self.clear_of_girders(self.wall_lines)

    @property
    def dowel_lines(self) -> list[float]:
        """Of a pinned seat."""
        first, *_, last = self.layout.site.girder_lines
        return [s for s in self.clear_of_girders(self.lines) if first < s < last] * (
            self.layout.variant.seat == "pinned"
        )

    @cached_property
    def tie_lines(self) -> list[float]:
        """Of the corbel's ties, each in the middle of the room between two lines."""
        if not self.layout.site.given.approach_slab:
            return []
        (first, last), cos = self.layout.corbel_ends, self.layout.axes.cos
        inset, shift = (self.cover + 3 * self.tie.diameter) / cos, (self.beside[1] - self.tie.diameter / cos) / 2
        short = (2 * self.tie.diameter + self.bars.upright.radius + 0.1) / cos - self.beside[1]  # of the next line
        past = (self.tie.diameter + self.bars.stirrups.size.diameter * (not self.layout.rigid)) / cos
        middles = (min((a + b) / 2 + shift, b - short) for a, b in pairwise(self.lines) if b - short >= a + past)
        reach, middle = 3 * self.tie.diameter / cos, (first + last) / 2
        free = [
            s
            for s in middles
            if max([first + inset, *(at + half + reach for at, half in self.crossings if at < middle)])
            < s
            < min([last - inset, *(at - half - reach for at, half in self.crossings if at > middle)])
        ]
        return thinned(free, self.greatest) if free else []

    def anchorage(self, size: BarSize, *, top: bool, spacing: float = 12.0) -> Anchorage:
        materials = self.layout.agency.materials
        weaker = min(materials.substructure_concrete.strength, materials.backwall_concrete.strength)
        return Anchorage(self.layout.agency, weaker, size, top, spacing)

    @cached_property
    def dowel(self) -> Vec2:
        """How far an upright runs below the joint, and above it, at the least."""
        layout, held = self.layout, self.anchorage(self.bars.upright, top=False)
        below = round_down(
            layout.heights[0]
            - layout.agency.reinforcement.cover_on_earth
            - 1
            - abs(layout.site.rise) * layout.width / 2
        )
        above = round_down(self._depth(self.sole) + self.cover - self._depth(self.crown[0][0]) - 3)
        if layout.rigid:
            return min(below, held.development() + 2), min(
                above, held.lap() + self.cover + self._depth(self.ceiling) - self._depth(self.sole)
            )
        room = min(layout.heights[0] - layout.pile_embedment - 2, held.development() + 1)
        return round_down(room), min(above, held.development() + 1)

    @property
    def deck_leg(self) -> float:
        """The upright one of the bar into the deck. Over a joint that it laps across, it comes down to the cap."""
        return round_down(self._depth(self.sole) - self._depth(self.roof) + (self.cover - 1) * self.layout.rigid)

    @property
    def lapped(self) -> float:
        """The least by which that leg overlaps the upright, wherever the joint is lowest."""
        joint = self._depth(self.ceiling) - self.cover - EIGHTH
        return self.dowel[1] - (joint - self._depth(self.roof) - self.deck_leg)

    @cached_property
    def whole_lines(self) -> list[float]:
        """Where one bar runs from the cap into the deck: between the girders, if the backwall is too low for a lap."""
        short = self.layout.rigid and self.lapped < self.anchorage(self.bars.upright, top=False).lap() - 1
        return self.open_lines * short

    @property
    def whole_leg(self) -> Vec2:
        """The upright leg of such a bar, and the least of it that is in the cap."""
        highest, lowest = self._depth(self.sole) + self.cover, self._depth(self.ceiling) - self.cover
        leg = round_down(highest - self._depth(self.roof) + self.dowel[0])
        return leg, self._depth(self.roof) + leg - lowest - abs(self.layout.site.rise) * self.layout.width
