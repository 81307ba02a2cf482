"""Girders that end in the open, in front of a fixed backwall (VDOT 17.03-3)."""

from ....details.lengths import round_up
from ....details.pads import PAST_PAD
from ..code import slabs
from ..record import Section
from ..site import Site


def travel(calc: Section, site: Site, movement: float) -> float:
    return calc.step("Travel toward or from the backwall", slabs.travel)(
        site.agency.load_factors.thermal, movement, abs(site.bridge.skew)
    )


def girder_clearance(calc: Section, site: Site, travel: float, key: str = "") -> float:
    ends, skew = site.agency.deck_extension.girder_ends, abs(site.bridge.skew)
    by_skew = next((clear for most, clear in sorted(ends.clearances) if skew <= most), max(ends.clearances)[1])
    needed = calc.step("Girder to face of backwall", slabs.girder_clearance)(by_skew, ends.when_expanded, travel)
    return calc.given("Provided", "A", round_up(needed, 0.5), "in", key=key)


def bearing_reach(site: Site) -> float:
    """From the line of bearings to the furthest corner of one, which lies square to its girder."""
    if site.pad:
        return site.pad.reach(site.axes)[1] + PAST_PAD
    along = site.agency.stem.seats.bearing_length / 2
    return along * site.axes.cos + site.girder.bottom_width / 2 * abs(site.axes.sin)
