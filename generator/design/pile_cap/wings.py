"""The checks of a wing, and of the corner that carries it (FHWA 7.1.5, WisDOT 12.4.2)."""

import math
from collections.abc import Sequence
from dataclasses import replace
from functools import cache

from ....details.bar_sizes import BarSpacing
from ....details.lengths import FOOT
from ...agencies.profile import Agency
from ..code import caps, loads, stems
from ..members import TRACE, Member
from ..record import Calculation, Scratch, Section, lightest, passes
from ..stem.walls import Wall, at_base, by_weight
from .cage import Cage
from .earth import Earth, WingLoad, wing_loads
from .piles import damaged_resistance
from .wall import back_steel, in_cap, in_plan
from .wing_cage import WingBars, WingCage

_PITCHES = (12.0, 6.0, 4.0)
_WIDEST = 18.0


def _member(made: WingCage, id: str, name: str, agency: Agency, x: float, height: float) -> Member:
    inset, sizes = -made.main_y, (made.wing.thickness, height, height, height)
    steel, spacing = max(made.steel(x), TRACE), min(made.bars.pitch, made.cage.greatest)
    return Member(id, name, agency, made.anchorage.fc, *sizes, steel, inset, inset, spacing)


def _check_section(calc: Section, made: WingCage, found: Sequence[WingLoad], x: float, where: str) -> None:
    wing, layout = made.wing, made.cage.layout
    height = wing.height_at(x) if where else min(layout.root_height(wing), wing.height_at(x))
    for load in found:
        id = ".".join(filter(None, ("wing", wing.side, load.name, where)))
        name = f"{wing.side.capitalize()} wing, {load.name}{', halfway' * bool(where)}"
        member = _member(made, id, name, load.agency, x, height)
        if load.Ms is None or where:
            member.flexure(calc, load.Mu)
        else:
            member.bending(calc, load.Mu, load.Ms)
        member.concrete_shear(calc, load.Vu, load.Mu)


def _on_edge(made: WingCage, id: str, name: str, height: float, steel: float) -> Member:
    """The wing as a beam in its own plane, with bars that are spread over half its height."""
    t, side, agency = made.wing.thickness, made.wing.side, made.cage.layout.agency
    sizes = height, t, t, t, max(steel, TRACE), 0.35 * height, made.cage.cover, 12
    return Member(f"wing.{side}.{id}", f"{side.capitalize()} wing, {name}", agency, made.anchorage.fc, *sizes)


def _check_pile(calc: Section, made: WingCage, weight: float, M: float) -> float:
    """`M` is the moment of that weight about the root. Returns the greatest that is left in the wing."""
    wing, layout = made.wing, made.cage.layout
    assert wing.pile and layout.site.given.foundation.resistance
    gamma, name, id = layout.agency.load_factors.dead, f"{wing.side.capitalize()} wing's pile", f"wing.{wing.side}.pile"
    calc.remark("A pile props it. That is not counted on against the earth, nor to relieve the piles of the cap.")
    P = calc.step("On that pile, were the root a hinge", caps.prop_force)(M, wing.pile)
    Pu = calc.step("Factored", caps.factored, key=f"{id}.Pu")(gamma, P)
    calc.check(
        id, f"{name}: geotechnical resistance given", Pu, layout.site.given.foundation.resistance, "kip", "Project file"
    )
    calc.check(
        f"{id}.damaged",
        f"{name}: axial, damaged in driving",
        Pu,
        damaged_resistance(calc, layout),
        "kip",
        "AASHTO 6.5.4.2",
    )
    calc.at_least(f"{id}.embedment", f"{name}: embedment", layout.wing_embedment(wing), FOOT, "in", "AASHTO 10.7.1.2")
    left = calc.step("In the wing, at the most", caps.propped_moment)(weight, wing.length)
    height, middle = wing.height_at(wing.pile), wing.pile / 2
    steel = made.steel(middle) - made.steel(middle, wing.bottom + height / 2) + 2 * made.light.area
    _on_edge(made, "span", "spanning to its pile", height, steel).flexure(calc, loads.factored_moment(gamma, left))
    return left


