"""The backwall's cage: horizontal bars in both faces, lapped stirrups, and ties to the deck and approach slab."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property

from ....details.bars import FABRICATION_STEP, cranked_bar, l_bar
from ....details.cages import StirrupFit, along
from ....details.geometry import DOWN, Grade
from ....details.lengths import round_down, round_to, round_up
from ....details.model import BarSet
from ...design.backwall.cage import Cage
from ...design.backwall.stirrup_lines import StirrupLines
from ...design.backwall.wall import Wall
from ...design.members import CLASS_B
from ..setter import Setter

_UNDER_DECK = 3.0  # from the underside of the deck to the topmost horizontal bars
_SHORT_OF_FLANGE = 2.0  # where those bars stop
_SLAB_TIE_Y = -1.5  # its upright leg passes behind the girder ends


@dataclass(frozen=True, eq=False)
class BackwallBars:
    cage: Cage
    lines: StirrupLines

    @property
    def layout(self) -> Wall:
        return self.cage.layout

    @cached_property
    def setter(self) -> Setter:
        materials = self.layout.agency.materials
        return Setter(self.layout.agency, "Backwall", materials.backwall_bars, materials.backwall_concrete)

    def horizontals(self) -> Iterator[BarSet]:
        cage, series = self.cage, self.layout.agency.reinforcement.series.horizontal
        back_y = self.layout.back - cage.back_inset - cage.bars.backwall.size.radius
        for role, anchorage, lines, infills, y, inward in (
            ("backwall.back", cage.backwall_anchorage, cage.back_lines, cage.back_infills, back_y, -1),
            (
                "backwall.front",
                cage.front_anchorage,
                cage.front_lines,
                cage.front_infills,
                cage.front_y,
                1,
            ),
        ):
            run = cage.run(anchorage)
            yield from self.setter.full_length(role, series, run, [(line, y) for line in lines], (inward, 0))
            for number, infill in enumerate(infills, start=1):
                part = run.within(infill.start, infill.end)
                for each in self.setter.full_length(role, series, part, [(infill.line, y)], (inward, 0)):
                    yield replace(each, zone=f"infill {number} {each.zone}")

    def stopped_bars(self) -> Iterator[BarSet]:
        """In the front face, between the bottom flanges."""
        cage, size, series = self.cage, self.cage.front_size, self.layout.agency.reinforcement.series.horizontal
        for each in cage.stopped:
            bars = (along(self.layout.axes, size, line, cage.front_y, each.start, each.end) for line in each.lines)
            yield from self.setter.set("backwall.stopped", series, bars, each.zone)

    def upper_spans(self) -> Iterator[tuple[str, float, float]]:
        return self.cage.between_girders((self.layout.girder.top_width / 2 + _SHORT_OF_FLANGE) / self.layout.axes.cos)

    def upper_line(self, y: float) -> Grade:
        return self.layout.deck_at(y).raised(-self.layout.site.bridge.deck - _UNDER_DECK)

    def upper_bars(self) -> Iterator[BarSet]:
        """Above the seat, one bar inside each leg of the deck ties, stopping at the girders' flanges."""
        layout, cage, rules = self.layout, self.cage, self.layout.agency.reinforcement
        size = min(rules.main_sizes)
        inset = cage.cover + layout.standard.deck_tie.diameter + size.radius
        faces = (layout.front + inset, -inset - self._deck_tie.slack)
        for zone, a, b in self.upper_spans():
            bars = (along(layout.axes, size, self.upper_line(y), y, a, b) for y in faces)
            yield from self.setter.set("backwall.upper", rules.series.horizontal, bars, zone)

    @cached_property
    def tie_lines(self) -> StirrupLines:
        """Where stirrups are close, not every one needs ties."""
        return self.lines.thinned(self.layout.agency.reinforcement.greatest_spacing)

    def stirrups(self) -> Iterator[BarSet]:
        """A pair of U bars, whose lap takes up the crown. Where the wall is too low to lap them, closed stirrups."""
        cage, size, series = self.cage, self.cage.bars.stirrups.size, self.layout.agency.reinforcement.series.vertical
        lap, leg = cage.stirrup_lap, cage.u_leg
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
            self.layout.axes, self.layout.standard.deck_tie, self.layout.front + self.cage.cover, -self.cage.cover
        )

    def ties(self) -> Iterator[BarSet]:
        """Beside the stirrups: an inverted U into the deck, or an L over a girder; and a bar into the approach slab."""
        layout, cage, fit, series = self.layout, self.cage, self._deck_tie, self.layout.agency.reinforcement.series.tie
        top = layout.deck_at(0 if layout.site.rise < 0 else layout.front).raised(-layout.standard.deck_tie_cover)
        lap = self.setter.anchorage(fit.size, top=False).lap(CLASS_B)
        room = min(top(s) - cage.floor(s) for s in self.lines.all)
        leg = min(round_up(top(0) - cage.ceiling(0) + lap), round_down(room))
        aside = -(cage.bars.stirrups.size.diameter + fit.size.radius)
        reach = (
            max(layout.girder.widest / 2, layout.below_seat)
            + layout.agency.reinforcement.clear_of_steel
            + fit.size.radius
        )
        at_girder = [
            s
            for s in self.tie_lines.all
            if any(abs((s - girder) * layout.axes.cos + aside) < reach - 0.01 for girder in layout.site.girder_lines)
        ]
        whole = (fit.inverted_u(s, top(s), leg, aside) for s in self.tie_lines.all if s not in at_girder)
        yield from self.setter.set("backwall.tie.deck", series, whole)
        if layout.site.given.approach_slab:
            yield from self._slab_ties(series)
        reversed_fit, shape = replace(fit, start=fit.end, end=fit.start), l_bar(fit.size, fit.width, leg)
        over = (reversed_fit.place(shape, s, top(s), DOWN, aside) for s in at_girder)
        yield from self.setter.set("backwall.tie.over_girder", series, over)

    def _slab_ties(self, series: str) -> Iterator[BarSet]:
        """Level in the middle of the approach slab, then down at 45 degrees, with cover at the edge of the seat."""
        layout, size = self.layout, self.layout.standard.slab_tie
        axes, girders = layout.axes, layout.site.girder_lines
        above = layout.standard.seat_depth - layout.slab_depth / 2
        below = max(layout.back - math.sqrt(2) * (self.cage.cover + size.radius) - _SLAB_TIE_Y, 0)
        anchor = self.setter.anchorage(size, top=False).development()
        aside = (1.5 * self.cage.bars.stirrups.size.diameter + size.radius) / axes.cos
        margin = self.lines.between[1][0] - girders[0] - 1  # takes in the lines across the exterior girders
        places = [s for s in self.tie_lines.all if girders[0] - margin <= s <= girders[-1] + margin]
        room = min(layout.seat(s + aside) - below - self.cage.floor(s + aside) for s in places)
        rise = round_to(above + below, FABRICATION_STEP)
        shape = cranked_bar(size, anchor, rise / axes.cos, rise, min(anchor, round_down(room, FABRICATION_STEP)))
        bars = (
            shape.placed(axes.at(s + aside, _SLAB_TIE_Y, layout.seat(s + aside) + above), axes.rearward, DOWN)
            for s in places
        )
        yield from self.setter.set("backwall.tie.slab", series, bars)
