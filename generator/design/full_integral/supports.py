"""The two bolts and the plate that hold each girder until the backwall is cast (VDOT 17.04-31 to -36)."""

from dataclasses import dataclass

from ....details.lengths import EIGHTH, round_down, round_up
from ....details.quantities import STEEL_WEIGHT
from ..code import loads, steel
from ..record import Calculation, Section, lightest
from .layout import Layout
from .piles import PileRow

_EDGE = 1.25  # least edge distance in bolt diameters (AASHTO table 6.13.2.6.6-1, rolled or gas-cut edges)
_THICKEST_PLATE = 3.0
NUT_WIDTH = 1.75  # of a heavy hex nut across its corners, in bolt diameters


@dataclass(frozen=True)
class Support:
    bolt: float
    gauge: float  # between the two bolts, square to the girder
    edge: float
    plate_a: float


def _edge(layout: Layout, bolt: float) -> float:
    return max(layout.rules.supports.edge, round_up(_EDGE * bolt, EIGHTH))


def _gauge(layout: Layout, bolt: float) -> float:
    return round_down(layout.girder.bottom_width - 2 * _edge(layout, bolt), 0.25)


def erection_load(calc: Section, layout: Layout, allowance: float, unit_weight: float) -> tuple[float, float]:
    """On one girder's support: the girder's weight, and the whole factored load."""
    site, factors, given = layout.site, layout.agency.load_factors, layout.site.given.reactions
    estimate = allowance * layout.girder.area * unit_weight * site.end_span / 2
    why = f"{allowance:g} times the weight of half the end span of this girder section"
    erection = site.or_default("reactions.erection", given.erection, estimate, "kip", why)
    construction = site.or_default(
        "reactions.construction", given.construction, layout.rules.supports.construction_load, "kip"
    )
    return erection, calc.step("Load on one girder's support", loads.erection_load, key="support.Pu")(
        factors.dead, erection, factors.construction, construction
    )


def sway_force(calc: Section, layout: Layout, piles: PileRow, movement: float, flexibility: float) -> float:
    agency = layout.agency
    if piles.cantilever < piles.fixity:
        calc.remark(
            "As in the manual, a pile is a cantilever from its depth of fixity. The p-y analysis finds it stiffer, so "
            "the supports should not carry the girders through the whole range of temperature."
        )
    return calc.step("Force that moves all the piles", loads.sway_force)(
        agency.load_factors.thermal, movement, agency.materials.steel_modulus, flexibility
    )


def check_bolts(calculation: Calculation, layout: Layout, piles: PileRow, movement: float, bolt: float) -> float:
    """Returns the load on the support."""
    calc, rules, agency = calculation.section("Temporary support: bolts"), layout.rules.supports, layout.agency
    phi, E, count = agency.resistance, agency.materials.steel_modulus, 2 * layout.site.bridge.girders.count
    _, Pu = erection_load(calc, layout, rules.steel_allowance, STEEL_WEIGHT)
    calc.given("Bolt diameter", "d", bolt, "in", key="bolt.diameter")
    calc.remark("As in the manual, one bolt takes the whole load, on its gross area.")
    area = calc.step("Area of a bolt", steel.round_area)(bolt)
    slender = calc.step("Slenderness of the longest", steel.slenderness)(
        rules.effective_length, max(layout.gaps), bolt / 4, rules.bolt_yield, E
    )
    Fcr = calc.step("Buckling stress", steel.buckling_stress)(slender, rules.bolt_yield)
    calc.step("Axial resistance", steel.axial_resistance, key="bolt.Pr")(phi.bolt_axial, Fcr, area)
    Fcr = calc.step("The later buckling stress, which is less", steel.buckling_stress_10th)(slender, rules.bolt_yield)
    Pr = calc.step("Axial resistance that governs", steel.axial_resistance)(phi.bolt_axial, Fcr, area)
    calc.check("bolt.axial", "Temporary bolts: axial", Pu, Pr, "kip", "AASHTO 6.9.2.1")

    friction = calc.step("Force at which the flange slides on a bolt", loads.bolt_friction, key="bolt.friction")(
        rules.friction, Pu
    )
    inertia = calc.step("Moment of inertia of a bolt", steel.round_inertia, "I_b")(bolt)
    flexibility = calc.step("Flexibility of piles and bolts", loads.support_flexibility)(
        piles.fixity, min(layout.gaps), piles.count, layout.pile.Iy, count, inertia
    )
    sway = sway_force(calc, layout, piles, movement, flexibility)
    Vu = calc.step("Force on one bolt", loads.bolt_force, key="bolt.Vu")(friction, sway, count)
    Mu = calc.step("Moment in the shortest bolt", loads.lever_moment, key="bolt.Mu")(Vu, min(layout.gaps))
    Mn = calc.step("Resistance of one bolt", steel.bolt_moment, key="bolt.Mn")(rules.bolt_yield, bolt)
    calc.check("bolt.bending", "Temporary bolts: bending", Mu, phi.bolt_bending * Mn, "kip-ft", "VDOT 17.04-34")
    ratio = calc.step("Axial force and bending", steel.interaction)(Pu, Pr, Mu, phi.bolt_bending, Mn)
    calc.check("bolt.interaction", "Temporary bolts: axial and bending", ratio, 1, "", "AASHTO 6.9.2.2")
    Vr = calc.step("Shear resistance of one bolt", steel.bolt_shear)(phi.bolt_shear, area, rules.bolt_tensile_strength)
    calc.check("bolt.shear", "Temporary bolts: shear", Vu, Vr, "kip", "AASHTO 6.13.2.12")
    calc.at_least(
        "bolt.diameter", "Temporary bolts: diameter", bolt, min(rules.bolt_diameters), "in", "VDOT 17.05, item 19"
    )
    needed = layout.girder.web + max(rules.plate_b_width, NUT_WIDTH * bolt)
    calc.at_least(
        "bolt.gauge", "Temporary bolts: room beside the web", _gauge(layout, bolt), needed, "in", "VDOT 17.03-25"
    )
    return Pu


