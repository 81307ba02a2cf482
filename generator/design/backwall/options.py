"""The bars and stirrups that sizing may choose from, in the order in which it tries them."""

from collections.abc import Iterable

from ....details.bar_sizes import BarCount, BarSpacing
from ....details.lengths import round_down, spaces
from ...agencies.profile import Agency
from .wall import Wall

CLOSEST_BARS = 3.0  # no choice with bars closer than this is worth trying


def bar_options(agency: Agency, counts: Iterable[int]) -> list[BarCount]:
    options = (BarCount(count, size) for count in counts for size in agency.reinforcement.main_sizes)
    return sorted(options, key=lambda bars: (round(bars.area, 2), bars.count))


def stirrup_options(agency: Agency, pinned: BarSpacing | None) -> list[BarSpacing]:
    """As a detailer would try them: the smallest size until it gets crowded, then the next; crowded ones last."""
    rules = agency.reinforcement
    pitches = range(int(round_down(rules.greatest_spacing)), int(rules.least_stirrup_spacing) - 1, -1)
    options = [BarSpacing(size, float(pitch)) for size in sorted(rules.stirrup_sizes) for pitch in pitches]
    return [pinned] if pinned else sorted(options, key=lambda each: max(rules.crowded_stirrups - each.spacing, 0))


def face_options(layout: Wall) -> list[BarCount]:
    agency, pinned = layout.agency, layout.site.given.design.backwall_bars
    band = layout.height - layout.standard.seat_depth - 2 * agency.reinforcement.to_main_bars
    fewest = max(spaces(band, agency.reinforcement.greatest_spacing), 2)
    counts = range(fewest, max(int(band // CLOSEST_BARS) + 1, fewest + 1) + 1)
    return [pinned] if pinned else bar_options(agency, counts)
