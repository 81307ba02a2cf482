"""The rules of an abutment that is a cap on one row of piles, under a backwall that is cast round the girders."""

from typing import Annotated

from ..project import Block
from ..project.quantities import Flag, Length, PositiveLength, SideSlope, Size, within
from .values import Choices, Dimension, Factor, SteelStrength


class CorbelRules(Block):
    width: Dimension
    depth: Dimension
    haunch: Dimension  # the least from the road down to it, where there is room


class SupportBolts(Block):
    """On which a steel girder stands until the backwall is cast."""

    diameter: Dimension
    embedment: Dimension
    yield_strength: SteelStrength
    gap: Dimension


class CapPileRules(Block):
    embedment: Dimension
    encased_cover: Dimension  # over the piles of a wall that encases them
    end: Dimension
    strong_axis: Flag
    bending: Flag  # whether the thermal movement must be designed for
    one_per_girder: Flag
    ties: Flag  # round the head of each
    compact: Flag = False  # whether their flanges must be


class CapWingRules(Block):
    thicknesses: Choices[Dimension]
    longest: PositiveLength  # that is laid out when no length is given
    unsupported: PositiveLength | None = None  # the longest that the agency hangs with no pile
    pile_from_tip: Dimension
    chamfer: Annotated[Length, within(0, 36, "in")]
    taper: Annotated[SideSlope, within(0.5, 100)] | None = None  # the steepest of a U-back's underside
    tip: Dimension
    collision: Flag


class PileCapRules(Block):
    widths: Choices[Dimension]
    height: Dimension
    encased_height: Dimension
    level_rise: PositiveLength
    under_girders: Dimension
    under_seats: Dimension
    embedment: Dimension
    past_bearings: Dimension
    pad: Dimension
    pad_length: Dimension
    filler: Dimension
    bolts: SupportBolts | None = None
    corbel: CorbelRules
    closure: Dimension
    earth_from_road: Flag  # or else from the underside of an approach slab
    uniform_on_cap: Flag  # whether the joint is designed for the pressure at the top of the cap, over its height
    deck_bars: Dimension
    first_stage: Factor
    continuity: Factor
    impact: Factor
    main_sizes: Choices[Size]
    sizes: Choices[Size]
    piles: CapPileRules
    wing: CapWingRules
