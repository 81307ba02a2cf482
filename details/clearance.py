"""How close bars come to one another and to the steel around them."""

from collections.abc import Sequence

import numpy as np
import shapely
from numpy.typing import NDArray

from .solids import Points

Indices = NDArray[np.intp]


def segment_distances(a0: Points, a1: Points, b0: Points, b1: Points) -> Points:
    """The least distance between each segment a0-a1 and its partner b0-b1."""
    u, v, w = a1 - a0, b1 - b0, a0 - b0
    uu, vv, uv, uw, vw = ((p * q).sum(axis=1) for p, q in ((u, u), (v, v), (u, v), (u, w), (v, w)))
    uu, vv = np.maximum(uu, 1e-12), np.maximum(vv, 1e-12)
    skewness = uu * vv - uv * uv
    s = np.clip(np.divide(uv * vw - vv * uw, skewness, out=np.zeros_like(uu), where=skewness > 1e-9), 0, 1)
    t = np.clip((uv * s + vw) / vv, 0, 1)
    s = np.clip((uv * t - uw) / uu, 0, 1)
    return np.linalg.norm(w + s[:, None] * u - t[:, None] * v, axis=1)


def overlaps(paths: Sequence[Points], radii: Sequence[float], allowance: float) -> dict[tuple[int, int], float]:
    """Each pair of round bars that overlap by more than `allowance`, with the depth of the overlap."""
    owner = np.concatenate([np.full(len(path) - 1, i) for i, path in enumerate(paths)])
    start, end = np.vstack([path[:-1] for path in paths]), np.vstack([path[1:] for path in paths])
    radius = np.array(radii)[owner]
    low, high = np.minimum(start, end) - radius[:, None], np.maximum(start, end) + radius[:, None]
    boxes = shapely.box(low[:, 0], low[:, 2], high[:, 0], high[:, 2])
    i, j = shapely.STRtree(boxes).query(boxes)
    near = (owner[i] < owner[j]) & (low[i, 1] < high[j, 1]) & (low[j, 1] < high[i, 1])
    i, j = i[near], j[near]
    depth = radius[i] + radius[j] - segment_distances(start[i], end[i], start[j], end[j])
    found: dict[tuple[int, int], float] = {}
    for k in np.flatnonzero(depth > allowance):
        pair = (int(owner[i[k]]), int(owner[j[k]]))
        found[pair] = max(found.get(pair, 0.0), float(depth[k]))
    return found
