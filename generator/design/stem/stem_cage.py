"""Where the bars of the stem lie: one rhythm of upright bars for every bay, and levels that thread the hoops."""

from dataclasses import dataclass
from functools import cached_property
from itertools import count, pairwise, takewhile

from ....details.bar_sizes import BarSize, BarSpacing
from ....details.geometry import Grade
from ....details.lengths import EIGHTH, spaces
from ....details.spacing import Obstacles, evenly
from ..code.concrete import least_clear_spacing
from ..wall_joints import WallJoint, joints_in
from .haunch_cage import HaunchCage
from .outline import Outline
from .walls import Wall

_FROM_HAUNCH = 1.5
_BARS_OF_END = 3.0  # the room that they take, where an end of the stem is open
_LOWEST_HOOP = 2.5
_PHASES = 16


def pitch_for(outline: Outline, bars: BarSpacing) -> float:
    """A whole number of spaces in a bay, so that the bars miss the anchor bolts of evenly spaced girders alike."""
    bay = outline.site.bays[0]
    return bay / spaces(bay, bars.spacing) if outline.site.bridge.girders.even else bars.spacing


def wall_pitch(outline: Outline, hoops: BarSpacing) -> float:
    """Of the horizontal bars: a whole number of the hoops' spaces."""
    return hoops.spacing * max(outline.level_pitch // hoops.spacing, 1)


@dataclass(frozen=True, eq=False)
class StemCage:
    outline: Outline
    wall: Wall
    back: BarSpacing  # as built
    front: BarSize
    backwall: BarSize | None  # the upright bars in the fill face of a fixed backwall
    haunch: HaunchCage  # the more heavily loaded
    top: BarSize

    @property
    def cap(self) -> BarSize:
        return min(self.outline.agency.reinforcement.stirrup_sizes)

    @property
    def cover(self) -> float:
        return self.outline.agency.reinforcement.cover

    @property
    def beside(self) -> tuple[float, float]:
        """From a line of uprights, in s: to the cap on one side, and to a backwall's bars on the other."""
        radius, cos = max(self.back.size, self.front).radius, self.outline.axes.cos
        other = max(self.backwall, self.front).radius if self.backwall else 0.0
        return (radius + self.cap.radius) / cos, -(radius + other) / cos

    @cached_property
    def bolts(self) -> list[float]:
        offset = self.outline.seating.bolt_offset
        return [s + side * offset for s in self.outline.site.girder_lines for side in (-1, 1)]

    @cached_property
    def lines(self) -> list[float]:
        """The s of each upright. Only the caps cross the line of the bolts."""
        outline, pitch = self.outline, self.back.spacing
        (first, last), origin, (cap, other) = outline.ends, outline.site.girder_lines[0], self.beside

        def room(phase: float) -> float:
            steps = ((bolt - origin - phase - cap) % pitch for bolt in self.bolts)
            return round(min(min(min(step, pitch - step) for step in steps), pitch / 6), 3)

        start = origin + max((pitch * i / _PHASES for i in (8, 0, *range(_PHASES))), key=room)
        margin = (self.cover + _BARS_OF_END) / outline.axes.cos if outline.deck_end.trough else _FROM_HAUNCH
        low, high = first + margin - other, last - margin - cap
        start -= (start - low) // pitch * pitch
        return list(takewhile(lambda s: s <= high, (start + pitch * i for i in count())))

    @cached_property
    def joints(self) -> list[WallJoint]:
        """Between the girders, midway between two uprights. A stem that holds a haunch against the deck has none."""
        outline = self.outline
        middles = [(a + b + sum(self.beside)) / 2 for a, b in pairwise(self.lines)]
        corners = (corner for each in outline.haunches for corner in each.lower)
        reach = [outline.axes.s_of((x, at, 0)) for x, y in corners for at in (y, outline.seating.front)]
        ends = min(reach), max(reach)
        places = [min(middles, key=lambda each, s=s: round(abs(each - s), 3)) for s in outline.site.joint_places(ends)]
        return [] if outline.deck_end.rubbing else joints_in(outline.agency.joints, ends, places)

    @cached_property
    def caps(self) -> list[float]:
        """The s of each: beside its upright, or clear of an anchor bolt. One that would crowd the next is left out."""
        (aside, other), cos, radius = self.beside, self.outline.axes.cos, self.cap.radius
        bolts = [(s, (self.outline.seating.bolt / 2 + radius + EIGHTH) / cos) for s in self.bolts]

        def place(s: float) -> float:
            taken = [*bolts, (s, aside - 1e-6), *[(s + other, radius / cos - other)] * bool(self.backwall)]
            return Obstacles(tuple(taken)).nudged([s + aside], self.back.spacing / 2)[0]

        clear = least_clear_spacing(self.cap.diameter, self.outline.agency.materials.aggregate)
        furthest = self.back.spacing - (clear + self.cap.diameter) / cos
        places = ((s + aside, place(s)) for s in self.lines)
        return [moved for usual, moved in places if moved == usual or abs(moved - usual) <= furthest]

    @property
    def capped(self) -> float:
        """The y back to which the top of the stem has caps."""
        trough = self.outline.deck_end.trough
        return trough.front if trough else self.outline.seating.back

    @cached_property
    def ceiling(self) -> Grade:
        """The outside of the caps."""
        return self.outline.seating.top.raised(-self.outline.wash - self.cover)

    @cached_property
    def top_line(self) -> Grade:
        slack = self.ceiling.steepest * 2
        line, haunch = self.ceiling.raised(-self.cap.diameter - self.top.radius - slack), self.haunch.haunch
        if not (self.tied and haunch.stepped):
            return line
        level = (haunch.inner + haunch.outward * 12, line(haunch.inner))  # as the step in the haunch is
        return Grade(tuple(sorted([*((s, line(s)) for s in line.breaks(*self.outline.ends)), level])))

    @cached_property
    def backwall_uprights(self) -> tuple[float, float] | None:
        """The y of those in its front face, and in the back of its upper part."""
        wall = self.outline.deck_end.fixed_backwall
        if not wall or not self.backwall:
            return None
        return wall.front + self.wall.inset(self.front), wall.back - self.wall.inset(self.backwall)

    @cached_property
    def lanes(self) -> list[float]:
        """The y of the top bars: between the haunch's uprights, and clear of all that comes down from above."""
        cage, seating, radius = self.haunch, self.outline.seating, self.top.radius
        things = [(seating.bearing_line, seating.bolt / 2)]
        things += [(y, max(self.backwall or self.front, self.front).radius) for y in self.backwall_uprights or ()]
        bend = self.cover + self.wall.skin.diameter + self.cap.diameter + self.cap.pin(stirrup=True) / 2
        low = seating.front + max(bend, self.wall.inset(self.front) + self.front.radius + radius + EIGHTH)
        high = self.capped - max(bend, self.wall.inset(self.back.size) + self.back.size.radius + radius + EIGHTH)
        if self.tied:
            things += [(y, cage.size.radius) for y in cage.rows + cage.low_rows]
            things += [(each.at[1], cage.light.radius) for each in cage.light_places]
            things += [(seating.back + cage.wing_faces[1], cage.entering[1].radius)] * (not cage.wing.u_back)
            wanted = [(a + b) / 2 for a, b in pairwise(cage.rows + cage.low_rows)]
        else:
            wanted = evenly(high, low, spaces(high - low, self.outline.agency.reinforcement.greatest_spacing - 3) + 1)
        taken = [(y, size + radius + EIGHTH / 2) for y, size in things]
        apart = self.top.diameter + least_clear_spacing(self.top.diameter, self.outline.agency.materials.aggregate)
        lanes: list[float] = []
        for y in wanted:
            obstacles = Obstacles((*taken, *((lane, apart) for lane in lanes)))
            if (found := obstacles.nearest(y, max(y - 2.5, low), min(y + 2.5, high))) is not None:
                lanes.append(found)
        return lanes

    @property
    def tied(self) -> bool:
        """Whether the top bars are hooked in a haunch, to hold it against the buttress force."""
        return self.haunch.haunch.buttress

    def hook_end(self, y: float) -> float:
        """The x of the outside of a top bar's hook."""
        return self.haunch.haunch.outer_x(y, self.cover + self.haunch.skin + EIGHTH + self.lean) - self._sideways

    @property
    def _sideways(self) -> float:
        haunch = self.haunch.haunch
        return 0.0 if haunch.square else haunch.outward * self.top.radius * abs(haunch.axes.sin) / haunch.axes.cos

    @property
    def tail(self) -> float:
        """Of that hook, out to out. In a low stem it stops short of the footing."""
        return min(self.top.hook_leg, (self.top_line(self.haunch.haunch.reach) - self.outline.base) // 1)

    @property
    def lean(self) -> float:
        """How far the tail's end swings, as it is square to a sloping bar."""
        return self.tail * self.top_line.steepest

    @cached_property
    def hoop_levels(self) -> list[float]:
        """Those of the loaded haunch, set so that the top bars pass midway between two."""
        haunch, pitch, base = self.haunch.haunch, self.haunch.bars.hoops.spacing, self.outline.base
        first = base + _LOWEST_HOOP + 1
        if self.tied:
            first = base + _LOWEST_HOOP + (self.top_line(haunch.inner) - pitch / 2 - base - _LOWEST_HOOP) % pitch
        highest = max(each.top for each in self.outline.haunches) + pitch
        return list(takewhile(lambda z: z < highest, (first + pitch * i for i in count())))

    @property
    def every(self) -> int:
        """Horizontal bars, and the other haunch's hoops, come at each so many of those."""
        hoops = self.haunch.bars.hoops
        return round(wall_pitch(self.outline, hoops) / hoops.spacing)

    @cached_property
    def slots(self) -> list[float]:
        """Where horizontal bars pass between the hoops: the stem's just under each level, a wing's just over."""
        pitch, highest = self.haunch.bars.hoops.spacing, self.outline.highest(self.outline.grade) + 120
        first, step = self.hoop_levels[0] + pitch / 2, pitch * self.every
        if (
            self.tied
            and self.every > 1
            and round((self.top_line(self.haunch.haunch.inner) - first) / pitch) % self.every == 0
        ):
            first += pitch if first - self.outline.base < pitch + _LOWEST_HOOP else -pitch
        if first - step >= self.outline.base + self.cover + 1:
            first -= step
        return list(takewhile(lambda z: z < highest, (first + step * i for i in count())))
