"""The concrete of a full integral abutment, the fillers and EPS against it, and the slabs that meet it."""

from collections.abc import Iterator

from ....details.geometry import Vec2
from ....details.lengths import inches
from ....details.members import rectangle, running, standing
from ....details.model import Kind, Material, Part
from ...design.full_integral import FullIntegral
from ...design.full_integral.layout import Layout, Wing
from ...design.full_integral.piles import slab_thickness
from .. import materials

CONTEXT = 36.0  # how much of the girders and slabs is modelled beyond the abutment's faces


def stations(layout: Layout) -> list[float]:
    """The ends, and the crown."""
    return layout.site.deck.breaks(*layout.site.ends)


def footing(layout: Layout) -> Part:
    def section(s: float) -> list[Vec2]:
        return rectangle((layout.front, layout.bottom(s)), (layout.back, layout.hinge(s)))

    solid = running(layout.axes, layout.hinge.breaks(*layout.site.ends), section)
    return Part(
        "footing", Kind.FOOTING, "footing", solid, materials.concrete(layout.agency.materials.substructure_concrete)
    )


def _strip(layout: Layout) -> Vec2:
    """The two edges of the bearing strip."""
    return layout.centre - layout.rules.bearing_strip / 2, layout.centre + layout.rules.bearing_strip / 2


def backwall(layout: Layout) -> Part:
    """From the bearing strip up to the underside of the deck, with the approach slab seat."""
    front, back, (near, far) = layout.front, layout.back, _strip(layout)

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
    return Part(
        "backwall", Kind.BACKWALL, "backwall", solid, materials.concrete(layout.agency.materials.backwall_concrete)
    )


def wing(layout: Layout, ear: Wing) -> Part:
    """Flush with the back face. Below the hinge it stands clear of the footing by the filler."""
    clear, hinge = ear.out(layout.rules.filler / layout.axes.cos), layout.hinge(ear.root) + layout.rules.filler
    outline = [
        (ear.root, ear.top), (ear.tip, ear.top_at(ear.length)), (ear.tip, ear.bottom),
        (clear, ear.bottom), (clear, hinge), (ear.root, hinge),
    ]  # fmt: skip
    solid = standing(layout.axes, outline, layout.back - ear.thickness, layout.back)
    return Part(
        f"wing.{ear.side}",
        Kind.WING,
        f"{ear.side} wing",
        solid,
        materials.concrete(layout.agency.materials.backwall_concrete),
    )


def fillers(layout: Layout) -> Iterator[Part]:
    thickness, (near, far) = layout.rules.filler, _strip(layout)
    material = Material(
        "Preformed joint filler", "filler", paid_with=layout.agency.materials.substructure_concrete.paid_with
    )
    for name, (low, high) in (("front", (layout.front, near)), ("back", (far, layout.back))):
        solid = running(
            layout.axes,
            layout.hinge.breaks(*layout.site.ends),
            lambda s, low=low, high=high: rectangle((low, layout.hinge(s)), (high, layout.hinge(s) + thickness)),
        )
        yield Part(
            f"filler.hinge.{name}", Kind.FILLER, f"{name} hinge filler", solid, material, inches(thickness), thickness
        )
    for ear in layout.wings:
        outline = rectangle(
            (ear.root, ear.bottom), (ear.out(thickness / layout.axes.cos), layout.hinge(ear.root) + thickness)
        )
        solid = standing(layout.axes, outline, layout.back - ear.thickness, layout.back)
        yield Part(
            f"filler.wing.{ear.side}",
            Kind.FILLER,
            f"{ear.side} wing filler",
            solid,
            material,
            inches(thickness),
            thickness,
        )


def eps(design: FullIntegral) -> Iterator[Part]:
    """Behind all the concrete that the design loads with the reduced passive pressure, up to the level of the seat."""
    layout, (first, last) = design.layout, design.layout.wings
    if not design.eps:
        return
    drop = layout.rules.seat_depth

    def around(ear: Wing) -> list[Vec2]:
        return [(ear.tip, ear.top_at(ear.length) - drop), (ear.tip, ear.bottom), (ear.root, ear.bottom)]

    top = [(s, layout.seat(s)) for s in stations(layout)]
    bottom = [(s, layout.bottom(s)) for s in layout.hinge.breaks(last.root, first.root)]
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
