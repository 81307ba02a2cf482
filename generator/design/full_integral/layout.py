"""The concrete outline of a full integral abutment: where each face is, for a given width and footing height."""

from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise

from ....details.bar_sizes import BarSize
from ....details.cages import LappedRun, end_cover
from ....details.geometry import Axes, Grade
from ....details.girders import PlateGirder
from ....details.lengths import round_up
from ....details.pile_sections import HPile
from ...agencies.profile import Agency, FullIntegralRules
from ..site import Site

_LEAST_HAUNCH = 2.0
_SMALL_BARS = 4  # and under, which come in the shorter stock length


@dataclass(frozen=True)
class Wing:
    """An elephant ear. It leaves the backwall's end at `root` and runs `outward` (+1 or -1 in s)."""

    side: str
    root: float
    outward: int
    girder: float  # the s of the exterior girder beside it
    length: float
    thickness: float
    top: float  # elevation at the root
    bottom: float
    slope: float  # of its top: run for a unit fall

    @property
    def tip(self) -> float:
        return self.out(self.length)

    def out(self, distance: float) -> float:
        """The s at a distance out from the root."""
        return self.root + self.outward * distance

    def top_at(self, distance: float) -> float:
        return self.top - distance / self.slope

    @property
    def steepness(self) -> float:
        """The height of a band along the top, for each inch of its width."""
        return (1 + 1 / self.slope**2) ** 0.5

    def reach(self, line: Grade, below_top: float, from_tip: float) -> float:
        """How far from the root a bar on `line` can run, staying `below_top` under the top (square to it)."""
        closing = 1 / self.slope + line(self.out(1)) - line(self.root)
        room = self.top - below_top * self.steepness - line(self.root)
        return min(room / closing, self.length - from_tip) if closing > 0 else self.length - from_tip


@dataclass(frozen=True, eq=False)
class Layout:
    site: Site
    width: float
    footing_height: float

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
        return -self.rules.girder_clearance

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

    @cached_property
    def girder(self) -> PlateGirder:
        given = self.site.bridge.girders
        top, bottom = given.top_flange, given.bottom_flange
        return PlateGirder(given.depth, given.web, top.width, top.thickness, bottom.width, bottom.thickness)

    @property
    def pile(self) -> HPile:
        pile = self.site.given.foundation.pile
        assert isinstance(pile, HPile)
        return pile

    def full_length(self, size: BarSize, lap: float) -> LappedRun:
        """Bars from end to end, lapped between girders where they must be."""
        rules, (start, end) = self.agency.reinforcement, self.site.ends
        cover = end_cover(self.axes, rules.cover, size)
        stock = rules.stock_length if size.number > _SMALL_BARS else rules.small_stock_length
        places = [(a + b) / 2 for a, b in pairwise(self.site.girder_lines)]
        return LappedRun(self.axes, size, start + cover, end - cover, stock, lap, places, self.site.deck.steepest)

    # Elevations.

    def deck_at(self, y: float) -> Grade:
        return self.site.deck.raised(self.site.rise * y)

    def girder_bottom(self, s: float, y: float) -> float:
        return self.site.top_of_deck(s, self.centre) + self.site.rise * (y - self.centre) - self.site.structure_depth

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
        trials = {
            "level": Grade(tuple((s, 0.0) for s in self.site.ends)),
            "sloped": Grade((bottoms[0], bottoms[-1])),
            "crowned": self.site.deck,
        }
        gaps = {form: [z - line(s) for s, z in bottoms] for form, line in trials.items()}
        form = next((f for f in trials if max(gaps[f]) - min(gaps[f]) <= self.rules.level_rise + 1e-6), "crowned")
        return form, trials[form].raised(min(gaps[form]) - self.rules.least_gap)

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

    @cached_property
    def fill_slope(self) -> float:
        return self.site.or_default(
            "wings.fill_slope", self.site.given.wings.fill_slope, self.agency.backfill.fill_slope, "", "to 1"
        )

    @cached_property
    def wings(self) -> tuple[Wing, Wing]:
        site, rules = self.site, self.rules.wing
        length = site.or_default(
            "wings.length", site.given.wings.length, rules.greatest_length, "ft", "the longest allowed"
        )
        thickness = site.or_default("wings.thickness", site.given.wings.thickness, rules.thickness, "in")

        def wing(root: float, outward: int, girder: float) -> Wing:
            top, bottom = site.deck(root), self.hinge(root) - rules.below_hinge
            flattest_needed = length / max(top - bottom - rules.least_tip, 1.0)
            slope = self.fill_slope if flattest_needed <= self.fill_slope else round_up(flattest_needed, 0.25)
            return Wing(self.axes.side(outward), root, outward, girder, length, thickness, top, bottom, slope)

        return wing(site.ends[0], -1, site.girder_lines[0]), wing(site.ends[1], 1, site.girder_lines[-1])
