"""Builds an abutment that is a cap on one row of piles, down to every bar."""

from collections.abc import Callable, Iterator

import numpy as np

from ....details.bars import Bar
from ....details.geometry import Grade, Vec2, Vec3
from ....details.lengths import feet_inches, inches
from ....details.model import Abutment, Kind, PileData
from ....details.solids import Points
from ...design.pile_cap import PileCap
from ...design.pile_cap.layout import Layout
from ...design.pile_cap.wall import joint_share
from ...design.pile_cap.wings import corner_steel
from ...forms import PILE_CAP
from ..anchorage import Critical
from ..backfill import backfill_limits, backfill_slope
from ..buildability import Demands, Pour
from ..builder import Builder
from ..context import CONTEXT
from ..general.hosts import Host
from ..notes import notes
from . import parts
from .bars import BodyBars
from .wing_bars import wing_bars

_BERM = 30.0
_IN_DECK = 2.0  # the least cover on a bar that runs into a slab


def _points(layout: Layout) -> dict[str, Vec3]:
    site, axes = layout.site, layout.axes
    found = {"tie": axes.at(0, 0, site.top_of_deck(0, 0))}
    for wing, edge in zip(layout.wings, site.ends, strict=True):
        side, end = wing.side, wing.end
        found |= {
            f"edge.{side}": axes.at(edge, 0, site.deck(edge)),
            f"seat.{side}": axes.at(edge, 0, site.deck(edge) - layout.seat_depth),
            f"footing.{side}.front": axes.at(end, layout.front, layout.bottom(end)),
            f"footing.{side}.back": axes.at(end, 0, layout.bottom(end)),
        }
        for face, y in (("back", 0), ("front", -wing.thickness)):
            found[f"wing.{side}.{face}"] = wing.at(wing.length, y, wing.top_at(wing.length))
            found[f"wing.{side}.root.{face}"] = wing.at(wing.root(y), y, wing.top_at(wing.root(y)))
    for number, s in site.numbered(site.girder_lines):
        found[f"girder.{number}.bottom"] = axes.at(s, layout.centre, layout.girder_bottom(s, layout.centre))
        found[f"girder.{number}.slab"] = axes.at(s, 0, site.top_of_deck(s, 0))
        found[f"seat.{number}"] = axes.at(s, layout.centre, layout.seat(s))
    return found


def _lines(layout: Layout) -> dict[str, tuple[Vec3, ...]]:
    site, axes, far, middle = layout.site, layout.axes, parts.span_end(layout), sum(layout.site.ends) / 2
    under = site.slab_thickness if site.given.approach_slab else layout.agency.backfill.under_grade

    def line(grade: Grade, y: float, ends: Vec2) -> tuple[Vec3, ...]:
        return tuple(axes.at(s, y, grade(s)) for s in grade.breaks(*ends))

    found = {
        "end_of_slab": line(site.deck, 0, site.ends),
        "centreline": line(layout.top, layout.centre, layout.ends),
        "bottom": line(layout.bottom, layout.front, layout.ends),
        "berm": line(layout.berm, layout.front - _BERM, layout.ends),
        "baseline": tuple(axes.at(0, y, site.top_of_deck(0, y)) for y in (far, CONTEXT)),
        "backfill": backfill_limits(site, 0, layout.bottom(middle), site.deck(middle) - under),
        "deck_joint": line(site.deck_at(y := layout.front - layout.rules.closure), y, site.ends),
    }
    for number, s in site.numbered(site.girder_lines):
        found[f"girder.{number}"] = tuple(axes.at(s, y, layout.girder_bottom(s, y)) for y in (far, 0.0))
    return found


def _notes(layout: Layout) -> dict[str, tuple[str, ...]]:
    site, agency, seat = layout.site, layout.agency, layout.variant.seat
    materials, series, classes = agency.materials, agency.reinforcement.series, agency.materials.bar_classes
    words = {
        "title": layout.variant.title or "an abutment on one row of piles",
        "substructure_concrete": materials.substructure_concrete.name,
        "backwall_concrete": materials.backwall_concrete.name,
        "member": "beam" if site.prestressed else "girder",
        "filler": inches(layout.filler),
        "closure": feet_inches(layout.rules.closure),
        "webs": "square to the abutment" if layout.strong_axis else "square to the girders",
        "cover": inches(agency.reinforcement.cover),
        "cover_on_earth": inches(agency.reinforcement.cover_on_earth),
        "cap_series": series.footing,
        "cap_steel": classes[materials.cap_bars or materials.footing_bars].name,
        "wall_series": f"{series.horizontal}, {series.vertical} and {series.tie}",
        "wall_steel": classes[materials.backwall_bars].name,
        "wing_series": series.wing,
        "wing_steel": classes[materials.wing_bars].name,
        "bolt_yield": f"{layout.bolts.yield_strength:g}" if layout.bolts else "",
    }
    applies = {
        "first_stage": layout.rigid,
        "pinned": seat == "pinned",
        "sliding": seat == "sliding",
        "no_slab": not site.given.approach_slab,
        "pads": not layout.bolts,
        "bolts": bool(layout.bolts),
        "paint": not site.prestressed,
    }
    without = {name for name, holds in applies.items() if not holds}
    groups = {
        "abutment": "pile_cap",
        "reinforcement": "pile_cap_bars",
        "girder": "pile_cap_girders",
        "backfill": "backfill",
    }
    return {name: notes(agency, group, words, without) for name, group in groups.items()}


