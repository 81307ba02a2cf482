"""The sheet of an approach slab that is designed here, and of its sleeper slab."""

from functools import cache

import numpy as np

from ...details.model import Abutment, Kind, Model
from ..area import area
from ..graphics import Figure
from ..layout import COLUMN_WIDTH
from ..packing import Topic
from ..scaling import Choices, chosen
from ..shared.topics import EIGHTH, HALF, ONE, QUARTER, THREE_EIGHTHS, THREE_QUARTERS, banner, owner, sheet_notes
from ..tables import table
from . import plans, sections
from .end import End

_AROUND_PLAN, _SECTION_ROOM = (4.0, 7.0), 15.0  # on paper
_SMALL_SCALES = (EIGHTH, 128, 192, 384)  # then 3/32", 1/16" and 1/32", for a wide slab on a sharp skew
_SPACINGS = "Spacings are square to the bars. The plans divide each run evenly, at no more than these."


def slab_topics(model: Model, abutment: Abutment) -> list[Topic]:
    if not abutment.slab_end:
        return []
    end = End(abutment)
    sleeper, (wide, long, _) = end.sleeper, np.ptp(end.slab.solid.vertices, axis=0).tolist()
    least = max(wide / (area().row_width - _AROUND_PLAN[0]), long / (area().rows_height - _AROUND_PLAN[1]))
    scales = [(each, False) for each in (HALF, THREE_EIGHTHS, QUARTER) if each >= least]
    smallest = next((each for each in _SMALL_SCALES if each >= least), _SMALL_SCALES[-1])
    scales += [*[(QUARTER, True)] * bool(scales), (smallest, False)]
    noted = sheet_notes("APPROACH SLAB NOTES", abutment.notes["approach_slab"])
    rows = [row for part in abutment.of(Kind.APPROACH_SLAB) for row in part.data]
    data = table("SLAB DATA", ["Item", f"Abutment {abutment.name}"], rows, "lc", COLUMN_WIDTH, foot=_SPACINGS)

    @cache
    def in_plan(scale: float) -> list[Figure]:
        return [plans.slab_plan(model, end, scale), *([plans.sleeper_plan(end, sleeper, scale)] if sleeper else [])]

    @cache
    def cut(small: bool) -> list[Figure]:
        along = THREE_EIGHTHS if small or (end.far - end.near) / HALF > _SECTION_ROOM else HALF
        scale = THREE_QUARTERS if small else ONE
        far_end = [sections.sleeper(end, sleeper, scale)] if sleeper else []
        return [sections.section(end, along), sections.seat(end, scale), *far_end]

    topics = (
        Topic(owner([end]), "APPROACH SLAB", [*in_plan(scale), *cut(small)], noted, [data], starts_sheet=True)
        for scale, small in scales
    )
    return chosen(Choices(next(topics), topics), banner=banner(end))
