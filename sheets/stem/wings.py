"""The wings: an elevation and a section of each, and the plan of its footing if it has one."""

from dataclasses import replace

import numpy as np
from manifold3d import Manifold

from ...details.bars import Bar
from ...details.geometry import Vec2
from ...details.model import BarSet, Part
from ...details.solids import Solid
from ..callouts import elevation_of, on_line
from ..cutter import cut
from ..dimensions import Side, Span, chain, gathered
from ..general import joints
from ..graphics import Figure
from ..shared.common import CENTRE, DOWN, LEFT, RIGHT, UP
from ..shared.marking import break_across, call_dots, call_nearest, count_bars
from ..shared.tables import pile_name
from ..view import View
from .common import at_changes, batter_text, enough, head, inner_layers, level, some
from .end import End, WingSide
from .sections import FOOTING_ROLES, footing_section

_LETTERS = {"left": "B", "right": "C"}
_FROM_JOINT = 30.0  # of a section, at the least


def _station(wing: WingSide) -> float:
    """How far along its wing's elevation the section is cut: over its own footing, if it has one."""
    root, tip = (wing.facing.flat(wing.wing_point(name))[0] for name in ("root.back", "back"))
    if not wing.footing:
        return root + 0.3 * (tip - root)
    ends = (wing.end.point(f"wing_footing.{wing.side}.first.{face}") for face in ("back", "front"))
    way = 1 if tip > root else -1
    u = way * min(max(way * wing.facing.flat(each)[0] for each in ends) + 8, way * tip - 14)
    near = (
        wing.facing.flat(each.line[0])[0] for each in joints.joints_of(wing.end.abutment, f"wing_joint.{wing.side}")
    )
    return next((joint + way * _FROM_JOINT for joint in near if abs(joint - u) < _FROM_JOINT), u)


def _upright_places(view: View, wing: WingSide, face: str) -> list[Vec2]:
    bars = (bar for each in wing.sets(f"wing.upright.{face}") for bar in each.bars)
    return [(view.at(head(bar))[0], wing.end.base) for bar in bars]


def _some_levels(wing: WingSide, whole: list[BarSet]) -> dict[BarSet, list[Bar]] | None:
    """Or None for all, where one level alone would have no bar drawn, and so look left out."""
    shown = enough(whole, level)
    drawn = [*shown.values(), *(each.bars for each in wing.sets("wing.level.stepped"))]
    left = {round(level(bar)) for each in whole for bar in each.bars} - {
        round(level(bar)) for bars in drawn for bar in bars
    }
    return None if len(left) == 1 else shown


