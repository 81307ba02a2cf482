"""The backwall's cage: horizontal bars in both faces, lapped stirrups, and ties to the deck and approach slab."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import pairwise

from ....details.bars import FABRICATION_STEP, cranked_bar, l_bar
from ....details.cages import StirrupFit, along
from ....details.geometry import DOWN
from ....details.lengths import round_down, round_to, round_up
from ....details.model import BarSet
from ...design.full_integral import FullIntegral
from ...design.full_integral.layout import Layout
from ...design.full_integral.wall_cage import WallCage
from ...design.members import CLASS_B, STIRRUP_PAIR
from .concrete import slab_depth
from .setter import Setter
from .stirrup_lines import StirrupLines, stirrup_lines

_UNDER_DECK = 3.0  # from the underside of the deck to the topmost horizontal bars
_SHORT_OF_FLANGE = 2.0  # where those bars stop
_SHORTEST = 12.0  # a bar shorter than this is not worth placing
_SLAB_TIE_Y = -1.5  # its upright leg passes behind the girder ends


@dataclass(frozen=True, eq=False)
class BackwallBars:
    design: FullIntegral

    @property
    def layout(self) -> Layout:
        return self.design.layout

    @property
    def cage(self) -> WallCage:
        return self.design.wall

    @cached_property
    def setter(self) -> Setter:
        materials = self.layout.agency.materials
        return Setter(self.layout, "Backwall", materials.backwall_bars, materials.backwall_concrete)

    def all(self) -> Iterator[BarSet]:
        for part in (self.horizontals, self.overhang_bars, self.upper_bars, self.stirrups, self.ties):
            yield from part()

    def horizontals(self) -> Iterator[BarSet]:
        cage, size, series = self.cage, self.cage.bars.backwall.size, self.layout.agency.reinforcement.series.horizontal
        back = [(line, self.layout.back - cage.back_inset - size.radius) for line in cage.back_lines]
        front = [(line, cage.front_y) for line in cage.front_lines]
        yield from self.setter.full_length("backwall.back", series, cage.run, back, (-1, 0))
        yield from self.setter.full_length("backwall.front", series, cage.run, front, (1, 0))
        if infill := cage.infill:
            run = cage.run.within(infill.start, infill.end)
            for each in self.setter.full_length("backwall.front", series, run, [(infill.line, cage.front_y)], (1, 0)):
                yield replace(each, zone=f"infill {each.zone}")

    def overhang_bars(self) -> Iterator[BarSet]:
        """From inboard of the exterior girder to the wing's tip, or to its sloping top."""
        layout, cage, size = self.layout, self.cage, self.cage.bars.overhang.size
        y = layout.back - cage.back_inset - size.radius
        for wing in layout.wings:
            start = wing.girder - wing.outward * self.design.inboard
            reaches = list(zip(cage.overhang_lines, cage.overhang_reaches(wing), strict=True))
            for role, to_tip in (("overhang.full", True), ("overhang.stepped", False)):
                chosen = [(line, reach) for line, reach in reaches if (reach == wing.length - cage.end_cover) == to_tip]
                bars = (along(layout.axes, size, line, y, start, wing.out(reach)) for line, reach in chosen)
                yield from self.setter.set(role, layout.agency.reinforcement.series.horizontal, bars, wing.side)

    def upper_bars(self) -> Iterator[BarSet]:
        """Above the seat, one bar inside each leg of the deck ties, stopping at the girders' flanges."""
        layout, cage, rules = self.layout, self.cage, self.layout.agency.reinforcement
        size, (start, end), girders = min(rules.main_sizes), layout.site.ends, layout.site.girder_lines
        inset = cage.cover + layout.rules.deck_tie.diameter + size.radius
        clear = (layout.girder.top_width / 2 + _SHORT_OF_FLANGE) / layout.axes.cos
        spans = [
            ("end 1", start + cage.end_cover, girders[0] - clear),
            ("end 2", girders[-1] + clear, end - cage.end_cover),
        ]
        bays = [(f"bay {i}", a + clear, b - clear) for i, (a, b) in enumerate(pairwise(girders), start=1)]
        for zone, a, b in bays + spans:
            faces = (layout.front + inset, -inset - self._deck_tie.slack) if b - a >= _SHORTEST else ()
            bars = (
                along(layout.axes, size, layout.deck_at(y).raised(-layout.site.bridge.deck - _UNDER_DECK), y, a, b)
                for y in faces
            )
            yield from self.setter.set("backwall.upper", rules.series.horizontal, bars, zone)

    @cached_property
    def _stirrup_lap(self) -> float:
        return self.setter.anchorage(self.cage.bars.stirrups.size, top=False).lap(STIRRUP_PAIR)

    @cached_property
    def _u_leg(self) -> float | None:
        """The leg with which a pair of U bars lap all along the wall. None where the wall is too low for it."""
        heights = [self.cage.ceiling(s) - self.cage.floor(s) for s, _ in self.layout.site.deck.points]
        leg = round_up((max(heights) + self._stirrup_lap) / 2)
        return leg if leg <= min(heights) else None

    @cached_property
    def lines(self) -> StirrupLines:
        layout, stirrups, rules = self.layout, self.cage.bars.stirrups, self.layout.agency.reinforcement
        bundle = stirrups.size.diameter + layout.rules.deck_tie.diameter  # from the line to the outside of its bars
        steel = max(layout.girder.widest / 2, layout.girder.web / 2 + layout.rules.studs.length)
        least = (steel + rules.clear_of_steel + bundle) / layout.axes.cos
        last = layout.overhang - (rules.cover + bundle) / layout.axes.cos
        pinned = layout.site.given.design.backwall_stirrups is not None
        return stirrup_lines(self.design, stirrups, least, last, pinned=pinned, closed=not self._u_leg, bolts=False)

    @cached_property
    def tie_lines(self) -> StirrupLines:
        """Where stirrups are close, not every one needs ties."""
        return self.lines.thinned(self.layout.agency.reinforcement.greatest_spacing)

    def stirrups(self) -> Iterator[BarSet]:
        """A pair of U bars, whose lap takes up the crown. Where the wall is too low to lap them, closed stirrups."""
        cage, size, series = self.cage, self.cage.bars.stirrups.size, self.layout.agency.reinforcement.series.vertical
        lap, leg = self._stirrup_lap, self._u_leg
        behind_girder = replace(cage.stirrup, end=-cage.cover)
        for role, fit, groups in (
            ("between", cage.stirrup, self.lines.between),
            ("at_girder", behind_girder, self.lines.across),
        ):
            places = [s for group in groups for s in group]
            if leg:
                lower = (fit.upright_u(s, cage.floor(s), leg) for s in places)
                upper = (fit.inverted_u(s, cage.ceiling(s), leg, aside=size.diameter) for s in places)
                yield from self.setter.set(f"backwall.stirrup.{role}.lower", series, lower, lap=lap)
                yield from self.setter.set(f"backwall.stirrup.{role}.upper", series, upper, lap=lap)
            else:
                bars = (fit.closed(s, cage.floor(s), cage.ceiling(s)) for s in places)
                yield from self.setter.set(f"backwall.stirrup.{role}.closed", series, bars)

    @cached_property
    def _deck_tie(self) -> StirrupFit:
        return StirrupFit(
            self.layout.axes, self.layout.rules.deck_tie, self.layout.front + self.cage.cover, -self.cage.cover
        )

    def ties(self) -> Iterator[BarSet]:
        """Beside the stirrups: an inverted U into the deck, or an L over a girder; and a bar into the approach slab."""
        layout, cage, fit, series = self.layout, self.cage, self._deck_tie, self.layout.agency.reinforcement.series.tie
        top = layout.deck_at(0 if layout.site.rise < 0 else layout.front).raised(-layout.rules.deck_tie_cover)
        lap = self.setter.anchorage(fit.size, top=False).lap(CLASS_B)
        room = min(top(s) - cage.floor(s) for s in self.lines.all)
        leg = min(round_up(top(0) - cage.ceiling(0) + lap), round_down(room))
        aside = -(cage.bars.stirrups.size.diameter + fit.size.radius)
        whole = (fit.inverted_u(s, top(s), leg, aside) for group in self.tie_lines.between for s in group)
        yield from self.setter.set("backwall.tie.deck", series, whole)
        if layout.site.given.approach_slab:
            yield from self._slab_ties(series)
        reversed_fit, shape = replace(fit, start=fit.end, end=fit.start), l_bar(fit.size, fit.width, leg)
        over = (reversed_fit.place(shape, s, top(s), DOWN, aside) for group in self.tie_lines.across for s in group)
        yield from self.setter.set("backwall.tie.over_girder", series, over)

    def _slab_ties(self, series: str) -> Iterator[BarSet]:
        """Level in the middle of the approach slab, then down at 45 degrees, with cover at the edge of the seat."""
        layout, size = self.layout, self.layout.rules.slab_tie
        axes, girders = layout.axes, layout.site.girder_lines
        above = layout.rules.seat_depth - slab_depth(layout) / 2
        below = max(layout.back - math.sqrt(2) * (self.cage.cover + size.radius) - _SLAB_TIE_Y, 0)
        anchor = self.setter.anchorage(size, top=False).development()
        room = min(layout.seat(s) - below - self.cage.floor(s) for s in self.lines.all)
        rise = round_to(above + below, FABRICATION_STEP)
        shape = cranked_bar(size, anchor, rise / axes.cos, rise, min(anchor, round_down(room)))
        aside = (1.5 * self.cage.bars.stirrups.size.diameter + size.radius) / axes.cos
        margin = self.lines.between[1][0] - girders[0] - 1  # takes in the lines across the exterior girders
        places = (s for s in self.tie_lines.all if girders[0] - margin <= s <= girders[-1] + margin)
        bars = (
            shape.placed(axes.at(s + aside, _SLAB_TIE_Y, layout.seat(s + aside) + above), axes.rearward, DOWN)
            for s in places
        )
        yield from self.setter.set("backwall.tie.slab", series, bars)
