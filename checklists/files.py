"""Finds and opens DXF files, and says what to do about those that cannot be opened."""

import io
import os
from collections.abc import Iterable
from pathlib import Path, PurePath
from typing import TextIO

from ezdxf.document import Drawing
from ezdxf.filemanagement import dxf_stream_info, read, readfile
from ezdxf.lldxf.tagger import binary_tags_loader
from ezdxf.lldxf.validator import is_dxf_stream

from .findings import DrawingError
from .reading.limits import MOST_BYTES, MOST_FILES, MOST_IN_ALL

_BINARY = b"AutoCAD Binary DXF"
_EXPORT = "Export the sheet from CAD as DXF, and check that file."
_DGN = "In MicroStation, choose File > Save As and the type DXF, with references merged. Then check that file."
_REMEDIES = {
    "DGN": _DGN,
    "DWG": "Open it in CAD, choose Save As and the type DXF, and check that file.",
    "PDF": "A PDF has no layers or dimensions to measure. Export the sheets from CAD as DXF, and check those.",
}
_STARTS = {
    b"%PDF": "PDF",
    b"AC10": "DWG",
    b"\xd0\xcf\x11\xe0": "DGN",
    b"\x08\x09\xfe\x02": "DGN",
    b"\xc8\x09\xfe\x02": "DGN",
}


def _in_folder(folder: Path) -> list[Path]:
    found: list[Path] = []
    others: set[str] = set()
    for parent, folders, names in os.walk(folder):
        folders[:] = [name for name in folders if name.lower() != "reference" and not name.startswith(".")]
        found += [Path(parent, name) for name in names if name.lower().endswith(".dxf") and not name.startswith(".")]
        others |= {name.rpartition(".")[2].upper() for name in names}
        if len(found) > MOST_FILES:
            break
    if not found:
        kind = next((kind for kind in _REMEDIES if kind in others), None)
        message = f"This folder holds no DXF file{f', only {kind}' if kind else ''}."
        raise DrawingError(str(folder), message, _REMEDIES[kind] if kind else "Name the folder that holds the sheets.")
    return sorted(found)


def _size(path: Path) -> int:
    """Of a file that could be a drawing."""
    try:
        if path.exists() and not path.is_file():
            raise DrawingError(str(path), "This is not a file.", "Name the DXF sheets, or their folder.")
        with path.open("rb") as stream:
            start, size = stream.read(4), os.fstat(stream.fileno()).st_size
    except FileNotFoundError:
        raise DrawingError(str(path), "There is no such file or folder.", "Check the path.") from None
    except OSError as error:
        remedy = "Close it in CAD, and check that you may read it."
        raise DrawingError(str(path), f"The file cannot be opened: {error.strerror}.", remedy) from None
    _refuse_others(path, start, size)
    return size


def _refuse_others(path: PurePath, start: bytes, size: int) -> None:
    if not start:
        raise DrawingError(str(path), "The file is empty.", _EXPORT)
    suffix = path.suffix[1:].upper()
    kind = _STARTS.get(start) or (
        suffix if suffix in _REMEDIES and not start.lstrip().startswith((b"0", b"999", b"Auto")) else ""
    )
    if kind and (kind != "DGN" or suffix in ("DGN", "DXF")):  # old Office files start as a DGN does
        raise DrawingError(str(path), f"This is a {kind} file, not DXF.", _REMEDIES[kind])
    if size > MOST_BYTES:
        message = f"The file is {size / 1e6:,.0f} MB, and the limit is {MOST_BYTES / 1e6:.0f} MB."
        raise DrawingError(str(path), message, "Export the abutment sheets alone, one to a file, without the survey.")


def _from_bytes(data: bytes) -> Drawing:
    """As ezdxf reads a file."""
    if data.startswith(_BINARY):
        return Drawing.load(binary_tags_loader(data))

    def stream(encoding: str, errors: str) -> TextIO:
        return io.TextIOWrapper(io.BytesIO(data), encoding, errors)

    if not is_dxf_stream(stream("utf-8", "ignore")):
        raise OSError
    return read(stream(dxf_stream_info(stream("utf-8", "ignore")).encoding, "surrogateescape"))


def _open(path: PurePath, data: bytes | None = None) -> Drawing:
    try:
        return readfile(str(path)) if data is None else _from_bytes(data)
    except OSError:
        raise DrawingError(str(path), "This is not a DXF file.", _EXPORT) from None
    except Exception as error:  # a damaged file raises anything from StopIteration to struct.error
        raise DrawingError(str(path), "The DXF is cut short or damaged.", _EXPORT) from error


def open_drawing(path: Path, data: bytes | None = None) -> Drawing:
    """`data` stands for what the file holds, which is then not touched."""
    if data is None:
        _size(path)
    else:
        _refuse_others(path, data[:4], len(data))
    return _open(path, data)


def find_drawings(paths: Iterable[str | Path]) -> list[Path]:
    """A file that is named twice is listed once."""
    files: dict[str, Path] = {}
    for path in map(Path, paths):
        for file in _in_folder(path) if os.path.isdir(path) else [path]:
            files.setdefault(os.path.realpath(file), file)
        if len(files) > MOST_FILES:
            raise DrawingError(str(path), f"There are more than {MOST_FILES} DXF files.", "Name one bridge's sheets.")
    if (total := sum(map(_size, files.values()))) > MOST_IN_ALL:
        message = f"The files come to {total / 1e6:,.0f} MB, and the limit is {MOST_IN_ALL / 1e6:.0f} MB."
        raise DrawingError(str(next(iter(files.values())).parent), message, "Name one bridge's abutment sheets.")
    return [*files.values()]


def open_drawings(paths: Iterable[str | Path]) -> dict[str, Drawing]:
    """Keyed by path."""
    return {str(file): _open(file) for file in find_drawings(paths)}
