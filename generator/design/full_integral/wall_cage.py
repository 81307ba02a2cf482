"""Where the horizontal bars of the backwall and wings lie. The checks and the model both read this."""

from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise

from ....details.bar_sizes import BarCount, BarSize, BarSpacing
from ....details.bars import FABRICATION_STEP
from ....details.cages import LappedRun, StirrupFit, end_cover
from ....details.geometry import Grade
from ....details.lengths import round_down, round_up
from ....details.spacing import at_most, divided, evenly, widest
from ..code.concrete import least_clear_spacing
from ..members import Anchorage
from .layout import Layout, Wing

_END_GAP = 1.5  # between the end of a bar and another bar in its way
_INFILL_STEP = 24.0  # how far an infill bar may run on past the stretch that needs it


@dataclass(frozen=True)
class WallBars:
    backwall: BarCount  # in each face
    overhang: BarCount  # in the back face, from inboard of the exterior girder out into the wing
    stirrups: BarSpacing
    wing_stirrups: BarSpacing


@dataclass(frozen=True)
class Infill:
    line: Grade
    start: float
    end: float


@dataclass(frozen=True, eq=False)
class WallCage:
    """The back face has one set of levels, fanning between hinge and seat. Continuous bars take some or all of them,
    and each overhang bar lies just under a level, so that where the two meet they lap in contact."""

    layout: Layout
    bars: WallBars

    @property
    def cover(self) -> float:
        return self.layout.agency.reinforcement.cover

    @cached_property
    def floor(self) -> Grade:
        """The outside of the stirrups' bottom legs."""
        return self.layout.hinge.raised(self.layout.rules.filler + self.cover)

    @cached_property
    def ceiling(self) -> Grade:
        return self.layout.seat.raised(-self.cover)

    @cached_property
    def stirrup(self) -> StirrupFit:
        layout = self.layout
        return StirrupFit(layout.axes, self.bars.stirrups.size, layout.back - self.cover, layout.front + self.cover)

    @property
    def corner(self) -> float:
        """From the outside of a stirrup to where its bend ends, and a bar can lie against the other leg."""
        size = self.bars.stirrups.size
        return size.diameter + size.pin(stirrup=True) / 2

    @cached_property
    def _lowest(self) -> Grade:
        """For a bar in a bottom corner, of a closed stirrup that is bent a little short."""
        return self.floor.raised(self.corner + FABRICATION_STEP)

    @property
    def _stack(self) -> float:
        return self.bars.backwall.size.radius + self.bars.overhang.size.radius

    @property
    def back_inset(self) -> float:
        """From the back face to the outside of the horizontal bars."""
        return self.cover + max(self.bars.stirrups.size.diameter, self.bars.wing_stirrups.size.diameter)

    @property
    def front_inset(self) -> float:
        return self.cover + max(
            self.bars.stirrups.size.diameter + self.stirrup.slack, self.layout.rules.deck_tie.diameter
        )

    @cached_property
    def _back_band(self) -> tuple[Grade, Grade]:
        return self._lowest.raised(self._stack), self.ceiling.raised(-self.corner)

    @cached_property
    def _band_heights(self) -> list[float]:
        low, high = self._back_band
        return [high(s) - low(s) for s, _ in self.layout.site.deck.points]

    def _levels(self, bars: BarCount) -> list[float]:
        """As shares of the band's height. The smaller set is evenly spaced, and the larger divides its spaces."""
        return divided(evenly(0, 1, min(self.bars.backwall.count, self.bars.overhang.count)), bars.count)

    @cached_property
    def _tightest(self) -> float:
        """The least distance between two levels."""
        levels = max(self._levels(self.bars.backwall), self._levels(self.bars.overhang), key=len)
        return min(b - a for a, b in pairwise(levels)) * min(self._band_heights)

    def _lines(self, bars: BarCount) -> list[Grade]:
        low, high = self._back_band
        return [low.toward(high, share) for share in self._levels(bars)]

    @cached_property
    def back_lines(self) -> list[Grade]:
        return self._lines(self.bars.backwall)

    @cached_property
    def overhang_lines(self) -> list[Grade]:
        return [line.raised(-self._stack) for line in self._lines(self.bars.overhang)]

    def spacing(self, bars: BarCount) -> float:
        """The widest space between these bars of the back face."""
        return widest(self._levels(bars)) * max(self._band_heights)

    @property
    def clear_space(self) -> float:
        """The tightest clear space in the back face, between lapped pairs."""
        return self._tightest - 2 * self._stack

    @property
    def front_y(self) -> float:
        return self.layout.front + self.front_inset + self.bars.backwall.size.radius

    @cached_property
    def flange_line(self) -> Grade:
        """The underside of the girders, where the front bars pass."""
        return self.layout.deck_at(self.front_y).raised(-self.layout.site.structure_depth)

    @property
    def least_hole_pitch(self) -> float:
        diameter = self.bars.backwall.size.diameter
        clear = least_clear_spacing(diameter, self.layout.agency.materials.aggregate)
        return max(2 * self.layout.rules.web_hole, diameter + clear)

    @cached_property
    def hole_heights(self) -> list[float]:
        """Of each web hole above the girder's underside, at a pitch in quarter inches.

        There is one for each bar but the lowest. Unless the bars are pinned, a shallow web has only as many as fit.
        """
        layout, count = self.layout, self.bars.backwall.count - 1
        first = layout.girder.bottom_flange + layout.rules.first_hole
        band = max(self.ceiling(0) - self.corner - self.flange_line(0) - first, 0)
        if not layout.site.given.design.backwall_bars:
            count = min(count, int(band // round_up(self.least_hole_pitch, FABRICATION_STEP)) + 1)
        pitch = round_down(band / max(count - 1, 1), FABRICATION_STEP)
        return [first + i * pitch for i in range(count)]

    @cached_property
    def hole_lines(self) -> list[Grade]:
        return [self.flange_line.raised(height) for height in self.hole_heights]

    @property
    def front_lines(self) -> list[Grade]:
        """One bar below the girders, in the stirrups' corner, and the rest through the webs."""
        return [self._lowest, *self.hole_lines]

    @property
    def front_bars(self) -> BarCount:
        return BarCount(len(self.hole_heights) + 1, self.bars.backwall.size)

    @cached_property
    def infill(self) -> Infill | None:
        """One more front bar below the girders, along the stretch where they stand high above the footing."""
        layout, rules, (start, end) = self.layout, self.layout.agency.reinforcement, self.layout.site.ends
        first_hole, lowest = self.hole_lines[0], self._lowest
        if all(first_hole(s) - lowest(s) <= rules.greatest_spacing for s, _ in layout.site.deck.points):
            return None
        places = [*at_most(start, end, _INFILL_STEP), *(s for s, _ in layout.site.deck.points)]
        wide = [s for s in places if first_hole(s) - lowest(s) > rules.greatest_spacing]
        start, end = max(min(wide) - _INFILL_STEP, start), min(max(wide) + _INFILL_STEP, end)
        tilt = layout.site.deck.steepest * layout.girder.bottom_width / 2 / layout.axes.cos
        under_flange = self.flange_line.raised(-self.bars.backwall.size.radius - rules.clear_of_steel - tilt)
        midway = lowest.toward(first_hole, 0.5)
        line = Grade(tuple((s, min(midway(s), under_flange(s))) for s in midway.breaks(start, end)))
        return Infill(line, start, end)

    @cached_property
    def front_spacing(self) -> float:
        """The widest space between the front bars, from one exterior girder to the other."""
        girders = self.layout.site.girder_lines

        def levels(s: float) -> list[float]:
            extra = [self.infill.line] if self.infill and self.infill.start <= s <= self.infill.end else []
            return [line(s) for line in self.front_lines + extra]

        return max(widest(levels(s)) for s in girders + self.layout.site.deck.breaks(girders[0], girders[-1]))

    @property
    def wing_edge(self) -> float:
        """From the wing's sloping top to the centre of the bars that follow it."""
        size = self.bars.wing_stirrups.size
        return self.cover + size.diameter + size.pin(stirrup=True) / 2 + size.radius

    def reach(self, wing: Wing, line: Grade, radius: float) -> float:
        """How far a horizontal bar runs into a wing before it meets the tip or the bars along the top."""
        return wing.reach(
            line, self.wing_edge + self.layout.rules.wing.face_bars.radius + _END_GAP + radius, self.end_cover
        )

    @property
    def end_cover(self) -> float:
        return end_cover(self.layout.axes, self.cover, max(self.bars.overhang.size, self.bars.backwall.size))

    def overhang_reaches(self, wing: Wing) -> list[float]:
        return [self.reach(wing, line, self.bars.overhang.size.radius) for line in self.overhang_lines]

    def _anchorage(self, size: BarSize) -> Anchorage:
        fc = self.layout.agency.materials.backwall_concrete.strength
        return Anchorage(self.layout.agency, fc, size, spacing=max(self._tightest, size.diameter))

    @cached_property
    def overhang_anchorage(self) -> Anchorage:
        return self._anchorage(self.bars.overhang.size)

    @cached_property
    def backwall_anchorage(self) -> Anchorage:
        return self._anchorage(self.bars.backwall.size)

    @cached_property
    def run(self) -> LappedRun:
        """Of the continuous bars, in either face."""
        return self.layout.full_length(self.bars.backwall.size, self.backwall_anchorage.lap())
