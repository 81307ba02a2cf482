"""The integral abutment of FHWA's prestressed girder example, step 7.1, and the other seats of a pile cap."""

import math
from itertools import pairwise

import pytest
from abutgen.details import units
from abutgen.generator.bridge import design_bridge
from abutgen.generator.project import InputError, load_project
from bridges import project_file

BOTH = "abutments.both."


def designed(folder, sample="fhwa-integral", **changes):
    return design_bridge(load_project(project_file(folder, sample, **changes))).abutments[0]


def figure(end, key):
    entry = end.calculation.values[key]
    return units.to(entry.value, entry.unit)


def failed(end):
    return {check.id for check in end.calculation.failures}


@pytest.fixture(scope="module")
def example(tmp_path_factory):
    return designed(tmp_path_factory.mktemp("fhwa"))


@pytest.mark.parametrize(
    ("key", "published"),
    [
        ("abutment.Pu", 2467),
        ("pile.Pr", 279),
        ("pile.spacing", 83),
        ("cap.Mu", 295.6),
        ("cap.Vu", 213.7),
        ("cap.Mu_final", 498.2),
        ("cap.Vu_final", 360.1),
        ("backwall.Mu", 300),
        ("backwall.Vu", 116.5),
        ("wing.Mu", 1271.5),
    ],
)
def test_the_published_figures(example, key, published):
    assert figure(example, key) == pytest.approx(published, rel=0.01)


def test_it_takes_the_published_piles_and_cap_bars_and_passes(example):
    assert figure(example, "pile.count") == 9
    assert example.design.cage.bars.main.number == 8
    assert not failed(example)


def test_the_wing_s_passive_pressure_is_factored(example):
    # 0.39 ksf for each foot of depth, on 14 ft that tapers from 8.75 ft of fill to 0.5 ft: the integral, in strips.
    strips = [(index + 0.5) / 1000 for index in range(1000)]
    moment = sum(0.39 * (8.75 - 8.25 * u) ** 2 / 2 * 14 * u * 14 / 1000 for u in strips)
    assert figure(example, "wing.Mu_earth") == pytest.approx(1.5 * moment, rel=0.01)


def test_the_deck_bars_take_at_least_the_piles_plastic_moments(example):
    plastic = 9 * 36 * 32.2 / 12  # Zy of an HP12x53 is 32.2 in³
    assert figure(example, "connection.Mp") == pytest.approx(plastic, rel=0.01)
    assert figure(example, "connection.Mr") > figure(example, "joint.Mu") > plastic


def test_a_wing_s_bars_are_hooked_only_if_straight_ones_cannot_be_developed(example, tmp_path):
    assert example.design.wings[0].bars.hooked
    lighter = designed(tmp_path, **{"bridge.parapet.test_level": "TL-1"})
    assert not lighter.design.wings[0].bars.hooked
    assert not failed(lighter)


def test_without_a_test_level_it_says_that_no_collision_is_checked(tmp_path):
    end = designed(tmp_path, **{"bridge.parapet.test_level": None})
    assert not any("collision" in check.id for check in end.calculation.checks)
    assert any("not checked for a collision" in warning for warning in end.warnings)


@pytest.mark.parametrize(
    ("changes", "check"),
    [
        ({"design.piles": "8"}, "pile.damaged"),  # 2467 / 8 is over 279
        ({"design.footing_bars": "4-#6"}, "cap.flexure"),  # 0.9 x 1.76 x 60 x 33 / 12 is under 295.6
        ({"foundation.resistance": "200 kip", "design.piles": "9"}, "pile.geotechnical"),
        ({"wings.thickness": "15 in"}, "wing.left.collision.flexure"),
    ],
)
def test_what_is_too_small_fails(tmp_path, changes, check):
    assert check in failed(designed(tmp_path, **{BOTH + key: value for key, value in changes.items()}))


def test_stirrups_are_checked_at_the_spacing_at_which_they_are_placed(tmp_path):
    cage = designed(tmp_path, "nhdot-integral", **{BOTH + "design.footing_stirrups": "#5 @ 6 in"}).design.cage
    first, *_, last = cage.layout.site.girder_lines
    inner = [s for s in cage.lines if first <= s <= last]
    assert 6 <= max(b - a for a, b in pairwise(inner)) <= cage.pitch + 0.01


