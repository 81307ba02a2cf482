"""Builds a designed full integral abutment, down to every bar."""

from ....details.lengths import inches, round_down
from ....details.model import Abutment, PileData
from ...design.full_integral import FullIntegral
from ..notes import notes
from . import concrete, references, steelwork
from .backwall_bars import BackwallBars
from .footing_bars import footing_bars
from .wing_bars import wing_bars


def build_full_integral(design: FullIntegral) -> Abutment:
    layout = design.layout
    parts = [
        concrete.footing(layout),
        concrete.backwall(layout),
        *(concrete.wing(layout, wing) for wing in layout.wings),
        *concrete.fillers(layout),
        *concrete.eps(design),
        *concrete.slabs(layout),
        *steelwork.piles(design),
        *steelwork.dowels(design),
    ]
    for number, s in steelwork.numbered(layout, layout.site.girder_lines):
        parts += [*steelwork.girder(design, number, s), *steelwork.support(design, number, s)]
    bar_sets = [*footing_bars(design), *BackwallBars(design).all()]
    bar_sets += [bar_set for wing in layout.wings for bar_set in wing_bars(design, wing)]
    return Abutment(
        name=layout.site.name,
        type="full-integral",
        axes=layout.axes,
        parts=tuple(parts),
        bar_sets=tuple(bar_sets),
        lines=references.lines(layout),
        points=references.points(layout),
        pile_data=PileData(design.piles.resistance, design.piles.strength_load, design.piles.service_load),
        slopes={"fill": layout.fill_slope, "backfill": references.backfill_slope(layout)},
        notes=_notes(design),
    )


def _notes(design: FullIntegral) -> dict[str, tuple[str, ...]]:
    site, agency = design.layout.site, design.layout.agency
    materials, rules, supports = agency.materials, agency.reinforcement, design.layout.rules.supports
    words = {
        "substructure_concrete": materials.substructure_concrete.name,
        "backwall_concrete": materials.backwall_concrete.name,
        "eps": inches(design.eps),
        "movement": f"{round_down(design.movement, 0.01):.2f}",
        "eps_abutment": site.eps_abutment or "",
        "slab_seat": inches(agency.approach_slab.seat),
        "cover": inches(rules.cover),
        "cover_on_earth": inches(rules.cover_on_earth),
        "footing_series": rules.series.footing,
        "backwall_series": f"{rules.series.horizontal}, {rules.series.vertical} and {rules.series.tie}",
        "wing_series": rules.series.wing,
        "footing_steel": materials.bar_classes[materials.footing_bars].name,
        "backwall_steel": materials.bar_classes[materials.backwall_bars].name,
        "wing_steel": materials.bar_classes[materials.wing_bars].name,
        "bolt_yield": f"{supports.bolt_yield:g}",
        "plate_yield": f"{supports.plate_yield:g}",
    }
    without = {"no_eps" if design.eps else "eps", "no_slab" if site.given.approach_slab else "slab"}
    if len(concrete.stations(design.layout)) == 2:
        without.add("sprung")
    return {
        group: notes(agency, group, words, without) for group in ("abutment", "reinforcement", "girder", "backfill")
    }
