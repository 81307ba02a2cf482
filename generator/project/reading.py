"""From YAML to a tree. Every scalar stays text, because YAML's own typing misreads `4:12`, `0667` and `no`."""

import re
import warnings
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path
from typing import Any

from ruamel.yaml import YAML, events
from ruamel.yaml.error import YAMLError

from .decoding import read_text, tidied
from .problems import InputError, Problem, quoted
from .shielding import shielded, unshielded
from .spelling import given_twice
from .syntax import hash_problem, syntax_problem, with_plain_spaces
from .tree import Node

DEEPEST = 20
MOST_VALUES = 20_000
MOST_KEYS = 500  # in one block
LONGEST_VALUE = 10_000
_OURS = Path(__file__).parent.parent  # files here go to the fast parser, whose errors would say less
_NULL = ("null", "Null", "NULL", "~")


def read_tree(path: Path, text: str | None = None) -> tuple[Node, list[Problem]]:
    """The file's top block, and the mistakes that did not stop the reading. `text` stands for what it holds."""
    text = with_plain_spaces(read_text(path) if text is None else tidied(text, path), str(path))
    reader = _Reader(str(path), text)
    try:
        with warnings.catch_warnings(action="ignore"):
            root = reader.document()
    # The YAML library lets the last three out for a bad escape or an unknown %YAML version.
    except (YAMLError, ValueError, OverflowError, AssertionError) as error:
        raise InputError([*reader.problems, syntax_problem(error, str(path), reader.lines)]) from None
    if not isinstance(root.value, dict):
        message = "the file is empty" if root.blank else "the file has no `key: value` lines at its top level"
        remedy = "Fill it in as the documentation shows; `abutgen init` writes a project file to start from"
        raise InputError(Problem(str(path), 1, "", message, remedy))
    return root, reader.problems


class _Reader:
    def __init__(self, file: str, text: str) -> None:
        self.file = file
        self.lines = text.split("\n")
        self.events: Iterator[Any] = YAML(typ="safe", pure=not Path(file).is_relative_to(_OURS)).parse(shielded(text))
        self.problems: list[Problem] = []
        self.anchors: dict[str, tuple[Node, int]] = {}
        self.unused: dict[str, Node] = {}
        self.values = 0

    def document(self) -> Node:
        root = Node("", self.file, 1, "")
        for event in self.events:
            if isinstance(event, events.NodeEvent):
                found = self.node(event, "", event.start_mark.line + 1, 0)
                if root.blank:
                    root = found
                elif not found.blank:
                    raise self.stop(found.line, "", "a second document starts here", "Remove the `---` line above it")
        for node in self.unused.values():
            self.note(node.line, node.key, "YAML takes a word that starts with & as a label", "Put the value in quotes")
        return root

    def node(self, event: Any, key: str, line: int, depth: int) -> Node:
        self.descend(depth, line)
        if isinstance(event, events.AliasEvent):
            node = self.alias(event.anchor, key, line)
            self.descend(depth + node.depth, line)
            return node
        before = self.values
        self.count(1, line)
        if event.tag and not event.tag.startswith("tag:yaml.org,2002:str"):
            self.note(line, key, "YAML takes a value that starts with ! as a tag", "Put the value in quotes")
        if isinstance(event, events.MappingStartEvent):
            node = Node(self.block(key, depth, bool(event.flow_style)), self.file, line, key)
        elif isinstance(event, events.SequenceStartEvent):
            items = [self.node(item, key, item.start_mark.line + 1, depth + 1) for item in self.members()]
            node = Node(items, self.file, line, key)
        elif event.style:
            node = Node(self.text(event, key, line), self.file, line, key)
        else:
            value = None if event.value in _NULL else self.text(event, key, line)
            node = Node(value, self.file, line, key, self.comment_after(event) if value else "")
        if event.anchor:
            self.anchors[event.anchor] = node, self.values - before
            if isinstance(node.value, str):
                self.unused[event.anchor] = node
        return node

    def text(self, event: Any, key: str, line: int) -> str:
        if len(event.value) > LONGEST_VALUE:
            raise self.stop(line, key, f"is over {LONGEST_VALUE:,} characters long", "Shorten it, or close its quotes")
        text = unshielded(event.value, in_quotes=bool(event.style))
        return text if text.strip() else ""

    def members(self) -> Iterator[Any]:
        while not isinstance(event := next(self.events), events.CollectionEndEvent):
            yield event

    def block(self, parent: str, depth: int, in_braces: bool) -> dict[str, Node]:
        keys: dict[str, Node] = {}
        for event in self.members():
            line = event.start_mark.line + 1
            if not isinstance(event, events.ScalarEvent):
                raise self.stop(line, parent, "a list or block stands where a key should", "Check the brackets")
            if len(keys) >= MOST_KEYS:
                raise self.stop(
                    line, parent, f"the block has over {MOST_KEYS} keys", "Check that this is the right file"
                )
            name = self.text(event, parent, line).strip()
            key = f"{parent}{parent and '.'}{quoted(name, 40)[1:-1]}"
            node = replace(self.node(next(self.events), key, line, depth + 1), in_braces=in_braces)
            if node.value == "":
                node = replace(node, comment=self.comment_for_blank(event))
                # Reported now, since merging would drop the blank that the bar leaves.
                if re.match(r"#[0-9]|# +[0-9]+ *(?:@|at |$)", node.comment):
                    self.problems.append(hash_problem(node))
            if name in keys:
                self.problems.append(given_twice(replace(node, line=line, key=key), keys[name]))
            else:
                keys[name] = node
        shared = keys.pop("<<").keys if "<<" in keys and keys["<<"].keys else {}
        return shared | keys

    def alias(self, anchor: str, key: str, line: int) -> Node:
        if anchor not in self.anchors:
            self.note(line, key, "YAML takes a value that starts with * as a reference", "Put the value in quotes")
            return Node("", self.file, line, key)
        node, size = self.anchors[anchor]
        self.unused.pop(anchor, None)
        self.count(size, line)
        return node

    def comment_after(self, event: Any) -> str:
        found = re.match(r" +(#.*)", self.rest_of_line(event))
        return found[1].rstrip() if found else ""

    def comment_for_blank(self, key_event: Any) -> str:
        """The comment after the colon, or a bar that stands alone, indented, on the next line."""
        if found := re.match(r" *: +(#.*)", self.rest_of_line(key_event)):
            return found[1].rstrip()
        below = "".join(self.lines[key_event.end_mark.line + 1 : key_event.end_mark.line + 2])
        found = re.match(rf" {{{key_event.start_mark.column + 1},}}(#[0-9].*)", below)
        return found[1].rstrip() if found else ""

    def rest_of_line(self, event: Any) -> str:
        return self.lines[event.end_mark.line][event.end_mark.column :]

    def descend(self, depth: int, line: int) -> None:
        if depth > DEEPEST:
            raise self.stop(line, "", f"values are nested more than {DEEPEST} deep", "Check the brackets and indents")

    def count(self, values: int, line: int) -> None:
        self.values += values
        if self.values > MOST_VALUES:
            message = f"the file holds more than {MOST_VALUES:,} values, counting those that * repeats"
            raise self.stop(line, "", message, "Check that this is the right file")

    def note(self, line: int, key: str, message: str, remedy: str) -> None:
        self.problems.append(Problem(self.file, line, key, message, remedy))

    def stop(self, line: int, key: str, message: str, remedy: str) -> InputError:
        return InputError([*self.problems, Problem(self.file, line, key, message, remedy)])
