import numpy as np
import pytest
from abutgen.details.spacing import Obstacles, at_most, at_pitch, divided, runs, thinned, threaded


def test_even_spaces():
    assert at_most(0, 30, 12) == [0, 10, 20, 30]


def test_a_pitch_closes_with_a_short_space_at_each_end():
    assert at_pitch(0, 42, 12) == [0, 9, 21, 33, 42]


def test_closing_spaces_that_would_be_tight_are_shared_further():
    assert np.diff(at_pitch(0, 26, 4, least=3.5)) == pytest.approx([3.5, 3.5, 4, 4, 4, 3.5, 3.5])


def test_more_positions_divide_the_spaces():
    assert divided([0, 12, 24, 36], 6) == [0, 6, 12, 24, 30, 36]


def test_runs_gather_equal_spaces():
    assert [(run.count, run.pitch) for run in runs([0, 9, 21, 33, 42])] == [(1, 9), (2, 12), (1, 9)]


def test_thinning_keeps_both_ends():
    assert thinned([0, 5, 10, 15, 20, 25], 12) == [0, 10, 20, 25]


def test_a_threaded_row_keeps_its_pitch_and_steps_round_an_obstacle():
    row = threaded(0, 48, 12, 3, Obstacles(((24, 1.5),)))
    assert (row[0], row[-1], len(row)) == (0, 48, 6)
    assert max(np.diff(row)) == pytest.approx(12)
    assert min(abs(s - 24) for s in row) >= 1.5


def test_no_row_passes_an_obstacle_wider_than_the_pitch():
    assert threaded(0, 48, 6, 3, Obstacles(((24, 4),))) is None
