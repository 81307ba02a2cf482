"""The parts of a LandXML file that describe alignments, each with its line. Surfaces and the like are passed over."""

import math
import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any
from xml.sax import SAXParseException
from xml.sax.handler import ContentHandler
from xml.sax.xmlreader import AttributesImpl

from ..decoding import decoded_chunks
from ..problems import InputError, Problem, quoted
from ..tree import Node

LARGEST_FILE, LONGEST_TAG, MOST_TAGS, DEEPEST = 500 * 2**20, 20 * 2**20, 500_000, 50
_KEPT = ("Units", "CoordinateSystem", "CgPoints", "Alignments")
_PASSED_OVER = ("CrossSects", "ProfSurf", "Feature")
_READ = "LandXML CgPoint Alignment CoordGeom Line Curve Spiral Start End Center StaEquation Superelevation Profile"
_READ += " ProfAlign PVI ParaCurve UnsymParaCurve CircCurve"
_NAMES = {name.lower(): name for name in (*_KEPT, *_PASSED_OVER, *_READ.split())}
_LONGEST_TEXT = 1000
_AGAIN = "Export it again as LandXML 1.2"


@dataclass(eq=False)
class Tag:
    name: str
    file: str
    line: int
    attributes: dict[str, str]  # by their names in lower case
    text: str = ""
    children: "list[Tag]" = field(default_factory=list["Tag"])

    def all(self, name: str) -> "list[Tag]":
        return [child for child in self.children if child.name == name]

    def get(self, name: str, default: str = "") -> str:
        return " ".join(self.attributes.get(name.lower(), default).split())

    def refuse(self, message: str, remedy: str = _AGAIN) -> InputError:
        return InputError(Problem(self.file, self.line, self.name, message, remedy))

    def node(self, value: str | dict[str, Node] | list[Node]) -> Node:
        return Node(value, self.file, self.line, self.name)

    def _inches(self, text: str, what: str) -> float:
        if re.fullmatch(r"[-+]?[1-9][0-9]{0,2}(?:(?:,[0-9]{3})+\.[0-9]*|(?:,[0-9]{3}){2,})", text):
            text = text.replace(",", "")
        if re.fullmatch(r"[-+]?[0-9.]+,[0-9]+", text):
            message = f"its {what} is {quoted(text)}, whose comma may be decimal or set off thousands"
            raise self.refuse(message, "Export it again with decimal points and no commas")
        try:
            feet = float(text)
        except ValueError:
            feet = math.nan
        if not abs(feet) < 1e9:
            raise self.refuse(f"its {what} is {quoted(text) if text else 'missing'}, where a number should be")
        return 12 * feet

    def length(self, name: str) -> float:
        """An attribute that is in feet, in inches."""
        return self._inches(self.get(name), name)

    def pair(self) -> tuple[float, float]:
        """The first two numbers of its text, likewise."""
        first, second, *_ = *self.text.split(), "", ""
        return self._inches(first, "first value"), self._inches(second, "second value")


def feet_text(length: float) -> str:
    return f"{length / 12:.8f} ft"


def station_text(length: float) -> str:
    hundreds, feet = divmod(round(abs(length) / 12, 8), 100)
    return f"{'-' * (length < 0)}{hundreds:.0f}+{feet:011.8f}"


class _Gatherer(ContentHandler):
    def __init__(self, file: str, locator: Any) -> None:
        super().__init__()
        self._place = locator
        self.top = Tag("", file, 1, {})
        self._open, self._skipping, self._count = [self.top], 0, 0
        self._waiting = 0

    @property
    def line(self) -> int:
        return self._place.getLineNumber() or 1

    def fed(self, characters: int) -> None:
        """The parser reads an unfinished tag or comment again with every chunk, so a huge one would take minutes."""
        self._waiting += characters
        if self._waiting > LONGEST_TAG:
            message = f"a tag or a comment runs on for over {LONGEST_TAG >> 20} MB"
            raise InputError(Problem(self.top.file, self.line, "", message, _AGAIN))

    def startElement(self, name: str, attrs: AttributesImpl) -> None:
        self._waiting = 0
        if (depth := len(self._open) + self._skipping) > DEEPEST:
            raise InputError(Problem(self.top.file, self.line, "", f"its elements nest over {DEEPEST} deep", _AGAIN))
        if not self._skipping:
            name = name.rpartition(":")[2]
            name = _NAMES.get(name.lower(), name)
        if self._skipping or name in _PASSED_OVER or (depth == 2 and name not in _KEPT):
            self._skipping += 1
            return
        attributes = {key.lower(): value for key, value in attrs.items()}
        tag, self._count = Tag(name[:60], self.top.file, self.line, attributes), self._count + 1
        if depth == 1 and name != "LandXML":
            raise tag.refuse("this is XML, but not LandXML")
        if self._count > MOST_TAGS:
            raise tag.refuse(f"its points and alignments have over {MOST_TAGS:,} elements", "Export the baseline alone")
        self._open[-1].children.append(tag)
        self._open.append(tag)

    def endElement(self, name: str) -> None:
        if self._skipping:
            self._skipping -= 1
        else:
            self._open.pop()

    def characters(self, content: str) -> None:
        self._waiting = 0
        if not self._skipping and len((tag := self._open[-1]).text) < _LONGEST_TEXT:
            tag.text = (tag.text + content).lstrip()[:_LONGEST_TEXT]


def _mended(chunks: Iterator[str]) -> Iterator[str]:
    """An editor may have put blank lines before the declaration, which XML forbids."""
    first = next(chunks, "")
    yield re.sub(r"\A(\s+)(<\?xml[^>]*>)", r"\2\1", first)
    yield from chunks


def read_tags(path: Path, at_key: Callable[[str, str], Problem]) -> Tag:
    """The root. `at_key` makes a problem at the key that names the file."""
    from defusedxml import DefusedXmlException, expatreader

    parser = expatreader.create_parser(forbid_dtd=True)
    parser.setContentHandler(gatherer := _Gatherer(str(path), parser))
    try:
        if not path.is_file():
            raise InputError(at_key(f"there is no file {path}", "Give its path from the project file's folder"))
        if path.stat().st_size > LARGEST_FILE:
            raise InputError(at_key(f"the file is over {LARGEST_FILE >> 20} MB", "Export it without its surfaces"))
        with path.open("rb") as file:
            for text in _mended(decoded_chunks(file)):
                parser.feed(text)
                gatherer.fed(len(text))
        parser.close()
    except DefusedXmlException:
        message = "it has a DOCTYPE, which LandXML does not use; no entities are expanded"
        raise InputError(Problem(str(path), gatherer.line, "", message, _AGAIN)) from None
    except SAXParseException as error:
        message = f"it is not well-formed XML ({error.getMessage()})"
        message += ", perhaps from a curly quotation mark or a bare &" * ("invalid token" in error.getMessage())
        raise InputError(Problem(str(path), error.getLineNumber(), "", message, _AGAIN)) from None
    except (OSError, ValueError, LookupError) as error:
        reason = getattr(error, "strerror", None) or error
        raise InputError(at_key(f"the file cannot be read ({reason})", f"Check that it opens. {_AGAIN}")) from None
    return gatherer.top.children[0]
