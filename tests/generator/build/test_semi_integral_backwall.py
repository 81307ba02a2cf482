"""The model of a semi-integral backwall, against hand-worked geometry and the buildability checks."""

from dataclasses import replace

import pytest
from abutgen.details.model import Abutment, Kind, PileData
from abutgen.generator.build.buildability import check_model
from abutgen.generator.build.semi_integral import demands, portion
from backwalls import backwall

SUPERELEVATED = ("left: -2%, right: -2%", "left: 2.5%, right: -2.5%")


def built(design):
    made = portion(design)
    parts, bars, data = tuple(made.parts), tuple(made.bar_sets), PileData(0, 0, 0)
    return Abutment(
        "A", "semi-integral", design.layout.axes, parts, bars, made.lines, made.points, data, {}, made.notes
    )


@pytest.mark.parametrize(
    ("ahead", "end", "side"),
    [("left", "A", "right"), ("left", "B", "left"), ("right", "A", "left"), ("right", "B", "right")],
)
def test_the_acute_corner_is_the_thick_one(tmp_path, ahead, end, side):
    wall = built(backwall(tmp_path, ("left-ahead", f"{ahead}-ahead"), end=end)[0])
    thick = [tuple(point) for point in wall.part("backwall").solid.vertices.tolist() if point[1] < -12.01]
    offsets = [wall.axes.station_offset(point)[1] * (1 if side == "right" else -1) for point in thick]
    assert (min(offsets), max(offsets)) == pytest.approx((2 * 112, 260))
    assert min(y for _, y, _ in thick) == pytest.approx(-22)
    # The deck is 4.48 in lower over the exterior girder; its bottom flange is 72 in down, and the edge 0.72 in lower.
    assert min(z for _, _, z in thick) == pytest.approx(12000 - 4.48 - 72 - 0.72)


def test_a_square_bridge_has_no_thick_corner(tmp_path):
    wall = built(backwall(tmp_path, ("30 deg left-ahead", "0 deg"))[0])
    assert not wall.sets("backwall.corner")
    # Below the seat it is 58 in high at the exterior girders, and the deck's mean is 1.88 in higher than there.
    assert wall.part("backwall").volume == pytest.approx(520 * (19 * 59.88 + 12 * 9.5 - 0.25), rel=1e-4)
    assert wall.part("filler.stem").volume == pytest.approx(520 * 4 * 0.5)


def test_holes_and_studs_keep_to_17_03_25(tmp_path):
    design, _ = backwall(tmp_path)
    holes, studs = design.wall.hole_heights, [height for _, height in design.studs.interior]
    assert 3 <= holes[0] - 1 <= 6
    assert holes[1] - holes[0] <= 12
    assert 3 <= studs[0] - 1 <= 6
    assert 3 <= 62.25 - studs[-1] <= 6
    assert len(built(design).of(Kind.STUD)) == 5 * 8


def test_only_a_single_span_is_blocked(tmp_path):
    for spans, noted in (("[125 ft]", True), ("[125 ft, 125 ft]", False)):
        notes = portion(backwall(tmp_path, ("[125 ft, 125 ft]", spans))[0]).notes["backwall"]
        assert any("temporary blocking" in note for note in notes) == noted


@pytest.mark.parametrize(
    ("sample", "changes"),
    [
        ("steel", []),
        ("concrete", []),
        ("steel", [SUPERELEVATED, ("{height: 3 in}", "{height: 2 in}"), ("depth: 63 in", "depth: 30 in")]),
        ("steel", [("{height: 3 in}", "{height: 8 in}"), ("106+00, elevation: 1000", "106+00, elevation: 1036")]),
        ("concrete", [SUPERELEVATED, ("PCBT-53", "PCBT-29")]),
    ],
)
def test_it_can_be_built(tmp_path, sample, changes):
    design, calculation = backwall(tmp_path, *changes, sample=sample)
    wall = built(design)
    asked = demands(design, wall)
    with_studs = replace(asked.pours[0], roles=("backwall", "stud"))
    check_model(calculation, wall, design.layout.agency, replace(asked, pours=[with_studs, *asked.pours[1:]]))
    assert not calculation.failures
