"""The design of an approach slab and its sleeper slab."""

import math
from dataclasses import dataclass, replace

from ...details.bar_sizes import BarCount, BarSpacing
from ...details.lengths import EIGHTH, FOOT, feet_inches, inches, round_up, spaces
from .code import approach, concrete, loads, slabs, stems
from .members import Member
from .record import Calculation, Choice, Section, lightest
from .site import Site
from .slab_load import SlabSeat
from .stem.walls import by_weight

_MOST_THICKENING = 8
_ON_SEAT = 15.0  # the most of its underside that is level
_LONGEST, _THINNEST = 480.0, 11.0
_ONE_LANE = 1.2  # AASHTO table 3.6.1.1.2-1
_STEP, _CLOSEST = 1.0, 5.0


@dataclass(frozen=True)
class Sleeper:
    along: BarCount  # in its bottom, and as many in its top
    across: BarSpacing


@dataclass(frozen=True, eq=False)
class Slab:
    site: Site
    length: float
    thickness: float
    buried: bool
    main: BarSpacing
    cross: BarSpacing
    top: BarSpacing | None  # each way
    sleeper: Sleeper | None
    lift: float = 0.0  # of the bottom bars, over their usual cover

    @property
    def choices(self) -> list[Choice]:
        found: list[Choice] = [
            ("Approach slab", f"{inches(self.thickness)} thick", {"approach_slab.thickness": inches(self.thickness)}),
            ("Approach slab bars", f"{self.main}, and {self.cross} across", {"design.slab_bars": str(self.main)}),
        ]
        return found + ([("Sleeper slab bars", f"{self.sleeper.along} top and bottom", {})] if self.sleeper else [])


def _strip(
    site: Site, id: str, name: str, depth: float, width: float, steel: float, bars: BarSpacing, lift: float = 0.0
) -> Member:
    agency = site.agency
    inset, fc = agency.reinforcement.cover_on_earth + lift + bars.size.radius, agency.approach_slab.concrete.strength
    return Member(id, name, agency, fc, depth, width, width, width, steel, inset, inset, bars.spacing)


def _refuse_unhandled(site: Site, length: float, seat: SlabSeat) -> None:
    remedy = "or give `design: no`"
    if length > _LONGEST:
        message = "a slab that long is not designed as one span"
        raise site.refuse("approach_slab.length", message, f"Use {feet_inches(_LONGEST)} or less, {remedy}")
    if not _THINNEST <= site.slab_thickness <= seat.deepest:
        sizes = f"{inches(_THINNEST)} {f'to {inches(seat.deepest)}' if seat.deepest < math.inf else 'or more'}"
        message = "a slab of that thickness does not fit its seat, or has no room for its bars"
        raise site.refuse("approach_slab.thickness", message, f"Use {sizes}, {remedy}")


def _moments(calc: Section, site: Site, length: float, fill: float) -> tuple[float, float, float, float]:
    """On a strip one foot wide: the factored moment and that in service, the factored dead load, and the span."""
    agency, rules, f = site.agency, site.agency.approach_slab, site.agency.load_factors
    calc.remark("The fill under it is not counted on. Its bars run along the road, so nothing is taken off for skew.")
    S = calc.step("Span", approach.span)(rules.span, length)
    W = calc.step("Width between the curbs, along the skew", loads.along_skew, "W")(
        site.bridge.clear_width, abs(site.axes.skew)
    )
    E = calc.step("Strip that carries one lane", approach.narrower_strip, key="approach_slab.strip")(
        calc.step("With one lane loaded", slabs.strip_for_one_lane)(S, W),
        calc.step("With several", slabs.strip_for_lanes, "E_n")(S, W, loads.lanes(site.bridge.clear_width)),
    )
    live = calc.step("Live load, with impact", approach.live_moment)(
        rules.impact,
        calc.step("Truck", approach.truck_moment, key="approach_slab.truck")(S),
        calc.step("Tandem", approach.tandem_moment, key="approach_slab.tandem")(S),
        calc.step("Lane load", stems.span_moment, "M_ln")(agency.lane_load, S),
        E,
    )
    own = calc.step("Own weight", approach.strip_weight, "w_DC")(agency.materials.concrete_weight, site.slab_thickness)
    surface = calc.given("Future wearing surface", "w_DW", rules.wearing_surface * FOOT, "kip/ft")
    over = calc.step("Fill over it", approach.strip_weight, "w_EV")(site.fill_weight, fill) if fill else 0.0
    wu = calc.step("Strength I", approach.strip_load)(f.dead, own, f.wearing_surface, surface, f.fill, over)
    Mu = calc.step("Moment", approach.slab_moment, key="approach_slab.Mu")(wu, S, f.live, live)
    return Mu, calc.step("Service moment", approach.slab_moment, "M_s")(own + surface + over, S, 1, live), wu, S


