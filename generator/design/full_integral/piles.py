"""The single row of piles (VDOT 17.04-19 to -25, 17.03-15)."""

from dataclasses import dataclass
from statistics import mean

from ....details import units
from ....details.lengths import round_down
from ..code import loads, steel
from ..members import pile_area, weak_axis_moment
from ..record import Calculation, lightest
from .earth import Earth
from .layout import Layout
from .wings import StandingEar, UBack, Wing


@dataclass(frozen=True)
class Gravity:
    """The whole abutment's load on its piles."""

    strength: float
    service: float
    wing: float  # the weight of one wing, with any footing under it


@dataclass(frozen=True)
class PileRow:
    count: int
    spacing: float
    positions: tuple[float, ...]  # s
    length: float
    fixity: float
    cantilever: float  # the length of one that is as stiff as a pile, which is less if the soil is known
    resistance: float
    strength_load: float
    service_load: float


def _face(wing: Wing) -> float:
    """Its area in elevation."""
    beside = wing.beside_backwall if isinstance(wing, UBack) else 0.0
    return wing.length * sum(wing.heights) / 2 + beside * wing.heights[0]


def gravity(calculation: Calculation, layout: Layout, earth: Earth) -> Gravity:
    site, agency, calc = layout.site, layout.agency, calculation.section("Vertical loads")
    reactions, slab, weight = site.given.reactions, site.given.approach_slab, agency.materials.concrete_weight
    length = calc.step("Length of the footing", loads.along_skew, key="footing.length")(
        site.bridge.width, abs(site.bridge.skew)
    )
    footing = calc.step("Footing", loads.block_weight, "R_ftg")(length, layout.width, earth.footing.height, weight)
    neat = calc.step("Backwall below the deck", loads.block_weight, "R_neat")(
        length, layout.width, layout.height - site.bridge.deck, weight
    )
    heavier = max(layout.wings, key=_face)
    wing = calc.step("Each wing, as the heavier", loads.wing_weight, "R_wing")(
        heavier.length, heavier.thickness, *heavier.heights, weight
    )
    if isinstance(heavier, UBack):
        beside = calc.step("Its part beside the backwall", loads.block_weight)(
            heavier.beside_backwall, heavier.thickness, heavier.heights[0], weight
        )
        wing = calc.step("Both together", loads.forces_together, "R_wing")(wing, beside)
    if isinstance(heavier, StandingEar):
        under = calc.step("The footing under it", loads.block_weight)(
            heavier.length, layout.width, layout.footing_height, weight
        )
        wing = calc.step("Both together", loads.forces_together, "R_wing")(wing, under)
    slab_weight = slab_length = 0.0
    if slab and not reactions.includes_approach_slab:
        slab_length = slab.length
        slab_weight = calc.step("Half the approach slab", loads.slab_reaction)(
            slab.length, site.bridge.width, layout.site.slab_thickness, weight
        )
    elif slab:
        calc.remark("The reactions given include the approach slab.")
    dead = calc.step("Dead load", loads.dead_reaction, key="abutment.dead_load")(
        reactions.dead, footing, neat, wing, slab_weight
    )
    lane = calc.step("One lane, with any lane load on the approach slab; no impact", loads.lane_reaction)(
        reactions.truck, reactions.lane, agency.lane_load, slab_length
    )
    lanes = round(calc.step("Design lanes", loads.lanes, key="abutment.lanes")(site.bridge.clear_width))
    presence = {n: agency.multiple_presence[min(n, len(agency.multiple_presence)) - 1] for n in range(1, lanes + 1)}
    worst = max(presence, key=lambda n: n * presence[n])
    live = calc.step(f"Live load: {worst} loaded governs", loads.live_reaction, key="abutment.live_load")(
        presence[worst], worst, lane
    )
    factors = agency.load_factors
    if not site.file.given(f"abutments.{site.name}.reactions.wearing_surface"):
        site.or_default("reactions.wearing_surface", None, 0, "kip", "none, unless it is in the dead load given")
    return Gravity(
        calc.step("Strength I", loads.strength_reaction, key="abutment.Pu")(
            factors.dead, dead, factors.wearing_surface, reactions.wearing_surface, factors.live, live
        ),
        calc.step("Service I", loads.service_reaction)(dead, reactions.wearing_surface, live),
        wing,
    )


def _least_end(layout: Layout) -> float:
    rules = layout.agency.piles
    return (rules.edge + rules.tolerance + layout.pile.nominal / 2) / layout.axes.cos


def _spacing_limits(layout: Layout) -> tuple[float, float]:
    rules = layout.agency.piles
    least = max(rules.least_spacing, rules.least_spacing_in_sizes * layout.pile.nominal)
    return least, min(rules.greatest_spacing, mean(layout.site.bays))


def _spacing(layout: Layout, count: int) -> float:
    return round_down((layout.length - 2 * _least_end(layout)) / (count - 1))


