"""Dimension strings: what they say, how they stack outside a view, and where text goes when it does not fit."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from enum import Enum
from itertools import pairwise

import numpy as np

from ..details.geometry import Vec2
from ..details.lengths import EIGHTH, feet_inches, inches, round_to
from .graphics import ARROW, TEXT, Arrowhead, Dimension, Hatch, Item, Pen, Stroke, Text, grown, text_size
from .placer import DIMENSION, LEADER, Placer

GAP = 0.06  # between the object and an extension line, and between a dimension line and its text
OVERSHOOT = 0.06
_TIER = 0.36
_ROW, _ROWS = 0.24, 6  # for text that is moved out


class Side(Enum):
    """Of a view: the axis that a string runs along, and the way that leads out from the view."""

    TOP = (0, 1)
    BOTTOM = (0, -1)
    LEFT = (1, -1)
    RIGHT = (1, 1)

    def __init__(self, axis: int, outward: int) -> None:
        self.axis = axis
        self.outward = outward

    def point(self, along: float, across: float) -> Vec2:
        return (across, along) if self.axis else (along, across)


@dataclass(frozen=True)
class Span:
    """One dimension of a string, in the view's true inches: `count` equal spaces from `start` to `end`."""

    start: Vec2
    end: Vec2
    count: int = 1
    suffix: str = ""
    shortened: float | None = None  # the true length, where the drawing is broken to save room


def wording(span: Span, axis: int, datum: float) -> str:
    """Both ends are rounded from one datum, so that a string always adds up to its overall dimension."""
    start, end = (round_to(point[axis] - datum, EIGHTH) for point in (span.start, span.end))
    length = abs(end - start) if span.shortened is None else span.shortened
    text = feet_inches(length)
    if span.count > 1:
        pitch = length / span.count
        true_pitch = abs(span.end[axis] - span.start[axis]) / span.count
        exact = all(math.isclose(each, round_to(pitch, EIGHTH), abs_tol=2e-3) for each in (pitch, true_pitch))
        each = inches(pitch) if pitch <= 12 else feet_inches(pitch)
        text = f"{span.count} spa. @ {each} = {text}" if exact else f"{span.count} eq. spa. = {text}"
    return f"{text} {span.suffix}".strip()


@dataclass(frozen=True)
class Measure:
    """A span on the paper, with its words. An end that is cut off at a match line has no extension line."""

    start: Vec2
    end: Vec2
    text: str
    broken: tuple[bool, bool] = (False, False)
    not_to_scale: bool = False


@dataclass(frozen=True)
class Tier:
    """Dimensions that share one line. With `at`, the line lies there; else it stacks outside the view."""

    side: Side
    measures: Sequence[Measure]
    caption: str = ""
    at: float | None = None


def place_tiers(placer: Placer, tiers: Sequence[Tier], room: dict[Side, float]) -> None:
    """The first tier of each side goes nearest the view, `room` away from it."""
    box = placer.box
    edges = {Side.LEFT: box[0], Side.BOTTOM: box[1], Side.RIGHT: box[2], Side.TOP: box[3]}
    lines = {side: edge + side.outward * room.get(side, 0.4) for side, edge in edges.items()}
    order = sorted(tiers, key=lambda tier: tier.at is not None)
    for tier in order:  # lines whose place is already known, which the text of other strings must miss
        known = [] if tier.at is None else _dimension_lines(tier, tier.at)
        placer.reserve_lines(
            known + _extension_lines(tier, lines[tier.side] if tier.at is None else tier.at), DIMENSION
        )
    for index, tier in enumerate(order):
        side = tier.side
        line = lines[side] if tier.at is None else tier.at
        while tier.at is None and placer.blocks(_dimension_lines(tier, line)):
            line += side.outward * 0.1
        later = (other for other in order[index + 1 :] if other.side is side and other.at is None and tier.at is None)
        crossing = [point[side.axis] for other in later for m in other.measures for point in (m.start, m.end)]
        reach = _place_tier(placer, tier, line, crossing)
        if tier.at is None:
            text_is_inward = side in (Side.BOTTOM, Side.RIGHT)
            lines[side] = line + side.outward * max(_TIER, reach + 0.12 + text_is_inward * (TEXT + GAP))


