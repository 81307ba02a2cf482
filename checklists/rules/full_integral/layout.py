"""The views themselves, and the lines, angles and elevations from which the abutment is set out."""

import re

from ....details import lengths
from ...reading import notation
from ...reading.abutments import Abutment
from ...reading.geometry import Lines, X, Y, between
from ...reading.views import View
from ..rule import Fault, Verdict, fault, flag
from ..shared.features import PILE_PLAN, level_at, level_of
from ..shared.measuring import DRAWN, ON_LINE, across, called, dimensioned, drawn, labelled, overall, views, written
from ..shared.plan import baseline_of, plan_of, skew_label, tie_point
from ..shared.views import dimensioned_sections, long_views
from .features import ELEVATION_SLACK, Elevation, sections

_PILE_SKEW = 0.25
_BACK_EDGE = 3.0  # how far a skewed, sloping footing's back edge can show below its front edge


def main_views(abutment: Abutment) -> Verdict:
    """The viewports' scales, the ends of PLAN and ELEVATION on the paper, and dimensions over wings and footing."""
    plan, elevation, piles = long_views(abutment, ("backwall", "wing"))
    name, wings, level = "the length over the wings", drawn(plan, "wing"), level_of(plan, "reference")
    spans = overall(plan, name, wings, level)
    whole = next((each for each in spans if each.is_dimensioned()), None) or across(plan, name, wings, X, level)
    footing = across(piles, "the footing's length", drawn(piles, "footing"), X, level_of(piles, "centreline"))
    for each in (whole, footing):
        dimensioned([each])
    seen = drawn(elevation, "footing").box.width
    if abs(seen - drawn(piles, "footing").box.width) > DRAWN:
        raise fault(elevation, f"the footing spans {written(seen)}, which is not what the pile plan shows")
    evidence = (
        f'The three views are at 3/8" = 1\'-0", the ELEVATION in line under the PLAN. They dimension '
        f"{lengths.feet_inches(whole.length)} over the wings and a footing of {lengths.feet_inches(footing.length)}."
    )
    return Verdict(evidence, plan.at())


def typical_section(abutment: Abutment) -> Verdict:
    """The scale of each section through footing and backwall, and a dimension each way in it."""
    return dimensioned_sections([section.view for section in sections(abutment)])


def _slab_elevations(abutment: Abutment, plan: View, level: float) -> int:
    """Holds each elevation in the PLAN to the end of slab, and to the top of slab that the ELEVATION draws there."""
    elevation, edges = Elevation(abutment), drawn(plan, "backwall").parallel(0)
    edge = edges.only(lambda each: abs(each.middle[Y] - level) <= DRAWN)
    if not edge:
        raise fault(plan, "the end of slab line is not on an edge of the backwall", (edges.box.centre[X], level))
    deck, count = drawn(elevation.view, "deck").box, 0
    for text, (x, y) in called(plan, r"\bel(?:ev)?\.? ?-?\d", "an elevation"):
        if abs(y - level) > ON_LINE * plan.scale:
            if text.says(r"^el|tie point"):
                raise fault(plan, f"'{text.words}' is not on the end of slab", (x, y))
            continue
        along, stated, count = x - edge.box.left, notation.elevation(text.words), count + 1
        if stated is not None and -DRAWN <= along <= deck.width + DRAWN:
            at_face = elevation.deck(deck.left + min(max(along, 0), deck.width))
            shown = elevation.datum + at_face + elevation.deck_rise
            if abs(stated - shown) > ELEVATION_SLACK:
                flag(fault(plan, f"'{text.words}' is drawn at {lengths.elevation(shown)} in the ELEVATION", (x, y)))
    return count


def reference_line(abutment: Abutment) -> Verdict:
    """The leaders of the label, station and elevations against the line; those elevations against the ELEVATION."""
    plan = plan_of(abutment)
    labelled(plan, r"^end of slab", "reference", "the end of slab")
    level = level_of(plan, "reference")
    station, tie = tie_point(abutment, plan, level, "the end of slab")
    count = _slab_elevations(abutment, plan, level)
    return Verdict(f"The end of slab is labelled. Sta. {station} and {count} elevations are on it.", plan.at(tie))


def _web(pile: Lines) -> float:
    """The heading of the long side that is nearest the middle of an H."""
    sides, centre = pile.only(lambda each: each.length > pile.longest.length / 2), pile.box.centre
    return min(sides, key=lambda each: each.distance(centre)).heading


