"""The tables that every abutment on piles has: geotechnical data, and coordinates."""

import math
from collections.abc import Mapping

from ...details import lengths, units
from ...details.geometry import Vec3
from ...details.model import Kind, Model, Part
from ...details.quantities import pile_length
from ..graphics import Figure
from ..layout import COLUMN_WIDTH
from ..tables import table
from .end import AnyEnd

_MOST_ROWS = 24


def pile_name(pile: Part) -> str:
    return f"P{pile.key.split('.')[1]}"


def pile_data(end: AnyEnd) -> Figure:
    piles, data = end.abutment.of(Kind.PILE), end.abutment.pile_data
    tips = sorted({f"{units.to(float(pile.solid.vertices[:, 2].min()), 'ft'):.1f}" for pile in piles}, key=float)
    loads = [
        ("Factored axial resistance", data.resistance),
        ("Strength I axial load", data.factored_load),
        ("Service I axial load", data.service_load),
        *zip(("Factored lateral resistance", "Factored lateral load"), data.lateral or (), strict=False),
    ]
    rows = [
        ["Pile", f"{piles[0].designation}, Grade {piles[0].material.strength:g}"],
        *([f"{name} (tons/pile)", f"{units.to(load, 'ton'):.1f}"] for name, load in loads),
        ["Estimated length", lengths.feet_inches(pile_length(piles[0]))],
        ["Estimated tip elevation", tips[0] if len(tips) == 1 else f"{tips[0]} to {tips[-1]}"],
    ]
    foot = "See the geotechnical report for the nominal driving resistance and any minimum tip elevation."
    return table(
        "GEOTECHNICAL DESIGN DATA", ["Item", f"Abutment {end.abutment.name}"], rows, "lc", COLUMN_WIDTH, 0.05, foot
    )


def _place(model: Model, end: AnyEnd, point: Vec3) -> list[str]:
    station, offset = end.axes.station_offset(point)
    feet = round(units.to(offset, "ft"), 2)
    side = "" if not feet else " Rt." if feet > 0 else " Lt."
    return [
        lengths.station(station),
        f"{abs(feet):.2f}{side}",
        *(f"{units.to(v, 'ft'):.2f}" for v in model.locate(end.abutment, point)),
        lengths.elevation(point[2]),
    ]


def coordinate_tables(model: Model, end: AnyEnd, points: Mapping[str, Vec3], foot: str) -> list[Figure]:
    rows = [[name, *_place(model, end, point)] for name, point in points.items()]
    header = ["Point", "Station", "Offset", "Northing", "Easting", "Elev."]
    each = math.ceil(len(rows) / math.ceil(len(rows) / _MOST_ROWS))
    parts = (rows[start : start + each] for start in range(0, len(rows), each))
    return [table("WORKING POINTS AND PILES", header, part, "ccrccc", COLUMN_WIDTH, 0.045, foot) for part in parts]
