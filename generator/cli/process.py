"""Sets a command's process up for one short run, and starts its helpers."""

import atexit
import gc
import os
import sys
from collections.abc import Callable
from contextlib import suppress

from ..team import Team, cores

_DESIGNING = ("abutgen.generator.run",)
_DRAWING = (*_DESIGNING, "abutgen.generator.outputs")
_READING = ("abutgen.generator.checking",)
_MOST_FOR_ONE_BRIDGE = 7  # helpers; it has no more jobs than that at once
_MOST_BRIDGES = 6  # for one process, as IfcOpenShell never gives back about 3 KB a bar


def run_once(command: Callable[[], object]) -> None:
    """For a process that does nothing else. A run leaves little garbage, and its matrices are too small to share."""
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    os.environ.setdefault("PYDANTIC_DISABLE_PLUGINS", "__all__")  # looking for them reads every installed package
    gc.disable()
    try:
        command()
    except SystemExit as end:
        for stream in filter(None, (sys.stdout, sys.stderr)):
            with suppress(OSError):
                stream.flush()
        if isinstance(end.code, int):
            atexit.register(os._exit, end.code)  # or Python would free a million objects, one by one
        raise


def run_on() -> None:
    """For the one command that does not soon end."""
    gc.enable()


def _helpers() -> int:
    return min(cores() - 1, _MOST_FOR_ONE_BRIDGE)


def designers() -> Team:
    """One helper, for the second abutment."""
    return Team(*[_DESIGNING][: _helpers()])


def drafters() -> Team:
    """The first helper is wanted at once, for the design; the others have time to load the CAD libraries."""
    return Team(*[_DESIGNING, *[_DRAWING] * _helpers()][: _helpers()])


def are_many(bridges: int) -> bool:
    """Whether helpers are to take whole bridges."""
    return bridges > _MOST_BRIDGES or bridges >= cores() > 1


def one_to_a_core(bridges: int) -> Team:
    return Team(*[("abutgen.generator.batch",)] * min(cores(), bridges), most_jobs=_MOST_BRIDGES)


def readers() -> Team:
    return Team(*[_READING] * _helpers())
