"""Which type of abutment a bridge gets: the first in the agency's order of preference whose limits it meets."""

from collections.abc import Iterator
from dataclasses import dataclass

from ...details import units
from ..agencies.profile import TypeLimits
from ..design.record import Section
from ..design.site import Site

_SOURCE = "17.01-10"


@dataclass(frozen=True)
class Verdict:
    type: str
    ok: bool
    reasons: tuple[str, ...]


@dataclass(frozen=True)
class Selection:
    type: str
    verdicts: tuple[Verdict, ...]
    warnings: tuple[str, ...]
    needs_waiver: bool


def _against(what: str, value: float, limit: float, unit: str, where: str = "") -> tuple[bool, str]:
    ok = value <= limit + 1e-9
    shown = (units.to(value, unit), units.to(limit, unit))
    decimals = next((d for d in (2, 3, 4) if ok or round(shown[0], d) != round(shown[1], d)), 6)
    found, most = (f"{round(number, decimals):g} {unit}" for number in shown)
    return ok, f"{what} {found} {'is within' if ok else 'exceeds'} the limit of {most}{where} ({_SOURCE})."


def _findings(site: Site, limits: TypeLimits) -> Iterator[tuple[bool, str]]:
    bridge, foundation = site.bridge, site.given.foundation
    skew, material = abs(bridge.skew), bridge.girders.type
    if limits.skew is not None:
        yield _against("Skew", skew, limits.skew, "deg")
    if lengths := (limits.steel if material == "steel" else limits.concrete):
        share = min(skew / limits.skew, 1) if limits.skew else 0
        greatest = lengths[0] + (lengths[1] - lengths[0]) * share
        at_skew = f" at {min(skew, limits.skew or 0):g} deg" if lengths[0] != lengths[1] else ""
        yield _against("Bridge length", bridge.length, greatest, "ft", f" for {material}{at_skew}")
    if limits.movement is not None:
        yield _against("Thermal movement", site.movement(Section("")), limits.movement, "in")
    if limits.single_span is not None and len(bridge.spans) == 1:
        yield _against("Single span", bridge.length, limits.single_span, "ft")
    if limits.height is not None:
        yield _against("Height from grade to bottom of footing, about", _height(site), limits.height, "ft")
    if limits.pile_length is not None:
        least = f"{units.to(limits.pile_length, 'ft'):g} ft"
        if foundation.type != "steel-piles" or foundation.length is None:
            yield (
                False,
                f"It stands on steel H-piles of {least} or more, and the foundation is {foundation.type} (17.01-14).",
            )
        else:
            ok = foundation.length >= limits.pile_length
            length = f"{units.to(foundation.length, 'ft'):g} ft"
            verb = "meet" if ok else "are under"
            yield ok, f"The steel H-piles, {length} long, {verb} the least length of {least} (17.01-14)."


def _height(site: Site) -> float:
    """Of an integral abutment at this end, before it is sized. The design checks the height that is built."""
    if site.given.bottom_of_footing is not None:
        return max(z for _, z in site.deck.points) - site.given.bottom_of_footing
    rules = site.agency.full_integral
    return site.structure_depth + rules.least_gap + (site.given.footing.height or rules.footing_heights[0])


def _verdict(site: Site, name: str, limits: TypeLimits) -> Verdict:
    if limits.waiver:
        return Verdict(name, False, ("It has a deck joint, so it always needs a design waiver (17.01-9).",))
    findings = list(_findings(site, limits)) or [(True, "It has no limit of length or skew (17.01-9).")]
    ok = all(met for met, _ in findings)
    reasons = [reason for _, reason in sorted(findings, key=lambda finding: finding[0])]
    if ok and limits.confirm:
        reasons.append(f"Not checked here: confirm that {limits.confirm} (17.01-14).")
    return Verdict(name, ok, tuple(reasons))


def select(site: Site) -> Selection:
    verdicts = tuple(_verdict(site, name, limits) for name, limits in site.agency.selection.items())
    first = next((verdict for verdict in verdicts if verdict.ok), verdicts[-1])
    chosen = next((verdict for verdict in verdicts if verdict.type == site.given.type), first)
    warnings: list[str] = []
    if not chosen.ok:
        warnings.append(f"A {chosen.type} abutment needs a design waiver or approval here. {chosen.reasons[0]}")
    elif chosen is not first:
        warnings.append(
            f"A {first.type} abutment comes first in the hierarchy, so {chosen.type} needs a design waiver (17.01-10)."
        )
    return Selection(chosen.type, verdicts, tuple(warnings), needs_waiver=bool(warnings))
