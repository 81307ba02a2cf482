"""The view cutter: slices and projects solids, and tells visible edges from hidden ones."""

import math
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np
import shapely
from numpy.typing import NDArray

from ..details.geometry import Axes, Vec2, Vec3
from ..details.solids import Points, Solid

_SHARP = math.cos(math.radians(25))  # faces that meet more gently than this are one curved face
_LEVEL = math.cos(math.radians(0.3))
_TOUCH = 2e-3
_SHORTEST = 0.02
_SLIVER = 2e-4


@dataclass(frozen=True)
class Camera:
    """A parallel projection. Its rows give, for a point, how far right, how far up and how far away it is."""

    right: Vec3
    up: Vec3
    away: Vec3

    def transform(self, points: Points) -> Points:
        return points @ np.array([self.right, self.up, self.away]).T

    def flat(self, point: Vec3) -> Vec2:
        u, v, _ = self.transform(np.array(point))
        return float(u), float(v)

    def seen(self, solid: Solid) -> Solid:
        """The solid in the camera's own axes, its normals still outward."""
        mirrored = np.linalg.det(np.array([self.right, self.up, self.away])) < 0
        return Solid(self.transform(solid.vertices), solid.triangles[:, ::-1] if mirrored else solid.triangles)


FROM_ABOVE = Camera((1, 0, 0), (0, 1, 0), (0, 0, -1))
FROM_SPAN = Camera((1, 0, 0), (0, 0, 1), (0, 1, 0))


def along_abutment(axes: Axes, slope: float = 0.0) -> Camera:
    """For cuts parallel to the girders, seen along the abutment with the fill on the left, following its `slope`.

    Widths come out square to the abutment, as they are dimensioned, and the distance away is s.
    """
    lean = axes.sin / axes.cos
    return Camera((0, -1, 0), (-slope, -slope * lean, 1), (1, lean, 0))


def across_girder(axes: Axes) -> Camera:
    """Square to a girder's web, with the fill on the left."""
    x, y, _ = axes.rearward
    return Camera((-x, -y, 0), (0, 0, 1), axes.sideways)


def along_girder(axes: Axes) -> Camera:
    """From the span, down the line of the girders. Lengths along the abutment come out true."""
    return Camera((1, axes.sin / axes.cos, 0), (0, 0, 1), (0, 1, 0))


def cut(solid: Solid, camera: Camera, distance: float) -> list[list[Vec2]]:
    """The closed outlines in which the plane at `distance` from the camera cuts a solid."""
    outlines = camera.seen(solid).manifold.slice(distance + 1e-4).to_polygons()
    rings = (shapely.simplify(shapely.Polygon(outline), 1e-3).exterior for outline in outlines)  # pyright: ignore
    return [[(x, y) for x, y in ring.coords] for ring in rings]


def _normals(solid: Solid) -> Points:
    a, b, c = solid.vertices[solid.triangles].transpose(1, 0, 2)
    normals = np.cross(b - a, c - a)
    return normals / np.maximum(np.linalg.norm(normals, axis=1, keepdims=True), 1e-12)


