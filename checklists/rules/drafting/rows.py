"""Rows of bars, piles, holes and studs: against the dimensions that space them, and against themselves."""

import math
from bisect import bisect
from collections.abc import Iterator, Sequence
from itertools import pairwise

from ...reading.abutments import Abutment
from ...reading.contents import Dimension
from ...reading.geometry import Lines, Point, Segment, X, Y, between, distinct, unit
from ...reading.views import View
from ..rule import Fault, Verdict, fault, flag, remembered
from ..shared.features import piles_in
from ..shared.measuring import CONCRETE, WRITTEN, name_of, steps_of, written

_SPACED = ("pile", "hole", "stud", "dowel", "bolt")
_SAMPLED = r"\ba few\b|\bsome\b"
_NOT_ALL = rf"\bonly\b|{_SAMPLED}"
_PLACED = 2 * WRITTEN
_SHORTEST = 6.0  # anything shorter is a bend or a hook
_TURNED = 5.0  # degrees; bars that fan out under a crown differ by less
_SQUARE = 70.0  # a line that is turned further is another kind of bar, or a leg
_CLOSEST, _WIDEST = 1.5, 12.0  # the pitches of a row; bars that are closer lie behind one another
_BEHIND_SLEEVE = 36.0
_IN_FACE = 2.0
_LONG_RUN = 5  # steps
_EVEN = 0.03


def _layers(view: View) -> list[str]:
    drawn = {each.layer for each in (*view.contents.segments, *view.contents.circles)}
    return sorted(layer for layer in drawn if layer.startswith("rebar:") or layer in _SPACED)


def _places(view: View, layer: str, dimension: Dimension, axis: int) -> list[float]:
    """Along a dimension: the centres of what is seen end on, and the ends and crossings of what is seen from aside."""
    dots, lines, steps = [each.centre for each in view.circles(layer)], view.lines(layer), steps_of(dimension)
    face = sorted(dot[axis] for dot in dots if abs(dot[1 - axis] - dimension.start[1 - axis]) < _IN_FACE)
    if len(steps) > 4 and len(unmet := _unmet(steps, face)) == 1 and steps[0] < unmet[0] < steps[-1]:
        return face  # the other face, which is level with it, must not hide the one that is missing
    found = [dot[axis] for dot in dots]
    if layer in _SPACED:
        return sorted(found + [each.box.centre[axis] for each in lines.figures()])
    levels = {dimension.start[1 - axis], dimension.end[1 - axis], *(dimension.origins or ())}
    across = lines.only(lambda each: between(each.heading, 90 * axis) > 20)
    found += (each.where(1 - axis, level) for each in across for level in levels)
    return sorted(found + [point[axis] for each in across for point in (*each[:2], each.middle)])


def _unmet(steps: Sequence[float], places: Sequence[float]) -> list[float]:
    return [step for step in steps if bisect(places, step - _PLACED) == bisect(places, step + _PLACED)]


def _spaces_drawn(view: View, layer: str, dimension: Dimension, axis: int) -> int:
    """Of an even row that runs from one end of it to the other; zero if there is none."""
    lines, (low, high) = view.lines(layer), dimension.span
    if layer in _SPACED:
        things = [*(each.centre for each in view.circles(layer)), *(each.box.centre for each in lines.figures())]
        found = [at[axis] for at in things if abs(at[1 - axis] - dimension.start[1 - axis]) < _WIDEST]
    else:
        across = lines.only(lambda each: each.length > _SHORTEST and between(each.heading, 90 * axis) > 20)
        found = [each.where(1 - axis, dimension.start[1 - axis]) for each in across if "PLAN" in view.title]
    row = distinct((at for at in found if low - _PLACED < at < high + _PLACED), _PLACED)
    even = (low + (high - low) * i / (len(row) - 1) for i in range(len(row)))
    return len(row) - 1 if len(row) > 2 and all(abs(a - b) < _PLACED for a, b in zip(row, even, strict=True)) else 0