def test_nhdot_s_joint_takes_the_pressure_at_the_top_of_the_cap_over_all_of_it(tmp_path):
    given = {"foundation.soil": None, "foundation.fixity_depth": "12 ft", "foundation.thermal_moment": "60 kip-ft"}
    end = designed(tmp_path, "nhdot-integral", **{BOTH + key: value for key, value in given.items()})
    height, length = end.design.layout.mean_height / 12, 39 / math.cos(math.radians(10))
    push = 3.54 * 0.125 * (8.5 + 2 + 42 + 4) / 12 * height * length
    piles = figure(end, "pile.count") * (50 * 53.2 / 12 + end.design.piles.head_shear * height)
    assert figure(end, "joint.Mu") == pytest.approx(1.5 * push * height / 2 + piles, rel=0.01)


def test_a_backwall_too_low_for_a_lap_has_bars_in_one_piece_between_the_girders(example, tmp_path):
    assert not example.design.cage.whole_lines
    shallow = {"bridge.girders.depth": "30 in", BOTH + "design.footing_stirrups": "No. 5 @ 12 in"}
    cage = designed(tmp_path, "nhdot-integral", **shallow).design.cage
    assert cage.whole_lines
    assert all(abs(s - girder) > 8 for s in cage.whole_lines for girder in cage.layout.site.girder_lines)


def test_a_sliding_seat_leaves_the_push_to_the_piles_and_a_pinned_one_shares_it(tmp_path):
    short = {"bridge.skew": "0 deg", "bridge.spans": ["45 ft"], BOTH + "design.piles": "8"}
    sliding, pinned = (
        designed(tmp_path, "wisdot-a1", **short, **{BOTH + "type": kind}) for kind in ("a1-semi-expansion", "a1-fixed")
    )
    assert 8 * figure(sliding, "pile.lateral") == pytest.approx(figure(sliding, "cap.Hu"))
    # A trapezoid of pressure puts between a half and two thirds of itself on the lower of two supports.
    assert 1 / 2 < 8 * figure(pinned, "pile.lateral") / figure(pinned, "cap.Hu") < 2 / 3
    assert "joint.dowels" in {check.id for check in pinned.calculation.checks}


@pytest.mark.parametrize(
    ("sample", "changes", "said"),
    [
        ("nhdot-integral", {"foundation.soil": None}, "needs the bending in the piles"),
        ("wisdot-a1", {"foundation.lateral_resistance": None}, "needs `lateral_resistance`"),
        ("fhwa-integral", {"footing.height": "2 ft"}, "no room for its bars"),
        ("fhwa-integral", {"wings.type": "alternate"}, "Use elephant-ear, flared or u-back"),
    ],
)
def test_what_it_cannot_design_is_refused_with_a_remedy(tmp_path, sample, changes, said):
    with pytest.raises(InputError) as raised:
        designed(tmp_path, sample, **{BOTH + key: value for key, value in changes.items()})
    assert said in str(raised.value)


def test_the_piles_of_a_sill_are_solved_about_their_strong_axis(tmp_path):
    sand = {
        "type": "sand",
        "thickness": "60 ft",
        "unit_weight": "120 pcf",
        "friction_angle": "34 deg",
        "modulus": "90 pci",
    }
    changes = {BOTH + "foundation.lateral_resistance": None, BOTH + "foundation.soil": [sand]}
    entries = (e for s in designed(tmp_path, "wisdot-a1", **changes).calculation.sections for e in s.entries)
    rigidity = next(each.value for each in entries if getattr(each, "name", "") == "EI")
    assert rigidity == pytest.approx(29000 * 210, rel=0.03)  # Ix of an HP10x42 is 210 in⁴; we leave out its fillets


def test_a_narrow_slab_is_thickened_unless_its_thickness_is_given(tmp_path):
    narrow = {
        "bridge.width": "12 ft",
        "bridge.clear_width": "9 ft",
        "bridge.girders.count": "2",
        "bridge.girders.spacing": "7 ft",
    }
    free, pinned = (
        designed(tmp_path, **narrow, **{BOTH + "approach_slab": {"length": "20 ft", **given}})
        for given in ({}, {"thickness": "15 in"})
    )
    assert any(id.startswith("approach_slab.") for id in failed(pinned))
    assert free.slab.thickness > 15
    assert not any(id.startswith("approach_slab.") for id in failed(free))
