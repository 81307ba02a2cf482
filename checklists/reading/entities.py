"""Turns DXF entities into Contents. What would not plot is left out."""

import math
from collections.abc import Iterable
from itertools import pairwise
from typing import Any

from ezdxf.document import Drawing
from ezdxf.lldxf import const

from ...details import lengths
from .contents import Angle, Circle, Contents, Dimension, Leader, Symbol
from .geometry import Box, Point, Segment, Transform, between, heading, unit
from .layers import Layers
from .lettering import Text, outlines, plain_lines, width_of, wrapped

_SOLID = ("BYLAYER", "BYBLOCK", "CONTINUOUS")
_MTEXT_PITCH = 5 / 3
_ACROSS = {1: 0.5, 2: 1.0, 4: 0.5}  # by TEXT's horizontal alignment
_DOWN = {2: 0.5, 3: 0.0}  # by its vertical alignment


def _flat(vector: Any) -> Point:
    return float(vector[0]), float(vector[1])


class Reader:
    """Reads the spaces of one document."""

    def __init__(self, document: Drawing, layers: Layers) -> None:
        self._document, self._layers = document, layers
        self._unseen = {each.dxf.name.upper() for each in document.layers if each.is_off() or each.is_frozen()}
        self._blocks: dict[tuple[str, str], Contents] = {}

    def read(self, entities: Iterable[Any], inherited: str = "") -> Contents:
        """Entities on layer 0 take the `inherited` layer key."""
        found = Contents()
        for entity in entities:
            name = entity.dxf.layer
            if name.upper() not in self._unseen and not entity.dxf.get("invisible", 0):
                self._add(entity, inherited if name == "0" else self._layers.key(name), found)
        return found

    def _add(self, entity: Any, layer: str, found: Contents) -> None:
        match entity.dxftype():
            case "LINE":
                _add_path(entity, [_flat(entity.dxf.start), _flat(entity.dxf.end)], layer, found)
            case "LWPOLYLINE":
                _add_polyline(entity, layer, found)
            case "POLYLINE":
                points = [_flat(point) for point in entity.points_in_wcs()]
                _add_path(entity, points + points[:1] * entity.is_closed, layer, found)
            case "CIRCLE" | "ARC" if _is_round(entity):
                found.circles.append(
                    Circle(_flat(entity.ocs().to_wcs(entity.dxf.center)), 2 * entity.dxf.radius, layer)
                )
            case "TEXT":
                found.texts += _text(entity, layer)
            case "MTEXT":
                found.texts += _mtext(entity, layer)
            case "LEADER" if len(entity.vertices) > 1:
                found.leaders.append(Leader(_flat(entity.vertices[0]), _flat(entity.vertices[-1])))
            case "DIMENSION":
                _add_dimension(entity, found)
                found.lettering += self._picture(entity.dxf.get("geometry", ""))
            case "INSERT":
                self._add_block(entity, layer, found)

    def _picture(self, name: str) -> list[Text]:
        """The text that a dimension shows."""
        block = self._document.blocks.get(name) or ()
        return self.read((each for each in block if each.dxftype() in ("TEXT", "MTEXT")), "dimension").texts

    def _add_block(self, entity: Any, layer: str, found: Contents) -> None:
        name, matrix = entity.dxf.name, entity.matrix44()
        if (name, layer) not in self._blocks:
            self._blocks[name, layer] = Contents()  # what a block that holds itself finds there
            self._blocks[name, layer] = self.read(self._document.blocks.get(name) or (), layer)
        place = Transform(_flat(matrix.ux), _flat(matrix.uy), _flat(matrix.origin))
        inside, at = self._blocks[name, layer].moved(place), _flat(entity.dxf.insert)
        found.add(inside)
        values = {each.dxf.tag.upper(): plain_lines(each.dxf.text, formatted=False)[0] for each in entity.attribs}
        found.lettering += (text for each in entity.attribs if not each.is_invisible for text in _text(each, layer))
        box = Box.around([at, *(point for each in inside.segments for point in (each.start, each.end))])
        found.symbols.append(Symbol(name.upper(), at, heading((0, 0), place.y), values, box))


