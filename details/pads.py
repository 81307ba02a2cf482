"""A steel-reinforced elastomeric bearing."""

from dataclasses import dataclass

from .geometry import Axes, Vec2
from .lengths import inches

PAST_PAD = 0.5  # how far its sole plate runs on


@dataclass(frozen=True)
class Pad:
    """It lies square to its girder, under a sole plate."""

    length: float  # along the girder
    width: float
    layers: int  # inner ones, with a shim on each side
    layer: float
    cover: float  # each of the two outer layers
    shim: float
    overall: float  # with the sole plate, on the line of bearings
    bolt: float
    slot: float = 0.0  # its length in the sole plate, at each bolt. A fixed bearing has round holes.

    def __str__(self) -> str:
        return f"{inches(self.length)} x {inches(self.width)} with {self.layers} layers of {inches(self.layer)}"

    @property
    def elastomer(self) -> float:
        return self.layers * self.layer + 2 * self.cover

    @property
    def height(self) -> float:
        return self.elastomer + (self.layers + 1) * self.shim

    def reach(self, axes: Axes) -> Vec2:
        """From its middle to its furthest corner: in s, and in y."""
        return self.width / 2 / axes.cos, self.length / 2 * axes.cos + self.width / 2 * abs(axes.sin)
