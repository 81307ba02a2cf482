"""Wings in line with the abutment: an elevation of each, and two sections of the first."""

from ...details.geometry import Vec2
from ...details.model import BarSet, Kind
from ..backwall.cut import SQUARE
from ..callouts import by_mark, counted, on_line, on_lines, varies
from ..cutter import FROM_ABOVE, along_girder
from ..dimensions import Side, Span, chain, gathered
from ..graphics import Figure
from ..row.cut import Cut
from ..row.end import End
from ..shared.common import DOWN, LEFT, RIGHT, UP, one_pour
from ..view import View

_SHOWN = 31.0  # of the backwall, beside a wing
_FAR = "F.F."
_FACES = {"wing.front": "N.F.", "wing.back": _FAR, "wing.top": "(1 E.F.)", "overhang": _FAR}
Drawn = dict[BarSet, list[list[Vec2]]]


def _section_s(end: End) -> float:
    """At the first wing's second stirrup."""
    return sorted(map(end.s_of, end.wing_sets(end.sides[0], "wing.stirrup")[0].bars))[-2]


def _section_z(end: End) -> float:
    """Just above a bar of the first wing that runs into the backwall, where there is one below the tip."""
    sets = end.wing_sets(end.sides[0], "wing.front.anchored") or end.wing_sets(end.sides[0], "wing.front")
    above_bar = max(min(bar.origin[2] for bar in sets[0].bars), end.hinge(end.ends[0]) + 6) + 2
    return min(above_bar, end.abutment.points[f"wing.{end.sides[0]}.front"][2] - 1)


def _call_bars(view: View, end: End, index: int, drawn: Drawn) -> None:
    side, root, outward = end.sides[index], end.ends[index], 2 * index - 1
    upright = ", into the footing" * end.wings_on_footing

    def near_outer_end(line: list[Vec2]) -> list[Vec2]:
        return [(u, z) for u, z in on_line(sorted(line, reverse=outward > 0), (0.02, 0.08, 0.2)) if view.shows((u, z))]

    ties = end.wing_sets(side, "wing.stirrup")[0]
    view.callout(
        f"{counted([ties])}{varies(ties)}{upright}",
        *(on_line(sorted(line, key=lambda p: p[1]), (0.93,))[0] for line in drawn[ties]),
        toward=UP,
    )
    for role, face in _FACES.items():
        for mark, sets in by_mark(end.wing_sets(side, role)).items():
            lines = [line for bar_set in sets for line in drawn[bar_set]]
            if role == "overhang":  # counted with the far face of the backwall
                inside = root - outward * 0.85 * _SHOWN
                view.callout(f"{mark} {face}", *(_crossing(line, inside) for line in lines), toward=(-outward, 0))
            else:
                choices = (
                    on_lines(lines)
                    if role == "wing.top"
                    else [point for line in lines for point in near_outer_end(line)]
                )
                view.callout(f"{counted(sets)} {face}{varies(sets[0])}", *choices)


def _crossing(line: list[Vec2], u: float) -> Vec2:
    """The point at `u` of the end of a bar that is nearer to it."""
    (u0, z0), (u1, z1) = line[:2] if abs(line[0][0] - u) < abs(line[-1][0] - u) else line[-2:]
    return u, z0 + (z1 - z0) * (u - u0) / (u1 - u0)


