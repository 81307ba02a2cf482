"""The figures of one abutment, judged and summed. Every one is summed, refused, or said to be left out."""

from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from .. import notation
from ..abutment_keys import ReactionFile
from ..problems import BadValue, InputError, Problem, first_few, quoted
from .figures import decimal_marks, figure, is_figure
from .headings import PERMANENT, Heading, Kind, heading, is_girder, may_repeat, name_of
from .layout import Entry

MOST_LOADS = 30
_MOST_PROBLEMS = 10
_IGNORE = "or list it under `ignore` beside `file`"
_TYPE_LIVE = "`truck` and `lane` are for one lane, without impact or distribution"


@dataclass(frozen=True)
class Load:
    """`key` is that of `reactions` which it adds to. It has a value for each row of girders, in kips."""

    heading: str
    key: str
    values: tuple[float, ...]


@dataclass(frozen=True)
class GirderReactions:
    """A table as it was read. `counts` are the girders that each row stands for; `per_lane` is by key, in kips."""

    source: str
    girders: tuple[str, ...]
    counts: tuple[int, ...]
    loads: tuple[Load, ...]
    per_lane: dict[str, float]
    notes: tuple[str, ...]
    warnings: tuple[str, ...]

    @property
    def totals(self) -> dict[str, float]:
        """By key."""
        keys = (load.key for load in self.loads)
        return {key: sum(self.sum(load) for load in self.loads if load.key == key) for key in keys} | self.per_lane

    def sum(self, load: Load) -> float:
        return sum(count * value for count, value in zip(self.counts, load.values, strict=True))


class _Force(NamedTuple):
    kips: float
    rounding: float


def _adds_up(total: _Force, parts: Sequence[_Force]) -> bool:
    """As nearly as their rounding allows."""
    slack = total.rounding + len(parts) * min(part.rounding for part in (total, *parts)) + 1e-6
    return abs(total.kips - sum(part.kips for part in parts)) <= slack


def _listed(entries: Sequence[Entry]) -> str:
    names = list(dict.fromkeys(quoted(each.load.text) for each in entries))
    return ", ".join(names[:MOST_LOADS]) + (", and more" if names[MOST_LOADS:] else "")


def summed(source: str, entries: list[Entry], given: ReactionFile, count: int | None) -> GirderReactions:
    """`count` is that of the bridge's girders, if it is known. Raises InputError."""
    return _Summing(entries, given).result(source, count)


