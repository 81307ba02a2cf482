"""Items that several lists have, under different numbers."""

from collections.abc import Callable
from functools import partial

from ...reading.abutments import Abutment
from ..rule import Item, Verdict
from . import blocks, notes


def unnumbered(requirement: str, rule: Callable[[Abutment], Verdict], clause: str = "") -> Callable[[int], Item]:
    return partial(Item, requirement=requirement, rule=rule, clause=clause)


def numbered(*items: Callable[[int], Item]) -> tuple[Item, ...]:
    return tuple(item(number) for number, item in enumerate(items, start=1))


TITLE_BLOCK = unnumbered(
    "Each sheet's title block is filled in, and agrees with the rest of the set.", blocks.title_block
)
_CLOSING = (
    TITLE_BLOCK,
    unnumbered("Each sheet's project block is filled in, and agrees with the rest of the set.", blocks.project_block),
    unnumbered("Each sheet's CADD number is made of its plan and sheet numbers.", blocks.cadd_number),
    unnumbered("Each sheet has a block for the seal, signature and date.", blocks.seal_block),
    unnumbered("A table gives the geotechnical design data, or a note says where it is.", notes.geotechnical_data),
    unnumbered("Any architectural treatment is detailed.", notes.architectural_treatment),
)


def closing(first: int) -> list[Item]:
    """The items with which every list of the manual ends."""
    return [item(number) for number, item in enumerate(_CLOSING, start=first)]
