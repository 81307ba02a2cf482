"""The checklist's findings, in the order and words in which they are reported."""

from collections import Counter
from collections.abc import Iterator, Mapping
from typing import Any

Item = Mapping[str, Any]

_WORDS = {
    "fail": "failed",
    "manual": "to check by hand",
    "waived": "waived",
    "accepted": "accepted",
    "pass": "passed",
    "n/a": "not applicable",
}
_ATTENTION = ("fail", "manual", "waived", "accepted")
MASKED = "Something missing can hide other faults of the same item. Check the rest of a waived item by eye."


def state(item: Item) -> str:
    """Its status; or `waived` or `accepted`, while a sign-off holds for it."""
    signed = item.get("sign_off", {}).get("state", "lapsed")
    return item["status"] if signed == "lapsed" else signed


def is_signed(item: Item) -> bool:
    return state(item) != item["status"]


def needing_attention(checklist: Mapping[str, Any]) -> list[Item]:
    """Failures, the items that a person must judge, and then those signed for. Clouds are numbered in this order."""
    return [item for each in _ATTENTION for item in checklist["items"] if state(item) == each]


def settled(checklist: Mapping[str, Any]) -> list[Item]:
    return [item for item in checklist["items"] if state(item) not in _ATTENTION]


def passed(checklist: Mapping[str, Any]) -> bool:
    return all(state(item) != "fail" for item in checklist["items"])


def tally(checklist: Mapping[str, Any]) -> str:
    counts = Counter(map(state, checklist["items"]))
    listed = ", ".join(f"{counts[each]} {words}" for each, words in _WORDS.items() if counts[each])
    return f"Checklist: {listed or 'no items'}."


def text(item: Item, key: str) -> str:
    """Empty where an item has no such field."""
    return str(item.get(key) or "")


def name(item: Item) -> str:
    return item["id"] + (f", Abutment {item['abutment']}" if item.get("abutment") else "")


def where(item: Item) -> str:
    """The sheet, and the point on it."""
    at = item.get("at")
    return text(item, "sheet") + (f" at ({at[0]:.1f}, {at[1]:.1f})" if at else "")


def places(item: Item) -> list[tuple[str, complex]]:
    return [(each["sheet"], complex(*each["at"])) for each in (item, *item.get("also", ())) if each.get("at")]


def signature(item: Item) -> str:
    """Who signed for it and why. Empty if no one did."""
    if not (signed := item.get("sign_off")):
        return ""
    who = signed["by"] + (f" on {signed['date']}" if signed["date"] else "")
    if is_signed(item):
        return f"{state(item).capitalize()} by {who}: {signed['reason']}"
    return f"The sign-off by {who} has lapsed. It was for other evidence, or another place: {signed['evidence']}"


def remarks(checklist: Mapping[str, Any]) -> Iterator[str]:
    """On the sign-offs as a whole."""
    if any(state(item) == "waived" and not item["id"].startswith("drafting.") for item in checklist["items"]):
        yield MASKED
    for each in checklist.get("unused_sign_offs", ()):
        yield f"The sign-off by {each['by']} for {name(each)} is not used: no such item has failed or needs a person."
