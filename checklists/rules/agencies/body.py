"""The stem or the cap: its depth in the ground, its seats, its backwall and its vertical joints."""

import math
from collections.abc import Sequence
from itertools import pairwise

from ...reading import notation
from ...reading.abutments import Abutment
from ...reading.geometry import Point, X, Y, distinct
from ...reading.views import View
from ..rule import Verdict, fault, flag
from ..shared.features import girder_lines, level_at, shows
from ..shared.measuring import (
    DRAWN,
    WRITTEN,
    Measure,
    called,
    dimensioned,
    dimensioned_places,
    drawn,
    written,
    written_range,
)
from ..stem.features import backwall_seat, backwall_top
from .features import (
    berm_level,
    body_length,
    body_sections,
    elevation_of,
    girder_section,
    is_cap,
    is_jointless,
    least,
    not_for_it,
)

_SEAT, _PEDESTAL, _WASH, _WASH_SLOPE = 24.0, 2.0, 2.0, 0.07
_BACKWALL, _SLAB_SEAT = 15.0, 6.0
_ON_A_JOINT = 1.0


def _depths(abutment: Abutment) -> list[Measure]:
    name, view = "the depth of the concrete below the ground", elevation_of(abutment)
    footing, body = drawn(view, "footing"), body_length(abutment)
    places = [(view, x, footing.cut(X, x)) for x in (body.low + 1, body.point[X], body.high - 1)]
    for section in body_sections(abutment):
        if section.lines("ground"):
            box = drawn(section, "footing").box
            places.append((section, box.right, [box.bottom]))
    return [Measure(each, name, Y, cuts[0], berm_level(each, x), x) for each, x, cuts in places if cuts]


def buried(abutment: Abutment, piles: float, soil: float | None = None) -> Verdict:
    """From the ground line down to the bottom of the footing or cap: along the ELEVATION, and in the sections."""
    found, spread = _depths(abutment), not shows(abutment, "pile")
    named = any(text.words.lower() == "sound rock" for text, _ in elevation_of(abutment).leaders)
    if spread and soil and (named or abutment.notes(r"\bbears on (?:\w+ )?(?:bed)?rock")):
        return not_for_it(abutment, "a spread footing, and the sheets say that it bears on rock")
    for each in found:
        each.within(soil if spread and soil else piles, slack=WRITTEN)
    if not found:
        raise fault(elevation_of(abutment), "the footing is not drawn under the wall")
    shallowest = least(found)
    evidence = f"The bottom of the concrete is {written(shallowest.length)} or more below the ground."
    return Verdict(evidence, shallowest.view.at(shallowest.point))


def _girder_places(view: View) -> list[float]:
    return [each.middle[X] for each in girder_lines(view)]


def _seat_levels(abutment: Abutment) -> list[Point]:
    """In the ELEVATION: the top of the concrete that each girder sits on."""
    view = elevation_of(abutment)
    body, pedestals = drawn(view, "footing" if is_cap(abutment) else "stem"), view.lines("pedestal")
    return [(x, (pedestals.cut(X, x) or level_at(view, body, x, "a seat"))[-1]) for x in _girder_places(view)]


def _rise_to_bearings(abutment: Abutment) -> float:
    """The top of a cap follows the grade, and the ELEVATION shows its front edge."""
    if not is_cap(abutment):
        return 0
    view = body_sections(abutment)[0]
    cap = drawn(view, "footing")
    return level_at(view, cap, cap.box.centre[X], "the cap")[-1] - cap.edge(cap.box.right).top


def seats_over_berm(abutment: Abutment, height: float) -> Verdict:
    """From the ground line up to the seat of each girder, in the ELEVATION."""
    view, name = elevation_of(abutment), "the height of a seat above the berm"
    rise = _rise_to_bearings(abutment)
    found = [Measure(view, name, Y, berm_level(view, x), y + rise, x) for x, y in _seat_levels(abutment)]
    lowest = least([each.within(height, slack=WRITTEN) for each in found])
    return Verdict(
        f"The {len(found)} seats are {written(lowest.length)} or more above the berm.", view.at(lowest.point)
    )


def seat_elevations(abutment: Abutment) -> Verdict:
    """A callout of an elevation on the seat of each girder, in the ELEVATION. `drafting.12` checks its figure."""
    view, seats = elevation_of(abutment), _seat_levels(abutment)
    reach = min((b[X] - a[X] for a, b in pairwise(seats)), default=math.inf) / 2
    tips = [tip for text, tip in view.leaders if notation.elevation(text.words) is not None]
    for x, y in seats:
        if not any(abs(tip[X] - x) < reach and abs(tip[Y] - y) < _ON_A_JOINT for tip in tips):
            flag(fault(view, "no callout gives the elevation of a seat", (x, y)))
    return Verdict(f"Each of {len(seats)} seats has its elevation.", view.at(seats[0]))