def build_pile_cap(design: PileCap) -> Abutment:
    layout, site, body, piles = design.layout, design.layout.site, BodyBars(design), design.piles
    assert site.given.foundation.resistance
    bar_sets = (*body.cap(), *body.backwall(), *(each for made in design.wings for each in wing_bars(made)))
    through = [bar for each in bar_sets if each.role == "backwall.front" for bar in each.bars]
    numbered = site.numbered(site.girder_lines)
    girders = [parts.girder(layout, number, s, through) for number, s in numbered]
    supports = [part for number, s in numbered for part in parts.support(layout, number, s)]
    embedded = [*girders * site.prestressed, *(each for each in supports if each.kind is Kind.BEARING)]
    wings = (part for wing in layout.wings for part in parts.wing_parts(layout, wing))
    return Abutment(
        name=site.name,
        type=PILE_CAP,
        axes=layout.axes,
        parts=(
            parts.cap(layout),
            *parts.backwall(layout, embedded),
            *wings,
            *parts.slabs(layout),
            *parts.piles(design),
            *girders,
            *supports,
        ),
        bar_sets=bar_sets,
        lines=_lines(layout),
        points=_points(layout),
        geotechnical=PileData(site.given.foundation.resistance, piles.strength_load, piles.service_load, piles.lateral),
        slopes={"fill": site.fill_slope, "backfill": backfill_slope(site)},
        notes=_notes(layout),
    )


def _pours(layout: Layout, built: Abutment) -> Iterator[Pour]:
    rules = layout.agency.reinforcement
    below, above = built.of(Kind.FOOTING, Kind.WING), built.of(Kind.BACKWALL, Kind.DECK)
    yield Pour(
        [*below, *above * layout.rigid],
        ("footing", "wing"),
        rules.cover,
        rules.cover_on_earth,
        layout.bottom(sum(layout.ends) / 2) + 6,
    )
    yield Pour([*above, *below * layout.rigid], ("backwall",), rules.cover, rules.cover)
    yield Pour([*above, *built.of(Kind.APPROACH_SLAB), *below * layout.rigid], ("tie",), _IN_DECK, _IN_DECK)
    if built.sets("seat.dowel"):
        yield Pour([*above, *below, built.part("filler.seat")], ("seat",), rules.cover, rules.cover)


def _sections(design: PileCap, built: Abutment) -> Iterator[Critical]:
    layout, cage, lean = design.layout, design.cage, design.layout.axes.sin / design.layout.axes.cos

    def bars(*roles: str, zone: str = "") -> list[Bar]:
        return [bar for each in built.sets(*roles) if zone in ("", each.zone) for bar in each.bars]

    def across(s: float) -> Callable[[Points], Points]:
        return lambda points: points[:, 0] + points[:, 1] * lean - s

    def over_joint(points: Points) -> Points:
        x, y, _ = points[points[:, 2].argmin()].tolist()
        return points[:, 2] - layout.top_at(x + y * lean, y)

    middle, held = design.piles.positions[len(design.piles.positions) // 2], cage.anchorage
    yield Critical(
        "Bottom bars of the cap",
        bars("footing.bottom"),
        across(middle),
        held(cage.bars.main, top=False),
        4 * cage.bars.main.area,
    )
    if found := bars("backwall.upright.back", "seat.dowel", "tie.whole"):
        area = len(found) * cage.bars.upright.area * joint_share(cage)
        yield Critical("Bars through the joint", found, over_joint, held(cage.bars.upright, top=False), area)
    for made in design.wings:
        wing, main = made.wing, bars("wing.main", zone=made.wing.side)
        root, way = np.array(wing.at(wing.section, 0)), np.array(wing.placement.direction((1, 0, 0)))
        yield Critical(
            "Wing bars", main, lambda p, root=root, way=way: (p - root) @ way, made.anchorage, made.steel(wing.section)
        )
        turned = (
            (main, made.anchorage) if wing.in_line else (bars("wing.corner", zone=wing.side), made.corner_anchorage)
        )
        yield Critical("Bars that carry a wing inboard", turned[0], across(made.held_by), turned[1], corner_steel(made))


def _demands(design: PileCap, built: Abutment) -> Demands:
    return Demands(list(_pours(design.layout, built)), [each for each in _sections(design, built) if each.area > 0])


def _host(design: PileCap, built: Abutment) -> Host:
    layout, site = design.layout, design.layout.site
    top = site.deck.raised(-(layout.corbel[-1][1] if site.given.approach_slab else layout.seat_depth))
    return Host(site, 0.0, layout.front, layout.bottom, layout.berm, (layout.bottom, top), False, design.joints)


BUILDER = Builder(build_pile_cap, _demands, _host)
