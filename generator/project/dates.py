"""Dates in any usual spelling. One that can be read as two days is refused."""

import datetime
import re
from contextlib import suppress

from .problems import BadValue, one_of, quoted

_MONTHS = "january february march april may june july august september october november december"
_WEEKDAY = r"^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? "
_TIME = r"(?:t|,? )[0-9]{1,2}:[0-9]{2}(?::[0-9.]+)?(?: ?[ap]m)?(?: ?(?:z|utc|gmt|[-+][0-9:]{2,5}))?$"
_EXAMPLE = "Type it like 2026-12-01 or December 1, 2026"


def _month(name: str) -> int:
    named = (number for number, each in enumerate(_MONTHS.split(), 1) if len(name) > 2 and each.startswith(name))
    return next(named, 0) or (int(name) if len(name) < 3 else 0)


def _readings(parts: list[str]) -> set[datetime.date]:
    """With the month, the day or the year first. A year of two digits is of this century."""
    first, second, third = parts
    found = set[datetime.date]()
    for year, month, day in ((third, first, second), (third, second, first), (first, second, third)):
        with suppress(ValueError):
            if len(year) in (2, 4) and len(day) < 3:
                found.add(datetime.date(int(year) + 2000 * (len(year) == 2), _month(month), int(day)))
    return found


def read_date(tidied: str, typed: str) -> datetime.date:
    """`tidied` is the `typed` text in lower case and plain signs."""
    plain = re.sub(rf"{_WEEKDAY}|{_TIME}|(?<=[0-9])(?:st|nd|rd|th)\b(?: of)?", "", tidied)
    plain = re.sub(r"^([0-9]{4})([0-9]{2})([0-9]{2})$", r"\1-\2-\3", plain)
    parts = re.findall("[a-z]+|[0-9]+", plain)
    if len(parts) != 3 or re.search(r"[^a-z0-9 ,./-]", plain):
        raise BadValue(f"{quoted(typed)} is not a date with a day, a month and a year", _EXAMPLE)
    days = sorted(_readings(parts))
    if not days:
        raise BadValue(f"{quoted(typed)} is not a day of the calendar", _EXAMPLE)
    if days[1:]:
        spelt = (f"{_MONTHS.split()[day.month - 1].title()} {day.day}, {day.year}" for day in days)
        remedy = f"Put the whole year first, as in {days[0]}, or type one of those"
        raise BadValue(f"{quoted(typed)} is ambiguous: it may be {one_of(spelt)}", remedy)
    return days[0]
