"""Chooses among the scales at which a topic can be drawn, drawing no more of them than it must."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import product

from .graphics import Figure
from .layout import coverage
from .packing import Topic, paginated

_ROOMY, _SPARSE = 0.5, 0.4  # shares of a sheet
_FOR_SMALLER, _FOR_LARGER = 0.15, -0.02  # in sheets, for each step


@dataclass(frozen=True)
class Choices:
    """A topic at its usual scale, and at others in order away from that. Those are drawn only when asked for."""

    usual: Topic
    smaller: Iterable[Topic] = ()
    larger: Iterable[Topic] = ()


def _filled(*topics: Topic) -> list[float]:
    """The share of each sheet that they cover, when they have the sheets to themselves."""
    return [coverage(page.placed) for page in paginated(topics)[1]]


class _Options:
    """The scales of one topic that have been drawn, each with what it costs to leave the usual one."""

    def __init__(self, choices: Choices, banner: Sequence[Figure]) -> None:
        self.drawn = [(0.0, replace(choices.usual, banner=banner))]
        self.smaller = self._drawing(choices.smaller, banner, _FOR_SMALLER)
        self.larger = self._drawing(choices.larger, banner, _FOR_LARGER)

    def _drawing(self, topics: Iterable[Topic], banner: Sequence[Figure], fee: float) -> Iterator[list[float]]:
        for step, topic in enumerate(topics, start=1):
            self.drawn.append((fee * step, replace(topic, banner=banner)))
            yield _filled(self.drawn[-1][1])

    def fit_one_sheet(self) -> None:
        """Draws smaller until it takes only one, or larger until it fills that one."""
        usual = _filled(self.drawn[0][1])
        if len(usual) > 1:
            next((filled for filled in self.smaller if len(filled) == 1), None)
        elif usual[0] < _ROOMY:
            next((filled for filled in self.larger if len(filled) > 1 or filled[0] >= _ROOMY), None)


def _cheapest(options: Sequence[_Options]) -> list[Topic]:
    def cost(trial: Sequence[tuple[float, Topic]]) -> float:
        return round(sum(fee for fee, _ in trial) + paginated([topic for _, topic in trial])[0], 6)

    return [topic for _, topic in min(product(*(each.drawn for each in options)), key=cost)]


def chosen(*topics: Topic | Choices, banner: Sequence[Figure] = ()) -> list[Topic]:
    """The topics of one owner, at the scales that together make the best sheets. Each sheet carries the `banner`."""
    options = [_Options(each if isinstance(each, Choices) else Choices(each), banner) for each in topics]
    for each in options:
        each.fit_one_sheet()
    best = _cheapest(options)
    for before, each in zip(best, options[1:], strict=False):
        if len(filled := _filled(before)) > 1 and filled[-1] < _SPARSE:
            # What runs on from the topic before can join this one drawn smaller, or share two sheets with it larger.
            if all(fee <= 0 for fee, _ in each.drawn):
                next(each.smaller, None)
            best = _cheapest(options)
            if min(_filled(*best)) < _SPARSE:
                next(each.larger, None)
                best = _cheapest(options)
    return best


def sheet_count(topics: Sequence[Topic]) -> int:
    return len(paginated(topics)[1])
