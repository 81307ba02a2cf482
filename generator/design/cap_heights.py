"""The heights of a pile cap that both the selection and the design need."""

from ...details.lengths import round_up
from ..agencies.pile_cap import PileCapRules
from ..agencies.selection import Variant
from .site import Site


def cap_rules(site: Site) -> PileCapRules:
    if site.agency.pile_cap is None:
        remedy = "Let the profile extend fhwa, nhdot or wisdot"
        raise site.refuse("type", "the profile has a type whose form is pile-cap, and no `pile_cap` rules", remedy)
    return site.agency.pile_cap


def usual_gap(site: Site) -> float:
    """From the cap up to a girder."""
    rules = cap_rules(site)
    return rules.bolts.gap if rules.bolts and not site.prestressed else rules.pad


def bearing_gap(site: Site) -> float:
    return site.given.bearings.height or usual_gap(site)


def least_drop(site: Site) -> float:
    """From a seat down to the berm."""
    rules = cap_rules(site)
    return max(rules.under_girders - bearing_gap(site), rules.under_seats)


def berm_drop(site: Site, height: float) -> float:
    """A wall that encases its piles is buried no more than it must be."""
    exposed = height - cap_rules(site).embedment if site.variant and site.variant.encased else 0
    return max(least_drop(site), exposed)


def cap_height(site: Site, variant: Variant, seat: float) -> float:
    """At its lowest seat, unless `bottom_of_footing` is given."""
    given, rules = site.given, cap_rules(site)
    if typed := given.footing.height or (given.stem.height if variant.seat != "rigid" else None):
        return typed
    drop = least_drop(site) if given.finished_grade is None else seat - given.finished_grade
    usual = rules.encased_height if variant.encased and given.finished_grade is None else rules.height
    return max(usual, round_up(drop + rules.embedment))
