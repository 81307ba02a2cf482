"""What the plans of every type of abutment draw alike."""

from collections.abc import Sequence

from ...details.geometry import Vec2
from ...details.model import Model
from ..dimensions import Span, chain, gathered
from ..graphics import Symbol
from ..symbols import NORTH_ARROW
from ..view import View
from .common import UP
from .end import AnyEnd, Piece


def north_arrow(view: View, model: Model, end: AnyEnd, piece: Piece, back: float, top: float) -> None:
    """Near the `top` of the plan, and at least above the `back` of the wall."""
    north_arrow_at(view, model, end, (min(end.tips[1], piece.window[2]) - 36, top + view.inches(1.9)), back)


def north_arrow_at(view: View, model: Model, end: AnyEnd, at: Vec2, back: float) -> None:
    up_station = 90 + end.axes.skew + (0 if end.axes.fill_side > 0 else 180)
    arrow = Symbol(NORTH_ARROW, view.paper(at), rotation=(up_station + model.heading(end.abutment) - 90) % 360)
    view.symbol(arrow, UP, view.paper((0, back))[1])


def tied(end: AnyEnd, points: Sequence[Vec2], *, gather: bool, y: float = 0.0) -> list[Span]:
    """A string through `points` and the tie point. With `gather`, equal spaces on one side of the tie point are one.

    `y` is that of the line on which the tie point lies.
    """
    spans, x = chain([*points, end.plan(end.tie, y)], 0), end.plan(0, y)[0]
    shortened: list[Span] = []
    if end.tie:
        far = spans.pop(0 if end.tie < end.ends[0] else -1)
        shortened = [Span(far.start, far.end, shortened=abs((far.end if end.tie < end.ends[0] else far.start)[0] - x))]
    halves = ([span for span in spans if (span.start[0] + span.end[0] > 2 * x) == beyond] for beyond in (False, True))
    return [*(span for half in halves for span in (gathered(half, 0) if gather else half)), *shortened]
