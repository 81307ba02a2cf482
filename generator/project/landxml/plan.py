"""An alignment in plan. Directions come from its points, as programs differ on how they write angles."""

import math
from collections.abc import Iterator
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple

from ....details.alignment import Element, azimuth_between, seen_from, turn_between
from ....details.geometry import Vec2
from ....details.lengths import station
from ..problems import quoted
from ..tree import Node
from .tags import Tag, feet_text, station_text

MATCH = 0.24  # 0.02 ft: how far the baseline as it is built may stray from a point of the file
_WINGS = 60 * 12.0  # the furthest that any reach beyond the deck
_TYPE_IT = "Export it again, or type `roadway.alignment` for the stretch under the bridge"


class Stretch(NamedTuple):
    """Between two internal stations, which run on from the start without a break."""

    tag: Tag
    start: float
    end: float


class Plan:
    """`reach` holds the first and the last station of the deck, as the plans give them."""

    def __init__(self, root: Tag, tag: Tag, reach: Vec2) -> None:
        self.tag, self._root, self._reach = tag, root, reach

    @cached_property
    def _named_points(self) -> dict[str, Tag]:
        groups = [each for top in self._root.all("CgPoints") for each in (top, *top.all("CgPoints"))]
        return {point.get("name"): point for group in groups for point in group.all("CgPoint")}

    def _point(self, element: Tag, name: str) -> Vec2:
        """Northing and easting."""
        for point in element.all(name):
            return (point if point.text else self._named_points.get(point.get("pntRef"), point)).pair()
        raise element.refuse(f"it has no {name} point")

    def _way(self, element: Tag) -> int:
        if (way := {"cw": 1, "ccw": -1}.get(element.get("rot").lower())) is None:
            raise element.refuse("it does not say which way it turns")
        return way

    def _length(self, element: Tag) -> float:
        if element.get("length") or element.name not in ("Line", "Curve"):
            return element.length("length")
        start, end = self._point(element, "Start"), self._point(element, "End")
        if element.name == "Line":
            return math.dist(start, end)
        centre = self._point(element, "Center")
        swept = self._way(element) * (azimuth_between(centre, end) - azimuth_between(centre, start)) % 360
        return math.radians(swept) * math.dist(centre, start)

    @cached_property
    def stretches(self) -> list[Stretch]:
        found, at = list[Stretch](), self.tag.length("staStart")
        for element in (each for group in self.tag.all("CoordGeom") for each in group.children):
            if (length := self._length(element)) < 0:
                raise element.refuse("its length is negative")
            found += [Stretch(element, at, at + length)] * (length > 0.012)
            at += length
        if not found:
            raise self.tag.refuse("the alignment has no lines or curves")
        return found

    def _regions(self) -> Iterator[tuple[Tag, float, float, float]]:
        """Between equations: what starts it, its internal stations, and what the plans add to those."""
        opener, start, shift = self.tag, self.stretches[0].start, 0.0
        for equation in self.tag.all("StaEquation"):
            at = equation.length("staInternal") if equation.get("staInternal") else equation.length("staBack") - shift
            if at < start - MATCH or (equation.get("staBack") and abs(equation.length("staBack") - shift - at) > MATCH):
                raise equation.refuse("its back station does not follow from the stations before it", _TYPE_IT)
            yield opener, start, at, shift
            if equation.get("staIncrement").lower() == "decreasing":
                if at + shift < self._reach[1]:
                    raise equation.refuse("the stations decrease after this station equation", _TYPE_IT)
                return
            opener, start, shift = equation, at, equation.length("staAhead") - at
        yield opener, start, self.stretches[-1].end, shift

    @cached_property
    def shift(self) -> float:
        """From the internal stations to those of the plans, at the bridge."""
        (first, last), regions = self._reach, list(self._regions())
        holding = [each for each in regions if each[1] - MATCH <= first - each[3] and last - each[3] <= each[2] + MATCH]
        deck = f"the deck, from {station(first)} to {station(last)}"
        if len(holding) == 1:
            return holding[0][3]
        if holding:
            raise holding[1][0].refuse(f"this station equation repeats the stations of {deck}", _TYPE_IT)
        for (_, _, at, back), (equation, _, _, ahead) in pairwise(regions):
            if first < at + max(back, ahead) and last > at + min(back, ahead):
                said = f"{station(at + back)} back = {station(at + ahead)} ahead"
                remedy = "Export the baseline with one run of stations over the bridge, or type `roadway.alignment`"
                raise equation.refuse(f"the station equation {said} falls within {deck}", remedy)
        runs = " and ".join(f"{station(start + by)} to {station(end + by)}" for _, start, end, by in regions[:5])
        message = f"the alignment {quoted(self.tag.get('name'))} runs from {runs}, which does not cover {deck}"
        raise self.tag.refuse(message, "Check `bridge.begin`, and that this is the right alignment")

    @property
    def beside(self) -> Vec2:
        """The internal stations between which the deck and its wings lie."""
        return self._reach[0] - self.shift - _WINGS, self._reach[1] - self.shift + _WINGS

    @property
    def equation_near(self) -> bool:
        return any(self.beside[0] < start < self.beside[1] for _, start, _, _ in list(self._regions())[1:])

    def _element(self, stretch: Stretch) -> Element:
        tag, at, length = stretch.tag, stretch.start + self.shift, stretch.end - stretch.start
        if tag.name not in ("Line", "Curve", "Spiral"):
            raise tag.refuse("only lines, circular curves and spirals are read", _TYPE_IT)
        start, end, curvatures = self._point(tag, "Start"), self._point(tag, "End"), [0.0, 0.0]
        if tag.name == "Curve":
            radius = abs(tag.length("radius")) if tag.get("radius") else math.dist(self._point(tag, "Center"), start)
            curvatures = [self._way(tag) / max(radius, MATCH)] * 2
        if tag.name == "Spiral":
            if (kind := tag.get("spiType", "clothoid")).lower() != "clothoid":
                raise tag.refuse(f"this is a {quoted(kind)} spiral, and only clothoids are read", _TYPE_IT)
            radii = (0 if tag.get(n).lower().startswith("inf") else tag.length(n) for n in ("radiusStart", "radiusEnd"))
            curvatures = [self._way(tag) / abs(radius) if radius else 0.0 for radius in radii]
        unturned = Element(at, start, 0.0, curvatures[0], (curvatures[1] - curvatures[0]) / length)
        reached = unturned.carried(at + length).start
        if (off := abs(math.dist(start, reached) - math.dist(start, end))) > MATCH:
            raise tag.refuse(f"its length and its points disagree by {off / 12:.2f} ft", _TYPE_IT)
        azimuth = (azimuth_between(start, end) - azimuth_between(start, reached)) % 360
        if (
            tag.name == "Curve"
            and tag.all("Center")
            and seen_from(start, azimuth, self._point(tag, "Center"))[1] * curvatures[0] < 0
        ):
            raise tag.refuse("its `rot` turns it away from its centre", _TYPE_IT)
        return Element(at, start, azimuth, unturned.curvature, unturned.rate)

    def _refuse_damage(self) -> None:
        """The bridge's place is the sum of all the lengths before it, so each of those must be sound too."""
        leading = [each for each in self.stretches if each.start < self.beside[1]]
        for stretch in leading:
            if stretch.tag.name in ("Line", "Curve") or stretch.tag.get("spiType", "clothoid").lower() == "clothoid":
                self._element(stretch)
        for before, after in pairwise(leading):
            if (gap := math.dist(self._point(before.tag, "End"), self._point(after.tag, "Start"))) > MATCH:
                raise after.tag.refuse(f"it starts {gap / 12:.2f} ft from where the last one ends", _TYPE_IT)
        whole = self.stretches[-1].end - self.stretches[0].start
        if self.tag.get("length") and (off := abs(self.tag.length("length") - whole)) > MATCH * len(self.stretches):
            raise self.tag.refuse(f"its length and the sum of its parts disagree by {off / 12:.2f} ft", _TYPE_IT)

    def _refuse_kinks(self, stretches: list[Stretch], elements: list[Element]) -> None:
        for stretch, (before, after) in zip(stretches[1:], pairwise(elements), strict=True):
            arriving, where = before.carried(after.station), station(after.station)
            kink = abs(turn_between(arriving.azimuth, after.azimuth))
            if math.radians(kink) * (self._reach[1] - self._reach[0]) > MATCH:
                message = f"the baseline has an angle point of {kink:.3f} deg by the bridge, at {where}"
                raise stretch.tag.refuse(message, "Lay the bridge out on a baseline without one")

    def _curve(self, stretch: Stretch, element: Element) -> Node:
        length = stretch.end - stretch.start
        first, last = element.curvature, element.curvature + element.rate * length
        flat, sharp = sorted((abs(first), abs(last)))
        keys = {"begin": station_text(element.station), "length": feet_text(length), "radius": feet_text(1 / sharp)}
        keys["turn"] = "right" if first + last > 0 else "left"
        if element.rate:
            keys["spiral"] = "in" if abs(last) > abs(first) else "out"
            keys |= {"flat_radius": feet_text(1 / flat)} if flat > 1e-12 else {}
        return stretch.tag.node({key: stretch.tag.node(text) for key, text in keys.items()})

    def keys(self) -> dict[str, Node]:
        """Those of `roadway.alignment`."""
        first, last = self.beside
        stretches = [each for each in self.stretches if each.end > first and each.start < last]
        elements = [self._element(each) for each in stretches]
        self._refuse_damage()
        self._refuse_kinks(stretches, elements)
        longest, surest = max(zip(stretches, elements, strict=True), key=lambda pair: pair[0].end - pair[0].start)
        known = surest.carried(max(surest.station, min(self._reach[0], longest.end + self.shift)))
        keys = {"station": station_text(known.station), "bearing": f"{known.azimuth:.10f} deg"}
        keys |= {"northing": feet_text(known.start[0]), "easting": feet_text(known.start[1])}
        curves = [self._curve(*pair) for pair in zip(stretches, elements, strict=True) if not pair[1].straight]
        return {key: self.tag.node(text) for key, text in keys.items()} | {"curves": self.tag.node(curves)}
