"""The program as it is really run: a process of its own, with helpers, on one file or on many."""

import json
import os
import subprocess
import sys

from abutgen.generator.cli import main, many
from abutgen.generator.cli.exits import Exit
from bridges import project_file
from click.testing import CliRunner
from folders import contents
from generated import run

OUTPUTS = {"sheets", "plans.pdf", "model.ifc", "calculations.pdf", "bar-schedule.csv", "quantities.csv"}
OUTPUTS |= {"model.ids", "quantities.xlsx", "results.json", "checklist.json", "report.html", "reference"}
START = "import os; os.sched_getaffinity = lambda _: range({}); from abutgen.generator.cli import program; program()"


def abutgen(*arguments, cores, **variables):
    variables = os.environ | {"ABUTGEN_CORES": "", "PYTHONIOENCODING": "cp1252", "COLUMNS": "160"} | variables
    command = [sys.executable, "-c", START.format(cores), *arguments]
    return subprocess.run(command, capture_output=True, encoding="cp1252", env=variables)


def test_four_cores_no_system_fonts_and_another_hash_seed_give_the_same_bytes(tmp_path):
    (fonts := tmp_path / "cache" / "ezdxf").mkdir(parents=True)
    (fonts / "font_manager_cache.json").write_text('{"version": 2, "font-faces": []}')  # all that ezdxf will know of
    machine = {"PYTHONHASHSEED": "7", "XDG_CACHE_HOME": str(fonts.parent)}
    ran = abutgen("generate", project_file(tmp_path), "-o", tmp_path / "out", cores=4, **machine)
    assert (ran.returncode, ran.stderr) == (0, "")
    assert {path.name for path in (tmp_path / "out").iterdir() if path.name[0] != "."} == OUTPUTS
    assert contents(tmp_path / "out") == contents(run("sample")[1])


def test_design_and_check_with_helpers_find_what_one_process_found(tmp_path):
    out = run("sample")[1]
    for command, file in ((("design", project_file(tmp_path)), "results.json"), (("check", out), "checklist.json")):
        ran = abutgen(*command, "--json", cores=2)
        assert (ran.returncode, ran.stderr) == (0, "")
        assert json.loads(ran.stdout) == json.loads((out / file).read_bytes())


def test_many_files_show_progress_pass_a_bad_one_and_end_in_a_table(tmp_path):
    weak = project_file(tmp_path, **{"abutments.B": {"design": {"piles": "8"}}}).rename(tmp_path / "weak.yaml")
    good, bad, out = project_file(tmp_path), tmp_path / "bad é.yaml", tmp_path / "out"
    bad.write_text("format: 1\nproject: 7\n")
    ran = abutgen("generate", bad, good, tmp_path / "absent.yaml", weak, "-o", out, cores=2)
    assert ran.returncode == 2 and "bad é.yaml:2" in ran.stderr and "Traceback" not in ran.stderr
    lines = ran.stdout.splitlines()
    assert [line[:5] for line in lines[1:5]] == ["[1/4]", "[2/4]", "[3/4]", "[4/4]"]
    rows = [" ".join(line.replace("|", "").split()) for line in lines[5:] if ".yaml" in line]
    starts = "bad é.yaml NOT WRITTEN", "bridge.yaml OK", "absent.yaml NOT WRITTEN", "weak.yaml FAILS 1 design check"
    assert [row[: len(start)] for row, start in zip(rows, starts, strict=True)] == list(starts)
    assert "4 bridges: 1 passed, 1 failed a check, 2 refused." in lines
    assert sorted(path.name for path in out.iterdir()) == ["bridge", "weak"]
    assert contents(out / "bridge") == contents(run("sample")[1])


def test_a_fault_in_one_of_many_stops_only_that_one(tmp_path, monkeypatch):
    monkeypatch.delenv("ABUTGEN_DEBUG", raising=False)
    made = many.Made(("stub",), 3, 0, 0, 0, 0)
    monkeypatch.setattr(many, "generate_all", lambda _, files, *__, apart: zip(files, (lambda: 1 / 0, lambda: made)))  # noqa: B905
    ran = CliRunner().invoke(main, ["generate", "a.yaml", "b.yaml", "-o", str(tmp_path)])
    assert ran.exit_code == Exit.FAULT and "1 passed, 1 met a fault" in ran.stdout


def test_files_of_one_name_are_refused_before_anything_is_written(tmp_path):
    file = str(project_file(tmp_path))
    ran = CliRunner().invoke(main, ["generate", file, file.upper(), "-o", str(tmp_path / "out")])
    assert ran.exit_code == 2 and "share a folder" in ran.stderr and not (tmp_path / "out").exists()
