"""Sizes and checks the elastomeric bearings on a stem (Goswami 5.2)."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import product

from ....details.lengths import EIGHTH, round_down, round_up
from ....details.pads import Pad
from ..code import elastomer, loads
from ..girder_loads import heaviest_girder
from ..record import Scratch, Section, lightest
from ..site import Site

_SHORTEST, _LONGEST, _MOST_LAYERS = 6, 30, 16
_NARROWEST, _WIDEST = 0.6, 8.0  # as a part of the flange, and beyond it
_METHOD_A, _GREATEST_STRAIN, _THICKEST_COVER = 22.0, 0.07, 0.7
_SLOT_PLAY = 0.5
PAD_KEYS = tuple(
    f"bearings.{key}"
    for key in ["length", "width", "layers", "layer", "dead", "live", "rotation", "movement", "strain", "bolt"]
)


def is_designed(site: Site) -> bool:
    return bool(site.given.bearings.type) or site.given.bearings.height is None


@dataclass(frozen=True)
class Service:
    """What one bearing takes."""

    dead: float
    live: float
    rotation: float
    movement: float


@dataclass(frozen=True)
class Checked:
    service: Service
    force: float  # of all the bearings on the stem, unfactored
    slips: bool


def service_on(calc: Section, site: Site, end: float) -> Service:
    """`end` is the weight that the end of the deck adds to all the bearings."""
    given, rules, bridge, reactions = site.given.bearings, site.agency.bearings, site.bridge, site.given.reactions
    if (dead := given.dead) is None:
        girder = heaviest_girder(calc, site)
        dead = calc.step("With its share of the end of the deck", elastomer.dead_on_bearing)(
            girder.noncomposite, girder.composite, girder.wearing_surface, end, bridge.girders.count
        )
    if (live := given.live) is None:
        share = calc.step("Lanes on one girder", elastomer.shear_distribution)(
            max(bridge.girders.bays), abs(site.axes.skew)
        )
        live = calc.step("Their reaction", elastomer.on_one_bearing)(share, reactions.truck, reactions.lane)
    if (movement := 0.0 if given.fixed else given.movement) is None:
        other = getattr(site.file.project.abutments, "B" if site.name == "A" else "A")
        held = other.bearings.fixed or bool(site.variant and site.variant.one_end_fixed)
        length = bridge.length if held and site.given.thermal_length is None else site.thermal_length
        thermal = site.agency.thermal[bridge.girders.material]
        whole = calc.step("Over the whole range", loads.thermal_movement)(thermal.expansion, thermal.range, length)
        movement = calc.step("One way, with any creep and shrinkage", elastomer.movement)(
            rules.share_of_movement, whole, site.agency.semi_integral.creep * site.prestressed, length
        )
    why = "0.004 of live load and 0.005 of tolerance"
    return Service(
        calc.given("Service dead load on one bearing", "P_DL", dead, "kip", key="bearing.dead_load"),
        calc.given("Service live load", "P_LL", live, "kip", key="bearing.live_load"),
        calc.given(
            "Rotation", "theta_s", site.or_default("bearings.rotation", given.rotation, rules.rotation, "", why), "rad"
        ),
        calc.given("Movement", "Delta_0", movement, "in", key="bearing.movement"),
    )


def _check_pad(calc: Section, site: Site, pad: Pad, on: Service) -> None:
    rules, (L, W, h), G = (
        site.agency.bearings,
        (pad.length, pad.width, pad.layer),
        site.agency.bearings.shear_modulus[0],
    )

    def check(id: str, label: str, demand: float, capacity: float, unit: str, clause: str) -> None:
        calc.check(f"bearing.{id}", f"Bearings: {label}", demand, capacity, unit, f"AASHTO {clause}")

    calc.step("Shape factor of a cover layer", elastomer.shape_factor, "S_c", "bearing.S_cover")(L, W, pad.cover)
    S = calc.step("Of an inner layer", elastomer.shape_factor, key="bearing.S")(L, W, h)
    sigma = calc.step("Service stress", elastomer.stress, key="bearing.stress")(on.dead, on.live, L, W)
    most = calc.step("Its limit", elastomer.stress_limit, key="bearing.stress_limit")(rules.greatest_stress, G, S)
    check("compression", "compression", sigma, most, "ksi", "14.7.6.3.2")
    n = calc.given("Layers, a cover over half as thick counting as a half", "n", pad.layers + (pad.cover > h / 2), "")
    least = calc.step("Stress that keeps its edge down", elastomer.against_lifting, key="bearing.rotation")(
        G, S, L, h, on.rotation, n
    )
    check("lift", "rotation", least, sigma, "ksi", "14.7.6.3.5")
    least = calc.step("And its side, at the tolerance", elastomer.against_lifting, key="bearing.rotation_across")(
        G, S, W, h, rules.rotation_across, n
    )
    check("lift_across", "rotation across the girder", least, sigma, "ksi", "14.7.6.3.5")
    hrt = calc.step("Elastomer", elastomer.elastomer, key="bearing.elastomer")(pad.layers, h, pad.cover)
    needed = calc.step("That the movement needs", elastomer.for_shear)(site.agency.load_factors.thermal, on.movement)
    check("shear", "shear deformation", needed, hrt, "in", "14.7.6.3.4")
    height = calc.step("Height of the pad", elastomer.height, key="bearing.height")(hrt, pad.layers, pad.shim)
    check("stability", "stability", height, calc.step("Its limit", elastomer.stable_height)(L, W), "in", "14.7.6.3.6")
    if (strain := site.given.bearings.strain) is None:
        strain = calc.step("Compressive strain, about", elastomer.strain)(rules.strain, sigma, G, S)
    check("strain", "compressive strain", strain, _GREATEST_STRAIN, "", "14.7.6.3.3")
    calc.step("Deflection, with creep", elastomer.deflection, key="bearing.deflection")(strain, hrt, rules.creep)
    shim = calc.step("Shim needed, in service and in fatigue", elastomer.shim, key="bearing.shim")(
        h, sigma, rules.shim_yield, elastomer.stress(0, on.live, L, W), rules.fatigue_threshold
    )
    check("shims", "shims", shim, pad.shim, "in", "14.7.6.3.7")
    ranged = calc.step("For Method A", elastomer.method_a_range)(S, n)
    calc.at_most("bearing.method", "Bearings: range of Method A", ranged, _METHOD_A, "", "AASHTO 5th edition, 14.7.6.1")
    calc.at_most("bearing.cover", "Bearings: cover layer", pad.cover, _THICKEST_COVER * h, "in", "AASHTO 14.7.6.1")
    plate = calc.given("Sole plate, at its middle", "t", pad.overall - height, "in", key="bearing.sole_plate")
    calc.at_least("bearing.sole_plate", "Bearings: sole plate", plate, _least_plate(site, pad), "in", "Agency profile")
    check("plate_bending", "sole plate in bending", _plate_in_bending(calc, site, pad, on), plate, "in", "14.8.1")


def _plate_in_bending(calc: Section, site: Site, pad: Pad, on: Service) -> float:
    f = site.agency.load_factors
    Pu = calc.step("Factored load", elastomer.factored_load)(f.wearing_surface, on.dead, f.live, on.live)
    return calc.step("Thickness that bending needs", elastomer.plate_in_bending, key="bearing.plate_bending")(
        Pu, pad.length, pad.width, site.girder.bottom_width, site.agency.bearings.shim_yield
    )


def _least_plate(site: Site, pad: Pad) -> float:
    """At its middle, for its bevel to leave the least at its edge."""
    return site.agency.bearings.least_sole_plate + abs(site.rise) * (pad.reach(site.axes)[1] + 1)


def check_bolts(calc: Section, site: Site, bolt: float, on: Service, along: float) -> None:
    """`along` is the factored force of the bridge on fixed bearings."""
    agency, rules = site.agency, site.agency.bearings
    Hu = calc.step("On the bolts of one bearing", elastomer.on_bolts, key="bearing.bolt_force")(
        rules.connection,
        on.dead,
        agency.load_factors.wind,
        site.given.reactions.wind or 0,
        along,
        len(site.girder_lines),
    )
    Rr = calc.step("Their resistance", elastomer.two_bolts, key="bearing.bolt_resistance")(
        rules.bolt_shear, bolt, rules.bolt_strength
    )
    calc.check("bearing.bolts", "Bearings: anchor bolts in shear", Hu, Rr, "kip", "AASHTO 6.13.2.7")
    deep = calc.step("Embedment that they need", elastomer.embedment, key="bearing.embedment")(
        Hu, agency.resistance.bearing, agency.materials.substructure_concrete.strength, rules.confinement, bolt
    )
    calc.check(
        "bearing.anchorage", "Bearings: bolt embedment", deep, bolt_embedment(site, bolt), "in", "AASHTO 14.8.3.1"
    )


def bolt_embedment(site: Site, bolt: float) -> float:
    """The usual, and more in proportion for a thicker bolt."""
    rules = site.agency.stem.seats
    return round_up(rules.bolt_embedment * max(bolt / rules.bolt, 1))


def _pads(site: Site, on: Service) -> Iterator[Pad]:
    """The least elastomer first."""
    given, rules, flange = site.given.bearings, site.agency.bearings, site.girder.bottom_width
    widths = range(max(math.ceil(_NARROWEST * flange), _SHORTEST), int(flange + _WIDEST * (not site.prestressed)) + 1)
    area = (on.dead + on.live) / rules.greatest_stress
    plans = list(
        product(
            [given.length] if given.length else range(_SHORTEST, _LONGEST + 1), [given.width] if given.width else widths
        )
    )
    plans = [plan for plan in plans if area <= plan[0] * plan[1] <= 2.5 * area + 150] or [max(plans)]
    layers = [given.layer] if given.layer else rules.layers
    counts = [given.layers] if given.layers else range(2, _MOST_LAYERS + 1)
    stacks = [(h, n, min(rules.cover_layer, round_down(_THICKEST_COVER * h, 1 / 32))) for h in layers for n in counts]
    options = [(plan, stack) for plan in plans for stack in stacks]
    stable = [(p, (h, n, c)) for p, (h, n, c) in options if n * h + 2 * c + (n + 1) * rules.shim <= min(p) / 3]
    for (length, width), (layer, count, cover) in sorted(
        stable or options[-1:], key=lambda each: each[0][0] * each[0][1] * (each[1][0] * each[1][1] + 1)
    ):
        pad = Pad(length, width, count, layer, cover, rules.shim, 0, 0)
        plate = max(rules.sole_plate, _least_plate(site, pad), _plate_in_bending(Scratch(""), site, pad, on))
        yield replace(pad, overall=given.height or round_up(pad.height + plate, EIGHTH))


def size_pad(site: Site, end: float, along: float) -> Pad:
    on, given = service_on(Scratch(""), site, end), site.given.bearings
    pad = lightest(_pads(site, on), lambda trial, each: _check_pad(trial.section(""), site, each, on))
    bolts = [given.bolt] if given.bolt else sorted(site.agency.bearings.bolts)
    bolt = lightest(bolts, lambda trial, each: check_bolts(trial.section(""), site, each, on, along))
    slot = round_up(bolt + 2 * site.agency.load_factors.thermal * on.movement + _SLOT_PLAY, 0.25)
    return replace(pad, bolt=bolt, slot=0 if given.fixed else slot)


def check_pad(calc: Section, site: Site, pad: Pad, end: float) -> Checked:
    rules, factors, count = site.agency.bearings, site.agency.load_factors, len(site.girder_lines)
    _check_pad(calc, site, pad, on := service_on(calc, site, end))
    one = calc.step("Force that shears one pad, when it is stiffest", elastomer.shear_force, key="bearing.force")(
        rules.shear_modulus[1], pad.length, pad.width, on.movement, pad.elastomer
    )
    least = calc.given(
        "Least dead load on one", "P_sd", factors.least_dead * (site.given.reactions.dead + end) / count, "kip"
    )
    slips = factors.thermal * one > calc.step("Friction under it", elastomer.friction, key="bearing.friction")(least)
    calc.remark(
        "Factored, that force is more than friction holds, so the pads are bonded to their seats."
        if slips
        else "Factored, that force is less than friction holds. The bolts take the wind."
    )
    return Checked(on, calc.step("Of all the pads", loads.combined, "H_TU")(count, one), slips)
