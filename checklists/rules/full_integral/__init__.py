"""The two lists of VDOT 17.05 for a full integral abutment: with steel girders, and with prestressed beams."""

from functools import partial

from ...reading.abutments import Abutment
from ..rule import Checklist, Item
from ..shared import bars, notes, plan
from ..shared.features import has_concrete_beams
from ..shared.items import closing, unnumbered
from . import beams, concrete, girder_ends, layout, reinforcement, steelwork, wings
from .features import is_full_integral

# Each subject of the sample sheets' notes, and the words by which a note on it is known.
_SUBJECTS = {
    "where the plan's elevations are": ("elevations?", "top of (?:the )?(?:slab|deck)"),
    "chamfers": ("chamfer", r'\d"'),
    "pile driving tolerance": ("toleranc", "pile"),
    "when to cast the backwall": ("backwall", "least|dusk"),
    "voids under the flanges": ("void", "flange"),
    "strength before the deck is placed": (r"\d ?[pk]si", r"\bdeck"),
    "strength before backfilling": (r"\d ?[pk]si", "backfill"),
    "keeping the two fills level": ("fill", "differen", r'\d"'),
}
_BEAM_SUBJECTS = {
    "strength before the beams are set": (r"\d ?[pk]si", "support", "beam"),
    "where the holes and BC bars are shown": (beams.BEAM_SHEET, "holes", r"\bBC"),
}


def _notes(subjects: dict[str, tuple[str, ...]]) -> Item:
    requirement = "The notes cover the subjects of the sample sheets' notes."
    return Item(24, requirement, partial(notes.required_notes, subjects=subjects))


_slab_seat = unnumbered('The sheets call for a 10" seat on the approach slab.', concrete.slab_seat)
_north_arrow = unnumbered("A north arrow stands above the PLAN, true to the baseline's bearing.", plan.north_arrow)
_eps = unnumbered('The EPS is as thick as the formula of 17.03-30 needs, and 10" at least.', concrete.eps)
_BOTH = (
    Item(
        1,
        'PLAN, ELEVATION and pile plan are dimensioned at 3/8" = 1\'-0", the ELEVATION in line under the PLAN.',
        layout.main_views,
    ),
    Item(2, 'A dimensioned section cuts the abutment, at 1/2" = 1\'-0" or larger.', layout.typical_section),
    Item(3, "The baseline is labelled with the name of the route.", plan.baseline_label),
    Item(4, "The station and the plan's elevations are given on a labelled end of slab.", layout.reference_line),
    Item(5, "The skews of the abutment and of the piles are labelled as they are drawn.", layout.skews),
    Item(6, "The abutment is 2'-6\" wide, or 3'-0\" where that is too little.", concrete.width),
    Item(7, 'ST and SV bars run parallel to the girders, at 12" or less.', bars.backwall_bars),
    Item(
        8,
        'Dowels of 7/8" ø or more stand on the centerline at 12" or less, from 6" past each flange, 12" deep.',
        reinforcement.dowels,
    ),
    Item(9, 'The backwall has a 7" seat, with an approach slab or without.', concrete.seat),
    Item(
        11, 'The footing is level where the girders differ by under 12" in height, else sloped.', concrete.footing_slope
    ),
    Item(
        12,
        'Each wing reaches 12" or more below the top of the footing, or stands on it with bars anchored in it.',
        wings.depth,
    ),
    Item(13, "The footing's stirrups run parallel to the girders, at 12\" or less.", reinforcement.footing_bars),
    Item(14, "The footing is 3'-0\" to 4'-0\" high.", concrete.footing_height),
    Item(17, 'Each girder is 9" to 2\'-0" over the footing.', girder_ends.gap),
    Item(18, 'The berm is 9" or more below the top of the footing, and 3\'-0" or more wide.', concrete.berm),
)

# The manual does not number this list: these are its paragraphs in order.
_STEEL = (
    Item(
        10,
        "The bottom of each girder, on the centerline, and of the footing has its elevation.",
        partial(layout.elevations, at_face=False),
    ),
    Item(15, 'The girders stop 4" clear of the end of slab, flange tips included.', steelwork.clearance),
    Item(
        16,
        'Web holes of 1 1/2" ø start 3" to 6" over the flange, at 12" or less, inside the stirrups.',
        steelwork.web_holes,
    ),
    Item(19, 'Support bolts are 7/8" ø or more, and 1\'-0" or more into the footing.', steelwork.bolts),
    Item(20, 'Plate A is at least 1/2" thick and at least 5" wide.', steelwork.plate_a),
    Item(21, 'Plate B is 1/2" thick, and at least 3" by 5".', steelwork.plate_b),
    _slab_seat(22),
    _north_arrow(23),
    _notes(_SUBJECTS),
    _eps(25),
    *closing(26),
)

_CONCRETE = (
    Item(
        10,
        "The bottom of each beam, at the face of the abutment, and of the footing has its elevation.",
        partial(layout.elevations, at_face=True),
    ),
    Item(15, 'The beams stop 6" clear of the end of slab, and a note passes that to the beam sheet.', beams.clearance),
    Item(
        16,
        'Holes of 1 1/2" ø are in the web, 8" apart and inside the stirrups; a PCBT has the number for its depth.',
        beams.web_holes,
    ),
    Item(19, 'The BC bars stand out of the beam\'s end by 3" at the top and 10" at the bottom.', beams.projecting_bars),
    _eps(20),
    Item(21, "A note takes the insert plate off the beam sheet.", beams.insert_plate),
    _north_arrow(22),
    _slab_seat(23),
    _notes(_SUBJECTS | _BEAM_SUBJECTS),
    *closing(25),
)


def _checklist(name: str, own: tuple[Item, ...], *, prestressed: bool) -> Checklist:
    def applies(abutment: Abutment) -> bool:
        return is_full_integral(abutment) and has_concrete_beams(abutment) == prestressed

    title = f"Full integral abutment, {'prestressed beams' if prestressed else 'steel girders'}"
    return Checklist(name, title, "VDOT 17.05", applies, tuple(sorted((*_BOTH, *own), key=lambda item: item.number)))


FULL_INTEGRAL_STEEL = _checklist("full-integral-steel", _STEEL, prestressed=False)
FULL_INTEGRAL_CONCRETE = _checklist("full-integral-concrete", _CONCRETE, prestressed=True)
