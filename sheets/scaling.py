"""Chooses among the scales at which a topic can be drawn, drawing no more of them than it must."""

from collections.abc import Callable, Iterable, Iterator, Sequence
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


def _filled(topic: Topic) -> list[float]:
    """The share of each of its sheets that it covers, when it has them to itself."""
    return [coverage(page.placed) for page in paginated([topic])[1]]


def _worth_trying(
    choices: Choices, dressed: Callable[[Topic], Topic], make_room: bool
) -> Iterator[tuple[float, Topic]]:
    yield 0.0, (topic := dressed(choices.usual))
    filled = _filled(topic)
    if len(filled) > 1 or make_room:
        for step, topic in enumerate(map(dressed, choices.smaller), start=1):
            yield _FOR_SMALLER * step, topic
            if len(_filled(topic)) == 1:
                break
    if len(filled) == 1 and filled[0] < _ROOMY:
        for step, topic in enumerate(map(dressed, choices.larger), start=1):
            if len(filled := _filled(topic)) > 1:
                break
            yield _FOR_LARGER * step, topic
            if filled[0] >= _ROOMY:
                break


def chosen(*topics: Topic | Choices, banner: Sequence[Figure] = ()) -> list[Topic]:
    """The topics of one owner, at the scales that together make the best sheets. Each sheet carries the `banner`."""
    options: list[list[tuple[float, Topic]]] = []
    for each in topics:
        before = _filled(options[-1][0][1]) if options else []
        spilling = len(before) > 1 and before[-1] < _SPARSE
        choices = each if isinstance(each, Choices) else Choices(each)
        options.append(list(_worth_trying(choices, lambda topic: replace(topic, banner=banner), spilling)))

    def cost(trial: Sequence[tuple[float, Topic]]) -> float:
        return round(sum(fee for fee, _ in trial) + paginated([topic for _, topic in trial])[0], 6)

    trials = list(product(*options))
    return [topic for _, topic in (min(trials, key=cost) if len(trials) > 1 else trials[0])]


def sheet_count(topics: Sequence[Topic]) -> int:
    return len(paginated(topics)[1])
