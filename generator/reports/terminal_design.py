"""The terminal's short report of a design."""

from collections.abc import Iterable

from rich.console import Console

from ..bridge import AbutmentDesign, BridgeDesign
from . import summary, wording
from .terminal import BAD, DOUBT, GOOD, listed, print_table, say


def print_design(console: Console, design: BridgeDesign) -> None:
    say(console, design.file.project.project.title, "bold")
    for name, (chosen, reasons) in summary.alike(design, summary.selected):
        console.print()
        say(console, f"{name}: {chosen}", "bold")
        listed(console, reasons)
    for table in summary.limits(design):
        print_table(console, table)
    print_table(console, summary.choices(design))
    print_table(console, summary.side_by_side(design, "Governing ratios", _governing))
    for title, lines, style in (
        ("Warnings", summary.warnings(design), DOUBT),
        ("Failed", summary.failures(design), BAD),
    ):
        if lines:
            console.print()
            say(console, title, style)
            listed(console, lines)
    console.print()
    say(console, wording.verdict(design), BAD if design.failures else GOOD)


def _governing(end: AbutmentDesign) -> Iterable[tuple[str, str]]:
    for member, label, check in summary.governing_labels(end):
        yield member, f"{check.ratio_text} {wording.outcome(check.ok)}  {label}"
