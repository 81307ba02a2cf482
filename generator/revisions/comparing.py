"""Compares two output folders."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from pathlib import Path

from ...checklists import DrawingError
from ...checklists.files import open_drawings
from ...checklists.reading.layers import LayerNames
from ...checklists.reading.office import Office
from ...checklists.reading.sheets import Sheet
from ...checklists.review import read_set
from ..agencies import office_profile
from ..drawings import conventions
from ..project import InputError, Problem
from . import bars, design, piles
from .changes import TOPICS, Change, Comparison
from .folders import Run, read_run
from .sheets import sheet_changes


def compare(old: Path, new: Path, profile: Path | None) -> Comparison:
    runs = was, now = read_run(old), read_run(new)
    drafting = office_profile(profile).drafting if profile else None
    layers = {key: layer.name for key, layer in drafting.layers.items()} if drafting else {}
    same = [name for name, digest in now.sheets.items() if was.sheets.get(name) == digest]
    before, after = (_sheets(run, same, layers, drafting and conventions(drafting)) for run in runs)
    retyped = {end for end in now.ends if was.ends[end].type != now.ends[end].type}
    by_end, marks = dict[str, list[Change]](), dict[str, dict[str, str]]()
    for end, a, b in ((end, was.ends[end], now.ends[end]) for end in now.ends):
        points = piles.points(before, end), piles.points(after, end)
        pairs = bars.matched(was.bars, now.bars, end)
        marks[end] = {x.mark: y.mark for x, y in pairs if x and y and x.facts["size"] == y.facts["size"]}
        by_end[end] = [
            *design.sizes(a, b),
            *design.elevations(a, b, piles.levels(*points)),
            *piles.piles(was, now, end, *points),
            *bars.bars(pairs, in_brief=end in retyped),
            *design.checks(a, b),
            *design.checklist(*([item for item in run.checklist if item.abutment == end] for run in runs)),
            *design.warnings(a, b),
        ]
    changes = [
        *_merged(by_end),
        *design.quantities(was.quantities, now.quantities),
        *design.checklist(*([item for item in run.checklist if item.abutment not in run.ends] for run in runs)),
    ]
    sheets = tuple(sheet_changes(before, after, marks, retyped))
    changes = sorted(changes, key=lambda change: TOPICS.index(change.topic)) if changes or sheets else _rest(was, now)
    changed = {each.new.file.partition(" (")[0] for each in sheets if each.new}  # a layout's name may follow
    names = tuple(
        name for path in now.sheets if (name := path.removeprefix("sheets/")).partition(" (")[0] not in changed
    )
    return Comparison(tuple(changes), sheets, names, (*was.by_hand("old"), *now.by_hand("new")))


def _sheets(run: Run, same: list[str], layers: LayerNames, office: Office | None) -> list[Sheet]:
    """Those that are not the same, byte for byte, in both runs."""
    paths = [run.folder / name for name in run.sheets if name not in same]
    try:
        return read_set(open_drawings(paths), layers, office) if paths else []
    except DrawingError as error:
        raise InputError(Problem(error.file, None, "", error.message, error.remedy)) from None


def _merged(by_end: Mapping[str, list[Change]]) -> Iterator[Change]:
    """What is the same at both abutments is said once."""
    for end, changes in by_end.items():
        for change in changes:
            ends = tuple(name for name in by_end if name == end or change in by_end[name])
            if end == ends[0]:
                yield replace(change, abutments=ends)


def _rest(old: Run, new: Run) -> list[Change]:
    """So that `Nothing changed` is never said of runs that differ in something too small to list."""
    names = [name for name, digest in new.written.items() if old.written.get(name, digest) != digest]
    if not names and old.ends != new.ends:
        names = ["results.json"]
    text = f"No size, bar, quantity, ratio or sheet changed, but these files differ: {', '.join(names)}"
    return [Change("other", text, names, names)] if names else []
