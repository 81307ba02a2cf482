"""The wing haunches: a plan of each, its bars in elevation, and the face that carries the rub plate."""

from ...details.geometry import Vec2
from ...details.lengths import inches
from ...details.model import Kind
from ..callouts import by_mark, counted, elevation_of, on_line
from ..cutter import FROM_ABOVE, Camera, cut
from ..dimensions import Side, Span, chain, gathered
from ..graphics import Dash, Figure, Pen
from ..linework import pen_for
from ..shared.common import DOWN, RIGHT, UP
from ..shared.marking import PHANTOM_WEIGHT, break_across, crossings, phantom
from ..view import View
from .common import HAUNCH_DETAILS, LAYOUT_LINE, head, silhouette
from .end import End, WingSide

_BEYOND = 14.0  # how much of the wing, and of the deck's end, shows beside a haunch
_UPRIGHTS = {"back": "back", "corner": "corner", "inner": "inner face", "light": "", "low": "to top of stem"}


def _level(end: End, wing: WingSide) -> float:
    """At which the plan is cut: through the deck's end, and any rub plates."""
    if wing is end.acute:
        return end.abutment.part("rub_plate.haunch").centre[2] - (0 if end.moving else 2.8)
    if end.jointed:
        return end.deck(wing.inner) - 24
    corners = end.deck_end.solid.vertices
    edge = end.ends[wing.outward > 0]
    zs = [z for x, y, z in corners.tolist() if abs(end.axes.s_of((x, y, z)) - edge) < 0.01]
    return (min(zs) + max(zs)) / 2 - 0.3


def _bars_in_plan(view: View, wing: WingSide) -> None:
    for role, words in _UPRIGHTS.items():
        for sets in by_mark(wing.sets(f"haunch.upright.{role}")).values():
            dots = [view.at(head(bar)) for each in sets for bar in each.bars]
            for dot in dots:
                view.circle(dot, sets[0].bars[0].size.radius, Pen(f"rebar:{sets[0].series}"), filled=role != "low")
            toward = (
                UP if role == "back" else (-wing.outward, -1) if role in ("corner", "inner") else (wing.outward, -1)
            )
            view.callout(f"{counted(sets)} {words}".strip(), *dots, toward=toward)
    for each in wing.sets("haunch.hoop"):
        line = view.bars(each, each.bars[-1:], far=each.role.endswith("low"))[0]
        shares = (0.78, 0.85, 0.3) if each.role.endswith("inner") else (0.8, 0.72, 0.88, 0.2)
        view.callout(each.mark, *on_line(line, shares), toward=DOWN)


