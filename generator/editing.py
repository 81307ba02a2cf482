"""A project file as text that a program can change, with its comments and its layout kept."""

import copy
import re
from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache
from pathlib import Path
from typing import Any, Self

from .. import samples
from .output import drafted
from .project import InputError, Problem
from .project.deck import deck_shape
from .project.decoding import encoded_like, read_text, tidied
from .project.loader import typed_tree
from .project.problems import one_of
from .project.schema import is_profile_file
from .project.spelling import folded
from .project.splicing import Splicer
from .project.starter import starter
from .project.tree import KeyPath, Node

_LANDXML = ("roadway", "landxml")


@lru_cache(maxsize=4)  # each edit reads what the last one left
def _tree(name: str, text: str) -> Node:
    return typed_tree(Path(name), text)[0]


def _neat(value: Any) -> Any:
    """Text on one line, or None for a blank."""
    if isinstance(value, dict):
        return {key: each for key, each in zip(value, map(_neat, value.values()), strict=True) if each is not None}
    if isinstance(value, list | tuple):
        return [each for each in map(_neat, value) if each is not None]
    return None if value is None else " ".join(str(value).replace("\u200b", "").split()) or None


def _at(values: Any, path: KeyPath) -> Any:
    for step in path:
        if isinstance(values, list) and isinstance(step, int) and 0 <= step < len(values):
            values = values[step]
        else:
            values = values.get(step) if isinstance(values, dict) else None
    return values


def _in_full(values: Any) -> Any:
    """`landxml: road.xml` is short for a block."""
    file = _at(values, _LANDXML)
    return _with(values, _LANDXML, {"file": file}) if isinstance(file, str) else values


def _with(values: Any, path: KeyPath, value: Any) -> Any:
    """A copy. None removes."""
    if not path:
        return value
    step, inner = path[0], _with(_at(values, path[:1]), path[1:], value)
    if isinstance(step, int):
        items = values if isinstance(values, list) else []
        return [*items[:step], *[inner] * (inner is not None), *items[step + 1 :]]
    keys = copy.copy(values) if isinstance(values, dict) else {}
    keys[step] = inner
    return {key: each for key, each in keys.items() if key != step or inner is not None}


@dataclass(frozen=True)
class ProjectText:
    """What a project file holds. `name` is what messages call it. Each method may raise InputError."""

    text: str
    name: str = "bridge.yaml"

    @classmethod
    def read(cls, file: str | Path) -> Self:
        return cls(read_text(Path(file)), str(file))

    @classmethod
    def sample(cls, sample: str) -> Self:
        """With each key explained, as `abutgen init` writes it."""
        if (name := sample.removesuffix(".yaml")) not in samples.names():
            raise InputError(Problem(sample, None, "", "there is no such sample", f"Use {one_of(samples.names())}"))
        return cls(starter(name))

    def values(self) -> dict[str, Any]:
        """Dicts, lists and text, as typed. They are not yet checked against the schema."""
        return _in_full(_tree(self.name, self.text).plain())

    def origin(self) -> "ProjectText | None":
        """The sample that it was started from, if it still has that sample's opening remark."""
        found = (name for name in samples.names() if samples.text(name).partition("\n")[0] + "\n" in self.text)
        return next((ProjectText(samples.text(name), name) for name in found), None)

    def deck(self) -> dict[str, Any]:
        """Its skews, cross slopes, width, offset, spans and girders: each that can be read, whatever else cannot."""
        return deck_shape(_tree(self.name, self.text))

    def files(self) -> dict[KeyPath, str]:
        """The other files that it names, from its own folder: a profile, a LandXML file, tables of reactions."""
        leaves = ((path, node.value) for path, node in _tree(self.name, self.text).leaves())
        return {
            path: name
            for path, name in leaves
            if name and isinstance(name, str)
            if folded(str(path[-1])) in ("file", "landxml") or (path == ("agency",) and is_profile_file(name.strip()))
        }

    def with_value(self, path: Sequence[str | int], value: Any) -> Self:
        """`path` is as `("roadway", "profile", 0, "station")`. None removes the key, and any block that it empties."""
        path, value, before = tuple(path), _neat(value), self.values()
        if not path or not isinstance(path[0], str):
            raise self._refusal(path, "no key is named", "Name a key")
        blank = isinstance(block := _at(before, path[:-1]), dict) and path[-1] in block and value is None
        if _at(before, path) == value and not blank:
            return self
        while value is None and path[1:] and isinstance(path[-2], str) and len(_at(before, path[:-1])) == 1:
            path = path[:-1]
        after, splicer = _in_full(_with(before, path, value)), Splicer(tidied(self.text, Path(self.name)))
        reach = path[: splicer.reach(path)]
        gone = value is None and reach == path
        changed = type(self)(splicer.remove(path) if gone else splicer.set(reach, _at(after, reach)), self.name)
        try:
            found = changed.values()
        except InputError:
            found = None
        # Where a reference repeats what was changed, that changes too.
        within = path[: len(path) - gone] if re.search(r"[\s\[{,]\*\w", self.text) else ()
        if found is None or _at(found, within) != _at(after, within):
            raise self._refusal(
                path, "it cannot be changed here without changing something else", "Edit the file's text"
            )
        return changed

    def _refusal(self, path: KeyPath, message: str, remedy: str) -> InputError:
        key = ".".join(step for step in path if isinstance(step, str))
        return InputError(Problem(self.name, None, key, message, remedy, path))

    def save(self, file: str | Path) -> None:
        """Whole or not at all. A file that is there keeps its line ends and any byte-order mark."""
        path, text = Path(file), tidied(self.text, Path(file))
        with drafted(path, "save it under another name") as draft:
            draft.write_bytes(encoded_like(text, path.read_bytes() if path.exists() else b""))
