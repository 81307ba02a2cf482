"""Spread footings against FHWA GEC 6, example C-2; concrete piles and drilled shafts against hand figures."""

import pytest
from abutgen.details import units
from abutgen.details.model import Kind
from abutgen.generator.design.code import loads, spread, stems
from abutgen.generator.design.record import Calculation
from abutgen.generator.design.stem.actions import Actions, Case
from abutgen.generator.design.stem.footing import Footing
from abutgen.generator.design.stem.footing_checks import Overburden
from abutgen.generator.design.stem.subgrade import OnGround
from abutgen.generator.project import InputError
from stems import EXTENSION, designed, made

M, KN = 1 / 0.0254, 1 / 4.448222
SOIL = {"type": "spread", "stratum": "soil", "bearing_resistance": "8 ksf", "friction": "0.6"}
ROCK = SOIL | {"stratum": "rock"}
PILES = {"type": "concrete-piles", "pile": "14 in square", "length": "40 ft", "resistance": "260 kip"}
PILES |= {"lateral_resistance": "25 kip", "batter": "3:12"}
SHAFTS = {"type": "drilled-shafts", "diameter": "36 in", "length": "70 ft", "resistance": "900 kip"}
SHAFTS |= {"lateral_resistance": "110 kip", "fixity_depth": "5 ft"}


def on(foundation):
    return {"bridge.skew": "0 deg", "abutments.both.wings.length": "6 ft", "abutments.both.foundation": foundation}


def site_on(foundation):
    return made(EXTENSION, **on(foundation))[0].abutments[0].site


def ground(footing, actions, factors, overburden=(0, 0)):
    return OnGround.under(Calculation().section(""), footing, actions, [Case("", factors)], Overburden(*overburden))


@pytest.fixture
def example():
    """The toe is at y = 0 and the underside at z = 0. DC holds the abutment, and DS the girders on it."""
    site, length, concrete, fill = site_on(SOIL), 25 * M, 23.5 * KN / M**3, 19.6 * KN / M**3
    footing = Footing(site, site.axes, (0, length), (1.22 * M, 1.73 * M), 1.22 * M, 1.47 * M, 0.46 * M, 0.46 * M)
    actions, x, height = Actions(None, footing), length / 2, 5.24 * M
    for kind, width, depth, weight, y in (
        ("DC", 3.2, 0.46, concrete, 1.6),
        ("DC", 0.51, 4.78, concrete, 1.475),
        ("EV", 1.47, 4.78, fill, 2.465),
    ):
        actions.add(kind, (x, y * M, 0), loads.block_weight(length, width * M, depth * M, weight))
    for kind, force, moment in (("DS", 5233, 7274), ("DW", 446, 620), ("LL", 1538, 2138)):
        actions.add(kind, (x, moment / force * M, 0), force * KN)
    actions.add("TU", (x, 0, 3392 / 1047 * M), H=1047 * KN)
    actions.add("EH", (x, 0, 0.4 * height), H=stems.earth_force(0.26, fill, 0, height, length))
    actions.add("LS", (x, 0, height / 2), H=stems.surcharge_force(0.26 * fill * 0.7 * M, 0, height, length))
    return footing, actions


@pytest.mark.parametrize(
    ("factors", "V", "moment", "e", "q", "H"),
    [
        ({"DC": 0.9, "DS": 0.9, "EV": 1, "EH": 1.5, "LS": 1.75, "TU": 0.5}, 408.8, 354.1, 0.73, None, 158.6),
        (
            {"DC": 1.25, "DS": 1.25, "DW": 1.5, "LL": 1.75, "EV": 1.35, "EH": 1.5, "LS": 1.75, "TU": 0.5},
            *(696.9, 810.7, 0.44, 300, 158.6),
        ),
        ({"DC": 0.9, "EV": 1, "EH": 1.5}, 220.4, 245.8, 0.48, None, 104.9),
    ],
)
def test_the_published_example(example, factors, V, moment, e, q, H):
    (found,) = ground(*example, factors).contacts
    per_metre, about_toe = found.V / KN / 25, 1.6 - found.e / M
    assert (per_metre, per_metre * about_toe, found.sliding / KN / 25) == pytest.approx((V, moment, H), rel=0.01)
    assert found.e / M == pytest.approx(e, abs=0.01)
    assert q is None or found.pressure / KN * M**2 == pytest.approx(q, rel=0.01)


def plain(foundation, e, H=0.0):
    """10 ft by 20 ft by 3 ft, with a toe of 3 ft and a heel of 5 ft, under 600 kip."""
    site = site_on(foundation)
    footing = Footing(site, site.axes, (-120, 120), (-24, 0), 36, 60, 36, 36)
    (actions := Actions(None, footing)).add("DC", (0, -12 * e, 0), 600, H)
    actions.add("EV", (0, 0, 0), 0)
    return ground(footing, actions, {"DC": 1, "EV": 1}, (units.of(2, "ksf"), 0))