def wing_elevation(end: End, wing: WingSide, scale: float) -> Figure:
    view = View(scale, wing.facing, name=end.named(f"{wing.side} WING"), room={Side.BOTTOM: 0.35})
    depth = float(view.camera.transform(wing.wing.solid.vertices)[:, 2].max()) - 0.01
    root, tip = (view.at(wing.wing_point(name)) for name in ("root.back", "back"))
    way, letter = 1 if tip[0] > root[0] else -1, _LETTERS[wing.side]
    stop = root[0] - way * 50
    with view.within(**{"left" if way > 0 else "right": stop}):
        view.cut([wing.wing, wing.haunch, end.abutment.part("footing"), *filter(None, [wing.footing])], depth)
    break_across(view, cut(end.abutment.part("footing").solid, view.camera, depth)[0], 0, stop)
    whole = wing.sets("wing.level.whole")
    count_bars(view, whole, "level, half E.F.", (way, 0), _some_levels(wing, whole), (0.9, 0.8, 0.7))
    count_bars(view, wing.sets("wing.level.stepped"), "level, half E.F.", UP, shares=(0.7, 0.85, 0.55))
    count_bars(view, wing.sets("wing.top"), "top, 1 E.F.", UP)
    for face, words in (("back", "F.F."), ("front", "N.F.")):
        sets = wing.sets(f"wing.upright.{face}")
        shown = {each: some(each.bars[1:] or each.bars, 1) for each in sets}
        if face == "back":
            count_bars(view, sets, words, DOWN, enough(sets, lambda bar: view.at(head(bar))[0]), (0.1, 0.2, 0.3))
        else:
            count_bars(view, sets, words, UP, shown, (0.85, 0.7, 0.95))
    foot, heel = (root[0], end.base), (tip[0], end.base)
    view.dimension(Side.BOTTOM, gathered(chain([foot, *_upright_places(view, wing, "back"), heel], 0), 0), "F.F. bars")
    joints.in_wing(view, end, wing.side, (foot, heel))
    view.dimension(Side.BOTTOM, [Span(foot, heel)])
    for filler in end.abutment.under(f"filler.wing.{wing.side}"):
        text = f"Expansion joint,\n{filler.designation} filler"
        view.callout(text, *on_line([foot, root], (0.5, 0.35, 0.65, 0.8)), toward=(-way, 0))
    levels = [(tip[0], bar.origin[2]) for each in wing.sets("wing.level") for bar in each.bars]
    near, far = (Side.LEFT, Side.RIGHT)[::way]
    view.dimension(near, gathered(chain([foot, *((root[0], z) for _, z in levels), root], 1), 1))
    view.dimension(far, [Span(heel, tip)])
    view.callout(elevation_of("", root[1]), root, toward=UP)
    view.callout(elevation_of("", tip[1]), tip, toward=(way, 1))
    u = _station(wing)
    top = root[1] + (tip[1] - root[1]) * (u - root[0]) / (tip[0] - root[0])
    view.section_marks(
        letter, end.named(f"SECTION {letter}"), ((u, (end.bottom if wing.footing else end.base) - 2), (u, top + 2)), 0
    )
    remark = "Square to the wing. Its outline and lengths are those of the fill face."
    return view.finish(
        f"{wing.side.upper()} WING ELEVATION",
        remark,
        "Only some bars are shown. The N.F. upright bars stand opposite the F.F. ones.",
    )


def _rows(wing: WingSide) -> list[list[Part]]:
    """The front row and the back, each from left to right in the wing's plan."""
    if not wing.piles:
        return []
    places = {pile: wing.overhead.flat(wing.end.pile_place(pile)) for pile in wing.piles}
    middle = sum(v for _, v in (min(places.values(), key=lambda p: p[1]), max(places.values(), key=lambda p: p[1]))) / 2
    return [
        sorted((p for p in places if (places[p][1] > middle) == back), key=lambda p: places[p])
        for back in (False, True)
    ]


def _full_width(footing: Part, view: View, distance: float) -> Part:
    """The footing itself; or, if the cut runs out through a skewed end, one drawn out along the wing."""
    seen = view.camera.transform(footing.solid.vertices)
    across = [u for ring in cut(footing.solid, view.camera, distance) for u, _ in ring]
    if across and max(across) - min(across) > float(np.ptp(seen[:, 0])) - 0.1:
        return footing
    shift = np.array(view.camera.away) * (float(np.ptp(seen[:, 2])) + 12)
    copies = [footing.solid.manifold.translate(tuple(way * shift)) for way in (-1, 1)]
    return replace(footing, body=Solid.of(Manifold.batch_hull(copies)))


def wing_section(end: End, wing: WingSide, scale: float) -> Figure:
    letter, u = _LETTERS[wing.side], _station(wing)
    view = View(scale, wing.endwise, name=end.named(f"SECTION {letter}"), room={Side.BOTTOM: 0.3})
    wall = view.cut([wing.wing], u)
    (back, _), (front, _), top = min(wall), max(wall), max(z for _, z in wall)
    for face, toward in (("back", LEFT), ("front", RIGHT)):
        footed = wing.sets(f"wing.upright.{face}.footed")
        with view.within(top=top - 2):
            call_nearest(view, footed or wing.sets(f"wing.upright.{face}"), u, (0.6, 0.5, 0.7), toward)
    call_dots(view, wing.sets("wing.level"), u, RIGHT, "E.F.")
    call_dots(view, wing.sets("wing.top"), u, UP, "E.F.")
    view.callout("Fill face", (back, end.base + 0.3 * (top - end.base)), toward=LEFT)
    corners = [(back, top), (front, top)]
    remarks = [f"Square to the {wing.side} wing."]
    if wing.footing:
        whole = _full_width(wing.footing, view, u)
        jogged = whole is not wing.footing
        remarks += ["The skewed footing is shown at its full width."] * jogged
        under = view.cut([whole], u)
        piles = [min(row, key=lambda pile: abs(wing.facing.flat(end.pile_place(pile))[0] - u)) for row in _rows(wing)]
        sets = {role: wing.sets(f"wing.footing.{role}") for role in FOOTING_ROLES}
        footing_section(view, end, sets, piles, u, under, jogged=jogged)
        corners += [(min(under)[0], end.base), (max(under)[0], end.base)]
        view.dimension(Side.LEFT, [Span((min(under)[0], end.bottom), corners[2])])
    view.dimension(Side.TOP, chain(corners, 0))
    return view.finish(f"SECTION {letter}-{letter}", *remarks)


