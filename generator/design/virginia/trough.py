"""The drainage trough, and the cantilever at each end over which it discharges."""

from ....details.bar_sizes import BarSpacing
from ....details.geometry import Grade
from ....details.lengths import FOOT, round_down
from ..code import joints
from ..members import Member
from ..record import Calculation, Section
from ..stem.deck_end import FixedBackwall, Trough
from ..stem.seating import Seating

_FALL_STEP = 0.005


def _floor(seating: Seating, fall: float, under: Grade | None) -> Grade:
    """Highest in the middle, and nowhere shallower than it may be, or too close under the end diaphragm."""
    site, rules = seating.site, seating.site.agency.virginia.trough
    (first, last), middle = site.ends, sum(site.ends) / 2
    limits = [seating.top.raised(-rules.least_depth), *([under.raised(-rules.least_depth)] if under else [])]
    places = {middle, *(s for line in limits for s in line.breaks(first, last))}
    crest = min(line(s) + fall * abs(s - middle) for line in limits for s in places)
    return Grade(tuple((s, crest - fall * abs(s - middle)) for s in (first, middle, last)))


def _check_cantilever(calc: Section, seating: Seating) -> None:
    agency, rules = seating.site.agency, seating.site.agency.virginia.trough
    f, fc, depth = agency.load_factors, agency.materials.substructure_concrete.strength, rules.cantilever_depth
    calc.remark("Its cantilever, in a strip one foot wide, under twice its own weight and a worker at its tip.")
    w = calc.step("Weight", joints.line_weight)(FOOT, 2 * depth, agency.materials.concrete_weight)
    Mu = calc.step("Moment", joints.loaded_cantilever, "M_u")(f.dead, w, f.live, rules.worker, rules.cantilever)
    bars, inset = BarSpacing(rules.long_bars, agency.reinforcement.greatest_spacing), agency.reinforcement.to_main_bars
    steel = bars.size.area * FOOT / bars.spacing
    strip = Member(
        "trough", "Trough cantilever", agency, fc, depth, FOOT, FOOT, FOOT, steel, inset, inset, bars.spacing
    )
    strip.minimum_steel(calc, Mu, strip.flexure(calc, Mu))


def design_trough(calculation: Calculation, seating: Seating, wall: FixedBackwall, under: Grade | None) -> Trough:
    """At the usual fall; or flatter, where a footing that the project file has set leaves no room for that."""
    site, rules, calc = seating.site, seating.site.agency.virginia.trough, calculation.section("Trough")
    fall, base = rules.fall, seating.given_base
    while base is not None and fall - _FALL_STEP >= rules.least_fall - 1e-9:
        if min(map(_floor(seating, fall, under), site.ends)) - base >= site.under_trough:
            break
        fall = round_down(fall - _FALL_STEP + 1e-9, _FALL_STEP)
    trough = Trough(seating.lines.seat, _floor(seating, fall, under))
    calc.given("Width", "b", wall.front - trough.front, "in", key="trough.width")
    calc.given("Fall toward each end", "g", fall, "%", key="trough.fall")
    _check_cantilever(calc, seating)
    return trough
