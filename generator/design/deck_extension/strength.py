"""The loads on a deck extension, and the checks of a strip one foot wide (VDOT 17.08-8 to -17)."""

from dataclasses import dataclass

from ....details import units
from ....details.lengths import FOOT, inches
from ..code import concrete, loads, slabs
from ..members import Member
from ..record import Calculation, Section
from .cage import Cage
from .outline import Outline, to_bearings


@dataclass(frozen=True)
class Forces:
    span: float
    mean_depth: float
    lane_depth: float  # under an axle beside the curb
    pressure: float
    Mu: float
    Mu_one_lane: float
    Vu: float
    service: float  # at the tip


def _lane_depth(outline: Outline) -> float:
    site = outline.site
    aside = max(site.bridge.clear_width / 2 - outline.rules.loads.axle_from_curb, 0) / site.axes.cos
    return min(outline.depth(sum(site.ends) / 2 + side * aside, outline.bearing_line) for side in (-1, 1))


def forces(calculation: Calculation, outline: Outline) -> Forces:
    calc, site, rules = calculation.section("Deck extension: loads on a strip 1 ft wide"), outline.site, outline.rules
    agency, bridge, factors, live = site.agency, site.bridge, site.agency.load_factors, rules.loads
    calc.remark(
        "As in the manual, the extension is a cantilever that is fixed on the line of bearings, with an axle at its "
        "tip and no support from the backwall. The end diaphragms, the deck beyond them, and the weight of a parapet "
        "or a collision with it, are for the design of the superstructure and are not checked here."
    )
    S = calc.step("Cantilever, along the girders", slabs.cantilever_span)(
        rules.overhang, rules.backwall, to_bearings(site), abs(bridge.skew)
    )
    h = at_end = calc.step("Mean depth on the line of bearings", slabs.mean_depth)(
        outline.edge_depth, outline.crown_depth(outline.bearing_line)
    )
    if abs(site.rise) > 1e-6:
        at_end = calc.step("Mean depth at the end of slab", slabs.mean_depth, "h_end")(
            outline.depth(site.ends[0], 0), outline.crown_depth(0)
        )
    V_DC = calc.step("Own weight", slabs.own_weight)(agency.materials.concrete_weight, max(h, at_end), S)
    M_DC = calc.step("Its moment", slabs.own_moment)(V_DC, S)
    K_p = site.or_default(
        "backfill.passive_coefficient", site.given.backfill.passive_coefficient, live.passive_coefficient, ""
    )
    q = calc.step("Passive force on the end of slab", slabs.passive_force)(K_p, site.fill_weight, at_end)
    M_EH = calc.step("Its moment about mid-depth", slabs.passive_moment)(q, at_end)

    def factored(label: str, strip: float, key: str) -> float:
        M_LL = calc.step("Axle and lane load", slabs.live_moment)(live.axle, agency.lane_load, S, strip)
        return calc.step(label, slabs.strength_moment, key=key)(
            factors.dead, M_DC, factors.live, live.impact, M_LL, factors.earth, M_EH
        )

    lanes = calc.step("Design lanes", loads.lanes)(bridge.clear_width)
    E = calc.step("Width that carries an axle, as in the manual", slabs.strip_for_lanes)(S, bridge.width, lanes)
    Mu = factored("Factored moment", E, "extension.Mu")
    V_LL = calc.step("Shear from axle and lane load", slabs.live_shear)(live.axle, agency.lane_load, S, E)
    Vu = calc.step("Factored shear", slabs.strength_shear, key="extension.Vu")(
        factors.dead, V_DC, factors.live, live.impact, V_LL
    )
    service = calc.step("Service load, all taken at the tip", slabs.service_tip_load)(V_DC, live.impact, V_LL, M_EH, S)
    calc.remark("The manual leaves out the narrower strip for one loaded lane. It takes multiple presence as 1.0.")
    E_1 = calc.step("Width for one lane", slabs.strip_for_one_lane)(S, bridge.width)
    E_1 = calc.step("Without multiple presence", slabs.without_presence)(agency.multiple_presence[0], E_1)
    one_lane = factored("Factored moment, one lane", E_1, "extension.Mu_one_lane")
    return Forces(S, h, _lane_depth(outline), q, Mu, one_lane, Vu, service)


