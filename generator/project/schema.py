"""The keys of the project file. Values are in inches, kips and degrees; None means not given.

The ranges here refuse only what no bridge could have. An agency's limits are applied later, by the design.
"""

import re
from itertools import accumulate
from typing import Annotated, Any, Literal

from pydantic import AfterValidator, Field, model_validator

from . import notation
from .abutment_keys import AbutmentInput
from .blocks import Block, about
from .notation import Flange
from .problems import BadValue, one_of, quoted
from .quantities import (
    ANY_CASE,
    Count,
    Date,
    Flag,
    FlangeSize,
    Length,
    Lettering,
    LineLoad,
    Skew,
    Station,
    Text,
    at_most,
    check_range,
    within,
)
from .roadway_keys import Roadway

FORMAT = 1
GREATEST_SKEW = 60
BULB_TEES = {f"PCBT-{depth}": float(depth) for depth in range(29, 94, 8)}
BULB_TEE_SHAPE = {"web": 7.0, "top_flange": Flange(47.0, 4.0), "bottom_flange": Flange(32.0, 7.0)}
UNITS = ("voided-slab", "box-beam")
# A unit is solid at its end, and as wide as its spacing. These only stand for the keys that it has no use for.
UNIT_SHAPE = {"web": 6.0, "top_flange": Flange(24.0, 3.0), "bottom_flange": Flange(24.0, 3.0), "bolster": 0.0}


def _skew(degrees: float) -> float:
    check_range(abs(degrees), 0, GREATEST_SKEW, "deg", "skew is measured from the normal to the baseline")
    return degrees


def _flange(flange: Flange) -> Flange:
    check_range(flange.width, 4, 72, "in", "this is the flange's width")
    check_range(flange.thickness, 0.25, 18, "in", "this is the flange's thickness")
    return flange


def _bulb_tee(text: str) -> str:
    name = re.sub(r"^PCBT-?", "PCBT-", notation.word(text).upper())
    if name not in BULB_TEES:
        remedy = f"Use {one_of(BULB_TEES)}, or leave it out and give depth, web, top_flange and bottom_flange"
        raise BadValue(f"{quoted(text)} is not a known section", remedy)
    return name


def _agency(text: str) -> str:
    return text if is_profile_file(text) else notation.word(text)


def is_profile_file(agency: str) -> bool:
    """Whether `agency` is the path of an office's own profile rather than the name of a built-in one."""
    return agency.lower().endswith((".yaml", ".yml"))


Initials = Annotated[Lettering, at_most(12)]
Spacing = Annotated[Length, within(2, 20, "ft")]
GirderFlange = Annotated[FlangeSize, AfterValidator(_flange)]


class Titles(Block):
    title: Annotated[Lettering, at_most(120), about("Name of the bridge", "Rte. 667 over Rte. 11")]
    route: Annotated[Lettering, at_most(40), about("Route that the bridge carries", "Rte. 667")]
    number: Annotated[Lettering, at_most(40), about("Project number", "0667-127-114, B609")]
    plan: Annotated[Lettering, at_most(12), about("Plan number", "290-14")]
    first_sheet: Annotated[Count, within(1, 900), about("Number of the first abutment sheet", "6")] = 1
    date: Annotated[Date | None, about("Date on the sheets", "2026-12-01")] = None
    designed: Annotated[Initials, about("Designer's initials", "ABC")] = ""
    drawn: Annotated[Initials, about("Drafter's initials", "DEF")] = ""
    checked: Annotated[Initials, about("Checker's initials", "GHI")] = ""


