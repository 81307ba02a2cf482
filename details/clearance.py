"""How close bars come to one another, to the steel around them, and to the faces of their concrete; and how
far they run past a section."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
import shapely
from numpy.typing import NDArray

from .solids import Points

Indices = NDArray[np.intp]
Faces = NDArray[np.float64]  # triangles, by corner and then by coordinate

_PARALLEL = 0.98  # the cosine of the widest angle between bars that run side by side
_SIDE_BY_SIDE = 4.0  # the least length over which they do


@dataclass(frozen=True)
class _Pieces:
    """Round bars as straight pieces, each knowing which bar it belongs to."""

    start: Points
    end: Points
    radius: Points
    owner: Indices

    @staticmethod
    def of(paths: Sequence[Points], radii: Sequence[float]) -> "_Pieces":
        owner = np.repeat(np.arange(len(paths)), [len(path) - 1 for path in paths])
        start, end = np.vstack([path[:-1] for path in paths]), np.vstack([path[1:] for path in paths])
        return _Pieces(start, end, np.array(radii)[owner], owner)

    def boxes(self, margin: float = 0.0) -> tuple[Points, Points]:
        reach = self.radius[:, None] + margin
        return np.minimum(self.start, self.end) - reach, np.maximum(self.start, self.end) + reach


def _meeting(these: tuple[Points, Points], those: tuple[Points, Points]) -> tuple[Indices, Indices]:
    """Each pair of boxes that meet, one from each list."""
    first, second = (shapely.box(low[:, 0], low[:, 2], high[:, 0], high[:, 2]) for low, high in (these, those))
    i, j = shapely.STRtree(second).query(first)
    near = (these[0][i, 1] <= those[1][j, 1]) & (those[0][j, 1] <= these[1][i, 1])
    return i[near], j[near]


def _dot(a: Points, b: Points) -> Points:
    return np.einsum("...i,...i->...", a, b)


def segment_distances(a0: Points, a1: Points, b0: Points, b1: Points) -> Points:
    """The least distance between each segment a0-a1 and its partner b0-b1."""
    u, v, w = a1 - a0, b1 - b0, a0 - b0
    uu, vv, uv, uw, vw = (_dot(p, q) for p, q in ((u, u), (v, v), (u, v), (u, w), (v, w)))
    uu, vv = np.maximum(uu, 1e-12), np.maximum(vv, 1e-12)
    skewness = uu * vv - uv * uv
    s = np.clip(np.divide(uv * vw - vv * uw, skewness, out=np.zeros_like(uu), where=skewness > 1e-9), 0, 1)
    t = np.clip((uv * s + vw) / vv, 0, 1)
    s = np.clip((uv * t - uw) / uu, 0, 1)
    return np.linalg.norm(w + s[:, None] * u - t[:, None] * v, axis=1)


def overlaps(paths: Sequence[Points], radii: Sequence[float], allowance: float) -> dict[tuple[int, int], float]:
    """Each pair of round bars that overlap by more than `allowance`, with the depth of the overlap."""
    pieces = _Pieces.of(paths, radii)
    i, j = _meeting(pieces.boxes(), pieces.boxes())
    apart = pieces.owner[i] < pieces.owner[j]
    i, j = i[apart], j[apart]
    between = segment_distances(pieces.start[i], pieces.end[i], pieces.start[j], pieces.end[j])
    depth = pieces.radius[i] + pieces.radius[j] - between
    found: dict[tuple[int, int], float] = {}
    for k in np.flatnonzero(depth > allowance):
        pair = (int(pieces.owner[i[k]]), int(pieces.owner[j[k]]))
        found[pair] = max(found.get(pair, 0.0), float(depth[k]))
    return found


def normals(faces: Faces) -> Points:
    """Of unit length, or zero for a face with no area."""
    normal = np.cross(faces[:, 1] - faces[:, 0], faces[:, 2] - faces[:, 0])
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
        over = np.all([_dot(np.cross(b - a, point - a), normal) > 0 for a, b in edges], axis=0)
        least = np.where(over, np.minimum(least, np.abs(height)), least)
    return least


def gaps(paths: Sequence[Points], radii: Sequence[float], faces: Faces, under: float) -> dict[tuple[int, int], float]:
    """Each bar and face with a clear gap less than `under`, and that gap. A bar that cuts a face has a negative one."""
    pieces, normal = _Pieces.of(paths, radii), normals(faces)
    i, j = _meeting(pieces.boxes(under), (faces.min(axis=1), faces.max(axis=1)))
    heights = np.array([_dot(point[i] - faces[j, 0], normal[j]) for point in (pieces.start, pieces.end)])
    near = np.maximum(heights.min(axis=0), -heights.max(axis=0)) < pieces.radius[i] + under
    i, j = i[near], j[near]
    gap = _face_distances(pieces.start[i], pieces.end[i], faces[j], normal[j]) - pieces.radius[i]
    found: dict[tuple[int, int], float] = {}
    for k in np.flatnonzero(gap < under):
        pair = (int(pieces.owner[i[k]]), int(j[k]))
        found[pair] = min(found.get(pair, under), float(gap[k]))
    return found


def enclosed(points: Points, faces: Faces) -> NDArray[np.bool_]:
    """Whether each point is inside the closed surface: its faces then fill the whole view from the point."""
    a, b, c = (faces[None, :, k] - points[:, None] for k in range(3))
    la, lb, lc = (np.sqrt(_dot(corner, corner)) for corner in (a, b, c))
    spread = la * lb * lc + _dot(a, b) * lc + _dot(b, c) * la + _dot(c, a) * lb
    return np.arctan2(_dot(a, np.cross(b, c)), spread).sum(axis=1) > np.pi


def rounded_off(path: Points, radius: float) -> Points:
    """The path of a square-ended bar, shortened so that the round ends which this module gives it reach no further."""
    short = path.copy()
    for end, inner in ((0, 1), (-1, -2)):
        inward = path[inner] - path[end]
        short[end] += inward * min(radius / max(float(np.linalg.norm(inward)), 1e-9), 0.5)
    return short


def alongside(paths: Sequence[Points], radii: Sequence[float], under: float) -> dict[tuple[int, int], float]:
    """Each pair of bars that run side by side with a clear gap less than `under`, and the least such gap."""
    pieces = _Pieces.of(paths, radii)
    i, j = _meeting(pieces.boxes(under), pieces.boxes())
    along = pieces.end - pieces.start
    length = np.linalg.norm(along, axis=1)
    along /= np.maximum(length, 1e-9)[:, None]
    ends = np.array([_dot(point[j] - pieces.start[i], along[i]) for point in (pieces.start, pieces.end)])
    shared = np.minimum(ends.max(axis=0), length[i]) - np.maximum(ends.min(axis=0), 0)
    keep = (
        (pieces.owner[i] < pieces.owner[j]) & (np.abs(_dot(along[i], along[j])) > _PARALLEL) & (shared > _SIDE_BY_SIDE)
    )
    i, j = i[keep], j[keep]
    between = segment_distances(pieces.start[i], pieces.end[i], pieces.start[j], pieces.end[j])
    found: dict[tuple[int, int], float] = {}
    for a, b, gap in zip(
        pieces.owner[i].tolist(),
        pieces.owner[j].tolist(),
        (between - pieces.radius[i] - pieces.radius[j]).tolist(),
        strict=True,
    ):
        if gap < found.get((a, b), under):
            found[a, b] = gap
    return found


class Embedment(NamedTuple):
    """Of a bar on one side of a section: its length there, and how far past the section it reaches before it hooks."""

    length: float
    hook: float


def embedments(path: Points, radius: float, beyond: Points) -> list[Embedment]:
    """On each side of the first place where a bar crosses a section; none if it does not cross.

    `beyond` says how far past the section each point of the path is. A hook is a turn of 90 degrees or more.
    """
    crossings = np.flatnonzero((beyond[:-1] < 0) != (beyond[1:] < 0)).tolist()
    if not crossings:
        return []
    k, last = crossings[0], crossings[1] + 1 if len(crossings) > 1 else len(path)
    at = path[k] + (path[k + 1] - path[k]) * beyond[k] / (beyond[k] - beyond[k + 1])
    found: list[Embedment] = []
    for rest, way in ((path[k::-1], path[k] - path[k + 1]), (path[k + 1 : last], path[k + 1] - path[k])):
        steps, way = np.diff(np.vstack([at, rest]), axis=0), way / np.linalg.norm(way)
        lengths = np.linalg.norm(steps, axis=1)
        hooked = bool((steps @ way < 0.02 * lengths).any())
        found.append(Embedment(float(lengths.sum()), float(((rest - at) @ way).max()) + radius if hooked else 0.0))
    return found
