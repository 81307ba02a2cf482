"""The bars of the cap and of the backwall."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import product

from ....details.bar_sizes import BarSize
from ....details.bars import Bar, angled, closed_stirrup, straight
from ....details.cages import LappedRun, StirrupFit, along, end_cover
from ....details.geometry import DOWN, Vec2, scaled, unit
from ....details.lengths import round_down, round_up
from ....details.model import BarSet
from ....details.spacing import at_most
from ...agencies.values import Concrete
from ...design.pile_cap import PileCap
from ...design.pile_cap.cage import STIRRUP_STEP, Cage, Place
from ...design.pile_cap.layout import Layout
from ..setter import Setter

_INTO_SLAB, _TIE_LEG = 30.0, 15.0
_BEHIND_GIRDER = 1.25
_SHORTEST = 15.0
_LOWEST_TIE, _UNDER_HEAD, _TIE_PITCH = 9.0, 3.0, 6.0  # of the ties round a pile
_LAYERS = (
    *("footing.top", "footing.bottom", "footing.side", "footing.stirrup", "backwall.back", "backwall.front"),
    *(
        "backwall.top",
        "backwall.stirrup",
        "backwall.corbel.long",
        "wing.main",
        "wing.corner",
        "wing.outer",
        "wing.upright",
    ),
)


def setter(layout: Layout, element: str, bar_class: str, concrete: Concrete) -> Setter:
    return Setter(layout.agency, element, bar_class, concrete, {(each,): each for each in _LAYERS})


@dataclass(frozen=True, eq=False)
class BodyBars:
    design: PileCap

    @property
    def cage(self) -> Cage:
        return self.design.cage

    @property
    def layout(self) -> Layout:
        return self.design.layout

    def _run(self, size: BarSize, ends: Vec2, *, top: bool = True) -> LappedRun:
        site, rules = self.layout.site, self.layout.agency.reinforcement
        inset, lap = end_cover(site.axes, rules.cover, size), self.cage.anchorage(size, top=top).lap()
        slope = max(site.deck.steepest, self.layout.bottom.steepest)
        return LappedRun(
            site.axes,
            size,
            ends[0] + inset,
            ends[1] - inset,
            rules.stock_length,
            lap,
            site.lap_places,
            slope,
            site.stage_joint(8),
        )

    def _fit(self) -> StirrupFit:
        cage = self.cage
        inset = cage.cover + cage.ring - cage.bars.stirrups.size.diameter
        return StirrupFit(self.layout.axes, cage.bars.stirrups.size, -inset, self.layout.front + inset)

    @property
    def _upright_ys(self) -> Vec2:
        inset = self.cage.cover + self.cage.ring - self.cage.bars.upright.radius
        return -inset, self.layout.front + inset

    def cap(self) -> Iterator[BarSet]:
        layout, cage, agency = self.layout, self.cage, self.layout.agency
        steel = agency.materials.cap_bars or agency.materials.footing_bars
        made = setter(layout, "Cap", steel, agency.materials.substructure_concrete)
        series, main, skin, fit = agency.reinforcement.series.footing, cage.bars.main, cage.bars.skin, self._fit()
        sides: list[Place] = [(line, y) for y in cage.faces(skin) for line in cage.sides]
        yield from made.full_length(
            "footing.bottom", series, self._run(main, layout.ends, top=False), cage.bottom, (0, 1)
        )
        yield from made.full_length("footing.top", series, self._run(main, layout.ends), cage.top, (0, -1))
        yield from made.full_length("footing.side", series, self._run(skin, layout.ends), sides, (0, 1))
        reach = layout.pile_reach[0] + (fit.size.diameter + agency.reinforcement.clear_of_steel) / layout.axes.cos
        closed, over = list[Bar](), list[Bar]()
        for s in cage.lines:
            top, height = cage.ceiling(s), round_down(cage.ceiling(s) - cage.floor(s), STIRRUP_STEP)
            if any(abs(s - pile) < reach for pile in self.design.piles.positions):
                over.append(fit.inverted_u(s, top, height))
            else:
                closed.append(fit.closed(s, top - height, top))
        yield from made.set("footing.stirrup.closed", series, closed)
        yield from made.set("footing.stirrup.over_pile", series, over)
        yield from made.set("footing.pile_tie", series, self._pile_ties())

    def _pile_ties(self) -> Iterator[Bar]:
        layout = self.layout
        if not (tie := layout.pile_tie):
            return
        shape, top = closed_stirrup(self.cage.tie, *tie), layout.pile_embedment - _UNDER_HEAD
        for s, up in product(self.design.piles.positions, at_most(min(_LOWEST_TIE, top - 4), top, _TIE_PITCH)):
            x, y, z = layout.axes.at(s, layout.centre, layout.bottom(s) + up)
            yield shape.placed((x - tie[0] / 2, y - tie[1] / 2, z), (1, 0, 0), (0, 1, 0))

    def _uprights(self, places: Sequence[float], y: float, above: float) -> list[Bar]:
        """Through the joint."""
        layout, (below, _), found = self.layout, self.cage.dowel, list[Bar]()
        for s in (line + self.cage.beside[0] for line in places):
            joint = layout.top_at(s, y)
            found.append(straight(self.cage.bars.upright, [layout.axes.at(s, y, joint + up) for up in (-below, above)]))
        return found

    def _angled(self, size: BarSize, s: float, y: float, z: float, way: int, lengths: Vec2) -> Bar:
        """With one leg down, and the other on the grade toward the fill (+1) or the span (-1)."""
        axes = self.layout.axes
        leg = unit(scaled((*axes.rearward[:2], self.layout.site.rise * axes.cos), way))
        return angled(size, axes.at(s, y, z), (leg, DOWN), lengths)

    def _stopped(self) -> Iterator[tuple[str, list[Bar]]]:
        """Front bars between the flanges, and outside the exterior ones where there is room."""
        site, size, y = self.layout.site, self.cage.bars.skin, self.cage.faces(self.cage.bars.skin)[1]
        inset = end_cover(site.axes, self.cage.cover, size)
        for index, (line, clear) in enumerate(self.cage.stopped, start=1):
            starts = [site.ends[0] + inset, *(s + clear for s in site.girder_lines)]
            spans = list(zip(starts, [*(s - clear for s in site.girder_lines), site.ends[1] - inset], strict=True))
            for zone, some in (("bay", spans[1:-1]), ("overhang", [spans[0], spans[-1]])):
                yield f"{zone} {index}", [along(site.axes, size, line, y, a, b) for a, b in some if b - a >= _SHORTEST]

    def backwall(self) -> Iterator[BarSet]:
        layout, cage, agency, site = self.layout, self.cage, self.layout.agency, self.layout.site
        made = setter(layout, "Backwall", agency.materials.backwall_bars, agency.materials.backwall_concrete)
        series, skin, size, (back, front) = (
            agency.reinforcement.series,
            cage.bars.skin,
            cage.bars.upright,
            self._upright_ys,
        )
        for role, lines, y in zip(("back", "front"), (cage.back, cage.through), cage.faces(skin), strict=True):
            yield from made.full_length(
                f"backwall.{role}", series.horizontal, self._run(skin, site.ends), [(line, y) for line in lines], (0, 1)
            )
        yield from made.full_length(
            "backwall.top", series.horizontal, self._run(cage.top_size, site.ends), cage.crown, (-1, 0)
        )
        for zone, bars in self._stopped():
            yield from made.set("backwall.stopped", series.horizontal, bars, zone)
        lapped = [s for s in cage.wall_lines if s not in cage.whole_lines]
        if layout.rigid:
            yield from made.set("backwall.upright.back", series.vertical, self._uprights(lapped, back, cage.dowel[1]))
            yield from made.set(
                "backwall.upright.front", series.vertical, self._uprights(cage.open_lines, front, cage.deck_leg - 2)
            )
        else:
            stirrups = (self._fit().closed(s, cage.sole(s), cage.roof(s)) for s in cage.open_lines)
            yield from made.set("backwall.stirrup", series.vertical, stirrups)
            yield from made.set(
                "seat.dowel",
                series.vertical,
                self._uprights(cage.dowel_lines, layout.centre, cage.dowel[1] + layout.filler),
            )
        lengths = (
            round_up((layout.width - cage.cover) / layout.axes.cos + layout.rules.deck_bars * layout.axes.cos),
            cage.deck_leg,
        )
        lift = site.rise * back - min(0, site.rise * layout.front) - size.radius
        places = (line + cage.beside[1] for line in lapped)
        yield from made.set(
            "tie.deck", series.tie, (self._angled(size, s, back, cage.roof(s) + lift, -1, lengths) for s in places)
        )
        places, lengths = [line + cage.beside[0] for line in cage.whole_lines], (lengths[0], cage.whole_leg[0])
        yield from made.set(
            "tie.whole", series.tie, (self._angled(size, s, back, cage.roof(s) + lift, -1, lengths) for s in places)
        )
        yield from self._corbel(made)

    def _corbel(self, made: Setter) -> Iterator[BarSet]:
        layout, cage, series, deck = (
            self.layout,
            self.cage,
            self.layout.agency.reinforcement.series,
            self.layout.site.deck,
        )
        if not cage.tie_lines:
            return
        size, (top, bottom), inner = cage.tie, cage.corbel_tie, layout.girder_end + _BEHIND_GIRDER
        fit = StirrupFit(layout.axes, size, layout.rules.corbel.width - cage.cover, inner)
        ties = (fit.closed(s, deck(s) - bottom, deck(s) - top) for s in cage.tie_lines)
        yield from made.set("backwall.corbel.tie", series.vertical, ties)
        inset = size.diameter + size.radius + 0.4
        nose = [(deck.raised(-top - inset), fit.start - inset)]
        yield from made.full_length(
            "backwall.corbel.long", series.horizontal, self._run(size, layout.corbel_ends), nose, (0, -1)
        )
        y, aside = inner + size.radius, (size.diameter + size.radius + 0.05) / layout.axes.cos
        lengths = (
            round_up(_INTO_SLAB - y / layout.axes.cos),
            min(_TIE_LEG, round_down(layout.wall_height - cage.slab_tie_depth - 6)),
        )
        places = (
            (s, deck(s) - cage.slab_tie_depth + layout.site.rise * y) for s in (each + aside for each in cage.tie_lines)
        )
        yield from made.set("tie.slab", series.tie, (self._angled(size, s, y, z, 1, lengths) for s, z in places))
