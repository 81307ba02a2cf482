"""The earth pressure on a semi-integral backwall, and what it and the buttress force do to it (VDOT 17.06-5, -11)."""

from dataclasses import dataclass

from ..backwall.earth import LineLoad, line_load, passive_terms, surcharge_on
from ..backwall.forces import TITLE, Action, wall_alone
from ..beam import Beam
from ..buttress import buttress_force
from ..code import loads
from ..record import Calculation
from . import formulas
from .layout import Layout


@dataclass(frozen=True)
class Buttress:
    """In the wall just outside the exterior girder at the acute corner."""

    Nu: float
    Vu: float
    Mu: float  # positive where it stretches the front face
    pull: float  # on that girder, toward the fill


@dataclass(frozen=True)
class Forces:
    passive: float  # unfactored, for each inch of the wall
    hogging: Action
    sagging: Action
    overhang: Action
    reaction: float
    buttress: Buttress | None


def _earth(calculation: Calculation, layout: Layout) -> tuple[float, LineLoad]:
    calc = calculation.section("Backwall: earth pressure")
    gamma, Kp, H, rise = passive_terms(calc, layout)
    z = calc.given("Depth to its bottom, H + Δh", "z", H + rise, "ft")
    p = calc.step("Passive pressure there", loads.passive_pressure, "p_h")(gamma, Kp, z)
    passive, surcharge = calc.step("Resultant", loads.triangle_resultant, key="backwall.load")(p, z), 0.0
    if layout.site.given.approach_slab is None:
        calc.remark("There is no approach slab, so traffic surcharge is added (VDOT 17.06-4).")
        surcharge = surcharge_on(calc, layout, H)
    return passive, line_load(calc, layout, "backwall", passive, surcharge, z)


def _buttress(calculation: Calculation, layout: Layout, passive: float, beam: Beam) -> Buttress:
    calc, bridge = calculation.section("Backwall: the buttress force at its acute corner"), layout.site.bridge
    skew, beam = abs(bridge.skew), beam.both_ways[layout.corner.outward > 0]
    M, V, bay, reaction = beam.end_moments[0], beam.end_shears[0], beam.spans[0], beam.reactions[0]
    calc.remark(
        "The manual's example does not follow this force into the backwall. Here the overhang carries it to the "
        "exterior girder, with no help from the deck and no friction on the plates. From there on the deck is taken "
        "to carry it, and the bays are not checked for it."
    )
    force = buttress_force(calc, layout.site, passive, "Square to the girders")
    Pu = calc.step("Factored", formulas.factored_force)(layout.agency.load_factors.earth, force)
    ahead = calc.given("From the wall's centreline to the rub plates", "e_p", layout.centre - layout.corner.plate, "in")
    e = calc.step("Lever at the girder", formulas.thrust_offset)(layout.corner.length, skew, ahead)
    return Buttress(
        calc.step("Thrust along the wall", formulas.along_wall, key="corner.Nu")(Pu, skew),
        calc.step("Shear, with the earth's", formulas.across_wall, key="corner.Vu")(Pu, skew, V),
        calc.step("Moment, with the earth's", formulas.corner_moment, key="corner.Mu")(Pu, e, M),
        calc.step("Pull on the girder", formulas.corner_pull, key="corner.pull")(
            Pu, skew, beam.end_couple, e, bay, reaction
        ),
    )


def wall_forces(calculation: Calculation, layout: Layout) -> Forces:
    passive, load = _earth(calculation, layout)
    calc = calculation.section(TITLE)
    alone = wall_alone(calc, layout, load.strength)

    def action(name: str, moment: float, shear: float) -> Action:
        service = calc.step(f"{name}, in service", loads.service_moment)(moment, load.service, load.strength)
        return Action(moment, shear, service)

    hogging, sagging = action("Hogging", alone.hogging, alone.Vu), action("Sagging", alone.sagging, 0)
    overhang = action("Overhang moment", max(alone.beam.end_moments), max(alone.beam.end_shears))
    buttress = _buttress(calculation, layout, passive, alone.beam) if layout.axes.skew else None
    return Forces(passive, hogging, sagging, overhang, alone.Ru, buttress)
