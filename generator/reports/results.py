"""results.json: the design as data."""

from collections import defaultdict
from collections.abc import Iterable
from typing import Any

from ...details import units
from ...details.model import Abutment, Kind, Model
from ...details.quantities import concrete_volume, rebar_pounds
from ..bridge import AbutmentDesign, BridgeDesign
from ..design.record import Check
from ..selection import Verdict
from .json_text import finite

FORMAT = 1


def results(design: BridgeDesign, model: Model) -> dict[str, Any]:
    pairs = zip(design.abutments, model.abutments, strict=True)
    abutments = {end.name: _abutment(end) | {"quantities": _quantities(built)} for end, built in pairs}
    return {"format": FORMAT, "ok": not design.failures, "abutments": abutments}


def _number(value: float, unit: str) -> float | None:
    """In `unit`, without floating point dust."""
    return finite(float(f"{units.to(value, unit):.13g}") + 0.0)


def _verdict(verdict: Verdict) -> dict[str, Any]:
    return {
        "type": verdict.type,
        "ok": verdict.ok,
        "reasons": list(verdict.reasons),
        "limits": [{"name": c.name, "value": c.value, "limit": c.limit, "ok": c.ok} for c in verdict.criteria],
        "needs": list(verdict.needs),
    }


def _abutment(end: AbutmentDesign) -> dict[str, Any]:
    return {
        "type": end.selection.type,
        "selection": [_verdict(verdict) for verdict in end.selection.verdicts],
        "warnings": end.warnings,
        "defaults": {default.key: default.text for default in end.defaults},
        "values": {
            key: {"value": _number(given.value, given.unit), "unit": given.unit}
            for key, given in end.calculation.values.items()
        },
        "checks": [_check(check) for check in end.calculation.checks],
        "tie_point": _tie_point(end),
        "girders": [_girder(end, offset) for offset in end.site.girder_offsets],
    }


def _check(check: Check) -> dict[str, Any]:
    return {
        "id": check.id,
        "label": check.label,
        "demand": _number(check.demand, check.unit),
        "capacity": _number(check.capacity, check.unit),
        "unit": check.unit,
        "ratio": None if check.ratio is None else finite(float(check.ratio)),
        "ok": bool(check.ok),
        "limit": check.limit,
        "source": check.source,
    }


def _tie_point(end: AbutmentDesign) -> dict[str, float | None]:
    line, axes, y = end.site.alignment, end.site.axes, end.reference_line
    station, (northing, easting) = line.survey(axes, axes.at(0, y, 0))[0], line.place(axes, axes.at(0, y, 0))
    lengths = {"station": station, "elevation": end.site.top_of_deck(0, y), "northing": northing, "easting": easting}
    return {name: _number(length, "ft") for name, length in lengths.items()}


def _girder(end: AbutmentDesign, offset: float) -> dict[str, float | None]:
    """At the line of bearings, or the centreline of a full integral abutment."""
    site, y = end.site, end.bearing_line
    s = site.axes.s_at_offset(offset)
    lengths = {
        "offset": offset,
        "station": site.alignment.survey(site.axes, site.axes.at(s, y, 0))[0],
        "top_of_deck": site.top_of_deck(s, y),
        "bottom_of_girder": site.girder_bottom(s, y, y),
    }
    return {name: _number(length, "ft") for name, length in lengths.items()}


def _quantities(built: Abutment) -> dict[str, Any]:
    return {
        "concrete_cy": _number(concrete_volume(built), "yd³"),
        "rebar_lb": _number(rebar_pounds(built), ""),
        "piles": len(built.of(Kind.PILE)),
        "concrete_cy_by_class": _totals(((part.material.name, part.volume) for part in built.concrete), "yd³"),
        "rebar_lb_by_class": _totals(((bar_set.steel.name, bar.shape.pounds) for bar_set, bar in built.bars()), ""),
    }


def _totals(amounts: Iterable[tuple[str, float]], unit: str) -> dict[str, float | None]:
    totals = defaultdict[str, float](float)
    for name, amount in amounts:
        totals[name] += amount
    return {name: _number(total, unit) for name, total in totals.items()}
