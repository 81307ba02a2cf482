"""The studs that carry the backwall's reactions into the girder webs (VDOT 17.04-10, 17.03-25)."""

import math
from dataclasses import dataclass

from ....details.lengths import round_down
from ..code import concrete, loads, steel
from ..record import Calculation
from .layout import Layout
from .wall_forces import WallForces

_ACROSS, _ALONG = 4, 6  # least pitch in stud diameters, across and along the force (AASHTO 6.10.10.1)
_FEWEST = 4  # one near each flange, on each side
_TO_FRONT_BARS = 5.5  # from the front face to the nearest stud: past the cover, the ties and the bars through the web


@dataclass(frozen=True)
class Studs:
    """Each stud on one side of a web, as its distance from the girder's end and its height above the underside."""

    interior: tuple[tuple[float, float], ...]
    exterior: tuple[tuple[float, float], ...]


def _room(layout: Layout) -> tuple[int, int]:
    """How many rows and columns fit on one side of a web."""
    rules, axes = layout.rules.studs, layout.axes
    rows = int(max(layout.girder.web_depth - 2 * rules.from_flange, 0) // (_ACROSS * rules.diameter)) + 1
    length = (layout.girder_end - layout.front - _TO_FRONT_BARS - rules.length * abs(axes.sin)) / axes.cos
    return rows, max(int((length - rules.from_end) // (_ALONG * rules.diameter)) + 1, 1)


def _pattern(layout: Layout, count: int) -> tuple[tuple[float, float], ...]:
    rules, girder = layout.rules.studs, layout.girder
    columns = math.ceil(count / 2 / _room(layout)[0])
    rows = math.ceil(count / 2 / columns)
    band = girder.web_depth - 2 * rules.from_flange
    pitch = band / (rows - 1) if rows > 1 else 0.0
    lowest = girder.bottom_flange + (rules.from_flange if rows > 1 else round_down(girder.web_depth / 2, 0.25))
    places = [
        (rules.from_end + c * _ALONG * rules.diameter, lowest + r * pitch) for c in range(columns) for r in range(rows)
    ]
    return tuple(places[: count // 2])


def design_studs(calculation: Calculation, layout: Layout, forces: WallForces) -> Studs:
    calc, rules, agency = calculation.section("Studs on the girder webs"), layout.rules.studs, layout.agency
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

    interior = studs("interior", "backwall.studs", forces.interior_reaction) if forces.interior_reaction else 0
    exterior = studs("exterior", "backwall.studs_exterior", forces.exterior_reaction)
    room = 2 * math.prod(_room(layout))
    calc.at_most("backwall.studs_fit", "Studs: room on the web", max(interior, exterior), room, "", "AASHTO 6.10.10.1")
    return Studs(_pattern(layout, interior) if interior else (), _pattern(layout, exterior))
