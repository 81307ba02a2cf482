"""Thermal movement, the EPS that cushions it, and the earth pressure that it raises."""

from dataclasses import dataclass

from ....details.lengths import round_up
from ..code import loads
from ..record import Calculation, Section
from .layout import Layout
from .wings import StandingEar, UBack, Wing


@dataclass(frozen=True)
class LineLoad:
    strength: float
    service: float
    height: float  # over which it acts


@dataclass(frozen=True)
class Tapered:
    """The load on a wing, to be summed over its outline. A pressure is its growth with depth, and that on top."""

    heights: tuple[float, float]  # at the root, and at the tip
    strength: tuple[float, float]
    service: tuple[float, float]


@dataclass(frozen=True)
class Earth:
    backwall: LineLoad
    footing: LineLoad
    wing: LineLoad | Tapered  # the first for a hung ear, as in the manual


def movement_and_eps(calculation: Calculation, layout: Layout) -> tuple[float, float]:
    """The thermal movement, and the thickness of the EPS: zero where there is none."""
    site, calc = layout.site, calculation.section("Thermal movement and EPS")
    movement, pinned = site.movement(calc), site.given.design.eps
    if site.eps_abutment not in (None, site.name) and pinned is None:
        calc.remark(f"On a single span only one abutment has EPS: here, Abutment {site.eps_abutment} (VDOT 17.01-15).")
        return movement, calc.given("EPS provided", "t", 0, "in", key="eps.thickness")
    needed = calc.step("EPS needed", loads.eps_thickness)(layout.height, movement, layout.rules.least_eps)
    thickness = calc.given("EPS provided", "t", pinned or round_up(needed), "in", key="eps.thickness")
    calc.at_least("eps.thickness", "EPS: thickness", thickness, needed, "in", "VDOT 17.03-30")
    return movement, thickness


def earth_pressure(calculation: Calculation, layout: Layout) -> Earth:
    site, calc, fill = layout.site, calculation.section("Earth pressure"), layout.agency.backfill
    gamma = site.or_default("backfill.unit_weight", site.given.backfill.unit_weight, fill.unit_weight, "pcf")
    Kp = site.or_default(
        "backfill.passive_coefficient", site.given.backfill.passive_coefficient, fill.passive_coefficient, ""
    )
    calc.at_least("earth.passive_coefficient", "Passive coefficient", Kp, fill.passive_coefficient, "", "VDOT 17.01-15")
    H = calc.given("Backwall height at the lowest girder", "H", layout.height, "ft", key="backwall.height")
    rise = calc.given("Greatest extra height along the backwall", "Delta_h", layout.extra_height, "ft")
    z = calc.given("Depth to the hinge, H + Δh", "z", H + rise, "ft")
    ph = calc.step("Passive pressure at the hinge", loads.passive_pressure, "p_h")(gamma, Kp, z)
    pf = calc.step("At the bottom of the footing", loads.passive_pressure, "p_f")(gamma, Kp, z + layout.footing_height)
    Rh = calc.step("Resultant on the backwall", loads.triangle_resultant, key="backwall.load")(ph, z)
    depth = calc.given("Footing depth, with half of Δh", "D", layout.footing_height + rise / 2, "ft", "VDOT 17.04-19")
    Rf = calc.step("Resultant on the footing", loads.trapezoid_resultant)(ph, pf, depth)

    own = site.given.wings.pressure_coefficient if isinstance(layout.wings[0], UBack) else None
    if own:
        calc.remark("The project file gives the coefficient for the wings, so traffic surcharge is added on them.")
    surcharge, bare = 0.0, site.given.approach_slab is None
    if bare:
        calc.remark("There is no approach slab, so traffic surcharge is added (VDOT 17.04-5).")
    if bare or own:
        heq = calc.step("Equivalent height of soil", loads.surcharge_height)(H + layout.footing_height)
        surcharge = calc.step("Surcharge pressure", loads.surcharge_pressure, key="surcharge.pressure")(
            fill.surcharge_coefficient, gamma, heq
        )
    earth = Earth(
        _line_load(calc, layout, "backwall", Rh, surcharge * bare, z),
        _line_load(calc, layout, "footing", Rf, surcharge * bare, depth),
        _on_tapered_wing(calc, layout, gamma, own or Kp, surcharge)
        if isinstance(layout.wings[0], UBack | StandingEar)
        else _on_ear(calc, layout, gamma, Kp, surcharge),
    )
    if site.bridge.skew:
        calc.step("Force to hold the bridge from twisting in plan", loads.buttress_force, key="lateral.force")(
            Rh + Rf, site.bridge.width, abs(site.bridge.skew)
        )
        calc.remark("That force is for information. Nothing here restrains the twist or checks the piles for it.")
    return earth


def _ear_heights(layout: Layout, wing: Wing) -> tuple[float, float]:
    """At root and tip. As its load covers the overhang too, the root is no lower than the wall at the girder."""
    root, tip = wing.heights
    more = max(layout.height_at(wing.girder) + layout.rules.wing.below_hinge - root, 0)
    return root + more, tip + more


def _on_ear(calc: Section, layout: Layout, gamma: float, Kp: float, surcharge: float) -> LineLoad:
    tallest, shortest = max((_ear_heights(layout, wing) for wing in layout.wings), key=lambda h: loads.wing_height(*h))
    root = calc.given("Height of the taller wing at its root", "H_1", tallest, "ft")
    tip = calc.given("At its tip", "H_2", shortest, "ft")
    He = calc.step("Equivalent height of the wing", loads.wing_height)(root, tip)
    Rw = calc.step("Resultant on the wing and overhang", loads.wing_resultant, key="wing.load")(gamma, Kp, He)
    return _line_load(calc, layout, "wing and overhang", Rw, surcharge, He)


def _on_tapered_wing(calc: Section, layout: Layout, gamma: float, K: float, surcharge: float) -> Tapered:
    factors, (root, tip) = (
        layout.agency.load_factors,
        map(max, zip(*(wing.heights for wing in layout.wings), strict=True)),
    )
    heights = (
        calc.given("Greater height of a wing at its root", "H_1", root, "ft"),
        calc.given("At its tip", "H_2", tip, "ft"),
    )
    growth = calc.step("Growth of the pressure on it with depth", loads.pressure_growth)(factors.earth, gamma, K)
    top = calc.given("Factored surcharge on it", "p", factors.surcharge * surcharge, "ksf")
    return Tapered(heights, (growth, top), (gamma * K, surcharge))


def _line_load(calc: Section, layout: Layout, on: str, resultant: float, surcharge: float, height: float) -> LineLoad:
    factors, label = layout.agency.load_factors, f"Strength I load on the {on}"
    if not surcharge:
        return LineLoad(calc.step(label, loads.earth_alone)(factors.earth, resultant), resultant, height)
    return LineLoad(
        calc.step(label, loads.earth_and_surcharge)(factors.earth, resultant, factors.surcharge, surcharge, height),
        calc.step(f"Service I load on the {on}", loads.earth_and_surcharge, "w_s")(1, resultant, 1, surcharge, height),
        height,
    )
