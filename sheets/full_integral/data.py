"""The tables of a full integral abutment: pile data, coordinates, and elevations at the girders."""

import math

from ...details import lengths, units
from ...details.geometry import Vec3
from ...details.model import Kind, Model, Part
from ...details.quantities import height
from ..graphics import Figure
from ..packing import COLUMN_WIDTH
from ..tables import table
from .end import End

_MOST_ROWS = 24


def pile_name(pile: Part) -> str:
    return f"P{pile.key.split('.')[1]}"


def pile_data(end: End) -> Figure:
    piles, data = end.abutment.of(Kind.PILE), end.abutment.pile_data
    tips = sorted({f"{units.to(pile.centre[2] - height(pile) / 2, 'ft'):.1f}" for pile in piles}, key=float)
    rows = [
        ["Pile", f"{piles[0].designation}, Grade {piles[0].material.strength:g}"],
        ["Factored axial resistance (tons/pile)", f"{units.to(data.resistance, 'ton'):.1f}"],
        ["Strength I axial load (tons/pile)", f"{units.to(data.factored_load, 'ton'):.1f}"],
        ["Service I axial load (tons/pile)", f"{units.to(data.service_load, 'ton'):.1f}"],
        ["Estimated length", lengths.feet_inches(height(piles[0]))],
        ["Estimated tip elevation", tips[0] if len(tips) == 1 else f"{tips[0]} to {tips[-1]}"],
    ]
    foot = "The nominal resistance to drive to depends on how it is measured. Take it from the geotechnical report."
    return table(
        "GEOTECHNICAL DESIGN DATA", ["Item", f"Abutment {end.abutment.name}"], rows, "lc", COLUMN_WIDTH, 0.05, foot
    )


def _place(model: Model, end: End, point: Vec3) -> list[str]:
    station, offset = end.axes.station_offset(point)
    feet = round(units.to(offset, "ft"), 2)
    side = "" if not feet else " Rt." if feet > 0 else " Lt."
    return [
        lengths.station(station),
        f"{abs(feet):.2f}{side}",
        *(f"{units.to(v, 'ft'):.2f}" for v in model.locate(end.abutment, point)),
    ]


def working_points(end: End) -> dict[str, Vec3]:
    """The footing's corners, by the names that the pile plan gives them."""
    corners = (f"footing.{side}.{face}" for side in ("left", "right") for face in ("back", "front"))
    return {f"WP{number}": end.abutment.points[corner] for number, corner in enumerate(corners, start=1)}


def coordinates(model: Model, end: End) -> list[Figure]:
    rows = [
        [name, *_place(model, end, point), "-"]
        for name, point in {"Tie": end.abutment.points["tie"], **working_points(end)}.items()
    ]
    for pile in end.abutment.of(Kind.PILE):
        rows.append(
            [
                pile_name(pile),
                *_place(model, end, pile.centre),
                lengths.elevation(pile.centre[2] + height(pile) / 2),
            ]
        )
    header = ["Point", "Station", "Offset", "Northing", "Easting", "Cutoff"]
    each = math.ceil(len(rows) / math.ceil(len(rows) / _MOST_ROWS))
    parts = (rows[start : start + each] for start in range(0, len(rows), each))
    return [table("WORKING POINTS AND PILES", header, part, "ccrccc", COLUMN_WIDTH, 0.045) for part in parts]


def girder_elevations(end: End) -> Figure:
    abutment, rows = end.abutment, list[list[str]]()
    for girder in sorted(end.girders, key=lambda each: each.number):
        slab, bottom = (abutment.points[f"girder.{girder.number}.{which}"][2] for which in ("slab", "bottom"))
        bolt = max(part.rod.length for part in abutment.under(f"support.{girder.number}") if part.kind is Kind.BOLT)
        rows.append(
            [
                str(girder.number),
                *map(lengths.elevation, (slab, bottom, end.hinge(girder.s))),
                lengths.feet_inches(bolt),
            ]
        )
    header = ["Girder", "Top of slab,\nend of slab", "Bottom\nof girder", "Top of\nfooting", "Support\nbolt length"]
    return table(f"GIRDERS AT ABUTMENT {abutment.name}", header, rows, "ccccc", COLUMN_WIDTH, 0.05)
