"""The lists of FHWA, NHDOT and WisDOT: which one applies, and what it measures on sound sheets."""

from functools import cache

import pytest
from cad_edits import Drafter
from mistakes.agencies import A1, A3, CANTILEVER, FHWA, INTEGRAL, SAMPLES, sheets_of
from mistakes.jointed import toe_pile
from mistakes.stems import End


@cache
def findings(sample):
    return Drafter(sheets_of(sample)).findings()


def lists(found):
    return {id.split(".")[0] for id, _ in found}


@pytest.mark.parametrize("sample", SAMPLES)
def test_a_sample_passes_its_own_agencys_list(sample):
    found = findings(sample)
    assert lists(found) == {sample.split("-")[0], "drafting"}
    assert not [(*key, each.evidence) for key, each in found.items() if each.open]


# The figures are those of the project files and the manuals.
@pytest.mark.parametrize(
    ("sample", "item", "abutment", "status", "measured"),
    [
        (FHWA, "fhwa.2", "A", "pass", "1'-6\" into"),
        (FHWA, "fhwa.3", "A", "pass", "9 piles, HP12x53, are 6'-11\" apart"),
        (FHWA, "fhwa.7", "A", "pass", '3/4" thick'),
        (FHWA, "fhwa.8", "B", "pass", "6'-0\" deep"),
        (FHWA, "fhwa.11", "B", "pass", 'chamfer of 12"'),
        (CANTILEVER, "nhdot.2", "A", "n/a", "spread footing"),
        (CANTILEVER, "nhdot.3", "B", "pass", "1'-6\" into"),
        (CANTILEVER, "nhdot.12", "B", "n/a", "a stem on a footing"),
        (INTEGRAL, "nhdot.3", "A", "pass", "2'-0\" into"),
        (INTEGRAL, "nhdot.6", "A", "n/a", "no deck joint"),
        (INTEGRAL, "nhdot.13", "A", "pass", 'Bolts of 2" are set 18"'),
        (A1, "wisdot.1", "A", "pass", "skewed 20.00°"),
        (A1, "wisdot.4", "A", "n/a", "no front row"),
        (A3, "wisdot.4", "B", "pass", "3.0:12"),
    ],
)
def test_a_verdict_gives_what_was_measured(sample, item, abutment, status, measured):
    found = findings(sample)[item, abutment]
    assert found.status == status and measured in found.evidence, found.evidence


def test_a_requirement_cites_its_clause():
    assert findings(A3)["wisdot.12", "A"].requirement.endswith("(WisDOT 12.9.1)")


def test_the_owner_tells_the_agency_when_no_note_does():
    cad = Drafter(sheets_of(A3))
    cad.note("design follows").retype("The design follows", "See")
    assert lists(cad.findings(abutment="A")) == {"wisdot", "drafting"}


def test_a_pile_cap_of_an_offices_own_gets_the_fhwa_list():
    cad = Drafter(sheets_of(FHWA))
    cad.note("design follows").retype("FHWA", "Our")
    for name in list(cad.documents):
        for block in cad.open(name).query("INSERT[name=='TITLE_BLOCK']"):
            block.get_attrib("OWNER_2").dxf.text = "ACME ENGINEERS"
    assert lists(cad.findings(abutment="A")) == {"fhwa", "drafting"}


def test_a_batter_that_is_not_standard_is_left_to_a_person():
    end = End(Drafter(sheets_of(A3)), "A")
    view = end.view("SECTION A-A")
    toe_pile(end).turn(4.4)  # from 14.0° to 18.4°
    view.retype("3:12", "4:12")
    verdict = end.cad.verdict("wisdot.4")
    assert verdict.status == "manual" and "4.0:12" in verdict.evidence
