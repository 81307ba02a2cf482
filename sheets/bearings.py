"""The sheet of the elastomeric bearings that are designed here: three views of one, their data, and notes."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property, partial

from ..details.geometry import Vec2, Vec3, dot, moved
from ..details.lengths import inches
from ..details.model import Abutment, Part
from .callouts import on_line
from .cutter import FROM_ABOVE, FROM_SPAN, Camera, across_girder, cut
from .dimensions import Side, Span, chain
from .graphics import Dash, Figure, Pen
from .layout import COLUMN_WIDTH
from .packing import Topic
from .scaling import Choices, chosen
from .shared.common import CENTRE, DOWN, GIRDER_LINE, LEFT, RIGHT, UP, Detail
from .shared.end import AnyEnd
from .shared.marking import PHANTOM_WEIGHT, break_across
from .shared.topics import banner, drawn_once, owner
from .tables import notes, table
from .view import View

_STEEL, _SEAT, _HIDDEN = Pen("bearing", weight=50), Pen("pedestal", weight=70), Pen("bearing", Dash.HIDDEN, 18)
_GIRDER_SHOWN = 3.0  # above its underside


@dataclass(frozen=True, eq=False)
class _End(AnyEnd):
    """With the bearing of its typical girder."""

    @cached_property
    def pad(self) -> Part:
        return self.abutment.bearing(self.typical_girder.number)[0]

    @cached_property
    def plate(self) -> Part:
        return self.abutment.bearing(self.typical_girder.number)[1]

    @cached_property
    def bolts(self) -> list[Part]:
        return self.along(self.abutment.under(f"{self.pad.key}.bolt"))

    @property
    def foot(self) -> Vec3:
        """The middle of the pad's underside."""
        return (*self.pad.centre[:2], float(self.pad.solid.vertices[:, 2].min()))

    @property
    def hole(self) -> str:
        if self.plate.holes:
            return f"{inches(self.plate.holes[0].diameter)} ø hole"
        seen = Camera(self.axes.sideways, self.axes.rearward, FROM_ABOVE.away).transform(self.plate.slots[0].vertices)
        wide, long, _ = (seen.max(axis=0) - seen.min(axis=0)).tolist()
        return f"{inches(wide)} x {inches(long)} slot"


def _distance(view: View, point: Vec3) -> float:
    return dot(point, view.camera.away)


def _plan(end: _End, scale: float) -> Detail:
    axes, pad, plate = end.axes, end.pad, end.plate
    view = View(scale, Camera(axes.sideways, axes.rearward, FROM_ABOVE.away), name=end.named("BEARING PLAN"))
    under = -float(plate.solid.vertices[:, 2].min()) - 0.05
    (outline,) = cut(plate.solid, view.camera, under)
    view.line(outline, _STEEL)
    view.line(cut(pad.solid, view.camera, -pad.centre[2])[0], _HIDDEN)
    view.holes(plate)
    for slot in plate.slots:
        view.line(cut(slot, view.camera, under)[0], Pen("bearing"))
    view.project(end.bolts)
    (u, v), bolts = view.at(end.foot), [view.at(bolt.centre) for bolt in end.bolts]
    ((left, low), (right, high)), (near, far) = view.bounds(plate), view.bounds(pad)
    girder = [(u, low - 2), (u, high + 2)]
    reach = (right - u + 2) / axes.cos
    line = [view.at(moved(end.foot, (1, 0, 0), way * reach)) for way in (-1, 1)]
    view.line(girder, GIRDER_LINE)
    view.line(line, CENTRE)
    view.label(f"℄ {end.member}", girder[0], DOWN)
    turned = f",\nturned {'clockwise' if axes.skew > 0 else 'counterclockwise'}" * (abs(axes.skew) > 1)
    view.callout(f"℄ bearings{turned}", line[1], toward=RIGHT)
    sides = [sorted((at for at in outline if abs(at[0] - x) < 0.01), key=lambda at: at[1]) for x in (left, right)]
    ends = [sorted(at for at in outline if abs(at[1] - y) < 0.01) for y in (low, high)]
    view.dimension(Side.TOP, [Span((near[0], far[1]), far, suffix="pad")])
    view.dimension(Side.TOP, chain([sides[0][-1], *bolts, (u, v), sides[1][-1]], 0))
    view.dimension(Side.TOP, [Span(sides[0][-1], sides[1][-1], suffix="sole plate")])
    view.dimension(Side.LEFT, [Span(near, (near[0], far[1]), suffix="pad")])
    view.dimension(Side.LEFT, [Span(ends[0][0], ends[1][0], suffix="sole plate")])
    if len(outline) > 5:  # its corners are clipped
        view.dimension(Side.BOTTOM, chain([sides[0][0], *ends[0], sides[1][0]], 0))
    if abs(axes.skew) > 1:
        view.dimension(Side.RIGHT, chain([ends[0][-1], *sides[1], bolts[1], ends[1][-1]], 1))
        view.angle((u, v), 0, -axes.skew, 0.4 * (far[0] - u) / scale + 0.6, "skew")
        view.line([(u, v), (far[0] - 1, v)], CENTRE)
    radius = end.bolts[1].rod.diameter / 2
    view.callout(
        f"Anchor bolt in\n{end.hole} (typ.)",
        *((x + side * radius, y) for (x, y), side in zip(bolts, (-1, 1), strict=True)),
    )
    view.callout("Sole plate", *on_line(outline, (0.1, 0.35, 0.6, 0.85)), toward=DOWN)
    return Detail(view, "BEARING PLAN", (f"The fill is up the sheet. The {end.member} is not shown.",))


