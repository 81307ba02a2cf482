"""Builds a designed abutment with a stem, down to every bar."""

from collections.abc import Iterator, Sequence
from typing import Any

from ....details.geometry import Vec3
from ....details.lengths import elevation, feet_inches, inches
from ....details.model import Abutment, BarSet, GroundData, Kind, Part, PileData
from ....details.placement import Placement
from ...design.stem import StemAbutment
from ...design.stem.haunch import Haunch
from ...design.stem.outline import Outline
from ...design.stem.piling import lateral_of
from ...forms import STUB, TYPES
from ..backfill import backfill_slope
from ..notes import notes
from . import concrete, joints, references
from .bearings import with_bearing_data
from .footing import FootingBuilder
from .haunch_bars import haunch_bars, with_feet
from .piles import pile_bars
from .portion import Portion
from .stem_bars import StemBars
from .trough import TroughBuilder
from .wing_bars import WingBars

Design = StemAbutment[Any]


def _main_footing(design: Design) -> FootingBuilder:
    stem, cages = design.members.stem, design.members.haunches
    feet = [(s, max(stem.back.size, stem.front).radius) for s in stem.lines]
    feet += (each for cage in cages for each in with_feet(cage))
    largest = max(stem.back.size, stem.front, *(cage.size for cage in cages))
    return FootingBuilder(design.members.footing, Placement(), "footing", "", stem.lines, feet, largest)


def _foundations(design: Design, main: FootingBuilder, wings: list[WingBars]) -> tuple[list[Part], dict[str, Vec3]]:
    axes, parts, points = design.outline.axes, list[Part](), dict[str, Vec3]()
    own = sorted(((each.wing.side, each.footing) for each in wings if each.footing), key=lambda pair: pair[0])
    for key, name, builder in (
        ("footing", "footing", main),
        *((f"wing_footing.{s}", f"{s} wing footing", f) for s, f in own),
    ):
        piles = dict(builder.piles(1 + sum(part.kind is Kind.PILE for part in parts)))
        parts += builder.concrete(key, name, list(piles)), *piles
        for corner, point in builder.corners().items():
            end, face = corner.split(".")
            points[f"{key}.{axes.side(-1 if end == 'first' else 1) if builder is main else end}.{face}"] = point
        points |= {pile.key: place for pile, place in piles.items()}
    return parts, points


def _above_footing(design: Design) -> Iterator[Part]:
    outline = design.outline
    yield concrete.stem(outline)
    yield from concrete.fixed_backwall(outline)
    for number, s in outline.site.numbered(outline.site.girder_lines):
        yield from concrete.seat(outline, number, s)
    for wing in outline.wings:
        yield from (concrete.haunch(outline, wing.haunch), concrete.wing(outline, wing))
        yield from concrete.wing_filler(outline, wing)


def _beside(outline: Outline, haunch: Haunch, deck_end: Portion) -> Part:
    """The part of the superstructure that passes a haunch."""
    kinds = (Kind.GIRDER,) if outline.seating.continuous else (Kind.BACKWALL, Kind.EXTENSION, Kind.DECK)
    found = next(found for kind in kinds if (found := [part for part in deck_end.parts if part.kind is kind]))
    return max(found, key=lambda part: haunch.outward * part.centre[0])


def _geotechnical(design: Design) -> PileData | GroundData:
    given, demand = design.outline.site.given.foundation, design.demand
    if design.footing.spread:
        assert given.stratum and given.bearing_resistance and given.friction
        return GroundData(given.stratum, given.bearing_resistance, demand.factored, demand.service, given.friction)
    assert given.resistance
    lateral = lateral_of(design.outline.site).resistance, demand.lateral
    return PileData(given.resistance, demand.factored, demand.service, lateral)


def _wing_joints(wings: Sequence[WingBars]) -> dict[str, tuple[Vec3, ...]]:
    """Up the fill face."""
    return {
        f"wing_joint.{each.wing.side}.{number}.{joint.kind}": tuple(
            each.wing.placement.point((joint.s, 0, z)) for z in (each.wing.haunch.base, each.wing.top(joint.s))
        )
        for each in wings
        for number, joint in enumerate(each.joints, start=1)
    }


