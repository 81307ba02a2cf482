"""The temporary supports of prestressed beams."""

from collections.abc import Callable

from ...details.lengths import inches
from ...details.model import BarSet, Kind, Part
from ..backwall.cut import SQUARE
from ..backwall.girder_ends import beam_end, beam_section, end_plan
from ..callouts import on_line
from ..cutter import along_girder
from ..dimensions import Side, Span, chain
from ..graphics import Pen
from ..row.common import SUPPORT_DETAIL
from ..row.cut import Cut
from ..row.end import End
from ..shared.common import GIRDER_LINE, LEFT, RIGHT, UP, Detail
from ..shared.end import Girder
from ..view import View

_SUPPORT_SCALE = 8


def _support(end: End) -> tuple[Girder, Part, Part, BarSet]:
    girder = end.lowest_girder
    block, pad = (end.abutment.part(f"support.{girder.number}.{name}") for name in ("block", "pad"))
    return girder, block, pad, end.abutment.sets("footing.support")[0]


def support_elevation(end: End) -> Detail:
    girder, block, pad, hairpins = _support(end)
    view, y = View(_SUPPORT_SCALE, along_girder(end.axes), name=end.named("TEMPORARY SUPPORT")), block.centre[1]
    hairpin = view.bars(hairpins, [end.nearest_bar(hairpins, girder.s - 1 - end.bottom_width(girder) / 3)])[0]
    half, under, foot = end.bottom_width(girder) / 2, end.underside(girder, y), min(z for _, z in hairpin)
    top = under + 16
    with view.within(girder.s - half - 4, foot - 2, girder.s + half + 4, top):
        view.cut([end.abutment.part("footing"), block, girder.part], y)
        edges = view.cut([pad], y)
    view.break_line((girder.s - 7, top), (girder.s + 7, top), 0.2)
    view.line([(girder.s, foot - 1), (girder.s, top + 2)], GIRDER_LINE)
    view.label("℄ beam", (girder.s, top + 2), UP)
    left, right = girder.s - half, girder.s + half
    view.dimension(Side.LEFT, [Span((left, end.hinge(girder.s)), (left, under), suffix="min. at ℄")])
    view.dimension(Side.BOTTOM, chain([(left, end.hinge(left)), hairpin[0], hairpin[-1], (right, end.hinge(right))], 0))
    view.dimension(Side.BOTTOM, [Span((left, end.hinge(left)), (right, end.hinge(right)))])
    inset = inches(right - max(edges)[0])
    view.callout(
        f"{pad.designation} preformed joint\nfiller, held {inset} back\nfrom each edge", max(edges), toward=(1, 1)
    )
    view.callout("Concrete\nsupport", (right, under - 4), toward=RIGHT)
    view.callout(
        f"{hairpins.mark} hairpin", *on_line(sorted(hairpin)[-2:], (0.3, 0.5, 0.7)), toward=(-1, -1), inside=True
    )
    view.callout("Top of footing", (right + 2.5, end.hinge(right + 2.5)), toward=(1, -1), inside=True)
    return Detail(
        view,
        "TEMPORARY SUPPORT DETAIL",
        ("Cut along the abutment. Elevations are in the table of beams.",),
        SUPPORT_DETAIL,
    )


def support_section(end: End) -> Detail:
    girder, block, pad, hairpins = _support(end)
    cut = Cut.of(end, "TEMPORARY SUPPORT SECTION", girder.s, _SUPPORT_SCALE)
    view, at, under = cut.view, cut.at, end.underside(girder, block.centre[1])
    hairpin = end.nearest_bar(hairpins, girder.s - 1 - end.bottom_width(girder) / 3)
    bar_top, bar_foot = (at(hairpin.origin[1], z) for z in (hairpin.origin[2], float(hairpin.polyline[:, 2].min())))
    low, high = bar_foot[1] - 2, at(0, under + 9)[1]
    with view.within(bottom=low, right=-end.front + 3, top=high):
        view.cut([*end.abutment.of(Kind.FOOTING), *end.abutment.under("filler.hinge"), pad, girder.part], cut.s)
        corners = view.cut([block], cut.s)
    view.line([bar_top, bar_foot], Pen(f"rebar:{hairpins.series}"))
    view.break_line((-end.back, low), (-end.front, low), 0.2)
    view.break_line((-end.girder_end, high), (-end.front + 3, high))
    level = at(0, cut.hinge)[1]
    view.dimension(
        Side.BOTTOM, chain([(-end.back, low), (min(corners)[0], level), (max(corners)[0], level), (-end.front, low)], 0)
    )
    view.dimension(Side.LEFT, [Span(bar_top, at(hairpin.origin[1], under - pad.thickness))])
    view.callout("End of beam", (-end.girder_end, high - 3), toward=LEFT)
    view.callout(
        f"{hairpins.mark}, in the\nmiddle of the support",
        *on_line([bar_top, bar_foot], (0.6, 0.75)),
        toward=RIGHT,
        inside=True,
    )
    return Detail(view, "TEMPORARY SUPPORT, SIDE VIEW", (f"{SQUARE}.",))


def recipes() -> list[Callable[[End], Detail]]:
    return [beam_end, beam_section, end_plan, support_elevation, support_section]
