"""Changes one value in YAML text, and leaves the rest as it was typed. No comment is lost."""

import json
import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any

from ruamel.yaml import YAML, events

from .shielding import shielded
from .spelling import folded
from .syntax import with_plain_spaces
from .tree import KeyPath

_PLAIN = re.compile(r"(?!(?:null|Null|NULL)$)[-+.]?[^\W_](?:[\w .'\"°%/@()+-]|:(?=\w)|(?<=\S)#)*")
_UNWRITABLE = "[\x7f-\x9f\u2028\u2029\ud800-\udfff\ufeff\ufffe\uffff]"


@dataclass
class _Entry:
    """A key and its value, or an item of a list. `start` is at the key or the dash, and `colon` just after it."""

    name: str | int
    start: int
    colon: int
    first: int = 0  # of the value
    end: int = 0
    holds: type | None = None  # dict or list
    braced: bool = False
    entries: "list[_Entry]" = field(default_factory=list)

    def find(self, step: str | int) -> "_Entry | None":
        return next((each for each in self.entries if folded(str(each.name)) == folded(str(step))), None)


class Splicer:
    """For text that `read_tree` accepts. Each change returns the new text."""

    def __init__(self, text: str) -> None:
        self.text = text.replace("\u200b", "")
        self._read = shielded(with_plain_spaces(self.text, ""))
        self._scalars: list[tuple[int, int]] = []
        self._events: Iterator[Any] = YAML(typ="safe", pure=True).parse(self._read)
        first = next(event for event in self._events if isinstance(event, events.MappingStartEvent))
        self._root = self._filled(_Entry("", 0, 0), first)
        self._json = self._root.braced

    def _filled(self, entry: _Entry, event: Any) -> _Entry:
        start, end = event.start_mark.index, event.end_mark.index
        if isinstance(event, events.CollectionStartEvent):
            entry.holds = dict if isinstance(event, events.MappingStartEvent) else list
            entry.braced = bool(event.flow_style)
            entry.first = end - 1 if entry.braced else start
            while not isinstance(inner := next(self._events), events.CollectionEndEvent):
                entry.entries.append(self._member(entry, inner))
            entry.end = inner.end_mark.index if entry.braced else entry.entries[-1].end
        elif isinstance(event, events.ScalarEvent) and not (event.value or event.style):
            entry.first = entry.end = entry.colon
        else:
            label = re.match(r"&\S+\s+", self._read[start:end])
            entry.first, entry.end = start + (label.end() if label else 0), len(self._read[:end].rstrip())
            self._scalars.append((entry.first, entry.end))
        return entry

    def _member(self, parent: _Entry, event: Any) -> _Entry:
        start, end = event.start_mark.index, event.end_mark.index
        if parent.holds is list:
            dash = start if parent.braced else self._read.rindex("-", 0, start)
            return self._filled(_Entry(len(parent.entries), dash, dash + (not parent.braced)), event)
        self._scalars.append((start, end))
        colon = re.match(r"\s*:", self._read[end:])
        return self._filled(_Entry(event.value, start, end + (colon.end() if colon else 0)), next(self._events))

    def reach(self, path: KeyPath) -> int:
        """How many steps of it are typed out here, and not by way of a reference or a short form."""
        entry = self._root
        for index, step in enumerate(path):
            if entry.holds is not (list if isinstance(step, int) else dict):
                return index
            if not (entry := entry.find(step)):
                return index + 1
        return len(path)

    def _at(self, path: KeyPath) -> tuple[_Entry, _Entry | None]:
        parent = self._root
        for step in path[:-1]:
            parent = parent.find(step)
            assert parent
        return parent, parent.find(path[-1])

    def _line_start(self, index: int) -> int:
        return self.text.rfind("\n", 0, index) + 1

    def _line_end(self, index: int) -> int:
        return (self.text + "\n").index("\n", index)

    def _column(self, entry: _Entry) -> int:
        return entry.start - self._line_start(entry.start)

    def _starts_line(self, entry: _Entry) -> bool:
        return not self.text[self._line_start(entry.start) : entry.start].strip()

    def _typed(self, value: Any) -> str:
        if isinstance(value, dict):
            return "{" + ", ".join(f"{self._typed(key)}: {self._typed(each)}" for key, each in value.items()) + "}"
        if isinstance(value, list):
            return "[" + ", ".join(map(self._typed, value)) + "]"
        plain = value and not self._json and _PLAIN.fullmatch(value)
        quoted = json.dumps(value, ensure_ascii=False)
        return value if plain else re.sub(_UNWRITABLE, lambda found: f"\\u{ord(found[0]):04x}", quoted)

    def _whole(self, parent: _Entry, name: str | int, value: Any) -> str:
        """An entry, from its key or its dash on."""
        if parent.holds is list:
            return "- " * (not parent.braced) + self._typed(value)
        if not parent.braced and isinstance(value, list) and any(isinstance(each, dict) for each in value):
            indent = " " * self._column(parent.entries[0])
            return f"{self._typed(name)}:" + "".join(f"\n{indent}  - {self._typed(each)}" for each in value)
        return f"{self._typed(name)}: {self._typed(value)}"

    def _spliced(self, start: int, end: int, new: str) -> str:
        """Comments in what is cut out move to lines of their own, above."""
        bare = list(self._read[start:end])
        for first, last in self._scalars:
            for index in range(max(first, start), min(last, end)):
                bare[index - start] = "x"
        found = (each.span() for each in re.finditer(r"(?<!\S)#.*", "".join(bare)))
        line = self._line_start(start)
        indent = " " * (len(self.text[line:]) - len(self.text[line:].lstrip(" ")))
        kept = "".join(f"{indent}{self.text[start + first : start + last]}\n" for first, last in found)
        return self.text[:line] + kept + self.text[line:start] + new + self.text[end:]

    def set(self, path: KeyPath, value: Any) -> str:
        parent, entry = self._at(path)
        if not entry:
            return self._added(parent, path[-1], value)
        if entry.holds and not entry.braced:
            return self._spliced(entry.start, self._line_end(entry.end), self._whole(parent, entry.name, value))
        new, end = " " * (entry.first == entry.end) + self._typed(value), entry.end
        if gap := re.match(r" {2,}(?=#)", self.text[end:]):  # the comment keeps its column
            end += gap.end()
            new = f"{new}  ".ljust(end - entry.first)
        return self._spliced(entry.first, end, new)

    def _added(self, parent: _Entry, name: str | int, value: Any) -> str:
        new = self._whole(parent, name, value)
        if not parent.entries:
            return self._spliced(parent.first + 1, parent.first + 1, new)
        last = parent.entries[-1]
        indent = " " * self._column(last)
        if parent.braced:
            own_line = self._starts_line(last) or (
                last.holds is dict and parent.holds is list
            )  # for errors to tell apart
            return self._spliced(last.end, last.end, (f",\n{indent}" if own_line else ", ") + new)
        at = self._line_end(last.end)
        deeper, level = (re.match(rf"(?:\n{indent}{more}#.*)*", self.text[at:]) for more in (" +", " *"))
        assert deeper and level
        offered = re.compile(rf"\n{indent}# {re.escape(str(name))}:").search(self.text, parent.first, at + level.end())
        at = offered.start() if offered else at + deeper.end()
        return self._spliced(at, at, f"\n{indent}{new}")

    def remove(self, path: KeyPath) -> str:
        parent, entry = self._at(path)
        if not entry:
            return self.text
        index = parent.entries.index(entry)
        if not parent.braced and len(parent.entries) == 1:
            return self.set(path[:-1], parent.holds and parent.holds()) if path[:-1] else "{}\n"
        if not parent.braced and self._starts_line(entry):
            return self._spliced(self._line_start(entry.start), self._line_end(entry.end) + 1, "")
        if entry is not parent.entries[-1]:
            return self._spliced(entry.start, parent.entries[index + 1].start, "")
        return self._spliced(
            *((parent.entries[index - 1].end, entry.end) if index else (entry.start, parent.end - 1)), ""
        )
