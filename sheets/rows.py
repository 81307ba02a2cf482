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
    return max(sizes[i][0] for i in cell), sum(sizes[i][1] + GAP for i in cell) - GAP


def _extent(row: Sequence[Sequence[int]], sizes: Sequence[Vec2]) -> Vec2:
    piles = [_pile(cell, sizes) for cell in row]
    return sum(width + GAP for width, _ in piles) - GAP, max(height for _, height in piles)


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


@lru_cache(maxsize=512)
def arranged(sizes: tuple[Vec2, ...], space: Vec2, beside: Vec2) -> Arrangement | None:
    """The tidiest arrangement found, as near to reading order as fits; None if they do not fit."""
    if sum(width * height for width, height in sizes) > space[0] * space[1] + beside[0] * max(beside[1], 0):
        return None
    kept, extent = [Arrangement(0.0, (), ())], cache(partial(_extent, sizes=sizes))
    for index, size in enumerate(sizes):
        twin = index > 0 and all(abs(a - b) < _TWINS * max(a, b) for a, b in zip(size, sizes[index - 1], strict=True))
        fitting: list[tuple[float, Arrangement]] = []
        for trial in (trial for so_far in kept for trial in _with_next(so_far, index, twin)):
            extents = list(map(extent, trial.rows))
            piled = _pile(trial.beside, sizes) if trial.beside else beside
            height = sum(height + GAP for _, height in extents) - GAP
            if max(extents)[0] <= space[0] and height <= space[1] and piled[0] <= beside[0] and piled[1] <= beside[1]:
                taken = sum(width * depth for width, depth in extents)
                fitting.append((round(trial.untidiness + 0.02 * taken, 6), trial))
        kept = [trial for _, trial in sorted(fitting)[: _KEPT if index < len(sizes) - 1 else None]]
    return min(kept, key=lambda each: round(each.untidiness + _unevenness(each.rows, sizes, space), 6), default=None)
