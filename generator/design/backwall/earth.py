"""Thermal movement, the EPS that cushions it, and the earth pressure that it raises on a backwall."""

from dataclasses import dataclass

from ....details.lengths import round_up
from ..code import loads
from ..record import Calculation, Section
from .wall import Wall


@dataclass(frozen=True)
class LineLoad:
    strength: float
    service: float
    height: float  # over which it acts


def movement_and_eps(calculation: Calculation, layout: Wall) -> tuple[float, float]:
    """The thermal movement, and the thickness of the EPS: zero where there is none."""
    site, calc = layout.site, calculation.section("Thermal movement and EPS")
    movement, pinned = site.movement(calc), site.given.design.eps
    if not site.agency.backwall.eps and pinned is None:
        calc.remark("This agency uses no EPS.")
        return movement, calc.given("EPS provided", "t", 0, "in", key="eps.thickness")
    if site.eps_abutment not in (None, site.name) and pinned is None:
        calc.remark(f"On a single span only one abutment has EPS: here, Abutment {site.eps_abutment} (VDOT 17.01-15).")
        return movement, calc.given("EPS provided", "t", 0, "in", key="eps.thickness")
    needed = calc.step("EPS needed", loads.eps_thickness)(layout.height, movement, layout.standard.least_eps)
    thickness = calc.given("EPS provided", "t", pinned or round_up(needed), "in", key="eps.thickness")
    calc.at_least("eps.thickness", "EPS: thickness", thickness, needed, "in", "VDOT 17.03-30")
    return movement, thickness


def passive_terms(calc: Section, layout: Wall) -> tuple[float, float, float, float]:
    """The fill's unit weight and passive coefficient; the wall's height, and how much taller it gets."""
    site, fill, gamma = layout.site, layout.agency.backfill, layout.site.fill_weight
    Kp = site.or_default(
        "backfill.passive_coefficient", site.given.backfill.passive_coefficient, fill.passive_coefficient, ""
    )
    calc.at_least("earth.passive_coefficient", "Passive coefficient", Kp, fill.passive_coefficient, "", "VDOT 17.01-15")
    H = calc.given("Backwall height at the lowest girder", "H", layout.height, "ft", key="backwall.height")
    rise = calc.given("Greatest extra height along the backwall", "Delta_h", layout.extra_height, "ft")
    return gamma, Kp, H, rise


def surcharge_on(calc: Section, layout: Wall, height: float) -> float:
    heq = calc.step("Equivalent height of soil", loads.surcharge_height)(height)
    return calc.step("Surcharge pressure", loads.surcharge_pressure, key="surcharge.pressure")(
        layout.agency.backfill.surcharge_coefficient, layout.site.fill_weight, heq
    )


def line_load(calc: Section, layout: Wall, on: str, resultant: float, surcharge: float, height: float) -> LineLoad:
    factors, label = layout.agency.load_factors, f"Strength I load on the {on}"
    if not surcharge:
        return LineLoad(calc.step(label, loads.earth_alone)(factors.earth, resultant), resultant, height)
    return LineLoad(
        calc.step(label, loads.earth_and_surcharge)(factors.earth, resultant, factors.surcharge, surcharge, height),
        calc.step(f"Service I load on the {on}", loads.earth_and_surcharge, "w_s")(1, resultant, 1, surcharge, height),
        height,
    )
