"""The drainage trough: a section along it, its cantilever and waterproofing, and the table of its elevations."""

from ...details import lengths
from ...details.geometry import Grade, grade_through
from ...details.model import Kind
from ..callouts import elevation_of, on_line
from ..cutter import FROM_ABOVE, along_abutment, along_girder, cut
from ..dimensions import Side, Span, chain, gathered
from ..graphics import Dash, Figure, Pen
from ..layout import COLUMN_WIDTH
from ..shared.common import DOWN, GIRDER_LINE, LEFT, RIGHT, UP, finish_long, lap_spans, long_view
from ..shared.end import Piece
from ..shared.marking import break_across, call_dots, call_nearest, count_bars
from ..shared.topics import HALF, THREE_QUARTERS
from ..stem.common import enough, level
from ..stem.end import End
from ..tables import table
from ..view import View

_BELOW = 16.0  # how much of the stem shows under the trough


def _floor(end: End) -> Grade:
    return grade_through(end.abutment.lines["trough.floor"], end.axes)


def elevations(end: End) -> Figure:
    names = ("trough.{}.top", "trough.{}.bottom", "seat.{}")
    rows = [
        [str(girder.number), *(lengths.elevation(end.point(name.format(girder.number))[2]) for name in names)]
        for girder in sorted(end.girders, key=lambda each: each.number)
    ]
    header = [end.member.capitalize(), "Top of trough,\nElev. A", "Bottom of\ntrough, Elev. B", "Top of seat,\nElev. C"]
    title, foot = (
        f"TROUGH ELEVATIONS AT ABUTMENT {end.abutment.name}",
        f"All are on the centerline of the {end.member}.",
    )
    return table(title, header, rows, "cccc", COLUMN_WIDTH, 0.05, foot)


