"""Quantities as engineers type them. Each parser takes text and gives inside units, or raises `BadValue`."""

import datetime
import difflib
import re
import unicodedata
from collections.abc import Mapping
from dataclasses import dataclass
from functools import lru_cache

from ...details.bar_sizes import SIZES, BarCount, BarSize, BarSpacing
from ...details.lengths import FOOT
from ...details.pile_sections import H_PILES, HPile, SquarePile
from ...details.units import UNITS
from .dates import read_date
from .problems import BadValue, one_of, quoted
from .unit_names import unit_name

_LARGEST = 1e12
_LOOKALIKES = str.maketrans(
    dict.fromkeys("‘’′´`ʹʼ", "'")
    | dict.fromkeys("“”„″ʺ", '"')
    | dict.fromkeys("‐‑‒–—−", "-")
    | dict.fromkeys("º˚", "°")
    | dict.fromkeys("⁄∕", "/")
    | dict.fromkeys("\u200b\u2060\ufeff\u00ad", "")
    | {"×": "x", "²": "2", "³": "3", "·": "-", "⋅": "-", "∙": "-"}
    | {chr(code + 0xFEE0): chr(code) for code in range(0x21, 0x7F)}  # full-width
    | {sign: " " + unicodedata.normalize("NFKC", sign).replace("⁄", "/") for sign in "¼½¾⅛⅜⅝⅞⅓⅔"}
)
_FRACTION = r"(?:[0-9]+[ -])?[0-9]+/[0-9]+"
_WHOLE = r"(?:[1-9][0-9]{0,2}(?:(?:,[0-9]{3})+|(?: [0-9]{3})+)|[0-9]+)"
_DECIMAL = rf"(?:{_WHOLE}(?:\.[0-9]*)?|\.[0-9]+)(?:e[-+]?[0-9]+)?"
_AMOUNT = rf"(?:{_FRACTION}|{_DECIMAL})"
_FEET = r"(?:'|ft\.?|feet|foot)"
_INCHES = r'(?:"|ins?\.?|inch|inches)'
_DEGREES = r"(?:°|d|degs?\.?|degrees?)"
_MINUTES = r"(?:'|m|mins?\.?|minutes?)"
_SECONDS = r'(?:"|s|secs?\.?|seconds?)'
_BAR = r"(?:#|no\.?) ?([0-9]{1,2})"
_NOT_FINITE = r"(?<![a-z])(?:nan|inf|infinity)(?![a-z])|∞|#(?:n/a|div/0|value|ref|num|name|ind)"
_METRIC = re.compile(r"[0-9] ?(?:mm|cm|m|km|meters?|metres?|kn|n|kg|[kmg]?pa)\b")


@dataclass(frozen=True)
class Flange:
    width: float
    thickness: float


@dataclass(frozen=True)
class Dowels:
    diameter: float
    spacing: float

    def __str__(self) -> str:
        return f"{self.diameter:g} in @ {self.spacing:g} in"


@dataclass(frozen=True)
class Measure:
    """A kind of quantity that is typed as a number and a unit. Call it to parse."""

    name: str
    example: str
    units: Mapping[str, float]

    def __call__(self, text: str) -> float:
        remedy = f"Type it like {self.example}"
        match = re.fullmatch(rf"([-+]?) ?({_AMOUNT}) ?([^0-9,.].*)?", tidy(text))
        if match:
            sign, amount, unit = match.groups("")
            value = _signed(sign, _amount(amount))
            if not unit and value:
                raise BadValue(f"{quoted(text)} has no unit", remedy)
            if not unit:
                return 0.0
            if (factor := self.units.get(unit_name(unit))) is not None:
                return value * factor
            for other in (each for each in _MEASURES if unit_name(unit) in each.units):
                raise BadValue(f"{quoted(text)} is {other.name}, not {self.name}", remedy)
        raise _unreadable(text, self.name, self.example)


def _units(*names: str) -> dict[str, float]:
    return {name: UNITS[name] for name in names}


