"""Builds a designed full integral abutment, down to every bar."""

from collections.abc import Iterator

from ....details.lengths import feet_inches, inches, round_down
from ....details.model import Abutment, BarSet, Part, PileData
from ...design.full_integral import FullIntegral
from ...design.full_integral.beam_ends import Block
from ..notes import notes
from . import beam_ends, concrete, references, steel_ends, steelwork
from .backwall_bars import BackwallBars
from .footing_bars import footing_bars
from .wing_bars import wing_bars
from .wings import wing_parts


def _girders(design: FullIntegral) -> Iterator[Part]:
    """Each with its temporary support."""
    layout, support = design.layout, design.support
    for number, s in steelwork.numbered(layout, layout.site.girder_lines):
        if isinstance(support, Block):
            yield from (beam_ends.beam(design, number, s), *beam_ends.support(support, number, s))
        else:
            yield from (*steel_ends.girder(design, support, number, s), *steel_ends.support(design, support, number, s))


def _bar_sets(design: FullIntegral) -> Iterator[BarSet]:
    yield from footing_bars(design)
    yield from (backwall := BackwallBars(design)).all()
    for wing in design.layout.wings:
        yield from wing_bars(design, wing)
    if isinstance(design.support, Block):
        yield from beam_ends.hairpins(design.support)
        yield from beam_ends.projecting_bars(design, backwall.lines.all)


def build_full_integral(design: FullIntegral) -> Abutment:
    layout, girders = design.layout, list(_girders(design))
    parts = [
        concrete.footing(layout),
        concrete.backwall(layout, girders if layout.prestressed else ()),
        *(part for wing in layout.wings for part in wing_parts(layout, wing)),
        *concrete.hinge_fillers(layout),
        *concrete.eps(design),
        *concrete.slabs(layout),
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
        pile_data=PileData(design.piles.resistance, design.piles.strength_load, design.piles.service_load),
        slopes={"fill": layout.fill_slope, "backfill": references.backfill_slope(layout)},
        notes=_notes(design),
    )


def _notes(design: FullIntegral) -> dict[str, tuple[str, ...]]:
    site, agency = design.layout.site, design.layout.agency
    materials, rules, supports = agency.materials, agency.reinforcement, design.layout.rules.supports
    beams, alternate, prestressed = (
        design.layout.rules.beams,
        design.standing_wing is not None,
        design.layout.prestressed,
    )
    below = ["Footing", *["temporary supports"] * prestressed, *["wings"] * alternate]
    words = {
        "substructure_parts": " and ".join(filter(None, (", ".join(below[:-1]), below[-1]))),
        "backwall_parts": "Backwall" if alternate else "Backwall and wings",
        "beam_series": rules.series.beam,
        "beam_clearance": inches(beams.clearance),
        "web_bars": f"{rules.series.beam}{beams.web_bars.number:02d} series",
        "substructure_concrete": materials.substructure_concrete.name,
        "backwall_concrete": materials.backwall_concrete.name,
        "eps": inches(design.eps),
        "movement": f"{round_down(design.movement, 0.01):.2f}",
        "seat_depth": feet_inches(design.layout.rules.seat_depth),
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
    without |= set() if design.eps else {"eps_limits"}
    if len(concrete.stations(design.layout)) == 2:
        without.add("sprung")
    without |= ({"alternate"} if not alternate else set()) | ({"supports", "beam_sheet"} if not prestressed else set())
    found = {group: notes(agency, group, words, without) for group in ("abutment", "reinforcement", "backfill")}
    return found | {"girder": notes(agency, "beam" if prestressed else "girder", words)}
