"""The checks of the backwall, its overhangs, and the wings that hang from them (VDOT 17.04-6 to -18)."""

from dataclasses import replace

from ....details.bar_sizes import BarCount, BarSpacing
from ....details.lengths import round_up
from ..code import concrete, loads
from ..members import TRACE, Member
from ..record import Calculation, Section
from .counted_steel import back_steel, front_steel, overhang_steel, wing_steel
from .wall_cage import WallCage
from .wall_forces import ANALYSIS, WallForces
from .wings import StandingEar, UBack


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
    return replace(member, compression_width=layout.height - layout.rules.seat_depth, steel=back_steel(cage))


def check_backwall(calculation: Calculation, cage: WallCage, forces: WallForces) -> None:
    bars, layout, back = cage.bars.backwall, cage.layout, _back_face(cage)
    faces = "in each face" if cage.front_bars == bars else f"in the back face and {cage.front_bars} in the front"
    calc = calculation.section(f"Backwall: {bars} {faces}")
    calc.remark("Back face, without the wings and then with them. The width in compression is that below the seat.")
    back_steel(cage, calc)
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
    stopped = f", and {len(cage.stopped_lines)} that stop at the beams" if cage.stopped_lines else ""
    calc.remark(f"Front face: one bar below the girders, {len(cage.hole_lines)} through the webs{stopped}.")
    to_steel = max(cage.front_inset + cage.front_size.radius, layout.agency.reinforcement.to_main_bars)
    front = replace(back, name="Backwall front face", steel=front_steel(cage, calc), bar_spacing=cage.front_spacing)
    front = replace(front, to_steel=to_steel, to_outer_steel=to_steel)
    front.bending(calc, forces.sagging.Mu, forces.sagging.Ms, "_front")
    back.temperature(calc, BarSpacing(cage.front_size, cage.front_spacing), "front bars")
    _check_holes(calc, cage, forces)
    if len((run := cage.run(cage.front_anchorage)).spans) > 1:
        calc.remark("The bars are longer than stock. A lap must lie between two webs, as a hole takes only one bar.")
        cage.front_anchorage.lap(calc=calc)
        room = layout.bay - layout.girder.web / layout.axes.cos
        calc.at_most("backwall.lap", "Backwall: a lap and its crank fit a bay", run.room, room, "in", "Geometry")


def _check_holes(calc: Section, cage: WallCage, forces: WallForces) -> None:
    layout, size, count = cage.layout, cage.front_size, len(cage.hole_heights)
    if layout.prestressed:
        passage = calc.given("Hole that a bar needs, formed along it", "d_h", cage.hole_needed(size), "in")
    else:
        passage = calc.step("Hole that a bar needs in a skewed web", loads.hole_needed)(
            size.diameter, layout.girder.web, abs(layout.site.bridge.skew)
        )
    label = "Backwall: bars pass the web holes"
    calc.at_most("backwall.web_hole", label, passage, layout.rules.web_hole, "in", "VDOT 17.03-25")
    if count > 1:
        pitch = cage.hole_heights[1] - cage.hole_heights[0]
        least, source = cage.least_hole_pitch, "Twice the hole; AASHTO 5.10.3.1"
        calc.at_least("backwall.hole_pitch", "Backwall: pitch of the web holes", pitch, least, "in", source)
    if layout.prestressed and forces.pull:
        calc.remark("The wings lever the backwall off an interior beam. The bars through its web hold it.")
        held = calc.step("Shear friction", concrete.friction_resistance)(
            layout.agency.resistance.shear, count, size.area, layout.agency.materials.bar_yield
        )
        calc.check("backwall.pull_out", "Backwall: pull on a beam", forces.pull, held, "kip", "AASHTO 5.8.4.1")


def inboard_length(calc: Section, cage: WallCage, forces: WallForces) -> float:
    """How far the overhang bars run inboard of the exterior girder."""
    calc.remark("The bars run inboard to lap the continuous bars, and past the point where those are enough.")
    lap = cage.overhang_anchorage.lap(calc=calc)
    enough = forces.with_wings.falls_to(forces.hogging.Mu - forces.tension)
    calc.given("Where the continuous bars are enough", "x", enough, "in", ANALYSIS)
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
    length = cage.layout.overhang - cage.end_cover - cage.layout.cut_short + max(inboard - back.d, 0)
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
    layout, bars, first = cage.layout, cage.bars.overhang, cage.layout.wings[0]
    whole = _member(cage, "overhang", "Overhang", bars, cage.back_inset, cage.spacing(bars))
    wing = _member(cage, "wing", "Wing", bars, cage.wing_inset, cage.spacing(bars))
    wing = replace(
        wing,
        thickness=first.thickness,
        breadth=layout.height + layout.rules.wing.below_hinge,
        steel=wing_steel(cage, inboard),
    )
    return replace(whole, steel=overhang_steel(cage, inboard)), wing


def check_cantilevers(calculation: Calculation, cage: WallCage, forces: WallForces) -> float:
    """Flexure of overhang and wing. Returns the length of their bars inboard of the exterior girder."""
    layout, bars, first = cage.layout, cage.bars.overhang, cage.layout.wings[0]
    calc = calculation.section(f"Overhang: {bars} in the back face")
    inboard = inboard_length(calc, cage, forces)
    _check_handover(calc, cage, forces, inboard)
    overhang, wing = _cantilevers(cage, inboard)
    calc.remark("A bar with less than its development length beyond a section counts there in proportion.")
    if isinstance(first, UBack):
        calc.remark("The bars are hooked in the wing. They count as they are developed at its inside face.")
        cage.overhang_anchorage.hook(calc)
        calc.given("Provided, to the outside of the bend", "l_e", cage.hook_in_wing(first), "in")
    overhang.bending(calc, forces.overhang.Mu, forces.overhang.Ms)
    overhang.clear_spacing(calc, cage.clear_space, max(bars.size, cage.bars.backwall.size))
    if isinstance(first, StandingEar):
        return inboard

    if isinstance(first, UBack):
        calc = calculation.section(f"Wing: {bars} in the inside face, bent round its front end")
        reaches = ", ".join(f"{reach:.0f}" for reach in cage.loop_reaches(first))
        calc.remark(f"From the bottom up, they run {reaches} in behind the backwall, and count as far as they develop.")
        width, label = cage.loop_width(first), "Wing: room to bend the main bars"
        calc.at_least("wing.bend", label, width, bars.size.narrowest_u, "in", "AASHTO 5.10.2.3")
    else:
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
    back.stirrup_clearance(calc, stirrups, skew)


def check_wing_shear(calculation: Calculation, cage: WallCage, forces: WallForces, inboard: float) -> None:
    stirrups, layout = cage.bars.wing_stirrups, cage.layout
    if isinstance(layout.wings[0], StandingEar):
        return
    skew = 0 if isinstance(layout.wings[0], UBack) else layout.site.bridge.skew
    _, wing = _cantilevers(cage, inboard)
    calc = calculation.section(f"Wing: shear, with stirrups {stirrups}")
    wing.shear(calc, forces.wing.Vu, forces.wing.Mu, stirrups)
    wing.shear_in_full(calc, forces.wing.Vu, forces.wing.Mu, stirrups, skew)
    wing.stirrup_clearance(calc, stirrups, skew)
    wing.temperature(calc, stirrups, "stirrups")
    wing.temperature(
        calc, BarSpacing(layout.rules.wing.face_bars, layout.agency.reinforcement.greatest_spacing), "front bars"
    )
