"""The lateral analysis of a pile, against closed forms, a published LPILE run and hand calculations."""

import math
import re
from pathlib import Path

import numpy as np
import pytest
from abutgen.generator import InputError, design_project
from abutgen.generator.design.lateral.curves import Ground, sand_coefficients
from abutgen.generator.design.lateral.solver import Pile
from abutgen.generator.project.soil_keys import SoilLayer
from bridges import designed, project_file

EI, SPRING = 29000 * 127.0, 2.0
BETA = (SPRING / (4 * EI)) ** 0.25
SAND = {"type": "sand", "thickness": "60 ft", "unit_weight": "110 pcf", "friction_angle": "30 deg", "modulus": "25 pci"}
CLAY = {"type": "soft-clay", "thickness": "60 ft", "unit_weight": "108 pcf", "cohesion": "720 psf", "strain_50": "0.02"}
AT = "abutments.both.foundation"
FROM_SOIL = {f"{AT}.fixity_depth": None, f"{AT}.thermal_moment": None, f"{AT}.soil": [SAND]}


def on_springs():
    return Pile(EI, 600.0, lambda depths: lambda y: SPRING * y)


def test_a_pinned_head_is_hetenyis_semi_infinite_beam():
    found = on_springs().pushed(0.5, 0, 0.0)
    shear = 0.5 * SPRING / (2 * BETA)
    assert found.shear == pytest.approx(shear, rel=1e-3)
    assert found.moments.max() == pytest.approx(0.3224 * shear / BETA, rel=5e-3)
    assert found.zeros(found.deflections)[:2] == pytest.approx([math.pi / 2 / BETA, 3 * math.pi / 2 / BETA], rel=5e-3)


def test_a_fixed_head_is_half_of_hetenyis_infinite_beam():
    found = on_springs().pushed(0.5, 0, None)
    assert found.shear == pytest.approx(0.5 * SPRING / BETA, rel=1e-3)
    assert found.moments[0] == pytest.approx(-found.shear / (2 * BETA), rel=1e-3)
    held = on_springs().pushed(0.5, 0, -found.moments[0])
    assert held.shear == pytest.approx(found.shear, rel=1e-3)


def test_axial_load_softens_it_as_in_hetenyis_beam_column():
    axial = 1500.0
    alpha = math.sqrt(BETA**2 - axial / (4 * EI))
    found = on_springs().pushed(0.5, axial, None)
    assert found.shear == pytest.approx(0.5 * SPRING * alpha / BETA**2, rel=1e-3)
    assert found.moments[0] == pytest.approx(-found.shear / (2 * alpha), rel=1e-3)


def test_a_pile_buckles_at_the_load_of_a_free_end_on_springs():
    critical = math.sqrt(SPRING * EI)
    assert on_springs().pushed(0.5, 0.95 * critical, None)
    assert on_springs().pushed(0.5, 1.05 * critical, None) is None


def test_springs_that_grow_with_depth_give_matlock_and_reeses_coefficients():
    T = (EI / 0.03) ** 0.2
    found = Pile(EI, 10 * T, lambda depths: lambda y: 0.03 * depths * y).pushed(0.5, 0, 0.0)
    assert 0.5 * EI / (found.shear * T**3) == pytest.approx(2.435, rel=5e-3)
    assert found.moment / (found.shear * T) == pytest.approx(0.772, rel=5e-3)


@pytest.mark.parametrize(("phi", "chart"), [(30, (1.9, 2.7, 29)), (35, (3.0, 3.4, 54)), (40, (4.6, 4.4, 104))])
def test_the_coefficients_of_sand_are_those_of_apis_chart(phi, chart):
    assert sand_coefficients(phi) == pytest.approx(chart, rel=0.02)


@pytest.mark.parametrize(
    ("type", "cycles", "deflection", "share"),
    [
        ("soft-clay", None, 0.6, 0.5),
        ("soft-clay", None, 4.8, 1),
        ("soft-clay", 100, 1.8, 0.72),
        ("soft-clay", 100, 9.0, 0.72 * 1.3 / 6),
        ("stiff-clay", None, 0.6 / 16, 0.25),
        ("stiff-clay", 100, 0.6 * (16 + 9.6 * 2) / 16, 0.5),
    ],
)
def test_the_curves_of_clay_pass_through_their_defining_points(type, cycles, deflection, share):
    """At 2 ft: the overburden is 0.3 c, so p_u = (3 + 0.3 + 1) x 0.005 ksi x 12 in; and y_50 = 0.6 in."""
    ground = Ground((SoilLayer.model_validate(CLAY | {"type": type}),), 12.0, cycles)
    assert ground.curves(np.array([24.0]))(np.array([deflection]))[0] == pytest.approx(share * 0.258, rel=2e-3)


