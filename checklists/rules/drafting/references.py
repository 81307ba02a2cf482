"""What sends a reader somewhere: section and detail marks, sheet numbers and scales."""

import math
import re
from collections.abc import Iterator
from typing import NamedTuple

from ...reading import notation
from ...reading.abutments import Abutment
from ...reading.sheets import Sheet
from ...reading.views import Place, View
from ..rule import Fault, Unreadable, Verdict, fault, flag

_SECTION = re.compile(r"(?:APPROACH SLAB )?SECTION (\w)(?: ?- ?\1)?\b.*")
_REFERENCE = re.compile(r"\bsheets? (?:no\.? )?(\d+[A-Z]?)\b", re.IGNORECASE)
# Words that name the subject of a reference, and are also in a title on the sheet that holds it.
_SUBJECTS = (
    r"HINGE|SUPPORT|(?:LEFT |RIGHT )?\bWING|SECTION|SCHEDULE|QUANTIT|SEAT|BACKFILL|GIRDER END|BEAM END|\bPILE|HAUNCH"
    r"|RUB PLATE|ANCHOR BOLT|BACKWALL|(?<!UNDER THE )EXTENSION|CORNER"
)


class _Reference(NamedTuple):
    clause: str  # the words that lead up to it
    number: str
    place: Place
    view: View | None


def _section_marks(abutment: Abutment) -> tuple[str, Place]:
    """Returns what they lead to, and where the first is."""
    sections = {
        (found[1], sheet.number): view
        for sheet in abutment.plan_set
        for view in abutment.views_on(sheet)
        if (found := _SECTION.fullmatch(view.title))
    }
    marks = {
        (mark.values.get("SECTION", "").upper(), mark.values.get("SHEET", "")): (view, mark.at)
        for view in abutment.viewports
        for mark in view.symbols("SECTION_MARK")
    }
    if not marks and not sections:
        raise Fault("The sheets have no section and no section mark.", abutment.place)
    faults = [
        fault(view, f"a mark sends section {letter} to sheet {number}, which does not hold it", at)
        for (letter, number), (view, at) in marks.items()
        if (letter, number) not in sections
    ]
    letters = {letter for letter, _ in marks}
    faults += [fault(view, "no mark shows where it is cut") for key, view in sections.items() if key[0] not in letters]
    flag(*faults)
    view, at = next(iter(marks.values()))
    found = ", ".join(f"{letter} on sheet {number}" for letter, number in sorted(sections))
    return found, view.at(at)


def _detail_marks(abutment: Abutment) -> str:
    """Returns what they lead to: nothing, where the sheets number no detail."""
    details, faults = dict[tuple[str, str], View](), list[Fault]()
    for sheet in abutment.plan_set:
        for view in abutment.views_on(sheet):
            for label in view.symbols("DETAIL_NUMBER"):
                name = label.values.get("DETAIL", "").upper()
                if (first := details.setdefault((name, sheet.number), view)).title != view.title:
                    faults.append(fault(view, f"{first.title} is also detail {name} of sheet {sheet.number}"))
    marked: set[str] = set()
    for view in abutment.viewports:
        for mark in view.symbols("DETAIL_MARK"):
            name, number = mark.values.get("DETAIL", "").upper(), mark.values.get("SHEET", "")
            marked.add(name)
            if (name, number) not in details:
                evidence = f"a mark sends detail {name} to sheet {number}, which does not hold it"
                faults.append(fault(view, f"{evidence} for Abutment {abutment.name}", mark.at))
    faults += [
        fault(view, f"no mark leads to detail {key[0]}") for key, view in details.items() if key[0] not in marked
    ]
    flag(*faults)
    return ", ".join(f"{name} on sheet {number}" for name, number in sorted(details))


def _need_numbers(abutment: Abutment) -> None:
    if not all(sheet.number for sheet in abutment.sheets):
        raise Unreadable("a sheet has no number that abutgen can read")


def marks(abutment: Abutment) -> Verdict:
    """Each mark's letter or number and sheet, against the views on that sheet."""
    _need_numbers(abutment)
    (sections, place), details = _section_marks(abutment), _detail_marks(abutment)
    return Verdict(f"Marks lead to sections {sections}{f'; and details {details}' * bool(details)}.", place)


