"""Prints plots to a PDF, with text that can be searched."""

import io
from collections.abc import Sequence

from reportlab.pdfgen.canvas import Canvas

from .fonts import FONT, SIZE_PER_HEIGHT, pdf_font
from .ink import BLACK, Ink, Plot, Run, Window, Words

_FINEST_DASH = 0.3  # points


def _path(run: Run) -> str:
    first, *rest = (f"{at.real:.2f} {at.imag:.2f}" for at in run.points)
    steps = (f"{each} l" if not run.curved else each if i % 3 else f"{each} c" for i, each in enumerate(rest, start=1))
    return f"{first} m {' '.join(steps)}{' h' * run.closed}"


def _ink(ink: Ink) -> str:
    path = " ".join(map(_path, ink.runs))
    if ink.weight is None:
        return f"{path} f*"
    dashes = " ".join(f"{each:.2f}" for each in ink.dashes) if sum(ink.dashes) > _FINEST_DASH else ""
    return f"{ink.weight:.3f} w [{dashes}] 0 d {path} S"


def _write(canvas: Canvas, words: Words) -> None:
    (x, y, origin), text = words.place, canvas.beginText()
    if height := abs(y):
        text.setFont(FONT, round(height * SIZE_PER_HEIGHT, 3))
        axes = (round(each / height, 5) for each in (x.real, x.imag, y.real, y.imag))
        text.setTextTransform(*axes, round(origin.real, 2), round(origin.imag, 2))  # pyright: ignore[reportCallIssue]
        text.textLine(words.text)
        canvas.drawText(text)


def _show(canvas: Canvas, window: Window) -> None:
    canvas.saveState()
    if window.within:
        left, bottom, right, top = window.within
        canvas.addLiteral(f"{left:.2f} {bottom:.2f} {right - left:.2f} {top - bottom:.2f} re W n")
    colour = BLACK
    for mark in window.marks:
        if mark.colour != colour:
            canvas.setFillColorRGB(*(colour := mark.colour))
            canvas.setStrokeColorRGB(*colour)
        if isinstance(mark, Ink):
            canvas.addLiteral(_ink(mark))
        else:
            _write(canvas, mark)
    canvas.restoreState()


def print_sheets(canvas: Canvas, sheets: Sequence[tuple[str, Plot]]) -> None:
    """A page and a bookmark for each named sheet."""
    pdf_font()
    for index, (name, plot) in enumerate(sheets):
        canvas.setPageSize(plot.size)
        canvas.setLineCap(1)
        canvas.setLineJoin(1)
        for window in plot.windows:
            _show(canvas, window)
        canvas.bookmarkPage(str(index))
        canvas.addOutlineEntry(name, str(index))
        canvas.showPage()


def pdf_bytes(title: str, sheets: Sequence[tuple[str, Plot]]) -> bytes:
    canvas = Canvas(output := io.BytesIO(), invariant=True)
    canvas.setTitle(title)
    canvas.setCreator("abutgen")
    print_sheets(canvas, sheets)
    canvas.save()
    return output.getvalue()
