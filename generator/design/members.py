"""The checks of a rectangular reinforced concrete section, and of a pile's, for any member of any abutment."""

from dataclasses import dataclass, replace
from functools import cached_property

from ...details.bar_sizes import BarSize, BarSpacing
from ...details.lengths import round_up
from ...details.pile_sections import HPile
from ..agencies.profile import Agency
from .code import caps, concrete, steel, stems
from .formula import cos
from .record import Scratch, Section

TRACE = 1e-3  # stands for nothing at all, where a formula divides by it
_TOP_BAR = (1.4, 1.3)  # 4th edition, then 8th, as in each pair below
CLASS_B, CLASS_C, STIRRUP_PAIR = (1.3, 1.3), (1.7, 1.3), (1.7, 1.7)


@dataclass(frozen=True)
class Member:
    """A section as it bends one way. `id` starts the id of each of its checks."""

    id: str
    name: str
    agency: Agency
    fc: float
    thickness: float  # overall, in the direction of bending
    breadth: float  # overall, across it
    compression_width: float
    shear_width: float
    steel: float  # developed at the section
    to_steel: float  # from the tension face to the steel's centroid
    to_outer_steel: float
    bar_spacing: float

    @property
    def d(self) -> float:
        return max(self.thickness - self.to_steel, TRACE)

    @property
    def fy(self) -> float:
        return self.agency.materials.bar_yield

    def resistance(self, calc: Section, suffix: str = "") -> tuple[float, float]:
        """The factored resistance in flexure, and the depth of the stress block."""
        calc.given("Steel in tension", "A_s", self.steel, "in²")
        calc.given("Depth to the steel", "d", self.d, "in")
        a = calc.step("Depth of the stress block", concrete.block_depth)(
            self.steel, self.fy, self.fc, self.compression_width
        )
        Mr = calc.step("Factored resistance", concrete.flexural_resistance, key=f"{self.id}.Mr{suffix}")(
            self.agency.resistance.flexure, self.steel, self.fy, self.d, a
        )
        return Mr, a

    def flexure(self, calc: Section, Mu: float, suffix: str = "") -> float:
        """Checks strength, and that the section is ductile. Returns the resistance."""
        Mr, a = self.resistance(calc, suffix)
        calc.check(f"{self.id}.flexure{suffix}", f"{self.name}: flexure", Mu, Mr, "kip-ft", "AASHTO 5.7.3.2")
        deepest = calc.step("Deepest block for this φ", concrete.tension_controlled_depth)(self.fc, self.d)
        calc.at_most(
            f"{self.id}.ductility{suffix}", f"{self.name}: tension-controlled", a, deepest, "in", "AASHTO 5.7.2.1"
        )
        return Mr

    def minimum_steel(self, calc: Section, Mu: float, Mr: float, suffix: str = "") -> None:
        Mcr = calc.step("Cracking moment", concrete.cracking_moment)(self.fc, self.breadth, self.thickness)
        least = calc.step("Least resistance allowed", concrete.least_resistance)(Mcr, Mu)
        calc.check(
            f"{self.id}.minimum_steel{suffix}", f"{self.name}: minimum steel", least, Mr, "kip-ft", "AASHTO 5.7.3.3.2"
        )

    def crack_control(self, calc: Section, Ms: float, suffix: str = "") -> None:
        materials, dc = self.agency.materials, self.to_outer_steel
        rho_n = calc.step("Transformed steel ratio", concrete.transformed_ratio)(
            materials.steel_modulus, concrete.modulus(self.fc), self.steel, self.compression_width, self.d
        )
        k = calc.step("Neutral axis, as a part of d", concrete.neutral_axis)(rho_n)
        fss = calc.step("Service stress in the bars", concrete.service_stress)(Ms, self.steel, self.d, k)
        beta = calc.step("Strain ratio", concrete.strain_ratio)(dc, self.thickness)
        allowed = calc.step("Stress that the widest bar spacing allows", concrete.crack_stress_limit)(
            self.agency.reinforcement.exposure, beta, self.bar_spacing, dc
        )
        allowed = calc.step("With the later cap", concrete.capped_stress_limit)(allowed, self.fy)
        calc.check(
            f"{self.id}.crack_control{suffix}", f"{self.name}: crack control", fss, allowed, "ksi", "AASHTO 5.7.3.4"
        )

    def bending(self, calc: Section, Mu: float, Ms: float, suffix: str = "") -> None:
        """Strength, minimum steel and crack control."""
        self.minimum_steel(calc, Mu, self.flexure(calc, Mu, suffix), suffix)
        self.crack_control(calc, Ms, suffix)

    def _shear_terms(self, calc: Section, Vu: float, Mu: float, d: float) -> tuple[float, float]:
        """The concrete's share and the crack angle, by the general procedure."""
        materials = self.agency.materials
        sxe = calc.step("Crack spacing", concrete.crack_spacing)(d, materials.aggregate)
        strain = calc.step("Strain in the bars", concrete.longitudinal_strain)(
            Mu, Vu, d, materials.steel_modulus, self.steel
        )
        beta = calc.step("Shear factor", concrete.shear_factor)(strain, sxe)
        theta = calc.step("Crack angle", concrete.crack_angle)(strain)
        return calc.step("Concrete", concrete.concrete_shear)(beta, self.fc, self.shear_width, d), theta

    def shear(self, calc: Section, Vu: float, Mu: float, stirrups: BarSpacing) -> None:
        """As the manual's examples have it: on the depth to the steel, with two legs square to the member."""
        Vc, theta = self._shear_terms(calc, Vu, Mu, self.d)
        Vs = calc.step(f"Stirrups, {stirrups}", concrete.stirrup_shear)(
            2 * stirrups.size.area, self.fy, self.d, theta, stirrups.spacing
        )
        Vr = calc.step("Factored resistance", concrete.shear_resistance, key=f"{self.id}.Vr")(
            self.agency.resistance.shear, Vc, Vs, self.fc, self.shear_width, self.d
        )
        calc.check(f"{self.id}.shear", f"{self.name}: shear, as in the manual", Vu, Vr, "kip", "AASHTO 5.8.3.3")

    def shear_in_full(self, calc: Section, Vu: float, Mu: float, stirrups: BarSpacing, skew: float = 0) -> None:
        """With what those examples leave out: the shear depth, the floor on the moment, and the stirrups' lean."""
        phi, bv, s, name = self.agency.resistance.shear, self.shear_width, stirrups.spacing, f"{self.id}.shear_in_full"
        dv, Vc, theta = self._in_full(calc, Vu, Mu)
        Vs = calc.step(f"Stirrups, {stirrups}, parallel to the girders", concrete.leaning_stirrup_shear)(
            2 * stirrups.size.area, self.fy, dv, theta, abs(skew), s
        )
        Vr = calc.step("Factored resistance", concrete.shear_resistance)(phi, Vc, Vs, self.fc, bv, dv)
        calc.check(name, f"{self.name}: shear, in full", Vu, Vr, "kip", "AASHTO 5.8.3.3")
        if Vu > 0.5 * phi * Vc:
            self._stirrup_spacing(calc, Vu, dv, s)

    def _in_full(self, calc: Section, Vu: float, Mu: float) -> tuple[float, float, float]:
        """The shear depth, and on that depth the concrete's share and the crack angle."""
        a = calc.step("Depth of the stress block", concrete.block_depth)(
            self.steel, self.fy, self.fc, self.compression_width
        )
        dv = calc.step("Shear depth, which takes the place of d below", concrete.shear_depth)(self.d, a, self.thickness)
        moment = calc.step("Moment taken with the shear", concrete.moment_with_shear)(Mu, Vu, dv)
        return dv, *self._shear_terms(calc, Vu, moment, dv)

    def _stirrup_spacing(self, calc: Section, Vu: float, dv: float, s: float) -> None:
        widest = calc.step("Widest spacing", concrete.greatest_stirrup_spacing)(
            Vu, self.agency.resistance.shear, self.fc, self.shear_width, dv
        )
        label = f"{self.name}: stirrup spacing for shear"
        calc.at_most(f"{self.id}.shear_spacing", label, s, widest, "in", "AASHTO 5.8.2.7")

    def shear_and_torsion(
        self,
        calc: Section,
        Vu: float,
        Mu: float,
        Tu: float,
        stirrups: BarSpacing,
        skew: float,
        inner_legs: int = 0,
        at_support: bool = False,
    ) -> None:
        """Closed stirrups carry the torsion first, and the shear with what is left of them.

        `at_support`, the shear adds nothing to the main bars beyond what the greatest moment needs (AASHTO 5.8.3.5).
        """
        phi, bv, s, size = self.agency.resistance.shear, self.shear_width, stirrups.spacing, stirrups.size
        inset = 2 * self.agency.reinforcement.cover_on_earth + size.diameter
        x1 = calc.given("Stirrup, centre to centre", "x_1", self.thickness - inset, "in")
        y1 = calc.given("And the other way", "y_1", self.breadth - inset, "in")
        Ao = calc.step("Area inside the shear flow", concrete.flow_area)(x1, y1)
        be = calc.step("Width of the shear flow", concrete.flow_width)(self.breadth, self.thickness)
        Ao = calc.step("Or the later area, if less", concrete.flow_area_10th)(Ao, self.breadth, self.thickness, be)
        VT = calc.step("Torsion, as a shear", concrete.torsion_as_shear)(x1, y1, Tu, Ao)
        Veq = calc.step("Shear and torsion together", concrete.equivalent_shear)(Vu, VT)
        dv, Vc, theta = self._in_full(calc, Veq, Mu)
        At = calc.step("Of each leg, for torsion", concrete.torsion_leg)(Tu, s, phi, Ao, self.fy, theta, abs(skew))
        calc.check(f"{self.id}.torsion", f"{self.name}: torsion", At, size.area, "in²", "AASHTO 5.8.3.6.2")
        Av = calc.step("Of both legs, left for shear", concrete.left_for_shear)(size.area, At)
        if inner_legs:
            Av = calc.step("With the inner legs", stems.with_inner_legs)(Av, inner_legs, size.area)
        Vs = calc.step(f"Stirrups, {stirrups}", concrete.leaning_stirrup_shear)(Av, self.fy, dv, theta, abs(skew), s)
        Vr = calc.step("Factored resistance", concrete.shear_resistance)(phi, Vc, Vs, self.fc, bv, dv)
        calc.check(f"{self.id}.shear", f"{self.name}: shear, with torsion", Vu, Vr, "kip", "AASHTO 5.8.3.6.1")
        if Veq > 0.5 * phi * Vc or not at_support:
            self._stirrup_spacing(calc, Veq, dv, s)
        chord = calc.step("Tension in the main bars", concrete.chord_tension)(
            Mu, phi, dv, theta, 0 if at_support else Vu, Vs, VT
        )
        label = f"{self.name}: main bars, with shear and torsion"
        calc.check(f"{self.id}.chord", label, chord, self.steel * self.fy, "kip", "AASHTO 5.8.3.6.3")

    def concrete_shear(self, calc: Section, Vu: float, Mu: float) -> None:
        """For a wall with no stirrups."""
        dv, Vc, _ = self._in_full(calc, Vu, Mu)
        Vr = calc.step("Factored resistance", concrete.shear_resistance)(
            self.agency.resistance.shear, Vc, 0, self.fc, self.shear_width, dv
        )
        calc.check(f"{self.id}.shear", f"{self.name}: shear", Vu, Vr, "kip", "AASHTO 5.8.3.3")

    def stirrup_clearance(self, calc: Section, stirrups: BarSpacing, skew: float) -> None:
        """Where their legs or hooks lap, stirrups are two bars thick."""
        clear = stirrups.spacing * cos(skew) - 2 * stirrups.size.diameter
        replace(self, id=f"{self.id}.stirrups", name=f"{self.name} stirrups").clear_spacing(calc, clear, stirrups.size)

    def temperature(self, calc: Section, bars: BarSpacing, which: str) -> None:
        """Shrinkage and temperature steel in one face and direction, and its spacing."""
        name, label = f"{self.id}.{which.replace(' ', '_')}", f"{self.name}: {which}"
        needed = calc.step("Shrinkage and temperature steel", concrete.temperature_steel)(
            self.breadth, self.thickness, self.fy
        )
        provided = calc.step(f"Provided by the {which}", concrete.steel_per_foot)(bars.size.area, bars.spacing)
        calc.at_least(f"{name}_area", f"{label}, temperature steel", provided, needed, "in²/ft", "AASHTO 5.10.8")
        greatest, source = self.agency.reinforcement.greatest_spacing, f"AASHTO 5.10.8; {self.agency.clauses.spacing}"
        calc.at_most(f"{name}_spacing", f"{label}, spacing", bars.spacing, greatest, "in", source)

    def clear_spacing(self, calc: Section, clear: float, size: BarSize) -> None:
        least = calc.step("Least clear space", concrete.least_clear_spacing)(
            size.diameter, self.agency.materials.aggregate
        )
        calc.at_least(
            f"{self.id}.clear_spacing", f"{self.name}: clear space between bars", clear, least, "in", "AASHTO 5.10.3.1"
        )


