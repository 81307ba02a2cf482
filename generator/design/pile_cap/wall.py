"""The abutment under the fill: as a beam in plan, across its joint, and at the corbel (FHWA 7.1.4.1, NHDOT 6.4.6 G)."""

from ....details.bar_sizes import BarSpacing
from ....details.lengths import FOOT
from ....details.spacing import widest
from ...agencies.profile import Agency
from ..code import approach, caps, joints, loads, stems
from ..members import TRACE, Member
from ..record import Calculation, Scratch, Section
from .cage import Bars, Cage
from .earth import Earth
from .gravity import Gravity
from .layout import Layout
from .piles import Piles, Pushed


def in_plan(cage: Cage, id: str, name: str, height: float, steel: float, agency: Agency | None = None) -> Member:
    """With the bars of one face."""
    layout, size = cage.layout, cage.bars.skin
    inset, fc = cage.faces(size)[1] - layout.front, cage.anchorage(size, top=True).fc
    sizes = layout.width, height, height, height
    return Member(id, name, agency or layout.agency, fc, *sizes, max(steel, TRACE), inset, inset, cage.greatest)


def in_cap(cage: Cage) -> float:
    """The steel in one face of the cap. Its main bars have other work, and are not counted."""
    return len(cage.sides) * cage.bars.skin.area


def back_steel(cage: Cage) -> float:
    return len(cage.back) * cage.bars.skin.area + in_cap(cage) * cage.layout.rigid


def front_steel(cage: Cage) -> float:
    """In the middle of the shortest bay."""
    held, half = cage.anchorage(cage.bars.skin, top=True), min(cage.layout.site.bays) / 2
    count = len(cage.through) + sum(held.share(half - clear - 1) for _, clear in cage.stopped)
    return count * cage.bars.skin.area + in_cap(cage) * cage.layout.rigid


def check_faces(calculation: Calculation, cage: Cage, earth: Earth, span: float) -> None:
    layout, skin, f = cage.layout, cage.bars.skin, cage.layout.agency.load_factors
    calc, bay = calculation.section(f"Backwall, between the girders: {skin} in each face"), max(layout.site.bays)
    height = layout.wall_height + layout.height * layout.rigid
    calc.remark("The moment of a simple span is taken in both faces, with the bars of the face that has fewer.")
    Mu = calc.step("Moment", stems.span_moment)(earth.strength, bay)
    member = in_plan(cage, "backwall", "Backwall", height, min(back_steel(cage), front_steel(cage)))
    member.bending(calc, Mu, calc.step("In service", stems.span_moment, "M_s")(earth.service, bay))
    member.concrete_shear(calc, calc.step("Shear", caps.span_shear)(earth.strength, bay), Mu)
    member.temperature(calc, BarSpacing(skin, cage.greatest), "horizontal bars")
    if layout.rigid:
        return
    calc, push = calculation.section("Cap, in plan between the piles"), earth.on_cap
    H = calc.step("Earth and surcharge", stems.wall_shear)(f.active_earth, push.earth, f.surcharge, push.surcharge, 0)
    w = calc.step("For each foot", loads.spread)(H, layout.length)
    member = in_plan(cage, "cap.plan", "Cap, in plan", layout.height, in_cap(cage))
    member.minimum_steel(calc, Mu := calc.step("Moment", stems.span_moment)(w, span), member.flexure(calc, Mu))
    member.temperature(calc, BarSpacing(skin, cage.greatest), "horizontal bars")


def dowel_share(cage: Cage) -> float:
    """How far the bars through the joint are developed: by their length in the cap, and their lap or length above."""
    held, (below, above) = cage.anchorage(cage.bars.upright, top=False), cage.dowel
    if not cage.layout.rigid:
        return held.share(min(below, above) - 0.5)
    return min(held.share(below - 1), held.share(above - 1), max(cage.lapped, 0) / held.lap())


def joint_share(cage: Cage) -> float:
    """The same, as a mean over those and any that run into the deck in one piece."""
    whole, held = len(cage.whole_lines) / len(cage.wall_lines), cage.anchorage(cage.bars.upright, top=False)
    return whole * held.share(cage.whole_leg[1] - 1) + (1 - whole) * dowel_share(cage)


def _joint_moment(calc: Section, layout: Layout, earth: Earth, piles: Piles, Mp: float) -> float:
    push, height, gamma = earth.on_cap, layout.mean_height, layout.agency.load_factors.earth
    return calc.step("At the joint", caps.at_joint, key="joint.Mu")(
        gamma,
        push.earth + push.surcharge,
        height - push.earth_lever,
        len(piles.positions),
        Mp,
        piles.head_shear,
        height,
    )


def could_join(layout: Layout, earth: Earth, piles: Piles, bars: Bars) -> bool:
    """Whether so many bars could hold a rigid joint, were they all developed. It is quicker than laying them out."""
    site, agency = layout.site, layout.agency
    Mu = _joint_moment(Scratch(""), layout, earth, piles, caps.plastic_moment(site.pile_yield, layout.pile.Zy))
    count = layout.length / bars.stirrups.spacing + len(layout.bolt_places) + 4
    depth = min(layout.width, site.bridge.deck + site.bridge.girders.depth) - agency.reinforcement.cover
    return agency.resistance.flexure * count * bars.upright.area * agency.materials.bar_yield * depth >= Mu


