"""What is wrong with the input, said so that the person who typed it can mend it."""

from collections.abc import Iterable
from dataclasses import dataclass, field

MOST_PROBLEMS = 100


@dataclass(frozen=True)
class Problem:
    """One mistake. `line` counts from 1; it is None, and `key` is empty, where a whole file or folder is meant."""

    file: str
    line: int | None
    key: str
    message: str
    remedy: str
    path: tuple[str | int, ...] = field(default=(), compare=False, repr=False)  # `key`, with the places in any lists

    def __str__(self) -> str:
        place = f"{self.file}:{self.line}" if self.line else str(self.file)
        advice = self.remedy[:1].upper() + self.remedy[1:]
        said = " ".join(_with_stop(part) for part in (self.message, advice) if part)
        return ": ".join(part for part in (place, self.key, said) if part)

    def as_json(self) -> dict[str, str | int | None]:
        return {
            "file": str(self.file),
            "line": self.line,
            "key": self.key,
            "message": self.message,
            "remedy": self.remedy,
        }


def first_few(count: int, problems: Iterable[Problem]) -> list[Problem]:
    """The first of them, and then one that counts the rest."""
    found = list(dict.fromkeys(problems))
    if len(found) <= count + 1:
        return found
    line = max(each.line or 0 for each in found[: count + 1]) or None
    rest = len(found) - count
    message = f"there are {rest if rest < MOST_PROBLEMS else 'many'} more mistakes"
    more = Problem(found[count].file, line, "", message, "Mend those above first")
    return [*found[:count], more]


class InputError(Exception):
    """The input cannot be used. `problems` holds every reason found, each once, up to `MOST_PROBLEMS`."""

    def __init__(self, problems: Problem | Iterable[Problem]) -> None:
        self.problems = (problems,) if isinstance(problems, Problem) else tuple(first_few(MOST_PROBLEMS, problems))
        super().__init__(self.problems)

    def __str__(self) -> str:
        return "\n".join(map(str, self.problems))


class BadValue(ValueError):
    """Raised by a parser or validator, which knows what is wrong but not where it was typed."""

    def __init__(self, message: str, remedy: str) -> None:
        super().__init__(message)
        self.message = message
        self.remedy = remedy


def quoted(text: str, longest: int = 60) -> str:
    """Typed text, made safe and short enough to repeat in a message."""
    shown = "".join(letter if letter.isprintable() else " " for letter in text[:longest])
    return f"`{shown}{'...' if len(text) > longest else ''}`"


def one_of(choices: Iterable[str]) -> str:
    """`a, b or c`."""
    *others, last = choices
    return f"{', '.join(others)} or {last}" if others else last


def _with_stop(sentence: str) -> str:
    return sentence if sentence.endswith((".", "?", "!")) else f"{sentence}."
