"""Changing several files as one step, in a folder that also holds the user's own.

The folder cannot itself be swapped: Windows refuses to rename one that is open in Explorer or a terminal. So the new
files are first written to a work folder inside it, with a journal. Then the old files are moved out, and only then the
new ones in, so that the two issues are never mixed. Deleting the journal commits the change; until then it is undone,
at once after an error, or by the next run after a kill.
"""

import errno
import logging
import os
import shutil
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager, suppress
from pathlib import Path

from . import disk, manifest
from .interrupts import put_off
from .locking import locked

NAME = ".abutgen-work"
JOURNAL = f"{NAME}/journal.json"
NOTE = "ABUTGEN-UNFINISHED.txt"
_NOTE_TEXT = (
    "abutgen was stopped while it was replacing the files in this folder, so some may be missing. None is lost.\r\n"
    f"Do not delete the folder {NAME}. Run abutgen generate or abutgen check on this folder, which mends it.\r\n"
)
_REMOVED = ""
_log = logging.getLogger(__name__)


class UndoError(Exception):
    """The earlier files are still in the work folder, since `cause` keeps them from being put back."""

    def __init__(self, cause: OSError) -> None:
        super().__init__(cause)
        self.cause = cause


class Stage:
    def __init__(self, folder: Path, stop_if_asked: Callable[[], None]) -> None:
        self.folder, self._stop_if_asked = folder, stop_if_asked
        self.new, self.old, self.journal = folder / NAME / "new", folder / NAME / "old", folder / JOURNAL

    def swap(self, changes: Mapping[str, bytes | None], last_look: Callable[[], None]) -> None:
        """Give each named file its new bytes, which differ from its present ones, or remove it for None.

        `last_look` may raise. It is called when the slow part is over, and nothing has changed yet.
        """
        digests = {name: _REMOVED if data is None else manifest.digest(data) for name, data in changes.items()}
        written = {name: data for name, data in changes.items() if data is not None}
        parents = sorted({Path(name).parent for name in changes})
        for parent in (side / each for side in (self.new, self.old) for each in parents):
            parent.mkdir(parents=True, exist_ok=True)
        for name, data in (written | {NOTE: _NOTE_TEXT.encode(), NAME: manifest.encode(digests)}).items():
            disk.write(self.new / name, data)
            self._stop_if_asked()
        last_look()
        moves = [(self.new / NAME, self.journal), (self.new / NOTE, self.folder / NOTE)]
        moves += [(path, self.old / name) for name in changes if os.path.lexists(path := self.folder / name)]
        moves += [(self.new / name, self.folder / name) for name in written]
        try:
            for parent in parents:
                (self.folder / parent).mkdir(parents=True, exist_ok=True)
            for source, target in moves:
                disk.move(source, target)
            self._stop_if_asked()
            disk.remove(self.journal)
        except BaseException:
            self.undo()
            raise
        finally:
            for name in changes:
                self._prune(name)

    def undo(self) -> None:
        """Put back what an unfinished swap changed. A file that someone has saved since then is left as it is."""
        if not self.journal.exists():
            return
        try:
            digests = manifest.read(self.journal, self.folder)
            for name, digest in digests.items():
                moved_in = digest != _REMOVED and not (self.new / name).exists()
                if moved_in and manifest.digest_of(self.folder / name) == digest:
                    disk.remove(self.folder / name)
            for name in digests or self._moved_out():
                if os.path.lexists(old := self.old / name) and not os.path.lexists(path := self.folder / name):
                    path.parent.mkdir(parents=True, exist_ok=True)
                    disk.move(old, path)
                self._prune(name)
            disk.remove(self.journal)
        except OSError as error:
            raise UndoError(error) from error

    def recover(self) -> None:
        """After a run that was killed."""
        if self.journal.exists():
            self.undo()
            _log.warning("%s: the last run was stopped part way. The earlier output has been put back.", self.folder)
        elif self.new.exists():
            _log.warning("%s: the last run was stopped part way. It left the output whole.", self.folder)
        self.clear()

    def clear(self) -> None:
        """Drop the working files, unless they are still needed to undo a swap."""
        if not os.path.exists(self.journal):
            with suppress(OSError):
                disk.remove(self.folder / NOTE)
            for side in (self.new, self.old):
                shutil.rmtree(side, ignore_errors=True)

    def _moved_out(self) -> list[str]:
        """For want of a journal that can be read."""
        names = (path.relative_to(self.old).as_posix() for path in self.old.rglob("*") if path.is_file())
        return [name for name in names if manifest.stays_inside(self.folder, name)]

    def _prune(self, name: str) -> None:
        disk.remove_empty(self.folder / parent for parent in Path(name).parents[:-1])


@contextmanager
def staged(folder: Path) -> Iterator[Stage]:
    """Sole use of `folder`, with any swap that was cut short undone. Folders made for it go again if left empty."""
    work = folder / NAME
    if os.path.islink(work) or os.path.isfile(work):
        raise FileExistsError(errno.EEXIST, f"{NAME} in it is not a folder", str(work))
    absent = [path for path in (folder, *folder.parents) if not os.path.lexists(path)]
    with put_off() as stop_if_asked:
        try:
            with locked(work / "lock"):
                (stage := Stage(folder, stop_if_asked)).recover()
                try:
                    yield stage
                finally:
                    stage.clear()
        finally:
            disk.remove_empty([work, *absent])
