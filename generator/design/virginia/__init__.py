"""The Virginia abutment (VDOT 17.01-4, -5, 17.10): a deck joint over an open trough, behind a jointless deck end."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from ....details.geometry import Grade
from ....details.lengths import feet_inches, inches, round_up
from .. import deck_extension
from ..code import joints
from ..conventional import roadway_backwall, wall_thickness, with_backwall_sized
from ..deck_extension import DeckExtension
from ..record import Calculation, Choice, Scratch, Section
from ..site import Site
from ..stem import StemAbutment, design_with_stem
from ..stem.deck_end import FixedBackwall, Trough
from ..stem.girder_ends import bearing_reach, travel
from ..stem.seating import Seating, SeatLines
from .diaphragm import Diaphragm, design_diaphragm, refuse_unhandled, thickness
from .trough import design_trough


@dataclass(frozen=True, eq=False)
class Virginia:
    seating: Seating
    end: Diaphragm | DeckExtension
    movement: float
    opening: float  # from the end of slab to the face of backwall, at the mean temperature
    fixed_backwall: FixedBackwall
    trough: Trough
    rubbing = None

    @property
    def site(self) -> Site:
        return self.seating.site

    @property
    def toothed(self) -> bool:
        return self.site.given.joint.form == "tooth-joint"

    @property
    def weight(self) -> float:
        return self.end.weight

    @property
    def keys(self) -> Sequence[str]:
        return ("width", "joint.form", "joint.capacity", *self.end.keys)

    @property
    def choices(self) -> Sequence[Choice]:
        wall, trough = self.fixed_backwall, self.trough
        width = feet_inches(wall.back - wall.front)
        return (
            *self.end.choices,
            ("Backwall thickness", width, {"width": width}),
            ("Deck joint", f"{'tooth' if self.toothed else 'no tooth'} joint, {inches(self.opening)} open", {}),
            ("Trough", f"{feet_inches(wall.front - trough.front)} wide, falling {trough.floor.steepest:.1%}", {}),
        )

    @property
    def warnings(self) -> Sequence[str]:
        return [*self.end.warnings, *self._warnings()]

    def _warnings(self) -> Iterator[str]:
        if self.site.given.joint.capacity is None:
            needed = inches(round_up(self.site.agency.load_factors.thermal * self.movement, 0.125))
            yield f"The joint must take {needed} of movement. That is not checked, as `joint.capacity` is not given."
        yield "Agree with the District that the trough can be cleaned by hand, and design its outfalls (17.01-4)."

    def opening_at(self, warmer: float) -> float:
        """At so many degrees over the mean temperature."""
        site = self.site
        return (
            self.opening
            - site.agency.thermal[site.bridge.girders.material].expansion * warmer * site.thermal_length * site.axes.cos
        )


def _joint(calc: Section, site: Site) -> tuple[float, float, float]:
    """The movement, how far the deck travels each way, and the opening."""
    rules, given, movement = site.agency.virginia, site.given.joint, site.movement(calc)
    whole = calc.step("Movement that the joint must take", joints.design_movement, key="joint.movement")(
        site.agency.load_factors.thermal, movement
    )
    if given.capacity:
        calc.check("joint.capacity", "Joint: movement capacity given", whole, given.capacity, "in", "VDOT 17.10-1")
    closing = travel(calc, site, movement)
    least = rules.tooth_gap if given.form == "tooth-joint" else site.agency.conventional.least_opening
    needed = calc.step("End of slab to face of backwall", joints.joint_opening)(least, closing)
    return movement, closing, calc.given("Provided", "G", round_up(needed, 0.5), "in", key="joint.opening")


def seat_lines(site: Site) -> SeatLines:
    rules, seats, reach = site.agency.virginia, site.agency.stem.seats, bearing_reach(site)
    _, closing, opening = _joint(Scratch(""), site)
    back = opening + wall_thickness(site, rules.backwall) + site.agency.backwall.seat_width
    if site.given.joint.form == "deck-extension":
        usual = deck_extension.seat_lines(site)
        assert usual.bearings is not None
        return SeatLines(opening, back, usual.seat, usual.bearings, usual.bearings - reach - seats.bearing_edge)
    refuse_unhandled(site)
    clear = thickness(site) + closing + site.agency.semi_integral.seat_clearance
    seat = opening - round_up(max(opening + clear, rules.trough.least_width))
    bearings = seat - round_up(max(seats.least / 2, reach + seats.bearing_edge))
    return SeatLines(opening, back, seat, bearings, bearings - reach - seats.bearing_edge)


def design_virginia(calculation: Calculation, seating: Seating) -> Virginia:
    site = seating.site
    movement, _, opening = _joint(calculation.section("Deck joint"), site)
    wall = roadway_backwall(seating, opening, wall_thickness(site, site.agency.virginia.backwall))
    if site.given.joint.form == "deck-extension":
        end, under = deck_extension.design_extension(calculation, seating, wall), None
    else:
        end = design_diaphragm(calculation, seating)
        under: Grade | None = end.underside
    return Virginia(seating, end, movement, opening, wall, design_trough(calculation, seating, wall, under))


def design_abutment(site: Site) -> StemAbutment[Virginia]:
    return with_backwall_sized(site, lambda each: design_with_stem(each, seat_lines, design_virginia))