_KIP_FT, _LB_FT = UNITS["kip-ft"], UNITS["kip-ft"] / 1000
_length = Measure("a length", "9'-4\", 9.33 ft or 112 in", _units("in", "ft"))
force = Measure("a force", "604 kip, 604 k, 1500 lb or 100 ton", _units("kip", "lb", "ton"))
line_load = Measure(
    "a load along a line",
    "0.65 kip/ft or 650 plf",
    _units("kip/ft", "kip/in") | {"klf": 1 / FOOT, "plf": 0.001 / FOOT, "lb/ft": 0.001 / FOOT, "lb/in": 0.001},
)
moment = Measure(
    "a moment",
    "34.6 kip-ft or 415 kip-in",
    _units("kip-ft", "kip-in")
    | {"ft-kip": _KIP_FT, "in-kip": 1.0, "lb-ft": _LB_FT, "ft-lb": _LB_FT, "lb-in": 0.001, "in-lb": 0.001},
)
stress = Measure(
    "a stress or pressure",
    "50 ksi, 4000 psi, 16 ksf or 250 psf",
    _units("ksi", "psi", "ksf", "psf")
    | {
        "tsf": 2 * UNITS["ksf"],
        "ton/ft2": 2 * UNITS["ksf"],
        "kip/in2": 1.0,
        "lb/in2": UNITS["psi"],
        "kip/ft2": UNITS["ksf"],
        "lb/ft2": UNITS["psf"],
    },
)
unit_weight = Measure(
    "a unit weight", "145 pcf or 0.145 kcf", _units("pcf", "kcf") | {"lb/ft3": UNITS["pcf"], "kip/ft3": UNITS["kcf"]}
)
subgrade_modulus = Measure("a modulus of subgrade", "90 pci", _units("pci") | {"lb/in3": UNITS["pci"]})
grade = Measure("a slope", "-2% or -0.02 ft/ft", {"%": 0.01, "percent": 0.01, "ft/ft": 1.0, "in/ft": 1 / FOOT})
_MEASURES = (_length, force, line_load, moment, stress, unit_weight, grade)


@lru_cache(maxsize=1024)
def tidy(text: str) -> str:
    """Lower case, single spaces, and plain signs for those that a word processor puts in."""
    text = text.strip()
    if len(text) > 1 and text[0] + text[-1] in ("“”", "‘’"):
        text = text[1:-1]
    return " ".join(text.translate(_LOOKALIKES).replace("''", '"').lower().split())


def word(text: str) -> str:
    """`Full Integral` as `full-integral`."""
    return re.sub(r"[ _-]+", "-", tidy(text))


def number(text: str) -> float:
    if match := re.fullmatch(rf"([-+]?) ?({_AMOUNT})", tidy(text)):
        return _signed(match[1], _amount(match[2]))
    if tidy(text).endswith("%"):
        raise BadValue(
            f"{quoted(text)} is a percentage, not a number", "Type the ratio: 0.6 for 60%, or 0.005 for 0.5%"
        )
    raise _unreadable(text, "a number", "4 or 0.6, with no unit")


def count(text: str) -> int:
    if match := re.fullmatch(r"\+?([0-9]{1,9})(?:\.0*)?", tidy(text)):
        return int(match[1])
    raise BadValue(f"{quoted(text)} is not a whole number of zero or more", "Type digits alone, like 5")


def flag(text: str) -> bool:
    if (typed := tidy(text)) in ("true", "yes", "y", "on", "false", "no", "n", "off"):
        return typed in ("true", "yes", "y", "on")
    raise BadValue(f"{quoted(text)} is neither yes nor no", "Type yes or no (true or false will do)")


def length(text: str) -> float:
    match = re.fullmatch(rf"([-+]?) ?({_WHOLE})[ -]?{_FEET},? ?-? ?({_AMOUNT})[ -]?{_INCHES}?", tidy(text))
    if not match:
        return _length(text)
    if (inches := _amount(match[3])) >= FOOT:
        raise BadValue(f"{quoted(text)} has 12 or more inches after its feet", "Type it like 9'-4\" or 112 in")
    return _signed(match[1], FOOT * _amount(match[2]) + inches)


def feet(text: str) -> float:
    """An elevation or a coordinate, which is in feet with or without the unit."""
    if match := re.fullmatch(rf"(?:el(?:ev(?:ation)?)?\.? ?)?([-+]?) ?({_DECIMAL}) ?{_FEET}?", tidy(text)):
        return _signed(match[1], FOOT * _amount(match[2]))
    raise _unreadable(text, "a number of feet", "993.29")


def station(text: str) -> float:
    typed = re.sub(r"^sta(?:tion|\.)? ?", "", tidy(text))
    if match := re.fullmatch(rf"(-?)({_WHOLE}) ?\+ ?([0-9]{{2}}(?:\.[0-9]*)?)", typed):
        return _signed(match[1], FOOT * (100 * _amount(match[2]) + _amount(match[3])))
    if match := re.fullmatch(rf"(-?)({_DECIMAL}) ?{_FEET}", typed):
        return _signed(match[1], FOOT * _amount(match[2]))
    raise _unreadable(text, "a station", "101+25.00, with two digits of feet after the plus")


