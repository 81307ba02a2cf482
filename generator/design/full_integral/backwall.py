"""The backwall as a beam on the girders, with its overhangs and wings (VDOT 17.04-6 to -18)."""

from dataclasses import dataclass, replace

from ....details.bar_sizes import BarCount, BarSpacing
from ....details.lengths import round_up
from .. import beam
from ..beam import Beam
from ..code import concrete, loads
from ..formula import figure
from ..members import TRACE, Member
from ..record import Calculation, Section
from .earth import Earth, LineLoad
from .layout import Layout
from .wall_cage import WallCage

_ANALYSIS = "Three-moment equation"
_CUT_SHORT = 1.0  # what a bar may lose when it is cut to a whole inch


@dataclass(frozen=True)
class Action:
    """What a section carries: factored moment and shear, and the service moment."""

    Mu: float
    Vu: float
    Ms: float


@dataclass(frozen=True)
class WallForces:
    manual: Action  # the manual's load case, without the wings
    hogging: Action  # the worst of both cases that the continuous bars carry
    sagging: Action
    end_bay: Action  # just inboard of an exterior girder
    overhang: Action
    wing: Action
    interior_reaction: float | None
    exterior_reaction: float
    with_wings: Beam
    longest_inboard: float  # the two ends' overhang bars must not meet


def wall_forces(calculation: Calculation, layout: Layout, earth: Earth) -> WallForces:
    calc, skew = calculation.section("Backwall: moments and shears"), abs(layout.site.bridge.skew)
    count, w = layout.site.bridge.girders.count, earth.backwall.strength
    L = calc.step("Girder spacing along the abutment", loads.along_skew)(layout.site.bridge.girders.spacing, skew)
    a = calc.step("Overhang along the abutment", loads.along_skew, "L_oh")(layout.overhang * layout.axes.cos, skew)

    calc.remark(
        f"Without the wings: the manual's four-span coefficients, or the real beam on {count} girders if greater."
    )
    end_moment = calc.step("Overhang moment", loads.cantilever_moment, "M_oh")(w, a)
    bare = Beam(count, L, w, end_moment, calc.step("Overhang shear", loads.cantilever_shear, "V_oh")(w, a))
    hogging = calc.step("Hogging", loads.beam_moment, "M_neg")(beam.FOUR_SPAN_HOGGING, w, L, max(bare.support_moments))
    sagging = calc.step("Sagging", loads.beam_moment, "M_pos")(beam.FOUR_SPAN_SAGGING, w, L, bare.sagging)
    Mu = calc.given("Design moment", "M_u", max(hogging, sagging), "kip-ft", key="backwall.Mu")
    Vu = calc.step("Design shear", loads.beam_force, "V_u", key="backwall.Vu")(beam.FOUR_SPAN_SHEAR, w, L, bare.shear)
    Ru = calc.step("Reaction on a girder", loads.beam_force, "R_u", key="backwall.Ru")(
        beam.FOUR_SPAN_REACTION, w, L, max(bare.reactions)
    )

    calc.remark("With the wings, which the manual's example does not carry into the backwall.")
    wing = _wing_root(calc, earth.wing, layout.wings[0].length)
    overhang = _overhang_root(calc, earth, layout.wings[0].length + a, bare)
    full = Beam(count, L, w, overhang.Mu, overhang.Vu)
    half = (count + 1) // 2
    for name, values, unit, scale in (
        ("moments", full.support_moments, "kip-ft", 12),
        ("reactions", full.reactions, "kip", 1),
    ):
        listed = ", ".join(figure(round(value / scale, 2)) for value in values[:half])
        calc.remark(
            f"Girder {name} from the exterior girder to the middle, by the three-moment equation: {listed} {unit}."
        )
    longest = (count - 1) * L / 2 - _CUT_SHORT
    beyond_bars = full.moment(max(longest - layout.width - _CUT_SHORT, 0))
    hogging = max(hogging, full.interior_hogging, beyond_bars)
    sagging = max(sagging, full.sagging)
    inner_shear = max([Vu, *[abs(force) for pair in full.shears for force in pair][1:-1]])
    calc.given(
        "Greatest hogging on the continuous bars", "M_neg", hogging, "kip-ft", _ANALYSIS, "backwall.Mu_with_wings"
    )
    calc.given("Greatest sagging", "M_pos", sagging, "kip-ft", _ANALYSIS)
    calc.given("Greatest shear at an interior girder", "V_u", inner_shear, "kip", _ANALYSIS)
    end_shear = calc.given("Shear just inboard of the exterior girder", "V_u", full.shears[0][0], "kip", _ANALYSIS)
    exterior = calc.given(
        "Reaction on the exterior girder", "R_u", full.reactions[0], "kip", _ANALYSIS, "backwall.Ru_exterior"
    )
    to_service = max(earth.backwall.service / w, earth.wing.service / earth.wing.strength)
    Ms = [
        calc.step(f"Service {name}", loads.service_moment)(moment, to_service * w, w)
        for name, moment in (("hogging", hogging), ("sagging", sagging))
    ]
    return WallForces(
        manual=Action(Mu, Vu, Mu * to_service),
        hogging=Action(hogging, inner_shear, Ms[0]),
        sagging=Action(sagging, 0, Ms[1]),
        end_bay=replace(overhang, Vu=end_shear),
        overhang=overhang,
        wing=wing,
        interior_reaction=max(Ru, *map(abs, full.reactions[1:-1])) if count > 2 else None,
        exterior_reaction=max(Ru, exterior),
        with_wings=full,
        longest_inboard=longest,
    )


