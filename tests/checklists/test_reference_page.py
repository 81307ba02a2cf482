"""docs/rules.md is what the rules say of themselves."""

import rules_page
from abutgen.checklists.rules import LISTS


def test_the_page_is_up_to_date():
    assert rules_page.PAGE.read_text(encoding="utf-8") == rules_page.page(), "Run: python run.py rules"


def test_every_rule_says_what_it_measures():
    assert not [(name, item.number) for name, each in LISTS.items() for item in each.items if not item.method]