class Girders(Block):
    """A standard `section` fills in the depth, web and flanges, so that they are always there."""

    type: Annotated[
        Literal["steel", "concrete", "voided-slab", "box-beam"],
        ANY_CASE,
        about("One of steel, concrete (I-beams), voided-slab, box-beam", "steel"),
    ]
    count: Annotated[Count, within(2, 40), about("Number of girders", "5")]
    spacing: Annotated[Spacing | None, about("Centre to centre, square to the girders", "9'-4\"")] = None
    spacings: Annotated[
        tuple[Spacing, ...],
        Field(max_length=39),
        about("In place of `spacing`: each bay, from left to right", "[8 ft, 9 ft, 9 ft, 10 ft]"),
    ] = ()
    offset: Annotated[
        Length | None,
        within(-200, 200, "ft"),
        about("Baseline, or its chord, to midway between the outer girders; the deck's offset if left out", "6 in"),
    ] = None
    chords: Annotated[
        Literal["each-span", "whole-bridge"],
        ANY_CASE,
        about("On a curve, what the girders are straight over: each-span or whole-bridge", "each-span"),
    ] = "each-span"
    section: Annotated[
        Annotated[Text, AfterValidator(_bulb_tee)] | None,
        about("Concrete only: a standard beam, in place of depth, web and flanges", "PCBT-53"),
    ] = None
    depth: Annotated[Length, within(12, 180, "in"), about("Overall depth, flanges included", "57 in")]
    web: Annotated[Length, within(0.25, 24, "in"), about("Thickness of the web", "1/2 in")]
    top_flange: Annotated[GirderFlange, about("Width x thickness", "12 in x 3/4 in")]
    bottom_flange: Annotated[GirderFlange, about("Width x thickness", "12 in x 1 in")]
    top_taper: Annotated[
        Length | None, within(0, 24, "in"), about("Concrete only: height of the slope under the top flange", "6 in")
    ] = None
    bottom_taper: Annotated[
        Length | None, within(0, 24, "in"), about("Concrete only: height of the slope over the bottom flange", "9 in")
    ] = None
    bolster: Annotated[Length, within(0, 12, "in"), about("Underside of deck to top of girder", "1.5 in")]
    curved: Annotated[Flag, about("Whether they are curved in plan; for the choice of type only", "no")] = False
    parallel: Annotated[Flag, about("Whether they are parallel; for the choice of type only", "yes")] = True

    @property
    def bays(self) -> tuple[float, ...]:
        """From left to right."""
        return self.spacings or (self.spacing or 0.0,) * (self.count - 1)

    @property
    def even(self) -> bool:
        return max(self.bays) - min(self.bays) < 1e-6

    @property
    def widest_flange(self) -> float:
        return max(self.top_flange.width, self.bottom_flange.width)

    @property
    def adjacent(self) -> bool:
        """Whether they are units that lie side by side, with a topping for a deck."""
        return self.type in UNITS

    @property
    def material(self) -> str:
        return "steel" if self.type == "steel" else "concrete"

    @model_validator(mode="before")
    @classmethod
    def _fill_from_section(cls, data: Any) -> Any:
        if isinstance(data, dict) and notation.word(str(data.get("type"))) in UNITS:
            return UNIT_SHAPE | {key: value for key, value in data.items() if value is not None}
        if not isinstance(data, dict) or data.get("section") is None:
            return data
        try:
            depth = BULB_TEES[_bulb_tee(str(data["section"]))]
        except BadValue:
            depth = min(BULB_TEES.values())  # The section's own error is enough, without four missing keys.
        return {"depth": depth, **BULB_TEE_SHAPE} | {key: value for key, value in data.items() if value is not None}


class Utility(Block):
    name: Annotated[Lettering, at_most(40), about("What it is", "water line")]
    diameter: Annotated[Length, within(0.5, 72, "in"), about("Outside diameter", "12 in")]
    offset: Annotated[Length, within(-300, 300, "ft"), about("Baseline to its centre, right positive", "-13'-3\"")]
    depth: Annotated[Length, within(0.5, 30, "ft"), about("Top of deck to its centre", "3'-0\"")]


class Parapet(Block):
    weight: Annotated[LineLoad, within(0, 3, "kip/ft"), about("Of one parapet", "0.65 kip/ft")]
    width: Annotated[Length | None, within(6, 48, "in"), about("At its base", "20.25 in")] = None
    test_level: Annotated[
        Literal["tl-1", "tl-2", "tl-3", "tl-4", "tl-5", "tl-6"] | None,
        ANY_CASE,
        about("For the collision load: TL-1 to TL-6", "TL-5"),
    ] = None


