"""Lays figures out on sheets: views in rows, and notes and tables down the right-hand side."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field

from ..details.geometry import Vec2
from .border import ABOVE_TITLE, BELOW_PROJECT, COLUMN, FRAME
from .graphics import Box, Figure

_MARGIN, _GAP = 0.2, 0.2
COLUMN_WIDTH = COLUMN - _MARGIN
_COLUMN: Box = (FRAME[2] - COLUMN, ABOVE_TITLE + _MARGIN, FRAME[2] - _MARGIN, BELOW_PROJECT - _MARGIN)
_BESIDE_COLUMN: Box = (FRAME[0] + _MARGIN, FRAME[1] + _MARGIN, _COLUMN[0] - _MARGIN, FRAME[3] - _MARGIN)
_FULL_WIDTH: Box = (_BESIDE_COLUMN[0], _COLUMN[1], _COLUMN[2], _COLUMN[3])
ROW_WIDTH = _BESIDE_COLUMN[2] - _BESIDE_COLUMN[0]


@dataclass(frozen=True)
class Stack:
    """Figures one under another: centred, or if `projected` keeping their own x, as an elevation under its plan."""

    figures: Sequence[Figure]
    projected: bool = False

    def left_of(self, figure: Figure) -> float:
        """The figure's own x that lies on the left edge of the stack."""
        if self.projected:
            return min(each.box[0] for each in self.figures)
        return figure.box[0] - (self.width - figure.width) / 2

    @property
    def width(self) -> float:
        if self.projected:
            return max(figure.box[2] for figure in self.figures) - self.left_of(self.figures[0])
        return max(figure.width for figure in self.figures)

    @property
    def height(self) -> float:
        return sum(figure.height for figure in self.figures) + _GAP * (len(self.figures) - 1)


@dataclass(frozen=True)
class Topic:
    """What belongs together under one title. It takes as many sheets as it needs."""

    heading: tuple[str, str]
    views: Sequence[Figure | Stack]
    column: Sequence[Figure] = ()


@dataclass(frozen=True)
class Placed:
    figure: Figure
    shift: Vec2  # from the figure's own coordinates to the sheet's


@dataclass
class Page:
    heading: tuple[str, str]
    placed: list[Placed] = field(default_factory=list[Placed])


def _fitting(stack: Stack) -> Iterator[Stack]:
    """The stack, with its last figures parted from it if no sheet is tall enough."""
    region = _BESIDE_COLUMN if stack.width <= ROW_WIDTH else _FULL_WIDTH
    if stack.height <= region[3] - region[1] or len(stack.figures) == 1:
        yield stack
    else:
        yield from _fitting(Stack(stack.figures[:-1], stack.projected))
        yield Stack(stack.figures[-1:])


def _height(rows: Sequence[Sequence[Stack]]) -> float:
    return sum(max(stack.height for stack in row) for row in rows) + _GAP * (len(rows) - 1)


def _take_rows(waiting: list[Stack], region: Box) -> list[list[Stack]]:
    """Each stack in turn joins the last row, or starts a row, or fills an earlier one, or waits for the next sheet."""
    width, height = region[2] - region[0], region[3] - region[1]
    rows: list[list[Stack]] = [[waiting.pop(0)]]
    for stack in list(waiting):
        places = (len(rows) - 1, len(rows), *range(len(rows) - 1))
        for trial in ([*rows[:i], [*[*rows, []][i], stack], *rows[i + 1 :]] for i in places):
            if _height(trial) <= height and all(sum(s.width + _GAP for s in row) - _GAP <= width for row in trial):
                rows = trial
                waiting.remove(stack)
                break
    return rows


def _spread(rows: Sequence[Sequence[Stack]], region: Box) -> Iterator[Placed]:
    """Shares the spare room out evenly. Lone views of a row stand on one line, so that their titles do too."""
    left, bottom, right, top = region
    air = min(max(top - bottom - _height(rows), 0) / (sum(max(len(s.figures) for s in row) for row in rows) + 1), 1.2)
    for row in rows:
        tall = max(stack.height + air * (len(stack.figures) - 1) for stack in row)
        space = (right - left - sum(stack.width + _GAP for stack in row) + _GAP) / (len(row) + 1)
        x, top = left + space, top - air
        for stack in row:
            spare, count = tall - stack.height, len(stack.figures)
            y = top - spare * bool(count == 1 and stack.figures[0].scale)
            for figure in stack.figures:
                yield Placed(figure, (x - stack.left_of(figure), y - figure.box[3]))
                y -= figure.height + _GAP + spare / max(count - 1, 1)
            x += stack.width + _GAP + space
        top -= tall + _GAP


def _take_column(waiting: list[Figure]) -> Iterator[Placed]:
    left, bottom, right, top = _COLUMN
    taken: list[Figure] = []
    for figure in list(waiting):
        if (
            figure.width <= right - left + 1e-6
            and sum(each.height + _GAP for each in taken) + figure.height <= top - bottom
        ):
            taken.append(figure)
            waiting.remove(figure)
    air = min((top - bottom - sum(figure.height + _GAP for figure in taken) + _GAP) / max(len(taken), 1), 0.8)
    for figure in taken:
        x = (left + right - figure.width) / 2 if figure.scale else left
        yield Placed(figure, (x - figure.box[0], top - figure.box[3]))
        top -= figure.height + _GAP + air


def pack(topic: Topic) -> list[Page]:
    views = [part for view in topic.views for part in _fitting(view if isinstance(view, Stack) else Stack([view]))]
    column, pages = list(topic.column), list[Page]()
    while views or column:
        page = Page(topic.heading)
        wide = bool(views) and views[0].width > ROW_WIDTH
        if not wide:
            page.placed += _take_column(column)
            views += [Stack([figure]) for figure in column]  # what the column cannot hold goes in the rows
            column = []
        if views:
            region = _FULL_WIDTH if wide else _BESIDE_COLUMN
            page.placed += _spread(_take_rows(views, region), region)
        pages.append(page)
    if len(pages) > 1:
        for index, page in enumerate(pages, start=1):
            page.heading = (topic.heading[0], f"{topic.heading[1]} ({index} OF {len(pages)})")
    return pages


def on_one_sheet(arrangements: Iterable[Topic]) -> Topic:
    """The first arrangement that takes one sheet; if none does, the first of all."""
    tried: list[Topic] = []
    for topic in arrangements:
        if len(pack(topic)) == 1:
            return topic
        tried.append(topic)
    return tried[0]
