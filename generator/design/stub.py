"""The jointless end of a bridge of voided slabs or box beams (VDOT 17.01-3), which pass over a low stem."""

from collections.abc import Sequence
from dataclasses import dataclass

from ...details.geometry import Grade
from ...details.lengths import feet_inches, inches, round_down, round_up
from ..project.problems import InputError, Problem
from .code import loads
from .record import Calculation, Choice
from .site import Site
from .stem import StemAbutment, design_with_stem
from .stem.deck_end import Rubbing
from .stem.seating import Seating, SeatLines

_LEAST_GAP = 0.25  # between the stem and the units, where a grade brings them closest
_HIGHEST_FOR_SLAB = 48.0  # of a stem behind which a buried slab can rest on the footing


@dataclass(frozen=True, eq=False)
class Stub:
    seating: Seating
    movement: float
    rubbing: Rubbing
    weight = 0.0
    fixed_backwall = None
    trough = None
    keys = ("thermal_length", "backfill.passive_coefficient")
    warnings = ()

    @property
    def site(self) -> Site:
        return self.seating.site

    @property
    def choices(self) -> Sequence[Choice]:
        lines = self.seating.lines
        return (("End of the units", f"{inches(-lines.back)} past the back of stem", {}),)

    def underside(self, y: float) -> Grade:
        return self.site.deck_at(y).raised(-self.site.structure_depth)


def _refuse_unhandled(site: Site) -> None:
    bridge, problems = site.bridge, list[Problem]()
    whole = bridge.girders.count * bridge.girders.bays[0]
    if not bridge.girders.even:
        message = "the stub is detailed for units of one width"
        problems += site.refuse("bridge.girders.spacings", message, "Give one `spacing`").problems
    elif site.framing.curved:
        message = "the stub is not detailed on a curve, where the edges of the units are not those of the road"
        remedy = "Lay the bridge out on its chord, and give that as the baseline"
        problems += site.refuse("roadway.alignment.curves", message, remedy).problems
    elif site.overhangs[0] != site.overhangs[1]:
        problems += site.refuse("bridge.girders.offset", "the units are the deck itself", "Remove it").problems
    elif abs(whole - bridge.width) > 1:
        message = f"the units lie side by side, and together are {feet_inches(whole)} wide"
        problems += site.refuse("bridge.width", message, "Give that width, or check the count and spacing").problems
    if abs(site.bridge.skew) > (greatest := site.detailed_skew):
        message = f"the stub details stop at {greatest:g} deg of skew"
        problems += site.refuse("bridge.skew", message, "Design this bridge by other means").problems
    for key, message in (
        ("stage_line", "a stub abutment is not detailed in stages"),
        ("utilities", "a stub abutment has no backwall for a sleeve"),
    ):
        if site.file.given(f"bridge.{key}"):
            problems += site.refuse(f"bridge.{key}", message, "Remove the key, and add that detail in CAD").problems
    if problems:
        raise InputError(problems)


def seat_lines(site: Site) -> SeatLines:
    """The units end flush with the back of stem; over a buried approach slab, a little past it."""
    _refuse_unhandled(site)
    back = -site.agency.deck_extension.overhang * bool(site.given.approach_slab)
    return SeatLines(back, back, back - site.agency.stub.behind_seat)


def _refuse_unbuildable(seating: Seating) -> None:
    site = seating.site
    reach = max(seating.bearing_line - seating.front, seating.back - seating.bearing_line)
    if (lacking := abs(site.rise) * reach + _LEAST_GAP - seating.bearing_height) > 0:
        higher = inches(round_up(seating.bearing_height + lacking, 0.25))
        raise site.refuse("bearings.height", "on this grade the units would touch the stem", f"Use {higher} or more")
    if site.given.approach_slab and seating.given_base is not None:
        height = seating.lowest_seat - seating.given_base
        if not site.slab_thickness + 4 <= height <= _HIGHEST_FOR_SLAB:
            remedy = f"Make the stem {feet_inches(site.slab_thickness + 4)} to {feet_inches(_HIGHEST_FOR_SLAB)} high"
            raise site.refuse("stem.height", "the buried approach slab rests on the footing, under the units", remedy)


def design_stub(calculation: Calculation, seating: Seating) -> Stub:
    site, calc = seating.site, calculation.section("End of the slab units")
    _refuse_unbuildable(seating)
    movement, fill, plates = site.movement(calc), site.agency.backfill, site.agency.deck_extension.rub_plates
    calc.remark("The fill lies against the ends of the units. Their own design must allow for its push.")
    Kp = site.or_default(
        "backfill.passive_coefficient", site.given.backfill.passive_coefficient, fill.passive_coefficient, ""
    )
    depth = calc.given("Depth of the units and their topping", "H", site.structure_depth, "ft")
    p = calc.step("Passive pressure at their underside", loads.passive_pressure, "p_h")(site.fill_weight, Kp, depth)
    pressure = calc.step("Resultant", loads.triangle_resultant, key="backwall.load")(p, depth)
    unit = site.bridge.girders.depth
    tallest = max(int(round_down(unit - 4 * plates.edge - plates.least_height)), 0)
    heights = [plates.least_height + more for more in range(tallest + 1)]
    below, lever = depth - unit / 2, seating.bearing_height + unit / 2
    return Stub(seating, movement, Rubbing(pressure, seating.front, below, heights, plates.least_width, lever))


def design_abutment(site: Site) -> StemAbutment[Stub]:
    return design_with_stem(site, seat_lines, design_stub)
