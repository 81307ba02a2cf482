"""FHWA's steps 7.1.6 and 7.1.7, and hand calculations."""

import numpy as np
import pytest
from abutgen.generator.design.code import approach
from abutgen.generator.project import InputError
from slabs import SLAB, bridge, failed, figures

FHWA = "fhwa-integral"


@pytest.fixture(scope="module")
def example(tmp_path_factory):
    return bridge(tmp_path_factory.mktemp("slab"), FHWA).abutments[0]


def test_the_tandem_governs_the_example(example):
    found = figures(example)
    assert found["approach_slab.strip"] == pytest.approx(137.6, abs=0.05)
    assert found["approach_slab.truck"] == pytest.approx(207.4, abs=0.05)
    assert found["approach_slab.tandem"] == pytest.approx(264.5, abs=0.05)
    assert found["approach_slab.Mu"] == pytest.approx(86.3, abs=0.1)
    assert not {id for id in failed(example) if id.startswith(("approach_slab", "sleeper"))}


def test_the_examples_own_bars_fail(tmp_path):
    end = bridge(tmp_path, FHWA, {"abutments.A.design.slab_bars": "#9 @ 9 in"}).abutments[0]
    assert figures(end)["approach_slab.Mr"] == pytest.approx(78.4, rel=0.01)
    assert "approach_slab.flexure" in failed(end)


def test_the_sleeper_by_hand(example):
    """A wheel of 1.75 x 1.2 x 1.33 x 16 = 44.69 kip, and 0.319 x 12.5 + 1.25 x 0.75 = 4.92 kip/ft, on 5 ft."""
    found = figures(example)
    assert found["sleeper.Mu"] == pytest.approx(44.69 * 5 / 4 + 4.92 * 25 / 8, rel=0.002)
    assert found["sleeper.Vu"] == pytest.approx(44.69 + 4.92 * 2.5, rel=0.002)


@pytest.mark.parametrize("span", [6, 10, 14.5, 20, 24, 30, 34, 40])
def test_the_moments_are_the_greatest_as_the_axles_roll_across(span):
    def rolled(axles):
        places = np.arange(-30, span, 0.01)[:, None] + [at for at, _ in axles]
        loads = np.where((places >= 0) & (places <= span), [load for _, load in axles], 0)
        x, a = places[:, :, None], places[:, None, :]
        under = (loads[:, None, :] * np.minimum(x, a) * (span - np.maximum(x, a)) / span).sum(axis=2)
        return 12 * (under * (loads > 0)).max()

    assert approach.truck_moment(12 * span) == pytest.approx(rolled([(0, 8), (14, 32), (28, 32)]), rel=0.001)
    assert approach.tandem_moment(12 * span) == pytest.approx(rolled([(0, 25), (4, 25)]), rel=0.001)


def test_nhdot_spans_two_thirds_with_no_top_bars(tmp_path):
    """The tandem on 13.33 ft: 12.5 x 11.33² / 13.33."""
    end = bridge(tmp_path, "nhdot-cantilever", {"abutments.both.approach_slab": {"length": "20 ft"}}).abutments[0]
    assert figures(end)["approach_slab.tandem"] == pytest.approx(120.4, abs=0.1)
    assert end.slab.top is None and end.slab.sleeper


def test_vdot_designs_a_slab_only_when_asked(tmp_path):
    assert bridge(tmp_path, "full-integral-steel").abutments[0].slab is None
    asked = bridge(tmp_path, "full-integral-steel", SLAB, {"abutments.both.approach_slab.sleeper": "no"}).abutments[0]
    assert asked.slab.length == 240 and asked.slab.sleeper is None


@pytest.mark.parametrize(
    ("key", "value", "remedy"), [("length", "45 ft", "40'-0\" or less"), ("thickness", "9 in", '11"')]
)
def test_a_slab_outside_the_method_is_refused(tmp_path, key, value, remedy):
    with pytest.raises(InputError) as caught:
        bridge(tmp_path, "full-integral-steel", SLAB, {f"abutments.both.approach_slab.{key}": value})
    assert f"approach_slab.{key}" in str(caught.value) and remedy in str(caught.value)
