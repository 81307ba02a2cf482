"""The blocks that prestressed beams stand on until the backwall is cast."""

from collections.abc import Iterator

from ....details.bars import u_bar
from ....details.geometry import DOWN, Vec2
from ....details.lengths import feet_inches, inches
from ....details.members import rectangle, running
from ....details.model import BarSet, Kind, Part
from ...design.full_integral.beam_ends import Block
from .. import materials
from ..context import filler
from ..setter import Setter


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
        filler(layout.site, f"{key}.pad", f"{name} pad", pad, rules.pad),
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
