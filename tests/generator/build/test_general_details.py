"""Drainage, sleeves, stages, treatments and MSE walls, measured on the model of each type."""

import math
from itertools import combinations, pairwise

import numpy as np
import pytest
from abutgen.details.bar_sizes import SIZES
from abutgen.details.bars import l_bar, straight
from abutgen.details.clearance import segment_distances
from abutgen.details.cutting import parted
from abutgen.details.model import Kind
from abutgen.details.quantities import quantities
from abutgen.generator.project import InputError
from stems import EXTENSION, SEMI, made

INTEGRAL = "full-integral-steel"
PIPE = {"name": "gas main", "diameter": "8 in", "offset": "-14 ft", "depth": "40 in"}
EVERYTHING = {
    "bridge.stage_line": "4 ft",
    "bridge.utilities": [PIPE],
    "bridge.crossing": "stream",
    "abutments.both.treatment": {"name": "drystack", "relief": "2 in"},
}
EACH_TYPE = pytest.mark.parametrize("sample", [INTEGRAL, SEMI, EXTENSION, "virginia", "conventional"])


def fitted(sample):
    return made(sample) if sample == "conventional" else made(sample, **EVERYTHING)


@EACH_TYPE
def test_every_check_still_passes(sample):
    assert [check.id for _, check in fitted(sample)[0].failures] == []


@EACH_TYPE
def test_no_bar_comes_near_a_sleeve_and_each_face_has_bars_round_it(sample):
    built = fitted(sample)[1].abutments[0]
    assert built.of(Kind.SLEEVE)
    for sleeve in built.of(Kind.SLEEVE):
        start, end = map(np.array, built.lines[sleeve.key])
        pipe = 12 if sample == "conventional" else 8
        assert sleeve.holes[0].diameter >= pipe + 2
        for _, bar in built.bars():
            ends = bar.polyline[:-1], bar.polyline[1:]
            gaps = segment_distances(*ends, *(np.broadcast_to(each, ends[0].shape) for each in (start, end)))
            assert gaps.min() - bar.size.radius > pipe / 2 + 2
        trim = [each for each in built.bar_sets if f".{sleeve.key}." in each.role and "cut" not in each.role]
        assert len(trim) == 4 and all(len(each.bars) >= 2 and each.bars[0].size.number >= 6 for each in trim)


@EACH_TYPE
def test_the_ends_of_two_bars_meet_in_every_coupler(sample):
    built = fitted(sample)[1].abutments[1]
    ends = np.array([point for _, bar in built.bars() for point in bar.polyline[[0, -1]]])
    assert len(built.of(Kind.COUPLER)) > 20
    for coupler in built.of(Kind.COUPLER):
        assert (np.linalg.norm(ends - coupler.centre, axis=1) < 0.3).sum() == 2


def test_stages_add_no_steel_and_lose_none():
    whole, staged = made(INTEGRAL)[1], made(INTEGRAL, **{"bridge.stage_line": "4 ft"})[1]
    lengths = [
        sum(b.shape.length for s in each.abutments[0].sets("backwall") for b in s.bars) for each in (whole, staged)
    ]
    assert lengths[1] == pytest.approx(lengths[0], abs=1)


def test_the_wall_joint_is_square_and_the_footing_runs_past_it():
    built = made("conventional")[1].abutments[1]
    (front, _, back), footing = built.lines["joint.wall"], built.lines["joint.footing"]
    past = built.axes.s_of(footing[0]) - max(built.axes.s_of(front), built.axes.s_of(back))
    assert front[0] == back[0] and past * built.axes.cos >= 6
    key = built.lines["joint.key"]
    assert key[-1][1] - key[0][1] >= (back[1] - front[1]) / 3 and abs(key[1][0] - key[0][0]) == 1.5


def test_weepholes_are_about_ten_feet_apart_and_above_the_ground():
    built = made("virginia")[1].abutments[0]
    mouths = sorted(hole.rod.start for hole in built.of(Kind.WEEPHOLE))
    assert len(mouths) == 5 and all(100 < b[0] - a[0] < 140 for a, b in pairwise(mouths))
    assert min(z for _, _, z in mouths) > built.points["berm"][2] + 6