def _elevation(end: End, index: int, scale: float) -> Figure:
    abutment, side, root, tip, outward = end.abutment, end.sides[index], end.ends[index], end.tips[index], 2 * index - 1
    inner, (outer_side, inner_side) = root - outward * _SHOWN, (Side.LEFT, Side.RIGHT)[::-outward]
    room = {Side.BOTTOM: 0.45, outer_side: 0.45, inner_side: 0.6}
    view = View(scale, along_girder(end.axes), name=end.named(f"{side} WING"), room=room)
    bottom, low = (end.wing_point(side, name)[2] for name in ("bottom", "front"))
    peak, top = view.at(end.wing_point(side, "root"))
    filler, drawn = abutment.part(f"filler.wing.{side}"), Drawn()
    floor = min(map(end.bottom, (tip, inner))) - 1 if end.wings_on_footing else bottom - 6
    with view.within(**{"left" if index else "right": inner}, bottom=floor):
        view.project([*abutment.of(Kind.FOOTING, Kind.BACKWALL), abutment.part(f"wing.{side}")])
        view.cut([filler], end.back - 1)
        view.cut(abutment.of(Kind.DECK), end.centre)
        for role in ("wing.stirrup", *_FACES):
            drawn |= {each: view.bars(each, far=_FACES.get(role) == _FAR) for each in end.wing_sets(side, role)}
    view.break_line((inner, floor), (inner, end.deck(inner)), 0.88)
    if not end.wings_on_footing:
        view.break_line((root, floor), (inner, floor))
    under = floor + 1 if end.wings_on_footing else bottom
    if index == 0:
        s, z = _section_s(end) - 2, _section_z(end)
        view.section_marks("C", end.named("SECTION C"), ((s, under - 2), (s, top - 2)), 0)
        view.section_marks("D", end.named("SECTION D"), ((tip - 2, z), (inner + 3, z)), -90)

    def lines(role: str) -> list[list[Vec2]]:
        return [line for bar_set in end.wing_sets(side, role) for line in drawn[bar_set]]

    view.dimension(
        Side.BOTTOM,
        gathered(chain([(s, under) for s in (tip, root, *(line[0][0] for line in lines("wing.stirrup")))], 0), 0),
    )
    view.dimension(Side.BOTTOM, chain([(tip, under), (root, under)], 0))
    outer_ends = [(max if index else min)(line) for line in lines("wing.front")]
    view.dimension(
        outer_side, chain([(tip, end.bottom(tip))] * end.wings_on_footing + [(tip, bottom), (tip, low), (peak, top)], 1)
    )
    view.dimension(
        outer_side,
        gathered(chain([(tip, bottom), *outer_ends], 1), 1),
        "E.F. bars" if end.wings_on_footing else "N.F. bars",
    )
    base, far = (
        (end.hinge(root), lines("overhang"))
        if end.wings_on_footing
        else (bottom, lines("wing.back") + lines("overhang"))
    )
    view.dimension(
        inner_side, gathered(chain([(root, base), *(_crossing(line, root) for line in far)], 1), 1), "F.F. bars"
    )
    if not end.wings_on_footing:
        view.dimension(inner_side, [Span((root, bottom), (root, end.hinge(root)))], at=root - outward * 0.8 * _SHOWN)

    _call_bars(view, end, index, drawn)
    joint, toward = ((root, top - 4), (-outward, 1)) if end.wings_on_footing else ((root, bottom + 2), (-outward, -1))
    view.callout(f"{filler.designation} preformed\njoint filler", joint, toward=toward)
    slope = on_line([(tip, low), (peak, top)], (0.8, 0.65, 0.5, 0.9))
    view.callout(f"Slope {abs(tip - peak) / (top - low):.3g}:1", *slope, toward=(outward, 1))
    return view.finish(
        f"{side.upper()} WING ELEVATION", f"Seen from the span, along the {end.member}s. F.F. bars are dashed."
    )


def _footing_under(cut: Cut, upright: list[Vec2]) -> None:
    """Its bars, and where the wing's upright bars stand among them."""
    end, view, at = cut.end, cut.view, cut.at
    for role in ("footing.top", "footing.side", "footing.bottom", "footing.back"):
        for mark, dots in cut.dots(role).items():
            view.callout(mark, *dots, toward=LEFT if role == "footing.back" else RIGHT)
    for bar_set, line in cut.bent("footing.stirrup.closed").items():
        view.callout(bar_set.mark, *on_line(line, (0.6, 0.7, 0.5)), toward=RIGHT)
    foot, base = min(z for _, z in upright), at(end.back, cut.bottom)
    view.dimension(
        Side.BOTTOM, chain([base, (upright[0][0], foot), (upright[-1][0], foot), at(end.front, cut.bottom)], 0)
    )
    view.dimension(Side.BOTTOM, chain([base, at(end.wing_front, cut.hinge), at(end.front, cut.bottom)], 0))
    view.dimension(Side.RIGHT, chain([at(end.front, cut.bottom), (upright[-1][0], foot), at(end.front, cut.hinge)], 1))


