"""Mistakes that show only when values are compared with each other."""

import math
from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

from ...details.lengths import elevation, feet_inches, inches, station
from .abutment_keys import AbutmentInput
from .explaining import MISSING
from .road import JOINED, profile_elevation
from .roadway_keys import Roadway
from .schema import BULB_TEE_SHAPE, BULB_TEES, Bridge, Girders

STEEPEST_GRADE = 0.15
DEEPEST_FOOTING = 100 * 12.0
_SLACK = 1e-6


class Conflict(NamedTuple):
    key: str
    message: str
    remedy: str


def in_roadway(roadway: Roadway) -> Iterator[Conflict]:
    yield from _in_curves(roadway)
    yield from _in_cross_slopes(roadway)
    yield from _in_profile(roadway)


def _in_curves(roadway: Roadway) -> Iterator[Conflict]:
    curves = roadway.alignment.curves
    for index, curve in enumerate(curves):
        key = f"roadway.alignment.curves.{index}"
        if index and curve.begin < max(curves[index - 1].end - JOINED, curves[index - 1].begin + _SLACK):
            message = (
                f"it starts at {station(curve.begin)}, before the last one ends at {station(curves[index - 1].end)}"
            )
            yield Conflict(f"{key}.begin", message, "List the curves once each, in order of rising station")
        if curve.length > math.tau * curve.radius:
            yield Conflict(f"{key}.length", "that is more than a full circle", "Check the length and the radius")
        if curve.flat_radius and not (curve.spiral and curve.flat_radius > curve.radius):
            message = "only a spiral has one, and it is greater than `radius`"
            yield Conflict(f"{key}.flat_radius", message, "Remove it, or check `spiral` and `radius`")


def _in_cross_slopes(roadway: Roadway) -> Iterator[Conflict]:
    if roadway.cross_slope and roadway.superelevation:
        yield Conflict("roadway.superelevation", "`cross_slope` is given too", "Remove one of the two")
    if not roadway.cross_slope and not roadway.superelevation:
        remedy = "Add it, such as `cross_slope: {left: -2%, right: -2%}`; or give `superelevation` if it changes"
        yield Conflict("roadway.cross_slope", MISSING, remedy)
    for index, (back, ahead) in enumerate(pairwise(roadway.superelevation), 1):
        if ahead.station - back.station < _SLACK:
            message = f"{station(ahead.station)} does not come after {station(back.station)}"
            remedy = "List the stations once each, in rising order"
            yield Conflict(f"roadway.superelevation.{index}.station", message, remedy)


def _in_profile(roadway: Roadway) -> Iterator[Conflict]:
    points = roadway.profile
    if len(points) < 2:
        yield Conflict(
            "roadway.profile", "has fewer than two points", "Give a point before the bridge and one after it"
        )
        return
    for index in (0, len(points) - 1):
        if points[index].curve:
            yield Conflict(
                f"roadway.profile.{index}.curve",
                "a curve on the first or last point has a grade on one side only",
                "Add a point beyond the end of the curve, or remove the curve",
            )
    for index, (back, ahead) in enumerate(pairwise(points), 1):
        key, run = f"roadway.profile.{index}", ahead.station - back.station
        between = f"between {station(back.station)} and {station(ahead.station)}"
        back_half = back.curve / 2 if index > 1 else 0
        ahead_half = ahead.curve / 2 if index < len(points) - 1 else 0
        if run < _SLACK:
            message = f"{station(ahead.station)} does not come after {station(back.station)}"
            yield Conflict(f"{key}.station", message, "List the points once each, in order of rising station")
            continue
        if back_half + ahead_half > run + JOINED:
            yield Conflict(
                f"roadway.profile.{index if ahead_half else index - 1}.curve",
                f"the curves overlap {between}" if back_half and ahead_half else f"the curve does not fit {between}",
                f"Half of each curve lies on each side of its point, and there is {feet_inches(run)} between these two",
            )
        if abs(grade := (ahead.elevation - back.elevation) / run) > STEEPEST_GRADE + _SLACK:
            remedy = f"Check the stations and elevations; the steepest grade accepted is {STEEPEST_GRADE:.0%}"
            yield Conflict(f"{key}.elevation", f"the grade {between} is {grade:.1%}", remedy)


