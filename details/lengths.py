"""Lengths, stations, elevations and angles as they are written on plans. A length is a float, in inches."""

import math
import re
from fractions import Fraction

FOOT = 12.0
EIGHTH = 0.125
_SLACK = 1e-6  # keeps 2.9999999 from rounding down to 2
_LONGEST_WRITTEN = 60  # characters; far more digits would overflow a float
_WRITTEN = re.compile(r"""(?<![\d./])(?:(\d+)'-)?(?:(\d+)(?![\d/]))? ?(\d+/[1-9]\d*)?\"""")


def round_to(value: float, step: float) -> float:
    """The nearest multiple of `step`. Halves go up, so that a shift by whole steps never changes a difference."""
    return math.floor(value / step + 0.5 + _SLACK) * step


def round_up(value: float, step: float = 1.0) -> float:
    return math.ceil(value / step - _SLACK) * step


def round_down(value: float, step: float = 1.0) -> float:
    return math.floor(value / step + _SLACK) * step


def spaces(length: float, greatest: float) -> int:
    """The fewest equal spaces, one at least, that divide `length` with none over `greatest`."""
    return max(1, math.ceil(length / greatest - _SLACK))


def inches(length: float, step: float = EIGHTH) -> str:
    """`13 1/2"`: for thicknesses, diameters and spacings, which are not given in feet."""
    rounded = round_to(abs(length), step)
    whole, part = divmod(Fraction(rounded).limit_denominator(64), 1)
    text = f"{whole} {part}" if whole and part else str(part or whole)
    return f'{"-" if length < 0 and rounded else ""}{text}"'


def feet_inches(length: float, step: float = EIGHTH) -> str:
    """`12'-6 1/2"`, or inches alone under a foot."""
    feet, rest = divmod(round_to(abs(length), step), FOOT)
    if not feet:
        return inches(length, step)
    zero = "0 " if 0 < rest < 1 else ""
    return f"{'-' if length < 0 else ''}{feet:.0f}'-{zero}{inches(rest, step)}"


def find_lengths(text: str) -> list[float]:
    """Every length written in `text` in the form of `feet_inches` or `inches`."""
    found = [match.groups() for match in _WRITTEN.finditer(text) if len(match[0]) <= _LONGEST_WRITTEN]
    return [
        FOOT * int(feet or 0) + int(whole or 0) + float(Fraction(part or 0))
        for feet, whole, part in found
        if whole or part
    ]


def station(length: float) -> str:
    """`101+25.00`."""
    hundreds, rest = divmod(round(abs(length) / FOOT * 100), 10_000)
    return f"{'-' if length < 0 else ''}{hundreds}+{rest / 100:05.2f}"


def elevation(height: float) -> str:
    """`993.29`, in feet."""
    return f"{height / FOOT:.2f}"


def angle(degrees: float) -> str:
    """`30°00'00"`, without its sign."""
    minutes, seconds = divmod(round(abs(degrees) * 3600), 60)
    return f"{minutes // 60}°{minutes % 60:02d}'{seconds:02d}\""


def bearing(azimuth: float) -> str:
    """`N 35°10'00" E`, from degrees clockwise of north."""
    turned = (azimuth + 180) % 360 - 180
    north = abs(turned) <= 90
    return f"{'N' if north else 'S'} {angle(turned if north else 180 - abs(turned))} {'E' if turned >= 0 else 'W'}"
