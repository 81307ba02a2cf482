"""Values that are allowed, but more often a slip than meant."""

from collections.abc import Iterable, Iterator
from itertools import pairwise

from ...details import units
from ...details.lengths import FOOT, elevation, feet_inches, inches, station
from ...details.pile_sections import HPile, Shaft
from . import usual
from .abutment_keys import AbutmentInput, Foundation
from .road import baseline, cross_slopes, profile_elevation
from .roadway_keys import CrossSlopes, Roadway
from .schema import Bridge, Project
from .usual import CHECK_IT, Usual, unusual

Doubts = Iterator[tuple[str, str]]

_CONCRETE, _STEEL, _LANE = units.of(150, "pcf"), units.of(490, "pcf"), units.of(0.64, "kip/ft")
_APPROACH = units.of(10, "kip/ft")  # more than a backwall and an approach slab add to the dead load
_WEARING = Usual(4, 90, "psf")
_ADDED_LATER, _EXTERIOR = Usual(0.02, 0.6), Usual(0.4, 2.5)  # as parts of a noncomposite reaction
_ON_STEEL, _ON_CONCRETE, _ON_SHAFT = Usual(4, 40, "ksi"), Usual(0.25, 3, "ksi"), Usual(20, 800, "ksf")
_PILE_YIELD = 50.0
_STEEP_GRADE, _STEEP_CROSS_SLOPE = 0.10, 0.08
_MILE, _FAR_FROM_ROAD = 5280 * FOOT, 45 * FOOT
_YEARS = range(2000, 2060)
_DEEP = ("length", "resistance", "lateral_resistance", "uplift_resistance", "fixity_depth", "thermal_moment")
_OF_SOIL = ("head_depth", "head", "loading", "p_multiplier")
_DEEP += ("soil", *_OF_SOIL, "front_lateral_resistance", "resistance_factor", "test_piles", "pile_points")
_FOUNDATION_USES = {
    "steel-piles": (*_DEEP, "pile", "batter", "yield_strength", "stratum"),
    "concrete-piles": (*_DEEP, "pile", "batter", "stratum"),
    "drilled-shafts": (*_DEEP, "diameter", "stratum"),
    "spread": ("stratum", "bearing_resistance", "friction"),
}


def doubts(project: Project) -> Doubts:
    """Each doubtful key, and why."""
    roadway, bridge = project.roadway, project.bridge
    if (date := project.project.date) and date.year not in _YEARS:
        yield "project.date", f"the year is {date.year}"
    yield from _under("roadway", _of_slopes(roadway, bridge), _of_baseline(roadway, bridge))
    yield from _under("bridge", _of_bridge(bridge), _of_girders(bridge))
    for name, abutment, span in (("A", project.abutments.A, 0), ("B", project.abutments.B, -1)):
        yield from _under(
            f"abutments.{name}",
            _under("reactions", _of_reactions(abutment, bridge, bridge.spans[span])),
            _under("reactions", _of_girder_reactions(abutment)),
            _under("foundation", _of_foundation(abutment.foundation)),
            _of_abutment(abutment),
            _of_skew(abutment.skew),
            _of_levels(name, abutment, roadway, bridge),
        )
    yield from _of_thermal_lengths(project)


def _under(parent: str, *found: Iterable[tuple[str, str]]) -> Doubts:
    return ((f"{parent}.{key}", reason) for each in found for key, reason in each)


def _of_slopes(roadway: Roadway, bridge: Bridge) -> Doubts:
    given: dict[str, CrossSlopes] = {f"superelevation.{i}": each for i, each in enumerate(roadway.superelevation)}
    for key, slopes in ({"cross_slope": roadway.cross_slope} if roadway.cross_slope else given).items():
        if slopes.left > 0 and slopes.right > 0:
            yield key, "both sides rise from the baseline, making a valley; a crown has negative slopes"
        for side, slope in (("left", slopes.left), ("right", slopes.right)):
            if 0 < abs(slope) < 0.005:
                yield f"{key}.{side}", f"{slope * 100:g}% is almost flat; two percent is typed as 2%"
            if abs(slope) > _STEEP_CROSS_SLOPE + 1e-9:
                yield f"{key}.{side}", f"{slope * 100:g}% is steeper than a road is usually banked"
    rows, line = roadway.superelevation, baseline(roadway.alignment)
    if len(rows) > 1 and (rows[-1].station < bridge.begin or rows[0].station > bridge.end):
        yield "superelevation", "no station of it is on the bridge, so the nearest slopes hold throughout"
    for name, at in (("A", bridge.begin), ("B", bridge.end)):
        left, right = cross_slopes(roadway, at)
        if (right - left) * line.at(at).curvature > 0 and left * right < 0:
            key = "cross_slope" if roadway.cross_slope else "superelevation"
            yield key, f"at Abutment {name} the deck falls toward the outside of the curve; check the signs and `turn`"


