"""The bars of the stem, its seats, and a fixed backwall."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise, zip_longest

from ....details.bar_sizes import BarSize
from ....details.bars import Bar, hooked, straight
from ....details.cages import LappedRun, StirrupFit, along, end_cover
from ....details.geometry import Grade
from ....details.lengths import EIGHTH, round_down, round_up
from ....details.model import BarSet
from ....details.spacing import Obstacles, roomily
from ...design.code.concrete import least_clear_spacing
from ...design.stem.haunch_cage import HaunchCage
from ...design.stem.outline import UNDER_TOP_BAR, Outline
from ...design.stem.stem_cage import StemCage
from ...design.stem.stem_wall import CUT_STEP, SHORT_OF_TOP, has_ledge
from ...design.stem.walls import anchorage
from .concrete import seat_ends
from .footing import FootingBuilder, flat_grade
from .setters import setter

_CAP_LEG = 18.0
_SHORTEST = 24.0
_ROOM_IN_SEAT = 2.5  # over the stem's caps, for bars along the seat


def stretches(top: Grade, z: float, start: float, end: float) -> list[tuple[float, float]]:
    """Where `top` is above `z`."""
    found: list[tuple[float, float]] = []
    for a, b in pairwise(top.breaks(start, end)):
        over = top(a) - z, top(b) - z
        if max(over) >= 0:
            crossing = a + (b - a) * over[0] / (over[0] - over[1]) if min(over) < 0 else 0.0
            span = (a if over[0] >= 0 else crossing, b if over[1] >= 0 else crossing)
            found[-1:] = [(found[-1][0], span[1])] if found and found[-1][1] == span[0] else [*found[-1:], span]
    return [span for span in found if span[1] - span[0] >= _SHORTEST]


def _tie_top(cage: StemCage, s: float) -> float:
    """In a seat that follows the cross slope."""
    return max(
        cage.outline.seating.seat(s) - cage.cover - EIGHTH,
        cage.top_line(s) + cage.top.radius + cage.outline.rules.seats.bars.diameter + EIGHTH / 2,
    )


@dataclass(frozen=True, eq=False)
class StemBars:
    cage: StemCage
    haunches: Sequence[HaunchCage]
    footing: FootingBuilder

    @property
    def outline(self) -> Outline:
        return self.cage.outline

    def _set(self, role: str, series: str, bars: Sequence[Bar], zone: str = "", lap: float = 0.0) -> Iterator[BarSet]:
        agency, element = self.outline.agency, "Backwall" if "backwall" in role else "Stem"
        return setter(agency, element, agency.materials.stem_bars).set(role, series, bars, zone, lap)

    def _run(self, size: BarSize, start: float, end: float, slope: float = 0.0, shorter: float = 0.0) -> LappedRun:
        outline = self.outline
        lap, stock = (
            anchorage(outline.agency, size, top=True).lap(),
            outline.agency.reinforcement.stock_length - shorter,
        )
        run = LappedRun(
            outline.axes, size, start, end, stock, lap, outline.site.lap_places, slope, outline.site.stage_joint(48)
        )
        if breaks := [each.s for each in self.cage.joints if each.stops_bars]:
            return replace(run, lap=0.0, breaks=breaks, cover=end_cover(outline.axes, self.cage.cover, size) + 0.25)
        return run.within(start, end)

    def _pieces(self, role: str, rows: Sequence[Sequence[Bar]], lap: float, zone: str = "") -> Iterator[BarSet]:
        series = self.outline.agency.reinforcement.series.stem_horizontal
        for index, bars in enumerate(zip_longest(*rows), start=1):
            yield from self._set(role, series, list(filter(None, bars)), f"{zone}piece {index}", lap * (index > 1))

    def _levels(self, role: str, y: float, low: Grade, high: Grade) -> Iterator[BarSet]:
        """Level bars between two lines. Those that reach a haunch run on through it."""
        outline, size, (first, last) = self.outline, self.cage.wall.skin, self.outline.ends
        axes, cover = outline.axes, end_cover(outline.axes, self.cage.cover, size)
        reach = {
            end: (axes.s_of((each.outer_x(y), y, 0)) if y > each.stem_front else end) - each.outward * (cover + 1)
            for end, each in zip((first, last), outline.haunches, strict=True)
        }
        rows: dict[bool, list[list[Bar]]] = {True: [], False: []}
        for z in (slot - size.radius for slot in self.cage.slots):
            for above in stretches(high, z, first, last):
                for start, end in stretches(Grade(tuple((s, -level) for s, level in low.points)), -z, *above):
                    run = self._run(size, reach.get(start, start), reach.get(end, end))
                    rows[start == first and end == last].append(run.pieces(flat_grade(z), y, (0, 1)))
        lap = self._run(size, first, last).lap
        yield from self._pieces(role, rows[True], lap)
        yield from self._pieces(role, rows[False], lap, "stepped ")

    def horizontals(self) -> Iterator[BarSet]:
        cage, seating, wall = self.cage, self.outline.seating, self.outline.deck_end.fixed_backwall
        inset, floor = cage.cover + cage.wall.skin.radius, flat_grade(self.outline.base)
        yield from self._levels("stem.level.front", seating.front + inset, floor, cage.ceiling.raised(-1))
        if not wall:
            yield from self._levels("stem.level.back", seating.back - inset, floor, cage.ceiling.raised(-1))
            return
        under_top = wall.top.raised(-inset - EIGHTH - UNDER_TOP_BAR)
        back = wall.seat.raised(-inset - EIGHTH - UNDER_TOP_BAR) if wall.seat else under_top
        yield from self._levels("stem.level.back", seating.back - inset, floor, back)
        yield from self._levels("stem.level.backwall.front", wall.front + inset, self.outline.backwall_base, under_top)
        if trough := self.outline.deck_end.trough:
            yield from self._levels("stem.level.trough", trough.front - inset, trough.floor, cage.ceiling.raised(-1))
        if wall.seat:
            yield from self._levels("stem.level.backwall.back", wall.back - inset, wall.seat.raised(-inset), under_top)
        first, last = self.outline.ends
        run, line = self._run(cage.wall.skin, first, last, wall.top.steepest), wall.top.raised(-inset - EIGHTH)
        rows = [run.pieces(line, y, (0, -1)) for y in (wall.front + inset, wall.back - inset)]
        yield from self._pieces("stem.top.backwall", rows, run.lap)
        if wall.seat:
            run, line = self._run(cage.wall.skin, first, last, wall.seat.steepest), wall.seat.raised(-inset - EIGHTH)
            yield from self._pieces("stem.top.ledge", [run.pieces(line, seating.back - inset, (0, -1))], run.lap)

    def top_bars(self) -> Iterator[BarSet]:
        cage, axes, haunch, rows = self.cage, self.outline.axes, self.cage.haunch.haunch, list[list[Bar]]()
        run = self._run(cage.top, *self.outline.ends)
        for y in cage.lanes:
            short = end_cover(axes, cage.cover, cage.top) * (y < haunch.stem_front)
            ends = [self.outline.ends[0] + short, self.outline.ends[1] - short]
            if cage.tied:
                ends[haunch.outward > 0] = axes.s_of((cage.hook_end(y), y, 0))
                # One length serves every lane, so that each bar's far end falls a little short of the other haunch.
                ends[haunch.outward < 0] = ends[haunch.outward > 0] - haunch.outward * self._tied_length
            run = self._run(cage.top, ends[0], ends[1], cage.top_line.steepest, cage.tail * cage.tied)
            pieces = run.pieces(cage.top_line, y, (0, -1))
            if cage.tied:
                index = -1 if haunch.outward > 0 else 0
                pieces[index] = hooked(pieces[index], cage.tail, at_start=haunch.outward < 0)
            rows.append(pieces)
        yield from self._pieces("stem.top.stem", rows, run.lap)

    @property
    def _tied_length(self) -> float:
        cage, haunch = self.cage, self.cage.haunch.haunch
        return round_down(self.outline.length + min(abs(cage.hook_end(y) - haunch.inner_x(y)) for y in cage.lanes))

    def _cut(self, top: float, bottom: float) -> float:
        """A top at or under this one, that gives a bar of a round length."""
        return bottom + round_down(top - bottom, CUT_STEP)

    def uprights(self) -> Iterator[BarSet]:
        cage, seating, agency, footing = self.cage, self.outline.seating, self.outline.agency, self.footing
        made, series = setter(agency, "Footing", agency.materials.stem_bars), agency.reinforcement.series
        under_wash = max(SHORT_OF_TOP, self.outline.wash + cage.cover)
        for face, size, y, short in (
            ("back", cage.back.size, seating.back - cage.wall.inset(cage.back.size), SHORT_OF_TOP),
            ("front", cage.front, seating.front + cage.wall.inset(cage.front), under_wash),
        ):
            bars = (footing.foot(size, s, y, self._cut(seating.top(s) - short, footing.floor), -1) for s in cage.lines)
            yield from made.set(f"footing.upright.{face}", series.footing, bars)
        inset = cage.cover + cage.wall.skin.diameter
        fit = StirrupFit(self.outline.axes, cage.cap, cage.capped - inset, seating.front + inset)
        leg = min(_CAP_LEG, round_down(self.outline.lowest(cage.ceiling) - self.outline.base))
        caps = [fit.inverted_u(s, cage.ceiling(s), leg) for s in cage.caps]
        yield from self._set("stem.cap", series.stem_vertical, caps)

    def backwall_uprights(self) -> Iterator[BarSet]:
        cage, outline, wall = self.cage, self.outline, self.outline.deck_end.fixed_backwall
        if not wall or not cage.backwall or not cage.backwall_uprights:
            return
        (front, upper), stem, size = cage.backwall_uprights, outline.backwall_base, cage.backwall
        faces = [
            ("front", cage.front, front, wall.top, stem),
            ("back", size, upper, wall.top, wall.seat if wall.seat and has_ledge(outline) else stem),
        ]
        faces += [("seat", size, outline.seating.back - cage.wall.inset(size), wall.seat, stem)] if wall.seat else []
        if trough := outline.deck_end.trough:
            faces.append(
                (
                    "trough",
                    cage.front,
                    trough.front - cage.wall.inset(cage.front),
                    cage.ceiling.raised(cage.cover),
                    stem,
                )
            )
        for name, size, y, top, joint in faces:
            places = [(s, top(s) - cage.cover - EIGHTH) for s in (line + cage.beside[1] for line in cage.lines)]
            wanted = max(z - joint(s) for s, z in places) + anchorage(outline.agency, size).development()
            lengths = [min(round_up(wanted, CUT_STEP), round_down(z - outline.base, CUT_STEP)) for _, z in places]
            bars = [
                straight(size, [outline.axes.at(s, y, z - length), outline.axes.at(s, y, z)], length)
                for (s, z), length in zip(places, lengths, strict=True)
            ]
            yield from self._set(f"stem.backwall.{name}", outline.agency.reinforcement.series.stem_vertical, bars)

    def seat_bars(self) -> Iterator[BarSet]:
        """Inverted U bars under each bearing; in a seat that stands high enough, also bars along it (17.03-5)."""
        cage, outline, seating, rules = self.cage, self.outline, self.outline.seating, self.outline.rules.seats
        axes, size, agency, cos = outline.axes, rules.bars, outline.agency, outline.axes.cos
        made, series = setter(agency, "Seats", agency.materials.seat_bars), agency.reinforcement.series.seat
        lanes = Obstacles(tuple((y, cage.top.radius + size.radius + EIGHTH) for y in cage.lanes))
        rear = seating.lines.seat - cage.cover - size.radius - cage.wall.skin.diameter * bool(outline.deck_end.trough)
        rear = (lanes.nearest(rear, rear - 4, rear) or rear) + size.radius
        fit = StirrupFit(axes, size, rear, seating.front + cage.cover + cage.wall.skin.diameter)
        radius = max(cage.back.size, cage.front).radius
        things = [*((s, radius) for s in cage.lines), *((s, cage.cap.radius) for s in cage.caps)]
        things += [(s, seating.bolt / 2) for s in cage.bolts]
        things += [(s + cage.beside[1], cage.front.radius) for s in cage.lines if outline.deck_end.trough]
        obstacles = Obstacles(tuple((s, (r + size.radius + EIGHTH) / cos) for s, r in things))
        girders, inset = outline.site.girder_lines, round_up((cage.cover + size.radius) / cos, 0.25)
        clear = least_clear_spacing(size.diameter, agency.materials.aggregate)
        ties, lying = list[Bar](), list[Bar]()
        rise = max(seating.seat(g) - seating.top(g + way * seating.seat_length / 2) for g in girders for way in (-1, 1))
        leg = min(round_up(rise + 12), round_down(outline.lowest_seat - outline.base - cage.cover))
        for girder in girders:
            (start, end), z, half = seat_ends(outline, girder), seating.seat(girder), seating.seat_length / 2
            start, end = max(start, girder - half) + inset, min(end, girder + half) - inset
            first, last = obstacles.nearest(start, start, start + 12), obstacles.nearest(end, end - 12, end)
            places = roomily(first or start, last or end, rules.bar_spacing, (clear + size.diameter) / cos, obstacles)
            top = max(z - cage.cover, max(map(cage.top_line, places)) + cage.top.radius + size.diameter)
            ties += (fit.inverted_u(s, _tie_top(cage, s) if seating.continuous else top, leg) for s in places)
            if (
                not seating.continuous
                and top - size.diameter - max(cage.ceiling(start), cage.ceiling(end)) >= _ROOM_IN_SEAT
            ):
                bend = size.diameter + size.pin(stirrup=True) / 2
                faces = fit.start - bend, fit.end + fit.slack + bend + radius
                line = flat_grade(top - size.diameter - size.radius)
                lying += (along(axes, size, line, y, start, end) for y in faces)
        yield from made.set("seat.tie", series, ties)
        yield from made.set("seat.along", series, lying)

    def all(self) -> Iterator[BarSet]:
        for part in (self.uprights, self.top_bars, self.horizontals, self.backwall_uprights, self.seat_bars):
            yield from part()
