"""What the commands that take a project file do."""

from pathlib import Path

from ..options import Options
from ..reports.terminal import print_checklist
from ..reports.terminal_design import print_design
from ..run import Outcome, design_with, generate_with
from ..team import Team
from .console import console, print_json
from .exits import Exit


def _show(outcome: Outcome) -> None:
    assert outcome._design
    print_design(console(), outcome._design)
    if outcome.checklist:
        print_checklist(console(), outcome.checklist)


def design(team: Team, file: Path, as_json: bool) -> Exit:
    outcome = design_with(team, file)
    if as_json:
        print_json(outcome.results)
    else:
        _show(outcome)
    return Exit.PASSED if outcome.ok else Exit.FAILED


def generate(team: Team, file: Path, folder: Path, options: Options) -> Exit:
    _show(outcome := generate_with(team, file, folder, options))
    said = f"Wrote {len(outcome._sheets)} sheets and the other outputs. Start with {folder / 'report.html'}"
    console().print(said, soft_wrap=True)
    return Exit.PASSED if outcome.ok else Exit.FAILED
