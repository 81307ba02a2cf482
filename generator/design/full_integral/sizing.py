"""Choosing the bars that the project file leaves open: the lightest standard choice that passes."""

from collections.abc import Iterator
from dataclasses import replace
from functools import cache

from ....details.bar_sizes import BarSize, BarSpacing
from ..backwall.options import CLOSEST_BARS, bar_options, face_options, stirrup_options
from ..backwall.pins import excused
from ..record import Calculation, Section, lightest, passes
from .backwall import check_backwall, check_cantilevers, check_wall_shear, check_wing_shear
from .footing import FootingCage, FootingForces, check_footing_bars, check_footing_shear, check_side_bars
from .layout import Layout
from .wall_cage import WallBars, WallCage
from .wall_forces import WallForces

_MORE_FOOTING_BARS = (0, 2, 4)  # than the standard number


def _face_options(layout: Layout, forces: WallForces, stirrups: BarSpacing, wing: BarSpacing) -> Iterator[WallBars]:
    """The backwall's bars, lightest first: for each number of bars, the smallest size that passes."""
    pins = layout.site.given.design
    options = [WallBars(face, pins.overhang_bars or face, stirrups, wing) for face in face_options(layout)]

    def run(calc: Calculation, bars: WallBars) -> None:
        check_backwall(calc, WallCage(layout, bars), forces)

    found: set[int] = set()
    for bars in options:
        if bars.backwall.count not in found and passes(bars, run):
            found.add(bars.backwall.count)
            yield bars
    if not found:
        yield lightest(options, run)


def _with_overhang(layout: Layout, bars: WallBars) -> list[WallBars]:
    """An overhang bar under each continuous bar, and perhaps more in each space."""
    if layout.site.given.design.overhang_bars:
        return [bars]
    gaps, band = bars.backwall.count - 1, layout.height - layout.standard.seat_depth
    counts = (gaps * each + 1 for each in range(1, max(int(band / gaps / CLOSEST_BARS), 1) + 1))
    return [replace(bars, overhang=overhang) for overhang in bar_options(layout.agency, counts)]


def size_wall(layout: Layout, forces: WallForces) -> WallCage:
    agency, pins = layout.agency, layout.site.given.design
    wall_options, wing_options = (stirrup_options(agency, pin) for pin in (pins.backwall_stirrups, pins.wing_stirrups))

    @cache
    def bent(bars: WallBars) -> tuple[WallCage, float, list[Section]]:
        check_backwall(calc := Calculation(), cage := WallCage(layout, bars), forces)
        return cage, check_cantilevers(calc, cage, forces), calc.sections

    def bending(calc: Calculation, bars: WallBars) -> float:
        _, inboard, sections = bent(bars)
        calc.sections += sections
        return inboard

    def everything(calc: Calculation, bars: WallBars) -> None:
        inboard, cage = bending(calc, bars), bent(bars)[0]
        check_wall_shear(calc, cage, forces, inboard)
        check_wing_shear(calc, cage, forces, inboard)

    def options(stirrups: BarSpacing, wing: BarSpacing) -> Iterator[WallBars]:
        return (bars for face in _face_options(layout, forces, stirrups, wing) for bars in _with_overhang(layout, face))

    def with_stirrups(bars: WallBars) -> WallBars:
        inboard = bending(Calculation(), bars)
        cages = (WallCage(layout, replace(bars, stirrups=each)) for each in wall_options)
        bars = lightest(cages, lambda calc, cage: check_wall_shear(calc, cage, forces, inboard)).bars
        cages = (WallCage(layout, replace(bars, wing_stirrups=each)) for each in wing_options)
        return lightest(cages, lambda calc, cage: check_wing_shear(calc, cage, forces, inboard)).bars

    bars = with_stirrups(lightest(options(wall_options[0], wing_options[0]), bending, excused(pins)))
    if not passes(bars, everything):
        # Larger stirrups move the main bars inward, and more main steel lets the concrete carry more shear.
        bars = lightest(options(bars.stirrups, bars.wing_stirrups), everything, excused(pins))
    return WallCage(layout, bars)


def size_footing(layout: Layout, forces: FootingForces, on_centreline: float, least_stirrup: BarSize) -> FootingCage:
    agency, pins, least = layout.agency, layout.site.given.design, layout.rules.footing_bars
    stirrups, sides = stirrup_options(agency, pins.footing_stirrups), sorted(agency.reinforcement.stirrup_sizes)
    stirrups = [each for each in stirrups if each.size >= least_stirrup] or stirrups
    counts = (least.count + more for more in _MORE_FOOTING_BARS)
    options = [pins.footing_bars] if pins.footing_bars else bar_options(agency, counts)

    def bending(calc: Calculation, cage: FootingCage) -> None:
        check_footing_bars(calc, cage, forces)

    def both(calc: Calculation, cage: FootingCage) -> None:
        bending(calc, cage)
        check_footing_shear(calc, cage, forces)

    first = lightest((FootingCage(layout, bars, stirrups[0], sides[0], on_centreline) for bars in options), bending)
    # More main steel lets the concrete carry more shear, so it is tried when stirrups alone will not do.
    heavier = options[options.index(first.bars) :]
    roomy = [each for each in stirrups if each.spacing >= agency.reinforcement.crowded_stirrups]
    groups = (roomy, [each for each in stirrups if each not in roomy])
    cages = (replace(first, bars=bars, stirrups=each) for group in groups for bars in heavier for each in group)
    cage = lightest(cages, both, excused(pins))
    return lightest((replace(cage, side_size=size) for size in sides), check_side_bars)
