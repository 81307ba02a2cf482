"""The concrete: from above, from the span, and the cap on its piles."""

import math
from itertools import pairwise

import numpy as np

from ...details.geometry import Vec2
from ...details.lengths import elevation, inches, round_to
from ...details.model import Kind, Model
from ..backwall.elevations import superstructure
from ..backwall.plans import in_bays
from ..callouts import elevation_of, on_line
from ..cutter import FROM_ABOVE, FROM_SPAN
from ..dimensions import Side, Span, chain
from ..general import located
from ..graphics import Figure
from ..linework import CUT_WEIGHT
from ..row.common import halves, name_references, pile_stub, piles_in_elevation, reference_lines
from ..row.points import footing_points, wing_points
from ..shared.baseline import skew_words, tie_label
from ..shared.common import DOWN, UP, finish_long, girders_in_plan, long_view
from ..shared.end import Piece
from ..shared.plans import north_arrow, tied
from ..shared.tables import pile_name
from ..view import View
from .end import End

CAP_PLAN = "PILE AND CAP PLAN"
_CENTRE_NAME = "℄ piles and bearings"


def _widths(view: View, end: End) -> None:
    corners = [end.plan(end.footing_ends[0], y) for y in (end.front, end.centre, 0)]
    view.dimension(Side.LEFT, chain(corners, 1))
    view.dimension(Side.LEFT, [Span(corners[0], corners[-1])])


def _wings_in_plan(view: View, end: End) -> None:
    for side, edge, way in zip(end.sides, end.ends, (-1, 1), strict=True):
        root, tip = (end.wing_point(side, name)[:2] for name in ("root.back", "back"))
        turn, inward = math.degrees(math.atan2(tip[1] - root[1], tip[0] - root[0])), -way if end.u_backs else way
        view.callout(elevation_of("", end.abutment.points[f"edge.{side}"][2]), (edge, 0.0), toward=(way, 1))
        name = f"{side.capitalize()} wing,\nsee sheet {end.sheet(f'{side} WING')}"
        view.callout(name, *on_line([root, tip], (0.6, 0.45, 0.75)), toward=(-way, not end.u_backs))
        if not end.u_backs and abs(tip[1] - root[1]) > 1:
            view.angle(root, 90 - way * 90, turn, 0.6 * math.dist(root, tip) / view.scale)
        for chamfer in end.abutment.under(f"chamfer.{side}"):
            size = inches(round_to(float(np.ptp(chamfer.solid.vertices[:, 1])) / end.axes.cos, 1))
            view.callout(f"{size} fillet", chamfer.centre[:2], toward=(inward, 1))
    for name, corner in wing_points(end).items():
        view.callout(name, corner[:2], toward=(-1 if (corner[0] > sum(end.ends) / 2) == end.u_backs else 1, 1))


def plan(model: Model, end: End, piece: Piece) -> Figure:
    abutment, top, concrete = end.abutment, end.behind + 36, end.concrete
    view = long_view(end, "PLAN", piece, FROM_ABOVE, dict.fromkeys(Side, 0.3) | {Side.TOP: 0.35})
    view.project(concrete)
    girders_in_plan(view, end, concrete)
    view.project([*abutment.of(Kind.BEARING), *end.wing_piles()], concrete, hidden=True)
    for pile in end.wing_piles():
        view.callout(
            f"Pile {pile_name(pile)}", pile.centre[:2], toward=(1 if end.s_of(pile) < sum(end.ends) / 2 else -1, 1)
        )
    view.project(abutment.of(Kind.BOLT))
    reference_lines(view, end, end.footing_ends, (end.span_end - 6, top))
    beside = end.typical_girder.s - end.flange_width(end.typical_girder) / 2 - 4
    for letter, s in (("A", beside), ("B", end.typical_bay)):
        cutting = (end.plan(s, end.front - 3), end.plan(s, end.behind + 3))
        view.section_marks(letter, end.named(f"SECTION {letter}"), cutting, 0)
    north_arrow(view, model, end, piece, end.back, top)

    edges = [(s, 0.0) for s in end.ends]
    view.dimension(
        Side.TOP, tied(end, [*edges, *((each.s, 0.0) for each in end.girders)], gather=False), datum=edges[0][0]
    )
    if len(both := halves(edges)) > 1:
        view.dimension(Side.TOP, both, datum=edges[0][0])
    view.dimension(Side.TOP, chain(edges, 0), datum=edges[0][0])
    _widths(view, end)
    view.angle((end.tie, 0), 90, 90 + (end.axes.skew or -90), end.behind / view.scale + 0.6, skew_words(abutment))
    tie = elevation_of(tie_label(model, abutment), abutment.points["tie"][2])
    name_references(view, model, end, tie, top, [x for x, _ in in_bays(end, 0)], _CENTRE_NAME)
    _wings_in_plan(view, end)
    located.in_plan(view, end, 0)
    if end.behind > 0:
        view.callout("Corbel for the\napproach slab", *in_bays(end, end.behind)[::-1], toward=UP)
    if end.rigid:
        joint = [point[:2] for point in abutment.lines["deck_joint"]]
        view.line(joint, located.JOINT)
        view.callout("Construction joint\nin the deck", *in_bays(end, joint[0][1]), toward=DOWN)
    supports = [part.centre[:2] for part in end.along(abutment.of(Kind.BEARING, Kind.BOLT))[::-1]]
    view.callout(
        f"{end.member.capitalize()} seat (typ.),\nsee sheet {end.sheet('GIRDER SEAT')}", *supports, toward=DOWN
    )
    return finish_long(view, end, "PLAN", piece, (end.span_end, end.behind), "Lengths above are along the end of slab.")


