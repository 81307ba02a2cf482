"""The agencies beside VDOT: a change of `agency` alone, their notes, and their page of the docs."""

import re
from pathlib import Path

import pytest
from abutgen import samples
from abutgen.generator.agencies import built_in
from abutgen.generator.bridge import design_bridge
from abutgen.generator.project import InputError, load_project
from bridges import project_file

ROOT = Path(__file__).parents[3]
PROFILES = ROOT / "generator" / "agencies"
OTHERS = ("fhwa", "nhdot", "wisdot")
CHANGES = [
    (name, agency)
    for name in samples.names()
    for agency in ("vdot", *OTHERS)
    if f"agency: {agency}" not in samples.text(name)
]


@pytest.mark.parametrize(("sample", "agency"), CHANGES)
def test_a_sample_under_another_agency_designs_or_says_what_it_needs(tmp_path, sample, agency):
    try:
        design = design_bridge(load_project(project_file(tmp_path, sample, agency=agency)))
    except InputError as error:
        for problem in error.problems:
            assert problem.line and problem.key.startswith("abutments.")
            assert re.match(r"(Use|Give|Take|This agency)\b", problem.remedy), problem
    else:
        assert all(end.selection.type in design.agency.selection and end.calculation.checks for end in design.abutments)


@pytest.mark.parametrize(
    ("sample", "agency", "said"),
    [
        ("fhwa-integral", "nhdot", "needs the bending in the piles. Give the `soil`"),
        ("full-integral-steel", "wisdot", r"Type A1 sill .* needs `lateral_resistance` \(the manual selects that"),
        ("deck-extension", "nhdot", "has no deck-extension abutment. Use auto, "),
        ("box-beam", "wisdot", "stub form of the semi-integral abutment. This agency has none here"),
    ],
)
def test_what_it_needs(tmp_path, sample, agency, said):
    with pytest.raises(InputError, match=said):
        design_bridge(load_project(project_file(tmp_path, sample, agency=agency)))


@pytest.mark.parametrize("agency", OTHERS)
def test_no_note_cites_a_virginia_standard(agency):
    unbuilt = ("abutment", "girder", "beam", "extension", "buried_slab", "virginia_joint", "trough", "diaphragm")
    unused = {("stem", "virginia"), ("backwall", "eps")}
    cites = re.compile(r"VDOT|Virginia|Sections? \d|Special Provision|\bstandard\b|BL05|21A|CRR")
    found = [
        (group, name)
        for group, notes in built_in(agency).notes.items()
        for name, text in notes.items()
        if text and group not in unbuilt and (group, name) not in unused and cites.search(text)
    ]
    assert not found


def assumed(file):
    parents = {}
    for line in file.read_text(encoding="utf-8").splitlines():
        if found := re.match(r"( *)([\w-]+):(.*)", line):
            depth = len(found[1]) // 2
            parents[depth] = found[2]
            if "# assumed" in found[3]:
                yield ".".join(parents[level] for level in range(depth + 1)), found[3].split("#")[0].strip()


def test_the_docs_list_every_assumed_value_and_no_other():
    page = (ROOT / "docs" / "agencies.md").read_text(encoding="utf-8")
    listed = set(re.findall(r"^\| (all|fhwa|nhdot|wisdot) \| `([\w.-]+)` \| (.*?) \|", page, flags=re.MULTILINE))
    files = [("all", PROFILES / "common.yaml"), *((n, file) for n in OTHERS for file in (PROFILES / n).glob("*.yaml"))]
    assert listed == {(name, *each) for name, file in files for each in assumed(file)}
