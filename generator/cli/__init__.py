"""The command line."""

from .commands import main
from .process import run_once

__all__ = ["main", "program"]


def program() -> None:
    """The `abutgen` command."""
    run_once(main)
