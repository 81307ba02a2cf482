"""The rules of a deck extension."""

from ..project import Block
from ..project.quantities import Angle, PositiveLength, Size, SpacedBars
from .values import Choices, Dimension, Factor, Load


class ExtensionDepth(Block):
    least: Dimension
    greatest: PositiveLength
    least_thickening: Dimension
    to_diaphragm: Dimension
    past_bearings: Dimension
    widest_straight: PositiveLength


class ExtensionLoads(Block):
    axle: Load
    impact: Factor
    axle_from_curb: Dimension
    passive_coefficient: Factor


class ExtensionBars(Block):
    sizes: Choices[Size]
    least_spacing: Dimension
    from_side: Dimension
    bottom: Size
    bottom_cover: Dimension
    clear_of_girder: Dimension
    deck_top_steel: Factor
    deck_transverse: SpacedBars


class GirderEnds(Block):
    clearances: Choices[tuple[Angle, Dimension]]
    when_expanded: Dimension
    past_bearing: Dimension


class BuriedSlab(Block):
    seat_width: Dimension
    seat_depth: Dimension
    under_extension: Dimension
    underdrain: Dimension


class ExtensionPlates(Block):
    least_width: Dimension
    least_height: Dimension
    edge: Dimension


class DeckExtensionRules(Block):
    overhang: Dimension
    backwall: Dimension
    to_bearings: Dimension
    filler: Dimension
    depth: ExtensionDepth
    loads: ExtensionLoads
    bars: ExtensionBars
    girder_ends: GirderEnds
    buried_slab: BuriedSlab
    rub_plates: ExtensionPlates
