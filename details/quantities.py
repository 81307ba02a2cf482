"""Estimated quantities, measured on the Model."""

import math
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from . import units
from .model import Abutment, Kind, Model, Part
from .solids import Rod

STEEL_WEIGHT = units.of(490, "pcf")


@dataclass(frozen=True)
class Quantity:
    """One line of the estimate, in its own `unit`. An amount of None could not be worked out."""

    item: str
    unit: str
    amounts: dict[str, float | None]
    paid_with: str
    decimals: int

    @property
    def total(self) -> float | None:
        """The sum of the amounts as they are printed, so that a table adds up."""
        known = [round(amount, self.decimals) for amount in self.amounts.values() if amount is not None]
        return sum(known) if len(known) == len(self.amounts) else None

    def text(self, amount: float | None) -> str:
        return "not computed" if amount is None else f"{amount:.{self.decimals}f}"


def concrete_volume(abutment: Abutment) -> float:
    """Neat volume: less embedded concrete beams; nothing is deducted for steel or chamfers."""
    return sum(part.volume for part in abutment.concrete)


def rebar_pounds(abutment: Abutment) -> float:
    return sum(bar.shape.pounds for _, bar in abutment.bars())


def height(part: Part) -> float:
    return float(np.ptp(part.solid.vertices[:, 2]))


def pile_length(pile: Part) -> float:
    """Along its batter."""
    assert pile.solid.extrusion
    return math.hypot(*pile.solid.extrusion.vector)


def pile_kind(pile: Part) -> str:
    if isinstance(pile.body, Rod):
        return "Drilled shaft"
    return "Steel pile" if pile.material.category == "steel" else "Prestressed concrete pile"


def _measured(abutment: Abutment) -> Iterator[tuple[str, str, str, int, float | None]]:
    """Item, unit, where it is paid, decimals and amount, for each thing in turn."""
    for part in abutment.concrete:
        yield part.material.name, "CY", part.material.paid_with, 1, units.to(part.volume, "yd³")
    for bar_set, bar in sorted(abutment.bars(), key=lambda pair: pair[0].series):
        yield bar_set.steel.name, "LB", bar_set.steel.paid_with, 0, bar.shape.pounds
    for pile in abutment.of(Kind.PILE):
        item, noun = f"{pile_kind(pile)}s {pile.designation}", pile_kind(pile).split()[-1]
        yield item, "LF", pile.material.paid_with, 0, units.to(pile_length(pile), "ft")
        yield f"Number of {noun}s {pile.designation}", "EA", pile.material.paid_with, 0, 1
    for dowel in abutment.of(Kind.DOWEL):
        yield dowel.material.name, "LB", dowel.material.paid_with, 0, units.to(dowel.volume * STEEL_WEIGHT, "lb")
    for plate in abutment.of(Kind.PLATE):
        if plate.key.endswith("plate_a"):
            yield "Temporary girder supports", "EA", plate.material.paid_with, 0, 1
    for plate in abutment.of(Kind.RUB_PLATE, Kind.WEEPHOLE, Kind.SLEEVE, Kind.COUPLER):
        yield f"{plate.material.name}, {plate.designation}", "EA", plate.material.paid_with, 0, 1
    for pad in abutment.of(Kind.BEARING):
        if pad.designation and not pad.by_others:
            yield f"{pad.material.name}, {pad.designation}", "EA", pad.material.paid_with, 0, 1
    for drain in abutment.of(Kind.DRAIN, Kind.WATERSTOP):
        length = drain.body.length if isinstance(drain.body, Rod) else float(np.ptp(drain.solid.vertices, axis=0).max())
        yield f"{drain.material.name}, {drain.designation}", "LF", drain.material.paid_with, 0, units.to(length, "ft")
    for part in abutment.of(Kind.EPS, Kind.WATERPROOFING, Kind.WALL_DRAIN):
        face = part.volume / part.thickness
        yield f"{part.material.name}, {part.designation}", "SY", part.material.paid_with, 1, units.to(face, "yd²")
    for part in abutment.of(Kind.TREATMENT):
        yield "Architectural treatment", "SY", part.material.paid_with, 1, units.to(part.volume / part.thickness, "yd²")
    for part in abutment.of(Kind.FILLER):
        face = part.volume / part.thickness
        yield f"{part.material.name}, {part.designation}", "SF", part.material.paid_with, 0, units.to(face, "ft²")
    dug, fill = abutment.earthwork.excavation, abutment.earthwork.select_backfill
    yield "Structure excavation", "CY", "Substructure", 0, None if dug is None else units.to(dug, "yd³")
    yield "Select backfill, abutment zone", "TON", "Substructure", 0, None if fill is None else units.to(fill, "ton")


def quantities(model: Model) -> list[Quantity]:
    lines: dict[tuple[str, str], Quantity] = {}
    for abutment in model.abutments:
        for item, unit, paid_with, decimals, amount in _measured(abutment):
            nothing: dict[str, float | None] = {each.name: 0.0 for each in model.abutments}
            amounts = lines.setdefault((item, paid_with), Quantity(item, unit, nothing, paid_with, decimals)).amounts
            amounts[abutment.name] = None if amount is None else (amounts[abutment.name] or 0.0) + amount
    return list(lines.values())
