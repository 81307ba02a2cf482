"""The inputs, as they were read from the project file and the agency profile."""

from collections.abc import Iterable, Iterator

from ...details import lengths, units
from ...details.lengths import elevation, feet_inches, inches
from ..agencies.profile import Agency
from ..bridge import AbutmentDesign, BridgeDesign
from ..project import Block, Bridge, Flange, Roadway
from .summary import Fact, Table, side_by_side


def input_tables(design: BridgeDesign) -> list[Table]:
    """A key that was left out is not listed here: its default is."""
    project = design.file.project
    return [
        _listed("Roadway", _roadway(project.roadway)),
        _listed("Bridge", _bridge(project.bridge)),
        side_by_side(design, "In plan", _plan),
        side_by_side(design, "Reactions, unfactored", _reactions),
        side_by_side(design, "Foundation", _foundation),
        side_by_side(design, "Abutment", _abutment),
        side_by_side(design, "Pinned by the engineer", _pins),
        _listed("Agency profile", _agency(design.agency)),
    ]


def _listed(title: str, facts: Iterable[Fact]) -> Table:
    return Table(title, (), tuple(facts))


def _in(value: float, unit: str) -> str:
    return f"{units.to(value, unit) + 0.0:.8g}{'' if unit in ('', '%') else ' '}{unit}"


def _given(*values: tuple[str, float | None, str]) -> Iterator[Fact]:
    return ((what, _in(value, unit)) for what, value, unit in values if value is not None)


def _roadway(roadway: Roadway) -> Iterator[Fact]:
    line, slope, source = roadway.alignment, roadway.cross_slope, roadway.landxml
    northing, easting = (f"{units.to(value, 'ft'):.3f}" for value in (line.northing, line.easting))
    through = f"through Sta. {lengths.station(line.station)} at N {northing}, E {easting}"
    yield from [("Read from", f"{source.file}: {source.alignment}, {source.profile or 'no profile'}")] if source else ()
    yield "Baseline", f"{lengths.bearing(line.bearing)}, {through}" + (f" ({line.crs})" if line.crs else "")
    yield "Foot", "US survey" if line.foot == "survey" else "international"
    for number, bend in enumerate(line.curves, start=1):
        flat = f"a radius of {_in(bend.flat_radius, 'ft')}" if bend.flat_radius else "a tangent"
        what = {None: "", "in": f"spiral from {flat} to ", "out": f"spiral to {flat} from "}[bend.spiral]
        place = f"Sta. {lengths.station(bend.begin)} to {lengths.station(bend.end)}"
        yield f"Horizontal curve {number}", f"{place}, {what}a radius of {_in(bend.radius, 'ft')}, {bend.turn}"
    for number, point in enumerate(roadway.profile, start=1):
        curve = f", on a {_in(point.curve, 'ft')} curve" if point.curve else ""
        place = f"Sta. {lengths.station(point.station)}, elevation {lengths.elevation(point.elevation)}"
        yield f"Profile point {number}", place + curve
    slopes = {f"Cross slope at Sta. {lengths.station(each.station)}": each for each in roadway.superelevation}
    for name, each in ({"Cross slope, going outward": slope} if slope else slopes).items():
        yield name, f"{_in(each.left, '%')} left, {_in(each.right, '%')} right"


def _plate(flange: Flange) -> str:
    return f"{_in(flange.width, 'in')} x {_in(flange.thickness, 'in')}"