def wing_footing(end: End, wing: WingSide, scale: float) -> Figure:
    assert wing.footing
    view = View(
        scale, wing.overhead, name=end.named(f"{wing.side} WING FOOTING"), room={Side.BOTTOM: 0.6, Side.TOP: 0.6}
    )
    view.project([wing.footing])
    for pile in wing.piles:
        end.draw_pile(view, pile)
    corners = {
        f"{at}.{face}": view.at(end.point(f"wing_footing.{wing.side}.{at}.{face}"))
        for at in ("first", "last")
        for face in ("back", "front")
    }

    def ends(v: float) -> list[Vec2]:
        """Of the footing, on a line along it."""
        sides = ((corners[f"{at}.front"], corners[f"{at}.back"]) for at in ("first", "last"))
        return [(u0 + (u1 - u0) * (v - v0) / (v1 - v0), v) for (u0, v0), (u1, v1) in sides]

    for row, side in zip(_rows(wing), (Side.BOTTOM, Side.TOP), strict=False):
        places = [view.at(end.pile_place(pile)) for pile in row]
        view.line(ends(places[0][1]), CENTRE)
        view.dimension(side, gathered(chain([*ends(places[0][1]), *places], 0), 0), f"{end.support.title()}s")
        for pile, (u, _) in zip(row, places, strict=True):
            view.label(
                pile_name(pile),
                (u, corners["first.front" if side is Side.BOTTOM else "first.back"][1]),
                (0, side.outward),
            )
        how = batter_text(end) if side is Side.BOTTOM else "plumb"
        how += f",\n{'front' if side is Side.BOTTOM else 'back'} row"
        view.callout(f"{len(row)} {end.support}s, {how}", *places, toward=(0, side.outward))
    view.dimension(Side.TOP, [Span(corners["first.back"], corners["last.back"])])
    for role, words, index, toward in (("bottom", "bottom", 0, DOWN), ("top", "top", -1, UP)):
        cross, long = wing.sets(f"wing.footing.cross.{role}"), wing.sets(f"wing.footing.long.{role}")
        shown = {
            each: at_changes(each.bars, lambda bar: view.at(bar.origin)[0])
            if role == "bottom"
            else [each.bars[len(each.bars) // 2]]
            for each in cross
        }
        count_bars(view, cross, words + ", 1 beside\neach bottom bar" * (role == "top"), toward, shown, (0.5, 0.4, 0.6))
        count_bars(view, long, words, toward, {each: [each.bars[index]] for each in long}, (0.5, 0.4, 0.6))
    inner_layers(view, wing.sets("wing.footing.inner"))
    count_bars(view, wing.sets("wing.footing.hairpin"), "hairpins", DOWN, shares=(0.5,))
    (bottom,), edge = wing.sets("wing.footing.cross.bottom"), corners["first.front"]
    (u0, v0), (u1, v1) = edge, corners["first.back"]
    places = [(u - (v - v0) * (u1 - u0) / (v1 - v0), v0) for u, v in (view.at(bar.origin) for bar in bottom.bars)]
    view.dimension(Side.BOTTOM, gathered(chain([*ends(v0), *places], 0), 0), bottom.mark)
    for name, point in end.working_points.items():
        if view.at(point) in corners.values():
            view.callout(name, view.at(point))
    joint = on_line([corners["first.front"], corners["first.back"]], (0.5, 0.35, 0.65))
    view.callout("Against the\nabutment's footing", *joint, toward=(1 if u0 > corners["last.front"][0] else -1, 0))
    return view.finish(f"{wing.side.upper()} WING FOOTING PLAN", "The fill is at the top. Only some bars are shown.")
