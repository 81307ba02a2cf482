"""Choosing the bars that the project file leaves open: the lightest standard choice that passes."""

from dataclasses import replace

from ....details.bar_sizes import BarCount, BarSpacing
from ....details.lengths import round_down, spaces
from ...agencies.profile import Agency
from ..record import Calculation, lightest
from .backwall import WallForces, check_backwall, check_cantilevers, check_wall_shear, check_wing_shear
from .footing import FootingCage, FootingForces, check_footing_bars, check_footing_shear, check_side_bars
from .layout import Layout
from .wall_cage import WallBars, WallCage

_CLOSEST_BARS = 4.0  # no choice with bars closer than this is worth trying
_SECOND_THOUGHTS = 12  # how many backwall choices are tried for the sake of the overhang


def _bar_options(agency: Agency, counts: range | list[int]) -> list[BarCount]:
    options = (BarCount(count, size) for count in counts for size in agency.reinforcement.main_sizes)
    return sorted(options, key=lambda bars: (round(bars.area, 2), bars.count))


def _stirrup_options(agency: Agency, pinned: BarSpacing | None) -> list[BarSpacing]:
    """Every spacing of the smallest size comes before a larger size, as a detailer would have it."""
    rules = agency.reinforcement
    pitches = range(int(round_down(rules.greatest_spacing)), int(rules.least_stirrup_spacing) - 1, -1)
    return [pinned] if pinned else [BarSpacing(size, float(pitch)) for size in rules.stirrup_sizes for pitch in pitches]


def _passes_backwall(cage: WallCage, forces: WallForces) -> bool:
    check_backwall(trial := Calculation(), cage, forces)
    return not trial.failures


def _horizontal_bars(layout: Layout, forces: WallForces, bars: WallBars) -> WallBars:
    agency, pins = layout.agency, layout.site.given.design
    band = layout.height - layout.rules.seat_depth - 2 * agency.reinforcement.to_main_bars
    fewest = max(spaces(band - 2, agency.reinforcement.greatest_spacing) + 1, 2)
    counts = range(fewest, max(int(band // _CLOSEST_BARS) + 1, fewest + 1) + 1)
    faces = [pins.backwall_bars] if pins.backwall_bars else _bar_options(agency, counts)

    def alone(face: BarCount) -> WallCage:
        return WallCage(layout, replace(bars, backwall=face, overhang=pins.overhang_bars or face))

    def with_overhang(face: BarCount) -> list[WallBars]:
        """An overhang bar under each continuous bar, and perhaps one more in each space."""
        overhangs = (
            [pins.overhang_bars] if pins.overhang_bars else _bar_options(agency, [face.count, 2 * face.count - 1])
        )
        return [replace(bars, backwall=face, overhang=overhang) for overhang in overhangs]

    def both(calc: Calculation, choice: WallBars) -> None:
        check_backwall(calc, cage := WallCage(layout, choice), forces)
        check_cantilevers(calc, cage, forces)

    passing = (face for face in faces if _passes_backwall(alone(face), forces))
    best = [face for face, _ in zip(passing, range(_SECOND_THOUGHTS), strict=False)]
    best = best or [lightest(faces, lambda calc, face: check_backwall(calc, alone(face), forces))]
    return lightest((choice for face in best for choice in with_overhang(face)), both)


def size_wall(layout: Layout, forces: WallForces) -> WallCage:
    agency, pins = layout.agency, layout.site.given.design
    wall_options, wing_options = (_stirrup_options(agency, pin) for pin in (pins.backwall_stirrups, pins.wing_stirrups))

    def sized(start: WallBars) -> WallBars:
        bars = _horizontal_bars(layout, forces, start)
        inboard = check_cantilevers(Calculation(), WallCage(layout, bars), forces)
        stirrups = lightest(
            wall_options,
            lambda calc, s: check_wall_shear(calc, WallCage(layout, replace(bars, stirrups=s)), forces, inboard),
        )
        wing = lightest(
            wing_options,
            lambda calc, s: check_wing_shear(calc, WallCage(layout, replace(bars, wing_stirrups=s)), forces, inboard),
        )
        return replace(bars, stirrups=stirrups, wing_stirrups=wing)

    least = layout.rules.footing_bars
    bars = sized(start := WallBars(least, least, wall_options[0], wing_options[0]))
    if (bars.stirrups.size, bars.wing_stirrups.size) != (start.stirrups.size, start.wing_stirrups.size):
        bars = sized(bars)  # larger stirrups move the main bars inward
    return WallCage(layout, bars)


def size_footing(layout: Layout, forces: FootingForces, on_centreline: float) -> FootingCage:
    agency, pins, least = layout.agency, layout.site.given.design, layout.rules.footing_bars
    stirrups = _stirrup_options(agency, pins.footing_stirrups)
    counts = [least.count + 2 * i for i in range(3)]
    options = [pins.footing_bars] if pins.footing_bars else _bar_options(agency, counts)

    def both(calc: Calculation, cage: FootingCage) -> None:
        check_footing_bars(calc, cage, forces)
        check_footing_shear(calc, cage, forces)

    side = agency.reinforcement.stirrup_sizes[0]
    first = FootingCage(layout, options[0], stirrups[0], side, on_centreline)
    bars = lightest(options, lambda calc, each: check_footing_bars(calc, replace(first, bars=each), forces))
    # More flexural steel also raises the shear that the concrete carries, so it is tried when stirrups alone will not do.
    cage = lightest(
        (replace(first, bars=b, stirrups=s) for b in options[options.index(bars) :] for s in stirrups), both
    )
    return lightest((replace(cage, side_size=size) for size in agency.reinforcement.stirrup_sizes), check_side_bars)
