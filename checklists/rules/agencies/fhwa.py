"""The list for the integral abutment of FHWA's design example, and for a pile cap of an office's own profile."""

from collections.abc import Callable
from functools import partial

from ...reading.abutments import Abutment
from ..rule import Checklist, Item, Verdict
from ..shared.items import TITLE_BLOCK, numbered, unnumbered
from ..shared.notes import geotechnical_data, required_notes
from . import bars, body, caps, piles, wings
from .features import CAP_PLAN, agency_of, is_cap

STAGES = {
    "the finish of the cap's top": ("smooth", r"\brake|roughen"),
    "casting the backwall with the last 4 ft of deck": ("deck", "backwall", r"4'"),
}
_SUBJECTS = STAGES | {
    "closing the space round the pads": ("pads?", "backer rod"),
    "a granular backfill, lightly compacted": ("backfill", "granular", "light"),
}


def _applies(abutment: Abutment) -> bool:
    agency = agency_of(abutment)
    return is_cap(abutment) and (agency == "fhwa" or (not agency and bool(abutment.views(CAP_PLAN))))


def _cited(step: str, requirement: str, rule: Callable[[Abutment], Verdict]) -> Callable[[int], Item]:
    return unnumbered(requirement, rule, f"FHWA {step}")


FHWA = Checklist(
    "fhwa",
    "FHWA integral abutment",
    "",
    _applies,
    numbered(
        _cited("7.1, construction sequence", "The cap stands on one row of plumb piles.", piles.one_row),
        _cited("7.1.3", "The piles reach 1'-6\" into the cap.", partial(piles.embedment, cap=18)),
        _cited(
            "7.1.3",
            "The piles are at most 10 ft apart, and at least 2'-6\" and 2.5 times their size.",
            partial(piles.spacing, greatest=120),
        ),
        _cited(
            "7.1.3",
            'The piles are 9" clear of every edge, and the end ones are 1\'-6" to 2\'-6" from the ends of the cap.',
            partial(piles.edges, to_ends=(18, 30)),
        ),
        _cited("figure 7.1-5", "The cap goes 1'-0\" or more into the ground.", partial(body.buried, piles=12)),
        _cited("7.1.4", "The cap is dimensioned, with stirrups and four long bars top and bottom.", bars.cap_cage),
        _cited(
            "7.1, bearing pads",
            'Each girder sits on a plain pad, 1/2" to 3/4" thick.',
            partial(caps.pads, thinnest=0.5, thickest=0.75),
        ),
        _cited("7.1, girder types", "The girders are at most 6 ft deep, and end inside the backwall.", caps.encased),
        _cited("7.1, negative moment connection", "Bars tie the deck to the fill face of the wall.", caps.deck_ties),
        _cited("7.1, approach slab", "An approach slab rests on the abutment, and is tied to it.", caps.slab_support),
        _cited("7.1, wingwalls", "A U-wing meets the abutment with a chamfer of 1'-0\".", wings.chamfers),
        _cited(
            "7.1.5",
            'Each face of a wing has bars both ways, at 12" or less.',
            partial(bars.in_wings, smallest=4, widest=12),
        ),
        _cited(
            "7.1, construction sequence",
            "The notes cover both pours, the pads and the backfill.",
            partial(required_notes, subjects=_SUBJECTS),
        ),
        _cited("7.1.3.1", "A table gives the pile, and a load within its resistance.", geotechnical_data),
        TITLE_BLOCK,
    ),
)
