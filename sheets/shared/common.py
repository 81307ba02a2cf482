"""What the views of every type of abutment draw alike."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import pairwise

from ...details.geometry import Vec2
from ...details.model import BarSet, Part
from ...details.solids import Solid
from ..cutter import Camera
from ..dimensions import Side, Span
from ..graphics import Dash, Figure, Pen
from ..view import View
from .end import AnyEnd, Piece

CENTRE = Pen("centreline", Dash.CENTRE)
REFERENCE = Pen("reference", Dash.CENTRE)
GIRDER_LINE = Pen("girder_line", Dash.CENTRE)
UP, DOWN, LEFT, RIGHT = (0, 1), (0, -1), (-1, 0), (1, 0)
_SEAM = (1e-4, 3e-5, 0.0)  # a shift that closes the hairline between two solids


@dataclass(frozen=True)
class Detail:
    """A view that is not yet finished, because its title will say which abutments it serves."""

    view: View
    title: str
    remarks: tuple[str, ...]
    number: int = 0  # where a mark on a section leads to it


def one_pour(part: Part, other: Part) -> Part:
    """Two parts that are cast together, with no line between them."""
    whole = part.solid.manifold + other.solid.manifold
    return replace(part, body=Solid.of(whole + whole.translate(_SEAM)))


def long_view(end: AnyEnd, name: str, piece: Piece, camera: Camera, room: dict[Side, float]) -> View:
    return View(piece.scale, camera, piece.window, name=end.named(piece.title(name)), room=room)


def finish_long(view: View, end: AnyEnd, name: str, piece: Piece, reach: tuple[float, float], *remarks: str) -> Figure:
    """With a match line, from one `reach` to the other, at each end that goes on in another part."""
    for x, other, toward in ((piece.window[0], piece.number - 1, LEFT), (piece.window[2], piece.number + 1, RIGHT)):
        if 1 <= other <= piece.count:
            view.line([(x, reach[0] - 12), (x, reach[1] + 12)], Pen("symbol", Dash.PHANTOM, 50))
            neighbour = end.sheet(replace(piece, number=other).title(name))
            view.label(f"Match line,\nsheet {neighbour}", (x, sum(reach) / 2), toward)
    return view.finish(piece.title(name), *remarks, also=[end.named(name)] if piece.number == 1 else [])


def girders_in_plan(view: View, end: AnyEnd, under: Sequence[Part]) -> None:
    """Broken off in the span, each with its centreline and number."""
    with view.within(bottom=end.span_end):
        view.project([girder.part for girder in end.girders], under, hidden=True)
    for girder in end.girders:
        half = end.flange_width(girder) / 2
        view.break_line(end.plan(girder.s - half, end.span_end), end.plan(girder.s + half, end.span_end))
        foot = end.plan(girder.s, end.span_end - 6)
        view.line([foot, end.plan(girder.s, 0)], GIRDER_LINE)
        view.label(f"℄ {end.member.capitalize()} {girder.number}", foot, DOWN)


def lap_spans(sets: Sequence[BarSet], drawn: dict[BarSet, list[list[Vec2]]], side: Side) -> list[Span]:
    """A span over each lap of a run, between the ends of its outermost bar on that side."""
    pick = max if side is Side.TOP else min
    outermost = [pick(drawn[each], key=lambda line: line[0][1] + line[-1][1]) for each in sets]
    pairs = zip(pairwise(outermost), sets[1:], strict=True)
    return [Span(min(second), max(first), suffix=f"lap, {after.mark}") for (first, second), after in pairs if after.lap]
