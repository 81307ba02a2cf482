"""Prints to a terminal, a pipe or a file, whatever it lacks and even if it fails."""

import errno
import io
import os
import re
import sys
from contextlib import suppress
from typing import Any, TextIO, cast

import click
from rich.console import Console

from ..project import InputError, Problem
from ..reports.json_text import json_bytes

_CONTROL = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069]")  # what a terminal would obey


class _Console(Console):
    def print(self, *objects: Any, **options: Any) -> None:
        shown = (_CONTROL.sub(" ", each) if isinstance(each, str) else each for each in objects)
        try:
            super().print(*shown, **options)
        except OSError as error:  # the run's own files matter more than its summary
            if (problem := _abandon(cast(TextIO, self.file), error)) and self.file is not sys.stderr:
                say(str(problem))

    def on_broken_pipe(self) -> None:
        raise BrokenPipeError(errno.EPIPE, "")  # rich would exit with 1, which here means a failed check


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


def say(text: str) -> None:
    console(errors=True).print(text, soft_wrap=True)


def print_json(data: Any) -> None:
    try:
        click.echo(json_bytes(data), nl=False)
    except OSError as error:
        if problem := _abandon(sys.stdout, error):
            raise InputError(problem) from None
