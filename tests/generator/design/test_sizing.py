import pytest
from abutgen.generator.design.record import Calculation, Check, lightest
from abutgen.generator.project import InputError

OPEN_WIDTH = {"abutments.both.width": None}


def choices(figures):
    d = figures.design
    return {
        "outline": (d.layout.width, d.layout.footing_height),
        "piles": d.piles.count,
        "footing_bars": d.footing.bars,
        "footing_stirrups": d.footing.stirrups,
        "backwall_bars": d.wall.bars.backwall,
        "overhang_bars": d.wall.bars.overhang,
        "backwall_stirrups": d.wall.bars.stirrups,
        "wing_stirrups": d.wall.bars.wing_stirrups,
        "dowels": d.dowels,
        "bolt": d.support.bolt,
    }


def test_a_failure_never_reads_as_a_pass():
    check = Check("id", "label", 1.0001, 1, "", "")
    assert (check.ok, check.ratio_text) == (False, "1.01")
    assert Check("id", "label", 1, 0, "", "").ratio is None


def test_the_lightest_choice_that_passes_or_else_the_nearest():
    def run(calc: Calculation, capacity):
        calc.section("").check("strength", "", 5, capacity, "", "")

    assert lightest([3, 5, 7], run) == 5
    assert lightest([2, 3, 4], run) == 4
    assert lightest([2, 3, 4], run, excused=("strength",)) == 2


@pytest.mark.parametrize(
    ("key", "value", "fails"),
    [
        ("piles", "8", "pile.p_delta"),
        ("footing_stirrups", "No. 3 @ 24 in", "footing.shear"),
        ("backwall_stirrups", "No. 3 @ 24 in", "backwall.stirrups_spacing"),
        ("wing_stirrups", "No. 3 @ 24 in", "wing.stirrups_spacing"),
        ("footing_bars", "4-#5", "footing.standard_bars"),
        ("dowels", "7/8 in @ 12 in", "dowel.shear"),
        ("studs", "8", "backwall.studs_exterior"),
        ("bolt", "7/8 in", "bolt.bending"),
        ("plate_a", "1/2 in", "plate_a.flexure"),
        ("eps", "10 in", "eps.thickness"),
    ],
)
def test_a_pin_that_fails_makes_nothing_else_heavier(design, example, key, value, fails):
    found = design(OPEN_WIDTH, **{key: value})
    assert fails in found.failed
    changed = {name for name, choice in choices(found).items() if choice != choices(example)[name]}
    # Fewer piles, or less steel in the footing, really do call for more stirrups there.
    assert changed <= {key, *(["footing_stirrups"] if key in ("piles", "footing_bars") else [])}


def test_the_overhang_is_sized_in_full_behind_too_few_backwall_bars(design):
    found = design(backwall_bars="3-#6")
    assert "backwall.flexure" in found.failed
    assert not {check for check in found.failed if check.startswith(("overhang", "wing"))}


def test_a_large_pile_widens_the_abutment(design):
    found = design(OPEN_WIDTH | {"abutments.A.foundation.pile": "HP14x89"})
    assert (found["abutment.width"], found.failed) == (36, set())  # 14 + 2 x 9 is over 30


def test_a_pinned_width_is_kept_though_the_pile_needs_more(design):
    found = design({"abutments.A.foundation.pile": "HP14x89"})
    assert (found["abutment.width"], found.failed) == (30, {"pile.edge"})


def test_a_thick_wing_takes_the_wider_abutment(design):
    assert design(OPEN_WIDTH | {"abutments.A.wings.thickness": "33 in"})["abutment.width"] == 36


def test_piles_too_weak_at_any_number_fail_by_the_least(design):
    found = design({"abutments.A.foundation.resistance": "50 kip"})
    assert (found["pile.count"], found.failed) == (17, {"pile.geotechnical"})  # 561 in between end piles, at 35 in


@pytest.mark.parametrize(
    ("changes", "key"),
    [
        ({"abutments.A.design.piles": "60"}, "piles"),
        ({"abutments.A.width": "20 in"}, "width"),
        ({"abutments.A.footing.height": "1 ft"}, "height"),
        ({"abutments.A.wings.length": "20 in"}, "length"),
        ({"abutments.both.foundation.thermal_moment": None}, "thermal_moment"),
        ({"bridge.girders.depth": "18 in"}, "depth"),
    ],
)
def test_what_cannot_be_modelled_is_refused_with_a_remedy(design, changes, key):
    with pytest.raises(InputError) as refusal:
        design(changes)
    problem = refusal.value.problems[0]
    assert problem.key.endswith(key) and problem.line and problem.remedy
