"""The forms of abutment. Each has a module of its name in `design` and in `build`, loaded when a bridge needs it."""

from importlib import import_module
from typing import Any

TYPES = ("full-integral", "semi-integral", "deck-extension", "virginia", "conventional")
PILE_CAP = "pile-cap"
STUB = "stub"  # the form that a type takes under slab units


def module_of(package: str, form: str) -> Any:
    return import_module(f"..{package}.{form.replace('-', '_')}", __name__)
