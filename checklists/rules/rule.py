"""What a rule is, and how a list of them is run."""

from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from contextvars import ContextVar
from dataclasses import dataclass
from functools import partial
from typing import TypeVar
from weakref import WeakKeyDictionary

from ..findings import Finding, Status
from ..reading.abutments import Abutment
from ..reading.geometry import Point
from ..reading.views import Place, View

K = TypeVar("K")
T = TypeVar("T")
_LISTED = 4  # faults spelled out in one finding
_PLACED = 25  # and those whose places it gives


@dataclass(frozen=True)
class Verdict:
    evidence: str
    place: Place
    status: Status = "pass"
    also: tuple[Place, ...] = ()


class Fault(Exception):
    """The drawings break a rule, or lack what it has to measure. The rule raises it if it cannot go on.

    A `certain` one was measured or read, and holds on anyone's drawings. Any other holds only on sheets that follow
    abutgen's conventions: on others, what the rule did not find may still be there.
    """

    def __init__(self, evidence: str, place: Place, *, certain: bool = False) -> None:
        super().__init__(evidence)
        self.evidence, self.place, self.certain = evidence, place, certain


_FLAGGED = ContextVar[list[Fault]]("flagged")


class Unreadable(Exception):
    """Raised by a rule, with the reason, when it cannot judge."""


def fault(view: View, evidence: str, point: Point | None = None, *, certain: bool = False) -> Fault:
    return Fault(f"{view.title}: {evidence}.", view.at(point), certain=certain)


def flag(*faults: Fault) -> None:
    """Fails the item that is being judged, and lets its rule go on to find any others."""
    _FLAGGED.get().extend(faults)


def remembered(measure: Callable[[K], T]) -> Callable[[K], T]:
    """For a slow measure of a view or a sheet, which two abutments may share."""
    known = WeakKeyDictionary[K, T]()
    return lambda key: known[key] if key in known else known.setdefault(key, measure(key))


def _summary(faults: Sequence[Fault]) -> str:
    counts = Counter(evidence for evidence, _ in dict.fromkeys((each.evidence, each.place) for each in faults))
    found = [evidence + f" So in {count} places." * (count > 1) for evidence, count in counts.items()]
    return " ".join([*found[:_LISTED], *[f"And {len(found) - _LISTED} more."] * (len(found) > _LISTED)])


@dataclass(frozen=True)
class Item:
    """`clause` is its source, on a list that the manual does not have as such."""

    number: int
    requirement: str
    rule: Callable[[Abutment], Verdict]
    clause: str = ""

    @property
    def method(self) -> str:
        """What it measures: the first paragraph of its rule's docstring."""
        rule = self.rule.func if isinstance(self.rule, partial) else self.rule
        return " ".join((rule.__doc__ or "").split("\n\n")[0].split())

    def judge(self, abutment: Abutment) -> Verdict:
        """A view that was copied must be right in every copy."""
        verdicts = [self._judge(each) for each in abutment.readings]
        return next((each for each in verdicts if each.status == "fail"), verdicts[0])

    def _judge(self, abutment: Abutment) -> Verdict:
        token = _FLAGGED.set(faults := list[Fault]())
        try:
            verdict = self.rule(abutment)
        except Fault as found:
            faults.append(found)
            verdict = Verdict(found.evidence, found.place, "fail")
        except Unreadable as reason:
            verdict = Verdict(f"Check this by eye, as {reason}.", abutment.place, "manual")
        except Exception as error:  # the rule broke down, which says nothing about the drawings
            evidence = f"Check this by eye: abutgen could not judge it ({type(error).__name__}: {error})."
            verdict = Verdict(evidence, abutment.place, "manual")
        finally:
            _FLAGGED.reset(token)
        if sure := [each for each in faults if each.certain or not abutment.strangeness]:
            first, *also = list(dict.fromkeys(each.place for each in sure))[:_PLACED]
            return Verdict(_summary(sure), first, "fail", tuple(also))
        if faults:
            evidence = f"Check this by eye, as {abutment.strangeness}. As far as abutgen could read: {_summary(faults)}"
            return Verdict(evidence, faults[0].place, "manual")
        return verdict


@dataclass(frozen=True)
class Checklist:
    """`source` is the section of the manual whose items these are."""

    name: str
    title: str
    source: str
    applies: Callable[[Abutment], bool]
    items: tuple[Item, ...]

    def source_of(self, item: Item) -> str:
        return f"{self.source}, item {item.number}" if self.source else item.clause

    def requirement(self, item: Item) -> str:
        return f"{item.requirement} ({source})" if (source := self.source_of(item)) else item.requirement

    def run(self, abutment: Abutment) -> Iterator[Finding]:
        for item in self.items:
            verdict = item.judge(abutment)
            yield finding(f"{self.name}.{item.number}", abutment, self.requirement(item), verdict)


def finding(id: str, abutment: Abutment, requirement: str, verdict: Verdict) -> Finding:
    (sheet, at), *also = ((s, (round(x, 2) + 0.0, round(y, 2) + 0.0)) for s, (x, y) in (verdict.place, *verdict.also))
    return Finding(id, abutment.name, verdict.status, requirement, verdict.evidence, sheet, at, tuple(also))
