"""The reaction of the most heavily loaded girder."""

from dataclasses import dataclass
from itertools import pairwise
from statistics import mean

from .record import Section
from .site import Site


@dataclass(frozen=True)
class GirderLoad:
    noncomposite: float
    composite: float
    wearing_surface: float


def heaviest_girder(calc: Section, site: Site) -> GirderLoad:
    """Where only the totals are given, all of the dead load is taken to be on before the deck has set."""
    given, count = site.given.reactions, site.bridge.girders.count
    if each := [girder for girder in (given.exterior, given.interior if count > 2 else None) if girder]:
        heaviest = max(each, key=lambda girder: girder.noncomposite + girder.composite + girder.wearing_surface)
        found = max(girder.noncomposite for girder in each), heaviest.composite, heaviest.wearing_surface
    else:
        bays = site.bridge.girders.bays
        widest = max(((a + b) / 2 for a, b in pairwise(bays)), default=bays[0]) / mean(bays)
        share = site.agency.bearings.heaviest_girder * widest / count
        calc.remark(f"Only the totals are given. The heaviest girder is taken to carry {share:.1%} of them.")
        site.word_or_default("reactions.interior", None, f"{share:.1%} of the totals, on the heaviest girder")
        found = share * given.dead, 0.0, share * given.wearing_surface
    return GirderLoad(
        calc.given("Heaviest girder: dead load before the deck has set", "R_nc", found[0], "kip"),
        calc.given("Dead load added after that", "R_c", found[1], "kip"),
        calc.given("Wearing surface", "R_DW", found[2], "kip"),
    )


def presence(site: Site, lanes: int) -> dict[int, float]:
    """The multiple presence factor for each number of loaded lanes."""
    factors = site.agency.multiple_presence
    return {n: factors[min(n, len(factors)) - 1] for n in range(1, lanes + 1)}
