"""report.html: one page that gathers a run's results, and needs neither a network nor scripts."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from html import escape
from pathlib import Path
from typing import Any
from urllib.parse import quote

from ...details.model import Model
from ..bridge import BridgeDesign
from ..design.record import Check, Remark
from . import findings, summary, tables, wording
from .inputs import input_tables
from .summary import Table
from .transcript import Comparison, Line, Transcript, Working, transcripts

_FILES = {
    "plans.pdf": "All the sheets",
    "calculations.pdf": "The calculations, to print and check",
    "model.ifc": "The 3D model, with every bar",
    "bar-schedule.csv": "The bar schedule",
    "quantities.csv": "The quantities",
    "results.json": "The design, as data",
    "checklist.json": "The checklist, as data",
}
_TEXT_COLUMNS = ("mark", "size", "length", "shape", "steel_class", "element", "dimensions", "item", "unit", "paid_with")
_LEFT_OUT = ("length_from_in", "length_to_in", "total_length_ft")
_STATUSES = {"fail": "fail", "manual": "manual"}  # the class of each row that is coloured


def report_html(
    design: BridgeDesign, model: Model, checklist: Mapping[str, Any], sheets: Sequence[tuple[str, str, str]]
) -> bytes:
    """`sheets` gives each sheet's path from the report, its number and its title."""
    title = escape(design.file.project.project.title)
    style = Path(__file__).with_name("report.css").read_text(encoding="utf-8")
    sections = {
        "Files": _files(sheets),
        "Basis": _basis(design),
        "Selection": _selection(design),
        "Ratios": _ratios(design),
        "Checklist": _checklist(checklist),
        "Quantities": _records(tables.quantity_records(model)),
        "Bar schedule": _records(tables.schedule_records(model)),
        "Calculations": _calculations(design),
    }
    names = {name: name.lower().replace(" ", "-") for name in sections}
    lines = [
        '<!DOCTYPE html>\n<html lang="en">\n<head>\n<meta charset="utf-8">',
        '<meta name="viewport" content="width=device-width, initial-scale=1">',
        f"<title>Abutments: {title}</title>\n<style>\n{style}</style>\n</head>\n<body>\n<h1>{title}</h1>",
        _tag("p", "  |  ".join(f"{name}: {text}" for name, text in wording.project_facts(design)), "quiet"),
        "<nav>" + " ".join(f'<a href="#{anchor}">{name}</a>' for name, anchor in names.items()) + "</nav>",
        *_verdict(design, checklist),
    ]
    for name, content in sections.items():
        lines += [f'<section id="{names[name]}">', _tag("h2", name), *content, "</section>"]
    return "\n".join([*lines, _tag("p", wording.program(), "quiet"), "</body>\n</html>\n"]).encode()


# A function here takes plain text and gives HTML, unless a parameter's name says that it is HTML already.


def _around(tag: str, html: str, css: str = "") -> str:
    opening = f'{tag} class="{css}"' if css else tag
    return f"<{opening}>{html}</{tag}>"


def _tag(tag: str, text: str, css: str = "") -> str:
    return _around(tag, escape(text), css)


def _bullets(lines: Iterable[str]) -> str:
    items = "".join(_tag("li", line) for line in lines)
    return items and _around("ul", items)


def _grid(html_rows: Iterable[str], css: str = "") -> str:
    return _around("div", _around("table", "\n".join(html_rows), css), "scroll")


def _row(cells: Iterable[str], tag: str = "td", css: str = "") -> str:
    return _around("tr", "".join(_tag(tag, cell) for cell in cells), css)


def _folded(title: str, html: str, ok: bool = True) -> str:
    """Open from the start if it holds a failure."""
    flag = "" if ok else " " + _tag("span", wording.outcome(ok), "bad")
    return f"<details{'' if ok else ' open'}><summary>{escape(title)}{flag}</summary>\n{html}</details>"


def _table(table: Table) -> str:
    head = [_row(table.heads, "th")] if table.heads else []
    return _tag("h3", table.title) + (_grid([*head, *map(_row, table.rows)]) if table.rows else _tag("p", "None."))


def _banner(headline: str, details: Iterable[str], ok: bool) -> str:
    return _around("div", _tag("strong", headline) + _bullets(details), "banner pass" if ok else "banner fail")


def _verdict(design: BridgeDesign, checklist: Mapping[str, Any]) -> Iterator[str]:
    yield _banner(wording.verdict(design), summary.failures(design), not design.failures)
    yield _banner(findings.tally(checklist), (), findings.passed(checklist))
    yield _tag("p", wording.DRAFT)
    if warnings := summary.warnings(design):
        yield _tag("h3", "Warnings") + _bullets(warnings)


