"""An abutment that is built in two stages: its joints, waterstop and closure, and its coupled bars (VDOT 17.03-32)."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise

import numpy as np

from ....details.bars import Bar
from ....details.cutting import corners, parted, stations
from ....details.geometry import UP, Vec3, between, moved, unit
from ....details.lengths import feet_inches, inches, round_up
from ....details.members import rectangle, upright
from ....details.model import Abutment, BarSet, Kind, Material, Part
from ....details.solids import Points, Rod
from ...design.record import Section
from ..notes import notes
from ..steel import Steel
from .hosts import Host, added, joined, within

_MOVING = (
    "backwall",
    "diaphragm",
    "extension",
    "overhang",
    "slab",
)  # the start of the roles of bars that move with the deck
_SHORTEST = 8.0  # a bar that passes the joint by less is left whole
_FROM_SEAT = 6.0
_LEAST_CLOSURE = 12.0
_WATERSTOP = 0.375
_COUPLER = (5.0, 1.4)  # its length and its diameter, in bar diameters, as it is shown


@dataclass(frozen=True)
class Plane:
    """Upright, where x + lean * y has this value."""

    value: float
    lean: float

    def beyond(self, points: Points) -> Points:
        return points[..., 0] + self.lean * points[..., 1] - self.value

    def at(self, y: float, z: float) -> Vec3:
        return self.value - self.lean * y, y, z


def _way(host: Host) -> int:
    """The direction of s from stage 1 to stage 2."""
    return 1 if host.site.axes.side(-1) == host.site.bridge.first_stage else -1


def _spans(parts: Sequence[Part], lean: float) -> list[tuple[float, float]]:
    values = (Plane(0, lean).beyond(part.solid.vertices) for part in parts)
    return [(float(each.min()), float(each.max())) for each in values]


def _refuse_misplaced(host: Host, s: float, built: Abutment) -> None:
    site, way = host.site, _way(host)
    girders, lean = site.girder_lines, site.axes.sin / site.axes.cos
    taken = _spans(built.of(Kind.PEDESTAL, Kind.GIRDER), lean)
    closure = _LEAST_CLOSURE * (built.type != "conventional")
    low, high = sorted((s - way * _FROM_SEAT, s + way * max(_FROM_SEAT, closure)))
    if not girders[0] < s < girders[-1] or any(a < high and low < b for a, b in taken):
        middle = min(((a + b) / 2 for a, b in pairwise(girders)), key=lambda each: abs(each - s))
        offset = middle * site.axes.cos * site.axes.fill_side
        remedy = f"Put it clear of their flanges and seats, as at {'-' * (offset < 0)}{feet_inches(abs(offset))}"
        raise site.refuse("bridge.stage_line", "the joint would be too near a girder, or outside them", remedy)


def _clear_of_bars(plane: Plane, bars: Sequence[Bar], play: float) -> Plane:
    """Moved as little as leaves the most room beside the bars that lie along it."""
    beyond = (plane.beyond(bar.polyline).tolist() for bar in bars)
    lying = np.array(
        [at for each in beyond if max(each) - min(each) < 3 and abs(sum(each) / len(each)) < 24 for at in each]
    )
    shifts = sorted(np.arange(-play, play + 0.1, 0.5).tolist(), key=abs)
    best = max(shifts, key=lambda by: round(float(np.abs(lying - by).min(initial=3.0)), 2))
    return replace(plane, value=plane.value + best)


def _wall_plane(host: Host, built: Abutment, s: float) -> Plane:
    """Square to the abutment, if that passes between the seats; else parallel to the girders."""
    axes, seats = host.site.axes, built.of(Kind.PEDESTAL)
    bars = [bar for each in built.sets("stem", "footing.upright") for bar in each.bars]
    square = Plane(round_up(axes.at(s, (host.front + host.back) / 2, 0)[0], 0.5), 0.0)
    reach = (host.back - host.front) / 2 * abs(axes.sin)
    fits = reach < 24 and all(not a - 2 * _FROM_SEAT < square.value < b + 2 * _FROM_SEAT for a, b in _spans(seats, 0))
    return _clear_of_bars(square if fits else Plane(s, axes.sin / axes.cos), bars, _FROM_SEAT - 1)


def _footing_plane(calc: Section, host: Host, built: Abutment, wall: Plane) -> Plane:
    """Parallel to the girders, far enough into stage 2 to stand the forms on, and between the piles."""
    axes, rules, way = host.site.axes, host.site.agency.stages, _way(host)
    lean = axes.sin / axes.cos
    start = (
        way * max(way * axes.s_of(wall.at(y, 0)) for y in (host.front, host.back))
        + way * rules.footing_offset / axes.cos
    )
    footing = built.part("footing").solid.vertices
    own = [pile for pile in built.of(Kind.PILE) if pile.solid.vertices[:, 1].min() < footing[:, 1].max()]
    tops = (each[each[:, 2] > each[:, 2].max() - 0.01] for each in (p.solid.vertices for p in own))
    heads = [(float(each.min()), float(each.max())) for each in map(Plane(0, lean).beyond, tops)]
    lying = [
        Plane(0, lean).beyond(bar.polyline)
        for each in built.sets("footing")
        for bar in each.bars
        if "hairpin" not in each.role
    ]
    lying = np.array([each.mean() for each in lying if each.max() - each.min() < 3])

    def room(s: float) -> float:
        return min([60.0, *(max(low - s, s - high) * axes.cos for low, high in heads)])

    def merit(s: float) -> tuple[float, float]:
        return min(room(s), host.site.agency.piles.edge), round(float(np.abs(s - lying).min(initial=1.0)), 2)

    s = max((way * round_up(way * start, 0.5) + way * 0.5 * step for step in range(200)), key=merit)
    if heads:
        calc.at_least(
            "stage.piles", "Stage joint: clear of the piles", room(s), rules.clear_of_piles, "in", "Agency profile"
        )
    return Plane(s, lean)


def _crossing(bar: Bar, plane: Plane) -> float | None:
    """How far along it a long leg passes through the plane."""
    beyond: list[float] = plane.beyond(corners(bar)).tolist()
    if min(-min(beyond), max(beyond)) < _SHORTEST or max(beyond) - min(beyond) < 0.8 * max(bar.shape.dimensions):
        return None
    i, *more = (i for i, (a, b) in enumerate(pairwise(beyond)) if (a < 0) != (b < 0))
    along = stations(bar)
    return None if more else along[i] + (along[i + 1] - along[i]) * (beyond[i] / (beyond[i] - beyond[i + 1]))


def _split(bar_set: BarSet, plane: Plane, couplers: list[tuple[Rod, BarSet, Bar]], last: str) -> Iterator[BarSet]:
    """`last` is the side at the greater s. Of the bars of one end, the pieces at that end keep their zone."""
    sides: tuple[list[Bar], list[Bar], list[Bar]] = ([], [], [])
    for bar in bar_set.bars:
        if (at := _crossing(bar, plane)) is None:
            sides[2].append(bar)
            continue
        pieces = sorted(parted(bar, at, at, 1), key=lambda each: plane.beyond(each.polyline).mean())
        for side, piece in zip(sides, pieces, strict=False):
            side.append(piece)
        path = corners(pieces[0])[
            :: 1 if plane.beyond(corners(pieces[0]))[-1] > plane.beyond(corners(pieces[0]))[0] else -1
        ]
        (before, end), (length, diameter) = (tuple(each) for each in path[-2:].tolist()), _COUPLER
        way, size = unit(between(before, end)), bar.size.diameter
        couplers.append(
            (
                Rod(moved(end, way, -length * size / 2), moved(end, way, length * size / 2), diameter * size),
                bar_set,
                bar,
            )
        )
    if not sides[0]:
        yield bar_set
        return
    own, other = sides[1::-1] if bar_set.zone == last else sides[:2]
    yield replace(bar_set, bars=tuple(own))
    rest = replace(bar_set, lap=0, bundled=bar_set.bundled or bool(bar_set.lap))
    yield replace(rest, bars=tuple(other), zone=f"{bar_set.zone} beyond the joint")
    yield from [replace(rest, bars=tuple(sides[2]), zone=f"{bar_set.zone} stepped whole")] * bool(sides[2])


def fixed_joint(host: Host, built: Abutment, plane: Plane) -> tuple[Part, dict[str, tuple[Vec3, ...]]]:
    """The waterstop runs up the middle of the wall that holds the fill, between the bars that cross the joint."""
    rules, axes = host.site.agency.stages, host.site.axes
    substructure = host.site.agency.materials.substructure_concrete.paid_with
    kinds = (Kind.STEM, Kind.BACKWALL) if host.has_stem else (Kind.FOOTING,)
    whole = joined(each for each in built.of(*kinds) if each.material.paid_with == substructure)
    s = axes.s_of(plane.at(host.back, 0))
    base = 1 + (built.points["stem.front"][2] if host.has_stem else host.bottom(s))

    def height(y: float) -> tuple[float, float]:
        (low, high), *_ = within(whole, plane.at(y, base), UP)
        return base + low, base + high

    heights = {y: height(y) for y in np.arange(host.back - 4.5, max(host.back - 30, host.front + 4), -0.5).tolist()}
    tallest = max(high for _, high in heights.values())
    steel = Steel.of(bar for _, bar in built.bars())
    tall = [y for y in heights if heights[y][1] > tallest - 1]
    y = max(
        tall,
        key=lambda y: (
            min(round(steel.clear(np.array([plane.at(y, z) for z in heights[y]]), 0), 2), 1.0),
            -abs(y - np.mean(tall)),
        ),
    )
    (x, _, _), (low, high) = plane.at(y, 0), heights[y]
    solid = upright(
        rectangle((x - rules.waterstop / 2, y - _WATERSTOP / 2), (x + rules.waterstop / 2, y + _WATERSTOP / 2)),
        low,
        high - 2,
    )
    material = Material("Waterstop", "plastic", paid_with=substructure)
    stop = Part("waterstop", Kind.WATERSTOP, "waterstop", solid, material, f"{inches(rules.waterstop)} PVC")
    third, middle = round_up((host.back - host.front) / 3), host.front + (host.back - host.front) * 0.45
    middle = min(middle, y - third / 2 - 1.5) if y - third - 1.5 > host.front + 5 else middle
    key = [(middle - third / 2, 0), (middle - third / 2, 1), (middle + third / 2, 1), (middle + third / 2, 0)]
    front = within(whole, plane.at(host.front + 1, base), UP)[0][1] + base
    return stop, {
        "joint.wall": (plane.at(host.front, low), plane.at(host.front, front), plane.at(host.back, high)),
        "joint.key": tuple(moved(plane.at(y, low), (-_way(host), 0, 0), deep * rules.key_depth) for y, deep in key),
    }


def _closure(host: Host, built: Abutment, s: float) -> dict[str, tuple[Vec3, ...]]:
    """In whatever is cast with the deck, from the stage line into stage 2."""
    site, way = host.site, _way(host)
    moving = [
        each
        for each in built.concrete
        if each.material.paid_with == site.agency.materials.backwall_concrete.paid_with and each.kind is not Kind.WING
    ]
    if not moving:
        return {}
    edges = [way * (each - s) for span in _spans(built.of(Kind.GIRDER), site.axes.sin / site.axes.cos) for each in span]
    width = min(site.agency.stages.closure, min(each for each in edges if each > 0) // 1)
    near, far = (float(pick(moving[0].solid.vertices[:, 1])) for pick in (np.min, np.max))
    return {
        f"closure.{name}": tuple(site.axes.at(at, y, site.deck(at)) for y in (near, far))
        for name, at in (("first", s), ("last", s + way * width))
    }


def in_stages(calc: Section, host: Host, built: Abutment) -> Abutment:
    site, axes, s = host.site, host.site.axes, host.site.stage_line
    if s is None:
        return built
    _refuse_misplaced(host, s, built)
    line = Plane(s, axes.sin / axes.cos)
    wall = _wall_plane(host, built, s) if host.has_stem else line
    footing = _footing_plane(calc, host, built, wall)
    couplers, sets = list[tuple[Rod, BarSet, Bar]](), list[BarSet]()
    for each in built.bar_sets:
        plane = line if each.role.startswith(_MOVING) else footing if each.role.startswith("footing") else wall
        whole = each.role.startswith(("wing", "pile", "beam", "haunch"))
        sets += [each] if whole else _split(each, plane, couplers, axes.side(1))
    stop, lines = fixed_joint(host, built, wall if host.has_stem else footing)
    ys = built.part("footing").solid.vertices[:, 1]
    lines["joint.footing"] = tuple(footing.at(float(y), host.bottom(footing.value)) for y in (ys.min(), ys.max()))
    lines |= _closure(host, built, s)
    parts = [
        Part(
            f"{'slab.' * each.role.startswith('slab')}coupler.{number}",
            Kind.COUPLER,
            f"coupler {number}",
            rod,
            Material("Bar couplers", "steel", paid_with=each.steel.paid_with),
            str(bar.size),
        )
        for number, (rod, each, bar) in enumerate(couplers, start=1)
    ]
    calc.remark(
        f"{len(parts)} bars are coupled at the stage joints, and count as whole. The checks are for the finished "
        "abutment. Stage 1 alone under traffic, and any shoring, are not checked."
    )
    words = {"first": axes.side(-_way(host)), "second": axes.side(_way(host))}
    noted = notes(site.agency, "stages", words, () if "closure.first" in lines else {"closure"})
    return added(replace(built, bar_sets=tuple(sets)), [stop, *parts], lines, stages=noted)
