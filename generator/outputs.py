"""Makes every output file of a run, in memory."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from typing import Any, NamedTuple

from ..checklists import Report
from ..checklists.reading.layers import Layers
from ..checklists.reading.office import Office
from ..checklists.reading.sheets import Sheet as ReadSheet
from ..checklists.review import read_document, review
from ..details.model import Model
from ..sheets.packing import Topic
from ..sheets.plan_set import Sheet, drawing_jobs, lay_out, uncollected
from ..sheets.plotter import plot
from ..sheets.references import solid_files, staking_files
from ..sheets.standard import Standard
from .agencies.profile import Agency
from .bridge import BridgeDesign
from .drawings import blamed_on, conventions, on_own_layers, standard
from .options import Options, Progress
from .reports.html import report_html
from .reports.json_text import json_bytes
from .reports.marked_up import PlottedSheet
from .reports.tables import bar_schedule_csv, quantities_csv
from .team import Team

_MOST_LISTED = 8
# The order in which a run lists its files, after the sheets.
_ORDER = (
    *("plans.pdf", "calculations.pdf", "bar-schedule.csv", "quantities.csv", "quantities.xlsx", "results.json"),
    *("checklist.json", "report.html", "model.ifc", "model.ids"),
    *("reference/staking-plan.dxf", "reference/model-3d.dxf", "reference/points-pnezd.csv"),
)

Files = dict[str, bytes]


class _Finished(NamedTuple):
    dxf: bytes
    plotted: PlottedSheet
    read: list[ReadSheet]  # as the checklists see it


class _Checked(NamedTuple):
    sheets: list[Sheet]
    finished: list[_Finished]
    report: Report
    plans: Callable[[], Files]


def _finished(sheet: Sheet, office: Office) -> _Finished:
    """Where kinds of thing share an office's level, the sheet is read on our own layers, so that all is judged."""
    name = f"{sheet.cadd_number}.dxf"
    apart = replace(sheet, standard=on_own_layers(sheet.standard)) if sheet.standard.shares_levels else sheet
    layers = Layers({key: layer.name for key, layer in apart.standard.layers.items()}, office)
    read = read_document(name, name, apart.document, layers)
    plotted = PlottedSheet(name, str(sheet.number), sheet.title, plot(sheet.document, sheet.layout, office.style))
    return _Finished(sheet.dxf, plotted, read)


def _checked_sheets(
    team: Team, model: Model, topics: list[Topic], agency: Agency, drawn_to: Standard, flat: bool, progress: Progress
) -> _Checked:
    """If the checklists fail anything, the first sheet says so, and the sheets are checked again as they then stand."""
    office = replace(conventions(agency.drafting), layer_per_series=True)

    def checked(*alerts: str) -> _Checked:
        with blamed_on(agency.drafting):
            sheets = lay_out(model, topics, drawn_to, alerts, flat=flat)
            progress(f"Checking {len(sheets)} sheets", 0.7 if alerts else 0.5)
            finished = team.together(*(partial(_finished, sheet, office) for sheet in sheets))
        plans = team.later(partial(_plans, model.titles.title, [each.plotted for each in finished]))
        return _Checked(sheets, finished, review([read for each in finished for read in each.read]), plans)

    if (first := checked()).report.ok:
        return first
    failed = list(dict.fromkeys(item.id for item in first.report.items if item.status == "fail"))
    listed = ", ".join(failed[:_MOST_LISTED]) + (", and more" if len(failed) > _MOST_LISTED else "")
    return checked(f"CHECKLIST FAILED: {listed}. See the report.")


# Each of these loads a slow library, which only the process that does the job should pay for.


def _ifc(model: Model, version: str) -> Files:
    from .ifc import ids_bytes, ifc_bytes

    return {"model.ifc": ifc_bytes(model, version), "model.ids": ids_bytes(version)}


def _calculations(design: BridgeDesign) -> Files:
    from .reports.calculations import calculations_pdf

    return {"calculations.pdf": calculations_pdf(design)}


def _tables(model: Model) -> Files:
    from .reports.workbook import workbook_bytes

    tables = {"bar-schedule.csv": bar_schedule_csv, "quantities.csv": quantities_csv, "quantities.xlsx": workbook_bytes}
    return {name: write(model) for name, write in tables.items()}


def _plans(title: str, sheets: list[PlottedSheet]) -> Files:
    from ..sheets.pdf import pdf_bytes

    return {"plans.pdf": pdf_bytes(title, [(f"{each.number}. {each.title}", each.plot) for each in sheets])}


@uncollected()
def make_outputs(
    team: Team, design: BridgeDesign, model: Model, results: dict[str, Any], options: Options, progress: Progress
) -> tuple[Files, Report, list[Sheet]]:
    """Each file by its path in the output folder, what the checklists found, and the sheets."""
    progress("Drawing the views", 0.05)
    drawn_to = standard(design.agency)
    team.share(model, drawn_to)
    solids, staking = (partial(each, model, replace(drawn_to, border=None)) for each in (solid_files, staking_files))
    jobs = partial(_ifc, model, options.ifc), partial(_calculations, design), solids, staking, partial(_tables, model)
    first, *others = drawing_jobs(model, drawn_to.area)
    drawing, lesser = [first, *map(team.later, others)], [*map(team.later, jobs)]
    topics = [topic for drawn in drawing for topic in drawn()]
    sheets, finished, report, plans = _checked_sheets(
        team, model, topics, design.agency, drawn_to, options.flat, progress
    )
    progress("Writing the IFC model, the calculations and the PDFs", 0.8)
    plotted, checklist = [each.plotted for each in finished], report.as_json()
    files = {
        "results.json": json_bytes(results),
        "checklist.json": json_bytes(checklist),
        "report.html": report_html(design, model, checklist, plotted),
    }
    for made in (plans, *reversed(lesser)):
        files |= made()
    drawings = {f"sheets/{each.plotted.name}": each.dxf for each in finished}
    return drawings | dict(sorted(files.items(), key=lambda pair: _ORDER.index(pair[0]))), report, sheets
