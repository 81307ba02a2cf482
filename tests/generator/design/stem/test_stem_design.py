"""Loads, pins and refusals of an abutment with a stem. Expected values are worked by hand."""

import pytest
from abutgen.details import units
from abutgen.details.model import Kind
from abutgen.generator.project import InputError
from stems import CONCRETE, EXTENSION, SEMI, designed, made

BOTH = "abutments.both."


def values(end):
    return {key: units.to(each.value, each.unit) for key, each in end.calculation.values.items()}


def changed(**keys):
    return {BOTH + key.replace("__", "."): value for key, value in keys.items()}


def test_the_backwall_of_a_deck_extension():
    """6.83 ft of fill at the crown, over a stem 5.96 ft high on a 3 ft footing, so 2.42 ft of surcharge.

    With Ka = 0.238 and 145 pcf: 1.5 x 0.03451 x 6.83³ / 6 + 1.75 x 0.0835 x 6.83² / 2 = 6.16 kip-ft.
    """
    found = values(made(EXTENSION)[0].abutments[0])
    assert (found["footing.height"], found["backwall.Mu"]) == pytest.approx((3, 6.16), rel=0.01)


def test_wing_lengths_come_from_the_slopes():
    """The berm is 1 ft over the footing, 11.36 ft under the deck's edge: (2 x 11.36 - 2) / 2 = 10.36 ft."""
    found = values(made(EXTENSION)[0].abutments[0])
    assert (found["wing.left.length"], found["wing.right.length"]) == (10.5, 10.5)


def test_a_wing_too_short_for_its_fill_is_warned_of():
    [end, _] = designed(EXTENSION, **changed(wings__length="6 ft")).abutments
    assert any("4'-5\" more than the left wing" in warning for warning in end.warnings)


def test_a_bottom_of_footing_is_kept():
    [a, _] = made(CONCRETE)[1].abutments
    assert a.part("footing").solid.vertices[:, 2].min() / 12 == pytest.approx(988.35)


def test_pins_are_built_as_given_and_fail_in_the_open():
    pins = {"piles": "11", "footing_bars": "7-#8", "haunch_stirrups": "No. 4 @ 12 in", "stem_bars": "No. 7 @ 12 in"}
    footing = {"toe": "2'-5\"", "heel": "1'-6\"", "height": "3 ft"}
    design, model = made(SEMI, **changed(design=pins, footing=footing))
    built = model.abutments[0]
    assert len(built.of(Kind.PILE)) == 11
    assert {(len(each.bars), each.bars[0].size.number) for each in built.sets("footing.long")} == {(7, 8)}
    assert built.sets("footing.upright.back")[0].bars[0].size.number == 7
    assert built.points["footing.left.back"][1] - built.points["footing.left.front"][1] == 84
    assert {"pile.lateral", "pile.uplift", "haunch.shear"} <= {check.id for _, check in design.failures}
    assert "DESIGN CHECK FAILED" in built.notes["alerts"][0]


def test_an_abutment_that_cannot_hold_its_fill_alone_says_how_high_that_may_go():
    """With little lateral resistance, it is the deck's weight on the battered piles that holds the fill."""
    weak = changed(foundation__lateral_resistance="5 kip", reactions__dead="1200 kip") | {"bridge.skew": "0 deg"}
    design, model = made(EXTENSION, **weak, **changed(wings__length="4 ft"))
    level = values(design.abutments[0])["backfill.elevation"]
    assert not design.failures and level < 999.5
    assert any(f"below Elev. {level:.2f} until the superstructure" in n for n in model.abutments[0].notes["abutment"])
    assert not any("until the superstructure" in note for note in made(SEMI)[1].abutments[0].notes["abutment"])


def test_wind_is_checked_only_when_it_is_given():
    [calm, _], [windy, _] = made(SEMI)[0].abutments, designed(SEMI, **changed(reactions__wind="30 kip")).abutments
    for end, given in ((calm, False), (windy, True)):
        remarks = [getattr(entry, "text", "") for section in end.calculation.sections for entry in section.entries]
        assert any(str(text).startswith("Strength III") for text in remarks) == given
        assert any("wind is not checked" in warning for warning in end.warnings) != given


def test_fixed_bearings_hold_the_friction_of_the_other_supports():
    """Two spans: 250 / (0.375 x 125) - 1 = 4.33 times this end's own, and 1.47 kip/ft of earth on 43.33 ft."""
    found = values(designed(EXTENSION, **changed(bearings__fixed="yes")).abutments[0])
    assert found["bearings.force"] == pytest.approx(0.4333 * found["abutment.dead_load"] + 63.7, rel=0.005)


def test_torsion_that_has_no_steel_is_warned_of():
    assert any("No torsion steel" in warning for warning in made(SEMI)[0].abutments[0].warnings)
    assert not any("No torsion steel" in warning for warning in made(EXTENSION)[0].abutments[0].warnings)


def test_piles_that_may_lift_are_embedded_18_in():
    [a, _] = made(SEMI, **changed(foundation__uplift_resistance="30 kip"))[1].abutments
    assert a.part("pile.1").solid.vertices[:, 2].max() - a.points["pile.1"][2] == pytest.approx(18)


@pytest.mark.parametrize(
    ("keys", "blamed", "words"),
    [
        ({"foundation__lateral_resistance": None}, "lateral_resistance", "needs `lateral_resistance`"),
        ({"wings__type": "alternate"}, "type", "belongs to the full integral"),
        ({"bottom_of_footing": "985.00"}, "height", "also sets the height"),
        ({"stem": None, "bottom_of_footing": "990.00"}, "bottom_of_footing", "no room for a stem"),
        ({"stem": None, "bottom_of_footing": "997.00"}, "bottom_of_footing", "puts the footing above the seat"),
        ({"stem__width": "1'-6\""}, "width", "no room for the bearings"),
        ({"footing": {"height": "2 ft"}}, "height", "no room for its bars"),
        ({"design": {"piles": "3"}}, "piles", "two rows"),
        ({"foundation": {"type": "spread", "bearing_resistance": "16 ksf"}}, "stratum", "is missing"),
    ],
)
def test_what_cannot_be_built_is_refused_with_its_cause(keys, blamed, words):
    with pytest.raises(InputError) as error:
        designed(SEMI, **changed(**keys))
    problem = error.value.problems[0]
    assert (problem.key.rpartition(".")[2], words in problem.message) == (blamed, True)
