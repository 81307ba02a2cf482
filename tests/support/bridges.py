"""Bridges for tests: the sample with some keys changed, and realistic random ones."""

import copy
import json
import random
from pathlib import Path

from abutgen import samples
from abutgen.details.model import Model
from abutgen.generator.bridge import BridgeDesign, design_bridge
from abutgen.generator.build import build_model
from abutgen.generator.project import load_project
from ruamel.yaml import YAML

# Weak-axis inertia in in⁴, and a factored geotechnical resistance in kips that suits the section.
_PILES = {"HP10x42": (71.7, 200), "HP12x53": (127, 260), "HP12x74": (186, 350), "HP14x89": (326, 420)}


def project_file(tmp_path, **overrides) -> Path:
    """Writes the sample with dotted keys changed, as in `**{"bridge.skew": "0 deg"}`. None removes a key."""
    tree = YAML(typ="base").load(samples.text("full-integral-steel"))
    for dotted, value in overrides.items():
        *parents, key = dotted.split(".")
        block = tree
        for parent in parents:
            block = block.setdefault(parent, {})
        if value is None:
            block.pop(key, None)
        else:
            block[key] = copy.deepcopy(value)
    path = Path(tmp_path) / "bridge.yaml"
    path.write_text(json.dumps(tree, indent=2, ensure_ascii=False), encoding="utf-8")
    return path


def designed(tmp_path, **overrides) -> BridgeDesign:
    return design_bridge(load_project(project_file(tmp_path, **overrides)))


def built(tmp_path, **overrides) -> Model:
    return build_model(designed(tmp_path, **overrides))


def random_bridge(seed) -> dict:
    """Overrides for a realistic bridge within the limits of a full integral abutment."""
    rng = random.Random(seed)
    skew = rng.choice([0, 30, rng.randint(1, 29), round(rng.uniform(1, 29), 2)])
    depth = rng.randint(24, 96)
    longest = 300 - 5 * skew
    span = min(max(round(depth * rng.uniform(1.7, 2.3)), 40), 160, int(longest))
    spans = [span] * min(rng.choice([1, 2, 2, 3]), int(longest // span))
    if len(spans) > 1:
        spans[0] = round(span * rng.uniform(0.75, 1))

    count = rng.choice([2, 3, 4, 4, 5, 5, 6, 6, 7, 8, 9, 10, 11, 12])
    spacing = rng.randint(96 if count == 2 else 66, min(144, 84 + depth))
    overhang = rng.randint(24, min(54, spacing // 2))
    width = (count - 1) * spacing + 2 * overhang
    bottom = min(max(round(depth / 4) + rng.randint(-2, 6), 8), 24)
    top = max(bottom - rng.choice([0, 0, 2, 4]), 8)
    offset = rng.choice([0, 0, rng.randint(-width // 3, width // 3), rng.choice([-1, 1]) * (width // 2 + 60)])
    tilt = rng.choice([-1, 1]) * rng.randint(2, 8)
    left, right = rng.choice([(-2, -2), (-2, -2), (-1.5, -2.5), (tilt, -tilt)])

    overrides = {
        "roadway.profile": _profile(rng),
        "roadway.cross_slope": {"left": f"{left}%", "right": f"{right}%"},
        "roadway.alignment.bearing": f"{rng.choice('NS')} {rng.randint(0, 89)}°20'00\" {rng.choice('EW')}",
        "bridge.spans": [f"{each} ft" for each in spans],
        "bridge.skew": f"{skew} deg {rng.choice(['left', 'right'])}-ahead" if skew else "0 deg",
        "bridge.width": f"{width} in",
        "bridge.clear_width": f"{width - 40} in",
        "bridge.offset": f"{offset} in",
        "bridge.deck": f"{rng.choice([7.5, 8, 8.5, 9])} in",
        "bridge.girders.count": str(count),
        "bridge.girders.spacing": f"{spacing} in",
        "bridge.girders.depth": f"{depth} in",
        "bridge.girders.web": f"{0.5 if depth < 60 else rng.choice([0.5625, 0.625, 0.75])} in",
        "bridge.girders.top_flange": f"{top} in x {rng.choice([0.75, 1, 1.25])} in",
        "bridge.girders.bottom_flange": f"{bottom} in x {rng.choice([0.75, 1, 1.5, 2])} in",
        "bridge.girders.bolster": f"{rng.choice([1, 1.5, 2, 3])} in",
        "abutments.both.width": None,
    }
    pile = rng.choice(list(_PILES)[span // 65 :])
    for name, end_span in (("A", spans[0]), ("B", spans[-1])):
        end = _abutment(rng, pile, width / 12, end_span, spans, depth)
        overrides |= {f"abutments.{name}.{key}": value for key, value in end.items()}
    return overrides


def _profile(rng):
    """Level, on one grade, or with a vertical curve over some or all of the bridge."""
    arriving, leaving = rng.uniform(-0.06, 0.06), rng.uniform(-0.06, 0.06)
    arriving, leaving = rng.choice([(0, 0), (arriving, arriving), (arriving, leaving), (arriving, leaving)])
    return [
        {"station": "95+00", "elevation": f"{1000 - 700 * arriving:.2f}"},
        {"station": "102+00", "elevation": "1000.00", "curve": f"{rng.choice([200, 400, 800])} ft"},
        {"station": "109+00", "elevation": f"{1000 + 700 * leaving:.2f}"},
    ]


def _abutment(rng, pile, width, end_span, spans, depth):
    """`width` and the spans are in feet. The pile's moment is the sample's, scaled as a fixed-head column's."""
    share = 0.5 if len(spans) == 1 else 0.4
    inertia, resistance = _PILES[pile]
    fixity = 11.57 * (inertia / 71.7) ** 0.2 * rng.uniform(0.95, 1.15)
    moment = 34.6 * (inertia / 71.7) * (11.57 / fixity) ** 2 * (sum(spans) / 150) ** 0.5
    dead = share * end_span * width * rng.uniform(0.17, 0.21)
    return {
        "reactions": {
            "dead": f"{dead:.0f} kip",
            "wearing_surface": f"{rng.choice([0, 0.015]) * share * end_span * width:.0f} kip",
            "truck": f"{72 - 672 / end_span:.1f} kip",
            "lane": f"{0.64 * share * end_span:.1f} kip",
            "includes_approach_slab": rng.choice(["true", "false"]),
        },
        "foundation": {
            "pile": pile,
            "length": f"{rng.randint(30, 80)} ft",
            "resistance": f"{resistance * rng.uniform(0.85, 1.15):.0f} kip",
            "fixity_depth": f"{fixity:.2f} ft",
            "thermal_moment": f"{moment:.1f} kip-ft",
        },
        "wings": {
            "length": f"{rng.choice([3, 4, 5, 6] if depth < 48 else [4, 5, 5.5, 6])} ft",
            "fill_slope": rng.choice(["1.5:1", "2:1"]),
        },
        "approach_slab": rng.choice(["none", {"length": "20 ft"}, {"length": "25 ft", "thickness": "16 in"}]),
    }