def pile_area(calc: Section, pile: HPile, modulus: float, stress: float) -> float:
    """What counts in compression at this stress. Shown only where it is not all of it."""
    width, thickness = pile.flange_width, pile.flange
    if steel.flange_slenderness(width, thickness) <= steel.effective_flange_limit(modulus, stress):
        return pile.area
    slender = calc.step("Flange slenderness", steel.flange_slenderness)(width, thickness)
    limit = calc.step("Limit for the whole flange to count", steel.effective_flange_limit)(modulus, stress)
    counted = calc.step("Width of flange that counts", steel.effective_flange)(width, slender, limit)
    return calc.step("Area that counts", steel.effective_area)(pile.area, width, counted, thickness)


def strong_axis_moment(calc: Section, pile: HPile, E: float, Fy: float) -> float:
    flange = calc.step("Flange slenderness", steel.flange_slenderness)(pile.flange_width, pile.flange)
    return calc.step("Strong-axis resistance", caps.strong_axis_moment, key="pile.Mn")(flange, Fy, pile.Zx, pile.Sx, E)


def weak_axis_moment(calc: Section, pile: HPile, E: float, Fy: float) -> float:
    flange = calc.step("Flange slenderness", steel.flange_slenderness)(pile.flange_width, pile.flange)
    compact = calc.step("Limit for a compact flange", steel.compact_limit)(E, Fy)
    noncompact = calc.step("Limit for a noncompact flange", steel.noncompact_limit)(E, Fy)
    calc.at_most("pile.flange", "Piles: flange slenderness", flange, noncompact, "", "AASHTO 6.12.2.2.1")
    step = calc.step("Weak-axis resistance", steel.weak_axis_moment, key="pile.Mn")
    return step(flange, compact, pile.Sy, pile.Zy, Fy, E)


