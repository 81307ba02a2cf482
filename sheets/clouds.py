"""A checker's numbered clouds, over a plot."""

import cmath
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import groupby, pairwise
from typing import NamedTuple

from .fonts import text_width
from .ink import Affine, Colour, Ink, Mark, Plot, Run, Window, Words

RED: Colour = (0.85, 0.0, 0.0)
GREY: Colour = (0.4, 0.45, 0.55)
_WHITE: Colour = (1.0, 1.0, 1.0)
# In points.
_ACROSS, _UP, _SCALLOPS = 50.0, 32.0, 14
_HEIGHT, _PAD, _WEIGHT = 13.0, 5.0, 2.2
_ONE_PLACE = 20.0


class Cloud(NamedTuple):
    """`at` is a point of the layout. One that someone has `signed` for is grey."""

    number: int
    at: complex
    signed: bool = False


def _ranges(numbers: Sequence[int]) -> str:
    """`1, 3-5`."""
    runs = ([n for _, n in run] for _, run in groupby(enumerate(sorted(set(numbers))), lambda pair: pair[1] - pair[0]))
    return ", ".join(f"{run[0]}-{run[-1]}" if len(run) > 2 else ", ".join(map(str, run)) for run in runs)


def _outline(centre: complex) -> Run:
    turns = (cmath.rect(1, 2 * cmath.pi * i / _SCALLOPS) for i in range(_SCALLOPS + 1))
    cusps = [centre + complex(_ACROSS * each.real, _UP * each.imag) for each in turns]
    arcs = ((a - 0.55j * (b - a), b - 0.55j * (b - a), b) for a, b in pairwise(cusps))
    return Run([cusps[0], *(point for arc in arcs for point in arc)], closed=True, curved=True)


def _marks(centre: complex, clouds: Sequence[Cloud], size: tuple[float, float]) -> Iterator[Mark]:
    colour, label = GREY if all(each.signed for each in clouds) else RED, _ranges([each.number for each in clouds])
    across, up = text_width(label, _HEIGHT) + 2 * _PAD, _HEIGHT + 2 * _PAD
    corner = complex(min(centre.real + 0.8 * _ACROSS, size[0] - across), min(centre.imag + 0.8 * _UP, size[1] - up))
    yield Ink([_outline(centre)], _WEIGHT, colour=colour)
    yield Ink([Run([corner + each for each in (0, across, complex(across, up), up * 1j)], closed=True)], colour=colour)
    yield Words(label, Affine(_HEIGHT, _HEIGHT * 1j, corner + _PAD * (1 + 1j)), text_width(label, 1), colour=_WHITE)


def clouded(plot: Plot, clouds: Sequence[Cloud]) -> Plot:
    """Those at one place share a cloud."""
    places: dict[complex, list[Cloud]] = {}
    for each in clouds:
        at = plot.place(each.at)
        places.setdefault(next((place for place in places if abs(place - at) < _ONE_PLACE), at), []).append(each)
    marks = [mark for at, group in places.items() for mark in _marks(at, group, plot.size)]
    if plot.left_out:
        note = f"Entities that could not be shown here: {plot.left_out}. See the drawing in CAD."
        marks.append(Words(note, Affine(_HEIGHT, _HEIGHT * 1j, complex(300, 10)), text_width(note, 1), colour=RED))
    return replace(plot, windows=[*plot.windows, Window(marks)])
