"""Text that some format would take for a code stays text in every output. One run, on a console of code page 437."""

import csv
import json
import os
import shutil
import subprocess
import sys
from html.parser import HTMLParser

import ezdxf
import ifcopenshell
import openpyxl
import pypdfium2
import pytest
from abutgen.generator.cli import main
from bridges import project_file
from click.testing import CliRunner
from folders import contents
from other_readers import acadsharp
from sharing import new_folder, shared

CODES = r"\P{a}%%d^J\U+0041<u>&lt;[/b]\X\41'"
TITLE, ROUTE, UTILITY, TEXTURE, CONCRETE, NOTE = (f"={name}{CODES}" for name in ("é橋", "R", "U", "T", "C", "N"))
PLAN, SHEET = r"..\CON/7:*", "sheets/b7006.dxf"


def abutgen(*arguments, **variables):
    command = [sys.executable, "-W", "error", "-c", "from abutgen.generator.cli import main; main()", *arguments]
    variables = os.environ | {"PYTHONIOENCODING": "cp437"} | variables
    return subprocess.run(command, capture_output=True, encoding="cp437", env=variables)


@shared
def generated():
    folder = new_folder()
    profile = {"materials": {"substructure_concrete": {"name": CONCRETE}}, "notes": {"schedule": {"ours": NOTE}}}
    (folder / "office.yaml").write_text(json.dumps(profile))
    keys = {"agency": "office.yaml", "project.title": TITLE, "project.route": ROUTE, "project.plan": PLAN}
    keys["bridge.utilities"] = [{"name": UTILITY, "diameter": "4 in", "offset": "-14 ft", "depth": "3 ft"}]
    keys["abutments.both.treatment"] = {"name": TEXTURE, "relief": "1 in"}
    return folder / "out", abutgen("generate", project_file(folder, **keys), "-o", folder / "out")


@pytest.fixture
def out():
    return generated()[0]


def printed(path):
    return "".join(page.get_textpage().get_text_range() for page in pypdfium2.PdfDocument(path.read_bytes()))


class Page(HTMLParser):
    def __init__(self, path):
        super().__init__()
        self.text, self.tags = "", set()
        self.feed(path.read_text(encoding="utf-8"))

    def handle_data(self, data):
        self.text += data

    def handle_starttag(self, tag, attrs):
        self.tags.add(tag)


def absent(texts, found):
    return [text for text in texts if text not in found]


def test_the_console_shows_all_that_it_can():
    done = generated()[1]
    assert done.stdout.startswith(TITLE.replace("橋", "?")) and (done.returncode, done.stderr) == (0, "")


def test_only_the_digits_of_the_plan_number_reach_a_file_name(out):
    names = sorted(path.name for path in out.glob("sheets/*"))
    assert names == [f"b7{number:03d}.dxf" for number in range(6, 6 + len(names))] and names
    assert {path.name for path in out.parent.iterdir()} == {"bridge.yaml", "office.yaml", "out"}


def test_the_title_block_holds_no_code_for_another_reader(out):
    title = acadsharp(out / SHEET)["title"]
    assert title["PLAN_NO"] == PLAN
    assert title["BRIDGE_2"] == "=é橋\\P{a}%\u200b%d^ J\\\u200bU+0041<u>&lt;[/b]\\X\\41'"


def test_the_pdf_files(out):
    assert not absent((TITLE, ROUTE, PLAN, UTILITY, TEXTURE, CONCRETE, NOTE), printed(out / "plans.pdf"))
    assert not absent((TITLE, ROUTE, PLAN, UTILITY, CONCRETE), printed(out / "calculations.pdf"))


def test_the_report(out):
    page = Page(out / "report.html")
    assert not absent((TITLE, ROUTE, PLAN, UTILITY, TEXTURE, CONCRETE, NOTE), page.text) and "u" not in page.tags


def test_the_model(out):
    model = ifcopenshell.open(out / "model.ifc")
    names = [each.Name or "" for kind in ("IfcRoot", "IfcMaterial") for each in model.by_type(kind)]
    assert not absent((TITLE, UTILITY, CONCRETE), " ".join(names))


def test_the_spreadsheets(out):
    rows = csv.DictReader((out / "quantities.csv").read_text(encoding="utf-8-sig").splitlines())
    assert f"'{CONCRETE}" in [row["item"] for row in rows]
    page = openpyxl.load_workbook(out / "quantities.xlsx")["Quantities"]
    assert not absent((f"Quantities: {TITLE}", CONCRETE), [c.value for row in page for c in row if c.data_type == "s"])


def test_check_shows_it_too_and_gives_the_same_bytes_anywhere(out, tmp_path, monkeypatch):
    for name in ("results.json", "quantities.csv"):
        shutil.copy(out / name, tmp_path)
    sheet = shutil.copy(out / SHEET, tmp_path / "[b]&amp;'#%é.dxf")
    said = CliRunner().invoke(main, ["check", str(sheet), "-o", str(tmp_path / "one")]).stdout
    monkeypatch.chdir(tmp_path)
    abutgen("check", sheet.name, "-o", "two", PYTHONHASHSEED="11", TZ="LINT-14")
    assert contents(tmp_path / "one") == contents(tmp_path / "two")
    page = Page(tmp_path / "one" / "report.html")
    assert sheet.name in said and not absent((TITLE, ROUTE, sheet.name), printed(tmp_path / "one" / "markup.pdf"))
    assert not absent((TITLE, ROUTE, sheet.name, f"\n{CONCRETE}"), page.text) and "u" not in page.tags


def test_diff_quotes_it(out, tmp_path):
    doc = ezdxf.readfile(shutil.copytree(out, tmp_path / "new") / SHEET)
    label = next(each for each in doc.modelspace().query("MTEXT") if each.text.startswith("=R"))
    label.text = label.text.replace("=R", "=S")
    doc.save()
    said = CliRunner().invoke(main, ["diff", str(out), str(tmp_path / "new")]).stdout
    assert not absent((ROUTE, ROUTE.replace("=R", "=S")), said)
