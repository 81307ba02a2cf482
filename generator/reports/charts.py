"""A chart of the record as lines and words, for the PDF and the page alike. In points, with y running down."""

import math
from typing import Literal, NamedTuple

from ...details import units
from ...details.geometry import Vec2
from ..design.formula import figure
from ..design.record import Chart, Series

WIDTH, HEIGHT = 516.0, 214.0
_LEFT, _TOP, _BOTTOM, _APART = 40.0, 38.0, 204.0, 30.0


class Stroke(NamedTuple):
    points: list[Vec2]
    kind: Literal["grid", "axis", "curve"]


class Label(NamedTuple):
    at: Vec2
    text: str
    before: float  # the share of it that lies left of that point


def _shown(series: Series) -> list[float]:
    return [units.to(value, series.unit) for value in series.values]


def _ticks(values: list[float]) -> list[float]:
    """Round numbers that take in the values and zero."""
    low, high = min(*values, 0), max(*values, 0)
    rough = (high - low or 1) / 6
    step = next(size for each in (1, 2, 5, 10) if (size := each * 10 ** math.floor(math.log10(rough))) >= rough)
    return [step * i for i in range(math.floor(low / step), max(math.ceil(high / step), 1) + 1)]


def _placed(values: list[float], ticks: list[float], start: float, end: float) -> list[float]:
    return [start + (end - start) * (value - ticks[0]) / (ticks[-1] - ticks[0]) for value in values]


def drawn(chart: Chart) -> tuple[list[Stroke], list[Label]]:
    depths, across = _shown(chart.depth), (WIDTH - _LEFT) / len(chart.curves)
    marks = _ticks(depths)
    levels, ys = (_placed(each, marks, _TOP, _BOTTOM) for each in (marks, depths))
    strokes, labels = list[Stroke](), [Label((4, 10), f"{chart.depth.name}, {chart.depth.unit}", 0)]
    for index, curve in enumerate(chart.curves):
        left, values = _LEFT + index * across, _shown(curve)
        right, ticks = left + across - _APART, _ticks(values)
        labels.append(Label(((left + right) / 2, 22), f"{curve.name}, {curve.unit}", 0.5))
        for mark, y in zip(marks, levels, strict=True):
            strokes.append(Stroke([(left, y), (right, y)], "grid"))
            labels.append(Label((left - 4, y + 3), figure(mark), 1))
        for tick, x in zip(ticks, _placed(ticks, ticks, left, right), strict=True):
            strokes.append(Stroke([(x, _TOP), (x, _BOTTOM)], "grid" if tick else "axis"))
            labels.append(Label((x, _TOP - 5), figure(tick), 0.5))
        strokes.append(Stroke(list(zip(_placed(values, ticks, left, right), ys, strict=True)), "curve"))
    return strokes, labels
