"""The calculation record as the text that is printed. Nothing is computed here."""

from collections import defaultdict
from dataclasses import dataclass

from ..bridge import BridgeDesign
from ..design.formula import symbol
from ..design.record import Chart, Check, Entry, Given, Remark, Step

_UNDERSTOOD = ("", "in", "in²", "in³", "in⁴", "kip", "ksi", "deg")


@dataclass(frozen=True)
class Working:
    """A value, and the formula that gave it if one did. `symbol`, `formula`, `units` and `numbers` are markup."""

    label: str
    symbol: str
    result: str
    source: str
    formula: str = ""
    units: str = ""
    numbers: str = ""


@dataclass(frozen=True)
class Comparison:
    id: str
    label: str
    text: str
    ratio: str
    ok: bool
    source: str


Line = Working | Comparison | Remark | Chart


@dataclass(frozen=True)
class Passage:
    """One section of the record. `same_as` is the number of an earlier passage that reads the same throughout."""

    number: str
    title: str
    lines: tuple[Line, ...]
    same_as: str = ""

    @property
    def ok(self) -> bool:
        return all(line.ok for line in self.lines if isinstance(line, Comparison))

    @property
    def repeat(self) -> str:
        """What is printed in place of a passage that reads the same as an earlier one."""
        return f"Every line is the same as in section {self.same_as}."


@dataclass(frozen=True)
class Transcript:
    """`same_as` names an earlier abutment whose whole record reads the same."""

    name: str
    passages: tuple[Passage, ...]
    same_as: str = ""

    @property
    def repeat(self) -> str:
        """What is printed in place of such a record."""
        return f"Every line is the same as for Abutment {self.same_as}, so it is not printed again."


def transcripts(design: BridgeDesign) -> list[Transcript]:
    made: list[Transcript] = []
    numbers: dict[tuple[str, tuple[Line, ...]], str] = {}
    names: dict[tuple[tuple[str, tuple[Line, ...]], ...], str] = {}
    for end in design.abutments:
        texts = tuple((s.title, tuple(map(_line, s.entries))) for s in end.calculation.sections if s.entries)
        passages = [
            Passage(f"{end.name}.{number}", *text, numbers.get(text, "")) for number, text in enumerate(texts, start=1)
        ]
        made.append(Transcript(end.name, tuple(passages), names.get(texts, "")))
        numbers = {text: passage.number for text, passage in zip(texts, passages, strict=True)} | numbers
        names.setdefault(texts, end.name)
    return made


def _line(entry: Entry) -> Line:
    match entry:
        case Step():
            formula, numbers = entry.written
            return Working(entry.label, entry.symbol, entry.result, entry.source, formula, _units(entry), numbers)
        case Given():
            return Working(entry.label, entry.symbol, entry.result, entry.source)
        case Check():
            text = f"{entry.text(entry.demand)} {'≤' if entry.ok else '>'} {entry.text(entry.capacity)}"
            return Comparison(entry.id, entry.label, text, entry.ratio_text, bool(entry.ok), entry.source)
        case Remark() | Chart():
            return entry


def _units(step: Step) -> str:
    """`[w: kip/ft; L, a: ft]`, for the arguments that are not in kips, ksi, inches or degrees."""
    symbols = defaultdict[str, list[str]](list)
    for name, unit in step.formula.units.items():
        if unit not in _UNDERSTOOD:
            symbols[unit].append(symbol(name))
    listed = "; ".join(f"{', '.join(found)}: {unit}" for unit, found in symbols.items())
    return f"[{listed}]" if listed else ""