def test_the_wall_drain_and_the_underdrain_are_counted():
    """The cap is 3 ft high, and 43'-4" / cos 30 = 50.04 ft long."""
    found = {each.item.split(",")[0]: each.amounts["A"] for each in quantities(made(INTEGRAL)[1])}
    assert found["Geocomposite wall drain"] == pytest.approx(3 * 50.04 / 9, rel=0.001)
    assert found["Perforated pipe underdrain"] == pytest.approx(50.04, rel=0.001)


def test_the_drains_are_outside_the_eps():
    built = made(INTEGRAL)[1].abutments[0]
    (eps,), drains = built.of(Kind.EPS), [*built.of(Kind.WALL_DRAIN), *built.under("pipe")]
    assert len(drains) > 1
    assert max((eps.solid.manifold ^ each.solid.manifold).volume() for each in drains) < 1


@pytest.mark.parametrize("sample", [INTEGRAL, "virginia"])
def test_a_treatment_is_extra_concrete_that_overlaps_nothing(sample):
    built = fitted(sample)[1].abutments[0]
    assert built.of(Kind.TREATMENT) and not any("No architectural" in note for note in built.notes["abutment"])
    for one, other in combinations(built.concrete, 2):
        assert (one.drilled.manifold ^ other.drilled.manifold).volume() < 20, (one.key, other.key)


@pytest.mark.parametrize(("distance", "ok"), [("2 ft", False), ("3 ft", True)])
def test_an_mse_wall_must_leave_room_for_its_straps(distance, ok):
    """An HP10x42 turned 30 degrees is 13.45 in wide, so it needs (6.72 + 3) / tan 15 = 36.3 in."""
    checks = made(INTEGRAL, **{"abutments.A.mse_wall.distance": distance})[0].abutments[0].calculation.checks
    check = next(each for each in checks if each.id == "mse_wall.clearance")
    width = 9.7 * math.cos(math.pi / 6) + 10.1 / 2
    assert (check.demand, check.ok) == (pytest.approx((width / 2 + 3) / math.tan(math.pi / 12), abs=0.01), ok)


@pytest.mark.parametrize(
    ("keys", "words"),
    [
        ({"bridge.stage_line": "0 ft"}, "too near a girder"),
        ({"bridge.utilities": [PIPE | {"offset": "9 ft"}]}, "too near a girder"),
        # The seat is 18 in down, the sleeve's radius is 5 1/4 in, and 9 in must lie between.
        ({"bridge.utilities": [PIPE | {"depth": "20 in"}]}, "full thickness above and below.* 2'-9\""),
        ({"bridge.utilities": [PIPE, PIPE | {"offset": "-13 ft"}]}, "no room for bars between"),
        ({"abutments.A.treatment": {"name": "ashlar", "relief": "4 in"}}, '3" at most'),
        ({"abutments.A.drainage": "none", "abutments.A.wings.type": "u-back"}, "must be drained"),
        ({"abutments.A.drainage": "weepholes"}, "no exposed stem"),
    ],
)
def test_what_cannot_be_detailed_is_refused_with_its_cause(keys, words):
    with pytest.raises(InputError, match=words):
        made(INTEGRAL, **keys)


def test_a_bent_bar_keeps_its_hook_when_it_is_cut():
    bar = l_bar(SIZES[6], 12, 120).placed((0, 0, 0), (1, 0, 0), (0, 0, 1))
    lower, upper = parted(bar, 60, 80, 12)
    assert lower.shape.dimensions[0] == 12 and lower.polyline[:, 2].max() == pytest.approx(lower.shape.dimensions[1])
    assert upper.polyline[:, 2].max() == pytest.approx(120) and not upper.shape.pin


def test_a_piece_too_short_to_place_is_dropped():
    assert [each.shape.length for each in parted(straight(SIZES[5], [(0, 0, 0), (100, 0, 0)]), 10, 30, 12)] == [70]
