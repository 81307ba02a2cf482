"""The look of the calculations: headings, paragraphs, table rows and lines of working, each as a band of the page."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from ..design.record import Chart
from . import charts, wording
from .pages import WIDTH, Band
from .transcript import Comparison, Working
from .typesetting import Colour, Style, Text, marked, plain, width, wrapped

NAVY, GREY, GREEN, RED = (0.1, 0.2, 0.38), (0.36, 0.38, 0.42), (0.05, 0.42, 0.2), (0.72, 0.06, 0.06)
RULE, SHADE, PALE_GREEN, PALE_RED = (0.8, 0.82, 0.85), (0.92, 0.94, 0.97), (0.92, 0.97, 0.93), (1.0, 0.9, 0.89)

TITLE, CHAPTER, HEADING = Style(19, NAVY, heavy=True), Style(14, NAVY, heavy=True), Style(10.5, NAVY, heavy=True)
SUBTITLE, BODY, NOTE = Style(14, NAVY), Style(9), Style(8.5, NAVY)
CELL, STRONG, HEAD, SMALL = Style(8.5), Style(8.5, heavy=True), Style(8, NAVY, heavy=True), Style(7.5, GREY)
PASSED, FAILED = Style(8.5, GREEN, heavy=True), Style(8.5, RED, heavy=True)

_PAD = 4.0
_LABEL, _EQUALS, _SOURCE = 128.0, 162.0, 432.0  # where a line of working has its label end, its = sign and its clause


@dataclass(frozen=True)
class Column:
    width: float
    right: bool = False


def _fill(band: Band, x: float, room: float, text: Text, top: float = 0.0, right: bool = False) -> float:
    """Sets `text` in a column of the band, and gives the y below it."""
    style = max((run.style for run in text), key=lambda style: style.size)
    for line in wrapped(text, room):
        band.texts.append((x + room - width(line) if right else x, top + style.size * 1.02, line))
        top += style.leading
    return top


def heading(text: str, style: Style = HEADING, anchor: str = "", depth: int = 0) -> Band:
    """With an anchor, it is bookmarked too."""
    band = Band(keep=True)
    bottom = _fill(band, 0, WIDTH, plain(text, style), top=9 if style is HEADING else 4)
    band.boxes.append((0, bottom + 1, WIDTH, 0.5 if style is HEADING else 1.2, NAVY))
    band.height = bottom + 5
    if anchor:
        band.anchors, band.bookmark = [anchor], (text, depth)
    return band


def paragraph(text: str, style: Style = BODY, bullet: bool = False, keep: bool = False) -> Band:
    band, indent = Band(keep=keep), 12.0 if bullet else 0.0
    if bullet:
        _fill(band, 2, indent, plain("•", style), top=1.5)
    band.height = _fill(band, indent, WIDTH - indent, plain(text, style), top=1.5) + 1.5
    return band


def two_lists(items: Sequence[str]) -> Band:
    """Short items, in two columns."""
    band, half = Band(), (len(items) + 1) // 2
    for x, column in ((0.0, items[:half]), (WIDTH / 2, items[half:])):
        top = 1.5
        for item in column:
            _fill(band, x + 2, 10, plain("•", BODY), top)
            top = _fill(band, x + 12, WIDTH / 2 - 16, plain(item, BODY), top)
        band.height = max(band.height, top + 1.5)
    return band


def banner(headline: str, details: Sequence[str], ok: bool) -> Band:
    band, colour = Band(), GREEN if ok else RED
    bottom = _fill(band, 14, WIDTH - 24, plain(headline, Style(13, colour, heavy=True)), top=7)
    for detail in details:
        bottom = _fill(band, 14, WIDTH - 24, plain(detail, BODY), top=bottom + 1.5)
    band.height = bottom + 7
    band.boxes += [(0, 0, WIDTH, band.height, PALE_GREEN if ok else PALE_RED), (0, 0, 5, band.height, colour)]
    return band


def row(columns: Sequence[Column], cells: Sequence[Text], shade: Colour | None = None, keep: bool = False) -> Band:
    band, x = Band(keep=keep), 0.0
    for column, cell in zip(columns, cells, strict=True):
        bottom = _fill(band, x + _PAD, column.width - 2 * _PAD, cell, top=0.9, right=column.right)
        band.height, x = max(band.height, bottom + 0.9), x + column.width
    if shade:
        band.boxes.append((0, 0, WIDTH, band.height, shade))
    band.boxes.append((0, band.height - 0.3, WIDTH, 0.3, RULE))
    return band


def head_row(columns: Sequence[Column], heads: Sequence[str]) -> Band:
    return row(columns, [plain(head, HEAD) for head in heads], SHADE, keep=True)


def page_of(band: Band, anchor: str, x: float = WIDTH - _PAD) -> Band:
    """Adds to a band's first line the page that holds `anchor`, as a link that ends at `x`."""
    band.references.append((x, band.texts[0][1], NOTE, anchor))
    return band


