"""Reads a set of documents and runs the lists that apply to each abutment in it."""

import re
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

from ezdxf.document import Drawing

from .findings import DrawingError, Finding, Report
from .reading.abutments import Abutment, abutments_of
from .reading.layers import LayerNames, Layers
from .reading.limits import TooLarge
from .reading.sheets import Sheet, read_sheets
from .rules import DRAFTING, LISTS, TYPE_LISTS
from .rules.rule import Checklist, Verdict, finding

UNNAMED = "?"  # an abutment that neither the titles nor the user names
_ONE_OF_THE_LISTS = f"one of {', '.join(LISTS)}"


def read_set(documents: Mapping[str, Drawing], layers: LayerNames | None) -> list[tuple[Sheet, Drawing]]:
    """In the order of their numbers. A sheet is known by its file's name, or by its path if two share a name."""
    if not documents:
        raise DrawingError("drawings", "There is nothing to check.", "Name the DXF sheets, or their folder.")
    names, keys = {path: re.split(r"[\\/]", path)[-1] for path in documents}, Layers(layers)
    uses, found = Counter(names.values()), list[tuple[Sheet, Drawing]]()
    for path, document in documents.items():
        try:
            sheets = read_sheets(path if uses[names[path]] > 1 else names[path], document, keys)
        except TooLarge as error:
            raise DrawingError(path, error.message, error.remedy) from None
        except Exception as error:  # ezdxf loads entities that lack or garble their own data
            message = "The DXF holds entities that cannot be read."
            raise DrawingError(path, message, "Audit the drawing in CAD, and export it again.") from error
        if not sheets:
            remedy = "Export the sheet again with its layers on and its references merged, or leave the file out."
            raise DrawingError(path, "The drawing is empty.", remedy)
        found += ((sheet, document) for sheet in sheets)
    return sorted(found, key=lambda pair: (not pair[0].number, pair[0].number.zfill(8), pair[0].name))


def _type_of(abutment: Abutment) -> Checklist | None:
    return next((each for each in TYPE_LISTS if each.applies(abutment)), None)


def _findings(abutment: Abutment, checklist: Checklist | None) -> Iterator[Finding]:
    if checklist is None:
        evidence = "Its views show no type that abutgen has a list for. Name one with --list, or check it by eye."
        requirement = "The abutment meets the manual's checklist for its type."
        yield finding("type", abutment, requirement, Verdict(evidence, abutment.place, "manual"))
    elif checklist is not DRAFTING:
        yield from checklist.run(abutment)
    yield from DRAFTING.run(abutment)


def _abutments(sheets: Sequence[Sheet], files: str, checklist: str | None, name: str) -> list[Abutment]:
    """Beside titled sheets, a file with only a model and no title is a reference, and is not judged."""
    if any(sheet.abutments for sheet in sheets):
        sheets = [sheet for sheet in sheets if sheet.title or sheet.layout != "Model"]
    titled = abutments_of(sheets)
    if not name and (titled or not checklist):
        if not titled:
            remedy = f"Say what the sheets are, with --abutment A and with --list and {_ONE_OF_THE_LISTS}."
            raise DrawingError(files, "No title block names an abutment.", remedy)
        return titled
    name = name or UNNAMED
    if found := [each for each in abutments_of([replace(sheet, given=name) for sheet in sheets]) if each.name == name]:
        return found
    names = " and ".join(each.name for each in titled)
    remedy = f"The titles name {names}. Give one of those, or leave --abutment out."
    raise DrawingError(files, f"No sheet is of Abutment {name}.", remedy)


def review(sheets: Sequence[Sheet], checklist: str | None = None, abutment: str | None = None) -> Report:
    files = sheets[0].name + (f" and {len(sheets) - 1} more" if len(sheets) > 1 else "")
    if checklist and checklist.lower() not in LISTS:
        raise DrawingError(checklist, "There is no such list.", f"Name {_ONE_OF_THE_LISTS}.")
    name = re.sub(r"^ABUT(?:MENT|\.)? +", "", (abutment or "").strip().upper())
    lists = {
        each: LISTS[checklist.lower()] if checklist else _type_of(each)
        for each in _abutments(sheets, files, checklist, name)
    }
    if not name and not any(lists.values()):
        remedy = (
            "Check the whole set of sheets together. If its layers were renamed, give their new names with --layers. "
            f"Or give --list and {_ONE_OF_THE_LISTS}."
        )
        raise DrawingError(files, "No view shows an abutment of a type that abutgen has a list for.", remedy)
    return Report(tuple(each for end, own in lists.items() for each in _findings(end, own)))
