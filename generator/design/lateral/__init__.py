"""The lateral analysis of one pile on p-y curves, set up from the project file and written into the record."""

from dataclasses import dataclass
from functools import cached_property, lru_cache
from itertools import accumulate

from ....details.lengths import feet_inches
from ....details.pile_sections import HPile, Shaft, SquarePile
from ..code import concrete
from ..record import Chart, Section, Series
from ..site import Site
from .curves import MODELS, Ground, clay_limit, sand_coefficients, sand_limit
from .solver import Pile, Response

SOURCE = "p-y analysis"
_DEEPEST, _LEAST_DESCRIBED = 80, 30  # in widths of the pile


@dataclass(frozen=True)
class Analysis:
    """`grouped` piles stand in two rows and hold a force. The others stand in one row, and are moved by the deck."""

    site: Site
    section: HPile | SquarePile | Shaft
    grouped: bool
    usual_head: str
    strong: bool = False  # whether an H-pile bends about its strong axis

    @cached_property
    def head(self) -> str:
        return self.site.word_or_default("foundation.head", self.site.given.foundation.head, self.usual_head)

    @property
    def head_moment(self) -> float | None:
        return None if self.head == "fixed" else 0.0

    @cached_property
    def head_depth(self) -> float:
        given = self.site.given.foundation.head_depth
        return self.site.or_default("foundation.head_depth", given, 0, "ft", "the soil starts at the footing's bottom")

    @cached_property
    def ground(self) -> Ground:
        """Each default errs on the safe side: stiff ground bends a pile that is moved, and soft ground lets one go."""
        site, given, rules = self.site, self.site.given.foundation, self.site.agency.lateral
        loading = site.word_or_default("foundation.loading", given.loading, "cyclic" if self.grouped else "static")
        usual = rules.group_multiplier if self.grouped else 1.0
        multiplier = site.or_default("foundation.p_multiplier", given.p_multiplier, usual, "")
        section = self.section
        width = (
            (section.flange_width if self.strong else section.depth) if isinstance(section, HPile) else section.nominal
        )
        return Ground(given.soil, width, rules.cycles if loading == "cyclic" else None, multiplier)

    @property
    def rigidity(self) -> float:
        section, agency = self.section, self.site.agency
        if isinstance(section, HPile):
            return agency.materials.steel_modulus * (section.Sx * section.depth / 2 if self.strong else section.Iy)
        if isinstance(section, SquarePile):
            return concrete.modulus(agency.concrete_piles.concrete.strength) * section.side**4 / 12
        gross = section.area * section.diameter**2 / 16
        return concrete.modulus(agency.shafts.concrete.strength) * gross * agency.lateral.cracked

    @cached_property
    def pile(self) -> Pile:
        given, ground, top = self.site.given.foundation, self.ground, self.head_depth
        assert given.length
        bottoms = [each - top for each in accumulate(layer.thickness for layer in given.soil)]
        embedded = given.length - self.site.agency.piles.embedment
        if bottoms[-1] < (needed := min(embedded, _LEAST_DESCRIBED * ground.width)) - 1e-6:
            message = f"the layers end {feet_inches(needed - bottoms[-1])} above the depth that the analysis needs"
            raise self.site.refuse("foundation.soil", message, "Describe the ground down to the tip of the pile")
        length = min(embedded, bottoms[-1], _DEEPEST * ground.width)
        return Pile(self.rigidity, length, lambda depths: ground.curves(depths + top), tuple(bottoms[:-1]))

    def moved(self, deflection: float, axial: float, head_moment: float | None) -> Response | None:
        return _moved(self, deflection, axial, head_moment)

    def describe(self, calc: Section) -> None:
        ground, pile = self.ground, self.pile
        axis = f", about its {'strong' if self.strong else 'weak'} axis" * isinstance(self.section, HPile)
        calc.remark(
            f"The pile is an elastic beam-column{axis}, with a {self.head} head, in level ground. Its p-y curves are "
            f"{'cyclic' if ground.cycles else 'static'}. Each layer's is that of its own depth and overburden."
        )
        calc.given("Flexural rigidity", "EI", pile.rigidity, "kip-in²")
        calc.given("Width against the soil", "b", ground.width, "in")
        calc.given("Length analysed, below the footing", "L", pile.length, "ft")
        calc.given("Multiplier of the curves", "P_m", ground.multiplier, "", "AASHTO 10.7.2.4")
        for number, bottom in enumerate(accumulate(each.thickness for each in ground.layers), start=1):
            top = max(bottom - ground.layers[number - 1].thickness, self.head_depth)
            if top < (bottom := min(bottom, self.head_depth + pile.length)):
                self._describe_layer(calc, number, min(top + 3 * ground.width, (top + bottom) / 2))

    def _describe_layer(self, calc: Section, number: int, z: float) -> None:
        (layer, stress), b = self.ground.at(z), self.ground.width
        calc.remark(
            f"Layer {number} is {layer.type.replace('-', ' ')} ({MODELS[layer.type]}). At {feet_inches(z)} deep:"
        )
        if layer.cohesion:
            calc.step("Its greatest resistance", clay_limit)(layer.cohesion, z, b, stress)
        else:
            calc.step("Its greatest resistance", sand_limit)(
                *sand_coefficients(layer.friction_angle or 0), z, b, stress
            )


@lru_cache(maxsize=256)  # sizing asks again for each outline
def _moved(analysis: Analysis, deflection: float, axial: float, head_moment: float | None) -> Response | None:
    return analysis.pile.pushed(deflection, axial, head_moment)


def fixity_depth(response: Response) -> float:
    """The second point of no deflection; or the tip, of a pile too short to have one."""
    zeros = response.zeros(response.deflections)
    return zeros[1] if len(zeros) > 1 else float(response.depths[-1])


def plot(calc: Section, response: Response) -> None:
    """Down to where the pile has all but stopped bending."""
    last = int((response.depths <= 1.6 * fixity_depth(response)).sum()) + 1
    depths, deflections, moments = (
        tuple(round(value, 5) + 0.0 for value in each[:last].tolist())
        for each in (response.depths, response.deflections, response.moments)
    )
    curves = Series("Deflection", "in", deflections), Series("Moment", "kip-ft", moments)
    calc.chart(Chart(Series("Depth below the footing", "ft", depths), curves))
