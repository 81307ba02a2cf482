"""What the commands that work on drawings do: check and sign."""

import datetime
import os
from collections.abc import Sequence
from pathlib import Path

from ...checklists import Report, SignOff
from ..checking import Reading, add_sign_offs, check_sheets, read_sign_offs
from ..output import restore
from ..project import InputError, Problem
from ..reports.terminal import print_checklist
from ..team import Team
from .console import console, print_json
from .exits import Exit


def check(
    team: Team,
    paths: Sequence[Path],
    reading: Reading,
    output: Path | None,
    signoff: Path | None,
    strict: bool,
    as_json: bool,
) -> Exit:
    for path in filter(None, (*paths, output)):
        restore(path)
    signed = read_sign_offs(signoff) if signoff else []
    checked = check_sheets(team, paths, reading, plotted=bool(output))
    report = checked.report.with_sign_offs(signed)
    if output:
        from ..checking.outputs import write_outputs  # the PDF library is slow to load

        write_outputs(team, checked, report, output)
    if as_json:
        print_json(report.as_json())
    else:
        print_checklist(console(), report.as_json())
        if output:
            console().print(f"Wrote {output / 'markup.pdf'} and {output / 'report.html'}", soft_wrap=True)
    return Exit.PASSED if (report.settled if strict else report.ok) else Exit.FAILED


def sign(
    team: Team, paths: Sequence[Path], reading: Reading, ids: Sequence[str], by: str, reason: str, signoff: Path
) -> None:
    if blank := [name for name, text in (("--by", by), ("--reason", reason)) if not text.strip()]:
        raise InputError(Problem(name, None, "", "this is blank", "Say who signs, and why") for name in blank)
    for path in paths:
        restore(path)
    earlier = read_sign_offs(signoff) if os.path.exists(signoff) else []
    report = check_sheets(team, paths, reading).report.with_sign_offs(earlier)
    wanted, waiting = [each.lower() for each in ids], [item for item in report.items if item.open]
    if absent := [each for each in wanted if all(item.id != each for item in waiting)]:
        listed = ", ".join(dict.fromkeys(item.id for item in waiting))
        remedy = f"Name one of {listed}" if listed else "Nothing on these sheets needs a sign-off"
        raise InputError(Problem(each, None, "", "no such item is waiting for a sign-off", remedy) for each in absent)
    today, chosen = datetime.date.today().isoformat(), [item for item in waiting if item.id in wanted]
    added = [SignOff(item.id, item.abutment, item.evidence, by, reason, today, item.places) for item in chosen]
    add_sign_offs(signoff, added)
    print_checklist(console(), Report(tuple(chosen)).with_sign_offs(added).as_json())
    console().print(f'Recorded in {signoff}. Give --signoff "{signoff}" to check.', soft_wrap=True)
