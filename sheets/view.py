"""A view being drawn: a recipe says what to dimension and call out, and the view finds the room."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, field, replace

from ..details.geometry import Vec2
from ..details.lengths import FOOT, inches
from . import symbols
from .angles import Angle
from .dimensions import Measure, Side, Span, Tier, place_tiers, wording
from .graphics import TEXT, TITLE, Figure, Pen, Stroke, Symbol, Text, extent, sheet_of, text_size
from .linework import CUT_WEIGHT, Linework
from .placer import DIMENSION, Callout

Movable = Text | Symbol | Stroke


def scale_text(scale: float) -> str:
    return f"Scale: {inches(FOOT / scale, 1 / 32)} = 1'-0\""


def _moved(item: Movable, dx: float, dy: float) -> Movable:
    if isinstance(item, Stroke):
        return replace(item, points=[(x + dx, y + dy) for x, y in item.points])
    return replace(item, at=(item.at[0] + dx, item.at[1] + dy))


@dataclass(frozen=True)
class _Floating:
    """Things that move together along `direction` until they are clear."""

    items: Sequence[Movable]
    direction: Vec2
    in_line: bool = False  # it may not step aside


@dataclass(eq=False, kw_only=True)
class View(Linework):
    """Annotation is placed when the view is finished: dimensions, then symbols and labels, then callouts."""

    name: str
    room: dict[Side, float] = field(default_factory=dict[Side, float])  # for callouts, inside the dimensions
    _tiers: list[Tier] = field(default_factory=list[Tier])
    _angles: list[Angle] = field(default_factory=list[Angle])
    _floating: list[_Floating] = field(default_factory=list[_Floating])
    _callouts: list[Callout] = field(default_factory=list[Callout])

    def dimension(
        self, side: Side, spans: Sequence[Span], caption: str = "", datum: float | None = None, at: float | None = None
    ) -> None:
        """One string. It is rounded from `datum`, or from its own start; with `at`, its line lies there."""
        axis, measures = side.axis, list[Measure]()
        low, high = self.window[axis], self.window[axis + 2]
        for span in spans:
            start, end = sorted((span.start, span.end), key=lambda point: point[axis])
            text = wording(span, axis, spans[0].start[axis] if datum is None else datum)
            broken = (start[axis] < low - 1e-6, end[axis] > high + 1e-6)
            ends = [side.point(min(max(point[axis], low), high), point[1 - axis]) for point in (start, end)]
            if ends[1][axis] - ends[0][axis] > 0.06 and all(map(self.shows, ends)):
                measures.append(
                    Measure(
                        self.paper(ends[0]),
                        self.paper(ends[1]),
                        text + " total" * any(broken),
                        broken,
                        span.shortened is not None,
                    )
                )
        if measures:
            self._tiers.append(Tier(side, measures, caption, None if at is None else at / self.scale))

    def angle(self, vertex: Vec2, first: float, second: float, radius: float, suffix: str = "") -> None:
        if self.shows(vertex):
            self._angles.append(Angle(self.paper(vertex), min(first, second), max(first, second), radius, suffix))

    def label(self, text: str, point: Vec2, direction: Vec2) -> None:
        """Text with no leader, just off `point` on the side that `direction` leads to."""
        if self.shows(point):
            (x, y), (width, depth) = self.paper(point), text_size(text)
            at = (x + direction[0] * (width / 2 + 0.06), y + direction[1] * (depth / 2 + 0.06) + depth / 2)
            self._floating.append(_Floating([Text(text, at, align=0.5)], direction))
            self._placer.expect(Text(text, at, align=0.5).box)

    def symbol(self, symbol: Symbol, direction: Vec2) -> None:
        """A symbol, in paper inches, that moves along `direction` until it is clear."""
        self._floating.append(_Floating([symbol], direction))

    def section_marks(self, letter: str, view: str, ends: tuple[Vec2, Vec2], looking: float) -> None:
        """At both ends of a cutting plane, with the section's sheet. It looks `looking` degrees from the x axis."""
        if not all(map(self.shows, ends)):
            return
        for (x, y), (x0, y0) in ((self.paper(ends[i]), self.paper(ends[1 - i])) for i in (0, 1)):
            dx, dy = ((a - b) / math.hypot(x - x0, y - y0) for a, b in ((x, x0), (y, y0)))
            centre = (x + dx * (0.25 + symbols.MARK_RADIUS), y + dy * (0.25 + symbols.MARK_RADIUS))
            items = [
                Symbol(symbols.SECTION_MARK, centre, {"SECTION": letter, "SHEET": sheet_of(view)}),
                Symbol(symbols.SECTION_ARROW, centre, rotation=looking),
                Stroke([(x, y), (x + 0.25 * dx, y + 0.25 * dy)], Pen("symbol", weight=CUT_WEIGHT)),
            ]
            self._floating.insert(0, _Floating(items, (dx, dy), in_line=True))
            self._placer.expect(extent(items))

    def callout(
        self, text: str, *choices: Vec2, toward: Vec2 = (0, 0), once: bool = False, inside: bool = False
    ) -> None:
        """A leader to whichever of `choices` has the most room.

        Of a view in parts, each part that shows a choice gets the callout; with `once`, only that with the first.
        """
        shown = [self.paper(point) for point in choices if self.shows(point)]
        if shown and (not once or self.window[0] <= choices[0][0] < self.window[2]):
            self._callouts.append(Callout(text, shown[:: len(shown) // 12 + 1], toward, inside))

    def words(self) -> list[str]:
        """All that its dimensions and callouts say."""
        return sorted(
            [*(m.text for tier in self._tiers for m in tier.measures), *(each.text for each in self._callouts)]
        )

    def finish(self, title: str, *remarks: str, also: Sequence[str] = ()) -> Figure:
        """Places the annotation and the title. `also` names other views that this one stands for."""
        placer, centre = self._placer, (self._placer.box[0] + self._placer.box[2]) / 2
        placer.reserve_lines([line for angle in self._angles for line in angle.lines], DIMENSION)
        place_tiers(placer, self._tiers, self.room)
        for angle in self._angles:
            placer.add(angle.placed(placer))
        for each in self._floating:
            box = extent(each.items)
            dx, dy = placer.near(box, each.direction, (0,)) if each.in_line else placer.near(box, each.direction)
            for item in each.items:
                placer.add(_moved(item, dx, dy))
        placer = placer.with_callouts(self._callouts)
        heading = Text(title, (centre, placer.box[1] - 0.2), TITLE, 0.5, layer="title")
        left, bottom, right, _ = heading.box
        below = Text("\n".join((scale_text(self.scale), *remarks)), (centre, bottom - 0.16), TEXT, 0.5)
        underline = Stroke([(left, bottom - 0.07), (right, bottom - 0.07)], Pen("title"))
        return Figure(self.name, [*placer.items, heading, underline, below], self.scale, tuple(also))
