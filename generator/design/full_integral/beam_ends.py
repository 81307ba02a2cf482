"""Prestressed beams: how they bear on the backwall, and the block on which each stands until that is cast."""

from dataclasses import dataclass
from functools import cached_property

from ....details.bar_sizes import BarSize
from ....details.lengths import round_down
from ..backwall.beam_ends import check_bearing
from ..code import concrete, loads
from ..members import Anchorage
from ..record import Calculation, lightest
from .layout import Layout
from .piles import PileRow
from .supports import erection_load, sway_force
from .wall_forces import WallForces

_LEAST_WEIGHT = 0.9  # the load factor on a weight that helps (AASHTO table 3.4.1-2)
_OVER_PILE = 1.0  # left between a hairpin and the top of a pile
_LEG_INSET = 4.0  # from each end of the block


@dataclass(frozen=True, eq=False)
class Block:
    """On the bearing strip, as wide as the bottom flange, and tied to the footing by one hairpin along its middle."""

    layout: Layout
    hairpin: BarSize

    @property
    def faces(self) -> tuple[float, float]:
        """As y. It stops at the end of the beam."""
        near, far = self.layout.strip
        return near, min(far, self.layout.girder_end)

    @property
    def thickness(self) -> float:
        return self.faces[1] - self.faces[0]

    @property
    def centre(self) -> float:
        return sum(self.faces) / 2

    @property
    def length(self) -> float:
        """Along the abutment."""
        return self.layout.girder.bottom_width / self.layout.axes.cos

    @property
    def pad(self) -> tuple[float, float]:
        """Its size along the abutment, and across it."""
        inset = 2 * self.layout.rules.beams.pad_inset
        return self.length - inset, self.thickness - inset

    def top(self, s: float, y: float) -> float:
        return self.layout.girder_bottom(s, y) - self.layout.rules.beams.pad

    @cached_property
    def heights(self) -> list[float]:
        return [self.top(s, self.centre) - self.layout.hinge(s) for s in self.layout.site.girder_lines]

    @property
    def width(self) -> float:
        """Of the hairpin, out to out."""
        return max(round_down(self.length - 2 * _LEG_INSET), self.hairpin.narrowest_u)

    @property
    def anchorage(self) -> Anchorage:
        agency = self.layout.agency
        return Anchorage(agency, agency.materials.substructure_concrete.strength, self.hairpin, top=False)

    @cached_property
    def leg(self) -> float:
        """One length serves every block: enough for the tallest, unless that would reach a pile under the lowest."""
        layout, tilt = self.layout, self.layout.hinge.steepest * self.length / 2
        room = layout.footing_height - layout.agency.piles.embedment - _OVER_PILE - tilt
        wanted = max(self.heights) + self.anchorage.development() + tilt + 1
        return round_down(min(wanted, min(self.heights) + room) - self.drop)

    @property
    def drop(self) -> float:
        """From the top of the block to the hairpin."""
        return self.layout.agency.reinforcement.cover + abs(self.layout.site.rise) * self.hairpin.diameter

    @property
    def share(self) -> float:
        """How far the hairpin is developed: by its legs under the tallest block, and by its bends in the lowest."""
        tilt = self.layout.hinge.steepest * self.length / 2
        legs, bends = self.leg + self.drop - max(self.heights) - tilt, min(self.heights) - self.drop - tilt
        return max(min(self.anchorage.share(legs), bends / self.anchorage.hook()), 0)


def check_block(calculation: Calculation, block: Block, piles: PileRow, movement: float) -> None:
    layout, agency = block.layout, block.layout.agency
    calc = calculation.section(f"Temporary support: concrete block, with a {block.hairpin} hairpin")
    fc, fy, phi = agency.materials.substructure_concrete.strength, agency.materials.bar_yield, agency.resistance
    weight = layout.rules.beams.weight_allowance, agency.materials.concrete_weight
    beam, Pu = erection_load(calc, layout, *weight)
    area = calc.given("Area of the pad", "A_1", block.pad[0] * block.pad[1], "in²")
    Pr = calc.step("Bearing resistance", concrete.bearing_resistance, key="support.Pr")(phi.bearing, fc, area)
    calc.check("support.bearing", "Temporary support: bearing", Pu, Pr, "kip", "AASHTO 5.7.5")

    calc.remark("As the beam moves it slides on the pad, or sways the piles, as the manual has it for bolts.")
    height = calc.given("Tallest block", "H", max(block.heights), "in")
    flexibility = calc.step("Flexibility of the piles", loads.pile_flexibility)(
        piles.fixity, min(layout.gaps), piles.count, layout.pile.Iy
    )
    Vu = calc.step("Force on one block", loads.support_force, key="support.Vu")(
        layout.rules.supports.friction, Pu, sway_force(calc, layout, piles, movement, flexibility), len(block.heights)
    )
    Mu = calc.step("Moment at its base", loads.lever_moment, key="support.Mu")(Vu, height)
    steel = calc.given("Two legs, as far as they are developed", "A_s", 2 * block.hairpin.area * block.share, "in²")
    held = calc.step("Least weight on the block", loads.combined, "P")(_LEAST_WEIGHT, beam)
    Mr = calc.step("Resistance", concrete.rocking_resistance)(
        phi.flexure, steel, fy, held, fc, layout.girder.bottom_width, block.thickness / 2
    )
    calc.check("support.overturning", "Temporary support: overturning", Mu, Mr, "kip-ft", "AASHTO 5.7.4.7")


def design_beam_ends(
    calculation: Calculation, layout: Layout, forces: WallForces, piles: PileRow, movement: float
) -> Block:
    check_bearing(calculation, layout, max(forces.exterior_reaction, forces.interior_reaction or 0))
    blocks = (Block(layout, size) for size in sorted(layout.rules.beams.hairpins))
    block = lightest(blocks, lambda trial, each: check_block(trial, each, piles, movement))
    check_block(calculation, block, piles, movement)
    return block
