"""The row of piles: their number, and their strength under gravity, thermal movement and the push of the fill."""

from dataclasses import dataclass

from ....details.lengths import round_down, spaces
from ..code import caps, loads, steel, stems
from ..lateral.solver import Response
from ..members import pile_area, strong_axis_moment, weak_axis_moment
from ..record import Calculation, Section, lightest
from ..stem.actions import force_factor
from ..stem.piling import lateral_of
from .earth import Earth
from .gravity import Gravity
from .layout import Layout

_SOURCE = "NHDOT 6.4.6 F"


@dataclass(frozen=True)
class Pushed:
    """What a cap that is free of the deck must hold: factored, and how far above its bottom."""

    force: float
    lever: float


@dataclass(frozen=True)
class Piles:
    positions: tuple[float, ...]
    strength_load: float
    service_load: float
    head_shear: float = 0.0  # from the thermal movement, where that is known
    lateral: tuple[float, float] | None = None  # the resistance and the load
    warning: str = ""

    @property
    def spacing(self) -> float:
        return self.positions[1] - self.positions[0]


def push_on_cap(calc: Section, layout: Layout, earth: Earth, gravity: Gravity, wings: float) -> Pushed:
    """`wings` is their factored push toward the span."""
    site, f, push = layout.site, layout.agency.load_factors, earth.on_cap
    calc.remark("The fill in front of the cap is not counted on.")
    top = 0.0
    if layout.variant.seat == "sliding":
        mu = site.or_default(
            "bearings.friction", site.given.bearings.friction, layout.agency.stem.seats.bearing_friction, ""
        )
        friction = calc.step("Friction on the seat", stems.bearing_force, "H_TU", "bearings.force")(
            mu, gravity.superstructure
        )
        top = calc.step("Factored", caps.factored, "H_top")(force_factor(layout.agency), friction)
    wings = calc.given("From the wings, taken at half the cap's height", "H_w", wings, "kip")
    above = calc.given("Moment of those two", "M_top", (top + wings / 2) * layout.mean_height, "kip-ft")
    H = calc.step("Toward the span", stems.wall_shear, "H_u", "cap.Hu")(
        f.active_earth, push.earth, f.surcharge, push.surcharge, top + wings
    )
    M = calc.step("About the bottom of the cap", stems.wall_moment)(
        f.active_earth, push.earth, push.earth_lever, f.surcharge, push.surcharge, push.surcharge_lever, above
    )
    return Pushed(H, M / H)


def _positions(layout: Layout, count: int) -> tuple[float, ...]:
    spacing, middle = max(round_down((layout.length - 2 * layout.pile_end) / (count - 1)), 1), sum(layout.ends) / 2
    return tuple(middle + spacing * (index - (count - 1) / 2) for index in range(count))


def _column(calc: Section, layout: Layout, K: float, length: float) -> float:
    """The axial resistance of a length that is not braced."""
    pile, E, Fy = layout.pile, layout.agency.materials.steel_modulus, layout.site.pile_yield
    Fcr = calc.step("Buckling stress", steel.buckling_stress_10th)(
        calc.step("Slenderness", steel.slenderness)(K, length, pile.ry, Fy, E), Fy
    )
    return calc.step("Axial resistance", steel.axial_resistance)(
        layout.agency.resistance.pile_axial, Fcr, pile_area(calc, pile, E, Fcr)
    )


def _interaction(calc: Section, layout: Layout, id: str, where: str, forces: tuple[float, float, float, float]) -> None:
    """`forces` are the axial load and resistance, and the moment and its resistance."""
    Pu, Pr, Mu, Mn = forces
    ratio = calc.step("Axial load with bending", steel.interaction)(
        Pu, Pr, Mu, layout.agency.resistance.pile_bending, Mn
    )
    calc.check(f"pile.{id}", f"Piles: axial load with bending, {where}", ratio, 1, "", "AASHTO 6.9.2.2")


def _segments(found: Response) -> tuple[float, float, float]:
    """The length down to the first point of no moment, that on to the second, and the greatest moment in it."""
    tip = float(found.depths[-1])
    first, second = [
        *[0.0] * (abs(float(found.moments[0])) < 1e-3 * found.moment),
        *found.zeros(found.moments),
        tip,
        tip,
    ][:2]
    between = (found.depths >= first) & (found.depths <= second)
    return first, second - first, float(abs(found.moments[between]).max(initial=0))


