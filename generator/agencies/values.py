"""Kinds of value that every part of a profile uses. Their ranges refuse only what no agency could mean."""

from typing import Annotated, TypeVar

from pydantic import AfterValidator, Field

from ..project import Block
from ..project.problems import BadValue
from ..project.quantities import Force, Number, PositiveLength, Stress, UnitWeight, within

MOST_CHOICES = 100


def _positive(value: float) -> float:
    if value <= 0:
        raise BadValue(f"{value:g} is not more than zero", "Give a positive number")
    return value


def at_least(least: float) -> AfterValidator:
    """Annotation for a length that has no greatest value."""

    def validate(length: float) -> float:
        if length < least:
            raise BadValue(f"{length:g} in is too small", f"Give {least:g} in or more")
        return length

    return AfterValidator(validate)


T = TypeVar("T")
Choices = Annotated[tuple[T, ...], Field(min_length=1, max_length=MOST_CHOICES)]
Positive = Annotated[Number, AfterValidator(_positive)]
Factor = Annotated[Positive, within(0, 50, hint="it is a ratio, not a percentage")]
Resistance = Annotated[Factor, within(0, 5, hint="it is a ratio, like 0.9")]
Dimension = Annotated[PositiveLength, within(0, 50, "ft")]  # of something that is built; a limit may be any length
Pitch = Annotated[PositiveLength, at_least(1)]
Load = Annotated[Force, within(0, 1000, "kip")]
SteelStrength = Annotated[Stress, within(10, 300, "ksi")]
Weight = Annotated[UnitWeight, within(1, 500, "pcf")]


class Concrete(Block):
    name: str
    strength: Annotated[Stress, within(1, 30, "ksi")]
    paid_with: str
