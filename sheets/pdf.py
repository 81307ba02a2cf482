"""Prints DXF sheets to one searchable PDF: in black, at the weights of their layers, with real dashes and text.

It knows the entities that `dxf.py` writes, and no others.
"""

import io
import math
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

from ezdxf.document import Drawing
from ezdxf.render.hatching import hatch_entity
from ezdxf.tools.text import caret_decode, fast_plain_mtext
from reportlab.pdfgen.canvas import Canvas

from .border import PAPER
from .dxf import LAYOUT, NO_WIDTH
from .fonts import FONT, SIZE_PER_HEIGHT, pdf_font, text_width
from .graphics import ARROW, Arrowhead

_POINTS = 72.0
_PER_WEIGHT = _POINTS / 2540  # line weights are in hundredths of a millimetre
_MTEXT_PITCH = 5 / 3
_BEZIER = 0.5523  # of the radius: the handles of a quarter circle


@dataclass(frozen=True)
class _Printer:
    """Prints one space or block. A point of it, as a complex number, is at `point * turn + shift` on the page."""

    canvas: Canvas
    doc: Drawing
    weights: Mapping[str, int]
    dashes: Mapping[str, Sequence[float]]
    turn: complex = _POINTS
    shift: complex = 0j

    def _at(self, point: Any) -> complex:
        return complex(point[0], point[1]) * self.turn + self.shift

    def _through(self, points: Iterable[Any]) -> str:
        first, *rest = (f"{at.real:.2f} {at.imag:.2f}" for at in map(self._at, points))
        return f"{first} m {' l '.join(rest)} l"

    def _round(self, centre: Any, radius: float) -> str:
        middle, arm = self._at(centre), radius * abs(self.turn)
        steps = [f"{middle.real + arm:.2f} {middle.imag:.2f} m"]
        for way in (1, 1j, -1, -1j):
            points = (middle + arm * way * each for each in (1 + _BEZIER * 1j, _BEZIER + 1j, 1j))
            steps += [*(f"{at.real:.2f} {at.imag:.2f}" for at in points), "c"]
        return " ".join(steps)

    def _stroke(self, path: str, entity: Any) -> None:
        dxf, size = entity.dxf, abs(self.turn)
        weight = dxf.lineweight if dxf.hasattr("lineweight") else self.weights[dxf.layer]
        pattern = self.dashes[dxf.linetype] if dxf.hasattr("linetype") else ()
        dashes = " ".join(f"{length * dxf.ltscale * size:.2f}" for length in pattern)
        self.canvas.addLiteral(f"{weight * _PER_WEIGHT:.3f} w [{dashes}] 0 d {path} S")

    def _fill(self, path: str) -> None:
        self.canvas.addLiteral(f"{path} f")

    def print(self, entities: Iterable[Any]) -> None:
        for entity in entities:
            dxf = entity.dxf
            match entity.dxftype():
                case "LINE":
                    self._stroke(self._through((dxf.start, dxf.end)), entity)
                case "LWPOLYLINE":
                    self._polyline(entity)
                case "CIRCLE":
                    self._stroke(self._round(dxf.center, dxf.radius), entity)
                case "SOLID":
                    self._fill(self._through((dxf.vtx0, dxf.vtx1, dxf.vtx2)))
                case "HATCH" if dxf.solid_fill:
                    self._fill(self._through(entity.paths[0].vertices))
                case "HATCH":
                    if path := " ".join(map(self._through, hatch_entity(entity, jiggle_origin=False))):
                        self._stroke(path, entity)
                case "TEXT" | "ATTRIB":
                    words = caret_decode(dxf.text)
                    self._words(words, dxf.align_point, dxf.rotation, dxf.height, dxf.halign / 2, 0, dxf.width)
                case "MTEXT":
                    self._mtext(entity)
                case "LEADER":
                    self._leader(entity)
                case "DIMENSION":
                    self.print(self.doc.blocks[dxf.geometry])
                case "INSERT":
                    turn = self.turn * dxf.xscale * _heading(dxf.rotation)
                    replace(self, turn=turn, shift=self._at(dxf.insert)).print(self.doc.blocks[dxf.name])
                    self.print(entity.attribs)
                case "VIEWPORT":
                    self._viewport(entity)
                case "ATTDEF":
                    pass
                case other:
                    raise NotImplementedError(f"cannot print a {other}")

    def _polyline(self, entity: Any) -> None:
        points = entity.get_points("xy")
        if width := entity.dxf.const_width:  # a dot: a ring with no hole
            (x0, y0), (x1, y1) = points
            self._fill(self._round(((x0 + x1) / 2, (y0 + y1) / 2), width))
        else:
            self._stroke(self._through(points) + " h" * entity.closed, entity)

    def _leader(self, entity: Any) -> None:
        tip, elbow, *rest = entity.vertices
        size = self.doc.dimstyles.get(entity.dxf.dimstyle).dxf.dimscale
        way = (tip - elbow).normalize()
        head = Arrowhead((0, 0), (way.x, way.y)).points
        self._fill(self._through((tip.x + x * size, tip.y + y * size) for x, y in head))
        self._stroke(self._through([tip - way * ARROW * size, elbow, *rest]), entity)

    def _mtext(self, entity: Any) -> None:
        dxf, lines = entity.dxf, fast_plain_mtext(entity.text, split=True)
        height, (down, across) = dxf.char_height, divmod(dxf.attachment_point - 1, 3)
        pitch = height * _MTEXT_PITCH * dxf.line_spacing_factor
        first = height - (height + pitch * (len(lines) - 1)) * down / 2
        for index, line in enumerate(lines):
            self._words(line, dxf.insert, dxf.rotation, height, across / 2, first + index * pitch)

    def _words(
        self, words: str, at: Any, rotation: float, height: float, align: float, drop: float, stretch: float = 1.0
    ) -> None:
        """One line, whose foot is `drop` below `at`."""
        if not (words := words.replace(NO_WIDTH, "")):
            return
        turn = self.turn * _heading(rotation)
        start = self._at(at) - complex(align * stretch * text_width(words, 1.0) * height, drop) * turn
        cos, sin = round(turn.real / abs(turn), 6), round(turn.imag / abs(turn), 6)
        text = self.canvas.beginText()
        text.setFont(FONT, height * abs(turn) * SIZE_PER_HEIGHT)
        text.setTextTransform(cos * stretch, sin * stretch, -sin, cos, round(start.real, 2), round(start.imag, 2))
        text.textLine(words)
        self.canvas.drawText(text)

    def _viewport(self, viewport: Any) -> None:
        """The first of a layout is the paper itself."""
        if viewport.dxf.id > 1:
            _, bottom, _, top = viewport.get_modelspace_limits()
            turn, (x, y, _) = self.turn * viewport.get_scale(), viewport.dxf.view_center_point
            inside = replace(self, turn=turn, shift=self._at(viewport.dxf.center) - complex(x, y) * turn)
            inside.print(entity for entity in self.doc.modelspace() if bottom <= _level(entity) <= top)


