"""Where the bars of a deck extension lie. The checks and the builder both read it."""

from dataclasses import dataclass
from functools import cached_property

from ....details.bar_sizes import BarSpacing
from ....details.lengths import round_down, round_up
from ....details.spacing import at_most, widest
from ...agencies.deck_extension import ExtensionBars
from ..members import Anchorage
from .outline import Outline

_ACROSS_FROM_END = 4.0  # the first bar across, under the hooks
_ACROSS_FROM_FRONT = 3.0


@dataclass(frozen=True, eq=False)
class Cage:
    """Hooked top bars along the girders; under them, light bars along the girders on light bars across."""

    outline: Outline
    main: BarSpacing  # square to the girders

    @property
    def rules(self) -> ExtensionBars:
        return self.outline.rules.bars

    @property
    def anchorage(self) -> Anchorage:
        agency = self.outline.site.agency
        return Anchorage(agency, agency.materials.backwall_concrete.strength, self.main.size, True, self.main.spacing)

    @cached_property
    def lines(self) -> list[float]:
        """The s of each top bar: an even run, centred on the deck."""
        site = self.outline.site
        spaces = int(round_down((site.bridge.width - 2 * self.rules.from_side) / self.main.spacing))
        return [sum(site.ends) / 2 + (i - spaces / 2) * self.main.spacing / site.axes.cos for i in range(spaces + 1)]

    @property
    def _every(self) -> int:
        greatest = self.outline.site.agency.reinforcement.greatest_spacing
        return max(int(round_down(greatest / self.main.spacing)), 1)

    @property
    def bottom(self) -> BarSpacing:
        return BarSpacing(self.rules.bottom, self._every * self.main.spacing)

    @property
    def bottom_lines(self) -> list[float]:
        """The s of each bottom bar, which lies beside a hook."""
        beside = (self.main.size.radius + self.rules.bottom.radius) / self.outline.site.axes.cos
        first = (len(self.lines) - 1) % self._every // 2
        return [s + beside for s in self.lines[first :: self._every]]

    @cached_property
    def across_lines(self) -> list[float]:
        """The y of each bar across, from the end of slab forward."""
        greatest = self.outline.site.agency.reinforcement.greatest_spacing
        return at_most(-_ACROSS_FROM_END, self.outline.front + _ACROSS_FROM_FRONT, greatest)

    @property
    def across(self) -> BarSpacing:
        return BarSpacing(self.rules.bottom, widest(self.across_lines))

    @property
    def hook_room(self) -> float:
        """From the top of the top bars down to the bars across, where the extension is shallowest."""
        above = self.outline.site.agency.reinforcement.to_main_bars - self.main.size.radius
        return self.outline.depths[0] - above - self.rules.bottom_cover - self.rules.bottom.diameter

    @property
    def hook_end(self) -> float:
        """The y of the middle of the outside of each hook. On a skew or a grade, its side is nearer the end."""
        site, size = self.outline.site, self.main.size
        lean = size.radius * abs(site.axes.sin) + size.narrowest_u * abs(site.rise) * site.axes.cos**2
        return -(site.agency.reinforcement.cover + lean)

    @property
    def main_length(self) -> float:
        """Of the long leg, which runs a development length past the thickened part."""
        toe = min(map(self.outline.toe, self.outline.stations))
        return round_up((self.hook_end - toe) / self.outline.site.axes.cos + self.anchorage.development())

    @property
    def reach(self) -> float:
        """The y at which the top bars end in the deck."""
        return self.hook_end - self.main_length * self.outline.site.axes.cos
