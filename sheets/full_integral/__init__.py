"""The sheets of a full integral abutment: which views there are, and which go together."""

from collections.abc import Callable, Iterator, Sequence

from ...details.model import Abutment, Model
from ..graphics import Figure, sheet_of
from ..packing import COLUMN_WIDTH, ROW_HEIGHT, Stack, Topic
from ..tables import notes
from . import data, details
from .elevations import elevation_view, far_face, near_face
from .end import End
from .plans import backwall_plan, footing_plan, plan
from .sections import at_girder, between_girders
from .wings import wing_elevation, wing_plan_section, wing_section

_ANNOTATION = 6.2  # paper height that the dimensions and titles of a row of sections and a row of wings take


def _scales(end: End) -> tuple[float, float]:
    """For the sections and for the wings: 3/4 in to the foot where they then share a sheet, else 1/2 in."""
    section = end.deck(end.typical_girder.s) - end.bottom(end.typical_girder.s) + 22
    wing = max(end.deck(s) - end.hinge(s) for s in end.ends) + 22
    return next(
        ((a, b) for a, b in ((16, 16), (16, 24)) if section / a + wing / b + _ANNOTATION <= ROW_HEIGHT), (24, 24)
    )


def abutment_topics(model: Model, abutment: Abutment) -> Iterator[Topic]:
    end, name = End(abutment), f"ABUTMENT {abutment.name}"
    others = (
        f"Bars are on sheet {sheet_of(end.named(end.pieces[0].title('NEAR FACE REINFORCEMENT')))}, sections on sheet "
        f"{sheet_of(end.named('SECTION A'))}, and the bar schedule and quantities on sheet {sheet_of('BAR SCHEDULE')}."
    )
    yield Topic(
        (name, "PLAN, ELEVATION AND PILES"),
        [
            Stack([plan(model, end, piece), elevation_view(end, piece), footing_plan(model, end, piece)])
            for piece in end.pieces
        ],
        [
            notes("NOTES", [*abutment.notes["abutment"], others], COLUMN_WIDTH),
            data.pile_data(end),
            data.coordinates(model, end),
        ],
    )
    section, wing = _scales(end)
    yield Topic(
        (name, "REINFORCEMENT"),
        [Stack([backwall_plan(end, piece), near_face(end, piece), far_face(end, piece)]) for piece in end.pieces],
        [notes("NOTES", abutment.notes["reinforcement"], COLUMN_WIDTH), data.girder_elevations(end)],
    )
    yield Topic(
        (name, "SECTIONS AND WINGS"),
        [
            at_girder(end, section),
            between_girders(end, section),
            wing_elevation(end, 0, wing),
            wing_elevation(end, 1, wing),
        ],
        [wing_section(end, wing), wing_plan_section(end, 24)],
    )


def _shared(ends: Sequence[End], draw: Callable[[End], details.Detail]) -> Iterator[Figure]:
    """A detail is drawn once if it reads the same at every abutment."""
    alike: dict[tuple[str, ...], list[tuple[End, details.Detail]]] = {}
    for end in ends:
        detail = draw(end)
        alike.setdefault(tuple(detail[0].words()), []).append((end, detail))
    for group in alike.values():
        view, title, remark = group[0][1]
        serves = f"Abutment{'s' * (len(group) > 1)} {' and '.join(end.abutment.name for end, _ in group)}"
        yield view.finish(title, serves, remark, also=[other.name for _, (other, _, _) in group])


def shared_topics(abutments: Sequence[Abutment]) -> Iterator[Topic]:
    ends = [End(abutment) for abutment in abutments]
    recipes: list[Callable[[End], details.Detail]] = [details.support_elevation, details.support_plan, details.hinge]
    recipes.append(lambda end: details.girder_end(end, end.girders[0], "EXTERIOR"))
    if len(ends[0].girders) > 2:
        recipes.append(lambda end: details.girder_end(end, end.girders[1], "INTERIOR"))
    recipes += [details.seat, details.backfill]
    paragraphs = dict.fromkeys(
        note for abutment in abutments for group in ("girder", "backfill") for note in abutment.notes[group]
    )
    heading = f"ABUTMENT{'S' * (len(ends) > 1)} {' AND '.join(abutment.name for abutment in abutments)}"
    yield Topic(
        (heading, "DETAILS"),
        [figure for draw in recipes for figure in _shared(ends, draw)],
        [notes("NOTES", list(paragraphs), COLUMN_WIDTH)],
    )
