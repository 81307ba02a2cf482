"""The details of the concrete: the hinge, and the limits of the backfill."""

from ...details.model import Kind
from ..backwall.cut import SQUARE
from ..dimensions import Side, Span, chain
from ..row.common import HINGE_DETAIL, piles_in_elevation
from ..row.cut import Cut
from ..row.end import End
from ..shared.backfill import limits_of_backfill
from ..shared.common import CENTRE, UP, Detail


def hinge(end: End) -> Detail:
    dowel, fillers = end.nearest(end.abutment.of(Kind.DOWEL), end.typical_bay), end.abutment.under("filler.hinge")
    cut = Cut.of(end, "HINGE DETAIL", end.s_of(dowel), 8)
    view, level = cut.view, cut.at(0, cut.hinge)[1]
    foot, head = view.at(dowel.rod.start), view.at(dowel.rod.end)
    with view.within(bottom=foot[1] - 4, top=head[1] + 4):
        view.cut(end.abutment.of(Kind.FOOTING, Kind.BACKWALL), cut.s)
        strips = view.cut(fillers, cut.s)
    view.project([dowel])
    for z in (foot[1] - 4, head[1] + 4):
        view.break_line((-end.back, z), (-end.front, z), 0.2)
    view.line([(foot[0], foot[1] - 2.5), (head[0], head[1] + 7)], CENTRE)
    view.label("℄ integral abutment", (head[0], head[1] + 7), UP)
    view.dimension(Side.BOTTOM, chain([(u, level) for u, _ in strips], 0))
    view.dimension(Side.LEFT, chain([foot, (-end.back, level), head], 1))
    side = [(head[0] + dowel.rod.diameter / 2, head[1] - drop) for drop in (2, 4)]
    view.callout(f"{dowel.designation}\nplain dowel", *side, toward=(1, 1), inside=True)
    view.callout(
        f"{fillers[0].designation} preformed\njoint filler,\neach side", (-end.front - 1.5, level), toward=(1, -1)
    )
    view.callout(
        "Concrete bears\non this strip", (foot[0] + 2.5, level), (foot[0] - 2.5, level), toward=UP, inside=True
    )
    return Detail(view, "HINGE DETAIL", (f"{SQUARE}.",), HINGE_DETAIL)


def backfill(end: End, scale: float) -> Detail:
    abutment, limits = end.abutment, end.abutment.lines["backfill"]
    cut = Cut.of(end, "BACKFILL", end.axes.s_of(limits[0]), scale)
    view, at = cut.view, cut.at
    cut.concrete()
    cut.slabs(end.back + 50, end.span_end)
    piles_in_elevation(view, end, [end.nearest(abutment.of(Kind.PILE), cut.s)], hidden=False)
    view.ground([at(y, end.berm(cut.s)) for y in (end.front, abutment.lines["berm"][0][1])])
    view.dimension(Side.RIGHT, [Span(at(end.front, cut.bottom), at(0, cut.top))])
    wall = [(-end.behind, view.at(point)[1]) for point in (limits[0], limits[-1])]
    return limits_of_backfill(view, end, wall, at(0, cut.top)[1])
