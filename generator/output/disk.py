"""Files and folders, as Windows treats them."""

import os
import re
import stat
import sys
import time
from collections.abc import Callable, Iterable
from contextlib import suppress
from pathlib import Path

WINDOWS = sys.platform == "win32"
LONGEST_PATH = 247  # of a folder on Windows, unless long paths are turned on; a file's may be 12 more
_DEVICE = re.compile(r"(con|prn|aux|nul|conin\$|conout\$|(com|lpt)[1-9¹²³]) *(\..*)?", re.IGNORECASE)
# Seconds between tries. On Windows, virus scanners and sync clients hold a fresh file for a moment.
_PAUSES = (0.05, 0.15, 0.4)


def is_windows_name(name: str) -> bool:
    """Whether a file or folder there can have just this name."""
    return bool(re.fullmatch(r'[^\x00-\x1f/\\:*?"<>|]{1,255}(?<![. ])', name)) and not _DEVICE.fullmatch(name)


def is_read_only(path: Path) -> bool:
    return path.exists() and not path.stat().st_mode & stat.S_IWUSR


def is_held(path: Path) -> bool:
    """Windows refuses to rename a file that a program has open, even to the name that it has."""
    try:
        os.replace(path, path)
    except OSError as error:
        return isinstance(error, PermissionError)
    return False


def read(path: Path) -> bytes:
    try:
        return path.read_bytes()
    except OSError as error:
        error.filename = error.filename or str(path)  # it has none if a program has locked a part of the file
        raise


def write(path: Path, data: bytes) -> None:
    with path.open("wb") as file:
        file.write(data)
        file.flush()
        os.fsync(file.fileno())


def move(source: Path, target: Path) -> None:
    _patiently(lambda: os.replace(source, target))


def remove(path: Path) -> None:
    _patiently(path.unlink)


def _patiently(change: Callable[[], None]) -> None:
    for pause in _PAUSES if WINDOWS else ():
        try:
            return change()
        except PermissionError:
            time.sleep(pause)
    change()


def remove_empty(folders: Iterable[Path]) -> None:
    for folder in folders:
        with suppress(OSError):
            folder.rmdir()
