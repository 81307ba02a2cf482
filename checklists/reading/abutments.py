"""An abutment, as a set of sheets shows it."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from .lettering import Text
from .sheets import Sheet
from .tables import Table
from .views import Place, View, joined


class Note(NamedTuple):
    text: Text
    place: Place


@dataclass(frozen=True, eq=False)
class Abutment:
    """`plan_set` is every sheet being checked."""

    name: str
    plan_set: tuple[Sheet, ...]

    @cached_property
    def sheets(self) -> list[Sheet]:
        """Those whose title block names it."""
        return [sheet for sheet in self.plan_set if self.name in sheet.abutments]

    @cached_property
    def unclaimed(self) -> list[Sheet]:
        """Those whose title block names no abutment."""
        return [sheet for sheet in self.plan_set if not sheet.abutments]

    @cached_property
    def others(self) -> list["Abutment"]:
        return [each for each in abutments_of(self.plan_set) if each.name != self.name]

    @property
    def place(self) -> Place:
        """The title block of its first sheet."""
        block = self.sheets[0].block("TITLE_BLOCK")
        return self.sheets[0].at(block.box.centre) if block else self.sheets[0].at()

    @cached_property
    def viewports(self) -> list[View]:
        """Its views, with those that are split still in their parts."""
        return [
            view for sheet in self.plan_set for view in sheet.views if self.name in (view.abutments or sheet.abutments)
        ]

    def parts(self, title: str) -> list[View]:
        return sorted((view for view in self.viewports if view.title == title), key=lambda view: view.part)

    @cached_property
    def _views(self) -> list[View]:
        found = [view for view in self.viewports if view.part[1] == 1]
        for title in dict.fromkeys(view.title for view in self.viewports if view.part[1] > 1):
            parts = self.parts(title)
            if [view.part for view in parts] == [(i + 1, len(parts)) for i in range(len(parts))]:
                found += filter(None, [joined(parts)])
        return found

    def views(self, pattern: str) -> list[View]:
        """Whole views whose whole title matches. One that lacks a part or a match line is left out."""
        return [view for view in self._views if re.fullmatch(pattern, view.title)]

    def notes(self, pattern: str) -> list[Note]:
        return [
            Note(text, sheet.at(text.box.centre)) for sheet in self.sheets for text in sheet.notes if text.says(pattern)
        ]

    def tables(self, pattern: str) -> list[Table]:
        return [table for sheet in self.sheets for table in sheet.tables if re.search(pattern, table.title)]


def abutments_of(sheets: Sequence[Sheet]) -> list[Abutment]:
    return [Abutment(name, tuple(sheets)) for name in sorted({name for sheet in sheets for name in sheet.abutments})]
