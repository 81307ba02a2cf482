"""The forces in two rows of piles under a rigid footing (VDOT 17.03-15)."""

import operator
from collections.abc import Sequence
from dataclasses import dataclass

from ....details.pile_sections import HPile, Shaft
from ..code import loads as line_loads
from ..code import shafts, steel, stems
from ..members import pile_area
from ..record import Scratch, Section
from .actions import Actions, Case, Sum
from .footing import Footing
from .piling import lateral_of
from .shaft_cage import bending_ratio, heaviest_cage


@dataclass(frozen=True)
class PileLoads:
    """Vertical loads on the worst piles, and the lateral load that one takes in bending."""

    front: float
    back: float
    least_front: float
    least_back: float
    lateral: float
    surplus: float  # by which the batter pushes the footing back harder than the loads push it forward

    @staticmethod
    def worst(found: Sequence["PileLoads"]) -> "PileLoads":
        front, back, least_front, least_back, lateral, surplus = zip(
            *(vars(each).values() for each in found), strict=True
        )
        return PileLoads(max(front), max(back), min(least_front), min(least_back), max(lateral), max(surplus))


@dataclass(frozen=True)
class _Group:
    """Sums over the piles, about their centroid. x is along the wall and y across it."""

    count: int
    inertia: float
    polar: float
    x: float  # of the furthest pile
    y: float
    centroid: float  # its y, from the middle of the footing


def _group(calc: Section, footing: Footing) -> _Group:
    rows, count, lean = footing.rows, sum(footing.counts), abs(footing.axes.sin) / footing.axes.cos
    centroid = sum(row.y * row.count for row in rows) / count
    inertia = calc.given("Sum of the squares of distances along the rows", "I_s", sum(r.inertia for r in rows), "ft²")
    across = sum(row.count * (row.y - centroid) ** 2 for row in rows) * (1 + lean**2)
    polar = calc.given("And of distances from the group's centroid", "J", inertia + across, "ft²")
    x = max(row.reach + abs(row.y - centroid) * lean for row in rows)
    return _Group(count, inertia, polar, x, max(abs(row.y - centroid) for row in rows), centroid - footing.centre[1])


def _in_case(calc: Section, footing: Footing, group: _Group, total: Sum, either: Sum) -> PileLoads:
    (front, back), gauge, lean = footing.rows, footing.gauge, footing.axes.sin / footing.axes.cos
    V, shift = calc.given("Down", "V", total.V, "kip"), footing.site.agency.piles.tolerance
    M = calc.given("Tipping it forward", "M", total.M + abs(either.M), "kip-ft")
    N = calc.given("Tipping it along the rows", "N", abs(total.N) + abs(either.N), "kip-ft")
    forward = calc.step("With the piles driven behind their places", stems.off_position)(M, V, shift)
    backward = calc.step("Or ahead of them", stems.off_position)(total.M - abs(either.M), V, -shift)
    heavy, light = (
        calc.step(f"Front row, {w}", stems.front_row)(V, m, gauge) for w, m in (("most", forward), ("least", backward))
    )
    most, least = (
        calc.step(f"Back row, {w}", stems.back_row)(V, m, gauge) for w, m in (("most", backward), ("least", forward))
    )
    piles = [
        calc.step(label, stems.end_pile)(force, row.count, way * N, row.reach, group.inertia)
        for label, force, row, way in (
            ("Front pile, most", heavy, front, 1),
            ("Back pile, most", most, back, 1),
            ("Front pile, least", light, front, -1),
            ("Back pile, least", least, back, -1),
        )
    ]
    H = calc.given("Toward the front", "H", total.H + abs(either.H), "kip")
    left = calc.step("Less what the batter takes", stems.after_batter)(H, footing.batter, light)
    A = calc.given("Along the wall", "A", abs(total.A) + abs(either.A), "kip")
    # The piles' centroid, and the middle of the battered row, lie on the skewed line through the footing's middle.
    twist = total.T + group.centroid * (total.A - lean * total.H)
    twist += max(H - left, 0) * lean * (footing.centre[1] + group.centroid - front.y)
    T = calc.given(
        "Twist about the piles' centroid, with that of the batter", "T", abs(twist) + abs(either.T), "kip-ft"
    )
    lateral = calc.step("Lateral load on a corner pile", stems.lateral_force)(
        left, A, T, group.count, group.x, group.y, group.polar
    )
    return PileLoads(piles[0], piles[1], piles[2], piles[3], lateral, footing.batter * heavy - total.H + abs(either.H))


def pile_loads(calc: Section, footing: Footing, actions: Actions, cases: Sequence[Case]) -> PileLoads:
    group, found = _group(calc, footing), list[PileLoads]()
    for case in cases:
        calc.remark(f"{case.name}: {case.written}.")
        found.append(_in_case(calc, footing, group, *actions.summed(case)))
    return PileLoads.worst(found)


def axial_load(calc: Section, footing: Footing, loads: PileLoads, name: str, key: str = "") -> float:
    front = calc.step("Along a front pile", stems.along_batter)(loads.front, footing.batter)
    return calc.given("Greatest axial load", name, max(front, loads.back), "kip", key=key)


