"""How a command ends: its exit code, and what it says when it cannot go on."""

import io
import os
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from enum import IntEnum
from typing import Any

import click
from rich.console import Console

from ..project import InputError
from ..reports.results import json_bytes


class Exit(IntEnum):
    PASSED = 0
    FAILED = 1  # a design check or a checklist item
    BAD_INPUT = 2
    FAULT = 3  # of abutgen's own


def console(*, errors: bool = False) -> Console:
    """Prints users' text as it is, whatever characters the terminal lacks."""
    stream = sys.stderr if errors else sys.stdout
    if isinstance(stream, io.TextIOWrapper):
        stream.reconfigure(errors="replace")
    return Console(file=stream, markup=False, highlight=False, emoji=False)


def print_json(data: Any) -> None:
    click.echo(json_bytes(data), nl=False)


def explain(error: Exception, *, as_json: bool = False) -> Exit:
    """Says what went wrong on standard error; with `as_json`, bad input is also listed on standard output."""
    if isinstance(error, InputError):
        console(errors=True).print(str(error), soft_wrap=True)
        if as_json:
            print_json({"format": 1, "errors": [problem.as_json() for problem in error.problems]})
        return Exit.BAD_INPUT
    if os.environ.get("ABUTGEN_DEBUG"):
        raise error
    console(errors=True).print(
        f"abutgen stopped on a fault of its own ({type(error).__name__}: {error}). Your files are unchanged. "
        "Please report it with the input file; set ABUTGEN_DEBUG=1 for the details.",
        soft_wrap=True,
    )
    return Exit.FAULT


@contextmanager
def explained(*, as_json: bool = False) -> Iterator[None]:
    try:
        yield
    except Exception as error:
        sys.exit(explain(error, as_json=as_json))
