"""A share of an abutment's model, which is joined to the others."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from ....details.geometry import Vec3
from ....details.model import BarSet, Part


@dataclass(frozen=True)
class Portion:
    parts: Sequence[Part]
    bar_sets: Sequence[BarSet]
    lines: Mapping[str, tuple[Vec3, ...]] = field(default_factory=dict[str, tuple[Vec3, ...]])
    points: Mapping[str, Vec3] = field(default_factory=dict[str, Vec3])
    notes: Mapping[str, tuple[str, ...]] = field(default_factory=dict[str, tuple[str, ...]])
