"""The user's file of sign-offs: who accepted or waived what, and why."""

import json
import re
from collections.abc import Sequence
from pathlib import Path

from ...checklists import SignOff
from ..output import drafted
from ..project import Block, InputError, Problem, load_document
from ..project.decoding import read_text
from ..project.quantities import Date, Number, Text

_START = """\
# Who accepted an item that abutgen left to a person, or waived a failure, and why.
# An entry lapses when its item's evidence changes. Delete an entry to take it back.
sign_offs:
"""


class _Entry(Block):
    item: Text
    abutment: Text
    by: Text
    date: Date | None = None
    reason: Text
    evidence: Text
    places: tuple[tuple[Number, Number], ...] = ()


class _File(Block):
    sign_offs: tuple[_Entry, ...] = ()


def read_sign_offs(path: Path) -> list[SignOff]:
    """Raises InputError."""
    return [
        SignOff(each.item, each.abutment, each.evidence, each.by, each.reason, str(each.date or ""), each.places)
        for each in load_document(_File, path).value.sign_offs
    ]


def _entry(each: SignOff, indent: str) -> str:
    fields = {"item": each.id, "abutment": each.abutment, "by": each.by, "date": each.date, "reason": each.reason}
    texts = {key: " ".join(text.split()) for key, text in (fields | {"evidence": each.evidence}).items()}
    lines = [f"{key}: {json.dumps(text, ensure_ascii=False)}" for key, text in texts.items()]
    lines += [f"places: {json.dumps(each.places)}"] * bool(each.places)
    return f"{indent}- " + f"\n{indent}  ".join(lines) + "\n"


def add_sign_offs(path: Path, sign_offs: Sequence[SignOff]) -> None:
    """At the end of the file, whose own text stays as it is. Raises InputError, and then changes nothing."""
    before, text = (read_sign_offs(path), read_text(path).rstrip("\n") + "\n") if path.exists() else ([], _START)
    indent = found[1] if (found := re.search(r"^( *)- ", text, re.MULTILINE)) else "  "
    with drafted(path, "name another with --signoff") as draft:
        try:
            draft.write_text(text + "".join(_entry(each, indent) for each in sign_offs), encoding="utf-8")
            if len(read_sign_offs(draft)) != len(before) + len(sign_offs):
                raise ValueError
        except (InputError, ValueError):
            remedy = "Use plain text, and end the file with its list of entries, each starting with a dash"
            problem = Problem(str(path), None, "", "the sign-off cannot be added to this file", remedy)
            raise InputError(problem) from None
