"""The list of VDOT 17.09, for an abutment with a deck extension."""

from functools import partial

from .. import stem
from ..rule import Checklist, Item
from ..shared.items import closing
from ..shared.notes import required_notes
from ..stem.features import is_deck_extension
from ..stem.layout import reference_line
from ..stem.notes import SUBJECTS
from . import backwall, extension

_SUBJECTS = SUBJECTS | {
    "the filler under the extension": ("filler", "extension", "(?:whole|full) length"),
    "what the forms hang from": ("forms", "girders|beams", r"\bnot\b"),
}

DECK_EXTENSION = Checklist(
    "deck-extension",
    "Abutment with a deck extension",
    "VDOT 17.09",
    is_deck_extension,
    (
        stem.MAIN_VIEWS(1),
        Item(2, 'A dimensioned section cuts the abutment, at 1/2" = 1\'-0" or larger.', extension.typical_section),
        stem.ACUTE_HAUNCH(3),
        stem.OBTUSE_FILLER(4),
        stem.WING_HEIGHT(5),
        Item(
            6,
            'The rub plates are centred on the extension, 1 1/2" or more from its top and bottom, in filler.',
            extension.rub_plates,
        ),
        stem.SLIP_FORMING(7),
        stem.BASELINE(8),
        Item(
            9,
            "The abutment is laid out from a labelled face of backwall.",
            partial(reference_line, name="face of backwall", wall="backwall", back=False),
        ),
        stem.SKEW(10),
        Item(
            11,
            'The backwall is 12" or more wide, with a 7" seat unless a note rules out an approach slab.',
            backwall.width,
        ),
        Item(12, 'The bars of the stem and the backwall are 12" or less apart.', backwall.bars),
        stem.NORTH_ARROW(13),
        Item(
            14, "The notes cover the subjects of the sample sheets' notes.", partial(required_notes, subjects=_SUBJECTS)
        ),
        *closing(15),
    ),
)
