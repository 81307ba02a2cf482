"""The list for the A1, A3 and A5 abutments of chapter 12 of WisDOT's Bridge Manual."""

from collections.abc import Callable
from functools import partial

from ...reading.abutments import Abutment
from ..rule import Checklist, Item, Verdict
from ..shared.features import shows
from ..shared.items import TITLE_BLOCK, numbered, unnumbered
from ..shared.notes import geotechnical_data
from . import bars, body, caps, drainage, piles, wings
from .features import agency_of


def _cited(clause: str, requirement: str, rule: Callable[[Abutment], Verdict]) -> Callable[[int], Item]:
    return unnumbered(requirement, rule, f"WisDOT {clause}")


WISDOT = Checklist(
    "wisdot",
    "WisDOT abutment",
    "",
    lambda abutment: agency_of(abutment) == "wisdot" and shows(abutment, "footing"),
    numbered(
        _cited(
            "12.2.5, 12.7",
            "A fixed seat is skewed at most 15° and is at most 50 ft long under the deck. A semi-expansion seat is "
            "skewed at most 40° on an A1, and 30° on an A5. An A5 is at most 10 ft high.",
            caps.within_its_type,
        ),
        _cited("12.3; AASHTO 10.7.1.2", "The piles are at least 2'-6\" and 2.5 times their size apart.", piles.spacing),
        _cited(
            "12.3; AASHTO 10.7.1.2",
            'Steel piles reach 1 ft into the concrete, and are 9" clear of its edges.',
            partial(piles.set_in, cap=12),
        ),
        _cited(
            "12.8.6",
            "An A3's battered piles lean as called out: 1 in 4, unless another is approved.",
            partial(piles.batter, standard=3),
        ),
        _cited("12.4.1", "The wings are in steps of 2 ft long.", partial(wings.stepped, step=24)),
        _cited(
            "12.4.1.1", "A wing along the roadway runs 2 ft past a slope of 2:1 up from the berm.", wings.long_enough
        ),
        _cited("12.5.1", "The footing or body goes 2'-6\" into the ground.", partial(body.buried, piles=30)),
        _cited("12.6.1", 'A wrapped 6" underdrain falls 0.5% or more.', drainage.underdrain),
        _cited(
            "12.2.1, 12.6.2",
            "The backfill is Backfill Structure, and stays below the seats until the superstructure is on.",
            drainage.held_back,
        ),
        _cited(
            "table 12.8-4",
            'The bars of the footing or body have 3" of cover below, and 2" above.',
            partial(bars.cover, bottom=3, top=2),
        ),
        _cited("12.9", "The seats are 2'-6\" or more above the berm.", partial(body.seats_over_berm, height=30)),
        _cited(
            "12.9.1",
            "Keyed joints keep each pour of the body to 50 ft, with an expansion joint at up to 90 ft.",
            partial(body.joints, pour=600, unbroken=600, expansion=1080),
        ),
        _cited("12.9.2", "Each beam seat has its elevation.", body.seat_elevations),
        _cited("12.3", "A table gives the foundation's data, and a load within its resistance.", geotechnical_data),
        TITLE_BLOCK,
    ),
)
