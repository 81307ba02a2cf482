"""The sheets of a full integral abutment: which views there are, and which go together."""

from collections.abc import Sequence
from dataclasses import replace
from functools import cache

from ...details.model import Abutment, Model
from ..backwall.seat import seat
from ..general import general_details
from ..graphics import Figure
from ..layout import COLUMN_WIDTH, Stack, laid_out
from ..packing import Topic
from ..row.end import End
from ..scaling import Choices, chosen, sheet_count
from ..shared.tables import geotechnical_data
from ..shared.topics import (
    ACROSS_SHEET,
    BESIDE_NOTES,
    EIGHTH,
    HALF,
    ONE,
    QUARTER,
    THREE_EIGHTHS,
    THREE_QUARTERS,
    banner,
    drawn_once,
    owner,
    sheet_notes,
)
from ..tables import notes
from . import beam_details, data, details, girder_details
from .ears import ear_views
from .elevations import elevation_view, far_face, near_face
from .plans import backwall_plan, footing_plan, plan
from .sections import at_girder, between_girders
from .u_backs import u_back_views


def _layout(model: Model, end: End) -> Topic:
    """In as few parts as leave each plan over its elevation on one sheet."""
    views: list[Stack] = []
    for parts in (end.pieces(THREE_EIGHTHS, ACROSS_SHEET), end.pieces(THREE_EIGHTHS, 0), end.pieces(HALF, 0)):
        pieces = [replace(part, scale=THREE_EIGHTHS) for part in parts]
        views = [
            Stack(
                [plan(model, end, p), elevation_view(end, p), footing_plan(model, end, p)], projected=True, together=2
            )
            for p in pieces
        ]
        if all(laid_out([Stack(view.figures[:2], projected=True)], banner(end)) for view in views):
            break
    pointer = (
        f"Bars are on sheet {end.sheet('NEAR FACE REINFORCEMENT')} and sections on sheet {end.sheet('SECTION A')}."
    )
    column = sheet_notes("NOTES", [*end.abutment.notes["abutment"], pointer])
    return Topic(
        owner([end]),
        "PLAN, ELEVATION AND PILES",
        views,
        column,
        [geotechnical_data(end), *data.coordinates(model, end)],
    )


def _reinforcement(end: End) -> Choices:
    """At the scale of the plan, unless a smaller one takes fewer parts. A short abutment can be drawn larger."""
    pointer = f"The levels of the bars are on sheet {end.sheet('SECTION B')}."
    column = [
        *sheet_notes("REINFORCEMENT NOTES", [*end.abutment.notes["reinforcement"], pointer]),
        data.girder_elevations(end),
    ]

    def drawn(scale: float) -> Topic:
        parts = end.pieces(scale, BESIDE_NOTES, past_laps=True)
        views = [Stack([backwall_plan(end, p), near_face(end, p), far_face(end, p)], projected=True) for p in parts]
        return Topic(owner([end]), "REINFORCEMENT", views, column)

    def parts(scale: float) -> int:
        return len(end.pieces(scale, BESIDE_NOTES))

    if parts(QUARTER) < parts(THREE_EIGHTHS):
        return Choices(drawn(QUARTER))
    larger = [scale for scale in (HALF, THREE_QUARTERS) if parts(scale) == 1]
    return Choices(drawn(THREE_EIGHTHS), map(drawn, [QUARTER]), map(drawn, larger))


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
        return Topic(owner([end]), "SECTIONS AND WINGS", views, sheet_notes("SECTION NOTES", pointers))

    smaller = [(THREE_QUARTERS, HALF), (HALF, HALF)]
    larger = [(ONE, THREE_QUARTERS), (ONE, ONE)]
    return Choices(drawn((THREE_QUARTERS, THREE_QUARTERS)), map(drawn, smaller), map(drawn, larger))


def abutment_topics(model: Model, abutment: Abutment) -> list[Topic]:
    end = End(abutment)
    return chosen(_layout(model, end), _reinforcement(end), _sections_and_wings(end), banner=banner(end))


def _details(ends: Sequence[End]) -> list[Topic]:
    recipes = beam_details.recipes() if ends[0].prestressed else girder_details.recipes(ends[0])
    views = [figure for draw in (*recipes, details.hinge, seat) for figure in drawn_once(ends, draw)]
    views += general_details(ends)
    paragraphs = (
        note for end in ends for group in ("girder", "backfill", "general") for note in end.abutment.notes[group]
    )
    noted = [notes("NOTES", list(dict.fromkeys(paragraphs)), COLUMN_WIDTH)]

    def drawn(scale: float) -> Topic:
        backfill = drawn_once(ends, lambda end: details.backfill(end, scale))
        return Topic(owner(ends), "DETAILS", [*views, *backfill], noted)

    choices = Choices(drawn(QUARTER), map(drawn, [EIGHTH]), map(drawn, [THREE_EIGHTHS]))
    return chosen(choices, banner=banner(ends[0]) if len(ends) == 1 else ())


def shared_topics(abutments: Sequence[Abutment]) -> list[Topic]:
    """One sheet of details; or, where the abutments differ too much for that, one for each."""
    ends = [End(abutment) for abutment in abutments]
    together = _details(ends)
    return together if sheet_count(together) == 1 else [topic for end in ends for topic in _details([end])]
