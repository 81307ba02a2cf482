"""What several views of an abutment on a row of piles draw alike."""

from collections.abc import Sequence

from ...details.geometry import Vec2
from ...details.model import Kind, Model, Part
from ..dimensions import Span, chain
from ..graphics import Dash, Pen, Symbol
from ..shared.baseline import baseline_label
from ..shared.common import CENTRE, DOWN, REFERENCE, UP
from ..symbols import TIE_POINT
from ..view import View
from .end import End

SUPPORT_DETAIL, HINGE_DETAIL = 1, 3
_PILE_STUB = 20.0  # how much of a pile shows below the footing


def reference_lines(view: View, end: End, reach: tuple[float, float], baseline: tuple[float, float]) -> None:
    """End of slab and centreline over a `reach` of s, the baseline over a reach of y, and the tie point."""
    first, last = min(reach[0], end.tie) - 8, max(reach[1], end.tie) + 8
    view.line([end.plan(first, 0), end.plan(last, 0)], REFERENCE)
    view.line([end.plan(end.ends[0] - 8, end.centre), end.plan(end.ends[1] + 8, end.centre)], CENTRE)
    view.line([end.plan(end.tie, y) for y in baseline], Pen("baseline", Dash.CENTRE))
    if view.shows((end.tie, 0)):
        view.add(Symbol(TIE_POINT, view.paper((end.tie, 0))))
    if end.tie:
        x = end.tie + (24 if end.tie < end.ends[0] else -24)
        view.break_line((x, -8), (x, 8))


def pile_stub(view: View, pile: Part, within: Sequence[Part], bottom: float) -> None:
    """Broken off a little below that bottom, and dashed `within` those parts."""
    (left, _), (right, _), stop = *view.bounds(pile), bottom - _PILE_STUB
    with view.within(bottom=stop):
        view.project([pile], within, hidden=bool(within))
    view.break_line((left, stop), (right, stop))


def piles_in_elevation(view: View, end: End, piles: Sequence[Part], *, hidden: bool) -> None:
    """With `hidden`, what the footing covers is dashed."""
    for pile, s in ((each, end.s_of(each)) for each in piles):
        bottom = view.at(end.axes.at(s, end.centre, end.bottom(s)))[1]
        pile_stub(view, pile, end.abutment.of(Kind.FOOTING) * hidden, bottom)


def name_references(
    view: View,
    model: Model,
    end: End,
    tie: str,
    baseline_top: float,
    clear: Sequence[float],
    centre: str = "℄ integral abutment",
) -> None:
    """`clear` holds the s of places where a leader ends on nothing else."""
    baseline = baseline_label(model, end.abutment)
    view.callout(tie, (end.tie, 0.0), toward=UP)
    view.callout(baseline, *(end.plan(end.tie, baseline_top - drop) for drop in (2, 7, 12)), toward=UP)
    view.callout("End of slab", *(end.plan(s, 0) for s in clear), toward=UP)
    view.callout(centre, *(end.plan(s, end.centre) for s in clear[::-1]), toward=DOWN)


def halves(edges: list[Vec2]) -> list[Span]:
    """Edge to tie point to edge; or edge to edge, where the baseline is off the deck."""
    return chain([*edges, (0.0, 0.0)] if edges[0][0] < 0 < edges[1][0] else edges, 0)
