"""The list for any abutment by chapter 6 of NHDOT's Bridge Design Manual."""

from collections.abc import Callable
from functools import partial

from ...reading.abutments import Abutment
from ..rule import Checklist, Item, Verdict
from ..shared.features import has_concrete_beams, shows
from ..shared.items import TITLE_BLOCK, numbered, unnumbered
from ..shared.notes import required_notes
from . import bars, body, caps, drainage, piles, wings
from .features import agency_of, is_cap, is_jointless
from .fhwa import STAGES


def notes(abutment: Abutment) -> Verdict:
    """One note with the key words of each subject that the type calls for."""
    subjects: dict[str, tuple[str, ...]] = {"the backfill's material": (r"granular backfill \(bridge\)",)}
    if is_cap(abutment):
        subjects |= STAGES | {"an epoxy coat on the cap's bars": (r"\b(?:AF|all|cap)\b[^.]*\bbars\b[^.]*epoxy",)}
    girders = "ELEVATION" if is_cap(abutment) else "BACKWALL ELEVATION"
    if is_jointless(abutment) and not has_concrete_beams(abutment, girders):
        subjects["painting the girder ends"] = ("paint", "10'")
    return required_notes(abutment, subjects)


def _cited(clause: str, requirement: str, rule: Callable[[Abutment], Verdict]) -> Callable[[int], Item]:
    return unnumbered(requirement, rule, f"NHDOT {clause}")


NHDOT = Checklist(
    "nhdot",
    "NHDOT abutment",
    "",
    lambda abutment: agency_of(abutment) == "nhdot" and shows(abutment, "footing"),
    numbered(
        _cited(
            "6.2.2 B",
            "The footing is below the frost: 5 ft down on soil, and 4 ft on piles.",
            partial(body.buried, piles=48, soil=60),
        ),
        _cited(
            "6.3.4",
            "The piles are at most 10 ft apart, and at least 2'-6\" and 2.5 times their size.",
            partial(piles.spacing, greatest=120),
        ),
        _cited(
            "6.3.13 A, 6.4.6 E",
            "Steel piles reach 2 ft into an integral abutment, 1'-6\" into a stub and 1 ft into any other footing. "
            'They are 9" clear of its edges.',
            partial(piles.set_in, cap=24, stub=18),
        ),
        _cited("6.3.10", "The sheets give the foundation's data, and notes give the piles'.", piles.pile_notes),
        _cited(
            "6.4.5 A, 6.4.7 A",
            'A jointless abutment has an underdrain. Any other has one, or 4" weepholes about 10 ft apart and 1 ft up.',
            drainage.drained,
        ),
        _cited(
            "6.4.5 B",
            'Under a deck joint, the seat is 2 ft wide and 2" high or more, and the wash falls 2" and 7%.',
            body.beam_seat,
        ),
        _cited(
            "6.4.5 C",
            'Under a deck joint, the stem is plumb, the backwall is 1\'-3" wide, and the approach slab has a 6" seat.',
            body.backwall,
        ),
        _cited(
            "6.4.5 C, 6.5.2",
            'Walls and wings have #5 bars at 12" or more steel, both ways.',
            partial(bars.in_walls, smallest=5, widest=12),
        ),
        _cited(
            "6.4.5 D",
            "Under a deck joint, a stem over 60 ft long has keyed joints every 30 ft and expansion joints every 90 ft.",
            partial(body.joints, pour=360, unbroken=720, expansion=1080, jointless=False),
        ),
        _cited(
            "6.5.2, 6.4.6 J",
            'A wing is 1\'-3" thick, and in steps of 6" long. One on an integral abutment is at most 10 ft.',
            wings.proportions,
        ),
        _cited(
            "6.4.7 C, 6.4.9 D",
            "A jointless abutment leaves 3 ft between the berm and the girders.",
            partial(body.room_to_inspect, height=36),
        ),
        _cited(
            "6.4.7 C",
            "An integral abutment has one row of H-piles, with at least one for each girder.",
            partial(piles.one_row, per_girder=True),
        ),
        _cited(
            "6.4.7 C",
            'In an integral abutment, a steel girder has 2" bolts set 1\'-6" deep, and a concrete beam has a 1" pad.',
            caps.anchored,
        ),
        _cited("6.4.7 C", "An integral abutment is tied to the deck, and to the slab on its corbel.", caps.connected),
        _cited(
            "6.4.5 A, 6.4.6 H, 6.4.7 C",
            "The notes cover the backfill, the pours, the bars' coating and the paint.",
            notes,
        ),
        TITLE_BLOCK,
        _cited("6.4.7 C", "An integral abutment has ties round the head of each pile.", caps.pile_ties),
    ),
)
