"""What `check -o` does, for drawings that are not on a disk."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path

from ...checklists import Report
from ..reports.findings import tally
from ..team import ALONE
from .outputs import check_outputs
from .run import Reading, check_sheets


@dataclass(frozen=True)
class Review:
    """`contents` holds markup.pdf, report.html and checklist.json."""

    report: Report
    tally: str
    contents: Mapping[str, bytes] = field(repr=False)


def review_drawings(drawings: Mapping[str, bytes], *, profile: str | Path | None = None) -> Review:
    """Runs the checklists on DXF files by their names, and writes nothing. Raises InputError."""
    checked = check_sheets(ALONE, (), Reading(Path(profile) if profile else None), plotted=True, held=drawings)
    return Review(checked.report, tally(checked.report.as_json()), check_outputs(ALONE, checked, checked.report))
