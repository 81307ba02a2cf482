"""The sheets of a full integral abutment: which views there are, and which go together."""

from collections.abc import Callable, Iterator, Sequence

from ...details.model import Abutment, Model
from ..graphics import Figure, sheet_of
from ..packing import COLUMN_WIDTH, Stack, Topic, fewest_sheets, sheet_count
from ..schedule import NAME as SCHEDULE
from ..tables import alert, notes
from . import data, details, girder_details
from .common import Detail
from .elevations import elevation_view, far_face, near_face
from .end import End
from .plans import backwall_plan, footing_plan, plan
from .sections import at_girder, between_girders
from .wings import wing_elevation, wing_plan_section, wing_section

# Scales, as inches of the work to an inch of paper.
_THREE_QUARTERS, _HALF, _THREE_EIGHTHS, _QUARTER, _EIGHTH = 16, 24, 32, 48, 96
# On paper: the longest that an abutment can be drawn whole, beside the column of notes and across the whole sheet.
_BESIDE_NOTES, _ACROSS_SHEET = 23.8, 28.5


def _owner(ends: Sequence[End]) -> str:
    return f"ABUTMENT{'S' * (len(ends) > 1)} {' AND '.join(end.abutment.name for end in ends)}"


def _alert(end: End) -> list[Figure]:
    """Any alerts go on each of an abutment's sheets."""
    alerts = end.abutment.notes.get("alerts", ())
    return [alert(alerts, COLUMN_WIDTH)] if alerts else []


def _notes(end: End, title: str, paragraphs: Sequence[str]) -> list[Figure]:
    schedule = f"The bar schedule and quantities are on sheet {sheet_of(SCHEDULE)}."
    return [*_alert(end), notes(title, [*paragraphs, schedule], COLUMN_WIDTH)]


def _layout(model: Model, end: End) -> Topic:
    parts = end.pieces(_THREE_EIGHTHS, _ACROSS_SHEET)
    views = [
        Stack([plan(model, end, p), elevation_view(end, p), footing_plan(model, end, p)], projected=True) for p in parts
    ]
    pointer = (
        f"Bars are on sheet {end.sheet('NEAR FACE REINFORCEMENT')} and sections on sheet {end.sheet('SECTION A')}."
    )
    column = _notes(end, "NOTES", [*end.abutment.notes["abutment"], pointer])
    return Topic(
        _owner([end]), "PLAN, ELEVATION AND PILES", views, column, [data.pile_data(end), *data.coordinates(model, end)]
    )


def _reinforcement(end: End) -> Iterator[Topic]:
    """At the scale of the plan if that will go on one sheet."""
    pointer = f"The levels of the bars are on sheet {end.sheet('SECTION B')}."
    column = [
        *_notes(end, "REINFORCEMENT NOTES", [*end.abutment.notes["reinforcement"], pointer]),
        data.girder_elevations(end),
    ]
    for scale in (_THREE_EIGHTHS, _QUARTER):
        parts = end.pieces(scale, _BESIDE_NOTES)
        if len(parts) == 1 or scale == _QUARTER:
            views = [Stack([backwall_plan(end, p), near_face(end, p), far_face(end, p)], projected=True) for p in parts]
            yield Topic(_owner([end]), "REINFORCEMENT", views, column)


def _sections_and_wings(end: End) -> Iterator[Topic]:
    """Ways to arrange the sheet, the best first."""
    pointers = [
        f"Sections A-A and B-B are cut on the plan, which starts on sheet {end.sheet('PLAN')}.",
        f"Cover and the other notes on the bars are on sheet {end.sheet('BACKWALL REINFORCEMENT PLAN')}.",
    ]

    def arranged(views: Sequence[Figure | Stack], *column: Figure) -> Topic:
        return Topic(_owner([end]), "SECTIONS AND WINGS", views, [*_notes(end, "NOTES", pointers), *column])

    at, between, across = (draw(end, _THREE_QUARTERS) for draw in (at_girder, between_girders, wing_section))
    for scale in (_THREE_QUARTERS, _HALF):
        wings, along = [wing_elevation(end, index, scale) for index in (0, 1)], wing_plan_section(end, scale)
        yield arranged([Stack([at, across]), Stack([between, along]), Stack(wings)])
        yield arranged([Stack([at, along]), between, Stack(wings)], across)
        yield arranged([at, between, along, *wings], across)
        yield arranged([at, between, *wings], across, along)


def abutment_topics(model: Model, abutment: Abutment) -> list[Topic]:
    end = End(abutment)
    return [_layout(model, end), fewest_sheets(_reinforcement(end)), fewest_sheets(_sections_and_wings(end))]


def _shared(ends: Sequence[End], draw: Callable[[End], Detail]) -> list[Figure]:
    """A detail is drawn once if it reads the same at every abutment."""
    alike: dict[tuple[str, ...], dict[str, Detail]] = {}
    for end in ends:
        detail = draw(end)
        alike.setdefault(tuple(detail.view.words()), {})[end.abutment.name] = detail
    figures: list[Figure] = []
    for group in alike.values():
        first, names = next(iter(group.values())), [each.view.name for each in group.values()]
        serves = f"Abutment{'s' * (len(group) > 1)} {' and '.join(group)}"
        figures.append(first.view.finish(first.title, serves, *first.remarks, also=names))
    return figures


def _details(ends: Sequence[End]) -> Iterator[Topic]:
    """Ways to arrange the details of these abutments, the best first."""
    recipes: list[Callable[[End], Detail]] = [girder_details.support_elevation, girder_details.support_plan]
    recipes.append(lambda end: girder_details.girder_end(end, end.girders[0], "EXTERIOR"))
    if len(ends[0].girders) > 2:
        recipes.append(lambda end: girder_details.girder_end(end, end.girders[1], "INTERIOR"))
    views = [figure for draw in (*recipes, details.hinge, details.seat) for figure in _shared(ends, draw)]
    paragraphs = (note for end in ends for group in ("girder", "backfill") for note in end.abutment.notes[group])
    noted = [
        *(_alert(ends[0]) if len(ends) == 1 else []),
        notes("NOTES", list(dict.fromkeys(paragraphs)), COLUMN_WIDTH),
    ]
    yield Topic(_owner(ends), "DETAILS", [*views, *_shared(ends, lambda end: details.backfill(end, _QUARTER))], noted)
    yield Topic(_owner(ends), "DETAILS", views, [*noted, *_shared(ends, lambda end: details.backfill(end, _EIGHTH))])


def shared_topics(abutments: Sequence[Abutment]) -> list[Topic]:
    """One sheet of details; or, where the abutments differ too much for that, one for each."""
    ends = [End(abutment) for abutment in abutments]
    together = fewest_sheets(_details(ends))
    return [together] if sheet_count(together) == 1 else [fewest_sheets(_details([end])) for end in ends]
