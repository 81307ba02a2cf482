"""The rules of a deck extension."""

from ..project import Block
from ..project.quantities import PositiveLength


class DeckExtensionRules(Block):
    overhang: PositiveLength
    backwall: PositiveLength
    seat_width: PositiveLength
    seat_depth: PositiveLength
    to_bearings: PositiveLength
    filler: PositiveLength
