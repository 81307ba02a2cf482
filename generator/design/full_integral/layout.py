"""The concrete outline of a full integral abutment: where each face is, for given sizes of its members."""

from dataclasses import dataclass
from functools import cached_property

from ....details.geometry import Grade
from ....details.lengths import round_down, round_up
from ....details.pile_sections import HPile
from ...agencies.integral import FullIntegralRules
from ..backwall.wall import Wall
from .wings import Ear, StandingEar, UBack, Wing


@dataclass(frozen=True, eq=False)
class Layout(Wall):
    footing_height: float
    wing_thickness: float

    @property
    def rules(self) -> FullIntegralRules:
        return self.agency.full_integral

    # Across the abutment, as y. The end of slab is at zero.

    @property
    def strip(self) -> tuple[float, float]:
        """The two edges of the concrete that bears at the hinge."""
        return self.centre - self.rules.bearing_strip / 2, self.centre + self.rules.bearing_strip / 2

    @property
    def bearing_line(self) -> float:
        return self.centre

    # Along it, as s.

    @property
    def longest_member(self) -> float:
        return self.footing_ends[1] - self.footing_ends[0]

    @property
    def footing_ends(self) -> tuple[float, float]:
        first, last = self.wings
        return (first.tip, last.tip) if isinstance(first, StandingEar) else self.site.ends

    @property
    def pile(self) -> HPile:
        pile = self.site.given.foundation.pile
        assert isinstance(pile, HPile)
        return pile

    # Elevations.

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

    @property
    def base(self) -> Grade:
        return self.hinge

    @cached_property
    def underside(self) -> Grade:
        return self.hinge.raised(self.rules.filler)

    @cached_property
    def bottom(self) -> Grade:
        return self.hinge.raised(-self.footing_height)

    @property
    def height(self) -> float:
        return self.site.structure_depth + self.rules.least_gap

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