def _runs(view: View) -> Iterator[Fault | None]:
    """For each run of spaces that has one kind of thing at most of its steps, its fault or None."""
    partial, layers = view.saying(_NOT_ALL), _layers(view)
    for dimension in view.contents.dimensions:
        if (axis := dimension.axis) is None or len(steps := steps_of(dimension)) < 3:
            continue
        kinds = [layer for layer in layers if not (partial and layer.startswith("rebar"))]
        found = [(_unmet(steps, _places(view, layer, dimension, axis)), layer) for layer in kinds]
        # One that lacks a single bar is no sample; but in a plan, those of several mats may add up to such a run.
        if partial and len(steps) > _LONG_RUN and "PLAN" not in view.title:
            bars = ((_unmet(steps, _places(view, e, dimension, axis)), e) for e in layers if e not in kinds)
            found += (pair for pair in bars if len(pair[0]) < 2)
        unmet, layer = min(found, key=lambda pair: len(pair[0]), default=(steps, ""))
        counts = {count: each for each in kinds if (count := _spaces_drawn(view, each, dimension, axis))}
        if counts and len(steps) - 1 not in counts:
            evidence = f"{dimension.words} is drawn as {max(counts)} spaces, by each {name_of(counts[max(counts)])}"
            yield fault(view, evidence, dimension.middle)
        elif not unmet:
            yield None
        elif 2 * len(unmet) < len(steps) and (inner := [each for each in unmet if each not in (steps[0], steps[-1])]):
            at = (inner[0], dimension.start[Y]) if axis == X else (dimension.start[X], inner[0])
            yield fault(view, f"no {name_of(layer)} is drawn at a step of {dimension.words}", at)


def _pile_count(abutment: Abutment, view: View) -> Iterator[Fault]:
    """The main plan may also show the wings' piles, which their own plans count."""
    shows_others = "WING" not in view.title and abutment.views(".*WING FOOTING PLAN")
    pattern = r"^(\d+) (?:plumb )?(?:piles|shafts)"
    said = {text.words: (int(found[1]), tip) for text, tip in view.callouts(pattern) if (found := text.says(pattern))}
    count = sum(each for each, _ in said.values())
    drawn = len(piles_in(view))
    if said and len(view.frames) == 1 and count != drawn and not (shows_others and count < drawn):
        yield fault(view, f"the callouts count {count} piles, but {drawn} are drawn", next(iter(said.values()))[1])


@remembered
def _runs_in(view: View) -> list[Fault | None]:
    return list(_runs(view))


def as_spaced(abutment: Abutment) -> Verdict:
    """A bar, pile, hole or stud at every step of each run of spaces, and no more; and the piles against their count."""
    runs = [each for view in abutment.views(".*") for each in _runs_in(view)]
    flag(
        *(each for each in runs if each),
        *(each for view in abutment.views(".*PLAN") for each in _pile_count(abutment, view)),
    )
    if not runs:
        raise Fault("No run of spaces dimensions a row of bars, piles, holes or studs.", abutment.place)
    return Verdict(f"{len(runs)} runs of spaces have what they space at every step.", abutment.place)


def _alike(bars: Lines) -> list[list[Segment]]:
    """Those of one length, four or more."""
    found: list[list[Segment]] = []
    for each in sorted(bars, key=lambda each: each.length):
        if not found or each.length - found[-1][0].length > 0.02:
            found.append([])
        found[-1].append(each)
    return [group for group in found if len(group) > 3 and group[0].length > _SHORTEST]


def _has_a_reason(view: View, odd: Segment, usual: float) -> bool:
    """It mirrors the rest, follows a sloping edge, or is half of a bar that is sprung over a crown."""
    runs = view.lines(odd.layer).parallel(odd.heading, 20)
    return (
        between(odd.heading, -usual) < 0.1
        or view.lines(*CONCRETE).parallel(odd.heading, 1).distance(odd.middle) < _WIDEST
        or any(each.length > _SHORTEST and each != odd and {*each[:2]} & {*odd[:2]} for each in runs)
    )


def _turned(view: View, series: str, group: Sequence[Segment]) -> Iterator[Fault]:
    """The one that is not parallel to the rest, though it stands among them."""
    first, second, third = (each.heading for each in group[:3])
    usual = first if between(first, second) < _TURNED else third
    rest = [each for each in group if between(each.heading, usual) < _TURNED]
    for odd in set(group) - set(rest) if len(rest) == len(group) - 1 else ():
        among = any(math.dist(each.middle, odd.middle) < each.length / 2 + _WIDEST for each in rest)
        if among and (off := between(odd.heading, usual)) < _SQUARE and not _has_a_reason(view, odd, usual):
            yield fault(view, f"a bar of series {series} is {off:.0f}° out of parallel with those like it", odd.middle)


