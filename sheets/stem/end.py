"""One abutment with a stem, as the views look things up in it."""

import math
from dataclasses import dataclass, replace
from functools import cached_property

import shapely
from manifold3d import Manifold, OpType

from ...details.geometry import Grade, Vec2, Vec3, grade_through
from ...details.model import BarSet, Kind, Part
from ...details.solids import Rod, Solid
from ..cutter import Camera
from ..graphics import Box, Pen
from ..linework import CUT_WEIGHT, EVERYWHERE
from ..shared.end import AnyEnd, Girder, Piece
from ..shared.tables import pile_noun
from ..view import View

_WORTH_A_BREAK = 48.0
_PAST_FOOTING = 14.0
# By the key of its part: what the end of the deck is called, and the view that details it.
_DECK_ENDS = {
    "extension": ("deck extension", "EXTENSION PLAN"),
    "diaphragm": ("end diaphragm", "DIAPHRAGM PLAN"),
    "backwall": ("integral backwall", "BACKWALL PLAN"),
    "units": ("slab units", "UNIT END"),
    "deck": ("deck joint", "GIRDER END"),
}
CORNERS = ("outer.front", "outer.back", "inner.back", "inner.front")


@dataclass(frozen=True, eq=False)
class End(AnyEnd):
    shortened: bool = False  # whether long views break the wings off
    bare: bool = False  # whether a plan leaves out the footings, which have a plan of their own

    def point(self, name: str) -> Vec3:
        return self.abutment.points[name]

    @property
    def moving(self) -> bool:
        """Whether the backwall moves with the deck."""
        return self.abutment.type == "semi-integral"

    @property
    def flared(self) -> bool:
        return self.abutment.part("wing.left").designation == "flared"

    @property
    def has_backwall(self) -> bool:
        """On the stem."""
        return "backwall.top" in self.abutment.lines

    @property
    def jointed(self) -> bool:
        """Whether a deck joint parts the deck from a backwall that reaches the road."""
        return bool(self.abutment.of(Kind.PARAPET))

    @cached_property
    def deck_end(self) -> Part:
        if self.abutment.type == "stub":
            units = Manifold.batch_boolean([each.part.solid.manifold for each in self.girders], OpType.Add)
            return replace(self.girders[0].part, key="units", body=Solid.of(units.hull()))
        keys = (key for key in _DECK_ENDS if self.moving or key != "backwall")
        return next(part for key in keys for part in self.abutment.under(key))

    @cached_property
    def backwall_top(self) -> Grade:
        return grade_through(self.abutment.lines["backwall.top"], self.axes)

    @property
    def deck_end_name(self) -> str:
        return _DECK_ENDS[self.deck_end.key][0]

    @property
    def deck_end_sheet(self) -> str:
        return self.sheet(_DECK_ENDS[self.deck_end.key][1])

    @property
    def reference_name(self) -> str:
        return "Face of backwall" if self.has_backwall else "Back of stem"

    @property
    def reference(self) -> float:
        return self.point("tie")[1]

    @property
    def back(self) -> float:
        return self.point("haunch.left.base.inner.back")[1]

    @property
    def front(self) -> float:
        return self.point("stem.front")[1]

    @property
    def seat_line(self) -> float:
        return self.abutment.lines["stem.top"][0][1]

    @property
    def bearing_line(self) -> float:
        return self.point("seat.1")[1]

    @property
    def heel(self) -> float:
        return self.point("footing.left.back")[1]

    @property
    def toe(self) -> float:
        return self.point("footing.left.front")[1]

    @property
    def base(self) -> float:
        """The top of the footing."""
        return self.point("haunch.left.base.inner.back")[2]

    @property
    def bottom(self) -> float:
        return self.point("footing.left.back")[2]

    @property
    def height(self) -> float:
        return self.deck(0) - self.bottom

    @cached_property
    def top(self) -> Grade:
        """Of the stem."""
        return grade_through(self.abutment.lines["stem.top"], self.axes)

    @cached_property
    def stem_ends(self) -> tuple[float, float]:
        return self._s("haunch.{}.base.inner.back")

    @cached_property
    def footing_ends(self) -> tuple[float, float]:
        return self._s("footing.{}.back")

    @cached_property
    def tips(self) -> tuple[float, float]:
        """The least x of its concrete, and the greatest."""
        xs = [x for part in self.abutment.of(Kind.FOOTING, Kind.WING) for x in part.solid.vertices[:, 0].tolist()]
        if self.shortened and self.u_backs:
            xs = [self.plan(s, y)[0] for s in self.footing_ends for y in (self.toe, self.limits[3])]
        return max(min(xs), self.limits[0]), min(max(xs), self.limits[2])

    @cached_property
    def limits(self) -> Box:
        """In plan, of what is drawn of the wings."""
        left, bottom, right, top = EVERYWHERE
        if self.shortened and self.u_backs:
            return left, bottom, right, self.across[1] + _PAST_FOOTING
        if not self.shortened:
            return EVERYWHERE
        xs = self.abutment.part("footing").solid.vertices[:, 0]
        first, last = (wing.ring("base")[1][0] + wing.outward * 2 * _PAST_FOOTING for wing in self.wings)
        return min(float(xs.min()) - 1, first), bottom, max(float(xs.max()) + 1, last), top

    @cached_property
    def from_span(self) -> tuple[float, float]:
        """The least x that an elevation shows, and the greatest. On a skew, one U-back runs far out to the side."""
        left, _, right, _ = self.limits
        if not (self.shortened and self.u_backs):
            return left, right
        xs = self.abutment.part("footing").solid.vertices[:, 0]
        if self.jointed and self.bare and abs(self.axes.skew) > 30:
            near = [self.plan(s, y)[0] for s in self.footing_ends for y in (self.toe, self.back + _PAST_FOOTING)]
            return (min(near), right) if self.axes.skew > 0 else (left, max(near))
        tips = [wing.wing_point("front")[0] for wing in self.wings]
        first, last = float(xs.min()) - 3 * _PAST_FOOTING, float(xs.max()) + 3 * _PAST_FOOTING
        return first if min(tips) < first - _WORTH_A_BREAK else left, last if max(
            tips
        ) > last + _WORTH_A_BREAK else right

    @property
    def across(self) -> tuple[float, float]:
        """The least y of what a plan shows in full, and the greatest."""
        return (self.front, self.back + _PAST_FOOTING) if self.bare else (self.toe, self.heel)

    @property
    def section_line(self) -> float:
        """Its s: just inside a seat, on the side from which the skew leads it across the girder."""
        first, last = self.seat_ends(self.typical_girder)
        return first + 6 if self.axes.skew > 0 else last - 6

    def drawn(self, point: Vec3) -> bool:
        left, _, right, top = self.limits
        return left < point[0] < right and point[1] < top

    def long_pieces(self, scale: float, longest: float) -> list[Piece]:
        return self.pieces(scale, longest, reach=(min(self.tips[0], self.tie), max(self.tips[1], self.tie)))

    def stem_pieces(self, scale: float, longest: float) -> list[Piece]:
        """Of a view that leaves out the wings and the tie point."""
        return self.pieces(scale, longest, past_laps=True, reach=self.footing_ends)

    @property
    def standing(self) -> list[Part]:
        """The concrete that stands on the footings."""
        kinds = (Kind.STEM, Kind.HAUNCH, Kind.WING, Kind.PEDESTAL, *[Kind.BACKWALL] * self.has_backwall)
        return self.abutment.of(*kinds)

    def seat(self, girder: Girder) -> Part:
        return self.abutment.part(f"seat.{girder.number}")

    def seat_level(self, girder: Girder) -> float:
        return self.point(f"seat.{girder.number}")[2]

    def seat_ends(self, girder: Girder) -> tuple[float, float]:
        places = [self.axes.s_of((x, y, z)) for x, y, z in self.seat(girder).solid.vertices.tolist()]
        return min(places), max(places)

    @property
    def support(self) -> str:
        """Pile or shaft; or nothing, under a spread footing."""
        return "".join(map(pile_noun, self.abutment.of(Kind.PILE)[:1]))

    @property
    def footing_plan(self) -> str:
        """Its title."""
        return f"{self.support.upper()} AND " * bool(self.support) + "FOOTING REINFORCEMENT PLAN"

    def draw_pile(self, view: View, pile: Part) -> None:
        """From above, where it leaves the footing."""
        if isinstance(pile.body, Rod):
            view.circle(view.at(pile.body.start), pile.body.diameter / 2, Pen("pile", weight=CUT_WEIGHT))
        else:
            view.cut([pile], -self.bottom, CUT_WEIGHT)

    def pile_place(self, pile: Part) -> Vec3:
        """At the bottom of the footing."""
        return self.point(pile.key)

    @cached_property
    def rows(self) -> tuple[list[Part], list[Part]]:
        """The piles of the abutment's own footing: the front row and the back, each in order of s."""
        own = [pile for pile in self.abutment.of(Kind.PILE) if not any(pile in side.piles for side in self.wings)]
        own.sort(key=lambda pile: self.pile_place(pile)[0])
        middle = (self.heel + self.toe) / 2
        return [p for p in own if self.pile_place(p)[1] < middle], [p for p in own if self.pile_place(p)[1] > middle]

    @cached_property
    def wings(self) -> tuple["WingSide", "WingSide"]:
        return WingSide(self, self.sides[0], -1), WingSide(self, self.sides[1], 1)

    @cached_property
    def acute(self) -> "WingSide | None":
        return next((each for each in self.wings if each.haunch.designation == "acute"), None)

    @cached_property
    def working_points(self) -> dict[str, Vec3]:
        """The corners of the footings, or the tip of a wing that has none."""
        keys = [f"footing.{side}.{face}" for side in ("left", "right") for face in ("back", "front")]
        for wing in sorted(self.wings, key=lambda each: each.side):
            own = [f"wing_footing.{wing.side}.last.{face}" for face in ("back", "front")]
            keys += own if wing.footing else [f"wing.{wing.side}.back"]
        return {f"WP{number}": self.point(key) for number, key in enumerate(keys, start=1)}


