"""The sections through a deck extension, and the detail of a buried approach slab."""

from dataclasses import dataclass, replace

from ...details.geometry import Vec2
from ...details.model import Kind
from ..callouts import by_mark, on_line
from ..cutter import along_abutment
from ..cutter import cut as sliced
from ..dimensions import Side, Span, chain, gathered
from ..graphics import Dash, Figure, Pen
from ..shared.common import CENTRE, DOWN, LEFT, REFERENCE, RIGHT, UP, Detail
from ..shared.marking import break_across, crossings
from ..view import View
from .end import End

SLAB_DETAIL = 1
_SQUARE = "Widths are square to the abutment."
_WALL_SHOWN = 13.0  # below the extension
_SLAB_SHOWN = 30.0


@dataclass(frozen=True, eq=False)
class _Cut:
    """At `s`, parallel to the girders, with the fill on the left."""

    end: End
    s: float
    view: View

    @staticmethod
    def of(end: End, name: str, s: float, scale: float) -> "_Cut":
        return _Cut(end, s, View(scale, along_abutment(end.axes), name=end.named(name)))

    @property
    def under(self) -> float:
        return self.end.underside_line(self.s)

    def top(self, y: float) -> Vec2:
        return -y, self.end.top(self.s, y)

    def slab(self, far: float) -> list[Vec2]:
        """Broken off at the y of `far`. Returns the two ends of the break."""
        with self.view.within(right=-far):
            corners = self.view.cut([self.end.slab], self.s)
        ends = crossings(corners, 0, -far)
        self.view.break_line(ends[0], ends[-1])
        return ends

    def wall(self, stop: float) -> None:
        """The backwall down to `stop`, or nearly to its foot, with its filler."""
        abutment = self.end.abutment
        outlines = sliced(abutment.part("backwall").solid, self.view.camera, self.s)
        stop = max(stop, min(z for outline in outlines for _, z in outline) + 0.5)
        with self.view.within(bottom=stop):
            corners = self.view.cut(abutment.of(Kind.BACKWALL), self.s)
        break_across(self.view, corners, 1, stop)
        self.view.cut(abutment.under("filler.backwall") + abutment.under("joint"), self.s)
        for filler in abutment.under("filler.backwall"):
            words = f"{filler.designation} expanded rubber\njoint filler"
            self.view.callout(words, (-self.end.wall[1], self.under - filler.thickness / 2), toward=(-1, -1))


def _section(end: End, letter: str, s: float, scale: float, bottom: str) -> tuple[_Cut, list[Vec2], list[Vec2]]:
    """What both sections show. Also returns the break in the deck, and the dots of the bars across."""
    cut = _Cut.of(end, f"SECTION {letter}", s, scale)
    view, (face, back), stop = cut.view, end.wall, cut.under - _WALL_SHOWN
    view.room.update({Side.LEFT: 0.35, Side.TOP: 0.45, Side.BOTTOM: 0.3, Side.RIGHT: 0.3})
    broken = cut.slab(end.span_end)
    cut.wall(stop)
    view.line([cut.top(0), (0, cut.top(0)[1] + 4)], REFERENCE)
    view.callout("End of slab", (0, cut.top(0)[1] + 3), toward=UP)
    view.line([(-face, cut.under), (-face, cut.top(face)[1] + 9)], Pen("layout_line", Dash.CENTRE))
    view.label("Face of backwall", (-face, cut.top(face)[1] + 9), UP)
    view.callout("Backwall", *((-back, stop + rise) for rise in (3, 5)), toward=LEFT)
    view.line([(-end.bearing_line, stop), (-end.bearing_line, cut.top(end.bearing_line)[1] + 4)], CENTRE)
    view.callout("℄ bearings", (-end.bearing_line, cut.top(end.bearing_line)[1] + 3), toward=UP)
    for bar_set in (end.top_bars, *end.abutment.sets(bottom)):
        bar = end.nearest_bar(bar_set, s)
        line = end.deck if bar_set is end.top_bars else end.underside_line
        lift = line(s) - line(end.s_of(bar))  # of the nearest bar, to where one on the cut would lie
        (drawn,) = view.bars(bar_set, [replace(bar, origin=(*bar.origin[:2], bar.origin[2] + lift))])
        top = bar_set is end.top_bars
        view.callout(
            bar_set.mark, *on_line(drawn, (0.3, 0.2, 0.4) if top else (0.95, 0.85, 0.05)), toward=UP if top else DOWN
        )
    across: list[Vec2] = []
    for mark, sets in by_mark(end.abutment.sets("extension.across")).items():
        if dots := [dot for each in sets for dot in view.cut_bars(each, s)]:
            view.callout(mark, *dots, toward=DOWN)
            across += dots
    return cut, broken, across


