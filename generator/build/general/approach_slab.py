"""An approach slab that is designed here, and its sleeper slab. It takes the place of the end that stood for it."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import pairwise

from ....details.bar_sizes import BarSize, BarSpacing
from ....details.bars import Bar, straight, u_bar
from ....details.cages import LappedRun, along, end_cover
from ....details.geometry import Grade, Vec2, Vec3, moved
from ....details.lengths import EIGHTH, feet_inches, inches, round_down, round_up
from ....details.members import running
from ....details.model import Abutment, BarSet, Kind, Part
from ....details.spacing import at_most, evenly
from ...agencies.profile import Agency
from ...design.approach_slab import Slab
from ...design.record import Section
from ...design.site import Site
from .. import materials
from ..buildability import Pour
from ..notes import notes
from ..setter import Setter
from ..steel import Steel
from .hosts import added

ROLE = "slab"
_Surface = Callable[[float, float], float]  # its elevation at an s and a y
_SHIFTS = sorted((0.25 * step for step in range(-10, 11)), key=abs)
_WIDEST_SEAT = 24.0
_WARP = 0.25  # the most in one face
_LAYERS = ("main", "cross", "top.long", "top.cross", "sleeper.long", "sleeper.cross")


@dataclass(frozen=True, eq=False)
class _Builder:
    slab: Slab
    built: Abutment

    @property
    def site(self) -> Site:
        return self.slab.site

    @cached_property
    def _corners(self) -> list[Vec3]:
        """Of the end that stood for it, as s, y and z."""
        corners = self.built.part("approach_slab").solid.vertices.tolist()
        return [(round(self.site.axes.s_of((x, y, z)), 4), y, z) for x, y, z in corners]

    @cached_property
    def near(self) -> float:
        return min(y for _, y, _ in self._corners)

    @property
    def far(self) -> float:
        return self.near + self.slab.length * self.site.axes.cos

    @cached_property
    def stations(self) -> list[float]:
        return sorted({s for s, _, _ in self._corners})

    def _edge(self, pick: Callable[[Iterable[float]], float]) -> Grade:
        """Its top or its bottom, at the abutment."""
        at_end = [(s, z) for s, y, z in self._corners if y < self.near + 1e-6]
        return Grade(tuple((each, pick(z for s, z in at_end if s == each)) for each in self.stations))

    @cached_property
    def toe(self) -> float:
        """The y at which its level underside, on the seat, ends."""
        seat = self._edge(min)
        found = max(y for s, y, z in self._corners if abs(z - seat(s)) < 1e-6 and y < self.near + _WIDEST_SEAT)
        return max(found, self.near + self.site.agency.approach_slab.seat)

    @property
    def knee(self) -> float:
        """Where it starts to follow the road. A buried slab has no haunch, and so is level over its seat."""
        return self.toe if self.slab.buried else self.near

    @cached_property
    def edges(self) -> tuple[Grade, Grade]:
        """Its top, at each end. The far one follows the true road."""
        near, road = self._edge(max), self.site.top_of_deck
        return near, Grade(tuple((s, z + road(s, self.far) - road(s, self.knee)) for s, z in near.points))

    def top(self, s: float, y: float) -> float:
        near, far = (edge(s) for edge in self.edges)
        return near + (far - near) * max(y - self.knee, 0) / (self.far - self.knee)

    def under(self, s: float, y: float) -> float:
        return self.top(s, y) - self.slab.thickness

    @property
    def sleeper_edges(self) -> Vec2:
        half = self.site.agency.approach_slab.sleeper.width / 2
        return self.far - half, self.far + half

    def _facets(self) -> list[float]:
        """The stations, and as many between them as let flat faces follow a top that is warped."""
        near, far = self.edges
        found = self.stations[:1]
        for a, b in pairwise(self.stations):
            found += evenly(a, b, 2 + int(abs(far(b) - far(a) - near(b) + near(a)) / _WARP))[1:]
        return found

    def parts(self) -> Iterator[Part]:
        seat, rules = self._edge(min), self.site.agency.approach_slab
        concrete, (start, end) = materials.concrete(rules.concrete), self.sleeper_edges
        haunch = max(self.under(self.stations[0], self.near) - seat(self.stations[0]), 1)
        heel = [] if self.slab.buried else [self.toe + haunch]

        def section(s: float) -> list[Vec2]:
            top = [(y, self.top(s, y)) for y in sorted({self.near, self.knee, self.far})]
            under = [(y, self.under(s, y)) for y in (self.far, *[start] * bool(self.slab.sleeper), *heel)]
            return [*top, *under, (self.toe, seat(s)), (self.near, seat(s))]

        def sleeper(s: float) -> list[Vec2]:
            top = [(y, self.under(s, y)) for y in (end, self.far, start)]  # as the slab's run, so that they meet
            return [*top, *((y, z - rules.sleeper.thickness) for y, z in top[::-2])]

        for key, outline in (("approach_slab", section), ("sleeper_slab", sleeper))[: 1 + bool(self.slab.sleeper)]:
            solid = running(self.site.axes, self._facets(), outline)
            thickness, data = self._sizes(key == "sleeper_slab")
            yield Part(key, Kind.APPROACH_SLAB, key.replace("_", " "), solid, concrete, thickness=thickness, data=data)

    def _sizes(self, of_sleeper: bool) -> tuple[float, tuple[tuple[str, str], ...]]:
        """The thickness, and the rows of the sheet's table."""
        slab, rules = self.slab, self.site.agency.approach_slab.sleeper
        if of_sleeper and slab.sleeper:
            return rules.thickness, (
                ("Sleeper, long bars", f"{slab.sleeper.along} top and bottom"),
                ("Sleeper, short bars", f"{slab.sleeper.across}, top and bottom"),
            )
        return slab.thickness, (
            ("Length, along the road", feet_inches(slab.length)),
            ("Thickness", inches(slab.thickness)),
            ("Concrete strength", f"{self.site.agency.approach_slab.concrete.strength:g} ksi"),
            ("Main bars, bottom", str(slab.main)),
            ("Cross bars, bottom", str(slab.cross)),
            ("Top bars, each way", str(slab.top or "None")),
        )

    @cached_property
    def _ties(self) -> Steel:
        return Steel.of(bar for _, bar in self.built.bars() if bar.polyline[:, 1].max() > self.near)

    def _clear(self, make: Callable[[float], Bar], at: float, first: float, last: float, lap: float = 0.0) -> Bar:
        """Moved as little as misses the ties from the abutment, and not beyond the `first` or the `last` of its run.

        If it can be, it is clear of them where it steps aside by `lap` too.
        """

        def clear(bar: Bar) -> bool:
            return self._ties.clear(bar.polyline, bar.size.radius) > 0

        places = [at + shift for shift in _SHIFTS if first - 1e-6 <= at + shift <= last + 1e-6]
        options = ((make(each), each + aside) for aside in dict.fromkeys((lap, 0.0)) for each in places)
        return next((bar for bar, aside in options if clear(bar) and (not lap or clear(make(aside)))), None) or make(at)

    def _setter(self, element: str) -> Setter:
        rules, mats = self.site.agency.approach_slab, {(f"{ROLE}.{each}",): f"{ROLE}.{each}" for each in _LAYERS}
        return Setter(self.site.agency, element, rules.bars, rules.concrete, mats)

    @property
    def cover(self) -> float:
        return self.site.agency.reinforcement.cover_on_earth

    def _lengthwise(self, bars: BarSpacing, level: _Surface, ends: Vec2, leg: float = 0.0) -> list[Bar]:
        """Parallel to the girders. With a `leg`, each end is turned up."""
        axes, size = self.site.axes, bars.size
        side, end = (self.cover + size.radius) / axes.cos + 1, self.cover + size.radius * abs(axes.sin) + 0.25
        end += leg * abs(self.top(0, self.far) - self.top(0, self.near)) / self.slab.length
        length = round_down((ends[1] - ends[0] - 2 * end) / axes.cos)
        ys = [ends[0] + end, *[self.knee] * (self.knee > ends[0] + end + 1), ends[1] - end]

        def make(s: float) -> Bar:
            path = [axes.at(s, y, level(s, y)) for y in ys]
            bar = straight(size, path, length)
            if not leg:
                return bar
            corner = moved(bar.origin, bar.y_axis, -size.radius)
            return u_bar(size, length, leg, stirrup=False).placed(corner, bar.x_axis, bar.y_axis)

        pitch, limits = bars.spacing / axes.cos, [self.stations[0] + side, self.stations[-1] - side]
        if (joint := self.site.stage_line) is not None:
            limits[1:1] = [joint + way * min(side, pitch / 2) for way in (-1, 1)]
        runs = zip(limits[::2], limits[1::2], strict=True)
        return [self._clear(make, s, first, last) for first, last in runs for s in at_most(first, last, pitch)]

    def _crosswise(
        self, setter: Setter, role: str, size: BarSize, level: _Surface, places: Sequence[float]
    ) -> Iterator[BarSet]:
        site, first, last = self.site, self.stations[0], self.stations[-1]
        inset, lap = end_cover(site.axes, self.cover, size), setter.anchorage(size, top="top" in role).lap()
        laps = site.clear_of_stages(at_most(first, last, 60)[2:-2], 100)
        stock, steepest = site.agency.reinforcement.stock_length, self.edges[0].steepest
        run = LappedRun(site.axes, size, first + inset, last - inset, stock, lap, laps, steepest, site.stage_joint())

        def line(y: float) -> Grade:
            return Grade(tuple((s, level(s, y)) for s in self.stations))

        def whole(y: float) -> Bar:
            return along(site.axes, size, line(y), y, first, last)

        aside = size.diameter * (last - first - 2 * inset > stock)
        ys = [float(self._clear(whole, y, places[0], places[-1], aside).origin[1]) for y in places]
        return setter.full_length(
            f"{ROLE}.{role}", site.agency.approach_slab.series, run, [(line(y), y) for y in ys], (1, 0)
        )

    def bars(self) -> Iterator[BarSet]:
        slab, rules, setter, ends = (
            self.slab,
            self.site.agency.approach_slab,
            self._setter("Approach slab"),
            (self.near, self.far),
        )
        main, cross, top = slab.main.size, slab.cross.size, slab.top

        def above(height: float) -> _Surface:
            return lambda s, y: self.under(s, y) + height

        under = self.cover + slab.lift
        room = slab.thickness - under - rules.top_cover - (2 * top.size.diameter if top else 0) - 0.5
        leg = min(main.hook_leg, round_down(room))
        leg *= not slab.buried and leg >= main.pin(stirrup=False) / 2 + main.diameter + 2
        yield from setter.set(
            f"{ROLE}.main", rules.series, self._lengthwise(slab.main, above(under + main.radius), ends, leg)
        )
        inset = self.cover + main.pin(stirrup=False) / 2 + main.diameter + cross.diameter + 1  # within the hooks
        places = at_most(self.near + inset, self.far - inset, slab.cross.spacing)
        yield from self._crosswise(setter, "cross", cross, above(under + main.diameter + cross.radius + EIGHTH), places)
        if top:
            height = slab.thickness - rules.top_cover - top.size.radius - EIGHTH / 2
            yield from setter.set(f"{ROLE}.top.long", rules.series, self._lengthwise(top, above(height), ends))
            yield from self._crosswise(
                setter, "top.cross", top.size, above(height - top.size.diameter - EIGHTH), places
            )
        if made := slab.sleeper:
            setter, (near, far), long, short = (
                self._setter("Sleeper slab"),
                self.sleeper_edges,
                made.along.size,
                made.across.size,
            )
            inset = self.cover + round_up(max(1.5 * long.diameter, 1), 0.25)  # a lapped bar steps aside
            places = evenly(near + inset, far - inset, made.along.count)
            for name, face, way in (
                ("bottom", -rules.sleeper.thickness + self.cover, 1),
                ("top", -rules.top_cover, -1),
            ):
                yield from self._crosswise(
                    setter, f"sleeper.long.{name}", long, above(face + way * (long.radius + EIGHTH / 2)), places
                )
                inner = above(face + way * (long.diameter + short.radius + 2 * EIGHTH))
                yield from setter.set(
                    f"{ROLE}.sleeper.cross.{name}", rules.series, self._lengthwise(made.across, inner, (near, far))
                )

    def notes(self) -> tuple[str, ...]:
        site, slab, rules = self.site, self.slab, self.site.agency.approach_slab
        moves = "backwall.top" not in self.built.lines and not slab.buried
        words = {
            "and_sleeper": " and sleeper slab" * bool(slab.sleeper),
            "concrete": rules.concrete.name,
            "series": rules.series,
            "steel": site.agency.materials.bar_classes[rules.bars].name,
            "cover": inches(self.cover),
            "top_cover": inches(rules.top_cover),
            "movement": inches(site.movement(Section(""))),
        }
        applies = {
            "finish": not slab.buried,
            "buried": slab.buried,
            "sliding": moves and bool(slab.sleeper),
            "joint": moves,
        }
        return notes(site.agency, "approach_slab", words, {name for name, holds in applies.items() if not holds})


