"""The keys of one abutment in the project file, in the units of the rest."""

from typing import Annotated, Any, Literal

from pydantic import AfterValidator, BeforeValidator, Field, ValidationInfo, field_validator, model_validator
from pydantic_core import PydanticKnownError

from ...details.bar_sizes import BarCount, BarSpacing
from ...details.pile_sections import HPile, SquarePile
from . import notation
from .blocks import Block, about
from .conditions import Conditions
from .notation import Dowels
from .problems import BadValue, quoted
from .quantities import (
    ANY_CASE,
    Angle,
    Bars,
    Batter,
    Count,
    Elevation,
    Flag,
    Force,
    Length,
    Lettering,
    Moment,
    Number,
    PileSection,
    SideSlope,
    SpacedBars,
    SpacedDowels,
    Stress,
    Text,
    UnitWeight,
    at_most,
    check_range,
    within,
)
from .soil_keys import SoilLayer

FOUNDATION_NEEDS = {
    "steel-piles": ("pile", "length", "resistance"),
    "concrete-piles": ("pile", "length", "resistance"),
    "drilled-shafts": ("diameter", "length", "resistance"),
    "spread": ("stratum", "bearing_resistance", "friction"),
}
AbutmentType = Literal[
    "auto", "full-integral", "semi-integral", "deck-extension", "virginia", "conventional", "cantilever", "stub",
    "a1", "a1-fixed", "a1-semi-expansion", "a3", "a3-fixed-expansion", "a3-expansion",
    "a5", "a5-fixed", "a5-semi-expansion",
]  # fmt: skip
WingType = Literal["elephant-ear", "u-back", "flared", "alternate"]
FoundationType = Literal["steel-piles", "concrete-piles", "drilled-shafts", "spread"]


def _main_bars(bars: BarCount) -> BarCount:
    check_range(bars.count, 2, 60, hint="this is the number of bars")
    return bars


def _stirrups(bars: BarSpacing) -> BarSpacing:
    if bars.size.number > 6:
        raise BadValue(f"{bars.size} is too large to bend as a stirrup", "Use #3 to #6")
    check_range(bars.spacing, 3, 24, "in", "this is the spacing")
    return bars


def _wall_bars(bars: BarSpacing) -> BarSpacing:
    check_range(bars.spacing, 4, 24, "in", "this is the spacing")
    return bars


def _dowels(dowels: Dowels) -> Dowels:
    check_range(dowels.diameter, 0.5, 2.5, "in", "this is the diameter")
    check_range(dowels.spacing, 3, 36, "in", "this is the spacing")
    return dowels


def _even(studs: int) -> int:
    if studs % 2:
        raise BadValue(f"{studs} is odd, and studs go in pairs", f"Use {studs - 1} or {studs + 1}")
    return studs


def _slab_or_none(value: Any) -> Any:
    if not isinstance(value, str):
        return value
    if notation.word(value) in ("none", "no", "false"):
        return None
    raise BadValue(f"{quoted(value)} is neither a slab nor `none`", "Type it like {length: 20 ft}, or type none")


Load = Annotated[Force, within(0, 20_000, "kip")]
Resistance = Annotated[Force, within(1, 20_000, "kip")]
MainBars = Annotated[Bars, AfterValidator(_main_bars)]
Stirrups = Annotated[SpacedBars, AfterValidator(_stirrups)]
WallBars = Annotated[SpacedBars, AfterValidator(_wall_bars)]


class Footing(Block):
    height: Annotated[Length | None, within(1, 15, "ft"), about("Height of the footing or pile cap", "3 ft")] = None
    toe: Annotated[Length | None, within(1, 20, "ft"), about("Its width in front of a stem", "2'-5\"")] = None
    heel: Annotated[Length | None, within(1, 30, "ft"), about("Its width behind a stem", "1'-6\"")] = None


class ReactionFile(Block):
    """The loader fills in the keys of `Reactions` from it."""

    file: Annotated[
        Annotated[Text, at_most(260)] | None,
        about("A .csv or .xlsx table of each girder's dead loads, relative to this file", "reactions.xlsx"),
    ] = None
    sheet: Annotated[Text | None, about("The sheet of that workbook", "Abutment A")] = None
    unit: Annotated[
        Literal["kip", "lb", "ton"] | None, ANY_CASE, about("Its unit, if it states none: kip, lb or ton", "kip")
    ] = None
    ignore: Annotated[
        tuple[Text, ...], Field(max_length=50), about("Its headings that are to be left out", "[Uplift]")
    ] = ()


