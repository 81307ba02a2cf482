"""The calculation record: what the design did, line by line. Every report is printed from it."""

import math
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import ParamSpec, TypeVar

from ...details import units
from .formula import Formula, figure, symbol

P = ParamSpec("P")
T = TypeVar("T")
# What was chosen; that in words; and the keys that can pin it, each with the text that would, or none if no text does.
Choice = tuple[str, str, dict[str, str]]

_NOISE = 1e-9  # of floating point: a 12 in spacing must not fail a 12 in limit
_HOPELESS = 1000.0  # the ratio given to a check with no capacity at all


@dataclass(frozen=True)
class Given:
    """A value that no formula here makes: an input, a dimension of the abutment, or the result of an analysis."""

    label: str
    name: str
    value: float
    unit: str
    source: str

    @property
    def symbol(self) -> str:
        return symbol(self.name)

    @property
    def result(self) -> str:
        return f"{figure(units.to(self.value, self.unit))} {self.unit}".strip()


@dataclass(frozen=True)
class Step(Given):
    formula: Formula[...]
    numbers: Mapping[str, float]

    @property
    def written(self) -> tuple[str, str]:
        """The formula in symbols and in numbers."""
        return self.formula.written(self.numbers)


@dataclass(frozen=True)
class Remark:
    text: str


@dataclass(frozen=True)
class Series:
    name: str
    unit: str
    values: tuple[float, ...]


@dataclass(frozen=True)
class Chart:
    """Curves side by side, each against a depth that runs down the page."""

    depth: Series
    curves: tuple[Series, ...]


def _holds(demand: float, capacity: float) -> bool:
    return demand <= capacity + _NOISE


@dataclass(frozen=True)
class Check:
    """Passes when demand is no more than capacity. A `limit` is a rule of detailing, not of strength."""

    id: str
    label: str
    demand: float
    capacity: float
    unit: str
    source: str
    limit: bool = False
    least: bool = False  # whether that rule sets a minimum, which is then the demand

    @property
    def ok(self) -> bool:
        return _holds(self.demand, self.capacity)

    @property
    def ratio(self) -> float | None:
        """None where there is demand and no capacity at all."""
        if self.capacity > 0:
            return min(self.demand / self.capacity, 1.0) if self.ok else self.demand / self.capacity
        return 0.0 if self.ok else None

    @property
    def ratio_text(self) -> str:
        """Rounded up, so that a failure never reads 1.00."""
        return "none" if self.ratio is None else f"{math.ceil(self.ratio * 100 - 1e-7 * self.ok) / 100:.2f}"

    def text(self, value: float) -> str:
        return f"{figure(units.to(value, self.unit))} {self.unit}".strip()


Entry = Given | Remark | Check | Chart


@dataclass
class Section:
    title: str
    entries: list[Entry] = field(default_factory=list[Entry])
    values: dict[str, Given] = field(default_factory=dict[str, Given])  # those with a name in results.json

    def _keep(self, entry: Given, key: str) -> float:
        self.entries.append(entry)
        if key:
            self.values[key] = entry
        return entry.value

    def given(self, label: str, name: str, value: float, unit: str, source: str = "", key: str = "") -> float:
        return self._keep(Given(label, name, value, unit, source), key)

    def step(self, label: str, formula: Formula[P], name: str = "", key: str = "") -> Callable[P, float]:
        """The formula, as a function that also writes its line in the record."""

        def recorded(*args: P.args, **kwargs: P.kwargs) -> float:
            numbers = formula.numbers(args, kwargs)
            value = formula.evaluate(numbers)
            return self._keep(
                Step(label, name or formula.name, value, formula.unit, formula.source, formula, numbers), key
            )

        return recorded

    def remark(self, text: str) -> None:
        self.entries.append(Remark(text))

    def chart(self, chart: Chart) -> None:
        self.entries.append(chart)

    def _judge(self, id: str, label: str, demand: float, capacity: float, unit: str, source: str, *kind: bool) -> None:
        self.entries.append(Check(id, label, demand, capacity, unit, source, *kind))

    def check(self, id: str, label: str, demand: float, capacity: float, unit: str, source: str) -> None:
        self._judge(id, label, demand, capacity, unit, source, False)

    def at_most(self, id: str, label: str, found: float, most: float, unit: str, source: str) -> None:
        self._judge(id, label, found, most, unit, source, True)

    def at_least(self, id: str, label: str, found: float, least: float, unit: str, source: str) -> None:
        self._judge(id, label, least, found, unit, source, True, True)