def build_with_stem(design: Design, type: str, deck_end: Portion) -> Abutment:
    outline, made, thrust, main = design.outline, design.members, design.loading.thrust, _main_footing(design)
    wings = [WingBars(each, next(c for c in made.haunches if c.wing is each.wing), made.stem) for each in made.wings]
    bar_sets: list[BarSet] = [*main.bars("Footing"), *StemBars(made.stem, made.haunches, main).all()]
    for each in sorted(wings, key=lambda each: each.wing.side):
        bar_sets += (*haunch_bars(each.haunch, made.stem, main), *each.all())
    parts, points = _foundations(design, main, wings)
    if design.pile_steel:
        piles = [part for part in parts if part.kind is Kind.PILE]
        bar_sets += list(pile_bars(design.footing, design.pile_steel, piles, bar_sets))
    if trough := outline.deck_end.trough:
        parts += TroughBuilder(made.stem, trough).parts()
        bar_sets += TroughBuilder(made.stem, trough).bars()
    bar_sets += deck_end.bar_sets
    parts += _above_footing(design)
    parts += (
        joints.gap_filler(outline, each, _beside(outline, each, deck_end), thrust if each.acute else None)
        for each in outline.haunches
        if each.front < -1
    )
    parts += joints.rub_plates(outline, thrust, bar_sets) if thrust else ()
    built = Abutment(
        name=outline.site.name,
        type=type,
        axes=outline.axes,
        parts=(*parts, *deck_end.parts),
        bar_sets=tuple(bar_sets),
        lines={**references.lines(outline, design.footing), **_wing_joints(wings), **deck_end.lines},
        points={**references.points(outline), **points, **deck_end.points},
        geotechnical=_geotechnical(design),
        slopes={
            "fill": outline.site.fill_slope,
            "backfill": backfill_slope(outline.site),
            "batter": design.footing.batter,
        },
        notes={**_notes(design, type), **deck_end.notes},
    )
    return with_bearing_data(outline.site, design.loading.carried.bearings, built)


def _notes(design: Design, type: str) -> dict[str, tuple[str, ...]]:
    outline, limit, wall = design.outline, design.foundation.fill_limit, design.outline.deck_end.fixed_backwall
    agency, site, rules = outline.agency, outline.site, outline.agency.reinforcement
    materials, series, classes = agency.materials, rules.series, agency.materials.bar_classes
    words = {
        "concrete": materials.substructure_concrete.name,
        "fill_limit": elevation(limit or 0),
        "gap": inches(outline.rules.haunch.gap),
        "wash": inches(outline.wash),
        "tolerance": inches(outline.rules.footing.tolerance),
        "pile": design.footing.held_by[0],
        "group_tolerance": inches(agency.piles.tolerance),
        "cover": inches(rules.cover),
        "cover_on_earth": inches(rules.cover_on_earth),
        "footing_series": series.footing,
        "stem_series": f"{series.stem_horizontal}, {series.stem_vertical} and {series.wing}",
        "series": series.trough,
        "steel": classes[materials.trough_bars].name,
        "seat_series": series.seat,
        "footing_steel": classes[materials.footing_bars].name,
        "stem_steel": classes[materials.stem_bars].name,
        "seat_steel": classes[materials.seat_bars].name,
        "bearing_height": inches(outline.seating.bearing_height),
        "seat_spacing": inches(outline.rules.seats.bar_spacing),
        "berm": feet_inches(outline.rules.under_girders),
        "title": (site.variant and site.variant.title) or f"a {type} abutment",
    }
    tops = [outline.seating.top, *([wall.top] if wall else [])]
    applies = {name: name == type for name in (*TYPES, STUB)} | {
        "height": not site.pad,
        "parted": any(wing.gap for wing in outline.wings),
        "wash": not outline.seating.continuous,
        "fill_limit": limit is not None,
        "stable": limit is None and type == "conventional",
        "tolerance": not design.footing.spread,
        "rub_plates": outline.buttressed,
        "filler": not outline.buttressed and outline.haunches[0].front < -1,
        "slip_form": outline.haunches[0].front < -1,
        "no_slab": not site.given.approach_slab and (not wall or bool(wall.seat)),
        "no_seat": not site.given.approach_slab and bool(wall and not wall.seat),
        "wing_footings": not all(wing.hung for wing in outline.wings),
        "sprung": any(len(top.breaks(*outline.ends)) > 2 for top in tops),
    }
    without = {name for name, holds in applies.items() if not holds}
    groups = {
        "abutment": "stem",
        "reinforcement": "stem_bars",
        "backfill": "backfill",
        "bearings": "bearings",
        "trough": "trough",
    }
    found = {name: notes(agency, group, words, without) for name, group in groups.items()}
    return found | {"foundation": _foundation_notes(design)}


def _foundation_notes(design: Design) -> tuple[str, ...]:
    agency, given = design.outline.agency, design.outline.site.given.foundation
    name = {"concrete-piles": "concrete_piles", "drilled-shafts": "shafts", "spread": given.stratum}.get(given.type)
    strength = (agency.shafts if name == "shafts" else agency.concrete_piles).concrete.strength
    return notes(agency, "foundation", {"strength": f"{strength:g}"}, agency.notes["foundation"].keys() - {name})
