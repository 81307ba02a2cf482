"""Drawings that are not ours: what can be read is judged, and the rest is left to a person, with the reason."""

import ezdxf
import pytest
import trips
from abutgen.checklists import DrawingError, check_documents
from abutgen.checklists.rules import LISTS
from cad_edits import Drafter, Selection, sample_report


def someone_elses(*, in_a_viewport=False, units=1.0):
    """A footing with four dimensions, on an office's own layers."""
    document = ezdxf.new(setup=True)
    model = document.modelspace()
    model.add_lwpolyline([(0, 0), (120 * units, 0), (120 * units, 36 * units), (0, 36 * units)], close=True)
    for x in (24, 96):
        model.add_line((x * units, 3 * units), (x * units, 33 * units))
    for start, end, level, words in (
        (0, 24, 50, "2'-0\""),
        (24, 96, 50, '6 spa. @ 12" = 6\'-0"'),
        (96, 120, 50, "2'-0\""),
        (0, 120, 70, "10'-0\""),
    ):
        points = ((start * units, 36 * units), (end * units, 36 * units))
        model.add_linear_dim((0, level * units), *points, text=words, dxfattribs={"layer": "Level 12"}).render()
    model.add_text("WEST ABUTMENT FOOTING", height=5 * units).set_placement((0, -20 * units))
    if in_a_viewport:
        document.paperspace().add_viewport((17, 11), (20, 15), (60 * units, 20 * units), 240 * units)
        document.paperspace().add_text("Iowa DOT", height=0.2).set_placement((30, 1))
    return document


def verdicts(document, checklist="full-integral-steel"):
    return {each.id: each for each in check_documents({"a.dxf": document}, checklist=checklist, abutment="West").items}


@pytest.mark.parametrize("in_a_viewport", [False, True])
@pytest.mark.parametrize("checklist", LISTS)
def test_nothing_that_was_not_measured_passes_or_fails(checklist, in_a_viewport):
    found = verdicts(someone_elses(in_a_viewport=in_a_viewport), checklist)
    assert len(found) == sum(len(LISTS[name].items) for name in {checklist, "drafting"})
    assert [id for id, each in found.items() if each.status != "manual"] == ["drafting.1", "drafting.2", "drafting.8"]
    assert {found[f"drafting.{number}"].status for number in (1, 2, 8)} == {"pass"}
    assert not [each.evidence for each in found.values() if "could not judge" in each.evidence]
    assert found["drafting.3"].evidence.startswith("Check this by eye, as ")


def test_a_dimension_that_lies_fails_on_any_drawing():
    document = someone_elses()
    Selection(document.modelspace()).of("DIMENSION").retype("^10'", "11'")
    found = verdicts(document)
    assert [id for id, each in found.items() if each.status == "fail"] == ["drafting.1", "drafting.2"]
    assert found["drafting.1"].at == (60, 70)


def test_a_drawing_in_feet_is_measured_in_feet():
    assert verdicts(someone_elses(units=1 / 12))["drafting.1"].status == "pass"


def test_a_figure_that_is_not_feet_and_inches_is_left_to_a_person():
    document = someone_elses()
    Selection(document.modelspace()).of("DIMENSION").retype("^10'-0\"", "3048 mm")
    assert "'3048 mm' by eye" in verdicts(document)["drafting.1"].evidence


def test_a_drawing_at_some_other_size_is_not_called_wrong():
    assert verdicts(someone_elses(units=1 / 32))["drafting.1"].status == "manual"


def test_a_list_alone_or_an_abutment_alone_is_enough():
    documents = {"a.dxf": someone_elses()}
    assert {each.abutment for each in check_documents(documents, checklist="Semi-Integral").items} == {"?"}
    first, second, *_ = check_documents(documents, abutment="Abutment b").items
    assert (first.id, first.abutment, first.status, second.id) == ("type", "B", "manual", "drafting.1")
    with pytest.raises(DrawingError, match="deck-extension"):
        check_documents(documents, checklist="integral")


def own_sheets_of_a():
    cad = Drafter()
    for name in list(cad.documents):
        if cad.documents[name].paperspace("Sheet").query("INSERT")[0].get_attrib_text("TITLE_1") == "ABUTMENT B":
            del cad.documents[name]
    return cad


def test_our_sheets_under_other_titles_are_judged_in_full():
    cad = own_sheets_of_a()
    for name in cad.documents:
        Selection(cad.open(name).paperspace("Sheet")).block("TITLE_BLOCK").fill_in(TITLE_1="SOUTH END")
    with pytest.raises(DrawingError, match="--abutment"):
        cad.findings()
    found = cad.findings(abutment="A")
    assert [each.status for each in found.values()] == [e.status for e in sample_report().items if e.abutment == "A"]


def test_in_an_office_s_own_border_only_what_needs_the_border_is_manual():
    cad = own_sheets_of_a()
    for name in cad.documents:
        Selection(cad.open(name).paperspace("Sheet")).of("INSERT").erase()
    found = {
        id: each.status for (id, _), each in cad.findings(abutment="A").items() if each.status not in ("pass", "n/a")
    }
    blocks = (f"full-integral-steel.{number}" for number in (26, 27, 28, 29))
    assert found == dict.fromkeys((*blocks, "drafting.5", "drafting.6"), "manual")


def test_layers_that_are_not_mapped_or_are_merged_fail_nothing():
    cad = own_sheets_of_a()
    for name in cad.documents:
        trips.rename_layers(cad.open(name))
    found = cad.findings(checklist="full-integral-steel", abutment="A")
    assert "fail" not in {each.status for each in found.values()}
    assert "are not mapped" in found["full-integral-steel.8", "A"].evidence
    merged = trips.OFFICE_LAYERS | {"S-DOWEL": trips.OFFICE_LAYERS["S-BOLT"]}
    found = cad.findings(merged, checklist="full-integral-steel", abutment="A")
    assert "fail" not in {each.status for each in found.values()}
    assert "several kinds" in found["full-integral-steel.8", "A"].evidence
    assert found["full-integral-steel.6", "A"].status == "pass"


def test_a_reference_file_beside_our_sheets_changes_nothing():
    assert check_documents(Drafter().documents | {"survey.dxf": someone_elses()}) == sample_report()


def test_an_abutment_that_the_titles_do_not_have():
    with pytest.raises(DrawingError, match="The titles name A and B"):
        Drafter().findings(abutment="C")
