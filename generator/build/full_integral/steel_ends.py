"""The ends of steel girders, with their studs and their temporary supports."""

from collections.abc import Iterator

from ....details.geometry import DOWN, UP, Vec3, moved
from ....details.lengths import EIGHTH, feet_inches, inches, round_up
from ....details.members import flat, rectangle, slot_outline
from ....details.model import Kind, Part
from ....details.solids import Rod
from ...design.full_integral import FullIntegral
from ...design.full_integral.supports import NUT_WIDTH, Support
from .. import materials
from ..backwall import steel_ends
from ..context import CONTEXT

_SLOT_PLAY = 0.25
_BOLT_PROJECTION = 1.0


def _bolt_seats(design: FullIntegral, sizes: Support, s: float) -> list[Vec3]:
    """Where the two bolts pass the underside of a girder, on the abutment's centreline."""
    layout, half = design.layout, sizes.gauge / 2 / design.layout.axes.cos
    return [layout.axes.at(s + side * half, layout.centre, layout.girder_bottom(s, layout.centre)) for side in (-1, 1)]


def _slot_length(design: FullIntegral, sizes: Support) -> float:
    return sizes.bolt + _SLOT_PLAY + round_up(design.layout.agency.load_factors.thermal * design.movement + 0.01, 0.25)


def girder(design: FullIntegral, sizes: Support, number: int, s: float) -> Iterator[Part]:
    """With a slot in its flange for each bolt."""
    layout, axes = design.layout, design.layout.axes
    slot, through = (
        slot_outline(_slot_length(design, sizes), sizes.bolt + _SLOT_PLAY),
        layout.girder.bottom_flange + 0.2,
    )
    slots = tuple(
        flat(moved(seat, DOWN, 0.1), axes.rearward, axes.sideways, slot, layout.site.rise, through)
        for seat in _bolt_seats(design, sizes, s)
    )
    assert design.studs
    return steel_ends.girder(design.wall, design.studs, number, s, layout.front - CONTEXT, slots)


def support(design: FullIntegral, sizes: Support, number: int, s: float) -> Iterator[Part]:
    """Two bolts; Plate A across them under the flange, on nuts; on each, Plate B over the slot, and a nut."""
    layout, axes, rules = design.layout, design.layout.axes, design.layout.rules.supports
    paid_with, rise = layout.agency.materials.substructure_concrete.paid_with, layout.site.rise
    bolt_steel = materials.steel(f"Anchor bolts Grade {rules.bolt_yield:g}", rules.bolt_yield, paid_with)
    plate_steel = materials.steel(f"Plate Grade {rules.plate_yield:g}", rules.plate_yield, paid_with)
    key, name, seats = f"support.{number}", f"girder {number} support", _bolt_seats(design, sizes, s)

    def plate(
        which: str, at: Vec3, along: Vec3, width: float, length: float, thickness: float, bolts: list[Vec3]
    ) -> Part:
        outline = rectangle((-length / 2, -width / 2), (length / 2, width / 2))
        holes = tuple(Rod(moved(b, DOWN, 8), moved(b, UP, 8), sizes.bolt + EIGHTH) for b in bolts)
        size = f"{inches(abs(thickness))} x {inches(width)} x {feet_inches(length)}"
        solid = flat(at, along, (-along[1], along[0], 0.0), outline, rise, thickness)
        label = f"{name} Plate {which[-1].upper()}"
        return Part(f"{key}.{which}", Kind.PLATE, label, solid, plate_steel, size, abs(thickness), holes)

    under = axes.at(s, layout.centre, seats[0][2])
    length = round_up(sizes.gauge / axes.cos + 2 * sizes.edge, 0.5)
    yield plate("plate_a", under, (1.0, 0.0, 0.0), rules.plate_a_width, length, -sizes.plate_a, seats)
    for index, seat in enumerate(seats, start=1):
        flange = moved(seat, UP, layout.girder.bottom_flange)
        width, length = (
            max(rules.plate_b_width, round_up(NUT_WIDTH * sizes.bolt, 0.5)),
            max(rules.plate_b_length, round_up(_slot_length(design, sizes) + 2)),
        )
        yield plate(f"{index}.plate_b", flange, axes.rearward, width, length, rules.plate_b_thickness, [seat])
        washer = moved(flange, UP, rules.plate_b_thickness)
        for which, face, way in (("lower", moved(seat, DOWN, sizes.plate_a), DOWN), ("upper", washer, UP)):
            body = Rod(face, moved(face, way, sizes.bolt), NUT_WIDTH * sizes.bolt + EIGHTH)
            hole = Rod(moved(body.start, way, -1), moved(body.end, way, 1), sizes.bolt)
            yield Part(
                f"{key}.{index}.{which}_nut",
                Kind.NUT,
                f"{name} nut",
                body.prism(6),
                bolt_steel,
                "heavy hex",
                holes=(hole,),
            )
        foot = (seat[0], seat[1], layout.hinge(axes.s_of(seat)) - rules.embedment)
        total = round_up(washer[2] + sizes.bolt + _BOLT_PROJECTION - foot[2])
        size = f"{inches(sizes.bolt)} ø x {feet_inches(total)}"
        yield Part(
            f"{key}.{index}.bolt",
            Kind.BOLT,
            f"{name} bolt",
            Rod(foot, moved(foot, UP, total), sizes.bolt),
            bolt_steel,
            size,
        )
