"""What meets a stub abutment: the slab units with their topping, and any buried approach slab."""

from collections.abc import Iterator

from ...details.geometry import Grade, Vec2
from ...details.lengths import inches
from ...details.members import running
from ...details.model import Abutment, Kind, Part
from ..design.stub import Stub
from . import context
from .buildability import Demands
from .deck_extension.parts import buried_slab
from .notes import notes
from .stem import superstructure
from .stem.builder import on_stem
from .stem.portion import Portion

_JOINT = 0.25  # half of that between two units


def _units(design: Stub, far: float) -> Iterator[Part]:
    """Each is tilted to the cross slope. Its voids stop short of the abutment."""
    site, name = design.site, design.site.bridge.girders.type.replace("-", " ")
    half, (first, last) = site.bays[0] / 2 - _JOINT / site.axes.cos, site.ends

    def side(s: float) -> list[Vec2]:
        under = [(y, design.underside(y)(s)) for y in (far, 0.0)]
        return under + [(y, z + site.girder.depth) for y, z in reversed(under)]

    for number, s in site.numbered(site.girder_lines):
        ends = first if s == site.girder_lines[0] else s - half, last if s == site.girder_lines[-1] else s + half
        solid = running(site.axes, site.deck.breaks(*ends), side)
        yield Part(f"girder.{number}", Kind.GIRDER, f"{name} {number}", solid, context.BY_OTHERS, name, by_others=True)


def _filler(design: Stub) -> Part:
    """It keeps the fill out from under the units."""
    site, seating = design.site, design.seating
    faces = seating.back, seating.lines.seat

    def section(s: float) -> list[Vec2]:
        return [*((y, seating.top(s)) for y in faces), *((y, design.underside(y)(s)) for y in faces[::-1])]

    solid = running(site.axes, site.deck.breaks(*site.ends), section)
    thickness = design.underside(seating.back)(0) - seating.top(0)
    return context.filler(site, "filler.stem", "filler behind the bearings", solid, thickness, "Expanded rubber")


def portion(design: Stub, base: float) -> Portion:
    """`base` is the top of the footing."""
    site, seating, far = design.site, design.seating, superstructure.span_end(design.seating)
    parts, rules = [*_units(design, far), context.deck(site, far), _filler(design)], site.agency.deck_extension
    if site.given.approach_slab:
        parts += buried_slab(site, seating.back, seating.back, Grade(tuple((s, base) for s in site.ends)))
    words = {"movement": inches(design.movement), "underdrain": inches(rules.buried_slab.underdrain)}
    noted = notes(site.agency, "stub", words, () if site.given.approach_slab else {"slab"})
    return Portion(parts, [], superstructure.lines(seating, far), superstructure.points(seating), {"stub": noted})


def demands(design: Stub, built: Abutment) -> Demands:
    return Demands([], [])


BUILDER = on_stem("stub", lambda design: portion(design.deck_end, design.outline.base), demands)
