"""The design of a full integral abutment (VDOT 17.04)."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import islice

from ....details.lengths import feet_inches
from ..backwall.earth import movement_and_eps
from ..backwall.pins import excused
from ..backwall.stirrup_lines import StirrupLines, wall_lines
from ..backwall.studs import Studs
from ..record import Calculation, Choice, lightest
from ..site import Site
from ..slab_load import SlabSeat
from .backwall import check_backwall, check_cantilevers, check_wall_shear, check_wing_shear
from .beam_ends import Block, design_beam_ends
from .choices import choices
from .dowels import Dowels, design_dowels
from .earth import earth_pressure
from .footing import (
    FootingCage,
    FootingForces,
    check_footing_bars,
    check_footing_shear,
    check_side_bars,
    footing_forces,
)
from .layout import Layout
from .piles import PileRow, design_piles, gravity
from .scope import refuse_unbendable, refuse_unbuildable, refuse_unhandled, warnings_for
from .sizing import size_footing, size_wall
from .standing_wing import StandingWing, check_standing_wing, size_standing_wing
from .stirrup_lines import footing_lines
from .studs import design_studs
from .supports import Support, design_support
from .wall_cage import WallCage
from .wall_forces import WallForces, wall_forces

_ROWS_TRIED = 24


@dataclass(frozen=True, eq=False)
class FullIntegral:
    layout: Layout
    calculation: Calculation
    movement: float
    eps: float
    wall: WallCage
    inboard: float  # of the exterior girder, for the overhang bars
    piles: PileRow
    footing: FootingCage
    footing_forces: FootingForces
    dowels: Dowels
    support: Support | Block  # of a steel girder, or of a concrete beam
    studs: Studs | None
    standing_wing: StandingWing | None
    other_dowels: Iterable[Dowels]  # while it is being sized, heavier rows that would also pass

    def __getstate__(self) -> dict[str, object]:
        return {**vars(self), "other_dowels": ()}

    @cached_property
    def wall_lines(self) -> StirrupLines:
        return wall_lines(self.wall, self.dowels)

    @cached_property
    def footing_lines(self) -> StirrupLines:
        return footing_lines(self.footing, self.dowels, self.support, self.standing_wing)

    @property
    def stirrups_fit(self) -> bool:
        return self.wall_lines.clean and self.footing_lines.clean

    @property
    def slab_seat(self) -> SlabSeat:
        return SlabSeat(self.layout.standard.seat_depth)

    @property
    def reference_line(self) -> float:
        return 0.0

    @property
    def bearing_line(self) -> float:
        return self.layout.centre

    @property
    def choices(self) -> list[Choice]:
        return choices(self)

    @property
    def warnings(self) -> list[str]:
        return warnings_for(self.layout, self.calculation.failures)


def _check_outline(calculation: Calculation, layout: Layout) -> None:
    calc, rules, site = calculation.section("Outline"), layout.rules, layout.site
    width = calc.given("Width of backwall and footing", "T", layout.width, "in", key="abutment.width")
    calc.at_least("outline.least_width", "Least width", width, min(rules.widths), "in", "VDOT 17.05, item 6")
    calc.at_most("outline.greatest_width", "Greatest width", width, max(rules.widths), "in", "VDOT 17.05, item 6")
    height = calc.given("Height of the footing", "H_ftg", layout.footing_height, "ft", key="footing.height")
    heights, source = rules.footing_heights, "VDOT 17.05, item 14"
    calc.at_least("outline.least_footing", "Least footing height", height, min(heights), "ft", source)
    calc.at_most("outline.greatest_footing", "Greatest footing height", height, max(heights), "ft", source)
    bottoms = [layout.girder_bottom(s, layout.centre) for s in site.girder_lines]
    rise = feet_inches(max(bottoms) - min(bottoms))
    calc.remark(f"The girders differ in elevation by {rise}, so the footing is {layout.footing_form} (VDOT 17.01-16).")
    gap, source = max(layout.gaps), "VDOT 17.05, item 17"
    calc.at_most("outline.gap", "Bottom flange above the footing", gap, rules.greatest_gap, "in", source)
    if tallest := site.agency.selection["full-integral"].height:
        overall = layout.height + layout.extra_height + height
        calc.at_most("outline.height", "Height of the abutment", overall, tallest, "ft", "VDOT 17.04-1")
    calc.given("Thickness of the wings", "t", layout.wing_thickness, "in", key="wing.thickness")
    wing = layout.wings[0].length
    calc.at_most("wing.length", "Wing: length", wing, layout.longest_wing, "ft", "VDOT 17.04-1")


def _design(layout: Layout, chosen: Dowels | None = None) -> FullIntegral:
    calc = Calculation()
    _check_outline(calc, layout)
    movement, eps = movement_and_eps(calc, layout)
    earth = earth_pressure(calc, layout)

    forces = wall_forces(calc, layout, earth)
    wall = size_wall(layout, forces)
    check_backwall(calc, wall, forces)
    inboard = check_cantilevers(calc, wall, forces)
    check_wall_shear(calc, wall, forces, inboard)
    check_wing_shear(calc, wall, forces, inboard)
    studs = None if layout.prestressed else design_studs(calc, layout, forces)

    load = gravity(calc, layout, earth)
    piles = design_piles(calc, layout, load, movement)
    dowels, others = design_dowels(calc, layout, earth, forces.extension, piles, movement, chosen)
    if layout.prestressed:
        support = design_beam_ends(calc, layout, forces, piles, movement)
        through_top = 2 * abs(support.centre - layout.centre) + support.hairpin.diameter
    else:
        support = design_support(calc, layout, piles, movement)
        through_top = support.bolt

    on_piles = footing_forces(calc, layout, load, piles)
    footing, standing = _size_footing(layout, on_piles, forces, max(dowels.diameter, through_top))
    check_footing_bars(calc, footing, on_piles)
    check_footing_shear(calc, footing, on_piles)
    check_side_bars(calc, footing)
    if standing and forces.extension:
        check_standing_wing(calc, standing, forces.wing, forces.extension)
    return FullIntegral(
        layout, calc, movement, eps, wall, inboard, piles, footing, on_piles, dowels, support, studs, standing, others
    )


def _size_footing(
    layout: Layout, on_piles: FootingForces, forces: WallForces, on_centreline: float
) -> tuple[FootingCage, StandingWing | None]:
    """Alternate wings may call for a larger stirrup than the footing needs for itself."""
    rules, plan = layout.agency.reinforcement, forces.extension
    cages = (size_footing(layout, on_piles, on_centreline, size) for size in sorted(rules.stirrup_sizes))
    if not plan:
        return next(cages), None
    options: list[StandingWing] = []
    for cage in cages:
        options.append(size_standing_wing(cage, forces.wing, plan))
        if options[-1].pitch >= rules.crowded_stirrups:
            break
    options.sort(key=lambda made: max(rules.crowded_stirrups - made.pitch, 0))
    made = lightest(options, lambda calc, each: check_standing_wing(calc, each, forces.wing, plan))
    return made.footing, made


def _crowded(design: FullIntegral) -> set[str]:
    """The members whose stirrups were sized closer than is comfortable to build."""
    pins, standing = design.layout.site.given.design, design.standing_wing
    stirrups = {
        "backwall": (design.wall.bars.stirrups, pins.backwall_stirrups),
        "footing": (design.footing.stirrups, pins.footing_stirrups),
        "extension" if standing else "wing": (
            standing.stirrups if standing else design.wall.bars.wing_stirrups,
            pins.wing_stirrups,
        ),
    }
    least = design.layout.agency.reinforcement.crowded_stirrups
    return {member for member, (sized, pinned) in stirrups.items() if not pinned and sized.spacing < least}


def _strained(design: FullIntegral, *members: str) -> bool:
    failed = {check.id.partition(".")[0] for check in design.calculation.failures}
    return not (failed | _crowded(design)).isdisjoint(members)


def _faults(design: FullIntegral) -> tuple[bool, int, bool, int]:
    """Worst first: any failure; those for which no pinned choice is to blame; stirrups with no room; crowded ones."""
    pins, failures = design.layout.site.given.design, design.calculation.failures
    return (
        bool(failures),
        sum(not check.id.startswith(excused(pins)) for check in failures),
        not failures and not design.stirrups_fit,
        0 if failures else len(_crowded(design)),
    )


def _outlines(site: Site) -> Iterator[FullIntegral]:
    """Smallest first. A deeper footing or a thicker wing only adds load, so each is tried only if it could help."""
    rules, given = site.agency.full_integral, site.given
    u_back = given.wings.type == "u-back"
    wide_enough = [width for width in sorted(rules.widths) if u_back or width >= (given.wings.thickness or 0)]
    for width in [given.width] if given.width else wide_enough or [max(rules.widths)]:
        standard = sorted(rules.wing.thicknesses)
        thicknesses = [each for each in standard if u_back or each <= width] or standard[:1]
        heights = [given.footing.height] if given.footing.height else sorted(rules.footing_heights)
        thicknesses = [given.wings.thickness] if given.wings.thickness else thicknesses
        while True:
            refuse_unbuildable(layout := Layout(site, width, heights[0], thicknesses[0]))
            yield (design := _design(layout))
            deeper = len(heights) > 1 and _strained(design, "footing", "extension")
            thicker = len(thicknesses) > 1 and _strained(design, "wing", *["overhang"] * u_back)
            if not deeper and not thicker:
                break
            heights, thicknesses = heights[deeper:], thicknesses[thicker:]


def _with_room_for_stirrups(design: FullIntegral) -> FullIntegral:
    """Close stirrups pass between the dowels only at some pitches of those, so a few heavier rows are tried."""
    rows = (row for row in islice(design.other_dowels, _ROWS_TRIED) if replace(design, dowels=row).stirrups_fit)
    redone = (_design(design.layout, row) for row in rows)
    return next((each for each in redone if not each.calculation.failures and each.stirrups_fit), design)


def design_abutment(site: Site) -> FullIntegral:
    """In the smallest outline that has no faults, or else the smallest of those with the fewest."""
    refuse_unhandled(site)
    tried: list[FullIntegral] = []
    for design in _outlines(site):
        if not design.calculation.failures and not design.stirrups_fit:
            design = _with_room_for_stirrups(design)
        tried.append(design)
        if not any(_faults(design)):
            break
    design = min(tried, key=_faults)
    refuse_unbendable(design.layout, design.calculation)
    return design