class Scratch(Section):
    """Keeps only the checks that fail, for trials that no one will read."""

    def __init__(self, title: str, on_failure: Callable[[], None] = lambda: None) -> None:
        self.title, self.entries, self.values, self._on_failure = title, [], {}, on_failure

    def given(self, label: str, name: str, value: float, unit: str, source: str = "", key: str = "") -> float:
        return value

    def step(self, label: str, formula: Formula[P], name: str = "", key: str = "") -> Callable[P, float]:
        return formula

    def remark(self, text: str) -> None:
        pass

    def chart(self, chart: Chart) -> None:
        pass

    def _judge(self, id: str, label: str, demand: float, capacity: float, unit: str, source: str, *kind: bool) -> None:
        if not _holds(demand, capacity):
            self.entries.append(Check(id, label, demand, capacity, unit, source, *kind))
            self._on_failure()


@dataclass
class Calculation:
    sections: list[Section] = field(default_factory=list[Section])

    def section_anew(self, title: str) -> Section:
        """In place of any earlier one with that title."""
        self.sections[:] = [section for section in self.sections if section.title != title]
        return self.section(title)

    def section(self, title: str) -> Section:
        self.sections.append(Section(title))
        return self.sections[-1]

    @property
    def checks(self) -> list[Check]:
        return [entry for section in self.sections for entry in section.entries if isinstance(entry, Check)]

    @property
    def failures(self) -> list[Check]:
        return [check for check in self.checks if not check.ok]

    @property
    def values(self) -> dict[str, Given]:
        return {key: value for section in self.sections for key, value in section.values.items()}


class Draft(Calculation):
    """Of which only the failures will be read."""

    def section(self, title: str) -> Section:
        self.sections.append(Scratch(title))
        return self.sections[-1]


class _Lost(Exception):
    pass


class _Trial(Calculation):
    """Is given up as soon as its `shortfall` is over `allowed`."""

    def __init__(self, allowed: float, excused: tuple[str, ...] = ()) -> None:
        self.sections, self.allowed, self.excused = [], allowed, excused

    def section(self, title: str) -> Section:
        self.sections.append(Scratch(title, self._failed))
        return self.sections[-1]

    def _failed(self) -> None:
        if not self.allowed or shortfall(self.failures, self.excused) > self.allowed:
            raise _Lost

    def ends(self, option: T, run: Callable[[Calculation, T], object]) -> bool:
        try:
            run(self, option)
        except _Lost:
            return False
        return True


def passes(option: T, run: Callable[[Calculation, T], object]) -> bool:
    return (trial := _Trial(0)).ends(option, run) and not trial.failures


def shortfall(failures: Iterable[Check], excused: tuple[str, ...] = ()) -> float:
    """How badly these checks fail, leaving out those whose id starts with one of `excused`."""
    counted = (check for check in failures if not check.id.startswith(excused))
    return round(sum(min(check.ratio or math.inf, _HOPELESS) - 0.5 for check in counted), 2)


def lightest(options: Iterable[T], run: Callable[[Calculation, T], object], excused: tuple[str, ...] = ()) -> T:
    """The first of `options`, lightest first, that passes every check that `run` makes.

    When none does, the first of those that come nearest, so that the report shows how far off the best choice is.
    The checks in `excused` then count for nothing: a pinned choice is to blame for them.
    """
    tried: list[T] = []
    for option in options:
        if passes(option, run):
            return option
        tried.append(option)
    return nearest(tried, run, excused)


def nearest(options: Sequence[T], run: Callable[[Calculation, T], object], excused: tuple[str, ...] = ()) -> T:
    """The first of those that fail least badly."""
    best, least = options[-1], math.inf
    for option in reversed(options):  # the heavy ones set a mark that most of the others soon miss
        if (trial := _Trial(least + _NOISE, excused)).ends(option, run) and (
            found := shortfall(trial.failures, excused)
        ) <= least:
            best, least = option, found
    return best
