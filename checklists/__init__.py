"""The manual's checklists, judged from DXF files alone."""

from collections.abc import Iterable, Mapping
from pathlib import Path

from ezdxf.document import Drawing

from .files import open_drawings
from .findings import DrawingError, Finding, Report
from .review import review

__all__ = ["DrawingError", "Finding", "Report", "check", "check_documents"]


def check(paths: Iterable[str | Path], layers: Mapping[str, str] | None = None) -> Report:
    """Checks DXF files and folders of them, leaving out `reference/` and hidden folders.

    `layers` maps keys of the profile's `drafting.layers` to an office's own names. Raises DrawingError.
    """
    return check_documents(open_drawings(paths), layers)


def check_documents(documents: Mapping[str, Drawing], layers: Mapping[str, str] | None = None) -> Report:
    """As `check`, for documents in memory, keyed by file name. They are not changed."""
    return review(documents, layers)
