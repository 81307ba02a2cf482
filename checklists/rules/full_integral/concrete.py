"""The sizes of the concrete, and of the fill and EPS against it."""

from ....details.lengths import find_lengths
from ...reading.abutments import Abutment
from ...reading.geometry import X, Y, distinct
from ..rule import Fault, Verdict, fault
from ..shared.measuring import (
    DRAWN,
    Measure,
    across,
    alike,
    dimensioned,
    drawn,
    says_sizes,
    views,
    written,
    written_range,
)
from ..shared.plan import plan_of
from .features import PILE_PLAN, SEAT, Elevation, Section, girder_lines, level_at, level_of, sections

_WIDTHS = (30.0, 36.0)
_FOOTING_HEIGHTS = (36.0, 48.0)
_SEAT, _SLAB_SEAT = 7.0, 10.0
_LEVEL_RISE = 12.0
_BERM_DROP, _BERM_WIDTH = 9.0, 36.0
_LEAST_EPS = 10.0


def width(abutment: Abutment) -> Verdict:
    cuts, measures = sections(abutment), list[Measure]()
    for cut in cuts:
        for layer, levels in (
            ("footing", (cut.footing.bottom + 1, cut.footing.top - 1)),
            ("backwall", (cut.wall.bottom + 2, cut.seat - 1)),
        ):
            measures += (across(cut.view, f"the {layer}'s width", cut.view.lines(layer), X, y) for y in levels)
    plan, piles = plan_of(abutment), views(abutment, PILE_PLAN)[0]
    for view, layer in ((plan, "backwall"), (piles, "footing")):
        box = drawn(view, layer).box
        places = (box.left + share * box.width for share in (0.25, 0.5, 0.75))
        measures += (across(view, f"the {layer}'s width", view.lines(layer), Y, x) for x in places)
    for each in measures:
        if all(abs(each.length - allowed) > DRAWN for allowed in _WIDTHS):
            raise each.fault(f"not {' or '.join(map(written, _WIDTHS))}")
    found = alike(measures)
    dimensioned(measures)
    evidence = f"Footing and backwall are {written(found)} wide in {len(cuts) + 2} views, as dimensioned."
    return Verdict(evidence, cuts[0].view.at(measures[0].point))


def _seats(abutment: Abutment) -> list[Section]:
    """The detail of the seat first."""
    return [*map(Section, abutment.views(SEAT)), *sections(abutment)]


def seat(abutment: Abutment) -> Verdict:
    measures = [Measure(cut.view, "the seat", X, cut.wall.left, cut.end_of_slab, cut.seat) for cut in _seats(abutment)]
    plan = plan_of(abutment)
    wall = drawn(plan, "backwall").box
    measures.append(Measure(plan, "the seat", Y, level_of(plan, "reference"), wall.top, wall.centre[X]))
    dimensioned([each.equals(_SEAT) for each in measures])
    evidence = f"The seat is {written(_SEAT)} wide in {len(measures)} views, as dimensioned."
    return Verdict(evidence, measures[0].view.at(measures[0].point))


def footing_slope(abutment: Abutment) -> Verdict:
    elevation = Elevation(abutment)
    view, girders = elevation.view, elevation.girders
    rise = max(each.bottom for each in girders) - min(each.bottom for each in girders)
    footing = drawn(view, "footing")
    levels = [level_at(view, footing, each.x, "the footing")[0] for each in girders]
    levels += (end.bottom for end in elevation.footing_ends)
    fall, at = max(levels) - min(levels), (girders[0].x, levels[0])
    found = f"the girders' bottoms differ by {written(rise)}, and the footing's bottom "
    found += f"slopes {written(fall)}" if fall > DRAWN else "is level"
    if abs(rise - _LEVEL_RISE) > DRAWN and (rise > _LEVEL_RISE) != (fall > DRAWN):
        raise fault(view, f"{found}; it should {'slope' if rise > _LEVEL_RISE else 'be level'}", at)
    return Verdict(f"In the ELEVATION {found}.", view.at(at))


def footing_height(abutment: Abutment) -> Verdict:
    name, elevation = "the footing's height", Elevation(abutment)
    measures = [
        across(cut.view, name, cut.view.lines("footing"), Y, x)
        for cut in sections(abutment)
        for x in (cut.footing.left + 1, cut.footing.right - 1)
    ]
    measures += (Measure(elevation.view, name, Y, end.bottom, end.top, end.left) for end in elevation.footing_ends)
    found = alike([each.within(*_FOOTING_HEIGHTS) for each in measures])
    dimensioned(measures)
    evidence = f"The footing is {written(found)} high in the sections and the ELEVATION, as dimensioned."
    return Verdict(evidence, measures[0].view.at(measures[0].point))


def berm(abutment: Abutment) -> Verdict:
    name, drops, widths = "the berm's depth below the top of footing", list[Measure](), list[Measure]()
    for cut in sections(abutment, "ground"):
        face, ground = cut.footing.right, cut.view.lines("ground")
        front = ground.only(lambda each, face=face: each.box.right > face)
        if not (level := front.parallel(0, 5)):
            raise fault(cut.view, "no berm is drawn in front of the footing")
        drops.append(Measure(cut.view, name, Y, front.box.top, cut.footing.top, face))
        widths.append(Measure(cut.view, "the berm's width", X, face, level.groups()[0].box.right, level.box.top))
    dimensioned([each.within(_BERM_DROP) for each in drops])
    dimensioned([each.within(_BERM_WIDTH) for each in widths])
    elevation, along = Elevation(abutment), list[Measure]()
    for girder in elevation.girders:
        ground = level_at(elevation.view, drawn(elevation.view, "ground"), girder.x, "the berm")[-1]
        along.append(Measure(elevation.view, name, Y, ground, elevation.hinge(girder.x), girder.x).within(_BERM_DROP))
    for each in drops:
        each.among(along)
    evidence = (
        f"The berm is {written_range(each.length for each in along)} below the top of the footing and "
        f"{written_range(each.length for each in widths)} wide, as dimensioned."
    )
    return Verdict(evidence, widths[0].view.at(widths[0].point))


