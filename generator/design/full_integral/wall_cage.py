"""Where the horizontal bars of the backwall and wings lie. The checks and the model both read this."""

import math
from dataclasses import dataclass
from functools import cache, cached_property
from itertools import groupby, pairwise

from ....details.bar_sizes import BarCount, BarSize, BarSpacing
from ....details.bars import FABRICATION_STEP
from ....details.cages import LappedRun, StirrupFit, end_cover
from ....details.geometry import Grade
from ....details.lengths import EIGHTH, round_down, round_up, spaces
from ....details.spacing import at_most, divided, evenly, widest
from ..code import loads
from ..code.concrete import least_clear_spacing
from ..members import STIRRUP_PAIR, Anchorage
from .layout import Layout
from .wings import Ear, StandingEar, UBack, Wing

_END_GAP = 1.5  # between the end of a bar and another bar in its way
_INFILL_STEP = 24.0  # how far an infill bar may run on past the stretch that needs it
_STOPPED_PITCH = 4.0  # the closest that bars between the beams are set
_LEAST_INFILL = 48.0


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


@cache
def _shares(fewer: int, count: int) -> tuple[float, ...]:
    return tuple(divided(evenly(0, 1, fewer), count))


def beam_holes(layout: Layout, corner: float) -> list[float]:
    """Heights above the underside: the top one just inside the stirrups, and the rest down the web (17.03-28)."""
    girder, pitch, radius = layout.girder, layout.rules.beams.hole_pitch, layout.rules.web_hole / 2
    rules = layout.agency.reinforcement
    rise = layout.site.rise * (layout.front + rules.to_main_bars)  # of the beam, from the end of slab to the holes
    inside = layout.site.structure_depth - rise - layout.rules.seat_depth - rules.cover - corner
    highest = girder.web_top - radius - EIGHTH  # the holes follow the deck's chords, which stray that much
    top = round_down(min(inside, highest), FABRICATION_STEP)
    count = int((top - girder.web_bottom - radius) // pitch) + 1
    return [top - pitch * i for i in reversed(range(count))]


@dataclass(frozen=True, eq=False)
class WallCage:
    """The back face has one set of levels, fanning between hinge and seat. Continuous bars take some or all of them,
    and each overhang bar lies just under a level, so that where the two meet they lap in contact.

    Behind concrete beams the levels follow the deck instead, so that the bars of every beam pass between them.
    """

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
        return leg if leg <= min(heights) else None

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
        low, deck = self._lowest.raised(self._stack), self.layout.site.deck
        if self.layout.prestressed:
            low = deck.raised(max(low(s) - z for s, z in deck.points))
        return low, self.ceiling.raised(-self.corner)

    @cached_property
    def _band_heights(self) -> list[float]:
        low, high = self._back_band
        return [high(s) - low(s) for s, _ in self.layout.site.deck.points]

    def _levels(self, bars: BarCount) -> tuple[float, ...]:
        """As shares of the band's height. The smaller set is evenly spaced, and the larger divides its spaces."""
        return _shares(min(self.bars.backwall.count, self.bars.overhang.count), bars.count)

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

    @cached_property
    def back_infills(self) -> list[Infill]:
        """One more back bar along each stretch where the others rise well clear of the bottom of the wall."""
        layout, above, greatest = self.layout, self.back_lines[0], self.layout.agency.reinforcement.greatest_spacing
        if all(above(s) - layout.hinge(s) <= greatest for s, _ in layout.site.deck.points):
            return []
        size = max(self.bars.overhang.size, self.bars.backwall.size)
        least = 2 * self._stack + least_clear_spacing(size.diameter, layout.agency.materials.aggregate)
        corners = pairwise(s for s, _ in layout.site.deck.points)
        places = [layout.site.ends[0], *(s for a, b in corners for s in at_most(a, b, greatest)[1:])]
        stretches = (
            list(each) for roomy, each in groupby(places, lambda s: above(s) - self._lowest(s) >= least) if roomy
        )
        line = Grade(tuple((s, max(self._lowest(s), above(s) - greatest)) for s in places))
        return [Infill(line, each[0], each[-1]) for each in stretches if each[-1] - each[0] >= _LEAST_INFILL]

    def spacing(self, bars: BarCount) -> float:
        """The widest space between these bars of the back face."""
        return widest(self._levels(bars)) * max(self._band_heights)

    @property
    def clear_space(self) -> float:
        """The tightest clear space in the back face, between lapped pairs."""
        return self._tightest - 2 * self._stack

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
            size for size in layout.agency.reinforcement.main_sizes if self.hole_needed(size) <= layout.rules.web_hole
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
        return max(2 * self.layout.rules.web_hole, diameter + clear)

    @cached_property
    def hole_heights(self) -> list[float]:
        """Of each web hole above the girder's underside, at a pitch in quarter inches.

        There is one for each bar but the lowest. Unless the bars are pinned, a shallow web has only as many as fit.
        """
        layout, count = self.layout, self.bars.backwall.count - 1
        if layout.prestressed:
            return beam_holes(layout, self.corner) or [layout.girder.web_bottom + layout.rules.web_hole / 2]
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

    @cached_property
    def stopped_lines(self) -> list[Grade]:
        """Of the front bars that stop at the bottom flanges of concrete beams: enough to make up the face's number."""
        if not self.layout.prestressed:
            return []
        first_hole, greatest = self.hole_lines[0], self.layout.agency.reinforcement.greatest_spacing
        gaps = [first_hole(s) - self._lowest(s) for s, _ in self.layout.site.deck.points]
        wanted = min(self.bars.backwall.count - len(self.hole_lines), int(min(gaps) // _STOPPED_PITCH))
        count = max(spaces(max(gaps), greatest), wanted)
        return [self._lowest.toward(first_hole, i / count) for i in range(1, count)]

    @property
    def short_of_beam(self) -> float:
        """From a girder's centreline to the end of a bar that stops at it."""
        return (self.layout.girder.bottom_width / 2 + _END_GAP) / self.layout.axes.cos

    @property
    def front_bars(self) -> BarCount:
        return BarCount(len(self.front_lines) + len(self.stopped_lines), self.front_size)

    @cached_property
    def infill(self) -> Infill | None:
        """One more front bar below the girders, along the stretch where they stand high above the footing."""
        layout, rules, (start, end) = self.layout, self.layout.agency.reinforcement, self.layout.site.ends
        first_hole, lowest = self.hole_lines[0], self._lowest
        if layout.prestressed or all(
            first_hole(s) - lowest(s) <= rules.greatest_spacing for s, _ in layout.site.deck.points
        ):
            return None
        places = [*at_most(start, end, _INFILL_STEP), *(s for s, _ in layout.site.deck.points)]
        wide = [s for s in places if first_hole(s) - lowest(s) > rules.greatest_spacing]
        start, end = max(min(wide) - _INFILL_STEP, start), min(max(wide) + _INFILL_STEP, end)
        tilt = layout.site.deck.steepest * layout.girder.bottom_width / 2 / layout.axes.cos
        under_flange = self.flange_line.raised(-self.front_size.radius - rules.clear_of_steel - tilt)
        midway = lowest.toward(first_hole, 0.5)
        line = Grade(tuple((s, min(midway(s), under_flange(s))) for s in midway.breaks(start, end)))
        return Infill(line, start, end)

    @cached_property
    def front_spacing(self) -> float:
        """The widest space between the front bars, from one exterior girder to the other."""
        girders = self.layout.site.girder_lines

        def levels(s: float) -> list[float]:
            extra = [self.infill.line] if self.infill and self.infill.start <= s <= self.infill.end else []
            return [line(s) for line in self.front_lines + self.stopped_lines + extra]

        return max(widest(levels(s)) for s in girders + self.layout.site.deck.breaks(girders[0], girders[-1]))

    @property
    def wing_edge(self) -> float:
        """From the wing's sloping top to the centre of the bars that follow it."""
        size = self.bars.wing_stirrups.size
        return self.cover + size.diameter + size.pin(stirrup=True) / 2 + size.radius

    def reach(self, wing: Ear, line: Grade, radius: float) -> float:
        """How far a horizontal bar runs into a wing before it meets the tip or the bars along the top."""
        return wing.reach(
            line, self.wing_edge + self.layout.rules.wing.face_bars.radius + _END_GAP + radius, self.end_cover
        )

    @property
    def end_cover(self) -> float:
        return end_cover(self.layout.axes, self.cover, max(self.bars.overhang.size, self.bars.backwall.size))

    def overhang_reaches(self, wing: Wing) -> list[float]:
        """How far each overhang bar runs past the root of a wing that is in line with it."""
        if isinstance(wing, Ear) and not isinstance(wing, StandingEar):
            return [self.reach(wing, line, self.bars.overhang.size.radius) for line in self.overhang_lines]
        return [-self.end_cover] * len(self.overhang_lines)

    @property
    def wing_inset(self) -> float:
        """From the wing's fill face to its main bars. The filler is let into that face of a U-back."""
        if isinstance(self.layout.wings[0], UBack):
            return self.cover + self.layout.rules.filler + self.bars.wing_stirrups.size.diameter
        return self.back_inset

    def loop_width(self, wing: UBack) -> float:
        """Out to out of a U-back's main bars, which run up its inside face and return along the outside one."""
        outside = self.cover + self.bars.wing_stirrups.size.diameter
        return round_down(wing.thickness - self.wing_inset - outside, FABRICATION_STEP)

    def tail(self, wing: UBack) -> float:
        """The v of the outside of the overhang bars, where they turn to run along the wing's outside bars."""
        return self.wing_inset + self.loop_width(wing) - self.layout.rules.wing.face_bars.diameter

    def hook_in_wing(self, wing: UBack) -> float:
        """How far past the wing's inside face those bars reach, at the corner where their bend is the sharper."""
        size, skew = self.bars.overhang.size, abs(self.layout.axes.skew)
        rounded = (size.pin(stirrup=False) / 2 + size.diameter) * (math.tan(math.radians(45 + skew / 2)) - 1)
        return self.tail(wing) / self.layout.axes.cos - rounded - FABRICATION_STEP

    def loop_start(self, wing: UBack) -> float:
        """The u of the outside of the main bars' bend, at the wing's front end."""
        return wing.nose(self.cover, self.wing_inset, self.wing_inset + self.loop_width(wing))

    def loop_levels(self, wing: UBack) -> list[float]:
        """At the inside face. Each lies midway between two overhang bars, and tilts across the wing as they do."""
        corners = [line(wing.out(self.wing_inset / self.layout.axes.cos)) for line in self.overhang_lines]
        return [(a + b) / 2 for a, b in pairwise([*corners, corners[-1] + 4 * self.bars.overhang.size.diameter])]

    def u_back_reach(self, wing: UBack, z: float, radius: float) -> float:
        """The u to which a level bar runs before it meets the far end or the bars along the bottom."""
        clear = least_clear_spacing(2 * radius, self.layout.agency.materials.aggregate) + 2 * FABRICATION_STEP
        return wing.reach(z, self.wing_edge + self.layout.rules.wing.face_bars.radius + clear + radius, self.cover)

    def loop_reaches(self, wing: UBack) -> list[float]:
        return [self.u_back_reach(wing, z, self.bars.overhang.size.radius) for z in self.loop_levels(wing)]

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
    def front_anchorage(self) -> Anchorage:
        return self._anchorage(self.front_size)

    def run(self, anchorage: Anchorage) -> LappedRun:
        """Of the continuous bars in one face."""
        return self.layout.full_length(anchorage.size, anchorage.lap(), self.layout.site.ends)
