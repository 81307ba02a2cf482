"""`check -o`, `sign` and their files, on sheets that were edited in CAD."""

import json
import shutil
from types import SimpleNamespace

import ezdxf
import pypdfium2
import pytest
from abutgen.generator.cli import main
from cad_edits import Selection
from click.testing import CliRunner
from generated import run
from serving import chromium, needs_chromium

DOWELS, TITLE = "full-integral-steel.8", "full-integral-steel.26"
REASON = 'Left out at the "<b>sleeve</b>" #4: see RFI 7'


def abutgen(*arguments):
    return CliRunner().invoke(main, list(map(str, arguments)), catch_exceptions=False)


def erase_dowel(sheet, index):
    """Returns where it was on the paper."""
    document = ezdxf.readfile(sheet)
    dowel = Selection(document.modelspace()).on("S-DOWEL").of("CIRCLE").along().pick(index)
    centre = dowel[0].dxf.center
    viewport = next(
        v
        for v in document.paperspace("Sheet").viewports()[1:]
        if abs(v.dxf.view_center_point.y - centre.y) < v.dxf.view_height / 2
    )
    dowel.erase()
    Selection(document.paperspace("Sheet")).block("TITLE_BLOCK").fill_in(CHECKED="")
    document.save()
    return viewport.get_transformation_matrix().transform(centre)


@pytest.fixture(scope="module")
def edited(tmp_path_factory):
    """Abutment A's sheets, less a dowel and the checker's initials; and the outputs of checking them."""
    folder = tmp_path_factory.mktemp("edited")
    out = shutil.copytree(run("sample")[1], folder / "out")
    sheets = sorted((out / "sheets").iterdir())
    for sheet in sheets[3:6]:
        sheet.unlink()
    at = erase_dowel(sheets[0], 20)
    assert (
        abutgen(
            "sign", out, "--item", TITLE, "--by", "J. Ortiz", "--reason", REASON, "--signoff", folder / "s.yaml"
        ).exit_code
        == 0
    )
    ran = abutgen("check", out, "--abutment", "A", "-o", folder / "review", "--signoff", folder / "s.yaml")
    return SimpleNamespace(
        out=out, first=sheets[0], at=at, review=folder / "review", ran=ran, signoff=folder / "s.yaml"
    )


def test_the_pdf_clouds_the_finding_and_ends_with_the_checklist(edited):
    assert edited.ran.exit_code == 1
    assert "1 failed, 1 accepted" in edited.ran.output
    pages = pypdfium2.PdfDocument((edited.review / "markup.pdf").read_bytes())
    assert [page.get_size() for page in pages][:6] == [(34 * 72, 22 * 72)] * 5 + [(612, 792)]
    pixels = pages[0].render(scale=0.5, rev_byteorder=True).to_numpy().astype(int)
    rows, columns = ((pixels[..., 0] > 180) & (pixels[..., 1] < 80)).nonzero()
    x, y = columns / 36 - edited.at.x, 22 - rows / 36 - edited.at.y
    assert x.max() > 10, "the callout that counts the dowels has a cloud too"
    x, y = x[x < 10], y[x < 10]
    assert -1 < x.min() < -0.5 and 0.5 < x.max() < 1.2 and -1 < y.min() < -0.3 and 0.3 < y.max() < 1
    words = " ".join(" ".join(page.get_textpage().get_text_bounded().split()) for page in list(pages)[5:])
    for expected in ("Initials", "1 8 Dowels", "FAIL", "Accepted by J. Ortiz", REASON, "Checked by", "item 31"):
        assert expected in words


@needs_chromium
def test_the_report_zooms_and_jumps_in_a_browser(edited, tmp_path):
    alone = shutil.copy(edited.review / "report.html", tmp_path)
    with chromium() as browser:
        page = browser.new_page(offline=True)
        errors, requests = [], []
        page.on("pageerror", lambda error: errors.append(error))
        page.on("request", lambda request: requests.append(request.url))
        page.goto((tmp_path / alone).as_uri())
        shown = page.locator("svg.sheet:visible")

        def window():
            left, top, across, down = map(float, shown.get_attribute("viewBox").split())
            return (left + across / 2) / 72, 22 - (top + down / 2) / 72, across / 72

        assert window() == (17, 11, 34)
        page.select_option("select", index=4)
        assert "BAR SCHEDULE" in shown.text_content()
        page.click(".findings .fail .jump")
        assert "66 dowels" in shown.text_content()
        assert window()[:2] == pytest.approx((edited.at.x, edited.at.y), abs=0.02)
        x, _, width = window()
        page.click("text=Zoom in")
        assert window()[2] < width < 12
        shown.hover()
        page.mouse.down()
        page.mouse.move(*(shown.bounding_box()[axis] + 20 for axis in "xy"))
        page.mouse.up()
        assert window()[0] > x + 1
        width = window()[2]
        page.mouse.wheel(0, -100)
        page.wait_for_function(f"document.querySelector('.shown').viewBox.baseVal.width < {width * 72 - 1}")
        page.click("text=Whole sheet")
        assert window() == (17, 11, 34)
        assert REASON in page.inner_text(".findings .accepted")
        assert "Backwall: flexure" in page.text_content("#ratios")
        assert "Concrete Class A3" in page.inner_text("#quantities")
    assert not errors and len(requests) == 1


