"""Sections of piles and shafts. The properties of H-piles are those of the AISC shapes table."""

import math
from dataclasses import dataclass


@dataclass(frozen=True)
class HPile:
    nominal: int
    pounds_per_foot: int
    area: float
    depth: float
    flange_width: float
    flange: float
    web: float
    Iy: float
    Sy: float
    Zy: float
    ry: float

    @property
    def name(self) -> str:
        return f"HP{self.nominal}x{self.pounds_per_foot}"

    @property
    def Sx(self) -> float:
        """Of its three plates, without the fillets, as is `Zx`."""
        inner = self.depth - 2 * self.flange
        return (self.flange_width * self.depth**3 - (self.flange_width - self.web) * inner**3) / (6 * self.depth)

    @property
    def Zx(self) -> float:
        inner = self.depth - 2 * self.flange
        return (self.flange_width * self.depth**2 - (self.flange_width - self.web) * inner**2) / 4

    def outline(self) -> list[tuple[float, float]]:
        """The H about its centre, with the web along the first axis."""
        d, b, inner, w = self.depth / 2, self.flange_width / 2, self.depth / 2 - self.flange, self.web / 2
        half = [(d, -b), (d, b), (inner, b), (inner, w), (-inner, w), (-inner, b)]
        return half + [(-x, -y) for x, y in half]


@dataclass(frozen=True)
class SquarePile:
    side: float

    @property
    def name(self) -> str:
        return f"{self.side:g} in square"

    @property
    def nominal(self) -> float:
        return self.side

    @property
    def area(self) -> float:
        return self.side**2

    def outline(self) -> list[tuple[float, float]]:
        half = self.side / 2
        return [(half, -half), (half, half), (-half, half), (-half, -half)]


@dataclass(frozen=True)
class Shaft:
    diameter: float

    @property
    def name(self) -> str:
        return f"{self.diameter:g} in diameter"

    @property
    def nominal(self) -> float:
        return self.diameter

    @property
    def area(self) -> float:
        return math.pi * self.diameter**2 / 4

    def outline(self) -> list[tuple[float, float]]:
        turns = (math.pi * i / 24 for i in range(48))
        return [(self.diameter / 2 * math.cos(turn), self.diameter / 2 * math.sin(turn)) for turn in turns]


H_PILES = {
    pile.name: pile
    for pile in (
        HPile(8, 36, 10.6, 8.02, 8.16, 0.445, 0.445, 40.3, 9.88, 15.2, 1.95),
        HPile(10, 42, 12.4, 9.7, 10.1, 0.42, 0.415, 71.7, 14.2, 21.8, 2.41),
        HPile(10, 57, 16.7, 9.99, 10.2, 0.565, 0.565, 101.0, 19.7, 30.3, 2.45),
        HPile(12, 53, 15.5, 11.8, 12.0, 0.435, 0.435, 127.0, 21.1, 32.2, 2.86),
        HPile(12, 63, 18.4, 11.9, 12.1, 0.515, 0.515, 153.0, 25.3, 38.7, 2.88),
        HPile(12, 74, 21.8, 12.1, 12.2, 0.61, 0.605, 186.0, 30.4, 46.6, 2.92),
        HPile(12, 84, 24.6, 12.3, 12.3, 0.685, 0.685, 213.0, 34.6, 53.2, 2.94),
        HPile(12, 89, 25.9, 12.4, 12.3, 0.72, 0.72, 224.0, 36.4, 56.0, 2.94),
        HPile(14, 73, 21.4, 13.6, 14.6, 0.505, 0.505, 261.0, 35.8, 54.6, 3.49),
        HPile(14, 89, 26.1, 13.8, 14.7, 0.615, 0.615, 326.0, 44.3, 67.7, 3.53),
        HPile(14, 102, 30.1, 14.0, 14.8, 0.705, 0.705, 380.0, 51.4, 78.8, 3.56),
        HPile(14, 117, 34.4, 14.2, 14.9, 0.805, 0.805, 443.0, 59.5, 91.4, 3.59),
        HPile(16, 88, 25.8, 15.3, 15.7, 0.54, 0.54, 349.0, 44.5, 68.2, 3.68),
        HPile(16, 101, 29.9, 15.5, 15.8, 0.625, 0.625, 412.0, 52.2, 80.1, 3.71),
        HPile(16, 121, 35.8, 15.8, 15.9, 0.75, 0.75, 504.0, 63.4, 97.6, 3.75),
        HPile(16, 141, 41.7, 16.0, 16.0, 0.875, 0.875, 599.0, 74.9, 116.0, 3.79),
        HPile(16, 162, 47.7, 16.3, 16.1, 1.0, 1.0, 697.0, 86.6, 134.0, 3.82),
        HPile(16, 183, 54.1, 16.5, 16.3, 1.13, 1.13, 818.0, 100.0, 156.0, 3.89),
        HPile(18, 135, 39.9, 17.5, 17.8, 0.75, 0.75, 706.0, 79.3, 122.0, 4.21),
        HPile(18, 157, 46.2, 17.7, 17.9, 0.87, 0.87, 833.0, 93.1, 143.0, 4.25),
        HPile(18, 181, 53.2, 18.0, 18.0, 1.0, 1.0, 974.0, 108.0, 167.0, 4.28),
        HPile(18, 204, 60.2, 18.3, 18.1, 1.13, 1.13, 1120.0, 124.0, 191.0, 4.31),
    )
}
