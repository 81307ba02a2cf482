"""`generate` on several files: a line as each ends, and then a table of them all."""

from collections import Counter
from collections.abc import Sequence
from pathlib import Path

from ..batch import Made, generate_all
from ..options import Options
from ..project import InputError, Problem
from ..reports.grid import Table
from ..reports.terminal import print_table
from ..team import Team
from .console import console
from .exits import Exit, explain

_HEADS = ("File", "Result", "Type", "Sheets", "Warnings")
_TALLY = {
    Exit.PASSED: "passed",
    Exit.FAILED: "failed a check",
    Exit.BAD_INPUT: "refused",
    Exit.FAULT: "met a fault of abutgen's own",
}


def _counted(count: int, thing: str) -> str:
    return f"{count} {thing}{'s' * (count > 1)}" if count else ""


def _cells(made: Made) -> tuple[str, ...]:
    failed = _counted(made.failed_checks, "design check"), _counted(made.failed_items, "checklist item")
    result = "OK" if made.ok else f"FAILS {' and '.join(filter(None, failed))}"
    by_hand = f"; {_counted(made.manual_items, 'item')} to check by hand" if made.manual_items else ""
    return result + by_hand, ", ".join(made.types), str(made.sheets), str(made.warnings or "")


def _why_not(error: Exception) -> str:
    if not isinstance(error, InputError):
        return "NOT WRITTEN: a fault of abutgen's own"
    first, more = error.problems[0], len(error.problems) - 1
    where = ", ".join(filter(None, (f"line {first.line}" if first.line else "", first.key)))
    return f"NOT WRITTEN: {where or first.message}" + f", and {more} more" * bool(more)


def _refuse_twins(files: Sequence[Path]) -> None:
    stems = Counter(file.stem.lower() for file in files)
    if twins := [file for file in files if stems[file.stem.lower()] > 1]:
        message, remedy = "another file of this run has its name, so they would share a folder", "Rename one"
        raise InputError(Problem(str(file), None, "", message, remedy) for file in twins)


def generate(team: Team, files: Sequence[Path], output: Path, options: Options, *, apart: bool) -> Exit:
    """The worst of their exit codes."""
    _refuse_twins(files)
    console().print(f"Generating {len(files)} bridges. Each gets a line as it ends.")
    rows, codes = dict[Path, tuple[str, ...]](), Counter[Exit]()
    for file, write in generate_all(team, files, output, options, apart=apart):
        try:
            made = write()
            code, rows[file] = Exit.PASSED if made.ok else Exit.FAILED, _cells(made)
        except Exception as error:
            code, rows[file] = explain(error), (_why_not(error), "", "", "")
        codes[code] += 1
        console().print(f"[{len(rows)}/{len(files)}] {file.name}: {rows[file][0]}", soft_wrap=True)
    print_table(console(), Table(_HEADS[0], _HEADS, tuple((file.name, *rows[file]) for file in files)))
    tally = ", ".join(f"{codes[code]} {words}" for code, words in _TALLY.items() if codes[code])
    console().print(f"\n{len(files)} bridges: {tally}.", soft_wrap=True)
    if codes[Exit.PASSED] or codes[Exit.FAILED]:
        console().print(f"Each that was written has a folder in {output}. Start with its report.html.", soft_wrap=True)
    return max(codes)
