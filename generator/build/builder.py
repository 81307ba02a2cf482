"""What each form of abutment gives the model, as its `BUILDER`."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Generic, TypeVar

from ...details.model import Abutment
from .buildability import Demands
from .general import Host

D = TypeVar("D")


@dataclass(frozen=True)
class Builder(Generic[D]):
    """Each takes the design, and the last two also what `plain` made of it: the model with no general details."""

    plain: Callable[[D], Abutment]
    demands: Callable[[D, Abutment], Demands]
    host: Callable[[D, Abutment], Host]
