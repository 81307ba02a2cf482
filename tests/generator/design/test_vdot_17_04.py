"""VDOT's full integral example. Where docs/published-examples.md corrects a figure, the corrected one is expected."""

import pytest
from abutgen.details.bar_sizes import SIZES
from abutgen.details.pile_sections import H_PILES
from abutgen.generator.agencies import built_in
from abutgen.generator.design.code import loads, steel
from abutgen.generator.design.members import CLASS_B, Anchorage, Member
from abutgen.generator.design.record import Section


def near(figure):
    return pytest.approx(figure, rel=0.01)


@pytest.fixture(scope="module")
def as_published(design):
    """With the bars, stirrups, bolts and plate that the example chooses."""
    return design(
        {"abutments.A.reactions.erection": "9 kip"},
        backwall_bars="6-#6",
        overhang_bars="10-#8",
        footing_bars="4-#6",
        **dict.fromkeys(("backwall_stirrups", "wing_stirrups", "footing_stirrups"), "No. 4 @ 12 in"),
        piles="9",
        bolt="1.5 in",
        plate_a="1 in",
    )


@pytest.mark.parametrize(
    ("key", "figure"),
    {
        "thermal.movement": 0.702,
        "eps.thickness": 13,
        "backwall.height": 6.33,
        "backwall.load": 13.1,
        "backwall.Mu": 219.4,
        "backwall.Vu": 115.5,
        "backwall.Ru": 217.0,
        "backwall.Ru_exterior": 307,
        "backwall.studs": 8,
        "wing.load": 11.6,
        "wing.Mu": 282.4,
        "wing.Vu": 94.1,
        "overhang.Mu": 703,
        "footing.length": 50.0,
        "abutment.lanes": 3,
        "abutment.live_load": 201.3,
        "pile.count": 9,
        "pile.Pr": 372.0,
        "pile.Pr_damaged": 266,
        "pile.Mn": 82.4,
        "pile.Mu": 41.5,
        "footing.Mu": 106.4,
        "footing.Vu": 98.1,
        "footing.Mr": 251.9,
        "footing.Vr": 138.6,
        "dowel.Vr": 16.2,
        "dowel.spacing": 9,
        "dowel.Vu": 226,
        "dowel.count_per_bay": 14,
        "dowel.bay_spacing": 8,
        "bolt.diameter": 1.5,
    }.items(),
)
def test_figures_of_the_sample(example, key, figure):
    assert example[key] == near(figure)


@pytest.mark.parametrize(
    ("key", "figure"),
    {
        "backwall.Mr": 310.0,
        "backwall.Vr": 220.0,
        "overhang.Mr": 909.5,
        "support.Pu": 17.3,
        "bolt.Pr": 58.4,
        "bolt.friction": 5.2,
        "bolt.Mn": 1.52,
        "plate_a.Mu": 2.2,
    }.items(),
)
def test_figures_of_the_published_choices(as_published, key, figure):
    assert as_published[key] == near(figure)


@pytest.mark.parametrize(
    ("section", "name", "figure"),
    [
        ("Backwall: moments", "M_pos", 1.35 * 117.3),
        ("Backwall: moments", "M_oh", 1.35 * 78.5),
        ("Backwall: moments", "V_oh", 1.35 * 45.3),
        ("Backwall: 6-#6", "M_cr", 702.6),
        ("Backwall and overhang", "s_xe", 17.2),
        ("Backwall and overhang", "epsilon_s", 0.00281),
        ("Backwall and overhang", "theta_v", 38.8),
        ("Backwall and overhang", "V_c", 178.5),
        ("Backwall and overhang", "V_s", 65.9),
        ("Studs", "Q_r", 0.85 * 36.1),
        ("Earth", "p_h", 3.9),
        ("Earth", "p_f", 5.6),
        ("Earth", "R_f", 15.2),
        ("Vertical", "R_ftg", 59.9),
        ("Vertical", "R_neat", 105.5),
        ("Piles", "F_cr", 42.9),
        ("Hinge", "R_t", 1.84),  # printed as 1.8
        ("Temporary support: bolts", "F_cr", 47.2),
        ("Temporary support: Plate A", "L_e", 12.1),
        ("Temporary support: Plate A", "V_u", 8.7),
        ("Temporary support: Plate A", "phiMn", 50 * 5 / 6 / 12),
        ("Footing: moments", "M_pos", 76.8),
        ("Thermal", "t_EPS", 12.3),
    ],
)
def test_intermediate_lines(as_published, section, name, figure):
    assert as_published.lines(section, name)[0] == near(figure)


