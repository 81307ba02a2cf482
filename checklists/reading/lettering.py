"""Text: what it says, and the room that it takes."""

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cache, cached_property
from importlib.resources import files

from ezdxf.lldxf.encoding import decode_dxf_unicode
from ezdxf.tools.text import fast_plain_mtext, plain_text
from reportlab.pdfbase.ttfonts import TTFontFile

from .geometry import Box, Point, Transform, unit

_CAP_HEIGHT = 688  # of Arial, in thousandths of an em
_PITCH = (1.2, 1.7)  # between the lines of one paragraph, in text heights
_SIGNS = str.maketrans({"\u200b": "", "Ø": "ø", "⌀": "ø", "∅": "ø", "’": "'", "′": "'", "”": '"', "″": '"', "×": "x"})

Corners = tuple[Point, ...]


@cache
def _font() -> TTFontFile:
    """Arimo has Arial's widths."""
    return TTFontFile(str(files("fontpkg_arimo") / "files" / "Arimo[wght].ttf"))


def width_of(line: str, height: float) -> float:
    widths = _font().charWidths
    return sum(widths.get(ord(letter), _CAP_HEIGHT) for letter in line) * height / _CAP_HEIGHT


def plain_lines(raw: str, *, formatted: bool) -> list[str]:
    """As CAD shows it. MTEXT and dimension text are `formatted`."""
    if "\\U+" in raw:
        raw = decode_dxf_unicode(raw)
    if re.search(r"[\\{^%]", raw):
        raw = str(fast_plain_mtext(re.sub(r"(?<=\d)(?=\\S)", " ", raw))) if formatted else plain_text(raw)
    return [" ".join(line.split()) for line in raw.translate(_SIGNS).split("\n")]


def wrapped(lines: Iterable[str], height: float, width: float) -> Iterator[str]:
    for line in lines:
        row = ""
        for word in line.split():
            if row and width_of(f"{row} {word}", height) > width:
                yield row
                row = ""
            row = f"{row} {word}".strip()
        yield row


@dataclass(frozen=True, eq=False)
class Text:
    """Lines of text, each with the corners of its capitals, starting from the lower left."""

    lines: tuple[str, ...]
    outlines: tuple[Corners, ...]
    height: float
    layer: str
    single: bool = False  # a TEXT entity, which may be one line of a paragraph

    @cached_property
    def words(self) -> str:
        return " ".join(filter(None, self.lines))

    @cached_property
    def box(self) -> Box:
        return Box.around(point for outline in self.outlines for point in outline)

    def says(self, pattern: str) -> re.Match[str] | None:
        return re.search(pattern, self.words, re.IGNORECASE)

    def moved(self, by: Transform) -> "Text":
        outlines = tuple(tuple(map(by, outline)) for outline in self.outlines)
        return Text(self.lines, outlines, self.height * by.size, self.layer, self.single)


def outlines(
    lines: Sequence[str], at: Point, height: float, rotation: float, anchor: Point, pitch: float, stretch: float = 1.0
) -> tuple[Corners, ...]:
    """`anchor` says where `at` is, as shares of the width from the left and of the depth from the top."""
    (cos, sin), found = unit(rotation), list[Corners]()
    place = Transform((cos, sin), (-sin, cos), at)
    top = anchor[1] * (height + pitch * (len(lines) - 1))
    for line in lines:
        width = width_of(line, height) * stretch
        left, right = -anchor[0] * width, (1 - anchor[0]) * width
        found.append(tuple(map(place, ((left, top - height), (right, top - height), (right, top), (left, top)))))
        top -= pitch
    return tuple(found)


def _continues(above: Text, below: Text) -> bool:
    a, b, height = Box.around(above.outlines[-1]), below.box, above.height
    if above.layer != below.layer or abs(below.height - height) > 0.01 * height:
        return False
    aligned = min(abs(a.left - b.left), abs(a.right - b.right), abs(a.centre[0] - b.centre[0])) < 0.1 * height
    return aligned and _PITCH[0] < (a.top - b.top) / height < _PITCH[1]


def paragraphs(texts: Iterable[Text]) -> list[Text]:
    """With single lines that stand one under another joined, so that TEXT reads as MTEXT does."""
    done: list[Text] = []
    growing: list[Text] = []
    for text in sorted(texts, key=lambda each: -each.box.top):
        if not text.single:
            done.append(text)
            continue
        reach = text.box.top + _PITCH[1] * text.height
        done += [each for each in growing if each.box.bottom > reach]
        growing = [each for each in growing if each.box.bottom <= reach]
        if above := next((each for each in growing if _continues(each, text)), None):
            growing.remove(above)
            text = Text(above.lines + text.lines, above.outlines + text.outlines, text.height, text.layer)
        growing.append(text)
    return sorted(done + growing, key=lambda each: (-each.box.top, each.box.left))
