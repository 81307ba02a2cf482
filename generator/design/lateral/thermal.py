"""A single row of steel piles that the deck pushes to and fro: what the project file would otherwise have to give."""

from ....details.pile_sections import HPile
from ..formula import formula
from ..record import Calculation, Section
from ..site import Site
from . import SOURCE, Analysis, fixity_depth, plot
from .solver import Response

_LEAST_MOVEMENT = 0.01  # an end that does not move still has a depth of fixity


@formula("y_0", "in", "Agency profile")
def head_movement(k: float, Delta_L: float) -> float:
    return k * Delta_L


@formula("L_c", "ft", "Cantilever")
def like_cantilever(EI: float, y_0: float, V_0: float) -> float:
    return (3 * EI * y_0 / V_0) ** (1 / 3) / 12


def push(calc: Section, analysis: Analysis, movement: float, axial: float) -> Response | None:
    """None, with a failed check, if the ground does not keep the pile from buckling."""
    analysis.describe(calc)
    y = calc.step("Movement of the head", head_movement, key="lateral.deflection")(
        analysis.site.agency.lateral.share_of_movement, max(movement, _LEAST_MOVEMENT)
    )
    calc.given("Axial load, Strength I", "P_u", axial, "kip")
    if not (found := analysis.moved(y, axial, analysis.head_moment)):
        calc.remark("The analysis finds no stable shape under that load.")
        calc.check("pile.stability", "Piles: stability in the ground", axial, 0, "kip", SOURCE)
        return None
    plot(calc, found)
    calc.given("Shear at the head", "V_0", found.shear, "kip", SOURCE, "lateral.shear")
    calc.given("Greatest moment", "M", found.moment, "kip-ft", SOURCE, "lateral.moment")
    return found


def bent(
    calculation: Calculation, site: Site, pile: HPile, movement: float, axial: float
) -> tuple[float, float, float]:
    """The depth to fixity, the moment, and the length of a cantilever as stiff. A value that is given governs."""
    given, calc = site.given.foundation, calculation.section("Piles: lateral analysis")
    analysis = Analysis(site, pile, grouped=False, usual_head="pinned")
    found, length = push(calc, analysis, movement, axial), analysis.pile.length
    depth = fixity_depth(found) if found else length
    calc.given("Depth to fixity: the second point of no deflection", "L_b", depth, "ft", SOURCE, "lateral.fixity_depth")
    calc.at_most("pile.fixity", "Piles: depth to fixity, above the tip", depth, 0.99 * length, "ft", SOURCE)
    cantilever = depth
    if found and found.shear > 0:
        step = calc.step("A cantilever that is as stiff, for the force on the hinge", like_cantilever)
        cantilever = min(step(analysis.rigidity, float(found.deflections[0]), found.shear), depth)
    for key in site.typed(["foundation.fixity_depth", "foundation.thermal_moment"]):
        calc.remark(f"The project file gives `{key}`, which is used in place of that found here.")
    moment = given.thermal_moment if given.thermal_moment is not None else found.moment if found else 0.0
    return given.fixity_depth or depth, moment, given.fixity_depth or cantilever
