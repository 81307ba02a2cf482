"""The stem, and the fixed backwall on it, as cantilevers from the footing."""

from dataclasses import dataclass, replace

from ....details.bar_sizes import BarSize, BarSpacing
from ....details.lengths import FOOT
from ..code import joints, loads, stems
from ..girder_loads import presence
from ..record import Calculation, Section, lightest
from .actions import force_factor
from .footing import Footing
from .foundation import Loading
from .outline import Outline
from .stem_cage import pitch_for
from .walls import Bending, Wall, anchorage, at_base, by_weight, least_size

SHORT_OF_TOP = 4.0  # from the top of a wall to the end of its uprights
_LEAST_LEDGE = 30.0
CUT_STEP = 3.0  # uprights of differing heights are cut to a multiple of this


@dataclass(frozen=True)
class StemWall:
    wall: Wall
    back: BarSpacing  # as built
    front: BarSize
    backwall: BarSize | None


def _from_above(calc: Section, loading: Loading, height: float, back: float) -> tuple[float, tuple[float, float]]:
    outline, load, f = loading.outline, loading.carried, loading.outline.agency.load_factors
    seating, per_foot = outline.seating, FOOT / outline.length
    lever = calc.given("From the footing to the girders", "h", height + seating.bearing_height, "ft")
    e = calc.given("Bearings, in front of its middle", "e", (back + seating.front) / 2 - seating.bearing_line, "ft")
    found: list[tuple[float, float]] = []
    for state, (dead, surface, live, thermal, wind) in (
        ("factored", (f.dead, f.wearing_surface, f.live, force_factor(outline.agency), f.wind)),
        ("in service", (1, 1, 1, 1, 1)),
    ):
        pull = thermal * load.friction + live * load.braking + wind * load.wind * abs(outline.axes.sin)
        weight = dead * load.dead + surface * load.wearing_surface + live * load.on_stem
        H = calc.given(f"Bearing force, braking and wind on the strip, {state}", "H_top", pull * per_foot, "kip")
        P = calc.given(f"Dead and live load on it, {state}", "P", weight * per_foot, "kip")
        found.append((H, calc.step("Their moment", stems.top_moment)(H, lever, P, e)))
    return found[0][0], (found[0][1], found[1][1])


def _stem_load(calc: Section, loading: Loading) -> Bending:
    outline = loading.outline
    height, depth = (outline.highest(line) - outline.base for line in (outline.seating.top, outline.grade))
    calc.remark("Traffic is on the fill, as it is during construction. The compression in the stem is not counted on.")
    start = 0.0 if outline.deck_end.fixed_backwall else max(depth - height, 0)
    push = loading.fill.push(calc, "the strip", (start, depth), FOOT, traffic=True)
    return at_base(calc, outline.agency, push, "stem", *_from_above(calc, loading, height, outline.seating.back))


def dowel_share(outline: Outline, footing: Footing, size: BarSize) -> float:
    held, least = anchorage(outline.agency, size), outline.lowest(outline.seating.top) - outline.base
    return min((footing.height - footing.mat) / held.hook(), held.share(least - SHORT_OF_TOP - CUT_STEP), 1)


def has_ledge(outline: Outline) -> bool:
    """Whether the thick part under a buried slab's seat is high enough to develop bars of its own."""
    wall, stem = outline.deck_end.fixed_backwall, outline.backwall_base
    return bool(wall and wall.seat and min(wall.seat(s) - stem(s) for s in _stations(outline)) >= _LEAST_LEDGE)


def _stations(outline: Outline) -> list[float]:
    return [*outline.grade.breaks(*outline.ends), *outline.backwall_base.breaks(*outline.ends)]


def backwall_share(outline: Outline, size: BarSize) -> float:
    """At the top of the stem. Its uprights run down into that, and in a low one stop at the footing."""
    wall, stem = outline.deck_end.fixed_backwall, outline.backwall_base
    assert wall
    top = wall.seat if wall.seat and has_ledge(outline) else wall.top
    above = min(top(s) - stem(s) for s in _stations(outline)) - outline.agency.reinforcement.cover - 0.5
    return anchorage(outline.agency, size).share(min(outline.lowest(stem) - outline.base - CUT_STEP - 1, above))


def _wheels(calc: Section, outline: Outline, depth: float, thickness: float) -> tuple[float, tuple[float, float]]:
    """An axle brakes on the front edge of the backwall's top. Its compression is not counted on."""
    agency, site = outline.agency, outline.site
    if agency.stem.wheels_spread:
        factors = presence(site, round(loads.lanes(site.bridge.clear_width)))
        lanes, length = max(factors, key=lambda n: n * factors[n]), site.ends[1] - site.ends[0]
        P = FOOT * calc.step("An axle in each lane, on top", stems.wheels_along, key="backwall.live_load")(
            factors[lanes], lanes, agency.conventional.axle, agency.stem.impact, agency.lane_load, thickness, length
        )
    else:
        P = calc.step("An axle on top, on the strip, with impact", stems.axle_on_strip)(
            agency.multiple_presence[0], agency.conventional.axle * (1 + agency.deck_extension.loads.impact), depth
        )
    H = calc.step("Its braking", stems.braking_of)(P)
    M = calc.step("Their moment, unfactored", stems.top_moment)(H, depth, P, thickness / 2)
    return agency.load_factors.live * H, (agency.load_factors.live * M, M)


