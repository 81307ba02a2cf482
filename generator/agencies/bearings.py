"""The rules of steel-reinforced elastomeric bearings."""

from typing import Annotated

from ..project import Block
from ..project.quantities import Number, Stress, within
from .values import Choices, Dimension, Factor, Positive, Resistance, SteelStrength

Modulus = Annotated[Stress, within(0.05, 0.4, "ksi")]


class BearingRules(Block):
    name: str
    shear_modulus: tuple[Modulus, Modulus]  # the least and the greatest
    creep: Factor
    greatest_stress: Annotated[Stress, within(0.1, 3, "ksi")]
    layers: Choices[Dimension]
    cover_layer: Dimension
    shim: Dimension
    shim_yield: SteelStrength
    fatigue_threshold: SteelStrength
    side_cover: Dimension
    sole_plate: Dimension
    least_sole_plate: Dimension
    rotation: Annotated[Positive, within(0, 0.05)]
    rotation_across: Annotated[Number, within(0, 0.05)]
    share_of_movement: Factor
    strain: Annotated[Positive, within(0, 0.2)]
    heaviest_girder: Factor
    connection: Factor
    bolts: Choices[Dimension]
    bolt_strength: SteelStrength
    bolt_shear: Resistance
    confinement: Factor