def _is_round(entity: Any) -> bool:
    """A circle, or the half of one that an exploded dot leaves."""
    return entity.dxftype() == "CIRCLE" or (entity.dxf.end_angle - entity.dxf.start_angle) % 360 > 179


def _add_path(entity: Any, points: list[Point], layer: str, found: Contents) -> None:
    dashed = entity.dxf.linetype.upper() not in _SOLID
    found.segments += (Segment(a, b, layer, dashed) for a, b in pairwise(points) if math.dist(a, b) > 1e-6)


def _add_polyline(entity: Any, layer: str, found: Contents) -> None:
    """Two half circles make a circle, as a cut bar is drawn. Any other arc is read as its chord."""
    points = [_flat(point) for point in entity.vertices_in_wcs()]
    if len(points) == 2 and entity.closed and entity.has_arc:
        across = Segment(points[0], points[1])
        found.circles.append(Circle(across.middle, across.length + entity.dxf.const_width, layer))
    else:
        _add_path(entity, points + points[:1] * entity.closed, layer, found)


def _text(entity: Any, layer: str) -> list[Text]:
    dxf = entity.dxf
    lines, across, down = plain_lines(dxf.text, formatted=False)[:1], dxf.halign, dxf.valign
    if not lines[0] or dxf.height <= 0:
        return []
    at, stretch = _flat(dxf.insert), dxf.width
    if across in (3, 5):  # fitted between two points
        stretch = math.dist(at, _flat(dxf.get("align_point", at))) / width_of(lines[0], dxf.height)
    elif across or down:
        at = _flat(dxf.get("align_point", at))
    anchor = (_ACROSS.get(across, 0.0), 0.5 if across == 4 else _DOWN.get(down, 1.0))
    corners = outlines(lines, at, dxf.height, dxf.rotation, anchor, 0, stretch)
    return [Text(tuple(lines), corners, dxf.height, layer, single=True)]


def _mtext(entity: Any, layer: str) -> list[Text]:
    dxf = entity.dxf
    lines, height = plain_lines(entity.text, formatted=True), dxf.char_height
    if not any(lines) or height <= 0:
        return []
    if width := dxf.get("width", 0):
        lines = list(wrapped(lines, height, width * 1.01))
    down, across = divmod(dxf.attachment_point - 1, 3)
    pitch = height * _MTEXT_PITCH * dxf.get("line_spacing_factor", 1)
    corners = outlines(lines, _flat(dxf.insert), height, entity.get_rotation(), (across / 2, down / 2), pitch)
    return [Text(tuple(lines), corners, height, layer)]


def _add_dimension(entity: Any, found: Contents) -> None:
    """Where its text leaves the figure to CAD, the figure is what it measures."""
    dxf, kind = entity.dxf, entity.dimtype
    words = " ".join(plain_lines(dxf.get("text", "") or "<>", formatted=True))
    through, first, second, third = (_flat(dxf.get(f"defpoint{n}", (0, 0))) for n in ("", 2, 3, 4))
    if kind in (const.DIM_LINEAR, const.DIM_ALIGNED):
        direction = unit(dxf.get("angle", 0) if kind == const.DIM_LINEAR else heading(first, second))
        measured = lengths.feet_inches(Dimension("", first, second, through, direction).measured)
        found.dimensions.append(Dimension(words.replace("<>", measured), first, second, through, direction))
    elif kind in (const.DIM_ANGULAR, const.DIM_ANGULAR_3P):
        legs = (heading(third, first), heading(third, second))
        if kind == const.DIM_ANGULAR:
            legs, through = (heading(first, second), heading(third, through)), _flat(dxf.get("defpoint5", through))
        found.angles.append(Angle(words.replace("<>", lengths.angle(between(*legs))), through, legs))