def _dimension_lines(tier: Tier, line: float) -> list[list[Vec2]]:
    side = tier.side
    return [[side.point(point[side.axis], line) for point in (m.start, m.end)] for m in tier.measures]


def _extension_lines(tier: Tier, line: float) -> list[list[Vec2]]:
    side = tier.side
    return [[point, side.point(point[side.axis], line)] for m in tier.measures for point in (m.start, m.end)]


def _place_tier(placer: Placer, tier: Tier, line: float, crossing: Sequence[float]) -> float:
    """Returns how far out from the line its text reaches."""
    side, axis = tier.side, tier.side.axis
    spans = [(m.start[axis], m.end[axis]) for m in tier.measures]
    drawn = [_lines_and_arrows(side, m, line, spans) for m in tier.measures]
    for (before, _), (lines, _) in pairwise(drawn):
        lines[:] = [each for each in lines if each not in before]  # neighbours share an extension line
    placer.reserve_lines([each for lines, _ in drawn for each in lines], DIMENSION)

    def urgency(index: int) -> tuple[bool, float]:
        """Text that fits goes first; then the rest from the middle of the string outward, so that it fans out."""
        low, high = spans[index]
        return text_size(tier.measures[index].text)[0] > high - low - 0.1, round(abs(low + high - start - end), 3)

    start, end, reach = min(map(min, spans)), max(map(max, spans)), 0.0
    for index in sorted(range(len(spans)), key=urgency):
        measure, (lines, arrows) = tier.measures[index], drawn[index]
        text, pointer = _text_for(placer, side, measure, line, spans, crossing)
        through = side.point(spans[index][1], line)
        dimension = Dimension((measure.start, measure.end), through, text, [*lines, *pointer], arrows)
        for item in as_plain(dimension) if any(measure.broken) or measure.not_to_scale else [dimension]:
            placer.add(item)
        placer.reserve_lines(pointer, LEADER)
        reach = max(reach, *(side.outward * (text.box[i + 1 - axis] - line) for i in (0, 2)))
    if tier.caption:
        width, middle = text_size(tier.caption)[0], text_size(tier.caption)[1] / 2
        after = next(
            x for x in sorted([end, *crossing]) if x >= end and not any(0.01 < c - x < width + 0.6 for c in crossing)
        )
        at = side.point(after + 0.15, line + (-middle if axis else middle))
        dx, dy = placer.near(grown(Text(tier.caption, at, upright=bool(axis)).box, 0.04), side.point(1, 0), (0,))
        placer.add(Text(tier.caption, (at[0] + dx, at[1] + dy), upright=bool(axis)))
    return reach


def as_plain(dimension: Dimension) -> list[Item]:
    """Lines and text in place of a dimension whose words are not what its line measures."""
    lines = [Stroke(line, Pen("dimension")) for line in dimension.lines]
    return [*lines, *(Hatch(arrow.points, layer="dimension") for arrow in dimension.arrows), dimension.text]


def _lines_and_arrows(
    side: Side, measure: Measure, line: float, spans: Sequence[Vec2]
) -> tuple[list[list[Vec2]], list[Arrowhead]]:
    """Arrows that do not fit go outside, unless a neighbour's arrow is already there."""
    axis, low, high = side.axis, measure.start[side.axis], measure.end[side.axis]
    lines, arrows = [[side.point(low, line), side.point(high, line)]], list[Arrowhead]()
    for point, sense, broken in ((measure.start, -1, measure.broken[0]), (measure.end, 1, measure.broken[1])):
        if broken:
            continue
        along, toward = point[axis], math.copysign(1, line - point[1 - axis])
        if abs(line - point[1 - axis]) > GAP:
            lines.append(
                [side.point(along, point[1 - axis] + toward * GAP), side.point(along, line + toward * OVERSHOOT)]
            )
        if high - low >= 2.2 * ARROW:
            arrows.append(Arrowhead(side.point(along, line), side.point(sense, 0)))
        elif not _occupied(spans, *sorted((along + sense * 0.01, along + sense * ARROW))):
            arrows.append(Arrowhead(side.point(along, line), side.point(-sense, 0)))
            lines.append([side.point(along, line), side.point(along + sense * 1.8 * ARROW, line)])
    return lines, arrows


