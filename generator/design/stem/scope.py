"""What the design of an abutment with a stem refuses, and what it warns of."""

import math
from collections.abc import Iterator, Sequence

from ....details.lengths import elevation, feet_inches, round_up
from ...project.abutment_keys import Foundation
from ...project.problems import InputError, Problem
from ..record import Check
from ..site import Site
from .bearings import PAD_KEYS, is_designed
from .outline import LONGEST_WING, Outline
from .piling import lateral_of, piling_of
from .seating import Seating

_OF_SOME_ENDS = (
    "width", "reactions.erection", "reactions.construction", "foundation.fixity_depth",
    "foundation.thermal_moment", "backfill.passive_coefficient", "design.backwall_bars",
    "design.overhang_bars", "design.backwall_stirrups", "design.footing_stirrups", "design.wing_stirrups",
    "design.dowels", "design.studs", "design.bolt", "design.plate_a", "design.eps", "design.extension_bars",
    "joint.form", "joint.capacity", "foundation.front_lateral_resistance",
)  # fmt: skip
_SHALLOWEST_SEAT, _LOWEST_STEM, _TALLEST_STEM = 14.0, 14.0, 384.0
_WING_THICKNESS, _WING_LENGTH = (12.0, 60.0), (30.0, LONGEST_WING)
_ROOM_FOR_BARS = 14.0  # in a footing, above the piles
_CONCRETE_PILES, _SHAFTS, _SHORTEST_SHAFT = (12.0, 24.0), (24.0, 72.0), 96.0
_BOLT_TO_HAUNCH, _HALF_A_PILE = 3.0, 6.0


def _foundation_problems(given: Foundation) -> Iterator[tuple[str, str, str]]:
    if given.type != "spread" and given.lateral_resistance is None and not given.soil:
        remedy = "Take it from the geotechnical report, such as `lateral_resistance: 20 kip`; or give the `soil`"
        yield "lateral_resistance", "an abutment with a stem needs `lateral_resistance`", remedy
    for key, what, size, (least, most) in (
        ("pile", "concrete-piles", given.pile and given.pile.nominal, _CONCRETE_PILES),
        ("diameter", "drilled-shafts", given.diameter, _SHAFTS),
    ):
        if given.type == what and size and not least <= size <= most:
            yield key, "that size is outside what is detailed", f"Use {least:g} in to {most:g} in"
    if given.type == "drilled-shafts" and (given.length or 0) < _SHORTEST_SHAFT:
        yield "length", "that shaft is too short to hold its dowels", f"Use {feet_inches(_SHORTEST_SHAFT)} or more"


def refuse_unhandled(site: Site) -> None:
    """Raises every reason at once why this abutment is outside what is built."""
    given, problems = site.given, list[Problem]()

    def refuse(key: str, message: str, remedy: str) -> None:
        problems.extend(site.refuse(key, message, remedy).problems)

    for key, message, remedy in _foundation_problems(given.foundation):
        refuse(f"foundation.{key}", message, remedy)
    if site.bridge.girders.adjacent and is_designed(site):
        message = "an abutment under slab units needs the height of its bearings, which are not designed here"
        refuse("bearings.height", message, "Give `bearings: {height: 1 in}`, with no `type`")
    if given.wings.type == "alternate":
        refuse(
            "wings.type",
            "the alternate wing belongs to the full integral abutment",
            "Use elephant-ear, flared or u-back",
        )
    if given.stem.height and given.bottom_of_footing is not None:
        refuse("stem.height", "`bottom_of_footing` also sets the height of the stem", "Remove one of the two")
    for key, value, (least, most) in (
        ("wings.thickness", given.wings.thickness, _WING_THICKNESS),
        ("wings.length", given.wings.length, _WING_LENGTH),
    ):
        if value and not least <= value <= most:
            refuse(
                key,
                "a wing of that size is outside what is detailed",
                f"Use {feet_inches(least)} to {feet_inches(most)}",
            )
    if (piles := given.design.piles) and piles < 4 and given.foundation.type != "spread":
        refuse("design.piles", "a footing has two rows of piles, of two or more each", "Give 4 or more")
    least = site.agency.piles.edge + _HALF_A_PILE
    for key, value in (("toe", given.footing.toe), ("heel", given.footing.heel)):
        if value and value < least:
            refuse(
                f"footing.{key}",
                f"that {key} is too short for the bars to be anchored in it",
                f"Use {feet_inches(least)} or more",
            )
    if problems:
        raise InputError(problems)


