"""What every type's PLAN shows: the baseline, its skew, and north."""

import re

from ....details import lengths
from ...reading import notation
from ...reading.abutments import Abutment
from ...reading.geometry import Point, Segment, X, Y, between, heading
from ...reading.views import Callout, View
from ..rule import Fault, Unreadable, Verdict, fault, flag
from .measuring import ON_LINE, called, drawn, labelled, views

SKEW = 0.05  # degrees by which a stated skew may differ from the linework
_NORTH = 1.0
_BASELINE = r"base ?line|℄ (?:of )?(?:constr|survey|rte|route)"


def plan_of(abutment: Abutment) -> View:
    return views(abutment, "PLAN")[0]


def baseline_of(view: View) -> Segment:
    """From its end in the span to its end in the fill."""
    start, end = sorted(drawn(view, "baseline").longest[:2], key=lambda point: point[Y])
    return Segment(start, end)


def _baseline_label(view: View) -> Callout:
    return labelled(view, _BASELINE, "baseline", "the baseline")


def _bare(words: str) -> str:
    return " ".join(re.findall(r"\w+", words.upper()))


def baseline_label(abutment: Abutment) -> Verdict:
    """A leader on the baseline of each plan, whose text holds the route of the project block."""
    plan = plan_of(abutment)
    routes = {_bare(sheet.field("PROJECT_BLOCK", "ROUTE")) for sheet in abutment.sheets} - {""}
    for view in (view for view in abutment.views(".*PLAN") if view is plan or view.lines("baseline")):
        label = _baseline_label(view)
        if routes and not any(f" {route} " in f" {_bare(label.text.words)} " for route in routes):
            flag(fault(view, f"'{label.text.words}' does not name the route of the project block", label.tip))
    label = _baseline_label(plan)
    return Verdict(f"The baseline is labelled '{label.text.words}', as in the project block.", plan.at(label.tip))


def skew_label(view: View, name: str, pattern: str, skew: float, within: float = SKEW) -> None:
    """Text that matches `pattern` and speaks of skew gives this one, in degrees."""
    texts = [(each.words, each.at) for each in view.contents.angles]
    texts += [(each.words, each.box.centre) for each in view.texts]
    found = [(words, at) for words, at in texts if re.search(rf"(?=.*skew)(?=.*(?:{pattern}))", words, re.IGNORECASE)]
    if not found:
        raise fault(view, f"the skew of {name} is not labelled")
    for words, at in found:
        stated = 0.0 if re.search(r"\bno (?:\w+ )?skew", words, re.IGNORECASE) else notation.angle(words)
        if stated is None or abs(stated - skew) > within:
            flag(fault(view, f"the label reads '{words}', but the skew of {name} is drawn {skew:.2f}°", at))


def tie_point(abutment: Abutment, plan: View, level: float, line: str) -> tuple[str | None, Point]:
    """Its station and its place: where the baseline crosses the reference line, which is at this `level`."""
    tie = (baseline_of(plan).where(Y, level), level)
    callout = min(called(plan, r"\bsta\b.*\d\+\d", "a station"), key=lambda each: abs(each.tip[X] - tie[X]))
    if max(abs(callout.tip[axis] - tie[axis]) for axis in (X, Y)) > ON_LINE * plan.scale:
        raise fault(plan, f"the station is not given where the baseline crosses {line}", callout.tip)
    station = notation.station(callout.text.words)
    for table in abutment.tables("POINTS"):
        row, column = table.row("^tie"), table.column("station")
        if row and column and notation.station(row.cells[column]) != station:
            raise Fault(
                f"The tie point is at {station} in the {plan.title}, and {row.cells[column]} in the table.", row.place
            )
    return station, tie


def north_arrow(abutment: Abutment, wall: str = "backwall") -> Verdict:
    """The arrow's place, and its heading against the baseline and its bearing, within 1°.

    Stations rise from Abutment A to B: toward the span at A, and toward the fill at B.
    """
    plan = plan_of(abutment)
    top, line = drawn(plan, wall).box.top, baseline_of(plan)
    arrows = [(plan.at(each.at), each.up, each.at[Y] > top) for each in plan.symbols("NORTH_ARROW")]
    sheet_name, (_, level) = plan.at((line.end[0], top))
    for sheet in (sheet for sheet in abutment.sheets if sheet.name == sheet_name):
        on_paper = (each for each in sheet.paper.symbols if each.name == "NORTH_ARROW")
        arrows += ((sheet.at(each.at), each.up, each.at[Y] > level) for each in on_paper)
    if not any(above for _, _, above in arrows):
        raise fault(plan, "the north arrow is not above it" if arrows else "it has no north arrow")
    azimuth = next((each for text in plan.texts if (each := notation.azimuth(text.words)) is not None), None)
    if azimuth is None:
        return Verdict("The PLAN gives no bearing: check which way its north arrow points.", arrows[0][0], "manual")
    if abutment.name not in ("A", "B", "1", "2"):
        raise Unreadable("the abutment's name does not tell which way the stations rise")
    north = azimuth + (heading(line.end, line.start) if abutment.name in ("A", "1") else line.heading)
    for place, up, _ in arrows:
        if (error := abs((up - north + 180) % 360 - 180)) > _NORTH:
            evidence = f"PLAN: the north arrow is {error:.0f}° off the baseline's bearing, {lengths.bearing(azimuth)}."
            return Verdict(evidence, place, "fail")
    error = max(between(up, north) for _, up, _ in arrows)
    evidence = f"The arrow is above the PLAN, {error:.1f}° from north by the bearing {lengths.bearing(azimuth)}."
    return Verdict(evidence, arrows[0][0])
