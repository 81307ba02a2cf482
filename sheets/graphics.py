"""What a figure is made of. Every position here is in inches on the paper; writers scale it up into model space."""

import math
import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from enum import Enum
from functools import cached_property, lru_cache

from ..details.geometry import Vec2
from .fonts import text_width

TEXT = 0.125
HEADING = 0.16
TITLE = 0.2
LEADING = 1.6  # from one line of text to the next, in heights
ARROW = 0.11
SHEET_REFERENCE = "\x00"  # brackets the name of a view, in text that is to show the number of its sheet

Box = tuple[float, float, float, float]


class Dash(Enum):
    """A linetype: its DXF name, and its dashes and gaps on paper."""

    SOLID = ("Continuous", ())
    HIDDEN = ("HIDDEN", (0.1, -0.05))
    CENTRE = ("CENTER", (0.5, -0.05, 0.08, -0.05))
    PHANTOM = ("PHANTOM", (0.4, -0.04, 0.06, -0.04, 0.06, -0.04))

    def __init__(self, linetype: str, pattern: tuple[float, ...]) -> None:
        self.linetype = linetype
        self.pattern = pattern


@dataclass(frozen=True)
class Pen:
    """`layer` is a key of the drafting standard. `weight`, in hundredths of a millimetre, overrides the layer's."""

    layer: str
    dash: Dash = Dash.SOLID
    weight: int | None = None


@dataclass(frozen=True)
class Stroke:
    points: Sequence[Vec2]
    pen: Pen

    def outlines(self) -> Iterator[Sequence[Vec2]]:
        yield self.points


class Extension(Stroke):
    """An extension line of a dimension that is drawn as plain lines."""


class Pointer(Stroke):
    """Ties a dimension that is drawn as plain lines to text that had to move."""


@dataclass(frozen=True)
class Circle:
    centre: Vec2
    radius: float
    pen: Pen
    filled: bool = False

    def outlines(self) -> Iterator[Sequence[Vec2]]:
        (x, y), r = self.centre, self.radius
        yield corners((x - r, y - r, x + r, y + r))


@dataclass(frozen=True)
class Hatch:
    """Parallel lines at each of `angles`; with none, a solid fill."""

    points: Sequence[Vec2]
    angles: tuple[float, ...] = ()
    pitch: float = 0.1
    layer: str = "pattern"

    def outlines(self) -> Iterator[Sequence[Vec2]]:
        yield self.points


@dataclass(frozen=True)
class Text:
    """`at` is on the top of the first line's capitals: at its left (`align` 0), middle (0.5) or right (1)."""

    text: str
    at: Vec2
    height: float = TEXT
    align: float = 0.0
    upright: bool = False  # turned to read from the right-hand edge of the sheet
    layer: str = "text"
    room: float = math.inf  # for a block's field: a longer value is condensed to this width

    @cached_property
    def box(self) -> Box:
        (width, depth), (x, y) = text_size(self.text, self.height), self.at
        if self.upright:
            return x, y - self.align * width, x + depth, y + (1 - self.align) * width
        return x - self.align * width, y - depth, x + (1 - self.align) * width, y

    def outlines(self) -> Iterator[Sequence[Vec2]]:
        yield corners(self.box)


@dataclass(frozen=True)
class Arrowhead:
    tip: Vec2
    direction: Vec2  # in which it points

    @property
    def points(self) -> list[Vec2]:
        (x, y), (dx, dy) = self.tip, self.direction
        along, across = ARROW / math.hypot(dx, dy), ARROW / 6 / math.hypot(dx, dy)
        return [
            (x, y),
            *((x - dx * along + side * dy * across, y - dy * along - side * dx * across) for side in (1, -1)),
        ]


@dataclass(frozen=True)
class Dimension:
    """A linear dimension between two `points`, or an angle from the first to the second about `vertex`."""

    points: tuple[Vec2, Vec2]
    through: Vec2  # a point of the dimension line
    text: Text
    lines: Sequence[Sequence[Vec2]]  # the dimension line first
    arrows: Sequence[Arrowhead]
    vertex: Vec2 | None = None
    pointer: Sequence[Vec2] = ()  # to text that had to move
    extensions: Sequence[Sequence[Vec2]] = ()

    @property
    def strokes(self) -> Sequence[Sequence[Vec2]]:
        return [*self.lines, *self.extensions, *filter(None, [self.pointer])]

    def outlines(self) -> Iterator[Sequence[Vec2]]:
        yield from self.strokes
        yield from self.text.outlines()


