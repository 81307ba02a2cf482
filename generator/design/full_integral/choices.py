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
    given, pins = made.layout.site.given, made.layout.site.given.design
    layout, wall, piles, studs, support = made.layout, made.wall.bars, made.piles, made.studs, made.support
    faces = "each face" if made.wall.front_bars == wall.backwall else f"back, {made.wall.front_bars} front"
    chosen: list[Choice] = [
        ("Width", feet_inches(layout.width), given.width),
        ("Footing height", feet_inches(layout.footing_height), given.footing.height),
        ("Piles", f"{piles.count} {layout.pile.name} at {feet_inches(piles.spacing)}", pins.piles),
        ("Footing bars", f"{made.footing.bars} top and bottom", pins.footing_bars),
        ("Footing stirrups", str(made.footing.stirrups), pins.footing_stirrups),
        ("Backwall bars", f"{wall.backwall} {faces}", pins.backwall_bars),
        ("Backwall stirrups", str(wall.stirrups), pins.backwall_stirrups),
        ("Wings", f"{given.wings.type}, {feet_inches(layout.wing_thickness)} thick", given.wings.thickness),
        *_wing_bars(made),
        (
            "Hinge dowels",
            f"{inches(made.dowels.diameter)} dia., {_span(map(len, made.dowels.bays))} in a bay",
            pins.dowels,
        ),
    ]
    if studs:
        count = f"{2 * len(studs.interior)} interior, {2 * len(studs.exterior)} exterior"
        chosen.append(("Studs on a girder", count, pins.studs))
    if isinstance(support, Support):
        chosen.append(("Temporary bolts", f"{inches(support.bolt)} dia.", pins.bolt))
        chosen.append(("Plate A", f"{inches(support.plate_a)} thick", pins.plate_a))
    else:
        chosen.append(("Temporary supports", f"concrete, with a {support.hairpin} hairpin", None))
    chosen.append(("EPS", f"{inches(made.eps)} thick" if made.eps else "none", made.eps and pins.eps))
    return chosen


def _wing_bars(made: "FullIntegral") -> list[Choice]:
    wall, pins = made.wall.bars, made.layout.site.given.design
    if standing := made.standing_wing:
        return [
            ("Overhang bars", f"{wall.overhang} back face", pins.overhang_bars),
            ("Upright wing bars", f"{standing.upright} @ {standing.pitch:g} in", pins.wing_stirrups),
            ("Footing under the wings", f"{made.footing.back_bars} back face, stirrups {standing.stirrups}", None),
        ]
    return [
        ("Overhang and wing bars", f"{wall.overhang} back face", pins.overhang_bars),
        ("Wing stirrups", str(wall.wing_stirrups), pins.wing_stirrups),
    ]
