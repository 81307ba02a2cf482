"""The details that any type of abutment may have. Each is added to the model that its type has built."""

from dataclasses import replace

from ....details.model import Abutment
from ...design.approach_slab import Slab
from ...design.record import Calculation
from .agency_notes import with_agency_notes
from .approach_slab import with_slab
from .drainage import with_drainage
from .hosts import Host
from .joints import with_joints
from .mse_wall import with_mse_wall
from .stages import in_stages
from .treatment import with_treatment
from .utilities import with_utilities

__all__ = ["Host", "fitted_out"]

TITLE = "General details"


def fitted_out(calculation: Calculation, host: Host, built: Abutment, slab: Slab | None = None) -> Abutment:
    """The working replaces any earlier one."""
    calc = calculation.section_anew(TITLE)
    built = with_slab(slab, with_utilities(calc, host, with_treatment(calc, host, built)))
    for add in (in_stages, with_joints, with_drainage, with_mse_wall):
        built = add(calc, host, built)
    groups = ("drainage", "utilities", "stages", "joints", "mse_wall", "treatment")
    general = tuple(note for group in groups for note in built.notes.get(group, ()))
    return with_agency_notes(host.site, replace(built, notes={**built.notes, "general": general}))
