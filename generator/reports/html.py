"""report.html: one page that gathers a run's results, and needs no network."""

from collections.abc import Iterator, Mapping, Sequence
from html import escape
from typing import Any
from urllib.parse import quote

from ...details.model import Model
from ..bridge import BridgeDesign
from ..design.record import Chart, Check, Remark
from . import charts, editions, findings, summary, tables, wording
from .girder_reactions import reaction_tables
from .inputs import input_tables
from .marked_up import PlottedSheet
from .markup import around, banner, bullets, element, folded, grid, page, records_table, titled_table
from .transcript import Comparison, Line, Transcript, Working, transcripts
from .viewer import checklist_tables, viewer

_FILES = {
    "plans.pdf": "All the sheets",
    "calculations.pdf": "The calculations, to print and check",
    "model.ifc": "The 3D model, with every bar",
    "model.ids": "What that model promises, for an IFC checker",
    "reference/": "Staking plan, 3D DXF and points, in project coordinates",
    "bar-schedule.csv": "The bar schedule",
    "quantities.csv": "The quantities",
    "quantities.xlsx": "Both of those, as a workbook",
    "results.json": "The design, as data",
    "checklist.json": "The checklist, as data",
}


def report_html(
    design: BridgeDesign, model: Model, checklist: Mapping[str, Any], sheets: Sequence[PlottedSheet]
) -> bytes:
    """The sheets are in the folder `sheets`, beside it."""
    title = design.file.project.project.title
    facts = element("p", "  |  ".join(f"{name}: {text}" for name, text in wording.project_facts(design)), "quiet")
    sections = {
        "Sheets": viewer(checklist, sheets),
        "Files": _files(sheets),
        "Basis": _basis(design),
        "Selection": _selection(design),
        "Ratios": _ratios(design),
        "Checklist": checklist_tables(checklist, sheets),
        "Quantities": records_table(tables.quantity_records(model)),
        "Bar schedule": records_table(tables.schedule_records(model)),
        "Calculations": _calculations(design),
    }
    return page(f"Abutments: {title}", title, [facts, *_verdict(design, checklist)], sections)


def _verdict(design: BridgeDesign, checklist: Mapping[str, Any]) -> Iterator[str]:
    yield banner(wording.verdict(design), summary.failures(design), not design.failures)
    yield banner(findings.tally(checklist), (), findings.passed(checklist))
    yield element("p", wording.DRAFT)
    if warnings := summary.warnings(design):
        yield element("h3", "Warnings") + bullets(warnings)


def _files(sheets: Sequence[PlottedSheet]) -> Iterator[str]:
    listed = [*_FILES.items(), *((f"sheets/{each.name}", each.label) for each in sheets)]
    yield grid(
        around("tr", f'<td><a href="{quote(path)}">{escape(path)}</a></td>{element("td", what)}')
        for path, what in listed
    )


def _basis(design: BridgeDesign) -> Iterator[str]:
    yield element("p", wording.method(design)) + bullets(editions.later_editions(design))
    yield element("h3", "Not checked") + bullets(wording.not_checked(design))
    yield titled_table(summary.defaults(design))
    inputs = [*input_tables(design), *(table for table, _ in reaction_tables(design))]
    yield folded("Inputs", "\n".join(map(titled_table, inputs)))


def _selection(design: BridgeDesign) -> Iterator[str]:
    yield element("p", wording.SELECTION)
    yield from map(titled_table, (*summary.selections(design), *summary.limits(design), summary.choices(design)))


def _ratio_cells(check: Check | None) -> str:
    if check is None:
        return element("td", "–", "number") * 3
    figures = "".join(element("td", figure, "number") for figure in summary.figures(check))
    ratio = f"{check.ratio_text} {wording.outcome(check.ok)}"
    return figures + element("td", ratio, "number good" if check.ok else "number bad")


def _ratios(design: BridgeDesign) -> Iterator[str]:
    yield element("p", wording.RATIOS)
    heads = (f"{end.name} {what}" for end in design.abutments for what in ("demand", "capacity", "ratio"))
    head = around("tr", "<th>Check</th><th>Unit</th>" + "".join(element("th", text, "number") for text in heads))
    for group in summary.ratio_groups(design):
        rows = (
            around(
                "tr",
                element("td", row.label) + element("td", row.unit, "unit") + "".join(map(_ratio_cells, row.checks)),
                "" if row.ok else "fail",
            )
            for row in group.rows
        )
        yield element("h3", group.title) + grid([head, *rows])


def _calculations(design: BridgeDesign) -> Iterator[str]:
    yield element("p", wording.UNITS)
    for record in transcripts(design):
        yield element("h3", f"Abutment {record.name}")
        yield from [element("p", record.repeat)] if record.same_as else _passages(record)


def _passages(record: Transcript) -> Iterator[str]:
    for passage in record.passages:
        rows = ["<colgroup><col><col><col><col></colgroup>", *map(_line, passage.lines)]  # a first row may span all
        content = element("p", passage.repeat) if passage.same_as else grid(rows, "working")
        yield folded(f"{passage.number} {passage.title}", content, passage.ok)


def _line(line: Line) -> str:
    match line:
        case Remark():
            return f'<tr class="remark"><td colspan="4">{escape(line.text)}</td></tr>'
        case Chart():
            return f'<tr><td colspan="4">{_chart(line)}</td></tr>'
        case Comparison():
            outcome = element("strong", wording.outcome(line.ok), "good" if line.ok else "bad")
            label, middle = element("strong", line.label), f"{escape(line.text)}, ratio {line.ratio} {outcome}"
            return _columns(label, "", middle, line.source, "pass" if line.ok else "fail")
        case Working():
            middle = f"= {element('strong', line.result)}"
            if line.formula:
                middle = f"= {line.formula} {around('span', line.units, 'quiet')}<br>= {line.numbers} {middle}"
            return _columns(escape(line.label), line.symbol, middle, line.source)


def _chart(chart: Chart) -> str:
    (strokes, labels), anchors = charts.drawn(chart), {0.0: "start", 0.5: "middle", 1.0: "end"}
    parts = [
        f'<polyline class="{kind}" points="{" ".join(f"{x:.1f},{y:.1f}" for x, y in points)}"/>'
        for points, kind in strokes
    ]
    parts += (
        f'<text x="{x:.1f}" y="{y:.1f}" text-anchor="{anchors[before]}">{escape(text)}</text>'
        for (x, y), text, before in labels
    )
    return f'<svg class="chart" role="img" viewBox="0 0 {charts.WIDTH:g} {charts.HEIGHT:g}">{"".join(parts)}</svg>'


def _columns(label_html: str, symbol_html: str, middle_html: str, source: str, css: str = "") -> str:
    cells = "".join(around("td", html) for html in (label_html, symbol_html, middle_html))
    return around("tr", cells + element("td", source, "quiet"), css)
