"""What is cast or laid against any integral backwall: the slabs and the EPS; and the top of its section."""

from collections.abc import Iterator

from ....details.geometry import Vec2
from ....details.lengths import inches
from ....details.members import running
from ....details.model import Kind, Material, Part
from ....details.solids import Solid
from ...design.backwall.wall import Wall
from ..context import BY_OTHERS, CONTEXT, deck


def stations(layout: Wall) -> list[float]:
    """The ends, and the crown."""
    return layout.site.deck.breaks(*layout.site.ends)


def wall_top(layout: Wall, s: float) -> list[Vec2]:
    """In y and z, from the back face over the approach slab seat and under the deck to the front face."""
    seat, slab = layout.seat(s), layout.site.bridge.deck
    return [(layout.back, seat), (0, seat), *((y, layout.deck_at(y)(s) - slab) for y in (0, layout.front))]


def eps_part(layout: Wall, solid: Solid, thickness: float) -> Part:
    paid_with = layout.agency.materials.substructure_concrete.paid_with
    material = Material("Elastic inclusion (EPS)", "foam", paid_with=paid_with)
    return Part("eps", Kind.EPS, "EPS", solid, material, inches(thickness), thickness)


def slabs(layout: Wall, reach: float) -> Iterator[Part]:
    """The ends of the deck, as far as the y of `reach`, and of the approach slab. Other sheets detail both."""
    site = layout.site

    def approach(s: float) -> list[Vec2]:
        far, seat, depth = layout.back + CONTEXT + 18, layout.agency.approach_slab.seat, layout.slab_depth
        heel = seat + layout.standard.seat_depth - depth
        under = [(y, layout.deck_at(y)(s) - depth) for y in (far, heel)]
        return [(0, site.deck(s)), (far, layout.deck_at(far)(s)), *under, (seat, layout.seat(s)), (0, layout.seat(s))]

    yield deck(site, reach)
    if site.given.approach_slab:
        solid = running(layout.axes, stations(layout), approach)
        yield Part("approach_slab", Kind.APPROACH_SLAB, "approach slab", solid, BY_OTHERS, by_others=True)
