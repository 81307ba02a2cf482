"""The reinforcement of an abutment with a stem, once its outline and its footing are settled."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import islice

from ....details.bar_sizes import BarCount, BarSize, BarSpacing
from ....details.lengths import feet_inches
from ..record import Calculation, Section, lightest
from .footing import Footing
from .footing_cage import FootingCage, check_footing_cage, hook_zone, size_footing_cage
from .foundation import Foundation, Loading
from .haunch_cage import HaunchCage
from .haunch_checks import HaunchForces, check_bending, check_biaxial, check_hoops, haunch_forces, haunch_options, names
from .outline import Wing
from .retaining_wing import RetainingWing, design_retaining_wing
from .stem_cage import StemCage, wall_pitch
from .stem_wall import StemWall, design_stem_wall
from .twist import check_plan_bending, check_tie
from .walls import least_size
from .wings import HungLoad, check_hung


@dataclass(frozen=True, eq=False)
class HungWing:
    wing: Wing
    horizontals: BarSize
    uprights: BarSpacing


@dataclass(frozen=True, eq=False)
class Members:
    stem: StemCage
    haunches: tuple[HaunchCage, HaunchCage]  # the more heavily loaded first
    footing: FootingCage
    wings: Sequence[HungWing | RetainingWing]

    @property
    def pitch(self) -> float:
        """Of the horizontal bars of stem and wings."""
        return wall_pitch(self.stem.outline, self.stem.haunch.bars.hoops)


def _hung(load: HungLoad, loading: Loading) -> HungWing:
    outline, agency, wing = loading.outline, loading.outline.agency, load.wing
    greatest = agency.reinforcement.greatest_spacing
    options = (BarSpacing(size, greatest) for size in sorted(agency.stem.sizes)[:4])
    bars = lightest(options, lambda calc, each: check_hung(calc.section(""), outline, load, each))
    return HungWing(
        wing, bars.size, BarSpacing(least_size(agency, wing.thickness, max(wing.heights), greatest), greatest)
    )


def _in_the_way(stem: StemWall, cages: Sequence[HaunchCage]) -> list[tuple[float, float]]:
    """Of the footing's long bars."""
    seating = cages[0].outline.seating
    zones = [
        hook_zone(seating.back - stem.wall.inset(stem.back.size), stem.back.size, -1),
        hook_zone(seating.front + stem.wall.inset(stem.front), stem.front, -1),
    ]
    for cage in cages:
        zones += [hook_zone(y, cage.size, -1) for y in (cage.rows[0], cage.rows[-1])]
        zones += [(y, cage.size.radius) for y in cage.rows[1:-1]]
    return zones


def design_members(calculation: Calculation, loading: Loading, footing: Footing, foundation: Foundation) -> Members:
    outline, thrust = loading.outline, loading.thrust
    stem, hung = design_stem_wall(calculation, loading, footing), {each.wing.side: each for each in loading.hung}
    wings = {
        wing.side: _hung(hung[wing.side], loading)
        if wing.hung
        else design_retaining_wing(calculation, outline, wing, loading.fill.on_wings(outline.site), footing)
        for wing in outline.wings
    }
    hung |= {side: each.on_haunch for side, each in wings.items() if isinstance(each, RetainingWing)}
    sections = [calculation.section(f"{each.side.capitalize()} haunch: forces") for each in outline.by_load]
    first, second = (
        haunch_forces(calc, outline, thrust if each.acute else None, hung.get(each.side))
        for calc, each in zip(sections, outline.by_load, strict=True)
    )

    def options(index: int, forces: HaunchForces, pitch: float | None) -> list[HaunchCage]:
        made = wings[outline.by_load[index].side]
        entering = stem.wall.skin, made.horizontals if isinstance(made, HungWing) else made.wall.skin
        found = haunch_options(outline, made.wing, forces, footing, stem.back, entering, pitch)
        return list(islice(found, None if thrust and not index else 1))

    def plan_bending(calc: Section, cage: FootingCage) -> None:
        if thrust:
            check_plan_bending(calc, outline, thrust, footing, cage.long_bars)

    def footing_cage(cages: Sequence[HaunchCage]) -> FootingCage:
        pinned = outline.site.given.design.footing_bars
        zones = _in_the_way(stem, cages)
        return size_footing_cage(footing, foundation.moments, stem.back, zones, plan_bending, pinned)

    def tied(cage: HaunchCage, long_bars: BarCount) -> StemCage:
        cages = [
            StemCage(outline, stem.wall, stem.back, stem.front, stem.backwall, cage, size)
            for size in sorted(outline.rules.sizes)
        ]
        return lightest(cages, lambda calc, each: tie(calc, each, long_bars))

    def tie(calculation: Calculation, cage: StemCage, long_bars: BarCount) -> None:
        if thrust:
            check_tie(calculation.section(""), cage, thrust, footing, long_bars)

    loaded = options(0, first, None)
    guess = footing_cage(loaded[:1]).long_bars
    cage = lightest((tied(each, guess) for each in loaded), lambda calc, each: tie(calc, each, guess)).haunch
    cages = cage, options(1, second, wall_pitch(outline, cage.bars.hoops))[0]
    base = footing_cage(cages)
    made = Members(tied(cage, base.long_bars), cages, base, list(wings.values()))
    _record(calculation, loading, foundation, made, (first, second))
    return made


def _record(
    calculation: Calculation, loading: Loading, foundation: Foundation, made: Members, forces: Sequence[HaunchForces]
) -> None:
    outline, thrust, stem, footing = loading.outline, loading.thrust, made.stem, made.footing.footing
    for cage, each in zip(made.haunches, forces, strict=True):
        bars, name = cage.bars, names(cage)[1]
        calc = calculation.section(f"{name}: {bars.inner} in the inner face and {bars.back} more in the back")
        check_bending(calc, cage, each, footing, stem.back)
        check_biaxial(calc, cage, each)
        calc = calculation.section(f"{name}: hoops {bars.hoops}{', with inner ones' * bars.inner_hoops}")
        check_hoops(calc, cage, each)
    pitch, calc = made.pitch, calculation.section("Stem: horizontal bars")
    stem.wall.temperature(calc, BarSpacing(stem.wall.skin, pitch), "horizontal bars")
    if thrust:
        check_tie(calc, stem, thrust, footing, made.footing.long_bars)
        loading.also(calc, footing)
    calc = calculation.section("Footing: bars")
    check_footing_cage(calc, made.footing, foundation.moments, "footing", "Footing")
    if thrust:
        check_plan_bending(calc, outline, thrust, footing, made.footing.long_bars)
    for load in loading.hung:
        wing = next(each for each in made.wings if isinstance(each, HungWing) and each.wing is load.wing)
        calc = calculation.section(f"{load.wing.side.capitalize()} wing, {feet_inches(load.wing.length)} long: bars")
        check_hung(calc, outline, load, replace(wing.uprights, size=wing.horizontals, spacing=pitch))
