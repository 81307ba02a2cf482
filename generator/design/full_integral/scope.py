"""What the full integral design refuses, and what it warns of."""

from ....details.lengths import feet_inches, inches, round_up
from ...project.problems import InputError, Problem
from ..site import Site
from .layout import Layout

_UNUSED = (
    "stem", "bearings", "bottom_of_footing", "ground", "finished_grade", "reactions.braking", "reactions.wind",
    "foundation.lateral_resistance", "foundation.batter",
)  # fmt: skip
_SHALLOWEST_CAGE = 12.0  # between the bottom flange and the seat: room for two bars through the web
_THINNEST_WING = 12.0
_SHORTEST_WING = 24.0
_STIRRUP_ROOM = 2.0  # for a stirrup and its tie, clear of the girder


def refuse_unhandled(site: Site) -> None:
    """Raises every reason at once why this abutment is outside what is built."""
    bridge, given, problems = site.bridge, site.given, list[Problem]()

    def refuse(key: str, message: str, remedy: str) -> None:
        problems.extend(site.refuse(key, message, remedy).problems)

    if bridge.girders.type != "steel":
        refuse(
            "bridge.girders.type",
            "a full integral abutment for prestressed beams is not built yet",
            "Only steel girders can be designed today",
        )
    if given.wings.type != "elephant-ear":
        refuse("wings.type", "U-back wings are not built yet", "Only elephant-ear wings can be designed today")
    if (greatest := site.agency.selection["full-integral"].skew) and abs(bridge.skew) > greatest:
        refuse(
            "bridge.skew",
            f"the full integral details stop at {greatest:g} deg of skew",
            "Use `type: auto` to see which type the manual calls for",
        )
    for key, what in (("stage_line", "staged construction is"), ("utilities", "utility blockouts are")):
        if site.file.given(f"bridge.{key}"):
            refuse(f"bridge.{key}", f"{what} not built yet", "Remove the key, and add that detail to the sheets in CAD")
    if given.foundation.type != "steel-piles":
        refuse("foundation.type", "a full integral abutment stands on steel H-piles", "Use `type: steel-piles`")
    else:
        for key, example in (("fixity_depth", "11.5 ft"), ("thermal_moment", "35 kip-ft")):
            if getattr(given.foundation, key) is None:
                remedy = f"Take it from a lateral pile analysis and add it, such as `{key}: {example}`"
                refuse(f"foundation.{key}", f"a full integral abutment needs `{key}`", remedy)
        if given.foundation.length and (given.foundation.fixity_depth or 0) >= given.foundation.length:
            refuse(
                "foundation.fixity_depth", "the point of fixity is below the tip of the pile", "Check it and `length`"
            )
    if problems:
        raise InputError(problems)


def refuse_unbuildable(layout: Layout) -> None:
    site, rules, girder, cos = layout.site, layout.rules, layout.girder, layout.axes.cos
    cover = layout.agency.reinforcement.cover
    if (room := site.structure_depth - girder.bottom_flange - rules.seat_depth) < _SHALLOWEST_CAGE:
        deeper = feet_inches(girder.depth + _SHALLOWEST_CAGE - room)
        raise site.refuse(
            "bridge.girders.depth",
            "the girder is too shallow for bars to pass its web below the approach slab seat",
            f"Use a depth of {deeper} or more",
        )
    if site.bridge.deck > rules.seat_depth - 2 * cover:
        raise site.refuse(
            "bridge.deck",
            "the deck reaches nearly down to the approach slab seat",
            f"Use {inches(rules.seat_depth - 2 * cover)} or less",
        )
    steel = max(girder.widest / 2, girder.web / 2 + rules.studs.length)
    if layout.overhang * cos < (least := round_up(steel + _STIRRUP_ROOM + cover)):
        raise site.refuse(
            "bridge.width",
            "the overhang leaves no room for a stirrup outside the exterior girder",
            f"Make it {feet_inches(least)} or more each side",
        )
    if layout.bay * cos < (least := girder.widest + 2 * rules.dowels.from_flange + rules.dowels.greatest_spacing):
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
    if not _THINNEST_WING <= wing.thickness <= layout.width:
        raise site.refuse(
            "wings.thickness",
            "a wing must hold two mats of bars and be no thicker than the backwall",
            f"Use {feet_inches(_THINNEST_WING)} to {feet_inches(layout.width)}",
        )
    if not _SHORTEST_WING <= wing.length <= 2 * rules.wing.greatest_length:
        raise site.refuse(
            "wings.length",
            "a wing of that length cannot hang from the backwall",
            f"Use {feet_inches(_SHORTEST_WING)} to {feet_inches(rules.wing.greatest_length)}",
        )


def warnings_for(layout: Layout) -> list[str]:
    site, found = layout.site, list[str]()
    if unused := [key for key in _UNUSED if site.file.given(f"abutments.{site.name}.{key}")]:
        found.append(f"These keys went unused, as a full integral abutment has no use for them: {', '.join(unused)}.")
    for wing in layout.wings:
        if wing.slope != layout.fill_slope:
            tip = feet_inches(layout.rules.wing.least_tip)
            found.append(
                f"The top of the {wing.side} wing falls at {wing.slope:g}:1, flatter than the fill, "
                f"to keep its tip {tip} high."
            )
    if (slab := site.given.approach_slab) and (slab.thickness or 0) > layout.thickest_slab:
        found.append(
            f"The approach slab is too thick for its seat. It is drawn {inches(layout.thickest_slab)} thick there, "
            "and weighed as given."
        )
    if layout.footing_form == "crowned":
        found.append(
            "The crown rises more than the limit, so the footing follows it. "
            "Consider a longitudinal joint or a semi-integral abutment (17.01-16)."
        )
    if site.eps_abutment == site.name and site.given.thermal_length is None:
        found.append(
            "Most of a single span's movement goes to the abutment with the EPS (17.01-15). "
            "Half is assumed here: give thermal_length to design for more."
        )
    return found