def _gaps(points: Sequence[Point]) -> Iterator[tuple[Point, float]]:
    """Along a row: the middle of each space that is twice as wide as those on both sides of it, and their width."""
    spaces = [Segment(a, b) for a, b in pairwise(points) if math.dist(a, b) > _EVEN]
    for before, gap, after in zip(spaces, spaces[1:], spaces[2:], strict=False):
        pitch = gap.length / 2
        if _CLOSEST <= pitch <= _WIDEST + _EVEN and all(
            abs(e.length - pitch) < _EVEN and between(e.heading, gap.heading) < 0.5 for e in (before, after)
        ):
            yield gap.middle, pitch


def _rows(view: View, layer: str, groups: Sequence[Sequence[Segment]]) -> Iterator[list[Point]]:
    """Of parallel bars by their middles, and of those that a section cuts."""
    for group in groups:
        for turn in distinct((each.heading % 180 for each in group), 0.5):
            cos, sin = unit(turn + 90)
            middles = (each.middle for each in group if between(each.heading, turn) <= 0.5)
            yield sorted(middles, key=lambda point, cos=cos, sin=sin: point[X] * cos + point[Y] * sin)
    dots = [each.centre for each in view.circles(layer) if "PLAN" not in view.title]
    for axis in (X, Y):
        for line in distinct((dot[1 - axis] for dot in dots), 0.1):
            yield sorted((dot for dot in dots if abs(dot[1 - axis] - line) <= 0.1), key=lambda dot, a=axis: dot[a])


def _is_taken(view: View, layer: str, point: Point, pitch: float) -> bool:
    """Whether another bar is there, or something that a bar would have to miss."""
    if any(math.dist(each.centre, point) < pitch / 2 for each in view.contents.circles):
        return True
    sleeves, bars = view.lines("sleeve"), view.lines(layer)
    stopped = bars.only(lambda each: min(map(sleeves.distance, each[:2])) < pitch) if sleeves else sleeves
    beside = sleeves.distance(point) < _BEHIND_SLEEVE and any(
        abs(each.where(Y, point[Y]) - point[X]) < pitch for each in sleeves.parallel(90, _SQUARE)
    )
    if beside or stopped.distance(point) < pitch / 4:
        return True
    others = bars.only(lambda each: math.dist(each.middle, point) < pitch * 0.9)
    return bool(others) or view.lines("pile", "girder", "girder_line", "bolt", "sleeve").distance(point) < pitch


def _is_dimensioned(view: View, point: Point, pitch: float) -> bool:
    """Whether a dimension gives the gap as one space. In a plan it may be taken at the ends of skewed bars."""
    aside = 2 * _WIDEST if "PLAN" in view.title else _PLACED
    return any(
        (axis := each.axis) is not None
        and len(steps_of(each)) < 3
        and abs(each.span[1] - each.span[0] - 2 * pitch) < _PLACED
        and abs(sum(each.span) / 2 - point[axis]) < aside
        for each in view.contents.dimensions
    )


def _on_a_circle(view: View, row: Sequence[Point]) -> bool:
    """Seen from aside, a shaft's uprights are at any distances."""
    return "SHAFT DETAIL" in view.title and abs(row[-1][X] - row[0][X]) > abs(row[-1][Y] - row[0][Y])


@remembered
def _in_view(view: View) -> tuple[int, list[Fault]]:
    """How many rows it has, and their faults."""
    faults, count, whole = list[Fault](), 0, not view.saying(_SAMPLED)
    for layer in (layer for layer in _layers(view) if layer.startswith("rebar:")):
        groups, series = _alike(view.lines(layer)), layer[-2:]
        faults += (each for group in groups for each in _turned(view, series, group))
        for row in (row for row in _rows(view, layer, groups) if len(row) > 3 and not _on_a_circle(view, row)):
            gaps = (gap for gap in _gaps(row) if whole and not _is_taken(view, layer, *gap))
            gaps = (gap for gap in gaps if not _is_dimensioned(view, *gap))
            faults += (fault(view, f"a row of {series} bars at {written(pitch)} lacks one", at) for at, pitch in gaps)
            count += 1
    return count, faults


def even_rows(abutment: Abutment) -> Verdict:
    """Bars of one series and length, for one that is turned; and each even row of them, for an undimensioned gap."""
    found = [_in_view(view) for view in abutment.views(".*")]
    flag(*(each for _, faults in found for each in faults))
    if not (count := sum(rows for rows, _ in found)):
        raise Fault("No view shows a row of bars.", abutment.place)
    return Verdict(f"In {count} rows of bars, none is turned or left out.", abutment.place)
