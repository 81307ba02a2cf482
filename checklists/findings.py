"""What the checklists return, and what they raise."""

from dataclasses import asdict, dataclass
from typing import Any, Literal

Status = Literal["pass", "fail", "n/a", "manual"]


@dataclass(frozen=True)
class Finding:
    """One item of a list, for one abutment. `at` is in paper inches on `sheet`, from its lower left corner."""

    id: str
    abutment: str
    status: Status
    requirement: str
    evidence: str
    sheet: str
    at: tuple[float, float]


@dataclass(frozen=True)
class Report:
    """Every item of every list that applies to a set of drawings."""

    items: tuple[Finding, ...]

    @property
    def ok(self) -> bool:
        """Whether nothing failed. Items that are `manual` still need a person."""
        return all(item.status != "fail" for item in self.items)

    def as_json(self) -> dict[str, Any]:
        """The content of checklist.json."""
        return {"format": 1, "items": [asdict(item) | {"at": list(item.at)} for item in self.items]}


class DrawingError(Exception):
    """Drawings that cannot be checked at all."""

    def __init__(self, file: str, message: str, remedy: str) -> None:
        super().__init__(file, message, remedy)
        self.file = file
        self.message = message
        self.remedy = remedy

    def __str__(self) -> str:
        return f"{self.file}: {self.message} {self.remedy}"
