"""The concrete of an abutment on one row of piles: its cap, its backwall with the corbel, and its wings."""

import math
from dataclasses import dataclass, replace
from functools import cached_property
from statistics import mean

from ....details.geometry import Axes, Grade, Vec2, Vec3
from ....details.lengths import EIGHTH, round_down, round_up
from ....details.pile_sections import HPile
from ....details.spacing import evenly
from ...agencies.pile_cap import PileCapRules, SupportBolts
from ...agencies.profile import Agency
from ...agencies.selection import Variant
from ..cap_heights import bearing_gap, berm_drop, cap_height, cap_rules, usual_gap
from ..code import steel
from ..record import Section
from ..site import Site
from ..wing_lengths import needed_length, turn
from .wing import Wing

_PAST_FLANGE = 4.0  # the level part of a seat
_SHORTEST_WING = 48.0
_SAMPLES = 48
_LEAST_CORBEL = 11.0
_INSIDE_TIE = 1.25  # the least from a pile to a tie round it
OVER_PILES = 9.0


@dataclass(frozen=True, eq=False)
class Layout:
    """The back face is at the end of slab, where y is zero."""

    site: Site
    width: float
    wing_thickness: float
    deeper: float = 0.0  # than the usual cap

    @property
    def agency(self) -> Agency:
        return self.site.agency

    @property
    def axes(self) -> Axes:
        return self.site.axes

    @cached_property
    def rules(self) -> PileCapRules:
        return cap_rules(self.site)

    @property
    def variant(self) -> Variant:
        assert self.site.variant
        return self.site.variant

    @property
    def rigid(self) -> bool:
        return self.variant.seat == "rigid"

    @property
    def front(self) -> float:
        return -self.width

    @property
    def centre(self) -> float:
        """The line of the piles and the bearings."""
        return -self.width / 2

    @property
    def girder_end(self) -> float:
        return self.centre + self.rules.past_bearings

    @cached_property
    def gap(self) -> float:
        self.site.or_default("bearings.height", self.site.given.bearings.height, usual_gap(self.site), "in")
        return bearing_gap(self.site)

    @property
    def bolts(self) -> SupportBolts | None:
        return None if self.site.prestressed else self.rules.bolts

    @property
    def bolt_places(self) -> list[float]:
        girder = self.site.girder
        offset = (girder.bottom_width + girder.web) / 4 / self.axes.cos
        return [s + way * offset for s in self.site.girder_lines for way in (-1, 1) if self.bolts]

    @property
    def filler(self) -> float:
        """Between the backwall and what it is not cast with."""
        return 0.0 if self.rigid else min(self.rules.filler, self.gap)

    def girder_bottom(self, s: float, y: float) -> float:
        return self.site.girder_bottom(s, y, self.centre)

    def seat(self, girder: float) -> float:
        return self.girder_bottom(girder, self.centre) - self.gap

    def _bare_wing(self, outward: int, end: float) -> Wing:
        return Wing(self.axes, outward, end, turn(self.site, outward), self.wing_thickness, self.width)

    @cached_property
    def ends(self) -> Vec2:
        """Of the cap. Where the backwall is free of the wings, it runs on until they are clear of the deck."""
        if self.rigid:
            return self.site.ends
        first, last = (
            edge
            + way * round_up(abs(self._bare_wing(way, edge).s_at(0, 0) - edge) + self.filler / self.axes.cos, EIGHTH)
            for way, edge in zip((-1, 1), self.site.ends, strict=True)
        )
        return first, last

    @property
    def length(self) -> float:
        return self.ends[1] - self.ends[0]

    @cached_property
    def top(self) -> Grade:
        """Of the cap, on its centreline: level under each girder, and straight between. Across, it has their grade."""
        site, girders = self.site, self.site.girder_lines
        half = min(
            (site.girder.bottom_width / 2 + _PAST_FLANGE) / self.axes.cos,
            min(site.overhangs) - 2,
            min(site.bays) / 2 - 2,
        )
        seats = [(s + way * half, self.seat(s)) for s in girders for way in (-1, 1)]
        first, last = (
            (end, z + site.deck(end) - site.deck(s))
            for end, (s, z) in zip(self.ends, (seats[0], seats[-1]), strict=True)
        )
        return Grade((first, *seats, last))

    def top_at(self, s: float, y: float) -> float:
        return self.top(s) + self.site.rise * (y - self.centre)

    @cached_property
    def _bottom(self) -> tuple[str, Grade]:
        site, seats = self.site, [(s, self.seat(s)) for s in self.site.girder_lines]
        if (level := site.given.bottom_of_footing) is not None:
            return "level", Grade(tuple((s, level) for s in self.ends))
        form, line = site.under(seats, self.rules.level_rise)
        return form, line.raised(-cap_height(site, self.variant, min(z for _, z in seats)) - self.deeper)

    @property
    def form(self) -> str:
        """Of its underside: level, sloped or crowned."""
        return self._bottom[0]

    @property
    def bottom(self) -> Grade:
        return self._bottom[1]

    @cached_property
    def height(self) -> float:
        """Of the cap, at the lowest girder."""
        return min(self.seat(s) - self.bottom(s) for s in self.site.girder_lines)

    @cached_property
    def stations(self) -> list[float]:
        return sorted({round(s, 6) for line in (self.top, self.bottom) for s in line.breaks(*self.ends)})

    @cached_property
    def heights(self) -> Vec2:
        """The least and the greatest of the cap."""
        found = [self.top(s) - self.bottom(s) for s in self.stations]
        return min(found), max(found)

    @cached_property
    def mean_height(self) -> float:
        return mean(self.top(s) - self.bottom(s) for s in evenly(*self.ends, 2 * _SAMPLES + 1)[1::2])

    @property
    def wall_height(self) -> float:
        """From a seat up to the road."""
        return self.site.structure_depth + self.gap

    @cached_property
    def berm(self) -> Grade:
        if (level := self.site.given.finished_grade) is not None:
            return Grade(tuple((s, level) for s in self.ends))
        return self.bottom.raised(self.height - berm_drop(self.site, self.height))

    @property
    def pile(self) -> HPile:
        pile = self.site.given.foundation.pile
        assert isinstance(pile, HPile)
        return pile

    @property
    def compact(self) -> bool:
        """Whether its flanges are."""
        limit = steel.compact_limit(self.agency.materials.steel_modulus, self.site.pile_yield)
        return steel.flange_slenderness(self.pile.flange_width, self.pile.flange) <= limit

    @property
    def strong_axis(self) -> bool:
        """A pile that is fixed in the abutment always bends about its weak one."""
        return self.rules.piles.strong_axis and not self.rigid

    @property
    def web(self) -> Vec3:
        return (0.0, 1.0, 0.0) if self.strong_axis else self.axes.sideways

    @cached_property
    def pile_embedment(self) -> float:
        rules = self.rules.piles
        usual = self.variant.pile_embedment or rules.embedment
        return max(usual, round_down(self.heights[0] - rules.encased_cover) * self.variant.encased)

    @cached_property
    def _pile_corners(self) -> list[Vec3]:
        dx, dy, _ = self.web
        return [(u * dx - v * dy, u * dy + v * dx, 0.0) for u, v in self.pile.outline()]

    @cached_property
    def pile_reach(self) -> Vec2:
        """From its centre to its furthest corner: in s, and in y."""
        return max(map(self.axes.s_of, self._pile_corners)), max(y for _, y, _ in self._pile_corners)

    @cached_property
    def pile_tie(self) -> Vec2 | None:
        """The outside of a tie round its head, in x and in y, if the agency asks for those."""
        if not self.rules.piles.ties:
            return None
        more = min(self.rules.sizes).diameter + max(self.agency.reinforcement.clear_of_steel, _INSIDE_TIE)
        x, y = (round_up(2 * (max(corner[axis] for corner in self._pile_corners) + more), 0.5) for axis in (0, 1))
        return x, y

    @cached_property
    def head_reach(self) -> Vec2:
        """As `pile_reach`, with any tie."""
        if not (tie := self.pile_tie):
            return self.pile_reach
        return (tie[0] + tie[1] * abs(self.axes.sin) / self.axes.cos) / 2, tie[1] / 2

    @cached_property
    def pile_end(self) -> float:
        """The least from an end of the cap to a pile."""
        cos, bars = self.axes.cos, self.agency.reinforcement.cover + 2
        clear = max(self.agency.piles.edge / cos + self.pile_reach[0], bars / cos + self.head_reach[0])
        return max(self.rules.piles.end, round_up(clear))

    @cached_property
    def seat_depth(self) -> float:
        """From the road down to the corbel."""
        site, corbel = self.site, self.rules.corbel
        if not site.given.approach_slab:
            return self.agency.backfill.under_grade
        slab = site.slab_thickness + round_up(max(-site.rise, 0) * (corbel.width + 4), EIGHTH)
        return max(slab, corbel.haunch * (corbel.haunch + corbel.depth + 6 <= self.wall_height))

    @property
    def corbel_depth(self) -> float:
        """Of its face. It is less than usual on a shallow backwall."""
        return min(self.rules.corbel.depth, max(round_down(self.wall_height - self.seat_depth - 2), _LEAST_CORBEL))

    @property
    def corbel(self) -> list[Vec2]:
        """In y and depth below the road. Its underside slopes, where there is room."""
        rules, top, depth = self.rules.corbel, self.seat_depth, self.corbel_depth
        slope = rules.width * (top + depth + rules.width + 3 < self.wall_height)
        return [(0, top), (rules.width, top), (rules.width, top + depth), (0, top + depth + slope)]

    @cached_property
    def slab_ends(self) -> Vec2:
        """Of an approach slab, which is clear of the wings."""
        first, last = (
            edge if wing.in_line or not self.rigid else wing.s_at(0, 0) - wing.outward * self.rules.filler
            for wing, edge in zip(self.wings, self.site.ends, strict=True)
        )
        return first, last

    @property
    def corbel_ends(self) -> Vec2:
        """Short of a chamfer, and of where the bars of a flared wing pass behind the girders."""

        def end_at(wing: Wing, slab: float) -> float:
            if wing.chamfer:
                return wing.s_at(0, 0) - wing.outward * wing.chamfer
            flared = self.rigid and not wing.in_line and not wing.u_back
            return wing.s_at(wing.x_at(0, self.girder_end), 0) if flared else slab

        first, last = map(end_at, self.wings, self.slab_ends)
        return first, last

    @property
    def sleeves(self) -> list[Vec2]:
        """The s of each that the wings' bars could meet, and how far from it they must stop."""
        rules, given = self.agency.utilities, self.site.bridge.utilities if self.rigid else ()
        more = rules.clearance + rules.sleeve + rules.clear_of_bars + 2
        return [(self.axes.s_at_offset(each.offset), (each.diameter / 2 + more) / self.axes.cos) for each in given]

    def needed_wing(self, outward: int, calc: Section | None = None) -> float:
        site, edge = self.site, self.site.ends[outward > 0]
        rise, sizes = site.deck(edge) - self.berm(edge), (self.width, site.overhangs[outward > 0])
        return needed_length(calc or Section(""), site, outward, rise, *sizes, self.wall_height)

    @cached_property
    def wings(self) -> tuple[Wing, Wing]:
        return self._wing(-1), self._wing(1)

    @property
    def needs_wing_piles(self) -> bool:
        """A wing that moves with the deck cannot have one."""
        return not self.rigid and any(wing.length > (self.rules.wing.unsupported or math.inf) for wing in self.wings)

    @property
    def round_a_pile(self) -> float:
        """The least thickness of a wing that stands on one."""
        return max(self.pile.depth, self.pile.nominal) + 2 * self.agency.piles.edge

    def wing_embedment(self, wing: Wing) -> float:
        """Of its pile."""
        return min(self.rules.piles.embedment, round_down(wing.height_at(wing.length) - OVER_PILES / 2))

    def _wing(self, outward: int) -> Wing:
        wing, rules = self._hung_wing(outward), self.rules.wing
        long = not self.rigid and wing.length > (rules.unsupported or math.inf)
        if long and wing.thickness >= self.round_a_pile:
            return replace(wing, pile=wing.length - rules.pile_from_tip, taper=0.0)
        return wing

    def _hung_wing(self, outward: int) -> Wing:
        site, rules, end, edge = self.site, self.rules.wing, self.ends[outward > 0], self.site.ends[outward > 0]
        needed = round_up(max(self.needed_wing(outward), _SHORTEST_WING), self.agency.wings.step)
        length, wing = site.given.wings.length or min(needed, rules.longest), self._bare_wing(outward, end)
        wing = replace(wing, length=length, top=site.deck(edge), bottom=self.bottom(end))
        if not wing.u_back:
            room = max(wing.top - wing.bottom - rules.tip, 0)
            return replace(wing, fall=min(min(wing.across_road / self.axes.cos, 1) / site.fill_slope, room / length))
        fall = (site.top_of_deck(edge, 0) - site.top_of_deck(edge, length * self.axes.cos)) / length
        wing = replace(wing, fall=fall, chamfer=rules.chamfer * self.rigid)
        rise = max(wing.height_at(length) - rules.tip, 0) / max(length - wing.knee, 1)
        return replace(wing, taper=min(rise, 1 / rules.taper) if rules.taper else 0.0)

    def root_height(self, wing: Wing) -> float:
        """Over which the wing is cast with the abutment."""
        return (wing.top if self.rigid else self.top(wing.end)) - wing.bottom
