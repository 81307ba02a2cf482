"""A few bridges of the sweep, through every output and the checklists."""

import pytest
import sweep
from abutgen.generator import design_project
from abutgen.generator.project import load_project
from click.testing import CliRunner
from random_bridges import project_file, random_bridge

# Small bridges that between them have each kind of girder and wing.
SEEDS = [6, 14, 98, 118, 121]


@pytest.mark.parametrize("seed", SEEDS)
def test_a_random_bridge_comes_out_clean(seed):
    result = sweep.run(seed)
    assert (result.refused, result.faults, result.flaws) == ("", [], [])
    assert result.features & set(sweep.FEATURES)


def test_those_bridges_have_each_kind_of_girder_and_wing():
    bridges = [random_bridge(seed) for seed in SEEDS]
    wings = {
        (each["bridge.girders"]["type"], each[f"abutments.{end}.wings"]["type"]) for each in bridges for end in "AB"
    }
    assert len(wings) == 6


@pytest.mark.parametrize("seed", [5, 72])  # 72 has a row of bars with one space twice the rest
def test_a_random_bridge_on_stems_comes_out_clean(seed):
    result = sweep.run(seed, family="stems")
    assert (result.refused, result.faults) == ("", [])


HARD = {
    "an upright behind a narrow rub plate": (302, "stems", True),
    "few dowels over encased piles": (44, "wisdot"),
    "a wing under the low end of a sloping cap": (111, "wisdot"),
    "bars from the cap into the deck, on a grade": (177, "fhwa"),
    "a sleeve among close stirrups": (9, "integral"),
    "temporary bolts over piles that are solved in the soil": (6, "integral", False, True),
}


@pytest.mark.parametrize("what", HARD)
def test_a_bridge_that_is_hard_to_detail_passes_every_check(tmp_path, what):
    assert design_project(project_file(tmp_path, **sweep.bridge(*HARD[what]))).ok


def test_a_random_bridge_with_a_deck_joint_comes_out_clean():
    result = sweep.run(1, family="jointed")
    assert (result.refused, result.faults) == ("", [])


def test_a_random_bridge_on_a_curve_comes_out_clean():
    result = sweep.run(2, family="jointed", curved=True)  # whose two skews to the chord nearly agree
    assert (result.refused, result.faults) == ("", [])


@pytest.mark.parametrize(
    ("family", "types"),
    [
        ("fhwa", {"full-integral"}),
        ("nhdot", {"full-integral", "semi-integral", "cantilever", "stub"}),
        ("wisdot", {"a1", "a3", "a5"}),
    ],
)
def test_an_agencys_random_bridges_are_of_each_type_and_raise_no_doubt(tmp_path, family, types):
    files = [load_project(project_file(tmp_path, **sweep.bridge(seed, family))) for seed in range(8)]
    assert {(file.project.agency, file.project.abutments.A.type) for file in files} == {(family, t) for t in types}
    assert [warning for file in files for warning in file.warnings] == []
    assert any(file.project.abutments.A.foundation.soil for file in files)


def test_the_command_fails_when_the_audit_does(tmp_path):
    (audit := tmp_path / "audit.py").write_text("raise SystemExit('line through text')")
    ran = CliRunner().invoke(
        sweep.main, ["--first", str(SEEDS[0]), "--count", "1", "--jobs", "1", "--audit", str(audit)]
    )
    assert ran.exit_code == 1
    assert "audit: line through text" in ran.output
    assert f"Failed: {SEEDS[0]}" in ran.output
