"""Sleeves for pipes through the walls, and the bars that are cut, moved and added round them (VDOT 17.03-19, -20)."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

import numpy as np
from manifold3d import Manifold

from ....details.bars import Bar, straight
from ....details.cutting import parted
from ....details.geometry import UP, Vec3, between, moved, unit
from ....details.lengths import EIGHTH, feet_inches, inches, round_down, round_up
from ....details.model import Abutment, BarSet, Kind, Part
from ....details.solids import Rod, Solid
from ...design.members import Anchorage
from ...design.record import Section
from ...project.problems import InputError
from ...project.schema import Utility
from .. import materials
from ..notes import notes
from ..steel import Steel
from .hosts import Host, added, drilled, joined, within
from .opening import Opening, can_be_cut
from .stirrups_aside import APART, moved_aside

_WALLS = (Kind.BACKWALL, Kind.STEM, Kind.DIAPHRAGM)
_SHORTEST = 12.0
_SHIFTS = [way * step for step in range(1, 49) for way in (1, -1)]  # of a pipe, down and up


def _refuse(host: Host, index: int, key: str, message: str, remedy: str) -> InputError:
    return host.site.refuse(f"bridge.utilities.{index}.{key}", f"at Abutment {host.site.name}, {message}", remedy)


def _crossed(whole: Manifold, point: Vec3, way: Vec3, edge: float) -> dict[tuple[float, float], bool]:
    """Each stretch of a line that is in a wall, and whether the wall is as thick at `edge` above it and below."""
    around = [within(whole, moved(point, UP, up), way) for up in (-edge, edge)]
    return {
        (near, far): all(any(a < near + 1 and b > far - 1 for a, b in each) for each in around)
        for near, far in within(whole, point, way)
    }


def _better_depth(whole: Manifold, point: Vec3, way: Vec3, edge: float, depth: float) -> str:
    for lower in _SHIFTS:
        if (found := _crossed(whole, moved(point, UP, -lower), way, edge)) and all(found.values()):
            return f"The nearest depth with that room here is {feet_inches(depth + lower)}"
    return "Use a smaller pipe, or take it round the abutment"


def _openings(host: Host, built: Abutment, index: int, given: Utility) -> Iterator[Opening]:
    site, axes, rules = host.site, host.site.axes, host.site.agency.utilities
    s, diameter = axes.s_at_offset(given.offset), round_up(given.diameter + 2 * (rules.clearance + rules.sleeve), 0.5)
    point, way = axes.at(s, 0, site.top_of_deck(s, 0) - given.depth), unit((*axes.rearward[:2], site.rise * axes.cos))
    room = (diameter / 2 + rules.edge) / axes.cos
    taken = [(girder, site.girder.widest / 2 / axes.cos + diameter / 2 / axes.cos + 3) for girder in site.girder_lines]
    taken += [(site.stage_line, room + site.agency.stages.closure)] if site.stage_line is not None else []
    if not site.ends[0] + room < s < site.ends[1] - room or any(abs(s - at) < reach for at, reach in taken):
        message = f"the sleeve of the {given.name} is too near a girder, the edge of the deck or the stage line"
        raise _refuse(host, index, "offset", message, "Move it toward the middle of a bay")
    walls, whole = built.of(*_WALLS), joined(built.of(*_WALLS))
    if not (found := _crossed(whole, point, way, edge := diameter / 2 + rules.edge)):
        raise _refuse(host, index, "depth", f"the {given.name} passes through no backwall or stem", "Check its depth")
    for (near, far), roomy in found.items():
        middle = moved(point, way, (near + far) / 2)
        wall = next(
            each for each in walls if any(a - 0.01 <= 0 <= b + 0.01 for a, b in within(each.solid.manifold, middle, UP))
        )
        if not roomy:
            room = f"{inches(rules.edge)} of the {wall.name}'s full thickness"
            message = f"the sleeve of the {given.name} needs {room} above and below it"
            raise _refuse(host, index, "depth", message, _better_depth(whole, point, way, edge, given.depth))
        bore = Rod(moved(point, way, near), moved(point, way, far), diameter)
        yield Opening(index, given.name, wall, bore, diameter / 2 + rules.clear_of_bars)


def _sleeve(host: Host, key: str, opening: Opening) -> Part:
    """Its ends are cut flush with the wall."""
    bore, wall, axes = opening.bore, host.site.agency.utilities.sleeve, host.site.axes
    turns = [2 * math.pi * i / 24 for i in range(24)]
    ring = [
        moved(
            moved(bore.start, (1 / axes.cos, 0, 0), bore.diameter / 2 * math.cos(t)),
            UP,
            bore.diameter / 2 * math.sin(t),
        )
        for t in turns
    ]
    solid = Solid.prism(ring, between(bore.start, bore.end))
    material = materials.steel("Utility sleeves", 0, opening.wall.material.paid_with)
    size = f"{inches(bore.diameter - 2 * wall)} I.D."
    return Part(
        key, Kind.SLEEVE, f"sleeve for the {opening.name}", solid, material, size, holes=(_longer(bore, -2 * wall),)
    )


def _longer(bore: Rod, wider: float = 0.0) -> Rod:
    """Long enough to pass right through a skewed wall, and what lies against it."""
    way = bore.direction
    return Rod(moved(bore.start, way, -bore.diameter), moved(bore.end, way, bore.diameter + 30), bore.diameter + wider)


def _is_level(bar: Bar) -> bool:
    return bool(np.ptp(bar.polyline[:, 0]) > np.ptp(bar.polyline[:, 2]))


def _cut(sets: Sequence[BarSet], opening: Opening, role: str) -> tuple[list[BarSet], list[Bar]]:
    """Also returns the bars that were cut.

    The pieces of a continuous bar make new sets of its role. The foot of an upright stays in its own set, as does the
    longer piece of a bar from a wing. All other pieces take the opening's `role`.
    """
    kept, more, cut, way = list[BarSet](), list[BarSet](), list[Bar](), opening.bore.direction

    def along(bar: Bar) -> float:
        """How far it is to the right of the sleeve, or above it."""
        x, y, z = (bar.polyline.mean(axis=0) - opening.bore.middle).tolist()
        return x * way[1] - y * way[0] if _is_level(bar) else z

    for each in sets:
        bars, sides, runs = list[Bar](), (list[Bar](), list[Bar]()), "piece" in each.zone
        for bar in each.bars:
            if not (stretch := opening.holds(each) and can_be_cut(each, bar) and opening.stretch(bar)):
                bars.append(bar)
                continue
            cut.append(bar)
            pieces = parted(bar, *stretch, _SHORTEST)
            if not _is_level(bar) or each.zone in ("left", "right"):
                pieces.sort(key=lambda piece: -piece.shape.length if _is_level(piece) else along(piece))
                bars, pieces = bars + pieces[:1], pieces[1:]
            for piece in pieces:
                sides[along(piece) > 0].append(piece)
        kept += [replace(each, bars=tuple(bars))] * bool(bars)
        for side, found in ((side, tuple(found)) for side, found in enumerate(sides) if found):
            own, zone = each.role if runs else f"{role}.cut", f"{each.zone} stepped {role} {side}"
            more.append(
                replace(
                    each, role=own, bars=found, zone=zone, lap=0, bundled=each.bundled or (bool(each.lap) and not side)
                )
            )
    return [*kept, *more], cut


@dataclass(frozen=True, eq=False)
class _Trimmer:
    """Finds room for bars round an opening, inside the wall's own."""

    host: Host
    opening: Opening
    steel: Steel
    concrete: Manifold
    anchorage: Anchorage
    alike: Steel  # the bars that it has set

    def _reach(self, point: Vec3, way: Vec3) -> tuple[float, float] | None:
        """How far a bar through a point can run each way, with its cover, and short of the girders."""
        site, cover = self.host.site, self.host.site.agency.reinforcement.cover_on_earth
        wanted = self.opening.clear / (site.axes.cos if way[0] else 1) + self.anchorage.development()
        aside = UP if way[0] else (1.0, 0.0, 0.0)
        found = [
            next((each for each in within(self.concrete, moved(point, aside, by), way) if each[0] < 0 < each[1]), None)
            for by in (-cover - 0.5, cover + 0.5)
        ]
        if not (found[0] and found[1]):
            return None
        low, high = (
            max(found[0][0], found[1][0]) + cover / site.axes.cos,
            min(found[0][1], found[1][1]) - cover / site.axes.cos,
        )
        if way[0] and self.opening.wall.material.paid_with != site.agency.materials.substructure_concrete.paid_with:
            half = (site.girder.widest / 2 + 2) / site.axes.cos
            offsets = [girder - site.axes.s_of(point) for girder in site.girder_lines]
            low, high = (
                max([low, *(d + half for d in offsets if d < 0)]),
                min([high, *(d - half for d in offsets if d > 0)]),
            )
        return round_up(max(low, -wanted)), round_down(min(high, wanted))

    def _covered(self, point: Vec3, way: Vec3, ends: tuple[float, float], cover: float) -> bool:
        """Through the wall's thickness, which may step along a bar."""
        beside = (within(self.concrete, moved(point, (0.0, 1.0, 0.0), by), way) for by in (-cover, cover))
        return all(any(low <= ends[0] and ends[1] <= high for low, high in each) for each in beside)

    def bar(self, face: int, level: bool, side: int) -> tuple[Bar, float] | None:
        """In the front face (0) or the back, and how much of it is developed: each way, or if upright downward."""
        site, bore, size = self.host.site, self.opening.bore, self.anchorage.size
        axes, s = site.axes, site.axes.s_of(bore.middle)
        way = unit((1, 0, (site.deck(s + 12) - site.deck(s - 12)) / 24)) if level else UP
        aside, scale = (UP, 1.0) if level else ((1.0, 0.0, 0.0), 1 / axes.cos)
        least, half = site.agency.reinforcement.cover + size.radius + EIGHTH, bore.length * axes.cos / 2
        on_face, inward = ((bore.start, 1), (bore.end, -1))[face]
        depths = np.arange(least, half, EIGHTH).tolist()
        centres = [moved(on_face, bore.direction, inward * depth / axes.cos) for depth in depths]
        for out in np.arange(self.opening.clear + size.radius + 0.25, self.opening.clear + 20, 0.75).tolist():
            points = [moved(centre, aside, side * out * scale) for centre in centres]
            ends = self._reach(points[0], way) if points else None
            if not ends or min(-ends[0], ends[1]) < self.opening.clear:
                continue
            lines = {(moved(point, way, ends[0]), moved(point, way, ends[1])): point for point in points}
            apart = list(self.alike.passed(list(lines), size.radius, APART))
            for line in self.steel.passed(apart, size.radius, -EIGHTH / 4):
                if self._covered(lines[line], way, ends, least - EIGHTH):
                    bar = straight(size, line, ends[1] - ends[0])
                    self.steel.add(bar)
                    self.alike.add(bar)
                    return bar, self.anchorage.share(min(-ends[0], ends[1]) if level else -ends[0])
        return None


