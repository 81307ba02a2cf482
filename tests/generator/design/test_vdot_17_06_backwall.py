"""The backwall of VDOT's semi-integral example (17.06-5 to -10), and hand calculations of what it leaves out."""

import pytest
from abutgen.details import units
from abutgen.generator.project import InputError
from backwalls import backwall


@pytest.fixture(scope="module")
def example(tmp_path_factory):
    return backwall(tmp_path_factory.mktemp("example"))


def value(calculation, key):
    found = calculation.values[key]
    return units.to(found.value, found.unit)


def failed(calculation):
    return {check.id for check in calculation.failures}


@pytest.mark.parametrize(
    ("key", "published"),
    [
        ("thermal.movement", 1.17),
        ("eps.thickness", 16),
        ("backwall.thickness", 19),
        ("backwall.height", 6.33),
        ("backwall.load", 13.1),
        ("backwall.Mu", 219.4),
        ("backwall.Vu", 115.5),
        ("backwall.Ru", 217),
        ("backwall.Vr", 180.1),
        ("backwall.studs", 8),
    ],
)
def test_published_figures(tmp_path, key, published):
    _, calculation = backwall(tmp_path, design="{backwall_bars: 7-#8, backwall_stirrups: No. 4 @ 12 in}")
    assert value(calculation, key) == pytest.approx(published, rel=0.02 if key == "backwall.Vr" else 0.01)


def test_crack_control_takes_six_bars_to_seven(example, tmp_path):
    _, six = backwall(tmp_path, width="1'-7\"", design="{backwall_bars: 6-#8}")
    assert value(six, "backwall.Mr") == pytest.approx(318, rel=0.015)
    assert "backwall.crack_control" in failed(six)
    assert not failed(six) & {"backwall.flexure", "backwall.minimum_steel"}
    assert str(example[0].wall.bars.backwall) == "7-#8"
    assert not example[1].failures


def test_what_the_haunch_is_told(example):
    rubbing = example[0].rubbing
    assert rubbing.heights == (67,)
    assert (rubbing.front, rubbing.below_deck, rubbing.lever) == (7 - 19 - 10, 3 + 67 / 2, 76 / 2)


def test_buttress_force_in_the_overhang(example):
    """400 kip, 12.5 in ahead of the centreline and 3.464 ft out; the earth gives 61.1 kip and 106 kip-ft."""
    lever = 3.464 * 0.5 - 12.5 / 12 / 0.866
    for key, by_hand in (("Nu", 400 * 0.866), ("Vu", 200 - 61.1), ("Mu", 400 * lever - 106)):
        assert value(example[1], f"corner.{key}") == pytest.approx(by_hand, rel=0.01)


def test_weight(example):
    """50.03 ft of wall, 60.2 in high on average to the seat and 9.5 in more over 12 in; and the thickening."""
    by_hand = (50.03 * (19 * 60.2 + 12 * 9.5) + 3.464 * 10 * 63.5) / 144 * 0.15
    assert example[0].weight == pytest.approx(by_hand, rel=0.01)


def test_seats_clear_the_backwall(example, tmp_path):
    """Steel: 1.2 x 1.17 + 1 = 2.4 in. Concrete: 1.2 x 0.864 + 0.0005 x 1800 + 1 = 2.94 in."""
    assert example[0].layout.seating.lines.seat == -12 - 3
    assert backwall(tmp_path, sample="concrete")[0].layout.seating.lines.seat == -15 - 3


def test_no_approach_slab_adds_surcharge(example, tmp_path):
    """3.733 ft of soil: 1.75 x 0.384 x 0.145 x 3.733 x 6.707 = 2.44 kip/ft, on 1.35 x 13.04."""
    _, bare = backwall(tmp_path, ("approach_slab: {length: 20 ft}", "approach_slab: none"))
    assert value(bare, "backwall.Mu") / value(example[1], "backwall.Mu") == pytest.approx(1 + 2.44 / 17.6, rel=0.002)


@pytest.mark.parametrize(
    ("changes", "keys", "said"),
    [
        ([("{height: 3 in}", "{height: 3 in, fixed: yes}")], {}, "moves with the deck"),
        ([("30 deg left", "35 deg left")], {}, "stop at 30 deg"),
        ([("depth: 63 in", "depth: 18 in")], {}, "too shallow"),
        ([], {"width": "1'-4\""}, "thickness"),
        ([("{height: 3 in}", "{height: 0.5 in}"), ("106+00, elevation: 1000", "106+00, elevation: 1036")], {}, "dip"),
    ],
)
def test_refusals(tmp_path, changes, keys, said):
    with pytest.raises(InputError) as error:
        backwall(tmp_path, *changes, **keys)
    assert said in error.value.problems[0].message
