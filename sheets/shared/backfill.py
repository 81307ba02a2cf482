"""The limits of select backfill, drawn behind any abutment."""

from collections.abc import Sequence

from ...details.geometry import Vec2
from ...details.lengths import feet_inches
from ..callouts import on_line
from ..dimensions import Side, Span, chain
from ..graphics import Pen
from ..view import View
from .common import UP, Detail
from .end import AnyEnd


def limits_of_backfill(view: View, end: AnyEnd, wall: Sequence[Vec2], grade: float) -> Detail:
    """Finishes a section with the fill on the left. `wall` runs up the back of what the fill lies against."""
    abutment = end.abutment
    toe, heel, crest, top = (view.at(point) for point in abutment.lines["backfill"])
    view.line([toe, heel, crest, wall[-1]], Pen("backfill"))
    view.hatch([(wall[0][0], toe[1]), heel, crest, *wall[::-1]], (45.0,), 0.2)
    view.dimension(Side.BOTTOM, chain([crest, heel, toe], 0))
    view.dimension(Side.LEFT, [Span(heel, crest)])
    view.callout("Select backfill", *on_line([crest, top], (0.45, 0.55, 0.35)), toward=UP)
    view.callout(f"Slope {abutment.slopes['backfill']:g}:1", *on_line([heel, crest], (0.35, 0.5)), toward=(-1, -1))
    below = feet_inches(grade - top[1])
    view.callout(f"{below} below\nfinished grade", *on_line([crest, top], (0.05, 0.12)), toward=UP)
    return Detail(
        view, "LIMITS OF SELECT BACKFILL", ("In the middle of the abutment.", "Widths are square to the abutment.")
    )