def refuse_seats(seating: Seating) -> None:
    site, cos = seating.site, seating.site.axes.cos
    if (
        lacking := _SHALLOWEST_SEAT - seating.lines.seat + seating.front
    ) > 0 or seating.bearing_line - seating.front < 6:
        wider = feet_inches(round_up(seating.width + max(lacking, 6 - seating.bearing_line + seating.front)))
        raise site.refuse("stem.width", "that stem leaves no room for the bearings", f"Use {wider} or more")
    if not seating.continuous and min(site.bridge.girders.bays) < (least := round_up((seating.seat_length + 6) * cos)):
        raise site.refuse(
            "bridge.girders.spacing", "the seats would run together", f"Space them {feet_inches(least)} or more"
        )
    if min(site.overhangs) < seating.bolt_offset + _BOLT_TO_HAUNCH / cos:
        least = feet_inches(round_up(seating.bolt_offset * cos + _BOLT_TO_HAUNCH))
        message = "the overhang leaves no room for an anchor bolt beside the wing haunch"
        raise site.refuse("bridge.width", message, f"Make it {least} or more each side")


def has_stem(outline: Outline) -> bool:
    return outline.lowest(outline.backwall_base) - outline.base >= _LOWEST_STEM


def refuse_unbuildable(outline: Outline) -> None:
    site, given = outline.site, outline.site.given
    key = "stem.height" if given.bottom_of_footing is None else "bottom_of_footing"
    if (bottom := given.bottom_of_footing) is not None and bottom >= outline.lowest_seat:
        message = f"{elevation(bottom)} puts the footing above the seat, which is at {elevation(outline.lowest_seat)}"
        raise site.refuse(key, message, "Check the elevation, or give `stem.height` in its place")
    if outline.deck_end.trough and not has_stem(outline):
        lower = round_up(
            outline.base + site.agency.virginia.trough.above_footing - outline.lowest(outline.backwall_base)
        )
        raise site.refuse(key, "the trough would fall into the footing", f"Lower the footing {feet_inches(lower)}")
    if not has_stem(outline):
        lowest = elevation(outline.lowest_seat - outline.rules.least_height - outline.footing_height)
        remedy = (
            f"Make the stem {feet_inches(outline.rules.least_height)} or more, or the bottom Elev. {lowest} or lower"
        )
        raise site.refuse(key, "the footing leaves no room for a stem under the seats", remedy)
    if outline.highest(outline.seating.top) - outline.base > _TALLEST_STEM:
        raise site.refuse(key, f"the stem would be over {feet_inches(_TALLEST_STEM)} high", "Raise the footing")
    embedment = piling.embedment if (piling := piling_of(site)) else 0
    if outline.footing_height < max(embedment, site.agency.piles.embedment) + _ROOM_FOR_BARS:
        remedy = f"Use {feet_inches(min(outline.rules.footing.heights))} or more, or leave it out"
        raise site.refuse("footing.height", "that footing has no room for its bars", remedy)
    if min(min(wing.heights) for wing in outline.wings) < _LOWEST_STEM:
        raise site.refuse("wings.length", "the road falls to the footing before the wing ends", "Give a shorter length")