def _bridge(bridge: Bridge) -> Iterator[Fact]:
    girders = bridge.girders
    spacing = ", ".join(map(feet_inches, girders.bays[: 1 if girders.even else None]))
    yield "Ends of slab", f"Sta. {lengths.station(bridge.begin)} to {lengths.station(bridge.end)}"
    yield "Spans", f"{', '.join(map(feet_inches, bridge.spans))}, over a {bridge.crossing}"
    yield "Width", f"{feet_inches(bridge.width)} out to out, {feet_inches(bridge.clear_width)} clear"
    if bridge.offset:
        side = "right" if bridge.offset > 0 else "left"
        yield "Centre of deck", f"{feet_inches(abs(bridge.offset))} {side} of the baseline"
    yield "Deck", f"{_in(bridge.deck, 'in')}, on a bolster of {_in(girders.bolster, 'in')}"
    yield (
        "Girders",
        f"{girders.count} {girders.type} at {spacing}, {_in(girders.depth, 'in')} deep",
    )
    yield from _given(("Middle of the girders, right of the baseline or chord", girders.offset, "ft"))
    flanges = f"top flange {_plate(girders.top_flange)}, bottom flange {_plate(girders.bottom_flange)}"
    if not girders.adjacent:
        yield "Girder section", girders.section or f"web {_in(girders.web, 'in')}, {flanges}"
    if parapet := bridge.parapet:
        level = [parapet.test_level.upper()] if parapet.test_level else []
        sizes = _given(("", parapet.weight, "kip/ft"), ("width ", parapet.width, "in"))
        yield "Parapet", ", ".join([*map("".join, sizes), *level])
    yield from _given(("Top taper", girders.top_taper, "in"), ("Bottom taper", girders.bottom_taper, "in"))


def _skew(degrees: float) -> str:
    return f"{lengths.angle(degrees)} {'left' if degrees > 0 else 'right'}-ahead" if abs(degrees) > 1e-4 else "none"


def _plan(end: AbutmentDesign) -> Iterator[Fact]:
    site, framing = end.site, end.site.framing
    yield "Skew" + ", to the radial line at the end of slab" * framing.curved, _skew(framing.skew)
    if framing.curved:
        yield "Chord that the girders follow", "Sta. {} to {}".format(*map(lengths.station, framing.chord))
        yield "Its bearing", lengths.bearing(site.alignment.heading(site.axes))
        yield "Skew to the girders, which is designed for", _skew(site.axes.skew)
        yield "Width at the end of slab, square to the girders", feet_inches(site.bridge.width)
    if site.overhangs[0] != site.overhangs[1]:
        left, right = (feet_inches(each * site.axes.cos) for each in site.overhangs[:: site.axes.fill_side])
        yield "Overhangs there", f"{left} left, {right} right"


def _reactions(end: AbutmentDesign) -> Iterator[Fact]:
    given = end.site.given.reactions
    yield "Dead load, all girders", _in(given.dead, "kip")
    for name, girder in (("Interior", given.interior), ("Exterior", given.exterior)):
        if girder:
            yield f"{name} girder", ", ".join(f"{key.replace('_', ' ')} {_in(load, 'kip')}" for key, load in girder)
    yield "That includes the approach slab", "yes" if given.includes_approach_slab else "no"
    yield from _given(
        ("Future wearing surface", given.wearing_surface, "kip"),
        ("Truck, one lane, no impact", given.truck, "kip"),
        ("Lane load, one lane", given.lane, "kip"),
        ("Girder on a temporary support", given.erection, "kip"),
        ("Construction load on it", given.construction, "kip"),
        ("Braking", given.braking, "kip"),
        ("Wind", given.wind, "kip"),
    )


def _foundation(end: AbutmentDesign) -> Iterator[Fact]:
    given = end.site.given.foundation
    yield "Type", f"{given.type}, {given.pile.name}" if given.pile else given.type
    yield from [("Bears on", given.stratum)] if given.stratum else ()
    yield from _given(
        ("Diameter", given.diameter, "in"),
        ("Length", given.length, "ft"),
        ("Factored bearing resistance", given.bearing_resistance, "ksf"),
        ("Coefficient of friction", given.friction, ""),
        ("Factored geotechnical resistance", given.resistance, "kip"),
        ("Factored lateral resistance", given.lateral_resistance, "kip"),
        ("That of a front pile", given.front_lateral_resistance, "kip"),
        ("Factored uplift resistance", given.uplift_resistance, "kip"),
        ("Batter, horizontal to 1", given.batter, ""),
        ("Depth to fixity", given.fixity_depth, "ft"),
        ("Thermal moment in a pile", given.thermal_moment, "kip-ft"),
        ("Yield strength", given.yield_strength, "ksi"),
        ("Head below the top of the soil", given.head_depth, "ft"),
        ("Multiplier of the p-y curves", given.p_multiplier, ""),
    )
    yield from ((what, word) for what, word in (("Head", given.head), ("p-y curves", given.loading)) if word)
    for number, layer in enumerate(given.soil, start=1):
        properties = _given(
            ("", layer.thickness, "ft"),
            ("", layer.unit_weight, "pcf"),
            ("friction angle ", layer.friction_angle, "deg"),
            ("k ", layer.modulus, "pci"),
            ("cohesion ", layer.cohesion, "psf"),
            ("strain at half strength ", layer.strain_50, ""),
        )
        yield f"Soil layer {number}", ", ".join([layer.type, *map("".join, properties)])


