"""What acts on the footing of an abutment with a stem."""

from collections.abc import Sequence
from dataclasses import dataclass

from ....details.geometry import Vec3
from ..code import loads, stems
from ..girder_loads import presence
from ..record import Calculation, Section
from ..site import Site
from ..slab_load import lane_length, slab_span, slab_weight, with_slab_traffic
from .actions import Actions, force_factor
from .bearings import Checked, check_bolts, check_pad
from .fill import Fill, is_spanned
from .outline import Outline
from .retaining_wing import own_start
from .rub_plates import Thrust
from .wings import HungLoad

_LANE = 144.0


@dataclass(frozen=True)
class Carried:
    """Unfactored, from the superstructure. Forces along the bridge are toward the span."""

    dead: float
    wearing_surface: float
    live: float
    one_lane: float
    off_centre: float  # the greatest moment of the live load about the middle of the deck
    slab: float  # on a fixed backwall's seat
    friction: float
    braking: float
    wind: float
    on_stem: float  # the live load, with any impact
    construction: float  # on the finished superstructure, before it is opened
    bearings: Checked | None = None

    def on_bolts(self, site: Site) -> float:
        """Factored, along the bridge."""
        factors = site.agency.load_factors
        return (force_factor(site.agency) * self.friction + factors.live * self.braking) * site.given.bearings.fixed


def slab_cover(outline: Outline) -> float:
    """The fill over a buried approach slab."""
    wall = outline.deck_end.fixed_backwall
    if not (outline.seating.continuous or (wall and wall.seat and not wall.in_roadway)):
        return 0.0
    seat = outline.averaged(wall.seat)[0] if wall and wall.seat else outline.base
    return max(outline.averaged(outline.grade)[0] - seat - outline.site.slab_thickness, 0)


def _slab(calc: Section, outline: Outline) -> float:
    site, width = outline.site, outline.site.bridge.width
    weight = slab_weight(calc, site, width)
    if not weight or not (cover := slab_cover(outline)):
        return weight
    fill = calc.step("The fill on that half", loads.slab_reaction, "R")(slab_span(site), width, cover, site.fill_weight)
    return calc.step("Both together", loads.forces_together, "R_slab")(weight, fill)


def _live(calc: Section, site: Site) -> tuple[float, float, float, float, float]:
    """The whole, that with impact, one lane alone, the greatest moment off centre; and the lanes that govern."""
    agency, bridge, reactions = site.agency, site.bridge, site.given.reactions
    lane = calc.step("One lane, with any lane load on the approach slab; no impact", loads.lane_reaction)(
        reactions.truck, reactions.lane, agency.lane_load, lane_length(site)
    )
    factors = presence(site, round(calc.step("Design lanes", loads.lanes, key="abutment.lanes")(bridge.clear_width)))
    worst = max(factors, key=lambda n: n * factors[n])
    live = calc.step(f"Live load: {worst} loaded governs", loads.live_reaction, key="abutment.live_load")(
        factors[worst], worst, lane
    )
    live = on_stem = with_slab_traffic(calc, site, live)
    if impact := agency.stem.impact:
        length = site.ends[1] - site.ends[0]
        calc.step("For each foot of the footing", loads.spread, key="footing.live_load")(live, length)
        on_stem = calc.step("With impact", stems.with_impact)(live, factors[worst], worst, impact, reactions.truck)
        calc.step("For each foot of the stem", loads.spread, key="stem.live_load")(on_stem, length)
    aside = max(m * n * lane * max(bridge.clear_width - n * _LANE, 0) / 2 for n, m in factors.items())
    aside = calc.given("Its greatest moment, with the lanes against one curb", "M", aside / site.axes.cos, "kip-ft")
    return live, on_stem, factors[1] * lane, aside, worst * factors[worst]


def _from_bearings(calc: Section, outline: Outline, dead: float, pads: Checked | None) -> float:
    site, bridge, given = outline.site, outline.site.bridge, outline.site.given.bearings
    if pads and given.friction is None and not given.fixed:
        return calc.given("Force from the bearings, as below", "H_TU", pads.force, "kip", key="bearings.force")
    mu = site.or_default("bearings.friction", given.friction, site.agency.stem.seats.bearing_friction, "")
    friction = calc.step("Force from the bearings", stems.bearing_force, "H_TU", "bearings.force")(mu, dead)
    if not given.fixed:
        return friction
    rubbing = outline.deck_end.rubbing
    share, earth = 0.5 if len(bridge.spans) == 1 else 0.375, rubbing.pressure if rubbing else 0.0
    return calc.step("They are fixed, so they hold the whole bridge", stems.anchor_force, key="bearings.force")(
        mu, dead, bridge.length, share, site.end_span, earth, bridge.width
    )


