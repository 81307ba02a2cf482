"""A cantilever wall in a strip one foot long: a stem, a fixed backwall, or a wing on its own footing."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace

from ....details.bar_sizes import BarSize, BarSpacing
from ....details.lengths import FOOT
from ...agencies.profile import Agency
from ..code import stems
from ..members import TRACE, Anchorage, Member
from ..record import Calculation, Section, lightest
from .fill import Push


@dataclass(frozen=True)
class Bending:
    Mu: float
    Vu: float
    Ms: float


def anchorage(agency: Agency, size: BarSize, *, top: bool = False) -> Anchorage:
    return Anchorage(agency, agency.materials.substructure_concrete.strength, size, top)


def at_base(
    calc: Section, agency: Agency, push: Push, key: str, shear: float = 0.0, moments: tuple[float, float] = (0.0, 0.0)
) -> Bending:
    """`shear` and `moments` come from what stands on the wall: factored, and for the moment also in service."""
    f, (earth, h_earth, traffic, h_traffic) = agency.load_factors, vars(push).values()
    return Bending(
        calc.step("Moment at the base", stems.wall_moment, key=f"{key}.Mu")(
            f.active_earth, earth, h_earth, f.surcharge, traffic, h_traffic, moments[0]
        ),
        calc.step("Shear there", stems.wall_shear, key=f"{key}.Vu")(f.active_earth, earth, f.surcharge, traffic, shear),
        calc.step("Service moment", stems.wall_moment, "M_s")(1, earth, h_earth, 1, traffic, h_traffic, moments[1]),
    )


@dataclass(frozen=True)
class Wall:
    """Its horizontal bars are outermost, and its vertical ones lie against them."""

    id: str
    name: str
    agency: Agency
    thickness: float
    height: float
    skin: BarSize  # the horizontal bars

    def inset(self, size: BarSize) -> float:
        """From a face to the centre of a vertical bar."""
        return self.agency.reinforcement.cover + self.skin.diameter + size.radius

    def member(self, bars: BarSpacing, share: float = 1.0) -> Member:
        fc, inset = self.agency.materials.substructure_concrete.strength, self.inset(bars.size)
        steel = max(bars.size.area * FOOT / bars.spacing * share, TRACE)
        strip = (FOOT, FOOT, FOOT)
        return Member(self.id, self.name, self.agency, fc, self.thickness, *strip, steel, inset, inset, bars.spacing)

    def temperature(self, calc: Section, bars: BarSpacing, which: str) -> None:
        replace(self.member(bars), breadth=self.height).temperature(calc, bars, which)

    def check(self, calc: Section, bars: BarSpacing, share: float, load: Bending) -> None:
        """`share` is how far the bars are developed at the base."""
        calc.remark(f"Vertical bars in the fill face: {bars}, of which {share:.0%} is developed at the base.")
        member = self.member(bars, share)
        member.bending(calc, load.Mu, load.Ms)
        member.concrete_shear(calc, load.Vu, load.Mu)
        self.temperature(calc, bars, "vertical bars")

    def sized(self, options: Iterable[BarSpacing], share: Callable[[BarSize], float], load: Bending) -> BarSpacing:
        return lightest(options, lambda calc, bars: self.check(calc.section(""), bars, share(bars.size), load))


def least_size(agency: Agency, thickness: float, height: float, spacing: float) -> BarSize:
    """For shrinkage and temperature alone."""

    def run(calc: Calculation, size: BarSize) -> None:
        Wall("", "", agency, thickness, height, size).temperature(calc.section(""), BarSpacing(size, spacing), "")

    return lightest(sorted(agency.stem.sizes), run)


def by_weight(sizes: Iterable[BarSize], spacings: Iterable[float]) -> list[BarSpacing]:
    """Lightest first, but a wider spacing is worth a little more steel."""
    options = (BarSpacing(size, spacing) for spacing in spacings for size in sizes)
    return sorted(options, key=lambda bars: bars.size.area / bars.spacing**1.5)