class GirderReaction(Block):
    noncomposite: Annotated[Resistance, about("Dead load before the deck has set", "126.4 kip")]
    composite: Annotated[Load, about("Dead load that is added after that", "8.9 kip")] = 0.0
    wearing_surface: Annotated[Load, about("Future wearing surface", "12 kip")] = 0.0


class Reactions(ReactionFile):
    """Where it is given girder by girder, the loader adds up `dead` and `wearing_surface`."""

    dead: Annotated[Resistance, about("Dead load of the superstructure, all girders together", "604 kip")]
    wearing_surface: Annotated[Load, about("Future wearing surface, all girders together", "28 kip")] = 0.0
    interior: Annotated[
        GirderReaction | None, about("In place of those two: of each interior girder", "{noncomposite: 126.4 kip}")
    ] = None
    exterior: Annotated[GirderReaction | None, about("And of each exterior one", "{noncomposite: 117.9 kip}")] = None
    truck: Annotated[Force, within(1, 500, "kip"), about("Truck or tandem in one lane, without impact", "57.95 kip")]
    lane: Annotated[Force, within(0, 500, "kip"), about("Lane load in one lane", "21 kip")]
    includes_approach_slab: Annotated[Flag, about("Whether `dead` already has the approach slab in it", "yes")] = False
    erection: Annotated[
        Force | None, within(0.1, 1000, "kip"), about("Weight of one girder on its temporary support", "6 kip")
    ] = None
    construction: Annotated[
        Force | None, within(0, 1000, "kip"), about("Construction load on that support", "3 kip")
    ] = None
    braking: Annotated[Load | None, about("Braking force on this abutment", "18 kip")] = None
    wind: Annotated[Load | None, about("Wind force on this abutment", "12 kip")] = None

    @model_validator(mode="before")
    @classmethod
    def _dead_may_wait(cls, data: Any) -> Any:
        by_girder = isinstance(data, dict) and (data.get("interior") or data.get("exterior"))
        return data | {"dead": "1 kip"} if by_girder and not data.get("dead") else data

    def added_up(self, girders: int) -> "Reactions":
        if not self.exterior:
            return self
        each = [self.exterior] * 2 + [self.interior or self.exterior] * (girders - 2)
        dead, surface = sum(g.noncomposite + g.composite for g in each), sum(g.wearing_surface for g in each)
        return self.model_copy(update={"dead": dead, "wearing_surface": surface})


