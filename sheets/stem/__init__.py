"""The sheets of an abutment with a stem: which views there are, and which go together."""

import math
from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import cache, partial

from ...details.geometry import Vec3
from ...details.model import Abutment, Kind, Model
from ..general import general_details
from ..graphics import Figure
from ..layout import COLUMN_WIDTH, Stack, laid_out
from ..packing import Topic
from ..scaling import Choices, chosen, sheet_count
from ..shared.end import Piece
from ..shared.tables import coordinate_tables, geotechnical_data, pile_name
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
from . import details
from .elevations import BOTH_FACES, elevation_view, stem_bars
from .end import End
from .haunches import haunch_elevation, haunch_plan, rub_plate_face
from .key_plan import key_plan
from .piles import pile_topics
from .plans import footing_plan, plan
from .sections import section
from .wings import wing_elevation, wing_footing, wing_section

_TALLEST_LARGE = 230.0  # the greatest height whose section is drawn at the larger scale
_LARGE_WING = 420.0  # its length and its height together, above which it takes a sheet to itself

DeckEndTopics = Callable[[Model, Abutment], list[Topic | Choices]]
DeckEndDetails = Callable[[Sequence[Abutment]], tuple[list[Figure], list[str]]]


def tabled_points(end: End) -> dict[str, Vec3]:
    piles = end.abutment.of(Kind.PILE)
    cutoffs = {pile_name(pile): (*end.pile_place(pile)[:2], float(pile.solid.vertices[:, 2].max())) for pile in piles}
    return {"Tie": end.point("tie"), **end.working_points, **cutoffs}


def _coordinates(model: Model, end: End) -> list[Figure]:
    piles = end.abutment.of(Kind.PILE)
    foot = (
        "Elevations: top of slab at the tie point, bottom of footing at its corners, and top of a wing at its tip."
        + f" A {end.support}'s elevation is at its top, and its place at the bottom of the footing." * bool(piles)
    )
    return coordinate_tables(model, end, tabled_points(end), foot)


def _fitted(options: Sequence[End], draw: Callable[[End, Piece], Stack], column: Sequence[Figure]) -> list[Stack]:
    """Whole, by the first of the options that fits a sheet; else by the last, in as few parts as fit.

    The checklists of the types with a deck joint allow a smaller scale.
    """
    scales = (THREE_EIGHTHS, QUARTER) if options[0].jointed else (THREE_EIGHTHS,)
    whole = [(each, scale, ACROSS_SHEET) for scale in scales for each in options]
    whole, views = [option for option in whole if len(option[0].long_pieces(*option[1:])) == 1], list[Stack]()
    for each, scale, longest in (*whole, (options[-1], scales[-1], 0), (options[-1], 0.75 * scales[-1], 0)):
        views = [
            draw(each, replace(piece, scale=scale if longest else scales[-1]))
            for piece in each.long_pieces(scale, longest)
        ]
        if all(laid_out([view], column) for view in views):
            break
    return views


def _layout(model: Model, end: End) -> list[Topic]:
    def concrete(end: End, piece: Piece) -> Stack:
        return Stack([plan(model, end, piece), elevation_view(end, piece)], projected=True, together=2)

    short = replace(end, shortened=any(wing.footing for wing in end.wings))
    views = _fitted([end, replace(short, bare=True)], concrete, banner(end))
    piles = _fitted(
        [end, *[short] * short.shortened],
        lambda end, piece: Stack([footing_plan(model, end, piece)], projected=True),
        banner(end),
    )
    pointer = (
        f"The footing is on sheet {end.sheet(end.footing_plan)}, the section on sheet "
        f"{end.sheet('SECTION A')}, and the {end.deck_end_name} on sheet {end.deck_end_sheet}."
    )
    noted = [*end.abutment.notes["abutment"], *end.abutment.notes["foundation"] * (not end.support), pointer]
    tables = [geotechnical_data(end), *_coordinates(model, end)]
    of_piles = [notes("PILE NOTES", each, COLUMN_WIDTH) for each in [end.abutment.notes.get("piles")] if each]
    piles += [Stack([key_plan(model, end)])] if end.flared else []
    return [
        Topic(owner([end]), "PLAN AND ELEVATION", views, sheet_notes("NOTES", noted)),
        Topic(owner([end]), f"{end.support.upper()}S" if end.support else "FOOTING", piles, of_piles, tables),
    ]


def _fitting(end: End, draw: Callable[[float], Figure], scale: float) -> Figure:
    """At this scale, unless no sheet is tall enough for that."""
    for each in (scale, THREE_EIGHTHS):
        if laid_out([Stack([figure := draw(each)])], banner(end)) or end.height < _TALLEST_LARGE:
            return figure
    return draw(QUARTER)


