"""YAML's rules of spacing and punctuation, explained to someone who has never heard of them."""

import re

from .problems import InputError, Problem, quoted
from .shielding import unshielded
from .tree import Node

_ODD_SPACE = "[\u00a0\u2002-\u200a\u202f\u3000]"
_BAR_AS_COMMENT = re.compile(r"(?:[^#]|(?<=[^ ,\[{])#)*(?<=[ ,\[{])(#[0-9][^,}\]]*)")
_LONGEST_LINE = 500  # that is searched for a cause
_QUOTE_IT = "Put the whole value in single quotes, doubling any ' inside it"


def with_plain_spaces(text: str, file: str) -> str:
    """`text` with spaces for tabs and no-break spaces. A tab in an indent is refused: its width is anyone's guess."""
    text = re.sub(_ODD_SPACE, " ", text).replace("\u200b", "")
    tabbed = [number for number, line in enumerate(text.split("\n"), 1) if re.match(r" *\t\s*[^\s#]", line)]
    if tabbed and not text.lstrip().startswith("{"):
        others = f", as are {len(tabbed) - 1} more below it" if tabbed[1:] else ""
        message = f"the line is indented with a tab{others}"
        raise InputError(Problem(file, tabbed[0], "", message, "Indent with spaces, two for each level"))
    return text.replace("\t", " ")


def hash_problem(node: Node) -> Problem:
    """For a value that lost its end, or all of it, to a `#`."""
    lost = node.comment.partition(" # ")[0].rstrip()[:_LONGEST_LINE]
    whole = f"{node.value or ''} {lost}".strip().strip("“”").replace("'", "''")
    return Problem(
        node.file,
        node.line,
        node.key,
        f"{quoted(lost)} would be lost, because a # after a space starts a comment",
        f"Put the value in quotes: '{whole}'. If it is meant as a comment, start it with # and a space and a word",
    )


def syntax_problem(error: Exception, file: str, lines: list[str]) -> Problem:
    """The likeliest cause of a YAML error, at the line where it was typed rather than where it was noticed."""
    lines = [line[:_LONGEST_LINE] for line in lines]
    context, problem = (str(getattr(error, part, None) or "") for part in ("context", "problem"))
    last = _line_of(error, "problem_mark", lines) or 1
    first = _line_of(error, "context_mark", lines) or last

    def at(line: int, message: str, remedy: str) -> Problem:
        key = re.match(r"[ -]*([\w-]{1,40}):", lines[line - 1])
        return Problem(file, line, key[1] if key else "", message, remedy)

    if "flow" in context:
        for line in range(_line_above(first, lines), last + 1):
            if found := _BAR_AS_COMMENT.match(lines[line - 1]):
                message = f"{quoted(found[1].strip())} and the rest of the line are lost, because # starts a comment"
                return at(line, message, "Put the value in quotes, like '#4 @ 12 in', or type No. 4 @ 12 in")
        return at(first, "a { or [ is not closed, or a comma inside it is missing", "Check the brackets and commas")
    if "quoted scalar" in context:
        if "escape" in problem:
            return at(first, "a backslash has a special meaning between double quotes", "Use single quotes")
        return at(first, "a quotation mark opens here and is not closed", _QUOTE_IT)
    for line in (first, last, _line_above(last, lines)):
        if re.match(r" *[\w-]+:[^ ]", lines[line - 1]):
            return at(line, "there is no space after the colon", "Type `key: value`")
        if re.match(r" *[\w-]+(?: *=| [^:]*$)", lines[line - 1]) and not lines[line - 1].lstrip().startswith("-"):
            return at(line, "the line has no colon after its key", "Type `key: value`, or start a remark with #")
    typed = lines[last - 1]
    if typed.lstrip().startswith("```"):
        return at(last, "the line of backticks was copied along with the text", "Delete it")
    if re.match(r" *[\w-]+: +[^{\[#]*:(?: |$)", typed):
        return at(last, "the value holds a colon and a space, which YAML takes as another key", _QUOTE_IT)
    if re.match(r""" *[\w-]+: +(?:[@%`*&|>]|- |(['"]).*?\1 *[^ #]|\[.*\] *[^ #]|\{.*\} *[^ #])""", typed):
        return at(last, "the value starts with a sign that has a meaning in YAML", _QUOTE_IT)
    if "block" in context or "not allowed here" in problem or "document start" in problem:
        remedy = "Start the keys of one block in the same column, further in than the key they belong to"
        return at(last, "the line, or the one above it, is not indented like its neighbours", remedy)
    return at(
        first,
        f"this is not valid YAML ({unshielded(problem or str(error), in_quotes=True)[:200]})",
        "Type one `key: value` on each line",
    )


def _line_of(error: Exception, mark: str, lines: list[str]) -> int | None:
    found = getattr(error, mark, None)
    return min(found.line + 1, len(lines)) if found else None


def _line_above(line: int, lines: list[str]) -> int:
    return next((above for above in range(line - 1, 0, -1) if lines[above - 1].strip()[:1] not in "#"), line)
