"""Dimensions and leaders that were exploded, put together again from their lines, arrowheads and text."""

import math
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import combinations, permutations, product

from . import notation
from .contents import Angle, Arrow, Contents, Dimension, Leader
from .geometry import Box, Point, Segment, X, Y, between, heading, unit
from .lettering import Text
from .paragraphs import paragraphs

# In inches on paper.
_MEETS = 0.002
_GAP = 0.06  # from what is dimensioned to the start of an extension line
_TICK = 0.2  # the longest stroke that stands for an arrowhead
_STANDS = 0.3  # the furthest that the middle of a text is from the line that it stands on
_STRAYED = 2.0  # and from its line, if nothing ties the two together
_POINTED = 0.15  # and its edge from the end of a pointer


class _Joints:
    """Segments, by their ends."""

    def __init__(self, segments: Iterable[Segment], within: float) -> None:
        self.within, self._cells = within, dict[tuple[int, int], list[Segment]]()
        for each in segments:
            for way in (each, each._replace(start=each.end, end=each.start)):
                self._cells.setdefault(self._cell(way.start), []).append(way)

    def _cell(self, point: Point) -> tuple[int, int]:
        return int(point[X] // self.within), int(point[Y] // self.within)

    def leaving(self, point: Point) -> list[Segment]:
        x, y = self._cell(point)
        near = (each for i, j in product((-1, 0, 1), repeat=2) for each in self._cells.get((x + i, y + j), ()))
        return [each for each in near if math.dist(each.start, point) <= self.within]

    def end_of(self, first: Segment) -> Point:
        """Of the path that starts with this segment."""
        seen, last = [first.start], first
        while len(seen) < 8 and (
            found := [e for e in self.leaving(last.end) if all(math.dist(e.end, p) > self.within for p in seen)]
        ):
            seen.append(last.end)
            last = found[0]
        return last.end


@dataclass(frozen=True, eq=False)
class _Line:
    """A dimension line, from `low` to `high` along `axis`."""

    axis: int
    low: float
    high: float
    across: float
    arrows: tuple[Arrow, ...]

    def point(self, along: float, across: float | None = None) -> Point:
        across = self.across if across is None else across
        return (along, across) if self.axis == X else (across, along)

    @property
    def middle(self) -> Point:
        return self.point((self.low + self.high) / 2)


class _Pieces:
    """What is on the dimension layer of one view."""

    def __init__(self, contents: Contents, scale: float) -> None:
        self.scale, self.near = scale, _MEETS * scale
        self.segments = [each for each in contents.segments if each.layer == "dimension"]
        self.arrows = [each for each in contents.arrows if each.layer == "dimension"]
        self.tips = {each.tip for each in self.arrows}
        self.joints = _Joints(self.segments, self.near)
        self.ticks = _Joints(
            (
                each._replace(start=each.middle)
                for each in self.segments
                if each.length < _TICK * scale and abs(between(each.heading, 0) - 45) < 1
            ),
            self.near,
        )
        self.square = {
            axis: [each for each in self.segments if abs(each.start[1 - axis] - each.end[1 - axis]) < self.near / 4]
            for axis in (X, Y)
        }

    def lines(self) -> Iterator[_Line]:
        """Each has an arrowhead or a tick at both ends. One that CAD has redrawn stops at the arrowheads' bases."""
        seen: set[tuple[int, ...]] = set()
        for axis in (X, Y):
            arrows = [each for each in self.arrows if abs(each.tip[1 - axis] - each.base[1 - axis]) < self.near]
            shafts = _Joints((Segment(each.tip, each.base) for each in arrows), self.near)
            for segment in self.square[axis]:
                ends = [self._end(a, b, axis, shafts) for a, b in permutations((segment.start, segment.end))]
                if None not in ends:
                    low, high = sorted(end[axis] for end in ends if end)
                    own = tuple(a for a in arrows if any(end and math.dist(a.tip, end) <= self.near for end in ends))
                    line = _Line(axis, low, high, segment.start[1 - axis], own)
                    if (key := (axis, *(round(each / self.near) for each in (low, high, line.across)))) not in seen:
                        seen.add(key)
                        yield line

    def _end(self, end: Point, other: Point, axis: int, shafts: _Joints) -> Point | None:
        """Where the line ends, if it is marked there."""
        outward, met = end[axis] - other[axis], shafts.leaving(end)
        if any(each.start in self.tips for each in met) or self.ticks.leaving(end):
            return end
        return next((each.end for each in met if (each.end[axis] - end[axis]) * outward > 0), None)

    def claims(self, line: _Line, texts: Sequence[Text]) -> Iterator[tuple[float, Text]]:
        """The texts that may be its own, each with how doubtful that is."""
        axis, scale = line.axis, self.scale
        for pointer in self.joints.leaving(line.middle):
            if abs(pointer.end[1 - axis] - line.across) > _GAP * 1.5 * scale:
                end = self.joints.end_of(pointer)
                gaps = (
                    (Box.around(p for line in text.outlines for p in line).distance(end) / scale, text)
                    for text in texts
                )
                yield from ((gap, text) for gap, text in gaps if gap < _POINTED)
        ends = (line.point(line.low), line.point(line.high))
        beyond = [each.end[axis] for end in ends for each in self.joints.leaving(end) if _is_along(each, axis)]
        for text in texts:
            if (gap := text.box.distance(line.middle) / scale) < _STRAYED:
                reads_it = abs((notation.length(text.words) or 0) - line.high + line.low) < 0.14
                yield (3 if reads_it else 10) + gap, text
            along, off = text.box.centre[axis], (text.box.centre[1 - axis] - line.across) / scale * (1 - 2 * axis)
            if between(text.heading, 90 * axis) < 1 and -0.05 < off < _STANDS:
                if line.low < along < line.high:
                    yield 0.2 + off + (line.high - line.low) / scale / 1000, text
                elif min(beyond, default=along) < along < max(beyond, default=along):
                    yield 1 + off + min(abs(along - line.low), abs(along - line.high)) / scale / 10, text

    def origins(self, line: _Line, along: float) -> list[float]:
        """Where the extension line at one end may start: it can have gaps, and be shared."""
        cross = 1 - line.axis
        pieces = (each for each in self.square[cross] if abs(each.start[line.axis] - along) <= self.near)
        ends = (
            point[cross] + way * _GAP * self.scale
            for p in pieces
            for point, way in zip(sorted(p[:2], key=lambda e: e[cross]), (-1, 1), strict=True)
        )
        return sorted(ends, key=lambda end: -abs(end - line.across))

    def side(self, arrow: Arrow) -> Segment | None:
        """Of an angle: the line that this arrowhead points at."""
        turn = heading(arrow.base, arrow.tip)
        met = (e for e in self.segments if e.distance(arrow.tip) <= self.near and between(e.heading, turn) > 60)
        return max(met, key=lambda each: each.length, default=None)


def _is_along(segment: Segment, axis: int) -> bool:
    return between(segment.heading, 90 * axis) < 0.1


def _is_shortened(line: _Line, text: Text, contents: Contents) -> bool:
    """A length across a break is written out on plain lines, since it is not what they measure."""
    if any(each.solid and line.low < each.base[line.axis] < line.high for each in line.arrows):
        return False
    breaks = (each for each in contents.segments if each.layer == "break")
    longer = (notation.length(text.words) or 0) > line.high - line.low + 1
    return longer and any(line.low < each.middle[line.axis] < line.high for each in breaks)


def _angles(pieces: _Pieces, arrows: Sequence[Arrow], texts: Sequence[Text]) -> Iterator[tuple[Angle, Text]]:
    """Two arrowheads on two sides, as far from where those meet as each other."""
    sides, found = [(arrow.tip, side) for arrow in arrows if (side := pieces.side(arrow))], list[Angle]()
    for (a, first), (b, second) in combinations(sides, 2):
        chord, legs = heading(a, b), (first.heading, second.heading)
        if between(*legs) > 0.01 and abs(between(chord, legs[0]) - between(chord, legs[1])) < 0.5:
            found.append(Angle("", Segment(a, b).middle, legs))
    for text in texts:
        if found:
            found.remove(nearest := min(found, key=lambda angle, text=text: text.box.distance(angle.at)))
            yield nearest._replace(words=text.words), text


def _add_dimensions(contents: Contents, scale: float) -> None:
    texts = paragraphs(each for each in contents.texts if each.layer == "dimension")
    if not texts:
        return
    if any(each.layer == "dimension" and each.solid for each in contents.arrows):  # their lines may land on layer 0
        contents.segments = [e._replace(layer="dimension") if e.layer == "?0" else e for e in contents.segments]
    pieces, used = _Pieces(contents, scale), list[Text]()
    lines, lengths = list(pieces.lines()), [text for text in texts if "°" not in text.words]
    claims = [(doubt, line, text) for line in lines for doubt, text in pieces.claims(line, lengths)]
    taken: set[_Line | Text] = set()
    for _, line, text in sorted(claims, key=lambda claim: claim[0]):
        if line not in taken and text not in taken:
            taken |= {line, text}
            if not _is_shortened(line, text, contents):
                origins = [pieces.origins(line, along) for along in (line.low, line.high)]
                start, end = (line.point(a, *o[:1]) for a, o in zip((line.low, line.high), origins, strict=True))
                made = Dimension(text.words, start, end, line.point(line.high), unit(90 * line.axis))
                contents.dimensions.append(replace(made, origins=(*origins[0], *origins[1])))
                used.append(text)
    if angular := [text for text in texts if "°" in text.words]:
        spent = {arrow for line in lines for arrow in line.arrows}
        for angle, text in _angles(pieces, [each for each in pieces.arrows if each not in spent], angular):
            contents.angles.append(angle)
            used.append(text)
    contents.lettering += used
    contents.texts = [each for each in contents.texts if each.layer != "dimension"] + [
        t for t in texts if t not in used
    ]


def _add_leaders(contents: Contents, scale: float) -> None:
    """A path that starts at an arrowhead."""
    if arrows := [each for each in contents.arrows if each.layer == "text"]:
        joints = _Joints((each for each in contents.segments if each.layer == "text"), _MEETS * scale)
        for arrow in arrows:
            turn = heading(arrow.tip, arrow.base)
            paths = (each for end in arrow[:2] for each in joints.leaving(end))
            if first := next((each for each in paths if abs((each.heading - turn + 180) % 360 - 180) < 2), None):
                contents.leaders.append(Leader(arrow.tip, joints.end_of(first)))


def restore_annotation(contents: Contents, scale: float) -> None:
    """Adds them to the contents of a view, and makes lettering of the dimensions' text."""
    _add_dimensions(contents, scale)
    _add_leaders(contents, scale)
