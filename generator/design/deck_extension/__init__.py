"""The design of a deck extension (VDOT 17.08): a thickened end of the deck, which passes over a fixed backwall."""

from collections.abc import Sequence
from dataclasses import dataclass

from ....details.bar_sizes import BarSpacing
from ....details.geometry import Grade
from ....details.lengths import feet_inches, inches, round_down, round_up
from ...project.problems import InputError, Problem
from ..code import slabs
from ..record import Calculation, Choice, Section, lightest
from ..site import Site
from ..stem import StemAbutment, design_with_stem
from ..stem.deck_end import FixedBackwall, Rubbing
from ..stem.girder_ends import girder_clearance, travel
from ..stem.seating import Seating, SeatLines
from .cage import Cage
from .outline import Outline, bearing_line, diaphragm_depth, outlines, to_bearings
from .strength import Forces, check_deflection, check_detailing, check_strength, forces

_SPACING_STEP = 0.5
_LOWEST_WALL = 6.0  # of the backwall, above the stem
_LOWEST_SEAT = 1.0  # of the buried slab, above the stem


@dataclass(frozen=True, eq=False)
class DeckExtension:
    seating: Seating
    cage: Cage
    movement: float
    clearance: float  # from the face of backwall to the girders
    bearing_deflection: float  # the most that the bearings may have
    weight: float
    rubbing: Rubbing
    fixed_backwall: FixedBackwall
    trough = None

    @property
    def site(self) -> Site:
        return self.seating.site

    @property
    def outline(self) -> Outline:
        return self.cage.outline

    @property
    def girder_end(self) -> float:
        return self.seating.lines.seat - self.clearance

    @property
    def keys(self) -> Sequence[str]:
        return ("design.extension_bars", "backfill.passive_coefficient")

    @property
    def choices(self) -> Sequence[Choice]:
        outline = self.outline
        edge, crown = inches(outline.edge_depth), inches(outline.crown_depth(outline.bearing_line))
        depth = f"{edge} at the edges, {crown} at the crown" if outline.straight else f"{edge}, parallel to the deck"
        return (
            ("Deck extension depth", depth, {}),
            ("Deck extension top bars", str(self.cage.main), {"design.extension_bars": str(self.cage.main)}),
        )

    @property
    def warnings(self) -> Sequence[str]:
        rules = self.cage.rules
        return (
            f"The deck extension counts on deck steel that the agency profile assumes: {rules.deck_top_steel:g} sq in "
            f"a foot of top longitudinal bars, and transverse {rules.deck_transverse}. Confirm both.",
        )


def _refuse_unhandled(site: Site) -> None:
    agency, bridge, bars, problems = site.agency, site.bridge, site.agency.deck_extension.bars, list[Problem]()
    if (greatest := agency.selection["deck-extension"].skew) and abs(bridge.skew) > greatest:
        message = f"the deck extension details stop at {greatest:g} deg of skew"
        problems += site.refuse(
            "bridge.skew", message, "Use `type: auto` to see which type the manual calls for"
        ).problems
    thinnest = round_up(agency.reinforcement.to_main_bars + max(bars.sizes).radius + bars.bottom_cover, 0.5)
    if bridge.deck < thinnest:
        message = "the deck is too thin to cover the bars of a deck extension"
        problems += site.refuse("bridge.deck", message, f"Use {inches(thinnest)} or more").problems
    if problems:
        raise InputError(problems)


def seat_lines(site: Site) -> SeatLines:
    _refuse_unhandled(site)
    rules = site.agency.deck_extension
    face, seat = -(rules.overhang + rules.backwall), rules.buried_slab.seat_width if site.given.approach_slab else 0.0
    return SeatLines(reference=face, back=seat - rules.overhang, seat=face, bearings=bearing_line(site))


def _bar_options(site: Site) -> list[BarSpacing]:
    """Lightest first, but crowded ones last."""
    rules, general = site.agency.deck_extension.bars, site.agency.reinforcement
    steps = int(round_down((general.greatest_spacing - rules.least_spacing) / _SPACING_STEP))
    spacings = [general.greatest_spacing - _SPACING_STEP * i for i in range(max(steps, 0) + 1)]
    options = (BarSpacing(size, spacing) for size in rules.sizes for spacing in spacings)
    return sorted(options, key=lambda b: (max(general.crowded_stirrups - b.spacing, 0), b.size.area / b.spacing))


def _check(calculation: Calculation, cage: Cage, on: Forces) -> float:
    check_strength(calculation, cage, on)
    check_detailing(calculation, cage)
    return check_deflection(calculation, cage, on)


def _size(site: Site) -> Cage:
    """The first outline in which standard bars will do. Pinned bars go in that same outline."""

    def run(calculation: Calculation, cage: Cage) -> None:
        _check(calculation, cage, forces(Calculation(), cage.outline))

    options = _bar_options(site)
    heaviest = max(options, key=lambda bars: bars.size.area / bars.spacing)
    outline = lightest((Cage(each, heaviest) for each in outlines(site)), run).outline
    pinned = site.given.design.extension_bars
    return Cage(outline, pinned) if pinned else lightest((Cage(outline, bars) for bars in options), run)


