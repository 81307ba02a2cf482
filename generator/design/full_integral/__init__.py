"""The design of a full integral abutment with steel girders (VDOT 17.04)."""

from dataclasses import dataclass

from ....details.bar_sizes import BarSpacing
from ....details.lengths import feet_inches
from ..record import Calculation
from ..site import Site
from .backwall import check_backwall, check_cantilevers, check_wall_shear, check_wing_shear, wall_forces
from .dowels import Dowels, design_dowels
from .earth import earth_pressure, movement_and_eps
from .footing import FootingCage, check_footing_bars, check_footing_shear, check_side_bars, footing_forces
from .layout import Layout
from .piles import PileRow, design_piles, gravity
from .pins import excused
from .scope import refuse_unbuildable, refuse_unhandled, warnings_for
from .sizing import size_footing, size_wall
from .studs import Studs, design_studs
from .supports import Support, design_support
from .wall_cage import WallCage


@dataclass(frozen=True, eq=False)
class FullIntegral:
    layout: Layout
    calculation: Calculation
    movement: float
    eps: float
    wall: WallCage
    inboard: float  # of the exterior girder, for the overhang bars
    studs: Studs
    piles: PileRow
    footing: FootingCage
    dowels: Dowels
    support: Support

    @property
    def warnings(self) -> list[str]:
        return warnings_for(self.layout)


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
    wing = layout.wings[0].length
    calc.at_most("wing.length", "Wing: length", wing, rules.wing.greatest_length, "ft", "VDOT 17.04-1")


def _design(layout: Layout) -> FullIntegral:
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
    studs = design_studs(calc, layout, forces)

    load = gravity(calc, layout, earth)
    piles = design_piles(calc, layout, load, movement)
    dowels = design_dowels(calc, layout, earth, piles, movement)
    support = design_support(calc, layout, piles, movement)

    on_piles = footing_forces(calc, layout, load, piles)
    footing = size_footing(layout, on_piles, max(dowels.diameter, support.bolt))
    check_footing_bars(calc, footing, on_piles)
    check_footing_shear(calc, footing, on_piles)
    check_side_bars(calc, footing)
    return FullIntegral(layout, calc, movement, eps, wall, inboard, studs, piles, footing, dowels, support)


def _crowded(layout: Layout, stirrups: BarSpacing, pinned: BarSpacing | None) -> bool:
    return not pinned and stirrups.spacing < layout.agency.reinforcement.crowded_stirrups


def _footing_strained(design: FullIntegral) -> bool:
    """Whether a deeper footing could help. For every other member it only adds load."""
    failed = any(check.id.startswith("footing.") for check in design.calculation.failures)
    return failed or _crowded(design.layout, design.footing.stirrups, design.layout.site.given.design.footing_stirrups)


def _faults(design: FullIntegral) -> tuple[bool, int, int]:
    """Whether it fails; the failures for which no pinned choice is to blame; and its members with crowded stirrups."""
    layout, pins, failures = design.layout, design.layout.site.given.design, design.calculation.failures
    stirrups = ((design.wall.bars.stirrups, pins.backwall_stirrups), (design.footing.stirrups, pins.footing_stirrups))
    return (
        bool(failures),
        sum(not check.id.startswith(excused(pins)) for check in failures),
        0 if failures else sum(_crowded(layout, *each) for each in stirrups),
    )


def design_full_integral(site: Site) -> FullIntegral:
    """In the smallest outline that has no faults, or else the smallest of those with the fewest."""
    refuse_unhandled(site)
    rules, given = site.agency.full_integral, site.given
    wide_enough = [width for width in sorted(rules.widths) if width >= (given.wings.thickness or 0)]
    widths = [given.width] if given.width else wide_enough or [max(rules.widths)]
    heights = [given.footing.height] if given.footing.height else sorted(rules.footing_heights)
    tried: list[FullIntegral] = []
    for width in widths:
        for height in heights:
            refuse_unbuildable(layout := Layout(site, width, height))
            tried.append(design := _design(layout))
            if not any(_faults(design)):
                return design
            if not _footing_strained(design):
                break
    return min(tried, key=_faults)
