"""How close bars come to one another, to the steel around them, and to the faces of their concrete; and how
far they run past a section."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import Any, NamedTuple

import numpy as np
import shapely
from numpy.typing import NDArray

from .bars import Bar
from .geometry import Vec3, between, dot, moved, scaled, unit
from .solids import Points, crossed

Indices = NDArray[np.intp]
Faces = NDArray[np.float64]  # triangles, by corner and then by coordinate
Mask = NDArray[np.bool_]
Boxes = tuple[Points, Points]  # their least corners, and their greatest

_OFF_EDGES = (math.pi * 1e-6, 0.0, math.e * 1e-6)  # so that no ray runs along the edge between two faces
_SLICE = 48.0
_SPRUNG = 0.1  # by how much the tail of a square hook may lean, on a bar that follows a crown
_PARALLEL = 0.98  # the cosine of the widest angle between bars that run side by side
_SIDE_BY_SIDE = 4.0  # the least length over which they do


@dataclass(frozen=True, eq=False)
class Pieces:
    """Round bars as straight pieces, each knowing which bar it belongs to."""

    start: Points
    end: Points
    radius: Points
    owner: Indices

    @staticmethod
    def of(paths: Sequence[Points], radii: Sequence[float]) -> "Pieces":
        points, counts = np.concatenate([np.empty((0, 3)), *paths]), np.fromiter(map(len, paths), np.intp)
        owner = np.repeat(np.arange(len(paths)), counts - 1)
        first = np.arange(len(owner)) + owner
        return Pieces(points[first], points[first + 1], np.array(radii, dtype=float)[owner], owner)

    @staticmethod
    def of_bars(bars: Sequence[Bar]) -> "Pieces":
        return Pieces.of([bar.polyline for bar in bars], [bar.shape.size.radius for bar in bars])

    def __getitem__(self, chosen: Mask | Indices) -> "Pieces":
        return Pieces(self.start[chosen], self.end[chosen], self.radius[chosen], self.owner[chosen])

    @property
    def firsts(self) -> Indices:
        """The first piece of each bar."""
        return np.flatnonzero(np.diff(self.owner, prepend=-1))

    def boxes(self, margin: float = 0.0) -> Boxes:
        reach = self.radius[:, None] + margin
        return np.minimum(self.start, self.end) - reach, np.maximum(self.start, self.end) + reach

    def rounded_off(self) -> "Pieces":
        """Square-ended bars, shortened so that the round ends which this module gives them reach no further."""
        start, end, firsts = self.start.copy(), self.end.copy(), self.firsts
        lasts = np.roll(firsts - 1, -1)
        for tips, inner, which in ((start, self.end, firsts), (end, self.start, lasts)):
            inward = inner[which] - tips[which]
            share = self.radius[which] / np.maximum(np.linalg.norm(inward, axis=1), 1e-9)
            tips[which] += inward * np.minimum(share, 0.5)[:, None]
        return Pieces(start, end, self.radius, self.owner)


def _meeting(these: Boxes, those: Boxes) -> tuple[Indices, Indices]:
    """Each pair of boxes that meet, one from each list."""

    def diagonals(boxes: Boxes) -> Any:
        return shapely.linestrings(np.stack(boxes, axis=1)[..., ::2])

    second = diagonals(those)
    i, j = shapely.STRtree(second).query(second if these is those else diagonals(these))
    (low, high), (other_low, other_high) = ((np.ascontiguousarray(each[:, 1]) for each in b) for b in (these, those))
    near = (low[i] <= other_high[j]) & (other_low[j] <= high[i])
    return i[near], j[near]


def _apart(pieces: Pieces, margin: float = 0.0) -> tuple[Indices, Indices]:
    """Each pair of pieces of two bars that may come within `margin`, that of the earlier bar first.

    The search is in slices along y. Seen all at once, the bars of a mat would each be paired with all behind them.
    """
    (low, high), owner = pieces.boxes(margin / 2), pieces.owner
    first, last = (np.floor(each[:, 1] / _SLICE).astype(np.intp) for each in (low, high))
    found = list[tuple[Indices, Indices]]()
    for number in range(first.min(initial=0), first.max(initial=0) + 1):
        inside = np.flatnonzero((first <= number) & (number <= last))
        boxes = low[inside], high[inside]
        i, j = (inside[each] for each in _meeting(boxes, boxes))
        keep = (owner[i] < owner[j]) & (np.maximum(first[i], first[j]) == number)
        found.append((i[keep], j[keep]))
    return np.concatenate([i for i, _ in found]), np.concatenate([j for _, j in found])


def _least(first: Indices, second: Indices, gaps: Points, under: float | Points) -> dict[tuple[int, int], float]:
    """For each pair, the least of its gaps, if that is less than `under`."""
    found, close = dict[tuple[int, int], float](), gaps < under
    for pair, gap in zip(
        zip(first[close].tolist(), second[close].tolist(), strict=True), gaps[close].tolist(), strict=True
    ):
        if gap < found.get(pair, math.inf):
            found[pair] = gap
    return found


def _dot(a: Points, b: Points) -> Points:
    return np.einsum("...i,...i->...", a, b)


def segment_distances(a0: Points, a1: Points, b0: Points, b1: Points) -> Points:
    """The least distance between each segment a0-a1 and its partner b0-b1."""
    u, v, w = a1 - a0, b1 - b0, a0 - b0
    uu, vv, uv, uw, vw = (_dot(p, q) for p, q in ((u, u), (v, v), (u, v), (u, w), (v, w)))
    uu, vv = np.maximum(uu, 1e-12), np.maximum(vv, 1e-12)
    skewness = uu * vv - uv * uv
    s = np.divide(uv * vw - vv * uw, skewness, out=np.zeros(skewness.shape), where=skewness > 1e-9).clip(0, 1)
    t = ((uv * s + vw) / vv).clip(0, 1)
    s = ((uv * t - uw) / uu).clip(0, 1)
    gap = w + s[..., None] * u - t[..., None] * v
    return np.sqrt((gap * gap).sum(axis=-1))


def _between(pieces: Pieces, i: Indices, j: Indices, under: float) -> dict[tuple[int, int], float]:
    one, other = pieces[i], pieces[j]
    gaps = segment_distances(one.start, one.end, other.start, other.end) - one.radius - other.radius
    return _least(one.owner, other.owner, gaps, under)


def overlaps(pieces: Pieces, allowance: float) -> dict[tuple[int, int], float]:
    """Each pair of round bars that overlap by more than `allowance`, with the depth of the overlap."""
    return {pair: -gap for pair, gap in _between(pieces, *_apart(pieces, -allowance), -allowance).items()}


def normals(faces: Faces) -> Points:
    """Of unit length, or zero for a face with no area."""
    normal = crossed(faces[:, 1] - faces[:, 0], faces[:, 2] - faces[:, 0])
    size = np.linalg.norm(normal, axis=1, keepdims=True)
    return np.divide(normal, size, out=np.zeros_like(normal), where=size > 1e-9)


def _face_distances(start: Points, end: Points, faces: Faces, normal: Points) -> Points:
    """The least distance from each segment to its partner face: at an edge, at an end, or where it passes through."""
    edges = [(faces[:, k], faces[:, (k + 1) % 3]) for k in range(3)]
    least = np.min([segment_distances(start, end, a, b) for a, b in edges], axis=0)
    first, last = _dot(start - faces[:, 0], normal), _dot(end - faces[:, 0], normal)
    crosses = first * last < 0
    share = np.divide(first, first - last, out=np.zeros_like(first), where=crosses)
    piercing = start + share[:, None] * (end - start)
    for point, height in ((start, first), (end, last), (piercing, np.where(crosses, 0, first))):
        over = np.all([_dot(crossed(b - a, point - a), normal) > 0 for a, b in edges], axis=0)
        least = np.where(over, np.minimum(least, np.abs(height)), least)
    return least


def gaps(pieces: Pieces, faces: Faces, under: float | Points) -> dict[tuple[int, int], float]:
    """Each bar and face with a clear gap less than `under`, and that gap. A bar that cuts a face has a negative one.

    `under` may give each face its own.
    """
    normal, limit = normals(faces), np.full(len(faces), under, dtype=float)
    i, j = _meeting(pieces.boxes(), (faces.min(axis=1) - limit[:, None], faces.max(axis=1) + limit[:, None]))
    corner, normal = faces[:, 0][j], normal[j]
    first, last = (_dot(point[i] - corner, normal) for point in (pieces.start, pieces.end))
    near = np.maximum(np.minimum(first, last), -np.maximum(first, last)) < pieces.radius[i] + limit[j]
    close, j = pieces[i[near]], j[near]
    gap = _face_distances(close.start, close.end, faces[j], normal[near]) - close.radius
    return _least(close.owner, j, gap, limit[j])


def enclosed(points: Points, faces: Faces) -> Mask:
    """Whether each point is inside the closed surface: a ray along y then leaves it once more than it enters."""
    points = points + _OFF_EDGES
    i, j = _meeting((points, points + np.array([0, np.inf, 0])), (faces.min(axis=1), faces.max(axis=1)))
    x, y, z = (faces[j] - points[i, None]).T
    weights = np.roll(z, -1, axis=0) * np.roll(x, -2, axis=0) - np.roll(x, -1, axis=0) * np.roll(z, -2, axis=0)
    facing = (weights > 0).all(axis=0).astype(float) - (weights < 0).all(axis=0)
    ahead = facing * (weights * y).sum(axis=0) > 0
    return np.bincount(i, facing * ahead, len(points)) > 0


def alongside(pieces: Pieces, under: float) -> dict[tuple[int, int], float]:
    """Each pair of bars that run side by side with a clear gap less than `under`, and the least such gap."""
    length = np.linalg.norm(pieces.end - pieces.start, axis=1)
    long = length > _SIDE_BY_SIDE
    pieces, length = pieces[long], length[long]
    (i, j), along = _apart(pieces, under), (pieces.end - pieces.start) / length[:, None]
    ends = np.array([_dot(point[j] - pieces.start[i], along[i]) for point in (pieces.start, pieces.end)])
    shared = np.minimum(ends.max(axis=0), length[i]) - np.maximum(ends.min(axis=0), 0)
    keep = (np.abs(_dot(along[i], along[j])) > _PARALLEL) & (shared > _SIDE_BY_SIDE)
    return _between(pieces, i[keep], j[keep], under)


class Embedment(NamedTuple):
    """Of a bar on one side of a section: its length there, and how far past the section it reaches before it hooks."""

    length: float
    hook: float


def embedments(path: Points, radius: float, beyond: Points) -> list[Embedment]:
    """On each side of the first place where a bar crosses a section; none if it does not cross.

    `beyond` says how far past the section each point of the path is. A hook is a turn of 90 degrees or more.
    """
    past: list[float] = beyond.tolist()
    crossings = [k for k, (a, b) in enumerate(pairwise(past)) if (a < 0) != (b < 0)]
    if not crossings:
        return []
    points: list[Vec3] = path.tolist()
    k, last = crossings[0], crossings[1] + 1 if len(crossings) > 1 else len(points)
    onward = between(points[k], points[k + 1])
    at, onward = moved(points[k], onward, past[k] / (past[k] - past[k + 1])), unit(onward)
    found: list[Embedment] = []
    for rest, way in ((points[k::-1], scaled(onward, -1)), (points[k + 1 : last], onward)):
        lengths = list(map(math.dist, [at, *rest], rest))
        reached = [dot(between(at, point), way) for point in rest]
        hooked = any(b - a < _SPRUNG * each for a, b, each in zip([0.0, *reached], reached, lengths, strict=False))
        found.append(Embedment(sum(lengths), max(reached) + radius if hooked else 0.0))
    return found