class Foundation(Block):
    """`FOUNDATION_NEEDS` lists the keys that are never None for each type. Steel piles are always an `HPile`."""

    model_config = Block.model_config | {"validate_default": True}

    type: Annotated[
        FoundationType, ANY_CASE, about("One of steel-piles, concrete-piles, drilled-shafts, spread", "steel-piles")
    ]
    pile: Annotated[PileSection | None, about("Pile section", "HP10x42")] = None
    length: Annotated[Length | None, within(5, 400, "ft"), about("Length of one pile or shaft", "45 ft")] = None
    resistance: Annotated[
        Resistance | None, about("Factored geotechnical axial resistance of one pile or shaft", "200 kip")
    ] = None
    fixity_depth: Annotated[
        Length | None, within(2, 100, "ft"), about("Depth to fixity, from a lateral pile analysis", "11.57 ft")
    ] = None
    thermal_moment: Annotated[
        Moment | None,
        within(0, 5000, "kip-ft"),
        about("Moment in one pile from thermal movement, from that analysis", "34.6 kip-ft"),
    ] = None
    soil: Annotated[
        tuple[SoilLayer, ...],
        Field(max_length=30),
        about(
            "In place of that analysis: the layers round the pile, from the top down",
            "[{type: sand, thickness: 45 ft, unit_weight: 120 pcf, friction_angle: 32 deg, modulus: 25 pci}]",
        ),
    ] = ()
    head_depth: Annotated[
        Length | None, within(0, 40, "ft"), about("From the top of those layers down to the footing's bottom", "2 ft")
    ] = None
    head: Annotated[
        Literal["fixed", "pinned"] | None, ANY_CASE, about("The pile's head in those layers: fixed or pinned", "pinned")
    ] = None
    loading: Annotated[
        Literal["static", "cyclic"] | None, ANY_CASE, about("The form of their p-y curves: static or cyclic", "static")
    ] = None
    p_multiplier: Annotated[Number | None, within(0.1, 2), about("Multiplies those curves, for a group", "0.9")] = None
    yield_strength: Annotated[
        Stress | None, within(30, 100, "ksi"), about("Yield strength of steel piles", "50 ksi", alias="yield")
    ] = None
    lateral_resistance: Annotated[Load | None, about("Factored lateral resistance of one pile or shaft", "20 kip")] = (
        None
    )
    front_lateral_resistance: Annotated[
        Load | None, about("That of a pile in the front row, for WisDOT's horizontal check", "11 kip")
    ] = None
    uplift_resistance: Annotated[Load | None, about("Factored resistance of one pile to uplift", "30 kip")] = None
    resistance_factor: Annotated[
        Number | None, within(0.1, 1), about("The factor in `resistance`, for NHDOT's pile notes", "0.65")
    ] = None
    test_piles: Annotated[Count | None, within(0, 50), about("Number of test piles, for those notes", "1")] = None
    pile_points: Annotated[Flag | None, about("Whether the piles have points, for those notes", "yes")] = None
    batter: Annotated[
        Batter | None,
        within(0, 0.5, hint="type horizontal to vertical, like 4:12"),
        about("Slope of battered piles, horizontal to vertical", "4:12"),
    ] = None
    diameter: Annotated[Length | None, within(12, 180, "in"), about("Diameter of drilled shafts", "36 in")] = None
    stratum: Annotated[
        Literal["rock", "soil"] | None, ANY_CASE, about("What a spread footing bears on: rock or soil", "rock")
    ] = None
    bearing_resistance: Annotated[
        Stress | None, within(0.5, 500, "ksf"), about("Factored resistance under a spread footing", "16 ksf")
    ] = None
    friction: Annotated[
        Number | None, within(0.1, 1.2), about("Coefficient of friction under a spread footing", "0.6")
    ] = None

    @field_validator("pile", "length", "resistance", "diameter", "stratum", "bearing_resistance", "friction")
    @classmethod
    def _needed_by_type(cls, value: Any, info: ValidationInfo) -> Any:
        kind = info.data.get("type", "")
        if value is None and info.field_name in FOUNDATION_NEEDS.get(kind, ()):
            raise PydanticKnownError("missing")
        if kind == "steel-piles" and isinstance(value, SquarePile):
            raise BadValue(f"{value.name} is not a steel pile", "Name an H-pile like HP10x42, or use concrete-piles")
        if kind == "concrete-piles" and isinstance(value, HPile):
            raise BadValue(f"{value.name} is not a concrete pile", "Type it like 14 in square, or use steel-piles")
        return value


class Wings(Block):
    type: Annotated[
        WingType,
        ANY_CASE,
        about("Layout: elephant-ear, u-back, flared, or alternate (an ear that stands on the footing)", "elephant-ear"),
    ] = "elephant-ear"
    length: Annotated[Length | None, within(1, 80, "ft"), about("Length of each wing", "6 ft")] = None
    thickness: Annotated[Length | None, within(8, 72, "in"), about("Thickness of each wing", "1'-6\"")] = None
    flare: Annotated[
        Angle | None, within(10, 60, "deg"), about("From the abutment's line back to a flared wing", "45 deg")
    ] = None
    fill_slope: Annotated[
        SideSlope | None,
        within(1, 10, hint="type horizontal to vertical, like 2:1"),
        about("Slope of the fill, horizontal to vertical", "1.5:1"),
    ] = None
    pressure_coefficient: Annotated[
        Number | None,
        within(0.2, 20),
        about("Coefficient of earth pressure on an integral U-back, or on a wing hung from a stem", "0.5"),
    ] = None


class ApproachSlab(Block):
    length: Annotated[Length, within(5, 100, "ft"), about("Length along the baseline", "20 ft")]
    thickness: Annotated[Length | None, within(6, 30, "in"), about("Thickness of the approach slab", "15 in")] = None
    design: Annotated[Flag | None, about("Whether to design and draw it; the agency's way if left out", "yes")] = None
    sleeper: Annotated[Flag | None, about("Whether a slab that is designed ends on a sleeper slab", "yes")] = None


