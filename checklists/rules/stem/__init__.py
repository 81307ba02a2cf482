"""The items that the lists for abutments with a stem and wing haunches have alike."""

from functools import partial

from ..shared import plan
from ..shared.items import unnumbered
from . import haunches, layout, notes

MAIN_VIEWS = unnumbered(
    'PLAN, ELEVATION and pile plan are dimensioned at 3/8" = 1\'-0", the ELEVATION in line under the PLAN.',
    layout.main_views,
)
ACUTE_HAUNCH = unnumbered(
    "On a skew, the acute corner alone has rub plates, centred on the contact, and a haunch reinforced for them.",
    haunches.acute_corner,
)
OBTUSE_FILLER = unnumbered('The filler at the obtuse corner is 1" or more thick.', haunches.filler)
WING_HEIGHT = unnumbered('On a skew, each wing stands 6" above the finished grade.', haunches.above_grade)
SLIP_FORMING = unnumbered(
    'A note widens the substructure 1" for slip formed parapets, unless there can be none.', notes.slip_forming
)
BASELINE = unnumbered("The baseline is labelled with the name of the route.", plan.baseline_label)
SKEW = unnumbered("The skew is labelled as it is drawn.", layout.skew)
NORTH_ARROW = unnumbered(
    "A north arrow stands above the PLAN, true to the baseline's bearing.", partial(plan.north_arrow, wall="stem")
)