def remark(text: str) -> Band:
    band = Band(keep=True)
    band.height = _fill(band, _PAD, WIDTH - 2 * _PAD, plain(text, NOTE), top=5) + 2
    return band


def chart(plotted: Chart) -> Band:
    (strokes, labels), band = charts.drawn(plotted), Band(charts.HEIGHT)
    pens = {"grid": (0.4, RULE), "axis": (0.6, GREY), "curve": (1.3, NAVY)}
    band.lines += [(each.points, *pens[each.kind]) for each in strokes]
    for (x, y), words, before in labels:
        band.texts.append((x - before * width(text := plain(words, SMALL)), y, text))
    return band


def _equation(line: Working, room: float) -> Iterator[Text]:
    """What follows each = sign. The result shares the line of the numbers where it fits."""
    result = plain(line.result, STRONG)
    if line.formula:
        unbroken = line.units.replace(" ", "\N{NO-BREAK SPACE}")
        yield marked(line.formula, CELL) + (plain("    ", CELL) + marked(unbroken, SMALL) if unbroken else [])
        numbers = marked(line.numbers, CELL)
        if width(both := numbers + plain(" = ", CELL) + result) <= room:
            yield both
            return
        yield numbers
    yield result


def working(line: Working) -> Band:
    band, top, start = Band(), 2.5, _EQUALS + 8
    bottoms = [_fill(band, _PAD, _LABEL - _PAD, plain(line.label, CELL), top)]
    name = marked(line.symbol, CELL)
    band.texts.append((_EQUALS - 3 - width(name), top + CELL.size * 1.02, name))
    for text in _equation(line, _SOURCE - start - _PAD):
        _fill(band, _EQUALS, 8, plain("=", CELL), top)
        top = _fill(band, start, _SOURCE - start - _PAD, text, top) + 0.5
    bottoms += [top, _fill(band, _SOURCE, WIDTH - _SOURCE - _PAD, plain(line.source, SMALL), 3.5, right=True)]
    band.height = max(bottoms) + 2
    band.boxes.append((0, band.height - 0.25, WIDTH, 0.25, RULE))
    return band


def comparison(line: Comparison) -> Band:
    band, top, style = Band(), 3.5, PASSED if line.ok else FAILED
    outcome = plain(f"ratio {line.ratio}   ", CELL) + plain(wording.outcome(line.ok), style)
    start, end = _EQUALS + 8, _SOURCE - 90
    bottoms = [
        _fill(band, _PAD + 2, _EQUALS - 2 * _PAD, plain(line.label, STRONG), top),
        _fill(band, start, end - start, plain(line.text, CELL), top),
        _fill(band, end, _SOURCE - end, outcome, top),
        _fill(band, _SOURCE, WIDTH - _SOURCE - _PAD, plain(line.source, SMALL), top + 1, right=True),
    ]
    band.height = max(bottoms) + 3.5
    down = band.height - 2
    band.boxes += [(0, 1, WIDTH, down, PALE_GREEN if line.ok else PALE_RED), (0, 1, 2, down, style.colour)]
    return band
