"""Writes docs/rules.md from the rules themselves."""

from collections.abc import Iterator
from pathlib import Path

from abutgen.checklists.reading.layers import DEFAULT_LAYERS  # pyright: ignore[reportMissingImports]
from abutgen.checklists.rules import LISTS  # pyright: ignore[reportMissingImports]

PAGE = Path(__file__).parents[1] / "docs" / "rules.md"
_START = """\
# Rules

Every item of every [checklist](checklists.md): what it requires, what is measured for it, and its source. VDOT's
sources are files of its Manual of the Structure and Bridge Division, Part 2. Where that manual does not number its
items, as for steel girders, they follow its paragraphs. FHWA, NHDOT and WisDOT print no checklist: their items are
our wording of the clauses cited. `python run.py rules` writes this page from the rules.
"""


def _lines() -> Iterator[str]:
    for each in LISTS.values():
        yield from (
            "",
            f"## {each.title}: `{each.name}`",
            "",
            "| Item | Requirement | Measured | Source |",
            "|---|---|---|---|",
        )
        for item in each.items:
            source = each.source_of(item) or "abutgen"
            yield f"| {item.number} | {item.requirement} | {item.method} | {source} |"
    yield from (
        "",
        "## Layers",
        "",
        "The rules know linework by these layers. Bars are on `S-REBAR-AF`, `S-REBAR-SV` and so on.",
    )
    yield from ("", "| Layer | Key |", "|---|---|")
    yield from (f"| `{name}` | `{key}` |" for key, name in DEFAULT_LAYERS.items())


def page() -> str:
    return _START + "\n".join(_lines()) + "\n"


if __name__ == "__main__":
    PAGE.write_text(page(), encoding="utf-8", newline="\n")
