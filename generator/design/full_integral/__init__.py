"""The design of a full integral abutment with steel girders (VDOT 17.04)."""

from dataclasses import dataclass
from itertools import product

from ....details.lengths import feet_inches
from ..record import Calculation
from ..site import Site
from .backwall import check_backwall, check_cantilevers, check_wall_shear, check_wing_shear, wall_forces
from .dowels import Dowels, design_dowels
from .earth import earth_pressure, movement_and_eps
from .footing import FootingCage, check_footing_bars, check_footing_shear, check_side_bars, footing_forces
from .layout import Layout
from .piles import PileRow, design_piles, gravity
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
    calc.at_least(
        "outline.least_footing", "Least footing height", height, min(rules.footing_heights), "ft", "VDOT 17.05, item 14"
    )
    calc.at_most(
        "outline.greatest_footing",
        "Greatest footing height",
        height,
        max(rules.footing_heights),
        "ft",
        "VDOT 17.05, item 14",
    )
    bottoms = [layout.girder_bottom(s, layout.centre) for s in site.girder_lines]
    rise = feet_inches(max(bottoms) - min(bottoms))
    calc.remark(f"The girders differ in elevation by {rise}, so the footing is {layout.footing_form} (VDOT 17.01-16).")
    calc.at_most(
        "outline.gap",
        "Bottom flange above the footing",
        max(layout.gaps),
        rules.greatest_gap,
        "in",
        "VDOT 17.05, item 17",
    )
    if tallest := site.agency.selection["full-integral"].height:
        calc.at_most(
            "outline.height",
            "Height of the abutment",
            layout.height + layout.extra_height + height,
            tallest,
            "ft",
            "VDOT 17.04-1",
        )
    calc.at_most(
        "wing.length", "Wing: length", layout.wings[0].length, rules.wing.greatest_length, "ft", "VDOT 17.04-1"
    )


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


def design_full_integral(site: Site) -> FullIntegral:
    """In the smallest outline that passes every check; failing that, in the smallest with the fewest failures."""
    refuse_unhandled(site)
    rules, given = site.agency.full_integral, site.given
    widths = (given.width,) if given.width else rules.widths
    heights = (given.footing.height,) if given.footing.height else rules.footing_heights
    tried: list[FullIntegral] = []
    for width, height in product(widths, heights):
        refuse_unbuildable(layout := Layout(site, width, height))
        tried.append(_design(layout))
        if not tried[-1].calculation.failures:
            break
    return min(tried, key=lambda design: len(design.calculation.failures))
