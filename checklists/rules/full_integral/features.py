"""Finds the parts of a full integral abutment in its views. The span is at the foot of a plan, right of a section."""

from dataclasses import dataclass
from functools import cached_property
from statistics import median

from ...reading import notation
from ...reading.abutments import Abutment
from ...reading.geometry import Box, Lines, Point, X, Y
from ...reading.views import View
from ..rule import Fault, fault
from ..shared.features import Section, level_at, shows
from ..shared.measuring import Measure, drawn, name_of, views

SUPPORT = "TEMPORARY SUPPORT DETAIL"
SUPPORT_PLAN = "TEMPORARY SUPPORT PLAN"
ELEVATION_SLACK = 0.2  # inches: two elevations, each rounded to 0.01 ft, and the linework between them


def is_full_integral(abutment: Abutment) -> bool:
    """A backwall and no stem, and either the hinge's dowels or the name."""
    named = any(view.saying(r"(?<!semi-)integral abutment") for view in abutment.viewports)
    return shows(abutment, "backwall") and not shows(abutment, "stem") and (named or shows(abutment, "dowel"))


def sections(abutment: Abutment, showing: str = "") -> list[Section]:
    """Those through footing and backwall, that show a layer. At least one."""
    found = [
        Section(view)
        for view in abutment.views(r".*\bSECTION\b.*")
        if view.lines("footing") and view.lines("backwall") and not view.lines("wing")
        if not showing or view.lines(showing)
    ]
    if not found:
        what = f" shows the {name_of(showing)}" if showing else " is drawn"
        raise Fault(f"No section through the footing and backwall{what}.", abutment.place)
    return sorted(found, key=lambda section: section.view.title)


@dataclass(frozen=True)
class Girder:
    """As the ELEVATION cuts it, at the front face. `bottom` is carried back to the abutment's centreline."""

    x: float
    flange: float
    front: float
    bottom: float


@dataclass(frozen=True)
class Elevation:
    abutment: Abutment

    @cached_property
    def view(self) -> View:
        return views(self.abutment, "ELEVATION")[0]

    @cached_property
    def rise(self) -> float:
        """Of the girders, from the front face back to the centreline."""
        section = sections(self.abutment, "girder")[0]
        return section.underside(section.footing.centre[X]) - section.underside(section.footing.right)

    @cached_property
    def deck_rise(self) -> float:
        """From the front face back to the end of slab."""
        section = sections(self.abutment, "deck")[0]
        deck = section.view.lines("deck")
        return deck.edge(deck.box.left).top - level_at(section.view, deck, section.footing.right, "the deck")[-1]

    @cached_property
    def girders(self) -> list[Girder]:
        found: list[Girder] = []
        for lines in drawn(self.view, "girder").groups():
            bottom = lines.box.bottom
            flange = Box.around(point for point in lines.points if point[Y] < bottom + 0.3)
            found.append(Girder(flange.centre[X], flange.width, bottom, bottom + self.rise))
        return found

    @cached_property
    def tilt(self) -> float:
        """A section follows the footing's slope, so a level flange's tips show this far from its middle."""
        return max(
            abs(self.hinge(g.x + side * g.flange / 2) - self.hinge(g.x)) for g in self.girders for side in (-1, 1)
        )

    def hinge(self, x: float) -> float:
        """The top of the footing, at the front face."""
        return level_at(self.view, drawn(self.view, "footing").solid, x, "the footing")[-1]

    def deck(self, x: float) -> float:
        """Its top, at the front face."""
        return level_at(self.view, drawn(self.view, "deck"), x, "the deck")[-1]

    @cached_property
    def footing_ends(self) -> tuple[Box, Box]:
        lines = drawn(self.view, "footing")
        return lines.edge(lines.box.left), lines.edge(lines.box.right)

    @cached_property
    def wings(self) -> tuple[Lines, Lines]:
        lines, middle = drawn(self.view, "wing"), drawn(self.view, "footing").box.centre[X]
        left, right = (lines.only(lambda each, side=side: side * (each.middle[X] - middle) > 0) for side in (-1, 1))
        if not left or not right:
            raise fault(self.view, "only one wing is drawn")
        return left, right

    @cached_property
    def levels(self) -> list[tuple[str, Point, float]]:
        """Each elevation callout on the concrete: its words, its tip, and the elevation that it gives."""
        return [
            (callout.text.words, callout.tip, stated)
            for callout in self.view.callouts(r"\d\.\d")
            if (stated := notation.elevation(callout.text.words)) is not None and not self.girder_at(callout.tip)
        ]

    @cached_property
    def datum(self) -> float:
        """The elevation of y = 0, as most callouts have it."""
        if not self.levels:
            raise fault(self.view, "no callout gives an elevation of the concrete")
        return median(stated - tip[Y] for _, tip, stated in self.levels)

    def girder_at(self, point: Point) -> Girder | None:
        """The one whose bottom flange is there."""
        near = (g for g in self.girders if abs(point[X] - g.x) < g.flange / 2 + 1 and abs(point[Y] - g.front) < 3)
        return next(near, None)

    def gap(self, girder: Girder) -> Measure:
        return Measure(self.view, "the gap under a girder", Y, self.hinge(girder.x), girder.bottom, girder.x)
