"""The rules of NHDOT's chapter 6 for cantilever and stub abutments, on the sample that has one of each."""

import math
from itertools import pairwise, product

import numpy as np
import pytest
from abutgen.details.model import Kind
from abutgen.generator.agencies import built_in
from abutgen.generator.bridge import design_bridge
from abutgen.generator.build import build_model
from abutgen.generator.design.record import Section
from abutgen.generator.design.stem.actions import alone, in_service
from abutgen.generator.design.stem.fill import Fill, is_spanned
from abutgen.generator.design.wall_joints import joints_in
from abutgen.generator.project import InputError, load_project
from bridges import project_file

FT = 12
NHDOT = built_in("nhdot")


def designed(folder, **changes):
    return design_bridge(load_project(project_file(folder, "nhdot-cantilever", **changes)))


@pytest.fixture(scope="module")
def made(tmp_path_factory):
    design = designed(tmp_path_factory.mktemp("nhdot"))
    return design, build_model(design)


def test_the_sample_passes(made):
    design, _ = made
    assert [end.selection.type for end in design.abutments] == ["conventional", "stub"]
    assert not design.failures


@pytest.mark.parametrize(
    ("name", "traffic"), [("Construction case 1", {}), ("Construction case 2", {"CL"}), ("Final case", {"LL"})]
)
def test_each_load_case_has_every_combination_with_and_without_toe_fill(name, traffic):
    cases = [each.factors for each in (*alone(NHDOT), *in_service(NHDOT, False)) if each.name.startswith(name)]
    assert {(f["DC"], f["EV"], f["ET"] > 0) for f in cases} == set(product((1.25, 0.9), (1.35, 1.0), (True, False)))
    assert {(f["EH"], f["LS"]) for f in cases} == {(1.5, 1.75)}
    assert {kind for f in cases for kind in ("CL", "LL") if f.get(kind)} == set(traffic)


@pytest.mark.parametrize(("heel", "spanned"), [(4.5, True), (5, False)])
def test_a_slab_relieves_the_wall_only_if_it_reaches_the_failure_slope(made, heel, spanned):
    """20 ft at 25 deg reaches 18.13 ft. Behind a wall 23 ft high, the slope is 13.28 ft past the heel."""
    assert is_spanned(Section(""), made[0].abutments[0].site, 23 * FT, heel * FT) == spanned


def test_an_integral_abutment_warns_of_a_pile_that_is_not_compact_and_of_no_sleeper(tmp_path):
    def said(**changes):
        keys = {f"abutments.both.{key.replace('__', '.')}": value for key, value in changes.items()}
        file = load_project(project_file(tmp_path, "nhdot-integral", **keys))
        text = " ".join(design_bridge(file).abutments[0].warnings)
        return "asks for compact piles" in text, "sleeper slab" in text

    assert said() == (False, False)  # the flanges of an HP12x84 have a slenderness of 8.97, and the limit is 9.15
    assert said(foundation__pile="HP12x74", approach_slab__sleeper="no") == (True, True)


def test_footings_lie_below_frost(made):
    for built, least in zip(made[1].abutments, (5 * FT, 4 * FT), strict=True):
        assert built.points["berm"][2] - built.points["footing.left.back"][2] >= least - 1e-6


def test_a_footing_that_is_set_too_high_fails(tmp_path):
    high = {"bottom_of_footing": "403.00", "finished_grade": "406.50", "stem": None}
    design = designed(tmp_path, **{f"abutments.B.{key}": v for key, v in high.items()})
    assert [(name, check.id) for name, check in design.failures] == [("B", "outline.frost")]
    assert design.failures[0][1].ratio == pytest.approx(4 / 3.5)


def test_a_stubs_piles_are_embedded_18_in(made):
    stub = made[1].abutments[1]
    heads = [pile.solid.vertices[:, 2].max() for pile in stub.of(Kind.PILE)]
    assert min(heads) - stub.points["footing.left.back"][2] == pytest.approx(18)