class Backfill(Block):
    unit_weight: Annotated[UnitWeight | None, within(20, 200, "pcf"), about("Unit weight", "145 pcf")] = None
    passive_coefficient: Annotated[
        Number | None, within(1, 20), about("Coefficient of passive earth pressure", "4")
    ] = None
    pressure_coefficient: Annotated[
        Number | None, within(0.15, 2), about("Coefficient of active earth pressure, on a stem", "0.3")
    ] = None


class Stem(Block):
    height: Annotated[Length | None, within(0.5, 60, "ft"), about("Lowest seat to top of footing", "6 ft")] = None
    width: Annotated[Length | None, within(1, 15, "ft"), about("Thickness of the stem", "3'-1\"")] = None


class Bearings(Block):
    """Under a stem they are designed here if `type` says so, or if no `height` is given."""

    type: Annotated[
        Literal["elastomeric"] | None, ANY_CASE, about("To have them sized or checked: elastomeric", "elastomeric")
    ] = None
    height: Annotated[Length | None, within(0.25, 36, "in"), about("Seat to underside of girder", "4 in")] = None
    fixed: Annotated[Flag, about("Whether the bearings hold the bridge along its length", "no")] = False
    friction: Annotated[
        Number | None, within(0, 1), about("Force along the bridge, as a part of the dead load on them", "0.1")
    ] = None
    length: Annotated[Length | None, within(4, 36, "in"), about("Of the pad, along the girder", "14 in")] = None
    width: Annotated[Length | None, within(4, 60, "in"), about("Of the pad, across the girder", "15 in")] = None
    layers: Annotated[Count | None, within(1, 30), about("Number of its inner layers of elastomer", "8")] = None
    layer: Annotated[Length | None, within(0.25, 1, "in"), about("Thickness of each of those", "3/8 in")] = None
    dead: Annotated[Resistance | None, about("Service dead load on one bearing", "78.4 kip")] = None
    live: Annotated[Resistance | None, about("Service live load on one bearing", "110.4 kip")] = None
    rotation: Annotated[
        Number | None, within(0, 0.05), about("Service rotation in radians, with any tolerance", "0.0121")
    ] = None
    movement: Annotated[
        Length | None, within(0, 12, "in"), about("Unfactored, one way from where they are set", "0.636 in")
    ] = None
    strain: Annotated[
        Number | None, within(0.005, 0.2), about("Instant compressive strain of the elastomer", "0.04")
    ] = None
    bolt: Annotated[Length | None, within(0.5, 2.5, "in"), about("Diameter of their anchor bolts", "1 in")] = None


class Joint(Block):
    form: Annotated[
        Literal["tooth-joint", "integral-backwall", "deck-extension"],
        ANY_CASE,
        about("One of tooth-joint, or without one integral-backwall or deck-extension", "tooth-joint"),
    ] = "tooth-joint"
    capacity: Annotated[Length | None, within(0.5, 60, "in"), about("Movement that the joint can take", "6 in")] = None


class MseWall(Block):
    distance: Annotated[
        Length, within(0, 50, "ft"), about("From the front of the footing to the back of its panels", "3 ft")
    ]


class Treatment(Block):
    name: Annotated[Lettering, at_most(40), about("The texture", "drystack stone")]
    relief: Annotated[Length, within(0.125, 12, "in"), about("Its greatest depth", "2 in")]


