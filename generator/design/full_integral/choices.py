"""What was chosen for a full integral abutment, as the summaries list it."""

from collections.abc import Iterable
from typing import TYPE_CHECKING

from ....details.lengths import feet_inches, inches
from ..record import Choice
from .supports import Support

if TYPE_CHECKING:
    from . import FullIntegral


def _span(counts: Iterable[int]) -> str:
    least, *others = sorted(set(counts))
    return f"{least} to {others[-1]}" if others else str(least)


def choices(made: "FullIntegral") -> list[Choice]:
    given = made.layout.site.given
    layout, wall, piles, studs, support = made.layout, made.wall.bars, made.piles, made.studs, made.support
    faces = "each face" if made.wall.front_bars == wall.backwall else f"back, {made.wall.front_bars} front"
    chosen: list[Choice] = [
        ("Width", feet_inches(layout.width), {"width": feet_inches(layout.width)}),
        ("Footing height", feet_inches(layout.footing_height), {"footing.height": feet_inches(layout.footing_height)}),
        (
            "Piles",
            f"{piles.count} {layout.pile.name} at {feet_inches(piles.spacing)}",
            {"design.piles": str(piles.count)},
        ),
        ("Footing bars", f"{made.footing.bars} top and bottom", {"design.footing_bars": str(made.footing.bars)}),
        ("Footing stirrups", str(made.footing.stirrups), {"design.footing_stirrups": str(made.footing.stirrups)}),
        ("Backwall bars", f"{wall.backwall} {faces}", {"design.backwall_bars": str(wall.backwall)}),
        ("Backwall stirrups", str(wall.stirrups), {"design.backwall_stirrups": str(wall.stirrups)}),
        (
            "Wings",
            f"{given.wings.type}, {feet_inches(layout.wing_thickness)} thick",
            {"wings.thickness": feet_inches(layout.wing_thickness)},
        ),
        *_wing_bars(made),
        (
            "Hinge dowels",
            f"{inches(made.dowels.diameter)} dia., {_span(map(len, made.dowels.bays))} in a bay",
            {"design.dowels": ""},
        ),
    ]
    if studs:
        count = f"{2 * len(studs.interior)} interior, {2 * len(studs.exterior)} exterior"
        chosen.append(
            ("Studs on a girder", count, {"design.studs": str(2 * max(len(studs.interior), len(studs.exterior)))})
        )
    if isinstance(support, Support):
        chosen.append(("Temporary bolts", f"{inches(support.bolt)} dia.", {"design.bolt": inches(support.bolt)}))
        chosen.append(("Plate A", f"{inches(support.plate_a)} thick", {"design.plate_a": inches(support.plate_a)}))
    else:
        chosen.append(("Temporary supports", f"concrete, with a {support.hairpin} hairpin", {}))
    chosen.append(
        (
            "EPS",
            f"{inches(made.eps)} thick" if made.eps else "none",
            {"design.eps": inches(made.eps)} if made.eps else {},
        )
    )
    return chosen


def _wing_bars(made: "FullIntegral") -> list[Choice]:
    wall = made.wall.bars
    if standing := made.standing_wing:
        return [
            ("Overhang bars", f"{wall.overhang} back face", {"design.overhang_bars": str(wall.overhang)}),
            ("Upright wing bars", f"{standing.upright} @ {standing.pitch:g} in", {"design.wing_stirrups": ""}),
            ("Footing under the wings", f"{made.footing.back_bars} back face, stirrups {standing.stirrups}", {}),
        ]
    return [
        ("Overhang and wing bars", f"{wall.overhang} back face", {"design.overhang_bars": str(wall.overhang)}),
        ("Wing stirrups", str(wall.wing_stirrups), {"design.wing_stirrups": str(wall.wing_stirrups)}),
    ]