def _edges(solid: Solid) -> Points:
    """The creases and the silhouette, as pairs of points."""
    pairs = np.sort(solid.triangles[:, [[0, 1], [1, 2], [2, 0]]].reshape(-1, 2), axis=1)
    order = np.lexsort((pairs[:, 1], pairs[:, 0]))
    normals = _normals(solid)
    one, other = normals[order[0::2] // 3], normals[order[1::2] // 3]
    bend = (one * other).sum(axis=1)
    silhouette = ((one[:, 2] < -1e-6) != (other[:, 2] < -1e-6)) & (bend < _LEVEL)
    edges = solid.vertices[pairs[order[0::2]][(bend < _SHARP) | silhouette]]
    return edges[np.linalg.norm(edges[:, 1, :2] - edges[:, 0, :2], axis=1) > _SHORTEST]


def _slivers(corners: Points) -> NDArray[np.bool_]:
    """Which faces are seen so thin that, with the tolerance on their sides, they would hide far past their tips."""
    sides = (np.roll(corners, -1, axis=1) - corners)[..., :2]
    twice_area = np.abs(sides[:, 0, 0] * sides[:, 1, 1] - sides[:, 0, 1] * sides[:, 1, 0])
    return twice_area < _SLIVER * np.linalg.norm(sides, axis=2).max(axis=1)


class Screen:
    """The faces that can hide something."""

    def __init__(self, solids: Sequence[Solid], camera: Camera) -> None:
        seen = [camera.seen(solid) for solid in solids]
        faces = [solid.vertices[solid.triangles][_normals(solid)[:, 2] < -1e-4] for solid in seen]
        corners = np.concatenate(faces) if faces else np.empty((0, 3, 3))
        corners = corners[~_slivers(corners)]
        # Four planes a face. A point is hidden where all four give it a positive distance: inside, and behind.
        sides = np.roll(corners, -1, axis=1) - corners
        inward = np.stack([sides[..., 1], -sides[..., 0], np.zeros(sides.shape[:2])], axis=-1)
        behind = -np.cross(sides[:, 0], sides[:, 1])[:, None]
        normals = np.concatenate([inward, behind], axis=1)
        self.normals = normals / np.maximum(np.linalg.norm(normals, axis=2, keepdims=True), 1e-12)
        anchors = np.concatenate([corners, corners[:, :1]], axis=1)
        self.offsets = (self.normals * anchors).sum(axis=2) + np.array([-1e-5, -1e-5, -1e-5, _TOUCH])

    def hides(self, edges: Points) -> list[list[Vec2]]:
        """For each edge, the hidden stretches, as parts of its length."""
        start, end = (np.einsum("fpk,ek->efp", self.normals, edges[:, i]) - self.offsets for i in (0, 1))
        with np.errstate(divide="ignore", invalid="ignore"):
            crossing = start / (start - end)
        enters = np.where(start >= 0, 0.0, np.where(end >= 0, crossing, np.inf)).max(axis=2, initial=0.0)
        leaves = np.where(end >= 0, 1.0, np.where(start >= 0, crossing, -np.inf)).min(axis=2, initial=1.0)
        return [
            list(zip(a[a < b].tolist(), b[a < b].tolist(), strict=True)) for a, b in zip(enters, leaves, strict=True)
        ]


def _merged(stretches: list[Vec2], gap: float) -> list[Vec2]:
    merged: list[Vec2] = []
    for start, end in sorted(stretches):
        if merged and start <= merged[-1][1] + gap:
            merged[-1] = (merged[-1][0], max(merged[-1][1], end))
        else:
            merged.append((start, end))
    return merged


def _without(stretches: list[Vec2], taken: list[Vec2]) -> Iterator[Vec2]:
    for start, end in stretches:
        for low, high in taken:
            if low < end and high > start:
                yield start, low
                start = high
        yield start, end


class Ledger:
    """The straight lines of one view, kept by the line they lie on so that none is drawn over another."""

    def __init__(self) -> None:
        self._drawn: dict[tuple[int, int], list[Vec2]] = defaultdict(list)

    def new(self, segments: Sequence[tuple[Vec2, Vec2]], *, over: bool = False) -> list[list[Vec2]]:
        """What `segments` add, joined into polylines. With `over`, they are kept even where others already lie."""
        found: dict[tuple[int, int], list[Vec2]] = defaultdict(list)
        frames: dict[tuple[int, int], tuple[float, float, float]] = {}
        for (x0, y0), (x1, y1) in segments:
            turn = (math.atan2(y1 - y0, x1 - x0) + 0.1) % math.pi - 0.1
            cos, sin = math.cos(turn), math.sin(turn)
            key = (round(turn * 1e5 + 0.137), round((y0 * cos - x0 * sin) * 50 + 0.137))
            cos, sin, _ = frames.setdefault(key, (cos, sin, y0 * cos - x0 * sin))
            ends = (x0 * cos + y0 * sin, x1 * cos + y1 * sin)
            found[key].append((min(ends), max(ends)))
        lines: list[list[Vec2]] = []
        for key, stretches in found.items():
            cos, sin, offset = frames[key]
            merged = _merged(stretches, _SHORTEST)
            for ends in _without(merged, [] if over else self._drawn[key]):
                if ends[1] - ends[0] > _SHORTEST:
                    lines.append([(round(t * cos - offset * sin, 3), round(t * sin + offset * cos, 3)) for t in ends])
            self._drawn[key] = _merged(self._drawn[key] + merged, _SHORTEST)
        joined = shapely.get_parts(shapely.line_merge(shapely.multilinestrings(lines))) if lines else []
        return [[(x, y) for x, y in line.coords] for line in joined]


Segments = list[tuple[Vec2, Vec2]]


def sorted_edges(edges: Points, screen: Screen, own: Screen | None = None) -> tuple[Segments, Segments]:
    """The visible and the hidden parts of edges that are in the camera's axes. What `own` hides is in neither."""
    visible: Segments = []
    hidden: Segments = []
    far_side = own.hides(edges) if own else [[] for _ in edges]
    for ((x0, y0, _), (x1, y1, _)), covered, far in zip(edges.tolist(), screen.hides(edges), far_side, strict=True):
        least = _SHORTEST / max(math.hypot(x1 - x0, y1 - y0), _SHORTEST)
        covered = _merged(covered + far, least)
        for segments, stretches in (
            (hidden, _without(covered, _merged(far, least))),
            (visible, _without([(0.0, 1.0)], covered)),
        ):
            for a, b in stretches:
                if b - a > least:
                    segments.append(
                        ((x0 + a * (x1 - x0), y0 + a * (y1 - y0)), (x0 + b * (x1 - x0), y0 + b * (y1 - y0)))
                    )
    return visible, hidden


def project(solid: Solid, camera: Camera, screen: Screen, *, far_side: bool) -> tuple[Segments, Segments]:
    """A solid's visible edges, and its hidden ones: those that the screen hides, with or without its own far side."""
    return sorted_edges(_edges(camera.seen(solid)), screen, None if far_side else Screen([solid], camera))
