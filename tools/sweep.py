"""Generates seeded random bridges over the whole range, and reports each one that is not clean."""

import gc
import os
import subprocess
import sys
import tempfile
import time
import traceback
from collections import Counter
from collections.abc import Callable, Iterator
from concurrent.futures import ProcessPoolExecutor
from dataclasses import dataclass, field
from functools import partial
from pathlib import Path
from typing import Any

import click
from abutgen.generator import InputError, Outcome, generate_project  # pyright: ignore[reportMissingImports]
from agency_bridges import random_fhwa_bridge, random_nhdot_bridge, random_wisdot_bridge
from random_bridges import project_file, random_bridge, random_jointed_bridge, random_stem_bridge
from variations import on_a_curve, with_designed_parts, with_details

WHOLE, OFTEN = 200, 5  # a sweep of so many bridges must hold each feature so many times
FEATURES = (
    *("2 girders", "20 girders", "girders 2 ft deep", "girders 8 ft deep", "steel", "PCBT", "PCBT-29", "PCBT-93"),
    *("concrete I-shape", "square", "30 deg left-ahead", "30 deg right-ahead", "single span", "continuous"),
    *("level footing", "sloped footing", "crowned footing", "30 in wide", "36 in wide"),
    *("elephant-ear wings", "u-back wings", "alternate wings", "approach slab", "no approach slab"),
    *("A unlike B", "match lines", "baseline off the deck"),
)
STEM_FEATURES = (
    *FEATURES[:10],
    *("left-ahead", "right-ahead", "single span", "continuous", "semi-integral", "deck-extension", "over 30 deg"),
    *("level stem", "sloped stem", "elephant-ear wings", "u-back wings", "hung wings", "wings on footings"),
    *("approach slab", "no approach slab", "A unlike B", "match lines", "baseline off the deck"),
)
DETAILS = ("underdrain", "weepholes", "utility", "two stages", "treatment", "MSE wall")
FOUNDATIONS = ("steel-piles", "concrete-piles", "drilled-shafts", "spread on soil", "spread on rock")
JOINTED_FEATURES = (
    *FEATURES[:10],
    *("left-ahead", "right-ahead", "over 30 deg", "60 deg", "single span", "continuous", "conventional", "virginia"),
    *("tooth-joint", "integral-backwall form", "deck-extension form", "stem of 20 ft or more"),
    *("level stem", "sloped stem", "elephant-ear wings", "u-back wings", "hung wings", "wings on footings"),
    *("approach slab", "no approach slab", "A unlike B", "match lines", "baseline off the deck"),
)
AGENCY_FEATURES = (
    *("2 girders", "steel", "PCBT", "concrete I-shape", "square", "left-ahead", "right-ahead", "single span"),
    *("continuous", "elephant-ear wings", "u-back wings", "soil layers", "designed slab", "sleeper slab"),
    *("no approach slab", "reactions by girder", "A unlike B", "baseline off the deck"),
)
_OF_STEMS = ("flared wings", "elastomeric bearings")
NHDOT_TYPES = ("full-integral", "semi-integral", "conventional", "stub")
WISDOT_TYPES = ("a1-fixed", "a1-semi-expansion", "a3-fixed-expansion", "a3-expansion", "a5-fixed", "a5-semi-expansion")
# For each family: its bridges, and what a whole sweep must hold.
FAMILIES = {
    "integral": (random_bridge, (*FEATURES, *(each for each in DETAILS if each != "weepholes"))),
    "stems": (random_stem_bridge, (*STEM_FEATURES, *FOUNDATIONS, *DETAILS)),
    "jointed": (random_jointed_bridge, (*JOINTED_FEATURES, *FOUNDATIONS, *DETAILS)),
    "fhwa": (random_fhwa_bridge, AGENCY_FEATURES),
    "nhdot": (random_nhdot_bridge, (*AGENCY_FEATURES, *_OF_STEMS, *NHDOT_TYPES, *FOUNDATIONS)),
    "wisdot": (random_wisdot_bridge, (*AGENCY_FEATURES, *_OF_STEMS, *WISDOT_TYPES)),
}


@dataclass
class Result:
    seed: int
    refused: str = ""
    faults: list[str] = field(default_factory=list[str])  # a failed check, a failed checklist item, or the audit's
    flaws: list[str] = field(default_factory=list[str])  # of drafting
    features: set[str] = field(default_factory=set[str])
    sheets: int = 0


