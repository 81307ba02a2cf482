"""The concrete of a semi-integral backwall, and the filler and EPS against it."""

from collections.abc import Iterator, Sequence

from ....details.geometry import Vec2
from ....details.members import rectangle, running, standing
from ....details.model import Kind, Part
from ....details.solids import Solid
from ...design.semi_integral.layout import Corner, Layout
from .. import materials
from ..backwall.concrete import eps_part, wall_top
from ..context import filler

_PAST = 12.0  # how far a cutting solid runs beyond what it cuts


def _wall(layout: Layout, front: float) -> Solid:
    drip = layout.rules.drip

    def section(s: float) -> list[Vec2]:
        z, y = layout.underside(s), layout.back - drip.from_back
        groove = [(y - drip.width / 2, z), (y, z + drip.depth), (y + drip.width / 2, z)]
        face = (front, layout.deck_at(front)(s) - layout.site.bridge.deck)
        return [(front, z), *groove, (layout.back, z), *wall_top(layout, s)[:-1], face]

    return running(layout.axes, layout.stations, section)


def _thickened(layout: Layout, corner: Corner) -> Solid:
    """Cut from a wall that is as thick all along, which leaves no seam."""
    levels = [line(s) for line in (layout.underside, layout.site.deck) for s in layout.stations]
    low, high = min(levels) - _PAST, max(levels) + _PAST
    outer, far = corner.edge + corner.outward * _PAST, layout.site.ends[corner.outward < 0] - corner.outward * _PAST
    under = [(s, corner.underside(s)) for s in (outer, corner.girder)]
    outline = [(outer, low), *under, (corner.girder, high), (far, high), (far, low)]
    return _wall(layout, corner.front).without([standing(layout.axes, outline, corner.front - _PAST, layout.front)])


def backwall(layout: Layout, embedded: Sequence[Part]) -> Part:
    """Up to the underside of the deck, with the approach slab seat and the drip; cast round `embedded`."""
    solid = _thickened(layout, layout.corner) if layout.axes.skew else _wall(layout, layout.front)
    material = materials.concrete(layout.agency.materials.backwall_concrete)
    return Part("backwall", Kind.BACKWALL, "backwall", solid, material, slots=tuple(part.solid for part in embedded))


def lap_filler(layout: Layout) -> Part:
    """Where the backwall laps over the stem."""
    top, back, thickness = layout.seating.top, layout.seating.back, layout.rules.filler
    solid = running(
        layout.axes,
        top.breaks(*layout.site.ends),
        lambda s: rectangle((layout.front, top(s)), (back, top(s) + thickness)),
    )
    return filler(layout.site, "filler.stem", "filler on the stem", solid, thickness, "Expanded rubber")


def eps(layout: Layout, thickness: float) -> Iterator[Part]:
    if thickness:
        top = [(s, layout.seat(s)) for s in layout.site.deck.breaks(*layout.site.ends)]
        bottom = [(s, layout.underside(s)) for s in layout.underside.breaks(*layout.site.ends[::-1])]
        yield eps_part(layout, standing(layout.axes, top + bottom, layout.back, layout.back + thickness), thickness)
