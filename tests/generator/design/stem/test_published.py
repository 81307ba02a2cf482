"""The haunch, wing and rub plates of VDOT 17.06 and 17.08, and the pile group of FHWA GEC 12, appendix D."""

from dataclasses import replace

import pytest
from abutgen.details import units
from abutgen.details.bar_sizes import SIZES, BarSpacing
from abutgen.generator.agencies import built_in
from abutgen.generator.design.code import stems
from abutgen.generator.design.members import Member
from abutgen.generator.design.record import Calculation
from abutgen.generator.design.stem.actions import Actions, Case
from abutgen.generator.design.stem.footing import Footing
from abutgen.generator.design.stem.pile_group import pile_loads
from stems import CONCRETE, EXTENSION, SEMI, SQUARE, made


def value(sample, key):
    found = made(sample)[0].abutments[0].calculation.values[key]
    return units.to(found.value, found.unit)


@pytest.mark.parametrize(
    ("sample", "key", "published"),
    [
        (SEMI, "buttress.force", 296.3),
        (SEMI, "haunch.Mux", 633.1),
        (SEMI, "haunch.Muz", 1096.5),
        (SEMI, "haunch.Tu", 207.7),
        (SEMI, "haunch.Vu", 400),
        (SEMI, "wing.Mu", 61.1),
        (SEMI, "wing.Vu", 20.4),
        (SEMI, "rub_plate.height", 67),
        (SEMI, "rub_plate.z1", 8.375),
        (SEMI, "rub_plate.width", 7.5),  # 7 1/4 in the manual, from a force that belongs to another step
        (EXTENSION, "buttress.force", 33.44),
        (EXTENSION, "haunch.Vu", 45.14),
        (EXTENSION, "rub_plate.height", 6),
        (EXTENSION, "rub_plate.width", 9),  # 8 in the manual, which does not factor the force
    ],
)
def test_published_figures(sample, key, published):
    assert value(sample, key) == pytest.approx(published, rel=0.01)


@pytest.mark.parametrize(("sample", "needed"), [(SEMI, 7.38), (EXTENSION, 8.93)])
def test_the_width_that_a_rub_plate_needs(sample, needed):
    check = next(each for each in made(sample)[0].abutments[0].calculation.checks if each.id == "rub_plate.galling")
    assert check.demand == pytest.approx(needed, abs=0.01)


@pytest.mark.parametrize("sample", [SEMI, CONCRETE, EXTENSION])
def test_each_sample_passes_every_check(sample):
    assert [check.id for _, check in made(sample)[0].failures] == []


def test_the_tie_point_of_the_sample_sheets_is_on_the_back_of_stem():
    [a, _] = made(CONCRETE)[1].abutments
    assert a.axes.station_offset(a.points["tie"])[0] / 12 == pytest.approx(10200, abs=0.005)


@pytest.mark.parametrize(("spacing", "enough"), [(6, False), (4.5, True)])
def test_the_examples_hoops_fall_short_once_torsion_takes_its_share(spacing, enough):
    """At 3 ksi, with d = 31.2 in and 9-#9. By hand, on that depth, four #5 legs at 6 in give 391 kip against 400."""
    haunch, calculation = Member("haunch", "", built_in(), 3, 34.7, 37, 37, 37, 9, 3.5, 3.5, 4), Calculation()
    hoops = BarSpacing(SIZES[5], spacing)
    haunch.shear_and_torsion(calculation.section(""), 400, 12 * 1096.5, 12 * 207.7, hoops, 0, 2, at_support=True)
    assert next(check for check in calculation.checks if check.id == "haunch.shear").ok == enough


def test_two_rows_of_piles():
    forces = (row(2505, units.of(6625, "kip-ft"), 48) for row in (stems.front_row, stems.back_row))
    assert tuple(forces) == pytest.approx((2908, -404), abs=1)


@pytest.fixture
def group():
    """Five piles a row, 8 ft apart, in rows 4 ft apart; square, and with no batter."""
    site = made(SEMI, **SQUARE, **{"abutments.both.foundation.batter": None})[0].abutments[0].site
    return Footing(site, site.axes, (-216, 216), (-12, 12), 27, 27, 36, 36, (5, 5))


def loads_on(footing, at, **force):
    (actions := Actions(None, footing)).add("DC", at, **force)
    return pile_loads(Calculation().section(""), footing, actions, [Case("", {"DC": 1})])


def test_the_same_group_through_the_design_with_its_driving_tolerance(group):
    """3 in of tolerance adds 2505 x 0.25 / 4 = 156.6 kip to the front row, and takes as much from the back."""
    found = loads_on(group, (0, -12 * 6625 / 2505, 0), V=2505)
    assert (5 * found.front, 5 * found.least_back) == pytest.approx((2908.75 + 156.6, -403.75 - 156.6), abs=0.1)


def test_a_push_at_one_end_twists_the_group(group):
    """100 kip at 16 ft. J = 2 x 640 + 10 x 4 = 1320 ft², so a corner pile takes 10 + 19.39 across and 2.42 along."""
    assert loads_on(group, (192, 0, 0), H=100).lateral == pytest.approx(29.49, abs=0.01)


def test_a_push_along_the_wall_tips_it_along_the_rows(group):
    """100 kip at 8 ft up: 800 x 16 / 1280 = 10 kip on an end pile."""
    found = loads_on(group, (0, 0, 96), A=100)
    assert (found.front, found.least_back, found.lateral) == pytest.approx((10, -10, 10))


def test_batter_takes_its_share_of_the_push(group):
    """The front row has at least 600 / 2 - 600 x 0.25 / 4 = 262.5 kip, and a third of that is 87.5."""
    battered = replace(group, site=made(SEMI, **SQUARE)[0].abutments[0].site)
    assert loads_on(battered, (0, 0, 0), V=600, H=100).lateral == pytest.approx((100 - 87.5) / 10)
