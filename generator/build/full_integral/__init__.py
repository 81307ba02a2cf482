"""Builds a designed full integral abutment, down to every bar."""

from collections.abc import Iterator

from ....details.lengths import inches
from ....details.model import Abutment, BarSet, Kind, Part, PileData
from ...design.full_integral import FullIntegral
from ...design.full_integral.beam_ends import Block
from ..backfill import backfill_slope
from ..backwall.beam_ends import beam, projecting_bars
from ..backwall.concrete import slabs
from ..backwall.wording import left_out, wall_words
from ..builder import Builder
from ..context import CONTEXT
from ..general import Host
from ..notes import notes
from . import beam_ends, concrete, references, steel_ends, steelwork
from .backwall_bars import backwall_bars
from .demands import demands as _demands
from .footing_bars import footing_bars
from .wing_bars import wing_bars
from .wings import wing_parts


def _girders(design: FullIntegral) -> Iterator[Part]:
    """Each with its temporary support."""
    layout, support = design.layout, design.support
    for number, s in steelwork.numbered(layout, layout.site.girder_lines):
        if isinstance(support, Block):
            yield from (beam(design.wall, number, s, layout.front - CONTEXT), *beam_ends.support(support, number, s))
        else:
            yield from (*steel_ends.girder(design, support, number, s), *steel_ends.support(design, support, number, s))


def _bar_sets(design: FullIntegral) -> Iterator[BarSet]:
    yield from footing_bars(design)
    yield from backwall_bars(design)
    for wing in design.layout.wings:
        yield from wing_bars(design, wing)
    if isinstance(design.support, Block):
        yield from beam_ends.hairpins(design.support)
        yield from projecting_bars(design.wall, design.wall_lines.all)


def build_full_integral(design: FullIntegral) -> Abutment:
    layout, girders = design.layout, list(_girders(design))
    parts = [
        concrete.footing(layout),
        concrete.backwall(layout, girders if layout.prestressed else ()),
        *(part for wing in layout.wings for part in wing_parts(layout, wing)),
        *concrete.hinge_fillers(layout),
        *concrete.eps(design),
        *slabs(layout, layout.front - CONTEXT),
        *steelwork.piles(design),
        *steelwork.dowels(design),
        *girders,
    ]
    return Abutment(
        name=layout.site.name,
        type="full-integral",
        axes=layout.axes,
        parts=tuple(parts),
        bar_sets=tuple(_bar_sets(design)),
        lines=references.lines(layout),
        points=references.points(layout),
        geotechnical=PileData(design.piles.resistance, design.piles.strength_load, design.piles.service_load),
        slopes={"fill": layout.fill_slope, "backfill": backfill_slope(layout.site)},
        notes=_notes(design),
    )


def _notes(design: FullIntegral) -> dict[str, tuple[str, ...]]:
    agency = design.layout.agency
    materials, rules, supports = agency.materials, agency.reinforcement, design.layout.rules.supports
    alternate, prestressed = design.standing_wing is not None, design.layout.prestressed
    below = ["Footing", *["temporary supports"] * prestressed, *["wings"] * alternate]
    words = wall_words(design.layout, design.movement, design.eps) | {
        "substructure_parts": " and ".join(filter(None, (", ".join(below[:-1]), below[-1]))),
        "backwall_parts": "Backwall" if alternate else "Backwall and wings",
        "substructure_concrete": materials.substructure_concrete.name,
        "cover_on_earth": inches(rules.cover_on_earth),
        "footing_series": rules.series.footing,
        "wing_series": rules.series.wing,
        "footing_steel": materials.bar_classes[materials.footing_bars].name,
        "wing_steel": materials.bar_classes[materials.wing_bars].name,
        "bolt_yield": f"{supports.bolt_yield:g}",
        "plate_yield": f"{supports.plate_yield:g}",
    }
    without = left_out(design.layout, design.eps)
    without |= ({"alternate"} if not alternate else set()) | ({"supports", "beam_sheet"} if not prestressed else set())
    found = {group: notes(agency, group, words, without) for group in ("abutment", "reinforcement", "backfill")}
    return found | {"girder": notes(agency, "beam" if prestressed else "girder", words)}


def _host(design: FullIntegral, built: Abutment) -> Host:
    layout = design.layout
    berm, top = layout.hinge.raised(-layout.rules.berm_drop), layout.hinge if built.of(Kind.EPS) else layout.seat
    drained = layout.bottom, top
    return Host(layout.site, layout.back, layout.front, layout.bottom, berm, drained, has_stem=False, lining=design.eps)


BUILDER = Builder(build_full_integral, _demands, _host)
