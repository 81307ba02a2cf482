"""The ends of the girders and the deck, which other sheets detail; and joint filler."""

from ...details.geometry import Vec2
from ...details.lengths import inches
from ...details.members import running
from ...details.model import Kind, Material, Part
from ...details.solids import Solid
from ..design.site import Site

CONTEXT = 36.0  # how much of the girders and slabs is modelled beyond the abutment's faces
BY_OTHERS = Material("Concrete by others", "concrete")


def deck(site: Site, far: float) -> Part:
    """From the end of slab to the y of `far`."""

    def section(s: float) -> list[Vec2]:
        top = [(y, site.deck_at(y)(s)) for y in (far, 0.0)]
        return top + [(y, z - site.bridge.deck) for y, z in reversed(top)]

    solid = running(site.axes, site.deck.breaks(*site.ends), section)
    return Part("deck", Kind.DECK, "deck slab", solid, BY_OTHERS, by_others=True)


def filler(site: Site, key: str, name: str, solid: Solid, thickness: float, made_of: str = "Preformed") -> Part:
    paid_with = site.agency.materials.substructure_concrete.paid_with
    material = Material(f"{made_of} joint filler", "filler", paid_with=paid_with)
    return Part(key, Kind.FILLER, name, solid, material, inches(thickness), thickness)