def _of_baseline(roadway: Roadway, bridge: Bridge) -> Doubts:
    known, curves = roadway.alignment.station, roadway.alignment.curves
    first, last = min(known, bridge.begin), max(known, bridge.end)
    if last - first - bridge.length > _MILE:
        reason = f"{station(known)} is over a mile from the bridge; check it, and that every curve between is listed"
        yield "alignment.station", reason
    if curves and not any(curve.begin < last and curve.end > first for curve in curves):
        yield "alignment.curves", "none lies on the bridge, or between it and the known point, so none is used"
    for index, (back, ahead) in enumerate(pairwise(roadway.profile), 1):
        grade = (ahead.elevation - back.elevation) / (ahead.station - back.station)
        if abs(grade) > _STEEP_GRADE + 1e-9:
            reason = f"the grade up to {station(ahead.station)} is {grade:.1%}; check the stations and elevations"
            yield f"profile.{index}.elevation", reason
    yield from unusual(roadway, usual.ROADWAY)


def _of_skew(skew: float | None) -> Doubts:
    if skew and abs(skew) < 1:
        yield "skew", f"{abs(skew):g} deg is almost square; a skew is typed in degrees"


def _of_bridge(bridge: Bridge) -> Doubts:
    if not 7 <= bridge.deck <= 12:
        yield "deck", f"{inches(bridge.deck)} is unusual for a deck on girders"
    if bridge.clear_width < bridge.width / 2:
        yield "clear_width", f"{feet_inches(bridge.clear_width)} is under half the deck's width, and sets the lanes"
    yield from _of_skew(bridge.skew)
    yield from unusual(bridge, usual.BRIDGE)


def _of_girders(bridge: Bridge) -> Doubts:
    girders, offsets = bridge.girders, bridge.girder_offsets
    overhang = bridge.width / 2 + max(offsets[0] - bridge.offset, bridge.offset - offsets[-1])
    if overhang > max(0.6 * max(girders.bays), 5 * FOOT):
        yield "girders", f"the deck overhangs the outer girders by {feet_inches(overhang)}; check count and spacing"
    if (longest := max(bridge.spans)) > 45 * girders.depth:
        yield "girders.depth", f"{inches(girders.depth)} is very shallow for a span of {feet_inches(longest)}"
    if (shortest := min(bridge.spans)) < 6 * girders.depth:
        yield "girders.depth", f"{inches(girders.depth)} is very deep for a span of {feet_inches(shortest)}"
    yield from _under("girders", unusual(girders, usual.GIRDERS.get(girders.type, {})))


def _girder_weight(bridge: Bridge, span: float) -> float:
    """Roughly, at one end."""
    girders = bridge.girders
    flanges = (girders.top_flange, girders.bottom_flange)
    area = girders.web * girders.depth + sum((each.width - girders.web) * each.thickness for each in flanges)
    return area * span / 2 * (_STEEL if girders.type == "steel" else _CONCRETE)


def _of_reactions(abutment: AbutmentInput, bridge: Bridge, end_span: float) -> Doubts:
    reactions, slab = abutment.reactions, _CONCRETE * bridge.deck * bridge.width * end_span
    if reactions.dead < slab / 4:
        yield (
            "dead",
            f"{reactions.dead:g} kip is little when the end span's slab alone weighs {slab:.0f} kip; "
            "give the total for the abutment, not for one girder",
        )
    if reactions.dead > min(6 * slab, 3 * slab + _APPROACH * bridge.width):
        yield "dead", f"{reactions.dead:g} kip is a lot when the end span's slab weighs {slab:.0f} kip"
    if (spread := reactions.wearing_surface / (bridge.clear_width * end_span / 2)) and not _WEARING.holds(spread):
        said = f"{reactions.wearing_surface:g} kip is {units.to(spread, 'psf'):.3g} psf on half the end span"
        yield "wearing_surface", f"{said}, outside the usual {_WEARING}; give the total for the abutment"
    if not 30 <= reactions.truck <= 90:
        yield "truck", f"{reactions.truck:g} kip is unusual for one truck in one lane, without impact"
    if reactions.lane > _LANE * end_span:
        yield "lane", f"{reactions.lane:g} kip is more than one lane's load on the whole end span"
    if reactions.lane < _LANE * end_span / 5:
        yield "lane", f"{reactions.lane:g} kip is little when one lane of the end span has {_LANE * end_span:.0f} kip"
    weight = _girder_weight(bridge, end_span)
    if reactions.erection and not weight / 3 <= reactions.erection <= 4 * weight:
        yield "erection", f"{reactions.erection:g} kip is unlikely when half a girder weighs about {weight:.3g} kip"
    if reactions.includes_approach_slab and abutment.approach_slab is None:
        yield "includes_approach_slab", "says yes, but an end has no approach slab, so its dead load may be too great"