def angle(text: str) -> float:
    """Degrees. A decimal needs its unit, because surveyors also write 35°10' as 35.10."""
    part = r"([0-9]+(?:\.[0-9]*)?)"
    marked = rf"([-+]?){part}[ -]?{_DEGREES}(?:[ -]*{part} ?{_MINUTES}(?:[ -]*{part} ?{_SECONDS})?)?"
    bare = rf"([-+]?)([0-9]+(?:\.0*)?)(?:[ -]([0-9]{{1,2}})(?:[ -]{part})?)?"
    match = re.fullmatch(marked, tidy(text)) or re.fullmatch(bare, tidy(text))
    if not match:
        raise _unreadable(text, "an angle", "30 deg, 30.5° or 30°30'00\"")
    degrees, minutes, seconds = (_amount(digits) for digits in match.groups("0")[1:])
    if minutes >= 60 or seconds >= 60:
        raise BadValue(f"{quoted(text)} has 60 or more minutes or seconds", "Type it like 30°59'59\"")
    return _signed(match[1], degrees + minutes / 60 + seconds / 3600)


def bearing(text: str) -> float:
    """Degrees clockwise from north, from a quadrant bearing or an azimuth."""
    unreadable = _unreadable(text, "a bearing", "N 35°10'00\" E, up to 90°, or as an azimuth from north like 215.5 deg")
    quadrant = re.fullmatch(r"(n|s|north|south)\.? ?([0-9].*?) ?(e|w|east|west)\.?", tidy(text))
    try:
        degrees = angle(quadrant[2] if quadrant else text)
    except BadValue:
        raise unreadable from None
    if not 0 <= degrees <= (90 if quadrant else 360):
        raise unreadable
    if quadrant:
        from_north = degrees if quadrant[1].startswith("n") else 180 - degrees
        degrees = from_north if quadrant[3].startswith("e") else -from_north
    return degrees % 360


def skew(text: str) -> float:
    """Degrees: positive when the left end is further up-station."""
    remedy = "Name the end that is further up-station, like 30 deg left-ahead or 30 deg right-ahead"
    if tidy(text) in ("none", "square"):
        return 0.0
    sided = re.fullmatch(r"(.*?),? ?(left|lt|right|rt)\.?[ _-]*(?:hand[ _-]*)?(?:ahead|forward)", tidy(text))
    sided = sided or re.fullmatch(r"(.*?),? ?(?<![a-z])([lr])\.?(?:a|h\.?f)\.?", tidy(text))
    try:
        degrees = angle(sided[1] if sided else text)
    except BadValue:
        cause = _cause(text) or "is not an angle followed by left-ahead or right-ahead"
        raise BadValue(f"{quoted(text)} {cause}", remedy) from None
    if degrees and not sided:
        raise BadValue(f"{quoted(text)} does not say which way the bridge is skewed", remedy)
    if degrees < 0:
        raise BadValue(f"{quoted(text)} has both a minus sign and a side", remedy)
    return _signed("-" if sided and sided[2].startswith("r") else "", degrees)


def side_slope(text: str) -> float:
    """Horizontal over vertical. The horizontal comes first unless the letters H and V say otherwise."""
    match = re.fullmatch(rf"({_AMOUNT}) ?([hv]?) ?(?::|to) ?({_AMOUNT}) ?([hv]?)", tidy(text))
    if match and (letters := match[2] + match[4]) in ("", "hv", "vh"):
        run, rise = _amount(match[1]), _amount(match[3])
        if letters == "vh":
            run, rise = rise, run
        if rise > 1 / _LARGEST:
            return run / rise
    raise _unreadable(text, "a slope", "1.5:1 or 4:12, horizontal to vertical")


def batter(text: str) -> float:
    return 0.0 if tidy(text) in ("0", "none", "vertical", "plumb") else side_slope(text)


def bar_size(text: str) -> BarSize:
    if match := re.fullmatch(_BAR, tidy(text)):
        return _size(match[1])
    raise _unreadable(text, "a bar size", 'No. 6 or "#6"')


def bar_count(text: str) -> BarCount:
    if match := re.fullmatch(rf"([0-9]{{1,4}}) ?[-x]? ?{_BAR}(?: bars)?", tidy(text)):
        return BarCount(int(match[1]), _size(match[2]))
    raise _unreadable(text, "a count and size of bars", "7-#7")


