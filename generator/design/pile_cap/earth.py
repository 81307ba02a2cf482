"""The push of the fill on the backwall, the cap and the wings, and a collision with a wing's parapet."""

from dataclasses import dataclass, replace

from ....details.lengths import EIGHTH
from ...agencies.profile import Agency
from ..code import caps, loads, stems
from ..record import Calculation, Section
from ..stem.fill import Fill, Push, is_spanned
from .layout import Layout
from .wing import Wing


@dataclass(frozen=True)
class Earth:
    """Lines are for each inch of the abutment."""

    passive: Fill
    active: Fill
    start: float  # the depth below the road from which it acts
    strength: float  # on the wall that spans between the girders, at its tallest
    service: float
    on_cap: Push  # of its whole length


@dataclass(frozen=True)
class WingLoad:
    """`agency` has the resistance factors of its limit state."""

    name: str
    agency: Agency
    Mu: float
    Vu: float
    Ms: float | None


def earth_pressures(calculation: Calculation, layout: Layout) -> Earth:
    site, agency, f = layout.site, layout.agency, layout.agency.load_factors
    calc, total = calculation.section("Earth pressure"), layout.wall_height + layout.height
    site.movement(calc)
    active = Fill.behind(calc, site, total)
    finished = active.under_slab(calc, site) if is_spanned(calc, site, total) else active
    Kp = site.or_default(
        "backfill.passive_coefficient", site.given.backfill.passive_coefficient, agency.backfill.passive_coefficient, ""
    )
    passive = replace(finished, coefficient=Kp)
    start = site.slab_thickness if site.given.approach_slab and not layout.rules.earth_from_road else 0.0

    def line(label: str, height: float, key: str = "") -> tuple[float, float]:
        z = calc.given(label, "z", height - start, "ft", key=key and "backwall.height")
        p = calc.step("Passive pressure at its foot", loads.passive_pressure)(passive.weight, Kp, z)
        R = calc.step("Resultant", loads.triangle_resultant, key=key)(p, z)
        return (
            calc.step("Strength I", loads.earth_and_surcharge)(f.earth, R, f.surcharge, passive.surcharge, z),
            calc.step("Service I", loads.earth_and_surcharge, "w_s")(1, R, 1, passive.surcharge, z),
        )

    moves = total if layout.rigid else layout.wall_height
    strength, service = line("Height of fill that the deck pushes on, at the lowest girder", moves, "backwall.load")
    calc.step("Moment between the girders", stems.span_moment, key="backwall.Mu")(strength, max(site.bays))
    calc.step("Shear at one", caps.span_shear, key="backwall.Vu")(strength, max(site.bays))
    taller = max(site.deck(s) - layout.bottom(s) for s in site.deck.breaks(*site.ends)) - total
    if layout.rigid and taller > EIGHTH:
        strength, service = line("And where it is greatest, which is designed for", moves + taller)
    depths = max(layout.wall_height - start, 0), layout.wall_height - start + layout.mean_height
    fill = passive if layout.rigid else finished
    on_cap = fill.push(calc, "the cap", depths, layout.length, traffic=bool(fill.surcharge))
    if layout.rigid and layout.rules.uniform_on_cap:
        calc.remark(f"For the joint, the pressure at the top of the cap acts on all of it ({agency.clauses.pile_cap}).")
        p = calc.step("There", loads.passive_pressure)(passive.weight, Kp, depths[0])
        H = calc.step("On the cap", caps.uniform_push)(p, layout.mean_height, layout.length)
        on_cap = replace(on_cap, earth=H, earth_lever=layout.mean_height / 2)
    return Earth(passive, active, start, strength, service, on_cap)


def _extreme(agency: Agency) -> Agency:
    return agency.model_copy(update={"resistance": agency.resistance.model_copy(update={"flexure": 1.0, "shear": 1.0})})


def wing_loads(calc: Section, layout: Layout, wing: Wing, earth: Earth, x: float, key: str = "") -> list[WingLoad]:
    """At this x of it. With a `key`, the results are named."""
    site, agency, f = layout.site, layout.agency, layout.agency.load_factors
    usual = earth.passive.coefficient if layout.rigid else earth.active.coefficient
    why = "passive" if layout.rigid else "active"
    K = site.or_default("wings.pressure_coefficient", site.given.wings.pressure_coefficient, usual, "", why)
    under = earth.start * wing.u_back
    traffic = earth.active.on_wings(site).surcharge if wing.u_back and not layout.rigid else earth.passive.surcharge
    sizes = (
        calc.given("Length of the cantilever", "L", wing.length - x, "ft"),
        calc.given("Height of fill at its root", "H_1", max(wing.height_at(x) - under, 0), "ft"),
        calc.given("At its tip", "H_2", max(wing.height_at(wing.length) - under, 0), "ft"),
    )

    def pushed(label: str, q: float, p: float, name: str = "") -> tuple[float, float]:
        moment = calc.step(f"{label}: moment", loads.tapered_root_moment, key=name)(q, p, *sizes)
        return moment, calc.step("Its shear", loads.tapered_force)(q, p, *sizes)

    gamma = earth.active.weight
    q = calc.step("Growth of the factored pressure with depth", loads.pressure_growth)(f.earth, gamma, K)
    Mu, Vu = pushed("Earth and any surcharge", q, f.surcharge * traffic, key and f"{key}.Mu_earth")
    Ms = calc.step("In service", loads.tapered_root_moment, "M_s", key and f"{key}.Ms")(gamma * K, traffic, *sizes)
    found, parapet = [WingLoad("earth", agency, Mu, Vu, Ms)], site.bridge.parapet
    if wing.u_back and layout.rules.wing.collision and parapet and parapet.test_level:
        force, spread = caps.COLLISIONS[parapet.test_level]
        Ma, Va = pushed("Active earth", gamma * earth.active.coefficient, 0)
        M = calc.step(f"Collision, {parapet.test_level.upper()}", caps.collision_moment)(force, sizes[0], spread)
        V = calc.step("Its shear", caps.collision_shear)(force, sizes[0], spread)
        M = calc.step("Extreme Event II", loads.moments_together)(M, Ma)
        found.append(
            WingLoad("collision", _extreme(agency), M, calc.step("Its shear", loads.forces_together)(V, Va), None)
        )
    if key:
        calc.given("The greatest moment", "M_u", max(each.Mu for each in found), "kip-ft", key=f"{key}.Mu")
        calc.given("And shear", "V_u", max(each.Vu for each in found), "kip", key=f"{key}.Vu")
    return found
