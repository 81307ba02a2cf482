"""The rules of foundations other than steel piles."""

from typing import Annotated

from ..project import Block
from ..project.quantities import PositiveLength, Size, Stress, within
from .values import (
    Choices,
    Concrete,
    Dimension,
    Factor,
    Positive,
)


class SpreadRules(Block):
    sliding: Factor
    eccentricity_on_soil: Factor
    eccentricity_on_rock: Factor


class ConcretePileRules(Block):
    concrete: Concrete
    prestress: Annotated[Stress, within(0, 10, "ksi")]
    embedment: Dimension
    least_spacing_in_sizes: Factor
    cover: Dimension


class ShaftRules(Block):
    concrete: Concrete
    embedment: Dimension
    edge: Dimension
    least_spacing_in_sizes: Factor
    greatest_spacing_in_sizes: Positive
    covers: Choices[tuple[PositiveLength, PositiveLength]]
    clear_spacing: Dimension
    sizes: Choices[Size]
    as_concrete: Positive
