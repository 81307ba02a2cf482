"""Dimension strings: what they say, how they stack outside a view, and where text goes when it does not fit."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from enum import Enum
from itertools import pairwise, product

import numpy as np

from ..details.geometry import Vec2
from ..details.lengths import EIGHTH, feet_inches, inches, round_to
from .graphics import (
    ARROW,
    TEXT,
    Arrowhead,
    Dimension,
    Extension,
    Hatch,
    Item,
    Pen,
    Pointer,
    Stroke,
    Text,
    grown,
    text_size,
)
from .obstacles import APART, DIMENSION, EXTENSION, Array
from .placer import Placer
from .pointers import fan_out

GAP = 0.06  # between the object and an extension line, and between a dimension line and its text
OVERSHOOT = 0.06
_TIER = 0.36
_TWO_ARROWS = 2.2 * ARROW
_TICK = 0.04  # each way from the line, of the stroke that stands for two arrowheads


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
        round_pitch = round_to(pitch, EIGHTH)
        exact = math.isclose(round_pitch * span.count, length) and math.isclose(true_pitch, round_pitch, abs_tol=2e-3)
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
        placer.reserve_lines([] if tier.at is None else _dimension_lines(tier, tier.at), DIMENSION)
        placer.reserve_lines(_extension_lines(tier, lines[tier.side] if tier.at is None else tier.at), EXTENSION)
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
            lines[side] = line + side.outward * max(_TIER, reach + 0.15 + text_is_inward * (TEXT + GAP))


def _dimension_lines(tier: Tier, line: float) -> list[list[Vec2]]:
    side = tier.side
    return [[side.point(point[side.axis], line) for point in (m.start, m.end)] for m in tier.measures]


def _extension_lines(tier: Tier, line: float) -> list[list[Vec2]]:
    return [each for measure in tier.measures for each in _extensions(tier.side, measure, line)]


def _extensions(side: Side, measure: Measure, line: float) -> Iterator[list[Vec2]]:
    for point, broken in zip((measure.start, measure.end), measure.broken, strict=True):
        along, across = point[side.axis], point[1 - side.axis]
        if not broken and abs(line - across) > GAP:
            toward = math.copysign(1, line - across)
            yield [side.point(along, across + toward * GAP), side.point(along, line + toward * OVERSHOOT)]


def _place_tier(placer: Placer, tier: Tier, line: float, crossing: Sequence[float]) -> float:
    """Returns how far out from the line its text reaches. `crossing` is where later strings' lines will cross it."""
    side, axis, measures = tier.side, tier.side.axis, sorted(tier.measures, key=lambda m: m.start[tier.side.axis])
    spans = [(m.start[axis], m.end[axis]) for m in measures]
    drawn = [_lines_and_arrows(side, m, line, spans) for m in measures]
    extensions = [list(_extensions(side, m, line)) for m in measures]
    for before, lines in (*pairwise(extensions), *pairwise(lines for lines, _ in drawn)):
        lines[:] = [each for each in lines if each not in before]  # neighbours share an extension line and a tick
    placer.reserve_lines([each for lines, _ in drawn for each in lines], DIMENSION)
    placer.reserve_lines([each for lines in extensions for each in lines], EXTENSION)
    placed: dict[int, Text] = {}

    def place(index: int, text: Text, more: Sequence[Sequence[Vec2]] = (), pointer: Sequence[Vec2] = ()) -> None:
        measure, (lines, arrows), through = measures[index], drawn[index], side.point(spans[index][1], line)
        dimension = Dimension(
            (measure.start, measure.end), through, text, [*lines, *more], arrows, None, pointer, extensions[index]
        )
        for item in as_plain(dimension) if any(measure.broken) or measure.not_to_scale else [dimension]:
            placer.add(item)
        placed[index] = text

    def to_paper(points: Array) -> Array:
        along, across = points[..., 0], line + side.outward * points[..., 1]
        return np.stack([across, along] if axis else [along, across], axis=-1)

    for index, text in enumerate([_between_arrows(placer, side, m, line, crossing) for m in measures]):
        if text:
            place(index, text)
    for index, measure in enumerate(measures):
        if index not in placed and (found := _past_end(placer, side, measure, line, spans, crossing)):
            place(index, found[0], [found[1]])
    narrow = sorted((index for index in range(len(spans)) if index not in placed), key=lambda i: sum(spans[i]))
    texts = [(sum(spans[index]) / 2, text_size(measures[index].text)[0]) for index in narrow]
    for index, moved in zip(narrow, fan_out(placer, texts, to_paper, crossing), strict=True):
        place(index, _text(measures[index].text, moved.centre, bool(axis) != moved.turned), pointer=moved.pointer)
    if tier.caption:
        _caption(placer, tier, line, max(map(max, spans)), crossing)
    return max(0.0, *(side.outward * (text.box[i + 1 - axis] - line) for text in placed.values() for i in (0, 2)))


