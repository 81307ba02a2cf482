"""What meets a conventional abutment, which other sheets detail: girders, deck, parapets and approach slab."""

from ...details.lengths import inches
from ...details.model import Abutment
from ..design.conventional import Conventional
from .buildability import Demands
from .notes import notes
from .stem import superstructure
from .stem.builder import on_stem
from .stem.portion import Portion


def portion(design: Conventional) -> Portion:
    seating, far = design.seating, superstructure.span_end(design.seating)
    words = {name: inches(getattr(design, name)) for name in ("opening", "clearance", "movement")}
    parts = [
        *superstructure.girders(seating, design.girder_end, far),
        *superstructure.roadway(seating, design.fixed_backwall, far),
    ]
    without = () if design.site.given.approach_slab else {"slab"}
    noted = {"deck_joint": notes(design.site.agency, "deck_joint", words, without)}
    return Portion(parts, [], superstructure.lines(seating, far), superstructure.points(seating), noted)


def demands(design: Conventional, built: Abutment) -> Demands:
    return Demands([], [])


BUILDER = on_stem("conventional", lambda design: portion(design.deck_end), demands)
