"""The tables of a full integral abutment: pile data, coordinates, and elevations at the girders."""

from ...details import lengths
from ...details.model import Kind, Model
from ..graphics import Figure
from ..packing import COLUMN_WIDTH
from ..row.end import End
from ..row.points import tabled_points, wing_points
from ..shared.end import Girder
from ..shared.tables import coordinate_tables
from ..tables import table


def coordinates(model: Model, end: End) -> list[Figure]:
    wings = "top of wing at WP5 and WP6, " * bool(wing_points(end))
    foot = f"Elevations: top of slab at the tie point, bottom of footing at WP1 to WP4, {wings}and cutoff at the piles."
    return coordinate_tables(model, end, tabled_points(end), foot)


def _support(end: End, girder: Girder) -> str:
    """The length of its bolts, or the elevation of the middle of the top of its block."""
    parts = end.abutment.under(f"support.{girder.number}")
    if end.prestressed:
        pad = next(part for part in parts if part.kind is Kind.FILLER)
        return lengths.elevation(pad.centre[2] - pad.thickness / 2)
    return lengths.feet_inches(max(part.rod.length for part in parts if part.kind is Kind.BOLT))


def girder_elevations(end: End) -> Figure:
    abutment, rows = end.abutment, list[list[str]]()
    for girder in sorted(end.girders, key=lambda each: each.number):
        slab, bottom = (abutment.points[f"girder.{girder.number}.{which}"][2] for which in ("slab", "bottom"))
        rows.append(
            [
                str(girder.number),
                *map(lengths.elevation, (slab, end.seat(girder.s), bottom, end.hinge(girder.s))),
                _support(end, girder),
            ]
        )
    bottom, support = (
        ("Bottom of\nbeam at face", "Top of\nsupport")
        if end.prestressed
        else ("Bottom\nof girder", "Support\nbolt length")
    )
    foot = f"Elevations are on the ℄ of each {end.member}."
    foot += " The top of a support is at its middle, under the filler, and follows the beam's grade." * end.prestressed
    header = [
        end.member.capitalize(),
        "Top of slab,\nend of slab",
        "Approach\nslab seat",
        bottom,
        "Top of\nfooting",
        support,
    ]
    return table(f"{end.member.upper()}S AT ABUTMENT {abutment.name}", header, rows, "cccccc", COLUMN_WIDTH, 0.05, foot)