def _layers(view: View, end: _End, left: float, right: float) -> list[Vec2]:
    """The pad and its shims, cut through its middle, on a seat between these. Returns the middle of each shim."""
    distance, z = _distance(view, end.foot), end.foot[2]
    view.line([(left, z), (right, z)], _SEAT)
    view.cut([end.pad], distance, _STEEL.weight)
    shims = [cut(shim, view.camera, distance)[0] for shim in end.pad.slots]
    for shim in shims:
        view.hatch(shim, (), 0.0, "bearing")
    return [(view.at(end.foot)[0], (min(v for _, v in shim) + max(v for _, v in shim)) / 2) for shim in shims]


def _section(end: _End, scale: float) -> Detail:
    view, pad = View(scale, across_girder(end.axes), name=end.named("BEARING SECTION")), end.pad
    distance, (u, z), (near, far) = _distance(view, end.foot), view.at(end.foot), view.bounds(pad)
    plate = view.cut([end.plate], distance, _STEEL.weight)
    view.hatch(plate, (45.0,), 0.1)
    (left, _), (right, _), top = min(plate), max(plate), far[1] + end.plate.thickness
    shims = _layers(view, end, left - 2, right + 2)
    view.line([(u, z - 1.5), (u, top + 1.5)], CENTRE)
    view.label("℄ bearings", (u, top + 1.5), UP)
    view.dimension(Side.LEFT, chain([near, (left, far[1]), (u, top)], 1))
    view.dimension(Side.LEFT, [Span(near, (u, top), suffix="at ℄")])
    view.dimension(Side.BOTTOM, chain([near, (u, z), (far[0], z)], 0))
    data, inside = dict(pad.data), far[0] - 1
    edge = inches(far[0] - float(view.camera.transform(pad.slots[0].vertices)[:, 0].max()))
    view.callout(
        f"Steel shims, {data['Steel shims']},\n{edge} clear of the sides", (inside, shims[-1][1]), toward=RIGHT
    )
    view.callout(f"Inner layers,\n{data['Inner layers']}", (inside, (shims[0][1] + shims[1][1]) / 2), toward=RIGHT)
    view.callout(f"Cover layers,\n{data['Cover layers']}", (inside - 1, z + 0.08), toward=(1, -1))
    bevel = data["Bevel, toward the fill"]
    words = "Sole plate" + f", beveled\n{bevel} toward the fill" * (bevel != "None")
    view.callout(words, (right - 1.5, top - end.plate.thickness / 3), toward=(1, 1))
    view.callout("Seat", (left - 1.5, z), toward=DOWN)
    return Detail(view, "BEARING SECTION", (f"Along the {end.member}, with the fill to the left.",))


