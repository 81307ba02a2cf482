"""The end of the deck at a conventional abutment (VDOT 17.03-2, -3, 17.11): a joint, and a backwall up to the road."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from typing import Any

from ...details.lengths import feet_inches, inches, round_up
from .code import slabs
from .record import Calculation, Choice, Scratch, Section
from .site import Site
from .stem import StemAbutment, design_with_stem
from .stem.deck_end import FixedBackwall
from .stem.girder_ends import bearing_reach, girder_clearance, travel
from .stem.seating import Seating, SeatLines

_THICKENINGS = (0.0, 3.0, 6.0)
_THICKEST = 36.0
_UNDER_SLAB_SEAT = 1.0


@dataclass(frozen=True, eq=False)
class Conventional:
    seating: Seating
    movement: float
    opening: float  # of the joint, square to the backwall, at the mean temperature
    clearance: float  # from the face of backwall to the girders
    fixed_backwall: FixedBackwall
    weight = 0.0
    rubbing = None
    trough = None
    keys = ("width",)

    @property
    def site(self) -> Site:
        return self.seating.site

    @property
    def girder_end(self) -> float:
        return self.fixed_backwall.front - self.clearance

    @property
    def choices(self) -> Sequence[Choice]:
        width = feet_inches(self.fixed_backwall.back - self.fixed_backwall.front)
        return (
            ("Backwall thickness", width, {"width": width}),
            ("Deck joint", f"{inches(self.opening)} open, girders {inches(self.clearance)} clear", {}),
        )

    @property
    def warnings(self) -> Sequence[str]:
        most, whole = self.site.agency.conventional.sealed_movement, self.movement
        found = f"The deck joint moves {inches(whole)}, more than the {inches(most)} that a seal takes."
        offered = "virginia" in self.site.agency.selection
        remedy = "A tooth joint belongs on a Virginia abutment (17.10)." if offered else "Check the joint's opening."
        return [f"{found} {remedy}"] * (whole > most)


def _gaps(calc: Section, site: Site) -> tuple[float, float, float]:
    """The movement, the opening of the joint, and the girders' clearance."""
    movement = site.movement(calc)
    closing = travel(calc, site, movement)
    needed = calc.step("Opening of the joint", slabs.girder_clearance, "G")(
        0, site.agency.conventional.least_opening, closing
    )
    opening = calc.given("Provided", "G", round_up(needed, 0.25), "in", key="joint.opening")
    return movement, opening, max(girder_clearance(calc, site, closing, "backwall.girder_clearance"), opening)


def wall_thickness(site: Site, least: float) -> float:
    """Of a backwall that reaches the road, above any approach slab seat."""
    if site.given.width and not least <= site.given.width <= _THICKEST:
        remedy = f"Use {feet_inches(least)} to {feet_inches(_THICKEST)}, or leave it out"
        raise site.refuse("width", "here `width` is the backwall's thickness, and that one is not detailed", remedy)
    return site.given.width or least + site.thickening


def with_backwall_sized(site: Site, design: Callable[[Site], StemAbutment[Any]]) -> StemAbutment[Any]:
    """With the thinnest backwall that passes, unless it is pinned or none does."""
    tried: list[StemAbutment[Any]] = []
    for more in _THICKENINGS[: 1 if site.given.width else None]:
        tried.append(design(replace(site, thickening=more)))
        if not any(check.id.startswith("backwall.") for check in tried[-1].calculation.failures):
            return tried[-1]
    return tried[0]


def roadway_backwall(seating: Seating, face: float, thickness: float) -> FixedBackwall:
    """Traffic runs on its top. What is left of the stem's width behind it is a seat for the approach slab."""
    site, back = seating.site, face + thickness
    top = site.deck_at(face)
    seat = top.raised(-site.agency.backwall.seat_depth) if seating.back > back + 1e-6 else None
    if seat and site.given.approach_slab and site.slab_thickness > site.agency.backwall.seat_depth:
        seat = top.raised(-site.slab_thickness)
    if seat and min(seat(s) - seating.top(s) for s in top.breaks(*site.ends)) < _UNDER_SLAB_SEAT:
        message = "the approach slab's seat would lie below the top of the stem"
        raise site.refuse("bridge.girders.depth", message, "Use deeper girders or bearings, or a thinner slab")
    return FixedBackwall(back, face, top, seat, in_roadway=True)


def _thickness(site: Site) -> float:
    """Two inches more for each foot by which it is higher than usual."""
    rules = site.agency.conventional
    over = site.structure_depth + site.bearing_height - rules.usual_height
    least = wall_thickness(site, rules.backwall)
    return least if site.given.width else least + round_up(max(over, 0) / 6, 3)


def seat_lines(site: Site) -> SeatLines:
    _, opening, clearance = _gaps(Scratch(""), site)
    rules, reach = site.agency.conventional, bearing_reach(site)
    bearings = opening - round_up(max(rules.to_bearings, clearance + reach + 1))
    back = opening + _thickness(site) + site.agency.backwall.seat_width * bool(site.given.approach_slab)
    return SeatLines(opening, back, opening, bearings, bearings - reach - site.agency.stem.seats.bearing_edge)


def design_joint(calculation: Calculation, seating: Seating) -> Conventional:
    site, calc = seating.site, calculation.section("Deck joint and girder ends")
    movement, opening, clearance = _gaps(calc, site)
    thickness = calc.given("Thickness of the backwall", "T", _thickness(site), "in", key="backwall.thickness")
    return Conventional(seating, movement, opening, clearance, roadway_backwall(seating, opening, thickness))


def design_abutment(site: Site) -> StemAbutment[Conventional]:
    return with_backwall_sized(site, lambda each: design_with_stem(each, seat_lines, design_joint))
