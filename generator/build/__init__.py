"""From the design to the Model: one builder for each form of abutment."""

from dataclasses import replace
from functools import partial
from typing import Any

from ...details.marks import with_marks
from ...details.model import Abutment, Earthwork, Model, Titles
from ..bridge import AbutmentDesign, BridgeDesign
from ..forms import module_of
from ..team import ALONE, Team
from .buildability import check_model
from .builder import Builder
from .earthwork import measure_earthwork
from .general import fitted_out
from .notes import notes


def _builder(end: AbutmentDesign) -> Builder[Any]:
    return module_of("build", end.form).BUILDER


def _built(end: AbutmentDesign) -> tuple[AbutmentDesign, Abutment, Abutment]:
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


def _titles(design: BridgeDesign) -> Titles:
    given = design.file.project.project
    date = f"{given.date:%b}. {given.date.day}, {given.date.year}".replace("May.", "May") if given.date else ""
    people = given.designed, given.drawn, given.checked
    return Titles(given.title, given.route, given.number, given.plan, given.first_sheet, date, *people)


def modelled(design: BridgeDesign, team: Team) -> tuple[BridgeDesign, Model]:
    """The design with the checks that are measured on the model, and that model."""
    ends, plain, fitted = zip(*team.together(*(partial(_built, end) for end in design.abutments)), strict=True)
    marked = with_marks(fitted)
    measured = team.together(*(partial(_measured, *each) for each in zip(ends, plain, marked, strict=True)))
    abutments = tuple(
        replace(built, notes={**built.notes, "alerts": _alerts(end)}, earthwork=earthwork)
        for built, (end, earthwork) in zip(marked, measured, strict=True)
    )
    model = Model(
        _titles(design), ends[0].site.alignment, abutments, {"schedule": notes(design.agency, "schedule", {})}
    )
    return replace(design, abutments=tuple(end for end, _ in measured)), model


def build_model(design: BridgeDesign) -> Model:
    """Also adds to each abutment's calculation the checks that are measured on the model."""
    return modelled(design, ALONE)[1]
