"""What a rule is, and how a list of them is run."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass

from ..findings import Finding, Status
from ..reading.abutments import Abutment
from ..reading.geometry import Point
from ..reading.views import Place, View

_LISTED = 4  # faults spelled out in one finding


@dataclass(frozen=True)
class Verdict:
    evidence: str
    place: Place
    status: Status = "pass"


class Fault(Exception):
    """Raised by a rule when the drawings break it, or lack what it has to measure."""

    def __init__(self, evidence: str, place: Place) -> None:
        super().__init__(evidence)
        self.evidence = evidence
        self.place = place


def fault(view: View, evidence: str, point: Point | None = None) -> Fault:
    return Fault(f"{view.title}: {evidence}.", view.at(point))


def raise_any(faults: Sequence[Fault]) -> None:
    """As one fault, at the place of the first."""
    if faults:
        found = list(dict.fromkeys(each.evidence for each in faults))
        rest = [f"And {len(found) - _LISTED} more."] if len(found) > _LISTED else []
        raise Fault(" ".join([*found[:_LISTED], *rest]), faults[0].place)


@dataclass(frozen=True)
class Item:
    number: int
    requirement: str
    rule: Callable[[Abutment], Verdict]

    def judge(self, abutment: Abutment) -> Verdict:
        try:
            return self.rule(abutment)
        except Fault as found:
            return Verdict(found.evidence, found.place, "fail")
        except Exception as error:  # the rule broke down, which says nothing about the drawings
            evidence = f"Check this by eye: abutgen could not judge it ({type(error).__name__}: {error})."
            return Verdict(evidence, abutment.place, "manual")


@dataclass(frozen=True)
class Checklist:
    """`source` is the section of the manual whose items these are."""

    name: str
    source: str
    applies: Callable[[Abutment], bool]
    items: tuple[Item, ...]

    def requirement(self, item: Item) -> str:
        return f"{item.requirement} ({self.source}, item {item.number})" if self.source else item.requirement

    def run(self, abutment: Abutment) -> Iterator[Finding]:
        for item in self.items:
            verdict = item.judge(abutment)
            sheet, (x, y) = verdict.place
            yield Finding(
                id=f"{self.name}.{item.number}",
                abutment=abutment.name,
                status=verdict.status,
                requirement=self.requirement(item),
                evidence=verdict.evidence,
                sheet=sheet,
                at=(round(x, 2) + 0.0, round(y, 2) + 0.0),
            )
