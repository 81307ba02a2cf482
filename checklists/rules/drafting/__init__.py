"""The `drafting` list: faults of drawing that any type can have."""

from ..rule import Checklist, Item
from . import bars, dimensions, elevations, labels, references, rows, text

DRAFTING = Checklist(
    "drafting",
    "Drafting",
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
        Item(9, "Each leader has its text, and each that names a bar ends on one.", labels.leaders),
        Item(10, "Bars, piles, holes and studs are drawn where their dimensions space them.", rows.as_spaced),
        Item(11, "No bar is turned out of its row, or left out of it.", rows.even_rows),
        Item(12, "Each elevation is at the height where it is drawn.", elevations.as_drawn),
        Item(13, "The coordinates of each point agree with its station and offset.", elevations.points_agree),
        Item(14, "The weights of the bars, and the totals of the quantities, add up.", bars.tables_add_up),
        Item(15, "The notes are numbered in order, and none is blank.", labels.numbered_notes),
    ),
)
