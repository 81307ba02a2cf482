"""Reads a set of documents and runs the lists that apply to each abutment in it."""

import re
from collections.abc import Iterator, Mapping

from ezdxf.document import Drawing

from .findings import DrawingError, Finding, Report
from .reading.abutments import Abutment, abutments_of
from .reading.layers import Layers
from .reading.sheets import Sheet, read_sheets
from .rules import DRAFTING, TYPE_LISTS


def _sheets(documents: Mapping[str, Drawing], layers: Layers) -> list[Sheet]:
    """In the order of their numbers."""
    sheets: list[Sheet] = []
    for path, document in documents.items():
        try:
            sheets += read_sheets(re.split(r"[\\/]", path)[-1], document, layers)
        except Exception as error:  # ezdxf loads entities that lack or garble their own data
            message = "The DXF holds entities that cannot be read."
            raise DrawingError(path, message, "Audit the drawing in CAD, and export it again.") from error
    return sorted(sheets, key=lambda sheet: (not sheet.number, sheet.number.zfill(8), sheet.name))


def _findings(abutment: Abutment) -> Iterator[Finding]:
    checklist = next((each for each in TYPE_LISTS if each.applies(abutment)), None)
    if checklist:
        yield from checklist.run(abutment)
    else:
        requirement = "The abutment meets the manual's checklist for its type."
        evidence = "Its views show no type that abutgen has a list for. Go through the manual's checklist by eye."
        sheet, (x, y) = abutment.place
        yield Finding("type", abutment.name, "manual", requirement, evidence, sheet, (round(x, 2), round(y, 2)))
    yield from DRAFTING.run(abutment)


def review(documents: Mapping[str, Drawing], layers: Mapping[str, str] | None) -> Report:
    if not documents:
        raise DrawingError("drawings", "There is nothing to check.", "Name the DXF sheets, or their folder.")
    abutments = abutments_of(_sheets(documents, Layers(layers)))
    files = next(iter(documents)) + (f" and {len(documents) - 1} more" if len(documents) > 1 else "")
    if not abutments:
        remedy = "Check sheets whose paper-space layout has a TITLE_BLOCK with a title such as ABUTMENT A."
        raise DrawingError(files, "No title block names an abutment.", remedy)
    if not any(checklist.applies(abutment) for abutment in abutments for checklist in TYPE_LISTS):
        remedy = "Check the whole set of sheets together. If its layers were renamed, give their new names."
        raise DrawingError(files, "No view shows an abutment of a type that abutgen has a list for.", remedy)
    return Report(tuple(finding for abutment in abutments for finding in _findings(abutment)))
