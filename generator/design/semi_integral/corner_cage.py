"""Where the bars of the thickened corner lie: U bars on their sides, and straight bars inside them."""

from dataclasses import dataclass
from functools import cached_property

from ....details.bar_sizes import BarSize
from ....details.bars import FABRICATION_STEP
from ....details.geometry import Grade
from ....details.lengths import EIGHTH, round_down
from ....details.spacing import at_most
from ..backwall.stirrup_lines import StirrupLines
from ..members import Anchorage
from .cage import MovingCage
from .layout import Corner

_SHORT_OF_BACK_BARS = 0.5
_FROM_FLANGE = 2.0
_LEAST_BAND = 4.0  # that holds two straight bars


@dataclass(frozen=True)
class Hoops:
    """U bars of one shape, with their bases upright in the thickened face and their legs in the wall."""

    places: list[float]  # the s of each
    top: Grade
    height: float
    legs: tuple[float, float]  # the upper, and the lower
    in_deck: bool


def beside_stirrup(cage: MovingCage) -> float:
    """How much further than a deck tie does, a U bar stands out from its stirrup."""
    layout = cage.layout
    return max(
        cage.bars.stirrups.size.radius + layout.rules.corner.bars.diameter - layout.standard.deck_tie.diameter, 0
    )


@dataclass(frozen=True, eq=False)
class CornerCage:
    cage: MovingCage
    lines: StirrupLines

    @property
    def corner(self) -> Corner:
        return self.cage.layout.corner

    @property
    def size(self) -> BarSize:
        return self.cage.layout.rules.corner.bars

    @property
    def face(self) -> float:
        """The y of the outside of the U bars."""
        return self.corner.front + self.cage.cover

    @property
    def bend(self) -> float:
        return self.size.diameter + self.size.pin(stirrup=True) / 2

    def _leg(self, y: float) -> float:
        return round_down((y - self.face) / self.cage.layout.axes.cos, FABRICATION_STEP)

    def _height(self, places: list[float], top: Grade) -> float:
        """The greatest at which every lower leg has its cover and passes between the front bars."""
        cage, radius = self.cage, self.size.radius
        room = min(top(s) - max(self.corner.underside(s) + cage.cover, cage.floor(s)) for s in places)
        depths = [top(s) - z for s in places for z in cage.front_levels(s)]
        heights = (round_down(room, FABRICATION_STEP) - FABRICATION_STEP * i for i in range(int(room)))
        clear = radius + cage.front_size.radius + EIGHTH
        passing = (height for height in heights if all(abs(height - radius - depth) >= clear for depth in depths))
        return next(passing, round_down(room, FABRICATION_STEP))

    @cached_property
    def hoops(self) -> list[Hoops]:
        """One beside each deck tie. They reach into the deck, unless a top flange is in the way."""
        cage, corner, layout = self.cage, self.corner, self.cage.layout
        rules, cos = layout.agency.reinforcement, layout.axes.cos
        aside = (1.5 * cage.bars.stirrups.size.diameter + self.size.radius) / cos
        places = [
            s + aside for s in self.lines.thinned(rules.greatest_spacing).between[-1 if corner.outward > 0 else 0]
        ]
        flange = (layout.girder.top_width / 2 + rules.clear_of_steel + self.size.radius) / cos
        deck = layout.deck_at(0 if layout.site.rise < 0 else corner.front).raised(-layout.standard.deck_tie_cover)
        long = self._leg(layout.back - cage.back_inset - cage.bars.backwall.size.diameter - _SHORT_OF_BACK_BARS)
        return [
            Hoops(chosen, top, self._height(chosen, top), (upper, long), in_deck)
            for top, upper, in_deck in ((deck, self._leg(-cage.cover), True), (cage.ceiling, long, False))
            if (chosen := [s for s in places if (abs(s - corner.girder) >= flange) == in_deck])
        ]

    @property
    def anchorage(self) -> Anchorage:
        agency = self.cage.layout.agency
        return Anchorage(agency, agency.materials.backwall_concrete.strength, self.size)

    @property
    def steel(self) -> float:
        """Of one leg of each U, as far as the shorter is developed behind the wall's face and by its bend in front."""
        layout = self.cage.layout
        outside = (layout.front - self.face) / layout.axes.cos
        shares = (
            len(each.places) * min(self.anchorage.share(min(each.legs) - outside - FABRICATION_STEP), bent)
            for each in self.hoops
            for bent in [min((outside - FABRICATION_STEP) / self.anchorage.hook(), 1)]
        )
        return self.size.area * sum(shares)

    @property
    def straight_y(self) -> float:
        return self.face + self.size.diameter + self.size.radius

    @cached_property
    def straight_lines(self) -> list[Grade]:
        """Beside the web, up to the top of the wall's stirrups."""
        cage, layout, s = self.cage, self.cage.layout, self.corner.girder
        high = cage.ceiling(s) - self.bend
        feet = (each.top(s) - each.height + self.bend for each in self.hoops)
        low = max(*feet, layout.girder_bottom(s, self.straight_y) + layout.girder.web_bottom + _FROM_FLANGE)
        levels = (
            at_most(low, high, layout.agency.reinforcement.greatest_spacing) if high - low >= _LEAST_BAND else [high]
        )
        return [cage.ceiling.raised(z - cage.ceiling(s)) for z in levels]

    @property
    def straight_start(self) -> float:
        """From the girder's centreline."""
        layout, s = self.cage.layout, self.corner.girder
        low, high = (self.straight_lines[i](s) - layout.girder_bottom(s, self.straight_y) for i in (0, -1))
        half = layout.girder.half_width(low - _FROM_FLANGE / 2, high + _FROM_FLANGE / 2)
        return half / layout.axes.cos + self.cage.end_cover
