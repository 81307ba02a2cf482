"""The model of an abutment with a stem. Expected values are worked by hand from the manual's dimensions."""

import math

import numpy as np
import pytest
from abutgen.details.model import Kind
from abutgen.details.quantities import quantities
from stems import CONCRETE, EXTENSION, SEMI, SQUARE, made


@pytest.mark.parametrize("sample", [SEMI, EXTENSION])
@pytest.mark.parametrize(("ahead", "sides"), [("left", ("right", "left")), ("right", ("left", "right"))])
def test_rub_plates_are_at_the_acute_corners(sample, ahead, sides):
    overrides = {"bridge.skew": "30 deg right-ahead"} if ahead == "right" else {}
    for abutment, side in zip(made(sample, **overrides)[1].abutments, sides, strict=True):
        offsets = [abutment.axes.station_offset(plate.centre)[1] for plate in abutment.of(Kind.RUB_PLATE)]
        way = 1 if side == "right" else -1
        assert sorted(way * offset for offset in offsets) == pytest.approx([260.25, 260.75])


@pytest.mark.parametrize("sample", [SEMI, EXTENSION])
def test_there_are_no_rub_plates_without_skew(sample):
    design, model = made(sample, **(SQUARE if sample == SEMI else {"bridge.skew": "0 deg"}))
    assert not design.failures
    assert [abutment.of(Kind.RUB_PLATE) for abutment in model.abutments] == [[], []]


def test_the_haunch_is_the_trapezoid_of_the_example():
    points = made(SEMI)[1].abutments[0].points
    corner = {
        name: points[f"haunch.right.top.{name}"] for name in ("outer.back", "inner.back", "outer.front", "inner.front")
    }
    lengths = [math.dist(corner[f"outer.{face}"], corner[f"inner.{face}"]) for face in ("back", "front")]
    assert lengths == pytest.approx([24, 45.375], abs=0.02)
    assert corner["outer.back"][2] - points["edge.right"][2] == pytest.approx(6)


def test_a_u_back_is_3_ft_from_the_face_of_the_rail():
    [a, _] = made(CONCRETE)[1].abutments
    offsets = [a.axes.station_offset(a.points[f"wing.{side}.back"])[1] for side in ("left", "right")]
    assert offsets == pytest.approx([-276, 276])


def test_seats_are_level_and_a_bearing_below_each_girder():
    [a, _] = made(SEMI)[1].abutments
    for number, offset in enumerate((224, 112, 0, 112, 224), start=1):
        tops = np.sort(a.part(f"seat.{number}").solid.vertices[:, 2])[-4:]
        assert tops == pytest.approx([12000 - 0.02 * offset - 76] * 4)


@pytest.mark.parametrize("sample", [SEMI, CONCRETE, EXTENSION])
def test_no_two_pours_overlap(sample):
    parts = made(sample)[1].abutments[0].concrete
    for index, part in enumerate(parts):
        for other in parts[:index]:
            assert (part.drilled.manifold ^ other.drilled.manifold).volume() < 1, (part.key, other.key)


def test_the_front_piles_lean_toward_the_span_and_are_paid_by_their_length():
    model = made(SEMI)[1]
    a, count = model.abutments[0], len(model.abutments[0].of(Kind.PILE))
    _, y, z = a.part("pile.1").solid.extrusion.vector
    assert (y / z, y < 0) == (pytest.approx(4 / 12), True)
    paid = next(line for line in quantities(model) if line.item == "Steel piles HP12x53")
    assert paid.amounts["A"] == pytest.approx(50 * count)


def test_a_wing_on_piles_has_its_toe_away_from_its_fill():
    [a, _] = made(CONCRETE)[1].abutments
    leaning = [pile for pile in a.of(Kind.PILE) if pile.solid.extrusion.vector[0] and a.points[pile.key][1] > 0]
    assert leaning
    for pile in leaning:
        head, tip = (a.axes.station_offset(point)[1] for point in (a.points[pile.key], pile.centre))
        assert abs(tip) > abs(head) > 276
