"""Loads on a footing, and their factored sums."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache
from itertools import product
from operator import add
from typing import NamedTuple

from ....details.geometry import Vec3, between
from ....details.lengths import feet_inches
from ...agencies.profile import Agency, LoadFactors
from ..formula import figure
from ..record import Scratch, Section
from .footing import Footing

EITHER_WAY = ("LE", "WS")  # live load off the middle of the deck, and wind: each may act toward either end
_NAMES = {
    "DC": "dead load", "DW": "wearing surface", "LL": "live load", "L1": "one lane",
    "LE": "lanes off centre, either way",
    "TU": "bearings", "BR": "braking", "WS": "wind, either way", "BU": "buttress force", "EV": "fill", "EH": "earth",
    "LS": "surcharge", "LV": "traffic over the heel", "ET": "fill on the toe", "CL": "construction load",
}  # fmt: skip
_NOTHING = (0.0,) * 6


class Sum(NamedTuple):
    """About the middle of the footing's underside."""

    V: float  # down
    H: float  # toward the front
    A: float  # along the wall
    M: float  # tipping it forward
    N: float  # tipping it along the rows of piles
    T: float  # turning it in plan


@dataclass(frozen=True, eq=False)
class Case:
    name: str
    factors: Mapping[str, float]

    @cached_property
    def written(self) -> str:
        terms = (f"{factor:g} {kind}" for kind, factor in self.factors.items() if factor)
        return " + ".join(terms).replace("+ -", "− ")


class Actions:
    """Unfactored, by kind. The record says where each one acts."""

    def __init__(self, calc: Section | None, footing: Footing, ways: tuple[str, str] | None = None) -> None:
        """`ways` name the directions of greater x and of lesser."""
        self.calc, self.footing = calc, footing
        self.ways = ways or (f"to the {footing.axes.side(1)}", f"to the {footing.axes.side(-1)}")
        self.kinds: dict[str, tuple[float, ...]] = {}
        self._middle = footing.axes.at(*footing.centre, footing.bottom)
        self._sums: dict[Case, tuple[Sum, Sum]] = {}

    def add(self, kind: str, at: Vec3, V: float = 0.0, H: float = 0.0, A: float = 0.0) -> None:
        axes, (x, y, z) = self.footing.axes, between(self._middle, at)
        M = H * z - V * y
        N = V * x + A * z - M * axes.sin / axes.cos
        self.kinds[kind] = tuple(map(add, self.kinds.get(kind, _NOTHING), (V, H, A, M, N, -x * H - y * A)))
        self._sums.clear()
        if self.calc:
            place = [_from(x, *self.ways), _from(y, "behind", "in front"), *[_from(z, "up", "")] * bool(H or A)]
            self.calc.remark(f"{kind}, acting {', '.join(filter(None, place)) or 'at the middle'}.")

    @property
    def record(self) -> Section:
        return self.calc or Scratch("")

    def couple(self, kind: str, N: float) -> None:
        self.kinds[kind] = (0.0, 0.0, 0.0, 0.0, N, 0.0)
        self._sums.clear()

    def record_sums(self) -> None:
        calc = self.record
        calc.remark(
            f"The sums by kind, in kip and kip-ft. V is down, H toward the front, and A {self.ways[0]}. M tips the "
            "footing forward. N tips it along the rows, less M times the tangent of their skew. T turns it in plan."
        )
        for kind, values in self.kinds.items():
            sums = (
                f"{name} {figure(round(value / size, 1))}"
                for name, value, size in zip("VHAMNT", values, (1, 1, 1, 12, 12, 12), strict=True)
            )
            calc.remark(f"{kind} ({_NAMES[kind]}): {', '.join(sums)}.")

    def summed(self, case: Case) -> tuple[Sum, Sum]:
        """What acts one way only, and what may act either way."""
        if case not in self._sums:
            totals: list[Sequence[float]] = [_NOTHING, _NOTHING]
            for kind, values in self.kinds.items():
                if factor := case.factors.get(kind):
                    way = kind in EITHER_WAY
                    totals[way] = [total + factor * value for total, value in zip(totals[way], values, strict=True)]
            self._sums[case] = Sum(*totals[0]), Sum(*totals[1])
        return self._sums[case]

    def used(self, cases: Sequence[Case]) -> list[Case]:
        """Without the factors of loads that there are none of, or cases that then repeat another."""
        return list(_used(tuple(cases), frozenset(self.kinds)))