def warnings_for(outline: Outline, checks: Sequence[Check]) -> list[str]:
    site, found = outline.site, list[str]()
    failed = {check.id.partition(".")[0] for check in checks if not check.ok}
    for check in (check for check in checks if check.id == "stem.torsion" and check.demand > check.capacity / 4):
        found.append(
            f"The buttress force twists the stem and footing to {check.ratio_text} of their factored cracking torsion. "
            "No torsion steel is designed for that, though AASHTO 5.8.2.1 asks for it in a beam above 0.25. Judge it."
        )
    if site.given.bearings.fixed:
        found.append(
            "The force on the fixed bearings is estimated from the friction of the other supports. Confirm it."
        )
    keys = [*_OF_SOME_ENDS, *["wings.pressure_coefficient"] * (not any(wing.hung for wing in outline.wings))]
    shafts = site.given.foundation.type == "drilled-shafts"
    keys += ["design.piles"] * (site.given.foundation.type == "spread")
    keys += ["foundation.soil"] * (site.given.foundation.type != "spread" and not lateral_of(site).working)
    keys += [*PAD_KEYS * (not site.pad), *["wings.flare"] * (site.given.wings.type != "flared")]
    used = [*outline.deck_end.keys, *["foundation.fixity_depth"] * shafts]
    used += ["foundation.front_lateral_resistance"] * outline.rules.horizontal_check
    used += ["reactions.construction"] * outline.rules.every_combination
    if outline.rules.wing.parted and any(wing.tied for wing in outline.wings):
        found.append(
            "The manual parts a wing that has a footing from the abutment by a joint. These U-backs cross the "
            "abutment's heel, so their bars are carried into the haunches. Judge that, or use flared wings."
        )
    joints = site.agency.joints
    if outline.deck_end.rubbing and outline.length > (joints.unbroken or joints.pour or math.inf):
        found.append(
            f"The stem is long enough to need vertical joints ({site.agency.clauses.joints}). None is detailed: "
            "its bars run from haunch to haunch, to hold the deck against turning. Judge that."
        )
    if shafts and not lateral_of(site).lever:
        found.append(
            "The shafts have the least steel allowed, and are not checked in bending. Give `foundation.fixity_depth`, "
            "or confirm that the lateral resistance given holds for that cage."
        )
    found += site.unused(key for key in keys if key not in used)
    for wing in outline.wings:
        if (more := round_up(outline.needed_wing(wing.haunch) - wing.length)) > 1:
            found.append(
                f"At {site.fill_slope:g}:1 the fill needs {feet_inches(more)} more than the {wing.side} wing retains. "
                "Lengthen the wing, raise the berm, steepen the fill, or add a separate wall."
            )
        if site.given.wings.type == "elephant-ear" and wing.fall < 1 / site.fill_slope - 1e-9:
            tip = feet_inches(outline.rules.wing.least_tip)
            found.append(f"The top of the {wing.side} wing is flatter than the fill, to keep its tip {tip} high.")
    if failed & {"wing_subgrade", "wing_pile", "wing_shaft"}:
        found.append(
            "A wing's footing is designed to stand alone, and on a skew the fill also twists it. "
            "Try another `wings.type`, a smaller `wings.flare`, or a stronger foundation."
        )
    if outline.berm < outline.base:
        found.append("Finished grade in front is below the top of the footing. Lower the footing, or raise the berm.")
    if site.given.reactions.wind is None:
        found.append("No wind force is given, so wind is not checked. Give `reactions.wind`.")
    if site.given.foundation.batter and not 0.25 - 1e-9 <= site.given.foundation.batter <= 1 / 3 + 1e-9:
        found.append("Piles are usually battered from 3:12 to 4:12 (VDOT 17.03-15).")
    if outline.buttressed and failed & {"haunch", "rub_plate", "stem", "pile", "shaft", "subgrade"}:
        found.append(
            "The buttress force grows with the width, the skew and the depth of the deck's end. If the substructure "
            "cannot take it, the manual moves on to the next type of abutment "
            f"({site.agency.clauses.hierarchy})."
        )
    return found
