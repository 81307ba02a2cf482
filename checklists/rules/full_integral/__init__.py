"""The list for a full integral abutment with steel girders, in the paragraph order of VDOT 17.05."""

from functools import partial

from ..rule import Checklist, Item
from ..shared import blocks, notes, plan
from . import concrete, layout, reinforcement, steelwork
from .features import is_full_integral

# Each subject of the sample sheets' notes, and the words by which a note on it is known.
_NOTES = {
    "where the plan's elevations are": ("elevations?", "top of (?:the )?(?:slab|deck)"),
    "chamfers": ("chamfer", r'\d"'),
    "pile driving tolerance": ("toleranc", "pile"),
    "when to cast the backwall": ("backwall", "least|dusk"),
    "voids under the flanges": ("void", "flange"),
    "strength before the deck is placed": (r"\d ?[pk]si", r"\bdeck"),
    "strength before backfilling": (r"\d ?[pk]si", "backfill"),
    "keeping the two fills level": ("fill", "differen", r'\d"'),
}

_ITEMS = (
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
    Item(7, 'ST and SV bars run parallel to the girders, at 12" or less.', reinforcement.backwall_bars),
    Item(
        8,
        'Dowels of 7/8" ø or more stand on the centerline at 12" or less, from 6" past each flange, 12" deep.',
        reinforcement.dowels,
    ),
    Item(9, 'The backwall has a 7" seat, with an approach slab or without.', concrete.seat),
    Item(10, "The bottom of each girder, on the centerline, and of the footing has its elevation.", layout.elevations),
    Item(
        11, 'The footing is level where the girders differ by under 12" in height, else sloped.', concrete.footing_slope
    ),
    Item(12, 'Each wing reaches 12" or more below the top of the footing.', concrete.wing_depth),
    Item(13, "The footing's stirrups run parallel to the girders, at 12\" or less.", reinforcement.footing_bars),
    Item(14, "The footing is 3'-0\" to 4'-0\" high.", concrete.footing_height),
    Item(15, 'The girders stop 4" clear of the end of slab, flange tips included.', steelwork.clearance),
    Item(
        16,
        'Web holes of 1 1/2" ø start 3" to 6" over the flange, at 12" or less, inside the stirrups.',
        steelwork.web_holes,
    ),
    Item(17, 'Each girder is 9" to 2\'-0" over the footing.', steelwork.gap),
    Item(18, 'The berm is 9" or more below the top of the footing, and 3\'-0" or more wide.', concrete.berm),
    Item(19, 'Support bolts are 7/8" ø or more, and 1\'-0" or more into the footing.', steelwork.bolts),
    Item(20, 'Plate A is at least 1/2" thick and at least 5" wide.', steelwork.plate_a),
    Item(21, 'Plate B is 1/2" thick, and at least 3" by 5".', steelwork.plate_b),
    Item(22, 'The sheets call for a 10" seat on the approach slab.', concrete.slab_seat),
    Item(23, "A north arrow stands above the PLAN, true to the baseline's bearing.", plan.north_arrow),
    Item(
        24, "The notes cover the subjects of the sample sheets' notes.", partial(notes.required_notes, subjects=_NOTES)
    ),
    Item(25, 'The EPS is as thick as the formula of 17.03-30 needs, and 10" at least.', concrete.eps),
    Item(26, "Each sheet's title block is filled in, and agrees with the rest of the set.", blocks.title_block),
    Item(27, "Each sheet's project block is filled in, and agrees with the rest of the set.", blocks.project_block),
    Item(28, "Each sheet's CADD number is made of its plan and sheet numbers.", blocks.cadd_number),
    Item(29, "Each sheet has a block for the seal, signature and date.", blocks.seal_block),
    Item(30, "A table gives the piles' geotechnical design data, or a note says where it is.", notes.pile_data),
    Item(31, "Any architectural treatment is detailed.", notes.architectural_treatment),
)

FULL_INTEGRAL_STEEL = Checklist("full-integral-steel", "VDOT 17.05", is_full_integral, _ITEMS)
