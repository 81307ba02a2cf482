"""Figures on sheets."""

import random
from itertools import combinations

import pytest
import shapely
from abutgen.sheets.border import ABOVE_TITLE, BELOW_PROJECT, COLUMN, FRAME
from abutgen.sheets.graphics import Figure, Pen, Stroke, corners
from abutgen.sheets.packing import Stack, Topic, pack


def figure(width, height, scale=32.0, left=0.0):
    return Figure("test", [Stroke(corners((left, 0, left + width, height)), Pen("footing"))], scale)


def on_sheet(placed):
    (left, bottom, right, top), (dx, dy) = placed.figure.box, placed.shift
    return shapely.box(left + dx, bottom + dy, right + dx, top + dy)


@pytest.mark.parametrize("seed", range(20))
def test_every_figure_is_placed_once_clear_of_the_others_and_the_corner_blocks(seed):
    rng = random.Random(seed)
    topics = [
        Topic(
            "ABUTMENT A",
            subject,
            [figure(rng.uniform(3, 31), rng.uniform(2, 14)) for _ in range(rng.randint(1, 5))],
            [figure(5.7, rng.uniform(1, 7), None) for _ in range(rng.randint(0, 3))],
            [figure(5.7, rng.uniform(1, 7), None) for _ in range(rng.randint(0, 2))],
        )
        for subject in ("PLAN", "BARS", "SECTIONS")
    ]
    pages = pack(topics)
    wanted = [each for topic in topics for each in (*topic.views, *topic.column, *topic.tables)]
    drawn = [each.figure for page in pages for each in page.placed if each.figure.name == "test"]
    assert sorted(id(each.items) for each in drawn) == sorted(id(each.items) for each in wanted)
    left = FRAME[2] - COLUMN
    blocks = shapely.box(left, 0, 34, ABOVE_TITLE) | shapely.box(left, BELOW_PROJECT, 34, 22)
    for page in pages:
        boxes = [on_sheet(each) for each in page.placed]
        assert all((shapely.box(*FRAME) - blocks).contains(box) for box in boxes)
        assert not any(a.intersects(b) for a, b in combinations(boxes, 2))


def test_an_elevation_stays_projected_under_its_plan_with_notes_at_the_upper_right():
    plan, elevation, notes = figure(20, 6, left=-12), figure(18, 6, left=-8), figure(5.7, 4, None)
    (page,) = pack([Topic("ABUTMENT A", "PLAN", [Stack([plan, elevation], projected=True)], [notes])])
    at = {
        figure: each for figure in (plan, elevation, notes) for each in page.placed if each.figure.items is figure.items
    }
    assert at[plan].shift[0] == at[elevation].shift[0]
    assert on_sheet(at[elevation]).bounds[3] < on_sheet(at[plan]).bounds[1]
    assert on_sheet(at[notes]).centroid.x > 27 and on_sheet(at[notes]).centroid.y > 17


def test_a_topic_on_several_sheets_numbers_them():
    pages = pack([Topic("ABUTMENT A", "PLAN", [figure(20, 15), figure(20, 15)])])
    assert [page.subject for page in pages] == ["PLAN (1 OF 2)", "PLAN (2 OF 2)"]
