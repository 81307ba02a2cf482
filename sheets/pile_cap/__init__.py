"""The sheets of an abutment that is a cap on one row of piles: which views there are, and which go together."""

from collections.abc import Sequence

from ...details.lengths import elevation
from ...details.model import Abutment, Model
from ..general import general_details
from ..graphics import Figure
from ..layout import COLUMN_WIDTH, Stack, laid_out
from ..packing import Topic
from ..row.points import tabled_points
from ..scaling import Choices, chosen
from ..shared.end import Piece
from ..shared.tables import coordinate_tables, geotechnical_data
from ..shared.topics import (
    ACROSS_SHEET,
    BESIDE_NOTES,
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
from ..tables import notes, table
from .end import End
from .plans import cap_plan, elevation_view, plan
from .reinforcement import CAP_BARS, cap_bars, far_face, near_face
from .sections import at_girder, backfill, between_girders, seat
from .wings import wing_views

_POINTS = (
    "Elevations: top of slab at the tie point, bottom of cap at WP1 to WP4, top of wing at WP5 and WP6, "
    "and cutoff at the piles."
)


def _seats(end: End) -> Figure:
    points, girders = end.abutment.points, sorted(end.girders, key=lambda each: each.number)
    keys = ("girder.{}.slab", "girder.{}.bottom", "seat.{}")
    rows = [[str(each.number), *(elevation(points[key.format(each.number)][2]) for key in keys)] for each in girders]
    header = [end.member.capitalize(), "Top of slab,\nend of slab", f"Bottom\nof {end.member}", "Top\nof cap"]
    foot = f"On the ℄ of each {end.member}. The last two are on the ℄ of the bearings."
    return table(
        f"{end.member.upper()}S AT ABUTMENT {end.abutment.name}", header, rows, "cccc", COLUMN_WIDTH, 0.05, foot
    )


def _layout(model: Model, end: End) -> Topic:
    """At the larger scale, if that leaves the whole plan over its elevation on one sheet."""
    views: list[Stack] = []
    for scale, longest in ((THREE_EIGHTHS, BESIDE_NOTES), (QUARTER, ACROSS_SHEET), (QUARTER, 0)):
        parts = end.pieces(scale, longest, reach=end.reach)
        if scale < QUARTER and len(parts) > 1:
            continue
        views = [
            Stack([plan(model, end, p), elevation_view(end, p), cap_plan(model, end, p)], projected=True, together=2)
            for p in parts
        ]
        if all(
            laid_out([Stack(view.figures[: 3 if scale < QUARTER else 2], projected=True)], banner(end))
            for view in views
        ):
            break
    pointer = f"Bars are on sheet {end.sheet(CAP_BARS)} and sections on sheet {end.sheet('SECTION A')}."
    written = end.abutment.notes
    column = sheet_notes("NOTES", [*written["abutment"], *written.get("piles", ()), pointer])
    tables = [geotechnical_data(end), *coordinate_tables(model, end, tabled_points(end), _POINTS)]
    return Topic(owner([end]), "PLAN, ELEVATION AND PILES", views, column, tables)


def _reinforcement(end: End) -> Choices:
    pointer = f"The levels of the bars are on sheet {end.sheet('SECTION B')}."
    column = [*sheet_notes("REINFORCEMENT NOTES", [*end.abutment.notes["reinforcement"], pointer]), _seats(end)]

    def pieces(scale: float) -> list[Piece]:
        return end.pieces(scale, BESIDE_NOTES, past_laps=True, reach=end.footing_ends)

    def drawn(scale: float) -> Topic:
        views = [Stack([far_face(end, p), near_face(end, p), cap_bars(end, p)], projected=True) for p in pieces(scale)]
        return Topic(owner([end]), "REINFORCEMENT", views, column)

    if len(pieces(QUARTER)) < len(pieces(THREE_EIGHTHS)):
        return Choices(drawn(QUARTER))
    return Choices(drawn(THREE_EIGHTHS), map(drawn, [QUARTER]), map(drawn, [HALF] * (len(pieces(HALF)) == 1)))


def _sections(end: End) -> Choices:
    pointers = [
        f"Sections A-A and B-B are marked on the plan; see sheet {end.sheet('PLAN')}.",
        *(note for note in end.abutment.notes["reinforcement"] if note.startswith("Clear cover")),
        f"The notes on the bars are on sheet {end.sheet(CAP_BARS)}.",
    ]

    def drawn(scale: float) -> Topic:
        views = [at_girder(end, scale), between_girders(end, scale)]
        return Topic(owner([end]), "SECTIONS", views, sheet_notes("SECTION NOTES", pointers))

    return Choices(drawn(THREE_QUARTERS), (), map(drawn, [ONE]))


def _wings(end: End) -> Choices:
    def drawn(scale: float) -> Topic:
        return Topic(owner([end]), "WINGS", wing_views(end, scale))

    return Choices(drawn(HALF), map(drawn, [THREE_EIGHTHS]), map(drawn, [THREE_QUARTERS]))


def abutment_topics(model: Model, abutment: Abutment) -> list[Topic]:
    end = End(abutment)
    return chosen(_layout(model, end), _reinforcement(end), _sections(end), _wings(end), banner=banner(end))


def shared_topics(abutments: Sequence[Abutment]) -> list[Topic]:
    ends = [End(abutment) for abutment in abutments]
    views = [
        *drawn_once(ends, seat),
        *general_details(ends),
        *drawn_once(ends, lambda end: backfill(end, THREE_EIGHTHS)),
    ]
    paragraphs = (
        note for end in ends for group in ("girder", "backfill", "general") for note in end.abutment.notes[group]
    )
    noted = [notes("NOTES", list(dict.fromkeys(paragraphs)), COLUMN_WIDTH)]
    return chosen(Topic(owner(ends), "DETAILS", views, noted), banner=banner(ends[0]) if len(ends) == 1 else ())
