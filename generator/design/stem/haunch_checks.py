"""The wing haunch as a cantilever in biaxial bending, shear and torsion (VDOT 17.06-11 to -18)."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import pairwise

from ....details.bar_sizes import BarCount, BarSize, BarSpacing
from ....details.lengths import spaces
from ..biaxial import AnySection
from ..code import loads, stems
from ..members import TRACE, Member
from ..record import Calculation, Section, lightest, passes
from .footing import Footing
from .haunch_cage import HaunchBars, HaunchCage
from .outline import Outline, Wing
from .rub_plates import Thrust
from .walls import anchorage
from .wings import HungLoad

_HOOP_PITCHES = (12.0, 10.0, 9.0, 8.0, 6.0, 5.0, 4.0)
_BETWEEN_FEET = 1.5  # in plan; they are then set at two levels
_MOST_ROWS = 14


@dataclass(frozen=True)
class Way:
    """Factored, at the top of the stem, in one of the two directions."""

    Mu: float
    Vu: float


@dataclass(frozen=True)
class HaunchForces:
    along: Way  # pushing it out along the abutment
    across: Way  # pushing it toward the span
    Tu: float
    Vu: float  # the whole buttress force
    at_base: float  # the moment across, at the top of the footing
    thrust: Thrust | None = None  # whose force is among them


def _from_buttress(calc: Section, outline: Outline, thrust: Thrust) -> HaunchForces:
    haunch, skew, lever = thrust.haunch, abs(outline.axes.skew), thrust.lever
    Vu = calc.given("Factored buttress force", "V_u", outline.agency.load_factors.earth * thrust.force, "kip")
    along = calc.step("Along the abutment", stems.along_abutment)(Vu, skew)
    across = calc.step("Toward the span", stems.toward_span)(Vu, skew)
    calc.remark("With the lever arm of the manual's example:")
    calc.step("Moment toward the span", stems.moment, "M_ux", "haunch.Mux")(across, lever)
    calc.step("Moment along the abutment", stems.moment, "M_uz", "haunch.Muz")(along, lever)
    lever = calc.given("To the plates as built, if that is more", "h", max(thrust.level - haunch.shoulder, lever), "ft")
    Mx = calc.step("Moment toward the span", stems.moment, "M_ux")(across, lever)
    Mz = calc.step("Moment along the abutment", stems.moment, "M_uz")(along, lever)
    centroid = calc.given(
        "Along the inner face, to the haunch's centroid", "z_c", haunch.along_face(haunch.centroid), "in"
    )
    Tu = calc.step("Torsion", stems.moment, "T_u", "haunch.Tu")(Vu, abs(centroid - thrust.from_back))
    base = calc.step("Moment toward the span, at the footing", stems.moment, "M_base")(
        across, thrust.level - haunch.base
    )
    return HaunchForces(Way(Mz, along), Way(Mx, across), Tu, Vu, base, thrust)


def haunch_forces(calc: Section, outline: Outline, thrust: Thrust | None, hung: HungLoad | None) -> HaunchForces:
    found = _from_buttress(calc, outline, thrust) if thrust else HaunchForces(Way(0, 0), Way(0, 0), 0, 0, 0)
    if not hung:
        return found
    haunch, root = hung.wing.haunch, hung.root
    calc.remark("The wing is held by it, and adds to the forces in it.")
    stem = haunch.shoulder - haunch.base
    k = calc.step("Share of the wing's load above the stem", stems.share_above)(hung.height, stem)
    Tu = calc.step("Torsion", stems.with_wing_moment, "T_u")(found.Tu, k, root.Mu)
    way = found.along if hung.wing.u_back else found.across
    way = Way(
        calc.step("Moment", stems.with_wing_moment)(way.Mu, k, root.Vu * max(hung.height - stem, 0) / 2),
        calc.step("Shear", stems.with_wing_force)(way.Vu, k, root.Vu),
    )
    if hung.wing.u_back:
        return replace(found, along=way, Tu=Tu)
    base = calc.step("At the footing", loads.with_lever, "M_base")(found.at_base, root.Vu, hung.height / 2)
    return replace(found, across=way, Tu=Tu, at_base=base)


def names(cage: HaunchCage) -> tuple[str, str]:
    first = cage.haunch is cage.outline.by_load[0]
    return "haunch" if first else "other_haunch", f"{cage.haunch.side.capitalize()} haunch"


def upper_share(cage: HaunchCage) -> float:
    """How far its uprights are developed at the top of the stem: above that, and below it down to their hooks."""
    haunch, outline = cage.haunch, cage.outline
    held = anchorage(outline.agency, cage.size)
    return min(
        held.share(haunch.top - cage.cover - 2 - haunch.shoulder), (haunch.shoulder - haunch.base + 12) / held.hook(), 1
    )


def _members(cage: HaunchCage) -> tuple[Member, Member]:
    """Bending along the abutment, and across it. The corner bar counts in the first only."""
    haunch, agency, (id, name) = cage.haunch, cage.outline.agency, names(cage)
    fc, length, depth = agency.materials.substructure_concrete.strength, haunch.mean_length, haunch.depth
    share = upper_share(cage)
    inset, pitch = cage.inset / haunch.axes.cos, (cage.rows[0] - cage.rows[-1]) / (len(cage.rows) - 1)
    steel = cage.bars.inner.area * share
    along = Member(id, name, agency, fc, length, depth, depth, depth, steel, inset, cage.inset, pitch / haunch.axes.cos)
    back = abs(cage.back_places[-1][0] - cage.inner_places[0][0]) / cage.bars.back
    steel, front = cage.bars.back * cage.size.area * share, abs(haunch.upper[0][0] - haunch.upper[3][0])
    named = f"{id}.across", f"{name}, toward the span"
    return along, Member(
        *named, agency, fc, depth, length, min(front, length), length, steel, cage.inset, cage.inset, back
    )


def hook_share(cage: HaunchCage, footing: Footing) -> float:
    """The feet of the inner face's bars lie on the footing's lowest bars."""
    reach = footing.height - footing.mat - max(cage.outline.rules.sizes).diameter
    return min(reach / anchorage(cage.outline.agency, cage.size).hook(), 1)


def check_bending(calc: Section, cage: HaunchCage, forces: HaunchForces, footing: Footing, dowels: BarSpacing) -> None:
    gamma, haunch = cage.outline.agency.load_factors.earth, cage.haunch
    along, across = _members(cage)
    for member, way, words in ((along, forces.along, "Along the abutment"), (across, forces.across, "Toward the span")):
        calc.remark(f"{words}, on the haunch's mean length of {haunch.mean_length:.1f} in.")
        member.bending(calc, way.Mu, way.Mu / gamma)
    stem = haunch.shoulder - haunch.base
    calc.remark(
        "At the top of the footing the bars of the back half count, as far as their hooks are developed, with the "
        "stem's own bars within its height of the haunch."
    )
    middle = (haunch.back + haunch.stem_front) / 2
    bars = [
        (cage.size.area * hook_share(cage, footing), y)
        for y in [cage.rows[0]] * cage.bars.back + cage.rows
        if y > middle
    ]
    bars.append((dowels.size.area * (stem // dowels.spacing) / 2, cage.rows[0]))
    steel = sum(area for area, _ in bars)
    base = replace(
        across,
        id=f"{along.id}.base",
        name=f"{along.name}, at the footing",
        thickness=haunch.back - haunch.stem_front,
        compression_width=haunch.length + stem,
        steel=max(steel, TRACE),
        to_steel=haunch.back - sum(area * y for area, y in bars) / steel,
    )
    base.flexure(calc, forces.at_base)
    places = [cage.inner_places[0], *cage.back_places]
    gaps = [abs(a[0] - b[0]) * haunch.axes.cos for a, b in pairwise(places)]
    gaps += [(a - b) / haunch.axes.cos for a, b in pairwise(cage.rows)]
    along.clear_spacing(calc, min(gaps) - cage.size.diameter, cage.size)


def check_biaxial(calc: Section, cage: HaunchCage, forces: HaunchForces) -> None:
    """Both moments come of one force, and share a corner in compression."""
    haunch, materials, (id, name) = cage.haunch, cage.outline.agency.materials, names(cage)
    if not (forces.along.Mu and forces.across.Mu):
        return
    calc.remark("Both ways at once, on the real outline and every upright bar, by strain compatibility.")
    bars = [(at, cage.size.area * upper_share(cage)) for at in (*cage.inner_places, *cage.back_places)]
    bars += [(each.at, cage.light.area * upper_share(cage)) for each in cage.light_places if each.tall]
    section = AnySection(
        haunch.upper, bars, materials.substructure_concrete.strength, materials.bar_yield, materials.steel_modulus
    )
    found = section.strength((haunch.outward * forces.along.Mu, -forces.across.Mu))
    Mu = calc.step("Resultant moment", stems.resultant_moment)(forces.along.Mu, forces.across.Mu)
    calc.given("Depth of the neutral axis, from that corner", "c", found.depth, "in")
    strain = calc.given("Strain in the furthest bar", "epsilon_t", found.strain, "")
    Mn = calc.given("Nominal resistance", "M_n", found.moment, "kip-ft")
    Mr = calc.step("Factored resistance", stems.resistance_by_strain)(
        cage.outline.agency.resistance.flexure, strain, Mn
    )
    calc.check(f"{id}.biaxial", f"{name}: biaxial bending", Mu, Mr, "kip-ft", "AASHTO 5.7.4.5")


def check_hoops(calc: Section, cage: HaunchCage, forces: HaunchForces) -> None:
    (along, across), hoops, inner = _members(cage), cage.bars.hoops, 2 * cage.bars.inner_hoops
    calc.remark("Along the abutment, under the whole buttress force as in the manual. Torsion takes its share first.")
    shear = max(forces.Vu, forces.along.Vu)
    along.shear_and_torsion(calc, shear, forces.along.Mu, forces.Tu, hoops, 0, inner, at_support=True)
    calc.remark(
        "Toward the span, where only the outer hoops cross the whole section. Half the inner face is in tension."
    )
    across = replace(across, steel=across.steel + along.steel / 2)
    across.shear_and_torsion(calc, forces.across.Vu, forces.across.Mu, forces.Tu, hoops, 0, at_support=True)
    clear = hoops.spacing - cage.hoop_thickness
    replace(along, id=f"{along.id}.hoops", name=f"{along.name} hoops").clear_spacing(calc, clear, hoops.size)


def _hoop_options(outline: Outline, pinned: BarSpacing | None, pitch: float | None) -> list[tuple[BarSpacing, bool]]:
    """Lightest first. `pitch` is that of the other haunch's hoops, or a multiple that these must keep to."""
    sizes, pitches = (
        sorted(outline.agency.reinforcement.stirrup_sizes),
        [pitch] if pitch else [each for each in _HOOP_PITCHES if each <= outline.level_pitch],
    )
    hoops = [pinned] if pinned else [BarSpacing(size, each) for size in sizes for each in pitches]
    options = [(each, inner) for each in hoops for inner in (False, True)]
    return sorted(options, key=lambda each: (1 + 0.7 * each[1]) * each[0].size.area / each[0].spacing)


