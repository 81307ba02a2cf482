"""The detail of a deck joint, which is all that a conventional abutment adds to those of its stem."""

from collections.abc import Sequence

from ..details.model import Abutment, Kind
from .cutter import along_abutment
from .dimensions import Side, Span, chain
from .graphics import Figure
from .shared.common import CENTRE, DOWN, LEFT, UP, Detail
from .shared.marking import break_across, phantom
from .shared.topics import THREE_QUARTERS, drawn_once
from .stem.end import End
from .view import View


def girder_end(end: End) -> Detail:
    abutment, girder = end.abutment, end.typical_girder
    view, s = View(THREE_QUARTERS, along_abutment(end.axes), name=end.named("GIRDER END")), girder.s + 0.01
    stop, floor, start = -end.front + 10, end.seat_level(girder) - 14, -end.back - 24
    floor = max(
        min(
            [
                floor,
                *(point[2] - 8 for key, point in abutment.points.items() if key == f"trough.{girder.number}.bottom"),
            ]
        ),
        end.base + 1,
    )
    with view.within(left=start, bottom=floor, right=stop):
        stem = view.cut([abutment.part("stem")], s)
        wall = view.cut([abutment.part("backwall"), end.seat(girder)], s)
        slabs = [phantom(view, abutment.of(kind), s) for kind in (Kind.DECK, Kind.APPROACH_SLAB)]
        side = phantom(view, [girder.part], s)
        phantom(view, abutment.of(Kind.DIAPHRAGM, Kind.EXTENSION), s)
    view.cut([*abutment.bearing(girder.number), *abutment.under("joint")], s)
    for outline, axis, at in (([*stem, stem[0]], 1, floor), (slabs[0], 0, stop), (side, 0, stop), (slabs[1], 0, start)):
        break_across(view, outline, axis, at)
    top, face, under = end.backwall_top(s), -end.reference, end.underside(girder, end.girder_end)
    rear = min(u for u, z in wall if z > top - 0.01)
    line = [(-end.bearing_line, floor + 4), (-end.bearing_line, under + 14)]
    view.line(line, CENTRE)
    view.callout("℄ bearings", line[1], toward=(1, 1))
    ledge = [(u, z) for u, z in wall if u < rear - 1]
    view.dimension(Side.TOP, chain([*sorted(ledge)[-1:], (rear, top), (face, top), (0, end.deck(s))], 0))
    view.dimension(Side.BOTTOM, chain([(face, under), (-end.girder_end, under), line[0], (-end.front, floor)], 0))
    view.dimension(Side.LEFT, [Span(point, (rear, top)) for point in sorted(ledge)[-1:]])
    view.callout(
        next((each.name.capitalize() for each in abutment.under("joint")), "Deck joint"), (face / 2, top), toward=UP
    )
    view.callout("Face of backwall", *((face, top - k * (top - under)) for k in (0.5, 0.65)), toward=LEFT)
    view.callout(f"End of {end.member}", (-end.girder_end, (top + under) / 2), toward=(1, 0))
    if slabs[1]:
        view.callout("Approach slab", (start + 8, min(z for _, z in slabs[1] if _ < rear - 30)), toward=DOWN)
    return Detail(view, "DECK JOINT AND GIRDER END", ("Widths are square to the abutment, at 60°F.",))


def details(abutments: Sequence[Abutment]) -> tuple[list[Figure], list[str]]:
    notes = dict.fromkeys(note for each in abutments for note in each.notes["deck_joint"])
    return drawn_once([End(each) for each in abutments], girder_end), list(notes)
