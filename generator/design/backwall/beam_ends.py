"""How a backwall bears on prestressed beams, and the room that their projecting bars need."""

from ....details.lengths import EIGHTH
from ..code import concrete
from ..record import Calculation
from .cage import Cage
from .wall import Wall

_INNER = 1.75


def inner_offset(layout: Wall) -> float:
    """From a beam's centreline to the projecting bars that come out of its web."""
    rules = layout.standard.beams
    return min(_INNER, layout.girder.web / 2 - rules.bar_cover - rules.flange_bars.radius)


def passing(cage: Cage) -> float:
    """From a line of stirrups and ties to a projecting bar, square to the beam."""
    rules = cage.layout.standard
    ties = max(rules.slab_tie.diameter, rules.deck_tie.diameter)
    return 1.5 * cage.bars.stirrups.size.diameter + ties + rules.beams.flange_bars.radius + EIGHTH


def check_bearing(calculation: Calculation, layout: Wall, reaction: float) -> None:
    calc, agency = calculation.section("Beam ends"), layout.agency
    calc.remark("There are no studs: the backwall bears on the end of each beam. Punching behind it is not checked.")
    area = calc.given("Area of a beam", "A_1", layout.girder.area, "in²", key="beam.area")
    Pr = calc.step("Bearing resistance", concrete.bearing_resistance)(
        agency.resistance.bearing, agency.materials.backwall_concrete.strength, area
    )
    calc.check("backwall.bearing", "Backwall: bearing on a beam", reaction, Pr, "kip", "AASHTO 5.7.5")
