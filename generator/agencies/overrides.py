"""The numbers of an office's profile that lie so far from the built-in ones that they are more likely slips."""

from collections.abc import Iterator
from pathlib import Path
from typing import Any

from pydantic import BaseModel

from ...details.bar_sizes import BarCount, BarSpacing
from ..project.problems import quoted
from ..project.tree import KeyPath, Node
from ..project.usual import CHECK_IT

FAR = 4  # times


def _numbers(value: Any, path: KeyPath = ()) -> Iterator[tuple[KeyPath, float]]:
    if isinstance(value, BaseModel | dict | tuple):
        for step, inner in enumerate(value) if isinstance(value, tuple) else dict(value).items():
            yield from _numbers(inner, (*path, step))
    elif isinstance(value, BarCount | BarSpacing):
        yield path, value.count if isinstance(value, BarCount) else value.spacing
    elif isinstance(value, float) and value > 0:
        yield path, value


def _key(path: KeyPath) -> KeyPath:
    """The items of a list are compared with any of the built-in list."""
    return tuple(step for step in path if isinstance(step, str))


def unlikely_overrides(office: BaseModel, built_in: BaseModel, root: Node) -> Iterator[str]:
    """A warning for each. `root` is what `office` was read from."""
    usual: dict[KeyPath, list[float]] = {}
    for path, value in _numbers(built_in):
        usual.setdefault(_key(path), []).append(value)
    for path, value in _numbers(office):
        known = usual.get(_key(path), [value])
        for times, way in ((value / max(known), "more"), (min(known) / value, "less")):
            if times >= FAR - 1e-9 and path[0] != "drafting":
                node, key = root.nearest(path)[0], ".".join(map(str, _key(path)))
                found = f"{quoted(str(node.value))} is {times:,.3g} times {way} than the built-in value"
                yield f"{key}, in {Path(node.file).name}: {found}; {CHECK_IT}."
