"""From the design to the Model: one builder for each type of abutment."""

from dataclasses import replace

from ...details.geometry import Alignment
from ...details.marks import with_marks
from ...details.model import Abutment, Model, Titles
from ..bridge import AbutmentDesign, BridgeDesign
from .buildability import check_model
from .full_integral import build_full_integral
from .full_integral.demands import demands
from .notes import notes


def _checked(end: AbutmentDesign, built: Abutment) -> Abutment:
    """Measured for buildability, and with "alerts": what a reader of the sheets must be told about the design."""
    check_model(end.calculation, built, end.site.agency, demands(end.design, built))
    alerts = list(end.selection.warnings)
    if failures := end.calculation.failures:
        listed = "; ".join(f"{check.label} ({check.ratio_text})" for check in failures)
        alerts.insert(0, f"DESIGN CHECK FAILED at Abutment {end.name}. Do not build as drawn. {listed}.")
    return replace(built, notes={**built.notes, "alerts": tuple(alerts)})


def build_model(design: BridgeDesign) -> Model:
    """Also adds to each abutment's calculation the checks that are measured on the model."""
    given, line = design.file.project.project, design.file.project.roadway.alignment
    date = f"{given.date:%b}. {given.date.day}, {given.date.year}".replace("May.", "May") if given.date else ""
    marked = with_marks([build_full_integral(end.design) for end in design.abutments])
    return Model(
        Titles(
            given.title,
            given.route,
            given.number,
            given.plan,
            given.first_sheet,
            date,
            given.designed,
            given.drawn,
            given.checked,
        ),
        Alignment(line.station, line.northing, line.easting, line.bearing, line.crs),
        tuple(_checked(end, built) for end, built in zip(design.abutments, marked, strict=True)),
        {"schedule": notes(design.agency, "schedule", {})},
    )
