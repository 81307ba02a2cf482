"""The detail of the approach slab seat."""

from ...details.model import Kind
from ..callouts import on_line
from ..dimensions import Side, Span, chain
from ..shared.common import LEFT, REFERENCE, UP, Detail
from .cut import SQUARE, Cut
from .end import SEAT_DETAIL, WallEnd


def seat(end: WallEnd) -> Detail:
    cut = Cut.of(end, "SEAT DETAIL", end.typical_bay, 12)
    view, at, abutment = cut.view, cut.at, end.abutment
    stop, top, corner = at(0, max(cut.seat - 30, cut.base + 2))[1], at(0, cut.top), at(end.back, cut.seat)
    view.room[Side.TOP] = 0.55
    with view.within(bottom=stop):
        view.cut(abutment.of(Kind.BACKWALL, Kind.EPS), cut.s)
        ties = cut.bent("backwall.tie.deck") | cut.bent("backwall.tie.slab")
    breaks = cut.slabs(end.back + 32, end.front - 8)
    view.break_line((-end.behind, stop), (-end.front, stop), 0.7)
    view.line([top, at(0, cut.top + 5)], REFERENCE)
    view.dimension(Side.TOP, [Span(corner, top, suffix="seat")])
    view.callout("End of slab", at(0, cut.top + 4), toward=(1, 1))
    for bar_set, line in ties.items():
        shown = [point for point in on_line(line, (0.1, 0.2, 0.3, 0.45, 0.55, 0.7, 0.8)) if point[1] > stop]
        view.callout(bar_set.mark, *shown)
        if bar_set.role.endswith("deck"):
            joint = breaks[Kind.DECK][0]
            view.dimension(Side.RIGHT, chain([max(line, key=lambda point: point[1]), joint], 1))
        else:
            foot = min(line, key=lambda point: point[1])
            view.dimension(Side.BOTTOM, [Span((-end.back, stop), (foot[0], max(foot[1], stop)))])
            view.dimension(Side.LEFT, [Span(corner, min(line))])
    view.dimension(Side.LEFT, [Span(corner, top)])
    if slab := breaks.get(Kind.APPROACH_SLAB):
        corners = view.camera.transform(abutment.part("approach_slab").solid.vertices)
        heel = sorted({round(float(u), 3) for u in corners[:, 0]})[-2]
        view.dimension(Side.TOP, [Span((heel, corner[1]), top, suffix="slab seat")])
        view.callout("Approach slab,\nby others", *on_line([top, slab[1]], (0.55, 0.7, 0.85)), toward=UP)
    for part in abutment.of(Kind.EPS):
        view.callout(f"{part.designation} EPS", (-end.behind, (stop + corner[1]) / 2), toward=LEFT)
    return Detail(view, "APPROACH SLAB SEAT DETAIL", (f"{SQUARE}.",), SEAT_DETAIL)