class _Summing:
    def __init__(self, entries: list[Entry], given: ReactionFile) -> None:
        self.entries, self.given = entries, given
        self.problems: list[Problem] = []
        self.notes: list[str] = []
        self.warnings: list[str] = []
        self.marks = decimal_marks(each.cell.text for each in entries if not each.cell.exact)
        self.units = {each.terms.unit for each in entries if each.load.kind in PERMANENT} - {None}

    def result(self, source: str, count: int | None) -> GirderReactions:
        first = self.entries[0]
        self.leave_out()
        per_lane = self.per_lane()
        sums = self.take(lambda each: each.girder is not None and heading(each.girder.text).kind is Kind.TOTAL)
        rows = self.by_girder(sums)
        self.stop()
        heads = {name: each for row in rows.values() for name, each in row.items()}
        if not any(each.load.kind is Kind.DEAD for each in heads.values()):
            remedy = "Head each unfactored dead load DC, DC1, DC2 or Dead, apart from the wearing surface"
            raise InputError(first.head.problem("the table has no dead load by itself", remedy))
        if len(heads) > MOST_LOADS:
            raise InputError(first.head.problem(f"the table has more than {MOST_LOADS} loads", "Add some together"))
        counter = next((name for name, each in heads.items() if each.load.kind is Kind.COUNT), "")
        counts = [self.count(row.get(counter)) for row in rows.values()]
        heads.pop(counter, None)
        forces = {name: [self.force_on(g, row, name, heads[name]) for g, row in rows.items()] for name in heads}
        self.stop()
        if count and sum(counts) != count:
            names = ", ".join(quoted(name, 20) for name in list(rows)[:8]) + (", ..." if len(rows) > 8 else "")
            message = f"the table has {sum(counts)} girders ({names}), and the bridge has {count}"
            remedy = "Give every girder once, or add a Count of the girders that each stands for; and name the "
            self.problems.append(first.head.problem(message, f"{remedy}abutments if the table has both"))
        self.check_sums(sums, forces, counts)
        loads = [
            Load(heads[name].load.text, heads[name].load.kind.name.lower(), tuple(each.kips for each in forces[name]))
            for name in self.without_subtotals(heads, forces)
        ]
        for index, (girder, row) in enumerate(rows.items()):
            if not self.problems and not any(load.values[index] for load in loads if load.key == "dead"):
                remedy = "Type its reaction; if it is a formula, open the file in Excel and save it"
                self.problems.append(
                    next(iter(row.values())).cell.problem(f"{quoted(girder)} has no dead load", remedy)
                )
        self.stop()
        said = (tuple(dict.fromkeys(each)) for each in (self.notes, self.warnings))
        return GirderReactions(source, tuple(rows), tuple(counts), tuple(loads), per_lane, *said)

    def stop(self) -> None:
        if self.problems:
            raise InputError(first_few(_MOST_PROBLEMS, self.problems))

    def take(self, wanted: Callable[[Entry], object]) -> list[Entry]:
        taken = [each for each in self.entries if wanted(each)]
        self.entries = [each for each in self.entries if not wanted(each)]
        return taken

    def leave_out(self) -> None:
        """All that is not an unfactored load on one girder or in one lane, or a sum or a count of such."""
        for name in self.given.ignore:
            spelt = name_of(name) or name
            if self.take(lambda e, n=spelt: n in (e.load.name, e.load.text, e.girder and name_of(e.girder.text))):
                self.warnings.append(f"{quoted(name)} is left out, as `ignore` asks")
        if details := self.take(lambda each: each.load.kind is Kind.DETAIL):
            self.notes.append(f"not taken as loads: {_listed(details)}")
        for each in self.take(lambda each: each.girder and heading(each.girder.text).kind is Kind.DETAIL):
            self.notes.append(f"not taken as a girder: {quoted(each.girder.text if each.girder else '')}")
        unfactored = {each.load.name for each in self.entries if not each.terms.factored}
        combined = self.take(lambda each: each.load.kind is Kind.COMBINED)
        for each in self.take(lambda each: each.terms.factored and each.load.kind is not Kind.COUNT):
            if each.load.name in unfactored or (unfactored and each.load.kind in (Kind.TOTAL, Kind.UNKNOWN)):
                combined.append(each)
            else:
                message = f"{quoted(each.load.text)} is factored, by its heading, a title or a note"
                self.problems.append(
                    each.head.problem(message, "Give unfactored reactions; abutgen applies the factors")
                )
        if combined:
            self.warnings.append(f"factored and combined loads are not used: {_listed(combined)}")
        if live := self.take(lambda each: each.load.kind is Kind.LIVE):
            self.warnings.append(f"live load on the girders is not used: {_listed(live)}. {_TYPE_LIVE}")
            if totals := self.take(lambda each: each.load.kind is Kind.TOTAL and each.load.name == "total"):
                self.warnings.append(f"{_listed(totals)} may have live load in it, and is not used")
        for each in self.take(lambda each: each.load.kind is Kind.UNKNOWN):
            if each.cell.text and each.load.text:
                remedy = f"Head it DC if it is dead load (DC1, DC2 for parts) or DW if it is wearing surface, {_IGNORE}"
                self.problems.append(each.head.problem(f"{quoted(each.load.text)} is not a load that is known", remedy))
            elif each.cell.text:
                remedy = "Head it, or delete it. With commas between the cells, a decimal comma needs quotation marks"
                self.problems.append(each.cell.problem(f"{quoted(each.cell.text)} has no heading", remedy))

    def per_lane(self) -> dict[str, float]:
        """One lane's load is the same beside every girder, and is taken once."""
        found: dict[str, float] = {}
        taken = [each for each in self.take(lambda each: each.load.kind in (Kind.TRUCK, Kind.LANE)) if each.cell.text]
        for load in dict.fromkeys(each.load for each in taken):
            own = [e for e in taken if e.load == load and not (e.girder and heading(e.girder.text).kind is Kind.TOTAL)]
            values, key = {self.force(each).kips for each in own}, load.kind.name.lower()
            if len(values) == 1:
                found[key] = max(found.get(key, 0), *values)
                self.warnings.append(
                    f"{quoted(load.text)}, {values.pop():g} kip, is taken once, as the whole of one lane"
                )
            else:
                self.warnings.append(f"{quoted(load.text)} differs by girder, so it is not used. {_TYPE_LIVE}")
        return found

    def by_girder(self, sums: list[Entry]) -> dict[str, dict[str, Entry]]:
        """Each girder's loads by name. A row without a name that adds up those above it joins `sums`."""
        rows: dict[str, dict[str, Entry]] = {}
        seen = Counter[tuple[str, str]]()
        spelt: dict[str, str] = {}
        filled = {each.girder for each in self.entries if is_figure(each.cell.text)}
        for each in self.entries:
            name = each.girder.text if each.girder else f"Row {each.cell.row}"
            if each.girder and not is_girder(name):
                if not name:
                    sums.append(each)
                elif each.girder in filled:
                    remedy = f"Name girders like G1 or Beam 1, and give other loads as columns; {_IGNORE}"
                    self.problems.append(each.girder.problem(f"{quoted(name)} is not the name of a girder", remedy))
                continue
            name = spelt.setdefault(notation.tidy(name), name)
            seen[name, each.load.name] += 1
            if may_repeat(name) and seen[name, each.load.name] > 1:
                name = f"{name} ({seen[name, each.load.name]})"
            if (other := rows.setdefault(name, {}).setdefault(each.load.name, each)) is not each:
                message = f"{quoted(each.load.text)} of {quoted(name)} is given twice, here and in {other.cell.place}"
                remedy = "Keep one; or if they are of two abutments, label them Abutment A and Abutment B"
                self.problems.append(each.cell.problem(message, remedy))
        if len(rows) > 2 and not self.problems and not any(each.girder for each in self.entries):
            *others, last = rows.values()
            if all(name in row for row in others for name in last) and all(
                _adds_up(self.force(each), [self.force(row[name]) for row in others]) for name, each in last.items()
            ):
                sums += rows.popitem()[1].values()
        return rows

    def count(self, entry: Entry | None) -> int:
        if entry is None:
            return 1
        try:
            return notation.count(entry.cell.text)
        except BadValue as error:
            self.problems.append(entry.cell.problem(error.message, error.remedy))
            return 1

    def force_on(self, girder: str, row: dict[str, Entry], name: str, head: Entry) -> _Force:
        entry = row.get(name)
        if entry and entry.cell.text:
            return self.force(entry)
        message = f"{quoted(girder)} has no {quoted(head.load.text)}"
        remedy = "Type a value for each girder, in a cell that is not merged; 0 if there is no load"
        self.problems.append((entry.cell if entry else head.head).problem(message, remedy))
        return _Force(0, 0)

    def force(self, entry: Entry) -> _Force:
        where = entry.cell
        try:
            marks = {"."} if entry.cell.exact else self.marks
            value, step, unit = figure(entry.cell.text, marks, entry.terms.unit or self.given.unit or "")
            if value < 0:
                remedy = (
                    "Give downward reactions as positive. If a girder does lift, type the abutment's totals instead"
                )
                raise BadValue(f"{quoted(entry.cell.text)} is negative", remedy)
            where = entry.cell if unit else entry.head
            size = self.unit(entry, unit)
        except BadValue as error:
            self.problems.append(where.problem(error.message, error.remedy))
            return _Force(0, 0)
        return _Force(value * size, step * size / 2)

    def unit(self, entry: Entry, in_cell: str) -> float:
        """In kips."""
        stated = in_cell or entry.terms.unit
        if not stated and not self.given.unit and len({_size(each or "") for each in self.units}) > 1:
            raise BadValue(
                f"{quoted(entry.load.text)} has no unit, and the other loads differ", "Head it like DC (kip)"
            )
        unit = stated or self.given.unit or min(filter(None, self.units), default="")
        if not unit:
            self.warnings.append("figures with no unit are taken as kips; add `unit: kip` beside `file` if they are")
        elif self.given.unit and _size(unit) != _size(self.given.unit):
            raise BadValue(
                f"the unit here is {unit}, and `unit` says {self.given.unit}", "Remove `unit`, or correct it"
            )
        elif _size(unit) != 1:
            self.notes.append(f"{quoted(entry.load.text)} is converted from {unit}")
        return _size(unit or "kip")

    def check_sums(self, sums: list[Entry], forces: dict[str, list[_Force]], counts: list[int]) -> None:
        for each in sums:
            if each.load.name not in forces or not is_figure(each.cell.text):
                continue
            parts = [
                force
                for force, count in zip(forces[each.load.name], counts, strict=True)
                for _ in range(min(count, 99))
            ]
            if _adds_up(self.force(each), parts):
                self.notes.append("the table's own totals agree with these sums")
                continue
            message = f"{quoted(each.cell.text)} is not the sum of the girders' {quoted(each.load.text)}, which is "
            remedy = "Correct the total or the girders; if this is a girder, name it"
            self.problems.append(each.cell.problem(f"{message}{sum(part.kips for part in parts):g} kip", remedy))

    def without_subtotals(self, heads: dict[str, Entry], forces: dict[str, list[_Force]]) -> Iterator[str]:
        """The loads to sum, so that none is counted twice."""

        def is_sum(load: Heading) -> bool:
            alike = [each.load for each in heads.values() if each.load.kind is load.kind]
            first_whole = all(each.whole for each in alike) and load == alike[0]
            return load.kind is Kind.TOTAL or (load.whole and not first_whole)

        parts = [name for name, each in heads.items() if not is_sum(each.load)]
        for name, each in heads.items():
            others = [part for part in parts if part != name and any(force.kips for force in forces[part])]
            alike = [part for part in others if heads[part].load.kind is each.load.kind]
            pool = alike if name in parts else others
            runs = [pool[start:end] for start in range(len(pool)) for end in range(start + 1, len(pool) + 1)]
            runs = [run for run in (alike, *runs) if len(run) > (name in parts)]
            run = next(
                (r for r in runs if all(_adds_up(f, [forces[p][i] for p in r]) for i, f in enumerate(forces[name]))),
                None,
            )
            text = quoted(each.load.text)
            if run and name not in parts:
                self.notes.append(
                    f"{text} is the sum of {_listed([heads[part] for part in run])}, and is not added again"
                )
            elif run:
                message = f"{text} equals the sum of {_listed([heads[part] for part in run])}, and may count them twice"
                self.problems.append(each.head.problem(message, f"Add the word Total to its heading, {_IGNORE}"))
            elif name in parts:
                yield name
            else:
                message = f"{text} reads as a total, but is not the sum of the dead loads beside it"
                remedy = f"If it is a load of its own, head it like DC1 or DW2; if not, correct it, {_IGNORE}"
                self.problems.append(each.head.problem(message, remedy))


def _size(unit: str) -> float:
    try:
        return notation.force(f"1 {unit}")
    except BadValue:
        raise BadValue(f"the unit {quoted(unit)} is not a US unit of force", "Give the reactions in kips") from None