def _trim(
    calc: Section, trimmer: _Trimmer, like: BarSet, cut: Sequence[Bar], role: str, level: bool
) -> Iterator[BarSet]:
    """Each side of the opening, in each face: one bar or more, which together replace those cut."""
    opening, size, id = trimmer.opening, trimmer.anchorage.size, role.partition(".")[2]
    for face in (0, 1):
        lost = sum(
            bar.size.area
            for bar in cut
            if _is_level(bar) == level and (bar.polyline[-1, 1] > opening.bore.middle[1]) == face
        )
        bars, area = list[Bar](), 0.0
        while (len(bars) < 2 or area < lost) and (found := [trimmer.bar(face, level, side) for side in (-1, 1)]) != [
            None,
            None,
        ]:
            bars += (bar for bar, _ in filter(None, found))
            area += sum(size.area * share for _, share in filter(None, found))
        words = f"{'level' if level else 'upright'} bars, {('near', 'far')[face]} face"
        label, name = f"Sleeve in the {opening.wall.name}: {words}", words.replace(" bars, ", ".").removesuffix(" face")
        calc.remark(
            f"The {opening.name}, {words}: {len(bars)}-{size} are added, as far as they are developed at its centre."
        )
        calc.check(f"{id}.{name}", label, lost, area, "in²", "VDOT 17.03-20")
        calc.at_least(f"{id}.{name}.count", label, len(bars), 2, "", "VDOT 17.03-20")
        yield from [
            replace(like, role=f"{role}.{name}", bars=tuple(bars), zone="", lap=0, mat="", bundled=False)
        ] * bool(bars)


