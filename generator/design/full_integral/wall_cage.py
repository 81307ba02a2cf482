"""Where the horizontal bars of the backwall and wings lie. The checks and the model both read this."""

import math
from dataclasses import dataclass
from functools import cache, cached_property
from itertools import pairwise

from ....details.bar_sizes import BarCount, BarSize, BarSpacing
from ....details.bars import FABRICATION_STEP
from ....details.geometry import Grade
from ....details.lengths import round_down, spaces
from ....details.spacing import at_most, divided, evenly, widest
from ..backwall.cage import END_GAP, STOPPED_PITCH, Cage, Infill, Stopped
from ..code.concrete import least_clear_spacing
from ..members import Anchorage
from .layout import Layout
from .wings import Ear, StandingEar, UBack, Wing

_INFILL_STEP = 24.0  # how far an infill bar may run on past the stretch that needs it


@dataclass(frozen=True)
class WallBars:
    backwall: BarCount  # in each face
    overhang: BarCount  # in the back face, from inboard of the exterior girder out into the wing
    stirrups: BarSpacing
    wing_stirrups: BarSpacing


@cache
def _shares(fewer: int, count: int) -> tuple[float, ...]:
    return tuple(divided(evenly(0, 1, fewer), count))


@dataclass(frozen=True, eq=False)
class WallCage(Cage):
    """The back face has one set of levels. Continuous bars take some or all of them, and each overhang bar lies just
    under a level, so that where the two meet they lap in contact.
    """

    layout: Layout
    bars: WallBars

    @property
    def _stack(self) -> float:
        return self.bars.backwall.size.radius + self.bars.overhang.size.radius

    @property
    def _largest(self) -> BarSize:
        return max(self.bars.overhang.size, self.bars.backwall.size)

    @property
    def back_layers(self) -> list[BarCount]:
        return [self.bars.backwall, self.bars.overhang]

    @property
    def back_obstacles(self) -> list[tuple[Grade, BarSize]]:
        return super().back_obstacles + [(line, self.bars.overhang.size) for line in self.overhang_lines]

    @property
    def back_inset(self) -> float:
        return self.cover + max(self.bars.stirrups.size.diameter, self.bars.wing_stirrups.size.diameter)

    def _levels(self, bars: BarCount) -> tuple[float, ...]:
        """As shares of the band's height. The smaller set is evenly spaced, and the larger divides its spaces."""
        return _shares(min(self.bars.backwall.count, self.bars.overhang.count), bars.count)

    @cached_property
    def overhang_lines(self) -> list[Grade]:
        return [line.raised(-self._stack) for line in self._lines(self.bars.overhang)]

    @property
    def clear_space(self) -> float:
        """The tightest clear space in the back face, between lapped pairs."""
        return self.tightest - 2 * self._stack

    @property
    def front_lines(self) -> list[Grade]:
        """One bar below the girders, in the stirrups' corner, and the rest through the webs."""
        return [self.lowest, *self.hole_lines]

    @cached_property
    def stopped_lines(self) -> list[Grade]:
        """Of the front bars that stop at the bottom flanges of concrete beams: enough to make up the face's number."""
        if not self.layout.prestressed:
            return []
        first_hole, greatest = self.hole_lines[0], self.layout.agency.reinforcement.greatest_spacing
        gaps = [first_hole(s) - self.lowest(s) for s, _ in self.layout.site.deck.points]
        wanted = min(self.bars.backwall.count - len(self.hole_lines), int(min(gaps) // STOPPED_PITCH))
        count = max(spaces(max(gaps), greatest), wanted)
        return [self.lowest.toward(first_hole, i / count) for i in range(1, count)]

    @cached_property
    def infill(self) -> Infill | None:
        """One more front bar below the girders, along the stretch where they stand high above the footing."""
        layout, rules, (start, end) = self.layout, self.layout.agency.reinforcement, self.layout.site.ends
        first_hole, lowest = self.hole_lines[0], self.lowest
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

    @property
    def front_infills(self) -> list[Infill]:
        return [self.infill] if self.infill else []

    @cached_property
    def stopped(self) -> list[Stopped]:
        return [Stopped(zone, self.stopped_lines, a, b) for zone, a, b in self.between_girders(self.short_of_beam)]

    @cached_property
    def stopped_count(self) -> int:
        return len(self.stopped_lines)

    @cached_property
    def front_spacing(self) -> float:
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
            line, self.wing_edge + self.layout.rules.wing.face_bars.radius + END_GAP + radius, self.end_cover
        )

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

    @cached_property
    def overhang_anchorage(self) -> Anchorage:
        return self._anchorage(self.bars.overhang.size)
