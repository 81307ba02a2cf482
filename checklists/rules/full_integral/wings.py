"""How the wings meet the footing: hanging past it, or standing on it as in VDOT 17.04-40."""

from ...reading.abutments import Abutment
from ...reading.geometry import X, Y
from ...reading.views import View
from ..rule import Fault, Verdict, fault
from ..shared.features import level_at
from ..shared.measuring import DRAWN, Measure, alike, dimensioned, drawn, views, written, written_range
from .features import Elevation

_WING_ELEVATION = r".*WING ELEVATION"
_BELOW = 12.0
_BARS = "rebar:AW"
_ANCHORAGE = "a wing bar's reach into the footing"
_BEND = 3.0  # an upright line shorter than this is a bend seen edge on


def _hanging(elevation: Elevation) -> Verdict:
    name = "the wing's reach below the top of footing"
    measures = [
        Measure(elevation.view, name, Y, wing.box.bottom, end.top, end.left)
        for wing, end in zip(elevation.wings, elevation.footing_ends, strict=True)
    ]
    for view in elevation.abutment.views(_WING_ELEVATION):
        wing, footing = drawn(view, "wing").box, drawn(view, "footing")
        root = min(footing.box[::2], key=lambda x: abs(x - wing.centre[X]))
        measures.append(Measure(view, name, Y, wing.bottom, footing.edge(root).top, root))
    found = alike([each.within(_BELOW) for each in measures])
    dimensioned(measures[::-1])
    evidence = f"Both wings reach {written(found)} below the top of the footing, as dimensioned."
    return Verdict(evidence, measures[-1].view.at(measures[-1].point))


def _stands(view: View, x: float, underside: float, footing: float) -> None:
    if abs(off := underside - footing) > DRAWN:
        where = f"{written(abs(off))} {'above' if off > 0 else 'below'}"
        raise fault(view, f"the wing's underside is {where} the top of the footing that runs under it", (x, underside))


def _anchorage(view: View, x: float, foot: float) -> Measure:
    levels = level_at(view, drawn(view, "footing"), x, "the footing")
    if foot <= levels[0]:
        raise fault(view, "a wing bar runs out of the bottom of the footing", (x, foot))
    return Measure(view, _ANCHORAGE, Y, foot, levels[-1], x).within(_BELOW)


def _uprights(view: View) -> list[Measure]:
    """In the elevation of a wing that must stand on the footing, clear of the backwall."""
    wing, footing, backwall = (drawn(view, layer) for layer in ("wing", "footing", "backwall"))
    left, _, right, _ = wing.box
    for x in (left, right):
        _stands(view, x, wing.edge(x).bottom, level_at(view, footing, x, "the footing")[-1])
    if max(left - backwall.box.right, backwall.box.left - right) <= DRAWN or not view.callouts("filler"):
        raise fault(view, "no filler parts the wing from the backwall", wing.box.centre)
    bars = [each.box for each in drawn(view, _BARS).parallel(90).groups() if each.box.height > _BEND]
    if not bars:
        raise fault(view, "no upright bar ties the wing to the footing", wing.box.centre)
    found = [_anchorage(view, bar.left, bar.bottom) for bar in bars]
    for bar, measure in zip(bars, found, strict=True):
        if bar.top <= measure.high or not left < bar.left < right:
            raise fault(view, "an upright bar does not rise into the wing", measure.point)
    return found


def _standing(elevation: Elevation) -> Verdict:
    abutment, (first, last) = elevation.abutment, elevation.wings
    for wing, x, end in zip((first, last), (first.box.left, last.box.right), elevation.footing_ends, strict=True):
        _stands(elevation.view, x, wing.edge(x).bottom, end.top)
    shown = views(abutment, _WING_ELEVATION, "WING ELEVATION")
    bars = [each for view in shown for each in _uprights(view)]
    cuts = [
        _anchorage(view, view.lines("wing").box.centre[X], drawn(view, _BARS).box.bottom)
        for view in abutment.views(r".*\bSECTION\b.*")
        if view.lines("wing") and view.lines("footing")
    ]
    if not cuts:
        raise Fault("No section shows a wing on the footing.", abutment.place)
    dimensioned([each.among(bars) for each in cuts])
    evidence = (
        f"Both wings stand on the footing. In {' and '.join(view.title for view in shown)}, filler parts the wing from "
        f"the backwall, and {len(bars)} upright bars reach {written_range(each.length for each in bars)} into the "
        "footing, as dimensioned."
    )
    return Verdict(evidence, cuts[0].view.at(cuts[0].point))


def depth(abutment: Abutment) -> Verdict:
    """Each wing's underside against the footing; for one that stands on it, its filler and its bars too.

    A wing is the alternate one if the footing runs on to its tip.
    """
    elevation = Elevation(abutment)
    (first, last), footing = elevation.wings, drawn(elevation.view, "footing").box
    on_footing = footing.left - DRAWN <= first.box.left and last.box.right <= footing.right + DRAWN
    return _standing(elevation) if on_footing else _hanging(elevation)
