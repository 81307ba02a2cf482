"""What the design of an abutment on one row of piles refuses, and what it warns of."""

import math
from collections.abc import Collection, Iterator

from ....details.lengths import feet_inches, inches, round_up
from ...agencies.selection import Variant
from ...project.problems import InputError
from ..cap_heights import cap_rules
from ..site import Site
from ..stem.bearings import PAD_KEYS
from .layout import OVER_PILES, Layout

_GREATEST_SKEW = 45.0
_WIDTHS, _WINGS, _WING_LENGTHS = (30.0, 60.0), (15.0, 36.0), (36.0, 300.0)
_TALLEST = 180.0
_THICKEST_PAD = 1.5
_UNUSED = (
    "footing.toe", "footing.heel", "stem.width", "joint.form", "joint.capacity", "reactions.erection",
    "reactions.braking", "reactions.wind", "foundation.batter", "foundation.uplift_resistance",
    "foundation.front_lateral_resistance", "bearings.type", "bearings.fixed", "design.backwall_bars",
    "design.overhang_bars", "design.backwall_stirrups", "design.wing_stirrups", "design.stem_bars",
    "design.haunch_stirrups", "design.extension_bars", "design.dowels", "design.studs", "design.bolt",
    "design.plate_a", "design.eps", *PAD_KEYS,
)  # fmt: skip


def _problems(site: Site, variant: Variant) -> Iterator[tuple[str, str, str]]:
    given, foundation, rules = site.given, site.given.foundation, cap_rules(site)
    if foundation.type != "steel-piles":
        stems = any(each.form != "pile-cap" for each in site.agency.selection.values())
        remedy = f"Use steel-piles, or another {'type' if stems else 'agency'}"
        yield "foundation.type", "this abutment stands on one row of steel H-piles", remedy
    elif variant.seat == "rigid" and rules.piles.bending and not foundation.soil:
        remedy = "Give the `soil`; or `fixity_depth` and `thermal_moment`, from a lateral analysis with a fixed head"
        if foundation.fixity_depth is None or foundation.thermal_moment is None:
            yield "foundation.soil", f"{site.agency.manual} needs the bending in the piles", remedy
    elif (
        (variant.seat == "sliding" or variant.encased) and foundation.lateral_resistance is None and not foundation.soil
    ):
        remedy = "Take it from the geotechnical report, such as `lateral_resistance: 20 kip`; or give the `soil`"
        yield "foundation.lateral_resistance", f"{variant.title} needs `lateral_resistance`", remedy
    if abs(site.axes.skew) > _GREATEST_SKEW:
        yield (
            "bridge.skew",
            f"these details stop at {_GREATEST_SKEW:g} deg of skew",
            "Use an abutment with a deck joint",
        )
    if given.wings.type == "alternate":
        yield "wings.type", "the alternate wing is Virginia's", "Use elephant-ear, flared or u-back"
    if given.footing.height and given.bottom_of_footing is not None:
        yield "footing.height", "`bottom_of_footing` also sets the height of the cap", "Remove one of the two"
    if given.design.piles is not None and given.design.piles < 3:
        yield "design.piles", "a cap is designed as continuous over its piles", "Give 3 or more"
    if (bars := given.design.footing_bars) and bars.count != 4:
        yield "design.footing_bars", "the cap has four bars in its bottom, two on each side of the piles", "Give 4"
    for key, value, (least, most) in (
        ("width", given.width, _WIDTHS),
        ("wings.thickness", given.wings.thickness, _WINGS),
        ("wings.length", given.wings.length, _WING_LENGTHS),
    ):
        if value and not least <= value <= most:
            yield key, "that size is outside what is detailed", f"Use {feet_inches(least)} to {feet_inches(most)}"


def refuse_unhandled(site: Site) -> None:
    """Raises every reason at once why this abutment is outside what is built."""
    assert site.variant
    if problems := [each for found in _problems(site, site.variant) for each in site.refuse(*found).problems]:
        raise InputError(problems)


