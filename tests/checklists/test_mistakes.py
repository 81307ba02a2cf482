"""Each mistake fails its item, and no item that has nothing to do with it."""

import pytest
from abutgen.checklists.rules import LISTS
from cad_edits import Drafter, beam_bridge
from mistakes import MISTAKES
from mistakes.full_integral import BARS, LEFT_WING, SUPPORT, TEXT, WING


@pytest.mark.parametrize("mistake", MISTAKES, ids=str)
def test_a_mistake_fails_its_item_and_no_unrelated_one(mistake):
    outcome = mistake.made()
    assert outcome.caught, outcome.finding
    assert not outcome.unrelated


def test_every_item_has_a_mistake():
    items = {f"{each.name}.{item.number}" for each in LISTS.values() for item in each.items}
    assert {mistake.item for mistake in MISTAKES} == items


@pytest.mark.parametrize("title", [LEFT_WING, "ELEVATION"])
def test_a_u_back_wing_that_is_cut_short_fails(title):
    cad = Drafter(beam_bridge())
    cad.view(title, "B").on(WING).stretch("bottom", -3)
    found = cad.findings()
    assert [found["full-integral-concrete.12", name].status for name in "AB"] == ["pass", "fail"]
    assert 'measures 9"' in found["full-integral-concrete.12", "B"].evidence


def test_a_detail_for_one_abutment_does_not_serve_the_other():
    cad = Drafter()
    cad.view(SUPPORT).on(TEXT).retype("Abutments A and B", "Abutment B")
    found = cad.findings()
    for number in (19, 20, 21):
        assert [found[f"full-integral-steel.{number}", name].status for name in "AB"] == ["fail", "pass"]
    assert [found["drafting.5", name].status for name in "AB"] == ["fail", "pass"]


def test_a_fault_is_placed_on_the_paper():
    cad = Drafter()
    stirrup = cad.view(BARS).on("S-REBAR-SV").middle()
    stirrup.turn(-30)
    finding = cad.findings()["full-integral-steel.7", "A"]
    expected = cad.viewport(BARS).get_transformation_matrix().transform(stirrup.box.center)
    assert cad.documents[finding.sheet] is stirrup[0].doc
    assert finding.at == pytest.approx((expected.x, expected.y), abs=0.01)
