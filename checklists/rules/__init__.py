"""The lists. `shared` holds rules that several types use; each type has a folder of its own."""

from .drafting import DRAFTING
from .full_integral import FULL_INTEGRAL_CONCRETE, FULL_INTEGRAL_STEEL

TYPE_LISTS = (FULL_INTEGRAL_STEEL, FULL_INTEGRAL_CONCRETE)

__all__ = ["DRAFTING", "TYPE_LISTS"]