def test_a_waiver_clears_the_exit_code_until_the_evidence_changes(edited, tmp_path):
    sheets, signoff = shutil.copytree(edited.out / "sheets", tmp_path / "sheets"), tmp_path / "signoff.yaml"
    signoff.write_text("# Mine.\nsign_offs:\n- {item: drafting.8, abutment: A, by: Me, reason: Old, evidence: Gone}\n")
    given = (sheets, "--abutment", "A", "--signoff", signoff)
    assert abutgen("sign", *given, "--item", DOWELS, "--by", "J. Ortiz", "--reason", REASON).exit_code == 0
    assert signoff.read_text(encoding="utf-8").startswith("# Mine.\n")
    sheet = (sheets / edited.first.name).rename(sheets / "renamed.dxf")
    ran = abutgen("check", *given)
    assert ran.exit_code == 0
    assert "1 to check by hand, 1 waived" in ran.output and "is not used" in ran.output
    assert abutgen("check", *given, "--strict").exit_code == 1
    erase_dowel(sheet, 40)
    ran = abutgen("check", *given, "--json")
    (item,) = (each for each in json.loads(ran.stdout)["items"] if each["id"] == DOWELS)
    assert (ran.exit_code, item["sign_off"]["state"], item["sign_off"]["reason"]) == (1, "lapsed", REASON)
    assert item["also"]


def test_only_an_open_item_can_be_signed(edited, tmp_path):
    ran = abutgen(
        "sign", edited.first, "--item", "drafting.8", "--by", "Me", "--reason", "x", "--signoff", tmp_path / "s"
    )
    assert ran.exit_code == 2 and DOWELS in ran.stderr
    assert not list(tmp_path.iterdir())


def test_the_outputs_of_generate_are_not_replaced(edited):
    before = (edited.out / "report.html").read_bytes()
    ran = abutgen("check", edited.first, "-o", edited.out)
    assert ran.exit_code == 2 and "Choose another" in ran.stderr
    assert (edited.out / "report.html").read_bytes() == before


@pytest.mark.parametrize(
    ("option", "text", "said"),
    [
        ("--layers", "S-PILE: P\nS-DOWELS: D\n", ":2: S-DOWELS: abutgen has no such layer. Did you mean S-DOWEL?"),
        ("--layers", "S-PILE:\n", ":1: S-PILE: this is not the name of a layer"),
        ("--signoff", "sign_offs:\n  - item: drafting.1\n    abutment: A\n    by: Me\n    evidence: x\n", "reason"),
    ],
)
def test_a_mistake_in_the_user_s_own_file(tmp_path, option, text, said):
    (tmp_path / "mine.yaml").write_text(text)
    ran = abutgen("check", tmp_path, option, tmp_path / "mine.yaml")
    assert ran.exit_code == 2 and said in ran.stderr


def test_a_drawing_in_model_space_with_curves_is_plotted_with_its_layers_mapped(tmp_path):
    model = (document := ezdxf.new()).modelspace()
    model.add_arc((5000, 0), 300, 0, 90)
    model.add_spline([(5000, 0), (5100, 200), (5300, 0)])
    model.add_mtext(r"6{\H0.7x;\S1/2;}" '" SEAT', {"insert": (5000, -50), "char_height": 12})
    model.add_xline((0, 0), (1, 0))
    document.saveas(tmp_path / "a.dxf")
    (tmp_path / "map.yaml").write_text("s-pile: [Level 1, Level 2]\nS-REBAR-AF: Level 3\n")
    ran = abutgen(
        "check", tmp_path / "a.dxf", "--list", "drafting", "--layers", tmp_path / "map.yaml", "-o", tmp_path / "r"
    )
    assert ran.exit_code == 0 and "15 to check by hand" in ran.output
    words = pypdfium2.PdfDocument((tmp_path / "r" / "markup.pdf").read_bytes())[0].get_textpage().get_text_bounded()
    assert '6 1/2" SEAT' in words and "1-15" in words and "could not be shown here: 1." in words
    assert "No results.json" in (tmp_path / "r" / "report.html").read_text(encoding="utf-8")
