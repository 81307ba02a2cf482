"""Slices and hidden lines, on solids simple enough to work by hand."""

import math

import pytest
import shapely
from abutgen.details.geometry import Axes
from abutgen.details.members import rectangle, running
from abutgen.details.solids import Rod, Solid
from abutgen.sheets.cutter import FROM_ABOVE, FROM_SPAN, Ledger, Screen, along_abutment, along_girder, cut, project
from abutgen.sheets.shared.marking import crossings


def box(low, high):
    return Solid.prism([(x, y, low[2]) for x, y in rectangle(low[:2], high[:2])], (0, 0, high[2] - low[2]))


def length(segments):
    return sum(shapely.LineString(line).length for line in Ledger().new(segments))


def test_a_box_seen_square_on_shows_its_outline():
    solid = box((0, 0, 0), (10, 4, 6))
    visible, _ = project(solid, FROM_SPAN, Screen([solid], FROM_SPAN), far_side=True)
    assert length(visible) == pytest.approx(2 * (10 + 6))


def test_crossings_are_in_order_whatever_the_rounding():
    ring = [(-31.7, 0.0), (58.3, 0.0), (44.9, 5.0), (-17.1, 5.0)]
    for step in range(40):
        assert [z for _, z in crossings(ring, 0, 0.37 * step)] == [0, 5]
    assert [u for u, _ in crossings(ring, 1, 2.5)] == pytest.approx([-24.4, 51.6])


def test_a_nearer_box_hides_the_part_of_an_edge_behind_it():
    far, near = box((0, 10, 0), (10, 12, 6)), box((4, 0, 5), (7, 2, 9))
    visible, hidden = project(far, FROM_SPAN, Screen([far, near], FROM_SPAN), far_side=False)
    assert Ledger().new(hidden) == [[(4, 6), (7, 6)]]
    assert length(visible) == pytest.approx(32 - 3)


def test_a_farther_box_hides_nothing():
    near, far = box((0, 0, 0), (10, 2, 6)), box((4, 10, 5), (7, 12, 9))
    assert project(near, FROM_SPAN, Screen([near, far], FROM_SPAN), far_side=False)[1] == []


def test_a_pile_is_hidden_only_inside_the_footing():
    footing, pile = box((0, 0, 0), (30, 30, 36)), box((10, 10, -20), (20, 20, 12))
    visible, hidden = project(pile, FROM_SPAN, Screen([footing, pile], FROM_SPAN), far_side=False)
    assert length(hidden) == pytest.approx(12 + 10 + 12, abs=0.01)
    assert length(visible) == pytest.approx(20 + 10 + 20, abs=0.01)


def test_a_round_bar_shows_its_silhouette_and_not_its_facets():
    rod = Rod((0, 0, 0), (0, 0, 10), 2).prism(16)
    visible, _ = project(rod, FROM_SPAN, Screen([rod], FROM_SPAN), far_side=False)
    assert length(visible) == pytest.approx(2 * (10 + 2))


@pytest.mark.parametrize("skew", [0, 30, -17])
def test_a_skewed_footing_is_cut_at_its_square_width(skew):
    axes = Axes(0, skew, 1)
    footing = running(axes, [-100, 100], lambda s: rectangle((-23, 0), (7, 36)))
    (section,) = cut(footing, along_abutment(axes), 99)
    assert shapely.Polygon(section).bounds == pytest.approx((-7, 0, 23, 36))
    (elevation,) = cut(footing, along_girder(axes), -20)
    assert shapely.Polygon(elevation).bounds == pytest.approx((-100, 0, 100, 36))
    (plan,) = cut(footing, FROM_ABOVE, -18)
    left, _, right, _ = shapely.Polygon(plan).bounds
    assert right - left == pytest.approx(200 + 30 * abs(math.tan(math.radians(skew))))
    assert cut(footing, along_abutment(axes), 101) == []


def test_no_line_is_drawn_over_another():
    ledger = Ledger()
    assert ledger.new([((0, 0), (6, 0)), ((10, 0), (4, 0))]) == [[(0, 0), (10, 0)]]
    assert ledger.new([((8, 0), (15, 0))]) == [[(10, 0), (15, 0)]]
    assert ledger.new([((1, 0), (2, 0))], over=True) == [[(1, 0), (2, 0)]]
