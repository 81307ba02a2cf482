"""The profile in docs/microstation.md from end to end, and what the checklists make of an office's standard."""

import json
import re

import ezdxf
import pypdfium2
import pytest
from abutgen.checklists import check_documents
from abutgen.generator.agencies import office_profile
from abutgen.generator.cli import main
from abutgen.generator.drawings import conventions, standard
from abutgen.generator.options import quietly
from abutgen.generator.outputs import _checked_sheets
from abutgen.generator.team import ALONE
from abutgen.sheets.fonts import FONT_FILE
from abutgen.sheets.plan_set import lay_out
from borders import PROFILE
from bridges import project_file
from click.testing import CliRunner
from ezdxf.tools.text import MTextContext, MTextParser, TokenType
from offices import WIDE_FONT, assert_sound, model, topics, write_office
from reportlab.pdfbase.ttfonts import TTFont


def abutgen(*arguments):
    return CliRunner().invoke(main, list(map(str, arguments)), catch_exceptions=False)


@pytest.fixture(scope="module")
def out(tmp_path_factory):
    write_office(folder := tmp_path_factory.mktemp("office"))
    ran = abutgen("generate", project_file(folder, agency="office.yaml"), "-o", folder / "out", "--flat")
    assert ran.exit_code == 0, ran.output
    return folder / "out"


def first_sheet(out):
    return out / "sheets" / "b29014006.dxf"


def test_the_example_passes_in_generate_and_in_check(out):
    written = json.loads((out / "checklist.json").read_text(encoding="utf-8"))["items"]
    assert {each["status"] for each in written} == {"pass", "n/a"}
    checked = abutgen("check", out, "--profile", out.parent / "office.yaml", "--json")
    assert json.loads(checked.stdout)["items"] == written
    bare = abutgen("check", first_sheet(out))
    assert bare.exit_code == 2 and "--profile" in bare.stderr


def test_the_pdf_has_the_border(out):
    page = pypdfium2.PdfDocument((out / "plans.pdf").read_bytes())[0]
    assert page.get_size() == (36 * 72, 24 * 72)
    corner = " ".join(page.get_textpage().get_text_bounded(28.5 * 72, 0.9 * 72, 35.5 * 72, 4 * 72).split())
    for words in ("BLUE RIDGE ENGINEERS", "Salem office", "PLAN, ELEVATION AND PILES", "NOT FOR CONSTRUCTION"):
        assert words in corner
    assert "COMMONWEALTH" not in page.get_textpage().get_text_bounded()


def test_kinds_that_share_a_level_keep_their_colours(out):
    doc = ezdxf.readfile(first_sheet(out))
    level = doc.layers.get("BR-CONCRETE")
    assert (level.color, level.dxf.lineweight) == (7, 50) and "S-CONC-WING" not in doc.layers
    assert {each.dxf.color for each in doc.modelspace().query("*[layer=='BR-CONCRETE']")} == {256, 4, 2}
    assert "BR-BARS-AF" in doc.layers
    assert_sound(first_sheet(out).read_bytes())


def test_no_text_in_the_wide_font_outgrows_its_room(out):
    """Measured by reportlab. Vera's capitals are 0.729 of its size, and Arial's 0.688."""
    doc, wide, arial = ezdxf.readfile(first_sheet(out)), TTFont("wide", WIDE_FONT), TTFont("usual", FONT_FILE)
    style, longer = doc.styles.get("BR-NOTES"), []
    assert style.dxf.font == "verdana.ttf"
    texts = [
        *doc.modelspace().query("TEXT MTEXT"),
        *(e for b in doc.blocks if b.name[:2] == "*D" for e in b.query("MTEXT")),
    ]
    for each in texts:
        assert each.dxf.style == "BR-NOTES"
        factor = each.dxf.width if each.dxftype() == "TEXT" else style.dxf.width
        if each.dxftype() == "MTEXT":
            (start := MTextContext()).width_factor = factor
            words = [token for token in MTextParser(each.text, start) if token.type == TokenType.WORD]
            factor = words[0].ctx.width_factor
            assert all(token.ctx.font_face.family == "Arial" for token in words if "℄" in token.data)
        for line in each.plain_text().split("\n"):
            assert "℄" not in line or each.dxftype() == "MTEXT"
            own, room = wide.stringWidth(line, 1 / 0.729), arial.stringWidth(line, 1 / 0.688)
            assert own * factor < room + 0.2, line
            longer.append(own > 1.1 * room)
    assert sum(longer) > 100


def judged(folder, profile, edit=lambda sheets: None, **options):
    """By `check --profile`, for Abutment A."""
    agency = office_profile(write_office(folder, profile))
    edit(sheets := lay_out(model(), topics(), drawn_to := standard(agency)))
    layers, documents = (
        {key: each.name for key, each in drawn_to.layers.items()},
        {str(s.number): s.document for s in sheets},
    )
    report = check_documents(documents, layers, abutment="A", office=conventions(agency.drafting), **options)
    return {each.id.removeprefix("full-integral-steel."): each for each in report.items}


def test_what_a_border_or_font_leaves_to_a_person_and_what_still_fails(tmp_path):
    def edit(sheets):
        sheets[1].document.paperspace("Sheet").query("INSERT[name=='OFFICE_BORDER']")[0].get_attrib(
            "PLAN"
        ).dxf.text = "1"

    profile = re.sub(r"      (RTE|FILE):.*\n", "", PROFILE).replace("verdana.ttf", "romans.shx, relative_width: 1.2")
    found = {key: each for key, each in judged(tmp_path, profile, edit).items() if each.status in ("fail", "manual")}
    said = sorted((each.status, each.evidence) for each in found.values())
    for (status, evidence), expected in zip(said, ("PLAN_NO reads '1'", "romans.shx", "CADD_NO", "ROUTE"), strict=True):
        assert expected in evidence and (status == "fail") == ("reads" in expected)


def test_levels_that_cannot_be_told_apart(tmp_path):
    profile = "drafting:\n  layer_per_series: no\n  layers:\n    dowel: {name: STEEL}\n    bolt: {name: STEEL}\n"
    found = judged(tmp_path, profile)
    assert not [each for each in found.values() if each.status == "fail" or "could not judge" in each.evidence]
    assert found["7"].status == found["8"].status == "manual" and found["6"].status == "pass"
    assert "all series of bars" in found["7"].evidence and "(bolt, dowel)" in found["8"].evidence
    agency = office_profile(tmp_path / "office.yaml")
    sheets, _, report, _ = _checked_sheets(ALONE, model(), topics(), agency, standard(agency), False, quietly)
    assert {each.status for each in report.items} == {"pass", "n/a"}
    assert {"S-REBAR", "STEEL"} <= {each.dxf.name for each in sheets[0].document.layers}


def test_concrete_of_one_colour_on_one_level_hides_the_type(tmp_path):
    found = judged(tmp_path, "drafting:\n  layers:\n    stem: {name: CONC}\n    backwall: {name: CONC}\n")
    assert found["type"].status == "manual" and "CONC" in found["type"].evidence and "--list" in found["type"].evidence
    assert found["drafting.2"].status == "pass"
