"""The cap as a beam on its piles, in each of its two stages (FHWA 7.1.4)."""

from statistics import mean

from ....details.geometry import Vec2
from ....details.spacing import widest
from ..code import approach, caps, concrete
from ..members import Member
from ..record import Calculation, Section
from .cage import Cage
from .gravity import Gravity, OnCap


def _beam(cage: Cage, id: str, name: str, height: float) -> Member:
    """With whichever of the top and the bottom bars are further from their face."""
    layout, size = cage.layout, cage.bars.main
    insets = [line(0) - layout.bottom(0) for line, _ in cage.bottom]
    top = max(layout.seat(s) - cage.top[0][0](s) for s in layout.site.girder_lines)
    inset, fc, W = max(mean(insets), top), cage.anchorage(size, top=False).fc, layout.width
    lanes = [y for _, y in cage.bottom]
    return Member(id, name, layout.agency, fc, height, W, W, W, 4 * size.area, inset, min(insets), widest(lanes))


def _forces(calc: Section, cage: Cage, load: OnCap, span: float, key: str) -> Vec2:
    Mu = calc.step("Moment, with a girder midway between two piles", caps.between_piles, key=f"cap.Mu{key}")(
        cage.layout.rules.continuity, load.girder, load.spread, span
    )
    return Mu, calc.step("Shear, with one beside a pile", approach.point_and_line_shear, key=f"cap.Vu{key}")(
        load.girder, load.spread, span
    )


def _shear(calc: Section, cage: Cage, member: Member, Vu: float, *, whole: bool) -> None:
    """`whole` is whether the stirrups reach the top of the section, and so count."""
    phi, stirrups, fc, b = member.agency.resistance.shear, cage.bars.stirrups, member.fc, member.shear_width
    a = concrete.block_depth(member.steel, member.fy, fc, b)
    dv = calc.step("Shear depth", concrete.shear_depth)(member.d, a, member.thickness)
    Vc = calc.step("Concrete", concrete.concrete_shear)(2, fc, b, dv)
    within = dv if whole else cage.layout.height - member.to_steel - cage.cover
    Vs = calc.step(f"Stirrups, {stirrups}{', in the cap alone' * (not whole)}", concrete.stirrup_shear)(
        2 * stirrups.size.area, member.fy, within, 45, cage.pitch
    )
    Vr = calc.step("Factored resistance", concrete.shear_resistance, key=f"{member.id}.Vr")(phi, Vc, Vs, fc, b, dv)
    calc.check(f"{member.id}.shear", f"{member.name}: shear", Vu, Vr, "kip", "AASHTO 5.8.3.3, 5.8.3.4.1")
    most = calc.step("Widest spacing", concrete.greatest_stirrup_spacing)(Vu, phi, fc, b, dv)
    calc.at_most(
        f"{member.id}.shear_spacing",
        f"{member.name}: stirrup spacing",
        max(cage.pitch, widest(cage.lines)),
        most,
        "in",
        "AASHTO 5.8.2.7",
    )


def check_cap(calculation: Calculation, cage: Cage, gravity: Gravity, span: float) -> None:
    layout, stirrups = cage.layout, cage.bars.stirrups
    calc = calculation.section(f"Cap, first stage: 4-{cage.bars.main} top and bottom")
    calc.remark("The cap alone carries the girders and the wet concrete. Cracking is checked when it is finished.")
    first, (Mu, Vu) = (
        _beam(cage, "cap", "Cap, first stage", layout.height),
        _forces(calc, cage, gravity.first_stage, span, ""),
    )
    first.minimum_steel(calc, Mu, first.flexure(calc, Mu))
    _shear(calc, cage, first, Vu, whole=True)
    least = calc.step("Least stirrups, for those factors", caps.least_stirrups)(
        first.fc, layout.width, cage.pitch, first.fy
    )
    calc.at_least("cap.stirrups", "Cap: least stirrups", 2 * stirrups.size.area, least, "in²", "AASHTO 5.8.2.5")
    calc = calculation.section("Cap, finished")
    calc.remark(
        "It acts with the backwall, which has as many bars in its top." if layout.rigid else "It still acts alone."
    )
    height = layout.height + (layout.wall_height - layout.site.bridge.girders.bolster) * layout.rigid
    final, (Mu, Vu) = (
        _beam(cage, "cap.final", "Cap, finished", height),
        _forces(calc, cage, gravity.finished, span, "_final"),
    )
    load = gravity.in_service
    final.bending(
        calc,
        Mu,
        calc.step("In service", caps.between_piles, "M_s")(layout.rules.continuity, load.girder, load.spread, span),
    )
    _shear(calc, cage, final, Vu, whole=not layout.rigid)
    room, least = cage.room_at_piles, layout.agency.reinforcement.clear_of_steel
    calc.at_least("outline.piles", "Cap: bars clear of the piles", room, least, "in", "Geometry")
