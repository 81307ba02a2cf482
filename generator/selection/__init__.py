"""Which type of abutment a bridge gets: the first in the agency's order of preference whose limits it meets."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from ..agencies.profile import TypeLimits
from ..design.site import Site
from ..project.problems import one_of
from .criteria import Criterion, Departure, criteria

_NAMES: dict[Departure, str] = {"waiver": "a design waiver", "approval": "a design approval"}


@dataclass(frozen=True)
class Verdict:
    type: str
    ok: bool
    reasons: tuple[str, ...]
    criteria: tuple[Criterion, ...] = ()
    needs: tuple[Departure, ...] = ()  # to use this type here


@dataclass(frozen=True)
class Selection:
    type: str
    verdicts: tuple[Verdict, ...]
    warnings: tuple[str, ...]

    @property
    def chosen(self) -> Verdict:
        return next(verdict for verdict in self.verdicts if verdict.type == self.type)

    @property
    def passed_over(self) -> list[str]:
        """Why each type that comes before the chosen one is not allowed."""
        before = self.verdicts[: self.verdicts.index(self.chosen)]
        return [f"Not {verdict.type}: {verdict.reasons[0]}" for verdict in before if not verdict.ok]


def named(needs: tuple[Departure, ...]) -> str:
    return " and ".join(_NAMES[need] for need in needs)


def procedure(site: Site, needs: tuple[Departure, ...]) -> list[str]:
    """Who grants each."""
    by = {"waiver": site.agency.departures.waiver, "approval": site.agency.departures.approval}
    return [f"{_NAMES[need].capitalize()} comes from {by[need]}." for need in needs]


def _reasons(site: Site, found: tuple[Criterion, ...], limits: TypeLimits) -> Iterator[str]:
    """Those that rule the type out come first."""
    failed = [each.reason for each in found if each.ok is False]
    yield from failed
    yield from (each.reason for each in found if each.ok)
    if not found:
        yield f"It has no limit of length or skew ({site.agency.clauses.hierarchy})."
    unknown = [each.reason for each in found if each.ok is None] + [limits.confirm] * bool(limits.confirm)
    if unknown and not failed:
        listed = ", and ".join(filter(None, (", ".join(unknown[:-1]), unknown[-1])))
        yield f"Not checked here: confirm that {listed} ({site.agency.clauses.conditions})."


def _without_teeth(site: Site, name: str) -> bool:
    return name == "virginia" and site.given.joint.form != "tooth-joint"


def _verdict(site: Site, name: str, limits: TypeLimits, passes_over: bool) -> Verdict:
    """`passes_over` is whether a type that comes before this one is allowed."""
    if limits.waiver:
        reason = f"It has a deck joint, so it always needs a design waiver ({site.agency.clauses.hierarchy})."
        reasons, found, ok = (reason,), (), False
    else:
        found = criteria(site, limits)
        reasons, ok = tuple(_reasons(site, found, limits)), all(each.ok is not False for each in found)
    needs = {each.departure for each in found if each.ok is False}
    rules = site.agency.departures
    needs |= {"waiver"} if limits.waiver else set[str]()
    needs |= {rules.outside_limits} if (passes_over and rules.hierarchy) or site.bridge.pier_joints else set[str]()
    needs |= set[str]() if site.bridge.girders.parallel else {"approval"}
    needs |= {"approval"} if _without_teeth(site, name) else set[str]()
    return Verdict(name, ok, reasons, found, tuple(need for need in _NAMES if need in needs))


def _warnings(site: Site, chosen: Verdict, first: Verdict, passes_over: bool) -> Iterator[str]:
    limits, clauses, rules = site.agency.selection[chosen.type], site.agency.clauses, site.agency.departures
    name, departure = chosen.type.replace("virginia", "Virginia"), _NAMES[rules.outside_limits]
    title = limits.title[:1].upper() + limits.title[1:] or f"A {name} abutment"
    if limits.waiver:
        yield f"{title} has a deck joint, so it always needs a design waiver ({clauses.hierarchy})."
    elif not chosen.ok:
        yield f"{title}{',' * (',' in title)} needs {named(chosen.needs)} here. {chosen.reasons[0]}"
    if passes_over and chosen.ok and rules.hierarchy:
        first_choice = f"A {first.type} abutment comes first in the hierarchy"
        yield f"{first_choice}, so {name} needs {departure} ({clauses.limits})."
    if _without_teeth(site, chosen.type):
        yield "A Virginia abutment without a tooth joint needs a design approval (17.01-5)."
    if site.bridge.pier_joints:
        yield f"A deck joint at a pier needs {departure} ({clauses.hierarchy})."
    if not site.bridge.girders.parallel:
        yield f"With girders that are not parallel, any type needs a design approval ({clauses.limits})."


def _asked_for(site: Site, verdicts: Sequence[Verdict]) -> Verdict:
    """Of the types that `type` may mean, the first that is allowed, or else the one that breaks fewest limits."""
    asked, types = site.given.type, site.agency.selection
    meant = [each for each in verdicts if asked in (each.type, *types[each.type].also)]
    if not meant:
        message = f"{site.agency.manual} has no {asked} abutment"
        raise site.refuse("type", message, f"Use {one_of(['auto', *types])}")
    return min(meant, key=lambda each: sum(found.ok is False for found in each.criteria))


def select(site: Site) -> Selection:
    verdicts: list[Verdict] = []
    for name, limits in site.agency.selection.items():
        verdicts.append(_verdict(site, name, limits, passes_over=any(verdict.ok for verdict in verdicts)))
    first = next((verdict for verdict in verdicts if verdict.ok), verdicts[-1])
    chosen = first if site.given.type == "auto" else _asked_for(site, verdicts)
    warnings = _warnings(site, chosen, first, passes_over=verdicts.index(chosen) > verdicts.index(first))
    return Selection(chosen.type, tuple(verdicts), tuple(warnings))
