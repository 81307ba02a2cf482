import io

from abutgen.generator.reports.terminal import print_checklist
from abutgen.generator.reports.terminal_design import print_design
from output_cases import TITLE, design_of
from rich.console import Console


def printed(report, subject, encoding="utf-8"):
    stream = io.TextIOWrapper(io.BytesIO(), encoding=encoding)
    report(Console(file=stream, width=140, force_terminal=False), subject)
    stream.seek(0)
    return " ".join(stream.read().split())


def test_a_design_that_passes():
    text = printed(print_design, design_of("sample"))
    assert "Abutments A and B: full-integral" in text and "Skew 30 deg is within" in text
    assert "9 HP10x42" in text and '13" thick' in text and "2'-6\" (pinned)" in text
    assert "axial and bending with P-delta" in text
    assert text.endswith("design checks pass.") and "FAIL" not in text


def test_a_design_that_fails():
    text = printed(print_design, design_of("failing"))
    assert text.startswith(TITLE)
    assert "Abutment B: Piles: axial and bending with P-delta" in text and "went unused" in text
    assert text.endswith("Do not build as designed.")


def test_a_narrow_code_page_loses_letters_but_not_the_report():
    text = printed(print_design, design_of("failing"), encoding="ascii")
    assert "?Pe?a?" in text and text.endswith("Do not build as designed.")


def test_the_checklist_shows_what_needs_attention(checklist):
    text = printed(print_checklist, checklist)
    assert text.startswith("FAIL full-integral-steel.4, Abutment A Requirement 4")
    assert "[bold]x[/nothing]" in text and "\x1b" not in text
    assert "06.dxf at (10.0, 20.5) MANUAL full-integral-steel.2" in text and "Requirement 1" not in text
    assert text.endswith("1 failed, 1 to check by hand, 1 passed, 1 not applicable.")
