"""Builds the moving backwall of a semi-integral abutment, down to every bar."""

from collections.abc import Iterator

from ....details.geometry import Vec3
from ....details.lengths import inches
from ....details.model import Abutment, BarSet, Kind, Part
from ...design.semi_integral import SemiIntegral
from ...design.semi_integral.layout import Layout
from ..anchorage import Critical
from ..backwall import steel_ends
from ..backwall.bars import BackwallBars
from ..backwall.beam_ends import beam, projecting_bars
from ..backwall.concrete import slabs
from ..backwall.demands import WallSections
from ..backwall.wording import left_out, wall_words
from ..buildability import Demands, Pour
from ..context import CONTEXT
from ..notes import notes
from ..stem.builder import on_stem
from ..stem.portion import Portion
from . import concrete
from .corner_bars import corner_bars

_NOTE_GROUPS = ("backwall", "backwall_bars")


def _reach(layout: Layout) -> float:
    return layout.seating.front - CONTEXT


def _girders(design: SemiIntegral) -> Iterator[Part]:
    site, reach = design.layout.site, _reach(design.layout)
    for number, s in site.numbered(site.girder_lines):
        if design.studs:
            yield from steel_ends.girder(design.wall, design.studs, number, s, reach)
        else:
            yield beam(design.wall, number, s, reach)


def _bar_sets(design: SemiIntegral) -> Iterator[BarSet]:
    bars = BackwallBars(design.wall, design.wall_lines)
    for part in (bars.horizontals, bars.stopped_bars, bars.upper_bars, bars.stirrups, bars.ties):
        yield from part()
    if design.corner:
        yield from corner_bars(design.corner, bars)
    if design.layout.prestressed:
        yield from projecting_bars(design.wall, design.wall_lines.all)


def _lines(layout: Layout) -> dict[str, tuple[Vec3, ...]]:
    site, axes = layout.site, layout.axes
    found = {
        "end_of_slab": tuple(axes.at(s, 0, site.deck(s)) for s in site.deck.breaks(*site.ends)),
        "backwall.bottom": tuple(axes.at(s, layout.front, layout.underside(s)) for s in layout.stations),
    }
    if axes.skew:
        corner = layout.corner
        found["backwall.corner"] = tuple(
            axes.at(s, corner.front, corner.underside(s)) for s in (corner.girder, corner.edge)
        )
    for number, s in site.numbered(site.girder_lines):
        found[f"girder.{number}"] = tuple(axes.at(s, y, layout.girder_bottom(s, y)) for y in (_reach(layout), 0.0))
    return found


def _points(layout: Layout) -> dict[str, Vec3]:
    site, axes, found = layout.site, layout.axes, dict[str, Vec3]()
    for outward, s in zip((-1, 1), site.ends, strict=True):
        found[f"edge.{axes.side(outward)}"] = axes.at(s, 0, site.deck(s))
        found[f"seat.{axes.side(outward)}"] = axes.at(s, layout.back, layout.seat(s))
    for number, s in site.numbered(site.girder_lines):
        found[f"girder.{number}.bottom"] = axes.at(s, layout.bearing_line, layout.girder_bottom(s, layout.bearing_line))
        found[f"girder.{number}.slab"] = axes.at(s, 0, site.top_of_deck(s, 0))
    return found


def _notes(design: SemiIntegral) -> dict[str, tuple[str, ...]]:
    layout, agency, series = design.layout, design.layout.agency, design.layout.agency.reinforcement.series
    member = "beam" if layout.prestressed else "girder"
    words = wall_words(layout, design.movement, design.eps) | {
        "member": member,
        "spans": f"has {spans} spans" if (spans := len(layout.site.bridge.spans)) > 1 else "is a single span",
        "greatest_spacing": inches(agency.reinforcement.greatest_spacing),
        "girder_item": "prestressed beams" if layout.prestressed else "structural steel",
        "upright_series": f"{series.vertical} and {series.tie}",
        "slab_ties": f"{series.tie}{layout.standard.slab_tie.number:02d} series",
    }
    without = left_out(layout, design.eps) | ({"blocking"} if len(layout.site.bridge.spans) > 1 else set())
    without |= {
        name for name, bars in (("stopped", design.wall.stopped), ("infill", design.wall.back_infills)) if not bars
    }
    found = {group: notes(agency, group, words, without) for group in _NOTE_GROUPS}
    return found | {"girder": notes(agency, f"backwall_{member}", words)}


def portion(design: SemiIntegral) -> Portion:
    layout, girders = design.layout, list(_girders(design))
    parts = [
        concrete.backwall(layout, girders if layout.prestressed else ()),
        concrete.lap_filler(layout),
        *concrete.eps(layout, design.eps),
        *slabs(layout, _reach(layout)),
        *girders,
    ]
    return Portion(parts, list(_bar_sets(design)), _lines(layout), _points(layout), _notes(design))


def _sections(design: SemiIntegral, cuts: WallSections) -> Iterator[Critical]:
    cage, layout = design.wall, design.layout
    for outward, s in ((-1, layout.site.girder_lines[0]), (1, layout.site.girder_lines[-1])):
        yield from cuts.faces(outward)
        for face, anchorage in (("back", cage.backwall_anchorage), ("front", cage.front_anchorage)):
            name, steel = f"{face.capitalize()} bars at the exterior girder", cage.overhang_steel(front=face == "front")
            yield Critical(name, cuts.bars(f"backwall.{face}"), cuts.across(s), anchorage, steel)
    yield from cuts.ties(cage.tie_reach)
    if corner := design.corner:
        name, bars = "Corner U bars, one leg of each", cuts.bars("backwall.corner.u")
        yield Critical(name, bars, lambda points: points[:, 1] - layout.front, corner.anchorage, corner.steel)


def demands(design: SemiIntegral, built: Abutment) -> Demands:
    cuts, cover = WallSections(design.wall, built), design.wall.cover
    pour = Pour([built.part("backwall"), *built.of(Kind.DECK, Kind.APPROACH_SLAB)], ("backwall",), cover, cover)
    return Demands([pour, *cuts.beam_pours()], list(_sections(design, cuts)))


BUILDER = on_stem("semi-integral", lambda design: portion(design.deck_end), demands)
