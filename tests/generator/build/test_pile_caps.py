"""The model of an abutment that is a cap on one row of piles."""

import numpy as np
import pytest
from abutgen.details.model import Kind
from abutgen.generator.bridge import design_bridge
from abutgen.generator.build import build_model
from abutgen.generator.project import load_project
from bridges import project_file

BOTH = "abutments.both."
SQUARE = {"bridge.skew": "0 deg", "bridge.spans": ["45 ft"]}


def modelled(folder, sample, **changes):
    design = design_bridge(load_project(project_file(folder, sample, **changes)))
    return design, build_model(design).abutments[0]


@pytest.mark.parametrize(
    ("sample", "changes"),
    [
        ("fhwa-integral", {BOTH + "wings": {"type": "elephant-ear"}, "bridge.skew": "30 deg right-ahead"}),
        ("nhdot-integral", {BOTH + "wings": {"type": "flared", "length": "8 ft"}, "bridge.girders.depth": "33 in"}),
        ("wisdot-a1", {**SQUARE, BOTH + "type": "a5-fixed", BOTH + "wings": {"type": "flared"}}),
    ],
)
def test_each_kind_of_wing_can_be_built(tmp_path, sample, changes):
    design, _ = modelled(tmp_path, sample, **changes)
    measured = [check for end in design.abutments for check in end.calculation.checks if check.id.startswith("model.")]
    assert len(measured) >= 14
    assert [check.label for check in measured if not check.ok] == []


def test_the_example_s_concrete_is_as_worked_by_hand(tmp_path):
    _, built = modelled(tmp_path, "fhwa-integral", **{"roadway.cross_slope": {"left": "0%", "right": "0%"}})
    length, height = 664.25 / np.cos(np.radians(20)), 39 + 0.75 + 72 + 4 + 8
    assert built.part("footing").solid.volume == pytest.approx(length * 36 * 39, rel=1e-3)
    # A foot of full height, and then 14 ft that tapers to 2 ft. The skewed root adds to one wing what the other loses.
    wings = sum(built.part(f"wing.{side}").solid.volume for side in ("left", "right"))
    assert wings == pytest.approx(2 * 20.25 * (12 * height + 168 * (height + 24) / 2), rel=0.01)
    assert len(built.of(Kind.PILE)) == 9


@pytest.mark.parametrize(("kind", "crosses"), [("a1-fixed", True), ("a1-semi-expansion", False)])
def test_only_a_fixed_seat_has_bars_across_it(tmp_path, kind, crosses):
    _, built = modelled(tmp_path, "wisdot-a1", **SQUARE, **{BOTH + "type": kind})
    seat = built.points["seat.3"]
    bars = (bar.polyline for each in built.bar_sets for bar in each.bars)
    near = [bar[:, 2] - seat[2] for bar in bars if np.abs(bar[:, 0] - seat[0]).max() < 48]
    assert near
    assert any(heights.min() < -4 and heights.max() > 4 for heights in near) == crosses


def test_a_long_wisdot_wing_stands_on_a_pile(tmp_path):
    level = {"roadway.profile": [{"station": "10+00", "elevation": "840"}, {"station": "14+00", "elevation": "840"}]}
    wings = {
        BOTH + "wings": {"type": "u-back", "length": "16 ft"},
        "roadway.cross_slope": {"left": "0%", "right": "0%"},
    }
    design, built = modelled(tmp_path, "wisdot-a1", **SQUARE, **level, **wings)
    end = design.abutments[0]
    assert not end.calculation.failures and not any("cantilever" in each for each in end.warnings)
    under = [part for part in built.of(Kind.PILE) if part.centre[1] > 0]
    # 2'-6" from each tip, in the middle of a wing 2'-6" thick that stands 1/2 in clear of a deck 42'-6" wide.
    assert sorted(part.centre[:2] for part in under) == [pytest.approx((x, 162), abs=0.2) for x in (-270.5, 270.5)]
    weight = 16 * 2.5 * (5 + (0.5 + 36 + 2 + 8) / 12) * 0.150
    assert end.calculation.values["wing.left.pile.Pu"].value == pytest.approx(1.25 * weight * 8 / 13.5, rel=0.01)


def test_a_wing_too_thin_for_a_pile_hangs_with_a_warning(tmp_path):
    wings = {BOTH + "wings": {"type": "u-back", "length": "14 ft", "thickness": "18 in"}}
    design, built = modelled(tmp_path, "wisdot-a1", **SQUARE, **wings)
    assert all(part.centre[1] < 0 for part in built.of(Kind.PILE))
    assert any("A pile needs a wing 2'-4\" thick" in each for each in design.abutments[0].warnings)


def test_nhdot_s_pile_heads_are_tied(tmp_path):
    _, built = modelled(tmp_path, "nhdot-integral")
    rings = [bar.polyline for each in built.sets("footing.pile_tie") for bar in each.bars]
    for pile in built.of(Kind.PILE):
        low, high = pile.solid.vertices.min(axis=0), pile.solid.vertices.max(axis=0)
        around = [
            r for r in rings if (r.min(axis=0)[:2] < low[:2] - 1).all() and (r.max(axis=0)[:2] > high[:2] + 1).all()
        ]
        assert sorted(round(high[2] - r[:, 2].mean()) for r in around) == [3, 9, 15]


def test_a_sleeve_in_the_outer_bay_is_clear_of_the_wing_s_bars(tmp_path):
    pipe = {"name": "water line", "diameter": "8 in", "offset": "19'-4\"", "depth": "4'-6\""}
    design, built = modelled(tmp_path, "fhwa-integral", **{"bridge.utilities": [pipe]})
    assert len(built.of(Kind.SLEEVE)) == 1
    assert not design.failures


def test_a_wisdot_stem_s_berm_is_below_its_seats(tmp_path):
    _, built = modelled(
        tmp_path, "wisdot-a3", **{BOTH + "bearings": {"height": "6 in"}, BOTH + "stem": {"height": "3 ft"}}
    )
    lowest = min(part.solid.vertices[:, 2].max() for part in built.of(Kind.PEDESTAL))
    assert lowest - built.points["berm"][2] == pytest.approx(30, abs=0.01)
