"""The bars of concrete piles and drilled shafts: the dowels into the footing, and a shaft's cage."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

from ....details.bar_sizes import BarCount, BarSpacing
from ....details.lengths import round_down, round_up
from ....details.pile_sections import Shaft, SquarePile
from ..code import concrete, shafts, stems
from ..members import CLASS_B, Anchorage
from ..record import Calculation, Scratch, Section, lightest
from .footing import Footing
from .piling import lateral_of
from .shaft_cage import ShaftCage, bending_ratio, cages_like, heaviest_cage
from .support import Demand
from .walls import anchorage

_UNDER_TOP = 6.0  # of the footing, where a dowel stops below its top bars
_TIE_PITCHES = (12.0, 9.0, 6.0)


@dataclass(frozen=True)
class PileSteel:
    dowels: BarCount
    above: float  # how far a dowel runs up from the head
    below: float
    cage: ShaftCage | None = None


def _strength(footing: Footing) -> float:
    agency = footing.site.agency
    return (agency.shafts if isinstance(footing.pile, Shaft) else agency.concrete_piles).concrete.strength


def _dowelled(footing: Footing, dowels: BarCount, cage: ShaftCage | None) -> PileSteel:
    """In a shaft they lap with the cage."""
    held = Anchorage(footing.site.agency, _strength(footing), dowels.size, top=False)
    room = round_down(footing.height - footing.piling.embedment - _UNDER_TOP)
    above = min(room, anchorage(footing.site.agency, dowels.size).development())
    return PileSteel(dowels, above, round_up(held.lap(CLASS_B) + cage.cover) if cage else held.development(), cage)


def _check_dowels(calc: Section, footing: Footing, steel: PileSteel, demand: Demand) -> None:
    agency, id, size = footing.site.agency, footing.piling.noun, steel.dowels.size
    name, fy, source = f"{id.capitalize()} dowels", agency.materials.bar_yield, "AASHTO 5.13.4.1"
    calc.remark(f"{steel.dowels} dowels tie each head to the footing. The head is taken as pinned.")
    least = calc.step("Least steel", shafts.least_steel)(footing.pile.area)
    calc.at_least(f"{id}.dowels", f"{name}: area", steel.dowels.area, least, "in²", source)
    needed = calc.step("Development in compression", shafts.compression_development)(
        size.diameter, fy, agency.materials.substructure_concrete.strength
    )
    calc.at_least(f"{id}.dowel_length", f"{name}: length in the footing", steel.above, needed, "in", source)
    area = anchorage(agency, size).developed(calc, steel.dowels.area, steel.above)
    Tr = calc.step("Resistance to uplift", shafts.tension_resistance)(agency.resistance.flexure, area, fy)
    calc.check(f"{id}.dowel_uplift", f"{name}: uplift", demand.uplift, Tr, "kip", source)


def _check_bars(calc: Section, footing: Footing, cage: ShaftCage, demands: Sequence[Demand]) -> None:
    agency, bars = footing.site.agency, cage.bars
    least = calc.step("Least steel", shafts.least_steel)(cage.shaft.area)
    calc.at_least("shaft.steel", "Shafts: upright bars", bars.area, least, "in²", "AASHTO 5.13.4.5.2")
    clear = 2 * cage.radius * math.sin(math.pi / bars.count) - bars.size.diameter
    calc.at_least("shaft.clear", "Shafts: clear space", clear, agency.shafts.clear_spacing, "in", "AASHTO 5.13.4.5.2")
    if not (depth := lateral_of(footing.site).lever):
        calc.remark("Bending is not checked, as the project file gives neither `fixity_depth` nor `soil`.")
        return
    Mu = calc.step("Moment, as a cantilever from the depth of fixity", stems.moment, "M_u", "shaft.Mu")
    worst = max(
        demands,
        key=lambda each: bending_ratio(Scratch(""), footing, cage, each.factored, each.uplift, each.lateral * depth),
    )
    ratio = bending_ratio(calc, footing, cage, worst.factored, worst.uplift, Mu(worst.lateral, depth))
    calc.check("shaft.bending", "Shafts: axial load with bending", ratio, 1, "", "AASHTO 5.7.4")


def _check_ties(calc: Section, footing: Footing, cage: ShaftCage, demand: Demand) -> None:
    agency, D, ties = footing.site.agency, cage.shaft.diameter, cage.ties
    fc, fy, phi, Av = _strength(footing), agency.materials.bar_yield, agency.resistance.shear, 2 * ties.size.area
    dv = calc.step("Shear depth", shafts.round_shear_depth)(D, 2 * cage.radius)
    Vc = calc.step("Concrete", concrete.concrete_shear)(2, fc, D, dv)
    Vs = calc.step(f"Ties, {ties}", concrete.stirrup_shear)(Av, fy, dv, 45, ties.spacing)
    Vr = calc.step("Factored resistance", concrete.shear_resistance)(phi, Vc, Vs, fc, D, dv)
    calc.check("shaft.shear", "Shafts: shear at the head", demand.lateral, Vr, "kip", "AASHTO 5.8.3.3")
    least = calc.step("Least ties", shafts.least_ties)(fc, D, ties.spacing, fy)
    calc.at_least("shaft.ties", "Shafts: ties", Av, least, "in²", "AASHTO 5.8.2.5")


def _cage(footing: Footing, shaft: Shaft, demands: Sequence[Demand]) -> ShaftCage:
    agency, demand = footing.site.agency, Demand.worst(demands)
    hoops = [BarSpacing(size, pitch) for size in agency.reinforcement.stirrup_sizes for pitch in _TIE_PITCHES]
    hoops.sort(key=lambda each: each.size.area / each.spacing)
    cage = lightest(
        (replace(heaviest_cage(footing, shaft), ties=each) for each in hoops),
        lambda calc, c: _check_ties(calc.section(""), footing, c, demand),
    )
    return lightest(cages_like(footing, cage), lambda calc, each: _check_bars(calc.section(""), footing, each, demands))


def design_pile_steel(calculation: Calculation, footing: Footing, demands: Sequence[Demand]) -> PileSteel | None:
    """For the most heavily loaded of the abutment's piles, those of its wings among them."""
    if footing.spread or not isinstance(pile := footing.pile, SquarePile | Shaft):
        return None
    demand = Demand.worst(demands)
    cage = _cage(footing, pile, demands) if isinstance(pile, Shaft) else None
    least, sizes = shafts.least_steel(pile.area), sorted(footing.site.agency.stem.sizes)
    counts = range(cage.bars.count, 81) if cage else (4, 8)
    options = (BarCount(count, size) for count in counts for size in sizes if count * size.area >= least)
    steel = lightest(
        (_dowelled(footing, each, cage) for each in options),
        lambda calc, each: _check_dowels(calc.section(""), footing, each, demand),
    )
    calc = calculation.section(f"Drilled shafts: {cage.bars}, with ties {cage.ties}" if cage else "Piles: their heads")
    if cage:
        _check_bars(calc, footing, cage, demands)
        _check_ties(calc, footing, cage, demand)
    _check_dowels(calc, footing, steel, demand)
    return steel
