"""The product's own measure of the model finds each fault that is planted in it."""

import re
from dataclasses import replace

import pytest
from abutgen.details.geometry import moved
from abutgen.generator.build import build_model
from abutgen.generator.build.buildability import TITLE, check_model
from abutgen.generator.build.full_integral.demands import demands
from abutgen.generator.design.record import Calculation, Remark
from bridges import PCBT, designed


@pytest.fixture(scope="module")
def sample(tmp_path_factory):
    design = designed(tmp_path_factory.mktemp("sample"))
    return design, build_model(design)


@pytest.fixture(scope="module")
def beams(tmp_path_factory):
    design = designed(
        tmp_path_factory.mktemp("beams"), **{"bridge.girders": PCBT, "abutments.both.wings": {"type": "u-back"}}
    )
    return design, build_model(design)


def shifted(bars, shift):
    return [replace(bar, origin=moved(bar.origin, shift)) for bar in bars]


def measured(bridge, target, bars):
    """Abutment A, with other bars in one of its sets."""
    design, model = bridge
    bar_sets = tuple(
        replace(each, bars=tuple(bars)) if each is target else each for each in model.abutments[0].bar_sets
    )
    built = replace(model.abutments[0], bar_sets=bar_sets)
    check_model(calculation := Calculation(), built, design.agency, demands(design.abutments[0].design, built))
    return calculation


def failed(calculation):
    return {each.id: each for each in calculation.failures}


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
    _, model = sample
    target = model.abutments[0].sets(role)[0]
    calculation = measured(sample, target, shifted(target.bars, shift))
    assert {each.id: each.demand for each in calculation.failures}[check] == pytest.approx(amount, abs=0.03)
    assert any(target.mark in entry.text for entry in calculation.sections[0].entries if isinstance(entry, Remark))


def test_bars_that_are_too_close(sample):
    [target] = sample[1].abutments[0].sets("footing.top")
    extra = shifted(
        target.bars[:1], (0, 0, -2)
    )  # two #6 at 2 in leave 1 1/4 in, where 1.5 times the aggregate is 2 1/4
    assert failed(measured(sample, target, [*target.bars, *extra]))["model.spacing"].demand == pytest.approx(1.0)


def test_a_lap_that_is_too_short(sample):
    """Each upper leg is lifted 6 in out of its lap, of which the crown leaves up to 2 in to spare."""
    [target] = sample[1].abutments[0].sets("backwall.stirrup.between.upper")
    assert 4 <= failed(measured(sample, target, shifted(target.bars, (0, 0, 6))))["model.laps"].demand <= 6


def test_a_bar_that_misses_its_lap(sample):
    second = sample[1].abutments[0].sets("footing.side")[1]
    assert failed(measured(sample, second, shifted(second.bars, (0, 0, 3))))["model.laps"].demand == second.lap


@pytest.mark.parametrize(
    ("role", "shift"), [("wing.loop", (-12, 20, 0)), ("overhang", (-22, 0, 0)), ("backwall.tie.deck", (0, 0, 14))]
)
def test_bars_that_are_pulled_out_of_their_anchorage(beams, role, shift):
    target = next(each for each in beams[1].abutments[0].sets(role) if each.zone in ("", "left"))
    assert not beams[0].failures
    assert "model.development" in failed(measured(beams, target, shifted(target.bars, shift)))


def test_a_bar_through_a_concrete_beam_and_one_out_of_it(beams):
    abutment = beams[1].abutments[0]
    stopped, projecting = abutment.sets("backwall.stopped")[0], abutment.sets("beam.bottom")[0]
    assert "model.steelwork" in failed(measured(beams, stopped, shifted(stopped.bars, (8, 0, 0))))
    assert "model.cover" in failed(measured(beams, projecting, shifted(projecting.bars, (0, 0, -20))))


def test_a_pin_that_cannot_be_built_reaches_the_sheets(tmp_path):
    design = designed(tmp_path, **{"abutments.A.design.backwall_stirrups": "No. 6 @ 3 in"})
    [a, b] = build_model(design).abutments
    assert ("A", "model.bars") in [(name, check.id) for name, check in design.failures]
    assert "DESIGN CHECK FAILED at Abutment A" in a.notes["alerts"][0]
    assert not b.notes["alerts"]


def test_a_fault_names_its_bars_by_their_marks_in_the_whole_set(tmp_path):
    (tmp_path / "office.yaml").write_text("reinforcement: {stock_length: 10 ft}")
    design = designed(tmp_path, agency="office.yaml")
    built = build_model(design).abutments[1]
    too_long = {each.mark for each in built.bar_sets if any(bar.shape.length > 121 for bar in each.bars)}
    [section] = [each for each in design.abutments[1].calculation.sections if each.title == TITLE]
    [said] = [each.text for each in section.entries if isinstance(each, Remark) and "stock bars" in each.text]
    named = set(re.findall(r"(\S+) \([\d.]+ in\)", said))
    assert named and named <= too_long
