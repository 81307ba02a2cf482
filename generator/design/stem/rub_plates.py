"""The buttress force at the acute corner of a skewed deck, and the rub plates that pass it on (VDOT 17.06-10, -22)."""

from dataclasses import dataclass

from ....details.geometry import Vec3
from ....details.lengths import round_down, round_up
from ..buttress import buttress_force
from ..code import stems
from ..record import Calculation, Scratch, lightest
from .deck_end import Rubbing
from .haunch import Haunch
from .outline import Outline

_MARGIN = 1.0  # of concrete each side of a plate
_STEP = 0.25
STUD_EDGE = 0.875  # the least from a stud to the edge of its plate
STUD_STEP = 0.25  # of the places that a stud may take


@dataclass(frozen=True)
class Thrust:
    force: float  # unfactored
    haunch: Haunch
    from_back: float  # along the haunch's inner face, to the middle of the plates
    level: float
    width: float
    height: float
    lever: float  # as the manual's example takes it

    @property
    def at(self) -> Vec3:
        return (*self.haunch.on_face(self.from_back), self.level)

    @property
    def stud_play(self) -> float:
        """How far to either side of the plates' middle a stud may stand."""
        return round_down(self.width / 2 - STUD_EDGE, STUD_STEP)


def _check(calculation: Calculation, outline: Outline, rubbing: Rubbing, height: float) -> Thrust:
    site, rules, factors = outline.site, outline.rules, outline.agency.load_factors
    calc, haunch, skew = calculation.section("Buttress force and rub plates"), outline.by_load[0], abs(site.bridge.skew)
    force = buttress_force(calc, site, rubbing.pressure, "Buttress force", "buttress.force")
    Vu = calc.step("Factored", stems.factored_force, key="haunch.Vu")(factors.earth, force)
    calc.given("Height of the plates", "h", height, "in", key="rub_plate.height")
    plates = rules.rub_plates
    needed = calc.step("Width that they need, with the movement", stems.rub_plate_width)(
        Vu, plates.safety_factor, plates.galling_stress, height, factors.thermal, site.movement(Scratch(""))
    )
    least = max(rubbing.least_width, 2 * plates.stud + 2 * _MARGIN)
    width = calc.given("Width provided", "w", max(round_up(needed, _STEP), least), "in", key="rub_plate.width")
    calc.check("rub_plate.galling", "Rub plates: width against galling", needed, width, "in", "VDOT 17.06-22")
    gap = rules.haunch.gap
    start = max(stems.contact_length(haunch.back, gap, skew), 0)  # where the deck ends short of the haunch's back
    end = calc.step("From the back of the haunch to the front of the deck's end", stems.contact_length, "l")(
        haunch.back - rubbing.front, gap, skew
    )
    contact = calc.given(
        "Length of deck end beside the haunch", "l_c", min(end, haunch.depth / site.axes.cos) - start, "in"
    )
    calc.at_most("rub_plate.fit", "Rub plates: room on the haunch", width + 2 * _MARGIN, contact, "in", "VDOT 17.07")
    middle = calc.given(
        "From the back of the haunch to their middle", "z_1", start + contact / 2, "in", key="rub_plate.z1"
    )
    level = site.top_of_deck(haunch.edge, haunch.on_face(middle)[1]) - rubbing.below_deck
    return Thrust(force, haunch, middle, level, width, height, rubbing.lever)


def design_rub_plates(calculation: Calculation, outline: Outline) -> Thrust | None:
    if not (rubbing := outline.deck_end.rubbing):
        return None
    if not outline.axes.skew:
        calculation.section("Buttress force").remark("There is no skew, so there is no such force and no rub plate.")
        return None
    height = lightest(rubbing.heights, lambda calc, each: _check(calc, outline, rubbing, each))
    return _check(calculation, outline, rubbing, height)