def _check_weight(calc: Section, made: WingCage) -> None:
    wing, layout = made.wing, made.cage.layout
    agency, parapet, height = layout.agency, layout.site.bridge.parapet, layout.root_height(wing)
    calc.remark("Its own weight is also held by the main bars in the upper half of its root.")
    weight = calc.step("Its weight", stems.prism_weight)(
        wing.face.area, wing.thickness, agency.materials.concrete_weight
    )
    M = calc.step("That moment", stems.moment)(weight, wing.face.centroid.x)
    if parapet and wing.u_back:
        weight += parapet.weight * wing.length
        M = calc.step("With the parapet's", loads.moments_together)(
            M, loads.cantilever_moment(parapet.weight, wing.length)
        )
    if wing.pile:
        M = _check_pile(calc, made, weight, M)
    Mu = calc.step("Factored", loads.factored_moment)(agency.load_factors.dead, M)
    _on_edge(made, "weight", "own weight", height, made.steel(wing.section, wing.bottom + height / 2)).flexure(calc, Mu)


def _check_upper(calc: Section, made: WingCage, earth: Earth) -> None:
    """Above the seat it is free of the backwall, and stands on its own lower part."""
    wing, layout, bars = made.wing, made.cage.layout, BarSpacing(made.light, made.cage.greatest)
    push = earth.active.on_wings(layout.site).push(
        calc, "a foot of it, above the seat", (0, wing.top - layout.top(wing.end)), FOOT, traffic=True
    )
    load = at_base(calc, layout.agency, push, "wing.upper")
    wall = Wall(
        f"wing.{wing.side}.upper",
        f"{wing.side.capitalize()} wing, above the seat",
        layout.agency,
        wing.thickness,
        wing.height_at(0),
        made.bars.main,
    )
    wall.member(bars).flexure(calc, load.Mu)


def check_wing(calc: Section, made: WingCage, earth: Earth, key: str = "") -> list[WingLoad]:
    wing, layout = made.wing, made.cage.layout
    found = wing_loads(calc, layout, wing, earth, wing.section, key)
    hooked = ", hooked in the abutment" * made.bars.hooked
    calc.remark(
        f"{len(made.main)}-{made.bars.main} in the fill face{hooked}. Each counts as far as it is developed both ways."
    )
    _check_section(calc, made, found, wing.section, "")
    if layout.rigid:
        calc.remark("Halfway to its tip.")
        halfway = (wing.section + wing.length) / 2
        _check_section(calc, made, wing_loads(calc, layout, wing, earth, halfway), halfway, "halfway")
    else:
        _check_upper(calc, made, earth)
    _check_weight(calc, made)
    label = f"{wing.side.capitalize()} wing: widest gap between its main bars"
    calc.at_most(f"wing.{wing.side}.spacing", label, made.widest_gap, _WIDEST, "in", "AASHTO 5.10.3.2")
    light = _member(made, f"wing.{wing.side}", f"{wing.side.capitalize()} wing", layout.agency, 0, wing.height_at(0))
    light.temperature(calc, BarSpacing(made.light, made.cage.greatest), "light bars")
    return found


def corner_steel(made: WingCage) -> float:
    """At the support that holds the wing."""
    past = abs(made.inboard - made.held_by) - 1.5
    if made.wing.in_line:
        x = -abs(made.held_by - made.wing.s_at(0, made.main_y))
        return made.steel(x)
    return len(made.corners) * made.bars.corner.area * made.corner_anchorage.share(past)


