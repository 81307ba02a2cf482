"""The sheets of a full integral abutment: which views there are, and which go together."""

from collections.abc import Callable, Iterator, Sequence

from ...details.model import Abutment, Model
from ..graphics import Figure, sheet_of
from ..packing import COLUMN_WIDTH, Stack, Topic, on_one_sheet
from ..schedule import NAME as SCHEDULE
from ..tables import notes
from . import data, details, girder_details
from .common import Detail
from .elevations import elevation_view, far_face, near_face
from .end import End
from .plans import backwall_plan, footing_plan, plan
from .sections import at_girder, between_girders
from .wings import wing_elevation, wing_plan_section, wing_section

_LARGE, _SMALL = 16, 24  # 3/4 in and 1/2 in to the foot


def _sections_and_wings(end: End, heading: tuple[str, str], pointers: Figure) -> Iterator[Topic]:
    """Ways to arrange the sheet, the best first."""
    at, between, across = at_girder(end, _LARGE), between_girders(end, _LARGE), wing_section(end, _LARGE)
    for scale in (_LARGE, _SMALL):
        wings, along = [wing_elevation(end, index, scale) for index in (0, 1)], wing_plan_section(end, scale)
        yield Topic(heading, [Stack([at, across]), Stack([between, along]), Stack(wings)], [pointers])
        yield Topic(heading, [Stack([at, along]), Stack([between]), Stack(wings)], [pointers, across])
        yield Topic(heading, [at, between, along, *wings], [pointers, across])
        yield Topic(heading, [at, between, *wings], [pointers, across, along])


def abutment_topics(model: Model, abutment: Abutment) -> Iterator[Topic]:
    end, name = End(abutment), f"ABUTMENT {abutment.name}"
    layout, bars = (sheet_of(end.named(end.pieces[0].title(view))) for view in ("PLAN", "NEAR FACE REINFORCEMENT"))
    sections, schedule = (
        sheet_of(end.named("SECTION A")),
        f"The bar schedule and quantities are on sheet {sheet_of(SCHEDULE)}.",
    )

    def noted(group: str, pointer: str) -> Figure:
        return notes("NOTES", [*abutment.notes[group], f"{pointer} {schedule}"], COLUMN_WIDTH)

    yield Topic(
        (name, "PLAN, ELEVATION AND PILES"),
        [
            Stack([plan(model, end, part), elevation_view(end, part), footing_plan(model, end, part)], projected=True)
            for part in end.pieces
        ],
        [
            noted("abutment", f"Bars are on sheet {bars} and sections on sheet {sections}."),
            data.pile_data(end),
            data.coordinates(model, end),
        ],
    )
    yield Topic(
        (name, "REINFORCEMENT"),
        [
            Stack([backwall_plan(end, part), near_face(end, part), far_face(end, part)], projected=True)
            for part in end.pieces
        ],
        [noted("reinforcement", f"The levels of the bars are on sheet {sections}."), data.girder_elevations(end)],
    )
    pointers = [
        f"Sections A-A and B-B are cut on sheet {layout}.",
        f"Cover and the other notes on the bars are on sheet {bars}.",
        schedule,
    ]
    yield on_one_sheet(_sections_and_wings(end, (name, "SECTIONS AND WINGS"), notes("NOTES", pointers, COLUMN_WIDTH)))


def _shared(ends: Sequence[End], draw: Callable[[End], Detail]) -> Iterator[Figure]:
    """A detail is drawn once if it reads the same at every abutment."""
    alike: dict[tuple[str, ...], dict[str, Detail]] = {}
    for end in ends:
        detail = draw(end)
        alike.setdefault(tuple(detail.view.words()), {})[end.abutment.name] = detail
    for group in alike.values():
        first = next(iter(group.values()))
        serves = f"Abutment{'s' * (len(group) > 1)} {' and '.join(group)}"
        yield first.view.finish(first.title, serves, first.remark, also=[each.view.name for each in group.values()])


def shared_topics(abutments: Sequence[Abutment]) -> Iterator[Topic]:
    ends = [End(abutment) for abutment in abutments]
    recipes: list[Callable[[End], Detail]] = [girder_details.support_elevation, girder_details.support_plan]
    recipes.append(lambda end: girder_details.girder_end(end, end.girders[0], "EXTERIOR"))
    if len(ends[0].girders) > 2:
        recipes.append(lambda end: girder_details.girder_end(end, end.girders[1], "INTERIOR"))
    recipes += [details.hinge, details.seat, details.backfill]
    paragraphs = dict.fromkeys(
        note for each in abutments for group in ("girder", "backfill") for note in each.notes[group]
    )
    heading = f"ABUTMENT{'S' * (len(ends) > 1)} {' AND '.join(abutment.name for abutment in abutments)}"
    figures = [figure for draw in recipes for figure in _shared(ends, draw)]
    yield Topic((heading, "DETAILS"), figures, [notes("NOTES", list(paragraphs), COLUMN_WIDTH)])