def lpile(shear, head_depth):
    """FHWA GEC 12, volume 3, appendix D: an HP12x74 about its strong axis, with its head 5 ft below the ground."""
    layers = [(10 + head_depth, 105, 33, 25), (10, 42.6, 33, 20), (25, 49.6, 36, 60)]
    keys = ("thickness", "ft"), ("unit_weight", "pcf"), ("friction_angle", "deg"), ("modulus", "pci")
    typed = ({key: f"{value} {unit}" for (key, unit), value in zip(keys, each, strict=True)} for each in layers)
    ground = Ground(tuple(SoilLayer.model_validate(each | {"type": "sand"}) for each in typed), 12.2, 100, 0.9)
    pile = Pile(29000 * 569.0, 540.0, lambda depths: ground.curves(depths + 12 * head_depth), (120.0, 240.0))
    found = pile.pushed_until(2.0, 323, None, lambda each: each.shear - shear)
    return found.deflections[0], -found.moments[0] / 12


@pytest.mark.parametrize(
    ("shear", "published"),
    [(20, (0.249, 95.5)), (30, (0.396, 148.4)), (40, (0.553, 203.1)), (47, (0.677, 244.3)), (60, (0.953, 327.3))],
)
def test_the_published_lpile_run(shear, published):
    assert lpile(shear, head_depth=0) == pytest.approx(published, rel=0.1)


def test_the_docs_give_the_real_differences_from_that_run():
    page = (Path(__file__).parents[3] / "docs" / "published-examples.md").read_text(encoding="utf-8")
    rows = re.findall(r"^\| (\d+) kip \| ([\d.]+) in \| ([\d.]+) kip-ft \| (.*) \|$", page, flags=re.MULTILINE)
    assert len(rows) == 5
    for shear, deflection, moment, said in rows:
        found = np.array([lpile(int(shear), depth) for depth in (0, 5)]) / (float(deflection), float(moment))
        assert 100 * (found.ravel() - 1) == pytest.approx([float(each[:-1]) for each in said.split(" | ")], abs=0.1)


def test_soil_takes_the_place_of_the_two_figures(tmp_path):
    end = designed(tmp_path, **FROM_SOIL).abutments[0]
    values = {key: each.value for key, each in end.calculation.values.items()}
    assert not end.calculation.failures
    assert values["lateral.deflection"] == pytest.approx(0.75 * 0.702)
    assert values["pile.Mu"] == pytest.approx(1.2 * values["lateral.moment"])
    T = (29000 * 71.7 / 0.025) ** 0.2  # were the sand linear; it yields a little, and the axial load adds a little
    assert values["lateral.moment"] == pytest.approx(0.772 / 2.435 * 0.5265 * 29000 * 71.7 / T**2, rel=0.1)
    assert {"foundation.head", "foundation.loading"} <= {each.key for each in end.defaults}


def test_a_figure_that_is_given_governs(tmp_path):
    end = designed(tmp_path, **FROM_SOIL | {f"{AT}.thermal_moment": "30 kip-ft"}).abutments[0]
    assert end.calculation.values["pile.Mu"].value == pytest.approx(1.2 * 30 * 12)
    both = designed(tmp_path, **{f"{AT}.soil": [SAND]}).abutments[0]
    assert "lateral.moment" not in both.calculation.values
    assert any("foundation.soil" in warning for warning in both.warnings)


def test_a_pile_too_short_to_be_fixed_fails(tmp_path):
    short = {f"{AT}.length": "9 ft", "abutments.both.type": "full-integral"}
    assert "pile.fixity" in {check.id for _, check in designed(tmp_path, **FROM_SOIL | short).failures}


@pytest.mark.parametrize(
    ("layer", "said"),
    [
        (SAND | {"thickness": "10 ft"}, "layers end"),
        (SAND | {"cohesion": "500 psf"}, "sand has no use for it"),
        ({key: value for key, value in CLAY.items() if key != "strain_50"}, "strain_50"),
        (SAND | {"modulus": "25 psi"}, "90 pci"),
    ],
)
def test_ground_that_is_not_described_is_refused(tmp_path, layer, said):
    with pytest.raises(InputError, match=said):
        designed(tmp_path, **FROM_SOIL | {f"{AT}.soil": [layer]})


def test_under_a_stem_the_soil_gives_the_lateral_resistance(tmp_path):
    piles = {"type": "steel-piles", "pile": "HP14x73", "length": "50 ft", "resistance": "250 kip", "soil": [SAND]}

    def found(**more):
        end = design_project(project_file(tmp_path, "virginia", **{AT: piles | more})).results["abutments"]["A"]
        [check] = [each for each in end["checks"] if each["id"] == "pile.lateral"]
        return check["capacity"], {key: each["value"] for key, each in end["values"].items()}

    capacity, values = found()
    assert capacity == values["lateral.resistance"] and values["lateral.deflection"] == pytest.approx(0.5)
    T = (29000 * 261 / (0.6 * 0.025)) ** 0.2
    assert 0.5 < capacity / (0.5 * 29000 * 261 / (2.435 * T**3)) < 1  # less than on linear springs with no axial load
    assert found(lateral_resistance="20 kip")[0] == 20

    _, values = found(head="fixed", soil=[SAND | {"modulus": "225 pci", "friction_angle": "40 deg"}], p_multiplier="1")
    assert values["lateral.deflection"] < 0.5
    assert 250 / (0.7 * 50 * 21.4) + 8 / 9 * values["lateral.moment"] / values["pile.Mn"] == pytest.approx(1, abs=0.01)
