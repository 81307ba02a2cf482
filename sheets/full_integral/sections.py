"""The two sections through the abutment: at a girder, and between girders."""

from dataclasses import dataclass
from functools import cached_property

from ...details.geometry import Vec2
from ...details.lengths import inches
from ...details.model import BarSet, Kind
from ..callouts import by_mark, on_line
from ..cutter import along_abutment
from ..dimensions import Side, Span, chain, gathered
from ..graphics import Figure
from ..view import View
from .common import CENTRE, REFERENCE, lap_note, piles_in_elevation
from .end import End

SQUARE = "Widths are square to the abutment"
_SLAB_SHOWN = 44.0


@dataclass(frozen=True, eq=False)
class Cut:
    """The abutment cut at `s`, with the fill on the left. It finds its own corners on the cut."""

    end: End
    s: float
    view: View

    @staticmethod
    def of(end: End, name: str, s: float, scale: float) -> "Cut":
        camera = along_abutment(end.axes, end.hinge(s + 0.5) - end.hinge(s - 0.5))
        return Cut(end, s, View(end.named(name), scale, camera))

    def at(self, y: float, z: float) -> Vec2:
        return self.view.at(self.end.axes.at(self.s, y, z))

    @property
    def hinge(self) -> float:
        return self.end.hinge(self.s)

    @property
    def bottom(self) -> float:
        return self.end.bottom(self.s)

    @property
    def top(self) -> float:
        return self.end.deck(self.s)

    @property
    def seat(self) -> float:
        points = self.end.abutment.points
        return self.top + points["seat.left"][2] - points["edge.left"][2]

    @cached_property
    def behind(self) -> float:
        """The y of the back of the EPS, or of the abutment where there is none."""
        return self.end.back + sum(part.thickness for part in self.end.abutment.of(Kind.EPS))

    def concrete(self) -> None:
        abutment = self.end.abutment
        self.view.cut(
            [*abutment.of(Kind.FOOTING, Kind.BACKWALL), *abutment.under("filler.hinge"), *abutment.of(Kind.EPS)], self.s
        )

    def slabs(self, fill_side: float, span_side: float) -> dict[Kind, list[Vec2]]:
        """The deck and the approach slab, broken off at these two y. Returns the two ends of each break."""
        breaks: dict[Kind, list[Vec2]] = {}
        for part in self.end.abutment.of(Kind.DECK, Kind.APPROACH_SLAB):
            u = -span_side if part.kind is Kind.DECK else -fill_side
            with self.view.within(left=-fill_side, right=-span_side):
                corners = self.view.cut([part], self.s)
            edges = zip(corners, corners[1:] + corners[:1], strict=True)
            breaks[part.kind] = sorted(
                (u, a[1] + (b[1] - a[1]) * (u - a[0]) / (b[0] - a[0])) for a, b in edges if (a[0] < u) != (b[0] < u)
            )
            self.view.break_line(*breaks[part.kind])
        return breaks

    def bent(self, role: str) -> dict[BarSet, list[Vec2]]:
        """Draws the nearest bar of each set."""
        return {
            each: self.view.bars(each, [self.end.nearest_bar(each, self.s)])[0] for each in self.end.abutment.sets(role)
        }

    def dots(self, role: str) -> dict[str, list[Vec2]]:
        """Draws the bars that the cut crosses, and returns them by mark."""
        groups = by_mark(self.end.abutment.sets(role))
        found = {
            mark: [dot for each in sets for dot in self.view.cut_bars(each, self.s)] for mark, sets in groups.items()
        }
        return {mark: dots for mark, dots in found.items() if dots}


