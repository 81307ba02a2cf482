"""What a stem needs to know of the end of the deck that it carries, whichever kind that is."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Protocol

from ....details.geometry import Grade
from ..record import Choice


@dataclass(frozen=True)
class Rubbing:
    """The side of the deck's end at its acute corner, where it bears on the wing haunch."""

    pressure: float  # the unfactored passive force for each inch of the bridge's width
    front: float  # the y to which that side runs, from the end of the deck
    below_deck: float  # from the top of the deck's edge to the middle of the rub plates
    heights: Sequence[float]  # that the plates may have, the preferred first
    least_width: float
    lever: float  # of the force above the haunch's base, as the manual's example takes it


@dataclass(frozen=True)
class FixedBackwall:
    """A backwall that stands on the stem, flush with its back, under or behind the end of the deck."""

    back: float  # the y of its upper part
    front: float
    top: Grade
    seat: Grade | None  # of the approach slab; below this the wall runs back to the back of the stem
    in_roadway: bool = False  # whether traffic runs on its top, with any approach slab at grade behind it


@dataclass(frozen=True)
class Trough:
    """Open to the air, between the backwall and the seats. It falls toward the ends of the stem."""

    front: float  # the y of its side toward the seats
    floor: Grade


class DeckEnd(Protocol):
    @property
    def weight(self) -> float:
        """What it adds to the dead load on the bearings, without the approach slab."""
        ...

    @property
    def rubbing(self) -> Rubbing | None:
        """None where a joint keeps the deck from the fill."""
        ...

    @property
    def trough(self) -> Trough | None: ...

    @property
    def fixed_backwall(self) -> FixedBackwall | None:
        """None where the backwall moves with the deck. The approach slab rests on whichever there is."""
        ...

    @property
    def keys(self) -> Sequence[str]:
        """Those of the abutment's keys that only some ends use, and that this one did."""
        ...

    @property
    def choices(self) -> Sequence[Choice]: ...

    @property
    def warnings(self) -> Sequence[str]: ...