@lru_cache(maxsize=32)
def _used(cases: tuple[Case, ...], kinds: frozenset[str]) -> list[Case]:
    trimmed = (Case(c.name, {kind: f for kind, f in c.factors.items() if f and kind in kinds}) for c in cases)
    return list({case.written: case for case in reversed(list(trimmed))}.values())[::-1]


def _from(distance: float, positive: str, negative: str) -> str:
    return f"{feet_inches(abs(distance))} {positive if distance > 0 else negative}" if abs(distance) > 0.06 else ""


def _weights(f: LoadFactors) -> Iterator[tuple[str, dict[str, float], float]]:
    """The greatest and the least: what each is called, its factors, and whether traffic is on the bridge."""
    yield "greatest weight", {"DC": f.dead, "DW": f.wearing_surface, "EV": f.fill, "LV": f.surcharge}, 1.0
    yield "least weight", {"DC": f.least_dead, "EV": f.least_fill}, 0.0


def _traffic(factor: float, way: float = 1.0) -> dict[str, float]:
    return {"LL": factor, "LE": factor, "BR": way * factor}


def force_factor(agency: Agency) -> float:
    """On the force from the bearings."""
    return agency.stem.thermal_force or agency.load_factors.thermal


def _combinations(agency: Agency, name: str, others: dict[str, float], heavy: dict[str, float]) -> Iterator[Case]:
    """Each of the greatest and least weights of concrete and of fill, with and without the fill on the toe.
    `heavy` goes with the greatest weight of concrete.
    """
    f = agency.load_factors
    for dead, fill, toe in product((f.dead, f.least_dead), (f.fill, f.least_fill), (1, 0)):
        factors = {"DC": dead, "EV": fill, "ET": fill * toe, "EH": f.active_earth, "LS": f.surcharge} | others
        if agency.stem.every_combination:
            yield Case(f"{name}, {'with' if toe else 'without'} toe fill", factors | (heavy if dead == f.dead else {}))


def alone(agency: Agency) -> list[Case]:
    """For a wall with nothing on it."""
    f = agency.load_factors
    usual = [
        Case(f"Strength I, {name}", weights | {"EH": f.active_earth, "LS": f.surcharge})
        for name, weights, _ in _weights(f)
    ]
    return [*usual, *_combinations(agency, "Construction case 1", {}, {"LV": f.surcharge})]


def in_service(agency: Agency, windy: bool) -> list[Case]:
    """The deck pushes on the haunch (BU) as it expands, and pulls the bearings toward the span (TU) as it shrinks."""
    f, thermal, cases = agency.load_factors, force_factor(agency), list[Case]()
    for name, weights, traffic in _weights(f):
        usual = weights | {"EH": f.active_earth, "LS": f.surcharge} | _traffic(traffic * f.live)
        cases.append(Case(f"Strength I, {name}, deck expanding", usual | {"BU": f.earth}))
        cases.append(Case(f"Strength I, {name}, deck contracting", usual | {"TU": thermal}))
        if not traffic:
            aside = usual | {"L1": f.live, "LE": f.live, "BR": f.live}
            cases.append(Case(f"Strength I, {name}, one lane at a curb, deck expanding", aside | {"BU": f.earth}))
            cases.append(Case(f"Strength I, {name}, one lane at a curb, deck contracting", aside | {"TU": thermal}))
        if traffic:
            backward = weights | {"EH": f.least_earth, "TU": -thermal} | _traffic(f.live, -1)
            cases.append(Case("Strength I, least earth", backward))
        if windy:
            pushed = weights | {"LV": 0, "EH": f.active_earth, "BU": f.earth}
            cases.append(Case(f"Strength III, {name}", pushed | {"WS": f.wind}))
            live = {"LS": f.live_with_wind, "LV": traffic * f.live_with_wind, "WS": f.wind_with_live} | _traffic(
                traffic * f.live_with_wind
            )
            cases.append(Case(f"Strength V, {name}", pushed | live))
    cases += _combinations(agency, "Construction case 2", {"TU": thermal}, {"CL": f.construction})
    opened = {"TU": thermal} | _traffic(f.live)
    return [*cases, *_combinations(agency, "Final case", opened, {"DW": f.wearing_surface, "LV": f.surcharge})]


def unfactored() -> list[Case]:
    usual = dict.fromkeys(("DC", "DW", "EV", "ET", "EH", "LS", "LV", "LL", "LE", "BR"), 1.0)
    return [
        Case(f"Service I, deck {way}", usual | {kind: 1.0})
        for way, kind in (("expanding", "BU"), ("contracting", "TU"))
    ]
