"""The details that abutments with a stem may share: rub plates, anchor bolts, and the limits of backfill."""

from ...details.geometry import moved
from ...details.lengths import inches
from ...details.model import Kind
from ..callouts import on_line
from ..cutter import FROM_ABOVE, across_girder, along_abutment
from ..dimensions import Side, Span, chain, gathered
from ..graphics import Pen
from ..shared.backfill import limits_of_backfill
from ..shared.common import CENTRE, DOWN, GIRDER_LINE, RIGHT, UP, Detail
from ..shared.marking import phantom
from ..view import View
from .common import LAYOUT_LINE, pile_stubs, silhouette
from .end import End


def rub_plate(end: End, which: str) -> Detail:
    """Its face, with the fill on the left; and beside that, its edge."""
    plate, studs = end.abutment.part(f"rub_plate.{which}"), end.abutment.under(f"rub_plate.{which}.stud")
    camera = across_girder(end.axes)
    height = float(plate.solid.vertices[:, 2].max() - plate.solid.vertices[:, 2].min())
    view = View(4 if height < 20 else 12 if height < 75 else 16, camera, name=end.named(f"RUB PLATE {which}"))
    view.project([plate, *studs])
    (left, bottom), (right, top), heads = *view.bounds(plate), [view.at(stud.rod.start) for stud in studs]
    edge, stud = right + view.inches(0.8), studs[0].rod
    outline = [(edge, bottom), (edge + plate.thickness, bottom), (edge + plate.thickness, top), (edge, top)]
    view.line([*outline, outline[0]], Pen("rub_plate"))
    for z in sorted({round(z, 3) for _, z in heads}):
        (u0, u1), r = (edge + plate.thickness, edge + plate.thickness + stud.length), stud.diameter / 2
        view.line([(u0, z - r), (u1, z - r), (u1, z + r), (u0, z + r)], Pen("stud"))
    view.dimension(Side.LEFT, gathered(chain([(left, bottom), *heads, (left, top)], 1), 1))
    view.dimension(Side.LEFT, [Span((left, bottom), (left, top))])
    view.dimension(Side.BOTTOM, chain([(left, bottom), *sorted(heads, key=lambda head: head[1]), (right, bottom)], 0))
    view.dimension(Side.BOTTOM, [Span((left, bottom), (right, bottom))])
    text = f"{inches(plate.thickness)} stainless steel\nplate, ASTM A276\nType 316"
    view.callout(text, (edge + plate.thickness / 2, top), toward=(1, 1))
    ends = ((edge + plate.thickness + stud.length, z) for _, z in heads)
    view.callout(f"{len(studs)} studs,\n{studs[0].designation}", *ends, toward=RIGHT)
    on = "HAUNCH" if which == "haunch" else {"units": "SLAB UNIT"}.get(end.deck_end.key, end.deck_end.key.upper())
    return Detail(view, f"RUB PLATE DETAIL, {on}", ("The fill is to the left.",))


def anchor_bolts(end: End) -> Detail:
    girder, axes = end.typical_girder, end.axes
    view, (first, last) = View(12, FROM_ABOVE, name=end.named("ANCHOR BOLTS")), end.seat_ends(girder)
    bolts, y = end.along(end.abutment.under(f"bearing.{girder.number}.bolt")), end.bearing_line
    view.project([end.seat(girder), *bolts])
    silhouette(view, end.abutment.bearing(girder.number), elsewhere=True)
    for level, pen, words, toward in (
        (y, CENTRE, "℄ bearings", RIGHT),
        (end.reference, LAYOUT_LINE, end.reference_name, UP),
        (end.front, Pen("stem"), "Face of stem", DOWN),
    ):
        line = [end.plan(first - 6, level), end.plan(last + 6, level)]
        view.line(line, pen)
        view.callout(words, *on_line(line, (0.98, 0.94)), toward=toward)
    foot, centre = end.plan(girder.s, end.front - 5), end.plan(girder.s, y)
    view.line([foot, end.plan(girder.s, end.reference + 4)], GIRDER_LINE)
    view.callout(f"℄ {end.member}", foot, toward=DOWN)
    places = [view.at(bolt.centre) for bolt in bolts]
    view.dimension(Side.TOP, chain([end.plan(first, y), *places, centre, end.plan(last, y)], 0))
    view.dimension(
        Side.LEFT, chain([end.plan(first, level) for level in (end.front, y, end.seat_line, end.reference)], 1)
    )
    if axes.skew:
        view.angle(centre, 270, 270 + axes.skew, 0.8, "skew")
    embedded = inches(end.seat_level(girder) - bolts[1].rod.start[2])
    text = f"{inches(bolts[1].rod.diameter)} ø anchor bolt,\nset {embedded} deep (typ.)"
    view.callout(text, view.at(moved(bolts[1].centre, (0.7, -0.7, 0), 0.5)), toward=(1, -1))
    return Detail(view, "TYPICAL ANCHOR BOLT LAYOUT", ("The bearing is shown phantom.",))


def backfill(end: End, scale: float) -> Detail:
    abutment, limits = end.abutment, end.abutment.lines["backfill"]
    s, view = end.axes.s_of(limits[0]), View(scale, along_abutment(end.axes), name=end.named("BACKFILL"))
    view.cut([abutment.part("footing"), *abutment.of(Kind.STEM, Kind.BACKWALL, Kind.EXTENSION, Kind.EPS)], s)
    with view.within(right=-end.front):
        units = [min(end.girders, key=lambda each: abs(each.s - s))] if abutment.type == "stub" else []
        phantom(view, abutment.of(Kind.DECK, Kind.APPROACH_SLAB), s)
        for unit in units:
            phantom(view, [unit.part], s + (1 if unit.s > s else -1))  # clear of the joint between two
    pile_stubs(view, end, [row[len(row) // 2] for row in end.rows if row])
    top, eps = limits[-1][2], abutment.of(Kind.EPS)
    wall = [(-end.heel, end.base), (-end.back, end.base)]
    if end.moving:
        (left, under), _ = view.bounds(eps[0] if eps else end.deck_end)
        under = end.top(s)
        wall += [(-end.back, under), (left, under), (left, top)]
    else:
        wall.append((-end.back, top))
    view.ground([(-y, end.point("berm")[2]) for y in (end.front, end.toe - 12)])
    return limits_of_backfill(view, end, wall, end.deck(s))
