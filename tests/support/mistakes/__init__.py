"""Mistakes that a drafter can make in CAD, each with the item that must find it."""

import re
from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import partial
from typing import NamedTuple

from abutgen.checklists import Finding
from cad_edits import Drafter, beam_bridge, sample, stem_bridge

from . import agencies, drafting, full_integral, jointed, stems, stub
from .related import related


class Outcome(NamedTuple):
    finding: Finding
    caught: bool
    unrelated: list[tuple[str, str, str]]


@dataclass(frozen=True)
class Mistake:
    """`abutments` are those whose sheets the edit touches. The evidence must hold the `words`.

    With `alone`, no other abutment is checked, to save time.
    """

    item: str
    name: str
    sheets: Callable
    abutments: str
    edit: Callable
    words: str = ""
    alone: bool = False

    def __str__(self):
        return f"{self.item} {self.name} at {self.abutments}"

    def made(self):
        self.edit(cad := Drafter(self.sheets()))
        found = cad.findings(abutment=self.abutments if self.alone else None)
        own = [found[self.item, name] for name in self.abutments]
        caught = all(each.status == "fail" and self.words in each.evidence for each in own)
        left_the_viewport = re.search(r": no \w+ is drawn\.", own[0].evidence) and not re.search(
            "erased|off", self.name
        )
        allowed = {self.item, *related(self.name)}
        unrelated = [
            (each.id, each.abutment, each.evidence)
            for each in found.values()
            if "could not judge" in each.evidence
            or (each.status == "fail" and (each.id not in allowed or each.abutment not in self.abutments))
        ]
        return Outcome(own[0], caught and not left_the_viewport, unrelated)


def _full_integral(key, kind):
    number, _, name = key.partition(" ")
    return number if "." in number else f"full-integral-{kind}.{number}", name


def _on_stem(item, name, bridge, end, edit, words):
    return Mistake(item, name, partial(stem_bridge, bridge), end, lambda cad: edit(stems.End(cad, end)), words)


def _mistakes():
    for ends, edits in (("A", full_integral.OWN), ("AB", full_integral.SHARED)):
        yield from (Mistake(*_full_integral(key, "steel"), sample, ends, edit) for key, edit in edits.items())
    for name, (number, edit, words) in drafting.ON_FULL_INTEGRAL.items():
        yield Mistake(f"drafting.{number}", name, sample, "AB" if number == 14 else "A", edit, words)
    for key, (edit, words) in full_integral.BEAMS.items():
        yield Mistake(*_full_integral(key, "concrete"), beam_bridge, "A", edit, words)
    for index, (kind, end, own) in enumerate(
        (("semi-integral", "A", stems.SEMI), ("deck-extension", "B", stems.EXTENSION))
    ):
        for name, (*numbers, edit, words) in stems.BOTH.items():
            yield _on_stem(f"{kind}.{numbers[index]}", name, stems.BEAMS, end, edit, words)
        for name, (number, edit, words) in drafting.ON_STEMS.items():
            yield _on_stem(f"drafting.{number}", name, stems.BEAMS, end, edit, words)
        for name, (bridge, number, edit, words) in own.items():
            yield _on_stem(f"{kind}.{number}", name, bridge, end, edit, words)
    for index, (kind, end, own) in enumerate(
        (("conventional", "A", jointed.CONVENTIONAL), ("virginia", "B", jointed.VIRGINIA))
    ):
        for name, (*numbers, edit, words) in jointed.BOTH.items():
            yield _on_stem(f"{kind}.{numbers[index]}", name, jointed.PILED, end, edit, words)
        for name, (bridge, number, edit, words) in own.items():
            yield _on_stem(f"{kind}.{number}", name, bridge, end, edit, words)
    for name, (number, edit, words) in stub.OWN.items():
        ends = "AB" if name in stub.SHARED else "A"
        yield replace(_on_stem(f"stub.{number}", name, stub.BRIDGE, "A", edit, words), abutments=ends)
    for name, (item, sample_name, end, edit, words) in agencies.OWN.items():
        made = _on_stem(item, name, sample_name, end, edit, words)
        yield replace(made, sheets=partial(agencies.sheets_of, sample_name), alone=True)


MISTAKES = list(_mistakes())
