"""The keys of the project file that answer the selection's questions about the site."""

from typing import Annotated

from .blocks import Block, about
from .quantities import Flag, Length, within


class Conditions(Block):
    """One left out is taken to hold, and is listed to be confirmed."""

    loose_depth: Annotated[
        Length | None, within(0, 400, "ft"), about("Depth of fill or loose material under the footing", "12 ft")
    ] = None
    penetration: Annotated[
        Length | None, within(0, 400, "ft"), about("How far the piles reach into undisturbed soil", "20 ft")
    ] = None
    scour_within_piles: Annotated[
        Flag | None, about("Whether scour, with no countermeasures, is within the piles' limits", "yes")
    ] = None
    bent_tolerances: Annotated[
        Flag | None, about("Whether the ground lets piles be driven to pile bent tolerances", "yes")
    ] = None
    one_row_suffices: Annotated[Flag | None, about("Whether one row of piles takes the lateral forces", "yes")] = None
    encased_is_cheaper: Annotated[
        Flag | None, about("Whether cost data favour a pile-encased abutment; never taken to hold", "yes")
    ] = None
    skew_forces_resisted: Annotated[
        Flag | None, about("Whether a stem and its footing can take the lateral forces of the skew", "yes")
    ] = None
