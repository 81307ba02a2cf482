"""The design of an abutment with a stem, under any kind of deck end (VDOT 17.03, 17.06)."""

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Generic, TypeVar

from ....details.lengths import feet_inches, inches, round_up
from ..formula import cos
from ..record import Calculation, Choice, Draft, Section, shortfall
from ..site import Site
from ..slab_load import SlabSeat
from .bearings import is_designed, size_pad
from .deck_end import DeckEnd
from .fill import Fill
from .footing import Footing
from .footing_sizing import cheapest
from .foundation import Foundation, Loading, check_foundation
from .girder_ends import bearing_reach
from .members import HungWing, Members, design_members
from .outline import Outline
from .pile_steel import PileSteel, design_pile_steel
from .retaining_wing import LEAST_ON_FOOTING, RetainingWing, own_start
from .rub_plates import design_rub_plates
from .scope import has_stem, refuse_seats, refuse_unbuildable, refuse_unhandled, warnings_for
from .seating import Seating, SeatLines
from .stem_loads import carried, slab_cover
from .support import Demand
from .wings import hung_load

_ROUNDS = 4  # of sizing the bearings
_PATIENCE = 5  # designs in a row that come no nearer to passing

D = TypeVar("D", bound=DeckEnd)


@dataclass(frozen=True, eq=False)
class StemAbutment(Generic[D]):
    calculation: Calculation
    deck_end: D
    loading: Loading
    foundation: Foundation
    members: Members
    demand: Demand  # the greatest under any of its footings
    pile_steel: PileSteel | None

    @property
    def outline(self) -> Outline:
        return self.loading.outline

    @property
    def footing(self) -> Footing:
        return self.members.footing.footing

    @property
    def slab_seat(self) -> SlabSeat:
        site = self.outline.site
        moves = not self.deck_end.fixed_backwall and not self.outline.seating.continuous
        return SlabSeat(site.agency.backwall.seat_depth if moves else math.inf, slab_cover(self.outline))

    @property
    def reference_line(self) -> float:
        return self.outline.seating.lines.reference

    @property
    def bearing_line(self) -> float:
        return self.outline.seating.bearing_line

    @property
    def warnings(self) -> list[str]:
        return [*self.deck_end.warnings, *warnings_for(self.outline, self.calculation.checks)]

    @property
    def _under_footing(self) -> Iterator[Choice]:
        footing, steel = self.footing, self.pile_steel
        if footing.spread:
            yield "Foundation", f"spread footing {footing.standing}", {}
            return
        counted = f"{footing.counts[0]} + {footing.counts[1]}{',' * bool(steel)} {footing.pile.name}"
        yield footing.held_by[1].capitalize(), counted, {"design.piles": str(sum(footing.counts))}
        if steel and steel.cage:
            yield "Shaft bars", f"{steel.cage.bars}, ties {steel.cage.ties}", {}
        if steel:
            yield "Dowels in each head", str(steel.dowels), {}

    @property
    def choices(self) -> list[Choice]:
        outline, made, footing, given = self.outline, self.members, self.footing, self.outline.site.given
        haunch, thrust = made.stem.haunch, self.loading.thrust
        size = f"{feet_inches(footing.width)} x {feet_inches(footing.height)}, toe {feet_inches(footing.toe)}"
        spacing = f"{made.stem.back.spacing:.1f} in"
        doubled = ", in two layers" * (made.footing.bottom.layers > 1)
        chosen: list[Choice] = [
            *self.deck_end.choices,
            (
                "Stem",
                f"{feet_inches(outline.seating.width)} wide, {feet_inches(outline.stem_height)} high",
                {"stem.width": feet_inches(outline.seating.width), "stem.height": feet_inches(outline.stem_height)},
            ),
            (
                "Stem bars",
                f"{made.stem.back.size} @ {spacing}, {len(made.stem.lanes)}-{made.stem.top} top",
                {"design.stem_bars": f"{made.stem.back.size} @ {round_up(made.stem.back.spacing - 0.01, 0.5):g} in"},
            ),
            (
                "Footing",
                size,
                {f"footing.{key}": feet_inches(getattr(footing, key)) for key in ("toe", "heel", "height")},
            ),
            *self._under_footing,
            (
                "Footing bars",
                f"{made.footing.bottom.size} across{doubled}, {made.footing.long_bars} along",
                {"design.footing_bars": str(made.footing.long_bars)},
            ),
            ("Wing haunch", f"{feet_inches(haunch.haunch.length)} long, {haunch.bars.inner}", {}),
            (
                "Haunch hoops",
                f"{haunch.bars.hoops}{', doubled' * haunch.bars.inner_hoops}",
                {"design.haunch_stirrups": str(haunch.bars.hoops)},
            ),
        ]
        if pad := outline.site.pad:
            sizes = {"bearings.length": inches(pad.length), "bearings.width": inches(pad.width)}
            sizes |= {"bearings.layers": str(pad.layers), "bearings.layer": inches(pad.layer)}
            chosen.append(("Bearings", f"{pad}, {inches(pad.overall)} high", sizes))
        if self.deck_end.rubbing:
            chosen.append(("Rub plates", f"{inches(thrust.width)} x {inches(thrust.height)}" if thrust else "none", {}))
        for each in sorted(made.wings, key=lambda each: each.wing.side):
            held = "hung" if isinstance(each, HungWing) else each.footing.standing
            text = f"{given.wings.type}, {feet_inches(each.wing.length)}, {held}"
            chosen.append(
                (f"{each.wing.side.capitalize()} wing", text, {"wings.length": feet_inches(each.wing.length)})
            )
        return chosen


