"""The product's own measure of the model finds each fault that is planted in it."""

from dataclasses import replace

import pytest
from abutgen.details.geometry import moved
from abutgen.generator.build import build_model
from abutgen.generator.build.buildability import TITLE, check_model
from abutgen.generator.design.record import Calculation
from bridges import designed


@pytest.fixture(scope="module")
def sample(tmp_path_factory):
    design = designed(tmp_path_factory.mktemp("sample"))
    return design, build_model(design)


def test_the_sample_is_measured_once_however_often_it_is_built(sample):
    design, _ = sample
    model = build_model(design)
    assert [section.title for section in design.abutments[0].calculation.sections].count(TITLE) == 1
    assert not design.failures
    assert model.abutments[0].notes["alerts"] == ()


@pytest.mark.parametrize(
    ("role", "shift", "check", "amount"),
    [
        ("footing.stirrup.closed", (0, 0, -0.4), "model.cover", 0.4),
        ("backwall.tie.deck", (0, 0, 2), "model.cover", 1.0),
        ("wing.stirrup", (0, 40, 0), "model.cover", 3.0),
        ("footing.top", (0, 0, 0.3), "model.bars", 0.3),
        ("backwall.front", (0, 0, 2), "model.steelwork", 0.375),
        ("footing.bottom", (0, -4, 0), "model.steelwork", 0.375),
    ],
    ids=["on earth", "in the deck", "outside", "into a stirrup", "off the web holes", "through the piles"],
)
def test_a_bar_out_of_place(sample, role, shift, check, amount):
    design, model = sample
    abutment = model.abutments[0]
    target = abutment.sets(role)[0]
    astray = replace(target, bars=tuple(replace(bar, origin=moved(bar.origin, shift)) for bar in target.bars))
    bar_sets = tuple(astray if each is target else each for each in abutment.bar_sets)
    check_model(calculation := Calculation(), replace(abutment, bar_sets=bar_sets), design.agency)
    assert {each.id: each.demand for each in calculation.failures}[check] == pytest.approx(amount, abs=0.03)
    assert any(target.mark in entry.text for entry in calculation.sections[0].entries if not hasattr(entry, "id"))


def test_a_pin_that_cannot_be_built_reaches_the_sheets(tmp_path):
    design = designed(tmp_path, **{"abutments.A.design.backwall_stirrups": "No. 6 @ 3 in"})
    assert not design.failures
    [a, b] = build_model(design).abutments
    assert [(name, check.id) for name, check in design.failures] == [("A", "model.bars")]
    assert "DESIGN CHECK FAILED at Abutment A" in a.notes["alerts"][0]
    assert not b.notes["alerts"]
