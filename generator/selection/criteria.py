"""The questions of the selection algorithm, each put to one end of a bridge for one type of abutment."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import pairwise
from typing import Literal

from ...details import units
from ...details.lengths import round_up
from ...details.spacing import evenly
from ..agencies.selection import SizeLimits, TypeLimits
from ..design.cap_heights import bearing_gap, berm_drop, cap_height, cap_rules
from ..design.record import Section
from ..design.site import Site
from ..design.wing_lengths import needed_length
from ..project.road import profile_elevation

Departure = Literal["waiver", "approval"]

NOT_GIVEN = "not given"
_OTHER_PILES = "A waiver must show that the design works with shorter piles, other piles or pre-boring."
_QUESTIONS = {  # by key of the project file's `conditions`: a name, and what holds if the answer is yes
    "scour_within_piles": ("Scour within the piles' limits", "scour stays within the limits of the piles"),
    "bent_tolerances": ("Piles drive to bent tolerances", "the piles can be driven to pile bent tolerances"),
    "one_row_suffices": ("One row of piles suffices", "one row of piles can take the lateral forces"),
    "skew_forces_resisted": ("Forces of the skew resisted", "the substructure can take the lateral forces of the skew"),
}


@dataclass(frozen=True)
class Criterion:
    """Where the project file does not say, `ok` is None and `reason` is a clause: what to confirm."""

    name: str
    value: str
    limit: str
    ok: bool | None
    reason: str
    departure: Departure = "waiver"


def _figures(value: float, limit: float, unit: str, ok: bool) -> tuple[str, str]:
    """With enough decimals that a value past its limit never reads as equal to it."""
    shown = (units.to(value, unit), units.to(limit, unit))
    decimals = next((d for d in (2, 3, 4) if ok or round(shown[0], d) != round(shown[1], d)), 6)
    found, bound = (f"{round(number, decimals):.10g} {unit}" for number in shown)
    return found, bound


def _at_most(
    site: Site, name: str, value: float, limit: float, unit: str, where: str = "", what: str = ""
) -> Criterion:
    ok = value <= limit + 1e-9
    found, most = _figures(value, limit, unit, ok)
    clause = site.agency.clauses.limits
    reason = f"{what or name} {found} {'is within' if ok else 'exceeds'} the limit of {most}{where} ({clause})."
    return Criterion(name, found, most, ok, reason)


def _at_least(site: Site, name: str, value: float | None, limit: float, clause: str) -> Criterion:
    """`clause` has a place for the limit."""
    if value is None:
        least = _figures(limit, limit, "ft", ok=True)[1]
        return Criterion(name, NOT_GIVEN, f"{least} min.", None, clause.format(least))
    ok = value >= limit - 1e-9
    found, least = _figures(value, limit, "ft", ok)
    reason = (
        f"{name}, {found}, {'meets' if ok else 'is under'} the least of {least} ({site.agency.clauses.conditions})."
    )
    return Criterion(name, found, f"{least} min.", ok, reason if ok else f"{reason} {_OTHER_PILES}")


def _yes(answer: bool) -> str:
    return "yes" if answer else "no"


def _unit(site: Site) -> tuple[float, ...]:
    """The spans from this abutment to the first joint in the deck, or to the other abutment."""
    spans = site.bridge.spans
    parts = [spans[a:b] for a, b in pairwise((0, *sorted(set(site.bridge.pier_joints)), len(spans)))]
    return parts[0 if site.name == "A" else -1]


def _movement(site: Site) -> float:
    whole = site.movement(Section(""))
    return whole if site.given.thermal_length is not None else whole * sum(_unit(site)) / site.bridge.length


def _height(site: Site, limits: TypeLimits) -> float:
    """Of an integral abutment at this end, before it is sized. The design checks the height that is built."""
    if site.given.bottom_of_footing is not None:
        return max(z for _, z in site.deck.points) - site.given.bottom_of_footing
    if limits.form == "pile-cap":
        return site.structure_depth + bearing_gap(site) + _wall_height(site, limits)
    rules = site.agency.full_integral
    return site.structure_depth + rules.least_gap + (site.given.footing.height or rules.footing_heights[0])


def _sizes(site: Site, limits: SizeLimits, curved: bool = False) -> Iterator[Criterion]:
    of_girders = " for curved girders" * curved
    skew, material, spans = abs(site.bridge.skew), site.bridge.girders.material, _unit(site)
    if limits.skew is not None:
        yield _at_most(site, "Skew", skew, limits.skew, "deg", of_girders)
    if lengths := (limits.steel if material == "steel" else limits.concrete):
        skew = max(skew, abs(site.framing.other.axes.skew))  # the length is that of the whole deck
        share = min(skew / limits.skew, 1) if limits.skew else 0
        greatest = lengths[0] + (lengths[1] - lengths[0]) * share
        at_skew = f" at {min(skew, limits.skew or 0):g} deg" if lengths[0] != lengths[1] else ""
        name = "Length to the joint" if site.bridge.pier_joints else "Bridge length"
        yield _at_most(site, name, sum(spans), greatest, "ft", f" for{' curved' * curved} {material}{at_skew}")
    elif curved:
        reason = f"It is not for curved {material} girders ({site.agency.clauses.limits})."
        yield Criterion("Material of curved girders", material, f"not {material}", False, reason)
    if limits.movement is not None:
        yield _at_most(site, "Thermal movement", _movement(site), limits.movement, "in", of_girders)
    if limits.single_span is not None and len(spans) == 1:
        yield _at_most(site, "Single span", spans[0], limits.single_span, "ft")


def _wall_height(site: Site, limits: TypeLimits) -> float:
    """From the seats down to the footing, or to the bottom of a cap, before it is sized."""
    given, capped = site.given, limits.form == "pile-cap"
    seat = min(z for _, z in site.deck.points) - site.structure_depth
    footing = 0 if capped else given.footing.height or min(site.agency.stem.footing.heights)
    if given.bottom_of_footing is not None:
        return seat - given.bottom_of_footing - footing
    if capped:
        return cap_height(site, limits, seat)
    below_grade = 0 if given.finished_grade is None else seat - given.finished_grade
    return given.stem.height or max(site.agency.stem.height, below_grade)


def _wing_length(site: Site, limits: TypeLimits) -> float:
    """The longer of the two, before the abutment is sized."""
    site, rules = replace(site, variant=limits, defaults={}), cap_rules(site)
    top = max(z for _, z in site.deck.points)
    berm = top - site.structure_depth - bearing_gap(site) - berm_drop(site, _wall_height(site, limits))
    rise = top - (berm if site.given.finished_grade is None else site.given.finished_grade)
    needed = (
        needed_length(Section(""), site, way, rise, min(rules.widths), site.overhangs[way > 0]) for way in (-1, 1)
    )
    return site.given.wings.length or round_up(max(needed), site.agency.wings.step)


def _proportions(site: Site, limits: TypeLimits, sizes: SizeLimits) -> Iterator[Criterion]:
    bridge, girders = site.bridge, site.bridge.girders
    if sizes.height is not None:
        what = "Height from grade to bottom of footing, about"
        yield _at_most(site, "Height, about", _height(site, limits), sizes.height, "ft", what=what)
    if sizes.wall_height is not None:
        yield _at_most(site, "Height under the seats", _wall_height(site, limits), sizes.wall_height, "ft")
    if sizes.wing_length is not None:
        yield _at_most(site, "Length of a wing", _wing_length(site, limits), sizes.wing_length, "ft")
    if sizes.grade is not None:
        road, places = site.file.project.roadway, evenly(bridge.begin, bridge.end, 41)
        grades = ((profile_elevation(road, b) - profile_elevation(road, a)) / (b - a) for a, b in pairwise(places))
        yield _at_most(site, "Grade", max(map(abs, grades)), sizes.grade, "%")
    for name, value, most, unit in (
        ("Longest span", max(bridge.spans), sizes.span, "ft"),
        ("Depth of the girders", girders.depth, sizes.girder_depth, "in"),
        ("Depth of concrete beams", girders.depth, sizes.beam_depth if site.prestressed else None, "in"),
        ("Length of the abutment", site.ends[1] - site.ends[0], sizes.abutment_length, "ft"),
    ):
        if most is not None:
            yield _at_most(site, name, value, most, unit)


def _facts(site: Site, limits: TypeLimits) -> Iterator[Criterion]:
    given, clauses = site.given, site.agency.clauses

    def fact(name: str, found: str, wanted: str, ok: bool, clause: str = clauses.limits) -> Criterion:
        reason = f"{name}: {found}{'' if ok else f', where it takes {wanted}'} ({clause})."
        return Criterion(name, found, wanted, ok, reason)

    if limits.steel_piles:
        yield fact("Foundation", given.foundation.type, "steel-piles", given.foundation.type == "steel-piles")
    if limits.pile_yield:
        found = given.foundation.yield_strength or site.agency.piles.yield_strength
        yield fact("Pile steel", f"{found:g} ksi", f"{limits.pile_yield:g} ksi min.", found >= limits.pile_yield)
    if limits.spans:
        count = "one" if len(site.bridge.spans) == 1 else "several"
        yield fact("Number of spans", count, limits.spans, count == limits.spans)
    if limits.parallel_ends:
        ok = abs(site.framing.other.axes.skew - site.axes.skew) < 0.5
        yield fact("Abutments parallel", _yes(ok), "yes", ok)
    if limits.only_if_cheaper:
        answer, name = given.conditions.encased_is_cheaper, "Cheaper than a sill, by cost data"
        if answer is None and given.type != "auto":
            yield Criterion(name, NOT_GIVEN, "yes", None, "cost data show it to be cheaper than a sill abutment")
        else:
            yield fact(name, NOT_GIVEN if answer is None else _yes(answer), "yes", bool(answer), clauses.conditions)


def _girders(site: Site, limits: TypeLimits) -> Iterator[Criterion]:
    girders = site.bridge.girders
    if girders.adjacent:
        kind = girders.type.replace("-", " ")
        fits = "has a stub form for" if limits.slab_units else "is not for"
        reason = f"It {fits} {kind}s ({site.agency.clauses.slab_units})."
        yield Criterion(
            "Voided slabs or box beams",
            kind,
            "allowed" if limits.slab_units else "not allowed",
            limits.slab_units,
            reason,
        )
    if limits.straight:
        ok = girders.parallel and not girders.curved
        state = "curved" if girders.curved else "straight and parallel" if ok else "not parallel"
        reason = f"The girders are {state} ({site.agency.clauses.conditions})."
        yield Criterion("Girders straight and parallel", _yes(ok), "yes", ok, reason, "approval")


def _piles(site: Site, limits: TypeLimits) -> Iterator[Criterion]:
    foundation, conditions = site.given.foundation, site.given.conditions
    if limits.pile_length is not None:
        steel = foundation.type == "steel-piles" and foundation.length is not None
        ok = steel and (foundation.length or 0) >= limits.pile_length
        length, least = _figures(foundation.length or 0, limits.pile_length, "ft", ok)
        reason = (
            f"The steel H-piles, {length} long, {'meet' if ok else 'are under'} the least length of {least}"
            if steel
            else f"It stands on steel H-piles of {least} or more, and the foundation is {foundation.type}"
        )
        reason = f"{reason} ({site.agency.clauses.conditions})." + ("" if ok else f" {_OTHER_PILES}")
        yield Criterion("Steel H-piles", length if steel else foundation.type, f"{least} min.", ok, reason)
    if limits.loose_depth is not None:
        clause = "{} of fill or loose material lies under the footing"
        yield _at_least(site, "Fill or loose material", conditions.loose_depth, limits.loose_depth, clause)
    if limits.penetration is not None:
        clause = "the piles reach {} into undisturbed soil"
        yield _at_least(site, "Penetration of undisturbed soil", conditions.penetration, limits.penetration, clause)


def _answers(site: Site, limits: TypeLimits) -> Iterator[Criterion]:
    for key in limits.conditions:
        name, clause = _QUESTIONS[key]
        answer: bool | None = getattr(site.given.conditions, key)
        if answer is None:
            yield Criterion(name, NOT_GIVEN, "yes", None, clause)
        else:
            says = "confirms" if answer else "denies"
            reason = f"The project file {says} that {clause} ({site.agency.clauses.conditions})."
            yield Criterion(name, _yes(answer), "yes", answer, reason)


def criteria(site: Site, limits: TypeLimits) -> tuple[Criterion, ...]:
    curved = limits.curved if site.bridge.girders.curved else None
    sizes = _sizes(site, curved or limits, bool(curved))
    others = (*_girders(site, limits), *_piles(site, limits), *_facts(site, limits), *_answers(site, limits))
    found = (*sizes, *_proportions(site, limits, curved or limits), *others)
    usual = site.agency.departures.outside_limits
    return tuple(replace(each, departure=usual) if each.departure == "waiver" else each for each in found)