def carried(calculation: Calculation, outline: Outline) -> Carried:
    site, agency, calc = outline.site, outline.agency, calculation.section("Loads from the superstructure")
    reactions, fixed, weight = site.given.reactions, site.given.bearings.fixed, _slab(calc, outline)
    buried = outline.deck_end.fixed_backwall is not None or outline.seating.continuous
    end = outline.deck_end.weight + weight * (not buried)
    end = calc.given("The end of the deck, with any approach slab on it", "R_end", end, "kip")
    dead = calc.step("Dead load on the bearings", loads.forces_together, "R_DC", "abutment.dead_load")(
        reactions.dead, end
    )
    live, on_stem, one_lane, aside, lanes = _live(calc, site)
    own = calculation.section(f"Elastomeric bearings, {site.pad}") if site.pad else calc
    pads = check_pad(own, site, site.pad, end) if site.pad else None
    friction = _from_bearings(calc, outline, dead, pads)
    why = "a quarter of a truck in each lane" if fixed else "the fixed bearings are elsewhere"
    braking = site.or_default("reactions.braking", reactions.braking, lanes * agency.stem.braking * fixed, "kip", why)
    wind = site.or_default("reactions.wind", reactions.wind, 0, "kip", "not given, so not checked")
    calc.given("Braking", "H_BR", braking, "kip", "AASHTO 3.6.4")
    calc.given("Wind, square to the girders", "H_WS", wind, "kip")
    if not site.typed(["reactions.wearing_surface", "reactions.exterior"]):
        site.or_default("reactions.wearing_surface", None, 0, "kip", "none, unless it is in the dead load given")
    building = 0.0
    if agency.stem.every_combination:
        usual = agency.full_integral.supports.construction_load
        each = site.or_default("reactions.construction", reactions.construction, usual, "kip", "on each girder")
        building = each * len(site.girder_lines)
    forces = friction, braking, wind, on_stem, building
    found = Carried(dead, reactions.wearing_surface, live, one_lane, aside, weight * buried, *forces, pads)
    if site.pad and pads:
        check_bolts(own, site, site.pad.bolt, pads.service, found.on_bolts(site))
    return found


def add_superstructure(actions: Actions, outline: Outline, load: Carried, thrust: Thrust | None) -> None:
    site, axes, seating, calc = outline.site, outline.axes, outline.seating, actions.calc
    middle, level = sum(site.ends) / 2, max(map(seating.seat, site.girder_lines)) + seating.bearing_height
    at = axes.at(middle, seating.bearing_line, level)

    def add(kind: str, label: str, force: float, at: Vec3, V: float = 0, H: float = 0, A: float = 0) -> None:
        if force:
            if calc:
                calc.given(label, "R", force, "kip")
            actions.add(kind, at, V * force, H * force, A * force)

    add("DC", "On the bearings", load.dead, at, V=1)
    add("DC", "Approach slab, on its seat", load.slab, axes.at(middle, seating.back, level), V=1)
    add("DW", "Wearing surface", load.wearing_surface, at, V=1)
    add("LL", "Live load", load.live, at, V=1)
    add("L1", "One lane alone", load.one_lane, at, V=1)
    add("CL", "Construction load", load.construction, at, V=1)
    actions.couple("LE", load.off_centre)
    add("TU", "From the bearings, along the girders", load.friction, at, H=axes.cos, A=axes.sin)
    add("BR", "Braking, along the girders", load.braking, at, H=axes.cos, A=axes.sin)
    add("WS", "Wind", load.wind, at, H=-axes.sin, A=axes.cos)
    if thrust:
        add("BU", "Buttress force", thrust.force, thrust.at, H=abs(axes.sin), A=thrust.haunch.outward * axes.cos)


