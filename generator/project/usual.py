"""The ranges that nearly every bridge keeps within. A value beyond one may be meant, and so is only warned of."""

from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple

from ...details import units
from .blocks import fields_of

CHECK_IT = "check its unit and its decimal point"


class Usual(NamedTuple):
    low: float
    high: float
    unit: str = ""

    def __str__(self) -> str:
        return f"{self.low:,g} to {self.high:,g} {self.unit}".strip()

    def holds(self, value: float) -> bool:
        return self.low - 1e-9 <= units.to(value, self.unit) <= self.high + 1e-9


Ranges = Mapping[str, Usual]

ROADWAY: Ranges = {
    "alignment.curves.length": Usual(50, 3500, "ft"),
    "alignment.curves.radius": Usual(250, 25_000, "ft"),
    "alignment.curves.flat_radius": Usual(400, 25_000, "ft"),
    "profile.curve": Usual(50, 3000, "ft"),
}
BRIDGE: Ranges = {
    "spans": Usual(20, 500, "ft"),
    "offset": Usual(-120, 120, "ft"),
    "utilities.diameter": Usual(1.5, 36, "in"),
    "utilities.depth": Usual(1, 12, "ft"),
    "parapet.weight": Usual(0.1, 1.5, "kip/ft"),
    "girders.spacing": Usual(3, 16, "ft"),
    "girders.spacings": Usual(3, 16, "ft"),
    "girders.bolster": Usual(0.5, 6, "in"),
}
GIRDERS: Mapping[str, Ranges] = {
    "steel": {
        "web": Usual(0.3, 2, "in"),
        "top_flange.width": Usual(6, 42, "in"),
        "top_flange.thickness": Usual(0.375, 4, "in"),
        "bottom_flange.width": Usual(6, 42, "in"),
        "bottom_flange.thickness": Usual(0.375, 4, "in"),
    },
    "concrete": {
        "web": Usual(5, 12, "in"),
        "top_flange.thickness": Usual(2, 12, "in"),
        "bottom_flange.thickness": Usual(3, 12, "in"),
        "top_taper": Usual(1, 15, "in"),
        "bottom_taper": Usual(1, 15, "in"),
    },
}
ABUTMENT: Ranges = {
    "width": Usual(1, 5, "ft"),
    "footing.height": Usual(2, 8, "ft"),
    "footing.toe": Usual(1, 10, "ft"),
    "footing.heel": Usual(1, 14, "ft"),
    "reactions.construction": Usual(1, 25, "kip"),
    "reactions.braking": Usual(3, 100, "kip"),
    "reactions.wind": Usual(2, 100, "kip"),
    "foundation.length": Usual(10, 200, "ft"),
    "foundation.fixity_depth": Usual(4, 40, "ft"),
    "foundation.soil.unit_weight": Usual(30, 145, "pcf"),
    "foundation.soil.friction_angle": Usual(26, 42, "deg"),
    "foundation.soil.modulus": Usual(10, 300, "pci"),
    "foundation.soil.cohesion": Usual(200, 8000, "psf"),
    "foundation.soil.strain_50": Usual(0.003, 0.025),
    "foundation.head_depth": Usual(0.5, 12, "ft"),
    "foundation.p_multiplier": Usual(0.3, 1),
    "foundation.test_piles": Usual(1, 6),
    "foundation.yield": Usual(36, 65, "ksi"),
    "foundation.friction": Usual(0.25, 0.85),
    "conditions.loose_depth": Usual(2, 100, "ft"),
    "conditions.penetration": Usual(3, 200, "ft"),
    "wings.length": Usual(3, 40, "ft"),
    "wings.fill_slope": Usual(1.25, 6),
    "wings.pressure_coefficient": Usual(0.25, 4.5),
    "approach_slab.length": Usual(10, 50, "ft"),
    "approach_slab.thickness": Usual(9, 24, "in"),
    "backfill.unit_weight": Usual(90, 160, "pcf"),
    "backfill.passive_coefficient": Usual(2, 12),
    "backfill.pressure_coefficient": Usual(0.2, 1),
    "stem.height": Usual(1.5, 25, "ft"),
    "stem.width": Usual(2, 8, "ft"),
    "bearings.height": Usual(0.5, 9, "in"),
    "bearings.friction": Usual(0.02, 0.3),
    "bearings.dead": Usual(10, 500, "kip"),
    "bearings.live": Usual(20, 300, "kip"),
    "bearings.rotation": Usual(0.003, 0.03),
    "bearings.movement": Usual(0.1, 4, "in"),
    "bearings.strain": Usual(0.01, 0.08),
    "joint.capacity": Usual(1, 20, "in"),
    "mse_wall.distance": Usual(1, 20, "ft"),
    "treatment.relief": Usual(0.25, 4, "in"),
    "design.piles": Usual(3, 60),
    "design.studs": Usual(4, 40),
    "design.backwall_bars.count": Usual(2, 30),
    "design.overhang_bars.count": Usual(2, 30),
    "design.footing_bars.count": Usual(2, 30),
    "design.plate_a": Usual(0.375, 3, "in"),
    "design.eps": Usual(4, 36, "in"),
}
_PILES = {
    "lateral_resistance": Usual(5, 100, "kip"),
    "front_lateral_resistance": Usual(5, 100, "kip"),
    "uplift_resistance": Usual(5, 250, "kip"),
}
FOUNDATIONS: Mapping[str, Ranges] = {
    "steel-piles": _PILES,
    "concrete-piles": _PILES,
    "drilled-shafts": {"lateral_resistance": Usual(15, 600, "kip"), "uplift_resistance": Usual(20, 1000, "kip")},
    "soil": {"bearing_resistance": Usual(2, 20, "ksf")},
    "rock": {"bearing_resistance": Usual(6, 120, "ksf")},
}


def _values(value: Any, steps: list[str], key: str) -> Iterator[tuple[str, float]]:
    """A list is searched item by item. The key stops at what was typed as one value, such as a flange."""
    if isinstance(value, tuple):
        for index, item in enumerate(value):
            yield from _values(item, steps, f"{key}.{index}")
    elif value and steps:
        names = dict(zip(fields_of(type(value)), getattr(type(value), "model_fields", ()), strict=True))
        inner = getattr(value, names.get(steps[0], steps[0]))
        yield from _values(inner, steps[1:], f"{key}.{steps[0]}".lstrip(".") if names else key)
    elif value:  # zero is never a slip of the unit or the point
        yield key, value


def unusual(block: Any, ranges: Ranges) -> Iterator[tuple[str, str]]:
    """Each key of `block` that is beyond its range, and why."""
    for name, usual in ranges.items():
        for key, value in _values(block, name.split("."), ""):
            if not usual.holds(value):
                typed = f"{units.to(value, usual.unit):,.6g} {usual.unit}".strip()
                yield key, f"{typed} is outside the usual {usual}; {CHECK_IT}"