def _opened(calc: Section, host: Host, built: Abutment, opening: Opening, key: str) -> Abutment:
    agency, bore = host.site.agency, opening.bore
    low, high = np.subtract(bore.middle, 240), np.add(bore.middle, 240)
    fixed = opening.wall.material.paid_with == agency.materials.substructure_concrete.paid_with
    wall = "stem" if fixed else opening.wall.key
    like, role = built.sets("stem.level.back" if fixed else f"{wall}.back")[0], f"{wall}.{key}"
    sets, cut = _cut(built.bar_sets, opening, role)
    if not (sets := moved_aside(host.site, sets, built.parts, opening)):
        message = f"the sleeve of the {opening.name} leaves no room beside it for the stirrups"
        remedy = "Use a smaller pipe, or move it to the middle of the bay"
        raise _refuse(host, opening.index, "diameter", message, remedy)
    walls = [each for each in built.of(*_WALLS) if each.material == opening.wall.material]
    steel = Steel.of((bar for each in sets for bar in each.bars), built.parts).around(low, high)
    concrete, series = joined(walls), agency.reinforcement.series
    for level, marked in (
        (True, like),
        (False, replace(like, series=series.stem_vertical if fixed else series.vertical)),
    ):
        size = max([agency.utilities.bars, *(bar.size for bar in cut if _is_level(bar) == level)])
        held = Anchorage(agency, opening.wall.material.strength, size, level)
        sets += _trim(calc, _Trimmer(host, opening, steel, concrete, held, Steel.of([])), marked, cut, role, level)
    return added(
        drilled(replace(built, bar_sets=tuple(sets)), [_longer(bore)]),
        [_sleeve(host, key, opening)],
        {key: (bore.start, bore.end)},
    )


def with_utilities(calc: Section, host: Host, built: Abutment) -> Abutment:
    given = host.site.bridge.utilities
    for index, utility in enumerate(given):
        for other in given[:index]:
            least = (utility.diameter + other.diameter) / 2 + 2 * host.site.agency.utilities.edge
            if math.hypot(utility.offset - other.offset, utility.depth - other.depth) < least:
                message = f"the sleeves of the {other.name} and the {utility.name} leave no room for bars between them"
                raise _refuse(
                    host, index, "offset", message, f"Keep them {feet_inches(least)} apart, or give one for both"
                )
        for number, opening in enumerate(list(_openings(host, built, index, utility)), start=1):
            built = _opened(calc, host, built, opening, f"sleeve.{index + 1}{'abc'[number - 1]}")
    if not given:
        return built
    calc.remark("Shear across an opening is not checked, nor is the load that a pipe puts on its sleeve.")
    return added(built, utilities=notes(host.site.agency, "utilities", {}))
