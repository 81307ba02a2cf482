"""The dowels of the hinge (VDOT 17.04-29 to -31). None stands near a girder, so each bay is checked."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise
from operator import truediv

from ....details.geometry import Vec2
from ....details.lengths import round_down, spaces
from ....details.spacing import at_pitch, evenly, widest
from ..beam import Beam
from ..code import loads, steel
from ..record import Calculation, Scratch, Section, lightest, passes
from .earth import Earth
from .layout import Layout
from .piles import PileRow
from .wall_forces import Action

_LEAST_PITCH = 4  # dowel diameters
_OVERHANG_CROWDING = 0.75  # the few dowels of an overhang may stand this much closer than those of a bay


@dataclass(frozen=True)
class Dowels:
    """Distances from a girder's centreline: into each bay, and out into each overhang, in order of s."""

    diameter: float
    bays: tuple[tuple[float, ...], ...]
    overhangs: tuple[tuple[float, ...], ...]


def _limits(layout: Layout) -> tuple[float, list[float]]:
    """The first dowel's distance from a girder, and the last place for one in each overhang."""
    rules = layout.rules.dowels
    first = layout.girder.bottom_width / 2 / layout.axes.cos + rules.from_flange
    return first, [overhang - rules.from_end / layout.axes.cos for overhang in layout.site.overhangs]


