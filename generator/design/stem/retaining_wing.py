"""A long wing, as a retaining wall on its own footing."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import partial
from itertools import product

from ....details.bar_sizes import BarSize, BarSpacing
from ....details.lengths import FOOT, feet_inches, round_down, round_up
from ...agencies.profile import Agency
from ..code import loads, stems
from ..record import Calculation, Draft, Section
from .actions import Actions, alone, unfactored
from .fill import Fill, Push
from .footing import Footing
from .footing_cage import FootingCage, check_footing_cage, hook_zone, size_footing_cage
from .footing_sizing import Trial, cheapest_sound, least_unsound, projections
from .outline import Outline, Wing
from .pile_group import check_spacing
from .support import Demand, support
from .walls import Bending, Wall, anchorage, at_base, by_weight, least_size
from .wings import HungLoad, embedment, flat_member, has_traffic, wall_of

_MORE_PILES = 3  # in each row, for which a footing may run on past its wall
_LONGER = 36.0  # and the step by which a spread footing does
LEAST_ON_FOOTING = 24.0  # of a wall's length, for it to count as standing on its own footing
PAST_WALL = 6.0  # how far a footing runs on past the end of its wall


@dataclass(frozen=True, eq=False)
class RetainingWing:
    wing: Wing
    wall: Wall
    uprights: BarSpacing  # in the fill face
    front: BarSize
    cage: FootingCage
    demand: Demand
    on_haunch: HungLoad  # from the wall over the abutment's footing

    @property
    def footing(self) -> Footing:
        return self.cage.footing


def own_start(wing: Wing, main: Footing) -> float:
    """The s, in the wing's axes, of the edge of the abutment's footing."""
    if wing.u_back:
        return main.heel / main.axes.cos
    along = abs(main.ends[wing.haunch.outward > 0] - main.axes.s_of(wing.placement.point((0, 0, 0))))
    return along * main.axes.cos / wing.axes.cos if wing.flare else along


def _heights(outline: Outline, wing: Wing) -> tuple[float, float]:
    """Of the fill above the footing, at root and tip."""
    root = wing.grade - outline.base
    return root, max(root - wing.fall * wing.length, 0)


def _actions(calc: Section | None, outline: Outline, wing: Wing, fill: Fill, footing: Footing) -> Actions:
    actions, axes, length = Actions(calc, footing, ("toward the tip", "toward the root")), wing.axes, wing.length
    record, weight, (root, tip) = actions.record, outline.agency.materials.concrete_weight, _heights(outline, wing)

    def centroid(first: float, last: float) -> float:
        return length * (first + 2 * last) / (3 * (first + last))

    own = record.step("Footing", loads.block_weight)(footing.length, footing.width, footing.height, weight)
    actions.add("DC", axes.at(*footing.centre, footing.top), own)
    on_footing = max(length - footing.ends[0], 0)
    heights = [height - wing.fall * (length - on_footing) for height in (wing.heights[0], root)]
    wall = record.step("Wall over it", loads.wing_weight)(
        on_footing, wing.thickness, heights[0], wing.heights[1], weight
    )
    x = length - on_footing + centroid(heights[0], wing.heights[1]) * on_footing / length
    actions.add("DC", (x, -wing.thickness / 2, footing.top), wall)
    covered = footing.length if wing.u_back else on_footing  # the road runs on past the end of a U-back
    soil = record.step("Fill on the heel", loads.wing_weight)(covered, footing.heel, heights[1], tip, fill.weight)
    actions.add("EV", axes.at(footing.centre[0] if wing.u_back else x, footing.heel / 2, footing.top), soil)
    if has_traffic(outline):
        depth = fill.surcharge / fill.coefficient / fill.weight
        traffic = record.step("Traffic over the heel", loads.block_weight)(covered, footing.heel, depth, fill.weight)
        actions.add("LV", axes.at(footing.centre[0], footing.heel / 2, footing.top), traffic)
    whole = (on_footing, heights[1] + footing.height, tip + footing.height)
    for kind, name, q, p in (
        ("EH", "Earth", fill.weight * fill.coefficient, 0.0),
        ("LS", "Surcharge", 0.0, fill.surcharge * has_traffic(outline)),
    ):
        if (q or p) and on_footing:
            force = record.step(f"{name} on wall and footing", loads.tapered_force, "H")(q, p, *whole)
            lever = record.step("Its moment about the bottom", loads.tapered_base_moment)(q, p, *whole) / force
            along = record.step("And about the near end", loads.tapered_root_moment)(q, p, *whole) / force
            actions.add(kind, (length - on_footing + along, 0, footing.bottom + lever), H=force)
    if (gap := length - on_footing) > FOOT or (gap > 0 and wing.gap):
        name, part = f"{'half ' * wing.tied}the wall over the abutment's footing", gap / (1 + wing.tied)
        push = fill.push(record, name, (0, root), part, traffic=has_traffic(outline))
        actions.add("EH", (gap, 0, footing.top + push.earth_lever), H=push.earth)
        if push.surcharge:
            actions.add("LS", (gap, 0, footing.top + push.surcharge_lever), H=push.surcharge)
    return actions


def _trials(outline: Outline, wing: Wing, fill: Fill, main: Footing) -> Iterator[Trial]:
    rules, start, axes = outline.rules.footing, own_start(wing, main), wing.axes
    tip = max(axes.s_of((wing.length, y, 0)) for y in (0, -wing.thickness)) + PAST_WALL / axes.cos
    step = _LONGER if main.spread else round_up(main.spacing_limits[0])
    shortest = step + (0 if main.spread else 2 * main.pile_end)
    length, room = max(round_up(tip - start), shortest), max(rules.heels)
    room = outline.site.bridge.width / 2 - PAST_WALL if wing.u_back else room
    over, cases = fill.over(_heights(outline, wing)[0]), alone(outline.agency)
    bare = Footing(outline.site, axes, (start, start), (-wing.thickness, 0.0), 0, 0, main.top, main.height)
    heels = [each for each in projections(bare, rules.heels) if each <= room] or [min(rules.heels)]
    toes = projections(bare, rules.wing_toes)
    if min(rules.heels) < room < max(rules.heels):  # between two U-backs, the toe makes up what the heel cannot have
        heels, toes = [*heels, round_down(room, 3)], [*toes, round_up(2 * max(toes) - min(room, max(toes)) + 12, 3)]
    for more, toe, heel in product(range(_MORE_PILES + 1), toes, heels):
        footing = replace(
            bare, ends=(start, start + length + more * step), toe=toe, heel=heel, wall_height=min(wing.heights)
        )
        yield Trial(footing, partial(_actions, None, outline, wing, fill), cases, over)


def design_retaining_wing(
    calculation: Calculation, outline: Outline, wing: Wing, fill: Fill, main: Footing
) -> RetainingWing:
    """On the cheapest footing whose piles pass; or, if no bars will do for that one, the cheapest that has some."""
    if outline.flared and (climb := -wing.axes.sin / outline.site.fill_slope) > 0:
        calc = calculation.section(f"{wing.side.capitalize()} wing: the fill that slopes up behind it")
        fill = fill.rising(calc, math.degrees(math.atan(climb)))
    trials, usual = list(_trials(outline, wing, fill, main)), outline.spacings_in(wing.axes)

    def spacings(footing: Footing) -> Sequence[float]:
        """Of the wall's uprights, which the footing's cross bars follow. Empty if none lets those pass."""
        for each in (usual, [min(usual)]):
            _design(trial := Draft(), outline, wing, fill, footing, each)
            if not any(check.id.startswith("wing_footing.") for check in trial.failures):
                return each
        return ()

    sound = cheapest_sound(trials)
    found = spacings(footing := sound or least_unsound(trials))
    if sound and not found and (other := cheapest_sound(trials, takes_bars=lambda each: bool(spacings(each)))):
        footing, found = other, spacings(other)
    return _design(calculation, outline, wing, fill, footing, found or usual)


def _or_frost(calc: Section, agency: Agency, earth: Push, frost: float, height: float, usual: Bending) -> Bending:
    """The worse of the usual load, and that with ice at the top of the wall in place of the traffic."""
    factor = agency.load_factors.active_earth
    force = calc.given("Frost at the top of the strip, factored as the earth is", "H", frost, "kip", "NHDOT 6.5.2")
    moment = calc.step("Its moment", stems.moment)(force, height)
    iced = at_base(calc, agency, earth, "wing.frost", factor * force, (factor * moment, moment))
    return Bending(max(usual.Mu, iced.Mu), max(usual.Vu, iced.Vu), max(usual.Ms, iced.Ms))


def _design(
    calculation: Calculation, outline: Outline, wing: Wing, fill: Fill, footing: Footing, spacings: Sequence[float]
) -> RetainingWing:
    agency, side = outline.agency, wing.side
    name, (root, _) = f"{side.capitalize()} wing", _heights(outline, wing)
    calc = calculation.section(f"{name}: loads on its own footing, {feet_inches(footing.width)} wide")
    calc.remark("Places are from the middle of the footing's underside.")
    (actions := _actions(calc, outline, wing, fill, footing)).record_sums()
    (id, noun), over = footing.held_by, fill.over(root)
    calc, id = calculation.section(f"{name}: {footing.standing}"), f"wing_{id}.{side}"
    check_spacing(calc, footing, id, f"{name} {noun}")
    under = support(calc, footing, actions, actions.used(alone(agency)), over)
    factored = under.check(calc, id, f"{name} {noun}")
    service = support(calc, footing, actions, actions.used(unfactored()), over)
    demand = Demand(factored, service.greatest(calc, "s"), under.lateral, under.uplift)

    calc, gap = calculation.section(f"{name}: the wall, in a strip one foot long at its highest"), footing.ends[0]
    greatest, traffic = agency.reinforcement.greatest_spacing, has_traffic(outline)
    wall = wall_of(outline, wing, least_size(agency, wing.thickness, max(wing.heights), greatest))
    tallest = max(_heights(outline, wing))
    widened = FOOT * (1 + gap / (1 + wing.tied) / tallest)
    strip = calc.given("Widened for the wall over the abutment's footing", "L", widened, "ft")
    load = at_base(calc, agency, fill.push(calc, "the strip", (0, tallest), strip, traffic=traffic), wall.id)
    if wing.u_back and (frost := outline.rules.wing.frost):
        load = _or_frost(
            calc, agency, fill.push(calc, "it again", (0, tallest), strip, traffic=False), frost * strip, tallest, load
        )

    def share(size: BarSize) -> float:
        held = anchorage(agency, size)
        return min((footing.height - footing.mat) / held.hook(), held.share(min(wing.heights[0], tallest) - 6), 1)

    uprights = wall.sized(by_weight(agency.stem.sizes, spacings), share, load)
    wall.check(calc, uprights, share(uprights.size), load)
    how = "span" if wing.tied else "cantilever"
    calc.remark(f"Horizontal bars, {wall.skin} in each face. They {how} the {feet_inches(gap)} to the haunch.")
    w = calc.step("On their lowest foot", stems.wall_shear, "w")(
        agency.load_factors.active_earth,
        fill.coefficient * fill.weight * root * FOOT**2,
        agency.load_factors.surcharge,
        fill.surcharge * traffic * FOOT**2,
        0,
    )
    f, anchored, held = agency.load_factors, 1.0, Bending(0, 0, 0)
    if wing.tied:
        half = fill.push(calc, "half of that span, which the haunch takes", (0, root), gap / 2, traffic=traffic)
        anchored = anchorage(agency, wall.skin, top=True).share(embedment(wing))
        Vu = calc.step("Factored", stems.wall_shear)(f.active_earth, half.earth, f.surcharge, half.surcharge, 0)
        held = Bending(Vu * gap / 6, Vu, 0)  # at a fixed end
    flat = flat_member(
        outline, wing, BarSpacing(wall.skin, greatest), FOOT, wall.skin.area * FOOT / greatest * anchored
    )
    flat.flexure(
        calc, calc.step("Moment", stems.span_moment if wing.tied else loads.cantilever_moment)(w / FOOT, gap), "_flat"
    )
    wall.temperature(calc, BarSpacing(wall.skin, greatest), "horizontal bars")

    calc, id = calculation.section(f"{name}: its footing, in a strip one foot wide"), f"wing_footing.{side}"
    under.check_shear(calc, id, f"{name} footing")
    moments, front = under.moments(calc, service), min(agency.stem.sizes)
    zones = [
        hook_zone(-wall.inset(uprights.size), uprights.size, -1),
        (wall.inset(front) - wing.thickness, front.radius),
    ]
    cage = size_footing_cage(footing, moments, uprights, zones)
    check_footing_cage(calc, cage, moments, id, f"{name} footing")
    return RetainingWing(wing, wall, uprights, front, cage, demand, HungLoad(wing, root, held))
