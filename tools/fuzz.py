"""Gives abutgen seeded bad input, and reports each case that it neither reads nor refuses with a remedy."""

import io
import json
import random
import re
import signal
import sys
import tempfile
import traceback
import zipfile
from collections import Counter
from collections.abc import Callable, Iterator
from contextlib import suppress
from functools import cache, partial
from pathlib import Path
from typing import Any, NamedTuple

import click
import openpyxl
from abutgen import samples  # pyright: ignore[reportMissingImports]
from abutgen.checklists.reading import notation as plan_text  # pyright: ignore[reportMissingImports]
from abutgen.generator import agencies, design_project, generate_project  # pyright: ignore[reportMissingImports]
from abutgen.generator.checking import layer_map, sign_offs  # pyright: ignore[reportMissingImports]
from abutgen.generator.project import (  # pyright: ignore[reportMissingImports]
    InputError,
    blocks,
    load_project,
    quantities,
    schema,
)
from pydantic import TypeAdapter, ValidationError
from random_bridges import Overrides, project_file
from ruamel.yaml import YAML

NUMBER = r"(?<![\w.])[0-9]+(?:\.[0-9]+)?(?:/[0-9]+)?"
NUMBERS = ("0", "-1", "1e-9", "0.001", "1e8", "1e308", "1e999", "NaN", "INF", "", "1,250", "1,25", "9" * 5000, "²", "٣")
WRONG_KINDS = (None, "", "yes", "x" * 300, "3 kip", "3 ft", "3", [], ["3 ft"], [[]], [None], {}, {"a": "b"}, "a\0b")
SIGNS = (*"0179 .,/-+:'\"#@x½°%eN\t\n{}[]&*!|>?“”‘’=;<\\", "in", "ft", "e999", "²", "٣", "1/", "0'-", ": ", "- ", " #")
WORDS = (*SIGNS, "hp", "deg", "left-ahead", "dec", "kip", "no.", "spa. @ ", "elev. ", "scale ", "abutments A", "AF0401")
CELLS = (*NUMBERS, "Total", "Count", "DC", "DW", "LL", "Abutment B", "Pier 1", "G1", "Load case", "Unit", "kN", "=A1")
TABLE = [
    ["Girder", "DC1 (kip)", "DC2 (kip)", "DW (kip)"],
    *([f"G{n}", "96.8", "24", "5.6"] for n in range(1, 6)),
    ["Total", "484", "120", "28"],
]
# Due east, then a spiral and a curve to the left.
ROAD = """<?xml version="1.0" encoding="UTF-8"?>
<LandXML version="1.2">
<Units><Imperial linearUnit="USSurveyFoot"/></Units>
<CoordinateSystem epsgCode="2284"/>
<CgPoints><CgPoint name="1">5000 2000</CgPoint></CgPoints>
<Alignments><Alignment name="Main" staStart="9900">
<CoordGeom>
<Line length="100"><Start pntRef="1"/><End>5000 2100</End></Line>
<Spiral length="200" radiusEnd="1000" radiusStart="INF" rot="ccw">
<Start>5000 2100</Start><End>5006.662 2299.800</End></Spiral>
<Curve rot="ccw" length="500" radius="1000">
<Start>5006.662 2299.800</Start><Center>6001.666 2199.967</Center><End>5176.330 2764.609</End></Curve>
</CoordGeom>
<StaEquation staInternal="9950" staBack="9950" staAhead="9960"/>
<Profile><ProfAlign name="Proposed">
<PVI>9900 994</PVI>
<ParaCurve length="200">10100 1000</ParaCurve>
<UnsymParaCurve lengthIn="50" lengthOut="80">10300 998</UnsymParaCurve>
<PVI>10700 995</PVI>
</ProfAlign></Profile>
</Alignment></Alignments>
</LandXML>
"""
OFFICE = "extends: vdot\nreinforcement: {cover: 3 in}\ndrafting:\n  layers:\n    pile: {name: P, colour: 5}\n"
LAYERS = "S-PILE: BR-PILES\nS-DOWEL: [BR-DOWELS, BR-PINS]\n"
SIGNED = "sign_offs:\n- {item: drafting.8, abutment: A, by: Me, date: 2026-12-01, reason: Seen, evidence: x}\n"
# For a part of the profile, the sample whose design uses it.
USED_BY = {
    "backwall": "full-integral-concrete",
    "full_integral": "full-integral-steel",
    "deck_extension": "deck-extension",
    **dict.fromkeys(("semi_integral", "stem"), "semi-integral-steel"),
    **dict.fromkeys(("virginia", "shafts"), "virginia"),
    **dict.fromkeys(("conventional", "spread", "concrete_piles", "utilities", "stages", "drainage"), "conventional"),
    "stub": "box-beam",
}