def _references(abutment: Abutment) -> Iterator[_Reference]:
    texts: list[tuple[str, Place, View | None]] = [(text.words, at, None) for text, at in abutment.notes("sheet")]
    texts += [(t.words, view.at(t.box.centre), view) for view in abutment.viewports for t in view.saying("sheet")]
    for words, place, view in texts:
        pieces = _REFERENCE.split(words)
        for clause, number in zip(pieces[::2], pieces[1::2], strict=False):
            yield _Reference(clause.strip(" ,.;").upper(), number.upper(), place, view)


def _holds(abutment: Abutment, sheet: Sheet, reference: _Reference) -> bool:
    views, here = abutment.views_on(sheet), reference.view
    if here and "MATCH" in reference.clause:
        return any(view.title == here.title and abs(view.part[0] - here.part[0]) == 1 for view in views)
    titles = [view.title for view in views]
    if re.search(r"\b(?:CUT|MARKED|TAKEN)\b", reference.clause) and "SECTION" in reference.clause:
        return any(part.symbols("SECTION_MARK") for title in titles for part in abutment.parts(title))
    if abutment.name in sheet.abutments:
        titles += [" ".join((table.title, "TABLE", *table.header)).upper() for table in sheet.tables]
    subjects = re.findall(f"{_SUBJECTS}|TABLE", reference.clause)
    if not subjects and re.search(r"\bBARS?\b|REINFORC", reference.clause):
        return any(each.layer.startswith("rebar") for view in views for each in view.contents.segments)
    return any(subject in title for subject in subjects or [""] for title in titles)


def sheet_references(abutment: Abutment) -> Verdict:
    """The subject before each sheet number, against the titles of that sheet's views and tables."""
    _need_numbers(abutment)
    references, faults, outside = list(_references(abutment)), list[Fault](), list[_Reference]()
    for each in references:
        sheets = [sheet for sheet in abutment.plan_set if sheet.number.upper() == each.number]
        words = f"'{each.clause.capitalize()} sheet {each.number}'"
        if not sheets and re.search(rf"{_SUBJECTS}|MATCH|\bBARS\b", each.clause):
            faults.append(Fault(f"{words}: the set has no such sheet.", each.place))
        elif not any(sheet.abutments for sheet in sheets):
            outside.append(each)
        elif not any(_holds(abutment, sheet, each) for sheet in sheets):
            faults.append(Fault(f"{words}: that sheet does not show it for Abutment {abutment.name}.", each.place))
    flag(*faults)
    if outside:
        numbers = ", ".join(dict.fromkeys(each.number for each in outside))
        return Verdict(f"Look up sheet {numbers}: it is not among the abutment sheets.", outside[0].place, "manual")
    if not references:
        return Verdict("No note or callout names a sheet.", abutment.place, "n/a")
    numbers = ", ".join(sorted({each.number for each in references}, key=lambda number: number.zfill(8)))
    return Verdict(f"{len(references)} references lead to their subjects, on sheets {numbers}.", references[0].place)


def _scale_faults(view: View, what: str) -> Iterator[Fault]:
    stated = [(line, scale) for line in view.remarks if (scale := notation.scale(line))]
    if not stated and not re.search(r"not to scale|\bN\.?T\.?S\b", " ".join(view.remarks), re.IGNORECASE):
        yield fault(view, "no scale is stated under a title")
    for line, scale in stated:
        if not math.isclose(scale, view.scale, rel_tol=0.002):
            yield fault(view, f"it says {line}, which is 1:{scale:g}, but {what} at 1:{view.scale:.4g}")


def scales(abutment: Abutment) -> Verdict:
    """The scale line under each title against its viewport, within 0.2%."""
    views = [view for view in abutment.viewports if not view.frames[0].flat]
    if not views:
        raise Fault("Its sheets have no viewport.", abutment.place)
    flat = all(sheet.layout == "Model" for sheet in abutment.sheets)
    flag(*(each for view in views for each in _scale_faults(view, "its dimensions are" if flat else "its viewport is")))
    used = ", ".join(f"1:{scale:g}" for scale in sorted({round(view.scale, 2) for view in views}))
    return Verdict(
        f"{len(views)} {'views' if flat else 'viewports'} are at their stated scales: {used}.", views[0].at()
    )