def room_to_inspect(abutment: Abutment, height: float) -> Verdict:
    """From the ground line up to each girder's underside: its seat in the ELEVATION, and the gap in a section."""
    if not is_jointless(abutment):
        return not_for_it(abutment, "an abutment with a deck joint")
    view, section = elevation_of(abutment), girder_section(abutment)
    x = section.lines("bearing", "bolt").box.centre[X]
    seat = level_at(section, section.lines("footing", "stem", "pedestal"), x, "the seat")[-1]
    gap, name = level_at(section, section.lines("girder"), x, "the girder")[0] - seat, "the room under a girder"
    gap += _rise_to_bearings(abutment)
    found = [Measure(view, name, Y, berm_level(view, x), y + gap, x) for x, y in _seat_levels(abutment)]
    lowest = least([each.within(height, slack=2 * WRITTEN) for each in found])
    return Verdict(f"The girders are {written(lowest.length)} or more above the berm.", view.at(lowest.point))


def beam_seat(abutment: Abutment) -> Verdict:
    """In the section: the seat's width from the face of backwall, its height, and the fall of the wash beside it."""
    if is_jointless(abutment):
        return not_for_it(abutment, "an abutment with no deck joint")
    view = body_sections(abutment)[0]
    stem, pedestal, back = drawn(view, "stem"), drawn(view, "pedestal").box, backwall_top(view).high
    front, high = stem.box.right, level_at(view, stem, back, "the top of the stem")[-1]
    width = Measure(view, "the seat's width", X, back, front, pedestal.top).within(_SEAT)
    height = Measure(view, "the seat's height", Y, high, pedestal.top, back).within(_PEDESTAL)
    wash = Measure(view, "the wash", Y, stem.edge(front).top, high, front)
    wash.within(max(_WASH, _WASH_SLOPE * width.length))
    evidence = (
        f"The seat is {written(width.length)} wide and {written(height.length)} high, "
        f"and the wash falls {written(wash.length)}."
    )
    return Verdict(evidence, view.at(width.point))


def backwall(abutment: Abutment) -> Verdict:
    """In the section: the backwall at its top, the ledge behind it, and the lean of the stem's faces."""
    if is_jointless(abutment):
        return not_for_it(abutment, "an abutment with no deck joint")
    view = body_sections(abutment)[0]
    wall, stem, ledge = backwall_top(view).within(_BACKWALL), drawn(view, "stem"), "There is no approach slab"
    dimensioned([wall])
    if not abutment.notes(r"\bno approach slab"):
        ledge = f"The approach slab's seat is {written(backwall_seat(view).within(_SLAB_SEAT).length)}"
    for face in stem.parallel(90, 30).only(lambda each: each.box.width > DRAWN):
        flag(fault(view, "a face of the stem is battered", face.middle))
    return Verdict(f"The backwall is {written(wall.length)} wide, on a plumb stem. {ledge}.", view.at(wall.point))


def joints(abutment: Abutment, pour: float, unbroken: float, expansion: float, *, jointless: bool = True) -> Verdict:
    """The joints drawn up the ELEVATION: the lengths between them, their callouts, and a note or detail of the key."""
    if is_jointless(abutment) and not jointless:
        return not_for_it(abutment, "an abutment with no deck joint")
    body = body_length(abutment)
    view, whole = body.view, written(body.length)
    if body.length <= unbroken + WRITTEN:
        return Verdict(f"The body is {whole} long, and needs no joint.", view.at(body.point))
    places = [x for x in view.lines("joint").parallel(90, 5).cut(Y, body.across) if body.low < x < body.high]
    if not (places := distinct(places, _ON_A_JOINT)):
        raise body.fault("and no vertical joint is drawn in it")

    def lengths(name: str, between: Sequence[float], longest: float) -> list[float]:
        spans = pairwise((body.low, *between, body.high))
        return [Measure(view, name, X, *span, body.across).within(0, longest, WRITTEN).length for span in spans]

    pours, tips = lengths("a pour", places, pour), [tip[X] for _, tip in view.callouts(r"expansion joint")]
    typical = any(text.says(r"\btyp") for text, _ in view.callouts(r"expansion joint"))
    opened = [x for x in places if any(abs(x - tip) <= _ON_A_JOINT for tip in tips)]
    others = view.callouts(r"(?:contraction|construction) joint")
    lengths("a length with no expansion joint", places if typical and not others else opened, expansion)
    called(view, r"(?:contraction|construction|expansion) joint", "the kind of joint")
    given = [*dimensioned_places(view, X)] if len(view.frames) == 1 else places
    for x in places if not any(each.lines("joint") for each in abutment.views("PLAN")) else ():
        if all(abs(x - each) > 2 * WRITTEN for each in given):
            flag(fault(view, "no dimension locates a joint", (x, body.across)))
    if not abutment.notes(r"\bkey\b.*\bjoint") and not any(each.saying(r"shear key") for each in abutment.viewports):
        flag(fault(view, "no note or detail gives the joints a key"))
    return Verdict(f"Keyed joints part a body of {whole} into pours of {written_range(pours)}.", view.at(body.point))
