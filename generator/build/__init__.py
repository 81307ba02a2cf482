"""From the design to the Model: one builder for each form of abutment."""

from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any

from ...details.marks import with_marks
from ...details.model import Abutment, Earthwork, Model, Titles
from ..agencies import load_with_agency
from ..agencies.profile import Agency
from ..bridge import AbutmentDesign, BridgeDesign, design_ends
from ..forms import module_of
from ..project import ProjectFile
from ..team import ALONE, Team
from .buildability import check_model
from .builder import Builder
from .earthwork import measure_earthwork
from .general import fitted_out
from .notes import notes

_Built = tuple[AbutmentDesign, Abutment, Abutment]


def _builder(end: AbutmentDesign) -> Builder[Any]:
    return module_of("build", end.form).BUILDER


def _built(end: AbutmentDesign) -> _Built:
    """Plain, and with the general details, whose working is added to the design."""
    plain = _builder(end).plain(end.design)
    return end, plain, fitted_out(end.calculation, _builder(end).host(end.design, plain), plain)


def _measured(end: AbutmentDesign, plain: Abutment, built: Abutment) -> tuple[AbutmentDesign, Earthwork]:
    """For buildability, which is added to the design, and for earthwork.

    The critical sections are those of the `plain` model, whose bars are not yet cut for sleeves or stages.
    """
    builder = _builder(end)
    check_model(end.calculation, built, end.site.agency, builder.demands(end.design, plain))
    host = builder.host(end.design, plain)
    return end, measure_earthwork(end.calculation, end.site, built, host.back, host.bottom)


def _alerts(end: AbutmentDesign) -> tuple[str, ...]:
    """What a reader of the sheets must be told."""
    listed = "; ".join(f"{check.label} ({check.ratio_text})" for check in end.calculation.failures)
    failed = f"DESIGN CHECK FAILED at Abutment {end.name}. Do not build as drawn. {listed}."
    return (*[failed] * bool(listed), *end.selection.warnings)


def _titles(file: ProjectFile) -> Titles:
    given = file.project.project
    date = f"{given.date:%b}. {given.date.day}, {given.date.year}".replace("May.", "May") if given.date else ""
    people = given.designed, given.drawn, given.checked
    return Titles(given.title, given.route, given.number, given.plan, given.first_sheet, date, *people)


def _together(team: Team, file: ProjectFile, agency: Agency, each: Sequence[_Built]) -> tuple[BridgeDesign, Model]:
    ends, plain, fitted = zip(*each, strict=True)
    marked = with_marks(fitted)
    measured = team.together(*(partial(_measured, *each) for each in zip(ends, plain, marked, strict=True)))
    abutments = tuple(
        replace(built, notes={**built.notes, "alerts": _alerts(end)}, earthwork=earthwork)
        for built, (end, earthwork) in zip(marked, measured, strict=True)
    )
    model = Model(_titles(file), ends[0].site.alignment, abutments, {"schedule": notes(agency, "schedule", {})})
    return BridgeDesign(file, agency, tuple(end for end, _ in measured)), model


def modelled(path: Path, team: Team) -> tuple[BridgeDesign, Model]:
    """The design, with the checks that are measured on the model, and that model."""
    file, agency = load_with_agency(path, team)
    return _together(team, file, agency, design_ends(team, file, agency, _built))


def build_model(design: BridgeDesign) -> Model:
    """Also adds to each abutment's calculation the checks that are measured on the model."""
    return _together(ALONE, design.file, design.agency, [*map(_built, design.abutments)])[1]
