"""Finds the cheapest footing and pile layout that passes."""

import math
from bisect import bisect_left
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

from ....details.lengths import round_up
from ..record import Calculation, Section, nearest, passes
from .actions import Actions, Case
from .footing import Footing
from .footing_checks import Overburden
from .pile_group import check_spacing
from .support import support


@dataclass(frozen=True)
class Trial:
    """A footing whose piles are not yet counted, with what acts on it."""

    footing: Footing
    actions_on: Callable[[Footing], Actions]
    cases: Sequence[Case]
    overburden: Overburden
    also: Callable[[Section, Footing], object] = lambda calc, footing: None  # checks that the piles have no part in

    @cached_property
    def actions(self) -> Actions:
        return self.actions_on(self.footing)


def _run(calc: Section, trial: Trial, counts: tuple[int, int]) -> None:
    footing = replace(trial.footing, counts=counts)
    trial.also(calc, footing)
    check_spacing(calc, footing, "pile", "")
    held = support(calc, footing, trial.actions, trial.cases, trial.overburden)
    held.check(calc, "pile", "")
    held.check_shear(calc, "footing", "")


def projections(footing: Footing, usual: Sequence[float]) -> list[float]:
    """The toes or heels to try: the usual ones, and one with which two rows of large shafts are sure to fit."""
    if footing.spread:
        return list(usual)
    wall = footing.faces[1] - footing.faces[0]
    needed = round_up(footing.edge + (footing.piling.between_rows - wall) / 2)
    return [*usual, *[needed] * (needed > min(usual) and footing.piling.noun == "shaft")]


def _counts(footing: Footing) -> range:
    """Of piles that a row can have."""
    if footing.spread:
        return range(1)
    least, greatest = footing.spacing_limits
    fewest = max(math.ceil(footing.pile_run / greatest), 1) + 1
    return range(fewest, max(int(footing.pile_run // math.ceil(least)) + 1, fewest) + 1)


def _splits(footing: Footing, total: int) -> list[tuple[int, int]]:
    """The ways to share a pinned number between the rows, the most even first."""
    half = (total + 1) // 2
    return [(front, total - front) for front in range(half, max(min(_counts(footing)[-1], total - 2), half) + 1)]


def _fewest(trial: Trial, pinned: int | None) -> tuple[int, int] | None:
    counts = _counts(trial.footing)

    def holds(front: int, back: int) -> bool:
        return passes((front, back), lambda calculation, each: _run(calculation.section(""), trial, each))

    if pinned:
        return next((split for split in _splits(trial.footing, pinned) if holds(*split)), None)
    if not holds(counts[-1], counts[-1]):
        return None
    front = counts[bisect_left(counts[:-1], True, key=lambda n: holds(n, n))]
    if trial.footing.site.stage_line is not None:  # rows alike leave a way between them for the joint
        return front, front
    fewer = range(counts[0], front)
    return front, counts[0] + bisect_left(fewer, True, key=lambda n: holds(front, n))


def _fullest(trial: Trial, pinned: int | None) -> tuple[int, int]:
    most = _counts(trial.footing)[-1]
    return _splits(trial.footing, pinned)[0] if pinned else (most, most)


def _by_cost(trials: Iterable[Trial]) -> list[Trial]:
    return sorted(trials, key=lambda trial: trial.footing.cost)


def cheapest_sound(
    trials: Iterable[Trial], pinned: int | None = None, takes_bars: Callable[[Footing], bool] = lambda footing: True
) -> Footing | None:
    """Of those that pass. `takes_bars` says whether a footing can be reinforced."""
    best = None
    for trial in _by_cost(trials):
        if best and trial.footing.cost_with(2 * _counts(trial.footing)[0]) >= best.cost:
            continue
        if counts := _fewest(trial, pinned):
            options = (replace(trial.footing, counts=each) for each in (counts, _fullest(trial, pinned)))
            best = next((each for each in options if (not best or each.cost < best.cost) and takes_bars(each)), best)
    return best


def least_unsound(trials: Iterable[Trial], pinned: int | None = None) -> Footing:
    """For when none passes: the one that comes nearest."""

    def run(calculation: Calculation, trial: Trial) -> None:
        _run(calculation.section(""), trial, _fullest(trial, pinned))

    chosen = nearest(_by_cost(trials), run)
    return replace(chosen.footing, counts=_fullest(chosen, pinned))


def cheapest(trials: Iterable[Trial], pinned: int | None = None) -> Footing:
    """If none passes, the one that comes nearest."""
    trials = list(trials)
    pinned = None if trials[0].footing.spread else pinned
    return cheapest_sound(trials, pinned) or least_unsound(trials, pinned)
