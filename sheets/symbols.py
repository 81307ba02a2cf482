"""The named blocks of a view, and the lines that stand for a break or for ground."""

import math
from collections.abc import Iterator, Sequence
from itertools import pairwise

from ..details.geometry import Vec2
from .graphics import TEXT, Block, Circle, Hatch, Pen, Stroke, Text

_PEN = Pen("symbol")
MARK_RADIUS = 0.24

# It points along its own y axis.
NORTH_ARROW = Block(
    "NORTH_ARROW",
    [
        Stroke([(0, 0.45), (-0.13, -0.5), (0, -0.33), (0.13, -0.5), (0, 0.45)], _PEN),
        Hatch([(0, 0.45), (0, -0.33), (0.13, -0.5)], layer="symbol"),
        Stroke([(-0.07, 0.53), (-0.07, 0.73), (0.07, 0.53), (0.07, 0.73)], _PEN),
    ],
)

SECTION_MARK = Block(
    "SECTION_MARK",
    [Circle((0, 0), MARK_RADIUS, _PEN), Stroke([(-MARK_RADIUS, 0), (MARK_RADIUS, 0)], Pen("symbol", weight=18))],
    {"SECTION": Text("A", (0, 0.04 + TEXT), align=0.5), "SHEET": Text("00", (0, -0.035), align=0.5)},
)

DETAIL_MARK = Block(
    "DETAIL_MARK", SECTION_MARK.items, {"DETAIL": SECTION_MARK.fields["SECTION"], "SHEET": SECTION_MARK.fields["SHEET"]}
)

# Beside the title of a detail.
DETAIL_NUMBER = Block("DETAIL_NUMBER", [Circle((0, 0), 0.19, _PEN)], {"DETAIL": Text("0", (0, 0.08), 0.16, 0.5)})

# The point of a section mark, which shows the way the section looks: along its own x axis.
SECTION_ARROW = Block(
    "SECTION_ARROW", [Hatch([(0.205, 0.13), (0.4, 0), (0.205, -0.13), (MARK_RADIUS, 0)], layer="symbol")]
)

TIE_POINT = Block(
    "TIE_POINT",
    [
        Circle((0, 0), 0.055, _PEN),
        *(Hatch([(0, 0), (0.055 * s, 0), (0.039 * s, 0.039 * s), (0, 0.055 * s)], layer="symbol") for s in (1, -1)),
    ],
)


def break_line(start: Vec2, end: Vec2, share: float = 0.5) -> Stroke:
    """A little past both ends, with a zigzag at `share` of the way."""
    length = math.dist(start, end)
    (x, y), dx, dy = start, (end[0] - start[0]) / length, (end[1] - start[1]) / length
    middle, size = length * share, min(0.07, length / 6)
    path = [
        (-0.06, 0),
        (middle - size, 0),
        (middle - size / 2, size),
        (middle + size / 2, -size),
        (middle + size, 0),
        (length + 0.06, 0),
    ]
    return Stroke([(x + a * dx - b * dy, y + a * dy + b * dx) for a, b in path], Pen("break"))


def ground_ticks(points: Sequence[Vec2]) -> Iterator[Stroke]:
    """Groups of short strokes under a ground line that runs left to right."""
    for (x0, y0), (x1, y1) in pairwise(points):
        length = math.hypot(x1 - x0, y1 - y0)
        groups = max(int(length / 0.9), 1)
        for group, tick in ((g, t) for g in range(groups) for t in range(4)):
            share = (group + 0.5) / groups + (tick - 1.5) * 0.055 / length
            x, y = x0 + share * (x1 - x0), y0 + share * (y1 - y0)
            yield Stroke([(x, y), (x - 0.075, y - 0.09)], Pen("pattern"))
