"""What the full integral design refuses, and what it warns of."""

from collections.abc import Sequence

from ....details.lengths import feet_inches, inches, round_up
from ...project.problems import InputError, Problem
from ..backwall.scope import fit_warnings, movement_warnings, refuse_girders
from ..record import Calculation, Check
from ..site import Site
from .layout import Layout
from .wings import Ear, StandingEar, UBack

_UNUSED = (
    "stem", "bearings", "bottom_of_footing", "finished_grade", "reactions.braking", "reactions.wind",
    "foundation.lateral_resistance", "foundation.batter", "foundation.uplift_resistance", "footing.toe", "footing.heel",
    "backfill.pressure_coefficient", "design.stem_bars", "design.haunch_stirrups", "design.extension_bars",
)  # fmt: skip
_THINNEST_WING = 12.0
_HOLDING_WINGS = ("wing.", "overhang.", "end_bay.")
_THICKEST_U_BACK = 36.0
_SHORTEST_WING = 24.0


def refuse_unhandled(site: Site) -> None:
    """Raises every reason at once why this abutment is outside what is built."""
    bridge, given, problems = site.bridge, site.given, list[Problem]()

    def refuse(key: str, message: str, remedy: str) -> None:
        problems.extend(site.refuse(key, message, remedy).problems)

    if site.given.wings.type == "flared":
        refuse("wings.type", "this abutment has no flared wing", "Use elephant-ear, u-back or alternate")

    if (greatest := site.agency.selection["full-integral"].skew) and abs(bridge.skew) > greatest:
        refuse(
            "bridge.skew",
            f"the full integral details stop at {greatest:g} deg of skew",
            "Use `type: auto` to see which type the manual calls for",
        )
    if given.foundation.type != "steel-piles":
        refuse("foundation.type", "a full integral abutment stands on steel H-piles", "Use `type: steel-piles`")
    else:
        for key, example in (("fixity_depth", "11.5 ft"), ("thermal_moment", "35 kip-ft")):
            if getattr(given.foundation, key) is None and not given.foundation.soil:
                remedy = f"Take it from a lateral pile analysis, such as `{key}: {example}`; or give the `soil`"
                refuse(f"foundation.{key}", f"a full integral abutment needs `{key}`", remedy)
        if given.foundation.length and (given.foundation.fixity_depth or 0) >= given.foundation.length:
            refuse(
                "foundation.fixity_depth", "the point of fixity is below the tip of the pile", "Check it and `length`"
            )
    if problems:
        raise InputError(problems)


def refuse_unbuildable(layout: Layout) -> None:
    site, rules, girder, cos = layout.site, layout.rules, layout.girder, layout.axes.cos
    refuse_girders(layout)
    if min(site.bays) * cos < (
        least := girder.bottom_width + 2 * rules.dowels.from_flange + rules.dowels.greatest_spacing
    ):
        raise site.refuse(
            "bridge.girders.spacing",
            "there is no room for dowels between the girders",
            f"Space them {feet_inches(least)} or more",
        )
    if layout.centre >= layout.girder_end:
        raise site.refuse(
            "width",
            "in that width the girders stop short of the centreline, where their supports stand",
            f"Use {' or '.join(map(feet_inches, rules.widths))}, or leave it out",
        )
    if layout.footing_height <= max(layout.agency.piles.embedment, rules.dowels.embedment):
        heights = f"{feet_inches(min(rules.footing_heights))} to {feet_inches(max(rules.footing_heights))}"
        raise site.refuse(
            "footing.height", "the piles and dowels would pass through that footing", f"Use {heights}, or leave it out"
        )
    wing = layout.wings[0]
    thickest = _THICKEST_U_BACK if isinstance(wing, UBack) else layout.width
    if not _THINNEST_WING <= wing.thickness <= thickest:
        raise site.refuse(
            "wings.thickness",
            "a wing must hold two mats of bars and be no thicker than the backwall",
            f"Use {feet_inches(_THINNEST_WING)} to {feet_inches(thickest)}",
        )
    if not _SHORTEST_WING <= wing.length <= 2 * layout.longest_wing:
        raise site.refuse(
            "wings.length",
            "a wing of that length cannot hang from the backwall",
            f"Use {feet_inches(_SHORTEST_WING)} to {feet_inches(layout.longest_wing)}",
        )


def refuse_unbendable(layout: Layout, calculation: Calculation) -> None:
    for check in calculation.failures:
        if check.id == "wing.bend":
            message = f"the wing's main bars cannot be bent round inside a wing {inches(layout.wing_thickness)} thick"
            thicker = feet_inches(round_up(layout.wing_thickness + check.demand - check.capacity))
            raise layout.site.refuse("wings.thickness", message, f"Use {thicker} or more, or pin smaller bars")


def _unused(layout: Layout) -> list[str]:
    keys = [*_UNUSED, *(() if isinstance(layout.wings[0], UBack) else ("wings.pressure_coefficient",))]
    given = layout.site.given.foundation
    keys += ["foundation.soil"] * (given.fixity_depth is not None and given.thermal_moment is not None)
    keys += ("design.studs", "design.bolt", "design.plate_a") if layout.prestressed else ()
    return keys


def warnings_for(layout: Layout, failures: Sequence[Check]) -> list[str]:
    site = layout.site
    found = site.unused(_unused(layout))
    for wing in layout.wings:
        needed = layout.fill_slope * (wing.top_at(wing.length) - layout.hinge(wing.root) + layout.rules.berm_drop)
        if isinstance(wing, UBack) and (more := round_up(needed - wing.length - wing.beside_backwall)) > 1:
            found.append(
                f"Rising at {layout.fill_slope:g}:1 from the berm, the fill needs {feet_inches(more)} more than the "
                f"{wing.side} wing retains. Add a free-standing wall, or steepen the fill (17.04-1)."
            )
        if isinstance(wing, Ear) and wing.fall != 1 / layout.fill_slope:
            tip = feet_inches(layout.rules.wing.least_tip)
            found.append(
                f"The top of the {wing.side} wing falls at {1 / wing.fall:g}:1, flatter than the fill, "
                f"to keep its tip {tip} high."
            )
    if isinstance(layout.wings[0], StandingEar) and any(check.id.startswith("extension.") for check in failures):
        found.append("The footing cannot hold an alternate wing this large. Shorten it, or use `type: elephant-ear`.")
    if isinstance(layout.wings[0], UBack) and any(check.id.startswith(_HOLDING_WINGS) for check in failures):
        found.append(
            "U-back wings are designed for full passive pressure. Shorten them, or give `wings.pressure_coefficient` "
            "if your geotechnical engineer finds that less can act."
        )
    found += fit_warnings(layout)
    if layout.footing_form == "crowned":
        found.append(
            "The crown rises more than the limit, so the footing follows it. "
            "Consider a longitudinal joint or a semi-integral abutment (17.01-16)."
        )
    return found + movement_warnings(site)
