"""The IFC class, type and colour of each kind of part."""

from dataclasses import dataclass, replace

from ...details.model import Abutment, Kind, Part
from ...details.solids import Rod
from .shapes import Colour

_CONCRETE = Colour("Concrete", 0.75, 0.75, 0.72)
_CONTEXT = Colour("Concrete by others", 0.8, 0.84, 0.88, transparency=0.6)
_STEEL = Colour("Structural steel", 0.33, 0.4, 0.5)
_HARDWARE = Colour("Hardware", 0.85, 0.65, 0.15)
_FILLER = Colour("Joint filler", 0.15, 0.15, 0.15)
_FOAM = Colour("EPS", 0.98, 0.96, 0.8, transparency=0.3)


@dataclass(frozen=True)
class Class:
    """How IFC classes a kind of part. Where it has no predefined type for it, `type` is our own word."""

    entity: str
    type: str
    colour: Colour
    predefined: bool = True
    word: str | None = None  # ours, where the predefined type says less

    @property
    def quantity_set(self) -> str:
        if self.entity in ("IfcMechanicalFastener", "IfcDiscreteAccessory", "IfcBearing"):
            return "BaseQuantities"  # IFC defines none for these
        return f"Qto_{self.entity.removeprefix('Ifc')}BaseQuantities"


_CLASSES = {
    Kind.FOOTING: Class("IfcFooting", "PILE_CAP", _CONCRETE),
    Kind.BACKWALL: Class("IfcWall", "BACKWALL", _CONCRETE, predefined=False),
    Kind.STEM: Class("IfcWall", "STEM_WALL", _CONCRETE, predefined=False),
    Kind.HAUNCH: Class("IfcWall", "WING_HAUNCH", _CONCRETE, predefined=False),
    Kind.EXTENSION: Class("IfcSlab", "DECK_EXTENSION", _CONCRETE, predefined=False),
    Kind.DIAPHRAGM: Class("IfcWall", "END_DIAPHRAGM", _CONCRETE, predefined=False),
    Kind.WING: Class("IfcWall", "WINGWALL", _CONCRETE, predefined=False),
    Kind.PEDESTAL: Class("IfcSlab", "PEDESTAL", _CONCRETE, predefined=False),
    Kind.PILE: Class("IfcPile", "DRIVEN", _STEEL),
    Kind.DOWEL: Class("IfcMechanicalFastener", "DOWEL", _HARDWARE),
    Kind.BOLT: Class("IfcMechanicalFastener", "ANCHORBOLT", _HARDWARE),
    Kind.NUT: Class("IfcMechanicalFastener", "NUT", _HARDWARE, predefined=False),
    Kind.STUD: Class("IfcMechanicalFastener", "STUDSHEARCONNECTOR", _STEEL),
    Kind.PLATE: Class("IfcPlate", "SUPPORT_PLATE", _HARDWARE, predefined=False),
    Kind.RUB_PLATE: Class("IfcPlate", "RUB_PLATE", _HARDWARE, predefined=False),
    Kind.BEARING: Class("IfcPlate", "BEARING", _FILLER, predefined=False),
    Kind.DRAIN: Class("IfcPipeSegment", "RIGIDSEGMENT", _FOAM),
    Kind.WATERPROOFING: Class("IfcCovering", "MEMBRANE", _FILLER),
    Kind.WALL_DRAIN: Class("IfcCovering", "WALL_DRAIN", _FILLER, predefined=False),
    Kind.WEEPHOLE: Class("IfcPipeSegment", "WEEPHOLE", _FOAM, predefined=False),
    Kind.SLEEVE: Class("IfcPipeSegment", "SLEEVE", _STEEL, predefined=False),
    Kind.WATERSTOP: Class("IfcMember", "WATERSTOP", _FILLER, predefined=False),
    Kind.COUPLER: Class("IfcMechanicalFastener", "COUPLER", _HARDWARE, predefined=False),
    Kind.TREATMENT: Class("IfcWall", "ARCHITECTURAL_TREATMENT", _CONCRETE, predefined=False),
    Kind.MSE_WALL: Class("IfcWall", "MSE_WALL", _CONTEXT, predefined=False),
    Kind.FILLER: Class("IfcCovering", "JOINT_FILLER", _FILLER, predefined=False),
    Kind.EPS: Class("IfcCovering", "ELASTIC_INCLUSION", _FOAM, predefined=False),
    Kind.GIRDER: Class("IfcBeam", "BEAM", _STEEL),
    Kind.DECK: Class("IfcSlab", "DECK", _CONTEXT, predefined=False),
    Kind.PARAPET: Class("IfcWall", "PARAPET", _CONTEXT),
    Kind.APPROACH_SLAB: Class("IfcSlab", "APPROACH_SLAB", _CONTEXT, predefined=False),
}
_DECK_JOINT = Class("IfcPlate", "DECK_JOINT", _HARDWARE, predefined=False)
# What IFC 4.3 has a class or a type for, by the type that IFC4 is given.
_IN_4X3 = {
    "APPROACH_SLAB": ("IfcSlab", "APPROACH_SLAB"),
    "BEAM": ("IfcBeam", "GIRDER_SEGMENT"),
    "BEARING": ("IfcBearing", "NOTDEFINED"),  # others choose the kind
    "COUPLER": ("IfcMechanicalFastener", "COUPLER"),
    "DECK_JOINT": ("IfcDiscreteAccessory", "EXPANSION_JOINT_DEVICE"),
    "ELASTOMERIC_BEARING": ("IfcBearing", "ELASTOMERIC"),
    "END_DIAPHRAGM": ("IfcBeam", "DIAPHRAGM"),
    "JOINT_FILLER": ("IfcDiscreteAccessory", "FILLER"),
    "MSE_WALL": ("IfcWall", "RETAININGWALL"),
}


def class_of(abutment: Abutment, part: Part, *, bridges: bool) -> Class:
    """`bridges` is whether the schema is IFC 4.3."""
    kind = _DECK_JOINT if (part.kind, part.key) == (Kind.PLATE, "joint") else _CLASSES[part.kind]
    if part.kind is Kind.FOOTING and not abutment.of(Kind.PILE):
        kind = replace(kind, type="STRIP_FOOTING")
    if part.kind is Kind.PILE and part.material.category == "concrete":
        kind = replace(kind, type="BORED" if isinstance(part.body, Rod) else kind.type, colour=_CONCRETE)
    if part.kind is Kind.GIRDER and part.material.category == "concrete":
        kind = replace(kind, colour=_CONTEXT)
    if part.kind is Kind.APPROACH_SLAB and not part.by_others:
        kind = replace(kind, type=part.key.upper(), colour=_CONCRETE)
    if part.kind is Kind.BEARING and not part.by_others:
        kind = replace(kind, type="ELASTOMERIC_BEARING" if part.designation else "SOLE_PLATE")
    if bridges and kind.type in _IN_4X3:
        return Class(*_IN_4X3[kind.type], kind.colour, word=None if kind.predefined else kind.type)
    return kind
