"""Any typed file, read into a model that can still point at the line each value came from."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from pathlib import Path
from typing import Generic, TypeVar

from pydantic import BaseModel, ValidationError

from .explaining import cut_text, explain
from .problems import InputError, Problem
from .reading import read_tree
from .spelling import respelt
from .tree import Node, merge, split_key

T = TypeVar("T", bound=BaseModel)


@dataclass(frozen=True)
class Document(Generic[T]):
    value: T
    root: Node = field(repr=False)

    def problem(self, key: str, message: str, remedy: str) -> Problem:
        """A problem at the line of the dotted `key`, or of its nearest parent if it was not typed."""
        return self.root.problem(split_key(key), message, remedy)

    def given(self, key: str) -> bool:
        """Whether a value was typed for the dotted `key`."""
        node, exact = self.root.nearest(split_key(key))
        return exact and not node.blank


def load_document(model_cls: type[T], *paths: str | Path) -> Document[T]:
    """Read `paths` as one `model_cls`, each file overriding those before it key by key. Raises `InputError`."""
    root, unread = None, list[Problem]()
    for path in paths:
        typed, problems = read_tree(Path(path))
        typed, repeated = respelt(typed, model_cls, root)
        root = merge(root, typed) if root else typed
        unread += problems + repeated
    assert root
    value, invalid = validate(model_cls, root)
    found = in_order(unread, invalid)
    if value is None or found:
        raise InputError(found)
    return Document(value, root)


def validate(model: type[T], root: Node) -> tuple[T | None, list[Problem]]:
    problems = list(cut_text(model, root))
    try:
        return model.model_validate(root.plain()), problems
    except ValidationError as failure:
        return None, problems + explain(failure, model, root)


def sound_part(model: type[T], root: Node, *path: str) -> T | None:
    """The block at `path`, or None if it is missing or has a mistake."""
    node, exact = root.nearest(path)
    try:
        return model.model_validate(node.plain()) if exact else None
    except ValidationError:
        return None


def in_order(of_reading: list[Problem], later: Iterable[Problem]) -> list[Problem]:
    """Problems by file and line. A key that could not be read is not blamed again for what follows from that."""
    blamed = {(problem.file, problem.line, problem.key) for problem in of_reading}
    fresh = [problem for problem in later if (problem.file, problem.line, problem.key) not in blamed]
    return sorted(of_reading + fresh, key=lambda problem: (problem.file, problem.line or 0))
