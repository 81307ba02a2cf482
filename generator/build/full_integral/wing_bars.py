"""A wing's own bars. Its main bars are the overhang's, which run on from the backwall."""

from collections.abc import Iterator
from itertools import count, takewhile

from ....details.bars import FABRICATION_STEP, Bar, straight
from ....details.cages import StirrupFit, along, end_cover
from ....details.geometry import Grade
from ....details.lengths import round_down
from ....details.model import BarSet
from ....details.spacing import at_most, at_pitch
from ...design.full_integral import FullIntegral
from ...design.full_integral.layout import Wing
from .setter import Setter

_SHORTEST = 12.0
_PASSING = 1.5  # kept between a bar that enters the backwall and the bars and dowels there


def wing_bars(design: FullIntegral, wing: Wing) -> Iterator[BarSet]:
    layout, cage, agency, axes = design.layout, design.wall, design.layout.agency, design.layout.axes
    setter = Setter(layout, "Wing", agency.materials.wing_bars, agency.materials.backwall_concrete)
    series, size, ties, cover = (
        agency.reinforcement.series.wing,
        layout.rules.wing.face_bars,
        cage.bars.wing_stirrups,
        cage.cover,
    )
    fit = StirrupFit(axes, ties.size, layout.back - cover, layout.back - wing.thickness + cover)
    back_y = layout.back - cage.back_inset - size.radius
    front_y = fit.end + fit.slack + ties.size.diameter + size.radius
    from_root = end_cover(axes, cover + layout.rules.filler, size)
    greatest = agency.reinforcement.greatest_spacing

    first, last = (
        (cover + layout.rules.filler + ties.size.diameter) / axes.cos,
        wing.length - (cover + ties.size.diameter) / axes.cos,
    )
    under_top = cover * wing.steepness + ties.size.diameter / axes.cos / wing.slope
    if layout.site.given.design.wing_stirrups:
        places = at_pitch(first, last, ties.spacing, agency.reinforcement.least_stirrup_spacing)
    else:
        places = at_most(first, last, ties.spacing)
    stirrups = (fit.closed(wing.out(d), wing.bottom + cover, wing.top_at(d) - under_top) for d in places)
    yield from setter.set("wing.stirrup", series, stirrups, wing.side)

    ends = (from_root, wing.length - cage.end_cover)
    drop = cage.wing_edge * wing.steepness + ties.size.diameter / axes.cos / wing.slope
    top = (straight(size, [axes.at(wing.out(d), y, wing.top_at(d) - drop) for d in ends]) for y in (back_y, front_y))
    yield from setter.set("wing.top", series, top, wing.side)

    def level(z: float) -> Grade:
        return Grade(((0.0, z), (1.0, z)))

    def reach(z: float) -> float:
        return cage.reach(wing, level(z), size.radius)

    def upward(start: float) -> list[float]:
        return list(takewhile(lambda z: reach(z) - from_root >= _SHORTEST, (start + greatest * i for i in count())))

    def sets(role: str, y: float, levels: list[float], inward: float) -> Iterator[BarSet]:
        for name, to_tip in (("full", True), ("stepped", False)):
            chosen = (z for z in levels if (reach(z) == wing.length - cage.end_cover) == to_tip)
            bars: list[Bar] = [along(axes, size, level(z), y, wing.out(-inward), wing.out(reach(z))) for z in chosen]
            yield from setter.set(f"{role}.{name}", series, bars, wing.side)

    lowest = wing.bottom + cage.wing_edge + FABRICATION_STEP
    main = [[line(wing.out(d)) for d in (0, wing.length)] for line in (cage.overhang_lines[0], cage.back_lines[-1])]
    back = at_most(lowest, min(main[0]), greatest)[:-1] + upward(main[1][0] + greatest)
    yield from sets("wing.back", back_y, back, -from_root)

    inward = round_down(min(setter.anchorage(size, top=True).development(), layout.overhang - _girder_room(design)))
    entering = [z for z in upward(lowest) if inward >= _SHORTEST and _clear_way_in(design, wing, front_y, z)]
    yield from sets("wing.front", front_y, [z for z in upward(lowest) if z not in entering], -from_root)
    yield from sets("wing.front.anchored", front_y, entering, inward)


def _girder_room(design: FullIntegral) -> float:
    layout = design.layout
    return (max(layout.girder.widest / 2, layout.rules.studs.length) + 2 * _PASSING) / layout.axes.cos


def _clear_way_in(design: FullIntegral, wing: Wing, y: float, z: float) -> bool:
    """Whether a bar can run into the backwall: over the dowels, under the stirrups' tops, between their legs."""
    layout, cage = design.layout, design.wall
    places = (wing.root, wing.girder)
    lowest = max(map(layout.hinge, places)) + layout.rules.dowels.projection + _PASSING
    between_mats = cage.front_y + _PASSING < y < -cage.cover - _PASSING or -cage.cover + 0.5 < y
    return lowest <= z <= min(map(cage.ceiling, places)) - _PASSING and between_mats