def refuse_unbuildable(layout: Layout) -> None:
    site, given, girder = layout.site, layout.site.given, layout.site.girder
    key = next(
        iter(site.typed(["bottom_of_footing", "footing.height", "finished_grade", "stem.height"])), "footing.height"
    )
    if (lacking := layout.pile_embedment + OVER_PILES - layout.heights[0]) > 0:
        message = f"the cap has no room for its bars over piles that stand {feet_inches(layout.pile_embedment)} in it"
        raise site.refuse(key, message, f"Make it {inches(round_up(lacking))} deeper, or more")
    if layout.heights[1] > _TALLEST:
        raise site.refuse(key, f"the cap would be over {feet_inches(_TALLEST)} high", "Use an abutment with a footing")
    if given.approach_slab and (lacking := layout.corbel[2][1] + 2 - layout.wall_height) > 0:
        remedy = f"Use girders {inches(round_up(lacking))} deeper, or a thinner slab, or none"
        raise site.refuse("bridge.girders.depth", "the backwall has no room for the approach slab's corbel", remedy)
    if min(site.overhangs) * layout.axes.cos < (least := round_up(girder.bottom_width / 2 + 6)):
        message = "the overhang leaves no room for bars outside the exterior girder"
        raise site.refuse("bridge.width", message, f"Make it {feet_inches(least)} or more each side")
    if layout.wing_thickness > layout.width - 6 and given.wings.type != "u-back":
        raise site.refuse("wings.thickness", "the wing is nearly as thick as the abutment", "Use a thinner wing")
    if layout.corbel_ends[1] - layout.corbel_ends[0] < 48:
        raise site.refuse("bridge.width", "the wings leave no room between them", "Use thinner wings, or ears")


def warnings_for(layout: Layout, failed: Collection[str]) -> list[str]:
    site, rules, found = layout.site, layout.rules, list[str]()
    given, parapet, u_backs = site.given.foundation, site.bridge.parapet, layout.wings[0].u_back
    for wing in layout.wings:
        if (more := round_up(layout.needed_wing(wing.outward) - wing.length)) > 1:
            found.append(
                f"At {site.fill_slope:g}:1 the fill needs {feet_inches(more)} more than the {wing.side} wing retains. "
                "Lengthen the wing, raise the berm, steepen the fill, or add a separate wall."
            )
    if any(wing.length > (rules.wing.unsupported or math.inf) and not wing.pile for wing in layout.wings):
        room = f" A pile needs a wing {feet_inches(round_up(layout.round_a_pile))} thick, and room for that on the cap."
        found.append(
            f"A wing is longer than the {feet_inches(rules.wing.unsupported or 0)} that this agency hangs from the "
            "abutment. It is designed here as a cantilever all the same, with no pile or wall of its own."
            + room
            * (not layout.rigid)
        )
    if u_backs and layout.variant.encased:
        found.append("On a pile-encased abutment, wings along the roadway are a special design (WisDOT 12.2.5).")
    if u_backs and rules.wing.collision and not (parapet and parapet.test_level):
        found.append("No `bridge.parapet.test_level` is given, so the wings are not checked for a collision.")
    if not layout.rigid and given.lateral_resistance is None and not given.soil:
        found.append("The lateral load on the piles is not checked. Give `foundation.lateral_resistance` or `soil`.")
    if "pile.lateral" in failed:
        found.append("One row of piles cannot hold the fill. Lower the wall, or use stiffer piles or another type.")
    if layout.rigid and not rules.piles.bending and not given.soil and given.thermal_moment is None:
        found.append("The piles are designed for gravity alone, as in the manual. Give `soil` to check their bending.")
    if rules.piles.compact and not layout.compact:
        found.append(
            f"The manual asks for compact piles ({site.agency.clauses.pile_cap}), and an {layout.pile.name} is "
            "not one. Its lesser strength in bending is allowed for. Use a heavier section, or seek approval."
        )
    results = ("fixity_depth", "thermal_moment") if layout.rigid else ("lateral_resistance",)
    if given.soil and all(getattr(given, key) is not None for key in results):
        named = " and ".join(f"`{key}`" for key in results)
        found.append(
            f"The `foundation.soil` went unused, as what is given for {named} governs. Remove one or the other."
        )
    if layout.gap > _THICKEST_PAD and not layout.bolts:
        found.append(f"The girders stand on plain pads {inches(layout.gap)} thick, which is too thick. Check it.")
    if not layout.rigid and layout.length > (site.agency.joints.expansion or math.inf):
        found.append(
            f"The cap is long enough to need an expansion joint ({site.agency.clauses.joints}). None is detailed."
        )
    if layout.rigid and (most := getattr(layout.variant, "height", None)) and layout.height + layout.wall_height > most:
        found.append(
            f"The abutment is over {feet_inches(most)} high, which needs approval ({site.agency.clauses.limits})."
        )
    keys = [*_UNUSED, *["wings.flare"] * (site.given.wings.type != "flared")]
    if layout.rigid:
        keys += ["stem.height", "foundation.lateral_resistance", "bearings.friction"]
        if given.fixity_depth is None or given.thermal_moment is None:  # neither serves without the other
            keys += ["foundation.fixity_depth", "foundation.thermal_moment"]
    else:
        keys += ["foundation.fixity_depth", "foundation.thermal_moment"]
    return found + site.unused(keys)
