"""Prints DXF sheets to one searchable PDF. ezdxf reads the entities; reportlab draws lines, dashes and real text."""

import io
from collections.abc import Iterable, Sequence
from functools import cache
from typing import Any

import ezdxf.bbox
from ezdxf.addons.drawing.frontend import UniversalFrontend
from ezdxf.addons.drawing.pipeline import AbstractPipeline, DrawEntitiesCallback
from ezdxf.addons.drawing.properties import Properties, RenderContext
from ezdxf.document import Drawing
from ezdxf.entities import DXFGraphic, Leader, LWPolyline, Viewport
from ezdxf.entities.polygon import DXFPolygon
from ezdxf.fonts import fonts
from ezdxf.math import Matrix44, Vec2
from ezdxf.path import Command, Path
from ezdxf.render.hatching import hatch_entity
from reportlab.pdfgen.canvas import Canvas

from .border import PAPER
from .dxf import LAYOUT
from .fonts import FONT, FONT_FILE, SIZE_PER_HEIGHT, pdf_font

_POINTS = 72.0
_PER_MILLIMETRE = _POINTS / 25.4


@cache
def _lend_font() -> None:
    """So that ezdxf can measure Arial on a machine that has none."""
    fonts.font_manager.scan_folder(FONT_FILE.parent)
    fonts.font_manager.add_synonyms({FONT_FILE.name: "arial.ttf"}, reverse=False)


def _anchor(entity: DXFGraphic) -> Vec2:
    """Any point of an entity. No view shares one with another, so that tells which viewport shows it."""
    match entity:
        case LWPolyline():
            return Vec2(entity[0][:2])
        case Leader():
            return Vec2(entity.vertices[0])
        case DXFPolygon():
            return Vec2(getattr(entity.paths[0], "vertices", [(0, 0)])[0][:2])
        case _:
            return Vec2(
                next(
                    entity.dxf.get(name)
                    for name in ("defpoint", "start", "center", "insert")
                    if entity.dxf.hasattr(name)
                )
            )


class _Printer(AbstractPipeline):
    """Everything prints black, at the weight of its layer."""

    def __init__(self, canvas: Canvas) -> None:
        self.canvas = canvas
        self.zoom, self.shift = _POINTS, Vec2(0, 0)
        self.pen: tuple[float, list[float]] | None = None
        self.default_font_face = fonts.font_manager.get_font_face("arial.ttf")

    def _at(self, point: Any) -> tuple[float, float]:
        return round(point[0] * self.zoom + self.shift.x, 2), round(point[1] * self.zoom + self.shift.y, 2)

    def _stroke(self, path: str, properties: Properties) -> None:
        dashes = [round(length * properties.linetype_scale * self.zoom, 2) for length in properties.linetype_pattern]
        pen = (properties.lineweight * _PER_MILLIMETRE, dashes if len(dashes) > 1 else [])
        if pen != self.pen:
            self.canvas.setLineWidth(pen[0])
            self.canvas.setDash(pen[1])
            self.pen = pen
        self.canvas.addLiteral(f"{path} S")

    def _through(self, points: Iterable[Any]) -> str:
        return " ".join("{} {} {}".format(*self._at(point), "l" if i else "m") for i, point in enumerate(points))

    def _outline(self, path: Path) -> str:
        steps = ["{} {} m".format(*self._at(path.start))]
        for step in path.commands():
            end = "{} {}".format(*self._at(step.end))
            if step.type == Command.CURVE4_TO:
                steps.append("{} {} {} {} {} c".format(*self._at(step[1]), *self._at(step[2]), end))  # pyright: ignore
            else:
                steps.append(f"{end} {'m' if step.type == Command.MOVE_TO else 'l'}")
        return " ".join(steps)

    def draw_line(self, start: Any, end: Any, properties: Properties) -> None:
        self._stroke(self._through((start, end)), properties)

    def draw_solid_lines(self, lines: Iterable[tuple[Any, Any]], properties: Properties) -> None:
        if path := " ".join(map(self._through, lines)):
            self._stroke(path, properties)

    def draw_path(self, path: Path, properties: Properties) -> None:
        self._stroke(self._outline(path), properties)

    def draw_filled_paths(self, paths: Iterable[Path], properties: Properties) -> None:
        self.canvas.addLiteral(" ".join(map(self._outline, paths)) + " f*")

    def draw_filled_polygon(self, points: Iterable[Any], properties: Properties) -> None:
        self.canvas.addLiteral(f"{self._through(points)} f")

    def draw_text(
        self, text: str, transform: Matrix44, properties: Properties, cap_height: float, dxftype: str = "TEXT"
    ) -> None:
        across, up = transform.ux * self.zoom, transform.uy * self.zoom
        size = cap_height * up.magnitude
        words = self.canvas.beginText()
        words.setFont(FONT, size * SIZE_PER_HEIGHT)
        (a, b), (c, d) = ((v.x / up.magnitude, v.y / up.magnitude) for v in (across, up))
        words.setTextTransform(a, b, c, d, *self._at(transform.origin))
        words.textOut(text.replace("\u200b", ""))
        self.canvas.drawText(words)

    def draw_viewport(
        self, vp: Viewport, layout_ctx: RenderContext, bbox_cache: ezdxf.bbox.Cache | None = None
    ) -> None:
        assert vp.doc is not None
        left, bottom, right, top = vp.get_modelspace_limits()
        anchors = ((entity, _anchor(entity)) for entity in vp.doc.modelspace())
        self.zoom = _POINTS * vp.get_scale()
        self.shift = Vec2(vp.dxf.center) * _POINTS - Vec2(vp.dxf.view_center_point) * self.zoom
        self.draw_entities(
            layout_ctx, [entity for entity, at in anchors if left <= at.x <= right and bottom <= at.y <= top]
        )
        self.zoom, self.shift = _POINTS, Vec2(0, 0)

    def set_draw_entities_callback(self, callback: DrawEntitiesCallback) -> None:
        self.draw_entities = callback

    def _ignore(self, *args: Any, **kwargs: Any) -> None:
        """Our sheets have no points, images or clipped blocks, and print on white."""

    set_config = set_current_entity_handle = push_clipping_shape = pop_clipping_shape = _ignore  # pyright: ignore
    draw_point = draw_image = finalize = set_background = enter_entity = exit_entity = _ignore  # pyright: ignore


class _Reader(UniversalFrontend):
    def draw_hatch_pattern(self, polygon: DXFPolygon, paths: list[Path], properties: Properties) -> None:
        """ezdxf's own shifts each pattern at random, which would make every print differ."""
        self.pipeline.draw_solid_lines(hatch_entity(polygon, jiggle_origin=False), properties)


def pdf_bytes(title: str, sheets: Sequence[tuple[str, Drawing]]) -> bytes:
    """A page and a bookmark for each named sheet."""
    pdf_font()
    _lend_font()
    canvas = Canvas(output := io.BytesIO(), (PAPER[0] * _POINTS, PAPER[1] * _POINTS), invariant=True)
    canvas.setTitle(title)
    canvas.setCreator("abutgen")
    for index, (name, doc) in enumerate(sheets):
        canvas.setLineCap(1)
        canvas.setLineJoin(1)
        _Reader(RenderContext(doc, export_mode=True), _Printer(canvas)).draw_layout(doc.paperspace(LAYOUT))
        canvas.bookmarkPage(str(index))
        canvas.addOutlineEntry(name, str(index))
        canvas.showPage()
    canvas.save()
    return output.getvalue()
