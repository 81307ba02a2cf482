"""Measures what holds bars in a built abutment: the space between them, their laps, and their development."""

from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ...details.bars import Bar
from ...details.clearance import Pieces, alongside, embedments
from ...details.model import Abutment, BarSet
from ...details.solids import Points
from ..design.code.concrete import least_clear_spacing
from ..design.members import Anchorage

_CONTACT = 0.2  # bars closer than this are tied together


class Fault(NamedTuple):
    """By how many inches something misses what it needs."""

    amount: float
    what: str


@dataclass(frozen=True)
class Critical:
    """A section at which the design counts on `area` of these bars. `beyond` gives how far past it each point is."""

    name: str
    bars: Sequence[Bar]
    beyond: Callable[[Points], Points]
    anchorage: Anchorage
    area: float

    def _share(self, bar: Bar, hook: float) -> float:
        sides = embedments(bar.polyline, bar.size.radius, self.beyond(bar.polyline))
        shares = [max(self.anchorage.share(side.length), side.hook / hook) for side in sides]
        return min([*shares, 1.0]) if shares else 0.0

    @property
    def developed(self) -> float:
        """The area that the model has there, each bar counting as far as it is developed on both sides."""
        hook = self.anchorage.hook()
        return sum(self._share(bar, hook) * bar.size.area for bar in self.bars)


def _name(bar_set: BarSet) -> str:
    return bar_set.mark or bar_set.role


class Mat:
    """The bars of one layer, and those of them that lie near one another."""

    def __init__(self, bars: Sequence[tuple[BarSet, Bar]], aggregate: float) -> None:
        self.bars = bars
        self.least = {size: least_clear_spacing(size.diameter, aggregate) for size in {bar.size for _, bar in bars}}
        self.gaps = alongside(Pieces.of_bars([bar for _, bar in bars]), max(self.least.values()))
        self.touching = defaultdict[int, list[int]](list)
        for (i, j), gap in self.gaps.items():
            one, other = bars[i][0], bars[j][0]
            if gap < _CONTACT and one is not other and (one.lap or other.lap or one.bundled or other.bundled):
                self.touching[i].append(j)
                self.touching[j].append(i)

    def _bundled(self, i: int, j: int) -> bool:
        """Whether they are tied to one another, or both to a third."""
        return j in self.touching[i] or any(j in self.touching[k] for k in self.touching[i])

    def crowding(self) -> Iterator[Fault]:
        for (i, j), gap in self.gaps.items():
            (one, first), (other, second) = self.bars[i], self.bars[j]
            if not self._bundled(i, j):
                yield Fault(self.least[max(first.size, second.size)] - gap, f"{_name(one)} and {_name(other)}")

    def short_laps(self) -> Iterator[Fault]:
        for i, (bar_set, bar) in enumerate(self.bars):
            if bar_set.lap:
                beside = [self.bars[j] for j in self.touching[i]]
                partners = [each for other, each in beside if not other.bundled] or [each for _, each in beside]
                yield Fault(bar_set.lap - min((_overlap(bar, each) for each in partners), default=0), _name(bar_set))


def _overlap(bar: Bar, other: Bar) -> float:
    """Along a straight bar, or along the legs of a bent one."""
    way = np.array(bar.y_axis if bar.shape.pin else bar.x_axis)
    one, two = bar.polyline @ way, other.polyline @ way
    return float(min(one.max(), two.max()) - max(one.min(), two.min()))


def mats(abutment: Abutment, aggregate: float) -> list[Mat]:
    found = defaultdict[str, list[tuple[BarSet, Bar]]](list)
    for bar_set, bar in abutment.bars():
        found[bar_set.mat].append((bar_set, bar))
    return [Mat(bars, aggregate) for name, bars in found.items() if name]
