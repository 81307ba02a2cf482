"""The ends of prestressed beams: web holes, projecting bars, and the blocks that they stand on."""

from collections.abc import Iterator, Sequence
from itertools import count, takewhile

from ....details.bar_sizes import BarSize
from ....details.bars import FABRICATION_STEP, Bar, straight, u_bar
from ....details.geometry import DOWN, Vec2, between, moved, unit
from ....details.lengths import EIGHTH, feet_inches, inches
from ....details.members import rectangle, running
from ....details.model import BarSet, Kind, Material, Part
from ....details.solids import Rod
from ...design.full_integral import FullIntegral
from ...design.full_integral.beam_ends import Block, inner_offset, passing
from .. import materials
from ..setter import Setter
from .concrete import CONTEXT, filler

_APART = 2.5  # the least between two projecting bars
_FLANGE_BARS = 4.0  # above the underside, where the backwall's bars allow
_ROOMY = 0.75  # from a projecting bar to a back bar; where there is less, it keeps to the middle of the space
_NEAR = (-0.5, -0.25, 0.0, 0.25, 0.5)
_UNDER_TOP = 2.5


def beam(design: FullIntegral, number: int, s: float) -> Part:
    """The end is cut parallel to the end of slab, and each hole is formed along its bar."""
    layout, axes, section = design.layout, design.layout.axes, design.layout.girder
    end, far = ((y, layout.girder_bottom(s, y)) for y in (layout.girder_end, layout.front - CONTEXT))
    reach, holes = section.web / axes.cos, list[Rod]()
    for line in design.wall.hole_lines:
        start, stop = (axes.at(s + side * reach, design.wall.front_y, line(s + side * reach)) for side in (-1, 1))
        lift = (0.0, 0.0, 0.75 * (line(s) - (start[2] + stop[2]) / 2))  # at a crown the bar is not straight
        holes.append(Rod(moved(start, lift), moved(stop, lift), layout.rules.web_hole))
    material = Material("Prestressed concrete", "concrete")
    name, solid = layout.site.bridge.girders.section or "", section.solid(axes, s, end, far)
    return Part(
        f"girder.{number}", Kind.GIRDER, f"beam {number}", solid, material, name, holes=tuple(holes), by_others=True
    )


def support(block: Block, number: int, s: float) -> tuple[Part, Part]:
    """The block, and the pad on it."""
    layout, (near, far), rules = block.layout, block.faces, block.layout.rules.beams
    key, name = f"support.{number}", f"beam {number} support"

    def section(at: float) -> list[Vec2]:
        return [(near, layout.hinge(at)), (far, layout.hinge(at)), (far, block.top(s, far)), (near, block.top(s, near))]

    solid = running(layout.axes, layout.hinge.breaks(s - block.length / 2, s + block.length / 2), section)
    edges = (near + rules.pad_inset, far - rules.pad_inset)
    outline = [(y, block.top(s, y) + rise) for y, rise in rectangle((edges[0], 0), (edges[1], rules.pad))]
    pad = running(layout.axes, (s - block.pad[0] / 2, s + block.pad[0] / 2), lambda _: outline)
    material = materials.concrete(layout.agency.materials.substructure_concrete)
    size = f"{inches(block.thickness)} x {feet_inches(block.length)}"
    return (
        Part(f"{key}.block", Kind.PEDESTAL, name, solid, material, size),
        filler(layout, f"{key}.pad", f"{name} pad", pad, rules.pad),
    )


def hairpins(block: Block) -> Iterator[BarSet]:
    layout, agency = block.layout, block.layout.agency
    setter = Setter(layout.agency, "Footing", agency.materials.footing_bars, agency.materials.substructure_concrete)
    shape = u_bar(block.hairpin, block.width, block.leg)
    corners = (
        layout.axes.at(s - block.width / 2, block.centre, block.top(s, block.centre) - block.drop)
        for s in layout.site.girder_lines
    )
    bars = (shape.placed(corner, (1.0, 0.0, 0.0), DOWN) for corner in corners)
    yield from setter.set("footing.support", agency.reinforcement.series.footing, bars)


def _free_heights(design: FullIntegral, size: BarSize, offset: float) -> list[float]:
    """Above the underside, those at which a pair of bars passes between the back bars and misses the web holes."""
    layout, cage, rules = design.layout, design.wall, design.layout.rules.beams
    ends = ((s, side * offset / layout.axes.cos) for s in layout.site.girder_lines for side in (-1, 1))
    places = [(s + aside, layout.girder_bottom(s, layout.back - cage.back_inset)) for s, aside in ends]
    taken = [(height, height, layout.rules.web_hole / 2) for height in cage.hole_heights]
    for lines, bars in ((cage.back_lines, cage.bars.backwall), (cage.overhang_lines, cage.bars.overhang)):
        for line in lines:
            heights = [line(s) - underside for s, underside in places]
            taken.append((min(heights), max(heights), bars.size.radius))
    edge = rules.bar_cover + size.radius
    heights = takewhile(lambda z: z < layout.girder.web_top, (_APART + FABRICATION_STEP * i for i in count()))
    rooms = {z: min(max(low - z, z - high) - r - size.radius for low, high, r in taken) for z in heights}
    roomiest = (
        z for z, room in rooms.items() if room >= min(_ROOMY, max(rooms.get(z + step, 0) for step in _NEAR) - EIGHTH)
    )
    return [z for z in roomiest if rooms[z] >= EIGHTH and layout.girder.half_width(z + edge, z + edge) >= offset + edge]


def _places(design: FullIntegral, lines: Sequence[float]) -> tuple[list[Vec2], Vec2]:
    """Offset and height of the two pairs of flange bars, and of the lower pair of web bars.

    `lines` are the offsets of the stirrups near a beam. Where the outer pair finds no way between them, it goes above
    the inner one. Where there is no way at all, a place is given all the same, and measuring the model reports it.
    """
    layout, rules = design.layout, design.layout.rules.beams
    inner, half = inner_offset(layout), layout.girder.bottom_width / 2
    free = _free_heights(design, rules.flange_bars, inner)
    first = min(free, key=lambda z: abs(z - _FLANGE_BARS), default=_FLANGE_BARS)
    offsets = takewhile(lambda x: x < half, (inner + _APART + FABRICATION_STEP * i for i in count()))
    clear = [x for x in offsets if all(abs(x - abs(line)) >= passing(design.wall) for line in lines)]
    rows = (
        (x, z)
        for x in sorted(clear, key=lambda x: abs(x - half / 2))
        for z in _free_heights(design, rules.flange_bars, x)
    )
    if level := next(((x, z) for x, z in rows if z in free and abs(z - first) < 1), None):
        flange = [(inner, level[1]), level]
    else:
        flange = [(inner, first), (inner, next((z for z in free if z >= first + _APART), first + _APART))]
    above = flange[1][1] + _APART
    return flange, (inner, next((z for z in free if z >= above), above))


def projecting_bars(design: FullIntegral, lines: Sequence[float]) -> Iterator[BarSet]:
    """Straight, and the same in every beam. `lines` holds the s of each stirrup of the backwall."""
    layout, axes, agency, rules = design.layout, design.layout.axes, design.layout.agency, design.layout.rules.beams
    girders, length = layout.site.girder_lines, rules.bottom_projection + rules.bar_embedment
    near = ((line - s) * axes.cos for s in girders for line in lines)
    flange, web = _places(design, sorted({round(x, 3) for x in near if abs(x) < layout.girder.bottom_width}))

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
