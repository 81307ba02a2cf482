"""The top of a stem: its line, and the level seat on it under each girder."""

from dataclasses import dataclass
from functools import cached_property

from ....details.geometry import Grade
from ....details.lengths import round_down, round_up
from ..site import Site


@dataclass(frozen=True)
class SeatLines:
    """Where the end of the deck needs the stem to be, each as y. The end of slab is at zero."""

    reference: float  # the line that the abutment is laid out from
    back: float  # of the stem
    seat: float  # the back edge of the seats
    bearings: float | None = None  # the middle of the seats, unless given
    front: float | None = None  # how far forward the stem must reach, if the bearings need more than the least seat


@dataclass(frozen=True, eq=False)
class Seating:
    site: Site
    lines: SeatLines
    width: float  # of the stem

    @property
    def back(self) -> float:
        return self.lines.back

    @property
    def front(self) -> float:
        return self.back - self.width

    @property
    def bearing_line(self) -> float:
        given = self.lines.bearings
        return self.front + round_down((self.lines.seat - self.front) / 2) if given is None else given

    @property
    def bearing_height(self) -> float:
        return self.site.bearing_height

    @property
    def bolt(self) -> float:
        """The diameter of the anchor bolts."""
        return self.site.pad.bolt if self.site.pad else self.site.agency.stem.seats.bolt

    def girder_bottom(self, s: float, y: float) -> float:
        return self.site.girder_bottom(s, y, self.bearing_line)

    def seat(self, girder: float) -> float:
        """The elevation of the seat under the girder at this s."""
        return self.girder_bottom(girder, self.bearing_line) - self.bearing_height

    @cached_property
    def lowest_seat(self) -> float:
        return min(map(self.seat, self.site.girder_lines))

    @property
    def given_base(self) -> float | None:
        """The top of the footing, as near as the project file sets it."""
        given, heights = self.site.given, self.site.agency.stem.footing.heights
        if given.bottom_of_footing is not None:
            return given.bottom_of_footing + (given.footing.height or min(heights))
        return None if given.stem.height is None else self.lowest_seat - given.stem.height

    @property
    def continuous(self) -> bool:
        """Under slab units the seats run together, and follow the cross slope."""
        return self.site.bridge.girders.adjacent

    def seat_at(self, girder: float, s: float) -> float:
        """The top of that girder's seat, at a point along it."""
        return self.seat(s if self.continuous else girder)

    @property
    def bolt_offset(self) -> float:
        """From a girder's centreline to each anchor bolt, along the line of bearings."""
        site = self.site
        if self.continuous:
            return site.bays[0] / 4
        return (
            max(site.girder.bottom_width, site.pad.width if site.pad else 0) / 2
            + site.agency.stem.seats.bolt_from_flange
        ) / site.axes.cos

    @property
    def seat_length(self) -> float:
        """Along the abutment. The sides of a seat are parallel to the girders."""
        rules = self.site.agency.stem.seats
        if self.continuous:
            return self.site.bays[0]
        return round_up(max(2 * (self.bolt_offset + rules.bolt_edge / self.site.axes.cos), rules.least), rules.step)

    @cached_property
    def _top(self) -> tuple[str, Grade]:
        rules, seats = self.site.agency.stem, [(s, self.seat(s)) for s in self.site.girder_lines]
        if self.continuous:
            under = self.site.deck_at(self.bearing_line).raised(-self.site.structure_depth - self.bearing_height)
            return "parallel to the deck", under.raised(-rules.seats.least_height)
        form, line = self.site.under(seats, rules.level_rise)
        across = (-self.seat_length / 2, 0, self.seat_length / 2)
        lowest = min(z - line(s + step) for s, z in seats for step in across)
        return form, line.raised(lowest - rules.seats.least_height)

    @property
    def form(self) -> str:
        """Level, sloped, crowned, or parallel to the deck."""
        return self._top[0]

    @property
    def top(self) -> Grade:
        """Of the stem, behind the seats. Between them it washes down to the front."""
        return self._top[1]