def bar_spacing(text: str) -> BarSpacing:
    size, spacing = _spaced(text)
    if (match := re.fullmatch(rf"{_BAR}(?: bars)?", size)) and spacing:
        return BarSpacing(_size(match[1]), positive_length(spacing))
    raise _unreadable(text, "a bar size and spacing", 'No. 4 @ 12 in or "#4 @ 12 in"')


def dowels(text: str) -> Dowels:
    diameter, spacing = _spaced(text)
    if spacing and diameter[:1] in tuple("0123456789."):
        return Dowels(positive_length(re.sub(r" ?(?:dia\.?|ø|⌀)$", "", diameter)), positive_length(spacing))
    raise _unreadable(text, "a diameter and spacing", "1 in @ 6 in")


def flange(text: str) -> Flange:
    sizes, example = [size.strip() for size in tidy(text).removeprefix("pl").split("x")], "12 in x 3/4 in"
    if len(sizes) != 2 or not all(sizes):
        raise _unreadable(text, "a width and thickness", example)
    if bare := next((size for size in sizes if re.fullmatch(_AMOUNT, size)), None):
        raise BadValue(f"{quoted(bare)} has no unit", f"Give each size its own, like {example}")
    # Plates are called out in either order, and a flange is always wider than it is thick.
    thickness, width = sorted(map(positive_length, sizes))
    return Flange(width, thickness)


def positive_length(text: str) -> float:
    if (value := length(text)) <= 0:
        raise BadValue(f"{quoted(text)} is not more than zero", "Type a positive length, like 9'-4\" or 6 in")
    return value


def pile(text: str) -> HPile | SquarePile:
    if match := re.fullmatch(r"(.+?) ?(?:square|sq\.?)", tidy(text)):
        return SquarePile(positive_length(match[1]))
    match = re.fullmatch(r"hp[ -]?([0-9]+) ?x ?([0-9]+)", tidy(text))
    if not match:
        raise _unreadable(text, "a pile section", "HP10x42 or 14 in square")
    if (name := f"HP{match[1]}x{match[2]}") in H_PILES:
        return H_PILES[name]
    same_depth = [known for known in H_PILES if known.startswith(f"HP{match[1]}x")]
    nearest = same_depth or difflib.get_close_matches(name, H_PILES, cutoff=0)
    raise BadValue(f"{quoted(text)} is not a standard H-pile", f"The nearest sections are {one_of(nearest)}")


def date(text: str) -> datetime.date:
    return read_date(tidy(text), text)


def _amount(digits: str) -> float:
    if "/" in digits:
        *whole, above, below = (float(part) for part in re.split(r"[ /-]", digits))
        if not below or (whole and above >= below):
            raise BadValue(f"{quoted(digits)} is not a proper fraction", "Type it like 1 1/4 or 1.25")
        value = sum(whole) + above / below
    else:
        value = float(digits.replace(",", "").replace(" ", ""))
    if not value < _LARGEST:
        raise BadValue(f"{quoted(digits)} is far too large", "Check the number")
    return value


def _signed(sign: str, value: float) -> float:
    return -value if sign == "-" and value else value


def _size(digits: str) -> BarSize:
    if int(digits) not in SIZES:
        raise BadValue(f"#{digits} is not a bar size that abutgen details", f"Use #{min(SIZES)} to #{max(SIZES)}")
    return SIZES[int(digits)]


def _spaced(text: str) -> tuple[str, str]:
    """What stands before and after the `@`, less a closing `o.c.`."""
    what, _, spacing = tidy(text).replace(" at ", "@").partition("@")
    return what.strip(), re.sub(r" (?:o\.?c\.?|c/c|max\.?)$", "", spacing.strip())


def _cause(text: str) -> str:
    """Why a value of any kind cannot be read, if that is plain."""
    if re.search(_NOT_FINITE, tidy(text)):
        return "is not a number, but what a failed calculation leaves"
    if _METRIC.search(tidy(text)):
        return "is metric, and abutgen works in US units"
    if re.search(r"[0-9],(?:[0-9]{1,2}|[0-9]{4,})(?![0-9])|(?:\b0|[0-9]{4}|\.[0-9]{3}),[0-9]", text):
        return "has a decimal comma, where a point is needed; a comma may only set off thousands"
    return ""


def _unreadable(text: str, name: str, example: str) -> BadValue:
    return BadValue(f"{quoted(text)} {_cause(text) or f'is not {name}'}", f"Type it like {example}")