@dataclass(frozen=True, eq=False)
class WingSide:
    """The haunch and the wing at one end."""

    end: End
    side: str
    outward: int

    @property
    def haunch(self) -> Part:
        return self.end.abutment.part(f"haunch.{self.side}")

    @property
    def wing(self) -> Part:
        return self.end.abutment.part(f"wing.{self.side}")

    @property
    def footing(self) -> Part | None:
        return next(iter(self.end.abutment.under(f"wing_footing.{self.side}")), None)

    def sets(self, *roles: str) -> list[BarSet]:
        return self.end.wing_sets(self.side, *roles)

    def ring(self, which: str) -> list[Vec3]:
        """The corners of the haunch's "top" or "base", in the order of `CORNERS`."""
        return [self.end.point(f"haunch.{self.side}.{which}.{name}") for name in CORNERS]

    @property
    def top(self) -> float:
        return self.ring("top")[0][2]

    @property
    def inner(self) -> float:
        return self.end.stem_ends[self.outward > 0]

    def wing_point(self, name: str) -> Vec3:
        return self.end.wing_point(self.side, name)

    @cached_property
    def inward(self) -> Vec2:
        """Square to the wing, toward its fill."""
        (x0, y0, _), (x1, y1, _) = self.wing_point("front"), self.wing_point("back")
        length = math.hypot(x1 - x0, y1 - y0)
        return (x1 - x0) / length, (y1 - y0) / length

    @property
    def facing(self) -> Camera:
        """Square to the wing's exposed face."""
        x, y = self.inward
        return Camera((y, -x, 0), (0, 0, 1), (x, y, 0))

    @property
    def overhead(self) -> Camera:
        """From above, with the wing along the sheet and its fill at the top."""
        x, y = self.inward
        return Camera((y, -x, 0), (x, y, 0), (0, 0, -1))

    @property
    def endwise(self) -> Camera:
        """Along the wing, with its fill on the left."""
        x, y = self.inward
        return Camera((-x, -y, 0), (0, 0, 1), (y, -x, 0))

    @cached_property
    def piles(self) -> list[Part]:
        if not self.footing:
            return []
        outline = shapely.MultiPoint(self.footing.solid.vertices[:, :2]).convex_hull
        piles = self.end.abutment.of(Kind.PILE)
        return [pile for pile in piles if outline.contains(shapely.Point(self.end.pile_place(pile)[:2]))]
