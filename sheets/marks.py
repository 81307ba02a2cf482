"""Labels, symbols, and section and detail marks: each has a place of its own, and leaves it only as far as it must."""

import math
from dataclasses import dataclass, replace

import numpy as np

from ..details.geometry import Vec2
from .graphics import Box, Circle, Dash, Item, Pen, Pointer, Stroke, Symbol, Text, extent, sheet_of, text_size
from .linework import CUT_WEIGHT
from .placer import Callout, Placer
from .symbols import DETAIL_MARK, MARK_RADIUS, SECTION_ARROW, SECTION_MARK

_STRAY = 0.3  # the furthest that a label goes from what it names before it takes a leader
_CORNER = 4.0  # how far in from the ends of a view a floating symbol may stand
_TAIL = 0.25
_ON_EXTENSION, _ON_CONCRETE = 0.6, 3.0  # what each costs a mark, in inches of distance
_JOGS = (0, 35, -35, 65, -65, 90, -90)  # degrees by which a mark may stand aside from the end of its tail


@dataclass(frozen=True)
class Label:
    """Text just off `point`, on the side that `direction` leads to."""

    words: str
    point: Vec2
    direction: Vec2

    @property
    def text(self) -> Text:
        (x, y), (dx, dy), (width, depth) = self.point, self.direction, text_size(self.words)
        return Text(self.words, (x + dx * (width / 2 + 0.1), y + dy * (depth / 2 + 0.06) + depth / 2), align=0.5)

    def place(self, placer: Placer) -> list[Callout]:
        """Returns it as a callout if there is no room near its point."""
        text, (width, _) = self.text, text_size(self.words)
        play = width / 2 + 0.12 if self.direction[1] else 0.75
        move = placer.near(text.box, self.direction, _STRAY, play)
        move = move or placer.near(text.box, self.direction, _STRAY, play, gaps=True)
        if move is None:
            return [Callout(self.words, [self.point], self.direction)]
        placer.add(replace(text, at=(text.at[0] + move[0], text.at[1] + move[1])))
        return []


@dataclass(frozen=True)
class Floating:
    """A symbol that takes the nearest empty corner above the work, so as not to make the view larger.

    If there is none, it moves from its own place along `direction` until it is clear.
    """

    symbol: Symbol
    direction: Vec2
    above: float = -math.inf  # the least y for it

    def place(self, placer: Placer) -> None:
        box, (x, y) = np.array(extent([self.symbol])), self.symbol.at
        least, most = np.split(np.array(placer.box) - box, 2)
        moves = np.stack(np.meshgrid(*(np.arange(most[i], least[i], -0.15) for i in (0, 1))), axis=-1).reshape(-1, 2)
        moves = moves[np.minimum(moves[:, 0] - least[0], most[0] - moves[:, 0]) < _CORNER]
        moves = moves[y + moves[:, 1] > self.above]
        boxes = box + np.tile(moves, 2)
        moves = moves[placer.free(boxes, 0.1) & (boxes[:, 1] > placer.top_of_concrete) & ~placer.on_concrete(boxes)]
        nearest = min(moves.tolist(), key=lambda move: round(math.hypot(*move), 6), default=None)
        dx, dy = nearest or placer.near(extent([self.symbol]), self.direction, 6, 0.75) or (0, 0)
        placer.add(replace(self.symbol, at=(x + dx, y + dy)))