def _backwall_sections(calc: Section, loading: Loading, skin: BarSize) -> list[tuple[Wall, Bending]]:
    outline, wall = loading.outline, loading.outline.deck_end.fixed_backwall
    if not wall:
        return []
    places = [("backwall", "Backwall", wall.back - wall.front, outline.backwall_base)]
    if wall.seat and has_ledge(outline):
        places = [
            ("backwall", "Backwall", outline.seating.back - wall.front, outline.backwall_base),
            ("backwall.upper", "Backwall, over the seat", wall.back - wall.front, wall.seat),
        ]
    found: list[tuple[Wall, Bending]] = []
    for id, name, thickness, base in places:
        depth = max(outline.grade(s) - base(s) for s in _stations(outline))
        push = loading.fill.push(calc, f"the {name.lower()}", (0, depth), FOOT, traffic=True)
        wheels = _wheels(calc, outline, depth, thickness) if wall.in_roadway else (0.0, (0.0, 0.0))
        bending = at_base(calc, outline.agency, push, id, *wheels)
        found.append((Wall(id, name, outline.agency, thickness, depth, skin), bending))
    return found


def _check_seat_wall(calc: Section, loading: Loading, made: StemWall, back: float) -> None:
    """At the bottom of the trough, where it is deepest."""
    outline, seating = loading.outline, loading.outline.seating
    depth = max(seating.top(s) - outline.backwall_base(s) for s in _stations(outline))
    Vu, (Mu, Ms) = _from_above(calc, loading, depth, back)
    wall = replace(
        made.wall, id="stem.seat_wall", name="Stem, at the trough", thickness=back - seating.front, height=depth
    )
    share = anchorage(outline.agency, made.front).share(
        min(depth, outline.lowest(outline.backwall_base) - outline.base) - 6
    )
    wall.check(calc, replace(made.back, size=made.front), share, Bending(Mu, Vu, Ms))


def design_stem_wall(calculation: Calculation, loading: Loading, footing: Footing) -> StemWall:
    outline, agency, rules = loading.outline, loading.outline.agency, loading.outline.rules
    calc, greatest = (
        calculation.section("Stem, in a strip one foot long at its highest"),
        agency.reinforcement.greatest_spacing,
    )
    height, width = outline.highest(outline.seating.top) - outline.base, outline.seating.width
    wall, load = (
        Wall("stem", "Stem", agency, width, height, least_size(agency, width, height, greatest)),
        _stem_load(calc, loading),
    )
    upper = (
        calculation.section("Backwall, in a strip one foot long") if outline.deck_end.fixed_backwall else Section("")
    )
    sections = _backwall_sections(upper, loading, wall.skin)

    def backwall(calc: Section, bars: BarSpacing) -> None:
        for each, bending in sections:
            each.check(calc, bars, backwall_share(outline, bars.size), bending)

    def with_backwall(bars: BarSpacing) -> StemWall:
        """The backwall's uprights stand beside the stem's, at the same spacing."""
        options = (replace(bars, size=size) for size in sorted(rules.sizes))
        size = lightest(options, lambda trial, each: backwall(trial.section(""), each)).size if sections else None
        return StemWall(wall, bars, wall.skin, size)

    def check(stem: Section, above: Section, made: StemWall) -> None:
        wall.check(stem, made.back, dowel_share(outline, footing, made.back.size), load)
        wall.temperature(stem, replace(made.back, size=made.front), "front bars")
        if made.backwall:
            backwall(above, replace(made.back, size=made.backwall))

    pinned = outline.site.given.design.stem_bars
    nominal = [pinned] if pinned else by_weight(rules.sizes, outline.upright_spacings)
    options = (with_backwall(replace(bars, spacing=pitch_for(outline, bars))) for bars in nominal)
    made = lightest(options, lambda trial, each: check(trial.section(""), trial.section(""), each))
    check(calc, upper, made)
    held = calc.step("Shear friction across the joint at the footing, which has no key", joints.rough_joint)(
        agency.resistance.shear,
        agency.materials.substructure_concrete.strength,
        FOOT * width,
        wall.member(made.back, dowel_share(outline, footing, made.back.size)).steel,
        agency.materials.bar_yield,
    )
    calc.check("stem.joint", "Stem: construction joint", load.Vu, held, "kip", "AASHTO 5.8.4; VDOT 17.03-33")
    if trough := outline.deck_end.trough:
        _check_seat_wall(calculation.section("Stem, in front of the trough"), loading, made, trough.front)
    return made
