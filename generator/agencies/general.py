"""The rules of the details that any type of abutment may have."""

from typing import Annotated

from pydantic import Field

from ..project import Block
from ..project.quantities import Angle, PositiveLength, Size, within
from .values import MOST_CHOICES, Dimension, Pitch


class DrainageRules(Block):
    wall_drain: Dimension
    underdrain: Dimension
    weepholes: Annotated[tuple[Dimension, ...], Field(max_length=MOST_CHOICES)]
    weephole_spacing: Pitch
    above_grade: Dimension


class UtilityRules(Block):
    clearance: Dimension
    sleeve: Dimension
    clear_of_bars: Dimension
    edge: Dimension
    bars: Size


class StageRules(Block):
    footing_offset: Dimension
    clear_of_piles: Dimension
    closure: Dimension
    key_depth: Dimension
    waterstop: Dimension


class MseRules(Block):
    panel: Dimension
    splay: Annotated[Angle, within(0, 80, "deg")]
    clear_of_straps: Dimension


class TreatmentRules(Block):
    greatest_relief: PositiveLength
    coping: Dimension
    below_grade: Dimension
