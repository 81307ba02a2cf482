"""The rules of the details that any type of abutment may have."""

from typing import Annotated

from pydantic import Field

from ..project import Block
from ..project.quantities import Angle, Flag, PositiveLength, Size, within
from .values import MOST_CHOICES, Dimension, Pitch


class DrainageRules(Block):
    wall_drain: Dimension
    underdrain: Dimension
    weepholes: Annotated[tuple[Dimension, ...], Field(max_length=MOST_CHOICES)]
    weephole_spacing: Pitch
    above_grade: Dimension
    always_piped: Flag = False  # whether every abutment has an underdrain
    jointless_piped: Flag = False  # or each that has no deck joint, the others having weepholes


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


class JointRules(Block):
    """The longest that a wall may run without each kind. One that is absent is not used."""

    pour: PositiveLength | None = None
    unbroken: PositiveLength | None = None  # a stem no longer than this has none
    expansion: PositiveLength | None = None
    bars_pass: Flag = True  # through the joints between pours
    membrane: PositiveLength | None = None  # its width, over each joint on the fill face
