"""docs/checklists.md lists the items as the rules word them."""

import re
from pathlib import Path

from abutgen.checklists.rules import DRAFTING, TYPE_LISTS

PAGE = Path(__file__).parents[2] / "docs" / "checklists.md"


def test_the_tables_of_items_are_in_step_with_the_rules():
    listed = re.sub(r"(?s)## What the checks rely on.*", "", PAGE.read_text(encoding="utf-8"))
    rows = re.findall(r"^\| `([a-z-]+\.\d+)` \| (.*) \|$", listed, re.MULTILINE)
    lists = (*TYPE_LISTS, DRAFTING)
    assert rows == [(f"{each.name}.{item.number}", item.requirement) for each in lists for item in each.items]
