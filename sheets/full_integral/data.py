"""The tables of a full integral abutment: pile data, coordinates, and elevations at the girders."""

import math

from ...details import lengths, units
from ...details.geometry import Vec3
from ...details.model import Kind, Model, Part
from ...details.quantities import height
from ..graphics import Figure
from ..packing import COLUMN_WIDTH
from ..shared.end import Girder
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
    foot = "See the geotechnical report for the nominal driving resistance and any minimum tip elevation."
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


def footing_points(end: End) -> dict[str, Vec3]:
    """The footing's corners, by the names that the pile plan gives them."""
    corners = (f"footing.{side}.{face}" for side in ("left", "right") for face in ("back", "front"))
    return {f"WP{number}": end.abutment.points[corner] for number, corner in enumerate(corners, start=1)}


def wing_points(end: End) -> dict[str, Vec3]:
    """The far corner of each wing, by the name that the plan gives it. One on the footing ends where that does."""
    corners = () if end.wings_on_footing else (end.wing_point(side, "back") for side in ("left", "right"))
    return {f"WP{number}": corner for number, corner in enumerate(corners, start=5)}


def coordinates(model: Model, end: End) -> list[Figure]:
    rows = [
        [name, *_place(model, end, point), lengths.elevation(point[2])]
        for name, point in {"Tie": end.abutment.points["tie"], **footing_points(end), **wing_points(end)}.items()
    ]
    for pile in end.abutment.of(Kind.PILE):
        rows.append(
            [
                pile_name(pile),
                *_place(model, end, pile.centre),
                lengths.elevation(pile.centre[2] + height(pile) / 2),
            ]
        )
    header = ["Point", "Station", "Offset", "Northing", "Easting", "Elev."]
    each = math.ceil(len(rows) / math.ceil(len(rows) / _MOST_ROWS))
    parts = (rows[start : start + each] for start in range(0, len(rows), each))
    wings = "top of wing at WP5 and WP6, " * bool(wing_points(end))
    foot = f"Elevations: top of slab at the tie point, bottom of footing at WP1 to WP4, {wings}and cutoff at the piles."
    return [table("WORKING POINTS AND PILES", header, part, "ccrccc", COLUMN_WIDTH, 0.045, foot) for part in parts]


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