class Bridge(Block):
    begin: Annotated[Station, about("Station of the end of slab at Abutment A", "101+25.00")]
    spans: Annotated[
        tuple[Annotated[Length, within(10, 1000, "ft")], ...],
        Field(min_length=1, max_length=100),
        about("From A to B; they add up to the length between ends of slab", "[75 ft, 75 ft]"),
    ]
    pier_joints: Annotated[
        tuple[Annotated[Count, within(1, 99)], ...],
        about("Piers with a deck joint, counted from A; for the choice of type only", "[2]"),
    ] = ()
    skew: Annotated[
        Skew,
        AfterValidator(_skew),
        about("Angle, and which end is further up-station; 0 if square", "30 deg left-ahead"),
    ]
    skew_to: Annotated[
        Literal["baseline", "chord"], ANY_CASE, about("On a curve, whose normal the skew is measured from", "chord")
    ] = "baseline"
    width: Annotated[Length, within(8, 250, "ft"), about("Out to out of deck, square to the baseline", "43'-4\"")]
    clear_width: Annotated[Length, within(6, 250, "ft"), about("Between faces of curbs or parapets", "40 ft")]
    offset: Annotated[Length, within(-200, 200, "ft"), about("Baseline to centre of deck, right positive", "2 ft")] = (
        0.0
    )
    deck: Annotated[Length, within(5, 14, "in"), about("Thickness of the deck slab", "8.5 in")]
    crossing: Annotated[
        Literal["highway", "stream", "railroad"],
        ANY_CASE,
        about("What is below: highway, stream or railroad", "highway"),
    ]
    stage_line: Annotated[
        Length | None, within(-300, 300, "ft"), about("Offset of the joint between construction stages", "4'-5\"")
    ] = None
    first_stage: Annotated[
        Literal["left", "right"], ANY_CASE, about("The side of the stage line that is built first", "left")
    ] = "left"
    utilities: Annotated[
        tuple[Utility, ...],
        Field(max_length=100),
        about("Pipes through the abutments", "[{name: water line, diameter: 12 in, offset: -14 ft, depth: 3 ft}]"),
    ] = ()
    parapet: Annotated[
        Parapet | None, about("Where it runs on along U-back wings", "{weight: 0.65 kip/ft, test_level: TL-4}")
    ] = None
    girders: Annotated[Girders, about("Straight and parallel")]

    @property
    def length(self) -> float:
        return sum(self.spans)

    @property
    def girder_offsets(self) -> list[float]:
        """From the baseline or its chord, left to right."""
        girders = self.girders
        first = (self.offset if girders.offset is None else girders.offset) - sum(girders.bays) / 2
        return list(accumulate(girders.bays, initial=first))

    @property
    def end(self) -> float:
        """The station of the end of slab at Abutment B."""
        return self.begin + self.length


class EndSkew(Block):
    skew: Annotated[
        Annotated[Skew, AfterValidator(_skew)] | None, about("In place of `bridge.skew`", "20 deg left-ahead")
    ] = None


class End(EndSkew, AbutmentInput):
    pass


class Abutments(Block):
    """Each end in full: the loader has already laid `A` and `B` over `both`."""

    A: Annotated[End, about("What differs at Abutment A, the lower station")]
    B: Annotated[End, about("What differs at Abutment B, the higher station")]


class Project(Block):
    format: Annotated[Count, about("Version of this file's layout", "1")] = FORMAT
    agency: Annotated[
        Text,
        at_most(260),
        AfterValidator(_agency),
        about("One of vdot, fhwa, nhdot, wisdot, or your office's own .yaml profile", "vdot"),
    ] = "vdot"
    project: Annotated[Titles, about("Text for the title block")]
    roadway: Annotated[Roadway, about("Stations rise from A to B; left and right are seen looking up-station")]
    bridge: Annotated[Bridge, about("The superstructure")]
    abutments: Annotated[Abutments, about("`both` applies to both ends; `A` and `B` override it key by key")]

    def skew(self, end: str) -> float:
        own = getattr(self.abutments, end).skew
        return self.bridge.skew if own is None else own
