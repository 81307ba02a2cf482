"""The rules of a deck extension."""

from ..project import Block
from ..project.quantities import Angle, Force, PositiveLength, Size, SpacedBars
from .values import Choices, Factor


class ExtensionDepth(Block):
    least: PositiveLength
    greatest: PositiveLength
    least_thickening: PositiveLength
    to_diaphragm: PositiveLength
    past_bearings: PositiveLength
    widest_straight: PositiveLength


class ExtensionLoads(Block):
    axle: Force
    impact: Factor
    axle_from_curb: PositiveLength
    passive_coefficient: Factor


class ExtensionBars(Block):
    sizes: Choices[Size]
    least_spacing: PositiveLength
    from_side: PositiveLength
    bottom: Size
    bottom_cover: PositiveLength
    clear_of_girder: PositiveLength
    deck_top_steel: Factor
    deck_transverse: SpacedBars


class GirderEnds(Block):
    clearances: Choices[tuple[Angle, PositiveLength]]
    when_expanded: PositiveLength
    past_bearing: PositiveLength


class BuriedSlab(Block):
    seat_width: PositiveLength
    seat_depth: PositiveLength
    under_extension: PositiveLength
    underdrain: PositiveLength


class ExtensionPlates(Block):
    least_width: PositiveLength
    least_height: PositiveLength
    edge: PositiveLength


class DeckExtensionRules(Block):
    overhang: PositiveLength
    backwall: PositiveLength
    to_bearings: PositiveLength
    filler: PositiveLength
    depth: ExtensionDepth
    loads: ExtensionLoads
    bars: ExtensionBars
    girder_ends: GirderEnds
    buried_slab: BuriedSlab
    rub_plates: ExtensionPlates
