"""Where the bars of a backwall lie. The checks and the model both read this."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import groupby, pairwise
from typing import Protocol

from ....details.bar_sizes import BarCount, BarSize, BarSpacing
from ....details.bars import FABRICATION_STEP
from ....details.cages import LappedRun, StirrupFit, end_cover
from ....details.geometry import Grade
from ....details.lengths import EIGHTH, round_down, round_up
from ....details.spacing import at_most, evenly, widest
from ..code import loads
from ..code.concrete import least_clear_spacing
from ..members import STIRRUP_PAIR, Anchorage
from .wall import Wall

END_GAP = 1.5  # between the end of a bar and another bar in its way
STOPPED_PITCH = 4.0  # the closest that bars between the beams are set
_LEAST_INFILL = 48.0
_SHORTEST = 12.0  # a bar shorter than this is not worth placing


class CageBars(Protocol):
    @property
    def backwall(self) -> BarCount: ...

    @property
    def stirrups(self) -> BarSpacing: ...


@dataclass(frozen=True)
class Infill:
    line: Grade
    start: float
    end: float


@dataclass(frozen=True)
class Stopped:
    """Front bars that stop short of the girders' bottom flanges."""

    zone: str
    lines: Sequence[Grade]
    start: float
    end: float


def beam_holes(layout: Wall, corner: float) -> list[float]:
    """Heights above the underside: the top one just inside the stirrups, and the rest down the web (17.03-28)."""
    girder, pitch, radius = layout.girder, layout.standard.beams.hole_pitch, layout.standard.web_hole / 2
    rules = layout.agency.reinforcement
    rise = layout.site.rise * (layout.front + rules.to_main_bars)  # of the beam, from the end of slab to the holes
    inside = layout.site.structure_depth - rise - layout.standard.seat_depth - rules.cover - corner
    highest = girder.web_top - radius - EIGHTH  # the holes follow the deck's chords, which stray that much
    top = round_down(min(inside, highest), FABRICATION_STEP)
    count = int((top - girder.web_bottom - radius) // pitch) + 1
    return [top - pitch * i for i in reversed(range(count))]


@dataclass(frozen=True, eq=False)
class Cage:
    """The levels of the back face fan between the underside and the seat.

    Behind concrete beams they follow the deck instead, so that the bars of every beam pass between them.
    """

    layout: Wall
    bars: CageBars

    @property
    def cover(self) -> float:
        return self.layout.agency.reinforcement.cover

    @property
    def drip(self) -> float:
        """The depth of a groove in the underside, which the tip of a leg must clear."""
        return 0.0

    @cached_property
    def floor(self) -> Grade:
        """The outside of the stirrups' bottom legs."""
        return self.layout.underside.raised(self.cover)

    @cached_property
    def ceiling(self) -> Grade:
        return self.layout.seat.raised(-self.cover)

    @cached_property
    def stirrup(self) -> StirrupFit:
        layout = self.layout
        return StirrupFit(layout.axes, self.bars.stirrups.size, layout.back - self.cover, layout.front + self.cover)

    @cached_property
    def stirrup_lap(self) -> float:
        agency = self.layout.agency
        return Anchorage(agency, agency.materials.backwall_concrete.strength, self.bars.stirrups.size, top=False).lap(
            STIRRUP_PAIR
        )

    @cached_property
    def u_leg(self) -> float | None:
        """The leg with which a pair of U stirrups lap all along the wall. None where the wall is too low for it."""
        heights = [self.ceiling(s) - self.floor(s) for s, _ in self.layout.site.deck.points]
        leg = round_up((max(heights) + self.stirrup_lap) / 2)
        return leg if leg <= min(heights) - self.drip else None

    @property
    def corner(self) -> float:
        """From the outside of a stirrup to where its bend ends, and a bar can lie against the other leg."""
        size = self.bars.stirrups.size
        return size.diameter + size.pin(stirrup=True) / 2

    @cached_property
    def lowest(self) -> Grade:
        """For a bar in a bottom corner, of a closed stirrup that is bent a little short."""
        return self.floor.raised(self.corner + FABRICATION_STEP)

    @property
    def _stack(self) -> float:
        """How far below a back bar another may be tied."""
        return 0.0

    @property
    def _largest(self) -> BarSize:
        """Of the bars in the back face."""
        return self.bars.backwall.size

    @property
    def back_inset(self) -> float:
        """From the back face to the outside of the horizontal bars."""
        return self.cover + self.bars.stirrups.size.diameter

    @property
    def front_inset(self) -> float:
        return self.cover + max(
            self.bars.stirrups.size.diameter + self.stirrup.slack, self.layout.standard.deck_tie.diameter
        )

    @cached_property
    def _back_band(self) -> tuple[Grade, Grade]:
        low, deck = self.lowest.raised(self._stack), self.layout.site.deck
        if self.layout.prestressed:
            low = deck.raised(max(low(s) - z for s, z in deck.points))
        return low, self.ceiling.raised(-self.corner)

    @cached_property
    def _band_heights(self) -> list[float]:
        low, high = self._back_band
        return [high(s) - low(s) for s, _ in self.layout.site.deck.points]

    def _levels(self, bars: BarCount) -> Sequence[float]:
        """As shares of the band's height."""
        return evenly(0, 1, bars.count)

    @property
    def back_layers(self) -> list[BarCount]:
        return [self.bars.backwall]

    @cached_property
    def tightest(self) -> float:
        """The least distance between two levels."""
        levels = max(map(self._levels, self.back_layers), key=len)
        return min(b - a for a, b in pairwise(levels)) * min(self._band_heights)

    def _lines(self, bars: BarCount) -> list[Grade]:
        low, high = self._back_band
        return [low.toward(high, share) for share in self._levels(bars)]

    @cached_property
    def back_lines(self) -> list[Grade]:
        return self._lines(self.bars.backwall)

    @property
    def back_obstacles(self) -> list[tuple[Grade, BarSize]]:
        """What a bar that projects from a beam must pass, besides the infill bars."""
        return [(line, self.bars.backwall.size) for line in self.back_lines]

    @cached_property
    def back_infills(self) -> list[Infill]:
        """One more back bar along each stretch where the others rise well clear of the bottom of the wall."""
        layout, above, greatest = self.layout, self.back_lines[0], self.layout.agency.reinforcement.greatest_spacing
        if all(above(s) - layout.base(s) <= greatest for s, _ in layout.site.deck.points):
            return []
        size, aggregate = self._largest, layout.agency.materials.aggregate
        least = max(2 * self._stack, size.diameter) + least_clear_spacing(size.diameter, aggregate)
        corners = pairwise(s for s, _ in layout.site.deck.points)
        places = [layout.site.ends[0], *(s for a, b in corners for s in at_most(a, b, greatest)[1:])]
        stretches = (
            list(each) for roomy, each in groupby(places, lambda s: above(s) - self.lowest(s) >= least) if roomy
        )
        line = Grade(tuple((s, max(self.lowest(s), above(s) - greatest)) for s in places))
        return [Infill(line, each[0], each[-1]) for each in stretches if each[-1] - each[0] >= _LEAST_INFILL]

    def spacing(self, bars: BarCount) -> float:
        """The widest space between these bars of the back face."""
        return widest(self._levels(bars)) * max(self._band_heights)

    def hole_needed(self, size: BarSize) -> float:
        """In concrete a hole is formed along its bar; in steel it is drilled square to the web."""
        layout = self.layout
        if layout.prestressed:
            return size.diameter + EIGHTH
        return loads.hole_needed(size.diameter, layout.girder.web, abs(layout.axes.skew))

    @cached_property
    def front_size(self) -> BarSize:
        """That of the back bars; unless they are pinned, no larger than will pass the web holes."""
        layout, back = self.layout, self.bars.backwall.size
        passing = (
            size
            for size in layout.agency.reinforcement.main_sizes
            if self.hole_needed(size) <= layout.standard.web_hole
        )
        return back if layout.site.given.design.backwall_bars else min(back, max(passing, default=back))

    @property
    def front_y(self) -> float:
        return self.layout.front + self.front_inset + self.front_size.radius

    @cached_property
    def flange_line(self) -> Grade:
        """The underside of the girders, where the front bars pass."""
        return self.layout.deck_at(self.front_y).raised(-self.layout.site.structure_depth)

    @property
    def least_hole_pitch(self) -> float:
        diameter = self.front_size.diameter
        clear = least_clear_spacing(diameter, self.layout.agency.materials.aggregate)
        return max(2 * self.layout.standard.web_hole, diameter + clear)

    @cached_property
    def first_hole(self) -> float:
        """Above the bottom flange of a steel girder."""
        return self.layout.standard.first_hole

    @cached_property
    def hole_heights(self) -> list[float]:
        """Of each web hole above the girder's underside, at a pitch in quarter inches.

        There is one for each bar but the lowest. Unless the bars are pinned, a shallow web has only as many as fit.
        """
        layout, count = self.layout, self.bars.backwall.count - 1
        if layout.prestressed:
            return beam_holes(layout, self.corner) or [layout.girder.web_bottom + layout.standard.web_hole / 2]
        first = layout.girder.bottom_flange + self.first_hole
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
        """Of the front bars that run from end to end."""
        raise NotImplementedError

    @property
    def front_infills(self) -> list[Infill]:
        return []

    @cached_property
    def stopped(self) -> list[Stopped]:
        """In every bay and overhang."""
        raise NotImplementedError

    @cached_property
    def stopped_count(self) -> int:
        """How many of those bars run the whole of every bay."""
        raise NotImplementedError

    @cached_property
    def front_spacing(self) -> float:
        """The widest space between the front bars, from one exterior girder to the other."""
        raise NotImplementedError

    @property
    def short_of_beam(self) -> float:
        """From a girder's centreline to the end of a bar that stops at it."""
        return (self.layout.girder.bottom_width / 2 + END_GAP) / self.layout.axes.cos

    @property
    def front_bars(self) -> BarCount:
        return BarCount(len(self.front_lines) + self.stopped_count, self.front_size)

    @property
    def end_cover(self) -> float:
        return end_cover(self.layout.axes, self.cover, self._largest)

    def between_girders(self, clear: float) -> Iterator[tuple[str, float, float]]:
        """Each bay and overhang with room for a bar that stops `clear` of the girders' centrelines."""
        (start, end), girders, cover = self.layout.site.ends, self.layout.site.girder_lines, self.end_cover
        spans = [(f"bay {i}", a + clear, b - clear) for i, (a, b) in enumerate(pairwise(girders), start=1)]
        spans += [("end 1", start + cover, girders[0] - clear), ("end 2", girders[-1] + clear, end - cover)]
        return (span for span in spans if span[2] - span[1] >= _SHORTEST)

    def _anchorage(self, size: BarSize) -> Anchorage:
        fc = self.layout.agency.materials.backwall_concrete.strength
        return Anchorage(self.layout.agency, fc, size, spacing=max(self.tightest, size.diameter))

    @cached_property
    def backwall_anchorage(self) -> Anchorage:
        return self._anchorage(self.bars.backwall.size)

    @cached_property
    def front_anchorage(self) -> Anchorage:
        return self._anchorage(self.front_size)

    def run(self, anchorage: Anchorage) -> LappedRun:
        """Of the continuous bars in one face."""
        return self.layout.full_length(anchorage.size, anchorage.lap(), self.layout.site.ends)
