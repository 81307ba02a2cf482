"""What every report says about the design as a whole, in plain text."""

from __future__ import annotations

from collections.abc import Iterator
from functools import cache
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from ..bridge import AbutmentDesign, BridgeDesign

DRAFT = "This is a draft, for a licensed engineer to check and seal. No agency has reviewed or approved it."
_NEVER_CHECKED = ("Seismic load", "Scour", "Global stability", "Settlement", "Downdrag", "The girders themselves")
_UNCHECKED_WHEN_INTEGRAL = ("Wind and braking", "Transverse force on the piles from the skew")
_UNCHECKED_ON_A_CAP = ("Torsion in the cap and wings", "The parapet, and its hold on a wing", "Water pressure")
_BEARINGS = "The bearings, their anchor bolts, and the concrete under them"
_UNCHECKED_ON_A_STEM = (
    "Friction on the rub plates, and their studs",
    "Torsion steel in the stem and footing",
    "The hold of the footing on a pile's head, sideways or in uplift",
    "Water pressure, and collision with a wing",
    "Bending in the piles, beyond their lateral resistance",
)
_JOINTED = ("virginia", "conventional")
RATIOS = (
    "A ratio is demand over capacity, rounded up, and passes at 1.00 or less. "
    "For a limit that sets a minimum, the demand is that minimum and the capacity is what is provided."
)
UNITS = (
    "The numbers in a formula are in kips, ksi, inches and degrees, except where brackets after the formula give "
    "another unit. They are shown to four figures and carried in full, so the last figure of a result may differ "
    "from yours."
)
SELECTION = "The types are in the agency's order of preference. With type: auto, the first that is allowed is used."


@cache
def program() -> str:
    from importlib.metadata import version

    return f"abutgen {version('abutgen')}"


def method(design: BridgeDesign) -> str:
    return (
        f"The design follows the method of the {design.agency.manual}, and the {design.agency.code}, as in the "
        f"manual's examples. {design.agency.borrows}"
    ).strip()


def _unchecked(end: AbutmentDesign) -> Iterator[str]:
    if end.form == "full-integral":
        yield from _UNCHECKED_WHEN_INTEGRAL
    elif end.form == "pile-cap":
        yield from (*_UNCHECKED_WHEN_INTEGRAL, *_UNCHECKED_ON_A_CAP)
    else:
        designed = "bearing.stress" in end.calculation.values
        yield "The sole plates, and the concrete under the bearings" if designed else _BEARINGS
        yield from _UNCHECKED_ON_A_STEM


def not_checked(design: BridgeDesign) -> list[str]:
    bridge, ends = design.file.project.bridge, design.abutments
    special = {
        "Stage 1 alone, and any shoring": bridge.stage_line is not None,
        "Shear across a utility's sleeve": bool(bridge.utilities),
        "The MSE wall": any(end.site.given.mse_wall for end in ends),
        "The deck joint and its anchors": any(end.form in _JOINTED for end in ends),
        "The approach slab's edges, and the ground under any sleeper slab": any(end.slab for end in ends),
    }
    usual = (what for end in sorted(ends, key=lambda end: end.form != "full-integral") for what in _unchecked(end))
    return [*_NEVER_CHECKED, *dict.fromkeys(usual), *(what for what, applies in special.items() if applies)]


def verdict(design: BridgeDesign) -> str:
    total, failed = sum(len(end.calculation.checks) for end in design.abutments), len(design.failures)
    if not failed:
        return f"All {total} design checks pass."
    return f"{failed} of {total} design checks {'FAILS' if failed == 1 else 'FAIL'}. Do not build as designed."


def outcome(ok: bool) -> str:
    return "OK" if ok else "FAILS"


def ends(names: list[str]) -> str:
    """`Abutment A`, or `Abutments A and B`."""
    return f"Abutment{'s' * (len(names) > 1)} {' and '.join(names)}"


def project_facts(design: BridgeDesign) -> list[tuple[str, str]]:
    """Those that are given."""
    titles = design.file.project.project
    facts = {
        "Route": titles.route,
        "Project": titles.number,
        "Plan": titles.plan,
        "Agency": design.agency.name,
        "Date": titles.date.isoformat() if titles.date else "",
        "Designed": titles.designed,
        "Checked": titles.checked,
    }
    return [(name, text) for name, text in facts.items() if text]
