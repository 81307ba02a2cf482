"""Generates many bridges in one run. One that goes wrong stops none of the others."""

import gc
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import partial
from pathlib import Path

from .build import modelled
from .options import Options
from .output import publish
from .project import InputError, load_project
from .reports import findings
from .run import produce
from .team import ALONE, Team


@dataclass(frozen=True)
class Made:
    """What a table of many bridges says of one."""

    types: tuple[str, ...]
    sheets: int
    failed_checks: int
    failed_items: int
    manual_items: int
    warnings: int

    @property
    def ok(self) -> bool:
        return not (self.failed_checks or self.failed_items)


def _made(team: Team, file: Path, options: Options) -> tuple[Made, dict[str, bytes]] | InputError:
    gc.collect()  # the drawings of the bridge before
    try:
        outcome, files = produce(team, *modelled(load_project(file), team), options)
    except InputError as error:
        return error
    design, checklist = outcome._design, outcome.checklist
    assert design and checklist
    states = [*map(findings.state, checklist["items"])]
    return Made(
        tuple(dict.fromkeys(end.selection.type for end in design.abutments)),
        len(outcome._sheets),
        len(design.failures),
        states.count("fail"),
        states.count("manual"),
        len({warning for end in design.abutments for warning in end.warnings}),
    ), files


def _published(result: Callable[[], tuple[Made, dict[str, bytes]] | InputError], folder: Path, force: bool) -> Made:
    if isinstance(made := result(), InputError):
        raise made
    publish(folder, made[1], force)
    return made[0]


def generate_all(
    team: Team, files: Sequence[Path], output: Path, options: Options, *, apart: bool
) -> Iterator[tuple[Path, Callable[[], Made]]]:
    """Each file as its turn comes, and what writes its folder in `output` or raises its error.

    With `apart` each helper takes whole bridges; otherwise the team shares the work of one bridge at a time.
    """
    jobs = [partial(_made, ALONE if apart else team, file, options) for file in files]
    for index, result in team.apart(jobs) if apart else enumerate(jobs):
        yield files[index], partial(_published, result, output / files[index].stem, options.force)