def in_bridge(bridge: Bridge) -> Iterator[Conflict]:
    girders, width = bridge.girders, feet_inches(bridge.width)
    if (pier := max(bridge.pier_joints, default=0)) >= len(bridge.spans):
        remedy = "Count the piers from 1, starting at Abutment A; there is one fewer than there are spans"
        yield Conflict("bridge.pier_joints", f"the bridge has no pier {pier}", remedy)
    if bridge.clear_width > bridge.width + _SLACK:
        message = f"{feet_inches(bridge.clear_width)} is more than the deck's width of {width}"
        yield Conflict("bridge.clear_width", message, "Give the width between the curbs, and out to out as `width`")
    yield from _in_spacing(bridge)
    yield from _in_girders(girders)
    offsets = {"bridge.stage_line": bridge.stage_line}
    offsets |= {f"bridge.utilities.{index}.offset": utility.offset for index, utility in enumerate(bridge.utilities)}
    left, right = _edges(bridge)
    for key, offset in offsets.items():
        if offset is not None and not left < offset < right:
            remedy = f"Give an offset from the baseline between {feet_inches(left)} and {feet_inches(right)}"
            yield Conflict(key, f"{feet_inches(offset)} is outside the deck", remedy)


def _in_spacing(bridge: Bridge) -> Iterator[Conflict]:
    girders, (left, right) = bridge.girders, _edges(bridge)
    key, flange = f"bridge.girders.spacing{'s' * bool(girders.spacings)}", girders.widest_flange
    if girders.spacing and girders.spacings:
        yield Conflict(key, "`spacing` is given too", "Remove one of the two")
    elif not girders.spacing and not girders.spacings:
        yield Conflict(key, MISSING, "Add it, such as `spacing: 9'-4\"`; or give `spacings` if they are uneven")
    elif len(girders.bays) != girders.count - 1:
        message = f"{girders.count} girders have {girders.count - 1} bays, and {len(girders.bays)} are listed"
        yield Conflict(key, message, "List each bay from left to right, without the overhangs")
    elif (needed := sum(girders.bays) + flange) > bridge.width + _SLACK:
        at = f" at {feet_inches(girders.bays[0])}" * girders.even
        message = f"{girders.count} girders{at} take {feet_inches(needed)} over their flanges"
        remedy = "Check the count, the spacing and the width"
        yield Conflict(key, f"{message}, and the deck is {feet_inches(bridge.width)} wide", remedy)
    elif flange > min(girders.bays) + _SLACK:
        message = f"flanges {inches(flange)} wide overlap at a spacing of {feet_inches(min(girders.bays))}"
        yield Conflict(key, message, "Check the spacing and the flanges")
    elif min(bridge.girder_offsets[0] - left, right - bridge.girder_offsets[-1]) < flange / 2 - _SLACK:
        remedy = "Measure it from the baseline, as `bridge.offset` is, and not from the centre of the deck"
        yield Conflict("bridge.girders.offset", "it puts an outer girder's flange beyond the deck", remedy)


def corners(bridge: Bridge, skews: tuple[float, float]) -> tuple[float, float]:
    """The first station of the deck and its last, were the baseline straight."""
    at_a, at_b = ([0.0, *(-edge * math.tan(math.radians(skew)) for edge in _edges(bridge))] for skew in skews)
    return bridge.begin + min(at_a), bridge.end + max(at_b)


def in_reach(roadway: Roadway, bridge: Bridge, skews: tuple[float, float]) -> Iterator[Conflict]:
    """The profile must cover the whole deck, out to its skewed corners."""
    start, stop = corners(bridge, skews)
    first, last = roadway.profile[0].station, roadway.profile[-1].station
    corner = "the skewed corner of " if any(skews) else ""
    if first > (needed := start) + _SLACK:
        yield Conflict(
            "roadway.profile.0.station",
            f"the profile starts at {station(first)}, after {corner}Abutment A at {station(needed)}",
            "Start the profile further back, or check `bridge.begin`",
        )
    if last < (needed := stop) - _SLACK:
        yield Conflict(
            f"roadway.profile.{len(roadway.profile) - 1}.station",
            f"the profile ends at {station(last)}, before {corner}Abutment B at {station(needed)}",
            "Carry the profile further ahead, or check `bridge.begin` and `bridge.spans`",
        )


