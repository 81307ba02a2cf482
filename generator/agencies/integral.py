"""The rules of integral backwalls, and of the full integral and semi-integral abutments."""

from typing import Annotated

from ..project import Block
from ..project.abutment_keys import MainBars
from ..project.quantities import Flag, PositiveLength, Size, within
from .values import Choices, Dimension, Factor, Load, Pitch, Positive, SteelStrength


class WingRules(Block):
    thicknesses: Choices[Dimension]
    greatest_length: PositiveLength
    greatest_u_back: PositiveLength
    below_hinge: Dimension
    least_tip: Dimension
    least_u_back_tip: Dimension
    face_bars: Size


class DowelRules(Block):
    name: str
    yield_strength: SteelStrength
    diameters: Choices[Dimension]
    embedment: Dimension
    projection: Dimension
    from_flange: Dimension
    from_end: Dimension
    greatest_spacing: Pitch
    closest_sized: Pitch


class StudRules(Block):
    diameter: Dimension
    length: Dimension
    tensile_strength: SteelStrength
    from_flange: Dimension


class SupportRules(Block):
    bolt_diameters: Choices[Dimension]
    bolt_yield: SteelStrength
    bolt_tensile_strength: SteelStrength
    effective_length: Factor
    embedment: Dimension
    edge: Dimension
    friction: Factor
    plate_yield: SteelStrength
    plate_a_width: Dimension
    least_plate_a: Dimension
    plate_b_width: Dimension
    plate_b_length: Dimension
    plate_b_thickness: Dimension
    steel_allowance: Factor
    construction_load: Load


class BeamRules(Block):
    """The end of a prestressed beam."""

    paid_with: str
    clearance: Dimension
    hole_pitch: Pitch
    web_bars: Size
    flange_bars: Size
    top_projection: Dimension
    bottom_projection: Dimension
    bar_embedment: Dimension
    bar_cover: Dimension


class BlockRules(Block):
    """What a prestressed beam stands on until the backwall is cast."""

    pad: Dimension
    pad_inset: Dimension
    hairpins: Choices[Size]
    weight_allowance: Factor


class BackwallRules(Block):
    """Of any backwall that is cast round the girders."""

    seat_width: Dimension
    seat_depth: Dimension
    girder_clearance: Dimension
    eps: Flag = True
    least_eps: Dimension
    deck_tie: Size
    deck_tie_cover: Dimension
    slab_tie: Size
    web_hole: Dimension
    first_hole: Dimension
    studs: StudRules
    beams: BeamRules


class FullIntegralRules(Block):
    widths: Choices[Dimension]
    footing_heights: Choices[Dimension]
    least_gap: Dimension
    greatest_gap: PositiveLength
    level_rise: PositiveLength
    filler: Dimension
    bearing_strip: Dimension
    berm_drop: Dimension
    berm_width: Dimension
    footing_bars: MainBars
    stud_from_end: Dimension
    wing: WingRules
    dowels: DowelRules
    supports: SupportRules
    beams: BlockRules


class CornerRules(Block):
    """The thickened acute corner, which carries a rub plate."""

    thickening: Dimension
    above_beam: Dimension
    plate_below_deck: Dimension
    plate_clear: Dimension
    bars: Size


class DripRules(Block):
    width: Dimension
    depth: Dimension
    from_back: Dimension


class SemiIntegralRules(Block):
    steel_widths: Choices[Dimension]
    concrete_widths: Choices[Dimension]
    steel_embedment: Dimension
    concrete_embedment: Dimension
    back_of_stem: Dimension
    least_lap: Dimension
    filler: Dimension
    seat_clearance: Dimension
    creep: Annotated[Positive, within(0, 0.01, hint="it is a strain")]
    roomy_bars: PositiveLength
    stud_from_end: Dimension
    corner: CornerRules
    drip: DripRules


class IntegralSections(Block):
    """The keys that these rules add to a profile."""

    backwall: BackwallRules
    full_integral: FullIntegralRules
    semi_integral: SemiIntegralRules
