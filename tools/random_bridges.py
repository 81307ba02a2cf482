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
_FOUNDATIONS = ("steel-piles", "concrete-piles", "drilled-shafts", "soil", "rock")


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
    width, depth = int(overrides["bridge.width"].split()[0]) / 12, _depth(girders)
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
    wings, shallow = _stem_wings(rng), _depth(overrides["bridge.girders"]) <= 60
    for name in "AB":
        key, height = (
            f"abutments.{name}",
            rng.choice([None, None, 6, 8, 10, 12, 15, 20, 30 if seed % 8 == 0 and shallow else 7]),
        )
        height = height and min(height, 8 if skew > 50 else 15 if skew > 40 else 30)  # or no bars will fit the footings
        tall = (height or 0) + _depth(overrides["bridge.girders"]) / 12 > 18
        overrides[f"{key}.reactions"] |= rng.choice([{}, {"wind": f"{rng.randint(5, 25)} kip", "braking": "9 kip"}])
        overrides |= {
            f"{key}.type": kind,
            f"{key}.foundation": _foundation(rng, rng.choice(("drilled-shafts", "rock") if tall else _FOUNDATIONS)),
            f"{key}.wings": rng.choice([wings, wings, _stem_wings(rng)]),
            f"{key}.bearings": {"height": f"{rng.choice([4, 4.5, 5, 6, 8])} in"},
            f"{key}.stem": {"height": f"{height} ft"} if height else {},
            f"{key}.joint": {"form": form, "capacity": "6 in"} if seed % 2 else {},
        }
        if skew > 50 and overrides[f"{key}.foundation"].get("stratum") == "soil":  # on which its wings would slide
            overrides[f"{key}.foundation"] = _foundation(random.Random(seed), "drilled-shafts")
        if skew > 50 and "batter" in overrides[f"{key}.foundation"]:  # for the piles under its wings
            overrides[f"{key}.foundation"]["uplift_resistance"] = "70 kip"
        if seed % 2 and tall:  # an ear could be no thicker than the backwall
            overrides[f"{key}.wings"] = overrides[f"{key}.wings"] | {"type": "u-back"}
    return overrides | {"abutments.both.foundation": None}


def _foundation(rng: random.Random, kind: str) -> Overrides:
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


def _within(rng: random.Random, deepest: float, longest: tuple[int, int], widest: float, skew: float) -> Overrides:
    """The first `random_bridge` drawn that fits, at a new skew up to `skew`. `longest` is of steel, and of concrete."""
    while True:
        found = random_bridge(rng.randrange(1_000_000))
        girders, spans = found["bridge.girders"], [int(span.split()[0]) for span in found["bridge.spans"]]
        width = int(found["bridge.width"].split()[0]) / 12
        fits = _depth(girders) <= deepest and width <= widest and max(spans) <= 150
        if fits and sum(spans) <= longest[girders["type"] == "concrete"]:
            break
    angle = rng.choice([0, skew, rng.randint(1, int(skew)), round(rng.uniform(1, skew), 2)])
    steepest = min(4.0 / width * 100, 6)
    slopes = {side: float(text[:-1]) for side, text in found["roadway.cross_slope"].items()}
    for point in found["roadway.profile"]:  # grades of 4.5% at the most
        point["elevation"] = f"{1000 + 0.75 * (float(point['elevation']) - 1000):.2f}"
    for end in "AB":
        del found[f"abutments.{end}.reactions"]["includes_approach_slab"]
    return found | {
        "abutments.both.reactions.includes_approach_slab": None,
        "bridge.skew": f"{angle:g} deg {rng.choice(['left', 'right'])}-ahead" if angle else "0 deg",
        "roadway.cross_slope": {side: f"{max(min(each, steepest), -steepest):.1f}%" for side, each in slopes.items()},
        "abutments.both.foundation": None,
    }


def _soil(rng: random.Random, loose: bool) -> list[Overrides]:
    """Fill over two layers of natural ground. It is `loose` round piles that the deck must move."""
    angle, modulus = rng.choice([(29, 20), (30, 25), (32, 50)] if loose else [(34, 120), (36, 160), (38, 225)])
    fill = {"type": "sand", "unit_weight": "120 pcf", "friction_angle": f"{angle} deg", "modulus": f"{modulus} pci"}
    dense = {"type": "sand", "unit_weight": "65 pcf", "friction_angle": "36 deg", "modulus": "95 pci"}
    soft = {"type": "soft-clay", "unit_weight": "50 pcf", "cohesion": "750 psf", "strain_50": "0.01"}
    stiff = {"type": "stiff-clay", "unit_weight": "125 pcf", "cohesion": "2000 psf", "strain_50": "0.006"}
    layers = (fill, rng.randint(8, 15)), (rng.choice([dense, soft, stiff]), rng.randint(10, 25)), (dense, 70)
    return [layer | {"thickness": f"{thickness} ft"} for layer, thickness in layers]


