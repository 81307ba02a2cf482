"""Dimension strings and callouts: what they say, and that they find room."""

import math
import random
from itertools import accumulate, combinations, pairwise

import pytest
import shapely
from abutgen.details.lengths import find_lengths
from abutgen.sheets.cutter import FROM_ABOVE
from abutgen.sheets.dimensions import Side, Span, chain, gathered, wording
from abutgen.sheets.graphics import Dash, Dimension, Leader, Pen, Stroke, Text, corners, text_size, wrapped
from abutgen.sheets.packing import Topic, pack
from abutgen.sheets.quality import faults
from abutgen.sheets.view import View, scale_text
from hypothesis import given, settings
from hypothesis import strategies as st


@pytest.mark.parametrize(
    ("length", "count", "expected"),
    [
        (150.5, 1, "12'-6 1/2\""),
        (96, 8, '8 spa. @ 12" = 8\'-0"'),
        (560, 8, "8 spa. @ 5'-10\" = 46'-8\""),
        (103.47, 13, "13 eq. spa. = 8'-7 1/2\""),
        (21.3, 2, "2 eq. spa. = 1'-9 1/4\""),  # rounding alone must not make a pitch look exact
    ],
)
def test_wording(length, count, expected):
    assert wording(Span((0, 0), (length, 0), count), 0, 0) == expected


@settings(derandomize=True, max_examples=100, deadline=None)
@given(st.lists(st.floats(0.5, 200), min_size=2, max_size=12), st.floats(-500, 500))
def test_a_string_adds_up_to_its_overall_dimension(steps, start):
    points = [(start + sum(steps[:i]), 0) for i in range(len(steps) + 1)]
    parts = [find_lengths(wording(span, 0, 0))[-1] for span in gathered(chain(points, 0), 0)]
    assert sum(parts) == find_lengths(wording(Span(points[0], points[-1]), 0, 0))[0]


@pytest.mark.parametrize(("scale", "text"), [(32, '3/8"'), (16, '3/4"'), (8, '1 1/2"'), (96, '1/8"')])
def test_scale_text(scale, text):
    assert scale_text(scale) == f"Scale: {text} = 1'-0\""


def framed(scale=32, **options):
    view = View(scale, FROM_ABOVE, name="test", **options)
    view.line(corners((0, 0, 300, 40)), Pen("footing"))
    return view


def collisions(figure):
    texts = [item if isinstance(item, Text) else item.text for item in figure.items if hasattr(item, "text")]
    boxes = [shapely.box(*text.box) for text in texts]
    lines = [item.points for item in figure.items if isinstance(item, Stroke)]
    lines += [line for item in figure.items if isinstance(item, Dimension) for line in item.strokes]
    lines += [item.path for item in figure.items if isinstance(item, Leader)]
    ink = shapely.MultiLineString([list(line) for line in lines])
    return sum(a.intersects(b) for a, b in combinations(boxes, 2)) + sum(box.intersects(ink) for box in boxes)


def test_strings_stack_outside_the_view_in_the_order_given():
    view = framed()
    view.dimension(Side.TOP, chain([(0, 40), (120, 40), (300, 40)], 0))
    view.dimension(Side.TOP, [Span((0, 40), (300, 40))])
    near, _, overall = (item for item in view.finish("PLAN").items if isinstance(item, Dimension))
    assert 40 / 32 < near.through[1] < overall.through[1]
    assert overall.text.text == "25'-0\""


@pytest.mark.parametrize("side", list(Side))
def test_small_dimensions_move_out_and_keep_their_size(side):
    view = framed()
    view.dimension(side, chain([side.point(along, 20) for along in (0, 3, 7, 10, 14, 40)], side.axis))
    view.dimension(side, [Span(side.point(0, 20), side.point(40, 20))])
    figure = view.finish("PLAN")
    texts = [item.text for item in figure.items if isinstance(item, Dimension)]
    assert sorted(text.text for text in texts) == sorted(['3"', '4"', '3"', '4"', "2'-2\"", "3'-4\""])
    assert {text.height for text in texts} == {0.125}
    assert collisions(figure) == 0


@pytest.mark.parametrize("seed", range(4))
def test_crowded_callouts_are_all_placed_clear_of_everything(seed):
    rng, view = random.Random(seed), framed()
    view.dimension(Side.BOTTOM, chain([(x, 0) for x in range(0, 301, 60)], 0))
    targets = [(rng.uniform(0, 300), rng.uniform(0, 40)) for _ in range(14)]
    for number, target in enumerate(targets):
        view.callout(f"AF04{number:02d} bars", target)
    figure = view.finish("PLAN")
    leaders = [item for item in figure.items if isinstance(item, Leader)]
    assert sorted(leader.path[0] for leader in leaders) == sorted((x / 32, y / 32) for x, y in targets)
    assert collisions(figure) == 0
    assert not any(
        shapely.LineString(a.path).intersects(shapely.LineString(b.path)) for a, b in combinations(leaders, 2)
    )


def test_a_length_across_a_match_line_is_plain_text_and_a_count_is_given_once():
    figures = []
    for window in ((-1e7, -1e7, 150, 1e7), (150, -1e7, 1e7, 1e7)):
        view = framed(window=window)
        view.dimension(Side.TOP, chain([(0, 40), (100, 40), (300, 40)], 0))
        view.callout("9 piles", (50, 20), (250, 20), once=True)
        figures.append(view.finish("PLAN"))
    assert [[item.text.text for item in f.items if isinstance(item, Dimension)] for f in figures] == [["8'-4\""], []]
    assert all("16'-8\" total" in [item.text for item in f.items if isinstance(item, Text)] for f in figures)
    assert [sum(isinstance(item, Leader) for item in f.items) for f in figures] == [1, 0]


