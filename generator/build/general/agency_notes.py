"""The notes that head the first sheet of an agency that has them: its manual, and its data on the piles."""

import math
from collections.abc import Sequence

from ....details import units
from ....details.lengths import feet_inches
from ....details.model import Abutment, Kind, Part, PileData
from ....details.quantities import pile_length
from ...design.site import Site
from ..notes import notes
from .hosts import added

_UNSPLICED = 720.0
_REPORT = "see the geotechnical report"
_POINTS = {
    True: "with pile points",
    False: "with no pile points",
    None: "with pile points if the geotechnical report asks for them",
}


def _pile_words(site: Site, piles: Sequence[Part], data: PileData) -> dict[str, str]:
    given, length = site.given.foundation, pile_length(piles[0])
    splices = math.ceil(length / _UNSPLICED - 1e-6) - 1
    return {
        "pile": piles[0].designation,
        "grade": f"{piles[0].material.strength:g}",
        "points": _POINTS[given.pile_points],
        "strength": f"{units.to(data.factored_load, 'ton'):.1f}",
        "service": f"{units.to(data.service_load, 'ton'):.1f}",
        "factor": _REPORT if given.resistance_factor is None else f"{given.resistance_factor:g}",
        "length": feet_inches(length),
        "splices": f"{splices or 'no'} splice{'s' * (splices != 1)}",
        "count": str(len(piles)),
        "tests": _REPORT if given.test_piles is None else str(given.test_piles),
    }


def with_agency_notes(site: Site, built: Abutment) -> Abutment:
    piles, data, of_piles = built.of(Kind.PILE), built.geotechnical, ()
    if site.agency.notes.get("piles") and isinstance(data, PileData):
        steel = piles[0].material.category == "steel"
        of_piles = notes(site.agency, "piles", _pile_words(site, piles, data), () if steel else ("steel", "length"))
    manual = notes(site.agency, "agency", {"manual": site.agency.manual})
    return added(built, abutment=(*manual, *built.notes["abutment"]), piles=of_piles)
