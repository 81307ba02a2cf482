"""The design of the moving backwall of a semi-integral abutment (VDOT 17.06)."""

from collections.abc import Iterator
from dataclasses import dataclass

from ....details.lengths import feet_inches, inches, round_up
from ....details.units import UNITS
from ..backwall.beam_ends import check_bearing
from ..backwall.earth import movement_and_eps
from ..backwall.pins import excused
from ..backwall.stirrup_lines import StirrupLines, wall_lines
from ..backwall.studs import Studs
from ..record import Calculation, Check, Choice, Section
from ..site import Site
from ..stem import StemAbutment, design_with_stem
from ..stem.deck_end import Rubbing
from ..stem.seating import Seating, SeatLines
from . import formulas
from .cage import MovingCage
from .checks import check_bending, check_end_shear, check_shear, check_thickening
from .corner_cage import CornerCage, beside_stirrup
from .forces import Forces, wall_forces
from .layout import Layout
from .scope import refuse_unbuildable, refuse_unhandled, thicknesses, warnings_for
from .sizing import size_cage
from .studs import design_studs


@dataclass(frozen=True, eq=False)
class SemiIntegral:
    layout: Layout
    movement: float
    eps: float
    forces: Forces
    wall: MovingCage
    wall_lines: StirrupLines
    corner: CornerCage | None
    studs: Studs | None
    weight: float
    failures: tuple[Check, ...]
    trough = None

    @property
    def rubbing(self) -> Rubbing:
        layout, corner = self.layout, self.layout.corner
        height = corner.plate_height
        below_deck = layout.rules.corner.plate_below_deck + height / 2
        front = corner.front if self.corner else layout.front
        return Rubbing(self.forces.passive, front, below_deck, (height,), 0.0, layout.height / 2)

    @property
    def fixed_backwall(self) -> None:
        return None

    @property
    def keys(self) -> list[str]:
        pins = ("backwall_bars", "backwall_stirrups", "eps", *["studs"] * bool(self.studs))
        return ["width", "thermal_length", "backfill.passive_coefficient", *(f"design.{pin}" for pin in pins)]

    @property
    def choices(self) -> list[Choice]:
        width, bars = feet_inches(self.layout.width), self.wall.bars
        ends = f", and @ {bars.end_pitch:g} in outside the exterior girders" if bars.end_pitch else ""
        found: list[Choice] = [
            ("Backwall thickness", width, {"width": width}),
            ("EPS", inches(self.eps) if self.eps else "none", {"design.eps": inches(self.eps)} if self.eps else {}),
            (
                "Backwall bars",
                f"{bars.backwall} back, {self.wall.front_bars} front",
                {"design.backwall_bars": str(bars.backwall)},
            ),
            ("Backwall stirrups", f"{bars.stirrups}{ends}", {"design.backwall_stirrups": str(bars.stirrups)}),
        ]
        if studs := self.studs:
            interior = f", {2 * len(studs.interior)} on an interior one" * bool(studs.interior)
            found.append(
                (
                    "Studs",
                    f"{2 * len(studs.exterior)} on an exterior girder{interior}",
                    {"design.studs": str(2 * max(len(studs.interior), len(studs.exterior)))},
                )
            )
        return found

    @property
    def warnings(self) -> list[str]:
        return warnings_for(self.wall, self.failures)


def _setback(calc: Section, site: Site, movement: float) -> float:
    """From the backwall's face to the break in the seat."""
    rules = site.agency.semi_integral
    return calc.step("Room for contraction and creep, and to spare", formulas.seat_setback)(
        site.agency.load_factors.thermal,
        movement,
        rules.creep * site.prestressed,
        site.thermal_length,
        rules.seat_clearance,
    )


def _lines(site: Site, thickness: float) -> SeatLines:
    back, face = -site.agency.semi_integral.back_of_stem, site.agency.backwall.seat_width - thickness
    return SeatLines(back, back, -round_up(_setback(Section(""), site, site.movement(Section(""))) - face))


