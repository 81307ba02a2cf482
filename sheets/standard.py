"""An agency's drafting standard, as the sheets need it."""

from collections.abc import Mapping
from dataclasses import dataclass, replace


@dataclass(frozen=True)
class Layer:
    name: str
    colour: int
    weight: int


@dataclass(frozen=True)
class Standard:
    owner: tuple[str, ...]
    state: str
    cadd_prefix: str
    draft_mark: str
    layers: Mapping[str, Layer]

    def layer(self, key: str) -> Layer:
        """`rebar:AF` is the layer of the AF bars."""
        base, _, series = key.partition(":")
        layer = self.layers[base]
        return replace(layer, name=f"{layer.name}-{series}") if series else layer

    def cadd_number(self, plan: str, sheet: int) -> str:
        return f"{self.cadd_prefix}{''.join(filter(str.isascii, filter(str.isdigit, plan)))}{sheet:03d}"
