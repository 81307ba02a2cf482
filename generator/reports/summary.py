"""The design in brief, with the two abutments side by side, for every report to print in its own way."""

import math
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from typing import TypeVar

from ...details import units
from ..bridge import AbutmentDesign, BridgeDesign
from ..design.formula import figure
from ..design.record import Check
from ..selection import named, procedure
from ..selection.criteria import NOT_GIVEN
from . import wording
from .grid import Table

T = TypeVar("T")

Fact = tuple[str, str]  # what it is, and its value


@dataclass(frozen=True)
class RatioRow:
    """One check at each abutment; None where an abutment has no such check."""

    label: str
    unit: str
    checks: tuple[Check | None, ...]

    @property
    def ok(self) -> bool:
        return all(check.ok for check in self.checks if check)


@dataclass(frozen=True)
class RatioGroup:
    title: str
    rows: tuple[RatioRow, ...]


def alike(design: BridgeDesign, read: Callable[[AbutmentDesign], T]) -> list[tuple[str, T]]:
    """What `read` gives for each abutment, under its name; once, under both names, if it is the same."""
    groups: list[tuple[list[str], T]] = []
    for end in design.abutments:
        value = read(end)
        if groups and groups[-1][1] == value:
            groups[-1][0].append(end.name)
        else:
            groups.append(([end.name], value))
    return [(wording.ends(names), value) for names, value in groups]


def _aligned(columns: list[dict[str, T]]) -> list[tuple[str, tuple[T | None, ...]]]:
    """Rows by key. A key that only a later column has goes after the key it follows there."""
    order: list[str] = []
    for column in columns:
        at = 0
        for key in column:
            if key not in order:
                order.insert(at, key)
            at = order.index(key) + 1
    return [(key, tuple(column.get(key) for column in columns)) for key in order]


def side_by_side(design: BridgeDesign, title: str, facts: Callable[[AbutmentDesign], Iterable[Fact]]) -> Table:
    """With a column for each abutment, or one for both where they agree throughout."""
    groups = alike(design, lambda end: dict(facts(end)))
    rows = _aligned([column for _, column in groups])
    heads = ("", *(name for name, _ in groups))
    return Table(title, heads, tuple((key, *(cell or "–" for cell in cells)) for key, cells in rows))


def ratio_groups(design: BridgeDesign) -> list[RatioGroup]:
    """Every check: those of strength, and then the limits of detailing."""
    groups = []
    for title, limit in (("Strength and service checks", False), ("Limits of detailing", True)):
        columns = [
            {f"{check.id} {check.label}": check for check in end.calculation.checks if check.limit == limit}
            for end in design.abutments
        ]
        groups.append(RatioGroup(title, tuple(_ratio_row(checks) for _, checks in _aligned(columns))))
    return groups


def _ratio_row(checks: tuple[Check | None, ...]) -> RatioRow:
    first = next(filter(None, checks))
    return RatioRow(first.label, first.unit, checks)


def figures(check: Check) -> tuple[str, str]:
    """Demand and capacity, without their unit."""
    return figure(units.to(check.demand, check.unit)), figure(units.to(check.capacity, check.unit))


def governing(end: AbutmentDesign) -> dict[str, Check]:
    """The check with the highest ratio in each member; a limit only if it fails. An id starts with its member."""
    members = defaultdict[str, list[Check]](list)
    for check in end.calculation.checks:
        if not (check.limit and check.ok):
            members[check.id.partition(".")[0]].append(check)
    return {
        member: max(checks, key=lambda check: math.inf if check.ratio is None else check.ratio)
        for member, checks in members.items()
    }


def governing_labels(end: AbutmentDesign) -> Iterator[tuple[str, str, Check]]:
    """Each member, what governs it, and that check."""
    for member, check in governing(end).items():
        member = member.replace("_", " ")
        name, _, what = check.label.partition(": ")
        named = what and member.split()[-1] in name.lower()
        yield member.title(), what if named else check.label, check


def selected(end: AbutmentDesign) -> tuple[str, tuple[str, ...]]:
    """The type; why each that comes before it was passed over; its own reasons; and who may allow it."""
    selection, chosen = end.selection, end.selection.chosen
    return chosen.type, (*selection.passed_over, *chosen.reasons, *procedure(end.site, chosen.needs))


def _merged(design: BridgeDesign, lines: Callable[[AbutmentDesign], Iterable[str]]) -> list[str]:
    """Each line once, after the names of the abutments that have it."""
    names = defaultdict[str, list[str]](list)
    for end in design.abutments:
        for line in dict.fromkeys(lines(end)):
            names[line].append(end.name)
    return [f"{wording.ends(found)}: {line}" for line, found in names.items()]


def failures(design: BridgeDesign) -> list[str]:
    def lines(end: AbutmentDesign) -> Iterable[str]:
        for check in end.calculation.failures:
            demand, capacity = check.text(check.demand), check.text(check.capacity)
            excess = f"{capacity} is less than {demand}" if check.least else f"{demand} exceeds {capacity}"
            yield f"{check.label}. {excess}, ratio {check.ratio_text} ({check.source})."

    return _merged(design, lines)


def warnings(design: BridgeDesign) -> list[str]:
    of_file = design.file.warnings
    return [*of_file, *_merged(design, lambda end: (line for line in end.warnings if line not in of_file))]


def defaults(design: BridgeDesign) -> Table:
    return side_by_side(design, "Defaults used", lambda end: ((each.key, each.text) for each in end.defaults))


def limits(design: BridgeDesign) -> list[Table]:
    """Each limit of each type that has any, beside this bridge's value."""

    def table(end: AbutmentDesign) -> tuple[tuple[str, ...], tuple[tuple[str, ...], ...]]:
        limited = [verdict for verdict in end.selection.verdicts if verdict.criteria]
        rows = []
        for name, found in _aligned([{each.name: each for each in verdict.criteria} for verdict in limited]):
            asked = [each for each in found if each]
            value = next((each for each in asked if each.ok is False), asked[0]).value
            cells = (f"{each.limit}{': not met' * (each.ok is False)}" if each else "" for each in found)
            rows.append((name, value, *cells))
        rows.sort(key=lambda row: row[1] == NOT_GIVEN)
        rows.append(("To use it here", "", *(" and ".join(verdict.needs) or "allowed" for verdict in limited)))
        return ("Limit", "This bridge", *(verdict.type for verdict in limited)), tuple(rows)

    return [Table(f"Limits at {name.partition(' ')[2]}", heads, rows) for name, (heads, rows) in alike(design, table)]


def selections(design: BridgeDesign) -> list[Table]:
    def table(end: AbutmentDesign) -> tuple[str, tuple[tuple[str, ...], ...]]:
        chosen, rows = end.selection.type, []
        for verdict in end.selection.verdicts:
            standing = "Allowed" if verdict.ok else "Not allowed"
            if verdict.type == chosen:
                standing = f"Used; needs {named(verdict.needs)}" if verdict.needs else "Used"
            granted = procedure(end.site, verdict.needs) if verdict.type == chosen else []
            rows.append((verdict.type, standing, " ".join((*verdict.reasons, *granted))))
        return chosen, tuple(rows)

    return [
        Table(f"{name}: {chosen}", ("Type", "Standing", "Reasons"), rows)
        for name, (chosen, rows) in alike(design, table)
    ]


def choices(design: BridgeDesign) -> Table:
    return side_by_side(design, "What was chosen", chosen)


def chosen(end: AbutmentDesign) -> list[Fact]:
    return [(what, f"{text} (pinned)" if end.site.typed(pins) else text) for what, text, pins in end.choices]
