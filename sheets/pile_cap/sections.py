"""The two sections through the abutment, and the details that are cut in the same way."""

from dataclasses import dataclass, replace

import numpy as np

from ...details.geometry import Vec2, moved
from ...details.model import BarSet, Kind, Part
from ...details.solids import Solid
from ..backwall.cut import SQUARE
from ..backwall.sections import SLAB_SHOWN, call_dots, embedded_girder, name_slabs
from ..callouts import on_line
from ..cutter import Camera, along_abutment
from ..cutter import cut as section
from ..dimensions import Side, Span, chain, gathered
from ..general.located import JOINT
from ..graphics import Figure, Pen
from ..row.common import SUPPORT_DETAIL, pile_stub
from ..row.cut import Cut as RowCut
from ..shared.backfill import limits_of_backfill
from ..shared.common import CENTRE, DOWN, GIRDER_LINE, LEFT, REFERENCE, RIGHT, UP, Detail
from ..shared.end import Girder
from ..shared.marking import call_nearest, crossings, cut_within
from ..view import View
from .end import End


@dataclass(frozen=True, eq=False)
class Cut(RowCut):
    end: End


def _misses_corbel(cut: Cut) -> bool:
    """On a narrow bridge, it may stop short of the girders."""
    ring = section(replace(cut.end.abutment.part("backwall"), slots=()).solid, cut.view.camera, cut.s)[0]
    return min(ring)[0] >= 0.01 - cut.end.behind


def _corbel_remark(cut: Cut) -> list[str]:
    return ["The corbel stops short of this section; see the plan."] * _misses_corbel(cut)


def _backwall(cut: Cut) -> Part:
    """Without the girders' slots. If its corbel stops short of the cut, that is brought from the middle."""
    end, wall = cut.end, replace(cut.end.abutment.part("backwall"), slots=())
    if not _misses_corbel(cut):
        return wall
    middle, corbel = sum(end.ends) / 2, wall.solid.manifold.trim_by_plane((0, 1, 0), -0.01)
    corbel = corbel.trim_by_plane((0, 0, 1), end.hinge(middle) + 3).trim_by_plane((0, 0, -1), -end.seat(middle) - 3)
    brought = corbel.translate((cut.s - middle, 0, cut.top - end.deck(middle)))
    return replace(wall, body=Solid.of(wall.solid.manifold + brought))


def _joint(cut: Cut) -> list[Vec2]:
    """The top of the cap, at the back and at the front."""
    return [cut.at(y, cut.end.joint(cut.s, y)) for y in (0, cut.end.front)]


def _cut(end: End, name: str, s: float, scale: float) -> Cut:
    """The cap is nearer level than the deck, so the view does not follow the deck's slope."""
    cut = Cut(end, s, View(scale, along_abutment(end.axes), name=end.named(name)))
    cut.view.cut([end.abutment.part("footing"), _backwall(cut), *end.abutment.under("filler.seat")], s)
    return cut


def _pile(cut: Cut) -> Part:
    """The nearest one, as deep in the cap at the cut as it is where it stands."""
    end = cut.end
    pile = end.nearest(end.row, cut.s)
    rise = cut.bottom - end.bottom(end.s_of(pile))
    pile = replace(pile, body=Solid(pile.solid.vertices + np.array([0, 0, rise]), pile.solid.triangles))
    pile_stub(cut.view, pile, (), cut.bottom)
    return pile


