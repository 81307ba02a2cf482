"""Where the bars of a wing haunch lie, and those of the stem that pass among them. Checks and model both read this."""

import math
from dataclasses import dataclass
from functools import cached_property

from ....details.bar_sizes import BarCount, BarSize, BarSpacing
from ....details.geometry import Vec2
from ....details.lengths import EIGHTH, spaces
from ....details.spacing import Obstacles, evenly, thinned
from ..code.concrete import least_clear_spacing
from .haunch import Haunch
from .outline import Outline, Wing
from .rub_plates import Thrust

_PLAY = 2.5


@dataclass(frozen=True)
class HaunchBars:
    inner: BarCount  # in the inner face, its two corners among them
    back: int  # more of that size, in the back face
    hoops: BarSpacing
    inner_hoops: bool = False
    heavy_outside: bool = False  # whether the bars in compression are as large as those in tension


@dataclass(frozen=True)
class Upright:
    at: Vec2
    tall: bool  # whether it goes on above the stem


@dataclass(frozen=True, eq=False)
class HaunchCage:
    """The horizontal bars of stem and wing lie in the plane of the hoops, between them, and outside the uprights."""

    outline: Outline
    wing: Wing
    bars: HaunchBars
    entering: tuple[BarSize, BarSize]  # the horizontal bars of the stem, and of the wing
    thrust: Thrust | None  # if this haunch has the rub plate

    @property
    def haunch(self) -> Haunch:
        return self.wing.haunch

    @property
    def cover(self) -> float:
        return self.outline.agency.reinforcement.cover

    @property
    def size(self) -> BarSize:
        return self.bars.inner.size

    @property
    def light(self) -> BarSize:
        """Of the uprights in the outer and front faces."""
        return self.size if self.bars.heavy_outside else min(self.outline.rules.sizes)

    @property
    def skin(self) -> float:
        return max(self.bars.hoops.size, *self.entering).diameter

    @cached_property
    def nested(self) -> float:
        """From the inside of a hoop to the centre of an upright that clears its sharpest bend."""
        bend = self.bars.hoops.size.pin(stirrup=True) / 2
        half = math.radians(45 - abs(self.haunch.axes.skew) / 2)
        return max(bend - (bend - self.size.radius) * math.sin(half), self.size.radius) + EIGHTH

    @property
    def inset(self) -> float:
        """From a face to the centre of the uprights."""
        return self.cover + max(self.bars.hoops.size.diameter + self.nested, self.skin + self.size.radius)

    @property
    def closest(self) -> float:
        return self.size.diameter + least_clear_spacing(self.size.diameter, self.outline.agency.materials.aggregate)

    def _clear_of(self, places: list[float], size: BarSize, scale: float = 1.0) -> Obstacles:
        return Obstacles(tuple((place, (self.size.radius + size.radius + EIGHTH) / scale) for place in places))

    def _behind_plate(self) -> list[tuple[float, float]]:
        """Where an upright would leave a narrow rub plate no place for its studs: a y, and how far to each side."""
        if not self.thrust:
            return []
        axes, stud = self.haunch.axes, self.outline.rules.rub_plates.stud
        reach = self.size.radius + (stud + EIGHTH) / 2 - self.thrust.stud_play
        y = self.thrust.at[1] + self.haunch.outward * self.inset * axes.sideways[1]
        return [(y, (reach + 0.01) * axes.cos)] * (reach > 0)

    @cached_property
    def rows(self) -> list[float]:
        """The y of each upright of the inner face that goes to the top, from the back."""
        haunch, wall, skin = self.haunch, self.outline.deck_end.fixed_backwall, self.entering[0]
        rows = evenly(haunch.back - self.inset, haunch.front + self.inset, self.bars.inner.count)
        inset = self.cover + skin.radius
        crossing = self._clear_of([wall.back - inset, wall.front + inset] if wall else [], skin)
        obstacles = Obstacles((*crossing.places, *self._behind_plate()))
        return [rows[0], *obstacles.nudged(rows[1:-1], _PLAY), rows[-1]]

    @cached_property
    def low_rows(self) -> list[float]:
        """Those in front of a small haunch, which stop at the top of the stem."""
        if not self.haunch.stepped:
            return []
        last, front = self.rows[-1], self.haunch.stem_front + self.inset
        return evenly(last, front, spaces(last - front, self.outline.agency.reinforcement.greatest_spacing) + 1)[1:]

    def _across(self, y: float, count: int) -> list[Vec2]:
        """`count` places in a face along the abutment, after its inner corner, clear of a U-back's bars."""
        haunch, axes = self.haunch, self.haunch.axes
        xs = evenly(haunch.inner_x(y, self.inset), haunch.outer_x(y, self.inset), count + 1)[1:]
        if self.wing.u_back:
            bars = [self.wing.placement.point((0, v, 0)) for v in self.wing_faces]
            crossing = [axes.at(axes.s_of(bar), y, 0)[0] for bar in bars]
            xs = [*self._clear_of(crossing, self.entering[1], axes.cos).nudged(xs[:-1], _PLAY), xs[-1]]
        return [(x, y) for x in xs]

    @property
    def back_places(self) -> list[Vec2]:
        return self._across(self.rows[0], self.bars.back)

    @property
    def inner_places(self) -> list[Vec2]:
        return [(self.haunch.inner_x(y, self.inset), y) for y in self.rows]

    @cached_property
    def wing_faces(self) -> tuple[float, float]:
        """In the wing's own y: its horizontal bars in the fill face, and in the other."""
        inset = self.cover + self.entering[1].radius
        return -inset, inset - self.wing.thickness

    @cached_property
    def hoop_rows(self) -> tuple[float, float]:
        """The two rows that an inner hoop takes in."""
        third = max((len(self.rows) - 1) // 3, 1) if len(self.rows) > 3 else 0
        return self.rows[third], self.rows[-1 - third]

    @cached_property
    def light_places(self) -> list[Upright]:
        """In the outer and front faces, and the inner face in front of a small haunch. They stand on the footing."""
        haunch, greatest = self.haunch, self.outline.agency.reinforcement.greatest_spacing
        held = [-y for y in (self.hoop_rows if self.bars.inner_hoops else ())]
        rows = [-self.rows[0], *held, -self.rows[-1]] if held else thinned([-y for y in self.rows], greatest)
        found = [Upright((haunch.outer_x(-y, self.inset), -y), True) for y in rows[1:-1]]
        for y, tall in ((self.rows[-1], True), *((y, False) for y in self.low_rows[-1:])):
            width = abs(haunch.outer_x(y, self.inset) - haunch.inner_x(y, self.inset))
            found += (Upright(at, tall) for at in self._across(y, spaces(width, greatest)))
        found += (Upright((haunch.outer_x(y, self.inset), y), False) for y in self.low_rows[:-1])
        found += (Upright((haunch.inner_x(y, self.inset), y), False) for y in self.low_rows)
        return self._past_wing(found)

    def _past_wing(self, uprights: list[Upright]) -> list[Upright]:
        """Those of the outer face step aside for the bars in the front of an ear."""
        if self.wing.u_back:
            return uprights
        wall, skin, light = self.outline.deck_end.fixed_backwall, self.entering[0], self.light.radius
        inset = self.cover + skin.radius
        bars = [(y, skin.radius) for y in ((wall.back - inset, wall.front + inset) if wall else ())]
        bars.append((self.haunch.back + self.wing_faces[1], self.entering[1].radius))
        crossing = Obstacles(tuple((y, radius + light - 1e-3) for y, radius in bars))
        return [Upright((each.at[0], crossing.nudged([each.at[1]], _PLAY)[0]), each.tall) for each in uprights]

    @property
    def hoop_thickness(self) -> float:
        """A hoop's ends pass one another, so each is two bars thick."""
        return 2 * self.bars.hoops.size.diameter * (1 + self.bars.inner_hoops)
