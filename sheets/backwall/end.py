"""An abutment of the Model whose backwall is cast round the girders, as the views look things up in it."""

from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from typing import ClassVar

from ...details.geometry import Grade
from ...details.model import Kind
from ..shared.end import AnyEnd, Girder

GIRDER_DETAIL, SEAT_DETAIL = 2, 4


@dataclass(frozen=True, eq=False)
class WallEnd(AnyEnd):
    wall: ClassVar[str] = "abutment"  # what the sheets call that in which the girders end

    @property
    def back(self) -> float:
        return self.abutment.points["seat.left"][1]

    @property
    def front(self) -> float:
        """The y of the backwall's face."""
        raise NotImplementedError

    @property
    def centre(self) -> float:
        return self.back - (self.back - self.front) / 2

    @cached_property
    def base(self) -> Grade:
        """The bottom of the backwall."""
        raise NotImplementedError

    @cached_property
    def behind(self) -> float:
        """The y of the back of the EPS, or of the abutment where there is none."""
        return self.back + sum(part.thickness for part in self.abutment.of(Kind.EPS))

    @cached_property
    def seat(self) -> Grade:
        return self.deck.raised(self.abutment.points["seat.left"][2] - self.abutment.points["edge.left"][2])

    @cached_property
    def plain_bays(self) -> list[tuple[Girder, Girder]]:
        """Those with no sleeve, if there are any."""
        sleeves, bays = [self.s_of(each) for each in self.abutment.of(Kind.SLEEVE)], list(pairwise(self.girders))
        return [(a, b) for a, b in bays if not any(a.s < s < b.s for s in sleeves)] or bays

    def is_clear(self, s: float) -> bool:
        """Whether a section there is away from the baseline and from that at the typical girder."""
        return abs(s) > 40 and not 0 < self.typical_girder.s - s < 70

    @cached_property
    def typical_bay(self) -> float:
        """The s of a stirrup near the middle of a bay, away from sleeves, the other section and the baseline."""
        plain = self.plain_bays
        middles = [(a.s + b.s) / 2 for a, b in plain]
        clear = filter(self.is_clear, [*middles[1:], middles[0]])
        s = next(clear, middles[0] - 0.2 * (plain[0][1].s - plain[0][0].s))
        return self.s_of(self.nearest_bar(self.abutment.sets("backwall.stirrup.between")[0], s))

    @cached_property
    def lowest_girder(self) -> Girder:
        """The one nearest the bottom of the backwall."""
        return min(self.girders, key=lambda girder: round(self.underside(girder, self.centre) - self.base(girder.s), 3))