def _heading(degrees: float) -> complex:
    return complex(math.cos(math.radians(degrees)), math.sin(math.radians(degrees)))


def _level(entity: Any) -> float:
    """The y of any point of an entity. Views lie one under another, so that tells which viewport shows it."""
    match entity.dxftype():
        case "LINE":
            return entity.dxf.start.y
        case "LWPOLYLINE":
            return entity[0][1]
        case "LEADER":
            return entity.vertices[0][1]
        case "HATCH":
            return entity.paths[0].vertices[0][1]
        case "DIMENSION":
            return entity.dxf.defpoint.y
        case "CIRCLE":
            return entity.dxf.center.y
        case _:
            return entity.dxf.insert.y


def pdf_bytes(title: str, sheets: Sequence[tuple[str, Drawing]]) -> bytes:
    """A page and a bookmark for each named sheet."""
    pdf_font()
    canvas = Canvas(output := io.BytesIO(), (PAPER[0] * _POINTS, PAPER[1] * _POINTS), invariant=True)
    canvas.setTitle(title)
    canvas.setCreator("abutgen")
    for index, (name, doc) in enumerate(sheets):
        canvas.setLineCap(1)
        canvas.setLineJoin(1)
        weights = {layer.dxf.name: layer.dxf.lineweight for layer in doc.layers}
        dashes = {each.dxf.name: each.simplified_line_pattern() for each in doc.linetypes}
        _Printer(canvas, doc, weights, dashes).print(doc.paperspace(LAYOUT))
        canvas.bookmarkPage(str(index))
        canvas.addOutlineEntry(name, str(index))
        canvas.showPage()
    canvas.save()
    return output.getvalue()
