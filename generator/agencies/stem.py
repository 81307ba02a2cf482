"""The rules of an abutment with a stem: its seats, footing, wing haunches, rub plates and wings."""

from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from ..project import Block
from ..project.problems import BadValue
from ..project.quantities import Flag, LineLoad, Number, PositiveLength, Size, Stress, within
from .values import Choices, Dimension, Factor, Load, Pitch, Positive

MOST_FOOTINGS = 10_000


class SeatRules(Block):
    least: Dimension
    step: Dimension
    least_height: Dimension
    wash: Dimension
    wash_slope: Annotated[Number, within(0, 1)] = 0.0  # the least fall of the wash, over its width
    bearing_friction: Factor
    bolt: Dimension
    bolt_embedment: Dimension
    bolt_from_flange: Dimension
    bolt_edge: Dimension
    bearing_length: Dimension
    bearing_edge: Dimension
    bars: Size
    bar_spacing: Pitch


class FootingRules(Block):
    heights: Choices[Dimension]
    toes: Choices[Dimension]
    heels: Choices[Dimension]
    wing_toes: Choices[Dimension]
    pile_end: Dimension
    over_piles: Dimension
    uplift_embedment: Dimension
    tolerance: Dimension
    hairpin: Size
    hairpin_leg: Dimension
    earth_cover: Dimension
    pile_as_concrete: Positive

    @model_validator(mode="after")
    def _few_enough(self) -> Self:
        """Sizing may try every one."""
        count = len(self.heights) * max(len(self.toes), len(self.wing_toes)) * len(self.heels)
        if count > MOST_FOOTINGS:
            message = f"its heights, toes and heels make {count:,} sizes of footing to try"
            raise BadValue(message, f"Shorten those lists, so that they make {MOST_FOOTINGS:,} or fewer")
        return self


class HaunchRules(Block):
    lengths: Choices[Dimension]
    above_grade: Dimension
    gap: Dimension


class RubPlateRules(Block):
    name: str
    thickness: Dimension
    galling_stress: Annotated[Stress, within(0.1, 100, "ksi")]
    safety_factor: Factor
    stud: Dimension
    stud_length: Dimension
    stud_spacing: Pitch


class StemWingRules(Block):
    thicknesses: Choices[Dimension]
    longest_hung: PositiveLength
    least_tip: Dimension
    from_rail: Dimension
    past_slope: Dimension
    parted: Flag = False  # whether one on its own footing has a joint at the haunch
    frost: Annotated[LineLoad, within(0, 10, "kip/ft")] | None = None  # at the top of a U-back


class StubRules(Block):
    behind_seat: Dimension


class StemRules(Block):
    widths: Choices[Dimension]
    height: Dimension
    least_height: Dimension
    under_girders: Dimension
    under_seats: Dimension | None = None  # the least from the berm up to them
    level_rise: PositiveLength
    sizes: Choices[Size]
    spacings: Choices[Pitch]
    braking: Load
    impact: Annotated[Number, within(0, 1)] = 0.0  # on the stem and backwall
    thermal_force: Factor | None = None  # the load factor of the bearings' force, if not that of movement
    every_combination: Flag = False  # of the greatest and least weights, with and without the fill on the toe
    horizontal_check: Flag = False  # of the piles' resistance for each foot of wall
    fill_to_seats: Flag = False  # no fill goes above the seats until the superstructure is on
    wheels_spread: Flag = False  # along the whole backwall
    frost: dict[Literal["soil", "piles"], Dimension] = Field(default_factory=dict)
    seats: SeatRules
    footing: FootingRules
    haunch: HaunchRules
    rub_plates: RubPlateRules
    wing: StemWingRules
