"""Each measure of drafting passes a sound sheet and fails a flawed one."""

import pytest
from abutgen.sheets.graphics import Dimension, Figure, Leader, Pen, Pointer, Stroke, Text, corners
from abutgen.sheets.layout import Placed
from abutgen.sheets.packing import Page
from abutgen.sheets.quality import faults


def found(*items, size=(20, 15), shifts=((2, 2),)):
    figure = Figure("PLAN", [Stroke(corners((0, 0, *size)), Pen("footing")), *items])
    page = Page("A", "PLAN", [Placed(figure, shift) for shift in shifts])
    return [fault.removeprefix("A: PLAN: ") for fault in faults([page])]


def leader(words, tip, elbow):
    return Leader([tip, elbow, (elbow[0] + 0.1, elbow[1])], Text(words, (elbow[0] + 0.15, elbow[1])))


ONE = leader("One", (1, 1), (2, 2))


def test_a_sound_sheet_has_no_fault_though_two_leaders_end_on_one_point():
    assert found(ONE, leader("Two", (1, 1), (2, 0.5))) == []


@pytest.mark.parametrize(
    ("item", "fault"),
    [
        (leader("Two", (1, 2), (2, 1)), "the leader of 'One' crosses the leader of 'Two'"),
        (Pointer([(1, 2), (2, 1)], Pen("dimension")), "the leader of 'One' crosses a dimension's pointer"),
        (
            Dimension(((0, 2), (2, 2)), (2, 2), Text("Two", (2.1, 1)), [], [], pointer=[(1, 2), (2, 1)]),
            "the leader of 'One' crosses the pointer of 'Two'",
        ),
        (Text("Two", (1.4, 1.6)), "the leader of 'One' runs through 'Two'"),
        (leader("Two", (5, 5), (8, 9)), "the leader of 'Two' is 5.1 in long"),
        (Text("Two", (2.2, 1.86)), "'One' touches 'Two'"),
    ],
)
def test_faults_within_a_figure(item, fault):
    assert found(ONE, item) == [f"PLAN: {fault}"]


def test_a_sheet_that_is_mostly_empty():
    """The drawing area is 26.45 x 20.7 + 5.8 x 15.5 = 637.4 sq in."""
    assert found(size=(16, 10)) == ["figures cover only 25% of the sheet"]


def test_figures_that_overlap():
    assert found(shifts=((2, 2), (3, 3))) == ["PLAN overlaps PLAN"]


@pytest.mark.parametrize("shift", [(0.5, 2), (9, 2), (9, 6.2)], ids=["border", "title block", "project block"])
def test_a_figure_outside_the_drawing_area(shift):
    assert found(shifts=[shift]) == ["PLAN runs over the border or its blocks"]
