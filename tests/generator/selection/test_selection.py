import pytest
from abutgen.generator.agencies import built_in
from abutgen.generator.design.site import Site
from abutgen.generator.project import InputError, load_project
from abutgen.generator.selection import select
from bridges import designed, project_file

CONCRETE = {"type": "concrete", "count": "5", "spacing": "9'-4\"", "section": "PCBT-53", "bolster": "2 in"}


@pytest.fixture
def selected(tmp_path):
    def selected(length, skew=0, spans=2, material="steel", **changes):
        changes |= {
            "roadway.profile": [{"station": station, "elevation": "1000"} for station in ("100+00", "120+00")],
            "bridge.spans": [f"{length / spans} ft"] * spans,
            "bridge.skew": f"{skew} deg right-ahead" if skew else "0 deg",
        }
        changes |= {"bridge.girders": CONCRETE} if material == "concrete" else {}
        return select(Site("A", load_project(project_file(tmp_path, **changes)), built_in()))

    return selected


@pytest.mark.parametrize(
    ("material", "length", "skew", "expected"),
    [
        # The layouts of 17.01-12 and -13.
        ("steel", 272, 0, "full-integral"),
        ("steel", 320, 0, "semi-integral"),
        ("steel", 460, 0, "virginia"),
        ("concrete", 440, 0, "full-integral"),
        ("concrete", 510, 0, "semi-integral"),
        ("concrete", 760, 0, "virginia"),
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
    assert (selection.type, selection.needs_waiver) == (expected, False)


@pytest.mark.parametrize(
    ("spans", "length", "changes", "reason"),
    [
        (1, 161, {}, "Single span 161 ft exceeds the limit of 160 ft"),
        (2, 200, {"abutments.A.thermal_length": "170 ft"}, "1.59 in exceeds the limit of 1.5 in"),
        (2, 200, {"abutments.A.foundation.length": "24 ft"}, "are under the least length of 25 ft"),
        (2, 200, {"bridge.girders.depth": "155 in"}, "17.5 ft exceeds the limit of 17 ft"),
        (2, 200, {"abutments.A.foundation": {"type": "spread", "bearing_resistance": "16 ksf"}}, "is spread"),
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


@pytest.mark.parametrize(("length", "asked"), [(320, "full-integral"), (272, "semi-integral"), (460, "conventional")])
def test_a_type_against_the_hierarchy_needs_a_waiver(selected, length, asked):
    selection = selected(length, **{"abutments.A.type": asked})
    assert (selection.type, selection.needs_waiver) == (asked, True)
    assert "waiver" in selection.warnings[0]


def test_a_type_that_is_not_built_gets_a_plain_message(tmp_path):
    with pytest.raises(InputError, match=r"selects a virginia abutment.*not built yet.*500 ft exceeds"):
        designed(tmp_path, **{"bridge.spans": ["125 ft"] * 4, "bridge.begin": "100+50"})


def test_a_key_that_the_selected_type_lacks_says_that_it_was_selected(tmp_path):
    with pytest.raises(InputError, match=r"needs `lateral_resistance` .the manual selects a semi-integral abutment"):
        designed(tmp_path, **{"bridge.spans": ["100 ft"] * 2})
