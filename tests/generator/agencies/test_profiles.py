import re
from pathlib import Path

import pytest
from abutgen.generator.agencies import office_profile
from abutgen.generator.project import InputError
from bridges import designed

ROOT = Path(__file__).parents[3]
ASSUMPTIONS = (ROOT / "docs" / "assumptions.md").read_text(encoding="utf-8")


@pytest.fixture
def office(tmp_path):
    def office(text):
        (tmp_path / "office.yaml").write_text(text, encoding="utf-8")
        return designed(tmp_path, agency="office.yaml")

    return office


def assumed_keys():
    parents = {}
    files = (ROOT / "generator" / "agencies" / "vdot").glob("*.yaml")
    for line in (line for file in files for line in file.read_text(encoding="utf-8").splitlines()):
        if found := re.match(r"( *)([\w-]+):(.*)", line):
            depth = len(found[1]) // 2
            parents[depth] = found[2]
            if "# assumed" in found[3]:
                yield ".".join(parents[level] for level in range(depth + 1)), found[3].split("#")[0].strip()


def test_the_docs_list_every_assumed_value_and_no_other():
    table = ASSUMPTIONS.split("## Assumed values")[1].split("\n## ")[0]
    listed = dict(re.findall(r"^\| `([\w.-]+)` \| (.*?) \|", table, flags=re.MULTILINE))
    assumed = dict(assumed_keys())
    assert listed.keys() == assumed.keys()
    assert all(listed[key] == value for key, value in assumed.items() if not value.startswith("{"))


def test_an_overridden_limit_reaches_the_selection(office):
    with pytest.raises(InputError, match="the manual selects a semi-integral abutment"):
        office("selection: {full-integral: {skew: 20 deg}}")


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("name: Ours\nreinforcement:\n  covr: 3 in", r"office\.yaml:3: .*cover"),
        ("reinforcement:\n  cover: 3", r"office\.yaml:2: reinforcement\.cover"),
        ("reinforcement:\n  least_stirrup_spacing: 14 in", "up to greatest_spacing"),
        ("reinforcement:\n  main_sizes: []", r"office\.yaml:2: reinforcement\.main_sizes"),
        ("materials:\n  wing_bars: epoxy", "epoxy is not one of the bar_classes"),
        ("resistance: {shear: 90}", "90 is too large.*it is a ratio"),
        ("load_factors: {dead: 125}", "not a percentage"),
        ("load_factors: {dead: 0}", "not more than zero"),
        ("materials: {bar_yield: 60 psi}", "0.06 ksi is too small"),
        ("materials: {backwall_concrete: {strength: 4000 ksi}}", "1 ksi to 30 ksi"),
        ("backfill: {unit_weight: 145 kcf}", "145,000 pcf is too large"),
        ("thermal: {steel: {expansion: 6.5}}", "strain for one degree"),
        ("stem: {haunch: {above_grade: 6000 in}}", "500 ft is too large"),
        ("stem: {spacings: [0.01 in]}", "Give 1 in or more"),
        ("reinforcement: {stock_length: 60 in}", "Give 120 in or more"),
        ("full_integral: {footing_bars: 0-#6}", "number of bars"),
        pytest.param(f"stem: {{widths: [{'3 ft, ' * 101}]}}", "at most 100", id="long list"),
        pytest.param(f"stem: {{footing: {{toes: [{'3 ft, ' * 99}], heels: [{'3 ft, ' * 20}]}}}}", "15,840", id="sizes"),
        ("shafts: {greatest_spacing_in_sizes: 0.000005}", "no shafts can be spaced so"),
        ("extends: mdot", r"office\.yaml:1: .*mdot is not built in"),
    ],
)
def test_a_mistake_in_an_office_profile_is_named(office, text, said):
    with pytest.raises(InputError, match=said):
        office(text)


def test_a_missing_profile_is_named(tmp_path):
    with pytest.raises(InputError, match=r"there is no profile file ours\.yaml"):
        designed(tmp_path, agency="ours.yaml")


def test_spare_layers_odd_weights_and_a_shared_viewport_level_are_taken(tmp_path):
    (tmp_path / "office.yaml").write_text(
        "drafting:\n  layers:\n    ours: {name: X, colour: 1, weight: 25}\n"
        "    text: {name: NOTES, weight: 26}\n    viewport: {name: NOTES}\n"
    )
    layers = designed(tmp_path, agency="office.yaml").agency.drafting.layers
    assert (layers["text"].name, layers["text"].weight, layers["viewport"].name) == ("NOTES", 25, "NOTES-NOPLOT")


def test_keys_and_classes_in_any_spelling(tmp_path):
    (path := tmp_path / "office.yaml").write_text(
        "Materials: {Footing Bars: Corrosion Resistant}\nselection: {Full Integral: {skew: 20 deg}}\n"
        "drafting: {Layers: {Pile: {Color: 2}}}\n"
    )
    agency = office_profile(path)
    assert agency.materials.footing_bars == "corrosion-resistant"
    assert (agency.selection["full-integral"].skew, agency.drafting.layers["pile"].colour) == (20, 2)


def test_a_number_far_from_the_built_in_one_is_warned_of(office):
    text = "backfill: {unit_weight: 14.5 pcf}\nreinforcement: {cover: 3 in}\nstem: {footing: {toes: [3 ft, 3 in]}}"
    found = [each for each in office(text).abutments[0].warnings if "office.yaml" in each]
    assert [each.split(",")[0] for each in found] == ["backfill.unit_weight", "stem.footing.toes"]
    assert "`14.5 pcf` is 10 times less than the built-in value" in found[0]
