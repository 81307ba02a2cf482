"""What joins a pile cap to the superstructure: pads and bolts, the ties to deck and approach slab, and the seat."""

import math

from ....details.lengths import find_lengths
from ...reading.abutments import Abutment
from ...reading.geometry import Lines, X, Y, between, distinct
from ...reading.views import View
from ..rule import Fault, Verdict, fault, flag
from ..shared.features import has_concrete_beams, level_at
from ..shared.measuring import DRAWN, SIZED, WRITTEN, Measure, across, drawn, written, written_range
from ..shared.plan import SKEW, baseline_of, plan_of
from .features import body_length, body_sections, cap_only, girder_section, support_callout

_DEEPEST_GIRDER = 72.0
_BOLT, _BOLT_IN, _BEAM_PAD = 2.0, 18.0, 1.0
_CORBEL = 6.0
_BOTTOM_BARS, _ONE_TIE = 6.0, 1.5
_FIXED_SKEW, _FIXED_LENGTH, _SILL_SKEW, _ENCASED_SKEW, _ENCASED_HEIGHT = 15.0, 600.0, 40.0, 30.0, 120.0


def _pad(view: View) -> Measure:
    pad = drawn(view, "bearing")
    return across(view, "the pad's thickness", pad, Y, pad.box.centre[X])


def pads(abutment: Abutment, thinnest: float, thickest: float) -> Verdict:
    """The pad's thickness in the section at a girder, and its callout."""
    view = girder_section(abutment)
    pad = _pad(view).within(thinnest, thickest, SIZED)
    detail, (text, tip) = support_callout(abutment, r"\bpad", "the pad")
    if abs(min(find_lengths(text.words)) - pad.length) > DRAWN:
        flag(fault(detail, f"'{text.words}' is drawn {written(pad.length)} thick in {view.title}", tip))
    return Verdict(f"The girder sits on a pad {written(pad.length)} thick.", view.at(pad.point))


def encased(abutment: Abutment) -> Verdict:
    """In the section at a girder: its depth at the face of the wall, and how far its end is inside the backwall."""
    view = girder_section(abutment)
    girder, face = drawn(view, "girder"), drawn(view, "footing").box.right
    depth = across(view, "the girder's depth", girder, Y, face + 1).within(0, _DEEPEST_GIRDER, WRITTEN)
    inside = Measure(view, "the girder's length in the backwall", X, girder.box.left, face, depth.point[Y])
    inside.within(face - view.lines("bearing", "bolt").box.left)
    if girder.box.left <= drawn(view, "footing").box.left:
        flag(fault(view, "the girder runs out through the back of the wall", (girder.box.left, depth.point[Y])))
    evidence = f"A girder {written(depth.length)} deep runs {written(inside.length)} into the backwall."
    return Verdict(evidence, view.at(depth.point))


def anchored(abutment: Abutment) -> Verdict:
    """In the section at a girder: the diameter and embedment of a steel girder's bolt, or a concrete beam's pad."""
    if other := cap_only(abutment):
        return other
    view = girder_section(abutment)
    if has_concrete_beams(abutment):
        return pads(abutment, _BEAM_PAD, _BEAM_PAD)
    bolt = drawn(view, "bolt").box
    seat = level_at(view, drawn(view, "footing"), bolt.centre[X], "the seat")[-1]
    deep = Measure(view, "the bolt's embedment", Y, bolt.bottom, seat, bolt.centre[X]).within(_BOLT_IN, slack=WRITTEN)
    detail, callout = support_callout(abutment, r"\bbolt", "the anchor bolts")
    size = min(bolt.width or math.inf, find_lengths(callout.text.words)[0])
    if size < _BOLT - SIZED:
        flag(fault(detail, f"the anchor bolt is {written(size)} across, less than {written(_BOLT)}", callout.tip))
    return Verdict(f"Bolts of {written(size)} are set {written(deep.length)} into the cap.", view.at(deep.point))


def _ties(view: View) -> Lines:
    return view.lines("rebar:ST")


