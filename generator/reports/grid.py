"""A table as every report takes it."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Table:
    """Plain text. The first column names the row."""

    title: str
    heads: tuple[str, ...]
    rows: tuple[tuple[str, ...], ...]