def _slab(rng: random.Random, on_a_stem: bool = False) -> str | Overrides:
    slab = {"length": f"{rng.choice([20, 20, 25, 25])} ft", "design": "yes"}
    slab |= {"thickness": "18 in"} if slab["length"] == "25 ft" and on_a_stem else {}
    return rng.choice(["none", slab | {"design": "no"}, slab, slab, slab | {"sleeper": rng.choice(["yes", "no"])}])


def _on_caps(rng: random.Random, found: Overrides, kind: str, wings: list[str]) -> Overrides:
    """One row of steel piles at each end, which the deck bends unless the type is WisDOT's."""
    usual, by_girder = rng.choice(wings), rng.random() < 0.3
    for key in ("abutments.A", "abutments.B"):
        foundation = found[f"{key}.foundation"] | {"type": "steel-piles"}
        analysed, rigid = rng.random() < 0.5, kind == "full-integral"
        if analysed or not rigid or found["agency"] == "fhwa":
            del foundation["fixity_depth"], foundation["thermal_moment"]
        if analysed:
            foundation |= {"soil": _soil(rng, loose=rigid), **({} if rigid else {"head_depth": "2.5 ft"})}
        elif not rigid:
            foundation["lateral_resistance"] = f"{rng.randint(20, 35)} kip"
        wing = {"type": rng.choice([usual, usual, rng.choice(wings)]), "fill_slope": rng.choice(["1.5:1", "2:1"])}
        wing |= rng.choice([{}, {"length": f"{rng.choice([6, 8, 10])} ft"}])
        if rigid and wing["type"] == "flared":  # which take passive pressure
            wing["length"] = "6 ft" if _depth(found["bridge.girders"]) > 48 else "8 ft"
        found |= {f"{key}.type": kind, f"{key}.foundation": foundation, f"{key}.wings": wing}
        found[f"{key}.approach_slab"] = _slab(rng)
        if by_girder:
            reactions, count = found[f"{key}.reactions"], int(found["bridge.girders"]["count"])
            dead, surface = (int(reactions.pop(name).split()[0]) / count for name in ("dead", "wearing_surface"))
            girder = {"noncomposite": f"{0.88 * dead:.1f} kip", "composite": f"{0.12 * dead:.1f} kip"}
            reactions |= dict.fromkeys(("interior", "exterior"), girder | {"wearing_surface": f"{surface:.1f} kip"})
            found["abutments.both.reactions.dead"] = None
    if rng.random() < 0.6:
        found["bridge.parapet"] = {"weight": "0.5 kip/ft", "width": "18 in", "test_level": rng.choice(["TL-3", "TL-4"])}
    return found


def _on_stems(rng: random.Random, found: Overrides, kind: str, heights: list[float | None], piles: bool) -> Overrides:
    """On any foundation, unless it must be steel `piles`."""
    kinds = ["elephant-ear", "u-back", "flared"]
    usual = rng.choice(kinds)
    for key in ("abutments.A", "abutments.B"):
        height = rng.choice(heights)
        tall = (height or 0) + _depth(found["bridge.girders"]) / 12 > 18
        allowed = ("steel-piles",) if piles else ("drilled-shafts", "rock") if tall else _FOUNDATIONS
        foundation = _foundation(rng, rng.choice(allowed))
        if "pile" in foundation and rng.random() < 0.4:
            del foundation["lateral_resistance"]
            foundation |= {"soil": _soil(rng, loose=False), "head_depth": "4 ft"}
        if found["agency"] == "nhdot" and foundation["type"] == "steel-piles":
            foundation |= rng.choice([{}, {"resistance_factor": "0.65", "test_piles": "1", "pile_points": "yes"}])
        wing = {"type": rng.choice([usual, usual, rng.choice(kinds)]), "fill_slope": rng.choice(["1.5:1", "2:1"])}
        most = int(
            (45 if tall else 60) - float(found["bridge.skew"].split()[0])
        )  # that stays 45 or 30 deg off the road
        if wing["type"] == "flared":
            flare = min(rng.choice([20, 30, 45]), most)
            wing |= rng.choice([{}, {"flare": f"{flare} deg"} if flare >= 10 else {}])
        found[f"{key}.reactions"] |= rng.choice([{}, {"wind": f"{rng.randint(5, 25)} kip", "braking": "9 kip"}])
        found |= {
            f"{key}.type": kind,
            f"{key}.foundation": foundation,
            f"{key}.wings": wing,
            f"{key}.bearings": rng.choice([{"type": "elastomeric"}, {"height": f"{rng.choice([4, 5, 6])} in"}]),
            f"{key}.stem": {"height": f"{height} ft"} if height else {},
            f"{key}.approach_slab": _slab(rng, on_a_stem=True),
        }
    return found


