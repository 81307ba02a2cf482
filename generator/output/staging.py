"""Changing several files as one step, in a folder that also holds the user's own.

The folder cannot itself be swapped: Windows refuses to rename one that is open in Explorer or a terminal. So the new
files are first written to a work folder inside it, with a journal. Then the old files are moved out, and only then the
new ones in, so that the two issues are never mixed. Deleting the journal commits the change; until then it is undone,
at once after an error, or by the next run after a kill.
"""

import errno
import os
import shutil
import sys
import time
from collections.abc import Iterator, Mapping
from contextlib import contextmanager, suppress
from pathlib import Path

from . import manifest

NAME = ".abutgen-work"
_REMOVED = ""
# Seconds between tries at a move. On Windows, virus scanners and sync clients hold a fresh file for a moment.
_PAUSES = (0.05, 0.15, 0.4) if sys.platform == "win32" else ()


class BusyError(Exception):
    """Another run is writing to the folder."""


class Stage:
    def __init__(self, folder: Path) -> None:
        self.folder = folder
        self.work = folder / NAME
        self.journal = self.work / "journal.json"

    def swap(self, changes: Mapping[str, bytes | None]) -> None:
        """Give each named file its new bytes, which differ from its present ones, or remove it for None."""
        digests = {name: _REMOVED if data is None else manifest.digest(data) for name, data in changes.items()}
        written = {name: data for name, data in changes.items() if data is not None}
        for name, data in written.items():
            _write(self.work / "new" / name, data)
        _write(self.work / "new" / NAME, manifest.encode(digests))
        os.replace(self.work / "new" / NAME, self.journal)
        try:
            for name in changes:
                if os.path.lexists(self.folder / name):
                    _move(self.folder / name, self.work / "old" / name)
            for name in written:
                _move(self.work / "new" / name, self.folder / name)
            self.journal.unlink()
        except BaseException:
            self.undo()
            raise
        for name in changes.keys() - written.keys():
            self._prune(name)

    def undo(self) -> None:
        """Put back what an unfinished swap changed. A file that someone has saved since then is left as it is."""
        digests = manifest.read(self.journal, self.folder)
        for name, digest in digests.items():
            moved_in = digest != _REMOVED and not (self.work / "new" / name).exists()
            if moved_in and manifest.digest_of(self.folder / name) == digest:
                (self.folder / name).unlink()
        for name in digests:
            if os.path.lexists(old := self.work / "old" / name) and not os.path.lexists(self.folder / name):
                _move(old, self.folder / name)
            self._prune(name)
        self.journal.unlink(missing_ok=True)

    def clear(self) -> None:
        """Drop the working files, unless they are still needed to undo a swap."""
        if not self.journal.exists():
            for part in ("new", "old"):
                shutil.rmtree(self.work / part, ignore_errors=True)

    def _prune(self, name: str) -> None:
        with suppress(OSError):
            for parent in Path(name).parents[:-1]:
                (self.folder / parent).rmdir()


@contextmanager
def staged(folder: Path) -> Iterator[Stage]:
    """Sole use of `folder`, which exists, with any swap that was cut short undone."""
    stage = Stage(folder)
    if stage.work.resolve().parent != folder.resolve():
        raise FileExistsError(errno.EEXIST, "a link is in the way", str(stage.work))
    stage.work.mkdir(exist_ok=True)
    lock = stage.work / "lock"
    held = False
    try:
        with lock.open("ab") as file:
            _lock(file.fileno())
            held = True
            stage.undo()
            stage.clear()
            try:
                yield stage
            finally:
                stage.clear()
    finally:
        with suppress(OSError):
            if held:
                lock.unlink()
            stage.work.rmdir()


def _lock(descriptor: int) -> None:
    """The system drops this lock when its process ends, so a killed run never leaves the folder locked."""
    try:
        if sys.platform == "win32":
            import msvcrt

            msvcrt.locking(descriptor, msvcrt.LK_NBLCK, 1)
        else:
            import fcntl

            fcntl.flock(descriptor, fcntl.LOCK_EX | fcntl.LOCK_NB)
    except (BlockingIOError, PermissionError):
        raise BusyError from None
    except OSError:
        pass  # Some network drives have no locks, and are still worth writing to.


def _write(path: Path, data: bytes) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    with path.open("wb") as file:
        file.write(data)
        file.flush()
        os.fsync(file.fileno())


def _move(source: Path, target: Path) -> None:
    target.parent.mkdir(parents=True, exist_ok=True)
    for pause in _PAUSES:
        try:
            return os.replace(source, target)
        except PermissionError:
            time.sleep(pause)
    os.replace(source, target)
