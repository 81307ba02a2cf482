"""The model of a deck extension, against geometry worked by hand."""

import math

import pytest
from abutgen.details.model import Abutment, PileData
from abutgen.generator.build.buildability import check_model
from abutgen.generator.build.deck_extension import demands, portion
from extensions import extension

COS = math.cos(math.radians(30))
TOP = 12_000.0  # of the deck, on the baseline
PCBT = {"type": "concrete", "section": "PCBT-29", "count": "5", "spacing": "9'-4\"", "bolster": "2 in"}
STEEP = [{"station": "100+00", "elevation": "1000"}, {"station": "106+00", "elevation": "1036"}]
SLAB = {"abutments.both.approach_slab": {"length": "20 ft"}}


def built(tmp_path, end="A", **changes):
    design, calculation = extension(tmp_path, end, **changes)
    made, site = portion(design), design.site
    parts, bars, nothing = tuple(made.parts), tuple(made.bar_sets), PileData(0, 0, 0)
    return (
        design,
        calculation,
        Abutment(end, "deck-extension", site.axes, parts, bars, made.lines, made.points, nothing),
    )


def test_the_concrete_is_the_thickening_and_its_slope(tmp_path):
    design, _, end = built(tmp_path)
    # It thickens the slab by t = 4.5 to 9.7 in, over 34 in and then a slope as long as t.
    mean_square = (4.5**2 + 4.5 * 9.7 + 9.7**2) / 3
    volume = (34 * 7.1 + mean_square / 2) * 520 / COS
    assert end.part("extension").volume == pytest.approx(volume, rel=1e-6)
    assert design.weight == pytest.approx(volume * 0.150 / 1728, rel=0.01)
    assert (end.part("extension").solid.manifold ^ end.part("deck").solid.manifold).volume() == pytest.approx(
        0, abs=0.1
    )


def test_the_backwall_is_level_under_its_filler(tmp_path):
    design, _, end = built(tmp_path)
    top, filler = TOP - 18.2 - 0.5, end.part("filler.backwall").solid.vertices
    assert [design.fixed_backwall.top(s) for s in (-300, 0, 300)] == pytest.approx([top] * 3)
    assert (*filler.min(axis=0)[1:], *filler.max(axis=0)[1:]) == pytest.approx((-16, top, -4, top + 0.5))
    assert end.part("girder.3").solid.vertices[:, 1].max() == pytest.approx(-19.5)


def test_the_top_bars_lie_where_the_design_has_them(tmp_path):
    _, _, end = built(tmp_path)
    (top,) = end.sets("extension.top")
    assert len(top.bars) == 93  # 508 / 5.5 = 92.4 spaces
    middle = top.bars[46].polyline
    assert middle[:, 2].max() == pytest.approx(TOP - 3.5)
    assert middle[:, 1].min() <= -43.7 - 28.1 * COS  # past the slope by the 8th edition's development length


def test_a_buried_slab_sits_on_its_seat_under_the_drain(tmp_path):
    design, _, end = built(tmp_path, **SLAB)
    seat, slab, drain = TOP - 5.2 - 36, *(end.part(key).solid.vertices for key in ("approach_slab", "underdrain"))
    assert design.seating.back == 3
    assert design.fixed_backwall.seat(0) == pytest.approx(seat)
    assert (slab[:, 1].min(), slab[:, 2].min(), drain[:, 2].min()) == pytest.approx((-4, seat, seat + 15))


@pytest.mark.parametrize(
    ("end", "changes"),
    [
        ("A", {}),
        ("A", {"bridge.skew": "45 deg right-ahead", "roadway.profile": STEEP, "bridge.deck": "7 in"}),
        ("B", {"bridge.skew": "45 deg left-ahead", "roadway.profile": STEEP, "bridge.girders": PCBT, **SLAB}),
        ("B", {"bridge.skew": "0 deg", "bridge.width": "90 ft", "bridge.girders.count": "10"}),
    ],
)
def test_every_bar_can_be_built(tmp_path, end, changes):
    design, calculation, abutment = built(tmp_path, end, **changes)
    check_model(calculation, abutment, design.site.agency, demands(design, abutment))
    assert not calculation.failures
