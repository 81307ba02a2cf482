"""Seeded random bridges within the limits of FHWA, NHDOT and WisDOT."""

import random

from random_bridges import FOUNDATIONS, Overrides, depth_of, random_bridge, random_foundation, random_slab, random_soil


def _within(rng: random.Random, deepest: float, longest: tuple[int, int], widest: float, skew: float) -> Overrides:
    """The first `random_bridge` drawn that fits, at a new skew up to `skew`. `longest` is of steel, and of concrete."""
    while True:
        found = random_bridge(rng.randrange(1_000_000))
        girders, spans = found["bridge.girders"], [int(span.split()[0]) for span in found["bridge.spans"]]
        width = int(found["bridge.width"].split()[0]) / 12
        fits = depth_of(girders) <= deepest and width <= widest and max(spans) <= 150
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


def _on_caps(rng: random.Random, found: Overrides, kind: str, wings: list[str]) -> Overrides:
    """One row of steel piles at each end, which the deck bends unless the type is WisDOT's."""
    usual, by_girder = rng.choice(wings), rng.random() < 0.3
    for key in ("abutments.A", "abutments.B"):
        foundation = found[f"{key}.foundation"] | {"type": "steel-piles"}
        analysed, rigid = rng.random() < 0.5, kind == "full-integral"
        if analysed or not rigid or found["agency"] == "fhwa":
            del foundation["fixity_depth"], foundation["thermal_moment"]
        if analysed:
            foundation |= {"soil": random_soil(rng, loose=rigid), **({} if rigid else {"head_depth": "2.5 ft"})}
        elif not rigid:
            foundation["lateral_resistance"] = f"{rng.randint(20, 35)} kip"
        wing = {"type": rng.choice([usual, usual, rng.choice(wings)]), "fill_slope": rng.choice(["1.5:1", "2:1"])}
        wing |= rng.choice([{}, {"length": f"{rng.choice([6, 8, 10])} ft"}])
        if rigid and wing["type"] == "flared":  # which take passive pressure
            wing["length"] = "6 ft" if depth_of(found["bridge.girders"]) > 48 else "8 ft"
        found |= {f"{key}.type": kind, f"{key}.foundation": foundation, f"{key}.wings": wing}
        found[f"{key}.approach_slab"] = random_slab(rng)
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
        tall = (height or 0) + depth_of(found["bridge.girders"]) / 12 > 18
        allowed = ("steel-piles",) if piles else ("drilled-shafts", "rock") if tall else FOUNDATIONS
        foundation = random_foundation(rng, rng.choice(allowed))
        if "pile" in foundation and rng.random() < 0.4:
            del foundation["lateral_resistance"]
            foundation |= {"soil": random_soil(rng, loose=False), "head_depth": "4 ft"}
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
            f"{key}.approach_slab": random_slab(rng, on_a_stem=True),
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
