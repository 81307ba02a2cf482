"""Lays figures out on sheets: views in rows, and notes and tables down the right-hand side."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace

from ..details.geometry import Vec2
from .border import ABOVE_TITLE, BELOW_PROJECT, COLUMN, FRAME
from .graphics import Figure

_MARGIN, _GAP, _MOST_AIR = 0.2, 0.2, 1.2
_LEFT, _BOTTOM, _RIGHT, _TOP = FRAME[0] + _MARGIN, FRAME[1] + _MARGIN, FRAME[2] - _MARGIN, FRAME[3] - _MARGIN
_COLUMN_LEFT, _COLUMN_BOTTOM, _COLUMN_TOP = FRAME[2] - COLUMN, ABOVE_TITLE + _MARGIN, BELOW_PROJECT - _MARGIN
COLUMN_WIDTH = _RIGHT - _COLUMN_LEFT
ROW_WIDTH = _COLUMN_LEFT - _MARGIN - _LEFT


@dataclass(frozen=True, eq=False)
class Stack:
    """Figures one under another: centred, or if `projected` keeping their own x, as an elevation under its plan."""

    figures: Sequence[Figure]
    projected: bool = False
    subject: str = ""  # of the topic that it belongs to
    last: bool = False  # whether it waits for all the views of that topic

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

    owner: str  # the abutment or abutments
    subject: str
    views: Sequence[Figure | Stack]
    column: Sequence[Figure] = ()  # goes with the first of the views
    tables: Sequence[Figure] = ()  # go with the last


@dataclass(frozen=True)
class Placed:
    figure: Figure
    shift: Vec2  # from the figure's own coordinates to the sheet's


@dataclass(frozen=True)
class Page:
    owner: str
    subject: str
    placed: Sequence[Placed]


Rows = Sequence[Sequence[Stack]]


def _frames(rows: Rows, air: float = 0.0) -> list[tuple[float, float, float]] | None:
    """The top, height and width of each row with `air` above each figure; None if they do not fit on a sheet.

    A row too wide to stand beside the column takes the sheet's whole width, between the corner blocks.
    """
    widths = [sum(stack.width + _GAP for stack in row) - _GAP for row in rows]
    wide = any(stack.width > ROW_WIDTH for row in rows for stack in row)
    top, frames = _COLUMN_TOP if wide else _TOP, list[tuple[float, float, float]]()
    for row, width in zip(rows, widths, strict=True):
        height = max(stack.height + air * (len(stack.figures) - 1) for stack in row)
        top -= air
        room = _RIGHT - _LEFT if wide and top - height >= _COLUMN_BOTTOM else ROW_WIDTH
        if width > room + 1e-6 or top - height < _BOTTOM + air:
            return None
        frames.append((top, height, room))
        top -= height + _GAP
    return frames


def _fitting(stack: Stack) -> Iterator[Stack]:
    """The stack, with its last figures parted from it if no sheet can hold it."""
    if len(stack.figures) == 1 or _frames([[stack]]):
        yield stack
    else:
        yield from _fitting(replace(stack, figures=stack.figures[:-1]))
        yield replace(stack, figures=stack.figures[-1:])


def _joined(rows: Rows, stack: Stack) -> Rows | None:
    """With the stack in the last row, or in a new row, or in an earlier one; None if there is no room."""
    places = (len(rows) - 1, len(rows), *range(len(rows) - 1))
    trials = ([*rows[:i], [*(rows[i] if i < len(rows) else ()), stack], *rows[i + 1 :]] for i in places)
    return next((trial for trial in trials if _frames(trial)), None)


def _spread(rows: Rows) -> Iterator[Placed]:
    """Shares the spare room out evenly. Lone views of a row stand on one line, so that their titles do too."""
    roomiest = (_frames(rows, _MOST_AIR * step / 24) for step in range(24, -1, -1))
    frames = next(filter(None, roomiest), [(_COLUMN_TOP, rows[0][0].height, _RIGHT - _LEFT)])
    for row, (top, height, room) in zip(rows, frames, strict=True):
        space = (room - sum(stack.width + _GAP for stack in row) + _GAP) / (len(row) + 1)
        x, lone = _LEFT + space, all(len(stack.figures) == 1 for stack in row)
        for stack in row:
            spare = height - stack.height
            y = top - spare * bool(lone and stack.figures[0].scale)
            for figure in stack.figures:
                yield Placed(figure, (x - stack.left_of(figure), y - figure.box[3]))
                y -= figure.height + _GAP + min(spare / max(len(stack.figures) - 1, 1), 2 * _MOST_AIR)
            x += stack.width + _GAP + space


def _fits_column(figures: Sequence[Figure]) -> bool:
    stack = Stack(figures)
    return stack.width <= COLUMN_WIDTH + 1e-6 and stack.height <= _COLUMN_TOP - _COLUMN_BOTTOM


def _down_column(figures: Sequence[Figure]) -> Iterator[Placed]:
    top = _COLUMN_TOP
    for figure in figures:
        x = _COLUMN_LEFT + (COLUMN_WIDTH - figure.width) / 2 * bool(figure.scale)
        yield Placed(figure, (x - figure.box[0], top - figure.box[3]))
        top -= figure.height + _GAP + min((_COLUMN_TOP - _COLUMN_BOTTOM - Stack(figures).height) / len(figures), 0.6)


def _next_page(owner: str, views: list[Stack], asides: list[Stack]) -> Page:
    """Takes what one sheet holds out of the two queues. Notes and tables wait for the first view of their topic."""
    rows: Rows = [[(views or asides).pop(0)]]
    wide, column = rows[0][0].width > ROW_WIDTH, list[Figure]()

    def take(queue: list[Stack], stack: Stack) -> bool:
        nonlocal rows
        joined = _joined(rows, stack) if wide or stack.width <= ROW_WIDTH else None
        if joined:
            rows = joined
            queue.remove(stack)
        return bool(joined)

    for subject in dict.fromkeys(stack.subject for stack in (*rows[0], *views)):
        waiting = [stack for stack in views if stack.subject == subject]
        taken = [take(views, stack) for stack in waiting]
        if not any(stack.subject == subject for row in rows for stack in row):
            break
        unfinished = {stack.subject for stack in views}
        for aside in [s for s in asides if s.subject not in unfinished or (s.subject == subject and not s.last)]:
            if not wide and _fits_column([*column, *aside.figures]):
                column += aside.figures
                asides.remove(aside)
            else:
                take(asides, aside)
        if not all(taken):
            break
    drawn = [stack for row in rows for stack in row if stack.figures[0].scale] or rows[0]
    subjects = list(dict.fromkeys(stack.subject for stack in drawn))
    title = subjects[0] if len(subjects) == 1 else " AND ".join(each.split()[0].strip(",") for each in subjects)
    return Page(owner, title, [*_down_column(column), *_spread(rows)])


def _flow(topics: Sequence[Topic]) -> list[Page]:
    """The topics one after another, each starting wherever the last ended."""
    views, asides, pages = list[Stack](), list[Stack](), list[Page]()
    for topic in topics:
        stacks = (view if isinstance(view, Stack) else Stack([view]) for view in topic.views)
        views += (part for stack in stacks for part in _fitting(replace(stack, subject=topic.subject)))
        asides += (Stack([figure], subject=topic.subject) for figure in topic.column)
        asides += (Stack([figure], subject=topic.subject, last=True) for figure in topic.tables)
    while views or asides:
        pages.append(_next_page(topics[0].owner, views, asides))
    return pages


def pack(topics: Sequence[Topic]) -> list[Page]:
    """The sheets of one owner. Each topic starts a sheet, unless running them together saves one."""
    pages = min([page for topic in topics for page in _flow([topic])], _flow(topics), key=len)
    numbered: list[Page] = []
    for page in pages:
        alike = [other for other in pages if other.subject == page.subject]
        place = f" ({[id(other) for other in alike].index(id(page)) + 1} OF {len(alike)})" if len(alike) > 1 else ""
        numbered.append(replace(page, subject=page.subject + place))
    return numbered


def sheet_count(topic: Topic) -> int:
    return len(_flow([topic]))


def fewest_sheets(arrangements: Iterable[Topic]) -> Topic:
    """The first arrangement that takes one sheet; failing that, the first of those that take the fewest."""
    tried: list[Topic] = []
    for topic in arrangements:
        if sheet_count(topic) == 1:
            return topic
        tried.append(topic)
    return min(tried, key=sheet_count)
