"""The parts of a web page that show the sheets and the checklist. report.js makes them zoom and jump."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from html import escape
from typing import Any

from ...sheets.svg import svg_content
from . import findings
from .marked_up import PlottedSheet, with_clouds
from .markup import around, bullets, cells_row, element, folded, grid

_TOOLS = (("in", "Zoom in"), ("out", "Zoom out"), ("fit", "Whole sheet"))


def _jump(html: str, place: tuple[str, complex], sheets: Sequence[PlottedSheet]) -> str:
    """A button that shows a place."""
    index = next((i for i, each in enumerate(sheets) if each.name == place[0]), None)
    if index is None:
        return html
    at, top = sheets[index].plot.place(place[1]), sheets[index].plot.size[1]
    data = f'data-sheet="{index}" data-x="{at.real:.1f}" data-y="{top - at.imag:.1f}"'
    return f'<button type="button" class="jump" {data}>{html}</button>'


def _finding(number: int, item: findings.Item, sheets: Sequence[PlottedSheet]) -> str:
    state, places = findings.state(item), findings.places(item)
    html = element("strong", f"{number}. {state.upper()} {findings.name(item)}") + element("span", item["evidence"])
    html += element("em", signature) if (signature := findings.signature(item)) else ""
    more = "".join(_jump(f"Place {index}", place, sheets) for index, place in enumerate(places[1:], start=2))
    return around("li", (_jump(html, places[0], sheets) if places else html) + more, state)


def viewer(checklist: Mapping[str, Any], sheets: Sequence[PlottedSheet]) -> Iterator[str]:
    yield '<div id="viewer">'
    if urgent := findings.needing_attention(checklist):
        yield around("ol", "\n".join(_finding(n, item, sheets) for n, item in enumerate(urgent, start=1)), "findings")
    options = "".join(element("option", each.label) for each in sheets)
    tools = "".join(f'<button type="button" data-zoom="{key}">{words}</button>' for key, words in _TOOLS)
    yield f'<div class="board"><div class="tools"><select aria-label="Sheet">{options}</select>{tools}'
    yield element("span", "Drag to move. Click the sheet, and the wheel zooms.", "quiet") + "</div>"
    for index, each in enumerate(sheets):
        box = "0 0 {:g} {:g}".format(*each.plot.size)
        shown = f'class="sheet{" shown" * (not index)}" viewBox="{box}" tabindex="0" aria-label="{escape(each.label)}"'
        yield f"<svg {shown}>{svg_content(with_clouds(checklist, each))}</svg>"
    yield "</div></div>"


def _items(items: Iterable[findings.Item], sheets: Sequence[PlottedSheet]) -> str:
    rows = [cells_row(("Status", "Item", "Abutment", "Requirement", "Evidence", "Where"), "th")]
    for item in items:
        state, where = findings.state(item), escape(findings.where(item))
        cells = [escape(state), *(escape(findings.text(item, key)) for key in ("id", "abutment", "requirement"))]
        cells += [escape(item["evidence"]) + (element("em", signed) if (signed := findings.signature(item)) else "")]
        cells += [_jump(where, place, sheets) for place in findings.places(item)[:1]] or [where]
        rows.append(around("tr", "".join(around("td", cell) for cell in cells), state * (state in ("fail", "manual"))))
    return grid(rows)


def checklist_tables(checklist: Mapping[str, Any], sheets: Sequence[PlottedSheet]) -> Iterator[str]:
    yield element("p", findings.tally(checklist)) + bullets(findings.remarks(checklist))
    if urgent := findings.needing_attention(checklist):
        yield _items(urgent, sheets)
    if settled := findings.settled(checklist):
        yield folded("Items that passed or do not apply", _items(settled, sheets))
