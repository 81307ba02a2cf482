"""The sheet of an approach slab that is designed here, and of its sleeper slab."""

import numpy as np

from ...details.model import Abutment, Kind, Model
from ..area import area
from ..layout import COLUMN_WIDTH
from ..packing import Topic
from ..scaling import Choices, chosen
from ..shared.topics import EIGHTH, HALF, ONE, QUARTER, THREE_EIGHTHS, banner, owner, sheet_notes
from ..tables import table
from . import plans, sections
from .end import End

_AROUND_PLAN, _SECTION_ROOM = (4.0, 7.0), 15.0  # on paper
_SPACINGS = "Spacings are square to the bars. The plans divide each run evenly, at no more than these."


def slab_topics(model: Model, abutment: Abutment) -> list[Topic]:
    if not abutment.slab_end:
        return []
    end = End(abutment)
    sleeper, (wide, long, _) = end.sleeper, np.ptp(end.slab.solid.vertices, axis=0).tolist()
    least = max(wide / (area().row_width - _AROUND_PLAN[0]), long / (area().rows_height - _AROUND_PLAN[1]))
    scales = [*(each for each in (HALF, THREE_EIGHTHS, QUARTER) if each >= least), EIGHTH]
    cut = [sections.section(end, HALF if (end.far - end.near) / HALF <= _SECTION_ROOM else THREE_EIGHTHS)]
    cut += [sections.seat(end, ONE), *([sections.sleeper(end, sleeper, ONE)] if sleeper else [])]
    noted = sheet_notes("APPROACH SLAB NOTES", abutment.notes["approach_slab"])
    rows = [row for part in abutment.of(Kind.APPROACH_SLAB) for row in part.data]
    data = table("SLAB DATA", ["Item", f"Abutment {abutment.name}"], rows, "lc", COLUMN_WIDTH, foot=_SPACINGS)

    def drawn(scale: float) -> Topic:
        views = [plans.slab_plan(model, end, scale), *([plans.sleeper_plan(end, sleeper, scale)] if sleeper else [])]
        return Topic(owner([end]), "APPROACH SLAB", [*views, *cut], noted, [data], starts_sheet=True)

    return chosen(Choices(drawn(scales[0]), map(drawn, scales[1:3])), banner=banner(end))