@dataclass(frozen=True)
class Leader:
    """The path runs from the arrowhead to the text."""

    path: Sequence[Vec2]
    text: Text

    def outlines(self) -> Iterator[Sequence[Vec2]]:
        yield self.path
        yield from self.text.outlines()


@dataclass(frozen=True)
class Block:
    """A named symbol. Each of `fields` is an attribute, whose text here is only a sample of its size."""

    name: str
    items: Sequence["Stroke | Circle | Hatch | Text"]
    fields: Mapping[str, Text] = field(default_factory=dict[str, Text])


@dataclass(frozen=True)
class Symbol:
    block: Block
    at: Vec2
    values: Mapping[str, str] = field(default_factory=dict[str, str])
    rotation: float = 0.0  # of the block's own items; its attributes stay level
    layer: str = "symbol"

    def outlines(self) -> Iterator[Sequence[Vec2]]:
        cos, sin = math.cos(math.radians(self.rotation)), math.sin(math.radians(self.rotation))
        points = [
            (x * cos - y * sin, x * sin + y * cos)
            for item in self.block.items
            for line in item.outlines()
            for x, y in line
        ]
        left, bottom, right, top = bounds(points)
        yield corners((self.at[0] + left, self.at[1] + bottom, self.at[0] + right, self.at[1] + top))


Item = Stroke | Circle | Hatch | Text | Dimension | Leader | Symbol


@dataclass(frozen=True, eq=False)
class Figure:
    """A finished view, table or block of notes. A view has a `scale`, and is written at true size behind a viewport."""

    name: str
    items: Sequence[Item]
    scale: float | None = None
    also: tuple[str, ...] = ()  # the names of other views that it stands for

    @cached_property
    def box(self) -> Box:
        return grown(extent(self.items), 0.06 if self.scale else 0.0)

    @property
    def width(self) -> float:
        return self.box[2] - self.box[0]

    @property
    def height(self) -> float:
        return self.box[3] - self.box[1]


@lru_cache(maxsize=4096)
def text_size(text: str, height: float = TEXT) -> Vec2:
    """Width, and depth from the top of the first line to the foot of the last."""
    lines = with_sheet_numbers(text, {}).split("\n")
    return max(text_width(line, height) for line in lines), height * (1 + LEADING * (len(lines) - 1))


def sheet_of(view: str) -> str:
    """Stands in text for the number of the sheet that holds a view, until the sheets are numbered."""
    return f"{SHEET_REFERENCE}{view.replace(' ', '_')}{SHEET_REFERENCE}"


def with_sheet_numbers(text: str, numbers: Mapping[str, str]) -> str:
    parts = text.split(SHEET_REFERENCE)
    return "".join(numbers.get(part.replace("_", " "), "000") if i % 2 else part for i, part in enumerate(parts))


def wrapped(text: str, width: float, height: float = TEXT) -> str:
    """Broken into lines at spaces, but not before a sheet's number. A word too long for a line is broken."""
    lines = [""]
    for word in re.split(f" (?!{SHEET_REFERENCE})", text):
        if lines[-1] and text_size(f"{lines[-1]} {word}", height)[0] <= width:
            lines[-1] += f" {word}"
            continue
        lines += [""] if lines[-1] else []
        while text_size(word, height)[0] > width and SHEET_REFERENCE not in word:
            cut = max(next(n for n in range(len(word), -1, -1) if text_width(word[:n], height) <= width), 1)
            lines[-1:], word = [word[:cut], ""], word[cut:]
        lines[-1] = word
    return "\n".join(lines)


def corners(box: Box) -> list[Vec2]:
    left, bottom, right, top = box
    return [(left, bottom), (right, bottom), (right, top), (left, top), (left, bottom)]


def bounds(points: Sequence[Vec2]) -> Box:
    xs, ys = zip(*points, strict=True)
    return min(xs), min(ys), max(xs), max(ys)


def extent(items: Sequence[Item]) -> Box:
    return bounds([point for item in items for line in item.outlines() for point in line])


def grown(box: Box, margin: float) -> Box:
    return box[0] - margin, box[1] - margin, box[2] + margin, box[3] + margin
