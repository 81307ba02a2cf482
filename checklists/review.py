"""Reads a set of documents and runs the lists that apply to each abutment in it."""

import re
from collections import Counter
from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from dataclasses import replace
from functools import partial

from ezdxf.document import Drawing

from .findings import DrawingError, Finding, Report
from .reading.abutments import Abutment, abutments_of
from .reading.layers import LayerNames, Layers, SharedLayer
from .reading.limits import TooLarge
from .reading.office import BORDER, Office
from .reading.sheets import Sheet, read_sheets
from .rules import DRAFTING, LISTS, TYPE_LISTS
from .rules.drafting.text import no_collisions
from .rules.rule import Checklist, Unreadable, Verdict, finding

UNNAMED = "?"  # an abutment that neither the titles nor the user names
_ONE_OF_THE_LISTS = f"one of {', '.join(LISTS)}"


def known_as(paths: Collection[str]) -> dict[str, str]:
    """A sheet is known by its file's name, or by its path if two share a name."""
    if not paths:
        raise DrawingError("drawings", "There is nothing to check.", "Name the DXF sheets, or their folder.")
    names = {path: re.split(r"[\\/]", path)[-1] for path in paths}
    uses = Counter(names.values())
    return {path: path if uses[name] > 1 else name for path, name in names.items()}


def read_document(path: str, name: str, document: Drawing, layers: Layers) -> list[Sheet]:
    try:
        sheets = read_sheets(name, document, layers)
    except TooLarge as error:
        raise DrawingError(path, error.message, error.remedy) from None
    except Exception as error:  # ezdxf loads entities that lack or garble their own data
        message = "The DXF holds entities that cannot be read."
        raise DrawingError(path, message, "Audit the drawing in CAD, and export it again.") from error
    if not sheets:
        remedy = "Export the sheet again with its layers on and its references merged, or leave the file out."
        raise DrawingError(path, "The drawing is empty.", remedy)
    return sheets


def in_order(sheet: Sheet) -> tuple[bool, str, str]:
    """The key that sorts a set by its sheet numbers."""
    return not sheet.number, sheet.number.zfill(8), sheet.name


def read_set(documents: Mapping[str, Drawing], layers: LayerNames | None, office: Office | None = None) -> list[Sheet]:
    names, keys = known_as(documents), Layers(layers, office)
    found = (sheet for path, each in documents.items() for sheet in read_document(path, names[path], each, keys))
    return sorted(found, key=in_order)


def _type_of(abutment: Abutment) -> Checklist | SharedLayer | None:
    """Or why its type cannot be seen."""
    try:
        return next((each for each in TYPE_LISTS if each.applies(abutment)), None)
    except SharedLayer as reason:
        return reason


def _if_readable(rule: Callable[[Abutment], Verdict], abutment: Abutment) -> Verdict:
    """An office's levels or font may leave a rule unable to judge."""
    try:
        verdict = rule(abutment)
    except SharedLayer as reason:
        raise Unreadable(reason) from None
    if rule is no_collisions and (font := abutment.sheets[0].office.unmeasured):
        raise Unreadable(f"the font {font} was not measured, and its text may be wider than the profile says")
    return verdict


def _run(checklist: Checklist, abutment: Abutment) -> Iterator[Finding]:
    items = tuple(replace(item, rule=partial(_if_readable, item.rule)) for item in checklist.items)
    return replace(checklist, items=items).run(abutment)


def _findings(abutment: Abutment, checklist: Checklist | SharedLayer | None) -> Iterator[Finding]:
    if not isinstance(checklist, Checklist):
        why = (
            f"Its type cannot be seen, as {checklist}"
            if checklist
            else "Its views show no type that abutgen has a list for"
        )
        evidence = f"{why}. Name one with --list, or check it by eye."
        requirement = "The abutment meets the manual's checklist for its type."
        yield finding("type", abutment, requirement, Verdict(evidence, abutment.place, "manual"))
    elif checklist is not DRAFTING:
        yield from _run(checklist, abutment)
    yield from _run(DRAFTING, abutment)


def _abutments(sheets: Sequence[Sheet], files: str, checklist: str | None, name: str) -> list[Abutment]:
    """Beside titled sheets, a file with only a model and no title is a reference, and is not judged."""
    if any(sheet.abutments for sheet in sheets):
        sheets = [sheet for sheet in sheets if sheet.title or sheet.layout != "Model"]
    titled = abutments_of(sheets)
    if not name and (titled or not checklist):
        if not titled:
            remedy = f"Say what the sheets are, with --abutment A and with --list and {_ONE_OF_THE_LISTS}."
            if any(sheet.block(BORDER) for sheet in sheets):
                remedy = "They are in an office's border: give --profile and the profile that they were generated with."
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
