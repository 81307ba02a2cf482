"""The worked figures and the rules of WisDOT's chapter 12."""

import math

import pytest
from abutgen.generator.bridge import design_bridge
from abutgen.generator.design.code import stems
from abutgen.generator.design.stem.actions import in_service
from abutgen.generator.design.wing_lengths import along_road, between_slopes
from abutgen.generator.project import load_project
from bridges import project_file

FT = 12


def a3(folder, **changes):
    """The bridge of 12.8.1: one span of 60 ft, 44 ft clear, on an abutment 48 ft long with a 2 ft backwall."""
    (folder / "office.yaml").write_text("extends: wisdot\nconventional: {backwall: 2 ft}\n", encoding="utf-8")
    given = {
        "agency": "office.yaml",
        "bridge.spans": ["60 ft"],
        "bridge.skew": "0 deg",
        "bridge.width": "48 ft",
        "abutments.both.type": "a3",
        "abutments.both.reactions": {"dead": "165 kip", "truck": "60.8 kip", "lane": "19.2 kip"},
        "abutments.both.approach_slab": "none",
    }
    return design_bridge(load_project(project_file(folder, "wisdot-a3", **given | changes))).abutments[1]


@pytest.fixture(scope="module")
def bare(tmp_path_factory):
    return a3(tmp_path_factory.mktemp("bare"))


@pytest.fixture(scope="module")
def with_slab(tmp_path_factory):
    slab = {"abutments.both.approach_slab": {"length": "15 ft"}, "abutments.both.wings.type": "flared"}
    return a3(tmp_path_factory.mktemp("slab"), **slab)


def value(end, key):
    return end.calculation.values[key].value


def entries(end, label):
    return [
        e.value for section in end.calculation.sections for e in section.entries if getattr(e, "label", "") == label
    ]


@pytest.mark.parametrize(("member", "published"), [("backwall", 2.33), ("stem", 5.32), ("footing", 4.25)])
def test_live_load_for_each_foot(bare, member, published):
    assert value(bare, f"{member}.live_load") * FT == pytest.approx(published, abs=0.005)


def test_an_approach_slab_adds_the_manuals_loads(with_slab):
    assert value(with_slab, "footing.live_load") * FT == pytest.approx(4.25 + 0.9, abs=0.005)
    assert with_slab.design.loading.carried.slab == pytest.approx(2.0 * 48)


def test_an_approach_slab_halves_the_surcharge(with_slab):
    assert entries(with_slab, "Under the approach slab")[0] == pytest.approx(value(with_slab, "surcharge.pressure") / 2)


def test_the_surcharge_on_an_abutment_and_on_a_wing_along_the_road(bare):
    outline, fill = bare.design.outline, bare.design.loading.fill
    height = (outline.highest(outline.grade) - bare.design.footing.bottom) / FT
    assert 10 < height < 20  # table 12.8-3 runs from 3 ft of soil to 2 ft between these
    psf = 144_000 / 0.333
    assert fill.surcharge * psf == pytest.approx(120 * (3 - (height - 10) / 10))
    assert fill.on_wings(bare.site).surcharge * psf == pytest.approx(240)


def test_the_published_horizontal_resistance():
    battered = stems.batter_component(160, 1 / 4)
    assert battered == pytest.approx(38.8, abs=0.05)
    assert stems.horizontal_resistance(14, 8 * FT, 11, battered, 5.75 * FT) * FT == pytest.approx(10.4, abs=0.05)


def test_the_published_horizontal_load(bare):
    """From 5.5 kip/ft of earth, 1.0 of surcharge and 0.6 from the bearings."""
    case = next(each for each in in_service(bare.site.agency, False) if "contracting" in each.name)
    loads = {"EH": 5.5, "LS": 1.0, "TU": 0.6}
    assert sum(case.factors[kind] * load for kind, load in loads.items()) == pytest.approx(10.3)


def test_an_a3_is_checked_for_horizontal_resistance(bare):
    footing, (check,) = bare.design.footing, [c for c in bare.calculation.checks if c.id == "pile.horizontal"]
    (front, back), battered = footing.counts, entries(bare, "Its horizontal part")[0]
    assert check.capacity * footing.length == pytest.approx(back * 14 + front * (15 + battered))
    assert any(battered == pytest.approx(P / math.sqrt(17)) for P in entries(bare, "Along a front pile"))
    assert 0 < check.demand <= check.capacity


@pytest.mark.parametrize(("past_square", "feet"), [(0, 2 * 7 - 3 + 2), (30, 2 * 7 / 0.866 - 3 + 2)])
def test_a_wing_along_the_road(past_square, feet):
    assert along_road(2, 7 * FT, past_square, 3 * FT, 2 * FT) / FT == pytest.approx(feet, abs=0.005)


def test_a_wing_that_is_not_along_the_road():
    """Figure 12.4-3, with a = 45 deg and a skew of 15: Y H / (cos(a -+ skew) + sin a)."""
    assert between_slopes(2, 7 * FT, 60, 45) / FT == pytest.approx(14 / (0.866 + 0.7071), abs=0.005)
    assert between_slopes(2, 7 * FT, 30, 45) / FT == pytest.approx(14 / (0.5 + 0.7071), abs=0.005)


def test_wings_go_up_in_steps_of_two_feet(bare, with_slab):
    for end, needs in ((bare, lambda H, d: 2 * H - d + 2), (with_slab, lambda H, d: 2 * H / math.sqrt(2))):
        outline = end.design.outline
        for wing in outline.wings:
            needed = needs((wing.grade - outline.berm) / FT, outline.seating.width / FT)
            assert wing.length / FT == 2 * math.ceil(needed / 2)
