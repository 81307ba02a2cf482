"""What a footing stands on, where that is not the ground itself: steel piles, concrete piles or drilled shafts."""

import math
from dataclasses import dataclass
from functools import cached_property, lru_cache

from ....details.lengths import round_up
from ....details.pile_sections import HPile, Shaft, SquarePile
from ..record import Section
from ..site import Site

_CUBIC_YARD = 36.0**3
_HAIRPIN_PLAY = 6.0  # by which its bend is wider than the pile


@dataclass(frozen=True)
class Piling:
    """The rules of VDOT 17.03-14 and -15, for one section."""

    section: HPile | SquarePile | Shaft
    embedment: float
    edge: float  # from the toe or the heel to its centre
    end: float  # from an end of the footing to its centre, square to that end
    least_spacing: float
    greatest_spacing: float
    between_rows: float
    batter: float  # of the front row, toward the front
    cost: float  # as a volume of concrete

    @property
    def noun(self) -> str:
        return "shaft" if isinstance(self.section, Shaft) else "pile"

    @property
    def side(self) -> float:
        """Of the square that stands for it in shear."""
        return math.sqrt(self.section.area) if isinstance(self.section, Shaft) else self.section.nominal

    @cached_property
    def hairpin_bend(self) -> float:
        corners = self.section.outline()
        diagonal = 2 * max(math.hypot(1.06 * u, v) for u, v in corners)
        return max(self.section.nominal + _HAIRPIN_PLAY, round_up(diagonal + 1))


@lru_cache(maxsize=4)  # every footing that is tried asks
def piling_of(site: Site) -> Piling | None:
    """None for a spread footing."""
    given, agency = site.given.foundation, site.agency
    piles, footing, batter = agency.piles, agency.stem.footing, given.batter or 0.0
    if given.type == "spread":
        return None
    if given.type == "drilled-shafts":
        assert given.diameter and given.length
        rules, shaft = agency.shafts, Shaft(given.diameter)
        edge, least = round_up(rules.edge + shaft.nominal / 2), rules.least_spacing_in_sizes * shaft.nominal
        greatest, cost = rules.greatest_spacing_in_sizes * shaft.nominal, rules.as_concrete * shaft.area * given.length
        return Piling(shaft, rules.embedment, edge, edge, least, greatest, least, 0.0, cost)
    pile = given.pile
    assert pile
    if isinstance(pile, HPile):
        embedment = footing.uplift_embedment if given.uplift_resistance else piles.embedment
        embedment = max(embedment, (site.variant and site.variant.pile_embedment) or 0)
        sizes, end = piles.least_spacing_in_sizes, footing.pile_end
    else:
        embedment, sizes = agency.concrete_piles.embedment, agency.concrete_piles.least_spacing_in_sizes
        end = max(footing.pile_end, piles.edge + pile.side / math.sqrt(2))
    least, edge = max(piles.least_spacing, sizes * pile.nominal), piles.edge + pile.nominal / 2
    rows = piles.least_spacing if batter and isinstance(pile, HPile) else least
    cost = footing.pile_as_concrete * _CUBIC_YARD
    return Piling(pile, embedment, edge, end, least, piles.greatest_spacing, rows, batter, cost)


@dataclass(frozen=True)
class Lateral:
    resistance: float
    lever: float | None  # the depth to fixity, where it is known
    working: Section | None = None  # of the analysis, if there was one


@lru_cache(maxsize=4)
def lateral_of(site: Site, *, strong: bool = False) -> Lateral:
    """What the project file gives, and for the rest what the soil does."""
    given, piling = site.given.foundation, piling_of(site)
    complete = given.lateral_resistance is not None and (given.fixity_depth or given.type != "drilled-shafts")
    if not piling or not given.soil or complete:
        return Lateral(given.lateral_resistance or 0.0, given.fixity_depth)
    from ..lateral.resistance import held

    calc = Section(f"Lateral analysis of one {piling.noun}")
    found, lever = held(calc, site, piling.section, strong)
    resistance = found if given.lateral_resistance is None else given.lateral_resistance
    return Lateral(resistance, given.fixity_depth or lever, calc)
