"""The bars of the thickened corner."""

from collections.abc import Iterator
from dataclasses import replace

from ....details.bars import u_bar
from ....details.cages import along
from ....details.geometry import DOWN, moved
from ....details.model import BarSet
from ...design.semi_integral.corner_cage import CornerCage
from ..backwall.bars import BackwallBars
from ..setter import Setter

_MATS = {("backwall.corner.u",): "corner U bars", ("backwall.corner.straight",): "corner face"}


def corner_bars(bars: CornerCage, wall: BackwallBars) -> Iterator[BarSet]:
    setter: Setter = replace(wall.setter, mats=_MATS)
    cage, corner, size, axes = bars.cage, bars.corner, bars.size, wall.layout.axes
    series = wall.layout.agency.reinforcement.series
    for hoops in bars.hoops:
        shape = u_bar(size, hoops.height, *hoops.legs)
        tops = (
            moved(axes.at(s, bars.face + size.radius, hoops.top(s)), axes.rearward, -size.radius) for s in hoops.places
        )
        role = f"backwall.corner.u.{'tall' if hoops.in_deck else 'short'}"
        yield from setter.set(role, series.vertical, (shape.placed(top, DOWN, axes.rearward) for top in tops))

    start, end = corner.girder + corner.outward * bars.straight_start, corner.edge - corner.outward * cage.end_cover
    lower = (along(axes, size, line, bars.straight_y, start, end) for line in bars.straight_lines)
    yield from setter.set("backwall.corner.straight.lower", series.horizontal, lower)
    for zone, a, b in wall.upper_spans():
        if zone == ("end 2" if corner.outward > 0 else "end 1"):
            upper = along(axes, size, wall.upper_line(bars.straight_y), bars.straight_y, a, b)
            yield from setter.set("backwall.corner.straight.upper", series.horizontal, [upper])