def check_spacing(calc: Section, footing: Footing, id: str, name: str) -> None:
    if footing.spread:
        return
    (least, greatest), spacings = footing.spacing_limits, [row.spacing for row in footing.rows]
    source = footing.site.agency.clauses.piles
    calc.at_least(f"{id}.least_spacing", f"{name}: least spacing", min(spacings), least, "in", source)
    calc.at_most(f"{id}.greatest_spacing", f"{name}: greatest spacing", max(spacings), greatest, "in", source)
    calc.at_least(f"{id}.rows", f"{name}: between the rows", footing.gauge, footing.piling.between_rows, "in", source)


def _check_axial(calc: Section, footing: Footing, Pu: float, id: str, name: str) -> None:
    site, agency, pile, key = footing.site, footing.site.agency, footing.pile, f"{id}.Pr"
    if isinstance(pile, HPile):
        Fy = site.pile_yield
        Pr = calc.step("Fully embedded, and damaged in driving", steel.axial_resistance, key=key)(
            agency.resistance.pile_damaged, Fy, pile_area(calc, pile, agency.materials.steel_modulus, Fy)
        )
        calc.check(f"{id}.damaged", f"{name}: axial, damaged in driving", Pu, Pr, "kip", "AASHTO 6.5.4.2")
        return
    phi, rules = agency.resistance.compression, agency.concrete_piles
    if isinstance(pile, Shaft):
        Pr = calc.step("Fully embedded, with the least steel", shafts.tied_resistance, key=key)(
            phi, agency.shafts.concrete.strength, pile.area, shafts.least_steel(pile.area), agency.materials.bar_yield
        )
    else:
        Pr = calc.step("Fully embedded", shafts.prestressed_resistance, key=key)(
            phi, rules.concrete.strength, rules.prestress, pile.area
        )
    calc.check(f"{id}.axial", f"{name}: axial strength", Pu, Pr, "kip", "AASHTO 5.7.4.4")


def check_piles(calc: Section, footing: Footing, loads: PileLoads, id: str, name: str) -> float:
    """Returns the greatest axial load."""
    site, given = footing.site, footing.site.given.foundation
    assert given.resistance
    Pu = axial_load(calc, footing, loads, "P_u", f"{id}.Pu")
    calc.check(
        f"{id}.geotechnical", f"{name}: geotechnical resistance given", Pu, given.resistance, "kip", "Project file"
    )
    _check_axial(calc, footing, Pu, id, name)
    least = calc.given(
        "Least vertical load", "P_min", min(loads.least_front, loads.least_back), "kip", key=f"{id}.Pmin"
    )
    pull = site.or_default(
        "foundation.uplift_resistance", given.uplift_resistance, 0, "kip", f"no {footing.piling.noun} may lift"
    )
    calc.check(f"{id}.uplift", f"{name}: uplift", max(-least, 0), pull, "kip", "Project file")
    Q = calc.given("Greatest lateral load", "Q", loads.lateral, "kip", key=f"{id}.lateral")
    lateral = lateral_of(site)
    label, source = (" given", "Project file") if given.lateral_resistance is not None else ("", "p-y analysis")
    calc.check(f"{id}.lateral", f"{name}: lateral resistance{label}", Q, lateral.resistance, "kip", source)
    if isinstance(footing.pile, Shaft) and lateral.lever:
        cage = heaviest_cage(footing, footing.pile)
        calc.remark(f"The shafts are enough in number if the heaviest cage that fits, {cage.bars}, would serve.")
        Mu = calc.step("Moment, as a cantilever from the depth of fixity", stems.moment, "M_u")(Q, lateral.lever)
        ratio = bending_ratio(calc, footing, cage, Pu, max(-least, 0), Mu)
        calc.check(f"{id}.cage", f"{name}: bending, with the heaviest cage", ratio, 1, "", "AASHTO 5.7.4")
    return Pu


def check_horizontal(calc: Section, footing: Footing, actions: Actions, cases: Sequence[Case]) -> None:
    """For each foot of the wall, in the case that leaves least to spare."""
    back = lateral_of(footing.site).resistance
    front = footing.site.given.foundation.front_lateral_resistance

    def sides(calc: Section, case: Case) -> tuple[float, float]:
        total, either = actions.summed(case)
        row = max(stems.front_row(total.V, total.M - abs(either.M), footing.gauge), 0)
        P = calc.given("Along a front pile", "P", stems.along_batter(row / footing.counts[0], footing.batter), "kip")
        spacings = [footing.length / count for count in footing.counts]
        Hr = calc.step("Horizontal resistance", stems.horizontal_resistance, key="pile.Hr")(
            back,
            spacings[1],
            back if front is None else front,
            calc.step("Its horizontal part", stems.batter_component)(P, footing.batter),
            spacings[0],
        )
        return calc.step("Horizontal load", line_loads.spread, "H_u", "pile.Hu")(
            total.H + abs(either.H), footing.length
        ), Hr

    case = max(cases, key=lambda each: operator.sub(*sides(Scratch(""), each)))
    calc.remark(f"For each foot of the footing, the piles' spacings being their means. {case.name} governs.")
    calc.check("pile.horizontal", "Piles: horizontal resistance", *sides(calc, case), "kip/ft", "WisDOT 12.8.6")
