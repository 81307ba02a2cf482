"""Where the studs stand on the webs of a full integral abutment (VDOT 17.03-25)."""

import math

from ....details.lengths import round_down
from ..backwall.studs import ACROSS, ALONG, Studs, count_studs
from ..record import Calculation
from .layout import Layout
from .wall_forces import WallForces

_TO_FRONT_BARS = 5.5  # from the front face to the nearest stud: past the cover, the ties and the bars through the web


def _room(layout: Layout) -> tuple[int, int]:
    """How many rows and columns fit on one side of a web."""
    rules, axes = layout.standard.studs, layout.axes
    rows = int(max(layout.girder.web_depth - 2 * rules.from_flange, 0) // (ACROSS * rules.diameter)) + 1
    length = (layout.girder_end - layout.front - _TO_FRONT_BARS - rules.length * abs(axes.sin)) / axes.cos
    return rows, max(int((length - layout.rules.stud_from_end) // (ALONG * rules.diameter)) + 1, 1)


def _pattern(layout: Layout, count: int) -> tuple[tuple[float, float], ...]:
    rules, girder = layout.standard.studs, layout.girder
    columns = math.ceil(count / 2 / _room(layout)[0])
    rows = math.ceil(count / 2 / columns)
    band = girder.web_depth - 2 * rules.from_flange
    pitch = band / (rows - 1) if rows > 1 else 0.0
    lowest = girder.bottom_flange + (rules.from_flange if rows > 1 else round_down(girder.web_depth / 2, 0.25))
    places = [
        (layout.rules.stud_from_end + c * ALONG * rules.diameter, lowest + r * pitch)
        for c in range(columns)
        for r in range(rows)
    ]
    return tuple(places[: count // 2])


def design_studs(calculation: Calculation, layout: Layout, forces: WallForces) -> Studs:
    reactions = forces.interior_reaction, forces.exterior_reaction
    interior, exterior = count_studs(calculation, layout, reactions, 2 * math.prod(_room(layout)))
    return Studs(_pattern(layout, interior) if interior else (), _pattern(layout, exterior))
