"""The design in brief, as data for a program that shows it."""

from collections import defaultdict
from typing import Any

from ...details import lengths
from ..bridge import AbutmentDesign, BridgeDesign
from ..forms import PILE_CAP
from ..project.road import cross_slopes
from . import summary, wording
from .json_text import finite

# No one value stands for the first three. Pinned, the others would hide that no force was given.
_NOT_PINNED = ("finished_grade", "wings.flare", "reactions.interior", "reactions.wind", "reactions.braking")


def overview(design: BridgeDesign, complete: bool = True) -> dict[str, Any]:
    """Until it is `complete`, it lacks the checks that are measured on the model."""
    return finite(
        {
            "ok": complete and not design.failures,
            "complete": complete,
            "verdict": wording.verdict(design) if complete else "The bars have still to be placed and measured.",
            "failures": summary.failures(design),
            "warnings": summary.warnings(design),
            "not_checked": wording.not_checked(design),
            "caveat": wording.DRAFT,
            "types": list(design.agency.selection),
            "deck": _deck(design),
            "abutments": {end.name: _abutment(end) for end in design.abutments},
        }
    )


def _deck(design: BridgeDesign) -> dict[str, Any]:
    """In inches and degrees, with the slopes at A. Offsets are positive to the right, and skews if left-ahead."""
    project, bridge = design.file.project, design.file.project.bridge
    return {
        "width": bridge.width,
        "offset": bridge.offset,
        "offset_text": lengths.feet_inches(abs(bridge.offset)),
        "spans": bridge.spans,
        "girders": bridge.girder_offsets,
        "skews": [project.skew(end) for end in "AB"],
        "cross_slopes": cross_slopes(project.roadway, bridge.begin),
    }


def _open_values(end: AbutmentDesign) -> dict[str, dict[str, str]]:
    """By key: what was used, and the text that would pin it. Where two wings differ, no text does."""
    found = {
        each.key: {"source": "default", "text": each.text, "pin": each.typed * (each.key not in _NOT_PINNED)}
        for each in end.defaults
    }
    sized = defaultdict[str, dict[str, str]](dict)
    for _, words, pins in end.choices:
        for key, typed in pins.items():
            sized[key][typed or words] = typed
    height = "footing.height" if end.form == PILE_CAP else "stem.height"
    settled = [height] * (end.site.given.bottom_of_footing is not None)  # which sets it
    for key, texts in sized.items():
        pin = "".join(texts.values()) * (len(texts) == 1 and key not in settled)
        found[key] = {"source": "sized", "text": " and ".join(texts), "pin": pin}
    return found


def _abutment(end: AbutmentDesign) -> dict[str, Any]:
    chosen, reasons = summary.selected(end)
    ratios = summary.governing_labels(end)
    return {
        "type": chosen,
        "reasons": reasons,
        "ok": not end.calculation.failures,
        "ratios": [
            {"member": member, "check": label, "ratio": check.ratio, "text": check.ratio_text, "ok": bool(check.ok)}
            for member, label, check in ratios
        ],
        "choices": summary.chosen(end),
        "open": _open_values(end),
    }
