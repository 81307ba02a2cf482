"""Figures on sheets."""

import random
from dataclasses import replace
from itertools import combinations, cycle, islice

import pytest
import shapely
from abutgen.sheets import schedule
from abutgen.sheets.border import ABOVE_TITLE, BELOW_PROJECT, COLUMN, FRAME
from abutgen.sheets.graphics import Figure, Pen, Stroke, Text, corners, with_sheet_numbers
from abutgen.sheets.packing import Stack, Topic, pack
from abutgen.sheets.quality import faults
from abutgen.sheets.scaling import Choices, chosen
from abutgen.sheets.tables import alert, notes
from bridges import built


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


def named(name, width, height):
    return replace(figure(width, height), name=name)


def names(page):
    return [each.figure.name for each in page.placed]


def layout(height, parts=1):
    """A plan, its elevation and the pile plan: 9 + 7 + `height` inches, where a sheet has 20.7."""
    sizes = {"PLAN": 9, "ELEVATION": 7, "PILE AND FOOTING PLAN": height}
    views = [
        Stack([named(name, 24, size) for name, size in sizes.items()], projected=True, together=2) for _ in range(parts)
    ]
    return Topic("ABUTMENT A", "PLAN, ELEVATION AND PILES", views, [notes("NOTES", ["A note."], 5.8)])


def test_a_pile_plan_that_does_not_fit_joins_the_next_topic_and_the_titles_say_so():
    bars = Topic("ABUTMENT A", "REINFORCEMENT", [named("NEAR FACE REINFORCEMENT", 20, 12)])
    assert [page.subject for page in pack([layout(3), bars])] == ["PLAN, ELEVATION AND PILES", "REINFORCEMENT"]
    assert [page.subject for page in pack([layout(6), bars])] == ["PLAN AND ELEVATION", "PILES AND REINFORCEMENT"]


def test_the_pile_plans_of_a_long_deep_abutment_share_a_sheet():
    subjects = [page.subject for page in pack([layout(6, parts=3)])]
    assert subjects == [*(f"PLAN AND ELEVATION ({n} OF 3)" for n in (1, 2, 3)), "PILES"]


def test_every_sheet_carries_the_alert_and_a_later_one_points_to_the_notes():
    first, second = pack([replace(layout(3, parts=2), banner=[alert(["FAILED"], 5.8)])])
    assert names(first)[:2] == names(second)[:2] == ["alert", "NOTES"]
    (name,) = first.placed[1].figure.also
    assert with_sheet_numbers(second.placed[1].figure.items[-1].text, {name: "6"}) == "For notes, see sheet 6."


def test_views_wider_than_the_rows_go_across_the_top_with_the_notes_below():
    views = [Stack([figure(31, 6), figure(31, 6)], projected=True, together=2)]
    (page,) = pack([Topic("ABUTMENT A", "PLAN", views, [figure(5.7, 6, None)])])
    plan, elevation, block = (each.box for each in page.placed)
    assert block[3] < elevation[1] < plan[1] and faults([page]) == []


def test_a_view_that_no_sheet_holds_is_drawn_and_reported():
    assert faults(pack([Topic("A", "PLAN", [figure(20, 25)])])) == ["A: PLAN: test runs over the border or its blocks"]


@pytest.mark.parametrize(("side", "scale"), [(100, 12), (140, 16), (200, 24)])
def test_a_topic_takes_the_scale_that_fills_one_sheet(side, scale):
    """Four squares fit a sheet if each is under about 10.1 in, and fill half of it if each is over 8.9 in."""

    def drawn(scale):
        return Topic("A", "SECTIONS", [figure(side / scale, side / scale, scale) for _ in range(4)])

    (topic,) = chosen(Choices(drawn(16), smaller=map(drawn, [24, 32]), larger=map(drawn, [12, 8])))
    assert topic.views[0].scale == scale


@pytest.mark.parametrize(("marks", "sheets"), [(12, 1), (50, 1), (65, 2), (90, 2), (120, 2), (150, 3)])
def test_a_long_bar_schedule_flows(marks, sheets, monkeypatch, model):
    rows = list(islice(cycle(schedule.schedule(model)), marks))
    monkeypatch.setattr(schedule, "schedule", lambda _: rows)
    pages = pack([schedule.schedule_topic(model)])
    tables = [each.figure for page in pages for each in page.placed if each.figure.name == "BAR SCHEDULE"]
    printed = [item.text for table in tables for item in table.items if isinstance(item, Text)]
    assert [text for text in printed if text in {row.mark for row in rows}] == [row.mark for row in rows]
    assert len(pages) == sheets and faults(pages) == []


@pytest.fixture(scope="module")
def model(tmp_path_factory):
    return built(tmp_path_factory.mktemp("sample"))
