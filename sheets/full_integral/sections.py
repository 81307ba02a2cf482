"""The two sections through the abutment: at a girder, and between girders."""

from ...details.geometry import Vec2
from ...details.model import Kind
from ..backwall.cut import SQUARE
from ..backwall.end import GIRDER_DETAIL, SEAT_DETAIL
from ..backwall.sections import SLAB_SHOWN, beam_bars, call_bent, call_dots, embedded_girder, name_slabs
from ..callouts import on_line
from ..dimensions import Side, Span, chain, gathered
from ..graphics import Figure
from ..row.common import HINGE_DETAIL, SUPPORT_DETAIL, piles_in_elevation
from ..row.cut import Cut
from ..row.end import End
from ..shared.common import CENTRE, DOWN, LEFT, REFERENCE, RIGHT, UP
from ..shared.end import Girder


def _section(end: End, letter: str, s: float, scale: float, span_side: float) -> tuple[Cut, list[Vec2]]:
    """What both sections show. Returns the cut, and the two ends of the break in the deck."""
    cut = Cut.of(end, f"SECTION {letter}", s, scale)
    view, at = cut.view, cut.at
    view.room.update({Side.LEFT: 0.3, Side.RIGHT: 0.4, Side.TOP: 0.5, Side.BOTTOM: 0.3})
    cut.concrete()
    breaks = cut.slabs(SLAB_SHOWN, span_side)
    view.line([at(0, cut.top), at(0, cut.top + 6)], REFERENCE)
    stub = 24 if letter == "A" else 9  # past the pile, where there is one
    view.line([at(end.centre, cut.bottom - stub), at(end.centre, cut.hinge + 20)], CENTRE)
    view.callout("End of slab", at(0, cut.top + 4), toward=UP)
    name_slabs(cut, breaks)
    for part in end.abutment.of(Kind.EPS):
        view.callout(f"{part.designation} EPS", *(at(end.behind, cut.hinge + z) for z in (16, 8, -8, -16)), toward=LEFT)
    view.callout(
        "℄ integral\nabutment", *(at(end.centre, cut.bottom - drop) for drop in (0.6 * stub, 0.35 * stub)), toward=LEFT
    )
    return cut, breaks[Kind.DECK]


def _long_bars(cut: Cut) -> tuple[list[Vec2], list[Vec2], list[Vec2]]:
    """Returns the dots in the footing, in the back face and in the front face."""
    roles = {
        "footing.top": "top",
        "footing.side": "N.F." if cut.end.wings_on_footing else "E.F.",
        "footing.bottom": "bottom",
    }
    footing = [dot for role, words in roles.items() for dot in call_dots(cut, role, words, RIGHT)]
    footing += call_dots(cut, "footing.back", "F.F.", LEFT)
    call_dots(cut, "overhang", "F.F.", LEFT)
    front = [dot for role in ("backwall.front", "backwall.stopped") for dot in call_dots(cut, role, "N.F.", RIGHT)]
    return footing, call_dots(cut, "backwall.back", "F.F.", LEFT), front


def _steel_end(cut: Cut, girder: Girder) -> None:
    """Its studs, and the near half of its support."""
    end, view, abutment = cut.end, cut.view, cut.end.abutment
    studs = [part for part in abutment.under(f"girder.{girder.number}.stud") if end.s_of(part) < girder.s]
    support = [part for part in abutment.under(f"support.{girder.number}") if end.s_of(part) < girder.s + 1]
    view.project([*studs, *support])
    view.callout(f"{studs[0].designation} studs", *(view.at(stud.rod.start) for stud in studs[::-1]), toward=RIGHT)
    view.callout("Temporary support", *(cut.at(end.centre, cut.hinge + rise) for rise in (4, 2.5)), toward=RIGHT)


def _beam_end(cut: Cut, girder: Girder) -> None:
    """Its projecting bars, and its block."""
    end, view = cut.end, cut.view
    corners = view.cut(end.abutment.under(f"support.{girder.number}"), cut.s)
    view.callout(
        "Temporary\nsupport", *((max(corners)[0], cut.at(0, cut.hinge + rise)[1]) for rise in (6, 3)), toward=RIGHT
    )
    beam_bars(cut, girder)
    call_bent(cut, "footing.support")