def at_girder(end: End, scale: float) -> Figure:
    girder = end.typical_girder
    cut, _, _ = _section(end, "G", girder.s, scale, "extension.bottom.short")
    view, (face, back), stop = cut.view, end.wall, cut.under - _WALL_SHOWN
    stop = max(stop, end.underside(girder, end.girder_end) + 0.3 * end.girder_depth)
    with view.within(right=-end.span_end, bottom=stop):
        view.project([girder.part])
    head = end.underside(girder, end.span_end) + end.girder_depth
    view.break_line((-end.girder_end, stop), (-end.span_end, stop), 0.7)
    view.break_line((-end.span_end, stop), (-end.span_end, head))
    view.callout(f"{end.member.capitalize()} {girder.number}", (-end.span_end - 14, stop), toward=DOWN)
    low = cut.under - _WALL_SHOWN
    points = [(0.0, cut.under), (-back, low), (-face, low), (-end.girder_end, stop), (-end.bearing_line, low)]
    view.dimension(Side.BOTTOM, chain(points, 0))
    view.dimension(Side.LEFT, [Span((0, cut.under), cut.top(0))])
    return view.finish("SECTION G-G", f"At {end.member} {girder.number}. {_SQUARE}")


def between_girders(end: End, scale: float) -> Figure:
    cut, broken, across = _section(end, "H", end.typical_bay, scale, "extension.bottom.full")
    view, back, low = cut.view, end.wall[1], cut.under - _WALL_SHOWN
    bearing, front = -end.bearing_line, (-end.front, cut.under)
    diaphragm = [(bearing - 2, low + 3), (bearing - 2, cut.under), (bearing + 2, cut.under), (bearing + 2, low + 3)]
    for side in (diaphragm[:2], diaphragm[2:]):
        view.line(side, Pen("girder", Dash.PHANTOM))
    view.break_line(diaphragm[0], diaphragm[-1])
    view.callout("End diaphragm,\nby others", (bearing + 2, low + 6), toward=RIGHT)
    view.callout("Slope 1:1", (front[0] + 1, front[1] + 1), toward=(1, -1))
    lines = [dot for index, dot in enumerate(across) if all(abs(dot[0] - other[0]) > 1 for other in across[:index])]
    view.dimension(Side.TOP, chain([cut.top(0), cut.top(end.bearing_line), front], 0))
    view.dimension(Side.BOTTOM, gathered(chain([(0.0, cut.under), *lines], 0), 0), "Bars across")
    view.dimension(Side.LEFT, [Span((0, cut.under), cut.top(0))])
    x, y, z = end.top_bars.bars[0].polyline[0].tolist()
    centre = (-end.span_end - 1, broken[-1][1] - (end.top(end.axes.s_of((x, y, z)), y) - z))
    view.dimension(Side.RIGHT, [Span(centre, broken[-1], suffix="to ℄ bars")])
    view.dimension(Side.RIGHT, chain(broken, 1))
    if end.abutment.under("underdrain"):
        name = end.named("BURIED APPROACH SLAB")
        view.detail_mark(SLAB_DETAIL, name, (-back, cut.under - _WALL_SHOWN + 4), 3, (-1, -0.3))
    return view.finish("SECTION H-H", f"Between {end.member}s. {_SQUARE}", "The table gives the depth elsewhere.")


def buried_slab(end: End) -> Detail:
    cut, abutment = _Cut.of(end, "BURIED APPROACH SLAB", end.girders[0].s, 12), end.abutment
    view, (face, back), drain = cut.view, end.wall, abutment.part("underdrain")
    with view.within(left=-_SLAB_SHOWN):
        corners = view.cut([abutment.part("approach_slab")], cut.s)
    broken = crossings(corners, 0, -_SLAB_SHOWN)
    view.break_line(broken[0], broken[-1])
    seat, top = crossings(corners, 0, -back - 0.01)
    heel = -float(abutment.part("backwall").solid.vertices[:, 1].max())
    cut.slab(face - 2)
    cut.wall(seat[1] - 8)
    pipe = view.cut([drain], cut.s)
    view.line([cut.top(0), cut.top(_SLAB_SHOWN)], Pen("ground"))
    view.callout("Finished grade", cut.top(_SLAB_SHOWN / 2), toward=UP)
    view.callout("End of slab", (0, cut.top(0)[1] - 4), toward=LEFT)
    view.callout(f"{drain.designation} perforated\nunderdrain", min(pipe), toward=LEFT)
    view.callout("Buried approach slab,\nby others", *on_line([seat, broken[0]], (0.6, 0.8)), toward=DOWN)
    view.dimension(
        Side.BOTTOM, [Span((heel, seat[1]), (-back, seat[1]), suffix="seat"), Span((-back, seat[1]), (-face, seat[1]))]
    )
    view.dimension(Side.RIGHT, chain([(-back, seat[1]), (-back, top[1]), (-back, cut.under)], 1))
    return Detail(view, "BURIED APPROACH SLAB DETAIL", (_SQUARE,), SLAB_DETAIL)
