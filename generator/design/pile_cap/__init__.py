"""The design of an abutment that is a cap on one row of piles, under a backwall that is cast round the girders.

Its seat is rigid (FHWA 7.1, NHDOT 6.4.6), or pinned or sliding (WisDOT's types A1 and A5).
"""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise, product

from ....details.geometry import Vec2
from ....details.lengths import feet_inches, inches
from ..cap_heights import cap_rules, least_drop
from ..code import steel
from ..formula import cos
from ..record import Calculation, Choice, Scratch, Section, lightest, passes, shortfall
from ..site import Site
from ..slab_load import SlabSeat
from ..stem.walls import by_weight
from ..wall_joints import WallJoint, joints_in
from .cage import Bars, Cage
from .cap import check_cap
from .earth import Earth, earth_pressures, wing_loads
from .gravity import Gravity, gravity_loads
from .layout import Layout
from .piles import Piles, Pushed, design_piles, push_on_cap
from .scope import refuse_unbuildable, refuse_unhandled, warnings_for
from .wall import check_corbel, check_faces, check_joint, could_join
from .wing_cage import WingBars, WingCage
from .wings import check_corner, check_wing, size_wing_bars

_PITCHES = (12.0, 10.0, 9.0, 8.0, 7.0, 6.0)
_DEEPER, _DEEPEST = 6.0, 24.0
_MOST_TRIES = 9
_FROM_PILE = 14.0  # to a vertical joint, where the piles are far enough apart


@dataclass(frozen=True, eq=False)
class PileCap:
    calculation: Calculation
    cage: Cage
    wings: tuple[WingCage, ...]
    piles: Piles
    joints: Sequence[WallJoint]

    @property
    def layout(self) -> Layout:
        return self.cage.layout

    reference_line = 0.0
    slab_seat = SlabSeat(sunk=True)

    @property
    def bearing_line(self) -> float:
        return self.layout.centre

    @property
    def warnings(self) -> list[str]:
        failed = {check.id for check in self.calculation.failures}
        return [*warnings_for(self.layout, failed), *filter(None, [self.piles.warning])]

    @property
    def choices(self) -> list[Choice]:
        layout, bars, given, wing = self.layout, self.cage.bars, self.layout.site.given, self.wings[0].bars
        piles = f"{len(self.piles.positions)} {layout.pile.name} at {feet_inches(self.piles.spacing)}"
        found: list[Choice] = [
            (
                "Seat",
                {"rigid": "rigid", "pinned": "fixed, on dowels", "sliding": "semi-expansion"}[layout.variant.seat],
                {},
            ),
            ("Width", feet_inches(layout.width), {"width": feet_inches(layout.width)}),
            (
                "Cap",
                f"{feet_inches(layout.height)} high, {layout.form}",
                {"footing.height": feet_inches(layout.height)},
            ),
            ("Piles", piles, {"design.piles": str(len(self.piles.positions))}),
            ("Cap bars", f"4-{bars.main} top and bottom", {"design.footing_bars": f"4-{bars.main}"}),
            ("Cap stirrups", str(bars.stirrups), {"design.footing_stirrups": str(bars.stirrups)}),
            ("Backwall bars", f"{bars.skin} along each face, {bars.upright} upright", {}),
            ("Wing bars", f"{wing.main} at about {inches(wing.pitch)}", {}),
        ]
        for each in sorted(layout.wings, key=lambda each: each.side):
            text = f"{given.wings.type}, {feet_inches(each.length)} x {feet_inches(each.thickness)}"
            text += ", on a pile" * bool(each.pile)
            pins = {"wings.length": feet_inches(each.length), "wings.thickness": feet_inches(each.thickness)}
            found.append((f"{each.side.capitalize()} wing", text, pins))
        return found


def _check_outline(calc: Section, layout: Layout) -> None:
    site, rules, clauses = layout.site, layout.rules, layout.agency.clauses
    calc.given("Width", "W", layout.width, "in", key="abutment.width")
    calc.given("Length of the cap", "L", layout.length, "ft", key="cap.length")
    calc.given("Its height, at the lowest girder", "H", layout.height, "ft", key="footing.height")
    calc.remark(f"Its underside is {layout.form}. The piles stand {feet_inches(layout.pile_embedment)} in it.")
    edge = layout.width / 2 - max(layout.pile_reach[1], layout.pile.nominal / 2)
    calc.at_least(
        "outline.edge", "Cap: from a pile to its face", edge, layout.agency.piles.edge, "in", "AASHTO 10.7.1.2"
    )
    drop = min(layout.seat(s) - layout.berm(s) for s in site.girder_lines)
    calc.at_least(
        "outline.berm", "From the berm up to the seats", drop + 1e-6, least_drop(site), "in", clauses.pile_cap
    )
    deep = calc.given(
        "From the berm to the bottom",
        "D",
        min(layout.berm(s) - layout.bottom(s) for s in layout.ends),
        "ft",
        key="footing.embedment",
    )
    calc.at_least("outline.frost", "Cap: depth in the ground", deep + 1e-6, rules.embedment, "ft", clauses.frost)
    site.or_default("finished_grade", site.given.finished_grade, layout.berm(sum(layout.ends) / 2), "ft", "the berm")
    calc.given("Thickness of the wings", "t", layout.wing_thickness, "in", key="wing.thickness")
    for wing in layout.wings:
        calc.remark(f"The {wing.side} wing.")
        layout.needed_wing(wing.outward, calc)
        calc.given("Length provided", "L", wing.length, "ft", key=f"wing.{wing.side}.length")


