"""Geometry as IFC solids, with their colours."""

from dataclasses import dataclass

import numpy as np

from ...details import units
from ...details.bars import Arc, Line, Shape
from ...details.geometry import UP, Vec3, between, square_to, unit
from ...details.solids import Extrusion, Solid, outline_normal
from .writer import Entity, Writer, feet

_NO_LENGTH = 1e-4


@dataclass(frozen=True)
class Colour:
    name: str
    red: float
    green: float
    blue: float
    transparency: float = 0.0


class Shapes:
    """Each method gives a Body representation, about the origin of whatever it is given to."""

    def __init__(self, writer: Writer, context: Entity) -> None:
        self._writer, self._new, self._context = writer, writer.new, context
        self._styles: dict[Colour, Entity] = {}
        self._cylinders: dict[tuple[float, float, Colour], Entity] = {}
        self._identity = self._new("IfcCartesianTransformationOperator3D", None, None, writer.point((0, 0, 0)))

    def _coloured(self, item: Entity, colour: Colour) -> Entity:
        if colour not in self._styles:
            rgb = self._new("IfcColourRgb", None, colour.red, colour.green, colour.blue)
            shading = self._new("IfcSurfaceStyleShading", rgb, colour.transparency)
            self._styles[colour] = self._new("IfcSurfaceStyle", colour.name, "BOTH", [shading])
        self._new("IfcStyledItem", item, [self._styles[colour]])
        return item

    def _body(self, kind: str, item: Entity) -> Entity:
        return self._new("IfcShapeRepresentation", self._context, "Body", kind, [item])

    def of_product(self, body: Entity) -> Entity:
        return self._new("IfcProductDefinitionShape", None, None, [body])

    def cylinder(self, diameter: float, length: float, colour: Colour) -> Entity:
        """Along z."""
        key = (feet(diameter / 2), feet(length), colour)
        if key not in self._cylinders:
            circle = self._new("IfcCircleProfileDef", "AREA", None, None, key[0])
            solid = self._new("IfcExtrudedAreaSolid", circle, self._writer.axes(), self._writer.direction(UP), key[1])
            self._cylinders[key] = self._coloured(solid, colour)
        return self._body("SweptSolid", self._cylinders[key])

    def extruded(self, extrusion: Extrusion, origin: Vec3, profile_name: str | None, colour: Colour) -> Entity:
        outline, vector, writer = np.array(extrusion.outline), np.array(extrusion.vector), self._writer
        normal = outline_normal(outline)
        if normal @ vector < 0:
            outline, normal = outline[::-1], -normal
        z_axis: Vec3 = (normal[0], normal[1], normal[2])
        x_axis, y_axis = square_to(z_axis)
        turn, middle = np.array([x_axis, y_axis, z_axis]).T, outline.mean(axis=0)
        corners = [writer.point(corner[:2]) for corner in (outline - middle) @ turn]
        distinct = [corner for i, corner in enumerate(corners) if corner.id() != corners[i - 1].id()]
        boundary = self._new("IfcPolyline", [*distinct, distinct[0]])
        depth = float(np.linalg.norm(vector))
        solid = self._new(
            "IfcExtrudedAreaSolid",
            self._new("IfcArbitraryClosedProfileDef", "AREA", profile_name, boundary),
            writer.axes(between(origin, (middle[0], middle[1], middle[2])), z_axis, x_axis),
            writer.direction((vector @ turn / depth).tolist()),
            feet(depth),
        )
        return self._body("SweptSolid", self._coloured(solid, colour))

    def meshed(self, solid: Solid, origin: Vec3, colour: Colour) -> Entity:
        vertices = ((solid.vertices - origin) / units.UNITS["ft"]).round(9) + 0.0
        faces = self._new(
            "IfcTriangulatedFaceSet",
            Coordinates=self._new("IfcCartesianPointList3D", vertices.tolist()),
            Closed=True,
            CoordIndex=(solid.triangles + 1).tolist(),
        )
        return self._body("Tessellation", self._coloured(faces, colour))

    def bar_map(self, shape: Shape, colour: Colour) -> Entity:
        """A representation map of a bar, for `mapped`."""
        pieces = [piece for piece in shape.pieces if piece.length > _NO_LENGTH]
        joints = ["CONTSAMEGRADIENT"] * (len(pieces) - 1) + ["DISCONTINUOUS"]
        segments = [
            self._new("IfcCompositeCurveSegment", joint, True, self._curve(piece))
            for piece, joint in zip(pieces, joints, strict=True)
        ]
        disk = self._new("IfcSweptDiskSolid", self._new("IfcCompositeCurve", segments, False), feet(shape.size.radius))
        body = self._body("AdvancedSweptSolid", self._coloured(disk, colour))
        return self._new("IfcRepresentationMap", self._writer.axes(), body)

    def mapped(self, source: Entity) -> Entity:
        return self._body("MappedRepresentation", self._new("IfcMappedItem", source, self._identity))

    def _curve(self, piece: Line | Arc) -> Entity:
        writer = self._writer
        start, end = writer.point(piece.start), writer.point(piece.end)
        if isinstance(piece, Line):
            return self._new("IfcPolyline", [start, end])
        axes = writer.axes(piece.centre, piece.normal, unit(between(piece.centre, piece.start)))
        return self._new(
            "IfcTrimmedCurve",
            BasisCurve=self._new("IfcCircle", axes, feet(piece.radius)),
            Trim1=[self._new("IfcParameterValue", 0.0), start],
            Trim2=[self._new("IfcParameterValue", round(piece.sweep, 12)), end],
            SenseAgreement=True,
            MasterRepresentation="PARAMETER",
        )
