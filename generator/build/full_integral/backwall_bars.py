"""The backwall's cage, with the bars that run on from its overhangs into the wings."""

from collections.abc import Iterator

from ....details.cages import along
from ....details.model import BarSet
from ...design.full_integral import FullIntegral
from ...design.full_integral.wings import UBack
from ..backwall.bars import BackwallBars
from ..setter import Setter
from .u_back_bars import corner_bar


def backwall_bars(design: FullIntegral) -> Iterator[BarSet]:
    bars = BackwallBars(design.wall, design.wall_lines)
    yield from bars.horizontals()
    yield from _overhang_bars(design, bars.setter)
    for part in (bars.stopped_bars, bars.upper_bars, bars.stirrups, bars.ties):
        yield from part()


def _overhang_bars(design: FullIntegral, setter: Setter) -> Iterator[BarSet]:
    """From inboard of the exterior girder to an ear's tip or its sloping top, or round into a U-back."""
    layout, cage, size = design.layout, design.wall, design.wall.bars.overhang.size
    y, series = layout.back - cage.back_inset - size.radius, layout.agency.reinforcement.series.horizontal
    for wing in layout.wings:
        start = wing.girder - wing.outward * design.inboard
        if isinstance(wing, UBack):
            bars = (corner_bar(cage, wing, line, start) for line in cage.overhang_lines)
            yield from setter.set("overhang.full", series, bars, wing.side, bundled=True)
            continue
        reaches = list(zip(cage.overhang_lines, cage.overhang_reaches(wing), strict=True))
        whole = (wing.length - cage.end_cover, -cage.end_cover)
        for role, to_end in (("overhang.full", True), ("overhang.stepped", False)):
            chosen = [(line, reach) for line, reach in reaches if (reach in whole) == to_end]
            bars = (along(layout.axes, size, line, y, start, wing.out(reach)) for line, reach in chosen)
            yield from setter.set(role, series, bars, wing.side, bundled=True)
