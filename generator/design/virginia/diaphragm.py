"""The concrete end diaphragm: it is cast round the girder ends, touches no soil, and carries the edge of the deck."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import pairwise

from ....details.bar_sizes import BarSize, BarSpacing
from ....details.cages import StirrupFit
from ....details.geometry import Grade
from ....details.lengths import feet_inches, round_down, round_up
from ....details.spacing import at_most
from ...project.problems import InputError
from ..code import joints
from ..members import Anchorage, Member
from ..record import Calculation, Choice, Section, lightest
from ..site import Site
from ..stem.seating import Seating

_FROM_WEB_ENDS = 3.0  # to the first hole
_SHALLOWEST = 18.0
_CLOSEST = 3.75  # that two level bars may be


def thickness(site: Site) -> float:
    rules = site.agency.semi_integral
    return min(rules.concrete_widths if site.prestressed else rules.steel_widths)


def refuse_unhandled(site: Site) -> None:
    problems = []
    if site.given.bearings.fixed:
        message = "the deck moves at a Virginia abutment"
        problems += site.refuse("bearings.fixed", message, "Remove the key, and fix the bridge at a pier").problems
    if site.girder.depth < _SHALLOWEST:
        remedy = f"Use {feet_inches(_SHALLOWEST)} or more"
        problems += site.refuse("bridge.girders.depth", "there is no room for an end diaphragm", remedy).problems
    if problems:
        raise InputError(problems)


@dataclass(frozen=True, eq=False)
class Diaphragm:
    """Its back is at the end of slab, and its underside follows the deck."""

    seating: Seating
    size: BarSize  # of the level bars
    stirrups: BarSpacing
    keys = ("design.backwall_stirrups",)
    warnings = ()

    @property
    def site(self) -> Site:
        return self.seating.site

    @property
    def front(self) -> float:
        return -thickness(self.site)

    @property
    def girder_end(self) -> float:
        rules = self.site.agency.virginia.diaphragm
        return self.front + (rules.concrete_embedment if self.site.prestressed else rules.steel_embedment)

    @property
    def cover(self) -> float:
        return self.site.agency.reinforcement.cover

    @cached_property
    def underside(self) -> Grade:
        site = self.site
        lower = site.deck_at(self.front if site.rise > 0 else 0)
        return lower.raised(-site.structure_depth - site.agency.virginia.diaphragm.below_girders)

    @property
    def depth(self) -> float:
        """The least, from the top of the deck."""
        return self.site.structure_depth + self.site.agency.virginia.diaphragm.below_girders

    @property
    def weight(self) -> float:
        site = self.site
        volume = -self.front * (self.depth - site.bridge.deck) * (site.ends[1] - site.ends[0])
        return volume * site.agency.materials.concrete_weight

    @cached_property
    def fit(self) -> StirrupFit:
        return StirrupFit(self.site.axes, self.stirrups.size, -self.cover, self.front + self.cover)

    @property
    def faces(self) -> tuple[float, float]:
        """The y of the level bars at the back, and at the front."""
        inset = self.cover + self.stirrups.size.diameter + self.size.radius
        return -inset, self.front + inset + self.fit.slack

    @property
    def stirrup_height(self) -> float:
        """They reach up into the deck."""
        return round_down(self.depth - self.cover - self.site.agency.backwall.deck_tie_cover, 0.25)

    @cached_property
    def web_levels(self) -> list[float]:
        """Above the underside: those at which a front bar can pass through the webs, at a pitch in quarter inches."""
        site, girder = self.site, self.site.girder
        under = site.deck_at(self.faces[1])(0) - site.structure_depth - self.underside(0)
        low, high = (
            round_up(under + girder.web_bottom + _FROM_WEB_ENDS, 0.25),
            under + girder.web_top - _FROM_WEB_ENDS,
        )
        count = len(at_most(low, high, site.agency.reinforcement.greatest_spacing - 0.25))
        pitch = round_down((high - low) / max(count - 1, 1), 0.25)
        return [low + pitch * i for i in range(count)] if pitch >= _CLOSEST else [low]

    @cached_property
    def levels(self) -> list[float]:
        """All of them. Those that miss the webs stop between the girders in the front face."""
        size, greatest = self.stirrups.size, self.site.agency.reinforcement.greatest_spacing
        lowest = round_up(self.cover + size.diameter + size.pin(stirrup=True) / 2, 0.25)
        highest = self.depth - self.site.bridge.deck - _FROM_WEB_ENDS
        below = at_most(lowest, self.web_levels[0], greatest)[:-1] * (self.web_levels[0] - lowest >= _CLOSEST)
        above = at_most(self.web_levels[-1], highest, greatest)[1:] * (highest - self.web_levels[-1] >= 6)
        return [*below, *self.web_levels, *above]

    def anchorage(self) -> Anchorage:
        return Anchorage(self.site.agency, self.site.agency.materials.backwall_concrete.strength, self.size)

    @property
    def counted(self) -> list[float]:
        """The levels of the back bars in the lower half, which alone are counted on in flexure."""
        return [each for each in self.levels if each < self.depth / 2]

    @property
    def choices(self) -> Sequence[Choice]:
        bars = f"{len(self.levels)}-{self.size} each face, stirrups {self.stirrups}"
        pins = {"design.backwall_stirrups": str(self.stirrups)}
        return (("End diaphragm", f"{feet_inches(-self.front)} thick", {}), ("Diaphragm bars", bars, pins))


def _check(calc: Section, made: Diaphragm) -> None:
    site, agency, width = made.site, made.site.agency, -made.front
    f, span, levels = agency.load_factors, max(site.bays), made.counted
    calc.remark(
        "It carries wheels at the joint from girder to girder, as a simple span, on its lower back bars alone. "
        "Its overhangs are left to the deck's own design."
    )
    rules = agency.virginia.diaphragm
    held = calc.given("Girders embedded", "l_e", made.girder_end - made.front, "in", key="diaphragm.embedment")
    least = agency.semi_integral.concrete_embedment if site.prestressed else agency.semi_integral.steel_embedment
    calc.at_least("diaphragm.embedment", "Diaphragm: girders embedded", held, least, "in", "VDOT 17.10, item 17")
    calc.given("Thickness", "T", width, "in", key="diaphragm.thickness")
    w = calc.step("Its own weight, with the deck over it", joints.line_weight)(
        width, made.depth, agency.materials.concrete_weight
    )
    P = calc.step("A wheel, with impact", joints.wheel_load)(
        agency.multiple_presence[0], agency.conventional.axle, rules.impact
    )
    Mu = calc.step("Moment", joints.edge_beam_moment, "M_u", "diaphragm.Mu")(f.dead, w, f.live, P, span)
    Ms = calc.step("In service", joints.edge_beam_moment, "M_s")(1, w, 1, P, span)
    Vu = calc.step("Shear", joints.edge_beam_shear, key="diaphragm.Vu")(f.dead, w, f.live, P, span)
    fc, steel = agency.materials.backwall_concrete.strength, len(levels) * made.size.area
    sizes = made.depth, width, width, width, steel, sum(levels) / len(levels), levels[0], made.faces[0] - made.faces[1]
    beam = Member("diaphragm", "Diaphragm", agency, fc, *sizes)
    replace(beam, to_outer_steel=agency.reinforcement.to_main_bars).bending(calc, Mu, Ms)
    beam.shear_in_full(calc, Vu, 0, made.stirrups)  # the shear is vertical, so their skew costs nothing
    beam.stirrup_clearance(calc, made.stirrups, site.bridge.skew)
    beam.temperature(calc, made.stirrups, "stirrups")
    widest = max(b - a for a, b in pairwise([0, *made.levels]))
    beam.temperature(calc, BarSpacing(made.size, widest), "level bars")


def design_diaphragm(calculation: Calculation, seating: Seating) -> Diaphragm:
    rules, pinned = seating.site.agency.reinforcement, seating.site.given.design.backwall_stirrups
    pitches = [each for each in (12.0, 9.0, 6.0) if each <= rules.greatest_spacing] or [rules.greatest_spacing]
    stirrups = [pinned] if pinned else [BarSpacing(size, pitch) for size in rules.stirrup_sizes for pitch in pitches]
    options = [Diaphragm(seating, size, each) for size in rules.main_sizes for each in stirrups]
    options.sort(key=lambda each: each.size.area / 12 + each.stirrups.size.area / each.stirrups.spacing)
    made = lightest(options, lambda calc, each: _check(calc.section(""), each))
    _check(calculation.section("End diaphragm"), made)
    return made
