"""The p-y curves of sand and clay: the force on each inch of a pile, at each deflection."""

import math
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from ...project.soil_keys import SoilLayer
from ..formula import cos, formula, sin, tan

Array = NDArray[np.float64]
Curves = Callable[[Array], Array]  # from the size of the deflection at each depth to that of the resistance
MODELS = {
    "sand": "O'Neill and Murchison, as in API RP 2A",
    "soft-clay": "Matlock",
    "stiff-clay": "Reese and Welch, above the water table",
}
_AT_REST = 0.4
_API = "API RP 2A, 6.8.6"


def sand_coefficients(phi: float) -> tuple[float, float, float]:
    """C1, C2 and C3, in the closed form from which API's chart is drawn."""
    alpha, beta, active = phi / 2, 45 + phi / 2, tan(45 - phi / 2) ** 2
    wedge = tan(beta) / tan(beta - phi)
    sides = tan(phi) * sin(beta) / (cos(alpha) * tan(beta - phi)) + tan(beta) * (tan(phi) * sin(beta) - tan(alpha))
    flow = active * (tan(beta) ** 8 - 1) + _AT_REST * tan(phi) * tan(beta) ** 4
    return wedge * tan(beta) * tan(alpha) + _AT_REST * sides, wedge - active, flow


@formula("p_u", "kip/in", _API)
def sand_limit(C_1: float, C_2: float, C_3: float, z: float, b: float, p_v: float) -> float:
    return min(C_1 * z + C_2 * b, C_3 * b) * p_v


@formula("p_u", "kip/in", "Matlock (1970)")
def clay_limit(c: float, z: float, b: float, p_v: float) -> float:
    return min(3 + p_v / c + 0.5 * z / b, 9) * c * b


@dataclass(frozen=True)
class Ground:
    """Depths are from the top of the first layer."""

    layers: tuple[SoilLayer, ...]
    width: float  # of the pile
    cycles: float | None = None  # of the load, unless it is static
    multiplier: float = 1.0

    def at(self, depth: float) -> tuple[SoilLayer, float]:
        """The layer there, and the effective vertical stress."""
        stress = 0.0
        for layer in self.layers[:-1]:
            if depth <= layer.thickness:
                return layer, stress + layer.unit_weight * depth
            depth, stress = depth - layer.thickness, stress + layer.unit_weight * layer.thickness
        return self.layers[-1], stress + self.layers[-1].unit_weight * depth

    def curves(self, depths: Array) -> Curves:
        found = [self.at(depth) for depth in depths.tolist()]
        stress, parts = np.array([each for _, each in found]), list[tuple[NDArray[np.bool_], Curves]]()
        for layer in self.layers:
            within = np.array([each is layer for each, _ in found])
            make = self._sand if layer.type == "sand" else self._clay
            parts.append((within, make(layer, depths[within], stress[within])))

        def resistance(y: Array) -> Array:
            p = np.zeros_like(y)
            for within, curve in parts:
                p[within] = curve(y[within])
            return self.multiplier * p

        return resistance

    def _sand(self, layer: SoilLayer, z: Array, stress: Array) -> Curves:
        assert layer.friction_angle and layer.modulus
        terms, b, growth = sand_coefficients(layer.friction_angle), self.width, layer.modulus * z
        limit = np.array([sand_limit(*terms, depth, b, each) for depth, each in zip(z, stress, strict=True)])
        limit *= 0.9 if self.cycles else np.maximum(3 - 0.8 * z / b, 0.9)
        return lambda y: limit * np.tanh(growth * y / limit)

    def _clay(self, layer: SoilLayer, z: Array, stress: Array) -> Curves:
        assert layer.cohesion and layer.strain_50
        c, b, y_50 = layer.cohesion, self.width, 2.5 * layer.strain_50 * self.width
        limit = np.array([clay_limit(c, depth, b, each) for depth, each in zip(z, stress, strict=True)])
        if layer.type == "stiff-clay":
            softened = y_50 * (1 + 0.6 * math.log10(self.cycles or 1))
            return lambda y: limit * np.minimum(0.5 * (y / softened) ** 0.25, 1)
        if not self.cycles:
            return lambda y: limit * np.minimum(0.5 * np.cbrt(y / y_50), 1)
        residual = np.minimum((stress / c + 0.5 * z / b) / 6, 1)  # the depth, as a part of that where flow governs
        return lambda y: (
            limit
            * np.minimum(0.5 * np.cbrt(y / y_50), 0.72)
            * (1 - (1 - residual) * np.clip((y / y_50 - 3) / 12, 0, 1))
        )
