"""The commands, as a user or a script meets them."""

import json
import shutil
from pathlib import Path

import ezdxf
import pytest
from abutgen.checklists import Finding, Report
from abutgen.generator import outputs
from abutgen.generator.cli import main, projects
from bridges import project_file
from click.testing import CliRunner
from folders import contents
from generated import run


def abutgen(*arguments):
    return CliRunner().invoke(main, list(map(str, arguments)), catch_exceptions=False)


@pytest.fixture
def out(tmp_path):
    """A copy of the sample's output."""
    return shutil.copytree(run("sample")[1], tmp_path / "out")


def test_init_writes_a_file_that_designs_and_does_not_replace_one(tmp_path):
    file = tmp_path / "my bridge.yaml"
    assert abutgen("init", "-o", file).exit_code == 0
    assert abutgen("design", file).exit_code == 0
    file.write_text("mine")
    again = abutgen("init", "-o", file)
    assert (again.exit_code, file.read_text()) == (2, "mine")
    assert "--force" in again.stderr


def test_init_names_the_samples_when_given_another(tmp_path):
    result = abutgen("init", "timber", "-o", tmp_path / "a.yaml")
    assert result.exit_code == 2 and "full-integral-steel" in result.stderr
    assert list(tmp_path.iterdir()) == []


def test_schema_prints_json():
    assert {"project", "roadway", "bridge", "abutments"} <= set(json.loads(abutgen("schema").stdout)["properties"])


def test_design_prints_json_alone_and_exits_1_on_a_failed_check(tmp_path):
    result = abutgen("design", project_file(tmp_path, **{"abutments.B": {"design": {"piles": "8"}}}), "--json")
    ends = json.loads(result.stdout)["abutments"]
    assert result.exit_code == 1
    assert [[check["id"] for check in ends[name]["checks"] if not check["ok"]] for name in "AB"] == [
        [],
        ["pile.p_delta"],
    ]


def test_wrong_input_exits_2_with_line_and_remedy_and_writes_nothing(tmp_path):
    file = project_file(tmp_path, **{"bridge.deck": "8.5"})
    line = next(number for number, text in enumerate(file.read_text("utf-8").splitlines(), 1) if '"deck"' in text)
    result = abutgen("generate", file, "-o", tmp_path / "out")
    assert result.exit_code == 2 and f"bridge.yaml:{line}: bridge.deck" in result.stderr
    assert not (tmp_path / "out").exists()
    (error,) = json.loads(abutgen("design", file, "--json").stdout)["errors"]
    assert error["line"] == line and error["remedy"]


def test_a_sheet_edited_in_cad_is_kept_unless_forced(tmp_path, out):
    sheet = out / "sheets" / "b29014007.dxf"
    doc = ezdxf.readfile(sheet)
    doc.modelspace().add_text("my note")
    doc.save()
    before, file = contents(out), project_file(tmp_path, **{"project.drawn": "XYZ"})
    result = abutgen("generate", file, "-o", out)
    assert result.exit_code == 2 and sheet.name in result.stderr and "-o" in result.stderr
    assert contents(out) == before
    assert abutgen("generate", file, "-o", out, "--force").exit_code == 0
    assert b"my note" not in sheet.read_bytes()


def test_check_on_the_files_agrees_with_the_run_that_wrote_them(out):
    result = abutgen("check", out, "--json")
    assert result.exit_code == 0
    assert json.loads(result.stdout) == json.loads((out / "checklist.json").read_text())


def test_check_exits_1_on_a_missing_north_arrow_and_2_on_a_file_that_is_no_drawing(out):
    doc = ezdxf.readfile(out / "sheets" / "b29014006.dxf")
    doc.modelspace().delete_entity(doc.modelspace().query("INSERT[name=='NORTH_ARROW']").first)
    doc.save()
    result = abutgen("check", out)
    assert result.exit_code == 1 and "full-integral-steel.23" in result.stdout
    result = abutgen("check", out / "plans.pdf")
    assert result.exit_code == 2 and "plans.pdf" in result.stderr


def test_a_failed_checklist_item_is_stated_on_the_first_sheet(tmp_path, monkeypatch):
    failure = Finding("full-integral-steel.6", "A", "fail", "Width", "2 ft", "b29014006.dxf", (1, 1))
    monkeypatch.setattr(outputs, "review", lambda sheets: Report((failure,)))
    assert abutgen("generate", project_file(tmp_path), "-o", tmp_path / "out").exit_code == 1
    assert b"CHECKLIST FAILED" in (tmp_path / "out" / "sheets" / "b29014006.dxf").read_bytes()


def test_a_fault_of_our_own_is_no_traceback_and_no_pass(tmp_path, monkeypatch):
    monkeypatch.delenv("ABUTGEN_DEBUG", raising=False)
    monkeypatch.setattr(projects, "design_with", lambda team, file: 1 / 0)
    result = abutgen("design", project_file(tmp_path))
    assert result.exit_code == 3 and "fault of its own" in result.stderr


def test_the_python_example_in_the_docs_runs(tmp_path, monkeypatch):
    page = (Path(__file__).parents[3] / "docs" / "commands.md").read_text(encoding="utf-8")
    project_file(tmp_path)
    monkeypatch.chdir(tmp_path)
    exec(page.split("```python")[1].split("```")[0], names := {})
    assert (names["piles"], names["failed"]) == (9, [])
