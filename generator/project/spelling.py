"""Keys typed in another letter case, or with spaces or dashes, given the names that the model knows."""

import re
from collections.abc import Iterable, Mapping
from dataclasses import replace
from typing import Any, get_args, get_origin

from .blocks import bare, fields_of, type_at
from .problems import Problem
from .tree import Node


def folded(name: str) -> str:
    """What is the same in `Clear Width`, `clear-width` and `clearWidth`."""
    return re.sub(r"[\s_‐-―-]", "", name.casefold()).replace("color", "colour").replace("center", "centre")


def spelt_as(name: str, known: Iterable[str]) -> str:
    """The known name that this is a spelling of, or else itself."""
    known = list(known)
    return name if name in known else next((each for each in known if folded(each) == folded(name)), name)


def kinds_in(model: Any) -> dict[str, Any]:
    return {name: bare(field.annotation) for name, field in fields_of(model).items()}


def respelt(root: Node, kind: Any, base: Node | None = None) -> tuple[Node, list[Problem]]:
    """`kind` is a model, or the kinds under a block by name. Where any name is taken, those of `base` are known."""
    problems: list[Problem] = []

    def walk(node: Node, kind: Any, base: Node | None, typed: str, meant: str) -> Node:
        if typed != meant and f"{node.key}.".startswith(f"{typed}."):
            node = replace(node, key=meant + node.key[len(typed) :])
        if isinstance(node.value, list):
            return replace(node, value=[walk(item, type_at(kind, [0]), None, typed, meant) for item in node.value])
        if not isinstance(node.value, dict):
            return node
        free = get_origin(kind) in (dict, Mapping)
        if free:
            kinds = dict.fromkeys(base.keys if base else (), bare(get_args(kind)[-1]))
        else:
            kinds = kind if isinstance(kind, dict) else kinds_in(kind)
        keys: dict[str, Node] = {}
        for name, child in node.value.items():
            known = spelt_as(name, kinds)
            known = name if free and (known in node.value or known in keys) else known
            inner = bare(get_args(kind)[-1]) if free else kinds.get(known)
            paths = (f"{typed}{typed and '.'}{name}", f"{meant}{meant and '.'}{known}")
            child = walk(child, inner, base and base.child(known), *paths)
            if keys.setdefault(known, child) is not child:
                problems.append(given_twice(child, keys[known]))
        return replace(node, value=keys)

    return walk(root, kind, base, "", ""), problems


def given_twice(second: Node, first: Node) -> Problem:
    return second.problem((), f"is given twice, here and on line {first.line}", "Keep one of the two")
