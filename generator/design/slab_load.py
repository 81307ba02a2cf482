"""What an approach slab puts on an abutment."""

import math
from dataclasses import dataclass

from .code import approach, loads
from .record import Section
from .site import Site


@dataclass(frozen=True)
class SlabSeat:
    """What an abutment asks of the slab."""

    deepest: float = math.inf  # that it may be
    fill: float = 0.0  # over it
    sunk: bool = False  # whether the seat is lowered to suit a slab that falls away from it

    def spare(self, thickness: float) -> float:
        """The least by which it is below the underside of such a slab."""
        return math.inf if self.sunk or self.fill else self.deepest - thickness if self.deepest < math.inf else 0.0


def slab_span(site: Site) -> float:
    """Of the part that spans from the abutment. It is zero where there is no slab, or the reactions include it."""
    slab = site.given.approach_slab
    return (
        slab.length * site.agency.approach_slab.span if slab and not site.given.reactions.includes_approach_slab else 0
    )


def slab_weight(calc: Section, site: Site, width: float) -> float:
    rules = site.agency.approach_slab
    if not (span := slab_span(site)):
        return 0.0
    label = "Half the approach slab" if rules.span == 1 else "Half of the part of the approach slab that spans"
    weight = calc.step(label, loads.slab_reaction)(
        span, width, site.slab_thickness, site.agency.materials.concrete_weight
    )
    if rules.least_dead is None:
        return weight
    step = calc.step("Or the manual's figure, if more", approach.at_least_per_foot)
    return step(weight, rules.least_dead, site.ends[1] - site.ends[0])


def lane_length(site: Site) -> float:
    """Of the slab that has the lane load on it."""
    return slab_span(site) if site.agency.approach_slab.live is None else 0.0


def with_slab_traffic(calc: Section, site: Site, live: float) -> float:
    """Where the agency has a figure of its own for that."""
    if (each := site.agency.approach_slab.live) is None or not slab_span(site):
        return live
    return calc.step("With the traffic on the slab", approach.with_line_load)(live, each, site.ends[1] - site.ends[0])
