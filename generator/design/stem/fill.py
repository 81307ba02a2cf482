"""The fill behind a stem and its wings."""

from dataclasses import dataclass, replace

from ..code import loads, stems
from ..record import Section
from ..site import Site
from .footing_checks import Overburden


@dataclass(frozen=True)
class Push:
    """On a length of wall between two depths. Levers are above the lower."""

    earth: float
    earth_lever: float
    surcharge: float
    surcharge_lever: float


def is_spanned(calc: Section, site: Site, height: float, heel: float = 0.0) -> bool:
    """Whether an approach slab keeps the traffic off the fill that pushes on a wall this high."""
    slab, slope = site.given.approach_slab, site.agency.backfill.failure_slope
    if not slab or slope is None:
        return bool(slab)
    needed = calc.step("Reach of the fill's failure slope", stems.wedge_reach)(heel, height, slope)
    if short := calc.given("Reach of the approach slab", "L", slab.length * site.axes.cos, "ft") < needed:
        calc.remark("The slab stops short of that slope, so the traffic's surcharge is taken in full.")
    return not short


@dataclass(frozen=True)
class Fill:
    weight: float
    coefficient: float
    surcharge: float  # the horizontal pressure of traffic, where that acts

    @staticmethod
    def behind(calc: Section, site: Site, height: float) -> "Fill":
        """For a wall this high, from the bottom of its footing to the road."""
        given, default = site.given.backfill.pressure_coefficient, site.agency.backfill.active_coefficient
        K = site.or_default("backfill.pressure_coefficient", given, default, "", "active")
        calc.given("Coefficient of active earth pressure", "K", K, "", "AASHTO 3.11.5.3")
        heq = calc.step("Equivalent height of soil for traffic", loads.surcharge_height)(height)
        pressure = calc.step("Surcharge pressure", loads.surcharge_pressure, key="surcharge.pressure")
        return Fill(site.fill_weight, K, pressure(K, site.fill_weight, heq))

    def under_slab(self, calc: Section, site: Site) -> "Fill":
        """With what an approach slab leaves of the surcharge."""
        share = site.agency.backfill.surcharge_under_slab
        left = calc.step("Under the approach slab", stems.reduced_surcharge)(share, self.surcharge) if share else 0.0
        return replace(self, surcharge=left)

    def on_wings(self, site: Site) -> "Fill":
        """Beside a wall that runs along the traffic, where the agency sets a height of soil for that."""
        height = site.agency.backfill.wing_surcharge
        if height is None or site.given.wings.type != "u-back":
            return self
        return replace(self, surcharge=loads.surcharge_pressure(self.coefficient, self.weight, height))

    def rising(self, calc: Section, slope: float) -> "Fill":
        """Where it climbs away from the wall at this many degrees. All of its push is taken as level."""
        beta = calc.given("Slope of the fill, square to the wall", "beta", slope, "deg")
        r = calc.step("For that slope", stems.slope_term)(self.coefficient, beta)
        K = calc.step("Active coefficient, all taken as horizontal", stems.under_slope)(self.coefficient, beta, r)
        return Fill(self.weight, K, self.surcharge * K / self.coefficient)

    def at_rest(self, calc: Section, site: Site) -> "Fill":
        """As the manual takes it on a wing that hangs from the haunch."""
        given, default = site.given.wings.pressure_coefficient, site.agency.backfill.at_rest_coefficient
        K = site.or_default("wings.pressure_coefficient", given, default, "", "at rest")
        calc.given("Coefficient of earth pressure", "K", K, "", "VDOT 17.06-3")
        return Fill(self.weight, K, self.surcharge * K / self.coefficient)

    def push(self, calc: Section, on: str, depths: tuple[float, float], length: float, *, traffic: bool) -> Push:
        earth = calc.step(f"Earth on {on}", stems.earth_force, "H_EH")(self.coefficient, self.weight, *depths, length)
        lever = calc.step("Its height", stems.earth_lever, "h_EH")(*depths)
        step = calc.step(f"Surcharge on {on}", stems.surcharge_force, "H_LS")
        return Push(
            earth, lever, step(self.surcharge, *depths, length) if traffic else 0.0, (depths[1] - depths[0]) / 2
        )

    def over(self, depth: float) -> Overburden:
        return Overburden(self.weight * depth, self.surcharge / self.coefficient)