def _pile_ties(cut: Cut) -> None:
    """Those of the pile that `_pile` draws."""
    end, s = cut.end, cut.end.s_of(cut.end.nearest(cut.end.row, cut.s))
    for each in end.abutment.sets("footing.pile_tie"):
        own = sorted(each.bars, key=lambda bar: abs(end.axes.s_of(tuple(bar.polyline.mean(axis=0))) - s))
        shift = (0, 0, cut.bottom - end.bottom(s))
        bars = [replace(bar, origin=moved(bar.origin, shift)) for bar in own[: len(own) // len(end.row)]]
        tips = [max(line) for line in cut.view.bars(each, bars)]
        cut.view.callout(f"{each.mark} around the pile", *tips[::-1], toward=RIGHT)


def _underdrain(cut: Cut) -> None:
    for pipe in cut.end.abutment.under("pipe")[:1]:
        (ring,) = section(cut.end.abutment.part("wall_drain.abutment").solid, cut.view.camera, cut.s)
        (left, foot), radius = min(ring), pipe.rod.diameter / 2
        cut.view.circle((left - radius, foot + radius), radius, Pen("drain"))
        words = f"{pipe.designation} underdrain,\nsee sheet {cut.end.sheet('DRAINAGE')}"
        cut.view.callout(words, (left - 1.7 * radius, foot + 0.3 * radius), toward=(-1, -1))


def _section(end: End, letter: str, s: float, scale: float, stop: float) -> tuple[Cut, list[Vec2]]:
    """What both sections show. Returns the cut, and the two ends of the break in the deck."""
    cut = _cut(end, f"SECTION {letter}", s, scale)
    view, at = cut.view, cut.at
    view.room.update({Side.LEFT: 0.5, Side.RIGHT: 0.4, Side.TOP: 0.5, Side.BOTTOM: 0.3})
    breaks = cut.slabs(SLAB_SHOWN - 3, stop)
    view.line([at(0, cut.top), at(0, cut.top + 6)], REFERENCE)
    view.line([at(end.centre, cut.bottom - 24), at(end.centre, cut.hinge + 14)], CENTRE)
    view.callout("End of slab", at(0, cut.top + 4), toward=UP)
    name_slabs(cut, breaks)
    view.callout("℄ piles and\nbearings", *(at(end.centre, cut.bottom - drop) for drop in (22, 14)), toward=LEFT)
    return cut, breaks[Kind.DECK]


def _brought(cut: Cut, bar_set: BarSet) -> BarSet:
    """Its nearest bar alone, as far below the deck at the cut as it is where it stands."""
    bar = cut.end.nearest_bar(bar_set, cut.s)
    rise = cut.top - cut.end.deck(cut.end.s_of(bar))
    return replace(bar_set, bars=(replace(bar, origin=moved(bar.origin, (0, 0, rise))),))


def _bars(cut: Cut, stop: float, *bent: str) -> tuple[list[Vec2], list[Vec2], list[Vec2]]:
    """Broken off at the y of `stop`. Returns the dots in the cap, in the back face and in the front face."""
    sets = cut.end.abutment.sets
    back = () if "tie.whole" in bent and sets("tie.whole") else ("backwall.upright.back", "tie.deck")
    for role in (*bent, *back, "backwall.corbel.tie", "tie.slab"):
        shares = (0.3, 0.2, 0.4) if role.startswith("tie") else (0.1, 0.9, 0.25, 0.75, 0.45, 0.6)
        with cut.view.within(right=-stop):
            call_nearest(cut.view, [_brought(cut, each) for each in sets(role)], cut.s, shares)
    roles = {"footing.top": "top", "footing.side": "E.F.", "footing.bottom": "bottom"}
    cap = [dot for role, words in roles.items() for dot in call_dots(cut, role, words, RIGHT)]
    call_dots(cut, "backwall.corbel.long", "", LEFT)
    top = call_dots(cut, "backwall.top", "top", UP)
    front = [dot for role in ("backwall.front", "backwall.stopped") for dot in call_dots(cut, role, "N.F.", RIGHT)]
    return cap, [*call_dots(cut, "backwall.back", "F.F.", LEFT), min(top)], [*front, max(top)]


def _support(cut: Cut, girder: Girder) -> None:
    """Its pad, or the nearer of its bolts."""
    parts = cut.end.abutment.under(f"bearing.{girder.number}")
    near = [part for part in parts if cut.end.s_of(part) < girder.s + 1]
    cut.view.cut([part for part in near if part.kind is Kind.BEARING], cut.s)
    cut.view.project([part for part in near if part.kind is not Kind.BEARING])
    first = near[0]
    words = "Anchor bolts" if first.kind is Kind.BOLT else "Plain elastomeric pad"
    cut.view.callout(f"{words},\n{first.designation}", cut.view.at(first.centre), toward=RIGHT)


def at_girder(end: End, scale: float) -> Figure:
    girder = end.typical_girder
    cut, _ = _section(end, "A", girder.s, scale, stop := end.front - 24)
    view, at = cut.view, cut.at
    embedded_girder(cut, girder, stop)
    _support(cut, girder)
    view.detail_mark(SUPPORT_DETAIL, end.named("GIRDER SEAT"), at(end.centre, cut.hinge + 1), 7, (1, 1))
    pile, berm = _pile(cut), cut.ground()
    _pile_ties(cut)
    _underdrain(cut)
    _bars(
        cut, stop, "footing.stirrup.over_pile" if end.abutment.sets("footing.stirrup.over_pile") else "footing.stirrup"
    )
    top, foot, toe = at(0, cut.top), at(0, cut.bottom), at(end.front, cut.bottom)
    girder_top = at(end.girder_end, end.underside(girder, end.girder_end) + end.girder_depth)
    joint, face = _joint(cut)
    corbel = [at(end.behind, cut.seat)] * (end.behind > 0)
    view.dimension(Side.TOP, chain([*corbel, top, girder_top, (-end.front, girder_top[1])], 0))
    view.dimension(Side.LEFT, chain([foot, joint, *corbel, top], 1))
    view.dimension(Side.LEFT, [Span(foot, top)])
    view.dimension(Side.RIGHT, [Span(toe, view.bounds(pile)[1], suffix="pile")], at=berm[0] + view.inches(0.7))
    view.dimension(Side.RIGHT, chain([toe, berm, face], 1), at=berm[0] + view.inches(1.3))
    view.dimension(Side.BOTTOM, chain([foot, at(end.centre, cut.bottom - 24), toe], 0))
    view.dimension(Side.BOTTOM, [Span(foot, toe), Span(toe, berm, suffix="berm")])
    view.callout(pile.designation, (view.bounds(pile)[1][0], toe[1] - 12), toward=RIGHT)
    view.callout("Top of berm", *((berm[0] - run, berm[1]) for run in (8, 3, 14)), toward=UP)
    return view.finish("SECTION A-A", f"At a {end.member}, with the nearest pile.", f"{SQUARE}.", *_corbel_remark(cut))


def between_girders(end: End, scale: float) -> Figure:
    cut, deck = _section(end, "B", end.typical_bay, scale, stop := end.front - (54 if end.rigid else 24))
    view, at = cut.view, cut.at
    cap, back, front = _bars(
        cut, stop, "footing.stirrup.closed", "tie.whole", "backwall.upright.front", "backwall.stirrup", "seat.dowel"
    )
    foot, toe = (at(y, cut.bottom) for y in (0, end.front))
    joint, face = _joint(cut)
    levels = {round(z, 1): (u, z) for u, z in sorted(cap, reverse=True)}.values()
    strings = (chain([foot, *levels, joint], 1), chain([joint, *back, at(0, cut.top)], 1))
    view.dimension(Side.LEFT, [span for string in strings for span in gathered(string, 1)], datum=joint[1])
    view.dimension(Side.RIGHT, gathered(chain([face, *front], 1), 1), datum=joint[1], at=face[0] + view.inches(1.5))
    for each in (end.abutment.sets("tie.whole") or end.abutment.sets("backwall.upright.back", "seat.dowel"))[:1]:
        ends = [view.at((x, y, z)) for x, y, z in _brought(cut, each).bars[0].polyline.tolist()]
        lowest = min(ends, key=lambda point: point[1])
        view.dimension(Side.LEFT, [Span(lowest, joint, suffix=each.mark)])
    view.dimension(Side.RIGHT, chain(deck, 1), at=deck[0][0] + view.inches(0.4))
    lowest = [dot for dot in cap if dot[1] < min(z for _, z in cap) + 0.2]
    view.dimension(Side.BOTTOM, chain([foot, *lowest, toe], 0), "Bottom bars")
    tops = [at(0, cut.top), (-end.front, deck[0][1])]
    if end.rigid:
        y, under = end.abutment.lines["deck_joint"][0][1], deck[0][1] - deck[1][1]
        u, v = on_line([tops[0], deck[1]], (-y / deck[1][0],))[0]
        view.line([(u, v), (u, v + under)], JOINT)
        view.callout("Construction joint", (u, v + under), toward=DOWN)
        tops.append((u, v))
    view.dimension(Side.TOP, chain(tops, 0))
    filler = end.abutment.under("filler.seat")
    words = f"{filler[0].designation} preformed filler" if filler else "Construction joint,\nraked"
    view.callout(words, *on_line([joint, face], (0.7, 0.3, 0.85)), toward=RIGHT)
    _corbel(cut)
    return view.finish(
        "SECTION B-B", f"Between {end.member}s. {SQUARE}.", "Bar spacing is at this section.", *_corbel_remark(cut)
    )


def _corbel(cut: Cut) -> None:
    """The height of its face, and that of the slope under it."""
    if (reach := cut.end.behind) > 0:
        ring = section(_backwall(cut).solid, cut.view.camera, cut.s)[0]
        face = [point for point in ring if point[0] < 0.01 - reach]
        low = min(z for _, z in face)
        foot = max(
            (point for point in ring if abs(point[0]) < 0.01 and point[1] < low - 0.01),
            key=lambda at: at[1],
            default=None,
        )
        cut.view.dimension(Side.LEFT, chain([*face, *filter(None, [foot])], 1), at=-reach - cut.view.inches(0.45))


def seat(end: End) -> Detail:
    """What a girder stands on, seen along it."""
    abutment, girder = end.abutment, end.typical_girder
    view = View(8, _down_girder(end), name=end.named("GIRDER SEAT"))
    parts, (u, z) = abutment.under(f"bearing.{girder.number}"), view.at(abutment.points[f"seat.{girder.number}"])
    under, half = end.underside(girder, end.centre), end.bottom_width(girder) * end.axes.cos / 2
    bolts = [part for part in parts if part.kind is Kind.BOLT]
    low = min([z - 6, *(view.bounds(each)[0][1] - 3 for each in bolts)])
    left, right, cap = u - half - 9, u + half + 9, abutment.part("footing")
    cut_within(view, [cap, girder.part], end.centre, (left, low, right, under + 14))
    ring = section(cap.solid, view.camera, end.centre)[0]
    tops = [crossings(ring, 0, at)[-1:] for at in (left, right)]
    for start, stop in (((left, low), (right, low)), *(((at[0], low), at) for top in tops for at in top)):
        view.break_line(start, stop)
    view.line([(u, z - 4), (u, under + 17)], GIRDER_LINE)
    view.label(f"℄ {end.member.capitalize()}", (u, under + 17), UP)
    if bolts:
        view.project(parts)
        feet = sorted(view.at(each.rod.start) for each in bolts)
        view.dimension(Side.BOTTOM, chain([feet[0], (u, z), feet[1]], 0))
        view.dimension(Side.LEFT, chain([feet[0], (u - half, z), (u - half, under)], 1))
        view.callout(f"Anchor bolt, {bolts[0].designation},\nwith two nuts", view.at(bolts[-1].rod.end), toward=(1, 1))
    else:
        view.cut(parts, end.centre)
        view.dimension(Side.BOTTOM, [Span((u - half, z), (u + half, z))])
        view.dimension(Side.LEFT, [Span((u - half, z), (u - half, under))])
        view.callout(f"Plain elastomeric pad,\n{parts[0].designation}", (u + half, (z + under) / 2), toward=(1, 1))
    view.callout("Top of cap", (u + half + 5, z), toward=(1, -1))
    remark = f"On the ℄ of the bearings, seen along the {end.member}. The backwall is not shown."
    return Detail(view, f"{end.member.upper()} SEAT DETAIL", (remark,), SUPPORT_DETAIL)


def _down_girder(end: End) -> Camera:
    """Along the girders, with widths square to them, for a cut along the abutment."""
    return Camera((end.axes.cos, end.axes.sin, 0), (0, 0, 1), (0, 1, 0))


def backfill(end: End, scale: float) -> Detail:
    limits = end.abutment.lines["backfill"]
    cut = _cut(end, "BACKFILL", end.axes.s_of(limits[0]), scale)
    cut.slabs(50, end.span_end)
    _pile(cut)
    cut.ground()
    cut.view.dimension(Side.RIGHT, [Span(cut.at(end.front, cut.bottom), cut.at(0, cut.top))])
    foot, head = (cut.view.at(point)[1] for point in (limits[0], limits[-1]))
    ring = section(_backwall(cut).solid, cut.view.camera, cut.s)[0]
    corbel = sorted({(u, z) for u, z in ring if u < 0.01 and z < head}, key=lambda at: (round(at[1], 2), at[0]))
    return limits_of_backfill(cut.view, end, [(0, foot), *corbel, (0, head)], cut.at(0, cut.top)[1])
