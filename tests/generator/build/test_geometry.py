"""Where the model lies and how much of it there is, against hand figures in feet."""

import math

import numpy as np
import pytest
from abutgen.details.model import Kind
from abutgen.details.quantities import quantities
from bridges import built

CREST = [
    {"station": "97+00", "elevation": "1000.00"},
    {"station": "102+00", "elevation": "1010.00", "curve": "400 ft"},
    {"station": "107+00", "elevation": "995.00"},
]
TAN, COS = math.tan(math.radians(30)), math.cos(math.radians(30))


def road(station, offset, left, right):
    """The crest above: +2% into -3% over 400 ft, from elevation 1006 at 100+00."""
    x = station - 10000
    return 1006 + 0.02 * x - 0.05 * x**2 / 800 + (right * offset if offset > 0 else -left * offset) / 100


def in_feet(abutment, key):
    point = abutment.points[key]
    return [*(value / 12 for value in abutment.axes.station_offset(point)), point[2] / 12]


@pytest.mark.parametrize("ahead", ["left", "right"])
@pytest.mark.parametrize(("left", "right", "shift"), [(-2, -2, 0), (-2, -3, 6), (6, -6, -4), (-2, -2, 30)])
def test_stations_and_elevations_at_both_ends(tmp_path, ahead, left, right, shift):
    changes = {
        "roadway.profile": CREST,
        "roadway.cross_slope": {"left": f"{left}%", "right": f"{right}%"},
        "bridge.skew": f"30 deg {ahead}-ahead",
        "bridge.offset": f"{shift} ft",
    }
    lean = -TAN if ahead == "left" else TAN
    for abutment, end, inward in zip(built(tmp_path, **changes).abutments, (10125, 10275), (1, -1), strict=True):
        assert in_feet(abutment, "tie") == pytest.approx([end, 0, road(end, 0, left, right)], abs=1e-3)
        for side, offset in (("left", shift - 21.6667), ("right", shift + 21.6667)):
            station = end + lean * offset
            expected = [station, offset, road(station, offset, left, right)]
            assert in_feet(abutment, f"edge.{side}") == pytest.approx(expected, abs=1e-3)
        for number in range(1, 6):
            offset = shift + (number - 3) * 28 / 3
            station = end + lean * offset + inward * (8 / 12) / COS  # the centreline is 8 in from the end of slab
            expected = [station, offset, road(station, offset, left, right) - 67 / 12]
            assert in_feet(abutment, f"girder.{number}.bottom") == pytest.approx(expected, abs=1e-3)


@pytest.mark.parametrize(
    ("left", "right", "falls", "kinks"),
    [("-2%", "-2%", 0, 0), ("2.5%", "-2.5%", 0, 0), ("3%", "-3%", 1.3, 0), ("-6%", "-6%", 0, 1)],
)
def test_the_footing_is_level_until_the_girders_rise_12_in(tmp_path, left, right, falls, kinks):
    [a, _] = built(tmp_path, **{"roadway.cross_slope": {"left": left, "right": right}}).abutments
    fall = in_feet(a, "footing.left.front")[2] - in_feet(a, "footing.right.front")[2]
    assert fall == pytest.approx(falls, abs=1e-3)
    assert ("footing.crown" in a.points) == kinks


def test_the_deck_follows_a_sharp_vertical_curve(tmp_path):
    sharp = [CREST[0], {"station": "101+25", "elevation": "1020.00", "curve": "100 ft"}, CREST[2]]
    [a, _] = built(
        tmp_path, **{"roadway.profile": sharp, "bridge.girders.count": "9", "bridge.width": "80'-8\""}
    ).abutments
    xs, _, zs = np.array(a.lines["end_of_slab"]).T
    for number in range(1, 10):
        x, _, z = a.points[f"girder.{number}.slab"]
        assert np.interp(x, xs, zs) == pytest.approx(z, abs=0.125)


@pytest.fixture(scope="module")
def sample(tmp_path_factory):
    return built(tmp_path_factory.mktemp("sample"))


def test_coordinates(sample):
    a, bearing = sample.abutments[0], math.radians(35 + 10 / 60)
    for key, ahead, right in (("tie", 125, 0), ("edge.right", 125 - 21.6667 * TAN, 21.6667)):
        northing = 3650000 + ahead * math.cos(bearing) - right * math.sin(bearing)
        easting = 11250000 + ahead * math.sin(bearing) + right * math.cos(bearing)
        assert np.array(sample.locate(a, a.points[key])) / 12 == pytest.approx([northing, easting], abs=1e-3)


def test_bottom_of_footing(sample):
    assert in_feet(sample.abutments[0], "footing.left.back")[2] == pytest.approx(1000 - 0.02 * 56 / 3 - 76 / 12 - 3)


def test_quantities(sample):
    found = {line.item: line.amounts["A"] for line in quantities(sample)}
    length, at_crown = 520 / COS, 76 + 0.02 * 224  # inches
    mean, root = at_crown - 0.02 * 130, at_crown - 0.02 * 260 + 12
    backwall = length * (23 * (mean - 8.5) + 7 * (mean - 18) - 20 * 0.5)
    wings = 2 * 18 * (72 * (root - 24) - 12.5 * 0.5 / COS)
    assert found["Concrete Class A3"] == pytest.approx(length * 30 * 36 / 46656)
    assert found["Concrete Low Shrinkage Class A4 Modified"] == pytest.approx((backwall + wings) / 46656)
    assert found["Steel piles HP10x42"] == pytest.approx(9 * 45)
    eps = length * (mean - 18 + 36) + 2 * 72 * (root - 24 - 18)
    assert found['Elastic inclusion (EPS), 13"'] == pytest.approx(eps / 1296)
    dowels = len(sample.abutments[0].of(Kind.DOWEL))
    assert found["Plain steel dowels ASTM A36"] == pytest.approx(dowels * 2 * 2.044, rel=0.002)
    assert found["Structure excavation"] is None


def test_weight_of_the_long_footing_bars(sample):
    bars = [bar for each in sample.abutments[0].sets("footing.top", "footing.bottom") for bar in each.bars]
    assert sum(bar.shape.pounds for bar in bars) == pytest.approx(8 * (50.04 - 0.55) * 1.502, rel=0.002)


def test_the_manuals_marks_for_the_ties(sample):
    a = sample.abutments[0]
    assert [a.sets(role)[0].mark for role in ("backwall.tie.deck", "backwall.tie.slab")] == ["ST0501", "ST0602"]
