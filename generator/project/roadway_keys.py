"""The keys under `roadway`. Values are in inches and degrees; None means not given."""

import re
from typing import Annotated, Literal

from pydantic import AfterValidator, Field

from . import notation
from .blocks import Block, about
from .quantities import ANY_CASE, Azimuth, Coordinate, Elevation, Grade, Length, Station, Text, at_most, within

MOST_POINTS, MOST_PROFILE_POINTS = 200, 7000


def _crs(text: str) -> str:
    code = re.fullmatch(r"(?:epsg ?:? ?)?([0-9]{4,6})", notation.tidy(text))
    return f"EPSG:{code[1]}" if code else text


CrossSlope = Annotated[Grade, within(-12, 12, "%")]
Radius = Annotated[Length, within(50, 10_000_000, "ft")]
Name = Annotated[Text, at_most(260)]


class Curve(Block):
    begin: Annotated[Station, about("Station at which it starts", "100+50")]
    length: Annotated[Length, within(0.001, 100_000, "ft"), about("Along the baseline", "400 ft")]
    radius: Annotated[Radius, about("Of a spiral, at its sharp end", "1500 ft")]
    turn: Annotated[Literal["left", "right"], ANY_CASE, about("Which way it turns, looking up-station", "right")]
    spiral: Annotated[
        Literal["in", "out"] | None, ANY_CASE, about("A clothoid that leads in to `radius`, or out of it", "in")
    ] = None
    flat_radius: Annotated[Radius | None, about("At a spiral's other end, unless that is a tangent", "3000 ft")] = None

    @property
    def end(self) -> float:
        return self.begin + self.length

    @property
    def curvatures(self) -> tuple[float, float]:
        """At its start and its end, positive to the right."""
        way = 1 if self.turn == "right" else -1
        sharp, flat = way / self.radius, way / self.flat_radius if self.flat_radius else 0.0
        return flat if self.spiral == "in" else sharp, flat if self.spiral == "out" else sharp


class Alignment(Block):
    station: Annotated[Station, about("Station of a known point on the baseline", "100+00.00")]
    northing: Annotated[Coordinate, about("Northing of that point, in feet", "3650000.000")]
    easting: Annotated[Coordinate, about("Easting of that point, in feet", "11250000.000")]
    bearing: Annotated[Azimuth, about("Direction of the baseline there, looking up-station", "N 35°10'00\" E")]
    curves: Annotated[
        tuple[Curve, ...],
        Field(max_length=MOST_POINTS),
        about("Horizontal curves, in order", "[{begin: 100+50, length: 400 ft, radius: 1500 ft, turn: right}]"),
    ] = ()
    crs: Annotated[
        Annotated[Text, at_most(60), AfterValidator(_crs)] | None,
        about("Coordinate system, for the IFC model", "EPSG:2284"),
    ] = None
    foot: Annotated[
        Literal["survey", "international"], ANY_CASE, about("The coordinates' foot: survey or international", "survey")
    ] = "survey"


class ProfilePoint(Block):
    station: Annotated[Station, about("Station of the point of vertical intersection", "100+00")]
    elevation: Annotated[Elevation, about("Its elevation, in feet", "1000.00")]
    curve: Annotated[Length, within(0, 20_000, "ft"), about("Length of the vertical curve centred on it", "400 ft")] = (
        0.0
    )


class CrossSlopes(Block):
    left: Annotated[CrossSlope, about("Rise going left from the baseline; a crown is negative", "-2%")]
    right: Annotated[CrossSlope, about("Rise going right from the baseline; a crown is negative", "-2%")]


class Superelevation(CrossSlopes):
    station: Annotated[Station, about("Station at which the road has these slopes", "101+00")]


class LandXml(Block):
    file: Annotated[Name, about("Its path, from the project file's folder", "road.xml")]
    alignment: Annotated[Name | None, about("The alignment's name, if there are several", "Rte 667")] = None
    profile: Annotated[Name | None, about("The profile's name, if there are several", "Proposed")] = None


class Roadway(Block):
    """The loader has already filled in what `landxml` gives."""

    landxml: Annotated[
        LandXml | None, about("A file to read the alignment and the profile from, in place of typing them")
    ] = None
    alignment: Annotated[Alignment, about("The baseline")]
    profile: Annotated[
        tuple[ProfilePoint, ...],
        Field(max_length=MOST_PROFILE_POINTS),
        about("Finished grade on the baseline; add `curve: 400 ft` to an inner point"),
    ]
    cross_slope: Annotated[
        CrossSlopes | None, about("Rise going away from the baseline; a crown is negative", "{left: -2%, right: -2%}")
    ] = None
    superelevation: Annotated[
        tuple[Superelevation, ...],
        Field(max_length=MOST_POINTS),
        about(
            "In place of `cross_slope`, where that changes",
            "[{station: 100+00, left: -2%, right: -2%}, {station: 103+00, left: 4%, right: -4%}]",
        ),
    ] = ()