def _uprights(
    outline: Outline, wing: Wing, hoops: BarSpacing, entering: tuple[BarSize, BarSize], thrust: Thrust | None
) -> Iterator[HaunchCage]:
    haunch, greatest = wing.haunch, outline.agency.reinforcement.greatest_spacing
    fewest = spaces(haunch.depth - 8, greatest) + 1
    across = spaces(abs(haunch.upper[1][0] - haunch.upper[2][0]) - 8, greatest)
    options = (
        HaunchBars(BarCount(count, size), back, hoops)
        for size in outline.rules.sizes
        for count in range(fewest, _MOST_ROWS + 1)
        for back in range(across, _MOST_ROWS)
        if (haunch.depth - 8) / (count - 1) / haunch.axes.cos >= size.diameter + 2
        and (haunch.depth - 10) / (count - 1) >= size.diameter + _BETWEEN_FEET
        and abs(haunch.upper[1][0] - haunch.upper[2][0]) - 8 >= back * (size.diameter + 2)
    )
    for bars in sorted(options, key=lambda bars: (bars.inner.count + bars.back) ** 1.1 * bars.inner.size.area):
        yield HaunchCage(outline, wing, bars, entering, thrust)


def haunch_options(
    outline: Outline,
    wing: Wing,
    forces: HaunchForces,
    footing: Footing,
    dowels: BarSpacing,
    entering: tuple[BarSize, BarSize],
    pitch: float | None,
) -> Iterator[HaunchCage]:
    """Lightest first, the lightest that passes with each number of rows; or else the one that comes nearest."""
    pinned = outline.site.given.design.haunch_stirrups if pitch is None else None
    hoops = _hoop_options(outline, pinned, pitch)

    def bending(calculation: Calculation, cage: HaunchCage) -> None:
        check_bending(calculation.section(""), cage, forces, footing, dowels)

    def both(calculation: Calculation, cage: HaunchCage) -> None:
        check_hoops(calc := calculation.section(""), cage, forces)
        if not calculation.failures:
            check_bending(calc, cage, forces, footing, dowels)
        if not calculation.failures:
            check_biaxial(calc, cage, forces)

    def shear(calculation: Calculation, cage: HaunchCage) -> None:
        check_hoops(calculation.section(""), cage, forces)

    def hooped(cage: HaunchCage) -> Iterator[HaunchCage]:
        possible = (each for each in hoops if not each[1] or cage.bars.inner.count > 3)
        return (replace(cage, bars=replace(cage.bars, hoops=size, inner_hoops=inner)) for size, inner in possible)

    cages, found = list(_uprights(outline, wing, hoops[0][0], entering, forces.thrust)), set[int]()
    strong = list[HaunchCage]()
    for cage in (cage for cage in cages if cage.bars.inner.count not in found and passes(cage, bending)):
        strong.append(cage)
        sheared = next((each for each in hooped(cage) if passes(each, shear)), None)
        heavy = sheared and replace(sheared, bars=replace(sheared.bars, heavy_outside=True))
        if passing := next((each for each in (sheared, heavy) if each and passes(each, both)), None):
            found.add(cage.bars.inner.count)
            yield passing
    if not found:
        yield lightest(hooped(strong[-1 if not pinned else 0] if strong else lightest(cages, bending)), both)
