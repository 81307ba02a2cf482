"""Sound drawings raise nothing, however they are drawn."""

import json

import bridges
import pytest
from abutgen.checklists import check, check_documents
from abutgen.checklists.rules.rule import Item
from cad_edits import Drafter, Selection, beam_bridge, documents_of, drawn, sample, sample_report

SQUARE_SINGLE_SPAN = {
    "bridge.skew": "0 deg",
    "bridge.spans": ["75 ft"],
    "bridge.girders.count": "2",
    "bridge.width": "17 ft",
    "bridge.clear_width": "14 ft",
    "bridge.offset": "30 ft",
    "abutments.both.reactions.dead": "200 kip",
    "abutments.both.approach_slab": "none",
}
I_SHAPES = {
    "bridge.skew": "0 deg",
    "bridge.width": "17 ft",
    "bridge.clear_width": "14 ft",
    "abutments.both.reactions.dead": "160 kip",
    "abutments.B.wings": {"type": "u-back", "length": "5 ft"},
    "bridge.girders": {
        "type": "concrete",
        "count": "2",
        "spacing": "10 ft",
        "bolster": "2 in",
        "depth": "45 in",
        "web": "7 in",
        "top_flange": "16 in x 7 in",
        "bottom_flange": "22 in x 7 in",
    },
}
WIDE = {
    "bridge.girders.count": "9",
    "bridge.width": "80 ft",
    "bridge.clear_width": "76 ft",
    "bridge.skew": "20 deg right-ahead",
    "roadway.cross_slope": {"left": "4%", "right": "-4%"},
}


def raised(findings):
    return [(each.id, each.abutment, each.evidence) for each in findings if each.status in ("fail", "manual")]


def verdicts(findings):
    return [(each.id, each.abutment, each.status, each.evidence.upper()) for each in findings]


def test_the_sample_raises_nothing():
    report = sample_report()
    assert not raised(report.items)
    assert report.ok
    for name in "AB":
        ids = [each.id for each in report.items if each.abutment == name]
        assert ids[:32] == [*(f"full-integral-steel.{number}" for number in range(1, 32)), "drafting.1"]


@pytest.mark.parametrize(
    ("number", "measured"), [(6, "2'-6\""), (14, "3'-0\""), (25, '13"'), (25, "6'-4\""), (5, "30.00°")]
)
def test_a_pass_gives_what_was_measured(number, measured):
    assert measured in next(each.evidence for each in sample_report().items if each.id.endswith(f"steel.{number}"))


def test_beams_with_alternate_and_u_back_wings_raise_nothing():
    found = Drafter(beam_bridge()).findings()
    assert not raised(found.values())
    for name in "AB":
        ids = [key for key, abutment in found if abutment == name]
        assert ids[:31] == [*(f"full-integral-concrete.{number}" for number in range(1, 31)), "drafting.1"]
    for number, name, measured in (
        (10, "A", "at the face"),
        (12, "A", "stand on the footing"),
        (12, "B", 'reach 12" below'),
        (15, "A", '6" from the end of slab'),
        (16, "A", '3 holes, 8" apart'),
        (19, "A", 'project 3"'),
    ):
        assert measured in found[f"full-integral-concrete.{number}", name].evidence


def test_the_list_is_chosen_by_the_webs_and_failing_that_by_the_words():
    steel, beams = Drafter(), Drafter(beam_bridge())
    steel.note("Chamfer").retype("edges", "edges, as on the prestressed beams of the next bridge,")
    assert ("full-integral-steel.1", "A") in steel.findings()
    beams.view("ELEVATION").on("S-GIRDER").erase()
    assert beams.findings()["full-integral-concrete.17", "A"].status == "fail"


def test_the_report_as_json():
    found = sample_report().as_json()
    assert json.loads(json.dumps(found)) == found
    assert found["format"] == 1
    for item in found["items"]:
        assert list(item) == ["id", "abutment", "status", "requirement", "evidence", "sheet", "at"]
        assert item["sheet"] in documents_of(sample())
        assert 0 < item["at"][0] < 34 and 0 < item["at"][1] < 22


def test_files_give_what_documents_give(tmp_path):
    for folder in ("sheets", "reference", ".earlier"):
        (tmp_path / folder).mkdir()
        (tmp_path / folder / "notes.txt").write_text("not a drawing")
    for sheet in sample():
        (tmp_path / "sheets" / f"{sheet.cadd_number}.dxf").write_bytes(sheet.dxf)
    for folder in ("reference", ".earlier"):
        (tmp_path / folder / "broken.dxf").write_bytes(b"")
    named_twice = tmp_path / "sheets" / f"{sample()[0].cadd_number}.dxf"
    assert check([named_twice, str(tmp_path)]) == sample_report()