class Pins(Block):
    piles: Annotated[Count | None, within(2, 100), about("Number of piles", "9")] = None
    backwall_bars: Annotated[MainBars | None, about("Horizontal bars of the backwall", "7-#7")] = None
    overhang_bars: Annotated[MainBars | None, about("Horizontal bars of the overhang and wing", "7-#7")] = None
    footing_bars: Annotated[MainBars | None, about("Longitudinal bars of the footing", "4-#6")] = None
    backwall_stirrups: Annotated[Stirrups | None, about("Stirrups of the backwall", "No. 4 @ 12 in")] = None
    footing_stirrups: Annotated[Stirrups | None, about("Stirrups of the footing", "No. 4 @ 12 in")] = None
    wing_stirrups: Annotated[Stirrups | None, about("Stirrups of the wings", "No. 4 @ 12 in")] = None
    stem_bars: Annotated[
        WallBars | None, about("Vertical bars in the back of a stem, at this spacing or a little less", "No. 5 @ 12 in")
    ] = None
    haunch_stirrups: Annotated[Stirrups | None, about("Hoops of the haunch with the rub plate", "No. 5 @ 5 in")] = None
    extension_bars: Annotated[WallBars | None, about("Main bars of a deck extension", "No. 6 @ 7.5 in")] = None
    slab_bars: Annotated[WallBars | None, about("Main bars of an approach slab", "No. 9 @ 7 in")] = None
    dowels: Annotated[
        Annotated[SpacedDowels, AfterValidator(_dowels)] | None,
        about("Diameter and spacing of the dowels in the hinge", "1 in @ 6 in"),
    ] = None
    studs: Annotated[
        Annotated[Count, within(2, 100), AfterValidator(_even)] | None,
        about("Studs on each girder, an even number", "12"),
    ] = None
    bolt: Annotated[Length | None, within(0.5, 4, "in"), about("Diameter of the anchor bolts", "1 1/4 in")] = None
    plate_a: Annotated[Length | None, within(0.25, 6, "in"), about("Thickness of Plate A", "1 in")] = None
    eps: Annotated[Length | None, within(1, 60, "in"), about("Thickness of the EPS behind the backwall", "12 in")] = (
        None
    )


class AbutmentInput(Block):
    type: Annotated[
        AbutmentType,
        ANY_CASE,
        about("Either auto, or one of the agency's types, such as full-integral, semi-integral, conventional", "auto"),
    ] = "auto"
    width: Annotated[
        Length | None, within(1, 10, "ft"), about("Thickness of the backwall, and of any cap under it", "2'-6\"")
    ] = None
    thermal_length: Annotated[
        Length | None,
        within(0, 5000, "ft"),
        about("Length that moves at this end; half the bridge if left out", "75 ft"),
    ] = None
    footing: Annotated[Footing, about("The footing or pile cap")] = Field(default_factory=Footing)
    reactions: Annotated[Reactions, about("Unfactored, for one abutment; `file: reactions.xlsx` reads them by girder")]
    foundation: Annotated[Foundation, about("From the geotechnical report")]
    conditions: Annotated[Conditions, about("Facts of the site that bear on the choice of type")] = Field(
        default_factory=Conditions
    )
    wings: Annotated[Wings, about("The wingwalls; a length left out is worked out")] = Field(default_factory=Wings)
    approach_slab: Annotated[
        ApproachSlab | None,
        BeforeValidator(_slab_or_none),
        about("Its length and, if you wish, thickness; or `none`", "{length: 20 ft}"),
    ]
    backfill: Annotated[Backfill, about("The fill behind the abutment")] = Field(default_factory=Backfill)
    ground: Annotated[Elevation | None, about("Elevation of existing ground, for excavation", "992.00")] = None
    finished_grade: Annotated[Elevation | None, about("Elevation of finished grade at the front face", "992.50")] = None
    bottom_of_footing: Annotated[Elevation | None, about("Elevation of the bottom of the footing", "990.00")] = None
    stem: Annotated[Stem, about("The wall that carries the bearings")] = Field(default_factory=Stem)
    bearings: Annotated[Bearings, about("Under the girders, on a stem")] = Field(default_factory=Bearings)
    joint: Annotated[Joint, about("The deck joint of a Virginia abutment")] = Field(default_factory=Joint)
    drainage: Annotated[
        Literal["auto", "underdrain", "weepholes", "none"],
        ANY_CASE,
        about("What empties the wall drain: auto, underdrain or weepholes; or none for no drain", "auto"),
    ] = "auto"
    mse_wall: Annotated[MseWall | None, about("An MSE wall in front of the abutment", "{distance: 3 ft}")] = None
    treatment: Annotated[
        Treatment | None,
        about("An architectural treatment of the exposed faces", "{name: drystack stone, relief: 2 in}"),
    ] = None
    design: Annotated[Pins, about("Choices of your own, which are checked and never changed")] = Field(
        default_factory=Pins
    )
