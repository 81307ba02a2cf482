"""The concrete of a full integral abutment, and the fillers and EPS against it."""

from collections.abc import Iterator, Sequence

from ....details.geometry import Vec2
from ....details.members import rectangle, running, standing
from ....details.model import Kind, Part
from ...design.full_integral import FullIntegral
from ...design.full_integral.layout import Layout
from ...design.full_integral.wings import Ear, StandingEar, Wing
from .. import materials
from ..backwall.concrete import eps_part, stations, wall_top
from ..context import filler


def footing(layout: Layout) -> Part:
    def section(s: float) -> list[Vec2]:
        return rectangle((layout.front, layout.bottom(s)), (layout.back, layout.hinge(s)))

    solid = running(layout.axes, layout.hinge.breaks(*layout.footing_ends), section)
    return Part(
        "footing", Kind.FOOTING, "footing", solid, materials.concrete(layout.agency.materials.substructure_concrete)
    )


def backwall(layout: Layout, embedded: Sequence[Part]) -> Part:
    """From the bearing strip up to the underside of the deck, with the approach slab seat; cast round `embedded`."""
    front, back, (near, far) = layout.front, layout.back, layout.strip

    def section(s: float) -> list[Vec2]:
        hinge, base = layout.hinge(s), layout.underside(s)
        underside = [(front, base), (near, base), (near, hinge), (far, hinge), (far, base), (back, base)]
        return [*underside, *wall_top(layout, s)]

    solid = running(layout.axes, stations(layout), section)
    material = materials.concrete(layout.agency.materials.backwall_concrete)
    return Part("backwall", Kind.BACKWALL, "backwall", solid, material, slots=tuple(part.solid for part in embedded))


def hinge_fillers(layout: Layout) -> Iterator[Part]:
    thickness, (near, far) = layout.rules.filler, layout.strip
    for name, (low, high) in (("front", (layout.front, near)), ("back", (far, layout.back))):
        solid = running(
            layout.axes,
            layout.hinge.breaks(*layout.site.ends),
            lambda s, low=low, high=high: rectangle((low, layout.hinge(s)), (high, layout.hinge(s) + thickness)),
        )
        yield filler(layout.site, f"filler.hinge.{name}", f"{name} hinge filler", solid, thickness)


def eps(design: FullIntegral) -> Iterator[Part]:
    """Behind all the concrete that moves into the fill, up to the level of the seat."""
    layout, (first, last) = design.layout, design.layout.wings
    if not design.eps:
        return

    def around(wing: Wing) -> list[Vec2]:
        if not isinstance(wing, Ear):
            return []
        top = (wing.tip, wing.top_at(wing.length) - layout.standard.seat_depth)
        return [top] if isinstance(wing, StandingEar) else [top, (wing.tip, wing.bottom), (wing.root, wing.bottom)]

    top = [(s, layout.seat(s)) for s in stations(layout)]
    bottom = [(s, layout.bottom(s)) for s in layout.hinge.breaks(*layout.footing_ends[::-1])]
    solid = standing(
        layout.axes, [*top, *around(last), *bottom, *around(first)[::-1]], layout.back, layout.back + design.eps
    )
    yield eps_part(layout, solid, design.eps)