def _wing_root(calc: Section, load: LineLoad, length: float) -> Action:
    Mu = calc.step("Moment at the root of the wing", loads.cantilever_moment, "M_u", key="wing.Mu")(
        load.strength, length
    )
    Vu = calc.step("Shear there", loads.cantilever_shear, "V_u", key="wing.Vu")(load.strength, length)
    return Action(Mu, Vu, calc.step("Service moment there", loads.cantilever_moment, "M_s")(load.service, length))


def _overhang_root(calc: Section, earth: Earth, length: float, bare: Beam) -> Action:
    """Under the wing's load out to its tip, or the backwall's own load on the overhang alone if that is worse."""
    w = earth.wing.strength
    M = calc.step("Moment of wing and overhang at the exterior girder", loads.cantilever_moment, "M_w")(w, length)
    V = calc.step("Shear there", loads.cantilever_shear, "V_w")(w, length)
    Mu = calc.step("Design moment, no less than without the wing", loads.greater_moment, "M_u", key="overhang.Mu")(
        M, bare.end_moment
    )
    Vu = calc.step("Design shear", loads.greater_force, "V_u", key="overhang.Vu")(V, bare.end_shear)
    load = earth.wing if bare.end_moment <= M else earth.backwall
    return Action(Mu, Vu, calc.step("Service moment", loads.service_moment)(Mu, load.service, load.strength))


def _member(cage: WallCage, id: str, name: str, bars: BarCount, inset: float, spacing: float) -> Member:
    layout, agency = cage.layout, cage.layout.agency
    to_steel = max(inset + bars.size.radius, agency.reinforcement.to_main_bars)
    return Member(
        id=id,
        name=name,
        agency=agency,
        fc=agency.materials.backwall_concrete.strength,
        thickness=layout.width,
        breadth=layout.height,
        compression_width=layout.height,
        shear_width=layout.height,
        steel=bars.area,
        to_steel=to_steel,
        to_outer_steel=to_steel,
        bar_spacing=spacing,
    )


def _back_face(cage: WallCage) -> Member:
    bars, layout = cage.bars.backwall, cage.layout
    member = _member(cage, "backwall", "Backwall", bars, cage.back_inset, cage.spacing(bars))
    return replace(member, compression_width=layout.height - layout.rules.seat_depth)


