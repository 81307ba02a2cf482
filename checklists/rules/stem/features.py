"""Finds the parts of an abutment with a stem in its views."""

from dataclasses import dataclass
from functools import cached_property

from ...reading.abutments import Abutment
from ...reading.geometry import Box, Lines, Point, X, Y, between, unit
from ...reading.views import View
from ..rule import Fault, fault, remembered
from ..shared.features import SECTION, shows
from ..shared.measuring import DRAWN, Measure, across, drawn, views
from ..shared.plan import SKEW, baseline_of, plan_of

INSIDE_FACE = r".*HAUNCH\b.*\bFACE"
CENTRED = 0.5 + DRAWN  # how far a rub plate may be from the middle of what it is centred on
_PARALLEL = 0.5  # degrees


def _said(abutment: Abutment, pattern: str) -> bool:
    return any(view.saying(pattern) for view in abutment.viewports)


@remembered
def _type_of(abutment: Abutment) -> str:
    """The first that its views show or a note names. A Virginia abutment may also have what marks any of the others."""
    if not shows(abutment, "stem"):
        return ""
    if abutment.notes(r"\bis a Virginia") or _said(abutment, r"\btrough\b"):
        return "virginia"
    if abutment.notes(r"\bis a stub abutment") or abutment.views("END OF SLAB UNITS.*"):
        return "stub"
    if abutment.notes(r"\bis an abutment with (?:a )?deck (?:slab )?extension") or shows(abutment, "extension"):
        return "deck-extension"
    if abutment.notes(r"\bis a semi-?integral") or _said(abutment, "integral backwall"):
        return "semi-integral"
    return "conventional" if abutment.notes(r"\bis a conventional") or _said(abutment, "deck joint") else ""


def is_virginia(abutment: Abutment) -> bool:
    return _type_of(abutment) == "virginia"


def is_deck_extension(abutment: Abutment) -> bool:
    return _type_of(abutment) == "deck-extension"


def is_semi_integral(abutment: Abutment) -> bool:
    return _type_of(abutment) == "semi-integral"


def is_conventional(abutment: Abutment) -> bool:
    return _type_of(abutment) == "conventional"


def is_stub(abutment: Abutment) -> bool:
    return _type_of(abutment) == "stub"


def deck_end_layer(abutment: Abutment) -> str:
    """Of the concrete that moves with the deck, and bears on a haunch."""
    return "extension" if is_deck_extension(abutment) else "backwall"


def skew_of(plan: View) -> float:
    return 90 - between(baseline_of(plan).heading, drawn(plan, "layout_line").longest.heading)


def acute_side(abutment: Abutment) -> int:
    """Where the deck's acute corner is in a plan: -1 on the left, +1 on the right, and 0 without skew."""
    plan = plan_of(abutment)
    return 0 if skew_of(plan) <= SKEW else -1 if baseline_of(plan).heading > 90 else 1


def stem_sections(abutment: Abutment) -> list[View]:
    """Those through the stem and its footing. At least one."""
    cuts = abutment.views(rf"(?!.*\bALONG\b){SECTION}")
    if found := [view for view in cuts if view.lines("stem") and view.lines("footing")]:
        return found
    raise Fault("No section through the stem and its footing is drawn.", abutment.place)


def backwall_top(view: View) -> Measure:
    """Of one that is fixed to the stem, in a section."""
    wall = drawn(view, "backwall")
    return across(view, "the backwall's width", wall, X, wall.box.top - 1)


def backwall_seat(view: View) -> Measure:
    wall = drawn(view, "backwall")
    return Measure(view, "the seat", X, wall.box.left, backwall_top(view).low, wall.edge(wall.box.left).top)


