"""The manual's checklists, judged from DXF files alone."""

from collections.abc import Iterable, Mapping
from pathlib import Path

from ezdxf.document import Drawing

from .files import open_drawings
from .findings import DrawingError, Finding, Report, SignOff
from .reading.layers import LayerNames
from .reading.office import Office
from .review import read_set, review

__all__ = ["DrawingError", "Finding", "Report", "SignOff", "check", "check_documents"]


def check(
    paths: Iterable[str | Path],
    layers: LayerNames | None = None,
    *,
    checklist: str | None = None,
    abutment: str | None = None,
) -> Report:
    """Checks DXF files and folders of them, leaving out `reference/` and hidden folders. Raises DrawingError.

    `layers` maps abutgen's layers, or keys of the profile's `drafting.layers`, to an office's own names. `checklist`
    and `abutment` say what the sheets are, when their titles do not.
    """
    return check_documents(open_drawings(paths), layers, checklist=checklist, abutment=abutment)


def check_documents(
    documents: Mapping[str, Drawing],
    layers: LayerNames | None = None,
    *,
    checklist: str | None = None,
    abutment: str | None = None,
    office: Office | None = None,
) -> Report:
    """As `check`, for documents in memory, keyed by file name. They are not changed."""
    return review(read_set(documents, layers, office), checklist, abutment)
