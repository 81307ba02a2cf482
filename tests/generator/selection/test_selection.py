import pytest
from abutgen.generator.agencies import built_in
from abutgen.generator.design.site import Site
from abutgen.generator.project import InputError, load_project
from abutgen.generator.reports import summary
from abutgen.generator.selection import select
from bridges import designed, project_file

CONCRETE = {"type": "concrete", "count": "5", "spacing": "9'-4\"", "section": "PCBT-53", "bolster": "2 in"}
ON_ROCK = {"type": "spread", "stratum": "rock", "bearing_resistance": "16 ksf", "friction": "0.6"}


@pytest.fixture
def selected(tmp_path):
    def selected(length, skew=0, spans=2, material="steel", **changes):
        changes |= {
            "roadway.profile": [{"station": station, "elevation": "1000"} for station in ("100+00", "120+00")],
            "bridge.spans": [f"{length / spans} ft"] * spans,
            "bridge.skew": f"{skew} deg right-ahead" if skew else "0 deg",
        }
        changes = ({"bridge.girders": dict(CONCRETE)} if material == "concrete" else {}) | changes
        return select(Site("A", load_project(project_file(tmp_path, **changes)), built_in()))

    return selected


@pytest.mark.parametrize(
    ("material", "length", "skew", "expected"),
    [
        # Each side of the limits of 17.01-10.
        ("steel", 300, 0, "full-integral"),
        ("steel", 301, 0, "semi-integral"),
        ("steel", 225, 15, "full-integral"),
        ("steel", 226, 15, "semi-integral"),
        ("steel", 150, 30, "full-integral"),
        ("steel", 151, 30, "semi-integral"),
        ("concrete", 250, 30, "full-integral"),
        ("concrete", 251, 30, "semi-integral"),
        ("steel", 450, 30, "semi-integral"),
        ("steel", 100, 30.01, "deck-extension"),
        ("steel", 450, 45, "deck-extension"),
        ("steel", 100, 46, "virginia"),
    ],
)
def test_length_and_skew(selected, material, length, skew, expected):
    selection = selected(length, skew, material=material)
    assert (selection.type, bool(selection.chosen.needs)) == (expected, False)


@pytest.mark.parametrize(
    ("spans", "length", "changes", "reason"),
    [
        (1, 161, {}, "Single span 161 ft exceeds the limit of 160 ft"),
        (2, 200, {"abutments.A.thermal_length": "170 ft"}, "1.59 in exceeds the limit of 1.5 in"),
        (2, 200, {"abutments.A.foundation.length": "24 ft"}, "are under the least length of 25 ft"),
        (2, 200, {"bridge.girders.depth": "155 in"}, "17.5 ft exceeds the limit of 17 ft"),
        (2, 200, {"abutments.A.foundation": ON_ROCK}, "is spread"),
    ],
)
def test_other_limits_give_their_reason_first(selected, spans, length, changes, reason):
    selection = selected(length, spans=spans, **changes)
    assert selection.type == "semi-integral"
    assert reason in selection.verdicts[0].reasons[0]


def test_every_type_has_a_verdict_in_the_order_of_preference(selected):
    verdicts = selected(160, spans=1).verdicts
    assert [(verdict.type, verdict.ok) for verdict in verdicts] == [
        ("full-integral", True),
        ("semi-integral", True),
        ("deck-extension", True),
        ("virginia", True),
        ("conventional", False),
    ]
    assert all(verdict.reasons for verdict in verdicts)


@pytest.mark.parametrize(
    ("material", "length", "drawn", "joints", "why", "required"),
    [
        # The eight layouts of 17.01-12 and -13. The lengths of the two with a joint are our own.
        ("steel", 272, "semi-integral", [], "comes first in the hierarchy", "full-integral"),
        ("steel", 320, "full-integral", [], "exceeds the limit of 300 ft", "semi-integral"),
        ("steel", 400, "auto", ["1"], "joint at a pier", "semi-integral"),
        ("steel", 460, "semi-integral", [], "exceeds the limit of 450 ft", "virginia"),
        ("concrete", 440, "deck-extension", [], "comes first in the hierarchy", "full-integral"),
        ("concrete", 510, "full-integral", [], "exceeds the limit of 500 ft", "semi-integral"),
        ("concrete", 700, "auto", ["1"], "joint at a pier", "semi-integral"),
        ("concrete", 760, "deck-extension", [], "exceeds the limit of 750 ft", "virginia"),
    ],
)
def test_the_layouts_that_the_manual_rejects(selected, material, length, drawn, joints, why, required):
    changes = {"abutments.A.type": drawn} | ({"bridge.pier_joints": joints} if joints else {})
    rejected = selected(length, material=material, **changes)
    assert rejected.chosen.needs == ("waiver",)
    assert why in rejected.warnings[0]
    right = selected(length, material=material)
    assert (right.type, bool(right.chosen.needs), right.warnings) == (required, False, ())


def test_a_conventional_abutment_always_needs_a_waiver(selected):
    selection = selected(460, **{"abutments.A.type": "conventional"})
    assert (selection.type, bool(selection.chosen.needs)) == ("conventional", True)
    assert "needs a design waiver" in selection.warnings[0]


