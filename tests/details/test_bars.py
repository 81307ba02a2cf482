import math

import numpy as np
import pytest
from abutgen.details.bar_sizes import SIZES
from abutgen.details.bars import closed_stirrup, cranked_bar, hooked, hoop, l_bar, leaning_u, straight, u_bar
from abutgen.details.cages import LappedRun, StirrupFit
from abutgen.details.geometry import Axes, Grade


@pytest.mark.parametrize("size", SIZES.values(), ids=str)
def test_area_and_weight_follow_from_the_diameter(size):
    area = math.pi * size.diameter**2 / 4
    assert size.area == pytest.approx(area, abs=0.006)
    assert size.pounds_per_foot == pytest.approx(area * 490 / 144, rel=0.003)


@pytest.mark.parametrize(
    ("number", "stirrup", "pin"), [(4, True, 2), (5, True, 2.5), (6, True, 4.5), (5, False, 3.75), (9, False, 9.024)]
)
def test_bend_diameters(number, stirrup, pin):
    assert SIZES[number].pin(stirrup=stirrup) == pytest.approx(pin)


# A square bend on a pin of radius R takes 2 (R + d) - π (R + d / 2) / 2 off the out-to-out dimensions:
# 1.04 in for a #4 stirrup, and 1.56 in for a #5 on a 3 3/4 in pin.
@pytest.mark.parametrize(
    ("shape", "by_hand"),
    [
        (u_bar(SIZES[4], 28.75, 41), 110.75 - 2 * 1.04),
        (l_bar(SIZES[5], 20.5, 41), 61.5 - 1.56),
        (closed_stirrup(SIZES[4], 25, 30.5), 2 * 25 + 2 * 30.5 + 2 * 4.5 - 5 * 1.04),
        # Two 45 degree bends of a #6, each taking 2 x 3 x tan 22.5 - 2.625 x π / 4 = 0.42 in.
        (cranked_bar(SIZES[6], 22, 15, 15, 22), 22 + 21.52 + 22 - 2 * 0.42),
    ],
)
def test_cut_lengths(shape, by_hand):
    assert shape.length == pytest.approx(by_hand, abs=0.13)


@pytest.mark.parametrize("shape", [u_bar(SIZES[5], 25, 30), l_bar(SIZES[5], 25, 30), closed_stirrup(SIZES[5], 25, 30)])
def test_dimensions_are_out_to_out(shape):
    width, height, _ = np.ptp(shape.polyline, axis=0)
    square_ends = {"U": (2, 1), "L": (1, 1), "CLOSED": (2, 2)}[shape.form.name]
    assert (width + square_ends[0] * 0.3125, height + square_ends[1] * 0.3125) == pytest.approx((25, 30))


def test_a_straight_bar_is_cut_to_a_whole_inch_equally_at_both_ends():
    bar = straight(SIZES[6], [(0, 0, 0), (120.5, 0, 0)])
    assert bar.polyline[[0, -1], 0] == pytest.approx([0.25, 120.25])
    assert bar.shape.pounds == pytest.approx(15.02)


@pytest.mark.parametrize("skew", [30, -30])
def test_skew_lengthens_a_stirrup_and_keeps_its_cover(skew):
    fit = StirrupFit(Axes(0, skew, -1), SIZES[4], 4.5, -20.5)
    assert fit.width == 28.75  # 24.5 / cos 30 + 0.5 = 28.79
    ys = fit.closed(0, 0, 30).polyline[:, 1]
    assert (ys.min() - 0.25, ys.max() + 0.25) == pytest.approx((-20.5, 4.5), abs=0.05)


@pytest.mark.parametrize("slope", [0, 0.1])
def test_a_long_run_is_lapped_within_the_stock_length(slope):
    run = LappedRun(Axes(0, 0, 1), SIZES[6], 0, 1500, 720, 43, range(50, 1500, 100), slope)
    bars = run.pieces(Grade(((0, 0), (1, slope))), 0, (1, 0))
    assert len(bars) == 3
    assert all(bar.shape.length <= 720 for bar in bars)
    assert all(bars[i].polyline[-1, 0] - bars[i + 1].polyline[0, 0] >= 43 for i in (0, 1))


@pytest.mark.parametrize("lean", [1, -1])
def test_a_leaning_u(lean):
    """A #8, 24 in wide at 45 degrees. Its centreline runs 60 + 23 x 1.414 + 15 - 1.414 between corners; each bend
    of radius 3.5 saves twice its tangent (8.45 and 1.45) and adds its arc (half a turn in all)."""
    shape = leaning_u(SIZES[8], 24, 60, 15, lean)
    assert shape.dimensions == (60, 34, 15, 24, 24)
    assert shape.form.label == {1: "5", -1: "6"}[lean]
    assert shape.length == pytest.approx(75 + 23 * 2**0.5 - 2**0.5 - 2 * 9.9 + 3.5 * 3.1416, abs=0.125)


@pytest.mark.parametrize(
    ("ring", "form", "dimensions"),
    [
        ([(0, 0), (0, 30), (20, 30), (20, 0)], "3", (20.5, 30.5, 4.5)),
        ([(0, 0), (0, 30), (20, 30), (50, 0)], "7", (20.25, 43.25, 50.75, 4.5, 30.5, 30.5)),
        ([(30, 0), (0, 30), (20, 30), (50, 0)], "8", (20.75, 43.25, 4.5, 30.5, 30.5)),
    ],
)
def test_a_hoop_is_dimensioned_to_its_outside(ring, form, dimensions):
    """A #4: a 45 degree corner grows by 0.25 / tan(22.5) = 0.60 in, and one of 135 degrees by 0.10."""
    shape = hoop(SIZES[4], ring)
    assert (shape.form.label, shape.dimensions) == (form, dimensions)


@pytest.mark.parametrize("at_start", [True, False])
def test_a_hook_turns_down_and_keeps_the_bar_within_its_ends(at_start):
    """100 + 16 in, less 2 x 4 - (pi / 2) x 3.5 = 2.5 in for the bend of a #8."""
    bar = hooked(straight(SIZES[8], [(0, 0, 50), (100, 0, 50)]), 16, at_start=at_start)
    assert bar.shape.length == 113.5
    assert bar.polyline[0] == pytest.approx((0.5 if at_start else 99.5, 0, 34.5))
