"""Puts the sums of each end's table into the typed tree, as if they had been typed there."""

import os
from dataclasses import replace
from functools import cache
from pathlib import Path
from typing import NamedTuple

from pydantic import ValidationError

from .. import notation
from ..abutment_keys import ReactionFile
from ..blocks import fields_of
from ..problems import BadValue, InputError, Problem, one_of, quoted
from ..tree import Node, split_key
from .grids import read_grids
from .headings import ELSEWHERE, LOADS, PERMANENT
from .layout import entries
from .summing import GirderReactions, summed

_NEEDED = {"dead": "", "truck": "57.95 kip", "lane": "21 kip"}
_MOST_LISTED = 5
_STAND_IN = "1 kip"  # for a key that has been reported already, so that it is not also said to be missing


class WithFiles(NamedTuple):
    root: Node
    tables: dict[str, GirderReactions]
    problems: list[Problem]
    warnings: list[str]


def with_reaction_files(root: Node, folder: Path) -> WithFiles:
    """`root` has its ends merged. `folder` is that of the project file."""
    tables, problems, warnings = dict[str, GirderReactions](), list[Problem](), list[str]()
    reader = _Reader(folder, _girder_count(root))
    for end in ("A", "B"):
        path = ("abutments", end, "reactions")
        node, exact = root.nearest(path)
        if not exact or not node.keys.keys() & fields_of(ReactionFile).keys():
            continue
        file = node.keys.get("file")
        if file is None or file.blank:
            stray = (each for key, each in node.keys.items() if key in fields_of(ReactionFile) and not each.blank)
            problems += (_at(each, "has no `file` beside it", "Add `file`, or remove it") for each in stray if not file)
            continue
        keys = {key: replace(file, value=_STAND_IN) for key in _NEEDED if not _typed(node, key)}
        try:
            given = ReactionFile.model_validate({key: node.plain().get(key) for key in fields_of(ReactionFile)})
            keys, tables[end] = _governing(node, file, reader.table(given, file, end))
            warnings += (f"{tables[end].source}: {warning}." for warning in tables[end].warnings)
        except InputError as error:
            problems += error.problems
        except ValidationError:
            pass  # it is reported with the other keys' mistakes
        root = _with(root, path, replace(node, value=node.keys | keys))
    return WithFiles(root, tables, problems, warnings)


def _at(node: Node, message: str, remedy: str) -> Problem:
    return node.problem((), message, remedy)


def _typed(node: Node, key: str) -> Node | None:
    return each if (each := node.child(key)) and not each.blank else None


def _with(node: Node, path: tuple[str, ...], new: Node) -> Node:
    return replace(node, value=node.keys | {path[0]: _with(node.keys[path[0]], path[1:], new)}) if path else new


def _girder_count(root: Node) -> int | None:
    node, exact = root.nearest(("bridge", "girders", "count"))
    try:
        return notation.count(node.value) if exact and isinstance(node.value, str) else None
    except BadValue:
        return None


def _governing(node: Node, file: Node, table: GirderReactions) -> tuple[dict[str, Node], GirderReactions]:
    """The keys that the table gives. What stands under `A` or `B` overrides what stands under `both`."""
    keys, problems, warnings = dict[str, Node](), list[Problem](), list(table.warnings)
    for key, total in table.totals.items():
        typed = _typed(node, key)
        shared = ["both" in split_key(each.key.lower()) for each in (file, typed or file)]
        if typed and shared[0] == shared[1]:
            problems.append(_at(typed, f"is also given by {table.source}, as {total:g} kip", "Keep one of the two"))
        elif typed and shared[0]:
            warnings.append(f"its {total:g} kip is not used, because {typed.key} is typed")
        else:
            name = f"{file.key.removesuffix('file')}{key} (from {table.source})"
            keys[key] = Node(f"{total:.12g} kip", file.file, file.line, name)
    for key, example in _NEEDED.items():
        if key not in table.totals and not _typed(node, key):
            message = f"{quoted(str(file.value))} does not give `{key}`: live load on girders is never summed"
            remedy = f"Add `{key}: {example}` beside `file`, with your reaction for one whole lane, without impact"
            problems.append(_at(file, message, remedy))
    if problems:
        raise InputError(problems)
    return keys, replace(table, warnings=tuple(warnings))


class _Reader:
    def __init__(self, folder: Path, count: int | None) -> None:
        self.folder, self.count = folder, count
        self.grids = cache(read_grids)

    def path(self, name: str, node: Node) -> Path:
        path = self.folder / name.replace("\\", "/")
        if not os.path.isfile(path):
            near = [name + suffix for suffix in (".xlsx", ".csv", ".txt") if os.path.isfile(f"{path}{suffix}")]
            remedy = f"Did you mean {quoted(near[0])}?" if near else "Give its path from the project file's folder"
            raise InputError(_at(node, f"there is no file {quoted(name, 260)}", remedy))
        return path

    def table(self, given: ReactionFile, node: Node, end: str) -> GirderReactions:
        """From the one sheet that has reactions for this end."""
        path = self.path(given.file or "", node)
        grids = self.grids(path, given.sheet)
        read = {name: entries(name, rows) for name, rows in grids.items()}
        found = {name: own for name, (own, _) in read.items() if any(each.load.kind in LOADS for each in own)}
        if not found:
            remedy = "Head the columns like Girder, DC (kip), DW (kip), with a row for each girder; or the reverse"
            raise InputError(Problem(str(path), None, "", "no table of girder reactions is found in it", remedy))
        named = {each.terms.end: each for own in found.values() for each in own if each.cell.text}
        if odd := [name for name in named if name not in (None, "A", "B", "AB", ELSEWHERE)]:
            message, remedy = f"{quoted(odd[0] or '')} is neither Abutment A nor B", "Label it A, B or like Pier 1"
            raise InputError(named[odd[0]].cell.problem(message, remedy))
        ours = {name: [each for each in own if each.terms.end in (None, end, "AB")] for name, own in found.items()}
        sheets = [name for name, own in ours.items() if any(each.load.kind in PERMANENT for each in own)]
        sheets = sheets or [name for name, own in ours.items() if own]
        if not sheets:
            remedy = f"Add them, or give `{end}` its own `reactions`; if the ends are alike, title it Abutments A and B"
            raise InputError(Problem(str(path), None, "", f"it has no reactions for Abutment {end}", remedy))
        if sheets[1:]:
            message = f"several sheets of {quoted(path.name)} could be the one meant"
            remedy = f"Add `sheet` with {one_of(map(quoted, sheets))}; or name two of them Abutment A and Abutment B"
            raise InputError(_at(node, message, remedy))
        sheet = sheets[0]
        table = summed(f"{given.file}{sheet and f', sheet {sheet}'}", ours[sheet], given, self.count)
        above = [row[min(row)] for row in read[sheet][1]]
        listed = ", ".join(f"{quoted(cell.text)} in row {cell.row}" for cell in above[:_MOST_LISTED])
        more = ", and more" * (len(above) > _MOST_LISTED)
        warnings = [f"figures outside the table are not used: {listed}{more}"] if above else []
        if unread := [name for name, rows in grids.items() if rows and name != sheet and ours.get(name, True)]:
            warnings.append(
                f"other sheets are not used: {', '.join(map(quoted, unread))}. Give `sheet` if that is right"
            )
        notes = ["reactions at piers are left out"] * (ELSEWHERE in named)
        return replace(table, notes=(*table.notes, *notes), warnings=(*table.warnings, *warnings))
