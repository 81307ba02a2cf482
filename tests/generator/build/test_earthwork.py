"""Select backfill and excavation against hand figures, on a level, square bridge. Lengths are in feet."""

import pytest
from abutgen.details.model import Kind
from abutgen.details.quantities import quantities
from abutgen.generator.build import build_model
from bridges import built, designed

LEVEL = {
    "roadway.profile": [{"station": station, "elevation": "1000"} for station in ("100+00", "120+00")],
    "roadway.cross_slope": {"left": "0%", "right": "0%"},
    "bridge.skew": "0 deg",
}
WIDTH, BOTTOM = 43 + 4 / 12, 1000 - (76 + 36) / 12
HEIGHT = 1000 - 1.25 - BOTTOM  # up to the underside of the approach slab
BASE = 20 + 7.5 - 1.5 * HEIGHT
SECTION = BASE * HEIGHT + 1.5 * HEIGHT**2 / 2
SIDE = 1.5 * (BASE * HEIGHT**2 / 2 + 1.5 * HEIGHT**3 / 6)  # a wedge and a pyramid, under one side slope


def amounts(model):
    return {line.item: line.amounts["A"] for line in quantities(model)}


def zone(tmp_path, **changes):
    design = designed(tmp_path, **LEVEL | changes)
    model = build_model(design)
    return design.abutments[0].calculation.values["earthwork.zone"].value / 1728, model


def test_the_zone_runs_out_under_the_side_slopes(tmp_path):
    assert zone(tmp_path)[0] == pytest.approx(WIDTH * SECTION + 2 * SIDE)


def test_u_backs_hold_it_in_and_their_concrete_and_the_eps_are_deducted(tmp_path):
    volume, model = zone(tmp_path, **{"abutments.both.wings": {"type": "u-back", "length": "6 ft"}})
    assert volume == pytest.approx(WIDTH * SECTION)
    eps = model.abutments[0].of(Kind.EPS)
    behind = (WIDTH - 6) * HEIGHT * eps[0].thickness / 12  # at least, with wings up to 3 ft thick
    everything = sum(part.volume for part in (*eps, *model.abutments[0].of(Kind.WING))) / 1728
    filled = amounts(model)["Select backfill, abutment zone"] * 2000 / 145
    assert volume - everything <= filled <= volume - behind


def test_a_skew_lengthens_the_zone(tmp_path):
    volume, _ = zone(tmp_path, **{"bridge.skew": "30 deg left-ahead"})
    assert volume == pytest.approx((WIDTH * SECTION + 2 * SIDE) / 0.75**0.5)


def test_excavation_takes_the_pit_and_the_zone_once(tmp_path):
    model = built(tmp_path, **LEVEL, **{"abutments.both.ground": f"{BOTTOM + 2:.6f}"})
    pit = (WIDTH + 3) * (2.5 + 3) * 2
    # Slices at a height z, from 0 to 2: (WIDTH + 3 (HEIGHT - z)) wide and (BASE + 1.5 z) long.
    wide = WIDTH + 3 * HEIGHT
    in_zone = wide * BASE * 2 + (1.5 * wide - 3 * BASE) * 2**2 / 2 - 4.5 * 2**3 / 3
    both = (WIDTH + 3) * 1.5 * 2
    assert amounts(model)["Structure excavation"] == pytest.approx((pit + in_zone - both) / 27, rel=1e-5)


def test_an_abutment_above_the_ground_takes_no_excavation(tmp_path):
    assert amounts(built(tmp_path, **LEVEL, **{"abutments.both.ground": "980"}))["Structure excavation"] == 0


def test_a_pit_follows_a_sloping_footing(tmp_path):
    """It is as deep, on average, as that of a level footing at its middle."""
    changes = LEVEL | {"abutments.both.ground": "1000", "abutments.both.wings": {"type": "u-back", "length": "6 ft"}}
    model = built(tmp_path, **changes | {"roadway.cross_slope": {"left": "4%", "right": "-4%"}})
    corners = model.abutments[0].part("footing").solid.vertices / 12
    length, middle = (corners[:, 0].max() - corners[:, 0].min()), (corners[:, 2].max() + corners[:, 2].min()) / 2 - 1.5
    height = 1000 - 1.25 - middle
    section = (20 + 7.5 - 1.5 * height) * height + 1.5 * height**2 / 2
    expected = (length + 3) * 5.5 * (1000 - middle) + WIDTH * (section - 1.5 * height)
    assert amounts(model)["Structure excavation"] == pytest.approx(expected / 27, rel=0.005)