def in_abutment(name: str, abutment: AbutmentInput, bridge: Bridge | None) -> Iterator[Conflict]:
    key, foundation = f"abutments.{name}", abutment.foundation
    if foundation.fixity_depth and foundation.length and foundation.fixity_depth > foundation.length:
        yield Conflict(
            f"{key}.foundation.fixity_depth",
            f"{feet_inches(foundation.fixity_depth)} is below the tip of a pile {feet_inches(foundation.length)} long",
            "Check the depth to fixity and the pile length",
        )
    if bridge and abutment.thermal_length and abutment.thermal_length > bridge.length + _SLACK:
        yield Conflict(
            f"{key}.thermal_length",
            f"{feet_inches(abutment.thermal_length)} is more than the bridge's length of {feet_inches(bridge.length)}",
            "Give the distance from this end to the point that does not move",
        )


def in_reactions(name: str, typed: set[str], bridge: Bridge | None) -> Iterator[Conflict]:
    """`typed` holds the keys of its reactions."""
    key = f"abutments.{name}.reactions"
    if not (by_girder := typed & {"interior", "exterior"}):
        return
    for total in sorted(typed & {"dead", "wearing_surface"}):
        yield Conflict(f"{key}.{total}", f"is also given girder by girder, under `{min(by_girder)}`", "Keep one way")
    for lacking in {"exterior", *["interior"] * bool(bridge and bridge.girders.count > 2)} - by_girder:
        remedy = f"Add `{lacking}: {{noncomposite: 120 kip, composite: 9 kip}}`"
        yield Conflict(f"{key}.{min(by_girder)}", f"has no `{lacking}` beside it", remedy)


def in_levels(name: str, abutment: AbutmentInput, roadway: Roadway, bridge: Bridge) -> Iterator[Conflict]:
    """Elevations at an abutment against the road above it. Needs a profile that reaches the abutment."""
    road = profile_elevation(roadway, bridge.begin if name == "A" else bridge.end)
    remedy = "Check the elevation, in feet; give it under `A` and `B` if the two ends differ"
    for key in ("ground", "finished_grade", "bottom_of_footing"):
        if (level := getattr(abutment, key)) is None:
            continue
        if abs(road - level) > DEEPEST_FOOTING:
            where = f"more than {feet_inches(DEEPEST_FOOTING)} from"
        elif key != "ground" and level >= road:
            where = "not below"
        else:
            continue
        message = f"{elevation(level)} is {where} the road at Abutment {name}, which is at {elevation(road)}"
        yield Conflict(f"abutments.{name}.{key}", message, remedy)


def _in_girders(girders: Girders) -> Iterator[Conflict]:
    if girders.section and girders.type == "steel":
        remedy = "Remove it and give depth, web, top_flange and bottom_flange, or make the type concrete"
        yield Conflict("bridge.girders.section", f"{girders.section} is a concrete beam, and the type is steel", remedy)
    elif girders.section:
        for key, standard in {"depth": BULB_TEES[girders.section], **BULB_TEE_SHAPE}.items():
            if getattr(girders, key) != standard:
                remedy = "Remove it, or remove `section` and give the whole shape"
                yield Conflict(f"bridge.girders.{key}", f"differs from that of a {girders.section}", remedy)
    tapers = {key: value for key in ("top_taper", "bottom_taper") if (value := getattr(girders, key)) is not None}
    for key in tapers if girders.section or girders.type == "steel" else ():
        yield Conflict(f"bridge.girders.{key}", "only a concrete beam of your own shape takes a taper", "Remove it")
    flanges = girders.top_flange.thickness + girders.bottom_flange.thickness + sum(tapers.values())
    if flanges >= girders.depth:
        message = f"{inches(girders.depth)} leaves no web between flanges that add up to {inches(flanges)}"
        yield Conflict("bridge.girders.depth", message, "Give the overall depth, and flanges as width x thickness")
    if girders.web >= min(girders.top_flange.width, girders.bottom_flange.width):
        message = f"a web {inches(girders.web)} thick is no thinner than a flange is wide"
        yield Conflict("bridge.girders.web", message, "Give the web's thickness, like 1/2 in")


def _edges(bridge: Bridge) -> tuple[float, float]:
    return bridge.offset - bridge.width / 2, bridge.offset + bridge.width / 2
