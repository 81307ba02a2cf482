"""The semi-integral and deck extension lists: sound sheets raise nothing, and say what was measured."""

import pytest
from cad_edits import STEM_BRIDGES, Drafter, drawn, stem_bridge
from mistakes.stems import ACUTE, AT_GIRDER, BEAMS, FILLER, PLATE, SQUARE, End


@pytest.mark.parametrize("bridge", STEM_BRIDGES)
def test_sound_sheets_raise_nothing(bridge):
    found = Drafter(stem_bridge(bridge)).findings()
    assert not [(*key, each.evidence) for key, each in found.items() if each.status in ("fail", "manual")]
    lists = {"A": ("semi-integral", 33), "B": ("deck-extension", 20)}
    for name in "AB":
        kind, count = lists[{"steel": "A", "concrete": "A", "extension": "B"}.get(bridge, name)]
        ids = [key for key, abutment in found if abutment == name]
        assert ids[: count + 1] == [*(f"{kind}.{number}" for number in range(1, count + 1)), "drafting.1"]


@pytest.mark.parametrize(
    ("bridge", "item", "status", "measured"),
    [
        ("steel", "semi-integral.6", "pass", "5'-7\" high"),
        ("steel", "semi-integral.13", "pass", "1'-7\""),
        ("steel", "semi-integral.16", "pass", '4" past'),
        ("steel", "semi-integral.20", "pass", '16" thick'),
        ("steel", "semi-integral.25", "n/a", "steel girders"),
        ("concrete", "semi-integral.13", "pass", "1'-10\""),
        ("concrete", "semi-integral.23", "n/a", "4'-5\" deep"),
        ("concrete", "semi-integral.24", "pass", '9" into'),
        ("extension", "deck-extension.6", "pass", '3 1/2" below'),
        ("extension", "deck-extension.11", "pass", '12" wide'),
        (SQUARE, "semi-integral.3", "n/a", "no skew"),
        (SQUARE, "semi-integral.18", "pass", "single span"),
        (SQUARE, "semi-integral.21", "n/a", "no approach slab"),
    ],
)
def test_a_verdict_gives_what_was_measured(bridge, item, status, measured):
    verdict = Drafter(stem_bridge(bridge)).verdict(item)
    assert verdict.status == status and measured in verdict.evidence, verdict.evidence


def test_a_narrow_rub_plate_on_a_thick_backwall_is_measured_to_the_thickening_in_front_of_it():
    sample, changes = STEM_BRIDGES[SQUARE]
    thick = {"bridge.skew": "15 deg left-ahead", "abutments.A": {"type": "semi-integral", "width": "2'-6\""}}
    assert Drafter(drawn(sample, **changes | thick)).verdict("semi-integral.6").status == "pass"


def test_flared_wings_are_measured_to_their_fill_faces_and_their_filler_is_not_the_decks():
    sample, changes = STEM_BRIDGES[SQUARE]
    flared = {"abutments.A": {"type": "deck-extension"}, "abutments.both.wings": {"type": "flared", "length": "8 ft"}}
    cad = Drafter(drawn(sample, **changes | flared))
    assert [cad.verdict(f"deck-extension.{number}").status for number in (1, 4)] == ["pass", "pass"]
    cad.view("LEFT HAUNCH PLAN").retype('^1" preformed', '2" preformed')
    assert cad.verdict("deck-extension.4").status == "fail"


def test_rub_plates_on_a_square_bridge_fail():
    end = End(Drafter(stem_bridge(SQUARE)), "A")
    end.haunch(ACUTE).on(FILLER).set(layer=PLATE)
    assert "no skew" in end.cad.verdict("semi-integral.3").evidence
    assert end.cad.verdict("semi-integral.3").status == "fail"


def test_a_stirrup_may_run_into_a_shallow_beam_if_it_can_be_cut():
    end = End(Drafter(stem_bridge(BEAMS)), "A")
    end.view(AT_GIRDER).on("S-REBAR-SV").move(dx=6)
    end.note("Chamfer all").retype("Chamfer", "Field cut the stirrups to clear the beam. Chamfer")
    assert end.cad.verdict("semi-integral.23").status == "pass"
