"""The short reports for the terminal."""

from collections.abc import Iterable, Mapping
from typing import Any

from rich import box
from rich.console import Console
from rich.table import Table
from rich.text import Text

from ..bridge import AbutmentDesign, BridgeDesign
from ..selection import procedure
from . import findings, summary, wording

_GOOD, _BAD, _DOUBT = "bold green", "bold red", "yellow"


def print_design(console: Console, design: BridgeDesign) -> None:
    _say(console, design.file.project.project.title, "bold")
    for name, (chosen, reasons) in summary.alike(design, _selected):
        console.print()
        _say(console, f"{name}: {chosen}", "bold")
        _list(console, reasons)
    for table in summary.limits(design):
        _table(console, table)
    _table(console, summary.choices(design))
    _table(console, summary.side_by_side(design, "Governing ratios", _governing))
    for title, lines, style in (
        ("Warnings", summary.warnings(design), _DOUBT),
        ("Failed", summary.failures(design), _BAD),
    ):
        if lines:
            console.print()
            _say(console, title, style)
            _list(console, lines)
    console.print()
    _say(console, wording.verdict(design), _BAD if design.failures else _GOOD)


def print_checklist(console: Console, checklist: Mapping[str, Any]) -> None:
    """What failed, what a person must judge and what is signed for, and then a count of the whole list."""
    for item in findings.needing_attention(checklist):
        state = findings.state(item)
        _say(console, f"{state.upper()} {findings.name(item)}", _BAD if state == "fail" else _DOUBT)
        details = (findings.text(item, "requirement"), findings.text(item, "evidence"), findings.where(item))
        _list(console, filter(None, (*details, findings.signature(item))), bullet="")
    for remark in findings.remarks(checklist):
        _say(console, remark, _DOUBT)
    _say(console, findings.tally(checklist), _GOOD if findings.passed(checklist) else _BAD)


def _selected(end: AbutmentDesign) -> tuple[str, tuple[str, ...]]:
    """The type; why each that comes before it was passed over; its own reasons; and who may allow it."""
    selection, chosen = end.selection, end.selection.chosen
    return chosen.type, (*selection.passed_over, *chosen.reasons, *procedure(end.site, chosen.needs))


def _governing(end: AbutmentDesign) -> Iterable[tuple[str, str]]:
    for member, check in summary.governing(end).items():
        member = member.replace("_", " ")
        name, _, what = check.label.partition(": ")
        label = what if what and member in name.lower() else check.label
        yield member.title(), f"{check.ratio_text} {wording.outcome(check.ok)}  {label}"


def _text(console: Console, text: str, style: str = "") -> Text:
    """Never read as markup, and with nothing that the terminal would obey or could not show."""
    shown = "".join(letter if letter.isprintable() else " " for letter in text)
    return Text(shown.encode(console.encoding, "replace").decode(console.encoding), style)


def _say(console: Console, text: str, style: str) -> None:
    console.print(_text(console, text, style))


def _list(console: Console, lines: Iterable[str], bullet: str = "-") -> None:
    grid = Table.grid(padding=(0, 1))
    grid.add_column()
    grid.add_column(overflow="fold")
    for line in lines:
        grid.add_row(f" {bullet}", _text(console, line))
    console.print(grid)


def _table(console: Console, table: summary.Table) -> None:
    shown = Table(box=box.SIMPLE_HEAD, show_edge=False, pad_edge=False)
    for head in (table.title, *table.heads[1:]):
        shown.add_column(_text(console, head), overflow="fold")
    for row in table.rows:
        shown.add_row(*(_text(console, cell, _BAD if wording.outcome(ok=False) in cell else "") for cell in row))
    console.print()
    console.print(shown)
