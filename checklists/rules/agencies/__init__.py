"""The lists of the agencies other than VDOT. Each has one for all its types, and they share their rules."""

from .fhwa import FHWA
from .nhdot import NHDOT
from .wisdot import WISDOT

AGENCY_LISTS = (FHWA, NHDOT, WISDOT)
