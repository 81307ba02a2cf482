"""The lateral resistance of one pile or shaft under a footing: the load at a limit of deflection, or of bending."""

from ....details.pile_sections import HPile, Shaft, SquarePile
from ..code import steel
from ..members import pile_area, strong_axis_moment, weak_axis_moment
from ..record import Section
from ..site import Site
from . import SOURCE, Analysis, plot


def _bending_limit(calc: Section, site: Site, pile: HPile, axial: float, strong: bool) -> tuple[float, float]:
    """The greatest axial load that the checks allow, and the moment that is left beside it."""
    phi, E = site.agency.resistance, site.agency.materials.steel_modulus
    Fy, Mn = site.pile_yield, (strong_axis_moment if strong else weak_axis_moment)(calc, pile, E, site.pile_yield)
    area = pile_area(calc, pile, E, Fy)
    axial = min(axial, steel.axial_resistance(phi.pile_damaged, Fy, area))
    Pr = calc.step("Axial resistance, braced by the ground", steel.axial_resistance)(phi.pile_axial, Fy, area)
    return axial, calc.step("Moment left beside the axial load", steel.moment_left)(axial, Pr, phi.pile_bending, Mn)


def held(calc: Section, site: Site, section: HPile | SquarePile | Shaft, strong: bool = False) -> tuple[float, float]:
    """The resistance, and the length of a cantilever in which it makes the same moment."""
    analysis = Analysis(site, section, grouped=True, usual_head="pinned", strong=strong)
    analysis.describe(calc)
    axial, moment = site.given.foundation.resistance or 0, float("inf")
    if isinstance(section, HPile):
        axial, moment = _bending_limit(calc, site, section, axial, strong)
    calc.given("Axial load: the greatest that the checks allow", "P_u", axial, "kip")
    most = calc.given("Greatest deflection under factored loads", "y", site.agency.lateral.deflection, "in", "Profile")
    found = analysis.pile.pushed_until(most, axial, analysis.head_moment, lambda each: each.moment - moment)
    if not found or found.shear <= 0:
        message = "in this ground the pile takes no lateral load beside its axial resistance"
        raise site.refuse("foundation.soil", message, "Check the layers and `resistance`, or use a larger pile")
    plot(calc, found)
    calc.given("Deflection of the head", "y_0", float(found.deflections[0]), "in", SOURCE, "lateral.deflection")
    calc.given("Greatest moment", "M", found.moment, "kip-ft", SOURCE, "lateral.moment")
    calc.given("Lateral resistance: the load that does so", "Q_r", found.shear, "kip", SOURCE, "lateral.resistance")
    lever = calc.given("A cantilever with that moment", "L_b", found.moment / found.shear, "ft", SOURCE)
    for key in site.typed(["foundation.lateral_resistance", *["foundation.fixity_depth"] * isinstance(section, Shaft)]):
        calc.remark(f"The project file gives `{key}`, which is used in place of that found here.")
    if (given := site.given.foundation.lateral_resistance or 0) > found.shear and isinstance(section, Shaft):
        further = analysis.pile.pushed_until(20 * most, axial, analysis.head_moment, lambda r: r.shear - given) or found
        lever = calc.given(
            "That cantilever, under the greater load", "L_b", further.moment / further.shear, "ft", SOURCE
        )
    return found.shear, lever
