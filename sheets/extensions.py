"""Gaps in extension lines: where text had no better place, and where they would fill in a dashed line."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import pairwise

from ..details.geometry import Vec2
from .graphics import Box, Dash, Dimension, Extension, Item, Leader, Stroke, Symbol, Text, bounds, extent, grown
from .symbols import DETAIL_MARK, SECTION_ARROW, SECTION_MARK

_SHORTEST = 0.04


def _keep_out(item: Item) -> Iterator[tuple[Box, tuple[int, ...]]]:
    """Each area, with the axes along which an extension line may not run through it."""
    match item:
        case Text():
            yield grown(item.box, 0.035), (0, 1)
        case Leader():
            yield grown(item.text.box, 0.04), (0, 1)
        case Dimension() if item.vertex or item.pointer:
            yield grown(item.text.box, 0.04), (0, 1)
        case Symbol() if item.block in (SECTION_MARK, SECTION_ARROW, DETAIL_MARK):
            yield extent([item]), (0, 1)
        case Stroke() if item.pen.dash in (Dash.CENTRE, Dash.PHANTOM):
            for a, b in pairwise(item.points):
                yield (
                    grown(bounds([a, b]), 0.004),
                    tuple(axis for axis in (0, 1) if abs(a[1 - axis] - b[1 - axis]) < 0.004),
                )
        case _:
            pass


def _pieces(line: Sequence[Vec2], areas: Sequence[tuple[Box, tuple[int, ...]]]) -> list[Sequence[Vec2]]:
    axis = int(abs(line[0][0] - line[1][0]) < abs(line[0][1] - line[1][1]))
    across, (start, end) = line[0][1 - axis], sorted(point[axis] for point in line)
    gaps = sorted(
        (box[axis], box[axis + 2])
        for box, axes in areas
        if axis in axes and box[1 - axis] < across < box[3 - axis] and box[axis] < end and box[axis + 2] > start
    )
    kept: list[Sequence[Vec2]] = []
    for low, high in (*gaps, (end, end)):
        if low - start > _SHORTEST:
            kept.append([(across, along) if axis else (along, across) for along in (start, low)])
        start = max(start, high)
    return kept


def with_gaps(items: Sequence[Item]) -> list[Item]:
    areas, result = [area for item in items for area in _keep_out(item) if area[1]], list[Item]()
    for item in items:
        if isinstance(item, Extension):
            result += (Extension(piece, item.pen) for piece in _pieces(item.points, areas))
        elif isinstance(item, Dimension):
            result.append(replace(item, extensions=[p for line in item.extensions for p in _pieces(line, areas)]))
        else:
            result.append(item)
    return result
