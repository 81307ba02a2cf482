"""A sheet: one paper-space layout, with its views, notes, tables and blocks."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from ezdxf.document import Drawing

from . import notation
from .contents import Contents, Symbol
from .entities import Reader
from .geometry import Box, Point, Transform
from .layers import Layers
from .lettering import Text, paragraphs
from .tables import Table, tables
from .views import Frame, Place, View, framed


@dataclass(frozen=True, eq=False)
class Sheet:
    name: str
    paper: Contents
    views: tuple[View, ...]
    tables: tuple[Table, ...]

    def at(self, point: Point = (0.0, 0.0)) -> Place:
        return Place(self.name, point)

    def block(self, name: str) -> Symbol | None:
        return next((each for each in self.paper.symbols if each.name == name), None)

    def field(self, block: str, tag: str) -> str:
        symbol = self.block(block)
        return symbol.values.get(tag, "") if symbol else ""

    @cached_property
    def number(self) -> str:
        return self.field("TITLE_BLOCK", "SHEET_NO") or self.field("PROJECT_BLOCK", "SHEET_NO")

    @cached_property
    def title(self) -> str:
        return " ".join(self.field("TITLE_BLOCK", tag) for tag in ("TITLE_1", "TITLE_2")).strip().upper()

    @cached_property
    def abutments(self) -> tuple[str, ...]:
        return notation.abutments(self.title)

    @cached_property
    def notes(self) -> list[Text]:
        """All text on the paper that is not in a table."""
        return paragraphs(
            text for text in self.paper.texts if not any(table.box.holds(text.box.centre) for table in self.tables)
        )


def _frames(name: str, layout: Any) -> Iterator[Frame]:
    """The first viewport of a layout is the paper itself."""
    for index, viewport in enumerate(layout.query("VIEWPORT")):
        dxf = viewport.dxf
        if (index == 0 and dxf.id <= 1) or min(dxf.width, dxf.height, dxf.view_height) <= 0:
            continue
        size, target = dxf.height / dxf.view_height, dxf.view_target_point
        x, y = dxf.view_center_point[0] + target[0], dxf.view_center_point[1] + target[1]
        across, up = dxf.width / size / 2, dxf.view_height / 2
        paper = Transform((size, 0), (0, size), (dxf.center[0] - x * size, dxf.center[1] - y * size))
        if math.isfinite(size):
            yield Frame(name, Box(x - across, y - up, x + across, y + up), paper)


def read_sheets(name: str, document: Drawing, layers: Layers) -> Iterator[Sheet]:
    """One for each layout that has anything on it."""
    reader = Reader(document, layers)
    model = reader.read(document.modelspace())
    for layout in map(document.layouts.get, document.layouts.names_in_taborder()):
        if layout.is_any_paperspace:
            paper, views = reader.read(layout), tuple(framed(frame, model) for frame in _frames(name, layout))
            if paper.texts or paper.symbols or paper.segments or any(view.heading for view in views):
                yield Sheet(name, paper, views, tuple(tables(name, paper)))