def _check_outline(calc: Section, outline: Outline) -> None:
    seating, rules, source = outline.seating, outline.rules, outline.agency.clauses.seats
    calc.given("Width of the stem", "T", seating.width, "in", key="stem.width")
    height = calc.given("From the lowest seat to the footing", "H_stem", outline.stem_height, "ft", key="stem.height")
    if seating.lines.front is not None:
        room, needed = (seating.bearing_line - each for each in (seating.front, seating.lines.front))
        needed = (
            needed if seating.lines.bearings is not None else bearing_reach(outline.site) + rules.seats.bearing_edge
        )
        calc.at_least("outline.bearings", "From the bearings to the face", room, needed, "in", "VDOT 17.03-7")
    calc.at_least("outline.stem", "Least stem height", height, rules.least_height, "ft", source)
    calc.remark(f"The top of the stem is {seating.form}, and the footing is level.")
    calc.at_least(
        "outline.seat", "Depth of a seat", seating.lines.seat - seating.front, rules.seats.least, "in", source
    )
    clear = outline.lowest_girder - outline.berm
    calc.at_least("outline.berm", "From the berm up to the girders", clear, rules.under_girders, "in", source)
    if least := rules.under_seats:
        drop = outline.lowest_seat - outline.berm
        calc.at_least("outline.berm_seats", "From the berm up to the seats", drop, least, "in", source)
    height = calc.given("Height of the footing", "H_ftg", outline.footing_height, "ft", key="footing.height")
    calc.at_least(
        "outline.least_footing",
        "Least footing height",
        height,
        min(rules.footing.heights),
        "ft",
        outline.agency.clauses.footing,
    )
    if outline.frost:
        deep = calc.given(
            "From finished grade to its bottom",
            "D",
            outline.berm - outline.base + height,
            "ft",
            key="footing.embedment",
        )
        calc.at_least("outline.frost", "Footing: below frost", deep, outline.frost, "ft", outline.agency.clauses.frost)
    calc.given("Least length of the loaded haunch", "X_1", outline.by_load[0].length, "in", key="haunch.length")
    calc.given("Thickness of the wings", "t", outline.wing_thickness, "in", key="wing.thickness")
    for wing in outline.wings:
        calc.remark(f"The {wing.side} wing.")
        outline.needed_wing(wing.haunch, calc)
        calc.given("Length provided", "L", wing.length, "ft", key=f"wing.{wing.side}.length")


def _loading(calculation: Calculation, outline: Outline) -> Loading:
    _check_outline(calculation.section("Outline"), outline)
    thrust = design_rub_plates(calculation, outline)
    load = carried(calculation, outline)
    height = outline.highest(outline.grade) - outline.base + outline.footing_height
    fill = Fill.behind(calculation.section("The fill"), outline.site, height)
    wings = sorted((wing for wing in outline.wings if wing.hung), key=lambda wing: (wing.length, wing.grade))
    hung = [hung_load(calculation.section(f"{w.side.capitalize()} wing: forces"), outline, w, fill) for w in wings]
    return Loading(outline, load, thrust, fill, hung)


