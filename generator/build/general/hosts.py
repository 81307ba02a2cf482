"""What the general details need to know of an abutment, and how they measure and drill it."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache

import numpy as np
from manifold3d import Manifold, OpType

from ....details.geometry import Grade, Vec3, scaled
from ....details.model import Abutment, Kind, Part
from ....details.solids import Rod
from ...design.site import Site
from ...design.wall_joints import WallJoint

_FAR = 2400.0
_SEAM = (0.004, 0.001, 0.002)


@dataclass(frozen=True)
class Host:
    """The wall that holds the fill."""

    site: Site
    back: float  # the y of its fill face
    front: float
    bottom: Grade  # of the footing
    berm: Grade
    drained: tuple[Grade, Grade]  # between which a drain lies against its back
    has_stem: bool
    joints: Sequence[WallJoint] = ()
    lining: float = 0.0  # the thickness of EPS between its back and that drain


def added(
    built: Abutment,
    parts: Iterable[Part] = (),
    lines: Mapping[str, tuple[Vec3, ...]] | None = None,
    **notes: tuple[str, ...],
) -> Abutment:
    return replace(
        built, parts=(*built.parts, *parts), lines={**built.lines, **(lines or {})}, notes={**built.notes, **notes}
    )


def drilled(built: Abutment, holes: Sequence[Rod]) -> Abutment:
    """With these holes through whichever concrete and coverings they meet."""
    bores = [(hole, hole.prism(8).manifold) for hole in holes]

    def through(part: Part) -> Part:
        if part.by_others or isinstance(part.body, Rod) or part.kind in (Kind.PILE, Kind.SLEEVE):
            return part
        met = tuple(hole for hole, bore in bores if (bore ^ part.solid.manifold).volume() > 0.01)
        return replace(part, holes=(*part.holes, *met)) if met else part

    return replace(built, parts=tuple(map(through, built.parts)))


def joined(parts: Iterable[Part]) -> Manifold:
    whole = Manifold.batch_boolean([part.solid.manifold for part in parts], OpType.Add)
    return whole + whole.translate(_SEAM)


@lru_cache(maxsize=32)
def _probe(way: Vec3) -> Manifold:
    return Rod(scaled(way, -_FAR), scaled(way, _FAR), 0.02).prism(3).manifold


def within(solid: Manifold, point: Vec3, way: Vec3) -> list[tuple[float, float]]:
    """Each stretch of a line that lies in a solid, as distances from `point` along the unit vector `way`."""
    probe = _probe(way).translate(point)
    pieces = (np.array(each.to_mesh64().vert_properties)[:, :3] for each in (solid ^ probe).decompose())
    found = [((each - point) @ np.array(way)) for each in pieces]
    return sorted((float(each.min()), float(each.max())) for each in found if np.ptp(each) > 0.1)