def random_fhwa_bridge(seed: int) -> Overrides:
    rng = random.Random(f"fhwa {seed}")
    found = _within(rng, 72, (400, 600), 100, 30) | {"agency": "fhwa"}
    return _on_caps(rng, found, "full-integral", ["u-back", "u-back", "elephant-ear"])


def random_nhdot_bridge(seed: int) -> Overrides:
    """Integral, semi-integral, cantilever and stub abutments, in turn."""
    rng, kind = random.Random(f"nhdot {seed}"), ("full-integral", "semi-integral", "cantilever", "stub")[seed % 4]
    if kind == "full-integral":
        found = _within(rng, 63, (300, 600), 100, 20) | {"agency": "nhdot"}
        return _on_caps(rng, found, kind, ["u-back", "elephant-ear", "flared"])
    if kind == "semi-integral":
        return _on_stems(rng, _within(rng, 72, (300, 600), 70, 20) | {"agency": "nhdot"}, kind, [None, 5, 6, 8], True)
    heights: list[float | None] = [None, 4, 4.5, 5] if kind == "stub" else [8, 10, 12, 15, 18]
    return _on_stems(rng, _within(rng, 84, (300, 500), 100, 40) | {"agency": "nhdot"}, kind, heights, kind == "stub")


def _with_wisdot_wings(found: Overrides) -> Overrides:
    """Its manual sets the length of a wing along the roadway, for a slope of 2:1."""
    along = (key for key, wing in found.items() if key.endswith(".wings") and wing and wing["type"] == "u-back")
    return found | {key: {"type": "u-back", "fill_slope": "2:1"} for key in along}


def random_wisdot_bridge(seed: int) -> Overrides:
    """Types A1, A3 and A5, in turn. Half of the A1s and A5s are small enough for a fixed seat."""
    rng, kind, small = random.Random(f"wisdot {seed}"), ("a1", "a3", "a5")[seed % 3], seed % 6 < 3
    if kind == "a3":
        found = _within(rng, 84, (300, 500), 100, 40) | {"agency": "wisdot"}
        return _with_wisdot_wings(_on_stems(rng, found, kind, [None, 5, 6, 8], True))
    larger = (72, (150, 300), 85, 40) if kind == "a1" else (54, (150, 200), 85, 30)
    found = _within(rng, *((36, (150, 150), 45, 15) if small else larger)) | {"agency": "wisdot"}
    if kind == "a5":
        found["abutments.both.conditions"] = {"encased_is_cheaper": "yes"}
    wings = ["u-back" if kind == "a1" else "flared", "elephant-ear", "flared"]  # an A5's U-backs are a special design
    return _with_wisdot_wings(_on_caps(rng, found, kind, wings))


def with_details(seed: int, overrides: Overrides) -> Overrides:
    """Now and then a stream below, stages, a utility, a treatment or an MSE wall; and other foundations under stems."""
    rng, girders, found = random.Random(f"details {seed}"), overrides["bridge.girders"], copy.deepcopy(overrides)
    count, spacing, depth = int(girders["count"]), int(girders["spacing"].split()[0]), _depth(girders)
    middles = [int(overrides["bridge.offset"].split()[0]) + (i + 1 - count / 2) * spacing for i in range(count - 1)]
    rng.shuffle(middles)
    found["bridge.crossing"] = rng.choice(["highway", "stream", "railroad"])
    if rng.random() < 0.2:
        found |= {"bridge.stage_line": f"{middles.pop()} in", "bridge.first_stage": rng.choice(["left", "right"])}
    if rng.random() < 0.3 and middles and depth >= 53 and spacing >= (108 if girders["type"] == "concrete" else 84):
        pipe = {"name": "water line", "diameter": f"{rng.choice([4, 8, 12])} in", "offset": f"{middles[0]} in"}
        found["bridge.utilities"] = [pipe | {"depth": f"{max(round(depth / 2) + 12, 42)} in"}]
    for key in ("abutments.A", "abutments.B"):
        if found.get(f"{key}.type") in ("semi-integral", "deck-extension") and rng.random() < 0.4:
            light = found[f"{key}.type"] == "deck-extension" or float(found["bridge.skew"].split()[0]) < 10
            found[f"{key}.foundation"] = _foundation(rng, rng.choice(_FOUNDATIONS[1:] if light else _FOUNDATIONS[2:3]))
            found[f"{key}.foundation"].pop("fixity_depth", None)
        if found[f"{key}.foundation"].get("type") == "spread" and (count - 1) * spacing < 300:
            found[f"{key}.foundation"] = _foundation(rng, "drilled-shafts")  # two wings' heels would meet
        if rng.random() < 0.1:
            found[f"{key}.treatment"] = {"name": "drystack stone", "relief": f"{rng.choice([1, 2, 3])} in"}
        if rng.random() < 0.15 and "batter" not in found[f"{key}.foundation"] and found["bridge.crossing"] != "stream":
            found[f"{key}.mse_wall"] = {"distance": "10 ft" if "diameter" in found[f"{key}.foundation"] else "4 ft"}
    return found


