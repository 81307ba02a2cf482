"""Builds what makes an abutment a Virginia abutment: the end of the deck, the joint, and the trough's fittings."""

from dataclasses import replace

from ....details.geometry import Vec3
from ....details.lengths import inches, round_up
from ....details.members import rectangle, running
from ....details.model import Abutment, Kind, Material, Part
from ...design.deck_extension import DeckExtension
from ...design.virginia import Virginia
from .. import deck_extension
from ..buildability import Demands
from ..notes import notes
from ..stem import superstructure
from ..stem.builder import on_stem
from ..stem.portion import Portion
from . import diaphragm

_JOINT_DEPTH = 2.0  # as it is shown
_TEMPERATURES, _MEAN = (30, 45, 60, 75, 90), 60


def _joint(design: Virginia) -> Part:
    site, name = design.site, "tooth joint" if design.toothed else "deck joint"
    top = site.deck_at(0 if site.rise > 0 else design.opening)
    solid = running(
        site.axes, top.breaks(*site.ends), lambda s: rectangle((0, top(s) - _JOINT_DEPTH), (design.opening, top(s)))
    )
    return Part("joint", Kind.PLATE, name, solid, Material("Deck joint by others", "steel"), by_others=True)


def _notes(design: Virginia) -> tuple[str, ...]:
    agency = design.site.agency
    settings = (f"{inches(design.opening_at(each - _MEAN))} at {each}°F" for each in _TEMPERATURES)
    words = {
        "joint": "tooth joint" if design.toothed else "deck joint",
        "movement": inches(round_up(agency.load_factors.thermal * design.movement, 0.125)),
        "settings": ", ".join(settings),
    }
    return notes(agency, "virginia_joint", words, () if design.site.given.approach_slab else {"slab"})


def portion(design: Virginia) -> Portion:
    end, seating = design.end, design.seating
    extended = isinstance(end, DeckExtension)
    made = deck_extension.portion(end) if extended else diaphragm.portion(end)
    far = min(point[1] for point in made.lines["girder.1"])
    deck, *others = superstructure.roadway(seating, design.fixed_backwall, far)
    parts = [*made.parts, *[deck] * (not extended), *others, _joint(design)]
    return replace(
        made, parts=parts, points={**made.points, **_levels(design)}, notes={**made.notes, "deck_joint": _notes(design)}
    )


def _levels(design: Virginia) -> dict[str, Vec3]:
    """Of the trough, on the line of each girder."""
    site, trough, found = design.site, design.trough, dict[str, Vec3]()
    for number, s in site.numbered(site.girder_lines):
        found[f"trough.{number}.top"] = site.axes.at(s, trough.front, design.seating.top(s))
        found[f"trough.{number}.bottom"] = site.axes.at(s, trough.front, trough.floor(s))
    return found


def demands(design: Virginia, built: Abutment) -> Demands:
    end = design.end
    return deck_extension.demands(end, built) if isinstance(end, DeckExtension) else diaphragm.demands(end, built)


BUILDER = on_stem("virginia", lambda design: portion(design.deck_end), demands)
