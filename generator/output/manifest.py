"""The record of what a run wrote, by which the next run tells its own files from edited ones."""

import hashlib
import json
import os
from collections.abc import Mapping
from pathlib import Path

from . import disk

NAME = ".abutgen-manifest.json"
FORMAT = 1


def digest(data: bytes) -> str:
    return hashlib.sha256(data).hexdigest()


def digest_of(path: Path) -> str | None:
    """None if no file is there."""
    return digest(disk.read(path)) if path.is_file() else None


def encode(digests: Mapping[str, str]) -> bytes:
    return (json.dumps({"format": FORMAT, "sha256": dict(digests)}, indent=1, sort_keys=True) + "\n").encode()


def read(path: Path, folder: Path) -> dict[str, str]:
    """The digests recorded in `path` for files inside `folder`. A missing or damaged record vouches for nothing."""
    try:
        record = json.loads(disk.read(path))
        entries = record["sha256"].items() if record["format"] == FORMAT else ()
    except (FileNotFoundError, IsADirectoryError, ValueError, LookupError, TypeError, AttributeError, RecursionError):
        return {}
    return {name: value for name, value in entries if isinstance(value, str) and stays_inside(folder, name)}


def is_plain_name(name: str) -> bool:
    """Whether `name` is a relative path, with `/` between its parts, that means the same on every system."""
    return name.isprintable() and all(map(disk.is_windows_name, name.split("/")))


def stays_inside(folder: Path, name: str) -> bool:
    """False too if a linked subfolder leads out."""
    return is_plain_name(name) and _real((folder / name).parent).is_relative_to(_real(folder))


def _real(path: Path) -> Path:
    return Path(os.path.realpath(path))  # `resolve` raises at a loop of links
