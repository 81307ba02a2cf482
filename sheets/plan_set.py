"""The whole plan set: what goes on which sheet, numbered and written."""

import gc
from collections.abc import Callable, Generator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, replace
from functools import cached_property, partial
from itertools import accumulate, groupby

from ezdxf.document import Drawing

from ..details.model import Abutment, Model, Titles
from . import conventional, deck_extension, full_integral, pile_cap, semi_integral, stem, stub, virginia
from .area import OWN_AREA, Area, drawing_in
from .bearings import bearing_topics
from .border import border
from .dxf import FLAT, LAYOUT, dxf_bytes, flat_document, sheet_document
from .layout import COLUMN_WIDTH, Placed
from .office.fields import field_values
from .office.unfit import Unfit
from .packing import Page, Topic, pack
from .quality import faults
from .schedule import schedule_topic
from .slab import slab_topics
from .standard import Standard
from .tables import alert

# For each type: the topics of one abutment, and those that the abutments of that type share.
_OWN: dict[str, Callable[[Model, Abutment], list[Topic]]] = {
    "full-integral": full_integral.abutment_topics,
    "pile-cap": pile_cap.abutment_topics,
    "semi-integral": partial(stem.abutment_topics, semi_integral.topics),
    "deck-extension": partial(stem.abutment_topics, deck_extension.topics),
    "virginia": partial(stem.abutment_topics, virginia.topics, more=virginia.stem_topics),
    "stub": partial(stem.abutment_topics, None),
    "conventional": partial(stem.abutment_topics, None),
}
_SHARED: dict[str, Callable[[Sequence[Abutment]], list[Topic]]] = {
    "full-integral": full_integral.shared_topics,
    "pile-cap": pile_cap.shared_topics,
    "semi-integral": partial(stem.shared_topics, semi_integral.details),
    "deck-extension": partial(stem.shared_topics, deck_extension.details),
    "virginia": partial(stem.shared_topics, virginia.details),
    "stub": partial(stem.shared_topics, stub.details),
    "conventional": partial(stem.shared_topics, conventional.details),
}


@contextmanager
def uncollected() -> Generator[None]:
    """Pauses the garbage collector, which would search the many small objects of a drawing again and again."""
    enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if enabled:
            gc.enable()


@dataclass(frozen=True, eq=False)
class Sheet:
    """A page in its place in the set. `numbers` gives the sheet of each view."""

    number: int
    page: Page
    titles: Titles
    standard: Standard
    numbers: Mapping[str, str]
    flat: bool = False

    @property
    def cadd_number(self) -> str:
        return self.standard.cadd_number(self.titles.plan, self.number)

    @property
    def title(self) -> str:
        return f"{self.page.owner}: {self.page.subject}"

    @property
    def layout(self) -> str:
        return FLAT if self.flat else LAYOUT

    @cached_property
    @uncollected()
    def document(self) -> Drawing:
        """Raises Unfit if the office's border cannot be filled in."""
        standard, office = self.standard, self.standard.border
        about = self.titles, (self.page.owner, self.page.subject), self.number
        frame = office.draft_mark(standard) if office else border(standard, *about)
        write = flat_document if self.flat else sheet_document
        document = write([Placed(frame, (0, 0)), *self.page.placed], standard, self.numbers)
        if office:
            office.stamp(document, self.layout, standard, field_values(standard, *about))
        return document

    @cached_property
    def faults(self) -> list[str]:
        """Flaws of drafting, which leave what the sheet says still true."""
        with drawing_in(self.standard.area):
            return faults([self.page])

    @cached_property
    def dxf(self) -> bytes:
        return dxf_bytes(self.document)


@uncollected()
def _own_topics(model: Model, index: int, area: Area) -> list[Topic]:
    abutment = model.abutments[index]
    with drawing_in(area):
        return [*_OWN[abutment.type](model, abutment.without_slab()), *slab_topics(model, abutment)]


@uncollected()
def _shared_topics(model: Model, area: Area) -> list[Topic]:
    shared = list[Topic]()
    with drawing_in(area):
        for kind in dict.fromkeys(abutment.type for abutment in model.abutments):
            shared += _SHARED[kind]([each.without_slab() for each in model.abutments if each.type == kind])
        return [*shared, *bearing_topics(model.abutments), schedule_topic(model)]


def drawing_jobs(model: Model, area: Area = OWN_AREA) -> list[Callable[[], list[Topic]]]:
    """Each draws some of the topics, in the order of the set, and needs nothing from the others."""
    own = (partial(_own_topics, model, index, area) for index in range(len(model.abutments)))
    return [*own, partial(_shared_topics, model, area)]


def draw_topics(model: Model, area: Area = OWN_AREA) -> list[Topic]:
    return [topic for job in drawing_jobs(model, area) for topic in job()]


def _pages(topics: Sequence[Topic], standard: Standard) -> list[Page]:
    runs = zip(accumulate(int(topic.starts_sheet) for topic in topics), topics, strict=True)
    groups = ([topic for _, topic in run] for _, run in groupby(runs, lambda pair: (pair[0], pair[1].owner)))
    with drawing_in(room := standard.area):
        pages = [page for group in groups for page in pack(group)]
    for figure in (each.figure for page in pages for each in page.placed if not room.holds(each.box)):
        if standard.border:
            message = (
                f"{figure.name} takes {figure.width:.1f} x {figure.height:.1f} in, and the border leaves "
                f"{room.row_width:.1f} x {room.rows_height:.1f} in beside the notes"
            )
            raise Unfit("area", message, "Give a larger area or a larger border, or leave `border` out for this bridge")
    return pages


@uncollected()
def lay_out(
    model: Model, topics: Sequence[Topic], standard: Standard, alerts: Sequence[str] = (), *, flat: bool = False
) -> list[Sheet]:
    """`alerts` go on the first sheet. Raises Unfit if the sheets cannot be put in the office's border."""
    if alerts:
        topics = [replace(topics[0], column=[alert(alerts, COLUMN_WIDTH), *topics[0].column]), *topics[1:]]
    numbered = list(enumerate(_pages(topics, standard), start=model.titles.first_sheet))
    numbers = {
        name: str(number)
        for number, page in reversed(numbered)
        for each in page.placed
        for name in (each.figure.name, *each.figure.also)
    }
    return [Sheet(number, page, model.titles, standard, numbers, flat) for number, page in numbered]