def _section(end: End, letter: str, s: float, scale: float) -> tuple[Cut, dict[Kind, list[Vec2]]]:
    """What both sections show."""
    cut = Cut.of(end, f"SECTION {letter}", s, scale)
    view, at = cut.view, cut.at
    view.room.update({Side.LEFT: 0.3, Side.RIGHT: 0.35, Side.TOP: 0.55, Side.BOTTOM: 0.3})
    cut.concrete()
    breaks = cut.slabs(_SLAB_SHOWN, end.span_end)
    edge, berm = end.abutment.lines["berm"][0][1], end.berm(s)
    view.ground([at(end.front, berm), at(edge, berm), at(edge - 9, berm - 9 / end.abutment.slopes["fill"])])
    view.line([at(0, cut.top), at(0, cut.top + 6)], REFERENCE)
    view.line([at(end.centre, cut.bottom - 6), at(end.centre, cut.hinge + 16)], CENTRE)
    view.callout("End of slab", at(0, cut.top + 3), toward=(0, 1))
    view.callout("Deck slab", *on_line([at(0, cut.top), breaks[Kind.DECK][1]], (0.7, 0.55, 0.85)), toward=(0, 1))
    if slab := breaks.get(Kind.APPROACH_SLAB):
        view.callout("Approach slab", *on_line([at(0, cut.top), slab[1]], (0.7, 0.55, 0.85)), toward=(0, 1))
    for part in end.abutment.of(Kind.EPS):
        view.callout(
            f"{part.designation} EPS", *(at(cut.behind, cut.hinge + rise) for rise in (0, -8, 8, 16)), toward=(-1, 0)
        )
    view.callout("℄ integral abutment", at(end.centre, cut.bottom - 4), toward=(0, -1))
    return cut, breaks


def _call_bent(cut: Cut, role: str, *, laps: bool = False) -> None:
    for mark, sets in by_mark(list(drawn := cut.bent(role))).items():
        choices = [point for each in sets for point in on_line(drawn[each], (0.12, 0.88, 0.25, 0.75, 0.04, 0.96))]
        cut.view.callout(f"{mark} in pairs,\n{lap_note(sets[0])}" if laps and sets[0].lap else mark, *choices)


def _call_dots(cut: Cut, role: str, words: str, toward: Vec2 = (0, 0)) -> list[Vec2]:
    """Returns the dots of the first mark."""
    groups = cut.dots(role)
    for mark, dots in groups.items():
        cut.view.callout(f"{mark} {words}".strip(), *dots, toward=toward)
    return next(iter(groups.values()), [])


def _footing_bars(cut: Cut) -> list[Vec2]:
    return [
        *_call_dots(cut, "footing.top", "top"),
        *_call_dots(cut, "footing.side", "E.F."),
        *_call_dots(cut, "footing.bottom", "bottom", (0, -1)),
    ]


def at_girder(end: End, scale: float) -> Figure:
    girder, abutment = end.typical_girder, end.abutment
    cut, breaks = _section(end, "A", girder.s, scale)
    view, at = cut.view, cut.at
    with view.within(right=-end.span_end):
        view.project([girder.part])
    near, far = (view.at(point) for point in abutment.lines[girder.part.key][::-1])

    def underside(y: float) -> Vec2:
        return -y, near[1] + (far[1] - near[1]) * (-y - near[0]) / (far[0] - near[0])

    depth = view.bounds(girder.part)[1][1] - max(underside(end.girder_end)[1], far[1])
    view.break_line(underside(end.span_end), (-end.span_end, underside(end.span_end)[1] + depth))
    holes = view.holes(girder.part)
    studs = [part for part in abutment.under(f"girder.{girder.number}.stud") if end.s_of(part) < girder.s]
    support = [
        part
        for part in abutment.under(f"support.{girder.number}")
        if ".2." not in part.key[len(f"support.{girder.number}") :]
    ]
    view.project([*studs, *support])
    pile = end.nearest(abutment.of(Kind.PILE), girder.s)
    piles_in_elevation(view, end, [pile], hidden=False)
    pile_top = view.bounds(pile)[1]

    _footing_bars(cut)
    _call_dots(cut, "backwall.back", "F.F.", (-1, 0))
    _call_dots(cut, "overhang", "F.F.", (-1, 0))
    _call_dots(cut, "backwall.front", "N.F.", (1, 0))
    for role in (
        "footing.stirrup.over_pile",
        "backwall.stirrup.at_girder",
        "backwall.tie.over_girder",
        "backwall.tie.slab",
    ):
        _call_bent(cut, role)

    girder_top = (-end.girder_end, underside(end.girder_end)[1] + depth)
    view.dimension(
        Side.TOP, chain([at(end.back, cut.seat), at(0, cut.top), girder_top, at(end.front, cut.top - 10)], 0)
    )
    view.dimension(Side.LEFT, chain([at(end.back, z) for z in (cut.bottom, cut.hinge, cut.seat)] + [at(0, cut.top)], 1))
    view.dimension(Side.LEFT, [Span(at(end.back, cut.bottom), at(0, cut.top))])
    edge = abutment.lines["berm"][0][1]
    view.dimension(Side.RIGHT, [Span(at(end.front, cut.bottom), pile_top)], at=-end.front + 12)
    view.dimension(Side.RIGHT, chain([at(edge, end.berm(cut.s)), at(end.front, cut.hinge), underside(end.centre)], 1))
    view.dimension(Side.BOTTOM, chain([at(y, cut.bottom) for y in (end.back, end.centre, end.front)], 0))
    view.dimension(
        Side.BOTTOM,
        [
            Span(at(end.back, cut.bottom), at(end.front, cut.bottom)),
            Span(at(end.front, cut.bottom), at(edge, end.berm(cut.s)), suffix="berm"),
        ],
    )
    view.callout(
        f"Girder {girder.number}", *on_line([underside(end.front - 8), underside(end.span_end)]), toward=(0, 1)
    )
    view.callout(f"{hole_size(girder.part.holes[0].diameter)} holes", *holes, toward=(1, 0))
    view.callout(f"{studs[0].designation} studs", *(view.at(stud.rod.start) for stud in studs), toward=(1, 0))
    view.callout("Temporary support", at(end.centre, cut.hinge + 4), toward=(1, 0))
    view.callout(pile.designation, (pile_top[0], cut.at(0, cut.bottom)[1] - 12), toward=(1, 0))
    return view.finish("SECTION A-A", f"At a girder. {SQUARE}.")