def _bending(calculation: Calculation, layout: Layout, axial: float, movement: float) -> tuple[float, float, float]:
    """The depth to fixity, the thermal moment, and the length of a cantilever that stands for the pile."""
    given = layout.site.given.foundation
    if given.fixity_depth and given.thermal_moment is not None:
        return given.fixity_depth, given.thermal_moment, given.fixity_depth
    from ..lateral.thermal import bent

    return bent(calculation, layout.site, layout.pile, movement, axial)


def check_piles(calculation: Calculation, layout: Layout, load: Gravity, movement: float, count: int) -> PileRow:
    site, agency, pile = layout.site, layout.agency, layout.pile
    given, rules, phi, E = site.given.foundation, agency.piles, agency.resistance, agency.materials.steel_modulus
    assert given.length and given.resistance
    fixity, moment, cantilever = _bending(calculation, layout, load.strength / count, movement)
    calc = calculation.section(f"Piles: {count} {pile.name}, bending about the weak axis")
    calc.given("Number of piles", "n", count, "", key="pile.count")
    spacing = calc.given("Spacing, in whole inches", "S_p", _spacing(layout, count), "in", key="pile.spacing")
    least, greatest = _spacing_limits(layout)
    calc.at_least("pile.least_spacing", "Piles: least spacing", spacing, least, "in", "VDOT 17.03-15")
    calc.at_most("pile.greatest_spacing", "Piles: greatest spacing", spacing, greatest, "in", "VDOT 17.03-15, 17.04-1")
    calc.at_least(
        "pile.edge", "Piles: edge distance", (layout.width - pile.nominal) / 2, rules.edge, "in", "VDOT 17.03-15"
    )

    Pu = calc.step("Strength I load on a pile", loads.share, "P_u", key="pile.Pu")(load.strength, count)
    Ps = calc.step("Service I load on a pile", loads.share, "P_s", key="pile.Ps")(load.service, count)
    calc.check("pile.geotechnical", "Piles: geotechnical resistance given", Pu, given.resistance, "kip", "Project file")
    Fy = site.pile_yield
    slender = calc.step("Slenderness, to the depth of fixity", steel.slenderness)(
        rules.effective_length, fixity, pile.ry, Fy, E
    )
    Fcr = calc.step("Buckling stress", steel.buckling_stress)(slender, Fy)
    calc.step("Axial resistance", steel.axial_resistance, key="pile.Pr")(phi.pile_axial, Fcr, pile.area)
    calc.step("If damaged in driving", steel.axial_resistance, key="pile.Pr_damaged")(phi.pile_damaged, Fcr, pile.area)
    Fcr = calc.step("The later buckling stress, which is less", steel.buckling_stress_10th)(slender, Fy)
    area = pile_area(calc, pile, E, Fcr)
    Pr = calc.step("Axial resistance that governs", steel.axial_resistance, key="pile.Pr_governing")(
        phi.pile_axial, Fcr, area
    )
    calc.check("pile.axial", "Piles: axial", Pu, Pr, "kip", "AASHTO 6.9.2.1")
    damaged = calc.step("If damaged in driving", steel.axial_resistance)(phi.pile_damaged, Fcr, area)
    calc.check("pile.damaged", "Piles: axial, damaged in driving", Pu, damaged, "kip", "AASHTO 6.5.4.2")

    Mn = weak_axis_moment(calc, pile, E, Fy)
    gamma_TU = agency.load_factors.thermal
    Mt = calc.step(
        f"Thermal moment, from the pile analysis {'above' if given.thermal_moment is None else 'given'}",
        loads.factored_moment,
        "M_t",
        key="pile.Mu",
    )(gamma_TU, moment)
    ratio = calc.step("Axial force and bending", steel.interaction)(Pu, Pr, Mt, phi.pile_bending, Mn)
    calc.check("pile.interaction", "Piles: axial and bending", ratio, 1, "", "AASHTO 6.9.2.2")
    Mu = calc.step("With P-delta", loads.with_p_delta)(Mt, Pu, gamma_TU, movement)
    ratio = calc.step("Axial force and bending, with P-delta", steel.interaction)(Pu, Pr, Mu, phi.pile_bending, Mn)
    calc.check("pile.p_delta", "Piles: axial and bending with P-delta", ratio, 1, "", "AASHTO 6.9.2.2")

    first = sum(site.ends) / 2 - spacing * (count - 1) / 2
    positions = tuple(first + i * spacing for i in range(count))
    return PileRow(count, spacing, positions, given.length, fixity, cantilever, given.resistance, Pu, Ps)


def design_piles(calculation: Calculation, layout: Layout, load: Gravity, movement: float) -> PileRow:
    count = layout.site.given.design.piles
    if count is None:
        least, _ = _spacing_limits(layout)
        most = max(int((layout.length - 2 * _least_end(layout)) // least) + 1, 2)
        count = lightest(range(2, most + 1), lambda trial, n: check_piles(trial, layout, load, movement, n))
    elif _spacing(layout, count) < layout.pile.depth / layout.axes.cos + 1:
        message = f"{count} piles would touch one another in a footing {units.to(layout.length, 'ft'):.1f} ft long"
        raise layout.site.refuse("design.piles", message, "Give fewer, or leave the number to be sized")
    return check_piles(calculation, layout, load, movement, count)
