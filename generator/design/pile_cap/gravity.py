"""The weights on the piles, and on the cap in each of its two stages (FHWA 7.1.1, 7.1.2)."""

from dataclasses import dataclass

import shapely

from ..code import approach, caps, loads, stems
from ..girder_loads import heaviest_girder, presence
from ..record import Calculation, Section
from ..slab_load import lane_length, slab_span, slab_weight, with_slab_traffic
from .layout import Layout


@dataclass(frozen=True)
class OnCap:
    """One girder, and a load for each inch."""

    girder: float
    spread: float


@dataclass(frozen=True)
class Gravity:
    strength: float
    with_impact: float
    service: float
    superstructure: float  # the dead load that bears on the cap
    slab: float
    first_stage: OnCap
    finished: OnCap
    in_service: OnCap


def _own_weights(calc: Section, layout: Layout) -> tuple[float, float, float, float]:
    """Of the cap, the backwall, the wings and their parapets."""
    site, weight = layout.site, layout.agency.materials.concrete_weight
    cap = calc.step("Cap, at its mean height", loads.block_weight, "R_cap")(
        layout.length, layout.width, layout.mean_height, weight
    )
    wall = calc.step("Backwall, up to the road", loads.block_weight, "R_bw")(
        site.ends[1] - site.ends[0], layout.width, layout.wall_height, weight
    )
    if site.given.approach_slab:
        first, last = layout.corbel_ends
        corbel = calc.step("Corbel", stems.prism_weight)(shapely.Polygon(layout.corbel).area, last - first, weight)
        wall = calc.step("Both together", loads.forces_together, "R_bw")(wall, corbel)
    each = []
    for wing in layout.wings:
        area = wing.face.area + wing.chamfer**2 / 2 * wing.height_at(0) / wing.thickness
        each.append(
            calc.step(f"The {wing.side} wing{', and its chamfer' * bool(wing.chamfer)}", stems.prism_weight)(
                area, wing.thickness, weight
            )
        )
    wings, parapets = calc.step("Both wings", loads.forces_together, "R_wings")(*each), 0.0
    if site.bridge.parapet:
        lengths = [wing.length * wing.u_back for wing in layout.wings]
        parapets = calc.step("Parapets", caps.parapets)(
            site.bridge.parapet.weight, lengths[0], lengths[1], layout.width / layout.axes.cos
        )
    return cap, wall, wings, parapets


def gravity_loads(calculation: Calculation, layout: Layout) -> Gravity:
    site, agency, rules, f = layout.site, layout.agency, layout.rules, layout.agency.load_factors
    calc, given, count = calculation.section("Gravity loads"), site.given.reactions, len(site.girder_lines)
    cap, wall, wings, parapets = _own_weights(calc, layout)
    slab_width = layout.slab_ends[1] - layout.slab_ends[0]
    slab, surface = slab_weight(calc, site, slab_width), 0.0
    if slab:
        surface = calc.step("Wearing surface on it", approach.half_of_surface)(
            agency.approach_slab.wearing_surface, slab_span(site), slab_width
        )
    dead = calc.step("Dead load", caps.dead_load, key="abutment.dead_load")(
        given.dead, cap, wall, wings, parapets, slab
    )
    worn = calc.step("Wearing surface", loads.forces_together, "R_DW")(given.wearing_surface, surface)
    factors = presence(
        site, round(calc.step("Design lanes", loads.lanes, key="abutment.lanes")(site.bridge.clear_width))
    )
    lanes = max(factors, key=lambda n: n * factors[n])
    lane = calc.step("One lane, with any lane load on the approach slab; no impact", loads.lane_reaction)(
        given.truck, given.lane, agency.lane_load, lane_length(site)
    )
    live = calc.step(f"Live load: {lanes} loaded governs", loads.live_reaction, key="abutment.live_load")(
        factors[lanes], lanes, lane
    )
    live = with_slab_traffic(calc, site, live)
    Pu = calc.step("Strength I", loads.strength_reaction, "P_u", "abutment.Pu")(
        f.dead, dead, f.wearing_surface, worn, f.live, live
    )
    struck = calc.step("Live load with impact", stems.with_impact)(
        live, factors[lanes], lanes, rules.impact, given.truck
    )
    top = calc.step("Strength I, at the heads of the piles", loads.strength_reaction, "P_u")(
        f.dead, dead, f.wearing_surface, worn, f.live, struck
    )
    service = calc.step("Service I", loads.service_reaction, "P_s")(dead, worn, live)

    calc = calculation.section("Loads on the cap")
    girder, length = heaviest_girder(calc, site), layout.length
    building = site.or_default(
        "reactions.construction", given.construction, 0, "kip", "none before the backwall is cast"
    )
    first = OnCap(
        calc.step("First stage: the girder, with any construction load", caps.factored)(
            rules.first_stage, girder.noncomposite + building
        ),
        calc.step("The cap and the wet backwall", loads.spread, "w_u")(rules.first_stage * (cap + wall), length),
    )
    share = calc.step("Finished: live load on one girder", caps.live_on_girder)(
        factors[lanes], lanes, rules.impact, given.truck, given.lane, count
    )
    on_girder = girder.noncomposite + girder.composite, girder.wearing_surface, share
    on_slab = cap + wall + slab, surface, live - loads.live_reaction(factors[lanes], lanes, given.truck + given.lane)

    def strength(label: str, forces: tuple[float, float, float], key: str = "") -> float:
        return calc.step(label, loads.strength_reaction, key=key)(
            f.dead, forces[0], f.wearing_surface, forces[1], f.live, forces[2]
        )

    finished = OnCap(
        strength("That girder, Strength I", on_girder, "girder.Pu"),
        calc.step("For each foot", loads.spread, "w_u")(strength("The abutment and the slab", on_slab), length),
    )
    in_service = OnCap(
        calc.step("That girder, in service", loads.service_reaction)(*on_girder),
        calc.step("And for each foot", loads.spread, "w_s")(sum(on_slab), length),
    )
    return Gravity(Pu, top, service, given.dead + wall + slab, slab, first, finished, in_service)