@dataclass(frozen=True)
class HaunchPlan:
    """`heading` is that of the girders, and so of the faces on both sides of the gap."""

    view: View
    layer: str
    heading: float

    @cached_property
    def side(self) -> int:
        """-1 for the haunch on the left of the PLAN, and +1 for the one on its right."""
        end = drawn(self.view, self.layer).parallel(0)
        if not end:
            raise fault(self.view, "the end of the deck is not drawn beside the haunch")
        return 1 if drawn(self.view, "haunch").box.centre[X] > end.longest.middle[X] else -1

    def outward(self, point: Point) -> float:
        """Square to the girders, away from the deck."""
        x, y = unit(self.heading - 90)
        return self.side * (point[X] * x + point[Y] * y)

    def along(self, point: Point) -> float:
        x, y = unit(self.heading)
        return point[X] * x + point[Y] * y

    def faces(self, layer: str) -> Lines:
        if found := drawn(self.view, layer).parallel(self.heading, _PARALLEL).only(lambda each: each.length > 1):
            return found
        raise fault(self.view, f"the {layer.replace('_', ' ')} has no face parallel to the girders")

    @cached_property
    def gap(self) -> Measure:
        """From the side of the deck's end to the haunch. Its ends are not coordinates of the view."""
        deck = max(self.outward(each.middle) for each in self.faces(self.layer))
        haunch = min(self.outward(each.middle) for each in self.faces("haunch"))
        x, y = min(self.faces("haunch"), key=lambda each: self.outward(each.middle)).middle
        return Measure(self.view, "the gap beside the haunch", X, x - (haunch - deck), x, y)


def haunch_plans(abutment: Abutment) -> dict[int, HaunchPlan]:
    """Both, by their sides."""
    heading, layer = baseline_of(plan_of(abutment)).heading, deck_end_layer(abutment)
    found = (HaunchPlan(view, layer, heading) for view in views(abutment, ".*HAUNCH PLAN", "HAUNCH PLAN"))
    if len(plans := {each.side: each for each in found}) < 2:
        raise Fault("Only one of the two wing haunches has a plan.", next(iter(plans.values())).view.at())
    return plans


@dataclass(frozen=True)
class PlateFace:
    """A view square to a rub plate, with the side of the deck's end."""

    view: View
    layer: str

    @cached_property
    def plate(self) -> Box:
        return drawn(self.view, "rub_plate").box

    def _levels(self, layer: str, x: float) -> list[float]:
        if found := drawn(self.view, layer).cut(X, x):
            return found
        raise fault(self.view, "the rub plate runs off the side of the deck's end", (x, self.plate.top))

    @property
    def deck(self) -> float:
        """Its top, over the middle of the plate."""
        return self._levels("deck", self.plate.centre[X])[-1]

    @property
    def above(self) -> Measure:
        name = "the distance from the top of deck to the rub plate"
        return Measure(self.view, name, Y, self.plate.top, self.deck, self.plate.centre[X])

    @property
    def below(self) -> Measure:
        """On a thick backwall, the thickening that it is measured to is all in front of the plate."""
        wall = drawn(self.view, self.layer).box
        places = (self.plate.left, self.plate.right, *(wall.left + 1, wall.right - 1) * (self.layer == "backwall"))
        underside = max(self._levels(self.layer, x)[0] for x in places)
        name = f"the distance from the rub plate to the bottom of the {self.layer}"
        return Measure(self.view, name, Y, underside, self.plate.bottom, self.plate.centre[X])

    @property
    def contact(self) -> Measure:
        """Where the haunch and the deck's end face one another. A deck extension counts where it has its full depth."""
        haunch, side = drawn(self.view, "haunch").cut(Y, self.plate.centre[Y]), drawn(self.view, self.layer)
        underside = (point for point in side.points if point[Y] < side.box.bottom + DRAWN)
        end = Box.around(underside) if self.layer == "extension" else side.box
        if len(haunch) < 2:
            raise fault(self.view, "the haunch's outline is not whole")
        low, high = max(haunch[0], end.left), min(haunch[-1], end.right)
        return Measure(self.view, "the contact", X, low, high, self.plate.centre[Y])


def inside_face(abutment: Abutment) -> PlateFace:
    return PlateFace(views(abutment, INSIDE_FACE, "view of the haunch's inside face")[0], deck_end_layer(abutment))
