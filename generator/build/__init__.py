"""From the design to the Model: one builder for each form of abutment."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from typing import Any, NamedTuple

from ...details.marks import with_marks
from ...details.model import Abutment, Earthwork, Model, Titles
from ..agencies import load_agency
from ..agencies.profile import Agency
from ..bridge import AbutmentDesign, BridgeDesign, design_ends
from ..forms import module_of
from ..project import ProjectFile
from ..team import Team
from .buildability import check_model, has_faults
from .builder import Builder
from .earthwork import measure_earthwork
from .general import fitted_out
from .general.approach_slab import slab_pours
from .notes import notes


class _Built(NamedTuple):
    end: AbutmentDesign
    plain: Abutment
    fitted: Abutment  # with the general details
    earthwork: Earthwork


def _builder(end: AbutmentDesign) -> Builder[Any]:
    return module_of("build", end.form).BUILDER


def _measured(end: AbutmentDesign, plain: Abutment, fitted: Abutment) -> Earthwork:
    """For buildability, which is added to the design, and for earthwork.

    The critical sections are those of the `plain` model, whose bars are not yet cut for sleeves or stages.
    """
    builder = _builder(end)
    demands = builder.demands(end.design, plain)
    demands = replace(demands, pours=[*demands.pours, *slab_pours(end.site.agency, fitted)])
    check_model(end.calculation, fitted, end.site.agency, demands)
    host = builder.host(end.design, plain)
    return measure_earthwork(end.calculation, end.site, fitted, host.back, host.bottom)


def _built(end: AbutmentDesign) -> _Built:
    """The working of the general details, and what is measured, are added to the design."""
    plain = _builder(end).plain(end.design)
    fitted = fitted_out(end.calculation, _builder(end).host(end.design, plain), plain, end.slab)
    return _Built(end, plain, fitted, _measured(end, plain, fitted))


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


def _finished(built: _Built, marked: Abutment) -> Abutment:
    """Marks depend on both abutments, so a model with faults is measured again, to name its bars by them."""
    if has_faults(built.end.calculation):
        _measured(built.end, built.plain, marked)
    return replace(marked, notes={**marked.notes, "alerts": _alerts(built.end)}, earthwork=built.earthwork)


def _together(file: ProjectFile, agency: Agency, built: Sequence[_Built]) -> tuple[BridgeDesign, Model]:
    ends = tuple(each.end for each in built)
    abutments = tuple(map(_finished, built, with_marks([each.fitted for each in built])))
    unused = {"excluded" if any(each.slab for each in ends) else "excluded_but_slab"}
    model = Model(_titles(file), ends[0].site.alignment, abutments, {"schedule": notes(agency, "schedule", {}, unused)})
    return BridgeDesign(file, agency, ends), model


def modelled(
    file: ProjectFile, team: Team, meanwhile: Callable[[BridgeDesign], object] | None = None
) -> tuple[BridgeDesign, Model]:
    """The design, with the checks that are measured on the model, and that model.

    `meanwhile` is shown the design before it has those checks.
    """
    agency = load_agency(file)
    return _together(file, agency, design_ends(team, file, agency, _built, meanwhile))


def build_model(design: BridgeDesign) -> Model:
    """Also adds to each abutment's calculation the checks that are measured on the model."""
    return _together(design.file, design.agency, [*map(_built, design.abutments)])[1]
