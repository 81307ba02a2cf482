"""The report.html of `check`: the sheets as they now are, with the design as it was generated."""

import csv
import json
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from ...details.lengths import round_up
from . import findings, wording
from .marked_up import PlottedSheet
from .markup import banner, cells_row, element, folded, grid, page, records_table
from .tables import read_records
from .viewer import checklist_tables, viewer

_LARGEST = 20_000_000  # bytes
_AS_GENERATED = "From {}, as abutgen last generated it. Edits to the sheets since then are not in it."
_ABSENT = "No {} that abutgen can read is in the folder that was checked, or in the one above it."
_UNREADABLE = (OSError, ValueError, LookupError, TypeError, AttributeError, RecursionError, csv.Error)


@dataclass(frozen=True)
class _Ratios:
    """Of one abutment."""

    title: str
    rows: list[tuple[list[str], bool]]


def _beside(paths: Sequence[Path], name: str) -> Path | None:
    """Where `generate` leaves it: with the folder of sheets."""
    folders = (path.resolve() if path.is_dir() else path.resolve().parent for path in paths)
    found = (each / name for folder in folders for each in (folder, *[folder.parent] * (folder.name == "sheets")))
    return next((each for each in found if each.is_file() and each.stat().st_size < _LARGEST), None)


def _cells(check: Mapping[str, Any]) -> list[str]:
    figures = ("–" if check[key] is None else f"{check[key]:.5g}" for key in ("demand", "capacity"))
    ratio = "" if check["ratio"] is None else f"{round_up(check['ratio'], 0.01):.2f} "
    return [
        str(check["label"]),
        str(check["unit"]),
        *figures,
        ratio + wording.outcome(check["ok"]),
        str(check["source"]),
    ]


def _read_ratios(path: Path | None) -> list[_Ratios]:
    try:
        ends = json.loads(path.read_bytes())["abutments"].items() if path else ()
        return [
            _Ratios(f"Abutment {name}, {end['type']}", [(_cells(each), bool(each["ok"])) for each in end["checks"]])
            for name, end in ends
        ]
    except _UNREADABLE:
        return []


def _ratios(path: Path | None, ends: Sequence[_Ratios]) -> Iterator[str]:
    yield element(
        "p", f"{_AS_GENERATED.format(path.name)} {wording.RATIOS}" if path and ends else _ABSENT.format("results.json")
    )
    head = cells_row(("Check", "Unit", "Demand", "Capacity", "Ratio", "Source"), "th")
    for end in ends:
        rows = (cells_row(cells, css="" if ok else "fail") for cells, ok in end.rows)
        yield folded(f"{end.title}: {len(end.rows)} checks", grid([head, *rows]), all(ok for _, ok in end.rows))


def _quantities(path: Path | None) -> list[str]:
    try:
        records = read_records(path.read_bytes()) if path else []
        if path and records:
            return [element("p", _AS_GENERATED.format(path.name)), *records_table(records)]
    except _UNREADABLE:
        pass
    return [element("p", _ABSENT.format("quantities.csv"))]


def check_html(
    title: str, checklist: Mapping[str, Any], sheets: Sequence[PlottedSheet], paths: Sequence[Path]
) -> bytes:
    """`paths` are those that were checked."""
    ends = _read_ratios(results := _beside(paths, "results.json"))
    top = [banner(findings.tally(checklist), findings.remarks(checklist), findings.passed(checklist))]
    if failed := [f"{end.title}: {cells[0]}" for end in ends for cells, ok in end.rows if not ok]:
        top.append(banner("As it was generated, the design fails its checks.", failed, ok=False))
    sections = {
        "Sheets": viewer(checklist, sheets),
        "Checklist": checklist_tables(checklist, sheets),
        "Ratios": _ratios(results, ends),
        "Quantities": _quantities(_beside(paths, "quantities.csv")),
    }
    return page(f"Plan check: {title}", f"Plan check: {title}", top, sections)
