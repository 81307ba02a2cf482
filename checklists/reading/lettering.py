"""Text: what it says, and the room that it takes."""

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cache, cached_property, lru_cache
from importlib.resources import files

from ezdxf.lldxf.encoding import decode_dxf_unicode
from ezdxf.tools.text import plain_mtext, plain_text
from reportlab.pdfbase.ttfonts import TTFontFile

from .geometry import Box, Point, Transform, heading, unit

_CAP_HEIGHT = 688  # of Arial, in thousandths of an em
_SIGNS = str.maketrans({"\u200b": "", "Ø": "ø", "⌀": "ø", "∅": "ø", "’": "'", "′": "'", "”": '"', "″": '"', "×": "x"})
_FRACTIONS = {"½": "1/2", "¼": "1/4", "¾": "3/4", "⅛": "1/8", "⅜": "3/8", "⅝": "5/8", "⅞": "7/8"}
_STACKED = "\ue000"  # stands before a fraction that was stacked, until it is known whether a digit precedes it
_FEET = re.compile(r"""(?<![\d°.])(?<!°[ -])(\d+)' ?-? ?(?=\d+(?:[ -]?\d*/\d+)?")""")

Corners = tuple[Point, ...]


@cache
def _widths() -> dict[int, float]:
    """Arimo has Arial's."""
    return TTFontFile(str(files("fontpkg_arimo") / "files" / "Arimo[wght].ttf")).charWidths


@lru_cache(maxsize=8192)
def _width(line: str) -> tuple[float, float]:
    """In heights: as it is, and with each letter in its narrower case."""
    widths = _widths()
    cases = [[widths.get(ord(each[0]), _CAP_HEIGHT) for each in (sign, sign.lower(), sign.upper())] for sign in line]
    return sum(each[0] for each in cases) / _CAP_HEIGHT, sum(map(min, cases)) / _CAP_HEIGHT


def width_of(line: str, height: float) -> float:
    return _width(line)[0] * height


def _unstacked(found: re.Match[str]) -> str:
    return f"{_STACKED}{found[1]}/{found[2]}" if found[1] else found[0]


def plain_lines(raw: str, *, formatted: bool) -> list[str]:
    """As CAD shows it, with each length in the form `2'-6 1/2"`. MTEXT and dimension text are `formatted`."""
    if "\\U+" in raw:
        raw = decode_dxf_unicode(raw)
    if formatted and re.search(r"[\\{^%]", raw):
        raw = str(plain_mtext(re.sub(r"\\\\|\\S ?(\d+) ?[/#^] ?(\d+) ?;", _unstacked, raw)))
    elif re.search(r"[\^%]", raw):
        raw = plain_text(raw)
    if not raw.isascii():
        raw = re.sub("[½¼¾⅛⅜⅝⅞]", lambda found: _STACKED + _FRACTIONS[found[0]], raw.translate(_SIGNS))
        raw = re.sub(rf"(?<=\d){_STACKED}", " ", raw).replace(_STACKED, "")
    if "'" in raw:
        raw = _FEET.sub(r"\1'-", raw.replace("''", '"'))
    return [" ".join(line.split()) for line in raw.split("\n")]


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
    """Lines of text, each with the corners of its capitals, starting from the lower left.

    `cores` are the same with each letter in its narrower case: the room that it takes however it is capitalised.
    """

    lines: tuple[str, ...]
    outlines: tuple[Corners, ...]
    cores: tuple[Corners, ...]
    height: float
    layer: str
    single: bool = False  # a TEXT entity, which may be one word or one line of a paragraph

    @cached_property
    def words(self) -> str:
        return " ".join(filter(None, self.lines))

    @cached_property
    def box(self) -> Box:
        return Box.around(point for core in self.cores for point in core)

    @cached_property
    def heading(self) -> float:
        return (heading(self.outlines[0][0], self.outlines[0][3]) - 90 + 45) % 360 - 45

    def says(self, pattern: str) -> re.Match[str] | None:
        return re.search(pattern, self.words, re.IGNORECASE)

    def moved(self, by: Transform) -> "Text":
        outlines, cores = (tuple(tuple(map(by, line)) for line in each) for each in (self.outlines, self.cores))
        return Text(self.lines, outlines, cores, self.height * by.size, self.layer, self.single)


@dataclass(frozen=True)
class Setting:
    """How text is set. `anchor` says where `at` is, as shares of the width from the left and the depth from the top."""

    at: Point
    height: float
    rotation: float
    anchor: Point
    pitch: float = 0.0
    stretch: float = 1.0

    def text(self, lines: Sequence[str], layer: str, *, single: bool = False) -> Text:
        (cos, sin), height, (across, down) = unit(self.rotation), self.height, self.anchor
        place, found = Transform((cos, sin), (-sin, cos), self.at), (list[Corners](), list[Corners]())
        top = down * (height + self.pitch * (len(lines) - 1))
        for line in lines:
            for outlines, width in zip(found, _width(line), strict=True):
                left, right = (share * width * height * self.stretch for share in (-across, 1 - across))
                foot = top - height
                outlines.append(tuple(map(place, ((left, foot), (right, foot), (right, top), (left, top)))))
            top -= self.pitch
        return Text(tuple(lines), tuple(found[0]), tuple(found[1]), height, layer, single)
