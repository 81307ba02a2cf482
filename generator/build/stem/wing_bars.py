"""The bars of a wing, whether it hangs from the haunch or stands on its own footing."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise

from ....details.bar_sizes import BarSize, BarSpacing
from ....details.bars import Bar, straight
from ....details.lengths import EIGHTH, round_down
from ....details.model import BarSet
from ....details.spacing import Obstacles, at_most
from ...design.formula import cos
from ...design.stem.haunch_cage import HaunchCage
from ...design.stem.members import HungWing
from ...design.stem.outline import Wing
from ...design.stem.retaining_wing import RetainingWing
from ...design.stem.stem_cage import StemCage
from ...design.stem.stem_wall import CUT_STEP
from ...design.stem.wings import embedment
from ...design.wall_joints import WallJoint, joints_in
from .footing import FootingBuilder
from .setters import setter

_UNDER_TOP_BARS = 3.0
_SHORTEST = 12.0  # of a level bar, beyond the haunch


@dataclass(frozen=True, eq=False)
class WingBars:
    made: HungWing | RetainingWing
    haunch: HaunchCage
    stem: StemCage

    @property
    def wing(self) -> Wing:
        return self.made.wing

    @property
    def cover(self) -> float:
        return self.stem.cover

    @property
    def skin(self) -> BarSize:
        return self.haunch.entering[1]

    @property
    def back(self) -> BarSpacing:
        return self.made.uprights

    @property
    def front(self) -> BarSize:
        return self.made.front if isinstance(self.made, RetainingWing) else self.back.size

    @property
    def faces(self) -> list[tuple[str, BarSize, float]]:
        """Each face's name, the size of its uprights, and their y."""
        inset = self.cover + self.skin.diameter
        return [
            ("back", self.back.size, -inset - self.back.size.radius),
            ("front", self.front, inset + self.front.radius - self.wing.thickness),
        ]

    def _s(self, x: float, y: float) -> float:
        return self.wing.axes.s_of((x, y, 0))

    def _clear(self, size: BarSize) -> float:
        """Along the wing, from a joint at its root to a bar."""
        return (self.cover + size.diameter + EIGHTH) / cos(self.wing.flare)

    @cached_property
    def joints(self) -> list[WallJoint]:
        """Each as its x, as far from the uprights of both faces as can be."""
        wing, rules = self.wing, self.stem.outline.agency.joints
        xs = [wing.axes.at(s, y, 0)[0] for s in self.lines for _, _, y in self.faces]
        gaps = [(a, b) for a, b in pairwise(sorted(xs)) if b - a >= self.back.spacing / 2 - 0.01]
        return joints_in(rules, (0, wing.length), [(a + b) / 2 for a, b in gaps], wing=True)

    def _pieces(self, start: float, end: float) -> list[tuple[float, float]]:
        stops = [each.s for each in self.joints if each.stops_bars and start < each.s < end]
        spans = zip([start, *(x + self.cover for x in stops)], [*(x - self.cover for x in stops), end], strict=True)
        return [(a, b) for a, b in spans if b - a >= _SHORTEST or not stops]

    def _range(self, y: float, size: BarSize) -> tuple[float, float]:
        wing, root = self.wing, self.wing.root(y)
        first = self._clear(size) if wing.gap else 2
        if wing.top(root) > wing.haunch.top + EIGHTH:  # its root is then bare at the top
            first = max(first, (self.cover + size.radius + EIGHTH) / wing.axes.cos)
        return root + first, wing.length - self.cover - size.radius - EIGHTH

    @cached_property
    def lines(self) -> list[float]:
        """The s of each pair of uprights that has feet in the wing's own footing."""
        if not isinstance(self.made, RetainingWing):
            return []
        footing, cos = self.made.footing, self.wing.axes.cos
        last = min(self._s(self._range(y, size)[1], y) for _, size, y in self.faces)
        first = footing.ends[0] + (self.made.cage.cover + 4) / cos
        first = max(first, *(self._s(self._range(y, size)[0], y) for _, size, y in self.faces))
        count = int((last - first) // self.back.spacing) + 1 if last >= first else 0
        return [last - self.back.spacing * i for i in reversed(range(count))]

    @cached_property
    def footing(self) -> FootingBuilder | None:
        if not isinstance(self.made, RetainingWing):
            return None
        feet = [(s, max(self.back.size, self.front).radius) for s in self.lines]
        return FootingBuilder(
            self.made.cage, self.wing.placement, "wing.footing", self.wing.side, self.lines, feet, self.back.size
        )

    def _top(self, x: float, bottom: float) -> float:
        slack = abs(self.wing.fall) * 2
        return bottom + round_down(self.wing.top(x) - self.cover - slack - EIGHTH - bottom, CUT_STEP)

    def _uprights(self) -> Iterator[tuple[str, list[Bar]]]:
        wing, base = self.wing, self.wing.haunch.base
        greatest = self.stem.outline.agency.reinforcement.greatest_spacing
        # A flared wing may cross the corner between the two footings, where neither is under it.
        bottom = base + self.cover + 0.5 if wing.hung or wing.flare else base
        for name, size, y in self.faces:
            (start, end), xs = self._range(y, size), [wing.axes.at(s, y, 0)[0] for s in self.lines]
            places = at_most(start, end, greatest)
            if xs:
                places = at_most(start, xs[0], greatest)[:-1] * (xs[0] - start > 4)
                places += at_most(xs[-1], end, greatest)[1:] * (end - xs[-1] > 4)
            paths = ([(x, y, bottom), (x, y, self._top(x, bottom))] for x in places)
            yield f"{name}.straight", [wing.placement.bar(straight(min(size, self.front), path)) for path in paths]
            if footing := self.footing:
                tops = [self._top(x, footing.floor) for x in xs]
                if name == "back":
                    bars = [footing.foot(size, s, y, top, -1) for s, top in zip(self.lines, tops, strict=True)]
                else:  # they stop above the feet of the others
                    foot = footing.floor + CUT_STEP
                    bars = [
                        wing.placement.bar(straight(size, [(x, y, foot), (x, y, top)]))
                        for x, top in zip(xs, tops, strict=True)
                    ]
                yield f"{name}.footed", bars

    @property
    def _levels(self) -> list[float]:
        """In a U-back they cross the stem's top bars, and step over those."""
        stem, haunch, levels = self.stem, self.wing.haunch, [slot + self.skin.radius for slot in self.stem.slots]
        if not (self.wing.u_back and haunch.buttress):
            return levels
        s = haunch.axes.s_of(self.wing.placement.point((0, self.haunch.wing_faces[0], 0)))
        things = [
            (stem.top_line(s), stem.top.radius + 0.25),
            *((z, stem.haunch.hoop_thickness / 2) for z in stem.hoop_levels),
        ]
        things += [(slot - stem.wall.skin.radius, stem.wall.skin.radius - 1e-3) for slot in stem.slots]
        if haunch.length > abs(s - haunch.inner) + self.wing.thickness / haunch.axes.cos:
            bend = stem.top.pin(stirrup=False) / 2
            things.append((stem.top_line(haunch.reach) - bend / 3, bend / 3 + stem.top.radius + 0.5))
        return Obstacles(tuple((z, half + self.skin.radius) for z, half in things)).nudged(levels, 8)

    def _horizontals(self) -> Iterator[tuple[str, list[Bar]]]:
        wing, size, inside = self.wing, self.skin, embedment(self.wing)
        edge = (self.cover + size.radius + EIGHTH) * (1 + wing.fall**2) ** 0.5
        tip = wing.length - self.cover - EIGHTH
        shortest = _SHORTEST + self._clear(size) * bool(wing.gap)
        whole, stepped, top = list[Bar](), list[Bar](), list[Bar]()
        for y in self.haunch.wing_faces:
            start = wing.root(y) + (self._clear(size) if wing.gap else -inside)
            for z in (z for z in self._levels if z >= wing.haunch.base + self.cover + size.radius):
                room = wing.top(0) - edge - _UNDER_TOP_BARS * (1 + wing.fall**2) ** 0.5 - z
                end = min(room / wing.fall, tip) if wing.fall > 1e-9 else tip
                for first, last in self._pieces(start, end) if room >= 0 and end >= shortest else ():
                    length = round_down(last - first, 1 if last != end or end == tip else CUT_STEP)
                    bar = straight(size, [(first, y, z), (first + length, y, z)], length)
                    (whole if last != end or end == tip else stepped).append(wing.placement.bar(bar))
            first = max(map(wing.root, self.haunch.wing_faces)) + (self._clear(size) if wing.gap else 3 / wing.axes.cos)
            for ends in self._pieces(first, tip - size.radius):
                top.append(wing.placement.bar(straight(size, [(x, y, wing.top(x) - edge) for x in ends])))
        yield from (("level.whole", whole), ("level.stepped", stepped), ("top", top))

    def all(self) -> Iterator[BarSet]:
        agency, side = self.stem.outline.agency, self.wing.side
        made, series = setter(agency, "Wing", agency.materials.stem_bars), agency.reinforcement.series.wing
        for role, bars in self._horizontals():
            yield from made.set(f"wing.{role}", series, bars, side)
        for role, bars in self._uprights():
            yield from made.set(f"wing.upright.{role}", series, bars, side)
        if self.footing:
            yield from self.footing.bars("Wing footing")
