"""Files that another program has open, with the errors that Python on Windows gives for them."""

import errno
import io
import itertools
import os
from contextlib import contextmanager
from pathlib import Path

import pytest
from abutgen.generator.output import disk

_IN_USE = 32, "The process cannot access the file because it is being used by another process"
_DENIED = 5, "Access is denied"


def failure(number, why, *paths):
    error = OSError(number, why[1], str(paths[0]), None, *map(str, paths[1:]))
    error.winerror = why[0]
    return error


class _Locked(io.BytesIO):
    def read(self, *_):
        raise PermissionError(errno.EACCES, "Permission denied")


@contextmanager
def held(*paths, sharing="read", tries=None):
    """None can be renamed, replaced, removed or written, or not for the first so many `tries`.

    With `sharing` as `none`, none can be opened at all; as `range`, each opens and cannot be read.
    """
    replace, unlink, opened, count = os.replace, os.unlink, io.open, itertools.count()

    def is_held(path):
        there = not isinstance(path, int) and Path(path) in paths and os.path.exists(path)
        return there and (tries is None or next(count) < tries)

    def replacing(source, target):
        if why := _IN_USE if is_held(source) else is_held(target) and _DENIED:
            raise failure(errno.EACCES, why, source, target)
        replace(source, target)

    def unlinking(path, **options):
        if is_held(path):
            raise failure(errno.EACCES, _IN_USE, path)
        unlink(path, **options)

    def opening(path, mode="r", *others, **options):
        if (sharing == "read" and mode in ("r", "rb")) or not is_held(path):
            return opened(path, mode, *others, **options)
        if sharing == "range":
            return _Locked()
        raise PermissionError(errno.EACCES, "Permission denied", str(path))  # from the C library, with no winerror

    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(os, "replace", replacing)
        patch.setattr(os, "unlink", unlinking)
        patch.setattr(io, "open", opening)
        patch.setattr(disk, "WINDOWS", True)
        patch.setattr(disk, "_PAUSES", (0, 0, 0))
        yield
