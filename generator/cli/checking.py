"""The commands that work on drawings: check and sign."""

import datetime
import os
import sys
from collections.abc import Callable
from pathlib import Path
from typing import Any, TypeVar

import click

from ..output import restore
from ..project import InputError, Problem
from ..reports.terminal import print_checklist
from .exits import Exit, console, explained, print_json
from .options import JSON, PATH

F = TypeVar("F", bound=Callable[..., Any])


def _drawings(command: F) -> F:
    """The drawings, and the options that say how to read them."""
    for option in (
        click.option(
            "--profile", type=PATH, help="Your office's profile file, if it has its own levels, font or border."
        ),
        click.option("--layers", type=PATH, help="A file with your names for the layers, as in S-PILE: BR-PILES."),
        click.option("--abutment", metavar="NAME", help="Take this abutment alone, and untitled sheets as its own."),
        click.option(
            "--list", "checklist", metavar="LIST", help="The list to run, if the sheets do not show the type."
        ),
        click.argument("paths", nargs=-1, required=True, type=PATH, metavar="DIR_OR_DXF..."),
    ):
        command = option(command)
    return command


@click.command()
@_drawings
@click.option(
    "-o", "--output", type=PATH, help="A folder for the clouded sheets, the filled-in checklist and a report."
)
@click.option("--signoff", type=PATH, help="Your file of accepted items and waived failures.")
@click.option("--strict", is_flag=True, help="Also exit with 1 while an item for a person has not been accepted.")
@JSON
def check(
    paths: tuple[Path, ...], output: Path | None, signoff: Path | None, strict: bool, as_json: bool, **reading: Any
) -> None:
    """Run the checklists on drawings alone."""
    with explained(as_json=as_json):
        from .. import checking  # it loads the DXF library, which is slow

        for path in filter(None, (*paths, output)):
            restore(path)
        signed = checking.read_sign_offs(signoff) if signoff else []
        checked = checking.check_sheets(paths, checking.Reading(**reading))
        report = checked.report.with_sign_offs(signed)
        if output:
            checking.write_outputs(checked, report, output)
        if as_json:
            print_json(report.as_json())
        else:
            print_checklist(console(), report.as_json())
            if output:
                console().print(f"Wrote {output / 'markup.pdf'} and {output / 'report.html'}", soft_wrap=True)
        sys.exit(Exit.PASSED if (report.settled if strict else report.ok) else Exit.FAILED)


@click.command()
@_drawings
@click.option("--item", "ids", multiple=True, required=True, metavar="ID", help="As check prints it. May be repeated.")
@click.option("--by", required=True, metavar="NAME", help="Who takes responsibility.")
@click.option("--reason", required=True, help="Why it is acceptable.")
@click.option("--signoff", type=PATH, default="signoff.yaml", show_default=True, help="The file to add it to.")
def sign(paths: tuple[Path, ...], ids: tuple[str, ...], by: str, reason: str, signoff: Path, **reading: Any) -> None:
    """Accept an item that needs a person, or waive a failure."""
    with explained():
        from ...checklists import Report, SignOff
        from .. import checking

        if blank := [name for name, text in (("--by", by), ("--reason", reason)) if not text.strip()]:
            raise InputError(Problem(name, None, "", "this is blank", "Say who signs, and why") for name in blank)
        for path in paths:
            restore(path)
        earlier = checking.read_sign_offs(signoff) if os.path.exists(signoff) else []
        report = checking.check_sheets(paths, checking.Reading(**reading)).report.with_sign_offs(earlier)
        wanted, waiting = [each.lower() for each in ids], [item for item in report.items if item.open]
        if absent := [each for each in wanted if all(item.id != each for item in waiting)]:
            listed = ", ".join(dict.fromkeys(item.id for item in waiting))
            remedy = f"Name one of {listed}" if listed else "Nothing on these sheets needs a sign-off"
            raise InputError(
                Problem(each, None, "", "no such item is waiting for a sign-off", remedy) for each in absent
            )
        today, chosen = datetime.date.today().isoformat(), [item for item in waiting if item.id in wanted]
        added = [SignOff(item.id, item.abutment, item.evidence, by, reason, today, item.places) for item in chosen]
        checking.add_sign_offs(signoff, added)
        print_checklist(console(), Report(tuple(chosen)).with_sign_offs(added).as_json())
        console().print(f'Recorded in {signoff}. Give --signoff "{signoff}" to check.', soft_wrap=True)