def add_concrete(actions: Actions, outline: Outline, hung: Sequence[HungLoad]) -> None:
    calc, footing, axes, seating = actions.record, actions.footing, outline.axes, outline.seating
    weight, base = outline.agency.materials.concrete_weight, outline.base

    def block(label: str, near: float, far: float, height: tuple[float, float]) -> None:
        load = calc.step(label, loads.block_weight)(outline.length, far - near, height[0], weight)
        actions.add("DC", axes.at(height[1], (near + far) / 2, base), load)

    own = calc.step("Footing", loads.block_weight)(footing.length, footing.width, footing.height, weight)
    actions.add("DC", axes.at(*footing.centre, base), own)
    block("Stem, at its mean height", seating.front, seating.back, outline.stem_profile)
    if wall := outline.deck_end.fixed_backwall:
        block("Backwall", wall.front, (wall.back + seating.back) / 2, outline.backwall_profile)
        if trough := outline.deck_end.trough:
            block("Less the trough", trough.front, wall.front, (-outline.trough_profile[0], outline.trough_profile[1]))
    for haunch in outline.haunches:
        load = calc.step(f"The {haunch.side} haunch", stems.prism_weight)(haunch.area, haunch.top - base, weight)
        actions.add("DC", (*haunch.centroid, base), load)
    for wing in (wing for wing in outline.wings if not wing.hung):
        gap, height = min(own_start(wing, footing), wing.length), wing.heights[0]
        label = f"The {wing.side} wing, as far as its own footing"
        load = calc.step(label, loads.wing_weight)(gap, wing.thickness, height, height - wing.fall * gap, weight)
        actions.add("DC", wing.placement.point((gap / 2, -wing.thickness / 2, base)), load)
    for each in hung:
        wing = each.wing
        load = calc.step(f"The {wing.side} wing", loads.wing_weight)(wing.length, wing.thickness, *wing.heights, weight)
        actions.add("DC", wing.placement.point((wing.length / 2, -wing.thickness / 2, base)), load)


def add_fill(
    actions: Actions, outline: Outline, fill: Fill, hung: Sequence[HungLoad], level: float | None = None
) -> None:
    """Up to the road; or during construction, with traffic on it, up to `level`."""
    calc, footing, axes, back = actions.record, actions.footing, outline.axes, outline.seating.back
    building, bottom = level is not None, footing.bottom
    top = outline.highest(outline.grade) if level is None else level
    depth, middle = outline.fill_profile if level is None else (max(level - outline.base, 0), footing.centre[0])
    load = calc.step("Fill on the heel", loads.block_weight)(footing.length, footing.heel, depth, fill.weight)
    actions.add("EV", axes.at(middle, back + footing.heel / 2, top), load)
    if outline.rules.every_combination and (over_toe := outline.berm - outline.base) > 0:
        load = calc.step("Fill on the toe", loads.block_weight)(footing.length, footing.toe, over_toe, fill.weight)
        actions.add("ET", axes.at(footing.centre[0], footing.front + footing.toe / 2, outline.berm), load)
    spanned = not building and is_spanned(calc, outline.site, top - bottom, footing.heel)
    fill = fill.under_slab(calc, outline.site) if spanned else fill
    traffic = bool(fill.surcharge)
    if not spanned:
        load = calc.step("Traffic over the heel", loads.block_weight)(
            footing.length, footing.heel, fill.surcharge / fill.coefficient / fill.weight, fill.weight
        )
        actions.add("LV", axes.at(footing.centre[0], back + footing.heel / 2, top), load)
    moving = not building and outline.deck_end.fixed_backwall is None  # the backwall takes the fill above the stem
    start = max(top - outline.highest(outline.seating.top), 0) * moving
    walls = [("the wall and footing", (start, top - bottom), footing.length, footing.centre[0])]
    if start:
        walls += [(f"the {h.side} haunch", (0.0, start), h.length, (h.inner + h.reach) / 2) for h in outline.haunches]
    for name, depths, length, s in walls:
        push = fill.push(calc, name, depths, length, traffic=traffic)
        actions.add("EH", axes.at(s, back, top - depths[1] + push.earth_lever), H=push.earth)
        if traffic:
            actions.add("LS", axes.at(s, back, top - depths[1] + push.surcharge_lever), H=push.surcharge)
    ears = [(each.wing, each.height, each.wing.length) for each in hung]
    ears += [(w, w.grade - outline.base, own_start(w, footing) / 2) for w in outline.wings if w.tied]
    for wing, height, length in () if outline.u_backs else ears:  # the pushes on two U-backs cancel
        depths = 0, min(height, max(top - outline.base, 0.01))
        push = fill.push(calc, f"the {wing.side} wing", depths, length, traffic=traffic)
        x, y, _ = wing.placement.point((length / 2, 0, 0))
        actions.add("EH", (x, y, outline.base + push.earth_lever), H=push.earth)
        if traffic:
            actions.add("LS", (x, y, outline.base + push.surcharge_lever), H=push.surcharge)
