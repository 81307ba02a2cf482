"""A deck extension by itself, from the sample with some keys changed."""

from abutgen.generator.agencies import load_agency
from abutgen.generator.design.deck_extension import design_extension, seat_lines
from abutgen.generator.design.record import Calculation
from abutgen.generator.design.site import Site
from abutgen.generator.design.stem.seating import Seating
from abutgen.generator.project import load_project
from random_bridges import project_file


def extension(folder, end="A", **changes):
    """Its design, and the calculation."""
    file = load_project(project_file(folder, "deck-extension", **changes))
    site, calculation = Site(end, file, load_agency(file)), Calculation()
    return design_extension(calculation, Seating(site, seat_lines(site), 37.0)), calculation
