"""An agency's types of abutment, their limits, and who may waive those."""

from typing import Annotated, Literal

from ..project import Block
from ..project.abutment_keys import WingType
from ..project.quantities import Angle, Flag, Grade, PositiveLength, within
from .values import Dimension, SteelStrength


class SizeLimits(Block):
    """Each length is a pair: when square, and at the greatest skew."""

    steel: tuple[PositiveLength, PositiveLength] | None = None
    concrete: tuple[PositiveLength, PositiveLength] | None = None
    skew: Angle | None = None
    movement: PositiveLength | None = None
    single_span: PositiveLength | None = None
    height: PositiveLength | None = None
    span: PositiveLength | None = None
    grade: Annotated[Grade, within(0, 100, "%")] | None = None
    girder_depth: PositiveLength | None = None
    beam_depth: PositiveLength | None = None  # of concrete beams alone
    abutment_length: PositiveLength | None = None
    wing_length: PositiveLength | None = None
    wall_height: PositiveLength | None = None  # under the seats


class Variant(Block):
    """How one of an agency's types is built."""

    form: Literal["full-integral", "semi-integral", "deck-extension", "virginia", "conventional", "pile-cap"] | None = (
        None  # that of its own name, unless given
    )
    title: str = ""  # on the sheets
    also: tuple[str, ...] = ()  # other values of `type` that choose it
    seat: Literal["rigid", "pinned", "sliding"] = "rigid"  # of the backwall on a pile cap
    encased: Flag = False  # whether that cap is a wall, open in front, that the piles run up through
    wings: WingType | None = None  # unless the project file says
    pile_embedment: Dimension | None = None
    one_end_fixed: Flag = False


class TypeLimits(SizeLimits, Variant):
    """What a bridge must stay within to have one type of abutment. A limit that is absent does not apply."""

    curved: SizeLimits | None = None  # in place of its own, for curved girders; a material left out is not allowed
    pile_length: PositiveLength | None = None
    loose_depth: PositiveLength | None = None
    penetration: PositiveLength | None = None
    steel_piles: Flag = False
    pile_yield: SteelStrength | None = None
    spans: Literal["one", "several"] | None = None
    parallel_ends: Flag = False
    only_if_cheaper: Flag = False
    straight: Flag = False
    slab_units: Flag = False  # whether it takes voided slabs and box beams
    conditions: tuple[
        Literal["scour_within_piles", "bent_tolerances", "one_row_suffices", "skew_forces_resisted"], ...
    ] = ()
    confirm: str = ""
    waiver: Flag = False


class Departures(Block):
    """Who may allow what the selection does not."""

    waiver: str = "the agency"
    approval: str = "the agency"
    outside_limits: Literal["waiver", "approval"] = "waiver"
    hierarchy: Flag = True  # whether passing over a type that is allowed needs that too


class Clauses(Block):
    """Where the manual sets what a check or a reason cites."""

    hierarchy: str
    limits: str
    conditions: str
    slab_units: str
    seats: str
    footing: str
    piles: str
    spacing: str
    fill: str
    drainage: str
    frost: str = ""
    joints: str = ""
    pile_cap: str = ""