def _caption(placer: Placer, tier: Tier, line: float, end: float, crossing: Sequence[float]) -> None:
    """In line with the string, past its end."""
    side, upright, (width, depth) = tier.side, bool(tier.side.axis), text_size(tier.caption)
    after = next(
        x for x in sorted([end, *crossing]) if x >= end and not any(0.01 < c - x < width + 0.6 for c in crossing)
    )
    at = side.point(after + 0.15, line + (-depth if upright else depth) / 2)
    dx, dy = placer.near(grown(Text(tier.caption, at, upright=upright).box, 0.04), side.point(1, 0)) or (0, 0)
    placer.add(Text(tier.caption, (at[0] + dx, at[1] + dy), upright=upright))


def as_plain(dimension: Dimension) -> list[Item]:
    """Lines and text in place of a dimension whose words are not what its line measures."""
    lines = [Stroke(line, Pen("dimension")) for line in dimension.lines]
    lines += [Extension(line, Pen("dimension")) for line in dimension.extensions]
    lines += [Pointer(dimension.pointer, Pen("dimension"))] if dimension.pointer else []
    return [*lines, *(Hatch(arrow.points, layer="dimension") for arrow in dimension.arrows), dimension.text]


def _lines_and_arrows(
    side: Side, measure: Measure, line: float, spans: Sequence[Vec2]
) -> tuple[list[list[Vec2]], list[Arrowhead]]:
    """Arrows that do not fit go outside, unless a neighbour is there. Two narrow neighbours meet at a tick."""
    axis, low, high = side.axis, measure.start[side.axis], measure.end[side.axis]
    lines, arrows = [[side.point(low, line), side.point(high, line)]], list[Arrowhead]()
    for point, sense, broken in ((measure.start, -1, measure.broken[0]), (measure.end, 1, measure.broken[1])):
        if broken:
            continue
        along = point[axis]
        if high - low >= _TWO_ARROWS:
            arrows.append(Arrowhead(side.point(along, line), side.point(sense, 0)))
        elif not _occupied(spans, *sorted((along + sense * 0.01, along + sense * ARROW))):
            arrows.append(Arrowhead(side.point(along, line), side.point(-sense, 0)))
            lines.append([side.point(along, line), side.point(along + sense * 1.8 * ARROW, line)])
        elif not any(b - a >= _TWO_ARROWS and min(abs(a - along), abs(b - along)) < 0.01 for a, b in spans):
            lines.append([side.point(along + step, line + step) for step in (-_TICK, _TICK)])
    return lines, arrows


def _occupied(spans: Sequence[Vec2], low: float, high: float) -> bool:
    return any(start < high and end > low for start, end in spans)


def _text(words: str, centre: Vec2, upright: bool) -> Text:
    x, y = centre
    top = (x - TEXT / 2, y) if upright else (x, y + TEXT / 2)
    return Text(words, top, align=0.5, upright=upright, layer="dimension")


def _on_line(side: Side, words: str, line: float, places: Sequence[float], crossing: Sequence[float]) -> list[Text]:
    """The text standing on the line, with its middle at each of the places that no later line will cross."""
    across, half = line + (GAP + TEXT / 2) * (-1 if side.axis else 1), text_size(words)[0] / 2
    clear = (along for along in places if all(abs(along - x) > half + 0.04 for x in crossing))
    return [_text(words, side.point(along, across), bool(side.axis)) for along in clear]


def _between_arrows(
    placer: Placer, side: Side, measure: Measure, line: float, crossing: Sequence[float]
) -> Text | None:
    low, high = measure.start[side.axis], measure.end[side.axis]
    play = (high - low - text_size(measure.text)[0]) / 2
    for steps in ((0,), (1, -1, 2, -2, 3, -3, 4, -4, 5, -5, 6, -6, 7, -7)) if play > 0.04 else ():
        texts = _on_line(side, measure.text, line, [(low + high) / 2 + play * step / 8 for step in steps], crossing)
        if texts and (free := placer.free(np.array([text.box for text in texts]), 0.04)).any():
            return texts[int(free.argmax())]
    return None


def _past_end(
    placer: Placer, side: Side, measure: Measure, line: float, spans: Sequence[Vec2], crossing: Sequence[float]
) -> tuple[Text, list[Vec2]] | None:
    """The text beyond an end that has no neighbour near, and the line drawn on under it."""
    low, high, width = measure.start[side.axis], measure.end[side.axis], text_size(measure.text)[0]
    for gap, (end, sense) in product((0.1, 0.25), ((high, 1), (low, -1))):
        far = end + sense * (gap + width)
        if _occupied(spans, *sorted((end + sense * 0.01, far + sense * 0.3))):
            continue
        under = [side.point(end, line), side.point(far, line)]
        for text in _on_line(side, measure.text, line, [far - sense * width / 2], crossing):
            box = np.array([text.box])
            crowded = placer.beside_words(box, side.point(*APART))[0]
            if placer.free(box, 0.04)[0] and not crowded and not placer.blocks([under]):
                return text, under
    return None


def chain(points: Sequence[Vec2], axis: int) -> list[Span]:
    """A span between each two neighbouring points; points that all but coincide count as one."""
    kept, ordered = list[Vec2](), sorted(points, key=lambda point: point[axis])
    for point in ordered:
        if not kept or point[axis] - kept[-1][axis] > EIGHTH:
            kept.append(point)
    if len(kept) > 1 and ordered[-1][axis] - kept[-1][axis] > 1e-3:
        kept[-1] = ordered[-1]  # so that the string closes on its overall dimension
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
