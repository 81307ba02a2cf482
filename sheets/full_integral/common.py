"""What several views of a full integral abutment draw alike."""

from collections.abc import Sequence

from ...details.geometry import Vec2
from ...details.model import BarSet, Kind, Part
from ..dimensions import Side, Span, chain, gathered
from ..graphics import Dash, Pen, Symbol
from ..shared.common import CENTRE, REFERENCE
from ..symbols import TIE_POINT
from ..view import View
from .end import End

SUPPORT_DETAIL, GIRDER_DETAIL, HINGE_DETAIL, SEAT_DETAIL = 1, 2, 3, 4
_SHORT_STRING = 9  # spans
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


def tied(end: End, points: Sequence[Vec2], *, gather: bool) -> list[Span]:
    """A string through `points` and the tie point. With `gather`, equal spaces on one side of the tie point are one."""
    spans = chain([*points, (end.tie, 0.0)], 0)
    shortened: list[Span] = []
    if end.tie:
        far = spans.pop(0 if end.tie < end.ends[0] else -1)
        shortened = [Span(far.start, far.end, shortened=abs((far.end if end.tie < end.ends[0] else far.start)[0]))]
    halves = ([span for span in spans if (span.start[0] + span.end[0] > 0) == beyond] for beyond in (False, True))
    return [*(span for half in halves for span in (gathered(half, 0) if gather else half)), *shortened]


def stirrup_string(view: View, end: End, sets: Sequence[BarSet], ends: tuple[float, float], side: Side) -> None:
    """From one of `ends` to the other, along the stirrups' legs on that side. Every bay is as the first."""
    y = side.outward * max(float((side.outward * bar_set.bars[0].polyline[:, 1]).max()) for bar_set in sets)
    places = sorted([*ends, *(end.s_of(bar) for bar_set in sets for bar in bar_set.bars)])
    bays, bay = len(end.girders) - 1, end.girders[1].s - end.girders[0].s

    def string(low: float, high: float) -> list[Span]:
        return gathered(chain([end.plan(s, y) for s in places if low - 0.01 < s < high + 0.01], 0), 0)

    spans = string(*ends)
    changes = (end.axes.s_of((*span.end, 0)) for span in spans)
    first = max((s for s in changes if end.girders[0].s < s <= end.girders[1].s), default=None)
    if bays > 2 and first is not None and len(spans) > _SHORT_STRING:
        last = first + (bays - 1) * bay
        repeats = Span(end.plan(first, y), end.plan(last, y), suffix=f"({bays - 1} more bays, spaced as the first)")
        spans = [*string(ends[0], first), repeats, *string(last, ends[1])]
    view.dimension(side, spans, "Stirrups")


def piles_in_elevation(view: View, end: End, piles: Sequence[Part], *, hidden: bool) -> None:
    """Each broken off a little below the footing. With `hidden`, what the footing covers is dashed."""
    for pile in piles:
        (left, _), (right, _) = view.bounds(pile)
        s = end.s_of(pile)
        stop = view.at(end.axes.at(s, end.centre, end.bottom(s)))[1] - _PILE_STUB
        with view.within(bottom=stop):
            view.project([pile], end.abutment.of(Kind.FOOTING) if hidden else (), hidden=hidden)
        view.break_line((left, stop), (right, stop))