def test_the_sample_passes(example):
    assert not example.failed


def test_the_published_choices_fail_only_where_we_ask_for_more(as_published):
    assert as_published.failed == {"backwall.minimum_steel", "backwall.stirrups_area", "wing.shear_spacing"}


def test_pile_load_is_the_published_one_plus_the_wings(example):
    wings = 2 * 6 * 1.5 * (7.3 + 3.3) / 2 * 0.150
    assert example["pile.Pu"] == near(146.0 + 1.25 * wings / 9)


def test_pile_interaction(example):
    assert example.checks["pile.p_delta"].demand == near(0.95)


def test_eight_piles_fail(design):
    assert design(piles="8").failed == {"pile.p_delta"}


def test_seven_number_6_fail_in_the_overhang(design):
    found = design(overhang_bars="7-#6")
    assert found["overhang.Mr"] == near(362.3)
    assert "overhang.flexure" in found.failed


def test_wing_with_every_bar_developed(as_published):
    wing = Member("wing", "Wing", built_in(), 4, 18, 88, 76, 76, 7.9, 3.5, 3.5, 7)
    assert wing.flexure(Section(""), 0) / 12 == near(483.5)
    assert as_published["wing.Mr"] < 483.5


def test_the_exterior_girder_needs_more_studs(example):
    assert example["backwall.studs_exterior"] == 12  # 307 / (0.85 x 36.1) = 10.01, in pairs


def test_a_bolt_takes_its_share_of_the_pile_force(as_published):
    # The published expression with ten bolts in place of five, and its movement and inertia unrounded.
    flexibility = 138.84**3 / (3 * 9 * 71.7) + 9**3 / (3 * 10 * 0.2485) + 138.84**2 * 9 / (2 * 9 * 71.7)
    assert as_published["bolt.Vu"] == near(1.2 * 0.5265 * 29000 / flexibility / 10)


def test_the_published_pile_force_on_five_bolts():
    flexibility = loads.support_flexibility(138.84, 9, 9, 71.7, 5, 0.2485)
    assert loads.sway_force(1.2, 0.702, 29000, flexibility) == near(10.7)


@pytest.mark.parametrize(("feet", "lanes"), [(11, 1), (19.9, 1), (20, 2), (35.9, 2), (36, 3), (44, 3), (48, 4)])
def test_lanes(feet, lanes):
    assert loads.lanes(12 * feet) == lanes


def test_44_ft_is_three_lanes_in_a_design(design):
    assert design({"bridge.width": "47 ft", "bridge.clear_width": "44 ft"})["abutment.live_load"] == near(201.3)


def test_lap_of_a_number_6_top_bar_is_2_ft_9():
    section = Section("")
    Anchorage(built_in(), 4, SIZES[6]).lap(CLASS_B, section)
    fourth_edition = section.entries[0].value
    assert 1.3 * fourth_edition == near(33)
    assert Anchorage(built_in(), 4, SIZES[6]).lap(CLASS_B) == 37  # 1.3 x 1.3 x 0.4 x 2.4 x 0.75 x 60 / 2 governs


@pytest.mark.parametrize(("name", "Mn"), [("HP10x42", 82), ("HP12x53", 114), ("HP14x89", 257), ("HP14x117", 380)])
def test_weak_axis_resistance_against_fhwa_gec_12(name, Mn):
    pile = H_PILES[name]
    slenderness, compact = steel.flange_slenderness(pile.flange_width, pile.flange), steel.compact_limit(29000, 50)
    assert steel.weak_axis_moment(slenderness, compact, pile.Sy, pile.Zy, 50, 29000) / 12 == near(Mn)
