"""Finds and opens DXF files, and says what to do about those that cannot be opened."""

import os
from collections.abc import Iterable
from pathlib import Path

from ezdxf.document import Drawing
from ezdxf.filemanagement import readfile

from .findings import DrawingError

_EXPORT = "Export the sheet from CAD as DXF, and check that file."
_OTHER_FORMATS = {b"%PDF": "PDF", b"AC10": "DWG", b"\xd0\xcf\x11\xe0": "DGN or Office"}


def _in_folder(folder: Path) -> list[Path]:
    found: list[Path] = []
    for parent, folders, names in os.walk(folder):
        folders[:] = [name for name in folders if name.lower() != "reference" and not name.startswith(".")]
        found += [Path(parent, name) for name in names if name.lower().endswith(".dxf") and not name.startswith(".")]
    if not found:
        raise DrawingError(str(folder), "This folder holds no DXF file.", "Name the folder that holds the sheets.")
    return sorted(found)


def _open(path: Path) -> Drawing:
    try:
        with path.open("rb") as stream:
            start = stream.read(4)
    except FileNotFoundError:
        raise DrawingError(str(path), "There is no such file or folder.", "Check the path.") from None
    except OSError as error:
        remedy = "Close it in CAD, and check that you may read it."
        raise DrawingError(str(path), f"The file cannot be opened: {error.strerror}.", remedy) from None
    if not start:
        raise DrawingError(str(path), "The file is empty.", _EXPORT)
    if start in _OTHER_FORMATS:
        raise DrawingError(str(path), f"This is a {_OTHER_FORMATS[start]} file, not DXF.", _EXPORT)
    try:
        return readfile(path)
    except OSError:
        raise DrawingError(str(path), "This is not a DXF file.", _EXPORT) from None
    except Exception as error:  # a damaged file raises anything from StopIteration to struct.error
        raise DrawingError(str(path), "The DXF is cut short or damaged.", _EXPORT) from error


def open_drawings(paths: Iterable[str | Path]) -> dict[str, Drawing]:
    """Keyed by path. A file that is named twice is read once."""
    files: dict[str, Path] = {}
    for path in map(Path, paths):
        for file in _in_folder(path) if os.path.isdir(path) else [path]:
            files.setdefault(os.path.realpath(file), file)
    return {str(file): _open(file) for file in files.values()}