def _stem(end: End) -> Choices:
    pointer = f"Section A-A is marked on the plan; see sheet {end.sheet('PLAN')}."
    column = sheet_notes("REINFORCEMENT NOTES", [*end.abutment.notes["reinforcement"], pointer])

    faces = [("near",), ("far",)] if end.jointed else [BOTH_FACES]
    longest: dict[float, float] = {THREE_EIGHTHS: BESIDE_NOTES, QUARTER: ACROSS_SHEET if end.jointed else BESIDE_NOTES}

    @cache
    def elevations(scale: float) -> list[Figure]:
        return [stem_bars(end, piece, each) for each in faces for piece in end.stem_pieces(scale, longest[scale])]

    @cache
    def cut(scale: float) -> Figure:
        return _fitting(end, partial(section, end), scale)

    def drawn(scales: tuple[float, float]) -> Topic:
        return Topic(owner([end]), "STEM AND SECTION", [*elevations(scales[0]), cut(scales[1])], column)

    whole = len(end.stem_pieces(THREE_EIGHTHS, BESIDE_NOTES)) <= len(end.stem_pieces(QUARTER, longest[QUARTER]))
    scale = THREE_EIGHTHS if whole else QUARTER
    smaller = list(dict.fromkeys([(scale, HALF), (QUARTER, HALF)]))
    if end.height > _TALLEST_LARGE:
        return Choices(drawn((scale, HALF)), map(drawn, smaller[1:]))
    return Choices(drawn((scale, THREE_QUARTERS)), map(drawn, smaller))


def _haunches(end: End) -> Choices:
    def drawn(scales: tuple[float, float]) -> Topic:
        views = [haunch_plan(end, wing, scales[0]) for wing in end.wings]
        views += (haunch_elevation(end, wing, scales[1]) for wing in end.wings)
        return Topic(
            owner([end]),
            "HAUNCHES",
            [
                *views,
                *([rub_plate_face(end, end.acute, min(scales[1], HALF) if end.moving else ONE)] if end.acute else []),
            ],
        )

    if end.jointed or end.height > _TALLEST_LARGE:
        plans = HALF if abs(end.axes.skew) > 45 else THREE_QUARTERS
        return Choices(
            drawn((plans, HALF if end.height < _TALLEST_LARGE else THREE_EIGHTHS)), map(drawn, [(HALF, QUARTER)])
        )
    return Choices(drawn((ONE, THREE_QUARTERS)), map(drawn, [(ONE, HALF)]))


def _wings(end: End) -> Choices:
    def drawn(scale: float) -> Topic:
        views = [
            f
            for wing in end.wings
            for f in (
                wing_elevation(end, wing, scale),
                _fitting(end, partial(wing_section, end, wing), min(scale, HALF)),
            )
        ]
        return Topic(
            owner([end]), "WINGS", [*views, *(wing_footing(end, wing, scale) for wing in end.wings if wing.footing)]
        )

    def each_apart(scale: float) -> Topic:
        """With its section beside each wing if there is room, and else with both sections after them."""
        views = [
            view
            for wing in end.wings
            for view in (
                Stack(
                    [
                        wing_elevation(end, wing, scale),
                        *(wing_footing(end, wing, scale) for _ in filter(None, [wing.footing])),
                    ]
                ),
                Stack([_fitting(end, partial(wing_section, end, wing), HALF)]),
            )
        ]
        beside = all(laid_out(views[i : i + 2], banner(end)) for i in (0, 2))
        return Topic(owner([end]), "WINGS", views if beside else [*views[::2], *views[1::2]])

    longest = max(math.dist(wing.wing_point("root.back"), wing.wing_point("back")) for wing in end.wings)
    if longest + end.height > _LARGE_WING:
        return Choices(each_apart(THREE_EIGHTHS), map(each_apart, [QUARTER]))
    return Choices(drawn(HALF), map(drawn, [THREE_EIGHTHS]), map(drawn, [THREE_QUARTERS]))


def abutment_topics(
    deck_end: DeckEndTopics | None,
    model: Model,
    abutment: Abutment,
    more: Callable[[Abutment], list[Topic]] = lambda _: [],
) -> list[Topic]:
    """The deck's end has sheets of its own, which follow those of what it stands on."""
    end = End(abutment)
    standing = chosen(
        *_layout(model, end),
        _stem(end),
        *more(abutment),
        *pile_topics(end),
        _haunches(end),
        _wings(end),
        banner=banner(end),
    )
    above = chosen(*deck_end(model, abutment), banner=banner(end)) if deck_end else []
    return [*standing, *(replace(each, starts_sheet=not i) for i, each in enumerate(above))]


def _details(deck_end: DeckEndDetails, ends: Sequence[End]) -> list[Topic]:
    views, paragraphs = deck_end([end.abutment for end in ends])
    plates = [partial(details.rub_plate, which=which) for which in ("haunch", "backwall")] * bool(ends[0].acute)
    views += (figure for draw in (*plates, details.anchor_bolts) for figure in drawn_once(ends, draw))
    views += general_details(ends)
    paragraphs += (
        note for end in ends for group in ("bearings", "backfill", "general") for note in end.abutment.notes[group]
    )
    noted = [notes("NOTES", list(dict.fromkeys(paragraphs)), COLUMN_WIDTH)]

    def drawn(scale: float) -> Topic:
        return Topic(
            owner(ends), "DETAILS", [*views, *drawn_once(ends, lambda end: details.backfill(end, scale))], noted
        )

    choices = Choices(drawn(QUARTER), map(drawn, [EIGHTH]), map(drawn, [THREE_EIGHTHS]))
    return chosen(choices, banner=banner(ends[0]) if len(ends) == 1 else ())


def shared_topics(deck_end: DeckEndDetails, abutments: Sequence[Abutment]) -> list[Topic]:
    """One sheet of details; or, where the abutments differ too much for that, one for each."""
    ends = [End(abutment) for abutment in abutments]
    together = _details(deck_end, ends)
    return together if sheet_count(together) == 1 else [topic for end in ends for topic in _details(deck_end, [end])]
