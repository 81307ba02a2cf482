"""One end of the bridge as the roadway and superstructure fix it, whatever abutment goes there."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from itertools import pairwise

from ...details import units
from ...details.alignment import Alignment
from ...details.geometry import Axes, Grade, Vec2
from ...details.girders import BULB_TEE_HAUNCHES, Haunch, IGirder
from ...details.lengths import EIGHTH, round_down, round_up
from ...details.pads import Pad
from ...details.spacing import evenly, widest
from ..agencies.profile import Agency
from ..agencies.selection import Variant
from ..forms import PILE_CAP
from ..project import ProjectFile
from ..project.abutment_keys import AbutmentInput
from ..project.problems import InputError
from ..project.road import baseline, cross_slopes, deck_elevation, profile_elevation
from ..project.schema import Bridge
from .code import approach, loads
from .formula import figure
from .framing import Framing
from .record import Section

_MOST_CHORDS = 8
_SEMI_INTEGRAL_SKEW = 30.0


@dataclass(frozen=True)
class Default:
    """A value that the project file left to the agency profile."""

    key: str
    text: str
    typed: str  # what would pin it


@dataclass(frozen=True, eq=False)
class Site:
    name: str
    file: ProjectFile
    agency: Agency
    references: Vec2 = (0.0, 0.0)  # at A and at B, the y of the tie point, through which any chord runs
    thickening: float = 0.0  # of a backwall that reaches the road, over the least
    variant: Variant | None = None  # the type that was selected
    pad: Pad | None = None  # of bearings that are designed here
    slab_thickening: float = 0.0  # of an approach slab that is designed here, over the usual
    defaults: dict[str, Default] = field(default_factory=dict[str, Default])

    @cached_property
    def framing(self) -> Framing:
        return Framing(self.file.project, self.alignment, self.name, self.references)

    @cached_property
    def bridge(self) -> Bridge:
        """As it is at this end: its skew, width and offset are to the girders."""
        offset, width = self.framing.deck
        return self.file.project.bridge.model_copy(update={"skew": self.axes.skew, "width": width, "offset": offset})

    @cached_property
    def given(self) -> AbutmentInput:
        """With the wings and the fixed end that go with its type, where the project file does not say."""
        given: AbutmentInput = getattr(self.file.project.abutments, self.name)
        if (variant := self.variant) and variant.wings and not self.typed(["wings.type"]):
            wings = given.wings.model_copy(update={"type": self.word_or_default("wings.type", None, variant.wings)})
            given = given.model_copy(update={"wings": wings})
        said = any(self.file.given(f"abutments.{name}.bearings.fixed") for name in "AB")
        if variant and variant.one_end_fixed and not said and self.name != self.higher_end:
            self.word_or_default("bearings.fixed", None, "yes (the lower end)")
            given = given.model_copy(update={"bearings": given.bearings.model_copy(update={"fixed": True})})
        return given

    def or_default(
        self, key: str, given: float | None, default: float, unit: str, why: str = "", typed: str = ""
    ) -> float:
        """The value given, or else the default, which is then listed on page one of the calculations."""
        if given is not None:
            return given
        text = f"{figure(units.to(default, unit))} {unit}".strip()
        typed = typed or f"{units.to(default, unit):.6g} {unit}".strip()
        self.defaults[key] = Default(key, f"{text} ({why})" if why else text, typed)
        return default

    def word_or_default(self, key: str, given: str | None, default: str) -> str:
        if given is None:
            self.defaults[key] = Default(key, default, default)
        return given or default

    def refuse(self, key: str, message: str, remedy: str) -> InputError:
        """An error at one of this abutment's keys, or at a key of the bridge."""
        key = "skew" if key == "bridge.skew" and self.typed(["skew"]) else key
        key = f"{key}s" if key == "bridge.girders.spacing" and self.bridge.girders.spacings else key
        where = key if key.startswith(("bridge", "roadway")) else f"abutments.{self.name}.{key}"
        return InputError([self.file.problem(where, message, remedy)])

    @cached_property
    def alignment(self) -> Alignment:
        return baseline(self.file.project.roadway.alignment)

    @cached_property
    def axes(self) -> Axes:
        return self.framing.axes

    def top_of_deck(self, s: float, y: float) -> float:
        return deck_elevation(self.file.project.roadway, *self.alignment.survey(self.axes, self.axes.at(s, y, 0)))

    @property
    def steepest_cross_slope(self) -> float:
        return max(map(abs, cross_slopes(self.file.project.roadway, self.axes.station)))

    @cached_property
    def ends(self) -> tuple[float, float]:
        """The s of the two edges of the deck, the lesser first."""
        middle, half = self.axes.s_at_offset(self.bridge.offset), self.bridge.width / 2 / self.axes.cos
        return middle - half, middle + half

    @cached_property
    def crowned(self) -> bool:
        """Whether the baseline, where the cross slope may change, is on the deck."""
        return self.ends[0] + 1 < 0 < self.ends[1] - 1

    @cached_property
    def deck(self) -> Grade:
        """The top of deck along the end of slab: its edges, any crown, and more points on a sharp vertical curve."""
        start, end = self.ends
        corners = [start, 0.0, end] if self.crowned else [start, end]
        places = [s for a, b in pairwise(corners) for s in self._chords(a, b)[:-1]]
        return Grade(tuple((s, self.top_of_deck(s, 0)) for s in (*places, end)))

    def _chords(self, start: float, end: float) -> list[float]:
        """The ends of the fewest equal chords that stay close to the deck."""

        def stray(a: float, b: float) -> float:
            return abs((self.top_of_deck(a, 0) + self.top_of_deck(b, 0)) / 2 - self.top_of_deck((a + b) / 2, 0))

        options = (evenly(start, end, count + 1) for count in range(1, _MOST_CHORDS))
        close = (places for places in options if all(stray(a, b) <= EIGHTH for a, b in pairwise(places)))
        return next(close, evenly(start, end, _MOST_CHORDS + 1))

    @cached_property
    def rise(self) -> float:
        """How much the deck rises for each inch of y, following the girders toward the fill."""
        middle, reach = sum(self.ends) / 2, 24.0
        return (self.top_of_deck(middle, 0) - self.top_of_deck(middle, -reach)) / reach

    @cached_property
    def girder_offsets(self) -> list[float]:
        """Left to right."""
        return self.file.project.bridge.girder_offsets

    @cached_property
    def girder_lines(self) -> list[float]:
        """The s of each girder, the least first."""
        return sorted(map(self.axes.s_at_offset, self.girder_offsets))

    @cached_property
    def bays(self) -> tuple[float, ...]:
        """From each of those to the next."""
        return tuple(bay / self.axes.cos for bay in self.bridge.girders.bays[:: self.axes.fill_side])

    @cached_property
    def overhangs(self) -> Vec2:
        """Along the abutment, at the lesser s and at the greater."""
        first, last = self.girder_lines[0] - self.ends[0], self.ends[1] - self.girder_lines[-1]
        return first, first if abs(last - first) < 1e-6 else last

    @cached_property
    def stage_line(self) -> float | None:
        """Its s."""
        return None if self.bridge.stage_line is None else self.axes.s_at_offset(self.bridge.stage_line)

    def stage_joint(self, play: float = 1.0) -> tuple[float, float] | None:
        """The values of s between which it will lie."""
        return None if self.stage_line is None else (self.stage_line - play, self.stage_line + play)

    def clear_of_stages(self, places: Iterable[float], reach: float) -> list[float]:
        return [s for s in places if self.stage_line is None or abs(s - self.stage_line) > reach]

    @cached_property
    def _taken(self) -> list[float]:
        """The s of any stage line, and of each utility."""
        sleeves = [self.axes.s_at_offset(each.offset) for each in self.bridge.utilities]
        return sleeves if self.stage_line is None else [self.stage_line, *sleeves]

    @cached_property
    def lap_places(self) -> list[float]:
        """The middle of each bay, but those with a stage line or a utility if there is another."""
        bays = list(pairwise(self.girder_lines))
        free = [(a, b) for a, b in bays if not any(a < s < b for s in self._taken)]
        return [(a + b) / 2 for a, b in free or bays]

    def joint_places(self, ends: Vec2) -> list[float]:
        """For a wall's vertical joints. Where the free bays are too few, the widest room in each of the others too."""
        if widest([*ends, *self.lap_places]) <= (self.agency.joints.pour or math.inf):
            return self.lap_places
        return [
            sum(max(pairwise(sorted((a, b, *(s for s in self._taken if a < s < b)))), key=lambda r: r[1] - r[0])) / 2
            for a, b in pairwise(self.girder_lines)
        ]

    def numbered(self, positions: Iterable[float]) -> list[tuple[int, float]]:
        """Values of s, numbered from 1, left to right looking up-station."""
        return list(enumerate(sorted(positions, key=lambda s: s * self.axes.fill_side), start=1))

    @property
    def prestressed(self) -> bool:
        return self.bridge.girders.material == "concrete"

    @cached_property
    def girder(self) -> IGirder:
        given = self.bridge.girders
        if given.adjacent:
            width = given.bays[0] - 1
            return IGirder(given.depth, width, width, 0, width, 0)
        top, bottom = given.top_flange, given.bottom_flange
        haunches = BULB_TEE_HAUNCHES if given.section else self._haunches() if self.prestressed else ()
        return IGirder(given.depth, given.web, top.width, top.thickness, bottom.width, bottom.thickness, *haunches)

    def _haunches(self) -> list[Haunch]:
        """Of a concrete beam of the engineer's own shape. One left out is at 45 degrees, up to the profile's limit."""
        given, haunches = self.bridge.girders, list[Haunch]()
        room = (given.depth - given.top_flange.thickness - given.bottom_flange.thickness) / 3
        for key, flange in (("top_taper", given.top_flange), ("bottom_taper", given.bottom_flange)):
            run = (flange.width - given.web) / 2
            assumed = round_down(min(run, room, getattr(self.agency.girders, key)), 0.5)
            haunches.append(((run, self.or_default(f"bridge.girders.{key}", getattr(given, key), assumed, "in")),))
        return haunches

    def deck_at(self, y: float) -> Grade:
        return self.deck.raised(self.rise * y)

    def girder_bottom(self, s: float, y: float, bearing_line: float) -> float:
        """The girder is straight, and set true to the deck at `bearing_line`."""
        return self.top_of_deck(s, bearing_line) + self.rise * (y - bearing_line) - self.structure_depth

    def under(self, points: Sequence[Vec2], most_rise: float) -> tuple[str, Grade]:
        """The highest line under these s and z, and its form (17.01-16).

        It is level while they rise no more than `most_rise` above it; else on one slope; else crowned like the deck.
        """
        trials = {
            "level": Grade(tuple((s, 0.0) for s in self.ends)),
            "sloped": Grade((points[0], points[-1])),
            "crowned": self.deck,
        }
        gaps = {form: [z - line(s) for s, z in points] for form, line in trials.items()}
        form = next((f for f in trials if max(gaps[f]) - min(gaps[f]) <= most_rise + 1e-6), "crowned")
        return form, trials[form].raised(min(gaps[form]))

    @property
    def fill_slope(self) -> float:
        usual = self.agency.backfill.fill_slope
        return self.or_default("wings.fill_slope", self.given.wings.fill_slope, usual, "", "to 1", f"{usual:g}:1")

    @property
    def fill_weight(self) -> float:
        given, default = self.given.backfill.unit_weight, self.agency.backfill.unit_weight
        return self.or_default("backfill.unit_weight", given, default, "pcf")

    @property
    def pile_yield(self) -> float:
        given, default = self.given.foundation.yield_strength, self.agency.piles.yield_strength
        return self.or_default("foundation.yield", given, default, "ksi")

    @property
    def slab_is_designed(self) -> bool:
        slab = self.given.approach_slab
        return bool(slab and (self.agency.approach_slab.designed if slab.design is None else slab.design))

    @property
    def slab_thickness(self) -> float:
        """One that is designed here is made deep enough for its span, as far as the usual seat allows."""
        slab, rules = self.given.approach_slab, self.agency.approach_slab
        assert slab is not None
        deep = round_up(approach.least_depth(slab.length * rules.span))
        if not (self.variant and self.variant.form == PILE_CAP):  # whose corbel is set to suit the slab
            deep = min(deep, self.agency.backwall.seat_depth)
        usual = max(rules.thickness, deep * self.slab_is_designed) + self.slab_thickening
        return self.or_default("approach_slab.thickness", slab.thickness, usual, "in")

    @property
    def under_trough(self) -> float:
        """Wanted from the footing up to a trough. The bars of a thickened backwall need more, to be developed."""
        return self.agency.virginia.trough.above_footing + 2 * self.thickening

    @property
    def detailed_skew(self) -> float:
        """Of a semi-integral abutment. An agency that allows less may approve more, up to what is drawn."""
        limits = self.agency.selection.get("semi-integral")
        most = limits.skew if limits and limits.skew else math.inf
        return most if self.agency.departures.outside_limits == "waiver" else max(most, _SEMI_INTEGRAL_SKEW)

    @property
    def bearing_height(self) -> float:
        """On a stem."""
        return self.pad.overall if self.pad else self.given.bearings.height or 0.0

    def typed(self, keys: Iterable[str]) -> list[str]:
        """Those of this abutment's keys that the project file gives."""
        return [key for key in keys if self.file.given(f"abutments.{self.name}.{key}")]

    def unused(self, keys: Iterable[str]) -> list[str]:
        """A warning, if it gives any of these."""
        named = ", ".join(f"`{key}`" for key in self.typed(keys))
        return [f"These keys went unused, as this abutment has no use for them: {named}."] * bool(named)

    @property
    def structure_depth(self) -> float:
        return self.bridge.deck + self.bridge.girders.bolster + self.bridge.girders.depth

    @property
    def end_span(self) -> float:
        return self.bridge.spans[0 if self.name == "A" else -1]

    @cached_property
    def thermal_length(self) -> float:
        return self.or_default(
            "thermal_length", self.given.thermal_length, self.bridge.length / 2, "ft", "half the bridge"
        )

    def movement(self, calc: Section) -> float:
        """Over the whole temperature range, unfactored."""
        thermal = self.agency.thermal[self.bridge.girders.material]
        return calc.step("Movement over the whole range", loads.thermal_movement, key="thermal.movement")(
            thermal.expansion, thermal.range, self.thermal_length
        )

    @property
    def eps_abutment(self) -> str | None:
        """On a single span, the one abutment with EPS: the higher, or B when they are level (VDOT 17.01-15)."""
        if len(self.bridge.spans) > 1 or not self.agency.backwall.eps:
            return None
        ends = self.file.project.abutments
        cushioned = [name for name in "AB" if getattr(ends, name).type != "deck-extension"]
        if len(cushioned) == 1:  # a deck extension has none
            return cushioned[0]
        return self.higher_end

    @property
    def higher_end(self) -> str:
        """B, where they are level."""
        at_a, at_b = (profile_elevation(self.file.project.roadway, s) for s in (self.bridge.begin, self.bridge.end))
        return "A" if at_a > at_b + 0.01 else "B"
