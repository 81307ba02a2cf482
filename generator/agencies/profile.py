"""What an agency profile holds. Lengths are in inches and forces in kips, as everywhere inside."""

from typing import Annotated, Self, TypeVar

from pydantic import Field, model_validator

from ..project import Block
from ..project.quantities import (
    Angle,
    Bars,
    Count,
    Flag,
    Force,
    LineLoad,
    Number,
    PositiveLength,
    SideSlope,
    Size,
    Stress,
    UnitWeight,
)

T = TypeVar("T")
Choices = Annotated[tuple[T, ...], Field(min_length=1)]
Factor = Annotated[Number, Field(gt=0)]


class Concrete(Block):
    name: str
    strength: Stress
    paid_with: str


class BarClass(Block):
    name: str
    code: str


class Materials(Block):
    substructure_concrete: Concrete
    backwall_concrete: Concrete
    concrete_weight: UnitWeight
    aggregate: PositiveLength
    bar_yield: Stress
    steel_modulus: Stress
    bar_classes: dict[str, BarClass]
    footing_bars: str
    backwall_bars: str
    wing_bars: str
    beam_bars: str

    @model_validator(mode="after")
    def _classes_exist(self) -> Self:
        for chosen in (self.footing_bars, self.backwall_bars, self.wing_bars, self.beam_bars):
            if chosen not in self.bar_classes:
                raise ValueError(f"{chosen} is not one of the bar_classes ({', '.join(self.bar_classes)})")
        return self


Series = Annotated[str, Field(pattern="^[A-Z]{1,3}$")]


class BarSeries(Block):
    footing: Series
    horizontal: Series
    vertical: Series
    tie: Series
    wing: Series
    beam: Series


class Reinforcement(Block):
    cover: PositiveLength
    cover_on_earth: PositiveLength
    to_main_bars: PositiveLength
    greatest_spacing: PositiveLength
    exposure: Factor
    stock_length: PositiveLength
    small_stock_length: PositiveLength
    clear_of_steel: PositiveLength
    main_sizes: Choices[Size]
    stirrup_sizes: Choices[Size]
    least_stirrup_spacing: PositiveLength
    crowded_stirrups: PositiveLength
    series: BarSeries

    @model_validator(mode="after")
    def _leaves_a_choice(self) -> Self:
        if not 1 <= self.least_stirrup_spacing <= self.greatest_spacing:
            raise ValueError("least_stirrup_spacing must be from 1 in up to greatest_spacing")
        return self


class LoadFactors(Block):
    dead: Factor
    wearing_surface: Factor
    live: Factor
    earth: Factor
    surcharge: Factor
    thermal: Factor
    construction: Factor


class ResistanceFactors(Block):
    flexure: Factor
    shear: Factor
    bearing: Factor
    stud: Factor
    dowel: Factor
    pile_axial: Factor
    pile_bending: Factor
    pile_damaged: Factor
    bolt_axial: Factor
    bolt_bending: Factor
    bolt_shear: Factor
    plate: Factor


class Backfill(Block):
    unit_weight: UnitWeight
    passive_coefficient: Factor
    surcharge_coefficient: Factor
    fill_slope: SideSlope
    base_length: PositiveLength
    past_slab: PositiveLength
    past_slab_on_flat_slope: PositiveLength


class Thermal(Block):
    expansion: Factor
    range: Factor


class TypeLimits(Block):
    """What a bridge must stay within to have one type of abutment. A limit that is absent does not apply."""

    steel: tuple[PositiveLength, PositiveLength] | None = None
    concrete: tuple[PositiveLength, PositiveLength] | None = None
    skew: Angle | None = None
    movement: PositiveLength | None = None
    single_span: PositiveLength | None = None
    height: PositiveLength | None = None
    pile_length: PositiveLength | None = None
    confirm: str = ""
    waiver: Flag = False


class PileRules(Block):
    yield_strength: Stress
    effective_length: Factor
    embedment: PositiveLength
    edge: PositiveLength
    tolerance: PositiveLength
    least_spacing: PositiveLength
    least_spacing_in_sizes: Factor
    greatest_spacing: PositiveLength


class SlabRules(Block):
    thickness: PositiveLength
    seat: PositiveLength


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
    from_end: PositiveLength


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
    """The end of a prestressed beam, and the block that it stands on until the backwall is cast."""

    paid_with: str
    clearance: PositiveLength
    hole_pitch: PositiveLength
    top_taper: PositiveLength
    bottom_taper: PositiveLength
    web_bars: Size
    flange_bars: Size
    top_projection: PositiveLength
    bottom_projection: PositiveLength
    bar_embedment: PositiveLength
    bar_cover: PositiveLength
    pad: PositiveLength
    pad_inset: PositiveLength
    hairpins: Choices[Size]
    weight_allowance: Factor


class FullIntegralRules(Block):
    widths: Choices[PositiveLength]
    footing_heights: Choices[PositiveLength]
    seat_width: PositiveLength
    seat_depth: PositiveLength
    girder_clearance: PositiveLength
    least_gap: PositiveLength
    greatest_gap: PositiveLength
    level_rise: PositiveLength
    filler: PositiveLength
    bearing_strip: PositiveLength
    berm_drop: PositiveLength
    berm_width: PositiveLength
    least_eps: PositiveLength
    footing_bars: Bars
    deck_tie: Size
    deck_tie_cover: PositiveLength
    slab_tie: Size
    web_hole: PositiveLength
    first_hole: PositiveLength
    wing: WingRules
    dowels: DowelRules
    studs: StudRules
    supports: SupportRules
    beams: BeamRules


class Layer(Block):
    name: Annotated[str, Field(pattern="^[A-Za-z][A-Za-z0-9 _$-]{0,60}$")]
    colour: Annotated[Count, Field(le=255)]
    weight: Annotated[Count, Field(le=211)]


class Drafting(Block):
    owner: Annotated[tuple[Annotated[str, Field(max_length=40)], ...], Field(max_length=3)]
    state: Annotated[str, Field(max_length=5)]
    cadd_prefix: Annotated[str, Field(pattern="^[A-Za-z0-9]{0,4}$")]
    draft_mark: Annotated[str, Field(max_length=40)]
    layers: dict[str, Layer]


class Agency(Block):
    extends: str = ""
    name: str
    manual: str
    code: str
    materials: Materials
    reinforcement: Reinforcement
    load_factors: LoadFactors
    multiple_presence: Choices[Factor]
    lane_load: LineLoad
    resistance: ResistanceFactors
    backfill: Backfill
    thermal: dict[str, Thermal]
    selection: dict[str, TypeLimits]
    piles: PileRules
    approach_slab: SlabRules
    full_integral: FullIntegralRules
    drafting: Drafting
    notes: dict[str, dict[str, str | None]]