@pytest.mark.parametrize(("foundation", "e", "ksf"), [(SOIL, 1, 3.75), (ROCK, 1, 4.8), (ROCK, 3, 10)])
def test_pressure_is_even_on_soil_and_linear_on_rock(foundation, e, ksf):
    """30 kip a foot: 30 / 8; 3 x (1 + 0.6); and 2 x 30 / (3 x 2)."""
    assert units.to(plain(foundation, e).contacts[0].pressure, "ksf") == pytest.approx(ksf)


@pytest.mark.parametrize(
    ("foundation", "e", "H", "fails"),
    [
        (SOIL, 2.4, 287, []),
        (SOIL, 2.6, 0, ["x.eccentricity"]),
        (SOIL, 0, 289, ["x.sliding"]),  # 0.8 x 0.6 x 600 = 288
        (ROCK, 2.6, 0, ["x.bearing"]),  # 8.33 ksf
    ],
)
def test_each_limit_can_fail(foundation, e, H, fails):
    plain(foundation, e, H).check((calculation := Calculation()).section(""), "x", "")
    assert [check.id for check in calculation.failures] == fails


def test_moments_in_the_toe_and_the_heel():
    """Pressure falls from 4.8 to 1.2 ksf. Toe: (3.72 + 9.6) x 1.5 - 0.45 x 4.5. Heel: 2.45 x 12.5 - 5.4 x 25 / 6."""
    held = plain(ROCK, 1)
    found = held.moments(Calculation().section(""), held)
    assert (found.bottom[0] / 12, found.top[0] / 12) == pytest.approx((17.955, 8.125))


def test_a_twist_alone_is_held_by_friction_each_way_under_half_the_length():
    assert spread.sliding_force(0, 0, units.of(500, "kip-ft"), 240) == pytest.approx(100)


@pytest.mark.parametrize("foundation", [SOIL, PILES, SHAFTS])
def test_each_foundation_passes_every_check(foundation):
    assert [check.id for _, check in made(EXTENSION, **on(foundation))[0].failures] == []


@pytest.mark.parametrize(
    ("foundation", "key", "strength", "edge", "least"),
    [
        (PILES, "pile.Pr", 429.2, 9, 42),  # 0.75 x 0.8 x (4.25 - 0.6) x 196
        (SHAFTS, "shaft.Pr", 2353, 12, 108),  # 0.6 x (3.4 x 1009.7 + 60 x 8.14)
    ],
)
def test_strength_spacing_edge_and_embedment(foundation, key, strength, edge, least):
    design, model = made(EXTENSION, **on(foundation))
    built = model.abutments[0]
    footing, piles = built.part("footing").solid.vertices, built.of(Kind.PILE)
    assert design.abutments[0].calculation.values[key].value == pytest.approx(strength, rel=1e-3)
    back = [pile for pile in piles if built.points[pile.key][1] > footing[:, 1].mean()]
    assert footing[:, 1].max() - back[0].solid.vertices[:, 1].max() == pytest.approx(edge, abs=0.01)
    assert abs(back[0].centre[0] - back[1].centre[0]) >= least
    assert back[0].solid.vertices[:, 2].max() - footing[:, 2].min() == pytest.approx(6)
    assert len(built.sets("pile.dowel")[0].bars) * built.sets("pile.dowel")[0].bars[0].size.area >= 0.008 * len(
        piles
    ) * (196 if foundation is PILES else 1018)


def test_a_cage_longer_than_stock_bars_is_lapped():
    upper, lower = made(EXTENSION, **on(SHAFTS))[1].abutments[0].sets("pile.upright")
    overlap = lower.bars[0].polyline[:, 2].max() - upper.bars[0].polyline[:, 2].min()
    assert overlap >= lower.lap > 36


def test_a_shaft_that_is_not_checked_in_bending_says_so():
    without = {key: value for key, value in SHAFTS.items() if key != "fixity_depth"}
    unchecked, checked = designed(EXTENSION, **on(without)).abutments[0], made(EXTENSION, **on(SHAFTS))[0].abutments[0]
    assert any("not checked in bending" in warning for warning in unchecked.warnings)
    assert not any("in bending" in warning for warning in checked.warnings)
    assert "shaft.bending" in {check.id for check in checked.calculation.checks}


def test_friction_is_never_invented():
    with pytest.raises(InputError, match=r"foundation\.friction: is missing"):
        designed(EXTENSION, **on({key: value for key, value in SOIL.items() if key != "friction"}))