def _check_outline(calculation: Calculation, layout: Layout, movement: float) -> float:
    """Returns the backwall's weight."""
    calc, rules, seating = calculation.section("Backwall: outline"), layout.rules, layout.seating
    width = calc.given("Thickness of the backwall", "T", layout.width, "in", key="backwall.thickness")
    least, source = thicknesses(layout.site)[0], "VDOT 17.07, item {}"
    calc.at_least("backwall.least_thickness", "Backwall: thickness", width, least, "in", source.format(13))
    lap = seating.back - layout.front
    calc.at_least("backwall.lap_on_stem", "Backwall: lap on the stem", lap, rules.least_lap, "in", source.format(16))
    held, least = (
        layout.girder_end - layout.front,
        rules.concrete_embedment if layout.prestressed else rules.steel_embedment,
    )
    calc.at_least("backwall.embedment", "Backwall: girders embedded", held, least, "in", source.format(24))
    needed, given = _setback(calc, layout.site, movement), layout.front - seating.lines.seat
    calc.given("From the back of stem to the break in the seat", "b", lap + given, "in", key="seat.break")
    calc.at_least("seat.clearance", "Seats: clear of the backwall", given, needed, "in", source.format(7))
    return calc.step("Weight below the deck", formulas.backwall_weight, key="backwall.weight")(
        layout.mean_area,
        layout.length,
        layout.corner.volume / UNITS["ft"] ** 3,
        layout.agency.materials.concrete_weight,
    )


def _design(calculation: Calculation, layout: Layout) -> SemiIntegral:
    refuse_unbuildable(layout)
    calc = Calculation()
    movement, eps = movement_and_eps(calc, layout)
    weight = _check_outline(calc, layout, movement)
    forces = wall_forces(calc, layout)
    cage = size_cage(layout, forces)
    for check in (check_bending, check_shear, check_end_shear):
        check(calc, cage, forces)
    lines = wall_lines(cage, None, cage.bars.end_pitch, beside_stirrup(cage) if forces.buttress else 0.0)
    corner = None
    if forces.buttress:
        check_thickening(calc, corner := CornerCage(cage, lines), forces.buttress)
    studs = None if layout.prestressed else design_studs(calc, cage, forces)
    if layout.prestressed:
        check_bearing(calc, layout, max(forces.reaction, -forces.buttress.pull if forces.buttress else 0))
    calculation.sections += calc.sections
    return SemiIntegral(layout, movement, eps, forces, cage, lines, corner, studs, weight, tuple(calc.failures))


def _choices(site: Site) -> list[float]:
    return [site.given.width] if site.given.width else thicknesses(site)


def _trials(site: Site) -> Iterator[tuple[int, bool, float]]:
    """On the narrowest stem: the failures for which no pinned choice is to blame, crowded stirrups, the thickness."""
    stem, pins = site.given.stem.width or min(site.agency.stem.widths), site.given.design
    for thickness in _choices(site):
        design = _design(Calculation(), Layout(site, thickness, Seating(site, _lines(site, thickness), stem)))
        faults = sum(not check.id.startswith((*excused(pins), "earth.")) for check in design.failures)
        crowded = design.wall.bars.closest < site.agency.reinforcement.crowded_stirrups and not pins.backwall_stirrups
        yield faults, crowded, thickness
        if not faults and not crowded:
            return


def seat_lines(site: Site) -> SeatLines:
    """For the thinnest backwall that passes with room between its stirrups, or else the one that comes nearest."""
    refuse_unhandled(site)
    return _lines(site, min(_trials(site))[2])


def design_backwall(calculation: Calculation, seating: Seating) -> SemiIntegral:
    """In the thickness for which `seat_lines` set the seats."""
    site = seating.site
    thickness = min(_choices(site), key=lambda each: abs(_lines(site, each).seat - seating.lines.seat))
    return _design(calculation, Layout(site, thickness, seating))


def design_abutment(site: Site) -> StemAbutment[SemiIntegral]:
    return design_with_stem(site, seat_lines, design_backwall)
