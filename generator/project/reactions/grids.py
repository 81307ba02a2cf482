"""A CSV file or a workbook, as cells of text that know where they stand."""

import csv
import io
import re
import warnings
import zipfile
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from ..decoding import decode
from ..problems import InputError, Problem, one_of, quoted
from .figures import is_figure

LARGEST_FILE = 5_000_000
LARGEST_UNPACKED = 20_000_000
MOST_CELLS = 20_000
MOST_COLUMNS = 250
MOST_SHEETS = 20
MOST_BLANKS = 2_000_000
LONGEST_CELL = 500
_SAVE_AS = "In Excel, choose Save As and the type .xlsx or .csv, with no password"
_COPY_OUT = "Copy the table of reactions to a file of its own"


@dataclass(frozen=True)
class Cell:
    """`row` and `column` count from 1. `exact` is true of a number that a workbook holds as one."""

    text: str
    file: str
    sheet: str
    row: int
    column: int
    exact: bool = False

    @property
    def place(self) -> str:
        letters, rest = "", self.column
        while rest:
            rest, letter = divmod(rest - 1, 26)
            letters = chr(ord("A") + letter) + letters
        return f"cell {letters}{self.row}" + (f" of sheet {quoted(self.sheet)}" if self.sheet else "")

    def problem(self, message: str, remedy: str) -> Problem:
        return Problem(self.file, self.row, self.place, message, remedy)


Row = dict[int, Cell]  # by column, without the blanks


def read_grids(path: Path, sheet: str | None) -> dict[str, list[Row]]:
    """The rows of `sheet`, or of every sheet that is not hidden. A CSV file is one sheet, with no name."""
    data = _read_bytes(path)
    if data.startswith(b"PK"):
        return _workbook(path, data, sheet)
    text = None if data.startswith((b"%PDF", b"\xd0\xcf\x11\xe0", b"{\\rtf")) else decode(data)
    if text is None or "\x00" in text:
        raise _refusal(path, "is neither a CSV file nor an .xlsx workbook", _SAVE_AS)
    return {"": _separated(path, text.replace("\ufeff", "").rstrip("\x1a"))}


def _refusal(path: Path, message: str, remedy: str) -> InputError:
    return InputError(Problem(str(path), None, "", message, remedy))


def _read_bytes(path: Path) -> bytes:
    try:
        with path.open("rb") as file:
            data = file.read(LARGEST_FILE + 1)
    except OSError as error:
        remedy = "Close it in Excel, and check that you may open it"
        raise _refusal(path, f"cannot be read ({error.strerror})", remedy) from None
    if len(data) > LARGEST_FILE:
        raise _refusal(path, f"is over {LARGEST_FILE // 1_000_000} MB", _COPY_OUT)
    return data


def _rows(path: Path, sheet: str, values: Iterable[tuple[int, int, str, bool]]) -> list[Row]:
    rows, columns = dict[int, Row](), set[int]()
    for row, column, text, exact in values:
        if text and (shown := "".join(filter(str.isprintable, " ".join(text[:LONGEST_CELL].split()))).strip()):
            rows.setdefault(row, {})[column] = Cell(shown, str(path), sheet, row, column, exact)
            columns.add(column)
        if len(rows) * len(columns) > MOST_CELLS or len(columns) > MOST_COLUMNS:
            message = f"has more than {MOST_CELLS:,} cells or {MOST_COLUMNS} columns"
            if sheet:
                raise _refusal(path, f"sheet {quoted(sheet)} {message}", f"{_COPY_OUT}, or name its `sheet`")
            raise _refusal(path, message, _COPY_OUT)
    return list(rows.values())


def _separated(path: Path, text: str) -> list[Row]:
    """Split at whichever sign leaves the most figures. Commas come last, since they may be decimal."""

    def fields(sign: str) -> Iterator[tuple[int, int, str, bool]]:
        lines = io.StringIO(re.sub(r"\r\r\n|\r\n?", "\n", text))
        for row, record in enumerate(csv.reader(lines, delimiter=sign, skipinitialspace=True), start=1):
            yield from ((row, column, field, False) for column, field in enumerate(record, start=1))

    try:
        readings = [_rows(path, "", fields(sign)) for sign in "\t;|," if sign in text or sign == ","]
    except csv.Error:
        raise _refusal(path, "is not a table, or has a quotation mark that is not closed", _SAVE_AS) from None
    return max(readings, key=lambda rows: sum(is_figure(cell.text) for row in rows for cell in row.values()))


def _workbook(path: Path, data: bytes, sheet: str | None) -> dict[str, list[Row]]:
    from openpyxl import load_workbook  # it is slow to load

    try:
        if sum(each.file_size for each in zipfile.ZipFile(io.BytesIO(data)).infolist()) > LARGEST_UNPACKED:
            raise _refusal(path, f"unpacks to over {LARGEST_UNPACKED // 1_000_000} MB", _COPY_OUT)
        with warnings.catch_warnings(action="ignore"):
            saved, typed = (
                load_workbook(io.BytesIO(data), read_only=True, data_only=values, keep_links=False)
                for values in (True, False)
            )
            names = [each.title for each in saved.worksheets if sheet or each.sheet_state == "visible"]
            chosen = [name for name in names if not sheet or name.strip().lower() == sheet.strip().lower()]
            if sheet and not chosen:
                raise _refusal(path, f"has no sheet {quoted(sheet)}", f"Name {one_of(map(quoted, names))}")
            if len(chosen) > MOST_SHEETS:
                raise _refusal(path, f"has more than {MOST_SHEETS} sheets", "Add `sheet` beside `file`, to name one")
            return {name: _rows(path, name, _cells(path, saved[name], typed[name])) for name in chosen}
    except InputError:
        raise
    except Exception as error:  # a damaged workbook raises anything from KeyError to zlib.error
        raise _refusal(path, "is damaged, or is not an .xlsx workbook", _SAVE_AS) from error


def _cells(path: Path, saved: Any, typed: Any) -> Iterator[tuple[int, int, str, bool]]:
    """A formula gives its saved value, or itself if it has none. A unit in a number's format counts as typed."""
    for each in (saved, typed):
        each.reset_dimensions()  # some programs record them wrongly
    seen = 0
    for values, formulas in zip(saved.iter_rows(), typed.iter_rows(), strict=True):
        if (seen := seen + len(values) + 1) > MOST_BLANKS:
            raise _refusal(path, f"sheet {quoted(saved.title)} is too large", _COPY_OUT)
        for cell, formula in zip(values, formulas, strict=True) if values else ():
            if type(cell.value) in (int, float):
                shown = re.sub(r'["\\]', "", cell.number_format or "").partition(";")[0]
                unit = re.search(r"(?i)(?<![a-z])(?:k|kips?|lbs?|tons?|kn)\b.*|%", shown)
                yield cell.row, cell.column, f"{cell.value:.12g} {unit[0] if unit else ''}", True
            elif cell.value is not None:
                yield cell.row, cell.column, str(cell.value), False
            elif formula.data_type == "f" and cell.data_type not in ("s", "str"):
                yield cell.row, cell.column, formula.value if isinstance(formula.value, str) else "=", False