def _deck_steel(cage: Cage) -> float:
    return units.of(cage.rules.deck_top_steel, "in²/ft")


def _strip(cage: Cage, depth: float, name: str = "Deck extension") -> Member:
    agency, main = cage.outline.site.agency, cage.main
    steel = slabs.with_deck_steel(main.size.area, main.spacing, _deck_steel(cage))
    fc, inset = agency.materials.backwall_concrete.strength, agency.reinforcement.to_main_bars
    return Member("extension", name, agency, fc, depth, FOOT, FOOT, FOOT, steel * FOOT, inset, inset, main.spacing)


def check_strength(calculation: Calculation, cage: Cage, on: Forces) -> None:
    calc, main = calculation.section("Deck extension: flexure and shear"), cage.main
    calc.remark(
        f"The top bars are {main}. Assumed, from the agency profile: the deck has {cage.rules.deck_top_steel:g} in² a "
        "foot of top longitudinal steel, which runs to the end of slab and is developed on the line of bearings. It is "
        "counted here, but is not in the model. Confirm it against the deck design."
    )
    steel = calc.step("With the deck's top steel", slabs.with_deck_steel)(
        main.size.area, main.spacing, _deck_steel(cage)
    )
    mean = _strip(cage, on.mean_depth)
    mean.minimum_steel(calc, on.Mu, mean.flexure(calc, on.Mu))
    calc.remark("Crack control is not applied to a deck (VDOT 17.08-13).")

    calc.given("Depth under the middle of an axle beside the curb", "h", on.lane_depth, "in")
    _strip(cage, on.lane_depth, "Deck extension, one lane").flexure(calc, on.Mu_one_lane, "_one_lane")
    calc.remark(
        "The manual does not check shear, and AASHTO 5.14.4.1 waives it for a slab designed on these strips. It is "
        "checked here at that depth, on the manual's strip. It is not checked on the strip for one lane, which is "
        "narrower than the axle."
    )
    _strip(cage, on.lane_depth).concrete_shear(calc, on.Vu, on.Mu)
    _check_distribution(calculation.section("Deck extension: distribution steel"), cage, steel, on.span)


def _check_distribution(calc: Section, cage: Cage, steel: float, span: float) -> None:
    deck, across, name = cage.rules.deck_transverse, cage.across, "Deck extension"
    calc.remark(f"Assumed, from the agency profile: the deck's transverse bars are {deck}, up to the end of slab.")
    needed = calc.step("Distribution steel", slabs.distribution_steel)(steel, span)
    in_deck = calc.step("In the deck", concrete.steel_per_foot, "A_deck")(deck.size.area, deck.spacing)
    provided = calc.step(f"With the bars across, {across}", slabs.with_deck_steel, "A_prov")(
        across.size.area, across.spacing, in_deck
    )
    calc.at_least("extension.distribution", f"{name}: distribution steel", provided, needed, "in²/ft", "AASHTO 9.7.3.2")


