"""The wings: an elevation of each, and two sections of one."""

from ...details.geometry import Vec2
from ...details.model import BarSet, Kind
from ..callouts import by_mark, counted, on_line, on_lines, varies
from ..cutter import FROM_ABOVE, along_girder
from ..dimensions import Side, Span, chain, gathered
from ..graphics import Figure
from ..view import View
from .end import End
from .sections import SQUARE, Cut

_SHOWN = 33.0  # of the backwall, beside a wing
_FACES = {"wing.front": "N.F.", "wing.back": "F.F.", "wing.top": "(1 E.F.)", "overhang": "F.F."}


def _sets(end: End, side: str, role: str) -> list[BarSet]:
    return [bar_set for bar_set in end.abutment.sets(role) if bar_set.zone == side]


def _section_s(end: End) -> float:
    """At the first wing's second stirrup."""
    return sorted(map(end.s_of, _sets(end, end.sides[0], "wing.stirrup")[0].bars))[-2]


def _section_z(end: End) -> float:
    """Just above a bar of the first wing that runs into the backwall, where there is one."""
    sets = _sets(end, end.sides[0], "wing.front.anchored") or _sets(end, end.sides[0], "wing.front")
    return max(min(bar.origin[2] for bar in sets[0].bars), end.hinge(end.ends[0]) + 6) + 2


def wing_elevation(end: End, index: int, scale: float) -> Figure:
    abutment, side, root, tip, outward = end.abutment, end.sides[index], end.ends[index], end.tips[index], 2 * index - 1
    inner, (outer_side, inner_side) = root - outward * _SHOWN, (Side.LEFT, Side.RIGHT)[::-outward]
    view = View(end.named(f"{side} WING"), scale, along_girder(end.axes), room={Side.TOP: 0.3, Side.BOTTOM: 0.3})
    bottom, top, low = (
        abutment.points[f"wing.{side}.bottom"][2],
        abutment.points[f"edge.{side}"][2],
        abutment.points[f"wing.{side}.front"][2],
    )
    drawn: dict[BarSet, list[list[Vec2]]] = {}
    with view.within(**{"left" if index else "right": inner}, bottom=bottom - 10):
        view.project([part for part in abutment.concrete if part.key != f"wing.{end.sides[1 - index]}"])
        view.cut([abutment.part(f"filler.wing.{side}")], end.back - 1)
        view.cut(abutment.of(Kind.DECK), end.centre)
        for role in ("wing.stirrup", *_FACES):
            drawn |= {bar_set: view.bars(bar_set) for bar_set in _sets(end, side, role)}
    view.break_line((inner, bottom - 10), (inner, end.deck(inner)))
    view.break_line((root, bottom - 10), (inner, bottom - 10))
    if index == 0:
        s, z = _section_s(end) - 2, _section_z(end)
        view.section_marks("C", end.named("SECTION C"), ((s, bottom - 2), (s, top - 2)), 0)
        view.section_marks("D", end.named("SECTION D"), ((tip - 2, z), (inner + 3, z)), -90)

    def at_root(role: str) -> list[Vec2]:
        lines = (line for bar_set in _sets(end, side, role) for line in drawn[bar_set])
        return [(max if outward > 0 else min)(line) for line in lines]

    ties = _sets(end, side, "wing.stirrup")[0]
    places = [(s, bottom) for s in (tip, root, *map(end.s_of, ties.bars))]
    view.dimension(Side.BOTTOM, gathered(chain(places, 0), 0))
    view.dimension(Side.BOTTOM, [Span(*sorted(places[:2]))])
    view.dimension(outer_side, gathered(chain([(tip, bottom), *at_root("wing.front")], 1), 1), "N.F. bars")
    view.dimension(outer_side, chain([(tip, bottom), (tip, low), (root, top)], 1))
    view.dimension(inner_side, [Span((root, bottom), (inner, end.hinge(root)))])

    def outside(line: list[Vec2]) -> list[Vec2]:
        """Places on the part of a bar that is in the wing."""
        (u0, z0), (u1, z1) = sorted((line[0], line[-1]), key=lambda point: -outward * point[0])
        reach = min(abs(u0 - u1), max(abs(u0 - root), 6.0)) / abs(u0 - u1)
        return on_line([(u0, z0), (u1, z1)], [reach * share for share in (0.06, 0.2, 0.4)])

    view.callout(
        f"{counted([ties])}{varies(ties)}",
        *(on_line([min(line, key=lambda p: p[1]), max(line, key=lambda p: p[1])], (0.96,))[0] for line in drawn[ties]),
        toward=(outward, 1),
    )
    for role, face in _FACES.items():
        for mark, sets in by_mark(_sets(end, side, role)).items():
            lines = [line for bar_set in sets for line in drawn[bar_set]]
            text = f"{mark} {face}" if role == "overhang" else f"{counted(sets)} {face}{varies(sets[0])}"
            view.callout(
                text, *(on_lines(lines) if role == "wing.top" else (point for line in lines for point in outside(line)))
            )
    filler = abutment.part(f"filler.wing.{side}")
    view.callout(
        f"{filler.designation} preformed\njoint filler",
        *((root, bottom + rise) for rise in (3, 6)),
        toward=(-outward, 0),
        inside=True,
    )
    slope = abs(tip - root) / (top - low)
    view.callout(
        f"Slope {slope:.3g}:1", *on_line([(tip, low), (root, top)], (0.5, 0.3, 0.7, 0.85)), toward=(outward, 1)
    )
    return view.finish(f"{side.upper()} WING ELEVATION", "Seen from the span, along the girders")