@pytest.mark.parametrize(
    ("material", "length", "skew", "changes", "expected"),
    [
        ("steel", 300, 30, {}, "deck-extension"),
        ("steel", 301, 0, {}, "virginia"),
        ("steel", 200, 31, {}, "virginia"),
        ("steel", 200, 0, {"abutments.A.thermal_length": "170 ft"}, "virginia"),  # 1.59 in
        ("concrete", 150, 0, {}, "virginia"),
    ],
)
def test_curved_girders(selected, material, length, skew, changes, expected):
    selection = selected(length, skew, material=material, **changes, **{"bridge.girders.curved": "yes"})
    assert (selection.type, bool(selection.chosen.needs)) == (expected, False)


def test_girders_that_are_not_parallel_need_an_approval_for_any_type(selected):
    selection = selected(150, **{"bridge.girders.parallel": "no"})
    assert selection.type == "deck-extension"
    assert [verdict.needs for verdict in selection.verdicts[:4]] == [*[("approval",)] * 3, ("waiver", "approval")]
    assert "design approval" in selection.warnings[0]


def test_each_abutment_is_selected_for_its_own_unit(tmp_path):
    changes = {"bridge.spans": ["100 ft"] * 6, "bridge.pier_joints": ["2"], "bridge.skew": "0 deg"}
    changes["roadway.profile"] = [{"station": station, "elevation": "1000"} for station in ("100+00", "120+00")]
    file = load_project(project_file(tmp_path, **changes))
    assert [select(Site(name, file, built_in())).type for name in "AB"] == ["full-integral", "semi-integral"]


def test_a_joint_must_be_at_a_pier(selected):
    with pytest.raises(InputError, match="the bridge has no pier 2"):
        selected(200, **{"bridge.pier_joints": ["2"]})


ALL_HOLD = {"loose_depth": "10 ft", "penetration": "5 ft"} | dict.fromkeys(
    ("scour_within_piles", "bent_tolerances", "one_row_suffices", "skew_forces_resisted"), "yes"
)


@pytest.mark.parametrize(
    ("changed", "expected", "reason"),
    [
        ({}, "full-integral", "Skew 0 deg is within"),
        ({"loose_depth": "9.999 ft"}, "semi-integral", "9.999 ft, is under the least of 10 ft"),
        ({"penetration": "4 ft"}, "semi-integral", "shorter piles, other piles or pre-boring"),
        ({"scour_within_piles": "no"}, "semi-integral", "denies that scour"),
        ({"bent_tolerances": "no"}, "semi-integral", "pile bent tolerances"),
        ({"one_row_suffices": "no"}, "semi-integral", "one row of piles"),
        ({"one_row_suffices": "no", "skew_forces_resisted": "no"}, "virginia", "one row of piles"),
    ],
)
def test_conditions_of_the_site(selected, changed, expected, reason):
    selection = selected(200, **{"abutments.A.conditions": ALL_HOLD | changed})
    assert selection.type == expected
    assert reason in selection.verdicts[0].reasons[0]
    assert not any("Not checked" in said for said in selection.chosen.reasons)


def test_a_condition_left_out_is_listed_to_be_confirmed(selected):
    given = {key: value for key, value in ALL_HOLD.items() if key != "penetration"}
    chosen = selected(200, **{"abutments.A.conditions": given}).chosen
    assert chosen.reasons[-1] == "Not checked here: confirm that the piles reach 5 ft into undisturbed soil (17.01-14)."


@pytest.mark.parametrize(
    ("key", "value", "message"),
    [
        ("girders.curved", "yes", r"curved girders are not designed.*selects a deck-extension.*girders are curved"),
        ("girders.parallel", "no", r"not parallel are not designed.*approval comes from the District"),
        ("pier_joints", ["1"], r"joints at its piers are not designed.*waiver comes from the State"),
    ],
)
def test_a_bridge_that_is_only_selected_is_told_its_type(tmp_path, key, value, message):
    with pytest.raises(InputError, match=message):
        designed(tmp_path, **{f"bridge.{key}": value})


def test_each_limit_stands_beside_the_value(tmp_path):
    design = designed(tmp_path, **{"abutments.both.foundation.length": "24 ft", "abutments.both.type": "full-integral"})
    (table,) = summary.limits(design)
    rows = {name: cells for name, *cells in table.rows}
    assert table.heads[1:] == ("This bridge", "full-integral", "semi-integral", "deck-extension")
    assert rows["Bridge length"] == ["150 ft", "150 ft", "450 ft", "450 ft"]  # at 30 deg
    assert rows["Steel H-piles"] == ["24 ft", "25 ft min.: not met", "", ""]
    assert rows["To use it here"] == ["", "waiver", "allowed", "waiver"]


def test_a_selected_type_says_what_more_it_needs(tmp_path):
    with pytest.raises(InputError, match=r"needs `lateral_resistance` \(the manual selects a virginia abutment"):
        designed(tmp_path, **{"bridge.spans": ["125 ft"] * 4, "bridge.begin": "100+50"})


def test_a_key_that_the_selected_type_lacks_says_that_it_was_selected(tmp_path):
    with pytest.raises(InputError, match=r"needs `lateral_resistance` .the manual selects a semi-integral abutment"):
        designed(tmp_path, **{"bridge.spans": ["100 ft"] * 2})
