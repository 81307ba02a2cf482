"""How a command ends: its exit code, and what it says when it cannot go on."""

import logging
import os
import sys
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from enum import IntEnum

_STOPPED = "Stopped by Ctrl-C. Nothing is half written: an output folder has all its earlier files, or all the new."


class Exit(IntEnum):
    PASSED = 0
    FAILED = 1  # a design check or a checklist item
    BAD_INPUT = 2
    FAULT = 3  # of abutgen's own
    STOPPED = 130  # by Ctrl-C, as shells have it


class _Notices(logging.Handler):
    def emit(self, record: logging.LogRecord) -> None:
        _say(record.getMessage())


def _say(text: str) -> None:
    from .console import say  # this module is loaded before the helpers start, so it imports nothing slow

    say(text)


def explain(error: Exception, *, as_json: bool = False) -> Exit:
    """Says what went wrong on standard error; with `as_json`, bad input is also listed on standard output."""
    from ..project import InputError
    from .console import print_json

    if isinstance(error, InputError):
        _say(str(error))
        if as_json:
            with suppress(InputError):
                print_json({"format": 1, "errors": [problem.as_json() for problem in error.problems]})
        return Exit.BAD_INPUT
    if os.environ.get("ABUTGEN_DEBUG"):
        raise error
    _say(
        f"abutgen stopped on a fault of its own ({type(error).__name__}: {error}). Your files are unchanged. "
        "Please report it with the input file; set ABUTGEN_DEBUG=1 for the details."
    )
    return Exit.FAULT


@contextmanager
def explained(*, as_json: bool = False) -> Iterator[None]:
    """What the library logs meanwhile goes to standard error."""
    log = logging.getLogger("abutgen")
    log.addHandler(notices := _Notices())
    try:
        yield
    except KeyboardInterrupt:
        _say(_STOPPED)
        sys.exit(Exit.STOPPED)
    except Exception as error:
        sys.exit(explain(error, as_json=as_json))
    finally:
        log.removeHandler(notices)
