"""The stem with its seats, a fixed backwall, the haunches and the wings."""

from collections.abc import Iterator

from ....details.geometry import Vec2
from ....details.members import rectangle, running, upright
from ....details.model import Kind, Part
from ....details.solids import Solid
from ...design.formula import cos
from ...design.stem.haunch import Haunch
from ...design.stem.outline import Outline, Wing
from .. import materials
from ..context import filler
from .bearings import bearing

_JOINS_HAUNCH = 6.0  # a seat this near a haunch runs on to it


def _ours(outline: Outline, key: str, kind: Kind, name: str, solid: Solid, designation: str = "") -> Part:
    return Part(key, kind, name, solid, materials.concrete(outline.agency.materials.substructure_concrete), designation)


def _wash(outline: Outline, s: float) -> list[Vec2]:
    """The top of the stem in front of the seats' back edge."""
    seating, top = outline.seating, outline.seating.top(s)
    return [(seating.lines.seat, top), (seating.front, top - outline.wash)]


def stem(outline: Outline) -> Part:
    seating, base, trough = outline.seating, outline.base, outline.deck_end.trough

    def section(s: float) -> list[Vec2]:
        top, face = seating.top(s), seating.lines.reference
        groove = [(face, top), (face, trough.floor(s)), (trough.front, trough.floor(s))] if trough else []
        return [(seating.front, base), (seating.back, base), (seating.back, top), *groove, *_wash(outline, s)]

    stations = {s for line in (seating.top, outline.backwall_base) for s in line.breaks(*outline.ends)}
    return _ours(outline, "stem", Kind.STEM, "stem", running(outline.axes, sorted(stations), section))


def fixed_backwall(outline: Outline) -> Iterator[Part]:
    wall, back, under = outline.deck_end.fixed_backwall, outline.seating.back, outline.seating.top
    if not wall:
        return

    def section(s: float) -> list[Vec2]:
        step = [(back, wall.seat(s)), (wall.back, wall.seat(s))] if wall.seat else []
        return [(wall.front, under(s)), (back, under(s)), *step, (wall.back, wall.top(s)), (wall.front, wall.top(s))]

    stations = {s for line in (under, wall.top, wall.seat) if line for s in line.breaks(*outline.ends)}
    yield _ours(outline, "backwall", Kind.BACKWALL, "backwall", running(outline.axes, sorted(stations), section))


def seat_ends(outline: Outline, girder: float) -> tuple[float, float]:
    half, (first, last) = outline.seating.seat_length / 2, outline.ends
    start, end = girder - half, girder + half
    if outline.deck_end.trough:
        return max(start, first), min(end, last)
    return first if start - first < _JOINS_HAUNCH else start, last if last - end < _JOINS_HAUNCH else end


def seat(outline: Outline, number: int, girder: float) -> Iterator[Part]:
    """With its bearing and anchor bolts."""
    seating, axes = outline.seating, outline.axes
    stations = seating.top.breaks(*seat_ends(outline, girder))
    edges = seating.front, seating.lines.seat
    solid = running(axes, stations, lambda s: [*_wash(outline, s), *((y, seating.seat_at(girder, s)) for y in edges)])
    yield _ours(outline, f"seat.{number}", Kind.PEDESTAL, f"seat {number}", solid)
    yield from bearing(outline, number, girder)


def haunch(outline: Outline, made: Haunch) -> Part:
    solid = upright(made.lower, made.base, made.top)
    if made.stepped:
        xs = [x for x, _ in made.lower]
        notch = rectangle((min(xs) - 1, made.stem_front - 1), (max(xs) + 1, made.front))
        solid = solid.without([upright(notch, made.shoulder, made.top + 1)])
    return _ours(
        outline, f"haunch.{made.side}", Kind.HAUNCH, f"{made.side} wing haunch", solid, "acute" * made.buttress
    )


def wing(outline: Outline, made: Wing) -> Part:
    def face(y: float) -> list[tuple[float, float, float]]:
        root, tip = made.root(y), made.length
        return [(root, y, outline.base), (tip, y, outline.base), (tip, y, made.top(tip)), (root, y, made.top(root))]

    skewed = made.u_back or made.flare
    solid = Solid.loft([face(0), face(-made.thickness)]) if skewed else Solid.prism(face(0), (0, -made.thickness, 0))
    part = _ours(outline, f"wing.{made.side}", Kind.WING, f"{made.side} wing", made.placement.solid(solid))
    return Part(part.key, part.kind, part.name, part.body, part.material, outline.site.given.wings.type, made.thickness)


def wing_filler(outline: Outline, made: Wing) -> Iterator[Part]:
    if not made.gap:
        return
    along, faces = made.gap / cos(made.flare), (0, -made.thickness)
    ring = [*((made.root(y), y) for y in faces), *((made.root(y) - along, y) for y in faces[::-1])]
    solid = made.placement.solid(upright(ring, outline.base, made.top(made.root(0))))
    yield filler(outline.site, f"filler.wing.{made.side}", f"{made.side} wing filler", solid, made.gap)
