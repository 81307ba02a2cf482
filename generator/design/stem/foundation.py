"""The abutment's own footing and piles, with the superstructure on it and before that."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property, partial

from ....details.lengths import elevation, feet_inches, round_up
from ..code import stems
from ..record import Calculation, Section, passes
from .actions import Actions, alone, in_service, unfactored
from .fill import Fill
from .footing import Footing
from .footing_checks import Moments, Overburden
from .footing_sizing import Trial, projections
from .outline import Outline
from .pile_group import check_horizontal, check_spacing
from .piling import lateral_of
from .retaining_wing import PAST_WALL
from .rub_plates import Thrust
from .stem_loads import Carried, add_concrete, add_fill, add_superstructure
from .support import Demand, support
from .twist import check_torsion
from .wings import HungLoad

_LIFT = 6.0  # of fill, in finding how high it may go before the superstructure is on


@dataclass(frozen=True, eq=False)
class Loading:
    """All that acts on an abutment of one outline."""

    outline: Outline
    carried: Carried
    thrust: Thrust | None
    fill: Fill
    hung: Sequence[HungLoad]

    def finished(self, calc: Section | None, footing: Footing) -> Actions:
        add_superstructure(actions := Actions(calc, footing), self.outline, self.carried, self.thrust)
        add_concrete(actions, self.outline, self.hung)
        add_fill(actions, self.outline, self.fill, self.hung)
        return actions

    def being_built(self, calc: Section | None, footing: Footing, level: float) -> Actions:
        add_concrete(actions := Actions(None, footing), self.outline, self.hung)
        actions.calc = calc
        add_fill(actions, self.outline, self.fill, self.hung, level)
        return actions

    @cached_property
    def overburden(self) -> Overburden:
        return self.fill.over(self.outline.highest(self.outline.grade) - self.outline.base)

    def on_heel(self, level: float) -> Overburden:
        """While the fill is being placed."""
        return self.fill.over(max(level - self.outline.base, 0))

    def also(self, calc: Section, footing: Footing) -> None:
        if self.thrust:
            check_torsion(calc, self.outline, self.thrust, footing)

    def check_horizontal(self, calc: Section, footing: Footing) -> None:
        if self.outline.rules.horizontal_check and not footing.spread:
            actions, cases = self.finished(None, footing), in_service(self.outline.agency, bool(self.carried.wind))
            check_horizontal(calc, footing, actions, actions.used(cases))

    def _in_sizing(self, calc: Section, footing: Footing) -> None:
        self.also(calc, footing)
        self.check_horizontal(calc, footing)

    def trials(self) -> Iterator[Trial]:
        outline, given, rules = self.outline, self.outline.site.given, self.outline.rules.footing
        first, last = (each.reach + each.outward * PAST_WALL / outline.axes.cos for each in outline.haunches)
        faces = outline.seating.front, outline.seating.back
        cases = in_service(outline.agency, bool(self.carried.wind))
        bare = Footing(outline.site, outline.axes, (first, last), faces, 0, 0, outline.base, outline.footing_height)
        shortest = 0 if bare.spread else _room_for_a_row(bare, last - first)
        spare = (round_up(max(last - first, shortest)) - last + first) / 2
        bare = replace(
            bare, ends=(first - spare, last + spare), wall_height=outline.lowest(outline.seating.top) - outline.base
        )
        for toe in [given.footing.toe] if given.footing.toe else projections(bare, rules.toes):
            for heel in [given.footing.heel] if given.footing.heel else projections(bare, rules.heels):
                footing = replace(bare, toe=toe, heel=heel)
                yield Trial(footing, partial(self.finished, None), cases, self.overburden, self._in_sizing)


def _room_for_a_row(footing: Footing, length: float) -> float:
    """The least length in which as many piles as this `length` needs can stand at their least spacing."""
    (least, greatest), ends = footing.spacing_limits, 2 * footing.pile_end
    return ends + least * max(math.ceil((round_up(length) - ends) / greatest), 1)


@dataclass(frozen=True)
class Foundation:
    moments: Moments
    demands: tuple[Demand, Demand]  # in service, and before the superstructure is on
    fill_limit: float | None  # the highest that the fill may go before the superstructure is on, if less than all


def _fill_level(loading: Loading, footing: Footing) -> tuple[float, float]:
    """How high the fill could go before the superstructure is on, and how high it may."""
    outline = loading.outline
    to_road = outline.deck_end.fixed_backwall and not outline.agency.stem.fill_to_seats
    full = outline.highest(outline.grade if to_road else outline.seating.top)

    def stands(calculation: Calculation, level: float) -> None:
        calc, cases = calculation.section(""), alone(outline.agency)
        held = support(calc, footing, loading.being_built(None, footing, level), cases, loading.on_heel(level))
        held.check(calc, "", "")
        held.check_shear(calc, "", "")

    lower = (level * _LIFT for level in range(int(full // _LIFT), int(outline.base // _LIFT), -1))
    return full, next((level for level in (full, *lower) if passes(level, stands)), outline.base)


def _check_surplus(calc: Section, loading: Loading, footing: Footing, surplus: float) -> None:
    outline, agency = loading.outline, loading.outline.agency
    calc.remark("Where the batter pushes back harder than the loads push forward, the fill behind takes the rest.")
    top = outline.lowest(outline.grade)
    depths = top - outline.lowest(outline.seating.top), top - footing.bottom
    passive = calc.step("Passive force on stem and footing", stems.earth_force)(
        agency.backfill.passive_coefficient, loading.fill.weight, *depths, outline.length
    )
    held = calc.step("Factored", stems.passive_resistance)(agency.resistance.passive, passive)
    calc.check(
        "pile.batter", "Piles: push of the batter on the fill", max(surplus, 0), held, "kip", "AASHTO 10.5.5.2.2"
    )


def _layout(calculation: Calculation, footing: Footing) -> Section:
    if footing.spread:
        return calculation.section(f"Subgrade: a spread footing on {footing.site.given.foundation.stratum}")
    (front, back), (id, noun) = footing.rows, footing.held_by
    if analysis := lateral_of(footing.site).working:
        calculation.sections.append(analysis)
    calc = calculation.section(
        f"{noun.capitalize()}: {front.count} {footing.pile.name} in the front row and {back.count} in the back"
    )
    calc.given(f"Number of {noun}", "n", front.count + back.count, "", key=f"{id}.count")
    calc.given("Spacing of the front row", "S_p", front.spacing, "in", key=f"{id}.spacing")
    calc.given("Of the back row", "S_p", back.spacing, "in", key=f"{id}.spacing_back")
    check_spacing(calc, footing, id, noun.capitalize())
    calc.remark(f"The whole group may be {feet_inches(footing.site.agency.piles.tolerance)} out of place.")
    return calc


def check_foundation(calculation: Calculation, loading: Loading, footing: Footing) -> Foundation:
    agency, calc = loading.outline.agency, calculation.section("Loads on the footing")
    for label, name, value in (
        ("Length", "length", footing.length),
        ("Width", "width", footing.width),
        ("Toe", "toe", footing.toe),
        ("Heel", "heel", footing.heel),
    ):
        calc.given(label, name[0].upper(), value, "ft", key=f"footing.{name}")
    calc.remark(
        "Unfactored. Places are from the middle of the footing's underside. "
        + "Fill on the toe is left out. " * (not agency.stem.every_combination)
        + "The earth pressure is that of the highest section, all along the wall."
    )
    (actions := loading.finished(calc, footing)).record_sums()
    (id, noun), on = footing.held_by, loading.overburden
    name, calc = noun.capitalize(), _layout(calculation, footing)
    held = support(calc, footing, actions, actions.used(in_service(agency, bool(loading.carried.wind))), on)
    calc.remark("The worst of those cases.")
    factored = held.check(calc, id, name)
    if id == "pile":
        _check_surplus(calc, loading, footing, held.surplus)
    loading.check_horizontal(calc, footing)
    calc = calculation.section(f"{name}, in service")
    service = support(calc, footing, actions, actions.used(unfactored()), on)
    usual = service.greatest(calc, "s", id)

    calc, (full, level) = calculation.section(f"{name}, before the superstructure is on"), _fill_level(loading, footing)
    if level < full:
        calc.remark(
            f"The abutment cannot hold all its fill alone. The sheets stop it at Elev. {elevation(level)} "
            f"({agency.clauses.fill})."
        )
    calc.given("Elevation of the fill, with construction traffic on it", "z", level, "ft", key="backfill.elevation")
    calc.remark("The concrete is as before, and nothing is on the bearings.")
    (early := loading.being_built(calc, footing, level)).record_sums()
    before = support(calc, footing, early, early.used(alone(agency)), loading.on_heel(level))
    bare = before.check(calc, f"{id}.alone", f"{name}, without the superstructure")
    demands = Demand(factored, usual, held.lateral, held.uplift), Demand(bare, usual, before.lateral, before.uplift)

    calc, held = calculation.section("Footing: forces in a strip one foot wide"), held.worse(before)
    held.check_shear(calc, "footing", "Footing")
    return Foundation(held.moments(calc, service), demands, level if level < full else None)