def at_girder(end: End, scale: float) -> Figure:
    girder, abutment = end.typical_girder, end.abutment
    cut, _ = _section(end, "A", girder.s, scale, end.span_end)
    view, at = cut.view, cut.at
    embedded_girder(cut, girder)
    (_beam_end if end.prestressed else _steel_end)(cut, girder)
    under = end.underside(girder, end.centre)
    view.detail_mark(
        SUPPORT_DETAIL, end.named("TEMPORARY SUPPORT"), at(end.centre - 1, (cut.hinge + under) / 2), 7, (1, -1)
    )
    hole = view.at(girder.part.holes[-1].middle)
    view.detail_mark(GIRDER_DETAIL, end.named("GIRDER END"), hole, 4, (1, 1))
    pile = end.nearest(abutment.of(Kind.PILE), girder.s)
    pile = cut.plumb(pile, end.s_of(pile))
    piles_in_elevation(view, end, [pile], hidden=False)
    edge, berm = abutment.lines["berm"][0][1], end.berm(cut.s)
    cut.ground()
    _long_bars(cut)
    over_pile = "footing.stirrup.over_pile" if abutment.sets("footing.stirrup.over_pile") else "footing.stirrup"
    call_bent(cut, over_pile, "backwall.stirrup.at_girder", "backwall.tie.over_girder", "backwall.tie.slab", laps=True)

    top, foot, toe = at(0, cut.top), at(end.back, cut.bottom), at(end.front, cut.bottom)
    girder_top = at(end.girder_end, end.underside(girder, end.girder_end) + end.girder_depth)
    view.dimension(Side.TOP, chain([at(end.back, cut.seat), top, girder_top, (-end.front, girder_top[1])], 0))
    view.dimension(Side.LEFT, chain([foot, at(end.back, cut.hinge), at(end.back, cut.seat), top], 1))
    view.dimension(Side.LEFT, [Span(foot, top)])
    view.dimension(Side.RIGHT, [Span(toe, view.bounds(pile)[1])], at=-edge - 4)
    view.dimension(
        Side.RIGHT,
        chain([at(edge, berm), at(end.front, cut.hinge), at(end.centre, end.underside(girder, end.centre))], 1),
        at=-edge + 4,
    )
    view.dimension(Side.BOTTOM, chain([foot, at(end.centre, cut.bottom - 24), toe], 0))
    view.dimension(Side.BOTTOM, [Span(foot, toe), Span(toe, at(edge, berm), suffix="berm")])
    view.callout(pile.designation, (view.bounds(pile)[1][0], toe[1] - 12), toward=RIGHT)
    view.callout("Top of berm", *(at(end.front - run, berm) for run in (22, 28, 14)), toward=DOWN)
    return view.finish("SECTION A-A", f"At a {end.member}, with the nearest pile.", f"{SQUARE}.")


def between_girders(end: End, scale: float) -> Figure:
    cut, deck = _section(end, "B", end.typical_bay, scale, end.front - 26)
    view, at = cut.view, cut.at
    dowel = end.nearest(end.abutment.of(Kind.DOWEL), cut.s)
    view.project([dowel])
    view.detail_mark(HINGE_DETAIL, end.named("HINGE DETAIL"), at(end.centre, cut.hinge), 7, (1, 1))
    view.detail_mark(SEAT_DETAIL, end.named("SEAT DETAIL"), at(end.back / 2, cut.seat + 2), 7, (-1, 1))
    footing, back, front = _long_bars(cut)
    upper = call_dots(cut, "backwall.upper", "E.F.", RIGHT)
    call_bent(
        cut, "footing.stirrup.closed", "backwall.stirrup.between", "backwall.tie.deck", "backwall.tie.slab", laps=True
    )

    foot, hinge, toe = at(end.back, cut.bottom), at(end.back, cut.hinge), at(end.front, cut.bottom)
    far, near = ([dot for dot in footing if way * (dot[0] + end.centre) > 0] for way in (-1, 1))
    levels = {round(z, 1): (u, z) for u, z in sorted(far, reverse=True)}.values()
    strings = (chain([foot, *levels, hinge], 1), chain([hinge, *back, at(end.back, cut.seat)], 1))
    view.dimension(Side.LEFT, [span for string in strings for span in gathered(string, 1)], datum=hinge[1])
    levels = {round(z, 1): (u, z) for u, z in sorted(near)}.values()
    strings = [[toe, *levels, at(end.front, cut.hinge)]] * end.wings_on_footing + [
        [at(end.front, cut.hinge), *front, *upper[-1:]]
    ]
    view.dimension(Side.RIGHT, [span for string in strings for span in gathered(chain(string, 1), 1)], datum=hinge[1])
    view.dimension(Side.RIGHT, chain(deck, 1), at=deck[0][0] + view.inches(0.4))
    view.dimension(Side.TOP, chain([at(end.back, cut.seat), at(0, cut.top), (-end.front, deck[0][1])], 0))
    lowest = [dot for dot in footing if dot[1] < min(z for _, z in footing) + 0.2]
    highest = [dot for dot in footing if dot[1] > max(z for _, z in footing) - 0.2]
    view.dimension(Side.BOTTOM, chain([foot, *lowest, toe], 0), "Bottom bars")
    spaces = [span.end[0] - span.start[0] for span in chain(highest, 0)]
    even = max(spaces) - min(spaces) < 0.2
    if not even:
        view.dimension(Side.BOTTOM, chain([foot, *((u, foot[1]) for u, _ in highest), toe], 0), "Top bars")
    view.callout(f"{dowel.designation}\ndowel", view.at(dowel.rod.end), toward=RIGHT)
    joint = [at(0, cut.top), deck[1]]
    under = [(u, z - deck[1][1] + deck[0][1]) for u, z in on_line(joint, (0.25, 0.35))]
    view.callout("Construction\njoint", *under, toward=UP)
    remarks = [f"Between {end.member}s. {SQUARE}.", "Bar spacing is at this section, and follows the deck."]
    return view.finish("SECTION B-B", *remarks, *["The footing's top bars are equally spaced."] * even)
