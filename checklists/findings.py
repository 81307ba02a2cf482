"""What the checklists return, and what they raise."""

import math
from collections.abc import Iterable
from dataclasses import asdict, dataclass, replace
from typing import Any, Literal

Status = Literal["pass", "fail", "n/a", "manual"]
Point = tuple[float, float]
_SAME_PLACE = 0.1  # inches on paper


@dataclass(frozen=True)
class SignOff:
    """A person's word on one item. It holds while the item's evidence, and any `places`, are what they saw."""

    id: str
    abutment: str
    evidence: str
    by: str
    reason: str
    date: str = ""
    places: tuple[Point, ...] = ()


def _bare(evidence: str) -> str:
    return " ".join(evidence.upper().split())


@dataclass(frozen=True)
class Finding:
    """One item of a list, for one abutment.

    `at` is in paper inches on `sheet`, from its lower left corner. `also` holds the places of any further faults.
    """

    id: str
    abutment: str
    status: Status
    requirement: str
    evidence: str
    sheet: str
    at: Point
    also: tuple[tuple[str, Point], ...] = ()
    sign_off: SignOff | None = None

    @property
    def places(self) -> tuple[Point, ...]:
        """Of its faults, if it failed."""
        return (self.at, *(at for _, at in self.also)) if self.status == "fail" else ()

    @property
    def signed(self) -> Literal["", "waived", "accepted", "lapsed"]:
        if not self.sign_off:
            return ""
        seen = self.sign_off.places
        elsewhere = seen and any(all(math.dist(at, each) > _SAME_PLACE for each in seen) for at in self.places)
        if elsewhere or _bare(self.sign_off.evidence) != _bare(self.evidence):
            return "lapsed"
        return "waived" if self.status == "fail" else "accepted"

    @property
    def open(self) -> bool:
        """Whether it has failed or needs a person, and nobody's sign-off holds for it."""
        return self.status in ("fail", "manual") and self.signed in ("", "lapsed")

    def as_json(self) -> dict[str, Any]:
        found = {key: getattr(self, key) for key in ("id", "abutment", "status", "requirement", "evidence", "sheet")}
        found["at"] = list(self.at)
        if self.also:
            found["also"] = [{"sheet": sheet, "at": list(at)} for sheet, at in self.also]
        if each := self.sign_off:
            given = {"by": each.by, "date": each.date, "reason": each.reason, "evidence": each.evidence}
            found["sign_off"] = {"state": self.signed, **given}
        return found


@dataclass(frozen=True)
class Report:
    """Every item of every list that applies to a set of drawings. `unused` sign-offs match no open item."""

    items: tuple[Finding, ...]
    unused: tuple[SignOff, ...] = ()

    @property
    def ok(self) -> bool:
        """Whether nothing failed without being waived. Items that are `manual` may still need a person."""
        return not any(item.open and item.status == "fail" for item in self.items)

    @property
    def settled(self) -> bool:
        """Whether, besides, every `manual` item has been accepted."""
        return not any(item.open for item in self.items)

    def with_sign_offs(self, sign_offs: Iterable[SignOff]) -> "Report":
        """Of several for one item, the last that holds is taken; or the last, as lapsed."""
        given: dict[tuple[str, str], list[SignOff]] = {}
        for each in sign_offs:
            given.setdefault((each.id.lower(), each.abutment.upper()), []).append(each)

        def signed(item: Finding) -> Finding:
            own = given.pop((item.id, item.abutment.upper()), []) if item.status in ("fail", "manual") else []
            options = [replace(item, sign_off=each) for each in reversed(own)] or [item]
            return next((each for each in options if not each.open), options[0])

        items = tuple(map(signed, self.items))
        return Report(items, tuple(each for rest in given.values() for each in rest))

    def as_json(self) -> dict[str, Any]:
        """The content of checklist.json."""
        unused = (
            {"unused_sign_offs": [asdict(each) | {"places": [*map(list, each.places)]} for each in self.unused]}
            if self.unused
            else {}
        )
        return {"format": 1, "items": [item.as_json() for item in self.items], **unused}


class DrawingError(Exception):
    """Drawings that cannot be checked at all."""

    def __init__(self, file: str, message: str, remedy: str) -> None:
        super().__init__(file, message, remedy)
        self.file = file
        self.message = message
        self.remedy = remedy

    def __str__(self) -> str:
        return f"{self.file}: {self.message} {self.remedy}"
