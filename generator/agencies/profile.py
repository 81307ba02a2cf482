"""What an agency profile holds. Lengths are in inches and forces in kips, as everywhere inside."""

from collections.abc import Iterable
from typing import Annotated, Any, Literal, Self

from pydantic import Field, PrivateAttr, ValidationInfo, field_validator, model_validator

from ..project import Block
from ..project.problems import BadValue, one_of
from ..project.quantities import (
    Angle,
    LineLoad,
    Number,
    PositiveLength,
    SideSlope,
    Size,
    Stress,
    within,
)
from ..project.spelling import spelt_as
from .bearings import BearingRules
from .deck_extension import DeckExtensionRules
from .drafting import Drafting
from .foundations import ConcretePileRules, ShaftRules, SpreadRules
from .general import DrainageRules, JointRules, MseRules, StageRules, TreatmentRules, UtilityRules
from .integral import IntegralSections
from .jointed import ConventionalRules, VirginiaRules
from .pile_cap import PileCapRules
from .selection import Clauses, Departures, TypeLimits
from .slabs import SlabRules
from .stem import StemRules, StubRules
from .values import (
    Choices,
    Concrete,
    Dimension,
    Factor,
    Pitch,
    Positive,
    Resistance,
    SteelStrength,
    Weight,
    at_least,
)


class BarClass(Block):
    name: str
    code: str


class Materials(Block):
    substructure_concrete: Concrete
    backwall_concrete: Concrete
    concrete_weight: Weight
    aggregate: Dimension
    bar_yield: SteelStrength
    steel_modulus: Annotated[Stress, within(1000, 100_000, "ksi")]
    bar_classes: dict[str, BarClass]
    footing_bars: str
    backwall_bars: str
    wing_bars: str
    beam_bars: str
    stem_bars: str
    seat_bars: str
    extension_bars: str
    trough_bars: str
    cap_bars: str = ""  # of a cap on one row of piles, if not those of a footing

    @field_validator("*")
    @classmethod
    def _class_exists(cls, value: Any, info: ValidationInfo) -> Any:
        if info.field_name == "cap_bars" and not value:
            return value
        if not (info.field_name or "").endswith("_bars") or not (classes := info.data.get("bar_classes")):
            return value
        if (chosen := spelt_as(value, classes)) not in classes:
            raise BadValue(f"{value[:60]} is not one of the bar_classes", f"Use {one_of(classes)}, or add it there")
        return chosen


Series = Annotated[str, Field(pattern="^[A-Z]{1,3}$")]
StockLength = Annotated[PositiveLength, at_least(120)]


class BarSeries(Block):
    footing: Series
    horizontal: Series
    vertical: Series
    tie: Series
    wing: Series
    beam: Series
    stem_horizontal: Series
    stem_vertical: Series
    seat: Series
    extension_along: Series
    extension_across: Series
    shaft: Series
    trough: Series


class Reinforcement(Block):
    cover: Dimension
    cover_on_earth: Dimension
    to_main_bars: Dimension
    greatest_spacing: Pitch
    exposure: Factor
    stock_length: StockLength
    small_stock_length: StockLength
    clear_of_steel: Dimension
    main_sizes: Choices[Size]
    stirrup_sizes: Choices[Size]
    least_stirrup_spacing: Dimension
    crowded_stirrups: PositiveLength
    series: BarSeries

    @model_validator(mode="after")
    def _leaves_a_choice(self) -> Self:
        if not 1 <= self.least_stirrup_spacing <= self.greatest_spacing:
            raise ValueError("least_stirrup_spacing must be from 1 in up to greatest_spacing")
        return self


class LoadFactors(Block):
    dead: Factor
    least_dead: Factor
    wearing_surface: Factor
    live: Factor
    live_with_wind: Factor
    earth: Factor
    active_earth: Factor
    least_earth: Factor
    fill: Factor
    least_fill: Factor
    surcharge: Factor
    thermal: Factor
    wind: Factor
    wind_with_live: Factor
    construction: Factor