def _of_end(end: Any) -> set[str]:
    given = end.site.given
    found = {
        end.selection.type,
        f"{given.wings.type} wings",
        "approach slab" if given.approach_slab else "no approach slab",
        *["soil layers"] * bool(given.foundation.soil),
        *["reactions by girder"] * bool(given.reactions.exterior),
        *["designed slab"] * bool(end.slab),
        *["sleeper slab"] * bool(end.slab and end.slab.sleeper),
        *["elastomeric bearings"] * ("bearing.height" in end.calculation.values),
    }
    if end.form == "pile-cap":
        return found | {f"{end.design.layout.form} cap", f"{end.design.layout.variant.seat} seat"}
    if end.selection.type == "full-integral":
        return found | {f"{end.design.layout.footing_form} footing", f"{end.design.layout.width:g} in wide"}
    outline = end.design.outline
    form = given.joint.form + " form" * (given.joint.form != "tooth-joint")
    return found | {
        f"{outline.seating.form} stem",
        f"spread {end.design.footing.standing}" if end.design.footing.spread else given.foundation.type,
        *[form] * (end.selection.type == "virginia"),
        *["stem of 20 ft or more"] * (outline.stem_height >= 240),
        *("hung wings" if w.hung else "wings on footings" for w in outline.wings),
    }


def _features(outcome: Outcome) -> Iterator[str]:
    """Read from what was designed and drawn, not from what was asked for."""
    assert outcome._design
    ends = outcome._design.abutments
    bridge = ends[0].site.bridge
    girders = bridge.girders
    yield from (f"{girders.count} girders", f"girders {girders.depth / 12:g} ft deep")
    yield from (
        ("PCBT", girders.section) if girders.section else ["steel" if girders.type == "steel" else "concrete I-shape"]
    )
    yield f"{abs(bridge.skew):g} deg {'left' if bridge.skew > 0 else 'right'}-ahead" if bridge.skew else "square"
    yield "single span" if len(bridge.spans) == 1 else "continuous"
    yield from ["left-ahead" if bridge.skew > 0 else "right-ahead"] * bool(bridge.skew)
    yield from ["over 30 deg"] * (abs(bridge.skew) > 30)
    yield from ["60 deg"] * (abs(bridge.skew) == 60)
    layers = {entity.dxf.layer for sheet in outcome._sheets for entity in sheet.document.modelspace()}
    marks = ("S-DRAIN", "S-WEEPHOLE", "S-SLEEVE", "S-WATERSTOP", "S-CONC-TREATMENT", "S-MSE-WALL")
    yield from (name for name, layer in zip(DETAILS, marks, strict=True) if layer in layers)
    kinds = [_of_end(end) for end in ends]
    yield from kinds[0] | kinds[1]
    yield from ["A unlike B"] * (kinds[0] != kinds[1])
    yield from ["baseline off the deck"] * (abs(bridge.offset) > bridge.width / 2)
    yield from ["match lines"] * any(
        "PART" in each.figure.name for sheet in outcome._sheets for each in sheet.page.placed
    )


def _faults(outcome: Outcome) -> Iterator[str]:
    for name, end in outcome.results["abutments"].items():
        yield from (f"{name}: {check['label']} fails" for check in end["checks"] if not check["ok"])
    for item in (outcome.checklist or {})["items"]:
        if item["status"] == "fail" or "could not judge" in item["evidence"]:
            yield f"{item['abutment']}: {item['id']}: {item['evidence']}"


def bridge(seed: int, family: str, curved: bool = False, designed: bool = False) -> dict[str, Any]:
    overrides = with_details(seed, FAMILIES[family][0](seed))
    overrides = with_designed_parts(seed, overrides) if designed else overrides
    return on_a_curve(seed, overrides) if curved else overrides


