"""The lists. `shared` holds rules that any type may use, and `stem` those of the types that stand on a stem."""

from .agencies import AGENCY_LISTS
from .conventional import CONVENTIONAL
from .deck_extension import DECK_EXTENSION
from .drafting import DRAFTING
from .full_integral import FULL_INTEGRAL_CONCRETE, FULL_INTEGRAL_STEEL
from .semi_integral import SEMI_INTEGRAL
from .stub import STUB
from .virginia import VIRGINIA

_VDOT = (FULL_INTEGRAL_STEEL, FULL_INTEGRAL_CONCRETE, SEMI_INTEGRAL, DECK_EXTENSION, VIRGINIA, CONVENTIONAL, STUB)
TYPE_LISTS = (*AGENCY_LISTS, *_VDOT)  # an abutment gets the first that applies
LISTS = {each.name: each for each in (*_VDOT, *AGENCY_LISTS, DRAFTING)}

__all__ = ["DRAFTING", "LISTS", "TYPE_LISTS"]
