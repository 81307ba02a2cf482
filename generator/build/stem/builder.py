"""The builder of a form that stands on a stem, from its own two parts."""

from collections.abc import Callable
from typing import Any

from ....details.geometry import Grade
from ....details.model import Abutment
from ...design.stem import StemAbutment
from ...forms import STUB
from ..buildability import Demands
from ..builder import Builder
from ..general import Host
from . import build_with_stem
from .demands import demands
from .portion import Portion

Design = StemAbutment[Any]


def _host(design: Design, built: Abutment) -> Host:
    outline, wall = design.outline, design.deck_end.fixed_backwall
    site, seating = outline.site, outline.seating
    floor = outline.base + (site.slab_thickness if built.type == STUB and site.given.approach_slab else 0)
    foot = min(max(floor, outline.berm), outline.lowest(seating.top) - 6)  # from where it can drain
    bottom, base, berm = (Grade(tuple((s, z) for s in site.ends)) for z in (design.footing.bottom, foot, outline.berm))
    top = seating.top if not wall else wall.seat or wall.top.raised(-site.agency.backfill.under_grade * wall.in_roadway)
    return Host(site, seating.back, seating.front, bottom, berm, (base, top), True, design.members.stem.joints)


def on_stem(
    form: str, portion: Callable[[Design], Portion], own: Callable[[Any, Abutment], Demands]
) -> Builder[Design]:
    """`own` gives the demands of the end of the deck."""
    return Builder(
        lambda design: build_with_stem(design, form, portion(design)),
        lambda design, built: demands(design, built, own(design.deck_end, built)),
        _host,
    )
