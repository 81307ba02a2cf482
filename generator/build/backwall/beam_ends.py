"""The ends of prestressed beams: their web holes and projecting bars."""

from collections.abc import Iterator, Sequence
from itertools import count, takewhile

from ....details.bar_sizes import BarSize
from ....details.bars import FABRICATION_STEP, Bar, straight
from ....details.geometry import Vec2, between, moved, unit
from ....details.lengths import EIGHTH
from ....details.model import BarSet, Kind, Material, Part
from ....details.solids import Rod
from ...design.backwall.beam_ends import inner_offset, passing
from ...design.backwall.cage import Cage

_APART = 2.5  # the least between two projecting bars
_FLANGE_BARS = 4.0  # above the underside, where the backwall's bars allow
_ROOMY = 0.75  # from a projecting bar to a back bar; where there is less, it keeps to the middle of the space
_NEAR = (-0.5, -0.25, 0.0, 0.25, 0.5)
_UNDER_TOP = 2.5


def beam(cage: Cage, number: int, s: float, reach: float) -> Part:
    """The end is cut parallel to the end of slab, and each hole is formed along its bar. `reach` is a y."""
    layout, axes, section = cage.layout, cage.layout.axes, cage.layout.girder
    end, far = ((y, layout.girder_bottom(s, y)) for y in (layout.girder_end, reach))
    half, holes = section.web / axes.cos, list[Rod]()
    for line in cage.hole_lines:
        start, stop = (axes.at(s + side * half, cage.front_y, line(s + side * half)) for side in (-1, 1))
        lift = (0.0, 0.0, 0.75 * (line(s) - (start[2] + stop[2]) / 2))  # at a crown the bar is not straight
        holes.append(Rod(moved(start, lift), moved(stop, lift), layout.standard.web_hole))
    material = Material("Prestressed concrete", "concrete")
    name, solid = layout.site.bridge.girders.section or "", section.solid(axes, s, end, far)
    return Part(
        f"girder.{number}", Kind.GIRDER, f"beam {number}", solid, material, name, holes=tuple(holes), by_others=True
    )


def _free_heights(cage: Cage, size: BarSize, offset: float) -> list[float]:
    """Above the underside, those at which a pair of bars passes between the back bars and misses the web holes."""
    layout, rules = cage.layout, cage.layout.standard.beams
    ends = ((s, side * offset / layout.axes.cos) for s in layout.site.girder_lines for side in (-1, 1))
    places = [(s + aside, layout.girder_bottom(s, layout.back - cage.back_inset)) for s, aside in ends]
    taken = [(height, height, layout.standard.web_hole / 2) for height in cage.hole_heights]
    for line, other in cage.back_obstacles:
        heights = [line(s) - underside for s, underside in places]
        taken.append((min(heights), max(heights), other.radius))
    for infill in cage.back_infills:
        if heights := [infill.line(s) - underside for s, underside in places if infill.start <= s <= infill.end]:
            taken.append((min(heights), max(heights), cage.bars.backwall.size.radius))
    edge = rules.bar_cover + size.radius
    heights = takewhile(lambda z: z < layout.girder.web_top, (_APART + FABRICATION_STEP * i for i in count()))
    rooms = {z: min(max(low - z, z - high) - r - size.radius for low, high, r in taken) for z in heights}
    roomiest = (
        z for z, room in rooms.items() if room >= min(_ROOMY, max(rooms.get(z + step, 0) for step in _NEAR) - EIGHTH)
    )
    return [z for z in roomiest if rooms[z] >= EIGHTH and layout.girder.half_width(z + edge, z + edge) >= offset + edge]


def _places(cage: Cage, lines: Sequence[float]) -> tuple[list[Vec2], Vec2]:
    """Offset and height of the two pairs of flange bars, and of the lower pair of web bars.

    `lines` are the offsets of the stirrups near a beam. Where the outer pair finds no way between them, it goes above
    the inner one. Where there is no way at all, a place is given all the same, and measuring the model reports it.
    """
    layout, rules = cage.layout, cage.layout.standard.beams
    inner, half = inner_offset(layout), layout.girder.bottom_width / 2
    free = _free_heights(cage, rules.flange_bars, inner)
    first = min(free, key=lambda z: abs(z - _FLANGE_BARS), default=_FLANGE_BARS)
    offsets = takewhile(lambda x: x < half, (inner + _APART + FABRICATION_STEP * i for i in count()))
    clear = [x for x in offsets if all(abs(x - abs(line)) >= passing(cage) for line in lines)]
    rows = (
        (x, z)
        for x in sorted(clear, key=lambda x: abs(x - half / 2))
        for z in _free_heights(cage, rules.flange_bars, x)
    )
    if level := next(((x, z) for x, z in rows if z in free and abs(z - first) < 1), None):
        flange = [(inner, level[1]), level]
    else:
        flange = [(inner, first), (inner, next((z for z in free if z >= first + _APART), first + _APART))]
    above = flange[1][1] + _APART
    return flange, (inner, next((z for z in free if z >= above), above))


def projecting_bars(cage: Cage, lines: Sequence[float]) -> Iterator[BarSet]:
    """Straight, and the same in every beam. `lines` holds the s of each stirrup of the backwall."""
    layout, axes, agency, rules = cage.layout, cage.layout.axes, cage.layout.agency, cage.layout.standard.beams
    girders, length = layout.site.girder_lines, rules.bottom_projection + rules.bar_embedment
    near = ((line - s) * axes.cos for s in girders for line in lines)
    flange, web = _places(cage, sorted({round(x, 3) for x in near if abs(x) < layout.girder.bottom_width}))

    def bar(size: BarSize, s: float, offset: float, height: float, projection: float) -> Bar:
        ends = (layout.girder_end + axes.cos * along for along in (projection, projection - length))
        tip, root = (axes.at(s + offset / axes.cos, y, layout.girder_bottom(s, y) + height) for y in ends)
        return straight(size, [tip, moved(tip, unit(between(tip, root)), length)], length)

    chosen = agency.materials.bar_classes[agency.materials.beam_bars]
    steel = Material(chosen.name, "steel", agency.materials.bar_yield, rules.paid_with, chosen.code)
    for role, size, places, projection in (
        ("beam.top", rules.web_bars, [(web[0], layout.girder.depth - _UNDER_TOP)], rules.top_projection),
        ("beam.bottom", rules.web_bars, [web], rules.bottom_projection),
        ("beam.flange", rules.flange_bars, flange, rules.bottom_projection),
    ):
        bars = (bar(size, s, side * x, z, projection) for s in girders for x, z in places for side in (-1, 1))
        yield BarSet(role, agency.reinforcement.series.beam, "Beams", steel, tuple(bars))