def _check_bolts(calculation: Calculation, layout: Layout, gravity: Gravity) -> None:
    if not (bolts := layout.bolts):
        return
    calc, agency = calculation.section("Anchor bolts, under a girder until the backwall is cast"), layout.agency
    E, Fy, K = agency.materials.steel_modulus, bolts.yield_strength, agency.full_integral.supports.effective_length
    slender = calc.step("Slenderness", steel.slenderness)(K, layout.gap, bolts.diameter / 4, Fy, E)
    Pr = calc.step("Of both", steel.axial_resistance)(
        agency.resistance.bolt_axial,
        calc.step("Buckling stress", steel.buckling_stress_10th)(slender, Fy),
        2 * steel.round_area(bolts.diameter),
    )
    calc.remark("They carry the first stage's girder load. Their hold in the concrete is as the manual details it.")
    calc.check("bolt.axial", "Anchor bolts: axial", gravity.first_stage.girder, Pr, "kip", "AASHTO 6.9.2.1")


def _size_bars(
    layout: Layout, gravity: Gravity, earth: Earth, piles: Piles, push: Pushed | None, crossings: tuple[Vec2, ...]
) -> Bars:
    rules, pins, span = layout.rules, layout.site.given.design, piles.spacing
    sizes, greatest = sorted(rules.sizes), layout.agency.reinforcement.greatest_spacing
    pitches = [each for each in _PITCHES if each <= greatest and each * layout.axes.cos >= 5.5] or [greatest]
    stirrups = [pins.footing_stirrups] if pins.footing_stirrups else by_weight(sizes[:2], pitches)
    mains = [pins.footing_bars.size] if pins.footing_bars else sorted(rules.main_sizes)
    options = (Bars(main, each, sizes[0], sizes[0]) for main in mains for each in stirrups)
    bars = lightest(options, lambda trial, each: check_cap(trial, Cage(layout, each), gravity, span))
    faces = (replace(bars, skin=size) for size in sizes)
    bars = lightest(faces, lambda trial, each: check_faces(trial, Cage(layout, each), earth, span))
    closer = [each for each in pitches if each <= bars.stirrups.spacing and not pins.footing_stirrups] or [
        bars.stirrups.spacing
    ]
    uprights = [
        replace(bars, upright=each.size, stirrups=replace(bars.stirrups, spacing=each.spacing))
        for each in by_weight(sizes[:4], closer)
    ]

    def all_of(trial: Calculation, each: Bars) -> None:
        check_joint(trial, cage := Cage(layout, each, crossings), earth, piles, push)
        check_cap(trial, cage, gravity, span)

    likely = [each for each in uprights if not layout.rigid or could_join(layout, earth, piles, each)]
    return lightest(likely or uprights, all_of)


def _caged(layout: Layout, gravity: Gravity, earth: Earth, piles: Piles, push: Pushed | None) -> tuple[Cage, WingBars]:
    """The wings' bars displace some uprights, so the joint's bars are sized again if it then needs more."""

    def sized(crossings: tuple[Vec2, ...], earlier: WingBars | None = None) -> tuple[Cage, WingBars]:
        cage = Cage(layout, _size_bars(layout, gravity, earth, piles, push, crossings))
        bars = size_wing_bars(cage, earth, earlier)
        found = (each for wing in layout.wings for each in WingCage(cage, wing, bars).crossings)
        return replace(cage, crossings=tuple(found)), bars

    cage, bars = sized(())
    holds = passes(cage, lambda trial, each: check_joint(trial, each, earth, piles, push))
    return (cage, bars) if holds else sized(cage.crossings, bars)


