"""Finds how rectangles best share a space: in rows, each a run of cells, each cell a pile."""

import math
from collections.abc import Iterator, Sequence
from functools import cache, lru_cache, partial
from typing import NamedTuple

from ..details.geometry import Vec2

GAP = 0.25  # the least between two
_KEPT = 40  # arrangements, after each rectangle is added
_OUT_OF_TURN, _BESIDE, _TWINS_PARTED = 1.2, 3.0, 5.0
_TWINS = 0.2  # two in succession whose sizes differ by less than this share belong side by side

Rows = tuple[tuple[tuple[int, ...], ...], ...]


class Arrangement(NamedTuple):
    """Rectangles are given by their numbers. Those `beside` are piled in a second, narrow space."""

    untidiness: float
    rows: Rows
    beside: tuple[int, ...]


def _pile(cell: Sequence[int], sizes: Sequence[Vec2]) -> Vec2:
    width, height = 0.0, -GAP
    for index in cell:
        width, height = max(width, sizes[index][0]), height + sizes[index][1] + GAP
    return width, height


def _extent(row: Sequence[Sequence[int]], sizes: Sequence[Vec2]) -> Vec2:
    width, height = -GAP, 0.0
    for cell in row:
        across, depth = _pile(cell, sizes)
        width, height = width + across + GAP, max(height, depth)
    return width, height


def _with_next(so_far: Arrangement, index: int, twin: bool) -> Iterator[Arrangement]:
    cost, rows, beside = so_far
    parted = _TWINS_PARTED * twin
    yield Arrangement(cost + parted, (*rows, ((index,),)), beside)
    for r, row in enumerate(rows):
        late = cost + _OUT_OF_TURN * (r < len(rows) - 1)
        follows = row[-1] == (index - 1,)
        yield Arrangement(late + parted * (not follows), (*rows[:r], (*row, (index,)), *rows[r + 1 :]), beside)
        for c, cell in enumerate(row):
            piled = (*row[:c], (*cell, index), *row[c + 1 :])
            under = 0.3 + _OUT_OF_TURN * (c < len(row) - 1) + parted * (0.3 if cell[-1] == index - 1 else 1)
            yield Arrangement(late + under, (*rows[:r], piled, *rows[r + 1 :]), beside)
    if rows:
        yield Arrangement(cost + _BESIDE + parted, rows, (*beside, index))


def _unevenness(rows: Rows, sizes: Sequence[Vec2], space: Vec2) -> float:
    """Of the margins that the rectangles are left with, once the spare room is shared out."""
    extents, total = [_extent(row, sizes) for row in rows], 0.0
    above = (space[1] - sum(height + GAP for _, height in extents) + GAP) / max(len(rows), 1)
    for row, (width, height) in zip(rows, extents, strict=True):
        for cell in row:
            across, depth = _pile(cell, sizes)
            for index in cell:
                margins = (
                    (space[0] - width) / len(row) + across - sizes[index][0],
                    (above + height - depth) / len(cell),
                )
                total += sum(0.08 * margin**2 + math.exp(-2 * margin) for margin in margins)
    return total


@lru_cache(maxsize=1024)
def _fitting(sizes: tuple[Vec2, ...], space: Vec2, beside: Vec2) -> list[Arrangement]:
    """The tidiest and most compact first."""
    if not sizes:
        return [Arrangement(0.0, (), ())]
    index, extent, found = len(sizes) - 1, cache(partial(_extent, sizes=sizes)), list[tuple[float, Arrangement]]()
    twin = index > 0 and all(abs(a - b) < _TWINS * max(a, b) for a, b in zip(*sizes[-2:], strict=True))
    for so_far in _fitting(sizes[:-1], space, beside)[:_KEPT]:
        for trial in _with_next(so_far, index, twin):
            extents = list(map(extent, trial.rows))
            piled = _pile(trial.beside, sizes) if index in trial.beside else beside
            if max(extents)[0] > space[0] or piled[0] > beside[0] or piled[1] > beside[1]:
                continue
            if sum(height + GAP for _, height in extents) - GAP <= space[1]:
                taken = sum(width * height for width, height in extents)
                found.append((round(trial.untidiness + 0.02 * taken, 6), trial))
    return [trial for _, trial in sorted(found)[: 2 * _KEPT]]


@lru_cache(maxsize=256)
def arranged(sizes: tuple[Vec2, ...], space: Vec2, beside: Vec2) -> Arrangement | None:
    """The tidiest arrangement found, as near to reading order as fits; None if they do not fit."""
    if sum(width * height for width, height in sizes) > space[0] * space[1] + beside[0] * max(beside[1], 0):
        return None
    found = _fitting(sizes, space, beside)
    return min(found, key=lambda each: round(each.untidiness + _unevenness(each.rows, sizes, space), 6), default=None)
