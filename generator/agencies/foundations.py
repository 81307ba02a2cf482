"""The rules of foundations other than steel piles."""

from typing import Annotated, Self

from pydantic import model_validator

from ..project import Block
from ..project.problems import BadValue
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

    @model_validator(mode="after")
    def _spacings_in_order(self) -> Self:
        if not 1 <= self.least_spacing_in_sizes <= self.greatest_spacing_in_sizes:
            raise BadValue("no shafts can be spaced so", "Give least_spacing_in_sizes from 1 up to the greatest")
        return self