def _occupied(spans: Sequence[Vec2], low: float, high: float) -> bool:
    return any(start < high and end > low for start, end in spans)


def _spots(low: float, high: float, width: float, spans: Sequence[Vec2]) -> Iterator[tuple[float, int]]:
    """Where the middle of the text could be, best first: how far along, and in which row out from the line."""
    middle, play = (low + high) / 2, (high - low - width) / 2
    if play > 0.03:
        yield from ((middle + sense * shift, 0) for shift in np.linspace(0, play, 9).tolist() for sense in (1, -1))
    for start in (high + 0.1, low - 0.1 - width, high + 0.25, low - 0.25 - width):
        if not _occupied(spans, *((high + 0.01, start + width) if start > low else (start, low - 0.01))):
            yield start + width / 2, 0
    shifts = [
        (sense * shift, row)
        for row in range(1, _ROWS + 1)
        for shift in np.arange(0, width + 0.9, 0.07).tolist()
        for sense in (1, -1)
    ]
    yield from ((middle + shift, row) for shift, row in sorted(shifts, key=lambda pair: abs(pair[0]) + 0.55 * pair[1]))


def _text_for(
    placer: Placer, side: Side, measure: Measure, line: float, spans: Sequence[Vec2], crossing: Sequence[float]
) -> tuple[Text, list[list[Vec2]]]:
    """The text, and the line that ties it to its dimension if it had to move."""
    axis, width = side.axis, text_size(measure.text)[0]
    low, high = measure.start[axis], measure.end[axis]
    above = -1 if axis else 1  # the way that is up, for the text

    def text_at(along: float, row: int) -> Text:
        centre = line + above * (GAP + TEXT / 2) if row == 0 else line + side.outward * (0.03 + row * _ROW)
        return Text(
            measure.text, side.point(along, centre + above * TEXT / 2), align=0.5, upright=bool(axis), layer="dimension"
        )

    def pointer(along: float, row: int) -> list[list[Vec2]]:
        if row == 0:
            far = along + math.copysign(width / 2, along - low)
            return (
                [] if low < along < high else [[side.point(high if along > high else low, line), side.point(far, line)]]
            )
        middle, near = (low + high) / 2, line + side.outward * (row * _ROW - 0.07)
        landing = min(max(middle, along - width / 2 + 0.03), along + width / 2 - 0.03)
        return [[side.point(middle, line), side.point(landing, near)]]

    spots = [
        spot for spot in _spots(low, high, width, spans) if all(abs(spot[0] - x) > width / 2 + 0.04 for x in crossing)
    ]
    last_resort = None
    for batch in (spots[:1], spots[1:40], spots[40:]):
        boxes = np.array([text_at(*spot).box for spot in batch]).reshape(-1, 4)
        moved = np.array([row > 0 for _, row in batch], dtype=bool)
        free = placer.free(boxes) & (
            ~moved | placer.free(boxes + 0.07 * np.array(side.point(-1, 0) + side.point(1, 0)))
        )
        for spot in (spot for spot, ok in zip(batch, free, strict=True) if ok):
            if not placer.blocks(pointer(*spot)):
                return text_at(*spot), pointer(*spot)
            last_resort = last_resort or spot
    return text_at(*last_resort or ((low + high) / 2, _ROWS + 1)), []


def chain(points: Sequence[Vec2], axis: int) -> list[Span]:
    """A span between each two neighbouring points; points that all but coincide count as one."""
    kept: list[Vec2] = []
    for point in sorted(points, key=lambda point: point[axis]):
        if not kept or point[axis] - kept[-1][axis] > EIGHTH:
            kept.append(point)
    return [Span(a, b) for a, b in pairwise(kept)]


def gathered(spans: Sequence[Span], axis: int) -> list[Span]:
    """With each run of equal spans as one."""
    found: list[Span] = []
    for span in spans:
        length = span.end[axis] - span.start[axis]
        last = found[-1] if found and found[-1].end == span.start else None
        if last and abs((last.end[axis] - last.start[axis]) / last.count - length) < 0.02:
            found[-1] = Span(last.start, span.end, last.count + 1, last.suffix)
        else:
            found.append(span)
    return found