def test_walls_have_no_5_at_12_in_or_more(made):
    for built in made[1].abutments:
        sets = built.sets("stem", "footing.upright", "wing.level", "wing.upright", "haunch")
        assert min(each.bars[0].size.number for each in sets) == 5
        for role, axis in product(("front", "back"), (0, 2)):
            found = built.sets(f"stem.level.{role}" if axis else f"footing.upright.{role}")
            places = sorted({round(float(bar.polyline[-1, axis]), 2) for each in found for bar in each.bars})
            assert 0 < max(np.diff(places)) <= 12.01


@pytest.mark.parametrize(
    ("agency", "feet", "kinds"),
    [
        ("nhdot", 60, []),
        ("nhdot", 61, ["contraction"] * 2),
        ("nhdot", 90, ["contraction"] * 2),
        ("nhdot", 100, ["contraction", "expansion", "contraction"]),
        ("wisdot", 50, []),
        ("wisdot", 51, ["construction"]),
        ("wisdot", 91, ["expansion"]),
    ],
)
def test_which_joints_a_wall_has(agency, feet, kinds):
    rules = (NHDOT if agency == "nhdot" else built_in(agency)).joints
    assert [each.kind for each in joints_in(rules, (0, feet * FT), range(FT, feet * FT, FT))] == kinds


def test_no_bar_or_weephole_crosses_a_contraction_joint(made):
    for built in made[1].abutments:
        joints = [built.axes.s_of(line[0]) for key, line in built.lines.items() if key.startswith("wall_joint")]
        stem = [built.axes.s_of(tuple(at)) for at in built.part("stem").solid.vertices]
        assert max(b - a for a, b in pairwise(sorted([min(stem), *joints, max(stem)]))) <= 30 * FT
        paths = [bar.polyline for each in built.sets("stem", "seat", "footing.upright") for bar in each.bars]
        paths += [(hole.rod.start, hole.rod.end) for hole in built.of(Kind.WEEPHOLE)]
        for path in paths:
            ends = [built.axes.s_of(tuple(at)) for at in path]
            assert not any(min(ends) - 1 < s < max(ends) + 1 for s in joints)


def test_a_flared_wing_is_parted_from_the_abutment(made):
    built = made[1].abutments[0]
    for side in ("left", "right"):
        wing, haunch = (built.part(f"{name}.{side}").solid.vertices[:, 0] for name in ("wing", "haunch"))
        assert np.abs(wing).min() - np.abs(haunch).max() == pytest.approx(0.5)
        bars = [bar for each in built.sets("wing.level", "wing.top") if each.zone == side for bar in each.bars]
        assert min(np.abs(bar.polyline[:, 0]).min() for bar in bars) >= np.abs(wing).min() + 2.5


def test_fill_that_slopes_up_from_a_flared_wing(made):
    """Rankine's coefficient at 30 deg of friction is 0.414 under a slope of 20 deg (Das, table of Ka)."""
    assert Fill(1, 1 / 3, 0).rising(Section(""), 20).coefficient == pytest.approx(0.414, abs=0.001)
    entries = [each for section in made[0].abutments[0].calculation.sections for each in section.entries]
    slopes = [each.value for each in entries if getattr(each, "name", "") == "beta" and "fill" in each.label]
    assert max(slopes) == pytest.approx(math.degrees(math.atan(math.cos(math.radians(45)) / 2)))


def test_a_flare_too_near_the_road_is_refused(tmp_path):
    with pytest.raises(InputError, match=r"within 30 deg of the road\. Use 35 deg or less"):
        designed(tmp_path, **{"abutments.A.wings.flare": "45 deg"})


def test_pile_notes(made):
    spread, stub = made[1].abutments
    said, data = " ".join(stub.notes["piles"]), stub.geotechnical
    assert not spread.notes["piles"]
    for words in ("HP12x53", "with pile points", "factor: 0.65", "55'-0\", with no splices", "among them: 1"):
        assert words in said
    assert f"{data.factored_load / 2:.1f} tons (Strength)" in said
    assert f"this abutment: {len(stub.of(Kind.PILE))}." in said
