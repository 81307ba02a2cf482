"""The rules of the abutments that have a deck joint."""

from typing import Annotated

from ..project import Block
from ..project.quantities import Grade, PositiveLength, Size, within
from .values import Dimension, Factor, Load


class ConventionalRules(Block):
    backwall: Dimension
    usual_height: PositiveLength
    to_bearings: Dimension
    least_opening: Dimension
    sealed_movement: PositiveLength
    axle: Load
    parapet: Dimension


class DiaphragmRules(Block):
    steel_embedment: Dimension
    concrete_embedment: Dimension
    below_girders: Dimension
    impact: Factor


class TroughRules(Block):
    least_width: Dimension
    least_depth: Dimension
    fall: Annotated[Grade, within(0, 100, "%")]
    least_fall: Annotated[Grade, within(0, 100, "%")]
    above_footing: Dimension
    cantilever: Dimension
    cantilever_depth: Dimension
    curb: Dimension
    worker: Load
    long_bars: Size
    cross_bars: Size
    waterproofing: str


class VirginiaRules(Block):
    backwall: Dimension
    tooth_gap: Dimension
    diaphragm: DiaphragmRules
    trough: TroughRules