def with_slab(slab: Slab | None, built: Abutment) -> Abutment:
    if not slab:
        return built
    made, axes = _Builder(slab, built), built.axes
    others = tuple(part for part in built.parts if part.key != "approach_slab")
    lines = {
        f"slab.{name}": tuple(axes.at(s, y, edge(s)) for s in made.stations)
        for name, y, edge in zip(("near", "far"), (made.near, made.far), made.edges, strict=True)
    }
    if (joint := slab.site.stage_line) is not None:
        lines["slab.joint"] = tuple(axes.at(joint, y, made.top(joint, y)) for y in (made.near, made.far))
    whole = replace(built, parts=others, bar_sets=(*built.bar_sets, *made.bars()), slab_end=built.part("approach_slab"))
    return added(whole, made.parts(), lines, approach_slab=made.notes())


def slab_pours(agency: Agency, built: Abutment) -> list[Pour]:
    covers = agency.approach_slab.top_cover, agency.reinforcement.cover_on_earth
    held = {"approach_slab": ("main", "cross", "top"), "sleeper_slab": ("sleeper",)}
    ours = (part for part in built.of(Kind.APPROACH_SLAB) if not part.by_others)
    return [Pour([part], tuple(f"{ROLE}.{each}" for each in held[part.key]), *covers) for part in ours]
