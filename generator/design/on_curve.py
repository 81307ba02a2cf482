"""What a curve or an uneven framing plan rules out, and what the engineer must be told of it."""

from statistics import mean

from ...details.lengths import feet_inches, inches
from ...details.spacing import evenly
from ..project.schema import GREATEST_SKEW
from .site import Site

_NOTICED = 1.0  # a wing's drift from the edge of the road
_WING = 240.0  # the length for which that is given


def _overhangs(site: Site) -> tuple[float, float]:
    """The least and the greatest anywhere in the span."""
    bridge, axes, (first, last) = site.file.project.bridge, site.axes, site.framing.chord
    along: list[float] = []
    for way, offset in ((-1, site.girder_offsets[0]), (1, site.girder_offsets[-1])):
        places = (axes.at(axes.s_at_offset(offset), y, 0) for y in evenly(0, (first - last) * axes.cos, 21))
        along += (bridge.width / 2 - way * (site.alignment.survey(axes, at)[1] - bridge.offset) for at in places)
    return min(along), max(along)


def refuse_sharp_curve(site: Site) -> None:
    if not site.framing.curved:
        return
    bridge, (first, last) = site.file.project.bridge, site.framing.chord
    sharpest = max(abs(site.alignment.at(first + (last - first) * i / 20).curvature) for i in range(21))
    if sharpest * max(abs(bridge.offset) + bridge.width / 2, last - first) > 0.5:
        remedy = "Check the radius; a bridge on such a curve needs curved girders, which are not handled"
        raise site.refuse("roadway.alignment.curves", "the curve is too sharp for girders on a chord", remedy)
    if (least := _overhangs(site)[0]) < (flange := bridge.girders.top_flange.width / 2):
        message = f"on this curve an outer girder's flange stands {feet_inches(flange - least)} outside the deck"
        remedy = "Move the girders toward the outside of the curve with `girders.offset`, or space them closer"
        raise site.refuse("bridge.girders", message, remedy)
    if abs(site.axes.skew) > GREATEST_SKEW + 1e-6:
        message = f"the skew to the girders is {abs(site.axes.skew):.1f} deg on this curve"
        raise site.refuse("bridge.skew", message, f"Keep it to {GREATEST_SKEW} deg")


def curve_warnings(site: Site, jointless: bool) -> list[str]:
    if not site.framing.curved:
        return []
    least, most = _overhangs(site)
    found = [
        f"The girders follow a chord of the curve, so the deck's overhang in the end span runs from "
        f"{feet_inches(least)} to {feet_inches(most)}. Neither centrifugal force nor the weight's "
        "eccentricity is included."
    ]
    if jointless and len(site.bridge.spans) > 1:
        found.append("The earth's thrust along a curved deck pushes the piers outward. That is not worked out here.")
    return found


def framing_warnings(site: Site, in_row: bool) -> list[str]:
    """`in_row` is whether the abutment stands on one row of piles."""
    found, bridge, other = list[str](), site.file.project.bridge, abs(site.framing.other.axes.skew)
    drift = abs(site.alignment.survey(site.axes, site.axes.at(0, _WING * site.axes.cos, 0))[1])
    if site.given.wings.type == "u-back" and drift > _NOTICED:
        found.append(
            f"The U-back wings are parallel to the girders, and drift {inches(drift)} from the curve in "
            f"{feet_inches(_WING)}. Check the railing's line and the road's clear width at their ends."
        )
    if (aside := abs(mean(site.girder_offsets) - bridge.offset)) > _NOTICED:
        found.append(
            f"The girders' centroid is {feet_inches(aside)} from the centre of the deck. The reactions are taken at "
            "that centre, and no moment is added for the difference."
        )
    if in_row and other > abs(site.axes.skew) + 1:
        found.append(
            f"The other end is skewed {other:.0f} deg, and will push the deck sideways on these piles. "
            "That is not checked."
        )
    return found