def cap_plan(model: Model, end: End, piece: Piece) -> Figure:
    abutment, skew = end.abutment, end.axes.skew
    view = long_view(end, CAP_PLAN, piece, FROM_ABOVE, {Side.TOP: 0.4, Side.BOTTOM: 0.4, Side.LEFT: 0.55})
    piles = end.row
    view.project(abutment.of(Kind.FOOTING))
    for pile in piles:
        view.cut([pile], -pile.centre[2], CUT_WEIGHT)
        view.label(pile_name(pile), end.plan(end.s_of(pile), end.front - 1), DOWN)
    reference_lines(view, end, end.footing_ends, (end.front - 2, 28))
    edges, centres = [end.plan(s, end.centre) for s in end.footing_ends], [view.at(pile.centre) for pile in piles]
    view.dimension(Side.TOP, tied(end, [*edges, *centres], gather=True), "Piles", datum=edges[0][0])
    view.dimension(Side.TOP, chain(edges, 0), datum=edges[0][0])
    _widths(view, end)
    for name, corner in footing_points(end).items():
        view.callout(name, view.at(corner), toward=UP if corner[1] > end.centre else DOWN)
    between = [a + share * (b - a) for a, b in pairwise(map(end.s_of, piles)) for share in (0.4, 0.6)]
    name_references(view, model, end, "Tie point", 28, between, _CENTRE_NAME)
    text = f"{len(piles)} plumb piles, {piles[0].designation},\nwebs as shown"
    view.callout(text, *centres[1:-1] or centres, toward=UP, once=True)
    located.in_footing_plan(view, end, end.ends[0])
    others = [
        f"Pile {pile_name(pile)} is under the {side} wing; see sheet {end.sheet(f'{side} WING')}."
        for side in ("left", "right")
        for pile in end.wing_piles(side)
    ]
    remark = "Lengths above are along the ℄ of the piles, from the point on it square to the tie point."
    return finish_long(view, end, CAP_PLAN, piece, (end.front, 0), *[remark] * bool(skew), *others)


def elevation_view(end: End, piece: Piece) -> Figure:
    abutment, piles = end.abutment, end.row
    view = long_view(end, "ELEVATION", piece, FROM_SPAN, {Side.LEFT: 0.3, Side.RIGHT: 0.3})

    def on_face(s: float, z: float) -> Vec2:
        return view.at(end.axes.at(s, end.front, z))

    view.project(end.concrete, abutment.of(Kind.DECK) * end.u_backs)
    superstructure(view, end, end.front - 0.01, bars=False)
    piles_in_elevation(view, end, piles, hidden=True)
    (first, _), (last, _) = view.bounds(abutment.part("footing"))
    for pile in (each for each in end.wing_piles() if not first - 8 < view.at(each.centre)[0] < last + 8):
        wing = abutment.part(pile.key.split(".", 2)[2])
        pile_stub(view, pile, [wing], view.bounds(wing)[0][1])
    view.ground([on_face(s, end.berm(s)) for s in end.berm.breaks(*end.footing_ends)])
    slab = end.deck.raised(end.underside(end.girders[0], end.front) - end.underside(end.girders[0], 0))
    for s, edge, way in zip(end.footing_ends, end.ends, (Side.LEFT, Side.RIGHT), strict=True):
        foot, joint = on_face(s, end.bottom(s)), on_face(s, end.joint(s, end.front))
        view.dimension(way, chain([foot, joint, on_face(edge, slab(edge))], 1))
        view.callout(elevation_of("Bottom of cap", foot[1]), foot, toward=(way.outward, -1))
        view.callout(elevation_of("Top of cap", joint[1]), joint, toward=(way.outward, 1))
    located.in_elevation(view, end)
    for girder in end.girders:
        seat = abutment.points[f"seat.{girder.number}"][2]
        (u, z), reach = on_face(girder.s, end.joint(girder.s, end.front)), 0.35 * end.bottom_width(girder)
        view.callout(f"Elev. {elevation(seat)}*", (u + reach, z), toward=(1, 1), inside=True)
    bays = [b.s + share * (a.s - b.s) for b, a in pairwise(end.girders[::-1]) for share in (0.5, 0.3, 0.7)]
    joint_name = "Construction joint" if end.rigid else "Preformed filler"
    for words, line, toward in (
        ("Top of slab", slab, UP),
        (joint_name, end.hinge.raised(end.joint(0, end.front) - end.hinge(0)), UP),
        ("Top of berm", end.berm, UP),
    ):
        view.callout(words, *(on_face(s, line(s)) for s in bays), toward=toward, inside=line is not slab)
    stubs = [(view.bounds(pile)[1][0], end.bottom(end.s_of(pile)) - 8) for pile in piles[1:-1] or piles]
    view.callout(f"{piles[0].designation} (typ.)", *stubs, toward=DOWN)
    reach = min(map(end.bottom, end.ends)), max(z for _, z in end.deck.points)
    remark = f"* Top of cap under the {end.member}, on the ℄ of the bearings. Others are at the face."
    return finish_long(view, end, "ELEVATION", piece, reach, remark)
