"""What the sections of an integral backwall draw alike."""

import math

from ...details.geometry import Vec2
from ...details.lengths import feet_inches, inches
from ...details.model import Kind
from ..callouts import by_mark, counted, on_line
from ..shared.common import LEFT, RIGHT, UP
from ..shared.end import Girder
from .cut import Cut
from .girder_ends import bars_of

SLAB_SHOWN = 37.0
_LAPPED = 1.6  # bars closer than this are a lapped pair


def name_slabs(cut: Cut, breaks: dict[Kind, list[Vec2]]) -> None:
    view, at = cut.view, cut.at
    for kind, words in ((Kind.DECK, "Deck slab"), (Kind.APPROACH_SLAB, "Approach slab")):
        if kind in breaks:
            view.callout(words, *on_line([at(0, cut.top), breaks[kind][1]], (0.7, 0.55, 0.85)), toward=UP)


def call_bent(cut: Cut, *roles: str, laps: bool = False) -> None:
    for role in roles:
        for mark, sets in by_mark(list(drawn := cut.bent(role))).items():
            shares = (
                (0.5, 0.45, 0.55)
                if role.endswith("deck")
                else (0.3, 0.15, 0.5)
                if "tie" in role
                else (0.1, 0.9, 0.25, 0.75, 0.45, 0.6)
            )
            choices = [point for each in sets for point in on_line(drawn[each], shares)]
            lap = f" in pairs,\n{feet_inches(sets[0].lap)} min. lap" if laps and sets[0].lap else ""
            cut.view.callout(mark + lap, *choices)


def call_dots(cut: Cut, role: str, words: str, toward: Vec2 = (0, 0)) -> list[Vec2]:
    groups = cut.dots(role)
    for mark, dots in groups.items():
        cut.view.callout(f"{mark} {words}", *dots, toward=toward)
    return _one_of_each_lap([dot for dots in groups.values() for dot in dots])


def _one_of_each_lap(dots: list[Vec2]) -> list[Vec2]:
    """Where the cut passes through a lap, a bar shows twice but is dimensioned once."""
    return [dot for index, dot in enumerate(dots) if all(math.dist(dot, other) > _LAPPED for other in dots[:index])]


def embedded_girder(cut: Cut, girder: Girder, stop: float | None = None) -> None:
    """Dashed where the backwall holds it, with its holes. It is broken off at the y of `stop`."""
    end, view, stop = cut.end, cut.view, stop or cut.end.span_end
    with view.within(right=-stop):
        view.project(
            [cut.plumb(girder.part)], [cut.plumb(each) for each in end.abutment.of(Kind.BACKWALL)], hidden=True
        )
    broken = cut.at(stop, end.underside(girder, stop))
    view.break_line(broken, (broken[0], broken[1] + end.girder_depth))
    name = f"{end.member.capitalize()} {girder.number}" + f", {girder.part.designation}" * bool(girder.part.designation)
    face = cut.at(end.front, end.underside(girder, end.front))
    grade = (
        (end.underside(girder, 0) - end.underside(girder, end.front)) / -end.front * end.axes.cos * end.axes.fill_side
    )
    view.callout(
        f"{name}\n{grade:+.2%} grade" if abs(grade) > 5e-5 else f"{name}\nlevel", *on_line([face, broken]), toward=UP
    )
    view.callout(f"{inches(girder.part.holes[0].diameter)} ø holes", *view.holes(girder.part)[::-1], toward=RIGHT)


def beam_bars(cut: Cut, girder: Girder) -> None:
    """Those that project from it, with their counts."""
    end, view = cut.end, cut.view
    for role, where in (("beam.top", "top"), ("beam.bottom", "bottom"), ("beam.flange", "")):
        (bar_set,) = end.abutment.sets(role)
        own = bars_of(end, bar_set, girder)
        with view.within(right=-end.girder_end):
            lines = view.bars(bar_set, {round(bar.origin[2], 1): bar for bar in own}.values())
        tips = [(min(line)[0] + run, min(line)[1]) for line in lines for run in (0.5, 2)]
        view.callout(f"{counted([bar_set])} {where}".strip() + f",\n{len(own)} in each beam", *tips, toward=LEFT)