def run(
    seed: int, folder: Path | None = None, audit: Path | None = None, family: str = "integral", **options: bool
) -> Result:
    """`options` are those of `bridge`."""
    gc.collect()  # the last bridge's drawings
    with tempfile.TemporaryDirectory() as scratch:
        place = (folder or Path(scratch)) / str(seed)
        place.mkdir(parents=True, exist_ok=True)
        try:
            file = project_file(place, **bridge(seed, family, **options))
            outcome = generate_project(file, place / "out", force=True)
        except InputError as error:
            return Result(seed, refused=error.problems[0].message)
        except Exception:
            return Result(seed, faults=[traceback.format_exc(limit=-3)])
        flaws = [flaw for sheet in outcome._sheets for flaw in sheet.faults]
        result = Result(seed, "", list(_faults(outcome)), flaws, set(_features(outcome)), len(outcome._sheets))
        if audit:
            audited = subprocess.run([sys.executable, audit, place / "out" / "sheets"], capture_output=True, text=True)
            said = [line for line in (audited.stdout + audited.stderr).splitlines() if not line.endswith("clean")]
            result.faults += ["audit: " + "\n".join(said)] * bool(audited.returncode)
        return result


def _results(first: int, count: int, jobs: int, each: Callable[[int], Result]) -> Iterator[Result]:
    """Goes on to further seeds until `count` bridges have not been refused."""
    with ProcessPoolExecutor(jobs, initializer=gc.set_threshold, initargs=(200_000,)) as pool:
        while count:
            batch, first = range(first, first + count), first + count
            for result in pool.map(each, batch):
                count -= not result.refused
                yield result


@click.command(help=__doc__)
@click.option("--count", default=WHOLE, show_default=True, help="How many bridges. Refused ones do not count.")
@click.option("--stems", "family", flag_value="stems", help="Semi-integral and deck-extension bridges.")
@click.option("--jointed", "family", flag_value="jointed", help="Virginia and conventional bridges.")
@click.option("--fhwa", "family", flag_value="fhwa", help="Integral bridges after the FHWA example.")
@click.option("--nhdot", "family", flag_value="nhdot", help="NHDOT's integral, semi-integral, cantilever and stub.")
@click.option("--wisdot", "family", flag_value="wisdot", help="WisDOT's types A1, A3 and A5.")
@click.option("--curved", is_flag=True, help="On curves, with uneven bays and a skew for each end.")
@click.option("--designed", is_flag=True, help="With designed slabs and bearings, soil layers and flared wings.")
@click.option("--first", default=0, show_default=True, help="The first seed.")
@click.option("--jobs", default=os.cpu_count() or 1, help="How many at once. One for each core unless given.")
@click.option(
    "--keep", "folder", type=click.Path(file_okay=False, path_type=Path), help="Keep each run in a folder here."
)
@click.option(
    "--audit",
    type=click.Path(exists=True, dir_okay=False, path_type=Path),
    help="A Python script to run on each folder of sheets. It finds a fault by exiting with a code other than 0.",
)
def main(
    count: int, first: int, jobs: int, folder: Path | None, audit: Path | None, family: str | None, **options: bool
) -> None:
    family = family or "integral"
    started, results = time.monotonic(), list[Result]()
    for result in _results(first, count, jobs, partial(run, folder=folder, audit=audit, family=family, **options)):
        results.append(result)
        state = (
            f"refused, as {result.refused}"
            if result.refused
            else "FAILED"
            if result.faults
            else f"{result.sheets} sheets"
        )
        lines = [*result.faults, *(f"flaw: {flaw}" for flaw in result.flaws)]
        click.echo("\n    ".join([f"Seed {result.seed}: {state}", *lines]))
    wanted = FAMILIES[family][1]
    seen = Counter(feature for result in results if not result.faults for feature in result.features)
    click.echo("\n".join(["", *(f"{seen[feature]:4}  {feature}" for feature in wanted), ""]))
    lists = {
        "Refused": [result.seed for result in results if result.refused],
        "Failed": [result.seed for result in results if result.faults],
        "With flaws of drafting": [result.seed for result in results if result.flaws],
        "Too rare": [feature for feature in wanted if seen[feature] < OFTEN and count >= WHOLE],
    }
    for name, found in lists.items():
        click.echo(f"{name}: {', '.join(map(str, found)) or 'none'}")
    sheets = sum(result.sheets for result in results)
    click.echo(f"{count} bridges and {sheets} sheets in {(time.monotonic() - started) / 60:.1f} minutes")
    sys.exit(1 if lists["Failed"] or lists["Too rare"] else 0)


if __name__ == "__main__":
    main()
