"""How long a wing must be to keep the fill off the seats, and which way it runs."""

from .code import stems
from .formula import cos, formula, sin
from .record import Section
from .site import Site

_PAST_SLOPE = 24.0
_LEAST_TURN = 30.0  # of a flared wing, from the line of the road
_USUAL_TURN = 45.0  # of one on a footing, whose ends run with the road


@formula("L", "ft", "WisDOT 12.4.1.1", H="ft", d="ft", e="ft")
def along_road(m: float, H: float, theta: float, d: float, e: float) -> float:
    """`theta` is by how much the wing's angle with the abutment passes a right angle."""
    return m * H / cos(theta) - d + e


@formula("L", "ft", "WisDOT 12.4.1.2", H="ft")
def between_slopes(m: float, H: float, alpha: float, a: float) -> float:
    """It turns `alpha` from the abutment and `a` from the road, and ends where the slopes from those two meet."""
    return m * H / (sin(alpha) + sin(a))


def _capped(site: Site) -> bool:
    return site.variant is not None and site.variant.form == "pile-cap"


def turn(site: Site, outward: int) -> float:
    """From the line of the abutment, carried on past that end, toward the fill: in degrees."""
    wings, square = site.given.wings, 90 + outward * site.axes.skew
    if wings.type != "flared":
        return square if wings.type == "u-back" else 0.0
    least = _LEAST_TURN if _capped(site) else _USUAL_TURN
    usual = max(min(site.agency.wings.flare, square - least), 0)
    if wings.flare is not None and square - wings.flare < _LEAST_TURN:
        message = "on this skew, that would turn a wing within 30 deg of the road"
        less = f"Use {most:g} deg or less, or leave" if (most := (square - _LEAST_TURN) // 1) >= 10 else "Leave"
        raise site.refuse("wings.flare", message, f"{less} it out, or use u-back wings")
    site.or_default(
        "wings.flare", wings.flare, site.agency.wings.flare, "deg", f"or less, to stay {least:g} deg off the road"
    )
    return wings.flare or usual


def needed_length(
    calc: Section, site: Site, outward: int, rise: float, width: float, beside: float, seat: float | None = None
) -> float:
    """`rise` is from the berm to the road, and `seat` from the seats. `beside` runs from those to the wing's root."""
    slope, kind, skew, label = (
        site.fill_slope,
        site.given.wings.type,
        site.axes.skew,
        "Length that the fill slope needs",
    )
    by_lines = site.agency.wings.method == "slope-lines"
    if kind == "flared" or (by_lines and kind != "u-back"):
        to_seats = by_lines and _capped(site)
        foot, fall = ("seats", min(seat or site.structure_depth, rise)) if to_seats else ("berm", rise)
        fall = calc.given(f"From the {foot} up to the road", "H", fall, "ft")
        angle = turn(site, outward)
        return calc.step(label, between_slopes)(slope, fall, angle, 90 + outward * skew - angle)
    rise = calc.given("From the berm up to the road", "H", rise, "ft")
    if kind != "u-back":
        return calc.step(label, stems.ear_length)(slope, rise, beside)
    if by_lines:
        return calc.step(label, along_road)(slope, rise, max(-outward * skew, 0), width / site.axes.cos, _PAST_SLOPE)
    return calc.step(label, stems.u_back_length)(slope, rise, width, site.agency.stem.wing.past_slope, abs(skew))