def _design(layout: Layout) -> PileCap:
    refuse_unbuildable(layout)
    calculation, site, push = Calculation(), layout.site, None
    _check_outline(calculation.section("Outline"), layout)
    gravity, earth = gravity_loads(calculation, layout), earth_pressures(calculation, layout)
    if not layout.rigid:
        on_wings = (
            wing_loads(Scratch(""), layout, wing, earth, 0)[0].Vu * cos(wing.turn) * (not wing.u_back)
            for wing in layout.wings
        )
        push = push_on_cap(calculation.section("Push on the cap"), layout, earth, gravity, sum(on_wings))
    piles = design_piles(calculation, layout, gravity, push)
    cage, bars = _caged(layout, gravity, earth, piles, push)
    if site.given.approach_slab and len(cage.tie_lines) < 2:
        raise site.refuse("bridge.width", "the wings leave no room for the corbel's ties", "Use ears, or no slab")
    check_cap(calculation, cage, gravity, piles.spacing)
    _check_bolts(calculation, layout, gravity)
    check_faces(calculation, cage, earth, piles.spacing)
    check_joint(calculation, cage, earth, piles, push)
    check_corbel(calculation, cage, gravity)
    wings = tuple(WingCage(cage, wing, bars) for wing in layout.wings)
    for made in sorted(wings, key=lambda each: (each.wing.length, round(each.wing.height_at(0), 3))):
        name = f"{made.wing.side.capitalize()} wing"
        found = check_wing(calculation.section(f"{name}, {feet_inches(made.wing.length)} long"), made, earth, "wing")
        check_corner(calculation.section(f"{name}: its corner"), made, found, earth)
    clear = min(_FROM_PILE, (piles.spacing - cage.pitch) / 2)
    middles = [
        (a + b) / 2 for a, b in pairwise(cage.lines) if all(abs((a + b) / 2 - s) >= clear for s in piles.positions)
    ]
    places = sorted(
        {min(middles, key=lambda each, s=s: round(abs(each - s), 3)) for s in site.joint_places(layout.ends) if middles}
    )
    rules = layout.agency.joints.model_copy(update={"expansion": None})
    return PileCap(calculation, cage, wings, piles, joints_in(rules, layout.ends, places) if rules.bars_pass else [])


def _larger(layout: Layout, failed: Sequence[str]) -> Layout:
    """With one step up in whatever could mend these checks, and is not pinned."""
    given, rules = layout.site.given, layout.rules

    def fails(*starts: str) -> bool:
        return any(id.startswith(starts) for id in failed)

    def after(size: float, choices: Iterable[float]) -> float:
        return min((each for each in choices if each > size), default=size)

    pinned = layout.site.typed(["footing.height", "bottom_of_footing", *["stem.height"] * (not layout.rigid)])
    deeper = fails("cap.", "joint.front") and not pinned and layout.deeper < _DEEPEST
    wider = fails("outline.edge", "outline.piles", "backwall.", "joint.", "corner.") or (fails("cap.") and not deeper)
    width = after(layout.width, rules.widths) if wider and not given.width else layout.width
    thicker = (each for each in rules.wing.thicknesses if each <= width - 6 or layout.wings[0].u_back)
    thickness = (
        after(layout.wing_thickness, thicker) if fails("wing.") and not given.wings.thickness else layout.wing_thickness
    )
    return Layout(layout.site, width, thickness, layout.deeper + _DEEPER * deeper)


def _smallest(site: Site) -> Layout:
    """With wings as thick as their parapets or their piles need, where no pinned size is in the way."""
    given, rules, parapet, u_backs = site.given, cap_rules(site), site.bridge.parapet, site.given.wings.type == "u-back"
    under = parapet.width if parapet and parapet.width and u_backs else 0
    layout = Layout(
        site, given.width or min(rules.widths), given.wings.thickness or max(min(rules.wing.thicknesses), under)
    )
    if not layout.needs_wing_piles:
        return layout
    thicknesses = (
        [given.wings.thickness] if given.wings.thickness else sorted({layout.wing_thickness, *rules.wing.thicknesses})
    )
    for thickness, width in product(thicknesses, [given.width] if given.width else sorted(rules.widths)):
        if thickness >= max(layout.wing_thickness, layout.round_a_pile) and (u_backs or thickness <= width - 6):
            return thick if (thick := Layout(site, width, thickness)).needs_wing_piles else layout
    return layout


def design_abutment(site: Site) -> PileCap:
    """The smallest that passes, or else the smallest of those that come nearest."""
    refuse_unhandled(site)
    tried = [_design(_smallest(site))]
    while len(tried) < _MOST_TRIES:
        last = tried[-1].layout
        larger = _larger(last, [check.id for check in tried[-1].calculation.failures])
        if (larger.width, larger.wing_thickness, larger.deeper) == (last.width, last.wing_thickness, last.deeper):
            break
        tried.append(_design(larger))
    return min(tried, key=lambda each: shortfall(each.calculation.failures))
