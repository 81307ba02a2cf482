"""The concrete above the footing: stem, wing haunches and wings, for given sizes of them."""

import math
from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property

from ....details.geometry import Axes, Grade
from ....details.lengths import round_down, round_up
from ....details.placement import Placement
from ....details.spacing import evenly
from ...agencies.profile import Agency
from ...agencies.stem import StemRules
from ..formula import cos, sin
from ..record import Section
from ..site import Site
from ..wing_lengths import needed_length, turn
from .deck_end import DeckEnd
from .haunch import Haunch
from .seating import Seating

_STEP = 6.0  # of a wing's length; and the least offset between two faces that are not flush
_SHORTEST_WING, LONGEST_WING = 36.0, 600.0  # the level bars of a longer one would need laps
UNDER_TOP_BAR = 3.0  # the least from the bar along a wall's top down to a level one
JOINT_FILLER = 0.5
_APART = 4.0
_BETWEEN_FEET = 4.2
_SAMPLES = 24


@dataclass(frozen=True)
class Wing:
    """In its own axes: x runs out from the haunch, and y into the fill, whose face is at zero."""

    haunch: Haunch
    placement: Placement
    axes: Axes  # skewed like the edge of the abutment's footing that it crosses
    u_back: bool
    length: float
    thickness: float
    grade: float  # of the fill at its root
    fall: float  # of its top and of the fill, for each inch of its length
    hung: bool
    flare: float = 0.0  # in degrees, from the line of the abutment toward the fill
    gap: float = 0.0  # of a joint that parts it from the haunch

    @property
    def tied(self) -> bool:
        """Whether it has a footing of its own, and is held by the haunch as well."""
        return not self.hung and not self.gap

    @property
    def side(self) -> str:
        return self.haunch.side

    def root(self, y: float) -> float:
        """The x at which it leaves the haunch."""
        return self.axes.at(0, y, 0)[0] if self.u_back else y * sin(self.flare) / cos(self.flare)

    def top(self, x: float) -> float:
        return self.haunch.top - self.fall * x

    @property
    def heights(self) -> tuple[float, float]:
        """Of the concrete above the footing, at its root and its tip."""
        return self.top(0) - self.haunch.base, self.top(self.length) - self.haunch.base