def test_wrapping_loses_nothing_even_of_a_word_too_long_for_the_line():
    text = "Route 667 " + "W" * 60 + " over the river"
    lines = wrapped(text, 2.0)
    assert text_size(lines)[0] <= 2.0
    assert "".join(lines.split()) == "".join(text.split())


def dimensions_of(figure):
    return [item for item in figure.items if isinstance(item, Dimension)]


def faults_of(figure):
    return [fault for fault in faults(pack([Topic("A", "PLAN", [figure])])) if "cover only" not in fault]


@pytest.mark.parametrize("side", list(Side))
@pytest.mark.parametrize("seed", range(3))
def test_a_run_of_narrow_dimensions_fans_out_on_steep_pointers_that_never_cross(side, seed):
    rng, view = random.Random(seed), framed()
    places = list(accumulate([0, *(rng.choice([6, 9, 14, 24]) for _ in range(12))]))
    view.dimension(side, [Span(side.point(a, 20), side.point(b, 20), 2) for a, b in pairwise(places)])
    figure = view.finish("PLAN")
    assert collisions(figure) == 0 and faults_of(figure) == []
    moved = [each for each in dimensions_of(figure) if each.pointer]
    assert len(moved) >= 10
    for each in moved:
        foot, elbow, axis = *each.pointer[:2], side.axis
        assert foot[axis] == pytest.approx((each.points[0][axis] + each.points[1][axis]) / 2)
        assert abs(elbow[1 - axis] - foot[1 - axis]) >= 0.8 * abs(elbow[axis] - foot[axis])
    assert all(shapely.box(*a.text.box).distance(shapely.box(*b.text.box)) > 0.08 for a, b in combinations(moved, 2))


def test_text_too_dense_for_rows_is_turned_square_to_the_string_and_keeps_its_order():
    view = framed()
    view.dimension(Side.BOTTOM, [Span((x, 0), (x + 10, 0), 2) for x in range(0, 300, 10)])
    figure = view.finish("PLAN")
    texts = [each.text for each in dimensions_of(figure) if each.pointer]
    assert len(texts) == 28 and all(text.upright for text in texts)
    assert [text.at[0] + 0.0625 for text in texts] == pytest.approx([x / 32 for x in range(15, 290, 10)])
    assert collisions(figure) == 0 and faults_of(figure) == []


def test_two_dimensions_too_narrow_for_arrowheads_meet_at_one_tick():
    view = framed()
    view.dimension(Side.TOP, chain([(x, 40) for x in (0, 60, 64, 68, 300)], 0))
    lines = [line for each in dimensions_of(view.finish("PLAN")) for line in each.lines]
    ((start, end),) = [(a, b) for a, b in lines if a[0] != b[0] and a[1] != b[1]]
    assert (start[0] + end[0]) / 2 == pytest.approx(64 / 32)


def test_a_label_among_extension_lines_stays_by_its_point_and_the_lines_are_broken():
    view = framed(room={Side.BOTTOM: 0.6})
    view.dimension(Side.BOTTOM, chain([(x, 0) for x in range(96, 220, 16)], 0))
    view.label("Girder 12", (150, -4), (0, -1))
    figure = view.finish("PLAN")
    (label,) = [item for item in figure.items if isinstance(item, Text) and item.text == "Girder 12"]
    assert label.at == pytest.approx((150 / 32, -4 / 32 - 0.06))
    assert collisions(figure) == 0


def test_an_extension_line_does_not_fill_in_a_centreline():
    view = framed()
    view.line([(160, 0), (160, 64)], Pen("centreline", Dash.CENTRE))
    view.dimension(Side.TOP, [Span((0, 20), (160, 20))])
    (dimension,) = dimensions_of(view.finish("PLAN"))
    starts = {line[0][0]: min(y for _, y in line) for line in dimension.extensions}
    assert starts == pytest.approx({0: 20 / 32 + 0.06, 5: 2}, abs=0.005)


def test_a_section_mark_steps_aside_but_its_tail_stays_on_the_cutting_plane():
    view = framed()
    view.line([(155, 44), (155, 200)], Pen("girder"))
    view.section_marks("A", "SECTION A", ((160, -3), (160, 43)), 0)
    items = view.finish("PLAN").items
    lower, upper = sorted((item.at for item in items if getattr(item, "values", None)), key=lambda at: at[1])
    assert lower == pytest.approx((5, -3 / 32 - 0.25 - 0.24))
    assert upper[0] - 0.24 > 155 / 32 and math.dist(upper, (5, 43 / 32)) < 0.7
    tails = [item.points for item in items if isinstance(item, Stroke) and item.pen.layer == "symbol"]
    assert [point[0] for tail in tails for point in tail[:2]] == pytest.approx([5] * 4)


def test_the_title_stands_clear_of_the_last_string():
    view = framed()
    view.dimension(Side.BOTTOM, chain([(x, 0) for x in (0, 145, 150, 155, 300)], 0))
    figure = view.finish("PLAN")
    (title,) = [item for item in figure.items if isinstance(item, Text) and item.text == "PLAN"]
    assert min(each.text.box[1] for each in dimensions_of(figure)) - title.at[1] > 0.3
