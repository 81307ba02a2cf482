"""The studs that carry the backwall's reactions into the girder webs (VDOT 17.04-10, 17.03-25)."""

import math
from dataclasses import dataclass

from ..code import concrete, loads, steel
from ..record import Calculation
from .wall import Wall

ACROSS, ALONG = 4, 6  # least pitch in stud diameters, across and along the force (AASHTO 6.10.10.1)
_FEWEST = 4  # one near each flange, on each side


@dataclass(frozen=True)
class Studs:
    """Each stud on one side of a web, as its distance from the girder's end and its height above the underside."""

    interior: tuple[tuple[float, float], ...]
    exterior: tuple[tuple[float, float], ...]


def count_studs(
    calculation: Calculation, layout: Wall, reactions: tuple[float | None, float], room: int
) -> tuple[int, int]:
    """On an interior girder, if there is one, and on an exterior one. `room` is how many fit."""
    calc, rules, agency = calculation.section("Studs on the girder webs"), layout.standard.studs, layout.agency
    fc = agency.materials.backwall_concrete.strength
    area = calc.step("Area of a stud", steel.round_area, "A_sc")(rules.diameter)
    Ec = calc.step("Modulus of the concrete", concrete.modulus)(fc)
    each = calc.step("Resistance of a stud", steel.stud_resistance)(
        agency.resistance.stud, area, fc, Ec, rules.tensile_strength
    )

    def studs(which: str, key: str, reaction: float) -> int:
        count = layout.site.given.design.studs or max(2 * math.ceil(reaction / each / 2), _FEWEST)
        calc.given(f"Studs on an {which} girder, half each side", "n", count, "", key=key)
        capacity = calc.step("Their resistance", loads.combined, "R_r")(count, each)
        calc.check(key, f"Studs: {which} girder", reaction, capacity, "kip", "AASHTO 6.10.10.4")
        return count

    interior = studs("interior", "backwall.studs", reactions[0]) if reactions[0] else 0
    exterior = studs("exterior", "backwall.studs_exterior", reactions[1])
    calc.at_most("backwall.studs_fit", "Studs: room on the web", max(interior, exterior), room, "", "AASHTO 6.10.10.1")
    return interior, exterior
