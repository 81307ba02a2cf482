"""Materials, quantities and properties. Elements that are alike share one set of each."""

from collections import defaultdict
from collections.abc import Mapping

from ...details.model import Material
from .writer import Entity, Writer

_QUANTITIES = {
    "Length": "IfcQuantityLength",
    "Width": "IfcQuantityLength",
    "Area": "IfcQuantityArea",
    "Volume": "IfcQuantityVolume",
    "Weight": "IfcQuantityWeight",
    "Count": "IfcQuantityCount",
}
_STRENGTHS = {
    "concrete": ("Pset_MaterialConcrete", "CompressiveStrength"),
    "steel": ("Pset_MaterialSteel", "YieldStress"),
}

_Members = list[tuple[str, Entity]]  # each with its key


class Properties:
    def __init__(self, writer: Writer) -> None:
        self._writer = writer
        self._materials: defaultdict[tuple[str, str, float], _Members] = defaultdict(list)
        self._quantities: defaultdict[tuple[str, tuple[tuple[str, float], ...]], _Members] = defaultdict(list)
        self._properties: defaultdict[tuple[str, tuple[tuple[str, str | bool], ...]], _Members] = defaultdict(list)

    def made_of(self, key: str, element: Entity, material: Material) -> None:
        self._materials[material.name, material.category, material.strength].append((key, element))

    def measures(self, key: str, element: Entity, name: str, amounts: Mapping[str, float]) -> None:
        """`amounts` are in the file's units. The last word of each name says what kind of quantity it is."""
        rounded = tuple((what, round(float(amount), 6)) for what, amount in amounts.items())
        self._quantities[name, rounded].append((key, element))

    def has(self, key: str, element: Entity, name: str, values: Mapping[str, str | bool]) -> None:
        """Empty text is left out."""
        self._properties[name, tuple(pair for pair in values.items() if pair[1] != "")].append((key, element))

    def finish(self) -> None:
        writer = self._writer
        for (name, category, strength), members in self._materials.items():
            writer.rooted(
                "IfcRelAssociatesMaterial",
                f"{members[0][0]}/material",
                RelatedObjects=[element for _, element in members],
                RelatingMaterial=self._material(name, category, strength),
            )
        for (name, amounts), members in self._quantities.items():
            quantities = [self._quantity(what, amount) for what, amount in amounts]
            self._define("IfcElementQuantity", name, members, Quantities=quantities)
        for (name, values), members in self._properties.items():
            found = [self._value(what, "IfcBoolean" if isinstance(v, bool) else "IfcText", v) for what, v in values]
            self._define("IfcPropertySet", name, members, HasProperties=found)

    def _define(self, kind: str, name: str, members: _Members, **contents: list[Entity]) -> None:
        key = f"{members[0][0]}/{name}"
        self._writer.rooted(
            "IfcRelDefinesByProperties",
            f"{key}/defines",
            RelatedObjects=[element for _, element in members],
            RelatingPropertyDefinition=self._writer.rooted(kind, key, Name=name, **contents),
        )

    def _quantity(self, name: str, amount: float) -> Entity:
        kind = next(kind for ending, kind in _QUANTITIES.items() if name.endswith(ending))
        return self._writer.new(kind, name, None, None, amount)

    def _value(self, name: str, measure: str, value: str | bool | float) -> Entity:
        return self._writer.new("IfcPropertySingleValue", name, None, self._writer.new(measure, value))

    def _material(self, name: str, category: str, strength: float) -> Entity:
        material = self._writer.new("IfcMaterial", Name=name, Category=category)
        if strength and category in _STRENGTHS:
            group, what = _STRENGTHS[category]
            value = self._value(what, "IfcPressureMeasure", float(strength))
            self._writer.new("IfcMaterialProperties", Name=group, Properties=[value], Material=material)
        return material
