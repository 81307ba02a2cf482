"""What the design of a semi-integral backwall refuses, and what it warns of."""

from collections.abc import Sequence

from ....details.lengths import feet_inches, inches, round_up
from ...project.problems import InputError, Problem
from ..backwall.scope import fit_warnings, movement_warnings, refuse_girders
from ..members import Anchorage
from ..record import Check
from ..site import Site
from .cage import MovingCage
from .layout import Layout

_THICKEST = 36.0
_LOWEST_BELOW_SLAB = 11.0  # holds a closed stirrup with a bar in each corner
_LEAST_GAP = 0.125
_HIGHEST_FIRST_HOLE = 6.0


def thicknesses(site: Site) -> list[float]:
    rules = site.agency.semi_integral
    return sorted(rules.concrete_widths if site.prestressed else rules.steel_widths)


def refuse_unhandled(site: Site) -> None:
    """Raises every reason at once why this abutment is outside what is built."""
    problems, least = list[Problem](), thicknesses(site)[0]

    def refuse(key: str, message: str, remedy: str) -> None:
        problems.extend(site.refuse(key, message, remedy).problems)

    if abs(site.bridge.skew) > (greatest := site.detailed_skew):
        message = f"the semi-integral details stop at {greatest:g} deg of skew"
        refuse("bridge.skew", message, "Use `type: auto` to see which type the manual calls for")
    if site.given.bearings.fixed:
        message = "a semi-integral backwall moves with the deck, and is designed here only on bearings that let it"
        refuse("bearings.fixed", message, "Remove the key, and fix the bridge at a pier")
    if site.given.width and not least <= site.given.width <= max(_THICKEST, least):
        message = "a semi-integral backwall of that thickness cannot hold the girders and leave room for their seats"
        refuse("width", message, f"Use {feet_inches(least)} to {feet_inches(max(_THICKEST, least))}, or leave it out")
    if problems:
        raise InputError(problems)


def refuse_unbuildable(layout: Layout) -> None:
    refuse_girders(layout)
    for lacking, message in (
        (_LEAST_GAP - layout.least_gap, "on this grade the end of a girder would dip below the backwall"),
        (_LOWEST_BELOW_SLAB - layout.below_slab, "at the low edge of the deck the backwall cannot hold its stirrups"),
    ):
        if lacking > 0:
            higher = inches(round_up(layout.seating.bearing_height + lacking, 0.5))
            raise layout.site.refuse("bearings.height", message, f"Use {higher} or more")


def warnings_for(cage: MovingCage, failures: Sequence[Check]) -> list[str]:
    layout, site, agency = cage.layout, cage.layout.site, cage.layout.agency
    found = fit_warnings(layout) + movement_warnings(site)
    ties = {"deck": layout.standard.deck_tie} | (
        {"approach slab": layout.standard.slab_tie} if site.given.approach_slab else {}
    )
    for into, size in ties.items():
        needed = Anchorage(agency, agency.materials.backwall_concrete.strength, size, top=False).development()
        if cage.tie_reach < needed:
            found.append(
                f"The backwall is too low to be sure of developing its {size} ties to the {into}: they may run only "
                f"{inches(cage.tie_reach)} of {inches(needed)} below the seat. No check counts on them."
            )
    if not layout.prestressed and cage.first_hole > _HIGHEST_FIRST_HOLE:
        found.append(
            f"The lowest web hole is {inches(cage.first_hole)} above the flange, where 17.03-25 allows "
            f"{inches(_HIGHEST_FIRST_HOLE)}, so that its bar stays in the backwall at the low edge of the deck."
        )
    if any(check.id.startswith(("corner.", "backwall.pull_out")) for check in failures):
        found.append(
            "The backwall's acute corner cannot carry the buttress force, which grows with the bridge's width and "
            "skew. Give a greater `width`, or use a type whose backwall does not move (17.01)."
        )
    return found
