"""Goswami 5.2, and what follows from a bearing's size."""

import pytest
from abutgen.generator.design.code import elastomer
from slabs import PADS, bridge, failed, figures

GOSWAMI = {
    **{"length": "14 in", "width": "15 in", "layers": "8", "layer": "3/8 in", "bolt": "5/8 in"},
    **{"dead": "78.4 kip", "live": "110.4 kip", "rotation": "0.0121", "movement": "0.636 in", "strain": "0.04"},
}


def ends(folder, **at_b):
    """Abutment A has the example's bearings, and B has them with these keys changed."""
    keys = {"abutments.A.bearings": GOSWAMI, "abutments.B.bearings": GOSWAMI | at_b}
    return bridge(folder, "conventional", PADS, keys).abutments


@pytest.fixture(scope="module")
def pair(tmp_path_factory):
    return ends(tmp_path_factory.mktemp("bearings"), height="8 in", movement="1.272 in")


@pytest.mark.parametrize(
    ("key", "published"),
    [
        *(("S_cover", 14.48), ("S", 9.66), ("stress", 0.899), ("stress_limit", 0.918), ("rotation", 0.860)),
        *(("height", 4.576), ("deflection", 0.175), ("shim", 0.02023), ("bolt_force", 7.84)),
    ],
)
def test_the_published_figures(pair, key, published):
    assert figures(pair[0])[f"bearing.{key}"] == pytest.approx(published, rel=0.001)


def test_the_example_passes(pair):
    assert failed(pair[0]) == set()


def test_the_anchorage(pair):
    """The example's concrete is 4 ksi, and VDOT's is 3. It rounds a bolt's 0.307 in² to 0.31."""
    assert elastomer.embedment(7.84, 0.7, 4, 0.75, 0.625) == pytest.approx(7.02, abs=0.01)
    assert figures(pair[0])["bearing.embedment"] == pytest.approx(7.02 * 4 / 3, abs=0.02)
    assert figures(pair[0])["bearing.bolt_resistance"] == pytest.approx(11.61 * 0.3068 / 0.31, abs=0.01)


def test_their_height_sets_the_seats_unless_one_is_given(pair):
    """4.576 in of pad and a plate of 1 1/2 in, to the next 1/8 in."""
    for end, height in zip(pair, (6.125, 8), strict=True):
        seating = end.design.outline.seating
        girder = seating.site.girder_lines[0]
        assert seating.girder_bottom(girder, seating.bearing_line) - seating.seat(girder) == pytest.approx(height)


def test_their_shear_force_loads_the_stem(pair):
    """Seven pads, each 0.130 x 14 x 15 x 0.636 / 3.5 = 4.96 kip; and twice that for twice the movement."""
    assert [end.design.loading.carried.friction for end in pair] == pytest.approx([34.73, 69.45], abs=0.01)


@pytest.mark.parametrize(
    ("changes", "checks"),
    [
        ({"live": "150 kip", "movement": "1.6 in", "strain": "0.08"}, {"compression", "shear", "strain"}),
        ({"rotation": "0.013", "height": "5 in", "layers": "8"}, {"lift", "sole_plate"}),
        ({"layers": "9", "bolt": "1/2 in", "dead": "80 kip", "live": "100 kip"}, {"stability", "bolts"}),
        ({"width": "32 in", "layers": "4", "height": "4.2 in"}, {"lift", "lift_across", "method", "plate_bending"}),
    ],
)
def test_each_check_can_fail(tmp_path, changes, checks):
    found = {id.removeprefix("bearing.") for id in failed(ends(tmp_path, **changes)[1]) if id.startswith("bearing.")}
    assert found == checks


def test_a_sized_pad_passes_by_hand(tmp_path):
    loads = {key: GOSWAMI[key] for key in ("dead", "live", "rotation", "movement")}
    end = bridge(tmp_path, "conventional", {"abutments.both.bearings": loads}).abutments[0]
    pad = end.design.outline.site.pad
    L, W, h, n = pad.length, pad.width, pad.layer, pad.layers + 1
    S, stress = L * W / (2 * h * (L + W)), 188.8 / (L * W)
    assert 0.5 * 0.095 * S * (L / h) ** 2 * 0.0121 / n <= stress <= min(1, 0.095 * S)
    assert 2 * 1.2 * 0.636 <= pad.elastomer < pad.height <= min(L, W) / 3
    assert L * W * pad.elastomer <= 14 * 15 * 3.5
