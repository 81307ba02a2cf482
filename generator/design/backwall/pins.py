"""Which checks a pinned choice answers for. When it fails them, nothing else is made heavier on its account."""

from ...project import Pins

_BENDING = ("flexure", "ductility", "minimum_steel", "crack_control")

# The start of the id of each check.
_ANSWERS_FOR = {
    "piles": tuple(
        f"pile.{check}" for check in ("least", "greatest", "geotechnical", "axial", "damaged", "interaction", "p_delta")
    ),
    "backwall_bars": tuple(
        f"backwall.{check}"
        for check in (*_BENDING, "back_bars", "front_bars", "web_hole", "hole", "pull_out", "lap", "development")
    ),
    "overhang_bars": tuple(
        f"{member}.{check}"
        for member in ("overhang", "wing")
        for check in (*_BENDING, "back_bars", "clear_spacing", "bend")
    ),
    "footing_bars": tuple(f"footing.{check}" for check in (*_BENDING, "top_bars", "standard_bars")),
    "backwall_stirrups": (
        "backwall.shear",
        "backwall.stirrups",
        "overhang.shear",
        "end_bay.shear",
        "corner.shear",
        "corner.stirrups",
    ),
    "footing_stirrups": ("footing.shear", "footing.stirrups"),
    "wing_stirrups": ("wing.shear", "wing.stirrups", "wing.upright", "extension.shear", "extension.torsion"),
    "dowels": ("dowel.",),
    "studs": ("backwall.studs",),
    "bolt": ("bolt.",),
    "plate_a": ("plate_a.",),
    "eps": ("eps.",),
}


def excused(pins: Pins) -> tuple[str, ...]:
    return tuple(start for key, starts in _ANSWERS_FOR.items() if getattr(pins, key) is not None for start in starts)