def skews(abutment: Abutment) -> Verdict:
    """The angles of the baseline and of each pile's web, against their labels."""
    plan, view = plan_of(abutment), views(abutment, PILE_PLAN)[0]
    skew = 90 - between(baseline_of(plan).heading, drawn(plan, "reference").longest.heading)
    skew_label(plan, "the abutment", "", skew)
    piles, along = drawn(view, "pile").groups(), drawn(view, "centreline").longest.heading
    for pile in piles:
        if between(_web(pile), _web(piles[0])) > _PILE_SKEW:
            flag(fault(view, "the piles are not all turned the same way", pile.box.centre))
    web = _web(piles[0])
    turned = between(web, along)
    skew_label(view, "the piles", "pile|web|flange", turned, _PILE_SKEW)
    for words, at, legs in view.contents.angles:
        leg = max(legs, key=lambda each: between(each, along))
        if "PILE" in words.upper() and min(between(leg, web), between(leg, web + 90)) > _PILE_SKEW:
            raise fault(view, f"the piles are not turned the way that '{words}' shows", at)
    evidence = f"As labelled, the abutment is skewed {skew:.2f}°, and the webs of {len(piles)} piles {turned:.2f}°."
    return Verdict(evidence, view.at(piles[0].box.centre))


def _girder_elevations(abutment: Abutment, elevation: Elevation, *, at_face: bool) -> list[float]:
    view, given = elevation.view, list[float]()
    for girder in elevation.girders:
        callouts = (each for each in view.callouts(r"\d\.\d") if elevation.girder_at(each.tip) == girder)
        stated = next((z for each in callouts if (z := notation.elevation(each.text.words)) is not None), None)
        if stated is None:
            raise fault(view, "a girder has no elevation at its bottom", (girder.x, girder.front))
        shown = elevation.datum + (girder.front if at_face else girder.bottom)
        if abs(stated - shown) > ELEVATION_SLACK:
            evidence = f"a girder's bottom reads {lengths.elevation(stated)} but is drawn at {lengths.elevation(shown)}"
            flag(fault(view, evidence, (girder.x, girder.front)))
        given.append(stated)
    for table in abutment.tables(rf"(?:GIRDER|BEAM)S.* {re.escape(abutment.name)}$"):
        if column := table.column("bottom.*(?:girder|beam)"):
            listed = [row.cells[column] for row in table.rows]
            if list(map(lengths.elevation, given)) not in (listed, listed[::-1]):
                raise Fault(f"{table.title}: the girders' bottoms are not those of the ELEVATION.", table.place)
    return given


def elevations(abutment: Abutment, *, at_face: bool) -> Verdict:
    """Each elevation against the height of its leader, and the girders' against their table.

    The girders' are given at the face of the abutment, or on its centreline.
    """
    elevation = Elevation(abutment)
    view = elevation.view
    bottoms = called(view, r"bottom of footing.*\d\.\d", "the elevation of the bottom of the footing")
    footing = drawn(view, "footing")
    left, _, right, _ = footing.box
    for _, (x, y) in bottoms:
        underside = level_at(view, footing, min(max(x, left + 1), right - 1), "the footing")[0]
        if footing.distance((x, y)) > ON_LINE * view.scale or y > underside + _BACK_EDGE:
            raise fault(view, "the elevation of the footing's bottom does not point to it", (x, y))
    for words, tip, stated in elevation.levels:
        if abs(stated - (shown := elevation.datum + tip[Y])) > ELEVATION_SLACK:
            flag(fault(view, f"'{words}' is drawn at {lengths.elevation(shown)}", tip))
    given = _girder_elevations(abutment, elevation, at_face=at_face)
    where, words = ("at the face", r"\bface\b") if at_face else ("on the centerline", "℄|cent(?:er|re) ?line")
    remark = rf"^(?=.*bottom of (?:the )?(?:girder|beam))(?=.*(?:{words}))"
    if not view.saying(remark) and not abutment.notes(remark):
        raise fault(view, f"nothing says that the girders' elevations are {where} of the abutment")
    feet = " and ".join(dict.fromkeys(lengths.elevation(elevation.datum + tip[Y]) for _, tip in bottoms))
    evidence = (
        f"{len(given)} girders are at {lengths.elevation(min(given))} to {lengths.elevation(max(given))} {where}, "
        f"and the footing's bottom at {feet}, each as drawn."
    )
    return Verdict(evidence, view.at(bottoms[0].tip))
