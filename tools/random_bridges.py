"""Project files for the sweep and the tests: the steel sample with some keys changed, and seeded random bridges."""

import copy
import json
import math
import random
from pathlib import Path
from typing import Any

from abutgen import samples  # pyright: ignore[reportMissingImports]
from ruamel.yaml import YAML

Overrides = dict[str, Any]

# Weak-axis inertia in in⁴, and a factored geotechnical resistance in kips that suits the section.
_PILES = {"HP10x42": (71.7, 200), "HP12x53": (127, 260), "HP12x74": (186, 350), "HP14x89": (326, 420)}
# Depth, web, top flange, bottom flange and the two tapers, in inches: much as the AASHTO beams of types II to VI.
_I_SHAPES = (
    (36, 6, "12 in x 6 in", "18 in x 6 in", 3, 6),
    (45, 7, "16 in x 7 in", "22 in x 7 in", 4.5, 7.5),
    (54, 8, "20 in x 8 in", "26 in x 8 in", 6, 9),
    (63, 8, "42 in x 5 in", "28 in x 8 in", 7, 10),
    (72, 8, "42 in x 5 in", "28 in x 8 in", 7, 10),
)
FOUNDATIONS = ("steel-piles", "concrete-piles", "drilled-shafts", "soil", "rock")


def project_file(folder: str | Path, sample: str = "full-integral-steel", /, **overrides: Any) -> Path:
    """Writes a sample with dotted keys changed, as in `**{"bridge.skew": "0 deg"}`. None removes a key."""
    tree = YAML(typ="base", pure=True).load(samples.text(sample))
    for dotted, value in overrides.items():
        *parents, key = dotted.split(".")
        block = tree
        for parent in parents:
            block = block.setdefault(parent, {})
        if value is None:
            block.pop(key, None)
        else:
            block[key] = copy.deepcopy(value)
    path = Path(folder) / "bridge.yaml"
    path.write_text(json.dumps(tree, indent=2, ensure_ascii=False), encoding="utf-8")
    return path


def _steel(rng: random.Random) -> tuple[int, Overrides]:
    depth = rng.choice([24, 96, *(rng.randint(24, 96) for _ in range(8))])
    bottom = min(max(round(depth / 4) + rng.randint(-2, 6), 8), 24)
    return depth, {
        "type": "steel",
        "depth": f"{depth} in",
        "web": f"{0.5 if depth < 60 else rng.choice([0.5625, 0.625, 0.75])} in",
        "top_flange": f"{max(bottom - rng.choice([0, 0, 2, 4]), 8)} in x {rng.choice([0.75, 1, 1.25])} in",
        "bottom_flange": f"{bottom} in x {rng.choice([0.75, 1, 1.5, 2])} in",
        "bolster": f"{rng.choice([1, 1.5, 2, 3])} in",
    }


def _concrete(rng: random.Random) -> tuple[int, Overrides]:
    girders = {"type": "concrete", "bolster": f"{rng.choice([1.5, 2, 3, 4])} in"}
    if rng.random() < 0.75:
        depth = rng.choice([29, 93, *range(29, 94, 8)])
        return depth, girders | {"section": f"PCBT-{depth}"}
    depth, web, top, bottom, *tapers = rng.choice(_I_SHAPES)
    girders |= {"depth": f"{depth} in", "web": f"{web} in", "top_flange": top, "bottom_flange": bottom}
    given = {key: f"{taper} in" for key, taper in zip(("top_taper", "bottom_taper"), tapers, strict=True)}
    return depth, girders | rng.choice([given, {}])


