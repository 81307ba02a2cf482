"""Where the studs stand on a web that is embedded only a few inches: between the holes (VDOT 17.03-25)."""

import math

from ....details.bars import FABRICATION_STEP
from ....details.spacing import evenly
from ..backwall.studs import ACROSS, ALONG, Studs, count_studs
from ..record import Calculation
from .cage import MovingCage
from .forces import Forces

_NEAREST_FLANGE = 3.0
_FROM_HOLE = 0.5  # clear, which also lets a bar on the cross slope pass the stud's head


def _free(cage: MovingCage) -> list[float]:
    """Heights above the underside."""
    girder, rules = cage.layout.girder, cage.layout.standard
    clear = (rules.web_hole + rules.studs.diameter) / 2 + _FROM_HOLE
    steps = range(int((girder.web_depth - 2 * _NEAREST_FLANGE) / FABRICATION_STEP) + 1)
    heights = (girder.web_bottom + _NEAREST_FLANGE + FABRICATION_STEP * i for i in steps)
    return [z for z in heights if all(abs(z - hole) >= clear for hole in cage.hole_heights)]


def _highest(free: list[float], pitch: float) -> list[float]:
    """As many as fit, each as high as it can be, from the top down."""
    found: list[float] = []
    for z in reversed(free):
        if not found or found[-1] - z >= pitch:
            found.append(z)
    return found


def _columns(cage: MovingCage) -> int:
    layout, rules = cage.layout, cage.layout.standard.studs
    head = (layout.girder.web / 2 + rules.length) * abs(layout.axes.sin) + rules.diameter / 2
    length = (layout.girder_end - layout.front - cage.cover - head) / layout.axes.cos
    return max(int((length - layout.rules.stud_from_end) // (ALONG * rules.diameter)) + 1, 1)


def _pattern(cage: MovingCage, free: list[float], count: int) -> tuple[tuple[float, float], ...]:
    """As evenly as the holes allow, with the first and last no further from the flanges than the rule."""
    layout, rules = cage.layout, cage.layout.standard.studs
    pitch = ACROSS * rules.diameter
    if not count or not (highest := _highest(free, pitch)):
        return ()
    columns = min(math.ceil(count / 2 / len(highest)), _columns(cage))
    rows = min(math.ceil(count / 2 / columns), len(highest))
    low, high = layout.girder.web_bottom + rules.from_flange, layout.girder.web_top - rules.from_flange
    heights: list[float] = []
    for row, (ideal, most) in enumerate(zip(evenly(low, high, rows), highest[rows - 1 :: -1], strict=True)):
        open_to_it = [z for z in free if z <= most and (not heights or z >= heights[-1] + pitch)]
        near_flange = [z for z in open_to_it if (row == 0 and z <= low) or (row == rows - 1 and z >= high)]
        heights.append(min(near_flange or open_to_it, key=lambda z, ideal=ideal: abs(z - ideal)))
    places = [(layout.rules.stud_from_end + c * ALONG * rules.diameter, z) for c in range(columns) for z in heights]
    return tuple(places[: count // 2])


def _counts(calculation: Calculation, cage: MovingCage, forces: Forces, free: list[float]) -> tuple[int, int]:
    layout = cage.layout
    room = 2 * len(_highest(free, ACROSS * layout.standard.studs.diameter)) * _columns(cage)
    exterior = max(forces.reaction, abs(forces.buttress.pull) if forces.buttress else 0)
    return count_studs(
        calculation, layout, (forces.reaction if len(layout.site.girder_lines) > 2 else None, exterior), room
    )


def check_studs(calculation: Calculation, cage: MovingCage, forces: Forces) -> None:
    _counts(calculation, cage, forces, _free(cage))


def design_studs(calculation: Calculation, cage: MovingCage, forces: Forces) -> Studs:
    free = _free(cage)
    interior, exterior = _counts(calculation, cage, forces, free)
    return Studs(_pattern(cage, free, interior), _pattern(cage, free, exterior))
