"""What fills the gap between each haunch and the end of the deck: filler, and at an acute corner the rub plates."""

from bisect import bisect_left, bisect_right
from collections.abc import Iterable, Iterator, Sequence
from functools import cache, reduce
from operator import or_

import numpy as np
import shapely

from ....details.clearance import Pieces
from ....details.geometry import Vec2, Vec3, moved, scaled
from ....details.lengths import EIGHTH, inches, round_down, spaces
from ....details.members import rectangle, running
from ....details.model import BarSet, Kind, Part
from ....details.solids import Rod, Solid
from ...design.stem.haunch import Haunch
from ...design.stem.outline import Outline
from ...design.stem.rub_plates import STUD_EDGE, STUD_STEP, Thrust
from .. import materials
from ..context import filler


def _plate(thrust: Thrust, start: float, thickness: float) -> Solid:
    """`start` is from the haunch's face toward the deck, square to the girders."""
    axes = thrust.haunch.axes
    inward = scaled(axes.sideways, -thrust.haunch.outward)
    corners = rectangle((-thrust.width / 2, -thrust.height / 2), (thrust.width / 2, thrust.height / 2))
    face = [moved(moved(thrust.at, axes.rearward, u), (0, 0, 1), z) for u, z in corners]
    return Solid.prism([moved(point, inward, start) for point in face], scaled(inward, thickness))


def gap_filler(outline: Outline, haunch: Haunch, deck_end: Part, thrust: Thrust | None) -> Part:
    """Wherever the deck or its end passes the haunch."""
    site, axes, faces = outline.site, outline.axes, deck_end.solid.vertices[deck_end.solid.triangles]
    on_edge = (np.abs(faces[..., 0] + faces[..., 1] * axes.sin / axes.cos - haunch.edge) < 0.01).all(axis=1)
    side = shapely.union_all(shapely.buffer(shapely.polygons(faces[on_edge][..., 1:]), 1e-3, join_style="mitre"))
    top = [(y, site.deck_at(y)(haunch.edge)) for y in (haunch.front, min(haunch.back, 0))]
    slab = shapely.Polygon([*top, *((y, z - site.bridge.deck - 0.01) for y, z in top[::-1])])
    within = shapely.box(haunch.front, haunch.shoulder, min(haunch.back, 0), haunch.top)
    area = shapely.union(side, slab).intersection(within).simplify(0.02)
    ring = [
        (y, z) for y, z in shapely.get_coordinates(max(shapely.get_parts(area), key=lambda each: each.area)).tolist()
    ]
    solid, gap = running(axes, sorted((haunch.edge, haunch.inner)), lambda _: ring[:-1]), outline.rules.haunch.gap
    solid = solid.without([_plate(thrust, -1, gap + 2)]) if thrust else solid
    return filler(site, f"filler.haunch.{haunch.side}", f"{haunch.side} haunch filler", solid, gap)


def _blocked(thrust: Thrust, origin: Vec3, way: Vec3, reach: float, radius: float, bars: Pieces) -> shapely.Geometry:
    """Where a stud on a plate's back would meet a bar, measured from the plate's middle."""
    frame, found = np.array([thrust.haunch.axes.rearward, (0, 0, 1), way]).T, list[shapely.Geometry]()
    half = np.array([thrust.width / 2 + 2, thrust.height / 2 + 2, reach + 2])
    starts, ends = (bars.start - origin) @ frame, (bars.end - origin) @ frame
    near = ((np.minimum(starts, ends) <= half) & (np.maximum(starts, ends) >= -half)).all(axis=1)
    for a, b, thick in zip(starts[near], ends[near], bars.radius[near].tolist(), strict=True):
        (a, b), limit = (a, b) if a[2] <= b[2] else (b, a), reach + thick
        if a[2] <= limit and b[2] >= 0:
            b = a + (b - a) * (limit - a[2]) / (b[2] - a[2]) if b[2] > limit else b
            found.append(shapely.LineString([a[:2], b[:2] + 1e-6]).buffer(thick + radius + EIGHTH / 2, 4))
    blocked = shapely.union_all(found)
    shapely.prepare(blocked)
    return blocked


def _bits(indices: Iterable[int]) -> int:
    return sum(1 << i for i in indices)


