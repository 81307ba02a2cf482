"""The Model as meshes and lines, for a program that shows it in 3D."""

from typing import Any

import numpy as np

from ...details.lengths import feet_inches
from ...details.model import Abutment, BarSet, Model, Part
from ...details.solids import Points


def scene(model: Model) -> dict[str, Any]:
    return {each.name: _abutment(each) for each in model.abutments}


def _abutment(abutment: Abutment) -> dict[str, Any]:
    """In inches from its tie point: x along it, y into the fill, and z up."""
    origin = np.array(abutment.points["tie"])

    def flat(points: Points) -> list[float]:
        return (points - origin).round(2).ravel().tolist()

    def part(each: Part) -> dict[str, Any]:
        return {
            "name": each.name,
            "kind": each.kind.value,
            "material": each.material.category,
            "by_others": each.by_others,
            "vertices": flat(each.solid.vertices),
            "triangles": each.solid.triangles.ravel().tolist(),
        }

    def bars(each: BarSet) -> dict[str, Any]:
        size = each.bars[0].size
        return {
            "mark": each.mark,
            "size": str(size),
            "diameter": size.diameter,
            "element": each.element,
            "bars": [{"length": feet_inches(bar.shape.length), "points": flat(bar.polyline)} for bar in each.bars],
        }

    return {"parts": [*map(part, abutment.parts)], "bar_sets": [*map(bars, abutment.bar_sets)]}
