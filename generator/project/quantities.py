"""Field types for the models of typed files: each parses text into inside units and has a JSON Schema for editors.

A value that is not text can only come from code, and is taken to be in inside units already.
"""

import datetime
import unicodedata
from collections.abc import Callable
from typing import Annotated, Any

from pydantic import AfterValidator, BeforeValidator, GetPydanticSchema
from pydantic_core import core_schema

from ...details import units
from ...details.bar_sizes import BarCount, BarSize, BarSpacing
from ...details.pile_sections import HPile, SquarePile
from . import notation
from .notation import Dowels, Flange
from .problems import BadValue

LONGEST_QUANTITY = 200
_HAS_UNIT = r"[^-+0-9.,/ ]|^[-+0. ]+$"


def parsed_by(
    parse: Callable[[str], Any], result: type | tuple[type, ...], example: str, **json_schema: Any
) -> GetPydanticSchema:
    """Annotation for a field that `parse` reads from text. `json_schema` says what an editor should accept."""

    def validate(value: Any) -> Any:
        if isinstance(value, str):
            if result is not str and len(value.strip()) > LONGEST_QUANTITY:
                raise BadValue(f"is over {LONGEST_QUANTITY} characters long", f"Type it like {example}")
            return parse(value)
        if result is float and type(value) is int:
            return float(value)
        if isinstance(value, result):
            return value
        remedy = f"Type it like {example}" if example else "Put the text in quotes if it starts with [ or {"
        raise BadValue("needs a single value, not a list or a block of keys", remedy)

    return GetPydanticSchema(
        lambda _source, _handler: core_schema.no_info_plain_validator_function(validate),
        lambda _schema, _handler: {"type": "string", "examples": [example], **json_schema},
    )


def within(low: float, high: float, unit: str = "", hint: str = "") -> AfterValidator:
    """Annotation that refuses a value outside `low` to `high`, which are in `unit`."""
    return AfterValidator(lambda value: value if value is None else check_range(value, low, high, unit, hint))


def check_range(value: float, low: float, high: float, unit: str = "", hint: str = "") -> float:
    typed = units.to(value, unit)
    if low - 1e-9 <= typed <= high + 1e-9:
        return value
    suffix = unit if unit in ("", "%") else f" {unit}"
    remedy = f"Give a value from {low:,.10g}{suffix} to {high:,.10g}{suffix}"
    raise BadValue(
        f"{typed:,.8g}{suffix} is too {'small' if typed < low else 'large'}", f"{remedy}{hint and '; '}{hint}"
    )


def at_most(characters: int) -> AfterValidator:
    """Annotation that limits the length of text."""

    def validate(text: str) -> str:
        if len(text) > characters:
            raise BadValue(f"is {len(text)} characters long", f"Shorten it to {characters} or fewer")
        return text

    return AfterValidator(validate)


def _one_line(text: str) -> str:
    text = text.strip("\n")
    for letter in text:
        if unicodedata.category(letter) in ("Cc", "Cs", "Zl", "Zp") or letter in "\ufffe\uffff":
            raise BadValue(
                f"holds a line break or control character (U+{ord(letter):04X})",
                "Type it on one line; if it has a backslash, put it in single quotes rather than double",
            )
    return text


def _measure(parse: Callable[[str], float], example: str) -> GetPydanticSchema:
    """A number with a unit. The only bare number it may be is zero."""
    return parsed_by(parse, float, example, type=["string", "number"], pattern=_HAS_UNIT, minimum=0, maximum=0)


_NUMERIC = ["string", "number"]

ANY_CASE = BeforeValidator(lambda value: notation.word(value) if isinstance(value, str) else value)
"""Annotation for a `Literal` of lower-case words, so that `Full Integral` is read as `full-integral`."""

Text = Annotated[str, parsed_by(_one_line, str, "", type=_NUMERIC, examples=[])]
Lettering = Annotated[Text, AfterValidator(lambda text: unicodedata.normalize("NFC", text))]  # accents joined on
Number = Annotated[float, parsed_by(notation.number, float, "0.6", type=_NUMERIC)]
Count = Annotated[int, parsed_by(notation.count, int, "5", type=["integer", "string"], minimum=0, pattern="^[0-9]+$")]
Flag = Annotated[bool, parsed_by(notation.flag, bool, "yes", type=["boolean", "string"])]
Date = Annotated[datetime.date, parsed_by(notation.date, datetime.date, "2026-12-01")]

Length = Annotated[float, _measure(notation.length, "9'-4\"")]
PositiveLength = Annotated[float, parsed_by(notation.positive_length, float, "9'-4\"", pattern=_HAS_UNIT)]
Elevation = Annotated[float, parsed_by(notation.feet, float, "993.29", type=_NUMERIC), within(-1500, 20_000, "ft")]
Coordinate = Annotated[float, parsed_by(notation.feet, float, "3650000.000", type=_NUMERIC), within(-1e8, 1e8, "ft")]
Station = Annotated[float, parsed_by(notation.station, float, "101+25.00"), within(-1e7, 1e7, "ft")]

Force = Annotated[float, _measure(notation.force, "604 kip")]
LineLoad = Annotated[float, _measure(notation.line_load, "0.65 kip/ft")]
Moment = Annotated[float, _measure(notation.moment, "34.6 kip-ft")]
Stress = Annotated[float, _measure(notation.stress, "50 ksi")]
UnitWeight = Annotated[float, _measure(notation.unit_weight, "145 pcf")]
SubgradeModulus = Annotated[float, _measure(notation.subgrade_modulus, "90 pci")]

Angle = Annotated[float, parsed_by(notation.angle, float, "30 deg", type=["string", "integer"])]
Azimuth = Annotated[float, parsed_by(notation.bearing, float, "N 35°10'00\" E", type=["string", "integer"])]
Skew = Annotated[float, _measure(notation.skew, "30 deg left-ahead")]
Grade = Annotated[float, _measure(notation.grade, "-2%")]
# A YAML 1.1 editor sees 2:1 and 4:12 as numbers in base 60.
SideSlope = Annotated[float, parsed_by(notation.side_slope, float, "1.5:1", type=_NUMERIC)]
Batter = Annotated[float, parsed_by(notation.batter, float, "4:12", type=_NUMERIC)]

Size = Annotated[BarSize, parsed_by(notation.bar_size, BarSize, "No. 6")]
Bars = Annotated[BarCount, parsed_by(notation.bar_count, BarCount, "7-#7")]
SpacedBars = Annotated[BarSpacing, parsed_by(notation.bar_spacing, BarSpacing, "No. 4 @ 12 in")]
SpacedDowels = Annotated[Dowels, parsed_by(notation.dowels, Dowels, "1 in @ 6 in")]
FlangeSize = Annotated[Flange, parsed_by(notation.flange, Flange, "12 in x 3/4 in")]
PileSection = Annotated[HPile | SquarePile, parsed_by(notation.pile, (HPile, SquarePile), "HP10x42")]