@dataclass(frozen=True)
class SectionMark:
    """At one `end` of a cutting plane, which leaves the work at `heading` degrees."""

    letter: str
    view: str
    end: Vec2
    heading: float
    looking: float

    def _out(self, distance: float, aside: float = 0.0, jog: float = 0.0) -> Vec2:
        first, second = math.radians(self.heading), math.radians(self.heading + jog)
        return (
            self.end[0] + distance * math.cos(first) + aside * math.cos(second),
            self.end[1] + distance * math.sin(first) + aside * math.sin(second),
        )

    def _bubble(self, centre: Vec2) -> list[Item]:
        return [
            Symbol(SECTION_MARK, centre, {"SECTION": self.letter, "SHEET": sheet_of(self.view)}),
            Symbol(SECTION_ARROW, centre, rotation=self.looking),
        ]

    def _on_arrow(self, jog: float) -> bool:
        """Whether the tail would meet the mark at its point."""
        return math.cos(math.radians(self.heading + jog - self.looking)) < -0.75 and jog != 0

    @property
    def box(self) -> Box:
        return extent(self._bubble(self._out(_TAIL, MARK_RADIUS)))

    def _way(self, placer: Placer, steps: int, arms: tuple[float, ...]) -> tuple[float, float, float] | None:
        """The cheapest that is free: how far out along the cutting plane, and how far and at what angle aside."""
        ways = [(_TAIL + 0.1 * step, arm, jog) for step in range(steps) for arm in arms for jog in _JOGS]
        ways = [way for way in ways if (way[2] or not way[1]) and not self._on_arrow(way[2])]
        centres = [self._out(length, MARK_RADIUS + arm, jog) for length, arm, jog in ways]
        boxes = np.array(extent(self._bubble((0, 0)))) + np.tile(centres, 2)
        costs = np.array([length + 1.5 * arm + abs(jog) / 250 for length, arm, jog in ways])
        costs += _ON_EXTENSION * np.sqrt(placer.gaps_needed(boxes, 0.04)) + _ON_CONCRETE * placer.on_concrete(boxes)
        order = np.argsort(np.round(costs, 6), kind="stable")
        cheapest = (ways[index] for index in order[np.isfinite(costs[order])].tolist())
        tails = ((way, [self._out(max(way[0] - 2 * _TAIL, 0)), self._out(way[0]), self._out(*way)]) for way in cheapest)
        return next((way for way, tail in tails if not placer.blocks([tail[: 2 + bool(way[1])]])), None)

    def place(self, placer: Placer) -> None:
        """The tail stays on the cutting plane, and a chain line ties it to the work if it has had to move far."""
        found = self._way(placer, 30, (0, 0.15)) or self._way(placer, 70, (0, 0.15, 0.3, 0.5))
        length, arm, jog = found or (_TAIL, 0, 0)
        start = length - _TAIL if length > 2 * _TAIL else 0
        if start and not placer.blocks([[self.end, self._out(start)]]):
            placer.add(Stroke([self.end, self._out(start)], Pen("symbol", Dash.PHANTOM, 18)))
        tail = [self._out(start), self._out(length), *([self._out(length, arm, jog)] if arm else [])]
        for item in (
            *self._bubble(self._out(length, MARK_RADIUS + arm, jog)),
            Stroke(tail, Pen("symbol", weight=CUT_WEIGHT)),
        ):
            placer.add(item)


@dataclass(frozen=True)
class DetailMark:
    """A ring round the place that a detail enlarges, tied to a bubble with the detail's number and sheet."""

    number: int
    view: str
    centre: Vec2
    radius: float
    toward: Vec2

    def _out(self, turn: float, distance: float) -> Vec2:
        return self.centre[0] + distance * math.cos(turn), self.centre[1] + distance * math.sin(turn)

    def place(self, placer: Placer) -> None:
        turns, steps = np.radians(np.arange(22.5, 360, 15)).tolist(), np.arange(0.15, 4, 0.12).tolist()
        ways = [(turn, self.radius + step) for turn in turns for step in steps]
        centres = np.array([self._out(turn, distance + MARK_RADIUS) for turn, distance in ways])
        boxes = np.hstack([centres - MARK_RADIUS, centres + MARK_RADIUS])
        headings = np.array([(math.cos(turn), math.sin(turn)) for turn, _ in ways])
        costs = np.array([distance for _, distance in ways]) - 0.4 * headings @ np.array(self.toward)
        costs += _ON_EXTENSION * np.sqrt(placer.gaps_needed(boxes, 0.08)) + _ON_CONCRETE * placer.on_concrete(boxes)
        cheapest = (ways[index] for index in np.argsort(np.round(costs, 6), kind="stable").tolist())
        ties = ((way, [self._out(way[0], self.radius), self._out(*way)]) for way in cheapest)
        (turn, distance), tie = next((each for each in ties if not placer.blocks([each[1]])), (ways[0], []))
        values = {"DETAIL": str(self.number), "SHEET": sheet_of(self.view)}
        placer.add(Symbol(DETAIL_MARK, self._out(turn, distance + MARK_RADIUS), values))
        placer.add(Pointer(tie or [self.centre, self._out(turn, distance)], Pen("symbol", weight=18)))

    @property
    def ring(self) -> Circle:
        return Circle(self.centre, self.radius, Pen("symbol", Dash.PHANTOM, 18))
