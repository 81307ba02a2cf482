"""The sheets of a full integral abutment: which views there are, and which go together."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import cache

from ...details.model import Abutment, Model
from ..graphics import Figure, sheet_of
from ..layout import COLUMN_WIDTH, Stack, laid_out
from ..packing import Topic
from ..scaling import Choices, chosen, sheet_count
from ..schedule import NAME as SCHEDULE
from ..tables import alert, notes
from . import beam_details, data, details, girder_details
from .common import Detail
from .ears import ear_views
from .elevations import elevation_view, far_face, near_face
from .end import End
from .plans import backwall_plan, footing_plan, plan
from .sections import at_girder, between_girders
from .u_backs import u_back_views

# Scales, as inches of the work to an inch of paper.
_ONE, _THREE_QUARTERS, _HALF, _THREE_EIGHTHS, _QUARTER, _EIGHTH = 12, 16, 24, 32, 48, 96
# On paper: the longest that an abutment can be drawn whole, beside the column of notes and across the whole sheet.
_BESIDE_NOTES, _ACROSS_SHEET = 24.5, 28.5


def _owner(ends: Sequence[End]) -> str:
    return f"ABUTMENT{'S' * (len(ends) > 1)} {' AND '.join(end.abutment.name for end in ends)}"


def _alert(end: End) -> list[Figure]:
    """Any alerts go on each of an abutment's sheets."""
    alerts = end.abutment.notes.get("alerts", ())
    return [alert(alerts, COLUMN_WIDTH)] if alerts else []


def _notes(title: str, paragraphs: Sequence[str]) -> list[Figure]:
    schedule = f"The bar schedule starts on sheet {sheet_of(SCHEDULE)}."
    return [notes(title, [*paragraphs, schedule], COLUMN_WIDTH)]


def _layout(model: Model, end: End) -> Topic:
    """In as few parts as leave each plan over its elevation on one sheet."""
    views: list[Stack] = []
    for parts in (end.pieces(_THREE_EIGHTHS, _ACROSS_SHEET), end.pieces(_THREE_EIGHTHS, 0), end.pieces(_HALF, 0)):
        pieces = [replace(part, scale=_THREE_EIGHTHS) for part in parts]
        views = [
            Stack(
                [plan(model, end, p), elevation_view(end, p), footing_plan(model, end, p)], projected=True, together=2
            )
            for p in pieces
        ]
        if all(laid_out([Stack(view.figures[:2], projected=True)], _alert(end)) for view in views):
            break
    pointer = (
        f"Bars are on sheet {end.sheet('NEAR FACE REINFORCEMENT')} and sections on sheet {end.sheet('SECTION A')}."
    )
    column = _notes("NOTES", [*end.abutment.notes["abutment"], pointer])
    return Topic(
        _owner([end]), "PLAN, ELEVATION AND PILES", views, column, [data.pile_data(end), *data.coordinates(model, end)]
    )


def _reinforcement(end: End) -> Choices:
    """At the scale of the plan, unless a smaller one takes fewer parts. A short abutment can be drawn larger."""
    pointer = f"The levels of the bars are on sheet {end.sheet('SECTION B')}."
    column = [
        *_notes("REINFORCEMENT NOTES", [*end.abutment.notes["reinforcement"], pointer]),
        data.girder_elevations(end),
    ]

    def drawn(scale: float) -> Topic:
        parts = end.pieces(scale, _BESIDE_NOTES, past_laps=True)
        views = [Stack([backwall_plan(end, p), near_face(end, p), far_face(end, p)], projected=True) for p in parts]
        return Topic(_owner([end]), "REINFORCEMENT", views, column)

    def parts(scale: float) -> int:
        return len(end.pieces(scale, _BESIDE_NOTES))

    if parts(_QUARTER) < parts(_THREE_EIGHTHS):
        return Choices(drawn(_QUARTER))
    larger = [scale for scale in (_HALF, _THREE_QUARTERS) if parts(scale) == 1]
    return Choices(drawn(_THREE_EIGHTHS), map(drawn, [_QUARTER]), map(drawn, larger))


def _sections_and_wings(end: End) -> Choices:
    pointers = [
        f"Sections A-A and B-B are marked on the plan; see sheet {end.sheet('PLAN')}.",
        f"Cover and the other notes on the bars are on sheet {end.sheet('BACKWALL REINFORCEMENT PLAN')}.",
    ]

    @cache
    def sections(scale: float) -> list[Figure]:
        return [at_girder(end, scale), between_girders(end, scale)]

    @cache
    def wings(scale: float) -> list[Figure]:
        return u_back_views(end, scale) if end.u_backs else ear_views(end, scale)

    def drawn(scales: tuple[float, float]) -> Topic:
        views = [*sections(scales[0]), *wings(scales[1])]
        return Topic(_owner([end]), "SECTIONS AND WINGS", views, _notes("SECTION NOTES", pointers))

    smaller = [(_THREE_QUARTERS, _HALF), (_HALF, _HALF)]
    larger = [(_ONE, _THREE_QUARTERS), (_ONE, _ONE)]
    return Choices(drawn((_THREE_QUARTERS, _THREE_QUARTERS)), map(drawn, smaller), map(drawn, larger))


def abutment_topics(model: Model, abutment: Abutment) -> list[Topic]:
    end = End(abutment)
    return chosen(_layout(model, end), _reinforcement(end), _sections_and_wings(end), banner=_alert(end))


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
        figures.append(first.view.finish(first.title, serves, *first.remarks, also=names, number=first.number))
    return figures


def _details(ends: Sequence[End]) -> list[Topic]:
    recipes = beam_details.recipes() if ends[0].prestressed else girder_details.recipes(ends[0])
    views = [figure for draw in (*recipes, details.hinge, details.seat) for figure in _shared(ends, draw)]
    paragraphs = (note for end in ends for group in ("girder", "backfill") for note in end.abutment.notes[group])
    noted = [notes("NOTES", list(dict.fromkeys(paragraphs)), COLUMN_WIDTH)]

    def drawn(scale: float) -> Topic:
        backfill = _shared(ends, lambda end: details.backfill(end, scale))
        return Topic(_owner(ends), "DETAILS", [*views, *backfill], noted)

    choices = Choices(drawn(_QUARTER), map(drawn, [_EIGHTH]), map(drawn, [_THREE_EIGHTHS]))
    return chosen(choices, banner=_alert(ends[0]) if len(ends) == 1 else ())


def shared_topics(abutments: Sequence[Abutment]) -> list[Topic]:
    """One sheet of details; or, where the abutments differ too much for that, one for each."""
    ends = [End(abutment) for abutment in abutments]
    together = _details(ends)
    return together if sheet_count(together) == 1 else [topic for end in ends for topic in _details([end])]