def _in_soil(calc: Section, layout: Layout, Pu: float, Mn: float) -> tuple[float, str]:
    """Returns the shear at the head, and any warning."""
    from ..lateral import Analysis, plot
    from ..lateral.thermal import push

    site, phi, warning = layout.site, layout.agency.resistance.pile_bending, ""
    analysis = Analysis(site, layout.pile, grouped=False, usual_head="fixed")
    if not (found := push(calc, analysis, site.movement(Section("")), Pu)):
        return 0.0, warning
    head = calc.given("Down to the first point of no moment", "L_1", _segments(found)[0], "ft", _SOURCE)
    Pr = _column(calc, layout, 1, head)
    hinge = calc.step("Moment at which the head yields", steel.moment_left, "M_p", "pile.hinge_moment")(Pu, Pr, phi, Mn)
    if (Mu := abs(float(found.moments[0]))) <= hinge or hinge <= 0:
        _interaction(calc, layout, "head", "at the head", (Pu, Pr, Mu, Mn))
    else:
        calc.remark("The head passes that moment, and so turns as a plastic hinge. With that moment on the head:")
        calc.check("pile.head", "Piles: axial load above the hinge's point of no moment", Pu, Pr, "kip", _SOURCE)
        if not (found := analysis.moved(float(found.deflections[0]), Pu, hinge)):
            calc.check("pile.stability", "Piles: stability in the ground", Pu, 0, "kip", _SOURCE)
            return 0.0, warning
        plot(calc, found)
        warning = f"The piles yield at their heads. How far they can turn there is not checked ({_SOURCE})"
        warning += "." if layout.compact else f", and the flanges of an {layout.pile.name} are not compact."
    _, length, Mu = _segments(found)
    calc.given("Between the two points of no moment", "L_2", length, "ft", _SOURCE, "pile.second_segment")
    calc.given("Greatest moment there", "M_u", Mu, "kip-ft", _SOURCE, "pile.Mu")
    _interaction(calc, layout, "interaction", "in the ground", (Pu, _column(calc, layout, 1, length), Mu, Mn))
    return found.shear, warning


def _moved(calculation: Calculation, layout: Layout, Pu: float) -> tuple[float, str]:
    """Where the project file gives enough to work out the bending. Returns the shear at the head, and any warning."""
    site, agency, given = layout.site, layout.agency, layout.site.given.foundation
    typed = given.fixity_depth is not None and given.thermal_moment is not None
    if not typed and not given.soil:
        return 0.0, ""
    calc = calculation.section("Piles: thermal movement")
    calc.given("Axial load, with impact", "P_u", Pu, "kip")
    Mn = weak_axis_moment(calc, layout.pile, agency.materials.steel_modulus, site.pile_yield)
    if given.fixity_depth is None or given.thermal_moment is None:
        return _in_soil(calc, layout, Pu, Mn)
    calc.remark("The project file gives the depth to fixity and the moment. The head is not let yield.")
    factor = agency.load_factors.thermal
    Mt = calc.step("Thermal moment", loads.factored_moment, "M_t")(factor, given.thermal_moment)
    Mu = calc.step("With P-Δ", loads.with_p_delta, key="pile.Mu")(Mt, Pu, factor, site.movement(Section("")))
    Pr = _column(calc, layout, agency.piles.effective_length, given.fixity_depth)
    _interaction(calc, layout, "interaction", "from the moment given", (Pu, Pr, Mu, Mn))
    return calc.given(
        "Shear at the head, of a column fixed at both ends", "V_0", 2 * Mt / given.fixity_depth, "kip"
    ), ""


