"""Dimension strings and callouts: what they say, and that they find room."""

import random
from itertools import combinations

import pytest
import shapely
from abutgen.details.lengths import find_lengths
from abutgen.sheets.cutter import FROM_ABOVE
from abutgen.sheets.dimensions import Side, Span, chain, gathered, wording
from abutgen.sheets.graphics import Dimension, Leader, Pen, Stroke, Text, corners, text_size, wrapped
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
