"""The road that the keys describe: its baseline in plan, and the elevation of its surface."""

from bisect import bisect_left
from itertools import pairwise

import numpy as np

from ...details.alignment import INTERNATIONAL_FOOT, SURVEY_FOOT, Alignment, Element
from ...details.geometry import Grade
from . import roadway_keys
from .roadway_keys import Roadway

JOINED = 0.25  # curves whose stations are this close meet, and differ only by rounding


def baseline(given: roadway_keys.Alignment) -> Alignment:
    """Carried both ways from the known point."""
    stretches = [(min([given.station, *(curve.begin - 1 for curve in given.curves)]), 0.0, 0.0)]
    for curve, following in pairwise([*given.curves, None]):
        assert curve
        first, last = curve.curvatures
        stretches.append((curve.begin, first, (last - first) / curve.length))
        stretches += [(curve.end, 0.0, 0.0)] * (following is None or following.begin - curve.end > JOINED)
    known = max(index for index, (station, _, _) in enumerate(stretches) if station <= given.station)

    def through(point: Element, index: int) -> Element:
        start, curvature, rate = stretches[index]
        here = Element(point.station, point.start, point.azimuth, curvature + rate * (point.station - start), rate)
        return here.carried(start)

    elements = [through(Element(given.station, (given.northing, given.easting), given.bearing), known)]
    for index in range(known + 1, len(stretches)):
        elements.append(through(elements[-1].carried(stretches[index][0]), index))
    for index in reversed(range(known)):
        elements.insert(0, through(elements[0], index))
    return Alignment(tuple(elements), given.crs, SURVEY_FOOT if given.foot == "survey" else INTERNATIONAL_FOOT)


def profile_elevation(roadway: Roadway, station: float) -> float:
    """On the baseline: the tangents, less the parabola of whichever vertical curve holds the station."""
    ahead = bisect_left(roadway.profile, station, key=lambda point: point.station)
    points = roadway.profile[max(ahead - 3, 0) : ahead + 3]  # no curve reaches from further off
    height = Grade(tuple((point.station, point.elevation) for point in points))(station)
    grades = [(b.elevation - a.elevation) / (b.station - a.station) for a, b in pairwise(points)]
    for point, (arriving, leaving) in zip(points[1:-1], pairwise(grades), strict=True):
        inside = point.curve / 2 - abs(station - point.station)
        if inside > 0:
            height += (leaving - arriving) * inside**2 / (2 * point.curve)
    return height


def cross_slopes(roadway: Roadway, station: float) -> tuple[float, float]:
    """Left and right. They change evenly between the stations given, and not at all beyond them."""
    if roadway.cross_slope:
        return roadway.cross_slope.left, roadway.cross_slope.right
    stations, left, right = zip(
        *((each.station, each.left, each.right) for each in roadway.superelevation), strict=True
    )
    return float(np.interp(station, stations, left)), float(np.interp(station, stations, right))


def deck_elevation(roadway: Roadway, station: float, offset: float) -> float:
    return profile_elevation(roadway, station) + cross_slopes(roadway, station)[offset > 0] * abs(offset)