def _held(calculation: Calculation, layout: Layout, Pu: float, count: int, push: Pushed) -> tuple[float, float] | None:
    site, agency, pile, given = layout.site, layout.agency, layout.pile, layout.site.given.foundation
    lateral, H = lateral_of(site, strong=layout.strong_axis), push.force
    if lateral.working:
        calculation.sections.append(lateral.working)
    calc = calculation.section("Piles: lateral load")
    if layout.variant.seat == "pinned":
        H = calc.step("What the dowels leave for them", caps.lower_reaction)(H, push.lever, layout.mean_height)
    Q = calc.step("On one", loads.share, "Q", "pile.lateral")(H, count)
    if layout.variant.seat == "sliding":
        E, Fy, below = agency.materials.steel_modulus, site.pile_yield, (lateral.lever or 0) * bool(lateral.working)
        Mu = calc.step("Its moment, as a cantilever", stems.moment, "M_u", "pile.Mu")(Q, push.lever + below)
        Mn = (strong_axis_moment if layout.strong_axis else weak_axis_moment)(calc, pile, E, Fy)
        Pr = calc.step("Braced by the ground", steel.axial_resistance)(
            agency.resistance.pile_axial, Fy, pile_area(calc, pile, E, Fy)
        )
        _interaction(calc, layout, "interaction", "under the cap", (Pu, Pr, Mu, Mn))
    if given.lateral_resistance is None and not given.soil:
        calc.remark("No lateral resistance is given, so that load is not checked.")
        return None
    source = "p-y analysis" if given.lateral_resistance is None else "Project file"
    calc.check("pile.lateral", "Piles: lateral resistance", Q, lateral.resistance, "kip", source)
    return lateral.resistance, Q


def damaged_resistance(calc: Section, layout: Layout, key: str = "") -> float:
    agency, Fy = layout.agency, layout.site.pile_yield
    return calc.step("Fully embedded, and damaged in driving", steel.axial_resistance, key=key)(
        agency.resistance.pile_damaged, Fy, pile_area(calc, layout.pile, agency.materials.steel_modulus, Fy)
    )


def _least_spacing(layout: Layout) -> float:
    rules = layout.agency.piles
    return max(rules.least_spacing, rules.least_spacing_in_sizes * layout.pile.nominal)


def _check(calculation: Calculation, layout: Layout, gravity: Gravity, push: Pushed | None, count: int) -> Piles:
    site, agency, pile, given = layout.site, layout.agency, layout.pile, layout.site.given.foundation
    assert given.resistance
    calc, positions, source = (
        calculation.section(f"Piles: {count} {pile.name}"),
        _positions(layout, count),
        agency.clauses.piles,
    )
    calc.given("Number of piles", "n", count, "", key="pile.count")
    spacing = calc.given("Their spacing", "S_p", positions[1] - positions[0], "in", key="pile.spacing")
    calc.at_least("pile.least_spacing", "Piles: least spacing", spacing, _least_spacing(layout), "in", source)
    calc.at_most(
        "pile.greatest_spacing", "Piles: greatest spacing", spacing, agency.piles.greatest_spacing, "in", source
    )
    if layout.rules.piles.one_per_girder:
        calc.at_least(
            "pile.per_girder", "Piles: one for each girder", count, len(site.girder_lines), "", agency.clauses.pile_cap
        )
    Pu = calc.step("On one, Strength I", loads.share, "P_u", "pile.Pu")(gravity.strength, count)
    Ps = calc.step("In service", loads.share, "P_s", "pile.Ps")(gravity.service, count)
    calc.check("pile.geotechnical", "Piles: geotechnical resistance given", Pu, given.resistance, "kip", "Project file")
    Pr = damaged_resistance(calc, layout, "pile.Pr")
    calc.check("pile.damaged", "Piles: axial, damaged in driving", Pu, Pr, "kip", "AASHTO 6.5.4.2")
    at_head = gravity.with_impact / count
    if push:
        return Piles(positions, Pu, Ps, lateral=_held(calculation, layout, at_head, count, push))
    shear, warning = _moved(calculation, layout, at_head)
    return Piles(positions, Pu, Ps, shear, None, warning)


def design_piles(calculation: Calculation, layout: Layout, gravity: Gravity, push: Pushed | None) -> Piles:
    run, pinned = layout.length - 2 * layout.pile_end, layout.site.given.design.piles
    fewest = max(spaces(run, layout.agency.piles.greatest_spacing), 2) + 1
    counts = [pinned] if pinned else range(fewest, max(int(run // _least_spacing(layout)) + 1, fewest) + 1)
    count = lightest(counts, lambda trial, each: _check(trial, layout, gravity, push, each))
    return _check(calculation, layout, gravity, push, count)
