"""The whole plan set: what goes on which sheet, numbered and written."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

from ezdxf.document import Drawing

from ..details.model import Abutment, Model
from . import full_integral
from .border import border
from .dxf import dxf_bytes, sheet_document
from .packing import COLUMN_WIDTH, Placed, Topic, pack
from .schedule import schedule_topic
from .standard import Standard
from .tables import alert

# For each type: the topics of one abutment, and those that the abutments of that type share.
_RECIPES: dict[
    str, tuple[Callable[[Model, Abutment], Iterator[Topic]], Callable[[Sequence[Abutment]], Iterator[Topic]]]
] = {
    "full-integral": (full_integral.abutment_topics, full_integral.shared_topics),
}


@dataclass(frozen=True, eq=False)
class Sheet:
    cadd_number: str
    number: int
    title: str
    document: Drawing

    @cached_property
    def dxf(self) -> bytes:
        return dxf_bytes(self.document)


def _with_alerts(topic: Topic, alerts: Sequence[str]) -> Topic:
    return replace(topic, column=[alert(alerts, COLUMN_WIDTH), *topic.column]) if alerts else topic


def draw_topics(model: Model) -> list[Topic]:
    topics: list[Topic] = []
    for abutment in model.abutments:
        topics += (
            _with_alerts(topic, abutment.notes.get("alerts", ()))
            for topic in _RECIPES[abutment.type][0](model, abutment)
        )
    for kind in dict.fromkeys(abutment.type for abutment in model.abutments):
        topics += _RECIPES[kind][1]([abutment for abutment in model.abutments if abutment.type == kind])
    return [*topics, schedule_topic(model)]


def lay_out(model: Model, topics: Sequence[Topic], standard: Standard, alerts: Sequence[str] = ()) -> list[Sheet]:
    """`alerts` go on the first sheet."""
    pages = [page for topic in (_with_alerts(topics[0], alerts), *topics[1:]) for page in pack(topic)]
    numbered = list(enumerate(pages, start=model.titles.first_sheet))
    numbers = {
        name: str(number)
        for number, page in reversed(numbered)
        for each in page.placed
        for name in (each.figure.name, *each.figure.also)
    }
    return [
        Sheet(
            standard.cadd_number(model.titles.plan, number),
            number,
            ": ".join(page.heading),
            sheet_document(
                [Placed(border(standard, model.titles, page.heading, number), (0, 0)), *page.placed], standard, numbers
            ),
        )
        for number, page in numbered
    ]
