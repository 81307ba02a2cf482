"""What can be laid over any random bridge: general details, parts to be designed, and a curve."""

import copy
import math
import random

from random_bridges import FOUNDATIONS, Overrides, depth_of, random_foundation, random_slab, random_soil


def with_details(seed: int, overrides: Overrides) -> Overrides:
    """Now and then a stream below, stages, a utility, a treatment or an MSE wall; and other foundations under stems."""
    rng, girders, found = random.Random(f"details {seed}"), overrides["bridge.girders"], copy.deepcopy(overrides)
    count, spacing, depth = int(girders["count"]), int(girders["spacing"].split()[0]), depth_of(girders)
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
            found[f"{key}.foundation"] = random_foundation(
                rng, rng.choice(FOUNDATIONS[1:] if light else FOUNDATIONS[2:3])
            )
            found[f"{key}.foundation"].pop("fixity_depth", None)
        if found[f"{key}.foundation"].get("type") == "spread" and (count - 1) * spacing < 300:
            found[f"{key}.foundation"] = random_foundation(rng, "drilled-shafts")  # two wings' heels would meet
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
        found[f"{key}.approach_slab"] = random_slab(rng, on_a_stem=True)
        if on_a_stem and rng.random() < 0.7:
            found[f"{key}.bearings"] = {"type": "elastomeric"}
        if on_a_stem and float(found["bridge.skew"].split()[0]) <= 30 and rng.random() < 0.25:
            found[f"{key}.wings"] = {"type": "flared", "fill_slope": "2:1"}
        if not on_a_stem and "fixity_depth" in foundation and rng.random() < 0.7:
            del foundation["fixity_depth"], foundation["thermal_moment"]
            foundation["soil"] = random_soil(rng, loose=True)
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