def _elevation(end: _End, scale: float) -> Detail:
    axes, girder = end.axes, end.typical_girder
    view = View(scale, Camera(axes.sideways, (0, 0, 1), axes.rearward), name=end.named("BEARING BOLTS"))
    (u, z), top = view.at(end.foot), view.bounds(end.pad)[1][1]
    (left, _), (right, _), high = *view.bounds(end.plate), top + end.plate.thickness
    view.line([(left, top), (right, top), (right, high), (left, high), (left, top)], _STEEL)
    _layers(view, end, left - 2, right + 2)
    view.project(end.bolts)
    stop = high + _GIRDER_SHOWN + 6 * end.prestressed
    outline = cut(girder.part.solid, replace(view.camera, away=FROM_SPAN.away), end.foot[1])[0]
    with view.within(top=stop):
        view.line(outline, Pen("girder", Dash.PHANTOM, PHANTOM_WEIGHT))
    break_across(view, outline, 1, stop)
    view.line([(u, z - 2), (u, stop + 2)], GIRDER_LINE)
    view.label(f"℄ {end.member}", (u, stop + 2), UP)
    (tip, head), (other, _) = ([view.at(bolt.rod.start), view.at(bolt.rod.end)] for bolt in end.bolts)
    view.dimension(Side.LEFT, chain([tip, (left - 2, z), head], 1))
    view.dimension(Side.BOTTOM, chain([tip, (u, z - 2), other], 0))
    bolt = end.bolts[1]
    side = (other[0] + bolt.rod.diameter / 2, (other[1] + z) / 2)
    view.callout(f"{bolt.designation}\nanchor bolt, with\nnut and washer (typ.)", side, toward=LEFT, inside=True)
    view.callout("Seat", (right + 1.5, z), toward=(1, -1))
    return Detail(view, "BEARING AND BOLTS", (f"Seen along the {end.member}, from the span.",))


def _data(ends: Sequence[_End]) -> Figure:
    items = zip(*((*end.pad.data, ("Anchor bolts, 2 each", end.bolts[0].designation)) for end in ends), strict=True)
    rows = [[each[0][0], *(value for _, value in each)] for each in items]
    header = ["Item", *(f"Abut. {end.abutment.name}" for end in ends)]
    return table("BEARING DATA", header, rows, "l" + "c" * len(ends), COLUMN_WIDTH, foot="Loads are for one bearing.")


def _notes(ends: Sequence[_End]) -> Figure:
    """One that holds at one abutment only says which."""
    serves: dict[str, list[str]] = {}
    for end in ends:
        for note in end.abutment.notes["elastomeric"]:
            serves.setdefault(note, []).append(end.abutment.name)
    paragraphs = [note if len(at) == len(ends) else f"Abutment {at[0]}: {note}" for note, at in serves.items()]
    return notes("BEARING NOTES", paragraphs, COLUMN_WIDTH)


def bearing_topics(abutments: Sequence[Abutment]) -> list[Topic]:
    ends = [_End(each) for each in abutments if "elastomeric" in each.notes]
    if not ends:
        return []

    def drawn(scale: float, layers: float = 4, plan: float | None = None) -> Topic:
        recipes = (
            partial(_plan, scale=plan or scale),
            partial(_elevation, scale=scale),
            partial(_section, scale=layers),
        )
        views = [figure for draw in recipes for figure in drawn_once(ends, draw)]
        return Topic(owner(ends), "BEARINGS", views, [_notes(ends)], [_data(ends)])

    return chosen(
        Choices(drawn(4), map(drawn, [8]), map(drawn, [4, 4], [2, 2], [4, 2])),
        banner=banner(ends[0]) if len(ends) == 1 else (),
    )
