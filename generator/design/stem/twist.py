"""How the buttress force goes on down from the haunch, through the stem and the footing to the piles."""

from dataclasses import replace

from ....details.bar_sizes import BarCount
from ..code import stems
from ..members import TRACE, Member
from ..record import Section
from .footing import Footing
from .outline import Outline
from .rub_plates import Thrust
from .stem_cage import StemCage
from .walls import anchorage


def _parts(outline: Outline, thrust: Thrust) -> tuple[float, float]:
    """Of the factored force: along the abutment, and toward the span."""
    Vu, skew = outline.agency.load_factors.earth * thrust.force, abs(outline.axes.skew)
    return stems.along_abutment(Vu, skew), stems.toward_span(Vu, skew)


def check_torsion(calc: Section, outline: Outline, thrust: Thrust, footing: Footing) -> None:
    agency, haunch, width = outline.agency, thrust.haunch, outline.seating.width
    calc.remark(
        "The force toward the span twists the stem and footing about their length, which the manual does not take up. "
        "They are sized to keep that under their cracking torsion. That limit is ours: AASHTO 5.8.2.1 asks for torsion "
        "steel in a beam above a quarter of it, and none is designed here."
    )
    stem = outline.lowest(outline.seating.top) - outline.base
    near = calc.given("Length that it bears on directly", "a", haunch.length + stem + footing.height, "ft")
    lever = calc.given(
        "From the plates to the middle of the footing", "h", thrust.level - footing.top + footing.height / 2, "ft"
    )
    Tu = calc.step("Torsion", stems.carried_twist, key="stem.Tu")(
        _parts(outline, thrust)[1], lever, near, footing.length
    )
    area = calc.given("Area of stem and footing", "A_cp", footing.width * footing.height + width * stem, "in²")
    perimeter = calc.given("Their perimeter", "p_c", 2 * (footing.width + footing.height + stem), "in")
    Tr = calc.step("Factored cracking torsion", stems.cracking_torsion)(
        agency.resistance.shear, agency.materials.substructure_concrete.strength, area, perimeter
    )
    calc.check("stem.torsion", "Stem and footing: cracking torsion", Tu, Tr, "kip-ft", "Our own limit")


def _member(footing: Footing, id: str, name: str, depth: float, width: float, steel: float, to_steel: float) -> Member:
    agency = footing.site.agency
    fc = agency.materials.substructure_concrete.strength
    return Member(id, name, agency, fc, depth, width, width, width, max(steel, TRACE), to_steel, to_steel, 0)


def check_plan_bending(calc: Section, outline: Outline, thrust: Thrust, footing: Footing, bars: BarCount) -> None:
    calc.remark(f"The footing as a beam in plan. Half of its {bars} top and bottom count, at a quarter of its width.")
    Mu = calc.step("Moment", stems.plan_moment, key="footing.Mu_plan")(_parts(outline, thrust)[1], footing.length)
    member = _member(
        footing, "footing", "Footing, in plan", footing.width, footing.height, bars.area, footing.width / 4
    )
    member.flexure(calc, Mu, "_plan")


def tie_steel(cage: StemCage) -> float:
    """Of the stem's top bars, as far as their hooks are developed past the haunch's inner face."""
    haunch, hook = cage.haunch.haunch, anchorage(cage.outline.agency, cage.top).hook()
    return (
        cage.tail
        / cage.top.hook_leg
        * sum(cage.top.area * min((abs(cage.hook_end(y) - haunch.inner_x(y)) - 1) / hook, 1) for y in cage.lanes)
    )


def check_tie(calc: Section, cage: StemCage, thrust: Thrust, footing: Footing, long_bars: BarCount) -> None:
    outline, haunch, agency = cage.outline, thrust.haunch, cage.outline.agency
    calc.remark(
        f"The force along the abutment opens the corner at the haunch. The stem's {len(cage.lanes)}-{cage.top} "
        "top bars hold it, with the footing's top bars as far as they are developed. No pile is counted on to help."
    )
    Mu = calc.step("Moment about the bottom of the footing", stems.moment, "M_u", "stem.Mu_tie")(
        _parts(outline, thrust)[0], thrust.level - footing.bottom
    )
    beyond = abs(footing.ends[haunch.outward > 0] - haunch.inner) - 6
    lower = long_bars.area * anchorage(agency, long_bars.size, top=True).share(beyond)
    upper, depth = tie_steel(cage), haunch.shoulder - footing.bottom
    below = upper * (haunch.shoulder - cage.top_line(haunch.inner)) + lower * (haunch.shoulder - footing.top + 5)
    member = _member(
        footing, "stem", "Stem, beside the haunch", depth, footing.width, upper + lower, below / (upper + lower)
    )
    replace(member, breadth=outline.seating.width).flexure(calc, Mu, "_tie")
