"""The working points of an abutment on a row of piles."""

from ...details.geometry import Vec3
from ...details.model import Kind
from ...details.quantities import height
from ..shared.tables import pile_name
from .end import End


def footing_points(end: End) -> dict[str, Vec3]:
    """The footing's corners, by the names that the pile plan gives them."""
    corners = (f"footing.{side}.{face}" for side in ("left", "right") for face in ("back", "front"))
    return {f"WP{number}": end.abutment.points[corner] for number, corner in enumerate(corners, start=1)}


def wing_points(end: End) -> dict[str, Vec3]:
    """The far corner of each wing, by the name that the plan gives it. One on the footing ends where that does."""
    corners = () if end.wings_on_footing else (end.wing_point(side, "back") for side in ("left", "right"))
    return {f"WP{number}": corner for number, corner in enumerate(corners, start=5)}


def tabled_points(end: End) -> dict[str, Vec3]:
    piles = end.abutment.of(Kind.PILE)
    cutoffs = {pile_name(pile): (*pile.centre[:2], pile.centre[2] + height(pile) / 2) for pile in piles}
    return {"Tie": end.abutment.points["tie"], **footing_points(end), **wing_points(end), **cutoffs}
