"""Piles and drilled shafts, the cage in a shaft, and the dowels from a concrete head into the footing."""

import math
from collections.abc import Iterator, Sequence
from itertools import product

import numpy as np

from ....details.bars import Bar, ring, straight
from ....details.geometry import DOWN, Vec2, Vec3, moved, scaled, unit
from ....details.lengths import EIGHTH, inches, round_down, spaces
from ....details.members import battered_pile
from ....details.model import BarSet, Kind, Part
from ....details.pile_sections import HPile, Shaft
from ....details.placement import Placement
from ....details.solids import Points, Rod
from ...design.members import CLASS_B
from ...design.stem.footing import Footing
from ...design.stem.pile_steel import PileSteel
from ...design.stem.shaft_cage import ShaftCage
from .. import materials
from ..setter import Setter
from ..steel import Steel

_STEP = 0.25  # by which a dowel moves aside
_PLAY = 5.0
_TO_END_TIE = 2.0


def pile(footing: Footing, placement: Placement, number: int, place: Vec3, batter: float) -> Part:
    """`place` is at the bottom of the footing, in the axes of its wall."""
    site, section, length = footing.site, footing.pile, footing.site.given.foundation.length
    agency, head = site.agency, moved(place, (0, batter, 1), footing.piling.embedment)
    size = inches(section.nominal)
    assert length
    if isinstance(section, Shaft):
        top, material = placement.point(head), materials.concrete(agency.shafts.concrete)
        body = Rod(top, moved(top, DOWN, length), section.diameter)
        return Part(f"pile.{number}", Kind.PILE, f"drilled shaft {number}", body, material, f"{size} diameter")
    material, name = materials.concrete(agency.concrete_piles.concrete), f"{size} square"
    if isinstance(section, HPile):
        strength = site.given.foundation.yield_strength or agency.piles.yield_strength
        paid_with = agency.materials.substructure_concrete.paid_with
        material, name = materials.steel(f"Steel piles Grade {strength:g}", strength, paid_with), section.name
    solid = placement.solid(battered_pile(section, head, batter, length))
    return Part(f"pile.{number}", Kind.PILE, f"pile {number}", solid, material, name)


def _cage_bars(made: Setter, cage: ShaftCage, shafts: Sequence[Rod]) -> Iterator[BarSet]:
    """Each length of upright after the first is turned one bar round the cage, to lap with the one above."""
    rules, size, tie = made.agency.reinforcement, cage.bars.size, cage.ties.size
    lap, length = made.anchorage(size, top=False).lap(), round_down(shafts[0].length - 2 * cage.cover)
    count = spaces(length - lap, rules.stock_length - lap)
    each = math.ceil((length + (count - 1) * (lap + 1)) / count) if count > 1 else length
    for index in range(count):
        down = cage.cover + (length - each) * index / max(count - 1, 1)
        places = cage.places(index % 2 * (size.diameter + 0.02) / cage.radius)
        tops = (moved(shaft.start, (x, y, -down)) for shaft in shafts for x, y in places)
        bars = (straight(size, [top, moved(top, DOWN, each)], each) for top in tops)
        yield from made.set("pile.upright", rules.series.shaft, bars, f"length {index + 1}", lap * (index > 0))
    shape = ring(tie, cage.tie_diameter, made.anchorage(tie, top=False).lap(CLASS_B))
    run, pitch = length - 2 * _TO_END_TIE, cage.ties.spacing
    downs = [pitch * i for i in range(int(run // pitch) + 1)]
    downs += [run] * (run - downs[-1] > 3)
    ties = (
        shape.placed(moved(shaft.start, DOWN, cage.cover + _TO_END_TIE + down), (way, 0, 0), (0, way, 0))
        for shaft in shafts
        for down, way in zip(downs, (1, -1) * len(downs), strict=False)
    )
    yield from made.set("pile.tie", rules.series.shaft, ties)


def _wanted(footing: Footing, steel: PileSteel) -> Iterator[Points]:
    """For each dowel, the places that it may have about the middle of a head, the best first."""
    size, count = steel.dowels.size, steel.dowels.count
    steps = np.arange(-_PLAY, _PLAY + 1e-6, _STEP)
    shifts = np.array(sorted(product(steps, steps), key=lambda each: round(math.hypot(*each), 6)))
    ideal: list[Vec2]
    if cage := steel.cage:
        reach = cage.radius - cage.bars.size.radius - size.radius - EIGHTH
        turns = (2 * math.pi * i / count for i in range(count))
        ideal = [((reach - 0.5) * math.cos(turn), (reach - 0.5) * math.sin(turn)) for turn in turns]
    else:
        reach = round_down(footing.pile.nominal / 2 - footing.site.agency.concrete_piles.cover - size.radius, 0.5)
        ideal = [(reach * u, reach * v) for u, v in product((-1, 0, 1), repeat=2) if u * v or (count > 4 and u + v)]
    for at in ideal:
        places = at + shifts
        yield places[np.linalg.norm(places, 2 if cage else np.inf, axis=1) <= reach + 1e-6]


def _dowels(footing: Footing, steel: PileSteel, piles: Sequence[Part], bars: Sequence[Bar]) -> Iterator[Bar]:
    """Along each pile. One that would meet a bar of the footing moves aside as little as it must."""
    size, length = steel.dowels.size, steel.above + steel.below
    others, wanted = Steel.of(bars), list(_wanted(footing, steel))
    for part in piles:
        prism = part.solid.extrusion
        assert prism
        head, up = np.mean(prism.outline, axis=0), np.array(unit(scaled(prism.vector, -1)))
        side = np.array((1.0, 0, 0) if steel.cage else unit(tuple(np.subtract(prism.outline[1], prism.outline[0]))))
        frame, reach = np.array([side, np.cross((0, 0, 1), side)]), footing.pile.nominal / 2 + 12
        near, taken = others.around(head - reach, head + np.array([reach, reach, steel.above])), list[Points]()
        for places in wanted:
            feet = spots = head + places @ frame
            for other in taken:
                feet = feet[((feet - other) ** 2).sum(axis=1) > (2 * size.diameter + 1) ** 2]
            free = near.passed(np.stack([feet, feet + up * steel.above], axis=1), size.radius, EIGHTH / 2)
            taken.append(next((foot for foot, _ in free), spots[0]))
            ends_of_dowel = (taken[-1] + up * along for along in (-steel.below, steel.above))
            yield straight(size, [(float(x), float(y), float(z)) for x, y, z in ends_of_dowel], length)


def pile_bars(footing: Footing, steel: PileSteel, piles: Sequence[Part], others: Sequence[BarSet]) -> Iterator[BarSet]:
    """`others` are the bars that the dowels must miss."""
    agency, bar_class = footing.site.agency, footing.site.agency.materials.footing_bars
    if steel.cage:
        made = Setter(agency, "Drilled shafts", bar_class, agency.shafts.concrete, {("pile.upright",): "pile.upright"})
        yield from _cage_bars(made, steel.cage, [each.rod for each in piles])
    made = Setter(agency, "Footing", bar_class, agency.materials.substructure_concrete, {})
    dowels = _dowels(footing, steel, piles, [bar for each in others for bar in each.bars])
    yield from made.set("pile.dowel", agency.reinforcement.series.footing, dowels)
