"""The bars of a U-back wing. The fill opens its corner, so the bars of each member cross it and are bent back."""

from collections.abc import Iterator

from ....details.bars import FABRICATION_STEP, Bar, closed_stirrup, leaning_u, sprung_leg, straight, u_bar
from ....details.geometry import UP, Grade, dot, moved, unit
from ....details.lengths import EIGHTH, round_down, round_to, round_up, spaces
from ....details.model import BarSet
from ....details.spacing import Obstacles, at_most, at_pitch, evenly_past, thinned, threaded
from ...design.full_integral.wall_cage import WallCage
from ...design.full_integral.wings import UBack
from .setter import Setter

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


def u_back_bars(cage: WallCage, wing: UBack, setter: Setter) -> Iterator[BarSet]:
    layout, rules, cover = cage.layout, cage.layout.agency.reinforcement, cage.cover
    main, face, tie = cage.bars.overhang.size, layout.rules.wing.face_bars, cage.bars.wing_stirrups.size
    series, inside, width = rules.series.wing, cage.wing_inset, cage.loop_width(wing)

    def stirrup(u: float) -> Bar:
        top = wing.top_at(u) - cover * wing.steepness - tie.diameter * abs(wing.fall)
        height = round_down(top - wing.bottom - cover, FABRICATION_STEP)
        corner = wing.at(u, inside - tie.diameter, top - height)
        return closed_stirrup(tie, width + 2 * tie.diameter, height).placed(corner, wing.across, UP)

    places = _stirrup_places(cage, wing, inside - tie.diameter, width + 2 * tie.diameter)
    yield from setter.set("wing.stirrup", series, map(stirrup, places), wing.side)

    # Each loop lies midway between two corner bars, and tilts across the wing as they do.
    corners = [line(wing.out(inside / layout.axes.cos)) for line in cage.overhang_lines]
    tilt = (cage.overhang_lines[0](wing.out(1)) - cage.overhang_lines[0](wing.root)) / layout.axes.cos
    levels = [(a + b) / 2 for a, b in zip(corners, [*corners[1:], 2 * corners[-1] - corners[-2]], strict=True)]
    start = cage.loop_start(wing)
    length = round_down(wing.length - cover - start)
    loop = u_bar(main, width, length, round_up(main.return_leg), stirrup=False)
    loops = (
        loop.placed(wing.at(start, inside, z), unit(moved(wing.across, UP, tilt)), layout.axes.rearward) for z in levels
    )
    yield from setter.set("wing.loop", series, loops, wing.side)

    ends, faces = (start, start + length), (inside + face.radius, inside + width - face.radius)

    def bars(vs: tuple[float, ...], lines: list[tuple[float, ...]]) -> Iterator[Bar]:
        for v, line in ((v, line) for v in vs for line in lines):
            yield straight(face, [wing.at(u, v, z) for u, z in zip(ends, line, strict=True)], length)

    tops = tuple(wing.top_at(u) - cage.wing_edge * wing.steepness - FABRICATION_STEP for u in ends)
    yield from setter.set("wing.top", series, bars(faces, [tops]), wing.side)
    lapping = [
        z + tilt * (width - main.radius) - main.radius - face.radius for z in thinned(levels, rules.greatest_spacing)
    ]
    lowest = wing.bottom + cage.wing_edge + FABRICATION_STEP
    below = [(z, z) for z in at_most(lowest, levels[0], rules.greatest_spacing)[:-1]]
    count = spaces(max(tops) - lapping[-1], rules.greatest_spacing - 1)
    above = [tuple(levels[-1] + (top - levels[-1]) * i / count for top in tops) for i in range(1, count)]
    yield from setter.set("wing.back.full", series, bars(faces[:1], below + above), wing.side)
    outside = bars(faces[1:], [*below, *((z, z) for z in lapping), *above])
    yield from setter.set("wing.front.full", series, outside, wing.side, bundled=True)
