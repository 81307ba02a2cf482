"""The bars of a wing that is cast with the cap."""

import math
from collections.abc import Iterable, Iterator

from ....details.bar_sizes import BarSize
from ....details.bars import FABRICATION_STEP, Bar, angled, straight, u_bar
from ....details.geometry import unit
from ....details.lengths import EIGHTH, round_down, round_up
from ....details.model import BarSet
from ....details.spacing import at_most
from ...design.pile_cap.wing_cage import Level, WingCage
from .bars import setter

_SHORTEST = 9.0


def _along(made: WingCage, size: BarSize, y: float, level: Level) -> Bar:
    length = round_down(level.end - level.start)
    ends = (level.start, level.start + length / math.hypot(1, level.tilt))
    return straight(size, [made.wing.at(x, y, level.z + level.tilt * x) for x in ends], length)


def _main(made: WingCage, level: Level) -> Bar:
    wing, size = made.wing, made.bars.main
    if not made.bars.hooked:
        return _along(made, size, made.main_y, level)
    width, tail = (round_up(each, FABRICATION_STEP) for each in (size.narrowest_u, size.return_leg))
    shape = u_bar(size, width, round_down(level.end - level.start), tail, stirrup=False)
    across, along = (wing.placement.direction(each) for each in ((0, -1, 0), (1, 0, 0)))
    return shape.placed(wing.at(level.start, made.main_y + size.radius, level.z), across, along)


def _uprights(made: WingCage, y: float, start: float) -> Iterator[Bar]:
    wing, cage, size = made.wing, made.cage, made.light
    under = (
        cage.layout.agency.reinforcement.cover_on_earth * math.hypot(1, wing.taper) + size.radius * wing.taper + EIGHTH
    )
    over = cage.cover * math.hypot(1, wing.fall) + size.radius * abs(wing.fall) + EIGHTH
    for x in at_most(start, wing.length - cage.cover - size.radius - EIGHTH, cage.greatest):
        top, bottom = wing.top_at(x) - over, wing.bottom_at(x) + under
        if (length := round_down(top - bottom)) >= _SHORTEST:
            yield straight(size, [wing.at(x, y, top), wing.at(x, y, top - length)], length)


def _edges(made: WingCage, start: float) -> Iterator[tuple[str, list[Bar]]]:
    """Along its top and its underside, in both faces."""
    wing, cage, size = made.wing, made.cage, made.light
    tip, earth = wing.length - cage.cover - size.diameter, cage.layout.agency.reinforcement.cover_on_earth
    over = (cage.cover + size.radius + EIGHTH) * math.hypot(1, wing.fall)
    under = (earth + size.radius + EIGHTH) * math.hypot(1, wing.taper)
    for name, first, level in (
        ("top", max(start, 0), lambda x: wing.top_at(x) - over),
        ("bottom", max(start, wing.knee), lambda x: wing.bottom_at(x) + under),
    ):
        paths = ([wing.at(x, y, level(x)) for x in (first, tip)] for y in (made.main_y, made.outer_y))
        yield name, [straight(size, path) for path in paths]


def _corners(made: WingCage) -> Iterator[Bar]:
    wing, bend = made.wing, made.bend
    length = round_down(abs(made.inboard - wing.axes.s_of(bend)) + 1.5)
    for each in made.corners:
        legs = unit((-wing.outward, 0, -wing.outward * each.tilt)), wing.placement.direction((1, 0, 0))
        yield angled(made.bars.corner, (*bend[:2], each.z), legs, (length, made.corner_leg), 180 - wing.turn)


def wing_bars(made: WingCage) -> Iterator[BarSet]:
    layout, side, light = made.cage.layout, made.wing.side, made.light
    agency, start = layout.agency, max(made.first(y) for y in (made.main_y, made.outer_y, *made.upright_ys))
    sets = setter(layout, "Wing", agency.materials.wing_bars, agency.materials.substructure_concrete)
    groups: list[tuple[str, Iterable[Bar]]] = [
        ("main", (_main(made, each) for each in made.main)),
        ("upper", (_along(made, light, made.main_y, each) for each in made.upper)),
        ("outer", (_along(made, light, made.outer_y, each) for each in made.outer)),
        *((f"edge.{name}", bars) for name, bars in _edges(made, start)),
        ("upright", (bar for y in made.upright_ys for bar in _uprights(made, y, start))),
    ]
    if not made.wing.in_line:
        groups.append(("corner", _corners(made)))
    for role, bars in groups:
        yield from sets.set(f"wing.{role}", agency.reinforcement.series.wing, bars, side)
