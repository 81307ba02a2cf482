"""Letter pages filled from the top with bands, and drawn as a PDF.

Every band is placed before any is drawn, so that a page can give the page count and point to later pages.
"""

import io
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field
from functools import cache
from itertools import pairwise

from reportlab.pdfgen.canvas import Canvas
from reportlab.pdfgen.textobject import PDFTextObject

from ...sheets.fonts import pdf_font
from ...sheets.ink import Plot
from ...sheets.pdf import print_sheets
from .typesetting import Colour, Run, Style, Text, plain, width

PAGE = (612.0, 792.0)
LEFT, WIDTH = 54.0, 516.0
TOP, BOTTOM = 62.0, 738.0  # of the body, down from the top edge


@dataclass
class Band:
    """A strip across the page that is never split. x is from the left margin, and y down from the band's top."""

    height: float = 0.0
    keep: bool = False  # on the same page as the next band
    texts: list[tuple[float, float, Text]] = field(default_factory=list)  # x and baseline
    boxes: list[tuple[float, float, float, float, Colour]] = field(default_factory=list)  # x, y, width and height
    references: list[tuple[float, float, Style, str]] = field(
        default_factory=list
    )  # the page of an anchor, ending at x
    lines: list[tuple[Sequence[tuple[float, float]], float, Colour]] = field(default_factory=list)  # and a weight
    anchors: list[str] = field(default_factory=list)
    bookmark: tuple[str, int] | None = None  # its title and depth


class Pages:
    def __init__(self) -> None:
        self._pages: list[list[tuple[float, Band]]] = [[]]
        self._y = TOP
        self._waiting: list[Band] = []

    def turn(self) -> None:
        if self._pages[-1]:
            self._pages.append([])
            self._y = TOP

    def has_room(self, bands: Iterable[Band]) -> bool:
        return self._y + sum(each.height for each in (*self._waiting, *bands)) <= BOTTOM

    def add(self, bands: Iterable[Band], again: Sequence[Band] = ()) -> None:
        """`again` heads each further page that these bands run on to."""
        started = False
        for band in bands:
            self._waiting.append(band)
            if band.keep:
                continue
            group, self._waiting = self._waiting, []
            if self._y + sum(each.height for each in group) > BOTTOM:
                self.turn()
                group = [*again, *group] if started else group
            for each in group:
                self._pages[-1].append((self._y, each))
                self._y += each.height
            started = True

    def pdf(
        self, title: str, creator: str, margins: Callable[[int, int], Band], sheets: Sequence[tuple[str, Plot]] = ()
    ) -> bytes:
        """`margins` gives the header and footer of a page, from its number and the page count. `sheets` come first."""
        pdf_font()
        stream = io.BytesIO()
        canvas = Canvas(stream, pagesize=PAGE, invariant=True, pageCompression=1, lang="en-US")
        canvas.stringWidth = cache(canvas.stringWidth)  # it measures every run again as it is written
        canvas.setTitle(title)
        canvas.setCreator(creator)
        canvas.setAuthor("")
        canvas.setSubject("")
        canvas.showOutline()
        print_sheets(canvas, sheets)
        canvas.setPageSize(PAGE)
        numbered = list(enumerate(self._pages, start=1))
        found = {anchor: number for number, page in numbered for _, band in page for anchor in band.anchors}
        for number, page in numbered:
            _draw(canvas, [(0.0, margins(number, len(numbered))), *page], found)
            canvas.showPage()
        canvas.save()
        return stream.getvalue()


def _draw(canvas: Canvas, bands: list[tuple[float, Band]], pages: dict[str, int]) -> None:
    for top, band in bands:
        for x, y, across, down, colour in band.boxes:
            canvas.setFillColorRGB(*colour)
            canvas.rect(LEFT + x, PAGE[1] - top - y - down, across, down, stroke=0, fill=1)
        for points, weight, colour in band.lines:
            canvas.setStrokeColorRGB(*colour)
            canvas.setLineWidth(weight)
            canvas.lines([(*a, *b) for a, b in pairwise((LEFT + x, PAGE[1] - top - y) for x, y in points)])
    pen = _Pen(canvas.beginText())
    for top, band in bands:
        up = PAGE[1] - top
        for anchor in band.anchors:
            canvas.bookmarkHorizontalAbsolute(anchor, up + 12)
        if band.bookmark:
            canvas.addOutlineEntry(band.bookmark[0], band.anchors[0], band.bookmark[1])
        for x, y, text in band.texts:
            pen.write(LEFT + x, up - y, text)
        for x, y, style, anchor in band.references:
            text = plain(str(pages[anchor]), style)
            pen.write(LEFT + x - width(text), up - y, text)
            canvas.linkAbsolute("", anchor, (LEFT + x - 14, up - y - 2, LEFT + x + 2, up - y + style.size))
    canvas.drawText(pen.target)


class _Pen:
    """Writes runs, and changes the text state only where it differs."""

    def __init__(self, target: PDFTextObject) -> None:
        self.target = target
        self._last = Run("", Style(0, (-1, -1, -1)), 0)

    def write(self, x: float, y: float, text: Text) -> None:
        self.target.setTextOrigin(x, y)
        for run in text:
            if run.style.colour != self._last.style.colour:
                self.target.setFillColorRGB(*run.style.colour)
            if (run.font, run.size) != (self._last.font, self._last.size):
                self.target.setFont(run.font, run.size)
            if run.rise != self._last.rise:
                self.target.setRise(run.rise)
            self.target.textOut(run.text)
            self._last = run
