"""Reinforcing bar sizes (ASTM A615) and their standard bends (AASHTO LRFD 5.10.2)."""

import math
from dataclasses import dataclass


@dataclass(frozen=True, order=True)
class BarSize:
    number: int
    diameter: float
    area: float
    pounds_per_foot: float

    def __str__(self) -> str:
        return f"#{self.number}"

    @property
    def radius(self) -> float:
        return self.diameter / 2

    def pin(self, *, stirrup: bool) -> float:
        """The least inside diameter of a bend."""
        if stirrup and self.number <= 5:
            return 4 * self.diameter
        return (6 if self.number <= 8 else 8) * self.diameter

    @property
    def narrowest_u(self) -> float:
        """Out to out of a main bar that is bent back on itself, with a little straight between its two bends."""
        return self.pin(stirrup=False) + 2 * self.diameter + 0.25

    @property
    def return_leg(self) -> float:
        """Out-to-out length of the short leg of such a bar: the bend, and the tail of a 180 degree hook."""
        return self.pin(stirrup=False) / 2 + self.diameter + max(4 * self.diameter, 2.5)

    @property
    def hook_leg(self) -> float:
        """Out-to-out length of a main bar's 90 degree hook, to the next inch."""
        return math.ceil(self.pin(stirrup=False) / 2 + 13 * self.diameter - 1e-9)

    @property
    def stirrup_hook(self) -> float:
        """Out-to-out length of a 90 degree stirrup hook: the bend and its straight tail."""
        tail = (6 if self.number <= 5 else 12) * self.diameter
        return self.pin(stirrup=True) / 2 + self.diameter + tail


SIZES = {
    size.number: size
    for size in (
        BarSize(3, 0.375, 0.11, 0.376),
        BarSize(4, 0.500, 0.20, 0.668),
        BarSize(5, 0.625, 0.31, 1.043),
        BarSize(6, 0.750, 0.44, 1.502),
        BarSize(7, 0.875, 0.60, 2.044),
        BarSize(8, 1.000, 0.79, 2.670),
        BarSize(9, 1.128, 1.00, 3.400),
        BarSize(10, 1.270, 1.27, 4.303),
        BarSize(11, 1.410, 1.56, 5.313),
    )
}


@dataclass(frozen=True)
class BarCount:
    """So many bars of one size: `7-#7`."""

    count: int
    size: BarSize

    def __str__(self) -> str:
        return f"{self.count}-{self.size}"

    @property
    def area(self) -> float:
        return self.count * self.size.area


@dataclass(frozen=True)
class BarSpacing:
    """Bars of one size at a greatest spacing: `#4 @ 12 in`."""

    size: BarSize
    spacing: float

    def __str__(self) -> str:
        return f"{self.size} @ {self.spacing:g} in"
