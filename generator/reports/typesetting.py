"""Text for the PDF: styled runs, broken into lines by their widths."""

import re
from dataclasses import dataclass
from functools import cache
from html import unescape
from typing import NamedTuple

from reportlab.pdfbase.pdfmetrics import stringWidth

from ...sheets.fonts import FONT, pdf_font

Colour = tuple[float, float, float]

_SCRIPTS = {"<sub>": -0.2, "<sup>": 0.38}  # how far each is raised, as a share of the size
_SCRIPT_SIZE = 0.75
_TAGS = re.compile(r"(</?su[bp]>)")
_BOLD = "Helvetica-Bold"  # Arimo has no bold here. Every PDF reader has this one, but not its Greek.
_ASCII_OR_NOT = re.compile(r"[ -~]+|[^ -~]+")
_WORDS = re.compile(r"[^ ]+ *| +")


@dataclass(frozen=True)
class Style:
    size: float
    colour: Colour = (0.0, 0.0, 0.0)
    heavy: bool = False

    @property
    def leading(self) -> float:
        return self.size * 1.36


class Run(NamedTuple):
    text: str
    style: Style
    size: float
    rise: float = 0.0
    font: str = FONT

    @property
    def width(self) -> float:
        return _width(self.text, self.font) * self.size


Text = list[Run]


@cache
def _width(text: str, font: str = FONT) -> float:
    return pdf_font().stringWidth(text, 1) if font == FONT else stringWidth(text, font, 1)


def width(text: Text) -> float:
    return sum(run.width for run in text)


def plain(text: str, style: Style) -> Text:
    if not (style.heavy and text):
        return [Run(text, style, style.size)]
    return [
        Run(part, style, style.size, font=_BOLD if part.isascii() else FONT) for part in _ASCII_OR_NOT.findall(text)
    ]


def marked(markup: str, style: Style) -> Text:
    """From a formula's text, whose only tags are <sub> and <sup>."""
    runs, open_tags = Text(), list[str]()
    for piece in _TAGS.split(markup):
        if piece in _SCRIPTS:
            open_tags.append(piece)
        elif piece.startswith("</"):
            open_tags.pop()
        elif piece:
            size = style.size * _SCRIPT_SIZE if open_tags else style.size
            runs.append(Run(unescape(piece), style, size, style.size * sum(_SCRIPTS[tag] for tag in open_tags)))
    return runs


def wrapped(text: Text, room: float) -> list[Text]:
    """Lines no wider than `room`. They break at spaces, and within a word only if it cannot fit on a line."""
    if width(text) <= room:
        return [text]
    lines, used = [Text()], 0.0
    for word in _words(text, room):
        needed = width(word)
        if lines[-1] and used + needed - _trailing(word) > room:
            lines.append([])
            used = 0.0
        lines[-1] += word
        used += needed
    return [_joined(line) for line in lines]


def _trailing(word: Text) -> float:
    return _width(" ") * word[-1].size if word[-1].text.endswith(" ") else 0.0


def _words(text: Text, room: float) -> list[Text]:
    """Each with its subscripts and the space after it."""
    words = [Text()]
    for run in text:
        for piece in _WORDS.findall(run.text):
            words[-1].append(run._replace(text=piece))
            if piece.endswith(" ") and not run.rise:
                words.append([])
    fitted: list[Text] = []
    for word in filter(None, words):
        if width(word) - _trailing(word) <= room:
            fitted.append(word)
        else:
            fitted += [[run._replace(text=letter)] for run in word for letter in run.text]
    return fitted


def _joined(line: Text) -> Text:
    runs = line[:1]
    for run in line[1:]:
        if run[1:] == runs[-1][1:]:
            runs[-1] = run._replace(text=runs[-1].text + run.text)
        else:
            runs.append(run)
    return runs
