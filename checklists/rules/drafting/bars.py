"""The callouts of bars against the bar schedule."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from ....details.bar_sizes import SIZES
from ....details.lengths import FOOT, find_lengths
from ...reading import notation
from ...reading.abutments import Abutment
from ...reading.tables import Row, Table
from ...reading.views import Place
from ..rule import Fault, Verdict, flag

_TOTAL = r"no\b.*total|total.*no\b|^total$"


class _Entry(NamedTuple):
    """A mark and a number of bars, in a callout or in the schedule."""

    mark: str
    bars: int
    place: Place


def _count(cell: str) -> int:
    return int(cell) if cell.isdecimal() else 0


def _rows(abutment: Abutment) -> Iterator[tuple[Table, Row, _Entry]]:
    found = False
    for table in abutment.tables(r"(?:BAR|REINFORC\w+(?: STEEL)?) SCHEDULE"):
        marks, counts = table.column("mark"), table.column(abutment.column)
        if marks is None or counts is None:
            raise Fault(f"{table.title} has no column of marks, or none for Abutment {abutment.name}.", table.place)
        for row in table.rows:
            if re.fullmatch(notation.MARK, mark := row.cells[marks].upper()):
                found = True
                yield table, row, _Entry(mark, _count(row.cells[counts]), row.place)
    if not found:
        raise Fault(f"The sheets have no bar schedule for Abutment {abutment.name}.", abutment.place)


def _called(abutment: Abutment) -> list[_Entry]:
    """In its views, and in the notes of sheets that are its alone."""
    texts = [(text.words, view.at(text.box.centre)) for view in abutment.viewports for text in view.texts]
    texts += [(each.words, view.at(each.through)) for view in abutment.viewports for each in view.contents.dimensions]
    own = (sheet for sheet in abutment.sheets if len(sheet.abutments) == 1 and sheet.views)
    texts += [(text.words, sheet.at(text.box.centre)) for sheet in own for text in sheet.notes]
    return [_Entry(mark, count, place) for words, place in texts for mark, count in notation.marks(words)]


def marks_are_scheduled(abutment: Abutment) -> Verdict:
    """The marks in views and notes against the schedule's rows, and each row's size against its mark."""
    rows, called = list(_rows(abutment)), {each.mark: each.place for each in reversed(_called(abutment))}
    scheduled = {entry.mark: entry.place for _, _, entry in rows if entry.bars}
    faults = [
        Fault(f"{mark} is called out, but not scheduled for Abutment {abutment.name}.", called[mark])
        for mark in sorted(called.keys() - scheduled.keys())
    ]
    faults += [
        Fault(f"{mark} is scheduled, but never called out.", scheduled[mark])
        for mark in sorted(scheduled.keys() - called.keys())
    ]
    for index, (table, row, (mark, bars, place)) in enumerate(rows):
        size = table.column("size")
        if bars and size is not None and notation.number(row.cells[size]) != int(mark[2:4]):
            faults.append(Fault(f"{mark} is scheduled as size {row.cells[size]}.", place))
        if bars and any(earlier.mark == mark for _, _, earlier in rows[:index]):
            faults.append(Fault(f"{mark} is scheduled twice.", place))
    flag(*faults)
    if not scheduled:
        raise Fault(f"No bar is scheduled for Abutment {abutment.name}.", rows[0][0].place)
    return Verdict(f"The same {len(scheduled)} marks are called out and scheduled.", rows[0][0].place)


def counts_match(abutment: Abutment) -> Verdict:
    """The counts in the callouts against the abutment's column, and each row's total."""
    rows, called, faults = list(_rows(abutment)), _called(abutment), list[Fault]()
    for table, row, (mark, bars, place) in rows:
        counted = [each for each in called if each.mark == mark and each.bars]
        if (total := sum(each.bars for each in counted)) != bars:
            evidence = f"The callouts count {total} of {mark}, the schedule {bars}."
            faults.append(Fault(evidence, counted[0].place if counted else place))
        shares = sum(_count(cell) for name, cell in zip(table.header, row.cells, strict=True) if "ABUT" in name.upper())
        column = table.column(_TOTAL)
        if bars and column is not None and _count(row.cells[column]) != shares:
            faults.append(Fault(f"The schedule's total of {mark} is {row.cells[column]}, not {shares}.", place))
    flag(*faults)
    if not (total := sum(entry.bars for _, _, entry in rows)):
        raise Fault(f"No bar is scheduled for Abutment {abutment.name}.", rows[0][0].place)
    return Verdict(f"Callouts and schedule agree, mark by mark, on {total} bars.", rows[0][0].place)


def _weight_faults(table: Table, row: Row, mark: str) -> Iterator[Fault | None]:
    """Nothing for a bar whose length varies."""
    total, length, weight = (table.column(each) for each in (_TOTAL, "^length", "weight"))
    if None in (total, length, weight) or len(lengths := find_lengths(row.cells[length or 0])) != 1:
        return
    count, stated = _count(row.cells[total or 0]), notation.number(row.cells[weight or 0]) or 0
    pounds = count * lengths[0] / FOOT * SIZES[int(mark[2:4])].pounds_per_foot
    evidence = f"{count} of {mark} at {row.cells[length or 0]} weigh {pounds:.0f} lb, but the schedule has {stated:g}."
    yield Fault(evidence, row.place) if abs(pounds - stated) > 0.51 else None


def _total_faults(table: Table) -> Iterator[Fault | None]:
    columns, total = [i for i, name in enumerate(table.header) if "ABUT" in name.upper()], table.column("^total")
    for row in table.rows if columns and total else ():
        shares, stated = [notation.number(row.cells[i]) for i in columns], notation.number(row.cells[total or 0])
        if stated is not None:
            added, step = sum(each or 0 for each in shares), 10 ** -len(row.cells[total or 0].partition(".")[2])
            evidence = f"{row.cells[0]} adds up to {added:g}, but its total is {stated:g}."
            yield Fault(evidence, row.place) if abs(added - stated) > 1.01 * step else None


def tables_add_up(abutment: Abutment) -> Verdict:
    """Each weight against number, length and size, unless the length varies; and each total against its parts."""
    rows = list(_rows(abutment))
    weights = [each for table, row, entry in rows if entry.bars for each in _weight_faults(table, row, entry.mark)]
    totals = [each for table in abutment.tables("QUANTITIES") for each in _total_faults(table)]
    flag(*(each for each in weights + totals if each))
    if not weights:
        raise Fault("The bar schedule gives no weights.", rows[0][0].place)
    return Verdict(f"{len(weights)} weights and {len(totals)} totals of quantities add up.", rows[0][0].place)
