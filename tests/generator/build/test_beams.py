"""Prestressed beams in the model. Expected values are worked by hand from the manual's dimensions."""

import numpy as np
import pytest
from abutgen.details.girders import BULB_TEE_HAUNCHES, IGirder
from abutgen.details.marks import schedule
from abutgen.details.model import Kind
from abutgen.generator.build import build_model
from abutgen.generator.project import InputError
from bridges import PCBT, built, designed

SQUARE = {"bridge.girders": PCBT, "bridge.skew": "0 deg", "roadway.cross_slope": {"left": "0%", "right": "0%"}}
I_SHAPE = {"type": "concrete", "count": "5", "spacing": "9'-4\"", "bolster": "2 in", "depth": "54 in", "web": "8 in"}
I_SHAPE |= {"top_flange": "20 in x 8 in", "bottom_flange": "26 in x 8 in"}


@pytest.fixture(scope="module")
def square(tmp_path_factory):
    return built(tmp_path_factory.mktemp("square"), **SQUARE)


@pytest.mark.parametrize(("depth", "area"), [(29, 634.7), (53, 802.7), (93, 1082.7)])
def test_the_published_areas_of_bulb_tees(depth, area):
    """They allow for two 3/4 in chamfers, which are not modelled."""
    assert IGirder(depth, 7, 47, 4, 32, 7, *BULB_TEE_HAUNCHES).area - 0.75**2 == pytest.approx(area, abs=0.05)


def test_an_aashto_type_iv_has_its_published_area(tmp_path):
    [end, _] = designed(
        tmp_path, **{"bridge.girders": I_SHAPE | {"top_taper": "6 in", "bottom_taper": "9 in"}}
    ).abutments
    assert end.design.layout.girder.area == 789
    assert not [each for each in end.defaults if "taper" in each.key]


def test_tapers_that_are_left_out_are_listed_as_defaults(tmp_path):
    [end, _] = designed(tmp_path, **{"bridge.girders": I_SHAPE}).abutments
    assert [each.text for each in end.defaults if "taper" in each.key] == ["9 in", "6 in"]


def test_a_beam_stops_6_in_from_the_end_of_slab_and_is_embedded_17(square):
    abutment = square.abutments[0]
    end = abutment.part("girder.3").solid.vertices[:, 1].max()
    assert (end, end - abutment.part("backwall").solid.vertices[:, 1].min()) == (-6, 17)
    assert not abutment.of(Kind.STUD, Kind.BOLT, Kind.PLATE)


def test_the_backwall_is_paid_less_the_beams_and_their_supports(square):
    """72 1/2 in from the hinge to the top of deck, which leaves 54 1/2 under the seat and 9 1/2 beside it."""
    gross = 520 * (30 * 54.5 + 23 * 9.5 - 20 * 0.5)
    embedded = 5 * (803.25 * 17 + 32 * 7 * 8.5 + 30 * 5 * 0.5)
    assert square.abutments[0].part("backwall").volume == pytest.approx(gross - embedded)


def test_projecting_bars(square):
    abutment = square.abutments[0]
    found = {
        each.role: (each.mark, len(each.bars), {round(float(bar.polyline[:, 1].max()) + 6, 3) for bar in each.bars})
        for each in abutment.sets("beam")
    }
    assert found == {
        "beam.top": ("BC0501", 10, {3}),
        "beam.bottom": ("BC0501", 10, {10}),
        "beam.flange": ("BC0602", 20, {10}),
    }
    assert {row.steel.paid_with for row in schedule(square) if row.mark.startswith("BC")} == {"Prestressed beams"}


def test_each_support_fills_the_gap_under_its_beam(tmp_path):
    abutment = built(tmp_path, **{"bridge.girders": PCBT}).abutments[0]
    for number in range(1, 6):
        block, pad = (abutment.part(f"support.{number}.{name}").solid.vertices[:, 2] for name in ("block", "pad"))
        assert block.min() == pytest.approx(abutment.part("footing").solid.vertices[:, 2].max())
        assert (block.max(), pad.max()) == pytest.approx((pad.min(), abutment.points[f"girder.{number}.bottom"][2]))


def test_holes_are_formed_along_their_bars_on_a_skew(tmp_path):
    abutment = built(tmp_path, **{"bridge.girders": PCBT}).abutments[0]
    for hole in abutment.part("girder.2").holes:
        assert np.abs(hole.direction) == pytest.approx((1, 0, 0.02 * np.cos(np.radians(30))), abs=1e-3)


@pytest.mark.parametrize(
    ("change", "key", "words"),
    [
        ({"web": "4 in"}, "web", "cannot hold its projecting bars"),
        ({"bottom_flange": "12 in x 8 in"}, "bottom_flange", "too narrow"),
        ({"depth": "26 in", "top_flange": "20 in x 4 in", "bottom_taper": "8 in"}, "depth", "no hole fits"),
        ({"top_taper": "24 in", "bottom_taper": "24 in"}, "depth", "leaves no web"),
        ({"type": "steel", "top_taper": "3 in"}, "top_taper", "only a concrete beam"),
    ],
)
def test_a_beam_that_cannot_be_built_in_is_refused_with_the_cause(tmp_path, change, key, words):
    with pytest.raises(InputError) as error:
        designed(tmp_path, **{"bridge.girders": I_SHAPE | change})
    assert (error.value.problems[0].key, words in error.value.problems[0].message) == (f"bridge.girders.{key}", True)


def test_pins_for_steel_girders_are_reported_as_unused(tmp_path):
    [end, _] = designed(tmp_path, **{"bridge.girders": PCBT, "abutments.A.design.studs": "12"}).abutments
    assert any("unused" in warning and "design.studs" in warning for warning in end.warnings)


def test_a_footing_too_shallow_to_hold_a_hairpin_fails_its_checks(tmp_path):
    design = designed(tmp_path, **{"bridge.girders": PCBT, "abutments.both.footing.height": "14 in"})
    build_model(design)
    assert "outline.least_footing" in {check.id for _, check in design.failures}
