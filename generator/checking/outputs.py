"""Writes the marked-up sheets and the report of a check."""

from functools import partial
from pathlib import Path

from ...checklists import Report
from ..output import manifest, publish
from ..project import InputError, Problem
from ..reports.check_html import check_html
from ..reports.json_text import json_bytes
from ..reports.marked_up import PlottedSheet, markup_pdf
from ..team import Team
from .run import Checked

_FILES = ("markup.pdf", "report.html", "checklist.json")


def write_outputs(team: Team, checked: Checked, report: Report, folder: Path) -> None:
    """All of them, or on an InputError none. `report` is that of `checked`, with any sign-offs."""
    if folder.is_dir() and manifest.read(folder / manifest.NAME, folder).keys() - set(_FILES):
        message = "this folder holds the outputs of generate, and its report would be lost"
        raise InputError(Problem(str(folder), None, "", message, f"Choose another with -o, such as {folder / 'check'}"))
    publish(folder, check_outputs(team, checked, report), force=False)


def check_outputs(team: Team, checked: Checked, report: Report) -> dict[str, bytes]:
    sheets = [PlottedSheet(each.name, each.number, each.title, plot) for each, plot in checked.sheets if plot]
    bridge = next(filter(None, (each.field("TITLE_BLOCK", "BRIDGE") for each, _ in checked.sheets)), sheets[0].name)
    found = report.as_json()
    made = team.together(
        partial(markup_pdf, bridge, found, sheets), partial(check_html, bridge, found, sheets, checked.paths)
    )
    return dict(zip(_FILES, (*made, json_bytes(found)), strict=True))