def check_backwall(calculation: Calculation, cage: WallCage, forces: WallForces) -> None:
    bars, layout, back = cage.bars.backwall, cage.layout, _back_face(cage)
    faces = "in each face" if cage.front_bars == bars else f"in the back face and {cage.front_bars} in the front"
    calc = calculation.section(f"Backwall: {bars} {faces}")
    calc.remark("Back face, without the wings and then with them. The width in compression is that below the seat.")
    Mr = back.flexure(calc, forces.manual.Mu)
    calc.check(
        "backwall.flexure_with_wings",
        "Backwall: flexure, with the wings",
        forces.hogging.Mu,
        Mr,
        "kip-ft",
        "AASHTO 5.7.3.2",
    )
    back.minimum_steel(calc, forces.hogging.Mu, Mr)
    back.crack_control(calc, forces.hogging.Ms)
    back.temperature(calc, BarSpacing(bars.size, back.bar_spacing), "back bars")
    calc.remark("Front face: one bar below the girders and the rest through the webs.")
    to_steel = max(cage.front_inset + bars.size.radius, layout.agency.reinforcement.to_main_bars)
    front = replace(back, name="Backwall front face", steel=cage.front_bars.area, bar_spacing=cage.front_spacing)
    front = replace(front, to_steel=to_steel, to_outer_steel=to_steel)
    front.bending(calc, forces.sagging.Mu, forces.sagging.Ms, "_front")
    back.temperature(calc, BarSpacing(bars.size, cage.front_spacing), "front bars")
    passage = calc.step("Hole that a bar needs in a skewed web", loads.hole_needed)(
        bars.size.diameter, layout.girder.web, abs(layout.site.bridge.skew)
    )
    calc.at_most(
        "backwall.web_hole", "Backwall: bars pass the web holes", passage, layout.rules.web_hole, "in", "VDOT 17.03-25"
    )
    if len(cage.hole_heights) > 1:
        pitch = cage.hole_heights[1] - cage.hole_heights[0]
        least, source = cage.least_hole_pitch, "Twice the hole; AASHTO 5.10.3.1"
        calc.at_least("backwall.hole_pitch", "Backwall: pitch of the web holes", pitch, least, "in", source)
    if len(cage.run.spans) > 1:
        calc.remark("The bars are longer than stock. A lap must lie between two webs, as a hole takes only one bar.")
        cage.backwall_anchorage.lap(calc=calc)
        room = layout.bay - layout.girder.web / layout.axes.cos
        calc.at_most("backwall.lap", "Backwall: a lap and its crank fit a bay", cage.run.room, room, "in", "Geometry")


def inboard_length(calc: Section, cage: WallCage, forces: WallForces) -> float:
    """How far the overhang bars run inboard of the exterior girder."""
    calc.remark("The bars run inboard to lap the continuous bars, and past the point where those are enough.")
    lap = cage.overhang_anchorage.lap(calc=calc)
    enough = forces.with_wings.falls_to(forces.hogging.Mu)
    calc.given("Where the continuous bars are enough", "x", enough, "in", _ANALYSIS)
    needed = calc.step("Length inboard", loads.inboard_length)(lap, enough, _back_face(cage).d)
    return calc.given(
        "Provided, up to the middle of the bridge", "l", min(round_up(needed), forces.longest_inboard), "in"
    )


def _check_handover(calc: Section, cage: WallCage, forces: WallForces, inboard: float) -> None:
    """The continuous bars end at the edge of the deck. They must be developed where the overhang bars stop helping."""
    back = _back_face(cage)
    Mr, _ = back.resistance(Section(""))
    ld = calc.given("Development of the continuous bars", "l_d", cage.backwall_anchorage.development(), "in")
    needed = calc.step("At their stress", concrete.reduced_development)(ld, forces.hogging.Mu, max(Mr, TRACE))
    length = cage.layout.overhang - cage.end_cover - _CUT_SHORT + max(inboard - back.d, 0)
    calc.at_least(
        "backwall.development",
        "Backwall: bars developed beside the overhang's",
        length,
        needed,
        "in",
        "AASHTO 5.11.1.2",
    )