def _record_outline(calc: Section, outline: Outline) -> float:
    """Returns the weight of the concrete below the deck slab."""
    site, rules, source = outline.site, outline.rules.depth, "VDOT 17.08-2"
    diaphragm_depth(calc, site)
    calc.remark(
        "The underside runs straight from edge to edge."
        if outline.straight
        else f"The underside is parallel to the deck. It runs straight only under a crown, on a deck up to "
        f"{feet_inches(rules.widest_straight)} wide, where that keeps it within {feet_inches(rules.greatest)} deep."
    )
    calc.remark("Depths are on the line of bearings. They follow the diaphragm, unless a limit or strength moves them.")
    calc.given("Depth at the edges", "D_edge", outline.edge_depth, "in", source, key="extension.depth_edge")
    crown = outline.crown_depth(outline.bearing_line)
    calc.given("Depth at the crown", "D_crown", crown, "in", source, key="extension.depth_crown")
    for label, depth in zip(("Least depth anywhere", "Greatest depth anywhere"), outline.depths, strict=True):
        calc.given(label, "D", depth, "in", source)
    area = max(map(outline.area, outline.stations)) / 2 + outline.area(site.ends[0]) / 2
    return calc.step("Weight below the deck slab, added to the dead load", slabs.running_weight)(
        site.ends[1] - site.ends[0], area, site.agency.materials.concrete_weight
    )


def _girder_clearance(calc: Section, site: Site, movement: float, *, covers: bool) -> float:
    rules, moving = site.agency.deck_extension, travel(calc, site, movement)
    ends, clearance = rules.girder_ends, girder_clearance(calc, site, moving, "extension.girder_clearance")
    label, past = "Deck extension: girder beyond its bearing", to_bearings(site) - clearance
    calc.at_least("extension.girder_end", label, past, ends.past_bearing, "in", "Agency profile")
    if covers:
        label = "Deck extension: still covers the backwall when cold"
        calc.at_most("extension.overhang", label, moving, rules.overhang, "in", "VDOT 17.08-2")
    return clearance


def _room_above_stem(seating: Seating, line: Grade) -> float:
    return min(line(s) - seating.top(s) for s in seating.site.deck.breaks(*seating.site.ends))


def _backwall(seating: Seating, outline: Outline) -> FixedBackwall:
    site, rules = seating.site, outline.rules
    top, seat = outline.underside.raised(-rules.filler), None
    if (short := _LOWEST_WALL - _room_above_stem(seating, top)) > 0:
        remedy = f"Use girders or bearings {inches(round_up(short))} deeper, or more"
        raise site.refuse("bridge.girders.depth", "there is no room for a backwall under the deck extension", remedy)
    if site.given.approach_slab:
        least = site.slab_thickness + rules.buried_slab.under_extension
        most = round_down(_room_above_stem(seating, outline.underside) - _LOWEST_SEAT)
        if least > most:
            remedy = f"Use a thinner slab, or girders or bearings {inches(round_up(least - most))} deeper"
            raise site.refuse("approach_slab", "the buried approach slab would lie below the top of the stem", remedy)
        drop = max(min(rules.buried_slab.seat_depth - outline.depth(site.ends[0], 0), most), least)
        seat = outline.underside.raised(-drop)
    return FixedBackwall(-rules.overhang, seating.lines.reference, top, seat)


def _rubbing(outline: Outline, pressure: float) -> Rubbing:
    """Both edges are equally deep. The plates are over the backwall, or nearly so."""
    rules, edge = outline.rules.rub_plates, outline.site.ends[0]
    depth = outline.depth(edge, -(outline.rules.overhang + outline.rules.backwall / 2))
    tallest = min(outline.depth(edge, y) for y in (0.0, outline.front)) - 2 * rules.edge
    heights = [rules.least_height + i for i in range(max(int(round_down(tallest - rules.least_height)), 0) + 1)]
    return Rubbing(pressure, outline.front, depth / 2, heights, rules.least_width, outline.rules.filler + depth / 2)


def design_extension(calculation: Calculation, seating: Seating, behind: FixedBackwall | None = None) -> DeckExtension:
    """Over a backwall; or over nothing, in front of the one that stands `behind` it."""
    site = seating.site
    cage, calc = _size(site), calculation.section("Deck extension: outline")
    weight = _record_outline(calc, cage.outline)
    movement = site.movement(calc)
    clearance = _girder_clearance(calc, site, movement, covers=not behind)
    on = forces(calculation, cage.outline)
    spare = _check(calculation, cage, on)
    rubbing, backwall = _rubbing(cage.outline, on.pressure), behind or _backwall(seating, cage.outline)
    return DeckExtension(seating, cage, movement, clearance, spare, weight, rubbing, backwall)


def design_abutment(site: Site) -> StemAbutment[DeckExtension]:
    return design_with_stem(site, seat_lines, design_extension)