def wing_section(end: End, scale: float) -> Figure:
    side, cut = end.sides[0], Cut.of(end, "SECTION C", _section_s(end), scale)
    view = cut.view
    corners = view.cut([end.abutment.part(f"wing.{side}")], cut.s)
    view.cut(end.abutment.of(Kind.EPS), cut.s)
    ties = _sets(end, side, "wing.stirrup")[0]
    view.callout(
        ties.mark, *on_line(view.bars(ties, [end.nearest_bar(ties, cut.s)])[0], (0.55, 0.65, 0.45)), toward=(1, 0)
    )
    for role, face in _FACES.items():
        for mark, sets in by_mark(_sets(end, side, role)).items():
            if dots := [dot for bar_set in sets for dot in view.cut_bars(bar_set, cut.s)]:
                view.callout(
                    mark if role == "wing.top" else f"{mark} {face}", *dots, toward=(-1 if face == "F.F." else 1, 0)
                )
    lowest = min(z for _, z in corners)
    view.dimension(Side.BOTTOM, [Span((-end.back, lowest), (-end.wing_front, lowest))])
    return view.finish("SECTION C-C", f"{side.capitalize()} wing; the {end.sides[1]} is similar.", f"{SQUARE}.")


def wing_plan_section(end: End, scale: float) -> Figure:
    abutment, side, z, inner = end.abutment, end.sides[0], _section_z(end), end.ends[0] + _SHOWN
    view = View(end.named("SECTION D"), scale, FROM_ABOVE)
    stop = max(end.plan(inner, y)[0] for y in (end.front, end.back)) - 8 * abs(end.axes.sin)
    with view.within(right=stop):
        view.cut([abutment.part(f"wing.{side}"), abutment.part("backwall")], -z)
        for sets, toward in (
            (_sets(end, side, "overhang"), 1),
            (_sets(end, side, "wing.front"), -1),
            (abutment.sets("backwall.front")[:1], -1),
        ):
            pairs = [(bar_set, bar) for bar_set in sets for bar in bar_set.bars]
            bar_set, bar = min(pairs, key=lambda pair: abs(pair[1].origin[2] + 2 - z))
            start, y = min(view.bars(bar_set, [bar])[0])
            view.callout(bar_set.mark, *((start + run, y) for run in (8, 14, 20)), toward=(0, toward))
        for bar_set in (*_sets(end, side, "wing.stirrup"), *abutment.sets("backwall.stirrup.between")[:1]):
            lines = view.bars(bar_set, [bar for bar in bar_set.bars if end.s_of(bar) < inner])
            view.callout(bar_set.mark, *on_lines(lines, (0.3,)) if lines else (), toward=(0, 1))
    view.break_line((stop, end.front), (stop, end.back))
    view.dimension(Side.BOTTOM, [Span(end.plan(end.tips[0], end.wing_front), end.plan(end.ends[0], end.wing_front))])
    return view.finish("SECTION D-D", f"{side.capitalize()} wing; the {end.sides[1]} is similar.")
