"""The pieces that the web pages are made of."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from html import escape
from pathlib import Path

from . import wording
from .grid import Table

_TEXT_COLUMNS = ("mark", "size", "length", "shape", "steel_class", "element", "dimensions", "item", "unit", "paid_with")
_LEFT_OUT = ("length_from_in", "length_to_in", "total_length_ft")

# A function here takes plain text and gives HTML, unless a parameter's name says that it is HTML already.


def around(tag: str, html: str, css: str = "") -> str:
    opening = f'{tag} class="{css}"' if css else tag
    return f"<{opening}>{html}</{tag}>"


def element(tag: str, text: str, css: str = "") -> str:
    return around(tag, escape(text), css)


def bullets(lines: Iterable[str]) -> str:
    items = "".join(element("li", line) for line in lines)
    return items and around("ul", items)


def grid(html_rows: Iterable[str], css: str = "") -> str:
    return around("div", around("table", "\n".join(html_rows), css), "scroll")


def cells_row(cells: Iterable[str], tag: str = "td", css: str = "") -> str:
    return around("tr", "".join(element(tag, cell) for cell in cells), css)


def folded(title: str, html: str, ok: bool = True) -> str:
    """Open from the start if it holds a failure."""
    flag = "" if ok else " " + element("span", wording.outcome(ok), "bad")
    return f"<details{'' if ok else ' open'}><summary>{escape(title)}{flag}</summary>\n{html}</details>"


def titled_table(table: Table) -> str:
    head = [cells_row(table.heads, "th")] if table.heads else []
    return element("h3", table.title) + (
        grid([*head, *map(cells_row, table.rows)]) if table.rows else element("p", "None.")
    )


def banner(headline: str, details: Iterable[str], ok: bool) -> str:
    return around("div", element("strong", headline) + bullets(details), "banner pass" if ok else "banner fail")


def records_table(records: Sequence[Mapping[str, str]]) -> Iterator[str]:
    """A CSV's columns, under their own names."""
    columns = {key: "" if key in _TEXT_COLUMNS else "number" for r in records[:1] for key in r if key not in _LEFT_OUT}
    heads = {key: key.replace("_", " ").title().replace(" Lb", ", lb").replace(" In", ", in") for key in columns}
    yield grid(
        around("tr", "".join(element(tag, record[key], css) for key, css in columns.items()))
        for tag, record in (("th", heads), *(("td", record) for record in records))
    )


def page(title: str, heading: str, top_html: Iterable[str], sections: Mapping[str, Iterable[str]]) -> bytes:
    """One file that needs no network. `sections` are HTML, by their titles."""
    style, script = (Path(__file__).with_name(name).read_text(encoding="utf-8") for name in ("report.css", "report.js"))
    names = {name: name.lower().replace(" ", "-") for name in sections}
    lines = [
        '<!DOCTYPE html>\n<html lang="en">\n<head>\n<meta charset="utf-8">',
        '<meta name="viewport" content="width=device-width, initial-scale=1">',
        f"{element('title', title)}\n<style>\n{style}</style>\n</head>\n<body>\n{element('h1', heading)}",
        "<nav>" + " ".join(f'<a href="#{anchor}">{name}</a>' for name, anchor in names.items()) + "</nav>",
        *top_html,
    ]
    for name, content in sections.items():
        lines += [f'<section id="{names[name]}">', element("h2", name), *content, "</section>"]
    lines += [element("p", wording.program(), "quiet"), f"<script>\n{script}</script>\n</body>\n</html>\n"]
    return "\n".join(lines).encode(errors="replace")