def along_trough(end: End, piece: Piece) -> Figure:
    name, abutment, floor, y = "SECTION ALONG TROUGH", end.abutment, _floor(end), (end.seat_line + end.reference) / 2
    view = long_view(end, name, piece, along_girder(end.axes), {Side.TOP: 0.55, Side.BOTTOM: 0.4})
    view.cut([*abutment.of(Kind.STEM), abutment.part("footing")], y)
    top = [(s, end.top(s)) for s in end.top.breaks(*end.stem_ends)]
    view.line([(top[0][0], floor(top[0][0])), *top, (top[-1][0], floor(top[-1][0]))], Pen("stem", Dash.PHANTOM, 25))
    for girder in end.girders:
        head = (girder.s, end.top(girder.s) + 16)
        view.line([(girder.s, floor(girder.s) - 8), head], GIRDER_LINE)
        view.label(f"℄ {end.member.capitalize()} {girder.number}", head, UP)
        view.callout(elevation_of("", floor(girder.s)), (girder.s, floor(girder.s)), toward=DOWN, inside=True)
    tips = [end.axes.s_of(point) for point in abutment.lines["trough.floor"]]
    for s, way in zip(tips[::2], (-1, 1), strict=True):
        view.callout(elevation_of("Tip", floor(s)), (s, floor(s)), toward=(way, 1))
        places = on_line([(tips[1], floor(tips[1])), (s, floor(s))], (0.3, 0.25, 0.35, 0.65, 0.7))
        view.callout(f"Falls {floor.steepest:.1%}", *places, toward=DOWN, inside=True)
    view.callout(elevation_of("Crest", floor(tips[1])), (tips[1], floor(tips[1])), toward=UP)
    gap = (end.girders[0].s + end.girders[1].s) / 2
    view.callout("Top of trough,\nin front of the cut", (gap, end.top(gap)), toward=UP)
    for side in end.sides:
        sets = abutment.sets(f"trough.long.{side}")
        drawn = count_bars(view, sets, f"{side} of the crest", DOWN, shares=(0.45, 0.55, 0.8, 0.2), inside=True)
        view.dimension(Side.TOP, lap_spans(sets, drawn, Side.TOP))
    (cross,) = abutment.sets("trough.cross.floor")
    dots = view.cut_bars(cross, y)
    view.callout(f"{len(cross.bars)}-{cross.mark}", *dots[len(dots) // 2 :], toward=DOWN, once=True, inside=True)
    view.dimension(
        Side.BOTTOM,
        gathered(chain([(s, end.bottom) for s in (*end.stem_ends, *(u for u, _ in dots))], 0), 0),
        cross.mark,
    )
    view.dimension(Side.TOP, chain([(s, floor(s)) for s in (*tips, *end.stem_ends)], 0))
    remark = f"Seen along the {end.member}s. The elevations at the {end.member}s are those of the trough's bottom."
    return finish_long(view, end, name, piece, (end.bottom, end.top(0)), remark)


def cantilever(end: End) -> Figure:
    """In plan, at the end on the right of the sheet."""
    abutment, side, root = end.abutment, end.sides[1], end.stem_ends[1]
    view, slab = (
        View(THREE_QUARTERS, FROM_ABOVE, name=end.named("TROUGH CANTILEVER")),
        abutment.part(f"cantilever.{side}"),
    )
    (left, outer), _ = view.bounds(slab)
    stop, tip, ys = left - 14, end.axes.s_of(abutment.lines["trough.floor"][-1]), (outer, end.seat_line, end.reference)
    view.project([slab])
    with view.within(left=stop):
        for y in ys[1:]:
            view.line([(stop, y), end.plan(root, y)], Pen("stem"))
        view.line([end.plan(root, y) for y in (outer - 8, end.reference)], Pen("stem"))
        long = abutment.sets(f"trough.long.{side}")[-1]
        lines = view.bars(long)
    view.break_line((stop, end.seat_line), (stop, end.reference))
    view.callout(long.mark, *((stop + 5, line[-1][1]) for line in lines), toward=UP)
    (cross,) = abutment.sets("trough.cross.cantilever")
    shown = [bar for bar in cross.bars if end.s_of(bar) > root]
    count_bars(view, [cross], "in all,\nhalf in each cantilever", RIGHT, {cross: shown})
    places = [end.plan(s, outer) for s in (root, *map(end.s_of, shown), tip)]
    view.dimension(Side.BOTTOM, gathered(chain(places, 0), 0))
    view.dimension(Side.BOTTOM, [Span(places[0], places[-1])])
    view.dimension(Side.RIGHT, chain([end.plan(tip, y) for y in ys], 1))
    view.dimension(Side.LEFT, gathered(chain([(stop, y) for y in (*ys[1:], *(line[-1][1] for line in lines))], 1), 1))
    view.callout("Curb", end.plan((root + tip) / 2, outer), toward=DOWN)
    view.callout("End of stem", end.plan(root, outer - 6), toward=LEFT)
    return view.finish("TROUGH CANTILEVER DETAIL", f"In plan, at the {side} end. The other is alike.")


def stem_end(end: End) -> Figure:
    """Through a cantilever, looking at the end of the stem."""
    abutment, s, floor = end.abutment, end.stem_ends[0], _floor(end)
    view = View(
        HALF if end.top(s) - end.base > 72 else THREE_QUARTERS, along_abutment(end.axes), name=end.named("STEM END")
    )
    slab = view.cut([abutment.part(f"cantilever.{end.sides[0]}")], s - 0.01)
    outline = cut(abutment.part("stem").solid, view.camera, s + 0.01)[0]
    view.line(outline, Pen("stem"))
    for role, words, toward, place in (
        ("level", "level", RIGHT, level),
        ("upright", "upright", DOWN, lambda bar: bar.origin[1]),
    ):
        for each in abutment.sets(f"stem.end.{role}"):
            near = [bar for bar in enough([each], place)[each] if end.s_of(bar) < sum(end.stem_ends) / 2]
            count_bars(view, [each], f"{words},\nboth ends together", toward, {each: near}, (0.1, 0.3, 0.9))
    call_dots(view, abutment.sets(f"trough.long.{end.sides[0]}"), s - 0.01, UP)
    under, top = min(z for _, z in slab), max(z for _, z in slab)
    view.dimension(Side.RIGHT, chain([(max(slab)[0], z) for z in (under, floor(s), top)], 1))
    view.dimension(Side.BOTTOM, chain([(-y, end.base) for y in (end.back, end.reference, end.seat_line, end.front)], 0))
    view.callout("Cantilever", (min(slab)[0], (under + floor(s)) / 2), toward=LEFT)
    return view.finish("END OF STEM", "Space these bars evenly, as shown. Widths are square to the abutment.")


def waterproofing(end: End) -> Figure:
    abutment, girder, floor = end.abutment, end.girders[0], _floor(end)
    s, view = girder.s + 0.01, View(THREE_QUARTERS, along_abutment(end.axes), name=end.named("TROUGH WATERPROOFING"))
    stop, top = max(floor(s) - _BELOW, end.base + 1), end.top(s)
    with view.within(bottom=stop):
        stem = view.cut([abutment.part("stem")], s)
    view.cut([abutment.part("backwall"), end.seat(girder)], s)
    break_across(view, stem, 1, stop)
    face, side, coat = -end.reference, -end.seat_line, abutment.part("waterproofing.stem")
    highest = max(z for outline in cut(coat.solid, view.camera, s) for _, z in outline)
    lined = [(face + 0.8, highest), (face + 0.8, floor(s) + 0.8), (side - 0.8, floor(s) + 0.8), (side - 0.8, top)]
    view.line(lined, Pen("waterproofing", Dash.HIDDEN))
    view.callout(f"{coat.designation}\nwaterproofing, full length", *on_line(lined[:2], (0.3, 0.5)), toward=RIGHT)
    call_nearest(view, abutment.sets("trough.cross.floor"), s, (0.5, 0.3), DOWN)
    for words, at in (
        ("A", (side, top)),
        ("B", ((face + side) / 2, floor(s))),
        ("C", (-end.bearing_line, end.seat_level(girder))),
    ):
        view.callout(f"Elev. {words}", at, toward=UP)
    view.dimension(Side.BOTTOM, chain([(u, stop) for u in (-end.back, face, side, -end.front)], 0))
    view.dimension(Side.RIGHT, [Span((side, floor(s)), (side, top), suffix="here")])
    view.callout("Face of backwall", (face, (highest + top) / 2), toward=LEFT)
    return view.finish(
        "TROUGH WATERPROOFING DETAIL", f"At {end.member} {girder.number}. For the elevations, see the table."
    )