@dataclass(frozen=True)
class _Sizes:
    """The choices that are left for each part, smallest first."""

    widths: Sequence[float]
    haunches: Sequence[float]
    wings: Sequence[float]
    footings: Sequence[float]
    other_haunches: Sequence[float]
    may_step: bool = True
    longest_hung: float | None = None  # 0 once a hung wing has failed; a length once a wing that long has to hang

    def after(self, failed: Sequence[str], hung: bool, stepped: bool) -> "_Sizes":
        """With one step up in whatever could mend these checks."""

        def fails(*starts: str) -> bool:
            return any(id.startswith(starts) for id in failed)

        def up(choices: Sequence[float], wanted: bool) -> Sequence[float]:
            return choices[wanted and len(choices) > 1 :]

        if stepped and fails("haunch.", "other_haunch."):
            return replace(self, may_step=False)
        longer = fails("haunch.", "stem.flexure_tie") and len(self.haunches) > 1
        wider = (
            fails("haunch.", "stem.")
            and len(self.widths) > 1
            and (not longer or self.haunches[0] >= self.widths[0] - 1)
        )
        must_hang, overloaded = bool(self.longest_hung), hung and fails("wing.", "other_haunch.")
        deeper = fails("wing_footing.", "wing_subgrade.", "footing.")
        return _Sizes(
            up(self.widths, wider),
            up(self.haunches, longer and not wider),
            up(self.wings, fails("wing.") and (must_hang or not hung)),
            up(self.footings, deeper or (fails("stem.flexure_tie") and not longer and not wider)),
            up(self.other_haunches, must_hang and overloaded),
            self.may_step,
            0.0 if overloaded and not must_hang else self.longest_hung,
        )


def _design(first: Calculation, seating: Seating, deck_end: D, sizes: _Sizes) -> StemAbutment[D]:
    """With the cheapest footing of any height. `first` holds the design of the deck's end."""
    above = sizes.haunches[0], sizes.wings[0], sizes.may_step, sizes.longest_hung, sizes.other_haunches[0]
    outlines = [Outline(seating, deck_end, height, *above) for height in sizes.footings]
    refuse_unbuildable(outlines[0])
    outlines = [each for each in outlines if has_stem(each)]
    deep = [each for each in outlines if each.berm - each.base + each.footing_height >= each.frost - 1e-6]
    loadings = {
        each.footing_height: _loading(Draft(), each) for each in (deep if outlines[0].frost and deep else outlines)
    }
    trials = (trial for each in loadings.values() for trial in each.trials())
    footing, calculation = cheapest(trials, seating.site.given.design.piles), Calculation(list(first.sections))
    loading = _loading(calculation, loadings[footing.height].outline)
    foundation = check_foundation(calculation, loading, footing)
    members = design_members(calculation, loading, footing, foundation)
    demands = [*foundation.demands, *(w.demand for w in members.wings if isinstance(w, RetainingWing))]
    steel = design_pile_steel(calculation, footing, demands)
    return StemAbutment(calculation, deck_end, loading, foundation, members, Demand.worst(demands), steel)


def _widths(site: Site, lines: SeatLines) -> list[float]:
    rules = site.agency.stem
    least = round_up(lines.back - min(lines.seat - rules.seats.least, math.inf if lines.front is None else lines.front))
    wider = [each for each in sorted(rules.widths) if each >= least] or [least]
    return [site.given.stem.width] if site.given.stem.width else wider + [wider[-1] + 12] * (len(wider) < 3)


