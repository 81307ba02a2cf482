"""The rules of approach and sleeper slabs."""

from typing import Annotated

from pydantic import Field

from ..project import Block
from ..project.quantities import Flag, LineLoad, Size, Stress, within
from .values import Choices, Concrete, Dimension, Factor, Positive


class SleeperRules(Block):
    width: Dimension
    thickness: Dimension
    span: Dimension


class SlabRules(Block):
    thickness: Dimension
    seat: Dimension
    designed: Flag
    span: Annotated[Positive, within(0, 1)]  # the part of its length under which the fill settles
    least_dead: Annotated[LineLoad, within(0, 20, "kip/ft")] | None = None  # on the abutment
    live: Annotated[LineLoad, within(0, 20, "kip/ft")] | None = None  # in place of the lane load
    wearing_surface: Annotated[Stress, within(0, 500, "psf")]
    impact: Factor
    concrete: Concrete
    bars: str
    series: Annotated[str, Field(pattern="^[A-Z]{1,3}$")]
    sizes: Choices[Size]
    top_mat: Flag
    top_cover: Dimension
    sleeper: SleeperRules
    sleeper_needed: Flag = False  # under a slab that moves with the deck