def check_corner(calc: Section, made: WingCage, found: Sequence[WingLoad], earth: Earth) -> None:
    wing, cage, layout = made.wing, made.cage, made.cage.layout
    height, lever = layout.root_height(wing), abs(made.held_by - wing.s_at(0, 0))
    size = made.bars.main if wing.in_line else made.bars.corner
    inset, along = cage.inner_layer + size.radius, abs(math.cos(math.radians(wing.turn)))
    reach = abs(made.held_by - wing.end) - cage.cover / layout.axes.cos - 2
    ordinary = (back_steel(cage) if layout.rigid else in_cap(cage)) * cage.anchorage(cage.bars.skin, top=True).share(
        reach
    )
    calc.remark("The wing's moment, and its pull along the abutment, are carried to the first girder or pile.")
    for load in found:
        id, name = f"corner.{wing.side}.{load.name}", f"{wing.side.capitalize()} corner, {load.name}"
        pull = calc.step("Its pull, as a moment", loads.tension_as_moment)(
            load.Vu * math.sqrt(1 - along**2), layout.width, inset
        )
        Mu = calc.step("At the wing", loads.moments_together)(load.Mu, pull)
        member = replace(in_plan(cage, id, name, height, corner_steel(made), load.agency), to_steel=inset)
        if not wing.in_line:
            member.flexure(calc, Mu)
        Mu = calc.step("With its push, at that support", loads.with_lever)(Mu, load.Vu * along, lever)
        w = earth.strength * (layout.rigid and load.Ms is not None)
        Mu = calc.step("And the earth on the overhang", loads.moments_together)(Mu, loads.cantilever_moment(w, lever))
        member = replace(member, id=f"{id}.support", name=f"{name}, at the support", steel=member.steel + ordinary)
        member.flexure(calc, Mu)
        member.concrete_shear(
            calc, calc.step("Shear there", loads.loaded_cantilever_shear)(w, lever, load.Vu * along), Mu
        )


def size_wing_bars(cage: Cage, earth: Earth, earlier: WingBars | None = None) -> WingBars:
    """The same in both wings. Any that were chosen `earlier`, for much the same cage, are tried first."""
    wings, sizes = cage.layout.wings, sorted(cage.layout.rules.sizes)

    loaded = {wing: wing_loads(Scratch(""), cage.layout, wing, earth, wing.section) for wing in wings}

    @cache
    def cages(bars: WingBars) -> list[WingCage]:
        return [WingCage(cage, wing, bars) for wing in wings]

    def whole(calculation: Calculation, bars: WingBars) -> None:
        for made in cages(bars):
            found = check_wing(calc := calculation.section(""), made, earth)
            if made.wing.in_line:
                check_corner(calc, made, found, earth)

    def corners(calculation: Calculation, bars: WingBars) -> None:
        for like in cages(main):
            check_corner(calculation.section(""), WingCage(cage, like.wing, bars, like), loaded[like.wing], earth)

    def could_hold(bars: WingBars) -> bool:
        return all(
            made.has_room
            and made.most_moment > max(load.Mu / load.agency.resistance.flexure for load in loaded[made.wing])
            for made in cages(bars)
        )

    def suits(bars: WingBars) -> bool:
        return passes(bars, whole) and all(made.widest_gap <= cage.greatest for made in cages(bars))

    straight = [WingBars(each.size, each.spacing, each.size) for each in by_weight(sizes, _PITCHES)]
    options = [*filter(could_hold, (*straight, *(replace(each, hooked=True) for each in straight)))] or straight[-1:]
    again = [each for each in options if earlier and each == replace(earlier, corner=earlier.main, every=1)]
    main = next(filter(suits, (*again, *options)), None) or lightest(options, whole)
    if all(wing.in_line for wing in wings):
        return main
    everies = [each for each in (1, 2, 3) if each * main.pitch <= cage.greatest] or [1]
    options = sorted(
        (replace(main, corner=size, every=n) for size in sizes for n in everies),
        key=lambda e: e.corner.area / e.every**1.3,
    )
    return lightest(options, corners)
