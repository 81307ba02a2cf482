"""The bars of a U-back wing. The fill opens its corner, so the bars of each member cross it and are bent back."""

import math
from collections.abc import Iterator

from ....details.bars import FABRICATION_STEP, Bar, closed_stirrup, leaning_u, sprung_leg, straight, u_bar
from ....details.geometry import UP, Grade, Vec2, dot, moved, unit
from ....details.lengths import EIGHTH, round_down, round_to, round_up, spaces
from ....details.model import BarSet
from ....details.spacing import Obstacles, at_most, at_pitch, evenly, evenly_past, thinned, threaded
from ...design.full_integral.wall_cage import WallCage
from ...design.full_integral.wings import UBack
from ..setter import Setter

_SHORTEST = 12.0
_PAST_STIRRUP = 1.0  # from the wing's first stirrup to the short leg of a corner bar


def _corner_legs(cage: WallCage) -> tuple[float, float]:
    """The y of the outside of a corner bar's long leg, and the bar's width."""
    layout = cage.layout
    back, front = layout.back - cage.back_inset, layout.front + cage.cover + 2 * cage.bars.wing_stirrups.size.diameter
    return back, round_down(back - front - _PAST_STIRRUP)


def corner_bar(cage: WallCage, wing: UBack, line: Grade, start: float) -> Bar:
    """Along the back face from `start`, across the wing to its outside bars, along those, and back."""
    axes, size, (back, width) = cage.layout.axes, cage.bars.overhang.size, _corner_legs(cage)
    corner, lean = wing.out(cage.tail(wing) / axes.cos), axes.sin / axes.cos
    slope = (line(wing.out(1)) - line(wing.root)) * wing.outward
    inboard = unit((-wing.outward, 0.0, -wing.outward * slope))
    forward = (0.0, -1.0, -slope * lean)
    forward = unit(moved(forward, inboard, -dot(forward, inboard)))
    short_leg = round_up(size.return_leg + size.narrowest_u / 2 * max(wing.outward * lean, 0) * 1.5)
    long_leg = round_to(abs(start - corner), 1)
    shape = leaning_u(size, width, long_leg, short_leg, -wing.outward * lean)
    kinks = [
        (abs(s - corner), -wing.outward * (line(s) - line(corner) - slope * (s - corner)))
        for s in line.breaks(corner, corner - wing.outward * long_leg)[1:]
    ]
    return sprung_leg(shape, kinks).placed(axes.at(corner, back, line(corner)), forward, inboard)


def _stirrup_places(cage: WallCage, wing: UBack, inner: float, width: float) -> list[float]:
    """As u. One stands just behind the corner bars, and those beside the backwall miss their short legs."""
    stirrups, size, axes = cage.bars.wing_stirrups, cage.bars.overhang.size, cage.layout.axes
    (back, across), thick = _corner_legs(cage), stirrups.size.diameter
    reach = (size.radius + stirrups.size.radius) / axes.cos + stirrups.size.radius + EIGHTH
    long, short = (wing.u_at(y, inner + thick / 2) for y in (back - size.radius, back - across + size.radius))
    first, last = wing.nose(cage.cover, inner, inner + width) + thick, wing.length - cage.cover - thick
    first, behind = first if abs(first - short) >= reach else short + reach + 0.01, long + reach + 0.01
    legs, least = Obstacles(((long, reach), (short, reach))), cage.layout.agency.reinforcement.least_stirrup_spacing
    beside = evenly_past(first, behind, stirrups.spacing, least, legs)
    beside = beside or threaded(first, behind, stirrups.spacing, least, legs) or [first, behind]
    if cage.layout.site.given.design.wing_stirrups:
        return beside[:-1] + at_pitch(behind, last, stirrups.spacing, least)
    return beside[:-1] + at_most(behind, last, stirrups.spacing)