def _stud_places(thrust: Thrust, blocked: shapely.Geometry, greatest: float) -> list[Vec2]:
    """The most regular pattern that misses the bars. If none does, each row steps up or down by itself."""
    half_width, half_height = thrust.width / 2 - STUD_EDGE, thrust.height / 2 - STUD_EDGE
    count = spaces(2 * half_width - 1, greatest) + 1 if half_width > 1.5 else 1
    us = np.arange(-thrust.stud_play, half_width + 1e-6, STUD_STEP)
    zs = np.arange(-round_down(half_height, STUD_STEP), half_height + 1e-6, STUD_STEP)
    free = ~shapely.contains_xy(blocked, *np.meshgrid(us, zs))
    pitches = range(int(greatest / STUD_STEP), int(2.5 / STUD_STEP) - 1, -1)

    def rows(size: int, least: int) -> Iterator[range]:
        """Even ones, that leave no more than a space at either end; the widest and most central first."""
        for pitch in pitches:
            for start in sorted(range(min(pitch, size)), key=lambda i: abs(i - (size - 1 - i) % pitch)):
                if len(row := range(start, size, pitch)) >= least:
                    yield row

    columns = [each for least in (count, 1) for each in rows(len(us), least)]
    columns += [range(i, i + 1) for i in sorted(range(len(us)), key=lambda i: abs(us[i]))]
    levels = list(rows(len(zs), 2))
    taken = [_bits(np.flatnonzero(~column).tolist()) for column in free.T]
    shut, wanted = {each: reduce(or_, (taken[i] for i in each)) for each in columns}, [_bits(up) for up in levels]
    for across in (each for each in columns if len(each) >= count):
        for up, bits in zip(levels, wanted, strict=True):
            if not shut[across] & bits:
                return [(float(us[i]), float(zs[j])) for i in across for j in up]

    @cache
    def stepping(closed: int) -> list[int]:
        found, still_open = list[int](), [j for j in range(len(zs)) if not closed >> j & 1]
        while not (found and len(zs) - 1 - found[-1] < pitches[0] // 2):
            reach = found[-1] + pitches[0] if found else pitches[0] // 2
            if not (near := still_open[bisect_left(still_open, found[-1] + pitches[-1]) if found else 0 :]):
                break
            found.append(near[max(bisect_right(near, reach) - 1, 0)])
        return found

    across = max(
        columns,
        key=lambda each: min(len(each), count) * min(len(stepping(shut[each])), len(levels[0]) if levels else 1),
    )
    return [(float(us[i]), float(zs[j])) for i in across for j in stepping(shut[across])] or [(0.0, 0.0)]


def rub_plates(outline: Outline, thrust: Thrust, bars: Sequence[BarSet]) -> Iterator[Part]:
    rules, haunch, axes = outline.rules.rub_plates, thrust.haunch, outline.axes
    paid_with, gap = outline.agency.materials.substructure_concrete.paid_with, outline.rules.haunch.gap
    material = materials.steel(rules.name, 0, paid_with)
    size = f"{inches(rules.thickness)} x {inches(thrust.width)} x {inches(thrust.height)}"
    stud = f"{inches(rules.stud)} ø x {inches(rules.stud_length)}"
    pieces = Pieces.of_bars([bar for each in bars for bar in each.bars])
    for name, start, way in (("haunch", 0.0, haunch.outward), ("backwall", gap - rules.thickness, -haunch.outward)):
        key, into = f"rub_plate.{name}", scaled(axes.sideways, way)
        label = f"rub plate on the {'haunch' if name == 'haunch' else 'deck end'}"
        yield Part(key, Kind.RUB_PLATE, label, _plate(thrust, start, rules.thickness), material, size, rules.thickness)
        origin = moved(thrust.at, into, gap * (name != "haunch"))
        blocked = _blocked(thrust, origin, into, rules.stud_length, rules.stud / 2, pieces)
        for index, (u, z) in enumerate(_stud_places(thrust, blocked, rules.stud_spacing), start=1):
            base = moved(moved(origin, axes.rearward, u), (0, 0, 1), z)
            rod = Rod(base, moved(base, into, rules.stud_length), rules.stud)
            yield Part(f"{key}.stud.{index}", Kind.STUD, f"{label}, stud {index}", rod, material, stud)
