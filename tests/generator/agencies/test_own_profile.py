"""The example of docs/own-profile.md, and each effect that the page claims for it."""

import csv
import re
from pathlib import Path

import ezdxf.filemanagement
import pytest
from abutgen.generator import design_project, generate_project
from abutgen.generator.agencies import office_profile
from abutgen.generator.selection import procedure
from bridges import built, designed, project_file

PAGE = (Path(__file__).parents[3] / "docs" / "own-profile.md").read_text(encoding="utf-8")
[(EXAMPLE, NAME)] = re.findall(r"```yaml\n(# (\S+)\n.*?)```", PAGE, flags=re.DOTALL)
SQUARE = {"agency": NAME, "bridge.skew": "0 deg"}


@pytest.fixture
def office(tmp_path):
    (tmp_path / NAME).write_text(EXAMPLE, encoding="utf-8")
    return tmp_path


def test_its_limit_changes_the_type(office):
    on_a_stem = {"abutments.both.width": None, "abutments.both.foundation.lateral_resistance": "40 kip"}
    end = design_project(project_file(office, agency=NAME, **on_a_stem)).results["abutments"]["A"]
    assert end["type"] == "semi-integral"
    assert "150 ft exceeds the limit of 100 ft for steel at 30 deg (County 4.2)" in end["selection"][0]["reasons"][0]


def test_its_factor_and_its_waiver_reach_the_design(office):
    end, _ = designed(office, agency=NAME, **{"abutments.both.type": "full-integral"}).abutments
    assert end.calculation.values["backwall.Mu"].value / 12 == pytest.approx(1.5 * 162.5, rel=0.01)  # File 17.04
    assert procedure(end.site, end.selection.chosen.needs) == ["A design waiver comes from the County Engineer."]


def test_its_cover_and_concrete_reach_the_model(office):
    end, _ = built(office, **SQUARE).abutments
    footing, [stirrups, *_] = end.part("footing"), end.sets("footing.stirrup.closed")
    outside = max(stirrups.bars[0].polyline[:, 1]) + 0.25  # a #4
    assert max(footing.solid.vertices[:, 1]) - outside == pytest.approx(3, abs=1 / 8)
    assert footing.material.strength == 4


def test_its_words_reach_the_outputs(office):
    out = office / "out"
    assert generate_project(project_file(office, **SQUARE), out).ok
    sheet = ezdxf.filemanagement.readfile(min((out / "sheets").glob("*.dxf")))
    texts = (each for block in sheet.blocks for each in block.query("TEXT MTEXT INSERT"))
    said = " ".join(text.plain_text() for each in texts for text in getattr(each, "attribs", [each]))
    said = " ".join(said.split())
    assert 'Chamfer exposed edges 1".' in said
    assert "Tell the County two days before placing Concrete Class A4." in said
    assert "ALDER COUNTY" in said
    assert "architectural" not in said and "VIRGINIA" not in said

    bars = csv.DictReader((out / "bar-schedule.csv").read_text(encoding="utf-8").splitlines())
    assert {bar["mark"][:2] for bar in bars if "Epoxy" in bar["steel_class"]} == {"AF"}
    assert "Epoxy coated reinforcing steel" in (out / "quantities.csv").read_text(encoding="utf-8")
    report = (out / "report.html").read_text(encoding="utf-8")
    assert "Alder County Bridge Standards" in report and "Alder County Public Works" in report


@pytest.mark.parametrize(("base", "first"), [("vdot", "full-integral"), ("wisdot", "a1-fixed")])
def test_what_it_leaves_out_is_its_bases_and_null_takes_off_a_limit(tmp_path, base, first):
    (path := tmp_path / NAME).write_text(f"extends: {base}\nselection: {{{first}: {{skew: null}}}}", encoding="utf-8")
    [(name, limits), *_] = office_profile(path).selection.items()
    assert (name, limits.skew) == (first, None)
    assert limits.steel == ((3600, 1800) if base == "vdot" else (1800, 1800))
