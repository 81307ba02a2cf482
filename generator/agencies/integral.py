"""The rules of integral backwalls, and of the full integral and semi-integral abutments."""

from ..project import Block
from ..project.quantities import Bars, Force, PositiveLength, Size, Stress
from .values import Choices, Factor


class WingRules(Block):
    thicknesses: Choices[PositiveLength]
    greatest_length: PositiveLength
    greatest_u_back: PositiveLength
    below_hinge: PositiveLength
    least_tip: PositiveLength
    least_u_back_tip: PositiveLength
    face_bars: Size


class DowelRules(Block):
    name: str
    yield_strength: Stress
    diameters: Choices[PositiveLength]
    embedment: PositiveLength
    projection: PositiveLength
    from_flange: PositiveLength
    from_end: PositiveLength
    greatest_spacing: PositiveLength
    closest_sized: PositiveLength


class StudRules(Block):
    diameter: PositiveLength
    length: PositiveLength
    tensile_strength: Stress
    from_flange: PositiveLength


class SupportRules(Block):
    bolt_diameters: Choices[PositiveLength]
    bolt_yield: Stress
    bolt_tensile_strength: Stress
    effective_length: Factor
    embedment: PositiveLength
    edge: PositiveLength
    friction: Factor
    plate_yield: Stress
    plate_a_width: PositiveLength
    least_plate_a: PositiveLength
    plate_b_width: PositiveLength
    plate_b_length: PositiveLength
    plate_b_thickness: PositiveLength
    steel_allowance: Factor
    construction_load: Force


class BeamRules(Block):
    """The end of a prestressed beam."""

    paid_with: str
    clearance: PositiveLength
    hole_pitch: PositiveLength
    web_bars: Size
    flange_bars: Size
    top_projection: PositiveLength
    bottom_projection: PositiveLength
    bar_embedment: PositiveLength
    bar_cover: PositiveLength


class BlockRules(Block):
    """What a prestressed beam stands on until the backwall is cast."""

    pad: PositiveLength
    pad_inset: PositiveLength
    hairpins: Choices[Size]
    weight_allowance: Factor


class BackwallRules(Block):
    """Of any backwall that is cast round the girders."""

    seat_width: PositiveLength
    seat_depth: PositiveLength
    girder_clearance: PositiveLength
    least_eps: PositiveLength
    deck_tie: Size
    deck_tie_cover: PositiveLength
    slab_tie: Size
    web_hole: PositiveLength
    first_hole: PositiveLength
    studs: StudRules
    beams: BeamRules


class FullIntegralRules(Block):
    widths: Choices[PositiveLength]
    footing_heights: Choices[PositiveLength]
    least_gap: PositiveLength
    greatest_gap: PositiveLength
    level_rise: PositiveLength
    filler: PositiveLength
    bearing_strip: PositiveLength
    berm_drop: PositiveLength
    berm_width: PositiveLength
    footing_bars: Bars
    stud_from_end: PositiveLength
    wing: WingRules
    dowels: DowelRules
    supports: SupportRules
    beams: BlockRules


class CornerRules(Block):
    """The thickened acute corner, which carries a rub plate."""

    thickening: PositiveLength
    above_beam: PositiveLength
    plate_below_deck: PositiveLength
    plate_clear: PositiveLength
    bars: Size


class DripRules(Block):
    width: PositiveLength
    depth: PositiveLength
    from_back: PositiveLength


class SemiIntegralRules(Block):
    steel_widths: Choices[PositiveLength]
    concrete_widths: Choices[PositiveLength]
    steel_embedment: PositiveLength
    concrete_embedment: PositiveLength
    back_of_stem: PositiveLength
    least_lap: PositiveLength
    filler: PositiveLength
    seat_clearance: PositiveLength
    creep: Factor
    roomy_bars: PositiveLength
    stud_from_end: PositiveLength
    corner: CornerRules
    drip: DripRules


class IntegralSections(Block):
    """The keys that these rules add to a profile."""

    backwall: BackwallRules
    full_integral: FullIntegralRules
    semi_integral: SemiIntegralRules