def _cantilevers(cage: WallCage, inboard: float) -> tuple[Member, Member]:
    """The overhang and the wing. A bar counts only as far as it is developed each side of the section."""
    layout, bars, ld = cage.layout, cage.bars.overhang, cage.overhang_anchorage.development()

    def developed(outboard: float, inward: float) -> float:
        ends = (cage.overhang_reaches(wing) for wing in layout.wings)
        shares = ([min(1, max(0, min(reach + outboard, inward) - _CUT_SHORT) / ld) for reach in end] for end in ends)
        return max(min(map(sum, shares)) * bars.size.area, TRACE)

    whole = _member(cage, "overhang", "Overhang", bars, cage.back_inset, cage.spacing(bars))
    wing = replace(
        whole,
        id="wing",
        name="Wing",
        thickness=layout.wings[0].thickness,
        breadth=layout.height + layout.rules.wing.below_hinge,
        steel=developed(0, inboard + layout.overhang),
    )
    return replace(whole, steel=developed(layout.overhang, inboard + _CUT_SHORT)), wing


def check_cantilevers(calculation: Calculation, cage: WallCage, forces: WallForces) -> float:
    """Flexure of overhang and wing. Returns the length of their bars inboard of the exterior girder."""
    layout, bars = cage.layout, cage.bars.overhang
    calc = calculation.section(f"Overhang: {bars} in the back face")
    inboard = inboard_length(calc, cage, forces)
    _check_handover(calc, cage, forces, inboard)
    overhang, wing = _cantilevers(cage, inboard)
    calc.remark("A bar with less than its development length beyond a section counts there in proportion.")
    overhang.bending(calc, forces.overhang.Mu, forces.overhang.Ms)
    overhang.clear_spacing(calc, cage.clear_space, max(bars.size, cage.bars.backwall.size))

    calc = calculation.section(f"Wing: the overhang's {bars}, run on")
    reaches = ", ".join(f"{reach:.0f}" for reach in min(map(cage.overhang_reaches, layout.wings), key=sum))
    needed = cage.overhang_anchorage.development()
    calc.remark(f"From the bottom up, the bars run {reaches} in into the wing, against {needed:g} in to develop.")
    wing.bending(calc, forces.wing.Mu, forces.wing.Ms)
    wing.temperature(calc, BarSpacing(bars.size, wing.bar_spacing), "back bars")
    return inboard


def check_wall_shear(calculation: Calculation, cage: WallCage, forces: WallForces, inboard: float) -> None:
    stirrups, skew, back = cage.bars.stirrups, cage.layout.site.bridge.skew, _back_face(cage)
    overhang, _ = _cantilevers(cage, inboard)
    calc = calculation.section(f"Backwall and overhang: shear, with stirrups {stirrups}")
    calc.remark("At an interior girder, under the manual's load case.")
    back.shear(calc, forces.manual.Vu, forces.manual.Mu, stirrups)
    calc.remark("There again, in full, under the worst moment and shear of both cases.")
    back.shear_in_full(calc, forces.hogging.Vu, forces.hogging.Mu, stirrups, skew)
    calc.remark("Just outboard of the exterior girder.")
    overhang.shear(calc, forces.overhang.Vu, forces.overhang.Mu, stirrups)
    overhang.shear_in_full(calc, forces.overhang.Vu, forces.overhang.Mu, stirrups, skew)
    calc.remark("Just inboard of it.")
    replace(overhang, id="end_bay", name="End bay").shear_in_full(
        calc, abs(forces.end_bay.Vu), forces.end_bay.Mu, stirrups, skew
    )
    back.temperature(calc, stirrups, "stirrups")


def check_wing_shear(calculation: Calculation, cage: WallCage, forces: WallForces, inboard: float) -> None:
    stirrups, layout = cage.bars.wing_stirrups, cage.layout
    _, wing = _cantilevers(cage, inboard)
    calc = calculation.section(f"Wing: shear, with stirrups {stirrups}")
    wing.shear(calc, forces.wing.Vu, forces.wing.Mu, stirrups)
    wing.shear_in_full(calc, forces.wing.Vu, forces.wing.Mu, stirrups, layout.site.bridge.skew)
    wing.temperature(calc, stirrups, "stirrups")
    wing.temperature(
        calc, BarSpacing(layout.rules.wing.face_bars, layout.agency.reinforcement.greatest_spacing), "front bars"
    )
