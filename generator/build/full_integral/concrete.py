"""The concrete of a full integral abutment, the fillers and EPS against it, and the slabs that meet it."""

from collections.abc import Iterator, Sequence

from ....details.geometry import Vec2
from ....details.lengths import inches
from ....details.members import rectangle, running, standing
from ....details.model import Kind, Material, Part
from ....details.solids import Solid
from ...design.full_integral import FullIntegral
from ...design.full_integral.layout import Layout
from ...design.full_integral.piles import slab_thickness
from ...design.full_integral.wings import Ear, StandingEar, Wing
from .. import materials

CONTEXT = 36.0  # how much of the girders and slabs is modelled beyond the abutment's faces


def stations(layout: Layout) -> list[float]:
    """The ends, and the crown."""
    return layout.site.deck.breaks(*layout.site.ends)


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
        hinge, seat = layout.hinge(s), layout.seat(s)
        base, deck = hinge + layout.rules.filler, layout.site.bridge.deck
        underside = [(front, base), (near, base), (near, hinge), (far, hinge), (far, base), (back, base)]
        return [
            *underside,
            (back, seat),
            (0, seat),
            (0, layout.deck_at(0)(s) - deck),
            (front, layout.deck_at(front)(s) - deck),
        ]

    solid = running(layout.axes, stations(layout), section)
    material = materials.concrete(layout.agency.materials.backwall_concrete)
    return Part("backwall", Kind.BACKWALL, "backwall", solid, material, slots=tuple(part.solid for part in embedded))


def filler(layout: Layout, key: str, name: str, solid: Solid, thickness: float) -> Part:
    paid_with = layout.agency.materials.substructure_concrete.paid_with
    material = Material("Preformed joint filler", "filler", paid_with=paid_with)
    return Part(key, Kind.FILLER, name, solid, material, inches(thickness), thickness)


def hinge_fillers(layout: Layout) -> Iterator[Part]:
    thickness, (near, far) = layout.rules.filler, layout.strip
    for name, (low, high) in (("front", (layout.front, near)), ("back", (far, layout.back))):
        solid = running(
            layout.axes,
            layout.hinge.breaks(*layout.site.ends),
            lambda s, low=low, high=high: rectangle((low, layout.hinge(s)), (high, layout.hinge(s) + thickness)),
        )
        yield filler(layout, f"filler.hinge.{name}", f"{name} hinge filler", solid, thickness)


def eps(design: FullIntegral) -> Iterator[Part]:
    """Behind all the concrete that moves into the fill, up to the level of the seat."""
    layout, (first, last) = design.layout, design.layout.wings
    if not design.eps:
        return

    def around(wing: Wing) -> list[Vec2]:
        if not isinstance(wing, Ear):
            return []
        top = (wing.tip, wing.top_at(wing.length) - layout.rules.seat_depth)
        return [top] if isinstance(wing, StandingEar) else [top, (wing.tip, wing.bottom), (wing.root, wing.bottom)]

    top = [(s, layout.seat(s)) for s in stations(layout)]
    bottom = [(s, layout.bottom(s)) for s in layout.hinge.breaks(*layout.footing_ends[::-1])]
    solid = standing(
        layout.axes, [*top, *around(last), *bottom, *around(first)[::-1]], layout.back, layout.back + design.eps
    )
    material = Material(
        "Elastic inclusion (EPS)", "foam", paid_with=layout.agency.materials.substructure_concrete.paid_with
    )
    yield Part("eps", Kind.EPS, "EPS", solid, material, inches(design.eps), design.eps)


def slab_depth(layout: Layout) -> float:
    """Of the approach slab where it meets the abutment."""
    return min(slab_thickness(layout), layout.thickest_slab)


def slabs(layout: Layout) -> Iterator[Part]:
    """The ends of the deck and the approach slab, which other sheets detail."""
    material, site = Material("Concrete by others", "concrete"), layout.site

    def deck(s: float) -> list[Vec2]:
        top = [(y, layout.deck_at(y)(s)) for y in (layout.front - CONTEXT, 0.0)]
        return top + [(y, z - site.bridge.deck) for y, z in reversed(top)]

    def approach(s: float) -> list[Vec2]:
        far, seat, depth = layout.back + CONTEXT + 18, layout.agency.approach_slab.seat, slab_depth(layout)
        heel = seat + layout.rules.seat_depth - depth
        under = [(y, layout.deck_at(y)(s) - depth) for y in (far, heel)]
        return [(0, site.deck(s)), (far, layout.deck_at(far)(s)), *under, (seat, layout.seat(s)), (0, layout.seat(s))]

    yield Part("deck", Kind.DECK, "deck slab", running(layout.axes, stations(layout), deck), material, by_others=True)
    if site.given.approach_slab:
        solid = running(layout.axes, stations(layout), approach)
        yield Part("approach_slab", Kind.APPROACH_SLAB, "approach slab", solid, material, by_others=True)