class Case(NamedTuple):
    about: str
    run: Callable[[], object]


class Result(NamedTuple):
    ending: str  # read, refused, fault or hang
    about: str = ""


class Hang(BaseException):
    pass


def _written(path: Path, data: str | bytes) -> Path:
    path.write_bytes(data.encode() if isinstance(data, str) else data)
    return path


def _run_of(rng: random.Random, longest: int) -> str:
    """What makes a regular expression backtrack."""
    piece = "".join(rng.choices(WORDS, k=rng.choice([1, 1, 2])))
    return piece * (longest // len(piece))


def _slipped(rng: random.Random, text: str) -> tuple[str, str]:
    """The text after a few slips, and those."""
    made = []
    for _ in range(rng.choice([1, 1, 2, 4])):
        at, line = rng.randrange(len(text) + 1), rng.choice(text.splitlines(keepends=True) or [""])
        start, numbers = text.find(line), [each.span() for each in re.finditer(NUMBER, text)] or [(0, 0)]
        (first, last), new = rng.choice(
            [
                ((at, at + rng.choice([0, 1, 9])), rng.choice(SIGNS)),
                ((at, at), _run_of(rng, rng.choice([30, 30, 60_000]))),
                ((start, start + len(line)), rng.choice(["", line * 2, line.upper(), line.lstrip()])),
                *[(rng.choice(numbers), rng.choice(NUMBERS))] * 2,
            ]
        )
        made.append(f"{text[max(first - 20, 0) : last]!r:.60} to {new!r:.40}")
        text = text[:first] + new + text[last:]
    return text, "; ".join(made)


def _saved(rng: random.Random, text: str) -> bytes:
    data = text.encode(rng.choice(["utf-8", "utf-8", "utf-8-sig", "utf-16", "cp1252"]), "replace")
    at = rng.randrange(len(data) + 1)
    return rng.choice([*[data] * 8, data[:at], data[:at] + rng.randbytes(3) + data[at:]])


def _words(rng: random.Random, longest: int) -> str:
    words = rng.choices([*WORDS, *NUMBERS[:12]], k=rng.randint(0, 8))
    words.insert(rng.randint(0, len(words)), _run_of(rng, rng.choice([0] * 8 + [90, 400, longest])))
    return "".join(words)


@cache
def _kinds() -> list[TypeAdapter[Any]]:
    return [TypeAdapter(kind) for kind in vars(quantities).values() if hasattr(kind, "__metadata__")]


def values(rng: random.Random, _folder: Path) -> Case:
    text = _words(rng, 60_000)

    def run() -> None:
        for kind in _kinds():
            with suppress(ValidationError):
                try:
                    assert not re.search(r"\b(?:nan|inf)\b", repr(kind.validate_python(text)).replace(repr(text), ""))
                except ValidationError as error:
                    assert error.errors()[0].get("ctx", {})["error"].remedy

    return Case(f"{text!r:.200}", run)


def plans(rng: random.Random, _folder: Path) -> Case:
    text, readers = _words(rng, 20_000), "length spaces angle azimuth number elevation station scale abutments"
    return Case(
        f"{text!r:.200}", lambda: [*plan_text.marks(text), *(getattr(plan_text, n)(text) for n in readers.split())]
    )


def yaml(rng: random.Random, folder: Path) -> Case:
    name = rng.choice(samples.names())
    text, slips = _slipped(rng, samples.text(name))
    return Case(f"{name}: {slips}", partial(load_project, _written(folder / "bridge.yaml", _saved(rng, text))))


def others(rng: random.Random, folder: Path) -> Case:
    read, sound = rng.choice(
        [
            (agencies.office_profile, OFFICE),
            *[(layer_map.read_layer_map, LAYERS), (sign_offs.read_sign_offs, SIGNED)] * 4,
        ]
    )
    text, slips = _slipped(rng, sound)
    return Case(f"{read.__name__}: {slips}", partial(read, _written(folder / "typed.yaml", _saved(rng, text))))


def _table(rng: random.Random) -> list[list[str]]:
    rows = [list(row) for row in (zip(*TABLE, strict=True) if rng.random() < 0.3 else TABLE)]
    for _ in range(rng.randint(0, 3)):
        rows.insert(rng.randint(0, len(rows)), rng.choices(CELLS, k=rng.randint(1, 5))) if rng.random() < 0.3 else None
        row = rng.choice(rows)
        row[rng.randrange(len(row))] = rng.choice([*CELLS, _words(rng, 500)])
    return rows


def _with_table(folder: Path, name: str, data: bytes) -> Callable[[], object]:
    keys = {"abutments.both.reactions.dead": None, "abutments.both.reactions.file": _written(folder / name, data).name}
    return partial(load_project, project_file(folder, **keys))


def csv(rng: random.Random, folder: Path) -> Case:
    text = "\n".join(map(rng.choice(",;\t").join, _table(rng)))
    text = _slipped(rng, text)[0] if rng.random() < 0.3 else text
    return Case(f"{text!r:.400}", _with_table(folder, "table.csv", _saved(rng, text)))


def xlsx(rng: random.Random, folder: Path) -> Case:
    book, sound, damaged, slips = openpyxl.Workbook(), io.BytesIO(), io.BytesIO(), ""
    for row in _table(rng):
        book.worksheets[0].append(
            [float(cell) if re.fullmatch("[0-9.]{1,9}[0-9]", cell) and cell.count(".") < 2 else cell for cell in row]
        )
    book.save(sound)
    with zipfile.ZipFile(sound) as old, zipfile.ZipFile(damaged, "w") as new:
        part = rng.choice([*old.namelist(), *["xl/worksheets/sheet1.xml"] * 12])
        for name in old.namelist():
            text = old.read(name).decode()
            if name == part:
                text, slips = _slipped(rng, text)
            new.writestr(name, text)
    return Case(f"{part}: {slips}", _with_table(folder, "table.xlsx", damaged.getvalue()))


def landxml(rng: random.Random, folder: Path) -> Case:
    text, slips = _slipped(rng, ROAD)
    _written(folder / "road.xml", _saved(rng, text))
    keys = {"roadway.alignment": None, "roadway.profile": None, "roadway.landxml": "road.xml"}
    return Case(slips, partial(load_project, project_file(folder, **keys)))


def _leaves(tree: Any, key: str = "") -> Iterator[tuple[str, Any]]:
    if isinstance(tree, dict):
        for name, inner in tree.items():
            yield from _leaves(inner, f"{key}.{name}".lstrip("."))
    else:
        yield key, tree


def _examples(kind: Any) -> dict[str, Any]:
    """Each key of the schema, with its example."""
    return {
        name: YAML(typ="base", pure=True).load(field.examples[0])
        if field.examples
        else _examples(blocks.bare(field.annotation))
        for name, field in blocks.fields_of(kind).items()
    }


@cache
def _typed(sample: str) -> dict[str, Any]:
    """The sample's own values, and examples for the keys that it lacks."""
    examples = _examples(schema.Project) | {"abutments": {"both": _examples(schema.End)}}
    return dict(_leaves(examples)) | dict(_leaves(YAML(typ="base", pure=True).load(samples.text(sample))))


def _scaled(rng: random.Random, value: Any, factors: tuple[float, ...]) -> Any:
    """With one of its numbers multiplied."""
    text = json.dumps(value, ensure_ascii=False)
    if not (found := list(re.finditer(r"(?<![0-9.+/])(?<!'-)[0-9]+(?:\.[0-9]+)?(?![0-9.]*\+)", text))):
        return value
    number = rng.choice(found)
    new = f"{float(number[0]) * rng.choice(factors):.12f}".rstrip("0").rstrip(".")
    return json.loads(text[: number.start()] + new + text[number.end() :])


def _changes(rng: random.Random, sample: str, count: int) -> Overrides:
    changes: Overrides = {}
    for key, value in rng.sample(list(_typed(sample).items()), count):
        scaled = _scaled(rng, value, (0, -1, 1e-9, 0.001, 0.1, 1 / 12, 0.4, 0.7, 1, 1.5, 3, 10, 12, 1000, 1e9))
        block = {".".join(key.split(".")[: rng.randint(1, 4)]): rng.choice(WRONG_KINDS)}
        changes |= rng.choice([*[{key: scaled}] * 5, {key: rng.choice(WRONG_KINDS)}, block])
    return changes


def _project(folder: Path, sample: str, changes: Overrides) -> Path:
    """Inner keys first, so that none is put into what is no longer a block."""
    slab = {"abutments.both.approach_slab": {"length": "20 ft"}} if any("slab." in key for key in changes) else {}
    inner_first = dict(sorted(changes.items(), key=lambda change: -change[0].count(".")))
    return project_file(folder, sample, **{key: slab[key] for key in slab.keys() - changes.keys()} | inner_first)


def keys(rng: random.Random, folder: Path) -> Case:
    changes = _changes(rng, sample := rng.choice(samples.names()), rng.choice([1, 1, 2]))
    return Case(f"{sample}: {changes!r:.400}", partial(load_project, _project(folder, sample, changes)))


def _survivor(rng: random.Random, folder: Path) -> tuple[str, Path]:
    """A few changes that the reader takes. A value out of range is moved to the limit that its remedy gives."""
    sample, wanted, changes = rng.choice(samples.names()), rng.choice([1, 2, 3, 4]), dict[str, Any]()
    numeric = [(key, value) for key, value in _typed(sample).items() if re.search("[0-9]", str(value))]
    numeric = [each for each in numeric if not each[0].startswith("project")]
    while len(changes) < wanted:
        key, value = rng.choice(numeric)
        value = rng.choice([None, *[_scaled(rng, value, (0, 1e-6, 1e-6, 0.1, 0.5, 2, 10, 1e6, 1e6))] * 9])
        for _ in range(2):
            try:
                load_project(_project(folder, sample, changes | {key: value}))
            except InputError as error:
                limits = re.match(r"Give a value from (.+?) to ([^;]+)", error.problems[0].remedy)
                value = limits[2 if "large" in error.problems[0].message else 1] if limits else value
            else:
                changes[key] = value
                break
    return f"{sample}: {changes}", _project(folder, sample, changes)


def design(rng: random.Random, folder: Path) -> Case:
    about, path = _survivor(rng, folder)
    return Case(about, lambda: json.dumps(design_project(path).results, allow_nan=False))


def generate(rng: random.Random, folder: Path) -> Case:
    about, path = _survivor(rng, folder)
    return Case(about, partial(generate_project, path, folder / "out"))


@cache
def _profile_values() -> list[tuple[str, Any]]:
    files = sorted(Path(agencies.__file__).parent.glob("vdot/*.yaml"))
    found = (
        each for file in files for each in _leaves(YAML(typ="base", pure=True).load(file.read_text(encoding="utf-8")))
    )
    return [
        (key, value)
        for key, value in found
        if re.search("[0-9]", str(value)) and not key.startswith(("notes", "draft"))
    ]


def profile(rng: random.Random, folder: Path) -> Case:
    key, value = rng.choice(_profile_values())
    tree = value = _scaled(rng, value, (0, -1, 1e-6, 0.001, 1 / 12, 1 / 12, 12, 12, 1000, 1e6))
    for name in reversed(key.split(".")):
        tree = {name: tree}
    _written(folder / "office.yaml", json.dumps(tree))
    sample = USED_BY.get(key.partition(".")[0]) or rng.choice(["full-integral-steel", "semi-integral-steel"])
    path = project_file(folder, sample, agency="office.yaml")
    return Case(f"{sample}: {key}: {value}", lambda: json.dumps(design_project(path).results, allow_nan=False))


READERS = (values, plans, yaml, others, csv, xlsx, landxml, keys)
TARGETS = {each.__name__: each for each in (*READERS, design, profile, generate)}


def _hang(*_: object) -> None:
    raise Hang


def attempt(target: str, seed: int, seconds: float = 0) -> Result:
    """`seconds` of processor time make a hang, where the system can count them."""
    with tempfile.TemporaryDirectory() as folder:
        about, timed = "", seconds and hasattr(signal, "setitimer")
        try:
            about, run = TARGETS[target](random.Random(f"{target} {seed}"), Path(folder))
            if timed:
                signal.signal(signal.SIGPROF, _hang)
                signal.setitimer(signal.ITIMER_PROF, seconds)
            run()
        except InputError as error:
            if error.problems and all(each.file and each.message and each.remedy for each in error.problems):
                return Result("refused", about)
            return Result("fault", f"{about}\n    no remedy: {error}")
        except (Exception, Hang) as error:
            frames = [
                each for each in traceback.extract_tb(error.__traceback__) if "site-packages" not in each.filename
            ]
            where = " < ".join(f"{'/'.join(Path(each.filename).parts[-2:])}:{each.lineno}" for each in frames[:-5:-1])
            return Result("hang" if isinstance(error, Hang) else "fault", f"{about}\n    {error!r:.200} at {where}")
        finally:
            if timed:
                signal.setitimer(signal.ITIMER_PROF, 0)
        return Result("read", about)


@click.command()
@click.argument("targets", nargs=-1, type=click.Choice(list(TARGETS)))
@click.option("--cases", default=200, show_default=True, help="For each target.")
@click.option("--first", default=0, show_default=True, help="The first seed.")
@click.option("--seconds", default=30.0, show_default=True, help="The processor time that counts as a hang.")
def main(targets: tuple[str, ...], cases: int, first: int, seconds: float) -> None:
    """Fuzzes TARGETS, or else all those that only read a file."""
    failed = False
    for target in targets or [each.__name__ for each in READERS]:
        endings = Counter[str]()
        for seed in range(first, first + cases):
            ending, about = attempt(target, seed, seconds)
            endings[ending] += 1
            if ending in ("fault", "hang"):
                failed = True
                click.echo(f"{target} {seed}: {ending}: {about}")
        click.echo(f"{target}: {', '.join(f'{count} {ending}' for ending, count in endings.most_common())}")
    sys.exit(failed)


if __name__ == "__main__":
    main()