def _abutment(end: AbutmentDesign) -> Iterator[Fact]:
    given, slab = end.site.given, end.site.given.approach_slab
    yield "Type", given.type
    yield "Wings", given.wings.type
    yield from _given(
        ("Wing length", given.wings.length, "ft"),
        ("Wing thickness", given.wings.thickness, "in"),
        ("Fill slope, horizontal to 1", given.wings.fill_slope, ""),
        ("Pressure coefficient on the wings", given.wings.pressure_coefficient, ""),
        ("Thermal length", given.thermal_length, "ft"),
        ("Backfill unit weight", given.backfill.unit_weight, "pcf"),
        ("Passive coefficient", given.backfill.passive_coefficient, ""),
        ("Active coefficient", given.backfill.pressure_coefficient, ""),
        ("Stem height", given.stem.height, "ft"),
        ("Bearing height", given.bearings.height, "in"),
        ("Bearing friction", given.bearings.friction, ""),
        ("Dead load on one bearing", given.bearings.dead, "kip"),
        ("Live load on one bearing", given.bearings.live, "kip"),
        ("Its rotation, in radians", given.bearings.rotation, ""),
        ("Its movement", given.bearings.movement, "in"),
        ("Its compressive strain", given.bearings.strain, ""),
        ("Flare of the wings", given.wings.flare, "deg"),
    )
    for name, level in (
        ("Bottom of footing", given.bottom_of_footing),
        ("Finished grade", given.finished_grade),
        ("Existing ground", given.ground),
    ):
        yield from [(name, f"Elev. {elevation(level)}")] if level is not None else ()
    yield from [("Bearings", "fixed")] * given.bearings.fixed
    yield "Approach slab", f"{_in(slab.length, 'ft')} long" if slab else "none"
    yield from _given(("Approach slab thickness", slab.thickness if slab else None, "in"))


def _pins(end: AbutmentDesign) -> Iterator[Fact]:
    """By their keys in the project file."""
    given = end.site.given
    pins = {"width": given.width, "footing.height": given.footing.height, "stem.width": given.stem.width}
    pins |= {"footing.toe": given.footing.toe, "footing.heel": given.footing.heel}
    pins |= {f"bearings.{key}": getattr(given.bearings, key) for key in ("length", "width", "layers", "layer", "bolt")}
    pins |= {f"design.{key}": value for key, value in given.design}
    for key, value in pins.items():
        if value is not None:
            yield key, _in(value, "in") if isinstance(value, float) else str(value)


def _factors(block: Block) -> str:
    return ", ".join(f"{name.replace('_', ' ')} {factor:g}" for name, factor in block)


def _agency(agency: Agency) -> Iterator[Fact]:
    materials, rules = agency.materials, agency.reinforcement
    for where, grade in (("Footing", materials.substructure_concrete), ("Backwall", materials.backwall_concrete)):
        yield f"{where} concrete", f"{grade.name}, {_in(grade.strength, 'ksi')}"
    yield "Weight of concrete", _in(materials.concrete_weight, "pcf")
    yield "Reinforcing bars", f"yield {_in(materials.bar_yield, 'ksi')}, modulus {_in(materials.steel_modulus, 'ksi')}"
    yield "Cover", f"{inches(rules.cover)}, or {inches(rules.cover_on_earth)} against earth"
    yield "Load factors", _factors(agency.load_factors)
    yield "Resistance factors", _factors(agency.resistance)
