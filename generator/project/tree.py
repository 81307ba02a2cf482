"""What was typed, as a tree of text that remembers where each value came from."""

import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Any

from .problems import Problem

KeyPath = tuple[str | int, ...]


@dataclass(frozen=True)
class Node:
    """A value and the place of its key. The value is "" when left blank, and None when typed as `null`."""

    value: "str | dict[str, Node] | list[Node] | None"
    file: str
    line: int
    key: str
    comment: str = ""
    """The comment that ends an unquoted value, which may be a part of it that YAML has cut off."""
    in_braces: bool = False

    @property
    def blank(self) -> bool:
        return self.value is None or self.value == ""

    @property
    def keys(self) -> "dict[str, Node]":
        return self.value if isinstance(self.value, dict) else {}

    @property
    def depth(self) -> int:
        inner = self.value if isinstance(self.value, list) else self.keys.values()
        return max((node.depth + 1 for node in inner), default=0)

    def plain(self) -> Any:
        """Dicts, lists and strings, with None for a blank."""
        if isinstance(self.value, dict):
            return {key: node.plain() for key, node in self.value.items()}
        if isinstance(self.value, list):
            return [node.plain() for node in self.value]
        return self.value or None

    def child(self, step: str | int) -> "Node | None":
        if isinstance(self.value, list):
            return self.value[int(step)] if str(step).isdecimal() and int(step) < len(self.value) else None
        return self.keys.get(str(step))

    def nearest(self, path: Sequence[str | int]) -> "tuple[Node, bool]":
        """The node at `path` or else its closest ancestor, and whether it is the one asked for."""
        node = self
        for step in path:
            if (child := node.child(step)) is None:
                return node, False
            node = child
        return node, True

    def leaves(self, path: KeyPath = ()) -> "Iterator[tuple[KeyPath, Node]]":
        if isinstance(self.value, dict | list):
            for step, node in self.value.items() if isinstance(self.value, dict) else enumerate(self.value):
                yield from node.leaves((*path, step))
        else:
            yield path, self

    def problem(self, path: Sequence[str | int], message: str, remedy: str) -> Problem:
        node, exact = self.nearest(path)
        key = node.key if exact else ".".join(step for step in path if isinstance(step, str))
        names = key.split(".")  # they differ from the path where `both` stands for an end
        typed = len(names) == sum(isinstance(step, str) for step in path)
        place = tuple(names.pop(0) if isinstance(step, str) else step for step in path) if typed else ()
        return Problem(node.file, node.line, key, message, remedy, place)


def split_key(key: str) -> KeyPath:
    """`roadway.profile.0.station` or `roadway.profile[0].station` as a path. Items of a list count from 0."""
    return tuple(int(step) if step.isdecimal() and len(step) < 9 else step for step in re.findall(r"[^.\[\]]+", key))


def merge(base: Node, over: Node, replaces: Callable[[Node, Node], bool] = lambda _base, _over: False) -> Node:
    """`over` laid on `base`, key by key. Lists are replaced whole, as is any inner block for which `replaces` holds."""
    if over.value == "":
        return base
    if not (isinstance(base.value, dict) and isinstance(over.value, dict)):
        return over
    keys = dict(base.value)
    for key, node in over.value.items():
        keys[key] = node if key not in keys or replaces(keys[key], node) else merge(keys[key], node, replaces)
    return replace(over, value=keys)