@dataclass(frozen=True)
class Anchorage:
    """Development and lap lengths of a bar size in a concrete: the greatest by the 4th, 8th and 10th editions."""

    agency: Agency
    fc: float
    size: BarSize
    top: bool = True  # with more than 12 in of concrete cast below it
    spacing: float = 12.0

    @property
    def _confinement(self) -> float:
        return min(self.agency.reinforcement.cover + self.size.radius, self.spacing / 2)

    def _lengths(self, calc: Section) -> tuple[float, float, float]:
        size, fy = self.size, self.agency.materials.bar_yield
        old, new = _TOP_BAR if self.top else (1.0, 1.0)
        label = f"Development of a {size}{' top bar' if self.top else ''}"
        return (
            calc.step(label, concrete.development_4th, "l_d4")(size.area, size.diameter, fy, self.fc, old),
            calc.step(label, concrete.development_8th, "l_d8")(size.diameter, fy, self.fc, new, self._confinement),
            calc.step(label, concrete.development_10th, "l_d10")(size.diameter, fy, self.fc, new, self._confinement),
        )

    @cached_property
    def _development(self) -> float:
        return round_up(max(self._lengths(Scratch(""))))

    def development(self) -> float:
        return self._development

    def hook(self, calc: Section | None = None) -> float:
        """From a section to the outside of the bend."""
        step = (calc or Scratch("")).step(f"Development of a hooked {self.size}", concrete.hook_development)
        return step(self.size.diameter, self.agency.materials.bar_yield, self.fc)

    def share(self, length: float) -> float:
        """How much of a straight bar counts, with this length beyond a section."""
        return min(max(length / self.development(), 0), 1)

    def developed(self, calc: Section, area: float, length: float) -> float:
        """How much of this steel counts, with this length beyond a section. Shown only where it is not all of it."""
        if self.share(length) == 1:
            return area
        step = calc.step("Steel that is developed there", concrete.developed_steel)
        return max(step(area, max(length, 0), self.development()), TRACE)

    def lap(self, factors: tuple[float, float] = CLASS_C, calc: Section | None = None) -> float:
        """Class C unless told otherwise, since all the bars of a run are lapped at one place."""
        calc = calc or Scratch("")
        fourth, eighth, tenth = self._lengths(calc)
        lap = calc.step(f"Lap of a {self.size}", concrete.lap)(factors[0], fourth, factors[1], eighth)
        return round_up(calc.step("Or the later lap, if longer", concrete.lap_10th)(lap, tenth))
