"""The bearings on the seats, and their anchor bolts. Unless they are designed here, other sheets detail them."""

from collections.abc import Iterator
from dataclasses import replace

import shapely

from ....details.geometry import DOWN, UP, Vec2, moved
from ....details.lengths import EIGHTH, feet_inches, inches, round_up
from ....details.members import flat, rectangle, running
from ....details.model import Abutment, Kind, Material, Part
from ....details.pads import PAST_PAD, Pad
from ....details.solids import Rod, Solid
from ...design.site import Site
from ...design.stem.bearings import Checked, bolt_embedment
from ...design.stem.girder_ends import bearing_reach
from ...design.stem.outline import Outline
from ...design.stem.seating import Seating
from .. import materials
from ..notes import notes

_PAST_BOLT = 2.0
_LEVEL = 0.002  # a grade up to this needs no bevel


def _block(seating: Seating, girder: float, half: float, reach: float) -> Solid:
    """From the seat up to the girder."""
    z, faces = seating.seat(girder), [seating.bearing_line + way * reach for way in (-1, 1)]

    def side(s: float) -> list[Vec2]:
        rise = seating.seat_at(girder, s) - z
        top = ((y, seating.girder_bottom(girder, y) + rise) for y in faces[::-1])
        return [*((y, z + rise) for y in faces), *top]

    return running(seating.site.axes, (girder - half, girder + half), side)


def _sole_plate(seating: Seating, pad: Pad, girder: float) -> Solid:
    """Square to its girder. On a skew, the corners that would reach further than the pad's are clipped."""
    axes, line, reach = seating.site.axes, seating.bearing_line, bearing_reach(seating.site)
    across = seating.bolt_offset * axes.cos + pad.bolt / 2 + _PAST_BOLT
    along = seating.bolt_offset * abs(axes.sin) + max(pad.slot, pad.bolt) / 2 + _PAST_BOLT
    along, middle = round_up(max(along, pad.length / 2 + PAST_PAD), 0.25), axes.at(girder, line, 0)
    corners = rectangle((-across, -along), (across, along))
    whole = shapely.Polygon([moved(moved(middle, axes.sideways, u), axes.rearward, v)[:2] for u, v in corners])
    reach += PAST_PAD / 2  # so that a slight skew clips nothing
    left, _, right, _ = whole.bounds
    clipped = shapely.simplify(whole & shapely.box(left - 1, line - reach, right + 1, line + reach), 1e-3)
    outline, under = shapely.get_coordinates(clipped).tolist()[:-1], seating.seat(girder) + pad.height
    return Solid.loft(
        [[(x, y, under) for x, y in outline], [(x, y, seating.girder_bottom(girder, y)) for x, y in outline]]
    )


def _elastomeric(seating: Seating, pad: Pad, number: int, girder: float) -> Iterator[Part]:
    site, rules, key = seating.site, seating.site.agency.bearings, f"bearing.{number}"
    axes, paid_with = site.axes, site.agency.materials.backwall_concrete.paid_with

    def layer(up: float, thickness: float, inset: float) -> Solid:
        u, v = pad.length / 2 - inset, pad.width / 2 - inset
        middle = axes.at(girder, seating.bearing_line, seating.seat(girder) + up)
        return flat(middle, axes.rearward, axes.sideways, rectangle((-u, -v), (u, v)), 0, thickness)

    shims = (layer(pad.cover + i * (pad.layer + pad.shim), pad.shim, rules.side_cover) for i in range(pad.layers + 1))
    size = " x ".join(inches(each, 1 / 16) for each in (pad.length, pad.width, pad.height))
    rubber = Material(rules.name, "elastomer", paid_with=paid_with)
    yield Part(key, Kind.BEARING, f"bearing {number}", layer(0, pad.height, 0), rubber, size, slots=tuple(shims))
    steel = materials.steel("Sole plates", rules.shim_yield, paid_with)
    thickness, wide = pad.overall - pad.height, pad.bolt + EIGHTH
    feet = [axes.at(girder + way * seating.bolt_offset, seating.bearing_line, seating.seat(girder)) for way in (-1, 1)]
    slot = rectangle((-pad.slot / 2, -wide / 2), (pad.slot / 2, wide / 2))
    yield Part(
        f"{key}.sole_plate",
        Kind.BEARING,
        f"sole plate {number}",
        _sole_plate(seating, pad, girder),
        steel,
        thickness=thickness,
        holes=tuple(Rod(foot, moved(foot, UP, pad.overall + 2), wide) for foot in feet if not pad.slot),
        slots=tuple(flat(foot, axes.rearward, axes.sideways, slot, 0, pad.overall + 2) for foot in feet if pad.slot),
    )