def slab_seat(abutment: Abutment) -> Verdict:
    cuts = [cut for cut in _seats(abutment) if cut.view.lines("approach_slab")]
    if none := abutment.notes(r"\bno approach slab"):
        if cuts:
            raise fault(cuts[0].view, "an approach slab is drawn, but a note says that there is none")
        return Verdict(f"None is drawn, and a note says '{none[0].text.words}'", none[0].place, "n/a")
    if not cuts:
        raise Fault("No approach slab is drawn, and no note says that there is none.", abutment.place)
    measures: list[Measure] = []
    for cut in cuts:
        slab = cut.view.lines("approach_slab")
        heel = max(
            (x for x, y in slab.points if abs(y - cut.seat) <= DRAWN and x < cut.wall.left - DRAWN), default=None
        )
        if heel is None:
            raise fault(cut.view, "the approach slab has no seat that reaches past the backwall")
        measures.append(Measure(cut.view, "the approach slab's seat", X, heel, cut.end_of_slab, cut.seat))
    shown = [each.equals(_SLAB_SEAT).is_dimensioned() for each in measures]
    notes = abutment.notes(r'^(?=.*approach slab)(?=.*seat)(?=.*\d")')
    for text, place in notes:
        if _SLAB_SEAT not in find_lengths(text.words):
            raise Fault(f"The note '{text.words}' does not give the {written(_SLAB_SEAT)} that is drawn.", place)
    if not notes and not any(shown):
        raise measures[0].fault("but no dimension or note gives it")
    evidence = f"The approach slab's seat is {written(_SLAB_SEAT)} wide in {len(measures)} views, as the sheets say."
    return Verdict(evidence, measures[0].view.at(measures[0].point))


def _has_eps(abutment: Abutment) -> bool:
    return any(view.lines("eps") for view in abutment.viewports)


def _no_eps(abutment: Abutment) -> Verdict:
    """Allowed at one end of a single span."""
    notes = abutment.notes(r"\bno EPS\b")
    if not notes:
        raise Fault("No EPS is drawn, and no note says why.", abutment.place)
    if any(other.views("PLAN") and not _has_eps(other) for other in abutment.others):
        raise Fault("Neither abutment has EPS.", notes[0].place)
    return Verdict(f"None is drawn, and a note says '{notes[0].text.words}'", notes[0].place, "n/a")


def _eps_thickness(abutment: Abutment) -> Measure:
    name, plan = "the EPS", plan_of(abutment)
    measures = [
        Measure(cut.view, name, X, drawn(cut.view, "eps").box.left, cut.wall.left, cut.seat - 6)
        for cut in _seats(abutment)[::-1]
    ]
    x = girder_lines(plan).longest.middle[X]
    measures.append(Measure(plan, name, Y, drawn(plan, "backwall").box.top, drawn(plan, "eps").box.top, x))
    thickness = alike([each.within(_LEAST_EPS) for each in measures])
    callouts = [(view, each) for view in abutment.viewports for each in view.callouts(r'^(?=.*\bEPS\b)(?=.*\d")')]
    for view, callout in callouts:
        says_sizes(view, callout, thickness)
    notes = abutment.notes(r'\bEPS\b[^.]*\d" thick|\bno EPS\b')
    for text, place in notes:
        if distinct([thickness, *find_lengths(text.words)[:1]], DRAWN)[1:] or text.says(r"\bno EPS\b"):
            raise Fault(f"The EPS is drawn {written(thickness)} thick, but a note says '{text.words}'", place)
    if not callouts and not notes:
        dimensioned(measures)
    return measures[0]


def eps(abutment: Abutment) -> Verdict:
    """t = 10 (0.01 h + 0.67 ΔL), VDOT 17.03-30, with h at the girder where the backwall is lowest."""
    if not _has_eps(abutment):
        return _no_eps(abutment)
    measure, elevation = _eps_thickness(abutment), Elevation(abutment)
    height = min(elevation.deck(each.x) + elevation.rise - elevation.hinge(each.x) for each in elevation.girders)
    pattern = r'movement[^.\d]*(\d*\.\d+) ?(?:"|in\b)'
    stated = [float(found[1]) for text, _ in abutment.notes(pattern) if (found := text.says(pattern))]
    needed = 10 * (0.01 * height + 0.67 * max(stated, default=0))
    basis = f"a backwall {written(height)} high" + (f" and a movement of {max(stated):g} in" if stated else "")
    if measure.length < needed - DRAWN:
        raise measure.fault(f"but {needed:.1f} in is needed for {basis}")
    evidence = f"The EPS is {written(measure.length)} thick as called out; {needed:.1f} in is needed for {basis}."
    if not stated:
        spare = max(measure.length - needed, 0) / (10 * 0.67)
        evidence += f" The rest allows for a movement of {spare:.2f} in; the sheets do not give the movement."
    return Verdict(evidence, measure.view.at(measure.point))
