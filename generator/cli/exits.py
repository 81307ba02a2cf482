"""How a command ends: its exit code, and what it says when it cannot go on."""

import errno
import io
import logging
import os
import re
import sys
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from enum import IntEnum
from typing import Any, TextIO, cast

import click
from rich.console import Console

from ..project import InputError, Problem
from ..reports.results import json_bytes

_CONTROL = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069]")  # what a terminal would obey
_STOPPED = "Stopped by Ctrl-C. Nothing is half written: an output folder has all its earlier files, or all the new."


class Exit(IntEnum):
    PASSED = 0
    FAILED = 1  # a design check or a checklist item
    BAD_INPUT = 2
    FAULT = 3  # of abutgen's own
    STOPPED = 130  # by Ctrl-C, as shells have it


class _Console(Console):
    def print(self, *objects: Any, **options: Any) -> None:
        shown = (_CONTROL.sub(" ", each) if isinstance(each, str) else each for each in objects)
        try:
            super().print(*shown, **options)
        except OSError as error:  # the run's own files matter more than its summary
            if (problem := _abandon(cast(TextIO, self.file), error)) and self.file is not sys.stderr:
                _say(str(problem))

    def on_broken_pipe(self) -> None:
        raise BrokenPipeError(errno.EPIPE, "")  # rich would exit with 1, which here means a failed check


class _Notices(logging.Handler):
    def emit(self, record: logging.LogRecord) -> None:
        _say(record.getMessage())


def _abandon(stream: TextIO, error: OSError) -> Problem | None:
    """Drops all that is still to be printed there. It is no problem that a reader, such as `more`, has had enough."""
    with suppress(OSError), open(os.devnull, "wb") as nowhere:
        os.dup2(nowhere.fileno(), stream.fileno())
    if error.errno in (errno.EPIPE, errno.EINVAL):  # the second is how Windows says it
        return None
    message = f"what abutgen printed is cut short ({error.strerror})"
    return Problem("standard output", None, "", message, "Free some space, or send it somewhere else")


def console(*, errors: bool = False) -> Console:
    """Prints users' text as it is, whatever characters the terminal lacks."""
    stream = sys.stderr if errors else sys.stdout
    if isinstance(stream, io.TextIOWrapper) and stream.errors != "replace":
        stream.reconfigure(errors="replace")
    return _Console(file=stream, markup=False, highlight=False, emoji=False)


def _say(text: str) -> None:
    console(errors=True).print(text, soft_wrap=True)


def print_json(data: Any) -> None:
    try:
        click.echo(json_bytes(data), nl=False)
    except OSError as error:
        if problem := _abandon(sys.stdout, error):
            _say(str(problem))
            sys.exit(Exit.BAD_INPUT)


def explain(error: Exception, *, as_json: bool = False) -> Exit:
    """Says what went wrong on standard error; with `as_json`, bad input is also listed on standard output."""
    if isinstance(error, InputError):
        _say(str(error))
        if as_json:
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