def deck_ties(abutment: Abutment) -> Verdict:
    """In each section, an ST bar that runs down the fill face, and along the deck past the face of the wall."""
    if other := cap_only(abutment):
        return other
    found = list[Measure]()
    for view in body_sections(abutment):
        cap = drawn(view, "footing").box
        bars = [each for each in _ties(view).figures() if each.box.right > cap.right]
        if not bars:
            flag(fault(view, "no ST bar runs from the backwall into the deck", (cap.right, cap.top)))
        for bar in bars:
            if not bar.parallel(90, 10).only(lambda each, cap=cap: each.middle[X] < cap.centre[X]):
                flag(fault(view, "the bar into the deck does not turn down the fill face", bar.box.centre))
            found.append(Measure(view, "the bar's length in the deck", X, cap.right, bar.box.right, bar.box.top))
    if not found:
        return Verdict("", abutment.place)
    reach = max(found, key=lambda each: each.length)
    return Verdict(
        f"ST bars turn from the fill face {written(reach.length)} into the deck.", reach.view.at(reach.point)
    )


def slab_support(abutment: Abutment) -> Verdict:
    """In the sections: the corbel behind the wall, and an ST bar from the wall into the approach slab."""
    if other := cap_only(abutment):
        return other
    found = body_sections(abutment)
    if none := abutment.notes(r"\bno approach slab"):
        return Verdict(f"A note says '{none[0].text.words}'", none[0].place, "n/a")
    widths = list[float]()
    for view in found:
        back, wall = drawn(view, "footing").box.left, drawn(view, "backwall")
        seat = wall.edge(wall.box.left).top
        widths.append(Measure(view, "the corbel", X, wall.box.left, back, seat).within(_CORBEL).length)
        if not any(x < back and y > seat for x, y in _ties(view).points):
            flag(fault(view, "no ST bar ties the approach slab to the wall", (back, seat)))
    return Verdict(f"The approach slab sits on a corbel of {written_range(widths)}, tied by ST bars.", found[0].at())


def connected(abutment: Abutment) -> Verdict:
    """In the sections: an ST bar from the fill face into the deck; the corbel; and an ST bar into the approach slab."""
    deck = deck_ties(abutment)
    if deck.status == "n/a":
        return deck
    return Verdict(f"{deck.evidence} {slab_support(abutment).evidence}", deck.place)


def within_its_type(abutment: Abutment) -> Verdict:
    """The skew and the backwall in the PLAN, and the body in the ELEVATION, against the type that the notes name."""
    if other := cap_only(abutment):
        return other
    plan, body = plan_of(abutment), body_length(abutment)
    skew, view = 90 - between(baseline_of(plan).heading, 0), body.view
    if not (notes := abutment.notes(r"\bType A[15]\b.*\b(?:fixed|semi-?expansion) seat")):
        raise Fault("No note names the type, A1 or A5, and its seat.", abutment.place)
    tall, fixed = (bool(notes[0].text.says(each)) for each in (r"\bA5\b", r"\bfixed seat"))
    if skew > (most := _FIXED_SKEW if fixed else _ENCASED_SKEW if tall else _SILL_SKEW) + SKEW:
        flag(fault(plan, f"the skew is drawn {skew:.2f}°, more than the {most:g}° of this type and seat"))
    if fixed:
        wall = drawn(plan, "backwall")
        face = wall.parallel(0).only(lambda each: each.middle[Y] < wall.box.bottom + 1) or wall
        left, low, right, _ = face.box
        Measure(plan, "the length under the deck", X, left, right, low).within(0, _FIXED_LENGTH, WRITTEN)
    cap = drawn(view, "footing")
    heights = [across(view, "the wall's height", cap, Y, x) for x in (body.low + 1, body.point[X], body.high - 1)]
    for each in heights if tall else ():
        each.within(0, _ENCASED_HEIGHT, WRITTEN)
    evidence = (
        f"Type {'A5' if tall else 'A1'} with a {'fixed' if fixed else 'semi-expansion'} seat is skewed {skew:.2f}°, "
        f"{written(body.length)} long and {written(max(each.length for each in heights))} high."
    )
    return Verdict(evidence, notes[0].place)


def pile_ties(abutment: Abutment) -> Verdict:
    """In the section with a pile: level AF bars that pass both its sides, between its head and the bottom bars."""
    if other := cap_only(abutment):
        return other
    view = girder_section(abutment)
    pile, bottom = drawn(view, "pile").box, drawn(view, "footing").box.bottom + _BOTTOM_BARS
    level = view.lines("rebar:AF").parallel(0, 10).only(lambda each: bottom < each.middle[Y] < pile.top)
    sides = [distinct(level.cut(X, x), _ONE_TIE) for x in (pile.left + 1, pile.right - 1)]
    if (count := min(map(len, sides))) < 2:
        raise fault(view, "fewer than two ties are drawn round the pile's head", (pile.centre[X], pile.top))
    return Verdict(f"{count} ties pass round the pile's head.", view.at((pile.centre[X], pile.top)))