def _rigid_joint(calc: Section, cage: Cage, earth: Earth, piles: Piles) -> None:
    layout, agency, size, count = cage.layout, cage.layout.agency, cage.bars.upright, len(piles.positions)
    site, push, length, fc = layout.site, earth.on_cap, cage.layout.length, cage.anchorage(size, top=False).fc
    Mp = calc.step("Plastic moment of a pile", caps.plastic_moment, key="pile.Mp")(site.pile_yield, layout.pile.Zy)
    if layout.rules.piles.bending:
        held = calc.step("That its embedment can hold", caps.socket_moment)(
            agency.resistance.bearing, fc, layout.pile.depth, layout.pile_embedment
        )
        calc.check("pile.embedment", "Piles: embedment, for their plastic moment", Mp, held, "kip-ft", "NHDOT 6.4.6 E")
    calc.remark("The deck expands. The whole length is taken together.")
    Mu = _joint_moment(calc, layout, earth, piles, Mp)

    def across(id: str, name: str, depth: float, bars: int, share: float) -> Member:
        inset, steel = cage.cover + cage.ring - size.radius, max(bars * size.area * share, TRACE)
        return Member(id, name, agency, fc, depth, length, length, length, steel, inset, inset, cage.greatest)

    if whole := len(cage.whole_lines):
        calc.remark(f"A full lap does not fit, so {whole} of the {len(cage.wall_lines)} bars run into the deck whole.")
    back = across("joint", "Joint, back face", layout.width, len(cage.wall_lines), joint_share(cage))
    back.flexure(calc, Mu)
    Vr = calc.step("Shear friction", joints.rough_joint)(
        agency.resistance.shear, fc, layout.width * length, back.steel, back.fy
    )
    Vu = calc.step("Across the joint", stems.wall_shear)(
        agency.load_factors.earth, push.earth, agency.load_factors.surcharge, push.surcharge, count * piles.head_shear
    )
    calc.check("joint.shear", "Joint: shear", Vu, Vr, "kip", "AASHTO 5.8.4")
    calc.remark("The deck contracts, and only the piles bend the joint. The front bars are between the girders.")
    pulled = calc.step("At the joint", caps.at_joint)(0, 0, 0, count, Mp, piles.head_shear, layout.mean_height)
    share = cage.anchorage(size, top=False).share(min(cage.dowel[0] - 1, cage.deck_leg - 3))
    across("joint.front", "Joint, front face", layout.width, len(cage.open_lines), share).flexure(calc, pulled)
    calc.remark("The bars into the deck take the piles' plastic moments, or the moment at the joint if that is more.")
    calc.step("Of all the piles", loads.factored_moment, "M_p", "connection.Mp")(count, Mp)
    depth = site.bridge.deck + site.bridge.girders.depth
    across("connection", "Bars into the deck", depth, len(cage.wall_lines), joint_share(cage)).flexure(calc, Mu)


def check_joint(calculation: Calculation, cage: Cage, earth: Earth, piles: Piles, push: Pushed | None) -> None:
    layout, size = cage.layout, cage.bars.upright
    if layout.variant.seat == "sliding":
        return
    calc = calculation.section(f"Joint between cap and backwall: {size} bars")
    if not push:
        _rigid_joint(calc, cage, earth, piles)
        return
    calc.remark("The dowels are taken to hold all that pushes on the cap.")
    steel = calc.given(
        "Their steel, as far as it is developed", "A_s", len(cage.dowel_lines) * size.area * dowel_share(cage), "in²"
    )
    Vr = calc.step("Shear friction", caps.dowel_shear)(
        layout.agency.resistance.shear, steel, layout.agency.materials.bar_yield
    )
    calc.check("joint.dowels", "Dowels: shear", push.force, Vr, "kip", "AASHTO 5.8.4")


def check_corbel(calculation: Calculation, cage: Cage, gravity: Gravity) -> None:
    layout, agency, f = cage.layout, cage.layout.agency, cage.layout.agency.load_factors
    if not cage.tie_lines:
        return
    calc, rules, pitch = (
        calculation.section(f"Corbel, for one foot: {cage.tie} ties"),
        layout.rules.corbel,
        max(widest(cage.tie_lines), FOOT),
    )
    w = calc.given("Approach slab", "w", gravity.slab / (layout.corbel_ends[1] - layout.corbel_ends[0]), "kip/ft")
    wheel = calc.step("A wheel, with impact", approach.wheel, "P_w")(
        f.live, agency.multiple_presence[0], layout.rules.impact
    )
    Vu, inset, steel = (
        calc.step("Load", caps.on_corbel)(f.dead, w, wheel),
        cage.cover + cage.tie.radius,
        cage.tie.area * FOOT / pitch,
    )
    fc = agency.materials.backwall_concrete.strength
    member = Member("corbel", "Corbel", agency, fc, layout.corbel_depth, FOOT, FOOT, FOOT, steel, inset, inset, pitch)
    member.flexure(
        calc, calc.step("Moment", caps.corbel_moment)(Vu, rules.width * 2 / 3, layout.corbel_depth, member.d)
    )
    Vr = calc.step("Shear friction, on both legs", joints.rough_joint)(
        agency.resistance.shear, fc, FOOT * member.d, 2 * steel, member.fy
    )
    calc.check("corbel.shear", "Corbel: shear", Vu, Vr, "kip", "AASHTO 5.13.2.4.2")