def _of_girder_reactions(abutment: AbutmentInput) -> Doubts:
    interior, exterior = abutment.reactions.interior, abutment.reactions.exterior
    if interior and exterior and not _EXTERIOR.holds(exterior.noncomposite / interior.noncomposite):
        said = f"{exterior.noncomposite:g} kip is far from the interior girder's {interior.noncomposite:g} kip"
        yield "exterior.noncomposite", f"{said}; check both"
    for name, girder in (("interior", interior), ("exterior", exterior)):
        for key in ("composite", "wearing_surface"):
            if girder and (load := getattr(girder, key)) and not _ADDED_LATER.holds(load / girder.noncomposite):
                said = f"{load:g} kip is {load / girder.noncomposite:.1%} of the girder's `noncomposite`"
                yield f"{name}.{key}", f"{said}; {CHECK_IT}"


def _of_foundation(foundation: Foundation) -> Doubts:
    for name, field in type(foundation).model_fields.items():
        if getattr(foundation, name) in (None, ()):
            continue
        if name not in ("type", *_FOUNDATION_USES[foundation.type]):
            yield field.alias or name, f"is not used with {foundation.type}"
        elif name in _OF_SOIL and not foundation.soil:
            yield name, "is not used without `soil`"
    yield from unusual(foundation, usual.FOUNDATIONS.get(foundation.type, {}))
    if foundation.type == "spread":
        yield from unusual(foundation, usual.FOUNDATIONS.get(foundation.stratum or "", {}))
        return
    section = Shaft(foundation.diameter or 0) if foundation.type == "drilled-shafts" else foundation.pile
    assert section and foundation.resistance
    stresses = _ON_STEEL if isinstance(section, HPile) else _ON_SHAFT if isinstance(section, Shaft) else _ON_CONCRETE
    if not stresses.holds(stress := foundation.resistance / section.area):
        said = f"{foundation.resistance:g} kip is {units.to(stress, stresses.unit):,.4g} {stresses.unit}"
        yield "resistance", f"{said} on the section ({section.name}), outside the usual {stresses}; {CHECK_IT}"
    if (foundation.uplift_resistance or 0) > foundation.resistance:
        yield "uplift_resistance", f"it is more than the downward `resistance`; {CHECK_IT}"
    if isinstance(section, HPile) and (moment := foundation.thermal_moment) is not None:
        share = moment / (section.Zy * (foundation.yield_strength or _PILE_YIELD))
        if not 0.06 <= share <= 1.5:
            said = f"{units.to(moment, 'kip-ft'):.6g} kip-ft is {share:.0%} of the weak-axis plastic moment"
            yield "thermal_moment", f"{said} of an {section.name}; {CHECK_IT}"


def _of_abutment(abutment: AbutmentInput) -> Doubts:
    yield from unusual(abutment, usual.ABUTMENT)
    if (length := abutment.foundation.length) and (abutment.conditions.penetration or 0) > length:
        yield "conditions.penetration", f"it is more than the piles' length of {feet_inches(length)}"


def _of_levels(name: str, abutment: AbutmentInput, roadway: Roadway, bridge: Bridge) -> Doubts:
    road = profile_elevation(roadway, bridge.begin if name == "A" else bridge.end)
    girders = road - bridge.deck - bridge.girders.bolster - bridge.girders.depth
    for key in ("ground", "finished_grade", "bottom_of_footing"):
        if (level := getattr(abutment, key)) is None:
            continue
        if abs(road - level) > _FAR_FROM_ROAD:
            yield key, f"{elevation(level)} is {abs(road - level) / FOOT:.0f} ft from the road at Abutment {name}"
        elif key != "ground" and level > girders:
            said = f"{elevation(level)} is above the underside of the girders at Abutment {name}"
            yield key, f"{said}, which is at about {elevation(girders)}"


def _of_thermal_lengths(project: Project) -> Doubts:
    """What does not move at one end moves at the other."""
    length, given = project.bridge.length, {name: end.thermal_length for name, end in project.abutments}
    total = sum(length / 2 if each is None else each for each in given.values())
    for name in (name for name, each in given.items() if each is not None and total < 0.9 * length):
        said = f"the two ends' lengths add up to {feet_inches(total)}, and the bridge is {feet_inches(length)} long"
        yield f"abutments.{name}.thermal_length", f"{said}; check that all of its movement is taken"
