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