def _in_bay(layout: Layout, diameter: float, bay: float, in_widest: int) -> tuple[float, ...]:
    """As many for its length as the widest bay has, if they fit."""
    first, widest_bay = _limits(layout)[0], max(layout.site.bays)
    row, least = bay - 2 * first, _LEAST_PITCH * diameter
    count = in_widest - 1 if bay == widest_bay else min(spaces(bay, widest_bay / in_widest) - 1, int(row // least))
    count = max(count, spaces(row, layout.rules.dowels.greatest_spacing))
    return tuple(evenly(first, first + row, count + 1)) if row >= least else (bay / 2,)


def _in_overhangs(layout: Layout, diameter: float, closest: float) -> Iterator[tuple[tuple[float, ...], ...]]:
    (first, lasts), least = _limits(layout), _LEAST_PITCH * diameter

    def choices(last: float) -> list[tuple[float, ...]]:
        if last - first < least:
            return [(first,) if last >= first else ()]
        fewest = spaces(last - first, layout.rules.dowels.greatest_spacing)
        most = int((last - first) // max(_OVERHANG_CROWDING * closest, least))
        return [tuple(evenly(first, last, count + 1)) for count in range(fewest, max(most, fewest) + 1)]

    ends = [choices(last) for last in lasts]
    return (tuple(rows[min(i, len(rows) - 1)] for rows in ends) for i in range(max(map(len, ends))))


def _options(layout: Layout) -> Iterator[Dowels]:
    """Fewest first, for each diameter in turn."""
    rules = layout.rules.dowels
    row = max(layout.site.bays) - 2 * _limits(layout)[0]
    for diameter in sorted(rules.diameters):
        closest = rules.closest_sized if diameter < max(rules.diameters) else _LEAST_PITCH * diameter
        fewest = spaces(row, rules.greatest_spacing)
        for count in range(fewest, max(int(row // closest), fewest) + 1):
            bays = tuple(_in_bay(layout, diameter, bay, count + 1) for bay in layout.site.bays)
            yield from (Dowels(diameter, bays, ends) for ends in _in_overhangs(layout, diameter, closest))


def _pinned(layout: Layout, diameter: float, spacing: float) -> Dowels:
    first, lasts = _limits(layout)
    overhangs = (tuple(first + i * spacing for i in range(int((last - first) // spacing) + 1)) for last in lasts)
    bays = (tuple(at_pitch(first, bay - first, spacing, _LEAST_PITCH * diameter)) for bay in layout.site.bays)
    return Dowels(diameter, tuple(bays), tuple(overhangs))


def _at_end(calc: Section, layout: Layout, dowels: Dowels, shear: float, wing: Action | None, end: int) -> Vec2:
    """The shear there, and the dowels that share it. `end` is 0 or -1."""
    bay, count = layout.site.bays[end], len(dowels.overhangs[end]) + len(dowels.bays[end]) / 2
    count = calc.given("Dowels in an overhang and half a bay", "n", count, "")
    demand = calc.step("Shear there", loads.cantilever_shear, "V_u")(shear, layout.site.overhangs[end] + bay / 2)
    if wing:
        k = Beam(layout.site.bays, 0.0).both_ways[end].end_couple
        held = calc.step("From the wing's footing, with its couple", loads.with_couple)(wing.Vu, k, wing.Mu, bay)
        demand = calc.step("Both together", loads.forces_together)(demand, held)
    return demand, count


def check_dowels(
    calculation: Calculation,
    layout: Layout,
    earth: Earth,
    wing: Action | None,
    piles: PileRow,
    movement: float,
    dowels: Dowels,
) -> None:
    calc, rules, agency = calculation.section("Hinge dowels"), layout.rules.dowels, layout.agency
    Rt = calc.step("Force at the head of a pile", loads.pile_head_force)(
        agency.materials.steel_modulus, movement, layout.pile.Iy, piles.cantilever
    )
    shear = calc.step("Shear along the hinge", loads.hinge_shear)(
        earth.footing.strength, agency.load_factors.thermal, Rt, piles.spacing
    )
    calc.given("Dowel diameter", "d", dowels.diameter, "in", key="dowel.diameter")
    area = calc.step("Area of a dowel", steel.round_area)(dowels.diameter)
    each = calc.step("Resistance of a dowel", steel.dowel_resistance, key="dowel.Vr")(
        agency.resistance.dowel, area, rules.yield_strength
    )
    calc.remark(
        "That is the manual's resistance. It rests on the tensile yield strength, not on the lower yield in shear."
    )
    needed = calc.step("Spacing that an unbroken row would need", loads.dowel_spacing)(each, shear)
    pinned = layout.site.given.design.dowels
    average = pinned.spacing if pinned else min(round_down(needed), rules.greatest_spacing)
    calc.given("Spacing given" if pinned else "On average, in whole inches", "s", average, "in", key="dowel.spacing")

    if len(set(layout.site.bays)) > 1 or len(set(layout.site.overhangs)) > 1:
        calc.remark("Of the bays, and of the ends, the one with the most shear on each dowel is checked.")
    bay, row = max(zip(layout.site.bays, dowels.bays, strict=True), key=lambda pair: pair[0] / len(pair[1]))
    in_bay = calc.given("Dowels in a bay", "n", len(row), "", key="dowel.count_per_bay")
    demand = calc.step("Shear in a bay", loads.cantilever_shear, "V_u", key="dowel.Vu")(shear, bay)
    capacity = calc.step("Their resistance", loads.combined, "V_r")(in_bay, each)
    calc.check("dowel.shear", "Dowels: shear in a bay", demand, capacity, "kip", "VDOT 17.04-30")
    worse = max((0, -1), key=lambda end: truediv(*_at_end(Scratch(""), layout, dowels, shear, wing, end)))
    demand, at_end = _at_end(calc, layout, dowels, shear, wing, worse)
    capacity = calc.step("Their resistance", loads.combined, "V_r")(at_end, each)
    calc.check("dowel.shear_at_end", "Dowels: shear at an end", demand, capacity, "kip", "VDOT 17.04-30")

    calc.at_least(
        "dowel.diameter", "Dowels: diameter", dowels.diameter, min(rules.diameters), "in", "VDOT 17.05, item 8"
    )
    pitches = [b - a for each in (*dowels.bays, *dowels.overhangs) for a, b in pairwise(each)]
    if pitches:
        calc.given("Spacing between girders", "s", widest(row), "in", key="dowel.bay_spacing")
        calc.at_most(
            "dowel.greatest_spacing",
            "Dowels: greatest spacing",
            max(pitches),
            rules.greatest_spacing,
            "in",
            "VDOT 17.05, item 8",
        )
        calc.at_least(
            "dowel.least_spacing",
            "Dowels: least spacing",
            min(pitches),
            _LEAST_PITCH * dowels.diameter,
            "in",
            "VDOT 17.04-30",
        )


def design_dowels(
    calculation: Calculation,
    layout: Layout,
    earth: Earth,
    wing: Action | None,
    piles: PileRow,
    movement: float,
    chosen: Dowels | None,
) -> tuple[Dowels, Iterator[Dowels]]:
    """The row, and the others that would pass. `wing` is what the footing of an alternate wing hands on."""

    def run(calc: Calculation, dowels: Dowels) -> None:
        check_dowels(calc, layout, earth, wing, piles, movement, dowels)

    pinned = layout.site.given.design.dowels
    dowels = _pinned(layout, pinned.diameter, pinned.spacing) if pinned else chosen or lightest(_options(layout), run)
    run(calculation, dowels)
    return dowels, (each for each in _options(layout) if not pinned and each != dowels and passes(each, run))
