"""U-back and alternate wings on a square, flat bridge, against hand calculations and numerical integration.

The backwall is 8.5 + 1.5 + 57 + 9 = 76 in high, and the factored pressure grows by 1.35 x 0.145 x 4 = 0.783 ksf a foot.
"""

import numpy as np
import pytest
from abutgen.details.bar_sizes import SIZES, BarSpacing
from abutgen.generator.design.code import concrete, loads
from abutgen.generator.design.members import Member
from abutgen.generator.design.record import Section
from abutgen.generator.project import InputError

FLAT = {"bridge.skew": "0 deg", "roadway.cross_slope": {"left": "0%", "right": "0%"}}
Q = 0.783


def wings(design, kind, **more):
    return design(FLAT | {"abutments.both.wings": {"type": kind, **more}})


def integrated(root, tip, length, growth=Q, top=0.0):
    """Force, moment about the root and moment about the base, summed over a fine grid."""
    along, down = np.meshgrid(*[(np.arange(600) + 0.5) / 600] * 2)
    height = root + (tip - root) * along
    force = (growth * height * down + top) * height * length / 600**2
    return force.sum(), (force * along * length).sum(), (force * height * (1 - down)).sum()


def test_the_formulas_for_a_tapered_wall():
    given = (0.5 / 12**3, 0.2 / 12**2, 7 * 12, 9 * 12, 4 * 12)
    found = loads.tapered_force(*given), loads.tapered_root_moment(*given) / 12, loads.tapered_base_moment(*given) / 12
    assert found == pytest.approx(integrated(9, 4, 7, 0.5, 0.2), rel=1e-4)


def test_a_u_back_and_what_it_does_to_the_backwall(design):
    """It is 88 in high at the root, and its bottom climbs 58 in to leave the least tip, 30 in."""
    made = wings(design, "u-back")
    force, moment, _ = integrated(88 / 12, 2.5, 8)
    assert (made["wing.Vu"], made["wing.Mu"]) == pytest.approx((force, moment), rel=1e-3)
    own = Q * (76 / 12) ** 2 / 2 * 3**2 / 2
    assert made["overhang.Mu"] == pytest.approx(moment + force * 1.25 + own, rel=1e-3)
    assert made["backwall.tension_moment"] == pytest.approx(force * (30 - 7) / 2 / 12, rel=1e-3)
    assert made.checks["overhang.flexure"].demand / 12 == pytest.approx(
        made["overhang.Mu"] + made["backwall.tension_moment"]
    )
    assert not made.failed


def test_the_engineer_may_give_the_pressure_on_a_u_back(design):
    """Surcharge is then added: 3.13 ft of soil for a wall 9.33 ft high, at rest."""
    made = wings(design, "u-back", pressure_coefficient="0.5")
    force, _, _ = integrated(88 / 12, 2.5, 8, 1.35 * 0.145 * 0.5, 1.75 * 0.384 * 0.145 * 3.1333)
    assert made["wing.Vu"] == pytest.approx(force, rel=1e-3)
    assert made["backwall.Mu"] == wings(design, "u-back")["backwall.Mu"]


def test_a_u_back_may_be_8_ft_long_and_no_more(design):
    assert "wing.length" in wings(design, "u-back", length="9 ft").failed


def test_a_short_u_back_is_said_not_to_retain_the_fill(design):
    """From the berm the fill rises 85 in at 1.5:1, which takes 127.5 in. The wing has 30 + 48."""
    warnings = wings(design, "u-back", length="4 ft").abutment.warnings
    assert any("needs 4'-2\" more than the left wing retains" in each for each in warnings)


def test_main_bars_that_cannot_be_bent_inside_the_wing_are_refused(design):
    with pytest.raises(InputError, match="cannot be bent"):
        design(FLAT | {"abutments.both.wings": {"type": "u-back", "thickness": "16 in"}}, overhang_bars="8-#11")


def test_an_alternate_wing_and_its_footing(design):
    made = wings(design, "alternate", length="6 ft")
    depth = made["footing.height"]
    force, _, base = integrated(76 / 12, 28 / 12, 6)
    assert (made["wing.Vu"], made["wing.Mu"]) == pytest.approx((force, base), rel=1e-3)
    assert made["extension.Tu"] == pytest.approx(base + force * depth / 2, rel=1e-3)
    whole, root, _ = integrated(76 / 12 + depth, 28 / 12 + depth, 6)
    assert (made["extension.Vu"], made["extension.Mu"]) == pytest.approx((whole, root + 1.5 * whole), rel=1e-3)
    assert not made.failed


def test_an_alternate_wing_too_tall_for_the_footing_fails_and_says_what_to_do(design):
    made = design(
        {
            "abutments.both.wings": {"type": "alternate"},
            "bridge.girders.depth": "96 in",
            "abutments.both.footing.height": "4 ft",
        }
    )
    assert "extension.shear" in made.failed
    assert any("elephant-ear" in each for each in made.abutment.warnings)


def test_shear_with_torsion_by_hand(example):
    """30 x 36 in, #5 at 6 in, 6 in² at d = 26, under 100 kip, 200 kip-ft and a torsion of 100 kip-ft.

    x1 = 23.375, y1 = 29.375, Ao = 583.6; VT = 0.9 x 105.5 x 1200 / 1167.3 = 97.6, so Veq = 139.7. a = 3.92, dv = 24.04;
    M = 139.7 x 24.04 = 3359, so the strain is 279.5 / 174000 = 0.001606 and the angle 34.62 deg, whose cot is 1.4485.
    At = 1200 x 6 / (0.9 x 2 x 583.6 x 60 x 1.4485) = 0.0789. Vs = 2 x 0.2311 x 60 x 24.04 x 1.4485 / 6 = 160.9.
    sxe = 15.57, β = 2.177 x 0.9345 = 2.035, Vc = 96.4. Chord: 2400 / 21.64 + 1.4485 x hypot(55.6, 54.2) = 223.4.
    """
    member = Member("m", "Member", example.abutment.site.agency, 3, 30, 36, 36, 36, 6.0, 4, 4, 6)
    member.shear_and_torsion(calc := Section(""), 100, 2400, 1200, BarSpacing(SIZES[5], 6), 0)
    checks = {each.id: each for each in calc.entries if hasattr(each, "id")}
    found = checks["m.torsion"].demand, checks["m.shear"].capacity, checks["m.chord"].demand
    assert found == pytest.approx((0.0789, 0.9 * (96.4 + 160.9), 223.4), rel=2e-3)


def test_a_hook_by_hand():
    assert concrete.hook_development(1.0, 60, 4) == pytest.approx(0.8 * 38 / 2)