def haunch_plan(end: End, wing: WingSide, scale: float) -> Figure:
    abutment, z, out = end.abutment, _level(end, wing), wing.outward
    view = View(scale, FROM_ABOVE, name=end.named(f"{wing.side} HAUNCH PLAN"), room={Side.BOTTOM: 0.75})
    upper, lower = ([corner[:2] for corner in wing.ring(which)] for which in ("top", "base"))
    xs = [x for x, _ in lower]
    left, right, top = min(xs) - _BEYOND, max(xs) + _BEYOND, max(end.back + _BEYOND, 10)
    with view.within(left=left, right=right, top=top, bottom=lower[0][1] - _BEYOND):
        view.cut([wing.haunch], -z)
        view.project([wing.wing, *[abutment.part("stem")] * (lower[0][1] < end.front + 1), wing.haunch])
        if end.moving:
            phantom(view, [end.deck_end], -z)
        elif end.jointed:
            view.cut([abutment.part("backwall")], -z)
        else:  # a level cut would run out of a sloping slab
            silhouette(view, [end.deck_end], elsewhere=True)
        view.cut(abutment.under(f"filler.haunch.{wing.side}"), -z)
        view.line([(left, end.reference), (right, end.reference)], LAYOUT_LINE)
    inside = left if out > 0 else right
    ring = cut(end.deck_end.solid, FROM_ABOVE, -z)[0] if end.moving else end.deck_end.solid.vertices[:, :2].tolist()
    rear = end.back if end.jointed else max(y for _, y in ring)
    view.break_line((inside, lower[0][1]), (inside, rear), 0.2)
    footprint = cut(wing.wing.solid, FROM_ABOVE, -end.base - 1)[0]
    break_across(view, footprint, *((1, top) if end.u_backs else (0, right if out > 0 else left)))
    _bars_in_plan(view, wing)
    for gap in abutment.under(f"filler.haunch.{wing.side}"):
        middle = end.plan(wing.inner - out * gap.thickness / 2 / end.axes.cos, min(end.back, 0) - 1 - 8 * end.jointed)
        words = ",\nbeside the deck" * end.jointed
        view.callout(f"{gap.designation} preformed\njoint filler{words}", middle, toward=(-out, 1 - 2 * end.jointed))
    for filler in abutment.under(f"filler.wing.{wing.side}"):
        at = on_line([wing.wing_point(f"root.{face}")[:2] for face in ("back", "front")], (0.3, 0.6))
        view.callout(f"{filler.designation} preformed\njoint filler", *at, toward=(out, 1))
    view.callout("Backwall" if end.jointed else end.deck_end_name.capitalize(), (inside + out * 4, rear), toward=UP)
    view.callout(end.reference_name, *((inside + out * step, end.reference) for step in (3, 6)), toward=(-out, -1))
    if wing is end.acute:
        plates = abutment.of(Kind.RUB_PLATE)
        view.cut(plates, -plates[0].centre[2])
        for plate in plates:
            studs = abutment.under(f"{plate.key}.stud")
            nearest = min(abs(stud.centre[2] - z) for stud in studs)
            view.project([stud for stud in studs if abs(abs(stud.centre[2] - z) - nearest) < 0.01])
        view.callout(f"Rub plates,\nsee sheet {end.sheet('RUB PLATE haunch')}", plates[1].centre[:2], toward=(-out, -1))
    roots = [wing.wing_point(f"root.{face}")[:2] for face in ("back", "front")]
    view.dimension(Side.TOP, chain([upper[1], upper[2], *roots * end.u_backs], 0))
    view.dimension(Side.BOTTOM, chain([lower[0], lower[3]], 0))
    outer = [upper[1], upper[0], lower[0], *roots[end.flared :] * (not end.u_backs)]
    view.dimension(Side.RIGHT if out > 0 else Side.LEFT, chain(outer, 1))
    if len(chain(outer, 1)) > 1:
        view.dimension(Side.RIGHT if out > 0 else Side.LEFT, [Span(upper[1], lower[0])])
    corner = "square corner" if not end.axes.skew else "acute corner" if out * end.axes.skew < 0 else "obtuse corner"
    remarks = (
        f"At the deck's {corner}. Its inner face is parallel to the {end.member}s.",
        "Space the upright bars evenly in each face, as shown.",
    )
    return view.finish(f"{wing.side.upper()} HAUNCH PLAN", *remarks, number=HAUNCH_DETAILS[wing.side])


def _from_inside(end: End, wing: WingSide) -> Camera:
    """Square to the haunch's inner face."""
    (x, y, _), (u, v, _), out = end.axes.rearward, end.axes.sideways, wing.outward
    return Camera((-out * x, -out * y, 0), (0, 0, 1), (out * u, out * v, 0))


def _face(view: View, end: End, wing: WingSide) -> tuple[float, list[Vec2]]:
    """Cuts just inside the inner face. Returns the distance of that face, and the outline."""
    distance = wing.outward * wing.inner * end.axes.cos
    return distance, view.cut([wing.haunch], distance + 0.01)


