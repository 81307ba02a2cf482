"""Pydantic's errors, located in the file and put in plain words."""

import difflib
import re
from collections.abc import Iterable, Iterator
from typing import Any

from pydantic import ValidationError
from pydantic_core import ErrorDetails

from .blocks import fields_of, type_at
from .problems import MOST_PROBLEMS, BadValue, Problem, one_of, quoted
from .syntax import hash_problem
from .tree import KeyPath, Node

MISSING = "is missing"
_MOST_EXPLAINED = 10 * MOST_PROBLEMS  # far more than are listed


def explain(failure: ValidationError, model: type, root: Node) -> list[Problem]:
    errors = failure.errors(include_url=False)[:_MOST_EXPLAINED]
    meant = {_meant(model, error["loc"]) for error in errors if error["type"] == "extra_forbidden"}
    inner = {error["loc"][:-1] for error in errors} | {error["loc"][:-2] for error in errors}
    # A misspelt key is one mistake, not an unknown key and a missing one. Nor is a list short because an item is bad.
    return [
        _problem(error, model, root)
        for error in errors
        if not (error["type"] == "missing" and error["loc"] in meant)
        and not (error["type"] == "too_short" and error["loc"] in inner)
    ]


def cut_text(model: type, root: Node) -> Iterator[Problem]:
    """Free text whose end YAML took for a comment, as in `title: Bridge #4`."""
    for path, node in root.leaves():
        if re.match(r"#[^ #]|# [0-9]+(?: |$)", node.comment) and type_at(model, path) is str:
            yield hash_problem(node)


def nearest_key(name: str, known: Iterable[str]) -> str | None:
    by_spelling = {key.lower(): key for key in known}
    spelt = re.sub(r"[ -]+", "_", name.lower())
    close = difflib.get_close_matches(spelt, by_spelling, n=1, cutoff=0.7)
    close = close or [key for key in by_spelling if key in spelt.split("_") or spelt in key.split("_")]
    return by_spelling[close[0]] if close else None


def unknown_key(name: str, node: Node, known: Iterable[str], home: str = "") -> Problem:
    known = list(known)
    if re.match(r"\w+:\S", name):
        remedy = "Put a space after the colon"
    elif node.in_braces and node.blank and not nearest_key(name, known):
        remedy = "Between { and } a comma ends a value, so leave out the comma or put the value in quotes"
    elif home:
        remedy = f"It belongs {home}; check its indent"
    elif nearest := nearest_key(name, known):
        remedy = f"Did you mean `{nearest}`?"
    else:
        remedy = f"The keys here are {', '.join(known)}"
    return Problem(node.file, node.line, node.key, "is not a known key here", remedy)


def _meant(model: type, path: KeyPath) -> KeyPath:
    return (*path[:-1], nearest_key(str(path[-1]), fields_of(type_at(model, path[:-1]))) or "")


def _home(model: type, path: KeyPath) -> str:
    """Where a key is known one level in or out from where it was typed."""
    *parent, name = path
    for key in fields_of(type_at(model, parent)):
        if name in fields_of(type_at(model, (*parent, key))):
            return f"under `{key}`"
    return f"beside `{parent[-1]}`, not under it" if parent and name in fields_of(type_at(model, parent[:-1])) else ""


def _problem(error: ErrorDetails, model: type, root: Node) -> Problem:
    path = error["loc"]
    node, exact = root.nearest(path)
    if error["type"] == "extra_forbidden":
        return unknown_key(str(path[-1]), node, fields_of(type_at(model, path[:-1])), _home(model, path))
    if exact and re.match(r"# ?[0-9]", node.comment) and _is_cut(node):
        return hash_problem(node)
    if error["type"] == "missing" or (exact and node.blank):
        return root.problem(
            path, "has no value" if exact else MISSING, _how_to_add(model, path, "Type" if exact else "Add")
        )
    message, remedy = _wording(error, type_at(model, path))
    if message.endswith("too large") and re.search("[0-9],[0-9]{3}", str(node.value)):
        message += ", as its comma is taken to set off thousands"
    return root.problem(path, message, remedy)


def _is_cut(node: Node) -> bool:
    """Whether the value reads as the start of a call-out of bars: nothing, `7` or `7 -`."""
    return bool(re.fullmatch(r"[“‘]?[0-9]* ?[-–x]?", str(node.value or "")))


def _how_to_add(model: type, path: KeyPath, verb: str) -> str:
    name = path[-1]
    field = fields_of(type_at(model, path[:-1])).get(str(name))
    if field is None:
        return "Give it a value"
    needed = [key for key, inner in fields_of(type_at(model, path)).items() if inner.is_required()]
    how = f"`{name}: {field.examples[0]}`" if field.examples else f"`{name}:`"
    under = f" with {', '.join(needed)} under it" if needed and not field.examples else ""
    meaning = f" ({field.description[0].lower()}{field.description[1:]})" if field.description else ""
    if not (field.examples or needed or meaning):
        return f"{verb} {how} with its value"
    return f"{verb} {'something like ' if field.examples else ''}{how}{under}{meaning}"


def _wording(error: ErrorDetails, kind: Any) -> tuple[str, str]:
    context, typed = error.get("ctx", {}), error["input"]
    shown = quoted(typed) if isinstance(typed, str) else "a list" if isinstance(typed, list) else "a block of keys"
    match error["type"]:
        case "value_error" | "assertion_error":
            cause = context.get("error")
            return (cause.message, cause.remedy) if isinstance(cause, BadValue) else (str(cause), "Correct the value")
        case "literal_error" | "enum":
            choices = re.findall(r"'([^']*)'", context["expected"]) or [context["expected"]]
            nearest = nearest_key(typed, choices) if isinstance(typed, str) else None
            clear = nearest and sum(str(typed).lower() in choice for choice in choices) < 2
            guess = f"Did you mean `{nearest}`? " if clear else ""
            return f"{shown} is not one of the choices", f"{guess}Use {one_of(choices)}"
        case "model_type" | "dict_type" | "mapping_type":
            keys = f" ({', '.join(fields_of(kind))})" if fields_of(kind) else ""
            return f"needs keys under it, not {shown}", f"Type them{keys} as indented `key: value` lines"
        case "tuple_type" | "list_type":
            return f"needs a list, not {shown}", "Put the items between [ and ] with commas, or each after a dash"
        case "string_type":
            return f"needs text, not {shown}", "Put the text in quotes"
        case "too_short":
            return "has too few items", f"Give at least {context['min_length']}"
        case "too_long":
            return "has too many items", f"Give at most {context['max_length']}"
        case _:
            return f"{shown} cannot be used here", error["msg"].replace("Input should", "It should")