def _section(end: End, scale: float) -> Figure:
    side, cut = end.sides[0], Cut.of(end, "SECTION C", _section_s(end), scale)
    view, ties = cut.view, end.wing_sets(side, "wing.stirrup")[0]
    corners = view.cut([end.abutment.part(f"wing.{side}")], cut.s)
    view.cut(end.abutment.of(Kind.EPS, Kind.FOOTING), cut.s)
    stirrup = view.bars(ties, [end.nearest_bar(ties, cut.s)])[0]
    view.callout(ties.mark, *on_line(stirrup, (0.6, 0.7, 0.8, 0.2, 0.3)), toward=RIGHT)
    for role, face in _FACES.items():
        for mark, sets in by_mark(end.wing_sets(side, role)).items():
            dots = [dot for bar_set in sets for dot in view.cut_bars(bar_set, cut.s)]
            view.callout(
                f"{mark} {'E.F.' if role == 'wing.top' else face}", *dots, toward=LEFT if face == _FAR else RIGHT
            )
    lowest = min(z for _, z in corners)
    if end.wings_on_footing:
        _footing_under(cut, stirrup)
    else:
        view.dimension(Side.BOTTOM, [Span((-end.back, lowest), (-end.wing_front, lowest))])
    return view.finish("SECTION C-C", f"{side.capitalize()} wing; the {end.sides[1]} is similar.", f"{SQUARE}.")


def _plan_section(end: End, scale: float) -> Figure:
    abutment, side, z, root = end.abutment, end.sides[0], _section_z(end), end.ends[0]
    view = View(scale, FROM_ABOVE, name=end.named("SECTION D"), room={Side.BOTTOM: 0.35})
    wing, backwall = abutment.part(f"wing.{side}"), abutment.part("backwall")
    stop = max(end.plan(root + _SHOWN - 6, y)[0] for y in (end.front, end.back))
    with view.within(right=stop):
        view.cut(
            [wing, backwall, abutment.part(f"filler.wing.{side}")]
            if end.wings_on_footing
            else [one_pour(wing, backwall)],
            -z,
        )
        for sets, toward in (
            (end.wing_sets(side, "overhang"), UP),
            (end.wing_sets(side, "wing.front"), DOWN),
            (abutment.sets("backwall.front")[:1], DOWN),
        ):
            pairs = [(bar_set, bar) for bar_set in sets for bar in bar_set.bars]
            bar_set, bar = min(pairs, key=lambda pair: abs(pair[1].origin[2] + 2 - z))
            start, y = min(view.bars(bar_set, [bar])[0])
            view.callout(bar_set.mark, *((start + run, y) for run in (14, 5, 22)), toward=toward)
        for bar_set in (*end.wing_sets(side, "wing.stirrup"), *abutment.sets("backwall.stirrup.between")[:1]):
            lines = view.bars(
                bar_set, [bar for bar in bar_set.bars if end.s_of(bar) < min(root + _SHOWN, end.girders[0].s)]
            )
            view.callout(bar_set.mark, *on_lines(lines, (0.2,)), toward=UP)
    view.break_line((stop, end.front), (stop, end.back))
    view.dimension(Side.LEFT, chain([end.plan(end.tips[0], y) for y in (end.wing_front, end.back)], 1))
    return view.finish("SECTION D-D", f"{side.capitalize()} wing; the {end.sides[1]} is similar.")


def ear_views(end: End, scale: float) -> list[Figure]:
    return [*(_elevation(end, index, scale) for index in (0, 1)), _section(end, scale), _plan_section(end, scale)]