def check_detailing(calculation: Calculation, cage: Cage) -> None:
    calc, outline, main = calculation.section("Deck extension: detailing"), cage.outline, cage.main
    agency, source = outline.site.agency, "VDOT 17.08-12"
    largest, greatest = max(cage.rules.sizes), agency.reinforcement.greatest_spacing
    label = "Deck extension: top bars"
    calc.at_most("extension.bar_size", f"{label}, diameter", main.size.diameter, largest.diameter, "in", source)
    least = cage.rules.least_spacing
    calc.at_least("extension.least_spacing", f"{label}, least spacing", main.spacing, least, "in", source)
    calc.at_most("extension.spacing", f"{label}, spacing", main.spacing, greatest, "in", "AASHTO 5.10.8; VDOT 17.09")
    hook, behind = cage.anchorage.hook(calc), (cage.hook_end - outline.bearing_line) / outline.site.axes.cos
    calc.at_least("extension.hook", f"{label}, length to the hook", behind, hook, "in", "AASHTO 5.11.2.4")
    height = main.size.narrowest_u
    calc.at_most("extension.hook_height", f"{label}, height of the hook", height, cage.hook_room, "in", "Geometry")
    fc, inset = agency.materials.backwall_concrete.strength, agency.reinforcement.to_main_bars
    breadth, deepest = -outline.front, outline.depths[1]
    whole = Member("extension", "Deck extension", agency, fc, deepest, breadth, breadth, breadth, 0, inset, inset, 0)
    whole.temperature(calc, cage.bottom, "bottom bars along")
    whole.temperature(calc, cage.across, "bottom bars across")


def _later_deflection(calc: Section, edge: Member, on: Forces) -> float:
    materials = edge.agency.materials
    E_c = calc.step("Modulus of the concrete", slabs.modulus_8th)(materials.concrete_weight, edge.fc)
    n = calc.step("Modular ratio", slabs.exact_modular_ratio)(materials.steel_modulus, E_c)
    c = calc.step("Neutral axis", slabs.cracked_depth)(n, edge.steel, FOOT, edge.d)
    I_cr = calc.step("Cracked there", slabs.cracked_inertia)(FOOT, c, n, edge.steel, edge.d)
    return calc.step("Deflection, fully cracked", slabs.tip_deflection)(on.service, on.span, E_c, I_cr)


def check_deflection(calculation: Calculation, cage: Cage, on: Forces) -> float:
    """Returns how far the bearings may compress before the extension bears on the backwall."""
    calc, outline = calculation.section("Deck extension: deflection"), cage.outline
    materials, edge, filler = outline.site.agency.materials, _strip(cage, outline.edge_depth), outline.rules.filler
    E_c = calc.step("Modulus of the concrete", slabs.modulus_by_weight)(materials.concrete_weight, edge.fc)
    n = calc.step("Modular ratio", slabs.modular_ratio)(materials.steel_modulus, E_c)
    c = calc.step("Neutral axis, at the edge of the deck", slabs.cracked_depth)(n, edge.steel, FOOT, edge.d)
    I_cr = calc.step("Cracked there", slabs.cracked_inertia)(FOOT, c, n, edge.steel, edge.d)
    I_g = calc.step("Gross there", slabs.gross_inertia)(FOOT, edge.thickness)
    M_cr = calc.step("Cracking moment, of the mean depth", concrete.cracking_moment)(edge.fc, FOOT, on.mean_depth)
    I_e = calc.step("Effective, as in the manual", slabs.effective_inertia)(M_cr, on.Mu, I_g, I_cr)
    calc.step("Deflection, as in the manual", slabs.tip_deflection, key="extension.deflection")(
        on.service, on.span, E_c, I_e
    )
    calc.remark(
        "That pairs the edge's stiffness with a deeper section's cracking moment, so the check is made cracked."
    )
    cracked = calc.step("Deflection, fully cracked", slabs.tip_deflection)(on.service, on.span, E_c, I_cr)
    calc.remark("Again with the later modulus, and a ratio that is not rounded. The greater deflection governs.")
    cracked = max(cracked, _later_deflection(calc, edge, on))
    label = f"Deck extension: deflection, against half of the {inches(filler)} filler"
    calc.check("extension.deflection", label, cracked, filler / 2, "in", "VDOT 17.08-1")
    calc.remark("The bearings are not designed here. What is left of the limit is theirs, and the sheets give it.")
    return calc.step("Left for the bearings", slabs.left_for_bearings)(filler, cracked)