def with_designed_parts(seed: int, overrides: Overrides) -> Overrides:
    """Mostly with a slab, bearings and the piles' bending left to abutgen, and now and then flared wings on a stem."""
    rng, found = random.Random(f"designed {seed}"), copy.deepcopy(overrides)
    for key in ("abutments.A", "abutments.B"):
        on_a_stem, foundation = f"{key}.bearings" in found, found[f"{key}.foundation"]
        found[f"{key}.approach_slab"] = _slab(rng, on_a_stem=True)
        if on_a_stem and rng.random() < 0.7:
            found[f"{key}.bearings"] = {"type": "elastomeric"}
        if on_a_stem and float(found["bridge.skew"].split()[0]) <= 30 and rng.random() < 0.25:
            found[f"{key}.wings"] = {"type": "flared", "fill_slope": "2:1"}
        if not on_a_stem and "fixity_depth" in foundation and rng.random() < 0.7:
            del foundation["fixity_depth"], foundation["thermal_moment"]
            foundation["soil"] = _soil(rng, loose=True)
    return found | {f"abutments.both.foundation.{key}": None for key in ("fixity_depth", "thermal_moment")}


def on_a_curve(seed: int, overrides: Overrides) -> Overrides:
    """Mostly with a curve, and now and then a spiral, changing superelevation, uneven bays or a skew for each end."""
    rng, found = random.Random(f"curve {seed}"), copy.deepcopy(overrides)
    girders, turn = found["bridge.girders"], rng.choice(["left", "right"])
    reach = (abs(int(found["bridge.offset"].split()[0])) + int(found["bridge.width"].split()[0]) / 2) / 12
    corner = reach * math.tan(math.radians(float(found["bridge.skew"].split()[0])))
    longest = max(int(span.split()[0]) for span in found["bridge.spans"]) + 2 * corner
    if curved := rng.random() < 0.8:
        curve = {"radius": f"{max(round(longest**2 / rng.uniform(2, 6)), 600)} ft", "turn": turn, "length": "900 ft"}
        begin = rng.choice([96, 101, 102])
        spiral = curve | {"begin": f"{begin - 2}+00", "length": "200 ft", "spiral": "in"}
        found["roadway.alignment.curves"] = [*[spiral] * (rng.random() < 0.4), curve | {"begin": f"{begin}+00"}]
        found["bridge.skew_to"] = "chord"
    if rng.random() < 0.5:
        steepest = min(400 / int(found["bridge.width"].split()[0]) * 12, 5) * (1 if turn == "right" else -1)
        banked = {"station": "106+00", "left": f"{steepest:.1f}%", "right": f"{-steepest:.1f}%"}
        found["roadway.superelevation"] = [found["roadway.cross_slope"] | {"station": "100+00"}, banked]
        found["roadway.cross_slope"] = None
    angle, _, ahead = found["bridge.skew"].partition(" deg")
    if float(angle) > 12 and rng.random() < 0.6:
        for end in "AB":
            found[f"abutments.{end}.skew"] = f"{rng.uniform(5, float(angle) - 5):.1f} deg{ahead}"
        found["bridge.skew_to"] = "baseline"
    if (not curved or rng.random() < 0.5) and not {"bridge.utilities", "bridge.stage_line"} & found.keys():
        spacing, count = int(girders.pop("spacing").split()[0]), int(girders["count"])
        changes = [rng.choice([0, 3, 6, 9]) for _ in range((count - 1) // 2)]
        changes = [*changes, *(-each for each in changes), *[0] * (count % 2 == 0)]
        girders["spacings"] = [f"{spacing + each} in" for each in rng.sample(changes, count - 1)]
    return found


def _depth(girders: Overrides) -> float:
    return float(girders["section"][5:] if "section" in girders else girders["depth"].split()[0])


def _stem_wings(rng: random.Random) -> dict[str, str]:
    wings = {"type": rng.choice(["elephant-ear", "u-back"]), "fill_slope": rng.choice(["1.5:1", "2:1"])}
    return wings | rng.choice([{}, {}, {"length": f"{rng.choice([4, 6, 8, 12])} ft"}])