def _designs(
    site: Site, lines: SeatLines, design_end: Callable[[Calculation, Seating], D]
) -> Iterator[StemAbutment[D]]:
    """Smallest first. A part is made larger only while a check that it could mend fails."""
    given, rules = site.given, site.agency.stem
    sizes = _Sizes(
        _widths(site, lines),
        sorted(rules.haunch.lengths)[: None if site.bridge.skew else 1],
        [given.wings.thickness] if given.wings.thickness else sorted(rules.wing.thicknesses),
        [given.footing.height] if given.footing.height else sorted(rules.footing.heights),
        sorted(rules.haunch.lengths),
    )
    ends: dict[float, tuple[Calculation, Seating, D]] = {}
    shortfalls: list[float] = []
    while True:
        if (width := sizes.widths[0]) not in ends:
            refuse_seats(seating := Seating(site, lines, width))
            ends[width] = (first := Calculation()), seating, design_end(first, seating)
        design = _design(*ends[width], sizes)
        if stranded := [
            wing.length
            for wing in design.outline.wings
            if not wing.hung and wing.length - own_start(wing, design.footing) < LEAST_ON_FOOTING
        ]:  # it ends over the abutment's footing, so one of its own could not hold it
            if design.outline.flared and (given.wings.length or max(stranded) == sizes.longest_hung):
                raise site.refuse(
                    "wings.length",
                    "a flared wing that short cannot stand on a footing of its own",
                    "Give a longer one, or use elephant-ear wings",
                )
            sizes = replace(sizes, longest_hung=max(stranded))
            continue
        yield design
        shortfalls.append(shortfall(design.calculation.failures))
        if len(shortfalls) > _PATIENCE and min(shortfalls[-_PATIENCE:]) > 0.95 * min(shortfalls[:-_PATIENCE]):
            return
        failed = [check.id for check in design.calculation.failures if not check.id.startswith(_excused(site))]
        if not design.outline.u_backs:  # an ear can be no thicker than the haunch that it leaves
            haunch = design.outline.haunches[0]
            room = (haunch.back - haunch.stem_front) * min(cos(wing.flare) for wing in design.outline.wings)
            sizes = replace(sizes, wings=[sizes.wings[0], *(each for each in sizes.wings[1:] if each <= room)])
        sizes = replace(sizes, footings=[each for each in sizes.footings if each >= design.footing.height])
        larger = sizes.after(failed, bool(design.loading.hung), design.outline.haunches[0].stepped)
        deepest = replace(design.outline, footing_height=larger.footings[0])
        if larger == sizes or not has_stem(deepest):
            return
        sizes = larger


def _excused(site: Site) -> tuple[str, ...]:
    """The checks for which a pinned choice is to blame."""
    pins = site.given.design
    hoops = tuple(f"haunch{way}.{what}" for way in ("", ".across") for what in ("shear", "torsion", "hoops"))
    uprights = ("stem.minimum_steel", "stem.crack_control", "stem.vertical_bars")
    return hoops * bool(pins.haunch_stirrups) + uprights * bool(pins.stem_bars)


def _with_room(site: Site, lines: SeatLines) -> SeatLines:
    """For the bearings that are designed."""
    if not site.pad:
        return lines
    room = bearing_reach(site) + site.agency.stem.seats.bearing_edge
    front = lines.seat - 2 * room - 1 if lines.bearings is None else lines.bearings - room
    return replace(lines, front=front if lines.front is None else min(front, lines.front))


def _with_bearings(
    site: Site, seat_lines: Callable[[Site], SeatLines], design_end: Callable[[Calculation, Seating], D]
) -> Site:
    """Their height sets that of the deck's end, whose weight they carry."""
    end = along = 0.0
    for _ in range(_ROUNDS if is_designed(site) else 0):
        if (pad := size_pad(site, end, along)) == site.pad:
            break
        lines, rules = _with_room(site := replace(site, pad=pad), seat_lines(site)), site.agency.stem
        seating, sizes = (
            Seating(site, lines, _widths(site, lines)[0]),
            (rules.footing.heights, rules.haunch.lengths, rules.wing.thicknesses),
        )
        height, haunch, wing = map(min, sizes)
        load = carried(Draft(), Outline(seating, design_end(Calculation(), seating), height, haunch, wing))
        end, along = load.dead - site.given.reactions.dead, load.on_bolts(site)
    return site


def design_with_stem(
    site: Site, seat_lines: Callable[[Site], SeatLines], design_end: Callable[[Calculation, Seating], D]
) -> StemAbutment[D]:
    """The smallest that passes, or else the smallest of those that come nearest."""
    refuse_unhandled(site)
    site = _with_bearings(site, seat_lines, design_end)
    design = min(
        _designs(site, _with_room(site, seat_lines(site)), design_end),
        key=lambda each: shortfall(each.calculation.failures),
    )
    given, outline = site.given, design.outline
    site.or_default("finished_grade", given.finished_grade, outline.berm, "ft", "the berm, just over the footing")
    return design