def haunch_elevation(end: End, wing: WingSide, scale: float) -> Figure:
    view = View(scale, _from_inside(end, wing), name=end.named(f"{wing.side} HAUNCH BARS"))
    distance, outline = _face(view, end, wing)
    left, right = min(outline)[0], max(outline)[0]
    with view.within(left=left - 12, right=right + 24):
        view.cut([end.abutment.part("footing")], distance + 0.01)
    footing = cut(end.abutment.part("footing").solid, view.camera, distance + 0.01)[0]
    for u in (left - 12, right + 24):
        break_across(view, footing, 0, u)
    (back,) = wing.sets("haunch.upright.back")
    feet = {back: list(back.bars[:1])} | {
        each: list(each.bars) for each in wing.sets("haunch.upright.corner", "haunch.upright.inner")
    }
    for each, bars in feet.items():
        lines = [view.camera.transform(bar.polyline)[:, :2].tolist() for bar in bars]
        with view.within(left=left - 12, right=right + 24):
            view.bars(each, bars)
        u, z = max(lines[len(lines) // 2], key=lambda point: point[1])
        words = ", feet toward\nthe other haunch" if each.role.endswith("inner") else ""
        view.callout(
            each.mark + words, *((u, level) for level in ((end.base - 8, end.base - 12) if words else (z - 9, z - 20)))
        )
    levels: list[Vec2] = []
    for each in wing.sets("haunch.hoop"):
        zs = [bar.origin[2] for bar in each.bars]
        ys = each.bars[0].polyline[:, 1]
        ends = [view.at(end.axes.at(wing.inner, y, 0))[0] for y in (float(ys.min()), float(ys.max()))]
        for z in zs:
            view.line([(u, z) for u in ends], Pen(f"rebar:{each.series}", weight=25))
        u = max(ends) if not each.role.endswith("inner") else (ends[0] + 3 * ends[1]) / 4
        words = " inner hoops,\n1 on each outer one" if each.role.endswith("inner") else " hoops"
        view.callout(counted([each]) + words, *((u, z) for z in zs[len(zs) // 3 :]), toward=RIGHT)
        if not each.role.endswith("inner"):
            levels += ((min(ends), z) for z in zs)
    view.dimension(Side.LEFT, gathered(chain([(left, end.base), *levels, (left, wing.top)], 1), 1), "Hoops")
    joint = [(u, end.top(wing.inner)) for u in (left, right)]
    view.line(joint, Pen("haunch", weight=18))
    view.callout("Permissible\nconstruction joint", joint[1], toward=RIGHT)
    view.callout(elevation_of("", wing.top), *((u, z) for u, z in outline if z > wing.top - 0.01), toward=UP)
    return view.finish(
        f"{wing.side.upper()} HAUNCH BARS", "At the inner face. The other upright bars stand on the footing."
    )


def rub_plate_face(end: End, wing: WingSide, scale: float) -> Figure:
    abutment, girder = end.abutment, end.girders[-1 if wing.outward > 0 else 0]
    view = View(scale, _from_inside(end, wing), name=end.named("RUB PLATE FACE"), room={Side.TOP: 0.45})
    plate, filler, stop = abutment.part("rub_plate.haunch"), abutment.part(f"filler.haunch.{wing.side}"), wing.top - 12
    (left, bottom), (right, top) = view.bounds(plate)
    stop = min(view.bounds(filler)[0][1], end.seat_level(girder) if end.moving else stop) - 8
    with view.within(bottom=stop):
        distance, outline = _face(view, end, wing)
    break_across(view, outline, 1, stop)
    first, last = min(outline)[0], max(outline)[0]
    edge = distance - filler.thickness - 0.01
    with view.within(left=first - 20, right=last + 20):
        deck = phantom(view, abutment.of(Kind.DECK), edge)
        phantom(view, [end.deck_end], edge)
        if end.moving:
            web = wing.outward * girder.s * end.axes.cos
            shift = (
                view.at(end.axes.at(wing.inner, 0, end.deck(wing.inner)))[0] - view.at(end.axes.at(girder.s, 0, 0))[0]
            )
            for line in cut(girder.part.solid, view.camera, web):
                view.line([(u + shift, z) for u, z in line], Pen("girder", Dash.PHANTOM, PHANTOM_WEIGHT))
    for u in (first - 20, last + 20):
        break_across(view, deck, 0, u)
    for ring in cut(filler.solid, view.camera, distance - filler.thickness / 2):
        view.line(ring, pen_for(filler))
    view.cut([plate], distance - plate.thickness / 2, 50)
    middle = (left + right) / 2
    slab = max(z for _, z in crossings(deck, 0, middle))
    view.dimension(
        Side.LEFT if wing.outward > 0 else Side.RIGHT,
        chain([(middle, bottom), (middle, top), (middle, slab), (middle, wing.top)], 1),
    )
    back = view.at(wing.ring("top")[2])
    view.dimension(Side.TOP, chain([back, (middle, top)], 0))
    view.line([(middle, bottom - 3), (middle, top + 1)], Pen("centreline", Dash.CENTRE))
    toward = (wing.outward, 0)
    view.callout(
        f"Rub plate,\n{plate.designation}",
        (right if wing.outward > 0 else left, (bottom + top) / 2),
        toward=toward,
        inside=True,
    )
    low = view.bounds(filler)[0][1]
    view.callout(
        f"{inches(filler.thickness)} preformed joint\nfiller, round the plate",
        (middle + wing.outward * (right - left) * 0.6, low + 0.5),
        toward=DOWN,
        inside=True,
    )
    view.callout("Top of deck", (middle + wing.outward * 14, slab), toward=UP)
    remark = f"At the acute corner. The deck and the {end.deck_end_name} are shown phantom."
    return view.finish(f"{wing.side.upper()} HAUNCH, INSIDE FACE", remark)
