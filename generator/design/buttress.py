"""The force that keeps a skewed deck from turning in plan."""

from ...details.alignment import turn_between
from .code import loads
from .record import Section
from .site import Site

_ALIKE = 1 / 60  # degrees


def _unlike(site: Site) -> bool:
    """Whether the deck is anything but a parallelogram."""
    own, other = site.axes, site.framing.other.axes
    kink = turn_between(site.alignment.heading(own), site.alignment.heading(other))
    return max(abs(other.skew - own.skew), abs(kink)) > _ALIKE


def buttress_force(calc: Section, site: Site, pressure: float, label: str, key: str = "") -> float:
    """The manual's formula is for a parallelogram, in which each end relieves the other."""
    bridge, other = site.bridge, site.framing.other.axes.skew
    if not _unlike(site):
        return calc.step(label, loads.restraint_force, key=key)(pressure, bridge.width, abs(bridge.skew), bridge.length)
    calc.remark("The ends are not parallel. No relief is taken from the other; if it leans the other way, it adds.")
    opposed = abs(other) if other * bridge.skew < 0 else 0.0
    return calc.step(label, loads.unrelieved_restraint, key=key)(
        pressure, bridge.width, abs(bridge.skew), opposed, bridge.length
    )


def buttress_warnings(site: Site) -> list[str]:
    """Where the other end turns the deck harder than this end's own skew holds it against its buttress."""
    bridge, other = site.bridge, site.framing.other.axes.skew
    if other * bridge.skew < 0 or not _unlike(site):
        return []
    own = loads.unrelieved_restraint(1, bridge.width, abs(bridge.skew), 0, bridge.length)
    if own >= loads.unrelieved_restraint(1, bridge.width, 0, abs(other), bridge.length):
        return []
    return [
        "The other end's skew can push this end of the deck toward a haunch with no rub plates. That is not checked."
    ]