def test_file_names_and_their_order_mean_nothing():
    renamed = {f"folder\\{index}.dxf": sheet.document for index, sheet in enumerate(reversed(sample()))}
    report = check_documents(renamed)
    assert verdicts(report.items) == verdicts(sample_report().items)
    assert all(each.sheet[0].isdigit() for each in report.items)


def test_a_square_single_span_on_two_girders_with_no_slab():
    found = Drafter(drawn(**SQUARE_SINGLE_SPAN)).findings()
    assert not raised(found.values())
    assert [found["full-integral-steel.25", name].status for name in "AB"] == ["n/a", "pass"]
    assert found["full-integral-steel.22", "A"].status == "n/a"


def test_a_wide_bridge_is_measured_across_its_match_lines():
    cad = Drafter(drawn(**WIDE))
    assert not raised(cad.findings().values())
    cad.view(r"PLAN - PART 2 OF \d").on("S-DOWEL").middle(2).erase()
    finding = cad.findings()["full-integral-steel.8", "A"]
    viewport = cad.viewport(r"PLAN - PART 2 OF \d")
    assert finding.status == "fail"
    assert cad.documents[finding.sheet] is viewport.doc
    assert abs(finding.at[0] - viewport.dxf.center.x) < viewport.dxf.width / 2
    cad.view(r"PLAN - PART 2 OF \d").on("S-ANNO-TITLE").erase()
    assert "a part or a match line is missing" in cad.findings()["full-integral-steel.1", "A"].evidence


def test_beams_of_another_shape_need_no_set_number_of_holes():
    found = Drafter(drawn(**I_SHAPES)).findings()
    assert not raised(found.values())
    assert "PCBT" not in found["full-integral-concrete.16", "A"].evidence


def test_a_random_steel_bridge_with_alternate_wings_raises_nothing():
    assert not raised(check_documents(documents_of(drawn(**bridges.random_bridge(24)))).items)


def test_dimensions_may_leave_their_figure_to_cad():
    cad = Drafter()
    cad.view("SECTION A-A").of("DIMENSION").set(text="<>")
    assert not raised(cad.findings().values())


def test_linework_in_a_block_is_read_and_a_frozen_layer_is_not():
    cad = Drafter()
    dowels = cad.view("PLAN").on("S-DOWEL")
    document = dowels[0].doc
    block = document.blocks.new("DOWELS")
    dowels.move(dx=-100)
    for each in dowels:
        document.modelspace().move_to_layout(each, block)
    document.modelspace().add_blockref("DOWELS", (100, 0))
    assert not raised(cad.findings().values())
    document.layers.get("S-DOWEL").freeze()
    assert cad.findings()["full-integral-steel.8", "A"].status == "fail"


def test_what_only_a_person_can_settle_is_manual():
    cad = Drafter()
    cad.note("No architectural").retype("No architectural.*", "Limits of architectural texture: all. Relief: 2 in.")
    cad.note("Chamfer").retype("edges", "edges (sheet 2)")
    cad.border("PLAN").block("TITLE_BLOCK").fill_in(CHECKED="")
    found = cad.findings()
    assert {key for key, each in found.items() if each.status == "manual"} == {
        ("full-integral-steel.26", "A"),
        ("full-integral-steel.31", "A"),
        ("drafting.6", "A"),
    }


@pytest.mark.parametrize(
    ("bridge", "kind", "numbers"),
    [(sample, "steel", (*range(1, 24), 25)), (beam_bridge, "concrete", (*range(1, 21), 22, 23))],
)
def test_empty_views_pass_no_item_about_geometry(bridge, kind, numbers):
    cad = Drafter(bridge())
    for name, sheet in zip(list(cad.documents), bridge(), strict=True):
        if len(sheet.document.modelspace()) and not sheet.title.startswith("ABUTMENT B"):
            everything = Selection(cad.open(name).modelspace())
            everything.where(
                lambda each: each.dxf.layer not in ("S-ANNO-TITLE", "S-ANNO-TEXT", "S-CONC-BACKWALL")
            ).erase()
    found = cad.findings()
    assert {found[f"full-integral-{kind}.{number}", "A"].status for number in numbers} == {"fail"}


def test_a_rule_that_breaks_down_is_neither_a_pass_nor_a_fault(monkeypatch):
    judge = Item.judge
    monkeypatch.setattr(Item, "judge", lambda item, abutment: judge(Item(1, "", lambda _: 1 / 0), abutment))
    report = check_documents(documents_of(sample()[:1]))
    assert {each.status for each in report.items} == {"manual"}
    assert "ZeroDivisionError" in report.items[0].evidence
