"""The sizes of the concrete, and of the fill and EPS against it."""

from ...reading.abutments import Abutment
from ...reading.geometry import X, Y
from ..rule import Verdict, fault, flag
from ..shared import backwall
from ..shared.features import PILE_PLAN, level_at, shows
from ..shared.measuring import (
    DRAWN,
    Measure,
    across,
    alike,
    dimensioned,
    drawn,
    views,
    written,
    written_range,
)
from ..shared.plan import plan_of
from .features import Elevation, sections

_WIDTHS = (30.0, 36.0)
_FOOTING_HEIGHTS = (36.0, 48.0)
_LEVEL_RISE = 12.0
_BERM_DROP, _BERM_WIDTH = 9.0, 36.0


def width(abutment: Abutment) -> Verdict:
    """Footing and backwall in the sections and both plans, against one another and their dimensions."""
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
            flag(each.fault(f"not {' or '.join(map(written, _WIDTHS))}"))
    found = alike(measures)
    dimensioned(measures)
    evidence = f"Footing and backwall are {written(found)} wide in {len(cuts) + 2} views, as dimensioned."
    return Verdict(evidence, cuts[0].view.at(measures[0].point))


def footing_slope(abutment: Abutment) -> Verdict:
    """In the ELEVATION, the spread of the girders' bottoms and the fall of the footing's."""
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
    """The footing in the sections and at both ends of the ELEVATION, against its dimensions."""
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
    """The ground line against the footing, in the sections and under each girder of the ELEVATION."""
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


def seat(abutment: Abutment) -> Verdict:
    """From the back face to the end of slab in the detail, the sections and the PLAN."""
    return backwall.seat(abutment, sections(abutment), plan_of(abutment))


def slab_seat(abutment: Abutment) -> Verdict:
    """The slab's seat in the detail and sections, against its dimension or note."""
    return backwall.slab_seat(abutment, sections(abutment))


def eps(abutment: Abutment) -> Verdict:
    """Its thickness in each view, callout and note, against the backwall's height and any movement that a note gives.

    The height is taken at the girder where the backwall is lowest.
    """
    if not shows(abutment, "eps"):
        return backwall.no_eps(abutment)
    measure, elevation = backwall.eps_thickness(abutment, sections(abutment), plan_of(abutment)), Elevation(abutment)
    height = min(elevation.deck(each.x) + elevation.rise - elevation.hinge(each.x) for each in elevation.girders)
    return backwall.enough_eps(abutment, measure, height)
