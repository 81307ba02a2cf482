"""The checklist's findings, in the order and words in which they are reported."""

from collections import Counter
from collections.abc import Mapping
from typing import Any

Item = Mapping[str, Any]

_WORDS = {"fail": "failed", "manual": "to check by hand", "pass": "passed", "n/a": "not applicable"}


def needing_attention(checklist: Mapping[str, Any]) -> list[Item]:
    """Failures, then the items that a person must judge."""
    return [item for status in ("fail", "manual") for item in checklist["items"] if item["status"] == status]


def settled(checklist: Mapping[str, Any]) -> list[Item]:
    return [item for item in checklist["items"] if item["status"] not in ("fail", "manual")]


def passed(checklist: Mapping[str, Any]) -> bool:
    return all(item["status"] != "fail" for item in checklist["items"])


def tally(checklist: Mapping[str, Any]) -> str:
    counts = Counter(item["status"] for item in checklist["items"])
    listed = ", ".join(f"{counts[status]} {words}" for status, words in _WORDS.items() if counts[status])
    return f"Checklist: {listed or 'no items'}."


def text(item: Item, key: str) -> str:
    """Empty where an item has no such field."""
    return str(item.get(key) or "")


def where(item: Item) -> str:
    """The sheet, and the point on it."""
    at = item.get("at")
    return text(item, "sheet") + (f" at ({at[0]:.1f}, {at[1]:.1f})" if at else "")
