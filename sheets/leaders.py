"""Finds places for callouts: costs many for each against the drawing, then settles them among one another.

Every cost is in inches of leader.
"""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import count

import numpy as np
import shapely

from ..details.geometry import Vec2
from .graphics import TEXT, Leader, Text, text_size
from .obstacles import APART, FILL, OUTWARD, Array, Obstacles, Shapes, overlapping, rectangles

_LANDING, _TO_TEXT = 0.12, 0.05
_ANGLES = np.radians([a for base in (60, 45, 72, 30, 82, 15) for a in (base, 180 - base, -base, base - 180)])
_HEADINGS = np.column_stack([np.cos(_ANGLES), np.sin(_ANGLES)])
_LENGTHS = np.array([0.3, 0.42, 0.55, 0.7, 0.85, 1.0, 1.2, 1.4, 1.6, 1.8, 2.05, 2.3, 2.55, 2.8, 3.3, 4, 5, 6.5, 8, 11])
_LONG = 1.8  # each inch beyond this counts twice
_TOO_LONG, _FOR_TOO_LONG = 2.85, 5.0
_ANGLE, _STEP = np.indices((len(_ANGLES), len(_LENGTHS))).reshape(2, -1)  # of each shaft that is tried
_SHAFTS, _SIGNS = _HEADINGS[_ANGLE] * _LENGTHS[_STEP, None], np.sign(_HEADINGS[_ANGLE])
_FOR_LENGTH = _LENGTHS + np.maximum(_LENGTHS - _LONG, 0) + _FOR_TOO_LONG * (_LENGTHS > _TOO_LONG)
_FOR_SHAFT = _FOR_LENGTH[_STEP] + 0.012 * (_ANGLE // 4) ** 2

_TANGLED, _TOUCHING = 60.0, 1000.0  # for a leader that crosses another; for anything that touches text
_CROSSING = np.array([0.035, 0.1, _TANGLED, _TOUCHING, 0.02, 0.06])  # by the kind of obstacle
_IN_CONCRETE = 1.2
_ON_EXTENSION = 0.9  # for text that an extension line must be broken for
_CRAMPED, _ELBOW_ROOM = 0.45, 0.1  # for text that has a line within this distance
_RUN_TOGETHER = 3.0  # for text so near other text that the two would be read as one
_ALONGSIDE = 0.9  # for a leader that runs along a line, where it would be taken for part of it
_BEYOND_VIEW = 0.6  # for each inch by which text would make the view larger
_FIRST_BATCH = 32
_WORTH_MOVING = 0.8  # a callout that others have cost this much tries to move them


@dataclass(frozen=True)
class Callout:
    """Text with a leader. Each choice is a point that its arrow could end on."""

    text: str
    choices: Sequence[Vec2]
    toward: Vec2 = (0.0, 0.0)  # the side on which the text would rather be
    inside: bool = False  # whether the text may as well stand on the concrete


@dataclass(frozen=True)
class _Places:
    """Places for a callout, a row to each. `reach` bounds leader and text together."""

    cost: Array
    points: Array
    boxes: Array
    reach: Array
    paths: Shapes
    texts: Shapes

    def rows(self, which: list[int] | np.ndarray) -> "_Places":
        return _Places(*(column[which] for column in vars(self).values()))

    def leader(self, words: str) -> Leader:
        tip, elbow, landing = ((x, y) for x, y in self.points[0].tolist())
        left, _, right, top = self.boxes[0].tolist()
        text = Text(words, (left, top)) if landing[0] > elbow[0] else Text(words, (right, top), align=1.0)
        return Leader((tip, elbow, landing), text)


def _together(places: Sequence[_Places]) -> _Places:
    return _Places(*map(np.concatenate, zip(*(vars(each).values() for each in places), strict=True)))


def _clashes(places: _Places, others: _Places) -> Array:
    """What each of `places` would cost beside each of `others`."""
    costs = np.zeros((len(places.cost), len(others.cost)))
    i, j = np.nonzero(overlapping(places.reach, others.reach, APART))
    if len(i):
        between = shapely.distance(places.paths[i], others.paths[j])
        to_text = np.minimum(
            shapely.distance(places.paths[i], others.texts[j]), shapely.distance(places.texts[i], others.paths[j])
        )
        costs[i, j] = _TANGLED * (between < 0.015) + _ALONGSIDE * (between < 0.07)
        costs[i, j] += _TOUCHING * (to_text < 0.045) + _CRAMPED * (to_text < _ELBOW_ROOM)
        costs += _RUN_TOGETHER * overlapping(places.boxes, others.boxes, APART)
        costs += _TOUCHING * overlapping(places.boxes, others.boxes, (0.1, 0.06))
    return costs


class _Search:
    """One callout's places. The dear tests go to the cheapest first, a batch at a time, and are made only once."""

    def __init__(self, paper: Obstacles, callout: Callout) -> None:
        self._paper, (width, depth) = paper, text_size(callout.text)
        choices = np.array(callout.choices, dtype=float)
        self._choices, self._elbows = choices, (choices[:, None] + _SHAFTS).reshape(-1, 2)
        side, x, y = np.tile(_SIGNS[:, 0], len(choices)), *self._elbows.T
        left, top = x + side * (_LANDING + _TO_TEXT) - (side < 0) * width, y + TEXT / 2
        self._boxes = np.column_stack([left, top - depth, left + width, top])
        cost = _FOR_SHAFT + 0.4 * (math.hypot(*callout.toward) - _SIGNS @ np.array(callout.toward))
        cost = (cost + 0.01 * np.arange(len(choices))[:, None]).ravel()
        cost += _BEYOND_VIEW * (np.maximum((self._boxes - np.array(paper.box)) * OUTWARD, 0) @ np.ones(4))
        self._cost, self._inside = np.round(cost, 6), callout.inside
        self._waiting = np.argsort(self._cost, kind="stable")
        self._tested: list[tuple[float, _Places | None]] = []

    def _batches(self) -> Iterator[tuple[float, _Places | None]]:
        """Each with the least that any later place can cost."""
        for number in count():
            if number == len(self._tested):
                if not len(self._waiting):
                    return
                batch, self._waiting = np.split(self._waiting, [_FIRST_BATCH << min(number, 4)])
                gaps = self._paper.gaps_needed(self._boxes[batch])
                self._cost[batch] += _ON_EXTENSION * np.sqrt(np.minimum(gaps, 100))
                free = batch[np.isfinite(gaps)]
                if not (len(free) or len(self._waiting) or any(places for _, places in self._tested)):
                    free = batch  # the text is never dropped
                later = float(self._cost[self._waiting[0]]) if len(self._waiting) else math.inf
                self._tested.append((later, self._costed(free) if len(free) else None))
            yield self._tested[number]

    def _costed(self, rows: np.ndarray) -> _Places:
        paper, tip = self._paper, self._choices[rows // len(_SHAFTS)]
        elbow, boxes = self._elbows[rows], self._boxes[rows]
        shaft = elbow - tip
        landing = elbow + np.sign(shaft) * (_LANDING, 0)
        start = tip + shaft * 0.05 / np.linalg.norm(shaft, axis=1, keepdims=True)
        paths, texts = np.asarray(shapely.linestrings(np.stack([start, elbow, landing], axis=1))), rectangles(boxes)
        which, _, kinds = paper.hits(paths)
        cost = self._cost[rows] + np.bincount(which, _CROSSING[kinds], len(rows))
        cost += _CRAMPED * ~paper.free(boxes, _ELBOW_ROOM) + _RUN_TOGETHER * paper.beside_words(boxes)
        cost += 0 if self._inside else _IN_CONCRETE * paper.on_concrete(boxes)
        probes = (tip[:, None] + shaft[:, None] * np.array([0.15, 0.45, 0.75])[None, :, None]).reshape(-1, 2)
        probe, line, kinds = paper.hits(rectangles(np.hstack([probes, probes]), 0.035))
        pairs, meetings = np.unique((line * len(rows) + probe // 3)[kinds != FILL], return_counts=True)
        cost[np.unique(pairs[meetings > 1] % len(rows))] += _ALONGSIDE
        shoulder = (elbow + landing) / 2
        which, _, kinds = paper.hits(rectangles(np.hstack([shoulder, shoulder]), _LANDING / 2))
        cost[np.unique(which[kinds != FILL])] += _CRAMPED
        reach = np.hstack([np.minimum(tip, boxes[:, :2]), np.maximum(tip, boxes[:, 2:])])
        return _Places(cost, np.stack([tip, elbow, landing], axis=1), boxes, reach, paths, texts)

    def best(self, others: Sequence[_Places] = (), most: float = math.inf) -> _Places:
        """The cheapest place beside `others`, with each clash counted as `most` at the most."""
        placed, least, found = _together(others) if others else None, math.inf, None
        for later, places in self._batches():
            if places and len(hopeful := np.flatnonzero(places.cost < least + 1e-6)):
                places = places.rows(hopeful) if found else places
                beside = np.minimum(_clashes(places, placed), most).sum(axis=1) if placed else 0
                total = np.round(places.cost + beside, 6)
                if total.min() < least:
                    least, found = total.min(), places.rows([int(total.argmin())])
            if least <= later:
                break
        assert found
        return found


def _shares(places: Sequence[_Places]) -> tuple[Array, Array]:
    """What each costs alone, and beside each other one."""
    placed = _together(places)
    clashes = _clashes(placed, placed)
    np.fill_diagonal(clashes, 0)
    return placed.cost, clashes


def _total(places: Sequence[_Places]) -> float:
    own, clashes = _shares(places)
    return float(own.sum() + clashes.sum() / 2)


def _evicting(searches: Sequence[_Search], places: Sequence[_Places], index: int, fee: float) -> list[_Places]:
    """One callout takes its best place at `fee` for each that is in its way, and those then find others."""
    trial = dict(enumerate(places))
    del trial[index]
    trial[index] = searches[index].best(list(trial.values()), fee)
    in_way = [i for i in np.flatnonzero(_clashes(trial[index], _together(places))[0] > 1).tolist() if i != index]
    for i in in_way:
        del trial[i]
    for i in in_way:
        trial[i] = searches[i].best(list(trial.values()))
    return [trial[i] for i in range(len(places))]


def settled(paper: Obstacles, callouts: Sequence[Callout]) -> tuple[list[Leader], list[float]]:
    """A leader for each callout, and what it cost. Those with the least choice go first."""
    callouts = sorted(callouts, key=lambda each: min(len(each.choices), 4))
    searches, places = [_Search(paper, callout) for callout in callouts], list[_Places]()
    for search in searches:
        places.append(search.best(places))
    if not places:
        return [], []
    alone = np.array([search.best().cost[0] for search in searches])
    for fee in (0.4, 0.05, 1.5):
        own, clashes = _shares(places)
        for index in np.flatnonzero(own + clashes.sum(axis=1) - alone > max(_WORTH_MOVING, fee)).tolist():
            places = min(places, _evicting(searches, places, index, fee), key=lambda each: round(_total(each), 6))
    own, clashes = _shares(places)
    leaders = [place.leader(callout.text) for place, callout in zip(places, callouts, strict=True)]
    return leaders, (own + clashes.sum(axis=1) / 2).tolist()
