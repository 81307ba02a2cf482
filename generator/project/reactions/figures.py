"""Numbers as spreadsheets save them, with a decimal point or a decimal comma."""

import re
from collections.abc import Iterable
from typing import NamedTuple

from .. import notation
from ..problems import BadValue, quoted

_FIGURE = re.compile(
    r"'?(?P<sign>[-+(]?) ?(?P<digits>[0-9](?:[0-9.,]|[ '](?=[0-9]{3}))*|[.,][0-9]+)(?P<power>e[-+]?[0-9]{1,2})?"
    r"(?P<after>[-)]?) ?(?P<unit>(?:k|kips?|lb[sf]?|pounds|tons?|kn|n|kg|t)\b\.?)?"
)
_EITHER = r"[1-9][0-9]{0,2}[.,][0-9]{3}"


class Figure(NamedTuple):
    value: float
    step: float  # of its last digit
    unit: str


def is_figure(text: str) -> bool:
    return bool(_FIGURE.fullmatch(notation.tidy(text)))


def names_force(text: str) -> bool:
    return bool(re.search(r"(?i)[0-9] ?(?:k|kips?|lbs?|tons?|kn)\b", text))


def may_be_force(text: str) -> bool:
    """However badly it is typed."""
    return names_force(text) or bool(re.match(r"(?i)=|(?:\W{0,2}|(?:about|approx|say|est)\S* ?)\d", text))


def _mark(digits: str) -> str:
    """The decimal mark that these digits show to be in use, if they show it."""
    marks = re.findall("[.,]", digits)
    if not marks or re.fullmatch(_EITHER, digits):
        return ""
    return marks[-1] if marks.count(marks[-1]) == 1 else ",."[marks[-1] == ","]


def decimal_marks(texts: Iterable[str]) -> set[str]:
    found = (_FIGURE.fullmatch(notation.tidy(text)) for text in texts)
    return {_mark(each["digits"]) for each in found if each} - {""}


def figure(text: str, marks: set[str], unit: str) -> Figure:
    """Raises BadValue. What `1,234` is follows from `marks`, the decimal marks of the table's other figures.

    Failing those it follows from the `unit` over the figure, since nobody gives a reaction to a thousandth of a pound.
    """
    if text.startswith("="):
        raise BadValue("the formula has no saved value", "Open the file in Excel and save it, or type the number")
    unreadable = BadValue(f"{quoted(text)} is not a force", "Type a number, like 120.5, or 0 if there is no load")
    if not (found := _FIGURE.fullmatch(notation.tidy(text))):
        raise unreadable
    digits = found["digits"]
    mark = _mark(digits) or ("," if marks == {","} else ".")
    in_pounds = not marks and (found["unit"] or unit).startswith(("lb", "pound"))
    if re.fullmatch(_EITHER, digits) and ("." if in_pounds else ",") in digits and len(marks) != 1:
        readings = f"{re.sub('[.,]', '', digits)} or {digits.replace(',', '.')}"
        raise BadValue(f"{quoted(text)} may be {readings}", "Type the one that is meant")
    whole, _, part = digits.partition(mark)
    if not re.fullmatch(r"[0-9]{0,15}|[0-9]{1,3}(?:[., '][0-9]{3}){1,4}", whole) or not re.fullmatch("[0-9]*", part):
        raise unreadable
    power = found["power"] or ""
    value = float(f"{re.sub('[^0-9]', '', whole)}.{part}0{power}")
    negative = value and (found["sign"] in ("-", "(") or found["after"])
    return Figure(-value if negative else value, float(f"1{power}") * 0.1 ** len(part), found["unit"] or "")