def _sleeper(calculation: Calculation, site: Site, wu: float, S: float, light: BarSpacing) -> Sleeper:
    agency, f = site.agency, site.agency.load_factors
    rules, calc = agency.approach_slab.sleeper, calculation.section("Sleeper slab")
    calc.remark(f"It bridges {feet_inches(rules.span)} of settled fill, under one wheel and the end of the slab.")
    P = calc.step("Wheel, with impact", approach.wheel)(
        f.live, max(agency.multiple_presence[0], _ONE_LANE), agency.approach_slab.impact
    )
    w = calc.step("Dead load", approach.sleeper_load)(
        wu, S, f.dead, agency.materials.concrete_weight, rules.width, rules.thickness
    )
    Mu = calc.step("Moment", approach.point_and_line_moment, key="sleeper.Mu")(P, w, rules.span)
    Vu = calc.step("Shear, with the wheel at the end", approach.point_and_line_shear, key="sleeper.Vu")(
        P, w, rules.span
    )
    Ms = calc.step("Service moment, on the safe side", loads.unfactored_moment)(Mu, f.dead)
    room = rules.width - 2 * (agency.reinforcement.cover_on_earth + 1)

    def check(calc: Section, bars: BarCount) -> None:
        spaced = BarSpacing(bars.size, room / (bars.count - 1))
        member = _strip(site, "sleeper", "Sleeper slab", rules.thickness, rules.width, bars.area, spaced)
        member.bending(calc, Mu, Ms)
        member.concrete_shear(calc, Vu, Vu * rules.thickness)

    fewest = spaces(room, agency.reinforcement.greatest_spacing) + 1
    options = (BarCount(n, size) for n in range(fewest, 2 * fewest) for size in sorted(agency.approach_slab.sizes)[:4])
    bars = lightest(sorted(options, key=lambda each: each.area), lambda trial, each: check(trial.section(""), each))
    check(calc, bars)
    return Sleeper(bars, light)


def design_slab(calculation: Calculation, site: Site, seat: SlabSeat) -> Slab:
    given, agency, rules = site.given.approach_slab, site.agency, site.agency.approach_slab
    assert given
    _refuse_unhandled(site, given.length, seat)
    depth, greatest = site.slab_thickness, agency.reinforcement.greatest_spacing
    calc = calculation.section("Approach slab, in a strip one foot wide")
    Mu, Ms, wu, S = _moments(calc, site, given.length, seat.fill)
    if lift := round_up(max(-site.rise * _ON_SEAT - seat.spare(depth), 0), EIGHTH):
        calc.remark(f"It falls away from a level seat, so its bottom bars are raised {inches(lift)} for their cover.")

    def member(bars: BarSpacing) -> Member:
        return _strip(
            site, "approach_slab", "Approach slab", depth, FOOT, bars.size.area * FOOT / bars.spacing, bars, lift
        )

    def across(calc: Section, bars: BarSpacing) -> None:
        needed = calc.step("Distribution steel", slabs.distribution_steel)(member(main).steel / FOOT, S)
        provided = calc.step(f"Provided by {bars}", concrete.steel_per_foot)(bars.size.area, bars.spacing)
        label = "Approach slab: distribution steel"
        calc.at_least("approach_slab.distribution", label, provided, needed, "in²/ft", "AASHTO 9.7.3.2")

    def shrinkage(calc: Section, bars: BarSpacing) -> None:
        replace(member(bars), breadth=given.length).temperature(calc, bars, "light bars")

    spacings = [greatest - _STEP * i for i in range(int(max(greatest - _CLOSEST, 0) / _STEP) + 1)]
    options = [site.given.design.slab_bars] if site.given.design.slab_bars else by_weight(rules.sizes, spacings)
    main = lightest(options, lambda trial, bars: member(bars).bending(trial.section(""), Mu, Ms))
    calc.remark(f"Main bars: {main}. A slab designed by this strip needs no check of shear (AASHTO 5.14.4.1).")
    member(main).bending(calc, Mu, Ms)
    if not site.given.design.slab_bars and any(each.id.startswith("approach_slab.") for each in calculation.failures):
        calc.remark("No bars will do in a slab this thin. Give a greater `approach_slab.thickness`, or a shorter slab.")
    wide = [BarSpacing(size, greatest) for size in sorted(rules.sizes)]
    cross = lightest(wide, lambda trial, bars: (across(each := trial.section(""), bars), shrinkage(each, bars)))
    light = lightest(wide, lambda trial, bars: shrinkage(trial.section(""), bars))
    across(calc, cross)
    shrinkage(calc, light)
    wanted = site.word_or_default("approach_slab.sleeper", None, "yes") if given.sleeper is None else given.sleeper
    sleeper = _sleeper(calculation, site, wu, S, light) if wanted else None
    return Slab(
        site, given.length, depth, bool(seat.fill), main, cross, light if rules.top_mat else None, sleeper, lift
    )


def thickened(site: Site, seat: SlabSeat) -> Site:
    """With the thinnest slab that passes, if none is given and its seat has room. A narrow one needs the most."""
    if (site.given.approach_slab and site.given.approach_slab.thickness) or site.given.design.slab_bars:
        return site
    for more in (each for each in range(_MOST_THICKENING + 1) if site.slab_thickness + each <= seat.deepest):
        design_slab(trial := Calculation(), replace(site, slab_thickening=more, defaults={}), seat)
        if not any(check.id.startswith("approach_slab.") for check in trial.failures):
            return replace(site, slab_thickening=more) if more else site
    return site
