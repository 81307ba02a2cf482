"""The dowels of the hinge (VDOT 17.04-29 to -31). None stands near a girder, so each bay is checked."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise

from ....details.lengths import round_down, spaces
from ....details.spacing import at_pitch, evenly, widest
from ..code import loads, steel
from ..record import Calculation, lightest, passes
from .earth import Earth
from .layout import Layout
from .piles import PileRow
from .wall_forces import Action

_LEAST_PITCH = 4  # dowel diameters
_OVERHANG_CROWDING = 0.75  # the few dowels of an overhang may stand this much closer than those of a bay


@dataclass(frozen=True)
class Dowels:
    """Distances from a girder's centreline: into a bay, and out into an overhang."""

    diameter: float
    bay: tuple[float, ...]
    overhang: tuple[float, ...]


def _limits(layout: Layout) -> tuple[float, float]:
    """The first dowel's distance from a girder, and the last place for one in an overhang."""
    rules = layout.rules.dowels
    first = layout.girder.bottom_width / 2 / layout.axes.cos + rules.from_flange
    return first, layout.overhang - rules.from_end / layout.axes.cos


def _options(layout: Layout) -> Iterator[Dowels]:
    """Fewest first, for each diameter in turn."""
    rules, (first, last) = layout.rules.dowels, _limits(layout)
    row = layout.bay - 2 * first
    for diameter in sorted(rules.diameters):
        closest = rules.closest_sized if diameter < max(rules.diameters) else _LEAST_PITCH * diameter
        fewest = spaces(row, rules.greatest_spacing)
        for count in range(fewest, max(int(row // closest), fewest) + 1):
            bay = evenly(first, first + row, count + 1) if row >= _LEAST_PITCH * diameter else [layout.bay / 2]
            if last - first < _LEAST_PITCH * diameter:
                yield Dowels(diameter, tuple(bay), (first,) if last >= first else ())
                continue
            least = spaces(last - first, rules.greatest_spacing)
            most = int((last - first) // max(_OVERHANG_CROWDING * closest, _LEAST_PITCH * diameter))
            for outer in range(least, max(most, least) + 1):
                yield Dowels(diameter, tuple(bay), tuple(evenly(first, last, outer + 1)))


def _pinned(layout: Layout, diameter: float, spacing: float) -> Dowels:
    first, last = _limits(layout)
    overhang = [first + i * spacing for i in range(int((last - first) // spacing) + 1)]
    bay = at_pitch(first, layout.bay - first, spacing, _LEAST_PITCH * diameter)
    return Dowels(diameter, tuple(bay), tuple(overhang))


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
        agency.materials.steel_modulus, movement, layout.pile.Iy, piles.fixity_depth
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

    in_bay = calc.given("Dowels in a bay", "n", len(dowels.bay), "", key="dowel.count_per_bay")
    demand = calc.step("Shear in a bay", loads.cantilever_shear, "V_u", key="dowel.Vu")(shear, layout.bay)
    capacity = calc.step("Their resistance", loads.combined, "V_r")(in_bay, each)
    calc.check("dowel.shear", "Dowels: shear in a bay", demand, capacity, "kip", "VDOT 17.04-30")
    at_end = calc.given("Dowels in an overhang and half a bay", "n", len(dowels.overhang) + in_bay / 2, "")
    demand = calc.step("Shear there", loads.cantilever_shear, "V_u")(shear, layout.overhang + layout.bay / 2)
    if wing:
        held = calc.step("From the wing's footing, with its couple", loads.with_couple)(wing.Vu, wing.Mu, layout.bay)
        demand = calc.step("Both together", loads.forces_together)(demand, held)
    capacity = calc.step("Their resistance", loads.combined, "V_r")(at_end, each)
    calc.check("dowel.shear_at_end", "Dowels: shear at an end", demand, capacity, "kip", "VDOT 17.04-30")

    calc.at_least(
        "dowel.diameter", "Dowels: diameter", dowels.diameter, min(rules.diameters), "in", "VDOT 17.05, item 8"
    )
    pitches = [b - a for row in (dowels.bay, dowels.overhang) for a, b in pairwise(row)]
    if pitches:
        calc.given("Spacing between girders", "s", widest(dowels.bay), "in", key="dowel.bay_spacing")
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
