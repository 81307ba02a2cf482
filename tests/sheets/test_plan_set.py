"""The sheets as they are written, read back from the files."""

import math
import re

import pytest
from cad_edits import sample
from generated import AWKWARD_TITLE, CASES, printed, run, sheets, title_block, words

every_case = pytest.mark.parametrize("case", list(CASES))


@every_case
def test_the_files_follow_the_rules_for_cad(case):
    for doc in sheets(case):
        audit = doc.audit()
        assert (audit.errors, audit.fixes) == ([], [])
        assert doc.dxfversion == "AC1027"
        assert [doc.header[name] for name in ("$INSUNITS", "$MEASUREMENT", "$LUNITS")] == [1, 0, 4]
        paper = doc.paperspace("Sheet")
        assert (paper.dxf.paper_width, paper.dxf.paper_height) == pytest.approx((34 * 25.4, 22 * 25.4))
        for entity in (entity for block in doc.blocks for entity in block):
            assert entity.dxf.layer != "0" and entity.dxf.layer in doc.layers
            assert entity.dxf.linetype in doc.linetypes
            assert entity.dxftype() not in ("MULTILEADER", "WIPEOUT")
        for viewport in paper.viewports()[1:]:
            assert round(viewport.dxf.view_height / viewport.dxf.height, 6) in (4, 8, 12, 16, 24, 32, 48, 96)
            assert viewport.dxf.flags & 16384, "locked"


@every_case
def test_every_dimension_says_what_it_measures(case):
    linear = [each for doc in sheets(case) for each in doc.modelspace().query("DIMENSION") if each.dimtype == 0]
    assert len(linear) > 200
    for dimension in linear:
        feet, whole, over, under = re.match(
            r"(?:.*= )?(?:(\d+)'-)?(\d+(?![\d/]))? ?(?:(\d)/(\d))?\"", dimension.dxf.text
        ).groups()
        stated = 12 * int(feet or 0) + int(whole or 0) + int(over or 0) / int(under or 1)
        assert stated == pytest.approx(dimension.get_measurement(), abs=0.126)


@every_case
def test_the_checklists_find_nothing_wrong(case):
    items = run(case)[0].checklist["items"]
    assert len(items) >= 62
    assert [item for item in items if item["status"] == "fail"] == []


def test_sheets_are_numbered_and_named_from_the_project():
    names = [path.name for path in sorted((run("sample")[1] / "sheets").iterdir())]
    assert names == [f"b29014{number:03d}.dxf" for number in range(6, 6 + len(names))]
    assert [title_block(doc)["SHEET_NO"] for doc in sheets("sample")] == [str(n) for n in range(6, 6 + len(names))]


def test_the_sample_plan_gives_the_figures_worked_by_hand():
    """43'-4" / cos 30 = 50'-0 1/2". At a girder 18.667 ft out: 1000 - 0.373 - (8.5 + 1.5 + 57) / 12 = 994.04."""
    page = printed("sample")[0]
    for expected in (
        "50'-0 1/2\"",
        "62'-0 1/2\"",
        "30°00'00\"",
        "Sta. 101+25.00",
        "Elev. 994.04",
        "Elev. 990.29",
        "Elev. 999.57",
    ):
        assert expected in page


@pytest.mark.parametrize(
    ("case", "name", "north"),
    [
        # A has the fill up the sheet, so up-station is 30 deg past straight down. North is 35°10' left of that.
        ("sample", "A", 300 + 35 + 1 / 6),
        ("sample", "B", 120 + 35 + 1 / 6),
        ("awkward", "B", 70 + 90),
    ],
)
def test_the_north_arrow_is_true_to_the_bearing(case, name, north):
    doc = next(doc for doc in sheets(case) if title_block(doc)["TITLE_1"] == f"ABUTMENT {name}")
    (arrow,) = doc.modelspace().query("INSERT[name=='NORTH_ARROW']")
    x, y, _ = arrow.matrix44().uy
    assert math.degrees(math.atan2(y, x)) % 360 == pytest.approx(north)


@every_case
def test_each_section_mark_names_the_sheet_that_holds_its_section(case):
    by_number = {title_block(doc)["SHEET_NO"]: doc for doc in sheets(case)}
    marks = [(doc, mark) for doc in sheets(case) for mark in doc.modelspace().query("INSERT[name=='SECTION_MARK']")]
    assert len(marks) == 2 * 4 * 2
    for doc, mark in marks:
        letter, target = mark.get_attrib_text("SECTION"), by_number[mark.get_attrib_text("SHEET")]
        assert f"SECTION {letter}-{letter}" in words(target)
        assert title_block(target)["TITLE_1"] == title_block(doc)["TITLE_1"]


def test_the_sample_has_no_fault_of_drafting():
    assert [fault for sheet in sample() for fault in sheet.faults] == []


def test_a_wide_abutment_is_split_at_match_lines():
    first = words(sheets("wide")[0])
    assert "PLAN - PART 1 OF 2" in first and "Match line,\nsheet 7" in first
    assert "PLAN - PART 2 OF 2" in words(sheets("wide")[1])
    assert "For notes, see sheet 6." in printed("wide")[1]


def test_the_pdf_has_a_searchable_page_for_each_sheet():
    assert len(printed("sample")) == len(sheets("sample"))
    assert all(f"b29014{6 + index:03d}" in page and "DRAFT" in page for index, page in enumerate(printed("sample")))


def test_users_text_prints_as_typed():
    assert AWKWARD_TITLE in printed("awkward")[0]
    assert "Rte. {7} \\P %%d baseline" in printed("awkward")[0]


def test_a_failed_check_is_stated_on_every_sheet_of_that_abutment_only():
    assert not run("awkward")[0].ok
    for doc, page in zip(sheets("awkward"), printed("awkward"), strict=True):
        assert ("DESIGN CHECK FAILED" in page) == (title_block(doc)["TITLE_1"] == "ABUTMENT B")
