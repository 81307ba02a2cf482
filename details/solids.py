"""Closed solids, built from the outlines a detailer would draw."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache, cached_property

import manifold3d
import numpy as np
from numpy.typing import NDArray

from .geometry import Vec3, between, moved, square_to, unit

Points = NDArray[np.float64]
Triangles = NDArray[np.int64]

_NEXT, _LAST = np.array([1, 2, 0]), np.array([2, 0, 1])


@dataclass(frozen=True)
class Extrusion:
    """A flat outline pushed along a vector, which need not be square to it."""

    outline: tuple[Vec3, ...]
    vector: Vec3


@dataclass(frozen=True)
class Rod:
    """A round bar or hole."""

    start: Vec3
    end: Vec3
    diameter: float

    @property
    def length(self) -> float:
        return math.dist(self.start, self.end)

    @property
    def direction(self) -> Vec3:
        return unit(between(self.start, self.end))

    @property
    def middle(self) -> Vec3:
        return moved(self.start, between(self.start, self.end), 0.5)

    def prism(self, sides: int) -> "Solid":
        """The regular prism whose corners lie on the rod's circle."""
        first, second = square_to(self.direction)
        turns = (2 * math.pi * i / sides for i in range(sides))
        radius = self.diameter / 2
        ring = [moved(moved(self.start, first, radius * math.cos(t)), second, radius * math.sin(t)) for t in turns]
        return Solid.prism(ring, between(self.start, self.end))


@dataclass(frozen=True, eq=False)
class Solid:
    """A closed triangle mesh with outward normals. It remembers being an extrusion, for writers that can say so."""

    vertices: Points
    triangles: Triangles
    extrusion: Extrusion | None = None

    @staticmethod
    def loft(sections: Sequence[Sequence[Vec3]]) -> "Solid":
        """The solid that joins flat outlines corner to corner."""
        rings = np.array(sections, dtype=float)
        count, corners = rings.shape[:2]
        triangles = np.concatenate(
            [_cap(rings[0])[:, ::-1], _cap(rings[-1]) + (count - 1) * corners, _sides(count, corners)]
        )
        solid = Solid(rings.reshape(-1, 3), triangles)
        return solid if solid.volume > 0 else Solid(solid.vertices, triangles[:, ::-1])

    @staticmethod
    def prism(outline: Sequence[Vec3], vector: Vec3) -> "Solid":
        solid = Solid.loft([outline, [moved(point, vector) for point in outline]])
        return Solid(solid.vertices, solid.triangles, Extrusion(tuple(outline), vector))

    @staticmethod
    def of(manifold: manifold3d.Manifold) -> "Solid":
        mesh = manifold.to_mesh64()
        return Solid(np.array(mesh.vert_properties, dtype=float)[:, :3], np.array(mesh.tri_verts, dtype=np.int64))

    @cached_property
    def manifold(self) -> manifold3d.Manifold:
        triangles = np.ascontiguousarray(self.triangles, dtype=np.uint64)
        return manifold3d.Manifold(manifold3d.Mesh64(np.ascontiguousarray(self.vertices), triangles))

    def __reduce__(self) -> tuple[type["Solid"], tuple[Points, Triangles, Extrusion | None]]:
        """Without its manifold, which cannot be sent to another process."""
        return Solid, (self.vertices, self.triangles, self.extrusion)

    @cached_property
    def volume(self) -> float:
        corners = (self.vertices - self.vertices[0])[self.triangles]
        return float(np.linalg.det(corners).sum() / 6)

    def without(self, others: Sequence["Solid"]) -> "Solid":
        if not others:
            return self
        solids = [self.manifold, *(other.manifold for other in others)]
        return Solid.of(manifold3d.Manifold.batch_boolean(solids, manifold3d.OpType.Subtract))


def crossed(a: Points, b: Points) -> Points:
    """Row by row, as `np.cross` but without its overhead."""
    return a.take(_NEXT, -1) * b.take(_LAST, -1) - a.take(_LAST, -1) * b.take(_NEXT, -1)


@cache
def _sides(rings: int, corners: int) -> Triangles:
    this = np.arange((rings - 1) * corners)
    following = this - this % corners + (this + 1) % corners
    halves = (this, following, following + corners), (this, following + corners, this + corners)
    return np.vstack([np.column_stack(each) for each in halves])


def outline_normal(outline: Points) -> Points:
    """The unit normal about which a flat outline runs counter-clockwise."""
    local = outline - outline[0]
    normal = crossed(local, np.concatenate([local[1:], local[:1]])).sum(axis=0)
    return normal / np.linalg.norm(normal)


def _cap(outline: Points) -> Triangles:
    """Triangles that fill an outline and turn the way it does."""
    x, y, z = outline_normal(outline).tolist()
    flat = (outline - outline[0]) @ np.array(square_to((x, y, z))).T
    return np.array(manifold3d.triangulate([flat]), dtype=np.int64)
