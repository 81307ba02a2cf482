"""Choosing the backwall's bars and stirrups, where the project file leaves them open."""

from dataclasses import replace

from ....details.bar_sizes import BarCount
from ..backwall.options import face_options, stirrup_options
from ..backwall.pins import excused
from ..record import Calculation, lightest, passes
from .cage import Bars, MovingCage
from .checks import check_bending, check_end_shear, check_shear
from .forces import Forces
from .layout import Layout
from .studs import check_studs


def size_cage(layout: Layout, forces: Forces) -> MovingCage:
    """The lightest bars that pass. Close ones mean many holes in each web, so they are tried after the roomy ones."""
    pins, rules = layout.site.given.design, layout.agency.reinforcement
    stirrups = stirrup_options(layout.agency, pins.backwall_stirrups)

    def awkward(bars: BarCount) -> bool:
        too_large = MovingCage(layout, Bars(bars, stirrups[0])).hole_needed(bars.size) > layout.standard.web_hole
        return too_large or layout.height / bars.count < layout.rules.roomy_bars

    def bending(calc: Calculation, cage: MovingCage) -> None:
        check_bending(calc, cage, forces)
        if not layout.prestressed:
            check_studs(calc, cage, forces)

    def shear(calc: Calculation, cage: MovingCage) -> None:
        check_shear(calc, cage, forces)
        check_end_shear(calc, cage, forces)

    def everything(calc: Calculation, cage: MovingCage) -> None:
        bending(calc, cage)
        shear(calc, cage)

    def closer_at_ends(bars: Bars) -> MovingCage:
        widest = bars.stirrups.spacing
        pitches = [each.spacing for each in stirrups if each.size == bars.stirrups.size and each.spacing < widest]
        cages = (MovingCage(layout, replace(bars, end_pitch=pitch)) for pitch in (None, *pitches))
        return lightest(cages, lambda calc, cage: check_end_shear(calc, cage, forces))

    def with_stirrups(bars: BarCount) -> MovingCage:
        found: list[MovingCage] = []
        for size in dict.fromkeys(each.size for each in stirrups):
            cages = (MovingCage(layout, Bars(bars, each)) for each in stirrups if each.size == size)
            found.append(closer_at_ends(lightest(cages, lambda calc, cage: check_shear(calc, cage, forces)).bars))
            if found[-1].bars.closest >= rules.crowded_stirrups and passes(found[-1], shear):
                return found[-1]
        return lightest(sorted(found, key=lambda cage: cage.bars.closest, reverse=True), shear)

    options = sorted(face_options(layout), key=awkward)
    first = lightest((MovingCage(layout, Bars(bars, stirrups[0])) for bars in options), bending, excused(pins))
    cage = with_stirrups(first.bars.backwall)
    if passes(cage, everything):
        return cage
    # Larger stirrups move the main bars inward, and more main steel lets the concrete carry more shear.
    return lightest(
        (MovingCage(layout, replace(cage.bars, backwall=bars)) for bars in options), everything, excused(pins)
    )
