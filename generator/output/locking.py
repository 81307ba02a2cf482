"""One run at a time. The system drops a lock when its process ends, so a killed run leaves nothing locked."""

import os
import sys
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import BinaryIO

_TRIES, _PAUSE = 40, 0.05  # seconds; a run holds its lock only while it writes


class BusyError(Exception):
    """Another run holds the lock."""


@contextmanager
def locked(path: Path) -> Iterator[None]:
    """Makes the file `path`, with the folders above it, and removes the file at the end."""
    file = _take(path)
    try:
        yield
    finally:
        # Windows cannot remove an open file. Elsewhere it must go first, or another run might lock it as it goes.
        if sys.platform == "win32":
            file.close()
        with suppress(OSError):
            path.unlink()
        file.close()


def _take(path: Path) -> BinaryIO:
    for left in reversed(range(_TRIES)):
        try:
            path.parent.mkdir(parents=True, exist_ok=True)
            file = path.open("ab")
        except (FileNotFoundError, FileExistsError):  # a run that was ending took the folder away
            if left:
                continue
            raise
        with suppress(FileNotFoundError):
            if _lock(file.fileno()) and (sys.platform == "win32" or _is_at(file, path)):
                return file
        file.close()
        time.sleep(_PAUSE)
    raise BusyError


def _is_at(file: BinaryIO, path: Path) -> bool:
    return os.path.samestat(os.fstat(file.fileno()), path.stat())


def _lock(descriptor: int) -> bool:
    try:
        if sys.platform == "win32":
            import msvcrt

            msvcrt.locking(descriptor, msvcrt.LK_NBLCK, 1)
        else:
            import fcntl

            fcntl.flock(descriptor, fcntl.LOCK_EX | fcntl.LOCK_NB)
    except (BlockingIOError, PermissionError):
        return False
    except OSError:
        pass  # Some network drives have no locks, and are still worth writing to.
    return True
