"""The sheets of a semi-integral abutment's backwall: which views there are, and which go together."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import partial

from ...details import lengths
from ...details.model import Abutment, Model
from ..backwall.girder_ends import beam_end, beam_section, end_plan, girder_end
from ..backwall.seat import seat
from ..graphics import Figure
from ..layout import COLUMN_WIDTH, Stack, laid_out
from ..packing import Topic
from ..scaling import Choices
from ..shared.common import Detail
from ..shared.topics import (
    ACROSS_SHEET,
    HALF,
    ONE,
    THREE_EIGHTHS,
    THREE_QUARTERS,
    banner,
    drawn_once,
    owner,
    sheet_notes,
)
from ..tables import table
from .elevation import elevation
from .end import End
from .plans import corner_plan, plan, reinforcement_plan
from .sections import at_girder, between_girders, drip, end_view, through_corner


def _elevations(end: End) -> Figure:
    girders = sorted(end.girders, key=lambda each: each.number)
    rows = [
        [str(girder.number), *(lengths.elevation(line(girder.s)) for line in (end.deck, end.seat, end.base))]
        for girder in girders
    ]
    header = [end.member.capitalize(), "Top of slab,\nend of slab", "Approach\nslab seat", "Bottom of\nbackwall"]
    foot = f"Elevations are on the ℄ of each {end.member}."
    return table(f"BACKWALL AT ABUTMENT {end.abutment.name}", header, rows, "cccc", COLUMN_WIDTH, 0.05, foot)


def _layout(model: Model, end: End) -> Topic:
    """In as few parts as leave each plan over its elevation on one sheet."""
    views: list[Stack] = []
    for scale, longest in ((THREE_EIGHTHS, ACROSS_SHEET), (THREE_EIGHTHS, 0), (HALF, 0)):
        pieces = [replace(part, scale=THREE_EIGHTHS) for part in end.pieces(scale, longest, past_laps=True)]
        views = [
            Stack([plan(model, end, p), elevation(end, p), reinforcement_plan(end, p)], projected=True, together=2)
            for p in pieces
        ]
        if all(laid_out([Stack(view.figures[:2], projected=True)], banner(end)) for view in views):
            break
    pointers = [
        f"The backwall's sections are on sheet {end.sheet('SECTION H')}.",
        f"The holes through the webs, and the {'projecting bars' if end.prestressed else 'studs'}, "
        f"are on sheet {end.sheet('GIRDER END')}.",
    ]
    column = sheet_notes("BACKWALL NOTES", [*end.abutment.notes["backwall"], *pointers])
    return Topic(owner([end]), "SEMI-INTEGRAL BACKWALL", views, column, [_elevations(end)])


def _sections(end: End) -> Choices:
    pointer = f"The backwall's sections are marked on its plan; see sheet {end.sheet('BACKWALL PLAN')}."
    column = sheet_notes("BACKWALL REINFORCEMENT NOTES", [*end.abutment.notes["backwall_bars"], pointer])
    recipes = [at_girder, between_girders, *([through_corner, corner_plan] if end.corner else []), end_view]

    def drawn(scale: float) -> Topic:
        return Topic(owner([end]), "BACKWALL SECTIONS", [draw(end, scale) for draw in recipes], column)

    return Choices(drawn(THREE_QUARTERS), map(drawn, [HALF]), map(drawn, [ONE]))


def topics(model: Model, abutment: Abutment) -> list[Topic | Choices]:
    end = End(abutment)
    return [_layout(model, end), _sections(end)]


def _steel_ends(ends: Sequence[End]) -> list[Callable[[End], Detail]]:
    """One, unless the exterior girders have more studs than the others."""
    counts = ({len(end.abutment.under(f"girder.{girder.number}.stud")) for girder in end.girders} for end in ends)
    kinds = [("TYPICAL", 1)] if all(len(each) == 1 for each in counts) else [("EXTERIOR", 0), ("INTERIOR", 1)]
    return [partial(girder_end, index=index, which=which) for which, index in kinds]


def details(ends: Sequence[Abutment]) -> tuple[list[Figure], list[str]]:
    """The figures that these abutments may share, and their notes."""
    walls = [End(abutment) for abutment in ends]
    recipes = [*([beam_end, beam_section] if walls[0].prestressed else _steel_ends(walls)), end_plan, seat, drip]
    paragraphs = (note for abutment in ends for note in abutment.notes["girder"])
    return [figure for draw in recipes for figure in drawn_once(walls, draw)], list(dict.fromkeys(paragraphs))