def _stirrups(cage: WallCage, wing: UBack) -> Iterator[Bar]:
    size, cover = cage.bars.wing_stirrups.size, cage.cover
    inner, width = cage.wing_inset - size.diameter, cage.loop_width(wing) + 2 * size.diameter
    for u in _stirrup_places(cage, wing, inner, width):
        top = wing.top_at(u) - cover * wing.steepness - size.diameter * abs(wing.fall)
        bottom = max(
            wing.bottom + cover, wing.bottom + (u + size.diameter) * wing.climb + cover * math.hypot(1, wing.climb)
        )
        height = round_down(top - bottom, FABRICATION_STEP)
        yield closed_stirrup(size, width, height).placed(wing.at(u, inner, top - height), wing.across, UP)


def u_back_bars(cage: WallCage, wing: UBack, setter: Setter) -> Iterator[BarSet]:
    layout, rules = cage.layout, cage.layout.agency.reinforcement
    main, face, tie = cage.bars.overhang.size, layout.rules.wing.face_bars, cage.bars.wing_stirrups.size
    series, inside, width = rules.series.wing, cage.wing_inset, cage.loop_width(wing)
    start, stop = cage.loop_start(wing), wing.length - cage.cover
    yield from setter.set("wing.stirrup", series, _stirrups(cage, wing), wing.side)

    def sets(role: str, bars: list[Bar], *, bundled: bool = False) -> Iterator[BarSet]:
        """Those that reach the far end, and those that the sloping bottom cuts short."""
        for name, whole in (("full", True), ("stepped", False)):
            chosen = (bar for bar in bars if (bar.shape.dimensions[0] == round_down(stop - start)) == whole)
            yield from setter.set(f"{role}.{name}", series, chosen, wing.side, bundled=bundled)

    levels, line = cage.loop_levels(wing), cage.overhang_lines[0]
    tilt = (line(wing.out(1)) - line(wing.root)) / layout.axes.cos
    across, short_leg = unit(moved(wing.across, UP, tilt)), round_up(main.return_leg)
    shapes = (
        u_bar(main, width, round_down(reach - start), short_leg, stirrup=False) for reach in cage.loop_reaches(wing)
    )
    loops = [
        shape.placed(wing.at(start, inside, z), across, layout.axes.rearward)
        for shape, z in zip(shapes, levels, strict=True)
    ]
    yield from sets("wing.loop", loops)

    faces = (inside + face.radius, inside + width - face.radius)

    def bars(v: float, lines: list[Vec2]) -> list[Bar]:
        """Each line is the elevation at the front end, and at the far one."""
        lengths = (round_down(cage.u_back_reach(wing, far, face.radius) - start) for _, far in lines)
        return [
            straight(face, [wing.at(start, v, near), wing.at(start + length, v, far)], length)
            for (near, far), length in zip(lines, lengths, strict=True)
            if length >= _SHORTEST
        ]

    near, far = (wing.top_at(u) - cage.wing_edge * wing.steepness - FABRICATION_STEP for u in (start, stop))
    yield from setter.set("wing.top", series, (bar for v in faces for bar in bars(v, [(near, far)])), wing.side)
    lift = cage.wing_edge * math.hypot(1, wing.climb) + tie.diameter * wing.climb + FABRICATION_STEP
    slopes = (straight(face, [wing.at(u, v, wing.bottom_at(u) + lift) for u in (0, stop)]) for v in faces)
    yield from setter.set("wing.bottom", series, slopes if wing.climb else (), wing.side)

    lapping = [
        z + tilt * (width - main.radius) - main.radius - face.radius for z in thinned(levels, rules.greatest_spacing)
    ]
    lowest = wing.bottom + cage.wing_edge + FABRICATION_STEP
    below = [(z, z) for z in at_most(lowest, levels[0], rules.greatest_spacing)[:-1]]
    highest = levels[-1] + max(tilt * width, 0)
    fitting = max(int((min(near, far) - highest) // rules.least_stirrup_spacing), 1)
    count = min(spaces(max(near, far) - lapping[-1], rules.greatest_spacing), fitting)
    above = [(a, b) for a, b in zip(evenly(highest, near, count + 1), evenly(highest, far, count + 1), strict=True)][
        1:-1
    ]
    yield from sets("wing.back", bars(faces[0], below + above))
    yield from sets("wing.front", bars(faces[1], [*below, *((z, z) for z in lapping), *above]), bundled=True)
