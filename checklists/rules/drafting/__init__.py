"""The `drafting` list: faults of drawing that any type can have."""

from ..rule import Checklist, Item
from . import bars, dimensions, references, text

DRAFTING = Checklist(
    "drafting",
    "",
    lambda abutment: True,
    (
        Item(1, "Each dimension ends on the linework and reads what it measures.", dimensions.text_matches_geometry),
        Item(2, "Runs of spaces add up, and strings close on their overall dimension.", dimensions.strings_add_up),
        Item(3, "Each bar mark that is called out is scheduled, and the reverse.", bars.marks_are_scheduled),
        Item(4, "The counts in the callouts add up to those in the schedule.", bars.counts_match),
        Item(5, "Each section or detail mark leads to its view, and each such view has a mark.", references.marks),
        Item(6, "Each sheet reference leads to a sheet that holds its subject.", references.sheet_references),
        Item(7, "Each view states the scale of its viewport.", references.scales),
        Item(8, "No text lies on other text.", text.no_collisions),
    ),
)
