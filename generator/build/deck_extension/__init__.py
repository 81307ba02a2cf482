"""Builds a designed deck extension, down to every bar."""

from ....details.geometry import Vec3
from ....details.lengths import inches, round_down
from ....details.model import Abutment, Kind
from ...design.deck_extension import DeckExtension
from .. import context
from ..anchorage import Critical
from ..buildability import Demands, Pour
from ..notes import notes
from ..stem import superstructure
from ..stem.builder import on_stem
from ..stem.portion import Portion
from . import parts
from .bars import ExtensionBars


def _lines(design: DeckExtension) -> dict[str, tuple[Vec3, ...]]:
    axes, outline = design.site.axes, design.outline
    found = superstructure.lines(design.seating, parts.span_end(design))
    for name, y in (("bearings", outline.bearing_line), ("front", outline.front)):
        found[f"extension.{name}"] = tuple(axes.at(s, y, outline.underside(s)) for s in outline.stations)
    return found


def _notes(design: DeckExtension) -> dict[str, tuple[str, ...]]:
    agency, rules, outline = design.site.agency, design.outline.rules, design.outline
    series, transverse = agency.reinforcement.series, rules.bars.deck_transverse
    words = {
        "concrete": agency.materials.backwall_concrete.name,
        "steel": agency.materials.bar_classes[agency.materials.extension_bars].name,
        "filler": inches(rules.filler),
        "clearance": inches(design.clearance),
        "bearing_deflection": f"{round_down(max(design.bearing_deflection, 0), 0.01):.2f} in",
        "cover": inches(agency.reinforcement.cover),
        "bottom_cover": inches(rules.bars.bottom_cover),
        "series": f"{series.extension_along} and {series.extension_across}",
        "along": series.extension_along,
        "across": series.extension_across,
        "deck_top_steel": f"{rules.bars.deck_top_steel:g}",
        "deck_transverse": f"{transverse.size} bars at {inches(transverse.spacing)}",
        "seat_width": inches(rules.buried_slab.seat_width),
        "under_extension": inches(rules.buried_slab.under_extension),
        "underdrain": inches(rules.buried_slab.underdrain),
    }
    unused = ("filler", "girder_ends", "bearings") if design.fixed_backwall.in_roadway else ()
    kinked = len(outline.underside.breaks(*design.site.ends)) > 2
    return {
        "extension": notes(agency, "extension", words, {"parallel" if outline.straight else "straight", *unused}),
        "extension_reinforcement": notes(agency, "extension_reinforcement", words, () if kinked else {"sprung"}),
        "buried_slab": notes(agency, "buried_slab", words) if design.fixed_backwall.seat and not unused else (),
    }


def portion(design: DeckExtension) -> Portion:
    site, seat, free = design.site, design.fixed_backwall.seat, design.fixed_backwall.in_roadway
    girders = list(superstructure.girders(design.seating, design.girder_end, parts.span_end(design)))
    built = [
        parts.extension(design, girders if site.prestressed else ()),
        *([] if free else [parts.filler(design)]),
        context.deck(site, parts.span_end(design)),
        *girders,
        *(parts.buried_slab(site, design.fixed_backwall.back, design.seating.back, seat) if seat and not free else ()),
    ]
    return Portion(
        built, ExtensionBars(design).all(), _lines(design), superstructure.points(design.seating), _notes(design)
    )


def demands(design: DeckExtension, built: Abutment) -> Demands:
    cage, cover, y = design.cage, design.site.agency.reinforcement.cover, design.outline.bearing_line
    pour = Pour(built.of(Kind.EXTENSION, Kind.DECK), ("extension",), cover, cage.rules.bottom_cover)
    bars = [bar for each in built.sets("extension.top") for bar in each.bars]
    area = len(cage.lines) * cage.main.size.area
    section = Critical("Top bars of the extension", bars, lambda points: points[:, 1] - y, cage.anchorage, area)
    return Demands([pour], [section])


BUILDER = on_stem("deck-extension", lambda design: portion(design.deck_end), demands)