def bearing(outline: Outline, number: int, girder: float) -> Iterator[Part]:
    site, seating, axes, rules = outline.site, outline.seating, outline.axes, outline.rules.seats
    key, name, pad = f"bearing.{number}", f"bearing {number}", outline.site.pad
    if pad:
        yield from _elastomeric(seating, pad, number, girder)
    else:
        half = (site.girder.bottom_width / 2 - rules.bearing_edge * seating.continuous) / axes.cos
        block = _block(seating, girder, half, rules.bearing_length / 2)
        yield Part(key, Kind.BEARING, name, block, Material("Bearing", "steel"), by_others=True)
    embedment = bolt_embedment(site, pad.bolt) if pad else rules.bolt_embedment
    length, steel = embedment + seating.bearing_height + 2, Material("Anchor bolts", "steel")
    for index, way in enumerate((-1, 1), start=1):
        top = axes.at(girder + way * seating.bolt_offset, seating.bearing_line, seating.seat(girder))
        foot, size = moved(top, DOWN, embedment), f"{inches(seating.bolt)} ø x {feet_inches(length)}"
        rod = Rod(foot, moved(foot, UP, length), seating.bolt)
        yield Part(f"{key}.bolt.{index}", Kind.BOLT, f"{name} anchor bolt", rod, steel, size, by_others=not pad)


def _data(site: Site, pad: Pad, checked: Checked) -> tuple[tuple[str, str], ...]:
    on, way = checked.service, "up" if site.rise > 0 else "down"
    return (
        ("Kind", "Expansion" if pad.slot else "Fixed"),
        ("Number of bearings", str(len(site.girder_lines))),
        ("Pad, length x width", f"{inches(pad.length)} x {inches(pad.width)}"),
        ("Inner layers", f"{pad.layers} of {inches(pad.layer, 1 / 32)}"),
        ("Cover layers", f"2 of {inches(pad.cover, 1 / 32)}"),
        ("Steel shims", f'{pad.layers + 1} of {pad.shim:g}"'),
        ("Height with sole plate", inches(pad.overall)),
        ("Bevel, toward the fill", f"{100 * abs(_grade(site)):.2f}% {way}" if _bevelled(site) else "None"),
        ("Service dead load (kips)", f"{on.dead:.1f}"),
        ("Service live load (kips)", f"{on.live:.1f}"),
        ("Rotation (radians)", f"{on.rotation:g}"),
        ("Movement, one way", f'{on.movement:.2f}"'),
    )


def _grade(site: Site) -> float:
    """Along the girders, toward the fill."""
    return site.rise * site.axes.cos


def _bevelled(site: Site) -> bool:
    return abs(_grade(site)) > _LEVEL


def with_bearing_data(site: Site, checked: Checked | None, built: Abutment) -> Abutment:
    """With what the sheet of the bearings says, if they are designed here."""
    if not (checked and (pad := site.pad)):
        return built
    rules, data = site.agency.bearings, _data(site, pad, checked)
    words = {
        "moduli": "{:.0f} to {:.0f} psi".format(*(1000 * each for each in rules.shear_modulus)),
        "bearing_height": inches(pad.overall),
        "shim_yield": f"{rules.shim_yield:g}",
        "member": "beam" if site.prestressed else "girder",
    }
    applies = {"bevel": _bevelled(site), "sliding": pad.slot, "fixed": not pad.slot, "bonded": checked.slips}
    noted = notes(site.agency, "elastomeric", words, {name for name, holds in applies.items() if not holds})
    parts = tuple(replace(part, data=data) if part.material.category == "elastomer" else part for part in built.parts)
    return replace(built, parts=parts, notes={**built.notes, "elastomeric": noted})
