"""Where along the abutment the stirrups stand: one pattern for every bay, missing the dowels and bolts."""

from dataclasses import dataclass

from ....details.bar_sizes import BarSpacing
from ....details.spacing import Obstacles, at_most, centred_runs, threaded
from ...design.full_integral import FullIntegral

_PASSING = 0.125  # left between a stirrup and a dowel or bolt


@dataclass(frozen=True)
class StirrupLines:
    """Values of s, in groups: for each overhang and bay, and across each girder."""

    between: list[list[float]]
    across: list[list[float]]

    @property
    def all(self) -> list[float]:
        return sorted(s for group in self.between + self.across for s in group)


def stirrup_lines(
    design: FullIntegral, stirrups: BarSpacing, least_edge: float, last: float, key: str, bolts: bool
) -> StirrupLines:
    """`least_edge` is the nearest to a girder, and `last` the furthest into an overhang, that a whole stirrup can be."""
    layout, greatest, cos = design.layout, stirrups.spacing, design.layout.axes.cos

    def reach(diameter: float) -> float:
        return (diameter / 2 + stirrups.size.diameter + _PASSING) / cos

    half = design.support.gauge / 2 / cos
    bolt_row = [(side * half, reach(design.support.bolt)) for side in (-1, 1)] if bolts else []
    in_bay, in_overhang = (
        Obstacles((*((place, reach(design.dowels.diameter)) for place in row), *bolt_row))
        for row in (design.dowels.bay, design.dowels.overhang)
    )
    most_edge = min(max(greatest, least_edge + 3), last)
    for bay in centred_runs(layout.bay, least_edge, most_edge, greatest):
        edge = bay[0]
        across = at_most(-edge, edge, greatest)[1:-1]
        if not (in_bay.missed_by(bay + across) and in_overhang.missed_by([edge, *across])):
            continue
        beyond = threaded(edge, last, greatest, in_overhang) if last - edge > 2.5 else []
        if beyond is not None:
            girders, overhang = layout.site.girder_lines, [edge, *beyond]
            bays = [[s + step for step in bay] for s in girders[:-1]]
            ends = [girders[0] - step for step in reversed(overhang)], [girders[-1] + step for step in overhang]
            return StirrupLines([ends[0], *bays, ends[1]], [[s + step for step in across] for s in girders])
    remedy = "Under `design`, give larger dowels at a wider spacing, or larger stirrups"
    raise layout.site.refuse(
        f"design.{key}", f"stirrups {stirrups} cannot be placed so that they miss the dowels", remedy
    )
