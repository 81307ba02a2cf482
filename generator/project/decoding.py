"""From a path to text, however the editor saved it."""

import codecs
import re
from collections.abc import Iterator
from pathlib import Path
from typing import BinaryIO

from .problems import InputError, Problem

LARGEST_FILE = 256 * 1024
_CHUNK = 2**20
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_DOCUMENTS = (b"PK\x03\x04", b"%PDF", b"{\\rtf", b"\xd0\xcf\x11\xe0")
_CONTROL = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f\u2028\u2029\ud800-\udfff\ufffe\uffff]")
_STRAY = re.compile(r"[\udc80-\udcff]")
_SAVE_AS_TEXT = "Give a YAML file saved as plain text in UTF-8, as Notepad does"


def read_text(path: Path) -> str:
    """The file's text, with `\\n` ending its lines."""
    data = _read_bytes(path)
    text = None if data.startswith(_DOCUMENTS) else decode(data)
    if text is None or "\x00" in text:
        raise _refusal(path, "is not a plain text file", _SAVE_AS_TEXT)
    return tidied(text, path)


def tidied(text: str, path: Path) -> str:
    """As `read_text` would give it, were it in that file."""
    if len(text) > LARGEST_FILE:
        raise _too_large(path)
    text = re.sub(r"\r\r\n|\r\n?", "\n", text).replace("\ufeff", "").rstrip("\x1a")
    if found := _CONTROL.search(text):
        line = text.count("\n", 0, found.start()) + 1
        message = f"the line holds a control character (U+{ord(found[0]):04X}), which may be invisible"
        raise InputError(Problem(str(path), line, "", message, "Delete the line and type it again"))
    return text


def _read_bytes(path: Path) -> bytes:
    try:
        if path.is_dir():
            raise _refusal(path, "is a folder", "Name the .yaml file in it")
        with path.open("rb") as file:
            data = file.read(LARGEST_FILE + 1)
    except (FileNotFoundError, NotADirectoryError):
        # Notepad adds .txt to a name, and Explorer then hides it.
        near = [name for name in (f"{path}.txt", f"{path}.yaml", f"{path}.yml") if Path(name).is_file()]
        remedy = f"Did you mean {near[0]}?" if near else "Check the name and the folder"
        raise _refusal(path, "there is no such file", remedy) from None
    except (OSError, ValueError) as error:
        reason = getattr(error, "strerror", None) or error
        raise _refusal(path, f"cannot be read ({reason})", "Check the name, and that you may open the file") from None
    if len(data) > LARGEST_FILE:
        raise _too_large(path)
    return data


def _too_large(path: Path) -> InputError:
    message = f"is over {LARGEST_FILE // 1024} KB, far more than a project needs"
    return _refusal(path, message, "Check that it is the right file")


def encoded_like(text: str, earlier: bytes) -> bytes:
    """With the line ends and any byte-order mark of the file that it replaces, and otherwise in UTF-8."""
    ending = "\r\n" if "\r\n" in (decode(earlier) or "") else "\n"
    return text.replace("\n", ending).encode(next((name for mark, name in _MARKS if earlier.startswith(mark)), "utf-8"))


def _marked(data: bytes) -> str | None:
    """The encoding that a file's first bytes show."""
    encoding = next((encoding for mark, encoding in _MARKS if data.startswith(mark)), None)
    if not encoding and len(data) > 1 and (data[0] == 0) != (data[1] == 0):
        return "utf-16-be" if data[0] == 0 else "utf-16-le"
    return encoding


def decoded_chunks(file: BinaryIO) -> Iterator[str]:
    """A large XML file. An editor leaves its declaration as it was, so a usual encoding named there is not trusted."""
    data = file.read(_CHUNK)
    declared = re.match(
        rb"""<\?xml[^>]{1,200}encoding=["'](?!utf|us-ascii|iso-8859-1["']|windows-1252)([\w-]+)""", data, re.I
    )
    encoding = _marked(data) or (declared[1].decode() if declared else "utf-8")
    "".encode(encoding)  # raises LookupError unless it is an encoding of text
    decoder = codecs.getincrementaldecoder(encoding)("surrogateescape")
    while data:
        yield _without_strays(decoder.decode(data), "replace")
        data = file.read(_CHUNK)


def decode(data: bytes) -> str | None:
    """None if it is not text."""
    encoding = _marked(data)
    try:
        if encoding and encoding != "utf-8-sig":
            return data.decode(encoding)
        data = data.removeprefix(codecs.BOM_UTF8)
        # Line by line, since a line pasted from an older editor can leave a file in both encodings.
        return "".join(map(_decode_line, data.splitlines(keepends=True)))
    except UnicodeDecodeError:
        return None


def _decode_line(line: bytes) -> str:
    """UTF-8 with any stray bytes read as Windows-1252, or Windows-1252 throughout if the strays are the majority."""
    text = line.decode("utf-8", "surrogateescape")
    if 2 * len(_STRAY.findall(text)) > sum(not letter.isascii() for letter in text):
        return line.decode("cp1252")
    return _without_strays(text)


def _without_strays(text: str, errors: str = "strict") -> str:
    return _STRAY.sub(lambda stray: stray[0].encode("utf-8", "surrogateescape").decode("cp1252", errors), text)


def _refusal(path: Path, message: str, remedy: str) -> InputError:
    return InputError(Problem(str(path), None, "", message, remedy))
