"""Lines, lists and tables for the terminal, and its short report of a checklist."""

from collections.abc import Iterable, Mapping
from typing import Any

from rich import box
from rich.console import Console
from rich.table import Table
from rich.text import Text

from . import findings, wording
from .grid import Table as Grid

GOOD, BAD, DOUBT = "bold green", "bold red", "yellow"


def print_checklist(console: Console, checklist: Mapping[str, Any]) -> None:
    """What failed, what a person must judge and what is signed for, and then a count of the whole list."""
    for item in findings.needing_attention(checklist):
        state = findings.state(item)
        say(console, f"{state.upper()} {findings.name(item)}", BAD if state == "fail" else DOUBT)
        details = (findings.text(item, "requirement"), findings.text(item, "evidence"), findings.where(item))
        listed(console, filter(None, (*details, findings.signature(item))), bullet="")
    for remark in findings.remarks(checklist):
        say(console, remark, DOUBT)
    say(console, findings.tally(checklist), GOOD if findings.passed(checklist) else BAD)


def _text(console: Console, text: str, style: str = "") -> Text:
    """Never read as markup, and with nothing that the terminal would obey or could not show."""
    shown = "".join(letter if letter.isprintable() else " " for letter in text)
    return Text(shown.encode(console.encoding, "replace").decode(console.encoding), style)


def say(console: Console, text: str, style: str) -> None:
    console.print(_text(console, text, style))


def listed(console: Console, lines: Iterable[str], bullet: str = "-") -> None:
    grid = Table.grid(padding=(0, 1))
    grid.add_column()
    grid.add_column(overflow="fold")
    for line in lines:
        grid.add_row(f" {bullet}", _text(console, line))
    console.print(grid)


def print_table(console: Console, table: Grid) -> None:
    shown = Table(box=box.SIMPLE_HEAD, show_edge=False, pad_edge=False)
    for head in (table.title, *table.heads[1:]):
        shown.add_column(_text(console, head), overflow="fold")
    for row in table.rows:
        shown.add_row(*(_text(console, cell, BAD if wording.outcome(ok=False) in cell else "") for cell in row))
    console.print()
    console.print(shown)
