"""The list of VDOT 17.07, for a semi-integral abutment on steel girders or concrete beams."""

from functools import partial

from .. import stem
from ..rule import Checklist, Item
from ..shared.bars import backwall_bars
from ..shared.items import closing
from ..shared.notes import required_notes
from ..stem.features import is_semi_integral
from ..stem.layout import reference_line
from ..stem.notes import SUBJECTS
from . import bars, concrete, corner, girders, notes

_SUBJECTS = SUBJECTS | {
    "when to cast the backwall": ("backwall", "least|dusk"),
    "strength before the deck is placed": ("backwall", r"\d ?[pk]si", r"\bdeck"),
    "strength before backfilling": (r"\d ?[pk]si", "backfill"),
    "keeping the two fills level": ("fill", "differen", r'\d"'),
}

SEMI_INTEGRAL = Checklist(
    "semi-integral",
    "Semi-integral abutment",
    "VDOT 17.07",
    is_semi_integral,
    (
        stem.MAIN_VIEWS(1),
        Item(
            2, 'Dimensioned sections cut the abutment and its backwall, at 1/2" = 1\'-0" or larger.', concrete.sections
        ),
        stem.ACUTE_HAUNCH(3),
        stem.OBTUSE_FILLER(4),
        stem.WING_HEIGHT(5),
        Item(
            6,
            'The rub plates run from 3" below the top of deck to 2" above the foot of the thickening, in filler.',
            corner.rub_plates,
        ),
        Item(
            7,
            'The break in the seat is dimensioned, and stays 1" clear of the backwall as it contracts.',
            concrete.seat_break,
        ),
        stem.SLIP_FORMING(8),
        Item(9, "The backwall has sheets of its own, and a note places them after the deck plan.", notes.sheet_order),
        stem.BASELINE(10),
        Item(
            11,
            "The abutment and its backwall are laid out from a labelled back of stem.",
            partial(reference_line, name="back of stem", wall="stem", back=True),
        ),
        stem.SKEW(12),
        Item(
            13, "The backwall is at least 1'-7\" thick on steel girders, and 1'-10\" on concrete beams.", concrete.width
        ),
        Item(14, 'ST and SV bars run parallel to the girders, at 12" or less.', backwall_bars),
        Item(
            15,
            'The acute corner alone is 10" thicker, down to the bottom flange or to 1" above a beam\'s bottom.',
            corner.thickening,
        ),
        Item(16, 'The backwall laps 4" or more over the stem.', concrete.lap),
        Item(17, 'The backwall has a 7" seat, with an approach slab or without.', concrete.seat),
        Item(18, "A single span, and no other bridge, has a note on temporary blocking.", notes.blocking),
        Item(
            19, "The web holes and any studs are detailed, and a note passes them to the girder sheets.", girders.ends
        ),
        Item(20, 'The EPS is as thick as the formula of 17.03-30 needs, and 10" at least.', concrete.eps),
        Item(21, 'The sheets call for a 10" seat on the approach slab.', concrete.slab_seat),
        Item(22, "The backwall's horizontal bars are 12\" or less apart.", bars.horizontal),
        Item(
            23, "At a beam shallower than a PCBT-53, the stirrups clear it or a note lets them be cut.", bars.at_beams
        ),
        Item(24, 'Steel girders are 6" or more into the backwall, and concrete beams 9".', girders.embedment),
        Item(25, "With concrete beams, the approach slab's ties turn down into the backwall.", bars.slab_ties),
        stem.NORTH_ARROW(26),
        Item(
            27, "The notes cover the subjects of the sample sheets' notes.", partial(required_notes, subjects=_SUBJECTS)
        ),
        *closing(28),
    ),
)