def _files(sheets: Sequence[tuple[str, str, str]]) -> Iterator[str]:
    listed = [*_FILES.items(), *((path, f"Sheet {number}: {title}") for path, number, title in sheets)]
    yield _grid(
        _around("tr", f'<td><a href="{quote(path)}">{escape(path)}</a></td>{_tag("td", what)}') for path, what in listed
    )


def _basis(design: BridgeDesign) -> Iterator[str]:
    yield _tag("p", wording.method(design))
    yield _tag("h3", "Not checked") + _bullets(wording.not_checked(design))
    yield _table(summary.defaults(design))
    yield _folded("Inputs", "\n".join(map(_table, input_tables(design))))


def _selection(design: BridgeDesign) -> Iterator[str]:
    yield _tag("p", wording.SELECTION)
    yield from map(_table, (*summary.selections(design), summary.choices(design)))


def _ratio_cells(check: Check | None) -> str:
    if check is None:
        return _tag("td", "–", "number") * 3
    figures = "".join(_tag("td", figure, "number") for figure in summary.figures(check))
    ratio = f"{check.ratio_text} {wording.outcome(check.ok)}"
    return figures + _tag("td", ratio, "number good" if check.ok else "number bad")


def _ratios(design: BridgeDesign) -> Iterator[str]:
    yield _tag("p", wording.RATIOS)
    heads = (f"{end.name} {what}" for end in design.abutments for what in ("demand", "capacity", "ratio"))
    head = _around("tr", "<th>Check</th><th>Unit</th>" + "".join(_tag("th", text, "number") for text in heads))
    for group in summary.ratio_groups(design):
        rows = (
            _around(
                "tr",
                _tag("td", row.label) + _tag("td", row.unit) + "".join(map(_ratio_cells, row.checks)),
                "" if row.ok else "fail",
            )
            for row in group.rows
        )
        yield _tag("h3", group.title) + _grid([head, *rows])


def _items(items: Iterable[findings.Item]) -> str:
    rows = [_row(("Status", "Item", "Abutment", "Requirement", "Evidence", "Where"), "th")]
    for item in items:
        cells = [findings.text(item, key) for key in ("status", "id", "abutment", "requirement", "evidence")]
        rows.append(_row([*cells, findings.where(item)], css=_STATUSES.get(item["status"], "")))
    return _grid(rows)


def _checklist(checklist: Mapping[str, Any]) -> Iterator[str]:
    yield _tag("p", findings.tally(checklist))
    if urgent := findings.needing_attention(checklist):
        yield _items(urgent)
    if settled := findings.settled(checklist):
        yield _folded("Items that passed or do not apply", _items(settled))


def _records(records: Sequence[tables.Record]) -> Iterator[str]:
    """A CSV's columns, under their own names."""
    columns = {key: "" if key in _TEXT_COLUMNS else "number" for r in records[:1] for key in r if key not in _LEFT_OUT}
    heads = {key: key.replace("_", " ").title().replace(" Lb", ", lb").replace(" In", ", in") for key in columns}
    yield _grid(
        _around("tr", "".join(_tag(tag, record[key], css) for key, css in columns.items()))
        for tag, record in (("th", heads), *(("td", record) for record in records))
    )


def _calculations(design: BridgeDesign) -> Iterator[str]:
    yield _tag("p", wording.UNITS)
    for record in transcripts(design):
        yield _tag("h3", f"Abutment {record.name}")
        yield from [_tag("p", record.repeat)] if record.same_as else _passages(record)


def _passages(record: Transcript) -> Iterator[str]:
    for passage in record.passages:
        content = _tag("p", passage.repeat) if passage.same_as else _grid(map(_line, passage.lines), "working")
        yield _folded(f"{passage.number} {passage.title}", content, passage.ok)


def _line(line: Line) -> str:
    match line:
        case Remark():
            return f'<tr class="remark"><td colspan="4">{escape(line.text)}</td></tr>'
        case Comparison():
            outcome = _tag("strong", wording.outcome(line.ok), "good" if line.ok else "bad")
            label, middle = _tag("strong", line.label), f"{escape(line.text)}, ratio {line.ratio} {outcome}"
            return _columns(label, "", middle, line.source, "pass" if line.ok else "fail")
        case Working():
            middle = f"= {_tag('strong', line.result)}"
            if line.formula:
                middle = f"= {line.formula} {_around('span', line.units, 'quiet')}<br>= {line.numbers} {middle}"
            return _columns(escape(line.label), line.symbol, middle, line.source)


def _columns(label_html: str, symbol_html: str, middle_html: str, source: str, css: str = "") -> str:
    cells = "".join(_around("td", html) for html in (label_html, symbol_html, middle_html))
    return _around("tr", cells + _tag("td", source, "quiet"), css)