def check_plate(calculation: Calculation, layout: Layout, Pu: float, bolt: float, thickness: float) -> None:
    calc, rules, phi = (
        calculation.section("Temporary support: Plate A"),
        layout.rules.supports,
        layout.agency.resistance.plate,
    )
    flange = layout.girder.bottom_width
    calc.given("Thickness", "t", thickness, "in", key="plate_a.thickness")
    span = calc.step("Span, no less than that between the bolts", steel.plate_span)(
        flange, rules.edge, abs(layout.site.bridge.skew)
    )
    Mu = calc.step("Moment", steel.plate_moment, key="plate_a.Mu")(Pu, flange, span)
    Mr = calc.step("Resistance", steel.plate_moment_resistance)(phi, rules.plate_yield, rules.plate_a_width, thickness)
    calc.check("plate_a.flexure", "Plate A: flexure", Mu, Mr, "kip-ft", "VDOT 17.04-35")
    Vu = calc.step("Shear", steel.plate_shear)(Pu, flange, span)
    Vr = calc.step("Resistance", steel.plate_shear_resistance)(phi, rules.plate_yield, rules.plate_a_width, thickness)
    calc.check("plate_a.shear", "Plate A: shear", Vu, Vr, "kip", "AASHTO 6.13.5.3")
    calc.at_least(
        "plate_a.thickness", "Plate A: thickness", thickness, rules.least_plate_a, "in", "VDOT 17.05, item 20"
    )
    room = min(layout.gaps) - layout.rules.filler
    calc.at_most("plate_a.room", "Plate A: with its nut, under the flange", thickness + bolt, room, "in", "Geometry")
    calc.remark("Plate B is a washer and needs no design (VDOT 17.04-36).")


def design_support(calculation: Calculation, layout: Layout, piles: PileRow, movement: float) -> Support:
    pins, rules = layout.site.given.design, layout.rules.supports
    diameters = sorted(rules.bolt_diameters)
    bolt = pins.bolt or lightest(diameters, lambda calc, d: check_bolts(calc, layout, piles, movement, d))
    Pu = check_bolts(calculation, layout, piles, movement, bolt)
    thicknesses = (rules.least_plate_a + i * EIGHTH for i in range(int(_THICKEST_PLATE / EIGHTH)))
    plate = pins.plate_a or lightest(thicknesses, lambda calc, t: check_plate(calc, layout, Pu, bolt, t))
    check_plate(calculation, layout, Pu, bolt, plate)
    return Support(bolt, max(_gauge(layout, bolt), layout.girder.web + bolt + 0.5), _edge(layout, bolt), plate)
