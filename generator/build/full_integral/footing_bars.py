"""The footing's cage: long bars top, bottom and sides, in stirrups that are closed except over the piles."""

from collections.abc import Iterator

from ....details.bars import FABRICATION_STEP
from ....details.lengths import round_down
from ....details.model import BarSet
from ....details.spacing import widest
from ...design.full_integral import FullIntegral
from ..setter import Setter


def footing_bars(design: FullIntegral) -> Iterator[BarSet]:
    layout, cage, agency = design.layout, design.footing, design.layout.agency
    setter = Setter(layout.agency, "Footing", agency.materials.footing_bars, agency.materials.substructure_concrete)
    series, cos, stirrup = agency.reinforcement.series.footing, layout.axes.cos, cage.stirrups.size

    for role, size, places, aside in (
        ("footing.top", cage.bars.size, cage.top, (0, -1)),
        ("footing.bottom", cage.bars.size, cage.bottom, (0, 1)),
        ("footing.side", cage.side_size, cage.sides, (0, 1)),
        ("footing.back", (cage.back_bars or cage.bars).size, cage.back, (-1, 0)),
    ):
        lines = [(layout.bottom.raised(z), layout.centre + y) for y, z in places]
        pitch = widest(cage.side_levels) if role == "footing.side" else cage.least_pitch
        run = layout.full_length(size, cage.anchorage(size, pitch).lap(), layout.footing_ends)
        yield from setter.full_length(role, series, run, lines, aside)

    lines = design.footing_lines.all
    pile_reach = (layout.pile.depth / 2 + stirrup.diameter + agency.reinforcement.clear_of_steel) / cos
    over_pile = [s for s in lines if any(abs(s - pile) < pile_reach for pile in design.piles.positions)]
    closed = (
        cage.stirrup.closed(s, layout.bottom(s) + cage.floor, layout.bottom(s) + cage.ceiling)
        for s in lines
        if s not in over_pile
    )
    yield from setter.set("footing.stirrup.closed", series, closed)
    leg = round_down(cage.ceiling - cage.floor, FABRICATION_STEP)
    yield from setter.set(
        "footing.stirrup.over_pile",
        series,
        (cage.stirrup.inverted_u(s, layout.bottom(s) + cage.ceiling, leg) for s in over_pile),
    )
