"""Arial's metrics, from the Arimo font, so that text measures the same on every machine."""

from functools import cache
from importlib.resources import files
from pathlib import Path
from typing import Any

from reportlab import rl_config
from reportlab.pdfbase import pdfmetrics
from reportlab.pdfbase.ttfonts import TTFont

FONT = "Arimo"
FONT_FILE = Path(str(files("fontpkg_arimo") / "files")) / "Arimo[wght].ttf"
SIZE_PER_HEIGHT = 1000 / 688  # CAD gives the height of a capital; the font's size is larger


class _Font(TTFont):
    """A letter that it lacks prints as a box, and can still be searched for. reportlab would leave it out."""

    def splitString(self, text: Any, doc: Any, encoding: str = "utf-8") -> Any:
        if isinstance(text, str) and not text.isascii():
            text = "".join(each if each <= "\uffff" else "\ufffd" for each in text)  # all that reportlab can name
            for letter in filter(str.isprintable, text):
                self.face.charToGlyph.setdefault(ord(letter), 0)  # pyright: ignore[reportOptionalMemberAccess]
        return super().splitString(text, doc, encoding)


@cache
def pdf_font() -> TTFont:
    """The font, registered with reportlab as FONT."""
    rl_config.useA85 = 0  # streams stay binary: turning them into ASCII is slow, and makes them larger
    font = _Font(FONT, str(FONT_FILE))
    pdfmetrics.registerFont(font)
    return font


@cache
def text_width(text: str, height: float) -> float:
    return pdf_font().stringWidth(text, height * SIZE_PER_HEIGHT)
