"""The earth pressure on the backwall, the footing and the wings."""

from dataclasses import dataclass

from ..backwall.earth import LineLoad, line_load, passive_terms, surcharge_on
from ..code import loads
from ..record import Calculation, Section
from .layout import Layout
from .wings import StandingEar, UBack, Wing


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


def earth_pressure(calculation: Calculation, layout: Layout) -> Earth:
    site, calc = layout.site, calculation.section("Earth pressure")
    gamma, Kp, H, rise = passive_terms(calc, layout)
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
        surcharge = surcharge_on(calc, layout, H + layout.footing_height)
    earth = Earth(
        line_load(calc, layout, "backwall", Rh, surcharge * bare, z),
        line_load(calc, layout, "footing", Rf, surcharge * bare, depth),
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
    return line_load(calc, layout, "wing and overhang", Rw, surcharge, He)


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
