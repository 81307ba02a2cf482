"""The deck extension of VDOT 17.08, and the depth rule and limits about it."""

import pytest
from abutgen.details import units
from abutgen.generator.design.code import loads
from abutgen.generator.project import InputError
from extensions import extension

PCBT = {"type": "concrete", "section": "PCBT-53", "count": "5", "spacing": "9'-4\"", "bolster": "2 in"}
LIMITS = (12, 20)


def value(calculation, key):
    found = calculation.values[key]
    return units.to(found.value, found.unit)


def failed(calculation):
    return {check.id for check in calculation.failures}


def pinned(tmp_path, bars):
    return extension(tmp_path, **{"abutments.both.design": {"extension_bars": bars}})[1]


def test_the_published_figures(tmp_path):
    calculation = pinned(tmp_path, "No. 6 @ 7.5 in")
    published = {"depth_edge": 13.0, "depth_crown": 18.2, "Mu": 34.00, "Mr": 46.03, "deflection": 0.0139}
    for key, figure in published.items():
        assert value(calculation, f"extension.{key}") == pytest.approx(figure, rel=0.01), key
    assert value(calculation, "thermal.movement") == pytest.approx(1.17, rel=0.01)


def test_the_passive_force_gives_the_published_buttress_force(tmp_path):
    rubbing = extension(tmp_path)[0].rubbing
    assert rubbing.pressure * 12 == pytest.approx(1.4703, rel=0.001)
    assert loads.restraint_force(rubbing.pressure, 520, 30, 3000) == pytest.approx(33.44, rel=0.01)
    assert (rubbing.lever, rubbing.below_deck, rubbing.least_width) == pytest.approx((7, 6.5, 8))
    assert list(rubbing.heights) == [6, 7, 8, 9, 10]


def test_the_first_bars_of_the_example_are_strong_enough_but_below_the_minimum(tmp_path):
    found = failed(pinned(tmp_path, "No. 5 @ 7.5 in"))
    assert "extension.minimum_steel" in found
    assert "extension.flexure" not in found


def test_the_bars_of_the_example_fail_only_under_one_lane(tmp_path):
    calculation = pinned(tmp_path, "No. 6 @ 7.5 in")
    # E = 10 + 5 sqrt(2.694 x 30) = 54.95 in; 0.89 + 1.75 x 1.75 x 19.33 / 1.2 + 0.43.
    assert value(calculation, "extension.Mu_one_lane") == pytest.approx(50.7, rel=0.01)
    assert failed(calculation) == {"extension.flexure_one_lane"}


def test_the_bars_are_sized_for_one_lane_beside_the_curb(tmp_path):
    # There h = 13 + 0.02 x 80 = 14.6 in, and 50.7 kip-ft needs 1.095 sq in: 0.905 more than the deck has.
    design, calculation = extension(tmp_path)
    assert str(design.cage.main) == "#6 @ 5.5 in"
    assert not calculation.failures


@pytest.mark.parametrize(
    ("bars", "check"),
    [
        ("No. 8 @ 8 in", "bar_size"),
        ("No. 9 @ 8 in", "hook_height"),
        ("No. 6 @ 14 in", "spacing"),
        ("No. 4 @ 12 in", "shear"),
    ],
)
def test_a_pinned_bar_is_checked(tmp_path, bars, check):
    assert f"extension.{check}" in failed(pinned(tmp_path, bars))


@pytest.mark.parametrize(
    ("changes", "depth"),
    [
        ({"bridge.width": "52'-8\"", "bridge.girders.count": "6"}, 13.75),
        ({"roadway.cross_slope": {"left": "-4%", "right": "-4%"}}, 13.75),
        ({"roadway.cross_slope": {"left": "3%", "right": "-3%"}}, 13.75),
    ],
    ids=["wide", "steep crown", "superelevated"],
)
def test_the_underside_is_otherwise_parallel_to_the_deck(tmp_path, changes, depth):
    outline = extension(tmp_path, **changes)[0].outline
    assert not outline.straight
    assert outline.depths == pytest.approx((depth, depth))


def test_over_concrete_beams_it_reaches_the_underside_of_the_flange(tmp_path):
    # 8.5 + 2 + 4 at the exterior beam, less 0.72 across the overhang, down to the quarter inch.
    assert extension(tmp_path, **{"bridge.girders": PCBT})[0].outline.edge_depth == 13.75


@pytest.mark.parametrize("end", "AB")
def test_the_limits_on_depth_hold_everywhere_on_a_steep_grade(tmp_path, end):
    profile = [{"station": "100+00", "elevation": "1000"}, {"station": "106+00", "elevation": "1036"}]
    changes = {"roadway.profile": profile, "bridge.skew": "45 deg right-ahead", "bridge.deck": "7 in"}
    design, calculation = extension(tmp_path, end, **changes)
    least, greatest = design.outline.depths
    assert LIMITS[0] <= least < greatest <= LIMITS[1]
    assert not calculation.failures


@pytest.mark.parametrize(
    ("skew", "clearance"), [("0 deg", 2.5), ("11 deg left-ahead", 3.5), ("45 deg right-ahead", 4.5)]
)
def test_the_girders_clear_the_backwall_by_skew(tmp_path, skew, clearance):
    assert extension(tmp_path, **{"bridge.skew": skew})[0].clearance == clearance


def test_a_long_bridge_keeps_its_clearance_when_hot(tmp_path):
    # 1.5 + 1.2 x 2.246 / 2 = 2.85 in.
    changes = {"bridge.skew": "0 deg", "abutments.both.thermal_length": "240 ft"}
    assert extension(tmp_path, **changes)[0].clearance == 3


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"bridge.skew": "46 deg left-ahead"}, "stop at 45 deg"),
        ({"bridge.deck": "5 in"}, "too thin"),
        ({"bridge.girders.bolster": "12 in"}, "over 20"),
        (
            {
                "bridge.girders.depth": "24 in",
                "abutments.both.approach_slab": {"length": "20 ft", "thickness": "24 in"},
            },
            "below the top of the stem",
        ),
    ],
)
def test_what_cannot_be_built_is_refused(tmp_path, changes, words):
    with pytest.raises(InputError) as refused:
        extension(tmp_path, **changes)
    assert words in refused.value.problems[0].message
