"""The details of the concrete: the hinge, and the limits of the backfill."""

from ...details.lengths import feet_inches
from ...details.model import Kind
from ..backwall.cut import SQUARE
from ..callouts import on_line
from ..dimensions import Side, Span, chain
from ..graphics import Pen
from ..shared.common import CENTRE, UP, Detail
from .common import HINGE_DETAIL, piles_in_elevation
from .cut import Cut
from .end import End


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
    toe, heel, crest, top = (view.at(point) for point in limits)
    view.line([toe, heel, crest, top], Pen("backfill"))
    view.hatch([(-end.behind, toe[1]), heel, crest, (-end.behind, top[1])], (45.0,), 0.2)
    view.ground([at(y, end.berm(cut.s)) for y in (end.front, abutment.lines["berm"][0][1])])
    view.dimension(Side.BOTTOM, chain([crest, heel, toe], 0))
    view.dimension(Side.LEFT, [Span(heel, crest)])
    view.dimension(Side.RIGHT, [Span(at(end.front, cut.bottom), at(0, cut.top))])
    view.callout("Select backfill", *on_line([crest, top], (0.45, 0.55, 0.35)), toward=UP)
    view.callout(f"Slope {abutment.slopes['backfill']:g}:1", *on_line([heel, crest], (0.35, 0.5)), toward=(-1, -1))
    below = feet_inches(at(0, cut.top)[1] - top[1])
    view.callout(f"{below} below\nfinished grade", *on_line([crest, top], (0.05, 0.12)), toward=UP)
    return Detail(view, "LIMITS OF SELECT BACKFILL", ("In the middle of the abutment.", f"{SQUARE}."))