def random_bridge(seed: int) -> Overrides:
    """A bridge within the limits of a full integral abutment, with each extreme of the range drawn often."""
    rng = random.Random(seed)
    concrete = rng.random() < 0.45
    depth, girders = _concrete(rng) if concrete else _steel(rng)
    skew = rng.choice([0, 30, rng.randint(1, 29), round(rng.uniform(1, 29), 2)])
    longest = (300 - 5 * skew) * (5 / 3 if concrete else 1)
    span = min(max(round(depth * rng.uniform(*((1.4, 1.7) if concrete else (1.7, 2.3)))), 40), 160, int(longest))
    spans = [span] * min(rng.choice([1, 2, 2, 3]), int(longest // span))
    if len(spans) > 1:
        spans[0] = round(span * rng.uniform(0.75, 1))

    count = 20 if seed % 32 == 31 else rng.choice([2, 2, 3, 3, 4, 4, 4, 5, 5, 5, 6, 6, 7, 8, 9, rng.randint(10, 19)])
    closest = max(96 if count == 2 else 84 if concrete else 66, depth)
    spacing = rng.randint(closest, min(144 if count < 13 else 108, 84 + depth))
    spacing = max(spacing, depth + 12) if depth >= 90 and skew > 25 else spacing  # or the end bay fails in shear
    overhang = rng.randint(30 if concrete else 24, min(54, spacing // 2))
    width = (count - 1) * spacing + 2 * overhang
    offset = rng.choice([0, 0, rng.randint(-width // 3, width // 3), rng.choice([-1, 1]) * (width // 2 + 60)])
    tilt = rng.choice([-1, 1]) * rng.randint(2, 8)
    left, right = rng.choice([(-2, -2), (-2, -2), (-1.5, -2.5), (-3, -3), (tilt, -tilt), (tilt, -tilt)])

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
        "bridge.girders": girders | {"count": str(count), "spacing": f"{spacing} in"},
        "abutments.both.width": None,
        "abutments.both.wings": None,
    }
    pile = rng.choice(list(_PILES)[min(span // (45 if concrete else 65), 3) :])
    deck_weight = 0.15 + (0.7 + 0.005 * depth) * 12 / spacing if concrete else 0.19
    wings = _wings(rng, depth)
    for name, end_span in (("A", spans[0]), ("B", spans[-1])):
        end = _abutment(rng, pile, width / 12 * deck_weight, end_span, spans, 0.62 if concrete else 1)
        end["wings"] = rng.choice([wings, wings, _wings(rng, depth)])
        overrides |= {f"abutments.{name}.{key}": value for key, value in end.items()}
    return overrides


def _profile(rng: random.Random) -> list[dict[str, str]]:
    """Level, on one grade, or with a vertical curve over some or all of the bridge."""
    arriving, leaving = rng.uniform(-0.06, 0.06), rng.uniform(-0.06, 0.06)
    arriving, leaving = rng.choice([(0, 0), (arriving, arriving), (arriving, leaving), (arriving, leaving)])
    return [
        {"station": "95+00", "elevation": f"{1000 - 700 * arriving:.2f}"},
        {"station": "102+00", "elevation": "1000.00", "curve": f"{rng.choice([200, 400, 800])} ft"},
        {"station": "109+00", "elevation": f"{1000 + 700 * leaving:.2f}"},
    ]


def _wings(rng: random.Random, depth: int) -> dict[str, str]:
    """The footing cannot hold a tall alternate wing, so those go with the shallower girders."""
    kind = rng.choice(["elephant-ear", "elephant-ear", "u-back", "u-back", "alternate" if depth <= 60 else "u-back"])
    lengths = {
        "elephant-ear": [3, 4, 5, 6] if depth < 48 else [4, 5, 5.5, 6],
        "u-back": [4, 5, 6, 7.5, 8, 8],
        "alternate": [3, 4, 5, 6] if depth < 48 else [3, 4],
    }
    return {"type": kind, "length": f"{rng.choice(lengths[kind])} ft", "fill_slope": rng.choice(["1.5:1", "2:1"])}


def _abutment(
    rng: random.Random, pile: str, weight: float, end_span: int, spans: list[int], movement: float
) -> Overrides:
    """In feet and kips. The pile's moment is the sample's, scaled as a fixed-head column's and by `movement`."""
    share = 0.5 if len(spans) == 1 else 0.4
    inertia, resistance = _PILES[pile]
    fixity = 11.57 * (inertia / 71.7) ** 0.2 * rng.uniform(0.95, 1.15)
    moment = 34.6 * (inertia / 71.7) * (11.57 / fixity) ** 2 * (movement * sum(spans) / 150) ** 0.5
    dead = share * end_span * weight * rng.uniform(0.9, 1.1)
    return {
        "reactions": {
            "dead": f"{dead:.0f} kip",
            "wearing_surface": f"{rng.choice([0, 0.07]) * dead:.0f} kip",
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
        "approach_slab": rng.choice(["none", {"length": "20 ft"}, {"length": "25 ft", "thickness": "16 in"}]),
    }


def random_stem_bridge(seed: int) -> Overrides:
    """The superstructure of `random_bridge`, on stems: semi-integral for an even seed, deck extensions for an odd.

    The skew is kept to what a haunch and two rows of piles can hold, and the cross slope to what suits a level footing.
    """
    rng, overrides = random.Random(f"stem {seed}"), random_bridge(seed)
    kind, girders = ("semi-integral", "deck-extension")[seed % 2], overrides["bridge.girders"]
    width, depth = int(overrides["bridge.width"].split()[0]) / 12, depth_of(girders)
    angle, _, ahead = overrides["bridge.skew"].partition(" deg")
    skew = float(angle) * (1.5 if kind == "deck-extension" else 1)
    if kind == "semi-integral":
        pressure = 0.29 * ((depth + 20) / 12) ** 2
        skew = min(skew, int(math.degrees(math.atan(min(400 / width, width / 5, 8.5) / pressure))))
        skew = min(skew, 20) if girders.get("section") == "PCBT-29" and width > 60 else skew  # or no lap fits a bay
    steepest = min(4.0 / width * 100, 8)
    slopes = {side: float(text[:-1]) for side, text in overrides["roadway.cross_slope"].items()}
    overrides |= {
        "bridge.skew": f"{skew:g} deg{ahead}" if skew else "0 deg",
        "roadway.cross_slope": {side: f"{max(min(each, steepest), -steepest):.1f}%" for side, each in slopes.items()},
    }
    wings, tallest = _stem_wings(rng), 8 if depth > 80 and skew > 40 else 10
    for name in "AB":
        key = f"abutments.{name}"
        foundation = {k: v for k, v in overrides[f"{key}.foundation"].items() if k in ("pile", "length", "resistance")}
        lateral = rng.randint(*((35, 50) if kind == "semi-integral" else (20, 35)))
        foundation |= {"lateral_resistance": f"{lateral} kip", "batter": rng.choice(["3:12", "4:12", "4:12"])}
        if depth >= 90 and skew > 30:  # for the piles under its tall wings
            foundation |= {"lateral_resistance": f"{max(lateral, 25)} kip", "uplift_resistance": "70 kip"}
        overrides[f"{key}.reactions"] |= rng.choice([{}, {"wind": f"{rng.randint(5, 25)} kip", "braking": "9 kip"}])
        overrides |= {
            f"{key}.type": kind,
            f"{key}.foundation": foundation,
            f"{key}.wings": rng.choice([wings, wings, _stem_wings(rng)]),
            f"{key}.bearings": {"height": f"{rng.choice([4, 4.5, 5, 6, 8])} in"},
            f"{key}.stem": rng.choice([{}, {"height": f"{min(rng.choice([2.5, 3, 4, 5, 6, 8, 10]), tallest)} ft"}]),
        }
    return overrides | {f"abutments.both.foundation.{key}": None for key in ("fixity_depth", "thermal_moment")}


def random_jointed_bridge(seed: int) -> Overrides:
    """The superstructure of `random_bridge`, at up to twice its skew: conventional for an even seed, else Virginia."""
    rng, overrides = random.Random(f"jointed {seed}"), random_bridge(seed)
    kind, width = ("conventional", "virginia")[seed % 2], int(overrides["bridge.width"].split()[0]) / 12
    angle, _, ahead = overrides["bridge.skew"].partition(" deg")
    form = rng.choice(["tooth-joint", "tooth-joint", "integral-backwall", "deck-extension"])
    skew = min(
        float(angle) * rng.choice([1, 1.5, 2]), 60 if kind == "conventional" else 45 if form == "deck-extension" else 50
    )
    steepest = min(4.0 / width * 100, 8)
    slopes = {side: float(text[:-1]) for side, text in overrides["roadway.cross_slope"].items()}
    overrides |= {
        "bridge.skew": f"{skew:g} deg{ahead}" if skew else "0 deg",
        "roadway.cross_slope": {side: f"{max(min(each, steepest), -steepest):.1f}%" for side, each in slopes.items()},
    }
    wings, shallow = _stem_wings(rng), depth_of(overrides["bridge.girders"]) <= 60
    for name in "AB":
        key, height = (
            f"abutments.{name}",
            rng.choice([None, None, 6, 8, 10, 12, 15, 20, 30 if seed % 8 == 0 and shallow else 7]),
        )
        height = height and min(height, 8 if skew > 50 else 15 if skew > 40 else 30)  # or no bars will fit the footings
        tall = (height or 0) + depth_of(overrides["bridge.girders"]) / 12 > 18
        overrides[f"{key}.reactions"] |= rng.choice([{}, {"wind": f"{rng.randint(5, 25)} kip", "braking": "9 kip"}])
        overrides |= {
            f"{key}.type": kind,
            f"{key}.foundation": random_foundation(
                rng, rng.choice(("drilled-shafts", "rock") if tall else FOUNDATIONS)
            ),
            f"{key}.wings": rng.choice([wings, wings, _stem_wings(rng)]),
            f"{key}.bearings": {"height": f"{rng.choice([4, 4.5, 5, 6, 8])} in"},
            f"{key}.stem": {"height": f"{height} ft"} if height else {},
            f"{key}.joint": {"form": form, "capacity": "6 in"} if seed % 2 else {},
        }
        if skew > 50 and overrides[f"{key}.foundation"].get("stratum") == "soil":  # on which its wings would slide
            overrides[f"{key}.foundation"] = random_foundation(random.Random(seed), "drilled-shafts")
        if skew > 50 and "batter" in overrides[f"{key}.foundation"]:  # for the piles under its wings
            overrides[f"{key}.foundation"]["uplift_resistance"] = "70 kip"
        if seed % 2 and tall:  # an ear could be no thicker than the backwall
            overrides[f"{key}.wings"] = overrides[f"{key}.wings"] | {"type": "u-back"}
    return overrides | {"abutments.both.foundation": None}


def random_foundation(rng: random.Random, kind: str) -> Overrides:
    if kind in ("soil", "rock"):
        pressure = rng.randint(*((8, 12) if kind == "soil" else (20, 40)))
        return {
            "type": "spread",
            "stratum": kind,
            "bearing_resistance": f"{pressure} ksf",
            "friction": "0.6" if kind == "soil" else "0.7",
        }
    found = {"type": kind, "length": f"{rng.randint(20, 80)} ft"}
    if kind == "drilled-shafts":
        diameter = rng.choice([30, 36, 42, 48])
        bent = {"fixity_depth": "6 ft"} if diameter > 36 else {}  # too few bars fit a thinner one
        found |= rng.choice([{}, bent]) | {"uplift_resistance": "150 kip"}
        return found | {
            "diameter": f"{diameter} in",
            "resistance": f"{diameter**2} kip",
            "lateral_resistance": f"{6 * diameter} kip",
        }
    size = rng.choice([12, 14, 16, 18])
    pile, resistance = ("HP14x89", 420) if kind == "steel-piles" else (f"{size} in square", 22 * size)
    found |= {"pile": pile, "resistance": f"{resistance} kip", "lateral_resistance": f"{rng.randint(35, 50)} kip"}
    return found | {"batter": rng.choice(["3:12", "4:12"]), "uplift_resistance": "40 kip"}


def depth_of(girders: Overrides) -> float:
    return float(girders["section"][5:] if "section" in girders else girders["depth"].split()[0])


def _stem_wings(rng: random.Random) -> dict[str, str]:
    wings = {"type": rng.choice(["elephant-ear", "u-back"]), "fill_slope": rng.choice(["1.5:1", "2:1"])}
    return wings | rng.choice([{}, {}, {"length": f"{rng.choice([4, 6, 8, 12])} ft"}])


def random_soil(rng: random.Random, loose: bool) -> list[Overrides]:
    """Fill over two layers of natural ground. It is `loose` round piles that the deck must move."""
    angle, modulus = rng.choice([(29, 20), (30, 25), (32, 50)] if loose else [(34, 120), (36, 160), (38, 225)])
    fill = {"type": "sand", "unit_weight": "120 pcf", "friction_angle": f"{angle} deg", "modulus": f"{modulus} pci"}
    dense = {"type": "sand", "unit_weight": "65 pcf", "friction_angle": "36 deg", "modulus": "95 pci"}
    soft = {"type": "soft-clay", "unit_weight": "50 pcf", "cohesion": "750 psf", "strain_50": "0.01"}
    stiff = {"type": "stiff-clay", "unit_weight": "125 pcf", "cohesion": "2000 psf", "strain_50": "0.006"}
    layers = (fill, rng.randint(8, 15)), (rng.choice([dense, soft, stiff]), rng.randint(10, 25)), (dense, 70)
    return [layer | {"thickness": f"{thickness} ft"} for layer, thickness in layers]


def random_slab(rng: random.Random, on_a_stem: bool = False) -> str | Overrides:
    slab = {"length": f"{rng.choice([20, 20, 25, 25])} ft", "design": "yes"}
    slab |= {"thickness": "18 in"} if slab["length"] == "25 ft" and on_a_stem else {}
    return rng.choice(["none", slab | {"design": "no"}, slab, slab, slab | {"sleeper": rng.choice(["yes", "no"])}])
