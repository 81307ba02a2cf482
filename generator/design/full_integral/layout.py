"""The concrete outline of a full integral abutment: where each face is, for given sizes of its members."""

from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise

from ....details.bar_sizes import BarSize
from ....details.cages import LappedRun, end_cover
from ....details.geometry import Axes, Grade
from ....details.girders import IGirder
from ....details.lengths import round_down, round_up
from ....details.pile_sections import HPile
from ...agencies.integral import FullIntegralRules
from ...agencies.profile import Agency
from ..site import Site
from .wings import Ear, StandingEar, UBack, Wing

CUT_SHORT = 1.0  # what a bar may lose when it is cut to a whole inch
_LEAST_HAUNCH = 2.0
_SMALL_BARS = 4  # and under, which come in the shorter stock length


@dataclass(frozen=True, eq=False)
class Layout:
    site: Site
    width: float
    footing_height: float
    wing_thickness: float

    @property
    def agency(self) -> Agency:
        return self.site.agency

    @property
    def rules(self) -> FullIntegralRules:
        return self.agency.full_integral

    @property
    def axes(self) -> Axes:
        return self.site.axes

    # Across the abutment, as y. The end of slab is at zero.

    @property
    def back(self) -> float:
        return self.rules.seat_width

    @property
    def front(self) -> float:
        return self.back - self.width

    @property
    def centre(self) -> float:
        return self.back - self.width / 2

    @property
    def girder_end(self) -> float:
        return -(self.rules.beams.clearance if self.prestressed else self.rules.girder_clearance)

    @property
    def strip(self) -> tuple[float, float]:
        """The two edges of the concrete that bears at the hinge."""
        return self.centre - self.rules.bearing_strip / 2, self.centre + self.rules.bearing_strip / 2

    # Along it, as s.

    @property
    def length(self) -> float:
        return self.site.ends[1] - self.site.ends[0]

    @property
    def bay(self) -> float:
        return self.site.bridge.girders.spacing / self.axes.cos

    @property
    def overhang(self) -> float:
        return self.site.girder_lines[0] - self.site.ends[0]

    @property
    def footing_ends(self) -> tuple[float, float]:
        first, last = self.wings
        return (first.tip, last.tip) if isinstance(first, StandingEar) else self.site.ends

    @property
    def prestressed(self) -> bool:
        return self.site.prestressed

    @property
    def girder(self) -> IGirder:
        return self.site.girder

    @cached_property
    def below_seat(self) -> float:
        """Half the width that a girder and its studs take up at the level of the stirrups."""
        girder, top = self.girder, self.site.structure_depth - self.rules.seat_depth
        studs = 0 if self.prestressed else girder.web / 2 + self.rules.studs.length
        return max(girder.half_width(0, top), studs)

    @property
    def pile(self) -> HPile:
        pile = self.site.given.foundation.pile
        assert isinstance(pile, HPile)
        return pile

    @cached_property
    def cut_short(self) -> float:
        """What the end of a long bar may lose: it is cut to its level length, and then laid on the slope."""
        longest = min(self.footing_ends[1] - self.footing_ends[0], self.agency.reinforcement.stock_length)
        return CUT_SHORT + longest / 2 * ((1 + self.site.deck.steepest**2) ** 0.5 - 1)

    def full_length(self, size: BarSize, lap: float, ends: tuple[float, float]) -> LappedRun:
        """Bars from end to end, lapped between girders where they must be."""
        rules, (start, end) = self.agency.reinforcement, ends
        cover = end_cover(self.axes, rules.cover, size)
        stock = rules.stock_length if size.number > _SMALL_BARS else rules.small_stock_length
        places = [(a + b) / 2 for a, b in pairwise(self.site.girder_lines)]
        return LappedRun(self.axes, size, start + cover, end - cover, stock, lap, places, self.site.deck.steepest)

    # Elevations.

    def deck_at(self, y: float) -> Grade:
        return self.site.deck_at(y)

    def girder_bottom(self, s: float, y: float) -> float:
        return self.site.girder_bottom(s, y, self.centre)

    @cached_property
    def seat(self) -> Grade:
        return self.site.deck.raised(-self.rules.seat_depth)

    @property
    def thickest_slab(self) -> float:
        """The approach slab is haunched down to its seat."""
        return self.rules.seat_depth - _LEAST_HAUNCH

    @cached_property
    def _hinge(self) -> tuple[str, Grade]:
        """Level while the girders rise no more than the limit above it; else on one slope; else crowned (17.01-16)."""
        bottoms = [(s, self.girder_bottom(s, self.centre)) for s in self.site.girder_lines]
        form, line = self.site.under(bottoms, self.rules.level_rise)
        return form, line.raised(-self.rules.least_gap)

    @property
    def footing_form(self) -> str:
        return self._hinge[0]

    @property
    def hinge(self) -> Grade:
        """The top of the footing."""
        return self._hinge[1]

    @cached_property
    def bottom(self) -> Grade:
        return self.hinge.raised(-self.footing_height)

    def height_at(self, s: float) -> float:
        """From the hinge to the top of deck, on the centreline."""
        return self.site.top_of_deck(s, self.centre) - self.hinge(s)

    @property
    def height(self) -> float:
        """The backwall's height at the lowest girder."""
        return self.site.structure_depth + self.rules.least_gap

    @cached_property
    def extra_height(self) -> float:
        """How much taller the backwall gets anywhere along it."""
        places = [*(s for s, _ in self.site.deck.points), *self.site.girder_lines]
        return max(0.0, max(map(self.height_at, places)) - self.height)

    @cached_property
    def gaps(self) -> list[float]:
        """From each girder's bottom flange down to the footing."""
        return [self.girder_bottom(s, self.centre) - self.hinge(s) for s in self.site.girder_lines]

    @property
    def fill_slope(self) -> float:
        return self.site.fill_slope

    @property
    def longest_wing(self) -> float:
        rules = self.rules.wing
        return rules.greatest_u_back if self.site.given.wings.type == "u-back" else rules.greatest_length

    @cached_property
    def wings(self) -> tuple[Wing, Wing]:
        ends, girders = self.site.ends, self.site.girder_lines
        return self._wing(ends[0], -1, girders[0]), self._wing(ends[1], 1, girders[-1])

    def _wing(self, root: float, outward: int, girder: float) -> Wing:
        site, rules, kind = self.site, self.rules.wing, self.site.given.wings.type
        length = site.or_default(
            "wings.length", site.given.wings.length, self.longest_wing, "ft", "the longest allowed"
        )
        place = (self.axes.side(outward), root, outward, girder, length, self.wing_thickness)
        top, bottom = site.deck(root), self.hinge(root) - (0 if kind == "alternate" else rules.below_hinge)
        if kind == "u-back":
            far = self.back + length * self.axes.cos
            fall = (top - site.top_of_deck(root, far)) / far * self.axes.cos
            top -= fall * self.back / self.axes.cos
            climb = min(
                round_down(length / self.fill_slope), round_down(top - fall * length - bottom - rules.least_u_back_tip)
            )
            return UBack(*place, top, bottom, fall, self.axes, self.front, self.back, max(climb, 0) / length)
        under_tip = self.hinge(root + outward * length) if kind == "alternate" else bottom
        flattest_needed = length / max(top - under_tip - rules.least_tip, 1.0)
        slope = self.fill_slope if flattest_needed <= self.fill_slope else round_up(flattest_needed, 0.25)
        if kind == "alternate":
            return StandingEar(*place, top, bottom, 1 / slope, self.hinge)
        return Ear(*place, top, bottom, 1 / slope)
