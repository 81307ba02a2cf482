"""Writing one file whole, or not at all."""

import os
import shutil
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from ..project.problems import InputError
from . import disk, refusals
from .interrupts import put_off
from .locking import BusyError, locked


@contextmanager
def drafted(path: Path, other: str) -> Iterator[Path]:
    """Gives a file to write, which then takes the place of `path`. No other run changes `path` meanwhile.

    `other` says how to write somewhere else. Raises InputError.
    """
    real = Path(os.path.realpath(path))
    if problem := refusals.of_name(path, other):
        raise InputError(problem)
    if os.path.exists(path) and not os.path.isfile(path):
        raise InputError(refusals.problem(path, "is not a file", other))
    draft, lock = (real.with_name(f".{real.name}.abutgen-{kind}") for kind in ("draft", "lock"))
    try:
        with put_off() as stop_if_asked, locked(lock):
            try:
                yield draft
                if disk.is_read_only(real):
                    raise InputError(refusals.read_only(path, other))
                with draft.open("ab") as file:
                    os.fsync(file.fileno())
                with suppress(OSError):
                    shutil.copymode(real, draft)
                stop_if_asked()
                disk.move(draft, real)
            finally:
                with suppress(OSError):
                    draft.unlink()
    except BusyError:
        raise InputError(refusals.problem(path, "another abutgen run is writing to it", "Run this again")) from None
    except OSError as error:
        if refusals.is_of_a_held_file(error, real):
            raise InputError(refusals.held(path)) from None
        raise InputError(refusals.of_system(error, path, "it cannot be written", other)) from None