def hole_size(diameter: float) -> str:
    return f"{inches(diameter)} ø"


def between_girders(end: End, scale: float) -> Figure:
    cut, breaks = _section(end, "B", end.typical_bay, scale)
    view, at, abutment = cut.view, cut.at, end.abutment
    dowel = end.nearest(abutment.of(Kind.DOWEL), cut.s)
    view.project([dowel])
    footing = _footing_bars(cut)
    back = _call_dots(cut, "backwall.back", "F.F.", (-1, 0))
    _call_dots(cut, "overhang", "F.F.", (-1, 0))
    front = _call_dots(cut, "backwall.front", "N.F.", (1, 0))
    upper = _call_dots(cut, "backwall.upper", "E.F.", (1, 0))
    for role in ("footing.stirrup.closed", "backwall.stirrup.between", "backwall.tie.deck", "backwall.tie.slab"):
        _call_bent(cut, role, laps=True)

    def levels(dots: list[Vec2], pick: int) -> list[Vec2]:
        """One dot of each level: the leftmost (-1) or the rightmost (1)."""
        return list({round(z, 1): (u, z) for u, z in sorted(dots, key=lambda dot: pick * dot[0])}.values())

    left = [at(end.back, cut.bottom), *levels(footing, -1), at(end.back, cut.hinge), *back, at(end.back, cut.seat)]
    view.dimension(Side.LEFT, gathered(chain(left, 1), 1))
    view.dimension(Side.RIGHT, gathered(chain([at(end.front, cut.hinge), *front, *upper[-1:]], 1), 1))
    view.dimension(Side.RIGHT, [Span(*breaks[Kind.DECK])], at=-end.span_end + 5)
    lowest = [dot for dot in footing if dot[1] < min(z for _, z in footing) + 0.2]
    view.dimension(Side.BOTTOM, chain([at(end.back, cut.bottom), *lowest, at(end.front, cut.bottom)], 0))
    view.callout(f"{dowel.designation} dowel", view.at(dowel.rod.end), toward=(1, 0))
    view.callout(
        "Construction joint",
        at(end.front + 10, cut.top - (breaks[Kind.DECK][1][1] - breaks[Kind.DECK][0][1])),
        toward=(1, 0),
    )
    view.callout("Top of berm", *(at(end.front - run, end.berm(cut.s)) for run in (18, 26, 10)), toward=(0, -1))
    return view.finish(
        "SECTION B-B", f"Between girders. {SQUARE}.", "Bar spacing is at this section, and follows the deck."
    )