@dataclass(frozen=True, eq=False)
class Outline:
    seating: Seating
    deck_end: DeckEnd
    footing_height: float
    haunch_length: float  # at the acute corner
    wing_thickness: float
    may_step: bool = True  # whether a haunch beside a fixed backwall may be small
    longest_hung: float | None = None  # of the wings that go without a footing, if that is not the standard
    other_length: float = 0.0  # of the other haunch, if it is more than the least

    @property
    def site(self) -> Site:
        return self.seating.site

    @property
    def agency(self) -> Agency:
        return self.site.agency

    @property
    def rules(self) -> StemRules:
        return self.agency.stem

    @property
    def axes(self) -> Axes:
        return self.site.axes

    @property
    def lowest_seat(self) -> float:
        return self.seating.lowest_seat

    @property
    def wash(self) -> float:
        """How far the top of the stem falls to its face."""
        rules = self.rules.seats
        return max(rules.wash, round_up(rules.wash_slope * (self.seating.lines.seat - self.seating.front), 0.25))

    @property
    def backwall_base(self) -> Grade:
        """Where a fixed backwall leaves the stem: at its top, or at the bottom of a trough."""
        return self.deck_end.trough.floor if self.deck_end.trough else self.seating.top

    @property
    def frost(self) -> float:
        """The least from finished grade down to the bottom of the footing."""
        given = self.site.given.foundation
        if given.type == "spread":
            return 0.0 if given.stratum == "rock" else self.rules.frost.get("soil", 0.0)
        return self.rules.frost.get("piles", 0.0)

    @property
    def earth_cover(self) -> float:
        return max(self.rules.footing.earth_cover, self.frost - self.footing_height)

    @property
    def _usual_height(self) -> float:
        if not self.deck_end.trough:
            buried = round_up(self.earth_cover + self.lowest_seat - self.highest_berm, _STEP) * bool(self.frost)
            return max(self.rules.height, buried)
        deepest = self.lowest_seat - self.lowest(self.backwall_base) + self.site.under_trough
        return max(round_up(deepest, _STEP), self.rules.height)

    @cached_property
    def base(self) -> float:
        """The top of the footing, which is level."""
        given = self.site.given
        if given.bottom_of_footing is not None:
            return given.bottom_of_footing + self.footing_height
        if given.stem.height is None and given.finished_grade is not None:
            return min(given.finished_grade - self.earth_cover, self.lowest_seat - self._usual_height)
        height = self.site.or_default("stem.height", given.stem.height, self._usual_height, "ft")
        return self.lowest_seat - height

    @property
    def stem_height(self) -> float:
        return self.lowest_seat - self.base

    @property
    def lowest_girder(self) -> float:
        """Its underside, at the face of the stem."""
        return min(self.seating.girder_bottom(s, self.seating.front) for s in self.site.girder_lines)

    @property
    def highest_berm(self) -> float:
        under_seats = self.lowest_seat - (self.rules.under_seats or -math.inf)
        return min(self.lowest_girder - self.rules.under_girders, under_seats)

    @property
    def berm(self) -> float:
        """Finished grade at the face of the stem."""
        given = self.site.given.finished_grade
        return min(self.base + self.earth_cover, self.highest_berm) if given is None else given

    @cached_property
    def grade(self) -> Grade:
        """Of the road, at the back of the stem."""
        return self.site.deck_at(self.seating.back)

    @cached_property
    def ends(self) -> tuple[float, float]:
        """Of the stem, at the inner faces of the haunches."""
        gap, (first, last) = self.rules.haunch.gap / self.axes.cos, self.site.ends
        return first - gap, last + gap

    @property
    def length(self) -> float:
        return self.ends[1] - self.ends[0]

    def averaged(self, height: Callable[[float], float]) -> tuple[float, float]:
        """The mean of a height along the stem, and the s of its centroid."""
        step = self.length / _SAMPLES / 2
        heights = [(s, height(s)) for s in evenly(self.ends[0] + step, self.ends[1] - step, _SAMPLES)]
        total = sum(z for _, z in heights)
        return total / _SAMPLES, sum(s * z for s, z in heights) / total if total else sum(self.ends) / 2

    @cached_property
    def stem_profile(self) -> tuple[float, float]:
        return self.averaged(lambda s: self.seating.top(s) - self.base)

    @cached_property
    def backwall_profile(self) -> tuple[float, float]:
        wall = self.deck_end.fixed_backwall
        return self.averaged(lambda s: wall.top(s) - self.seating.top(s) if wall else 0.0)

    @cached_property
    def trough_profile(self) -> tuple[float, float]:
        return self.averaged(lambda s: self.seating.top(s) - self.backwall_base(s))

    @cached_property
    def fill_profile(self) -> tuple[float, float]:
        return self.averaged(lambda s: self.grade(s) - self.base)

    def highest(self, line: Grade) -> float:
        return max(map(line, line.breaks(*self.ends)))

    def lowest(self, line: Grade) -> float:
        return min(map(line, line.breaks(*self.ends)))

    @property
    def upright_spacings(self) -> list[float]:
        """Those that leave room, on this skew, for the footing's cross bars between the feet of the uprights."""
        return self.spacings_in(self.axes)

    def spacings_in(self, axes: Axes) -> list[float]:
        """The same, for a wall with a skew of its own."""
        usual = self.rules.spacings
        return [each for each in usual if each * min(axes.cos, self.axes.cos) >= _BETWEEN_FEET] or [max(usual)]

    @property
    def level_pitch(self) -> float:
        """The widest for horizontal bars. Under a backwall's sloping top, they leave room for the bar along it."""
        greatest = self.agency.reinforcement.greatest_spacing
        return greatest - UNDER_TOP_BAR * (self.deck_end.fixed_backwall is not None)

    @property
    def u_backs(self) -> bool:
        return self.site.given.wings.type == "u-back"

    @property
    def flared(self) -> bool:
        return self.site.given.wings.type == "flared"

    @property
    def buttressed(self) -> bool:
        """Whether the fill turns the deck against a haunch."""
        return bool(self.axes.skew and self.deck_end.rubbing)

    @cached_property
    def _wing_inset(self) -> float:
        """From a haunch's inner face to the inside face of a U-back, square to the girders."""
        bridge = self.site.bridge
        wanted = self.rules.wing.from_rail - (bridge.width - bridge.clear_width) / 2 - self.rules.haunch.gap
        return max(wanted, _STEP) if wanted > 0 else 0.0

    @cached_property
    def haunches(self) -> tuple[Haunch, Haunch]:
        return self._haunch(0, -1), self._haunch(1, 1)

    def _haunch(self, index: int, outward: int) -> Haunch:
        site, seating, rules, axes = self.site, self.seating, self.rules.haunch, self.axes
        edge, inner, wall = site.ends[index], self.ends[index], self.deck_end.fixed_backwall
        length = self.haunch_length if outward * axes.skew < 0 else max(min(rules.lengths), self.other_length)
        if self.u_backs:
            flush = (self._wing_inset + self.wing_thickness) / axes.cos
            length = flush if length <= flush else max(length, flush + _STEP / axes.cos)
        front = (
            seating.back - self._small_haunch(seating.back - wall.front)
            if wall and self.may_step and not self.u_backs and not self.flared
            else seating.front
        )
        front, lower = front if front - seating.front >= 2 * _STEP else seating.front, seating.front
        if wall and self.deck_end.trough:  # which runs out in front of it
            front = lower = wall.front
        top = max(site.top_of_deck(edge, y) for y in (seating.back, front)) + rules.above_grade * self.buttressed
        faces = (seating.back, front, lower)
        levels, loaded = (self.base, seating.top(inner), top), self.buttressed and outward * axes.skew < 0
        return Haunch(axes, outward, edge, inner, length, not self.u_backs, *faces, *levels, loaded)

    def _small_haunch(self, wall: float) -> float:
        """Its depth: that of the backwall or the wing, unless their faces are so near that their bars would meet."""
        thicker = max(wall, self.wing_thickness)
        return thicker + _APART * (0 < abs(wall - self.wing_thickness) < _APART)

    @property
    def by_load(self) -> tuple[Haunch, Haunch]:
        """The haunches, with any at an acute corner first."""
        first, last = self.haunches
        return (last, first) if last.acute else (first, last)

    def needed_wing(self, haunch: Haunch, calc: Section | None = None) -> float:
        road, sizes = self.grade(haunch.edge), (self.seating.width, haunch.length)
        return needed_length(calc or Section(""), self.site, haunch.outward, road - self.berm, *sizes)

    @cached_property
    def wings(self) -> tuple[Wing, Wing]:
        return self._wing(self.haunches[0]), self._wing(self.haunches[1])

    def _wing(self, haunch: Haunch) -> Wing:
        site, axes, way, back = self.site, self.axes, haunch.outward, haunch.back
        within = (haunch.depth + self.wing_thickness * abs(axes.sin)) / axes.cos if self.u_backs else haunch.mean_length
        longest = min(LONGEST_WING, round_down(self.agency.reinforcement.stock_length - within, _STEP))
        shortest = _SHORTEST_WING + (self.longest_hung or _SHORTEST_WING) * self.flared
        needed = round_up(max(self.needed_wing(haunch), shortest), self.agency.wings.step)
        length, flare = site.given.wings.length or min(needed, longest), turn(site, way) * self.flared
        hung = length <= (self.rules.wing.longest_hung if self.longest_hung is None else self.longest_hung)
        hung = hung and not self.flared
        gap = JOINT_FILLER * (not hung and not self.u_backs and (self.flared or self.rules.wing.parted))
        if self.u_backs:
            root = haunch.inner_x(back, self._wing_inset), back
            placement = Placement(root, axes.rearward[:2], (-way * axes.cos, -way * axes.sin))
            far = site.top_of_deck(haunch.edge, back + length * axes.cos)
            fall = (site.top_of_deck(haunch.edge, back) - far) / length
        else:
            along, inward = (way * cos(flare), sin(flare)), (-way * sin(flare), cos(flare))
            placement = Placement((haunch.outer_x(back) + way * gap, back), along, inward)
            slope = (cos(flare - way * axes.skew) if self.flared else 1) / site.fill_slope
            fall = min(slope, max(haunch.top - self.base - self.rules.wing.least_tip, 0) / length)
        own = Axes(0, (-way if self.u_backs else way) * axes.skew - flare, 1)
        sizes = length, self.wing_thickness, self.grade(haunch.edge), fall
        return Wing(haunch, placement, own, self.u_backs, *sizes, hung, flare, gap)
