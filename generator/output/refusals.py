"""What to tell the user when a file or folder cannot be written."""

import errno
import os
from pathlib import Path

from ..project.problems import Problem
from . import disk

NOTHING = "Nothing was written"
_FULL = {
    errno.ENOSPC: "the disk is full",
    errno.EDQUOT: "your share of the disk is full",
    errno.EFBIG: "the disk takes no file as large as this run needs",
}
_WINDOWS_CODES = {39: errno.ENOSPC, 206: errno.ENAMETOOLONG, 1295: errno.EDQUOT}  # that Python files under others


def problem(path: Path, message: str, remedy: str) -> Problem:
    return Problem(str(path), None, "", message, remedy)


def held(path: Path) -> Problem:
    message = "cannot be replaced, most likely because it is open in a PDF viewer, Excel or CAD"
    return problem(path, message, f"{NOTHING}. Close {path.name} in the program that has it open, and run again")


def read_only(path: Path, other: str) -> Problem:
    """`other` says how to write somewhere else, here and below."""
    return problem(path, "is read-only", f"{NOTHING}. Clear its read-only mark, or {other}")


def of_name(path: Path, other: str) -> Problem | None:
    """Windows would take such a name for a device, change it or refuse it."""
    for part in path.parts[bool(path.anchor) :] if disk.WINDOWS else ():
        if part != ".." and not disk.is_windows_name(part):
            rule = 'A name cannot be that of a device, as CON or NUL, end in a dot or space, or hold : * ? " < > |'
            return problem(path, f"Windows does not allow the name `{part}`", f"{rule}, so {other}")
    return None


def paths_of(error: OSError) -> list[Path]:
    return [Path(name) for name in (error.filename, error.filename2) if isinstance(name, str | Path)]


def is_of_a_held_file(error: OSError, path: Path) -> bool:
    denied = error.errno in (errno.EACCES, errno.EPERM, errno.EBUSY)
    return denied and path in paths_of(error) and os.path.isfile(path) and os.access(path.parent, os.W_OK)


def of_system(error: OSError, path: Path, failure: str, other: str) -> Problem:
    """`failure` is said of `path` if no more is known."""
    code = _WINDOWS_CODES.get(getattr(error, "winerror", 0), error.errno)
    longest = max((len(os.path.abspath(each)) for each in paths_of(error)), default=0)
    if code in _FULL:
        return problem(path, _FULL[code], f"{NOTHING}. Free some space and run again, or {other}")
    if code == errno.ENAMETOOLONG or (disk.WINDOWS and code == errno.ENOENT and longest > disk.LONGEST_PATH):
        return problem(path, "the path is too long", f"{NOTHING}. Shorten it, or {other}")
    return problem(path, f"{failure} ({error.strerror or error})", f"{NOTHING}. {other.capitalize()}")