class ResistanceFactors(Block):
    flexure: Resistance
    compression: Resistance
    shear: Resistance
    bearing: Resistance
    stud: Resistance
    dowel: Resistance
    pile_axial: Resistance
    pile_bending: Resistance
    pile_damaged: Resistance
    bolt_axial: Resistance
    bolt_bending: Resistance
    bolt_shear: Resistance
    plate: Resistance
    passive: Resistance


class Backfill(Block):
    unit_weight: Weight
    passive_coefficient: Factor
    at_rest_coefficient: Factor
    active_coefficient: Factor
    surcharge_coefficient: Factor
    fill_slope: Annotated[SideSlope, within(0.1, 100, hint="type horizontal to vertical, like 2:1")]
    base_length: PositiveLength
    base_length_on_rock: PositiveLength
    under_grade: Dimension
    past_slab: PositiveLength
    past_slab_on_flat_slope: PositiveLength
    working_space: Dimension = 18.0
    surcharge_under_slab: Annotated[Number, within(0, 1)] = 0.0  # the part that an approach slab leaves
    failure_slope: Annotated[Angle, within(20, 89, "deg")] | None = None  # that the slab must reach, to do that
    wing_surcharge: Dimension | None = None  # as a height of soil, where that is not the abutment's


class Thermal(Block):
    expansion: Annotated[Positive, within(0, 0.0001, hint="it is the strain for one degree Fahrenheit")]
    range: Annotated[Positive, within(0, 500, hint="it is in degrees Fahrenheit")]


class PileRules(Block):
    yield_strength: SteelStrength
    effective_length: Factor
    embedment: Dimension
    edge: Dimension
    tolerance: Dimension
    least_spacing: Dimension
    least_spacing_in_sizes: Factor
    greatest_spacing: Pitch


class LateralRules(Block):
    """For the analysis of a pile on p-y curves."""

    share_of_movement: Factor
    deflection: Dimension
    group_multiplier: Factor
    cracked: Factor
    cycles: Annotated[Positive, within(1, 1e6)]


class GirderRules(Block):
    """For a concrete beam of the engineer's own shape."""

    top_taper: Dimension
    bottom_taper: Dimension


class WingLengths(Block):
    method: Literal["cone", "slope-lines"]
    step: Dimension
    flare: Annotated[Angle, within(10, 60, "deg")]


class Agency(IntegralSections):
    extends: str = ""
    name: str
    manual: str
    code: str
    borrows: str = ""  # what is said of the methods that are not the manual's
    clauses: Clauses
    materials: Materials
    reinforcement: Reinforcement
    load_factors: LoadFactors
    multiple_presence: Choices[Factor]
    lane_load: Annotated[LineLoad, within(0, 20, "kip/ft")]
    resistance: ResistanceFactors
    backfill: Backfill
    thermal: dict[str, Thermal]
    selection: dict[str, TypeLimits]
    departures: Departures = Field(default_factory=Departures)
    piles: PileRules
    lateral: LateralRules
    concrete_piles: ConcretePileRules
    shafts: ShaftRules
    spread: SpreadRules
    approach_slab: SlabRules
    bearings: BearingRules
    wings: WingLengths
    pile_cap: PileCapRules | None = None
    joints: JointRules = Field(default_factory=JointRules)
    girders: GirderRules
    stem: StemRules
    deck_extension: DeckExtensionRules
    conventional: ConventionalRules
    virginia: VirginiaRules
    stub: StubRules
    drainage: DrainageRules
    utilities: UtilityRules
    stages: StageRules
    mse_wall: MseRules
    treatment: TreatmentRules
    drafting: Drafting
    notes: dict[str, dict[str, str | None]]
    _warnings: tuple[str, ...] = PrivateAttr(())

    @property
    def warnings(self) -> tuple[str, ...]:
        """About an office's own values."""
        return self._warnings

    def warn(self, warnings: Iterable[str]) -> None:
        self._warnings = tuple(warnings)
