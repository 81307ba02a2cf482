"""The concrete of an abutment on one row of piles; and its piles, bearings and girder ends."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from ....details.bars import Bar
from ....details.geometry import UP, Vec2, grade_through, moved
from ....details.lengths import feet_inches, inches, round_up
from ....details.members import plumb_pile, rectangle, running, standing, upright
from ....details.model import Kind, Material, Part
from ....details.solids import Rod, Solid
from ...design.code import loads
from ...design.pile_cap import PileCap
from ...design.pile_cap.layout import Layout
from ...design.pile_cap.wing import Wing
from .. import materials
from ..context import BY_OTHERS, CONTEXT, deck, filler

_HOLE_PLAY = 0.5
_NUT = (1.6, 0.8)  # across and high, in diameters of its bolt
_FAR = 600.0
_SEAM = 0.002  # by which a wing enters the cap and the backwall the deck, so that no hairline parts them


def _substructure(layout: Layout) -> Material:
    return materials.concrete(layout.agency.materials.substructure_concrete)


def span_end(layout: Layout) -> float:
    """The y to which the deck and the girders are modelled."""
    return layout.front - layout.rules.deck_bars - 6


def cap(layout: Layout) -> Part:
    def section(s: float) -> list[Vec2]:
        return [
            (layout.front, layout.bottom(s)),
            (0, layout.bottom(s)),
            *((y, layout.top_at(s, y)) for y in (0, layout.front)),
        ]

    return Part("footing", Kind.FOOTING, "cap", running(layout.axes, layout.stations, section), _substructure(layout))


def _wall_stations(layout: Layout) -> list[float]:
    site = layout.site
    return sorted({round(s, 6) for line in (layout.top, site.deck) for s in line.breaks(*site.ends)})


def backwall(layout: Layout, embedded: Sequence[Part]) -> Iterator[Part]:
    """Up to the underside of the deck, with the corbel, and with any filler under it."""
    site, axes, faces = layout.site, layout.axes, (layout.front, 0.0)

    def seat(s: float, up: float) -> list[Vec2]:
        return [(y, layout.top_at(s, y) + up) for y in faces]

    def section(s: float) -> list[Vec2]:
        return [*seat(s, layout.filler), *((y, site.deck_at(y)(s) - site.bridge.deck + _SEAM) for y in faces[::-1])]

    solid = running(axes, _wall_stations(layout), section)
    if site.given.approach_slab:
        (_, top), *outline, (_, foot) = layout.corbel
        outline = [(-1, top), *outline, (0, foot), (-1, foot)]
        corbel = running(
            axes, site.deck.breaks(*layout.corbel_ends), lambda s: [(y, site.deck(s) - down) for y, down in outline]
        )
        solid = Solid.of((solid.manifold + corbel.manifold).as_original())
    concrete, slots = (
        materials.concrete(layout.agency.materials.backwall_concrete),
        tuple(each.solid for each in embedded),
    )
    yield Part("backwall", Kind.BACKWALL, "backwall", solid, concrete, slots=slots)
    if layout.filler:
        under = running(axes, _wall_stations(layout), lambda s: [*seat(s, 0), *seat(s, layout.filler)[::-1]])
        yield replace(filler(site, "filler.seat", "filler on the cap", under, layout.filler), slots=slots)


def wing_parts(layout: Layout, wing: Wing) -> Iterator[Part]:
    site, t, side, (dx, dy) = layout.site, wing.thickness, wing.side, wing.placement.x_axis
    ring = [(wing.root(0) - _SEAM, 0.0), (wing.length + 1, 0.0), (wing.length + 1, -t), (wing.root(-t) - _SEAM, -t)]
    to_corner = wing.end - wing.placement.origin[0]
    if not wing.u_back and abs(to_corner) > 0.01:
        ring.append((to_corner * dx - _SEAM, -abs(to_corner) * dy))
    side_view = [(x, 1.0, z) for x, z in wing.profile(min(x for x, _ in ring) - 1)]
    block = upright(ring, wing.bottom - _FAR, wing.top + _FAR).manifold
    solid = Solid.of((Solid.prism(side_view, (0, -t - 2, 0)).manifold ^ block).as_original())
    yield Part(
        f"wing.{side}",
        Kind.WING,
        f"{side} wing",
        wing.placement.solid(solid),
        _substructure(layout),
        site.given.wings.type,
        t,
    )
    if size := wing.chamfer:
        (x, _), top = wing.placement.origin, site.deck(wing.s_at(0, 0)) - layout.seat_depth + min(site.rise, 0) * size
        corners = [(x, 0.0), wing.at(size, 0)[:2], (x - wing.outward * size, 0.0)]
        top = min(top, site.deck(x - wing.outward * size) - layout.seat_depth + min(site.rise, 0) * size)
        yield Part(
            f"chamfer.{side}", Kind.WING, f"{side} chamfer", upright(corners, wing.bottom, top), _substructure(layout)
        )
    if layout.filler:
        edge, (near, far) = site.ends[wing.outward > 0], (0, layout.rules.corbel.width) if wing.u_back else (-t, 0)
        beside = sorted((edge, edge + wing.outward * layout.filler / layout.axes.cos))
        strip = standing(layout.axes, rectangle((beside[0], layout.top(edge)), (beside[1], wing.top)), near, far)
        yield filler(site, f"filler.wing.{side}", f"{side} wing filler", strip, layout.filler)


def piles(design: PileCap) -> Iterator[Part]:
    layout, site, length = design.layout, design.layout.site, design.layout.site.given.foundation.length
    assert length
    steel = materials.steel(f"Steel piles Grade {site.pile_yield:g}", site.pile_yield, _substructure(layout).paid_with)
    heads = [
        (f"{number}", layout.axes.at(s, layout.centre, layout.bottom(s) + layout.pile_embedment), layout.web)
        for number, s in site.numbered(design.piles.positions)
    ]
    for wing in sorted(layout.wings, key=lambda each: each.side):
        if wing.pile:
            top = wing.at(wing.pile, -wing.thickness / 2, wing.bottom + layout.wing_embedment(wing))
            heads.append((f"{len(heads) + 1}.wing.{wing.side}", top, wing.placement.direction((0, 1, 0))))
    for key, top, web in heads:
        solid = plumb_pile(layout.pile, top, web, length)
        yield Part(f"pile.{key}", Kind.PILE, f"pile {key.partition('.')[0]}", solid, steel, layout.pile.name)


def _holes(layout: Layout, girder: float, bars: Sequence[Bar]) -> Iterator[Rod]:
    """One for each bar that crosses its web: formed along the bar in a concrete beam, and square to a steel web."""
    axes, web, usual = layout.axes, layout.site.girder.web, layout.agency.backwall.web_hole
    for bar in bars:
        path = grade_through([(x, y, z) for x, y, z in bar.polyline.tolist()], axes)
        half, y = web / axes.cos, float(bar.origin[1])
        if not path.points[0][0] < girder < path.points[-1][0]:
            continue
        if layout.site.prestressed:
            start, end = (axes.at(s, y, path(s)) for s in (girder - half, girder + half))
            lift = (0.0, 0.0, 0.75 * (path(girder) - (start[2] + end[2]) / 2))
            yield Rod(moved(start, lift), moved(end, lift), max(usual, round_up(bar.size.diameter + _HOLE_PLAY, 0.25)))
        else:
            size = round_up(loads.hole_needed(bar.size.diameter, web, abs(axes.skew)) + _HOLE_PLAY, 0.25)
            middle = axes.at(girder, y, path(girder))
            yield Rod(moved(middle, axes.sideways, -web), moved(middle, axes.sideways, web), max(usual, size))


def girder(layout: Layout, number: int, s: float, through: Sequence[Bar]) -> Part:
    site, word = layout.site, "beam" if layout.site.prestressed else "girder"
    end, far = ((y, layout.girder_bottom(s, y)) for y in (layout.girder_end, span_end(layout)))
    material = (
        Material("Prestressed concrete", "concrete") if site.prestressed else materials.steel("Structural steel", 0)
    )
    solid, section, holes = (
        site.girder.solid(layout.axes, s, end, far),
        site.bridge.girders.section or "",
        tuple(_holes(layout, s, through)),
    )
    return Part(
        f"girder.{number}", Kind.GIRDER, f"{word} {number}", solid, material, section, holes=holes, by_others=True
    )


def support(layout: Layout, number: int, s: float) -> Iterator[Part]:
    """A plain pad as wide as the flange, or two bolts."""
    site, axes, paid_with = layout.site, layout.axes, _substructure(layout).paid_with
    if not (bolts := layout.bolts):
        half, reach = site.girder.bottom_width / 2 / axes.cos, layout.rules.pad_length / 2
        faces = [layout.centre - reach, layout.centre + reach]
        outline = [*((y, layout.top_at(s, y)) for y in faces), *((y, layout.girder_bottom(s, y)) for y in faces[::-1])]
        size = " x ".join(map(inches, (layout.gap, 2 * reach, site.girder.bottom_width)))
        rubber = Material("Plain elastomeric pads", "elastomer", paid_with=paid_with)
        yield Part(
            f"bearing.{number}",
            Kind.BEARING,
            f"pad {number}",
            running(axes, (s - half, s + half), lambda _: outline),
            rubber,
            size,
        )
        return
    steel, under = (
        materials.steel("Anchor bolts", bolts.yield_strength, paid_with),
        layout.girder_bottom(s, layout.centre),
    )
    across, high = (each * bolts.diameter for each in _NUT)
    length = round_up(bolts.embedment + layout.gap + site.girder.bottom_flange + high + 1)
    for index, place in enumerate(sorted(layout.bolt_places, key=lambda each: abs(each - s))[:2], start=1):
        foot, size = (
            axes.at(place, layout.centre, layout.seat(s) - bolts.embedment),
            f"{inches(bolts.diameter)} ø x {feet_inches(length)}",
        )
        key, name = f"bearing.{number}.bolt.{index}", f"girder {number} anchor bolt"
        yield Part(key, Kind.BOLT, name, Rod(foot, moved(foot, UP, length), bolts.diameter), steel, size)
        for which, z in (("under", under - high), ("over", under + site.girder.bottom_flange)):
            nut = Rod((*foot[:2], z), (*foot[:2], z + high), across)
            yield Part(f"bearing.{number}.nut.{index}.{which}", Kind.NUT, f"girder {number} nut", nut, steel)


def slabs(layout: Layout) -> Iterator[Part]:
    """The ends of the deck and of any approach slab."""
    site, toe = layout.site, layout.rules.corbel.width
    yield deck(site, span_end(layout))
    if not site.given.approach_slab:
        return

    def section(s: float) -> list[Vec2]:
        far, seat = CONTEXT + 30, site.deck(s) - layout.seat_depth
        under = [
            (y, site.deck_at(y)(s) - site.slab_thickness)
            for y in (far, toe + max(layout.seat_depth - site.slab_thickness, 1))
        ]
        return [(0, site.deck(s)), (far, site.deck_at(far)(s)), *under, (toe, seat), (0, seat)]

    solid = running(layout.axes, site.deck.breaks(*layout.slab_ends), section)
    yield Part("approach_slab", Kind.APPROACH_SLAB, "approach slab", solid, BY_OTHERS, by_others=True)
