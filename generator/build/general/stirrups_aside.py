"""Stirrups and ties cannot be cut for a sleeve, so those in its way move along the wall."""

import math
from collections.abc import Collection, Iterable, Sequence
from dataclasses import replace

import numpy as np

from ....details.bars import Bar
from ....details.model import BarSet, Part
from ...design.site import Site
from ..steel import Steel
from .opening import Opening, can_be_cut

_TOGETHER = 2.5  # stirrups and ties this near one another move as one line
APART = 2.3  # the clear space that they keep from the others
_LEAST_APART = 1.5  # and that of ties which are in no layer
_TOUCHING = 0.055  # by which bars that are tied together may seem to overlap, on a slope
_STEPS = [0.25 * step for step in range(1, 240)]

_Place = tuple[int, int]  # of a bar: its set, and its place in that


class _Row:
    """The bars of a wall, as they are moved."""

    def __init__(self, site: Site, sets: Sequence[BarSet], parts: Sequence[Part], opening: Opening) -> None:
        self.site, self.sets, self.parts, self.opening = site, sets, parts, opening
        self.centre, self.bars = site.axes.s_of(opening.bore.middle), [list(each.bars) for each in sets]
        near = {
            (i, j): s
            for i, each in enumerate(sets)
            for j, bar in enumerate(each.bars)
            if opening.holds(each) and not can_be_cut(each, bar)
            if abs((s := self.s_of(bar)) - self.centre) < 60 / site.axes.cos
        }
        self.hit = [(i, j) for i, j in near if opening.stretch(sets[i].bars[j])]
        own = {sets[i].element for i, _ in self.hit}
        self.places = {(i, j): s for (i, j), s in near.items() if sets[i].element in own}

    def s_of(self, bar: Bar) -> float:
        return self.site.axes.s_of(bar.origin)

    def lines(self, leaders: Iterable[float]) -> list[tuple[float, list[_Place]]]:
        """The bars that go with each of these values of s, and with none before it."""
        waiting, found = dict(self.places), list[tuple[float, list[_Place]]]()
        for s in leaders:
            line = [place for place, at in waiting.items() if abs(at - s) < _TOGETHER / self.site.axes.cos]
            waiting = {place: at for place, at in waiting.items() if place not in line}
            found += [(s, line)] * bool(line)
        return found

    def in_bay(self, s: float) -> bool:
        site = self.site
        flange, half = site.girder.widest / 2 / site.axes.cos + APART, max(site.bays) / 2
        return abs(s - self.centre) < half and all(abs(s - girder) > flange for girder in site.girder_lines)

    def _shifted(self, i: int, j: int, by: float) -> Bar:
        """It keeps to the slope of its set."""
        row, bar = sorted((self.s_of(b), b.origin[2]) for b in self.sets[i].bars), self.sets[i].bars[j]
        z = float(np.interp(self.s_of(bar) + by, [s for s, _ in row], [z for _, z in row]))
        return replace(bar, origin=(bar.origin[0] + by, bar.origin[1], z)) if by else bar

    def others(self, *, but: Collection[_Place]) -> list[_Place]:
        return [(i, j) for i, bars in enumerate(self.bars) for j in range(len(bars)) if (i, j) not in but]

    def move(self, line: Sequence[_Place], steps: Iterable[float], among: Sequence[_Place]) -> bool:
        """By the first step that clears the opening and those other bars. Says whether one does."""
        sets, layers = self.sets, [each.mat or each.role for each in self.sets]
        steel = Steel.of((self.bars[i][j] for i, j in among), self.parts)
        alike = [Steel.of(self.bars[i][j] for i, j in among if layers[i] == layers[own]) for own, _ in line]
        for by in steps:
            trial = [self._shifted(i, j, by) for i, j in line]
            if all(
                not self.opening.stretch(bar)
                and mat.clear(bar.polyline, bar.size.radius) > (APART if sets[i].mat else _LEAST_APART)
                and steel.clear(bar.polyline, bar.size.radius) > -_TOUCHING
                for bar, mat, (i, _) in zip(trial, alike, line, strict=True)
            ):
                for (i, j), bar in zip(line, trial, strict=True):
                    self.bars[i][j] = bar
                return True
        return False

    def finished(self) -> list[BarSet]:
        return [
            each if found == list(each.bars) else replace(each, bars=tuple(sorted(found, key=self.s_of)))
            for each, found in zip(self.sets, self.bars, strict=True)
        ]


def _into_gaps(row: _Row) -> bool:
    """Each line in the way goes between two others, on the nearer side if it can."""
    for s, line in row.lines(sorted((row.places[each] for each in row.hit), key=lambda s: -abs(s - row.centre))):
        steps = (way * math.copysign(step, s - row.centre) for way in (1, -1) for step in _STEPS)
        if not row.move(line, (by for by in steps if row.in_bay(s + by)), row.others(but=line)):
            return False
    return True


def _closing_up(row: _Row) -> bool:
    """Where no gap is wide enough, each goes to the side of the opening, and pushes on those beyond it."""
    lines = row.lines(sorted(filter(row.in_bay, row.places.values()), key=lambda s: abs(s - row.centre)))
    waiting, moved = {place for _, line in lines for place in line}, list[_Place]()
    if not waiting.issuperset(row.hit):
        return False
    for s, line in lines:
        if not row.move(line, [0.0], moved):
            steps = (math.copysign(step, s - row.centre) for step in _STEPS)
            if not row.move(line, (by for by in steps if row.in_bay(s + by)), row.others(but=waiting)):
                return False
            moved += line
        waiting -= set(line)
    return True


def moved_aside(site: Site, sets: Sequence[BarSet], parts: Sequence[Part], opening: Opening) -> list[BarSet]:
    """All the sets, with every stirrup and tie kept. Empty if the bay has no room for them."""
    for way in (_into_gaps, _closing_up):
        if way(row := _Row(site, sets, parts, opening)):
            return row.finished()
    return []
