"""The figures that text on plans gives: lengths, spacings, angles, elevations, scales and bar marks."""

import re
from collections.abc import Iterator

from ...details.lengths import FOOT, feet_inches, find_lengths

_NAMES = r"abutments? ((?:[A-Z]|\d)(?:(?:,? and |, | & )(?:[A-Z]|\d))*)\b"
_ANGLE = r"(?<!\d)(\d{1,9}(?:\.\d+)?) ?°(?:[ -]?(\d{1,9})')?(?:[ -]?(\d{1,9}(?:\.\d+)?)\")?"
_FEET_ALONE = re.compile(r"""(?<![\d°./])(\d{1,9}(?:\.\d+)?)'(?:(-\d+(?: \d+/\d+)?)(?![\d"/]| \d+/)|(?![-\d]))""")
_MOST_SPACES = 5000
MARK = r"(?<![A-Z0-9])([A-Z]{2}(?:0[3-9]|1[0148])\d{2,3})\b"


def _in_full(found: re.Match[str]) -> str:
    """`7'`, `2.5'` or `7'-6`, as `find_lengths` reads it."""
    return f'{found[0]}"' if found[2] else feet_inches(float(found[1]) * FOOT)


def length(words: str) -> float | None:
    """What a dimension says that it spans: its total, if it is a run of spaces."""
    found = find_lengths(_FEET_ALONE.sub(_in_full, words.rpartition("=")[2]))
    return found[0] if found else None


def spaces(words: str) -> tuple[int, float | None]:
    """The count and the pitch of `8 spa. @ 12" = 8'-0"`. Equal spaces have no pitch; any other text is one space."""
    found = re.search(r"(\d+) (?:eq(?:ual|\.)? )?spa\w*\.?(?: ?(?:@|at) ([^=]+))?", words, re.IGNORECASE)
    if not found:
        return 1, None
    return min(max(int(found[1][:9]), 1), _MOST_SPACES), length(found[2] or "")


def angle(words: str) -> float | None:
    found = re.search(_ANGLE, words)
    return sum(float(part or 0) / 60**i for i, part in enumerate(found.groups())) if found else None


def azimuth(words: str) -> float | None:
    """Of a bearing, in degrees clockwise of north."""
    found = re.search(rf"\b([NS]) ?({_ANGLE}) ?([EW])\b", words.upper())
    if not found:
        return None
    turned = angle(found[2]) or 0.0
    turned = turned if found[1] == "N" else 180 - turned
    return turned if found[6] == "E" else -turned


def number(words: str) -> float | None:
    found = re.search(r"-?\d+(?:\.\d+)?", words.replace(",", ""))
    return float(found[0]) if found else None


def elevation(words: str) -> float | None:
    """In inches."""
    found = re.search(r"\bel(?:ev)?\.? ?(-?\d+\.\d+)", words, re.IGNORECASE)
    return float(found[1]) * FOOT if found else None


def station(words: str) -> str | None:
    found = re.search(r"-?\d+\+\d\d(?:\.\d+)?", words)
    return found[0] if found else None


def scale(words: str) -> float | None:
    """How many times smaller than life: 32 for `Scale: 3/8" = 1'-0"`."""
    found = find_lengths(words) if re.match(r"scale\b.*=", words, re.IGNORECASE) else []
    return found[1] / found[0] if len(found) > 1 and found[0] else None


def abutments(words: str, *, alone: bool = False) -> tuple[str, ...]:
    """The names in `Abutments A and B`. With `alone`, only if the text says nothing else."""
    found = re.fullmatch(rf"{_NAMES}(?: only)?\.?", words, re.I) if alone else re.search(rf"\b{_NAMES}", words, re.I)
    return tuple(re.findall(r"\b\w\b", found[1].upper())) if found else ()


def marks(words: str) -> Iterator[tuple[str, int]]:
    """Each bar mark, with its count: zero where it has none."""
    for count, mark in re.findall(rf"(?:(?<![\w/])(\d{{1,9}}) ?- ?)?{MARK}", words.upper()):
        yield mark, int(count or 0)
